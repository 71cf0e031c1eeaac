/* Collecting what a reader finds. */
#include "xgfx/io/builder.h"

#include <inttypes.h>

#include "xgfx/base/bulk.h"
#include "xgfx/base/limits.h"

/* The tip of a cone can have a vertex for each face. Searching only the newest keeps that linear, and at worst makes a
 * vertex twice. */
enum { LONGEST_SEARCH = 16 };

/* Makes room for `more` items, within the limit. */
#define MAKE_ROOM(builder, list, more, limit, what) \
    (((list).count + (more) <= (limit) || too_many(builder, what, limit)) && \
     (XGFX_RESERVE_BULK((list).items, (list).capacity, (list).count + (more)) || XGFX_FAIL_MEMORY((builder)->error)))

static bool too_many(const xgfx_builder *builder, const char *what, int limit)
{
    return XGFX_FAIL(builder->error, XGFX_ERROR_LIMIT, "more %s than the limit of %d", what, limit);
}

void xgfx_builder_release(xgfx_builder *builder)
{
    for (size_t i = 0; i < builder->image_names.count; i++)
        free(builder->image_names.items[i]);
    void *const arrays[] = {
        builder->positions.items, builder->colors.items,      builder->uvs.items,      builder->normals.items,
        builder->corners.items,   builder->vertices.items,    builder->newest.items,   builder->triangles.items,
        builder->materials.items, builder->groups.items,      builder->polygons.items, builder->lines.items,
        builder->points.items,    builder->image_names.items,
    };
    for (size_t i = 0; i < XGFX_COUNT(arrays); i++)
        free(arrays[i]);
}

bool xgfx_builder_check_count(const xgfx_builder *builder, uint64_t count, const char *what, uint64_t least_size,
                              uint64_t bytes_left)
{
    if (count > XGFX_MAX_TRIANGLES)
        return XGFX_FAIL(builder->error, XGFX_ERROR_LIMIT,
                         "the header promises %" PRIu64 " %s, more than the limit of %d", count, what,
                         XGFX_MAX_TRIANGLES);
    if (count * least_size > bytes_left)
        return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT,
                         "the file is truncated: it is too short for the %" PRIu64 " %s that its header promises",
                         count, what);
    return true;
}

static bool is_usable(double value)
{
    return fabs(value) <= XGFX_MAX_COORDINATE;
}

bool xgfx_builder_add_position(xgfx_builder *builder, const double position[3])
{
    for (int axis = 0; axis < 3; axis++) {
        if (isnan(position[axis]))
            return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "a coordinate is not a number");
        if (!is_usable(position[axis]))
            return XGFX_FAIL(builder->error, XGFX_ERROR_LIMIT, "a coordinate is beyond the limit of %g",
                             XGFX_MAX_COORDINATE);
    }
    if (!MAKE_ROOM(builder, builder->positions, 1, XGFX_MAX_VERTICES, "vertices"))
        return false;
    /* Adding zero turns -0 into 0, so that equal positions have equal bytes. */
    builder->positions.items[builder->positions.count++] =
        (xgfx_point3){{position[0] + 0.0, position[1] + 0.0, position[2] + 0.0}};
    return true;
}

bool xgfx_builder_add_uv(xgfx_builder *builder, const double uv[2])
{
    if (!MAKE_ROOM(builder, builder->uvs, 1, XGFX_MAX_VERTICES, "texture coordinates"))
        return false;
    builder->uvs.items[builder->uvs.count++] =
        (xgfx_vec2){is_usable(uv[0]) ? (float)uv[0] : 0, is_usable(uv[1]) ? (float)uv[1] : 0};
    return true;
}

bool xgfx_builder_add_normal(xgfx_builder *builder, const double normal[3])
{
    if (!MAKE_ROOM(builder, builder->normals, 1, XGFX_MAX_VERTICES, "normals"))
        return false;
    const double length = sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    xgfx_vec3 unit = {0, 0, 0};
    if (length > 1 / XGFX_MAX_COORDINATE && is_usable(length))
        unit = (xgfx_vec3){(float)(normal[0] / length), (float)(normal[1] / length), (float)(normal[2] / length)};
    builder->normals.items[builder->normals.count++] = unit;
    return true;
}

/* What was taken for 0 to 1 was 0 to 255: a channel that became 255 meant 1. */
static xgfx_pixel rescale(xgfx_pixel pixel)
{
    return (pixel & 0xff000000U) | (pixel >> 7 & 0x010101U);
}

static xgfx_pixel to_pixel(xgfx_builder *builder, const double color[3])
{
    if (!builder->colors_to_255 && (color[0] >= 2 || color[1] >= 2 || color[2] >= 2)) {
        builder->colors_to_255 = true;
        for (size_t i = 0; i < builder->colors.count; i++)
            builder->colors.items[i] = rescale(builder->colors.items[i]);
        for (size_t i = 0; i < builder->vertices.count; i++)
            builder->vertices.items[i].corner.color = rescale(builder->vertices.items[i].corner.color);
    }
    float channels[3];
    for (int i = 0; i < 3; i++)
        channels[i] = is_usable(color[i]) ? (float)(builder->colors_to_255 ? color[i] / 255 : color[i]) : 0;
    return xgfx_pixel_from_rgb((xgfx_rgb){channels[0], channels[1], channels[2]});
}

bool xgfx_builder_color_last_position(xgfx_builder *builder, const double color[3])
{
    const xgfx_pixel pixel = to_pixel(builder, color);
    if (!XGFX_RESERVE_BULK(builder->colors.items, builder->colors.capacity, builder->positions.count))
        return XGFX_FAIL_MEMORY(builder->error);
    while (builder->colors.count + 1 < builder->positions.count)
        builder->colors.items[builder->colors.count++] = 0;
    builder->colors.items[builder->colors.count++] = pixel;
    return true;
}

void xgfx_builder_color_corners(xgfx_builder *builder, const double color[3])
{
    const xgfx_pixel pixel = to_pixel(builder, color);
    for (size_t i = 0; i < builder->corners.count; i++)
        builder->corners.items[i].color = pixel;
}

bool xgfx_builder_add_corner(xgfx_builder *builder, xgfx_corner corner)
{
    if (!MAKE_ROOM(builder, builder->corners, 1, XGFX_MAX_CORNERS, "corners in one element"))
        return false;
    builder->corners.items[builder->corners.count++] = corner;
    return true;
}

/* Finds or makes the vertex for one of the element's corners. */
static bool find_vertex(xgfx_builder *builder, size_t index, uint32_t *vertex)
{
    const xgfx_corner *corner = &builder->corners.items[index];
    if (!XGFX_RESERVE_BULK(builder->newest.items, builder->newest.capacity, (size_t)corner->position + 1))
        return XGFX_FAIL_MEMORY(builder->error);
    while (builder->newest.count <= corner->position)
        builder->newest.items[builder->newest.count++] = 0;

    uint32_t *newest = &builder->newest.items[corner->position];
    for (uint32_t link = *newest, i = 0; link && i < LONGEST_SEARCH;
         link = builder->vertices.items[*vertex].older, i++) {
        *vertex = link - 1;
        if (memcmp(&builder->vertices.items[*vertex].corner, corner, sizeof *corner) == 0)
            return true;
    }
    if (!MAKE_ROOM(builder, builder->vertices, 1, XGFX_MAX_VERTICES, "vertices"))
        return false;
    *vertex = (uint32_t)builder->vertices.count++;
    builder->vertices.items[*vertex] = (xgfx_builder_vertex){*corner, *newest};
    *newest = *vertex + 1;
    return true;
}

/* Gives the triangles from `first` on the current material and group. */
static bool label_triangles(xgfx_builder *builder, size_t first)
{
    const size_t end = builder->triangles.count;
    if (builder->material != 0 || builder->materials.count > 0) {
        if (!XGFX_RESERVE_BULK(builder->materials.items, builder->materials.capacity, end))
            return XGFX_FAIL_MEMORY(builder->error);
        for (size_t i = builder->materials.count; i < end; i++)
            builder->materials.items[builder->materials.count++] = i < first ? 0 : builder->material;
    }
    if (builder->group != 0 || builder->groups.count > 0) {
        if (!XGFX_RESERVE_BULK(builder->groups.items, builder->groups.capacity, end))
            return XGFX_FAIL_MEMORY(builder->error);
        for (size_t i = builder->groups.count; i < end; i++)
            builder->groups.items[builder->groups.count++] = i < first ? 0 : builder->group;
    }
    return true;
}

bool xgfx_builder_end_face(xgfx_builder *builder)
{
    const size_t count = builder->corners.count, first = builder->triangles.count;
    builder->corners.count = 0;
    if (count < 3) {
        builder->short_faces++;
        return true;
    }
    xgfx_triangle fan;
    if (!MAKE_ROOM(builder, builder->triangles, count - 2, XGFX_MAX_TRIANGLES, "triangles") ||
        !find_vertex(builder, 0, &fan.corners[0]) || !find_vertex(builder, 1, &fan.corners[2]))
        return false;
    for (size_t i = 2; i < count; i++) {
        fan.corners[1] = fan.corners[2];
        if (!find_vertex(builder, i, &fan.corners[2]))
            return false;
        builder->triangles.items[builder->triangles.count++] = fan;
    }
    if (count > 3) {
        if (!MAKE_ROOM(builder, builder->polygons, 1, XGFX_MAX_TRIANGLES, "polygons"))
            return false;
        builder->polygons.items[builder->polygons.count++] = (xgfx_builder_polygon){(uint32_t)first, (uint32_t)count};
    }
    return label_triangles(builder, first);
}

bool xgfx_builder_end_line(xgfx_builder *builder)
{
    for (size_t i = 1; i < builder->corners.count; i++) {
        xgfx_line line;
        if (!MAKE_ROOM(builder, builder->lines, 1, XGFX_MAX_TRIANGLES, "lines") ||
            !find_vertex(builder, i - 1, &line.ends[0]) || !find_vertex(builder, i, &line.ends[1]))
            return false;
        builder->lines.items[builder->lines.count++] = line;
    }
    builder->corners.count = 0;
    return true;
}

bool xgfx_builder_end_points(xgfx_builder *builder)
{
    for (size_t i = 0; i < builder->corners.count; i++)
        if (!MAKE_ROOM(builder, builder->points, 1, XGFX_MAX_TRIANGLES, "points") ||
            !find_vertex(builder, i, &builder->points.items[builder->points.count++]))
            return false;
    builder->corners.count = 0;
    return true;
}

bool xgfx_builder_end_element(xgfx_builder *builder)
{
    if (builder->corners.count == 1)
        return xgfx_builder_end_points(builder);
    return builder->corners.count == 2 ? xgfx_builder_end_line(builder) : xgfx_builder_end_face(builder);
}
