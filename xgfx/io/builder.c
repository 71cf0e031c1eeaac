/* Collecting positions, texture coordinates, normals and colours. */
#include "xgfx/io/builder.h"

#include <inttypes.h>

#include "xgfx/base/limits.h"

void xgfx_builder_too_many(const xgfx_builder *builder, const char *what, int limit)
{
    xgfx_error_set(builder->error, XGFX_ERROR_LIMIT, "more %s than the limit of %d", what, limit);
}

void xgfx_builder_release(xgfx_builder *builder)
{
    for (size_t i = 0; i < builder->image_names.count; i++)
        free(builder->image_names.items[i]);
    void *const arrays[] = {
        builder->positions.items, builder->colors.items,      builder->uvs.items,      builder->normals.items,
        builder->corners.items,   builder->vertices.items,    builder->newest.items,   builder->triangles.items,
        builder->materials.items, builder->groups.items,      builder->polygons.items, builder->lines.items,
        builder->points.items,    builder->image_names.items, builder->welds.slots,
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
    if (!XGFX_BUILDER_ROOM(builder, builder->positions, 1, XGFX_MAX_VERTICES, "vertices"))
        return false;
    /* Adding zero turns -0 into 0, so that equal positions have equal bytes. */
    builder->positions.items[builder->positions.count++] =
        (xgfx_point3){{position[0] + 0.0, position[1] + 0.0, position[2] + 0.0}};
    return true;
}

bool xgfx_builder_add_uv(xgfx_builder *builder, const double uv[2])
{
    if (!XGFX_BUILDER_ROOM(builder, builder->uvs, 1, XGFX_MAX_VERTICES, "texture coordinates"))
        return false;
    builder->uvs.items[builder->uvs.count++] =
        (xgfx_vec2){is_usable(uv[0]) ? (float)uv[0] : 0, is_usable(uv[1]) ? (float)uv[1] : 0};
    return true;
}

bool xgfx_builder_add_normal(xgfx_builder *builder, const double normal[3])
{
    if (!XGFX_BUILDER_ROOM(builder, builder->normals, 1, XGFX_MAX_VERTICES, "normals"))
        return false;
    const xgfx_point3 given = {{normal[0], normal[1], normal[2]}};
    const double length = xgfx_point3_length(given);
    const bool has_direction = length > 1 / XGFX_MAX_COORDINATE && is_usable(length);
    builder->normals.items[builder->normals.count++] =
        has_direction ? xgfx_point3_unit(given, length) : (xgfx_vec3){0, 0, 0};
    return true;
}

static bool runs_to_255(const double color[3])
{
    return color[0] >= 2 || color[1] >= 2 || color[2] >= 2;
}

/* What was taken for 0 to 1 was 0 to 255: a channel that became 255 meant 1. */
static xgfx_pixel rescale(xgfx_pixel pixel)
{
    return (pixel & 0xff000000U) | (pixel >> 7 & 0x010101U);
}

static xgfx_pixel to_pixel(const double color[3], bool to_255)
{
    float channels[3];
    for (int i = 0; i < 3; i++)
        channels[i] = is_usable(color[i]) ? (float)(to_255 ? color[i] / 255 : color[i]) : 0;
    return xgfx_pixel_from_rgb((xgfx_rgb){channels[0], channels[1], channels[2]});
}

bool xgfx_builder_color_last_position(xgfx_builder *builder, const double color[3])
{
    if (!builder->position_colors_to_255 && runs_to_255(color)) {
        builder->position_colors_to_255 = true;
        for (size_t i = 0; i < builder->colors.count; i++)
            builder->colors.items[i] = rescale(builder->colors.items[i]);
    }
    if (!XGFX_LIST_RESERVE(builder->colors, builder->positions.count))
        return XGFX_FAIL_MEMORY(builder->error);
    while (builder->colors.count + 1 < builder->positions.count)
        builder->colors.items[builder->colors.count++] = 0;
    builder->colors.items[builder->colors.count++] = to_pixel(color, builder->position_colors_to_255);
    return true;
}

void xgfx_builder_color_corners(xgfx_builder *builder, const double color[3])
{
    if (!builder->corner_colors_to_255 && runs_to_255(color)) {
        builder->corner_colors_to_255 = true;
        for (size_t i = 0; i < builder->vertices.count; i++)
            builder->vertices.items[i].corner.color = rescale(builder->vertices.items[i].corner.color);
    }
    const xgfx_pixel pixel = to_pixel(color, builder->corner_colors_to_255);
    for (size_t i = 0; i < builder->corners.count; i++)
        builder->corners.items[i].color = pixel;
}
