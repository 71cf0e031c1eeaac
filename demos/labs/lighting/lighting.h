/* The lighting lab's parts. lighting.c has the parameters and the report, stage.c the scene and its lamps, compare.c
 * the views that differ in how they light it, and probe.c the view of one point. */
#ifndef XGFX_DEMOS_LABS_LIGHTING_LIGHTING_H
#define XGFX_DEMOS_LABS_LIGHTING_LIGHTING_H

#include "demos/solid/readout.h"
#include "demos/solid/sketch.h"
#include "xgfx/color/rgb.h"
#include "xgfx/scene/lighting.h"

enum lighting_view { VIEW_LIGHTS, VIEW_TERMS, VIEW_HIGHLIGHTS, VIEW_ATTENUATION, VIEW_SHADING, VIEW_VECTORS };
enum law { LAW_NONE, LAW_INVERSE, LAW_INVERSE_SQUARE, LAW_OFFSET, LAW_POLYNOMIAL, LAW_AUTO };
enum { LAMP_OFF = XGFX_LIGHT_SPOT + 1 };

struct lamp {
    int kind;
    xgfx_vec3 position, target;
    xgfx_rgb color;
    float intensity, cone, exponent;
};

struct lighting {
    struct camera_controls camera;
    struct look look; /* but for its light */
    enum lighting_view view;
    struct lamp lamps[XGFX_MAX_LIGHTS];

    enum law attenuation;
    float offset;
    xgfx_vec3 coefficients;
    enum scenery shadows, floor;
    bool match;
    float fog;
    int tessellation;
    xgfx_vec3 point;
    float lobe_turn;

    /* Not parameters. Distances count in the radius of this extent. */
    struct extent subject;
    bool built_in;
};

/* Those views light a ball, or the FILE, and have no floor. */
static inline bool shows_one_thing(const struct lighting *shown)
{
    return shown->view >= VIEW_SHADING;
}

/* The others have all the lamps; these, the first alone. */
static inline int lamps_in_use(const struct lighting *shown)
{
    return shows_one_thing(shown) || shown->view == VIEW_ATTENUATION ? 1 : XGFX_MAX_LIGHTS;
}

bool stage_build(struct exhibit *exhibit, xgfx_error *error);
void stage_resolve(struct lighting *shown, const struct exhibit *exhibit, int width, int height);
const xgfx_model *stage_model(const struct lighting *shown, const struct exhibit *exhibit);

/* For distances in radii of the subject. */
xgfx_attenuation law_of(const struct lighting *shown, enum law law);

/* In local coordinates and linear light. One that is off gives none. */
xgfx_light lamp_light(const struct lighting *shown, int index);

/* Draws the model under the lamps of `varied`, with the handles of `shown`. A NULL model is the usual one. */
struct sketch stage_draw(const struct page *page, xgfx_rect area, const struct lighting *shown,
                         const struct lighting *varied, const xgfx_model *model);

/* The formula at a point, for the first lamp. */
struct probe {
    xgfx_vec3 point, n, l, v, r, h;
    float strength, facing, highlight;
    xgfx_rgb ambient, diffuse, specular, sum; /* in linear light */
    xgfx_rgb stored;
};

struct probe probe_at(const struct lighting *shown, const struct exhibit *exhibit);

void lighting_draw_lights(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_terms(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_highlights(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_attenuation(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_shading(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_vectors(xgfx_frame *frame, const struct lighting *shown);

/* From the first lamp to the middle of the subject, in its radii. */
float lamp_distance(const struct lighting *shown);

#endif
