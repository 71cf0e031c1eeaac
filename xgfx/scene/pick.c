#include "xgfx/scene/pick.h"

static const float reach_pixels = 5;

static void offer(xgfx_pick *pick, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_view_project(pick->view, point);
    const xgfx_vec4 cut = pick->section;
    const bool shown = seen.z >= pick->view->near && seen.z <= pick->view->far &&
                       xgfx_vec3_dot((xgfx_vec3){cut.x, cut.y, cut.z}, point) + cut.w <= 0;
    if (!shown || hypotf(seen.x - pick->pixel.x, seen.y - pick->pixel.y) > reach_pixels)
        return;
    if (!pick->found || seen.z < pick->depth) {
        pick->found = true;
        pick->depth = seen.z;
        pick->point = point;
    }
}

/* With the pixel as the origin of (X, Y), corner a's share of the pixel is proportional to b x c. */
static void offer_triangle(xgfx_pick *pick, const xgfx_mesh *mesh, const uint32_t corners[3])
{
    double x[3], y[3], shares[3];
    for (int i = 0; i < 3; i++) {
        const xgfx_vec3 seen = xgfx_mat4_point(&pick->view->from_world, mesh->positions[corners[i]]);
        x[i] = seen.x - (double)pick->pixel.x * xgfx_view_w(pick->view, seen.z);
        y[i] = seen.y - (double)pick->pixel.y * xgfx_view_w(pick->view, seen.z);
    }
    for (int i = 0; i < 3; i++)
        shares[i] = x[(i + 1) % 3] * y[(i + 2) % 3] - y[(i + 1) % 3] * x[(i + 2) % 3];
    const double total = shares[0] + shares[1] + shares[2];
    if (total == 0 || shares[0] * total < 0 || shares[1] * total < 0 || shares[2] * total < 0)
        return;
    xgfx_vec3 point = {0};
    for (int i = 0; i < 3; i++)
        point = xgfx_vec3_add_scaled(point, mesh->positions[corners[i]], (float)(shares[i] / total));
    offer(pick, point);
}

void xgfx_pick_mesh(xgfx_pick *pick, const xgfx_mesh *mesh)
{
    for (size_t i = 0; i < mesh->triangle_count; i++)
        offer_triangle(pick, mesh, mesh->triangles[i].corners);
    for (size_t i = 0; i < 2 * mesh->line_count; i++)
        offer(pick, mesh->positions[mesh->lines[i / 2].ends[i % 2]]);
    for (size_t i = 0; i < mesh->point_count; i++)
        offer(pick, mesh->positions[mesh->points[i]]);
}
