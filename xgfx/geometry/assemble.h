/* Meshes that a program makes, vertex by vertex or from other meshes. Its input is trusted and nothing is shared: the
 * builder of xgfx/io is for the untidy contents of files. */
#ifndef XGFX_GEOMETRY_ASSEMBLE_H
#define XGFX_GEOMETRY_ASSEMBLE_H

#include "xgfx/geometry/mesh.h"
#include "xgfx/math/matrix.h"

/* A mesh that grows. Zero is empty. Once memory has run out, nothing more is added. */
typedef struct xgfx_assembly {
    xgfx_mesh mesh;
    size_t vertex_capacity, triangle_capacity, line_capacity, point_capacity;
    bool has_normals, has_uvs, has_colors, has_materials; /* set these before the first vertex */
    bool failed;
} xgfx_assembly;

typedef struct xgfx_vertex {
    xgfx_vec3 position, normal;
    xgfx_vec2 uv;
    xgfx_pixel color;
} xgfx_vertex;

/* What the mesh lacks is up, (0, 0) and white. */
xgfx_vertex xgfx_mesh_vertex(const xgfx_mesh *mesh, size_t index);

/* An empty one that keeps what the mesh has. */
xgfx_assembly xgfx_assembly_like(const xgfx_mesh *mesh);

/* Returns its index. */
uint32_t xgfx_assembly_vertex(xgfx_assembly *assembly, xgfx_vertex vertex);

/* A point, a line, or a convex polygon as a fan of triangles. Those with two corners in one place are left out. */
void xgfx_assembly_face(xgfx_assembly *assembly, const uint32_t *corners, int count, uint16_t material);

/* Adds a part's triangles, moved by an affine matrix that does not mirror. The first part decides what the vertices
 * have; `color` is 0 for none. */
void xgfx_assembly_add(xgfx_assembly *assembly, const xgfx_mesh *part, xgfx_mat4 transform, xgfx_pixel color);

/* Hands the mesh over, or frees it and fails. */
bool xgfx_assembly_finish(xgfx_assembly *assembly, xgfx_mesh *mesh, xgfx_error *error);

#endif
