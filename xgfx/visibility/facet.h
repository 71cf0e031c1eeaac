/* Points, planes and convex polygons in double precision, and the one operation that all the algorithms lean on:
 * cutting a polygon by a plane. */
#ifndef XGFX_VISIBILITY_FACET_H
#define XGFX_VISIBILITY_FACET_H

#include <math.h>

#include "xgfx/visibility/arena.h"

typedef struct xgfx_xyz {
    double x, y, z;
} xgfx_xyz;

/* A box along the axes. */
typedef struct xgfx_limits {
    xgfx_xyz low, high;
} xgfx_limits;

/* The function a x + b y + c z + d. It stands for the plane where it is 0, or with c = 0 for a line on the screen. */
typedef struct xgfx_linear {
    double a, b, c, d;
} xgfx_linear;

typedef struct xgfx_facet_corner {
    xgfx_xyz at;
    int edge; /* the world's edge that leads from here to the next corner, or -1 along a cut */
} xgfx_facet_corner;

/* A convex polygon: one of the world's faces, or a piece of it. With no corners it is empty. */
typedef struct xgfx_facet {
    const xgfx_facet_corner *corners;
    int count;
    int face;
} xgfx_facet;

typedef XGFX_LIST(xgfx_facet) xgfx_facets;

/* Where a polygon's corners are. */
typedef enum xgfx_sides { XGFX_ON_PLANE, XGFX_POSITIVE, XGFX_NEGATIVE, XGFX_BOTH_SIDES } xgfx_sides;

static inline xgfx_xyz xgfx_xyz_subtract(xgfx_xyz p, xgfx_xyz q)
{
    return (xgfx_xyz){p.x - q.x, p.y - q.y, p.z - q.z};
}

static inline xgfx_xyz xgfx_xyz_mix(xgfx_xyz p, xgfx_xyz q, double t)
{
    return (xgfx_xyz){p.x + (q.x - p.x) * t, p.y + (q.y - p.y) * t, p.z + (q.z - p.z) * t};
}

static inline double xgfx_xyz_dot(xgfx_xyz p, xgfx_xyz q)
{
    return p.x * q.x + p.y * q.y + p.z * q.z;
}

static inline xgfx_xyz xgfx_xyz_cross(xgfx_xyz p, xgfx_xyz q)
{
    return (xgfx_xyz){p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x};
}

static inline double xgfx_xyz_length(xgfx_xyz p)
{
    return sqrt(xgfx_xyz_dot(p, p));
}

/* Twice the signed area of the triangle pqr in x and y. */
static inline double xgfx_xyz_turn(xgfx_xyz p, xgfx_xyz q, xgfx_xyz r)
{
    return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
}

static inline double xgfx_linear_at(xgfx_linear f, xgfx_xyz p)
{
    return f.a * p.x + f.b * p.y + f.c * p.z + f.d;
}

static inline xgfx_xyz xgfx_linear_gradient(xgfx_linear f)
{
    return (xgfx_xyz){f.a, f.b, f.c};
}

static inline xgfx_linear xgfx_linear_scale(xgfx_linear f, double factor)
{
    return (xgfx_linear){f.a * factor, f.b * factor, f.c * factor, f.d * factor};
}

/* The signed distance from the plane through `point` across `normal`. */
xgfx_linear xgfx_linear_through(xgfx_xyz point, xgfx_xyz normal);

/* Scaled so that it measures distance. A constant keeps only its sign. */
xgfx_linear xgfx_linear_normalize(xgfx_linear f);

#define XGFX_NO_LIMITS ((xgfx_limits){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})
xgfx_limits xgfx_limits_include(xgfx_limits box, xgfx_xyz point);
xgfx_sides xgfx_limits_sides(const xgfx_limits *box, xgfx_linear plane);

/* Bit i of `corner` picks the high side of axis i. */
static inline xgfx_xyz xgfx_limits_corner(const xgfx_limits *box, int corner)
{
    return (xgfx_xyz){corner & 1 ? box->high.x : box->low.x, corner & 2 ? box->high.y : box->low.y,
                      corner & 4 ? box->high.z : box->low.z};
}

static inline bool xgfx_limits_meet_xy(const xgfx_limits *p, const xgfx_limits *q)
{
    return p->low.x <= q->high.x && q->low.x <= p->high.x && p->low.y <= q->high.y && q->low.y <= p->high.y;
}

static inline bool xgfx_limits_meet(const xgfx_limits *p, const xgfx_limits *q)
{
    return xgfx_limits_meet_xy(p, q) && p->low.z <= q->high.z && q->low.z <= p->high.z;
}

/* `index` may be one round too far. */
static inline xgfx_xyz xgfx_facet_point(const xgfx_facet *facet, int index)
{
    return facet->corners[index < facet->count ? index : index - facet->count].at;
}

xgfx_limits xgfx_facet_limits(const xgfx_facet *facet);
xgfx_xyz xgfx_facet_center(const xgfx_facet *facet);

/* Twice as long as the polygon's area, and on the side from which it runs counter-clockwise. */
xgfx_xyz xgfx_facet_normal(const xgfx_facet *facet);

/* Whether a polygon on the screen is thinner than about `least_width`, or runs the wrong way round. */
bool xgfx_facet_is_sliver(const xgfx_facet *facet, double least_width);

/* In x and y, the distance from side `index`: positive within a polygon whose normal has a positive z. */
xgfx_linear xgfx_facet_side(const xgfx_facet *facet, int index);

/* Here and below, a corner within `tolerance` of the plane is on it. */
xgfx_sides xgfx_facet_sides(const xgfx_facet *facet, xgfx_linear plane, double tolerance);

/* The part where the function is positive, or not negative for a polygon that lies in the plane. */
xgfx_facet xgfx_facet_clip(xgfx_arena *arena, const xgfx_facet *facet, xgfx_linear plane, double tolerance);

/* Whether two polygons on the screen have more than an outline in common. */
bool xgfx_facets_overlap(const xgfx_facet *p, const xgfx_facet *q, double tolerance);

/* Narrows the range of t for which from + t (to - from) is on the positive side. False once it is empty. */
bool xgfx_range_clip(double range[2], xgfx_xyz from, xgfx_xyz to, xgfx_linear plane);

#endif
