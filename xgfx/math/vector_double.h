/* The vectors and boxes of vector.h in double precision, for geometry that is cut again and again. */
#ifndef XGFX_MATH_VECTOR_DOUBLE_H
#define XGFX_MATH_VECTOR_DOUBLE_H

#include <stdbool.h>

#include "xgfx/math/vector.h"

typedef struct xgfx_dvec3 {
    double x, y, z;
} xgfx_dvec3;

typedef struct xgfx_dbox {
    xgfx_dvec3 low, high;
} xgfx_dbox;

#define XGFX_EMPTY_DBOX ((xgfx_dbox){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

static inline xgfx_dvec3 xgfx_dvec3_widen(xgfx_vec3 a)
{
    return (xgfx_dvec3){a.x, a.y, a.z};
}

static inline xgfx_vec3 xgfx_dvec3_narrow(xgfx_dvec3 a)
{
    return (xgfx_vec3){(float)a.x, (float)a.y, (float)a.z};
}

static inline xgfx_dvec3 xgfx_dvec3_add(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dvec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline xgfx_dvec3 xgfx_dvec3_subtract(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dvec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline xgfx_dvec3 xgfx_dvec3_scale(xgfx_dvec3 a, double factor)
{
    return (xgfx_dvec3){a.x * factor, a.y * factor, a.z * factor};
}

/* a + t b */
static inline xgfx_dvec3 xgfx_dvec3_add_scaled(xgfx_dvec3 a, xgfx_dvec3 b, double t)
{
    return xgfx_dvec3_add(a, xgfx_dvec3_scale(b, t));
}

static inline xgfx_dvec3 xgfx_dvec3_mix(xgfx_dvec3 from, xgfx_dvec3 to, double t)
{
    return xgfx_dvec3_add_scaled(from, xgfx_dvec3_subtract(to, from), t);
}

static inline double xgfx_dvec3_dot(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline xgfx_dvec3 xgfx_dvec3_cross(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dvec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double xgfx_dvec3_length(xgfx_dvec3 a)
{
    return sqrt(xgfx_dvec3_dot(a, a));
}

/* Each coordinate by itself. Unlike fmin and fmax, these need no call. */
static inline xgfx_dvec3 xgfx_dvec3_min(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dvec3){b.x < a.x ? b.x : a.x, b.y < a.y ? b.y : a.y, b.z < a.z ? b.z : a.z};
}

static inline xgfx_dvec3 xgfx_dvec3_max(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dvec3){b.x > a.x ? b.x : a.x, b.y > a.y ? b.y : a.y, b.z > a.z ? b.z : a.z};
}

/* The box that has these two as opposite corners. */
static inline xgfx_dbox xgfx_dbox_between(xgfx_dvec3 a, xgfx_dvec3 b)
{
    return (xgfx_dbox){xgfx_dvec3_min(a, b), xgfx_dvec3_max(a, b)};
}

static inline xgfx_dbox xgfx_dbox_union(xgfx_dbox a, xgfx_dbox b)
{
    return (xgfx_dbox){xgfx_dvec3_min(a.low, b.low), xgfx_dvec3_max(a.high, b.high)};
}

static inline xgfx_dbox xgfx_dbox_include(xgfx_dbox box, xgfx_dvec3 point)
{
    return xgfx_dbox_union(box, (xgfx_dbox){point, point});
}

static inline xgfx_dvec3 xgfx_dbox_center(xgfx_dbox box)
{
    return xgfx_dvec3_mix(box.low, box.high, 0.5);
}

static inline xgfx_dvec3 xgfx_dbox_size(xgfx_dbox box)
{
    return xgfx_dvec3_subtract(box.high, box.low);
}

/* Corner 0 to 7; bit i picks the high side of axis i. */
static inline xgfx_dvec3 xgfx_dbox_corner(const xgfx_dbox *box, int corner)
{
    return (xgfx_dvec3){corner & 1 ? box->high.x : box->low.x, corner & 2 ? box->high.y : box->low.y,
                        corner & 4 ? box->high.z : box->low.z};
}

/* Whether two boxes touch: as seen along z, or in space. */
static inline bool xgfx_dboxes_meet_xy(const xgfx_dbox *a, const xgfx_dbox *b)
{
    return a->low.x <= b->high.x && b->low.x <= a->high.x && a->low.y <= b->high.y && b->low.y <= a->high.y;
}

static inline bool xgfx_dboxes_meet(const xgfx_dbox *a, const xgfx_dbox *b)
{
    return xgfx_dboxes_meet_xy(a, b) && a->low.z <= b->high.z && b->low.z <= a->high.z;
}

#endif
