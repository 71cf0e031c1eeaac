/* Rays, and where they meet triangles. */
#ifndef XGFX_GEOMETRY_RAY_H
#define XGFX_GEOMETRY_RAY_H

#include "xgfx/geometry/mesh.h"

/* The points origin + t direction, for t from `near` to `far`. The direction may have any length but 0. */
typedef struct xgfx_ray {
    xgfx_vec3 origin, direction;
    float near, far;
    bool ignores_fronts, ignores_backs;
} xgfx_ray;

#define XGFX_NO_TRIANGLE UINT32_MAX

/* Of several triangles at one t, a ray hits the first in the mesh, as a z-buffer would. */
typedef struct xgfx_hit {
    float t;
    uint32_t triangle;
    xgfx_vec2 weights; /* of corners 1 and 2 */
    bool back;
    uint32_t boxes_tested, triangles_tested; /* also set by a miss */
} xgfx_hit;

static inline xgfx_vec3 xgfx_ray_at(const xgfx_ray *ray, float t)
{
    return xgfx_vec3_add_scaled(ray->origin, ray->direction, t);
}

/* 1 / direction, which serves all the boxes that a ray is clipped to. */
static inline xgfx_vec3 xgfx_ray_slopes(const xgfx_ray *ray)
{
    return (xgfx_vec3){1 / ray->direction.x, 1 / ray->direction.y, 1 / ray->direction.z};
}

static inline void xgfx_ray_narrow(xgfx_ray *ray, float one_end, float other_end)
{
    const float enter = one_end < other_end ? one_end : other_end, leave = other_end > one_end ? other_end : one_end;
    ray->near = enter > ray->near ? enter : ray->near;
    ray->far = leave < ray->far ? leave : ray->far;
}

/* Narrows the ray to its part inside the box. False if there is none. */
static inline bool xgfx_ray_clip(xgfx_ray *ray, xgfx_vec3 slopes, const xgfx_box *box)
{
    xgfx_ray_narrow(ray, (box->low.x - ray->origin.x) * slopes.x, (box->high.x - ray->origin.x) * slopes.x);
    xgfx_ray_narrow(ray, (box->low.y - ray->origin.y) * slopes.y, (box->high.y - ray->origin.y) * slopes.y);
    xgfx_ray_narrow(ray, (box->low.z - ray->origin.z) * slopes.z, (box->high.z - ray->origin.z) * slopes.z);
    return ray->near < ray->far;
}

/* The place that has these weights of corners 1 and 2. It lies closer to the triangle than a ray's point at t. */
xgfx_vec3 xgfx_triangle_point(const xgfx_mesh *mesh, size_t triangle, xgfx_vec2 weights);

/* The first hit, by trying every triangle. bvh.h finds the very same one much sooner. */
bool xgfx_mesh_nearest(const xgfx_mesh *mesh, const xgfx_ray *ray, xgfx_hit *hit);

#endif
