/* Convex polygons, and the one operation that all the algorithms lean on: cutting one by a plane. */
#ifndef XGFX_VISIBILITY_FACET_H
#define XGFX_VISIBILITY_FACET_H

#include "xgfx/visibility/arena.h"
#include "xgfx/visibility/linear.h"

enum { XGFX_CUT = -1 };

typedef struct xgfx_facet_corner {
    xgfx_dvec3 at;
    int edge; /* the world's edge that leads from here to the next corner, or XGFX_CUT */
} xgfx_facet_corner;

/* A convex polygon: one of the world's faces, or a piece of it. With no corners it is empty. */
typedef struct xgfx_facet {
    const xgfx_facet_corner *corners;
    int count;
    int face;
} xgfx_facet;

typedef XGFX_LIST(xgfx_facet) xgfx_facets;

/* `index` may be one round too far. */
static inline xgfx_dvec3 xgfx_facet_point(const xgfx_facet *facet, int index)
{
    return facet->corners[index < facet->count ? index : index - facet->count].at;
}

xgfx_dbox xgfx_facet_box(const xgfx_facet *facet);
xgfx_dvec3 xgfx_facet_center(const xgfx_facet *facet);

/* Twice as long as the polygon's area, and on the side from which it runs counter-clockwise. */
xgfx_dvec3 xgfx_facet_normal(const xgfx_facet *facet);

/* Whether a polygon on the screen is thinner than about `least_width`, or runs the wrong way round. */
bool xgfx_facet_is_sliver(const xgfx_facet *facet, double least_width);

/* In x and y, the distance from side `index`: positive within a polygon whose normal has a positive z. */
xgfx_linear xgfx_facet_side(const xgfx_facet *facet, int index);

/* Whether a point of the screen is at least `margin` inside such a polygon. */
bool xgfx_facet_contains(const xgfx_facet *facet, xgfx_dvec3 point, double margin);

/* Here and below, a corner within `tolerance` of the plane is on it. */
xgfx_sides xgfx_facet_sides(const xgfx_facet *facet, xgfx_linear plane, double tolerance);

/* The part where the function is positive, or not negative for a polygon that lies in the plane. */
xgfx_facet xgfx_facet_clip(xgfx_arena *arena, const xgfx_facet *facet, xgfx_linear plane, double tolerance);

/* Whether two polygons on the screen have more than an outline in common. */
bool xgfx_facets_overlap(const xgfx_facet *p, const xgfx_facet *q, double tolerance);

#endif
