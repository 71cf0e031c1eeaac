/* The lighting lab's parts. lighting.c has the parameters, stage.c the scene, lamps.c its lamps, point.c the formula at
 * one point, and lobe.c the close-up of that. Each view has a file of its name. */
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

    /* Not parameters. */
    struct extent extent; /* of the subject; distances count in its radius */
    bool built_in;
};

/* Two views light a ball, or the FILE, and have no floor. */
static inline bool shows_one_thing(const struct lighting *shown)
{
    return shown->view == VIEW_SHADING || shown->view == VIEW_VECTORS;
}

/* The first so many. */
static inline int lamps_in_use(const struct lighting *shown)
{
    return shows_one_thing(shown) || shown->view == VIEW_ATTENUATION ? 1 : XGFX_MAX_LIGHTS;
}

static inline const char *highlight_term(const struct lighting *shown)
{
    return shown->look.highlight == XGFX_HIGHLIGHT_BLINN ? "N·H" : "R·V";
}

bool stage_build(struct exhibit *exhibit, xgfx_error *error);
const xgfx_model *stage_model(const struct lighting *shown, const struct exhibit *exhibit);

/* Draws the model under the lamps of `varied`, with the handles of `shown`. A NULL model is the usual one. */
struct sketch stage_draw(const struct page *page, xgfx_rect area, const struct lighting *shown,
                         const struct lighting *varied, const xgfx_model *model);

/* From a place given in radii from the subject's middle, with y up, to the file's coordinates. */
xgfx_vec3 stage_place(const struct lighting *shown, xgfx_vec3 place);

void lamp_resolve(struct lighting *shown, int index);

/* In local coordinates and linear light. One that is off gives none. */
xgfx_light lamp_light(const struct lighting *shown, int index);

/* Its handles, and in the view of the lights also its glow, its foot and its cone. */
void lamp_mark(const struct sketch *sketch, const struct lighting *shown, int index);

/* For distances in radii of the subject. */
xgfx_attenuation law_of(const struct lighting *shown, enum law law);

/* As read-outs: a law's formula, and a plot of several with the first lamp's distance marked. */
void law_note(struct page *page, enum law law);
void laws_plot(struct page *page, const struct lighting *shown, enum law first, enum law last);

/* The formula at a point, for the first lamp. */
struct lit_point {
    xgfx_vec3 position, n, l, v, r, h;
    float strength, facing, highlight;        /* f, max(N.L, 0) and highlight^n */
    xgfx_rgb ambient, diffuse, specular, sum; /* in linear light */
    xgfx_rgb stored;
};

/* At the place on the surface that is nearest to the `point` parameter. */
struct lit_point lit_point_of(const struct lighting *shown, const struct exhibit *exhibit);

/* Arrows for all but V, which points at the eye. */
void lit_point_mark(const struct sketch *sketch, const struct lit_point *point, float length);

void lobe_draw(const struct page *page, xgfx_rect area, const struct lighting *shown, const struct lit_point *point);

/* Only the first and the shading view are asked for a bare picture. */
void lighting_draw_lights(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_terms(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_highlights(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_attenuation(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_shading(xgfx_frame *frame, const struct lighting *shown);
void lighting_draw_vectors(xgfx_frame *frame, const struct lighting *shown);

void lighting_report_lights(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown);
void lighting_report_attenuation(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown);
void lighting_report_vectors(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown);

#endif
