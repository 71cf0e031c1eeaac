/* The hierarchy in memory. A node has up to eight children and a leaf up to eight triangles, stored side by side so
 * that one vector instruction works on all of them. build.c makes it; plain.c and search_kernel.c search it. */
#ifndef XGFX_GEOMETRY_BVH_TREE_H
#define XGFX_GEOMETRY_BVH_TREE_H

#include "xgfx/geometry/bvh.h"
#include "xgfx/geometry/watertight.h"

enum { XGFX_BVH_WIDTH = 8, XGFX_BVH_MAX_DEPTH = 40 };

/* A child is a node's index, or a leaf's with this bit. */
#define XGFX_BVH_LEAF 0x80000000U

typedef struct xgfx_bvh_node {
    _Alignas(64) float sides[3][2][XGFX_BVH_WIDTH]; /* [axis][low, high][child] */
    uint32_t children[XGFX_BVH_WIDTH];
    uint32_t count;
} xgfx_bvh_node;

/* A place with no triangle has XGFX_NO_TRIANGLE, and corners that are NaN. */
typedef struct xgfx_bvh_leaf {
    _Alignas(64) float corners[3][3][XGFX_BVH_WIDTH]; /* [axis][corner][triangle] */
    uint32_t triangles[XGFX_BVH_WIDTH];
} xgfx_bvh_leaf;

/* With `any`, a search may stop at the first hit that it finds. */
typedef bool xgfx_bvh_search(const xgfx_bvh *bvh, const xgfx_ray *ray, bool any, xgfx_hit *hit);
xgfx_bvh_search xgfx_plain_bvh_search, xgfx_baseline_bvh_search, xgfx_avx2_bvh_search;

struct xgfx_bvh {
    xgfx_bvh_node *nodes; /* the first is the root */
    xgfx_bvh_leaf *leaves;
    float reach; /* no coordinate is larger */
    xgfx_bvh_search *search;
};

/* The slab test (Kay and Kajiya, 1986). Along each axis a ray is inside a box from t = side * slope + enter at the side
 * that it comes from, to t = side * slope + leave at the other. */
typedef struct xgfx_slabs {
    float slope[3], enter[3], leave[3];
    int first_side[3];
} xgfx_slabs;

/* Rounding moves a sheared corner, and a side's t, by a few units in the last place of the largest coordinate. Boxes
 * grow by more than that, so that none hides a triangle which the ray would hit. */
static inline xgfx_slabs xgfx_slabs_of(const xgfx_bvh *bvh, const xgfx_ray *ray)
{
    const float origin[] = {ray->origin.x, ray->origin.y, ray->origin.z};
    const float along[] = {ray->direction.x, ray->direction.y, ray->direction.z};
    const float growth = 0x1p-20F * (bvh->reach + fabsf(origin[0]) + fabsf(origin[1]) + fabsf(origin[2]));
    const float slowest = 0x1p-40F * (fabsf(along[0]) + fabsf(along[1]) + fabsf(along[2]));
    xgfx_slabs slabs;
    _Pragma("GCC unroll 3") for (int axis = 0; axis < 3; axis++)
    {
        const float slope = 1 / (along[axis] + copysignf(slowest, along[axis]));
        slabs.slope[axis] = slope;
        slabs.enter[axis] = -origin[axis] * slope - growth * fabsf(slope);
        slabs.leave[axis] = -origin[axis] * slope + growth * fabsf(slope);
        slabs.first_side[axis] = signbit(along[axis]) != 0;
    }
    return slabs;
}

#endif
