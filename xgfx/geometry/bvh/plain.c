/* The search in its plain form: into every box that the ray enters before its nearest hit so far. */
#include "xgfx/geometry/bvh/tree.h"

struct search {
    const xgfx_bvh *bvh;
    const xgfx_ray *ray;
    xgfx_ray_space space;
    xgfx_slabs slabs;
    xgfx_hit *hit;
};

static bool enters_box(const struct search *search, const xgfx_bvh_node *node, uint32_t child)
{
    const xgfx_slabs *slabs = &search->slabs;
    float from = search->ray->near, to = search->hit->t;
    for (int axis = 0; axis < 3; axis++) {
        const int first = slabs->first_side[axis];
        from = fmaxf(from, node->sides[axis][first][child] * slabs->slope[axis] + slabs->enter[axis]);
        to = fminf(to, node->sides[axis][!first][child] * slabs->slope[axis] + slabs->leave[axis]);
    }
    search->hit->boxes_tested++;
    return from <= to;
}

static void search_leaf(const struct search *search, const xgfx_bvh_leaf *leaf)
{
    for (int i = 0; i < XGFX_BVH_WIDTH && leaf->triangles[i] != XGFX_NO_TRIANGLE; i++) {
        xgfx_vec3 corners[3];
        for (int j = 0; j < 3; j++) {
            const float corner[] = {leaf->corners[0][j][i], leaf->corners[1][j][i], leaf->corners[2][j][i]};
            corners[j] = xgfx_ray_space_point(&search->space, corner);
        }
        search->hit->triangles_tested++;
        xgfx_hit_offer(search->hit, search->ray, &search->space, leaf->triangles[i], corners[0], corners[1],
                       corners[2]);
    }
}

static void search_node(const struct search *search, const xgfx_bvh_node *node)
{
    for (uint32_t i = 0; i < node->count; i++) {
        if (!enters_box(search, node, i))
            continue;
        if (node->children[i] & XGFX_BVH_LEAF)
            search_leaf(search, &search->bvh->leaves[node->children[i] & ~XGFX_BVH_LEAF]);
        else
            search_node(search, &search->bvh->nodes[node->children[i]]);
    }
}

bool xgfx_plain_bvh_search(const xgfx_bvh *bvh, const xgfx_ray *ray, bool any, xgfx_hit *hit)
{
    (void)any;
    *hit = xgfx_hit_none(ray);
    search_node(&(struct search){bvh, ray, xgfx_ray_space_of(ray), xgfx_slabs_of(bvh, ray), hit}, bvh->nodes);
    return hit->triangle != XGFX_NO_TRIANGLE;
}
