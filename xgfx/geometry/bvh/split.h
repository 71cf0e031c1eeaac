/* Splitting a group of triangles in two by the surface area heuristic (MacDonald and Booth, 1990). */
#ifndef XGFX_GEOMETRY_BVH_SPLIT_H
#define XGFX_GEOMETRY_BVH_SPLIT_H

#include "xgfx/geometry/bvh/tree.h"
#include "xgfx/math/lanes/lanes.h"

/* x, y and z are the first three lanes. */
typedef struct xgfx_bounds {
    floats low, high;
} xgfx_bounds;

INLINE xgfx_bounds xgfx_bounds_none(void)
{
    return (xgfx_bounds){splat(INFINITY), splat(-INFINITY)};
}

INLINE xgfx_bounds xgfx_bounds_union(xgfx_bounds a, xgfx_bounds b)
{
    return (xgfx_bounds){minimum(a.low, b.low), maximum(a.high, b.high)};
}

/* Half of it, which is all the same to the heuristic. */
static inline double xgfx_bounds_area(xgfx_bounds box)
{
    const floats size = box.high - box.low;
    return (double)size[0] * size[1] + (double)size[2] * (size[0] + size[1]);
}

/* A triangle's box. The lanes that it leaves free hold the triangle's number, in two halves that floats keep exact. */
typedef xgfx_bounds xgfx_bvh_item;

static inline xgfx_bvh_item xgfx_bvh_item_of(xgfx_bounds box, uint32_t triangle)
{
    box.low[3] = (float)(triangle & 0xffff);
    box.high[3] = (float)(triangle >> 16);
    return box;
}

static inline uint32_t xgfx_bvh_item_triangle(const xgfx_bvh_item *item)
{
    return (uint32_t)item->high[3] << 16 | (uint32_t)item->low[3];
}

typedef struct xgfx_bvh_group {
    xgfx_bvh_item *items;
    size_t count;
    xgfx_bounds box;
    xgfx_bounds centers; /* doubled: around low + high of each item */
} xgfx_bvh_group;

xgfx_bvh_group xgfx_bvh_group_of(xgfx_bvh_item *items, size_t count);

/* Reorders a group of two or more, leaves one part in it and returns the other. `evenly` forgoes the heuristic. */
xgfx_bvh_group xgfx_bvh_split(xgfx_bvh_group *group, bool evenly);

#endif
