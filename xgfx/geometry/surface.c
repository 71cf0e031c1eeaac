#include "xgfx/geometry/surface.h"

#include <stdlib.h>

#include "xgfx/base/limits.h"

static void connect_grid(xgfx_mesh *mesh, uint32_t columns, uint32_t rows)
{
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t column = 0; column < columns; column++) {
            const uint32_t below = row * (columns + 1) + column, above = below + columns + 1;
            mesh->triangles[mesh->triangle_count++] = (xgfx_triangle){{below, below + 1, above + 1}};
            mesh->triangles[mesh->triangle_count++] = (xgfx_triangle){{below, above + 1, above}};
        }
    }
}

bool xgfx_mesh_tessellate(xgfx_mesh *mesh, xgfx_surface_function *function, const void *user, int columns, int rows,
                          xgfx_error *error)
{
    *mesh = (xgfx_mesh){0};
    if (columns < 1 || rows < 1 || (int64_t)columns * rows > XGFX_MAX_TRIANGLES / 2)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "a grid of %dx%d cells; it takes from 1 to %d", columns, rows,
                         XGFX_MAX_TRIANGLES / 2);
    const size_t vertices = (size_t)(columns + 1) * (size_t)(rows + 1);
    mesh->positions = malloc(vertices * sizeof *mesh->positions);
    mesh->normals = malloc(vertices * sizeof *mesh->normals);
    mesh->uvs = malloc(vertices * sizeof *mesh->uvs);
    mesh->triangles = malloc(2 * (size_t)columns * (size_t)rows * sizeof *mesh->triangles);
    if (!mesh->positions || !mesh->normals || !mesh->uvs || !mesh->triangles) {
        xgfx_mesh_release(mesh);
        return XGFX_FAIL_MEMORY(error);
    }
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
            const xgfx_vec2 uv = {(float)column / (float)columns, (float)row / (float)rows};
            const xgfx_surface_sample sample = function(uv.x, uv.y, user);
            mesh->positions[mesh->vertex_count] = sample.position;
            mesh->normals[mesh->vertex_count] = xgfx_vec3_normalize(sample.normal);
            mesh->uvs[mesh->vertex_count++] = uv;
        }
    }
    connect_grid(mesh, (uint32_t)columns, (uint32_t)rows);
    return true;
}
