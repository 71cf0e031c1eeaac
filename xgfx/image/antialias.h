/* Three pictures with more detail than pixels can hold, and four ways to sample them. */
#ifndef XGFX_IMAGE_ANTIALIAS_H
#define XGFX_IMAGE_ANTIALIAS_H

#include "xgfx/math/vector.h"

typedef enum xgfx_chart_kind {
    XGFX_CHART_ZONE_PLATE, /* one surface, shaded with rings that get finer outwards */
    XGFX_CHART_POLYGONS,   /* thin white triangles, like spokes */
    XGFX_CHART_CHECKER,    /* one surface that reaches the horizon, shaded with squares */
} xgfx_chart_kind;

typedef struct xgfx_chart {
    xgfx_chart_kind kind;
    xgfx_vec2 center; /* pixels */
    float radius;     /* the spokes' length; the rings have one cycle a pixel there */
} xgfx_chart;

typedef enum xgfx_sampling {
    XGFX_SAMPLE_POINT, /* at the pixel's centre */
    XGFX_SAMPLE_AREA,  /* the mean over its square */
    XGFX_SAMPLE_SUPER, /* the mean of several points */
    XGFX_SAMPLE_MULTI, /* coverage at several points, but each surface is shaded once, at the centre */
} xgfx_sampling;

typedef enum xgfx_sample_layout {
    XGFX_LAYOUT_GRID,
    XGFX_LAYOUT_ROTATED, /* no two samples share a row or a column */
    XGFX_LAYOUT_JITTERED /* anywhere in its cell of the grid, and different in each pixel */
} xgfx_sample_layout;

typedef struct xgfx_sampler {
    xgfx_sampling method;
    xgfx_sample_layout layout;
    int side; /* there are side x side samples; at most XGFX_MAX_SAMPLE_SIDE */
} xgfx_sampler;

enum { XGFX_MAX_SAMPLE_SIDE = 8, XGFX_MAX_SAMPLES = XGFX_MAX_SAMPLE_SIDE * XGFX_MAX_SAMPLE_SIDE };

/* Where the samples of pixel (x, y) are, from (0, 0) to (1, 1). Returns their number; area sampling has none. */
int xgfx_sample_positions(const xgfx_sampler *sampler, int x, int y, xgfx_vec2 positions[XGFX_MAX_SAMPLES]);

/* The light of pixel (x, y), from 0 to 1. */
float xgfx_chart_pixel(const xgfx_chart *chart, const xgfx_sampler *sampler, int x, int y);

#endif
