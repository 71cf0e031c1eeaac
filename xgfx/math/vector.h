/* Vectors. World space is right-handed with y up. */
#ifndef XGFX_MATH_VECTOR_H
#define XGFX_MATH_VECTOR_H

#include <math.h>

typedef struct xgfx_vec2 {
    float x, y;
} xgfx_vec2;

typedef struct xgfx_vec3 {
    float x, y, z;
} xgfx_vec3;

typedef struct xgfx_vec4 {
    float x, y, z, w;
} xgfx_vec4;

/* A box along the axes. */
typedef struct xgfx_box {
    xgfx_vec3 low, high;
} xgfx_box;

static inline xgfx_vec3 xgfx_vec3_add(xgfx_vec3 a, xgfx_vec3 b)
{
    const xgfx_vec3 sum = {a.x + b.x, a.y + b.y, a.z + b.z};
    return sum;
}

static inline xgfx_vec3 xgfx_vec3_subtract(xgfx_vec3 a, xgfx_vec3 b)
{
    const xgfx_vec3 difference = {a.x - b.x, a.y - b.y, a.z - b.z};
    return difference;
}

static inline xgfx_vec3 xgfx_vec3_scale(xgfx_vec3 a, float factor)
{
    const xgfx_vec3 scaled = {a.x * factor, a.y * factor, a.z * factor};
    return scaled;
}

/* a + t b */
static inline xgfx_vec3 xgfx_vec3_add_scaled(xgfx_vec3 a, xgfx_vec3 b, float t)
{
    return xgfx_vec3_add(a, xgfx_vec3_scale(b, t));
}

static inline float xgfx_vec3_dot(xgfx_vec3 a, xgfx_vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline xgfx_vec3 xgfx_vec3_cross(xgfx_vec3 a, xgfx_vec3 b)
{
    const xgfx_vec3 product = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    return product;
}

/* Squares in double, where no float can overflow or vanish. */
static inline float xgfx_vec3_length(xgfx_vec3 a)
{
    return (float)sqrt((double)a.x * a.x + (double)a.y * a.y + (double)a.z * a.z);
}

/* The zero vector stays zero. */
static inline xgfx_vec3 xgfx_vec3_normalize(xgfx_vec3 a)
{
    const float length = xgfx_vec3_length(a);
    if (!(length > 0))
        return a;
    const xgfx_vec3 unit = {a.x / length, a.y / length, a.z / length};
    return unit;
}

/* The smallest box that holds `box` and `point`. */
static inline xgfx_box xgfx_box_include(xgfx_box box, xgfx_vec3 point)
{
    box.low.x = point.x < box.low.x ? point.x : box.low.x;
    box.low.y = point.y < box.low.y ? point.y : box.low.y;
    box.low.z = point.z < box.low.z ? point.z : box.low.z;
    box.high.x = point.x > box.high.x ? point.x : box.high.x;
    box.high.y = point.y > box.high.y ? point.y : box.high.y;
    box.high.z = point.z > box.high.z ? point.z : box.high.z;
    return box;
}

/* Corner 0 to 7; bit i picks the high side of axis i. */
static inline xgfx_vec3 xgfx_box_corner(xgfx_box box, int corner)
{
    const xgfx_vec3 point = {corner & 1 ? box.high.x : box.low.x, corner & 2 ? box.high.y : box.low.y,
                             corner & 4 ? box.high.z : box.low.z};
    return point;
}

static inline xgfx_vec3 xgfx_box_center(xgfx_box box)
{
    return xgfx_vec3_add_scaled(xgfx_vec3_scale(box.low, 0.5F), box.high, 0.5F);
}

#endif
