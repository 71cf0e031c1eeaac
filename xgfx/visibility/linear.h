/* Linear functions of a point. Each stands for the plane where it is 0, or with c = 0 for a line on the screen, and its
 * sign tells the two sides apart. */
#ifndef XGFX_VISIBILITY_LINEAR_H
#define XGFX_VISIBILITY_LINEAR_H

#include "xgfx/math/vector_double.h"

/* a x + b y + c z + d */
typedef struct xgfx_linear {
    double a, b, c, d;
} xgfx_linear;

/* Where the corners of something are. The values are bits, which combine with |. */
typedef enum xgfx_sides { XGFX_ON_PLANE, XGFX_POSITIVE, XGFX_NEGATIVE, XGFX_BOTH_SIDES } xgfx_sides;

static inline double xgfx_linear_at(xgfx_linear f, xgfx_dvec3 point)
{
    return f.a * point.x + f.b * point.y + f.c * point.z + f.d;
}

static inline xgfx_dvec3 xgfx_linear_gradient(xgfx_linear f)
{
    return (xgfx_dvec3){f.a, f.b, f.c};
}

static inline xgfx_linear xgfx_linear_scale(xgfx_linear f, double factor)
{
    return (xgfx_linear){f.a * factor, f.b * factor, f.c * factor, f.d * factor};
}

/* The same plane with its sides exchanged. */
static inline xgfx_linear xgfx_linear_negate(xgfx_linear f)
{
    return xgfx_linear_scale(f, -1);
}

/* f + t g */
static inline xgfx_linear xgfx_linear_add_scaled(xgfx_linear f, xgfx_linear g, double t)
{
    return (xgfx_linear){f.a + t * g.a, f.b + t * g.b, f.c + t * g.c, f.d + t * g.d};
}

/* Scaled so that it measures distance. A constant keeps only its sign. */
xgfx_linear xgfx_linear_normalize(xgfx_linear f);

/* The signed distance from the plane through `point` across `normal`. */
xgfx_linear xgfx_linear_through(xgfx_dvec3 point, xgfx_dvec3 normal);

/* A box that only touches the plane is on both sides. */
xgfx_sides xgfx_dbox_sides(const xgfx_dbox *box, xgfx_linear plane);

/* Narrows the range of t for which from + t (to - from) is on the positive side. False once it is empty. */
bool xgfx_range_clip(double range[2], xgfx_dvec3 from, xgfx_dvec3 to, xgfx_linear plane);

#endif
