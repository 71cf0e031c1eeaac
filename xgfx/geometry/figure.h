/* Figures in the plane, each written in three ways, and barycentric coordinates. */
#ifndef XGFX_GEOMETRY_FIGURE_H
#define XGFX_GEOMETRY_FIGURE_H

#include <stdbool.h>

#include "xgfx/math/vector.h"

typedef enum xgfx_figure_kind { XGFX_FIGURE_CIRCLE, XGFX_FIGURE_LINE } xgfx_figure_kind;

/* The circle about a through b, or the line from a to b. */
typedef struct xgfx_figure {
    xgfx_figure_kind kind;
    xgfx_vec2 a, b;
} xgfx_figure;

/* y = f(x). Returns how many there are, the highest first; none on a vertical line. */
int xgfx_figure_explicit(const xgfx_figure *figure, float x, float y[2]);

/* F(x, y): zero on the figure, and negative inside the circle or right of the line. */
double xgfx_figure_implicit(const xgfx_figure *figure, xgfx_vec2 point);

/* P(t): from 0 to 1 once around the circle, starting on the right, or from a to b. */
xgfx_vec2 xgfx_figure_parametric(const xgfx_figure *figure, float t);

/* The weights, summing to 1, with which the corners add up to the point. False for a triangle without area. */
bool xgfx_barycentric(const xgfx_vec2 corners[3], xgfx_vec2 point, double weights[3]);

#endif
