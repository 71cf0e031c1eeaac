/* The search with vectors: one ray against all the boxes of a node, or all the triangles of a leaf, at once. Nearer
 * boxes come first, since a hit there spares the others. Compiled for the baseline and for AVX2. */
#include <string.h>

#include "xgfx/geometry/bvh/tree.h"
#include "xgfx/math/lanes/lanes.h"

/* Wider vectors than a node would be half empty. */
#if LANES <= 8

xgfx_bvh_search search KERNEL(bvh_search);

/* A child that is still to be searched, and the t at which the ray enters its box. */
struct waiting {
    uint32_t child;
    float t;
};

INLINE floats load(const float *values)
{
    floats loaded;
    memcpy(&loaded, values, sizeof loaded);
    return loaded;
}

/* A bit for each box that the ray passes between `near` and `far`. */
INLINE uint32_t test_boxes(const xgfx_bvh_node *node, const xgfx_slabs *slabs, float near, float far,
                           float entries[XGFX_BVH_WIDTH])
{
    uint32_t passed = 0;
    UNROLL
    for (int first = 0; first < XGFX_BVH_WIDTH; first += LANES) {
        floats enter[3], leave[3];
        UNROLL
        for (int axis = 0; axis < 3; axis++) {
            const int side = slabs->first_side[axis];
            enter[axis] = load(node->sides[axis][side] + first) * slabs->slope[axis] + slabs->enter[axis];
            leave[axis] = load(node->sides[axis][1 - side] + first) * slabs->slope[axis] + slabs->leave[axis];
        }
        const floats from = maximum(maximum(enter[0], enter[1]), maximum(enter[2], splat(near)));
        const floats to = minimum(minimum(leave[0], leave[1]), minimum(leave[2], splat(far)));
        memcpy(entries + first, &from, sizeof from);
        passed |= lane_bits(from <= to) << first;
    }
    return passed;
}

/* The triangle test in floats. Rounding may turn a weight into 0 but never changes its sign, so this drops only what
 * the exact test would drop; that test gets the rest. */
INLINE bool test_triangles(const xgfx_bvh_leaf *leaf, int first, const xgfx_ray *ray, const xgfx_ray_space *space,
                           xgfx_hit *hit)
{
    floats x[3], y[3], z[3];
    UNROLL
    for (int i = 0; i < 3; i++) {
        z[i] = load(leaf->corners[space->z][i] + first) - space->origin[2];
        x[i] = load(leaf->corners[space->x][i] + first) - space->origin[0] - rounded(space->shear_x * z[i]);
        y[i] = load(leaf->corners[space->y][i] + first) - space->origin[1] - rounded(space->shear_y * z[i]);
    }
    const floats u = rounded(x[1] * y[2]) - rounded(y[1] * x[2]);
    const floats v = rounded(x[2] * y[0]) - rounded(y[2] * x[0]);
    const floats w = rounded(x[0] * y[1]) - rounded(y[0] * x[1]);
    const ints inside = (minimum(minimum(u, v), w) >= 0) | (maximum(maximum(u, v), w) <= 0);
    bool found = false;
    for (uint32_t left = lane_bits(inside); left; left &= left - 1) {
        const int i = __builtin_ctz(left);
        found |= xgfx_hit_offer(hit, ray, space, leaf->triangles[first + i], (xgfx_vec3){x[0][i], y[0][i], z[0][i]},
                                (xgfx_vec3){x[1][i], y[1][i], z[1][i]}, (xgfx_vec3){x[2][i], y[2][i], z[2][i]});
    }
    return found;
}

INLINE struct waiting take_child(const xgfx_bvh *bvh, const xgfx_bvh_node *node, const float *entries, uint32_t *passed)
{
    const int i = __builtin_ctz(*passed);
    const uint32_t child = node->children[i];
    const char *memory =
        child & XGFX_BVH_LEAF ? (const char *)&bvh->leaves[child & ~XGFX_BVH_LEAF] : (const char *)&bvh->nodes[child];
    UNROLL
    for (size_t offset = 0; offset < sizeof *bvh->leaves; offset += 64)
        __builtin_prefetch(memory + offset);
    *passed &= *passed - 1;
    return (struct waiting){child, entries[i]};
}

/* Returns the nearest of the children that were passed, and stacks the others with the farthest at the bottom. */
INLINE uint32_t order_children(const xgfx_bvh *bvh, const xgfx_bvh_node *node, const float *entries, uint32_t passed,
                               struct waiting **top)
{
    struct waiting nearest = take_child(bvh, node, entries, &passed);
    for (struct waiting *const bottom = *top; passed;) {
        const struct waiting next = take_child(bvh, node, entries, &passed);
        struct waiting *place = (*top)++;
        if (next.t < nearest.t) {
            *place = nearest;
            nearest = next;
            continue;
        }
        for (; place > bottom && place[-1].t < next.t; place--)
            place[0] = place[-1];
        *place = next;
    }
    return nearest.child;
}

bool search(const xgfx_bvh *bvh, const xgfx_ray *ray, bool any, xgfx_hit *hit)
{
    const xgfx_slabs slabs = xgfx_slabs_of(bvh, ray);
    const xgfx_ray_space space = xgfx_ray_space_of(ray);
    struct waiting stack[XGFX_BVH_MAX_DEPTH * XGFX_BVH_WIDTH], *top = stack;
    *hit = xgfx_hit_none(ray);
    for (uint32_t child = 0;; child = (--top)->child) {
        uint32_t passed = 1;
        while (passed && !(child & XGFX_BVH_LEAF)) {
            const xgfx_bvh_node *node = &bvh->nodes[child];
            float entries[XGFX_BVH_WIDTH];
            hit->boxes_tested += XGFX_BVH_WIDTH;
            passed = test_boxes(node, &slabs, ray->near, hit->t, entries) & ((1U << node->count) - 1);
            if (passed)
                child = order_children(bvh, node, entries, passed, &top);
        }
        if (passed) {
            hit->triangles_tested += XGFX_BVH_WIDTH;
            UNROLL
            for (int first = 0; first < XGFX_BVH_WIDTH; first += LANES)
                if (test_triangles(&bvh->leaves[child & ~XGFX_BVH_LEAF], first, ray, &space, hit) && any)
                    return true;
        }
        while (top > stack && top[-1].t > hit->t)
            top--;
        if (top == stack)
            return hit->triangle != XGFX_NO_TRIANGLE;
    }
}

#endif
