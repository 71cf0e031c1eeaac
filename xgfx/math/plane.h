/* Points in the plane. */
#ifndef XGFX_MATH_PLANE_H
#define XGFX_MATH_PLANE_H

#include "xgfx/math/vector.h"

static inline xgfx_vec2 xgfx_vec2_add(xgfx_vec2 a, xgfx_vec2 b)
{
    return (xgfx_vec2){a.x + b.x, a.y + b.y};
}

static inline xgfx_vec2 xgfx_vec2_subtract(xgfx_vec2 a, xgfx_vec2 b)
{
    return (xgfx_vec2){a.x - b.x, a.y - b.y};
}

/* a + t b */
static inline xgfx_vec2 xgfx_vec2_add_scaled(xgfx_vec2 a, xgfx_vec2 b, float t)
{
    return (xgfx_vec2){a.x + t * b.x, a.y + t * b.y};
}

static inline xgfx_vec2 xgfx_vec2_mix(xgfx_vec2 from, xgfx_vec2 to, double t)
{
    return (xgfx_vec2){(float)(from.x + t * ((double)to.x - from.x)), (float)(from.y + t * ((double)to.y - from.y))};
}

static inline float xgfx_vec2_distance(xgfx_vec2 a, xgfx_vec2 b)
{
    return hypotf(b.x - a.x, b.y - a.y);
}

/* Twice the area of the triangle: positive if, with y up, c lies left of the line from a to b. */
static inline double xgfx_turn(xgfx_vec2 a, xgfx_vec2 b, xgfx_vec2 c)
{
    return ((double)b.x - a.x) * ((double)c.y - a.y) - ((double)b.y - a.y) * ((double)c.x - a.x);
}

#endif
