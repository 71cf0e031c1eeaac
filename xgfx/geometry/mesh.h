/* Indexed triangles, lines and points. */
#ifndef XGFX_GEOMETRY_MESH_H
#define XGFX_GEOMETRY_MESH_H

#include "xgfx/base/error.h"
#include "xgfx/color/color.h"
#include "xgfx/math/vector.h"

/* Counter-clockwise when seen from the front. */
typedef struct xgfx_triangle {
    uint32_t corners[3];
} xgfx_triangle;

typedef struct xgfx_line {
    uint32_t ends[2];
} xgfx_line;

/* Zero is the empty mesh. Every index is below vertex_count, and every number is finite. */
typedef struct xgfx_mesh {
    size_t vertex_count;
    xgfx_vec3 *positions;
    xgfx_vec3 *normals; /* unit length; NULL shades each triangle by its own plane */
    xgfx_vec2 *uvs;     /* v = 0 is a texture's bottom row; may be NULL */
    xgfx_pixel *colors; /* stored values, not linear light; NULL is white */

    size_t triangle_count;
    xgfx_triangle *triangles;
    uint16_t *materials; /* an index for each triangle; NULL is all 0 */

    size_t line_count;
    xgfx_line *lines;

    size_t point_count;
    uint32_t *points;
    XGFX_ROOM(8);
} xgfx_mesh;

/* Frees each array with free() and leaves the mesh empty. */
XGFX_API void xgfx_mesh_release(xgfx_mesh *mesh);

/* Around the vertices that are drawn; all zero if there are none. */
XGFX_API xgfx_box xgfx_mesh_bounds(const xgfx_mesh *mesh);
XGFX_API double xgfx_mesh_area(const xgfx_mesh *mesh);

/* (b - a) x (c - a): points to the front, and is twice as long as the triangle's area. */
static inline xgfx_vec3 xgfx_triangle_cross(const xgfx_mesh *mesh, size_t triangle)
{
    const uint32_t *corners = mesh->triangles[triangle].corners;
    const xgfx_vec3 a = mesh->positions[corners[0]], b = mesh->positions[corners[1]], c = mesh->positions[corners[2]];
    return xgfx_vec3_cross(xgfx_vec3_subtract(b, a), xgfx_vec3_subtract(c, a));
}

#endif
