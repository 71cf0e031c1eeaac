/* The texture lab's parts. texture.c has the parameters, images.c the built-in images, scene.c what each effect draws,
 * and probe.c follows a pixel of that. filtering.c, affine.c, effects.c and warp.c are the views. */
#ifndef XGFX_DEMOS_LABS_TEXTURE_TEXTURE_H
#define XGFX_DEMOS_LABS_TEXTURE_TEXTURE_H

#include "demos/solid/explain.h"
#include "demos/solid/readout.h"
#include "demos/solid/sketch.h"

enum effect {
    EFFECT_COLOR,
    EFFECT_BUMP,
    EFFECT_DISPLACEMENT,
    EFFECT_TRANSPARENCY,
    EFFECT_SPHERE_MAP,
    EFFECT_CUBE_MAP,
    EFFECT_SHADOW_MAP,
    EFFECT_MIRROR,
    EFFECT_SOLID,
    EFFECT_WARP,
};

/* The `view` parameter chooses among the first three, which show EFFECT_COLOR. The other effects have the last two. */
enum texture_view { VIEW_FOOTPRINT, VIEW_LEVELS, VIEW_AFFINE, VIEW_EFFECT, VIEW_WARP };
enum shape { SHAPE_PLANE, SHAPE_SPHERE, SHAPE_TORUS, SHAPE_KNOT, SHAPE_AUTO, SHAPE_COUNT = SHAPE_AUTO };
enum { IMAGE_CARD, IMAGE_STAINED, IMAGE_BRICKS, IMAGE_BALL, IMAGE_CUBE, IMAGE_SLICES, IMAGE_COUNT };

struct texture {
    struct camera_controls camera;
    struct look look;
    enum effect effect;
    enum texture_view view;
    enum shape shape; /* once resolved, the index of the model; so 0 for a FILE */
    xgfx_wrap wrap;
    xgfx_combine combine;
    xgfx_mapping mapping;
    xgfx_projector along;
    int pattern; /* counts from XGFX_SOLID_IMAGE */
    float repeat, strength;
    xgfx_vec2 probe;
    bool explain_probe;
    xgfx_vec2 from_a, from_b, from_c, from_d, to_a, to_b, to_c, to_d;
    bool built_in; /* not a parameter */
};

static inline bool effect_has_floor(enum effect effect)
{
    return effect == EFFECT_TRANSPARENCY || effect == EFFECT_SHADOW_MAP || effect == EFFECT_MIRROR;
}

static inline bool effect_has_colors(enum effect effect)
{
    return effect == EFFECT_COLOR || effect_has_floor(effect);
}

static inline bool effect_has_heights(enum effect effect)
{
    return effect == EFFECT_BUMP || effect == EFFECT_DISPLACEMENT;
}

/* The exhibit's models are the shapes, of which one is shown at a time. */
struct texture_subject {
    struct exhibit exhibit;
    struct extent extents[SHAPE_COUNT];
    xgfx_image images[IMAGE_COUNT];
    xgfx_vec3 *displaced; /* the positions and then the normals of the last displaced mesh */
};

bool texture_paint_images(xgfx_image images[IMAGE_COUNT], xgfx_error *error);

/* The user's image, or the built-in one that suits the effect. NULL if the frame has failed. */
const xgfx_image *texture_image(const struct texture *shown, xgfx_frame *frame);

/* A scene with all that it points at. */
struct staging {
    xgfx_scene scene;
    xgfx_object objects[2]; /* the model and the floor */
    xgfx_model model;
    xgfx_material material;
    xgfx_image image;
};

bool texture_stage(struct staging *staging, const struct texture *shown, xgfx_frame *frame);

/* Cuts the room for insets off the bottom of `area`. It is empty where the page has none. */
xgfx_rect texture_cut_insets(const struct page *page, xgfx_rect *area);

/* Draws the scene into `area` with the probe's handle, and follows the probe's pixel. False if there is nothing to say
 * of it: in a bare or empty picture, or after a failure. */
bool texture_draw_probed(const struct page *page, xgfx_rect area, const struct texture *shown, struct staging *staging,
                         struct probe *probe);

/* The heading over the probe's read-outs, with its pixel and the size of the picture that it is in. */
void texture_note_probe(struct page *page, const struct probe *probe);

/* Follows the probe's pixel of the bare picture. The second also reports its facts. */
bool texture_follow(struct probe *probe, const struct staging *staging, const struct texture *shown, xgfx_frame *frame);
bool texture_report_probe(xgfx_report *report, struct probe *probe, const struct staging *staging,
                          const struct texture *shown, xgfx_frame *frame);

void texture_draw_filtering(xgfx_frame *frame, const struct texture *shown);
void texture_draw_affine(xgfx_frame *frame, const struct texture *shown);
void texture_draw_effect(xgfx_frame *frame, const struct texture *shown);
void texture_draw_warp(xgfx_frame *frame, const struct texture *shown);

void texture_report_filtering(xgfx_report *report, xgfx_frame *frame, const struct texture *shown);
void texture_report_affine(xgfx_report *report, xgfx_frame *frame, const struct texture *shown);
void texture_report_effect(xgfx_report *report, xgfx_frame *frame, const struct texture *shown);
void texture_report_warp(xgfx_report *report, xgfx_frame *frame, const struct texture *shown);

#endif
