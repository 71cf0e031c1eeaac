#include "xgfx/geometry/mesh.h"

#include <stdlib.h>

#include "xgfx/geometry/point3.h"

void xgfx_mesh_release(xgfx_mesh *mesh)
{
    free(mesh->positions);
    free(mesh->normals);
    free(mesh->uvs);
    free(mesh->colors);
    free(mesh->triangles);
    free(mesh->materials);
    free(mesh->lines);
    free(mesh->points);
    *mesh = (xgfx_mesh){0};
}

xgfx_box xgfx_mesh_bounds(const xgfx_mesh *mesh)
{
    xgfx_box box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (size_t i = 0; i < mesh->triangle_count; i++)
        for (int corner = 0; corner < 3; corner++)
            box = xgfx_box_include(box, mesh->positions[mesh->triangles[i].corners[corner]]);
    for (size_t i = 0; i < mesh->line_count; i++)
        for (int end = 0; end < 2; end++)
            box = xgfx_box_include(box, mesh->positions[mesh->lines[i].ends[end]]);
    for (size_t i = 0; i < mesh->point_count; i++)
        box = xgfx_box_include(box, mesh->positions[mesh->points[i]]);
    return box.low.x <= box.high.x ? box : (xgfx_box){{0, 0, 0}, {0, 0, 0}};
}

double xgfx_mesh_area(const xgfx_mesh *mesh)
{
    double area = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t *corners = mesh->triangles[i].corners;
        const xgfx_vec3 a = mesh->positions[corners[0]], b = mesh->positions[corners[1]],
                        c = mesh->positions[corners[2]];
        area += xgfx_point3_length(xgfx_point3_cross(xgfx_point3_between(a, b), xgfx_point3_between(a, c))) / 2;
    }
    return area;
}
