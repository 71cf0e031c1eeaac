/* A mesh that is made finer by halving edges. Both sides of an edge are always cut, so no cracks open. */
#ifndef XGFX_TRACE_RADIOSITY_DIVISION_H
#define XGFX_TRACE_RADIOSITY_DIVISION_H

#include "xgfx/geometry/ray.h"

/* Zero is empty. After a failure it can only be released. */
typedef struct xgfx_division {
    xgfx_mesh mesh;     /* triangles alone, with normals and materials; no vertex serves two materials */
    uint32_t *labels;   /* one for each triangle, which its parts inherit */
    xgfx_line *parents; /* for each vertex that was added, the edge that it halved */
} xgfx_division;

/* Begins with a copy of the mesh. `labels` may be NULL for zeros. */
bool xgfx_division_begin(xgfx_division *division, const xgfx_mesh *mesh, const uint32_t *labels, xgfx_error *error);
void xgfx_division_release(xgfx_division *division);

/* Halves, once, the edges for which the test holds. New vertices come after the old ones. */
typedef bool xgfx_edge_test(const xgfx_mesh *mesh, uint32_t from, uint32_t to, const void *user);
bool xgfx_division_split(xgfx_division *division, xgfx_edge_test *test, const void *user, xgfx_error *error);

/* Halves edges until none is longer than that. */
bool xgfx_division_limit(xgfx_division *division, float length, xgfx_error *error);

static inline float xgfx_edge_length(const xgfx_mesh *mesh, uint32_t from, uint32_t to)
{
    return xgfx_vec3_length(xgfx_vec3_subtract(mesh->positions[from], mesh->positions[to]));
}

static inline float xgfx_triangle_area(const xgfx_mesh *mesh, size_t triangle)
{
    return xgfx_vec3_length(xgfx_triangle_cross(mesh, triangle)) / 2;
}

static inline xgfx_vec3 xgfx_triangle_middle(const xgfx_mesh *mesh, size_t triangle)
{
    return xgfx_triangle_point(mesh, triangle, (xgfx_vec2){1.0F / 3, 1.0F / 3});
}

#endif
