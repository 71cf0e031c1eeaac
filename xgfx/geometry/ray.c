#include "xgfx/geometry/watertight.h"

xgfx_vec3 xgfx_triangle_point(const xgfx_mesh *mesh, size_t triangle, xgfx_vec2 weights)
{
    const uint32_t *corners = mesh->triangles[triangle].corners;
    const xgfx_vec3 a = mesh->positions[corners[0]], b = mesh->positions[corners[1]], c = mesh->positions[corners[2]];
    const xgfx_vec3 along = xgfx_vec3_scale(xgfx_vec3_subtract(b, a), weights.x);
    return xgfx_vec3_add(a, xgfx_vec3_add_scaled(along, xgfx_vec3_subtract(c, a), weights.y));
}

bool xgfx_mesh_nearest(const xgfx_mesh *mesh, const xgfx_ray *ray, xgfx_hit *hit)
{
    const xgfx_ray_space space = xgfx_ray_space_of(ray);
    *hit = xgfx_hit_none(ray);
    for (uint32_t i = 0; i < mesh->triangle_count; i++) {
        xgfx_vec3 corners[3];
        for (int j = 0; j < 3; j++) {
            const xgfx_vec3 corner = mesh->positions[mesh->triangles[i].corners[j]];
            corners[j] = xgfx_ray_space_point(&space, (const float[]){corner.x, corner.y, corner.z});
        }
        xgfx_hit_offer(hit, ray, &space, i, corners[0], corners[1], corners[2]);
    }
    hit->triangles_tested = (uint32_t)mesh->triangle_count;
    return hit->triangle != XGFX_NO_TRIANGLE;
}
