/* Points and vectors in double, where products of floats can neither overflow nor vanish. */
#ifndef XGFX_GEOMETRY_POINT3_H
#define XGFX_GEOMETRY_POINT3_H

#include "xgfx/math/vector.h"

typedef struct xgfx_point3 {
    double at[3];
} xgfx_point3;

/* to - from */
static inline xgfx_point3 xgfx_point3_between(xgfx_vec3 from, xgfx_vec3 to)
{
    return (xgfx_point3){{(double)to.x - from.x, (double)to.y - from.y, (double)to.z - from.z}};
}

static inline double xgfx_point3_dot(xgfx_point3 a, xgfx_point3 b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static inline xgfx_point3 xgfx_point3_cross(xgfx_point3 a, xgfx_point3 b)
{
    return (xgfx_point3){{a.at[1] * b.at[2] - a.at[2] * b.at[1], a.at[2] * b.at[0] - a.at[0] * b.at[2],
                          a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

static inline double xgfx_point3_length(xgfx_point3 a)
{
    return sqrt(xgfx_point3_dot(a, a));
}

/* The vector over its length, which the caller has and which is not zero. */
static inline xgfx_vec3 xgfx_point3_unit(xgfx_point3 a, double length)
{
    const double inverse = 1 / length;
    return (xgfx_vec3){(float)(a.at[0] * inverse), (float)(a.at[1] * inverse), (float)(a.at[2] * inverse)};
}

#endif
