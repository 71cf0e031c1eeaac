/* Meshes made from other meshes: joined, or cut by planes. */
#ifndef XGFX_GEOMETRY_ASSEMBLE_H
#define XGFX_GEOMETRY_ASSEMBLE_H

#include "xgfx/geometry/mesh.h"
#include "xgfx/math/matrix.h"

/* A mesh that grows. Zero is empty. Once memory has run out, nothing more is added. */
typedef struct xgfx_assembly {
    xgfx_mesh mesh;
    size_t vertex_room, triangle_room, line_room, point_room;
    bool has_normals, has_uvs, has_colors, has_materials; /* set these before the first vertex */
    bool failed;
} xgfx_assembly;

typedef struct xgfx_vertex {
    xgfx_vec3 position, normal;
    xgfx_vec2 uv;
    xgfx_pixel color;
} xgfx_vertex;

/* Returns its index. */
uint32_t xgfx_assembly_vertex(xgfx_assembly *assembly, xgfx_vertex vertex);

/* A point, a line, or a convex polygon as a fan of triangles. Those with two corners in one place are left out. */
void xgfx_assembly_face(xgfx_assembly *assembly, const uint32_t *corners, int count, uint16_t material);

/* Adds a part's triangles, moved by an affine matrix that does not mirror. The first part decides what the vertices
 * have; `color` is 0 for none. */
void xgfx_assembly_add(xgfx_assembly *assembly, const xgfx_mesh *part, xgfx_mat4 transform, xgfx_pixel color);

/* Hands the mesh over, or frees it and fails. */
bool xgfx_assembly_finish(xgfx_assembly *assembly, xgfx_mesh *mesh, xgfx_error *error);

enum { XGFX_MAX_CUTS = 6 };

/* What is left of triangles, lines and points where plane.xyz . p + plane.w >= 0 for all the planes. Vertices that are
 * cut off stay in the arrays, unused. Release it with xgfx_mesh_release. */
bool xgfx_mesh_cut(xgfx_mesh *rest, const xgfx_mesh *mesh, const xgfx_vec4 planes[XGFX_MAX_CUTS], xgfx_error *error);

#endif
