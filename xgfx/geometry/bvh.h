/* A bounding volume hierarchy: boxes within boxes around a mesh's triangles, so that a ray need try only a few. */
#ifndef XGFX_GEOMETRY_BVH_H
#define XGFX_GEOMETRY_BVH_H

#include "xgfx/base/monitor.h"
#include "xgfx/base/pool.h"
#include "xgfx/geometry/ray.h"

/* Products of two coordinates must fit into a float. */
#define XGFX_MAX_RAY_COORDINATE 1e15

/* Holds its own copy of the corners. Any number of threads may search it at once. */
typedef struct xgfx_bvh xgfx_bvh;

/* `pool` and `monitor` may be NULL. The mesh may be empty. */
xgfx_bvh *xgfx_bvh_create(const xgfx_mesh *mesh, xgfx_pool *pool, const xgfx_monitor *monitor, xgfx_error *error);
void xgfx_bvh_destroy(xgfx_bvh *bvh);

/* Ways to search, which all find the same hits. A new hierarchy uses the first. */
typedef enum xgfx_bvh_walk { XGFX_WALK_FASTEST, XGFX_WALK_BASELINE, XGFX_WALK_PLAIN } xgfx_bvh_walk;
void xgfx_bvh_set_walk(xgfx_bvh *bvh, xgfx_bvh_walk walk);

/* Exactly the hit of xgfx_mesh_nearest. */
bool xgfx_bvh_nearest(const xgfx_bvh *bvh, const xgfx_ray *ray, xgfx_hit *hit);

/* Whether there is any hit. */
bool xgfx_bvh_blocks(const xgfx_bvh *bvh, const xgfx_ray *ray);

#endif
