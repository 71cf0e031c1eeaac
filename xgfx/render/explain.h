/* Explaining a pixel: the plain pipeline draws it alone, and is watched while it does. */
#ifndef XGFX_RENDER_EXPLAIN_H
#define XGFX_RENDER_EXPLAIN_H

#include "xgfx/render/plain/point.h"
#include "xgfx/render/renderer.h"

enum { XGFX_EXPLAINED_HITS = 8 };

/* A primitive that covers the sample. */
typedef struct xgfx_covering {
    size_t object;
    xgfx_fragment fragment;
    float depth;
} xgfx_covering;

/* Of several samples, the first that anything covers is followed. Valid until the renderer draws again. */
typedef struct xgfx_explanation {
    const xgfx_pass *pass;
    int sample;
    int hit_count;                           /* those behind the nearest few are dropped */
    xgfx_covering hits[XGFX_EXPLAINED_HITS]; /* nearest first */

    /* Of the nearest hit. */
    xgfx_surface_point point;
    xgfx_light_sums sums;
    xgfx_rgba shaded;

    xgfx_rgb light; /* the pixel in linear light, after all its samples and layers */
    xgfx_pixel pixel;
} xgfx_explanation;

/* Pixel (x, y) must be inside the picture. The options serve the passes before it: shadow maps and the mirror. */
bool xgfx_explain(xgfx_renderer *renderer, const xgfx_scene *scene, int width, int height, int x, int y,
                  const xgfx_render_options *options, xgfx_explanation *explanation, xgfx_error *error);

/* xgfx_render, with the last pass drawn by the plain pipeline if there is an observer. The options must name a region
 * inside the target. Returns that pass, or NULL. */
const xgfx_pass *xgfx_render_observed(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_image *target,
                                      const xgfx_render_options *options, const xgfx_pixel_observer *observer,
                                      xgfx_error *error);

#endif
