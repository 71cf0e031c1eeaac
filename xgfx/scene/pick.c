#include "xgfx/scene/pick.h"

static const float reach_pixels = 5;

xgfx_ray xgfx_view_ray(const xgfx_view_volume *view, float x, float y)
{
    const xgfx_vec3 per_depth = view->perspective ? (xgfx_vec3){x, y, 1} : (xgfx_vec3){0, 0, 1};
    return (xgfx_ray){
        .origin = view->perspective ? view->eye : xgfx_view_unproject(view, x, y, 0),
        .direction = xgfx_mat4_direction(&view->to_world, per_depth),
        .near = view->near,
        .far = view->far,
    };
}

static void offer(xgfx_pick *pick, xgfx_vec3 point, float depth)
{
    if (!pick->found || depth < pick->depth) {
        pick->found = true;
        pick->depth = depth;
        pick->point = point;
    }
}

/* Positive where the section cuts things away. `w` is 1 for a point and 0 for a direction. */
static float above_cut(const xgfx_pick *pick, xgfx_vec3 v, float w)
{
    return xgfx_vec3_dot((xgfx_vec3){pick->section.x, pick->section.y, pick->section.z}, v) + pick->section.w * w;
}

static void offer_point(xgfx_pick *pick, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_view_project(pick->view, point);
    const bool shown = seen.z >= pick->view->near && seen.z <= pick->view->far && above_cut(pick, point, 1) <= 0;
    if (shown && hypotf(seen.x - pick->pixel.x, seen.y - pick->pixel.y) <= reach_pixels)
        offer(pick, point, seen.z);
}

static void offer_triangles(xgfx_pick *pick, const xgfx_mesh *mesh)
{
    xgfx_ray ray = xgfx_view_ray(pick->view, pick->pixel.x, pick->pixel.y);
    const float height = above_cut(pick, ray.origin, 1), climb = above_cut(pick, ray.direction, 0);
    if (climb < 0)
        ray.near = fmaxf(ray.near, -height / climb);
    else if (climb > 0)
        ray.far = fminf(ray.far, -height / climb);
    else if (height > 0)
        return;
    xgfx_hit hit;
    if (xgfx_mesh_nearest(mesh, &ray, &hit))
        offer(pick, xgfx_triangle_point(mesh, hit.triangle, hit.weights), hit.t);
}

void xgfx_pick_mesh(xgfx_pick *pick, const xgfx_mesh *mesh)
{
    offer_triangles(pick, mesh);
    for (size_t i = 0; i < 2 * mesh->line_count; i++)
        offer_point(pick, mesh->positions[mesh->lines[i / 2].ends[i % 2]]);
    for (size_t i = 0; i < mesh->point_count; i++)
        offer_point(pick, mesh->positions[mesh->points[i]]);
}
