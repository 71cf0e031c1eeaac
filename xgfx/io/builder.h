/* What all model readers share. A reader hands over positions, texture coordinates and normals in separate lists, and
 * faces, lines and points whose corners index those lists. The builder makes a mesh of shared vertices from them.
 * builder.c collects the lists, builder_elements.c the faces, lines and points, and builder_finish.c makes the mesh. */
#ifndef XGFX_IO_BUILDER_H
#define XGFX_IO_BUILDER_H

#include "xgfx/base/distinct.h"
#include "xgfx/base/input.h"
#include "xgfx/geometry/point3.h"
#include "xgfx/io/list.h"
#include "xgfx/scene/model.h"

/* The indices may point ahead of what has been added, if the reader has checked them against the size of the file. */
typedef struct xgfx_corner {
    uint32_t position;
    uint32_t uv, normal; /* any index that never comes to exist means none, such as XGFX_NO_INDEX */
    xgfx_pixel color;    /* 0 for that of the position */
} xgfx_corner;

typedef struct xgfx_builder_vertex {
    xgfx_corner corner;
    uint32_t older; /* another vertex at the same position, + 1; or 0 */
} xgfx_builder_vertex;

/* A face of more than three corners. It waits as a fan of triangles until all positions are known. */
typedef struct xgfx_builder_polygon {
    uint32_t first_triangle, corner_count;
} xgfx_builder_polygon;

/* Start with zeros and the first three members. Every function that returns false has set the error. */
typedef struct xgfx_builder {
    xgfx_model *model; /* materials and images go straight there */
    xgfx_input *input;
    xgfx_error *error;

    /* For the reader to set; they hold for the faces that follow. */
    uint16_t material;
    uint32_t group; /* see xgfx_mesh_generate_normals */

    XGFX_LIST(xgfx_point3) positions;
    XGFX_LIST(xgfx_pixel) colors; /* of the first so many positions */
    XGFX_LIST(xgfx_vec2) uvs;
    XGFX_LIST(xgfx_vec3) normals;
    XGFX_LIST(xgfx_corner) corners; /* of the element that is being read */

    XGFX_LIST(xgfx_builder_vertex) vertices;
    XGFX_LIST(uint32_t) newest; /* the last vertex made at each position, + 1; or 0 */
    XGFX_LIST(xgfx_triangle) triangles;
    XGFX_LIST(uint16_t) materials; /* these two stay empty while all are 0 */
    XGFX_LIST(uint32_t) groups;
    XGFX_LIST(xgfx_builder_polygon) polygons;
    XGFX_LIST(xgfx_line) lines;
    XGFX_LIST(uint32_t) points;
    size_t short_faces;
    bool position_colors_to_255, corner_colors_to_255;
    xgfx_distinct welds; /* of positions */

    size_t material_capacity, image_capacity;
    XGFX_LIST(char *) image_names; /* of each of the model's images */
} xgfx_builder;

void xgfx_builder_release(xgfx_builder *builder);

/* A position must be finite. Other numbers that are not count as zero, and a zero normal as missing. */
bool xgfx_builder_add_position(xgfx_builder *builder, const double position[3]);
bool xgfx_builder_add_uv(xgfx_builder *builder, const double uv[2]);
bool xgfx_builder_add_normal(xgfx_builder *builder, const double normal[3]);

/* Colours run from 0 to 1; but if any that one of these is given is 2 or more, all of its own run to 255. */
bool xgfx_builder_color_last_position(xgfx_builder *builder, const double color[3]);
void xgfx_builder_color_corners(xgfx_builder *builder, const double color[3]);

/* An element is its corners, and then one of the calls that end it. A face of under three corners is left out. */
bool xgfx_builder_add_corner(xgfx_builder *builder, xgfx_corner corner);
bool xgfx_builder_end_face(xgfx_builder *builder);
bool xgfx_builder_end_line(xgfx_builder *builder);
bool xgfx_builder_end_points(xgfx_builder *builder);

/* For formats that repeat a position in each element: adds a corner there, and the position unless it is known. */
bool xgfx_builder_add_welded_corner(xgfx_builder *builder, const double position[3]);

/* For formats that repeat texture coordinates in each face: gives those from `first` on to the corners, in order. */
void xgfx_builder_attach_uvs(xgfx_builder *builder, size_t first);

/* For formats in which one corner is a point, two are a line, and more are a face. */
bool xgfx_builder_end_element(xgfx_builder *builder);

/* Fails unless a count from a header is within the limit, and the rest of the file has `least_size` bytes for each. */
bool xgfx_builder_check_count(const xgfx_builder *builder, uint64_t count, const char *what, uint64_t least_size,
                              uint64_t bytes_left);

/* Fills in the model's mesh and origin. Positions without any element become points. */
bool xgfx_builder_finish(xgfx_builder *builder);

/* For the builder's own files: makes room for `more` items in a list, within the limit. */
void xgfx_builder_too_many(const xgfx_builder *builder, const char *what, int limit);
#define XGFX_BUILDER_ROOM(builder, list, more, limit, what) \
    (((list).count + (more) <= (limit) || (xgfx_builder_too_many(builder, what, limit), false)) && \
     (XGFX_LIST_RESERVE(list, (list).count + (more)) || XGFX_FAIL_MEMORY((builder)->error)))

/* For formats that keep all of a vertex under one index. */
static inline xgfx_corner xgfx_whole_corner(uint32_t index)
{
    return (xgfx_corner){index, index, index, 0};
}

#endif
