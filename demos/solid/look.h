/* The parameters that the 3D labs share for surface, light and display. */
#ifndef XGFX_DEMOS_SOLID_LOOK_H
#define XGFX_DEMOS_SOLID_LOOK_H

#include "demos/solid/camera.h"
#include "xgfx/scene/scene.h"

enum { ANTIALIAS_AUTO = XGFX_ANTIALIAS_SSAA4 + 1 };
enum transfer { TRANSFER_POWER, TRANSFER_SRGB };

/* On in the built-in scene and off for a file, unless asked for. */
enum scenery { SCENERY_OFF, SCENERY_ON, SCENERY_AUTO };

static inline bool scenery_is_on(enum scenery choice, bool built_in)
{
    return choice == SCENERY_AUTO ? built_in : choice == SCENERY_ON;
}

struct look {
    xgfx_shading shading;
    xgfx_filter filter;
    xgfx_rgb color;
    char texture[XGFX_VALUE_SIZE];

    xgfx_light_kind light;
    xgfx_vec3 light_position;
    float spot_cone, spot_exponent;
    float ambient, diffuse, specular, shininess;
    xgfx_highlight highlight;

    xgfx_rgb background;
    xgfx_cull cull;
    int antialias;
    enum transfer transfer;
    float gamma, input_gamma;

    /* Not parameters: look_resolve fills them in. */
    bool textured, light_follows;
    bool always_culls, image_only; /* a lab sets these itself */
};

/* The two curves, as a scene takes them. */
static inline float look_gamma(const struct look *look)
{
    return look->transfer == TRANSFER_POWER ? look->gamma : XGFX_GAMMA_SRGB;
}

static inline float look_input_gamma(const struct look *look)
{
    return look->transfer == TRANSFER_POWER ? look->input_gamma : XGFX_GAMMA_SRGB;
}

/* All three describe struct look, so that a lab can put other groups between them. */
extern const xgfx_param surface_params[], light_params[], display_params[];

/* An automatic colour is white on a model that brings its own colours, and clay on one that does not. */
void look_resolve(struct look *shown, const struct camera_controls *camera, const xgfx_model *model);

/* With the camera and the light, and no objects yet. */
xgfx_scene look_scene(const struct look *shown, const struct camera_controls *camera, const xgfx_frame *frame);

/* The fog begins at the front of the subject, and at strength 1 has swallowed its back. */
void look_add_fog(xgfx_scene *scene, xgfx_vec3 eye, const struct extent *subject, float strength);

/* Without the `texture` parameter's image, which exhibit_object adds. */
xgfx_object look_object(const struct look *shown, const xgfx_model *model, const xgfx_frame *frame);

#endif
