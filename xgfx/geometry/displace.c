#include "xgfx/geometry/displace.h"

#include <string.h>

#include "xgfx/base/memory.h"

struct site {
    xgfx_vec3 position;
    uint32_t vertex;
};

static int compare_positions(xgfx_vec3 a, xgfx_vec3 b)
{
    if (a.x != b.x)
        return a.x < b.x ? -1 : 1;
    if (a.y != b.y)
        return a.y < b.y ? -1 : 1;
    return (a.z > b.z) - (a.z < b.z);
}

static int compare_sites(const void *a, const void *b)
{
    const struct site *first = a, *second = b;
    const int order = compare_positions(first->position, second->position);
    return order ? order : (first->vertex > second->vertex) - (first->vertex < second->vertex);
}

/* Gives all vertices in one place the mean of their vectors. */
static void share(const struct site *sites, size_t count, xgfx_vec3 *vectors)
{
    for (size_t first = 0, end = 0; first < count; first = end) {
        xgfx_vec3 sum = vectors[sites[end++].vertex];
        while (end < count && compare_positions(sites[first].position, sites[end].position) == 0)
            sum = xgfx_vec3_add(sum, vectors[sites[end++].vertex]);
        for (size_t i = first; i < end; i++)
            vectors[sites[i].vertex] = xgfx_vec3_scale(sum, 1 / (float)(end - first));
    }
}

static void smooth_normals(const xgfx_mesh *moved, const struct site *sites, xgfx_vec3 *normals)
{
    memset(normals, 0, moved->vertex_count * sizeof *normals);
    for (size_t i = 0; i < moved->triangle_count; i++) {
        const uint32_t *corners = moved->triangles[i].corners;
        for (int j = 0; j < 3; j++)
            normals[corners[j]] = xgfx_vec3_add(normals[corners[j]], xgfx_triangle_cross(moved, i));
    }
    share(sites, moved->vertex_count, normals);
    for (size_t i = 0; i < moved->vertex_count; i++)
        normals[i] = xgfx_vec3_normalize(normals[i]);
}

bool xgfx_mesh_displace(const xgfx_mesh *mesh, const float *heights, xgfx_vec3 *positions, xgfx_vec3 *normals,
                        xgfx_error *error)
{
    struct site *sites = xgfx_allocate(mesh->vertex_count, sizeof *sites, error);
    if (!sites)
        return false;
    xgfx_vec3 *shifts = positions; /* until the positions take their place */
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        sites[i] = (struct site){mesh->positions[i], i};
        shifts[i] = mesh->normals ? xgfx_vec3_scale(mesh->normals[i], heights[i]) : (xgfx_vec3){0, 0, 0};
    }
    qsort(sites, mesh->vertex_count, sizeof *sites, compare_sites);
    share(sites, mesh->vertex_count, shifts);
    for (size_t i = 0; i < mesh->vertex_count; i++)
        positions[i] = xgfx_vec3_add(shifts[i], mesh->positions[i]);
    xgfx_mesh moved = *mesh;
    moved.positions = positions;
    smooth_normals(&moved, sites, normals);
    free(sites);
    return true;
}
