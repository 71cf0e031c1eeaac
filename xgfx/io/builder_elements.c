/* Collecting faces, lines and points. Corners that agree in everything share a vertex. */
#include "xgfx/base/limits.h"
#include "xgfx/io/builder.h"

/* The tip of a cone can have a vertex for each face. Searching only the newest keeps that linear, and at worst makes a
 * vertex twice. */
enum { LONGEST_SEARCH = 16 };

bool xgfx_builder_add_corner(xgfx_builder *builder, xgfx_corner corner)
{
    if (!XGFX_BUILDER_ROOM(builder, builder->corners, 1, XGFX_MAX_CORNERS, "corners in one element"))
        return false;
    builder->corners.items[builder->corners.count++] = corner;
    return true;
}

bool xgfx_builder_add_welded_corner(xgfx_builder *builder, const double position[3])
{
    if (!xgfx_builder_add_position(builder, position))
        return false;
    const size_t last = builder->positions.count - 1;
    const uint32_t index = xgfx_distinct_add(&builder->welds, builder->positions.items, sizeof(xgfx_point3), last);
    if (index == XGFX_NO_INDEX)
        return XGFX_FAIL_MEMORY(builder->error);
    if (index != last)
        builder->positions.count--;
    return xgfx_builder_add_corner(builder, xgfx_whole_corner(index));
}

/* The index of `uv` if the newest vertex at the position has it, or else XGFX_NO_INDEX. */
static uint32_t find_uv(const xgfx_builder *builder, uint32_t position, xgfx_vec2 uv)
{
    const uint32_t newest = position < builder->newest.count ? builder->newest.items[position] : 0;
    const uint32_t index = newest ? builder->vertices.items[newest - 1].corner.uv : XGFX_NO_INDEX;
    if (index >= builder->uvs.count)
        return XGFX_NO_INDEX;
    return builder->uvs.items[index].x == uv.x && builder->uvs.items[index].y == uv.y ? index : XGFX_NO_INDEX;
}

/* Those that a neighbour has already are dropped from the list, so that the two faces can share a vertex. */
void xgfx_builder_attach_uvs(xgfx_builder *builder, size_t first)
{
    const size_t given = builder->uvs.count - first;
    builder->uvs.count = first;
    for (size_t i = 0; i < given && i < builder->corners.count; i++) {
        xgfx_corner *corner = &builder->corners.items[i];
        const xgfx_vec2 uv = builder->uvs.items[first + i];
        corner->uv = find_uv(builder, corner->position, uv);
        if (corner->uv == XGFX_NO_INDEX) {
            corner->uv = (uint32_t)builder->uvs.count++;
            builder->uvs.items[corner->uv] = uv;
        }
    }
}

/* Finds or makes the vertex for one of the element's corners. */
static bool find_vertex(xgfx_builder *builder, size_t index, uint32_t *vertex)
{
    const xgfx_corner *corner = &builder->corners.items[index];
    if (!XGFX_LIST_RESERVE(builder->newest, (size_t)corner->position + 1))
        return XGFX_FAIL_MEMORY(builder->error);
    while (builder->newest.count <= corner->position)
        builder->newest.items[builder->newest.count++] = 0;

    uint32_t *newest = &builder->newest.items[corner->position], link = *newest;
    for (int i = 0; link && i < LONGEST_SEARCH; i++) {
        const xgfx_builder_vertex *known = &builder->vertices.items[link - 1];
        if (memcmp(&known->corner, corner, sizeof *corner) == 0) {
            *vertex = link - 1;
            return true;
        }
        link = known->older;
    }
    if (!XGFX_BUILDER_ROOM(builder, builder->vertices, 1, XGFX_MAX_VERTICES, "vertices"))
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
        if (!XGFX_LIST_RESERVE(builder->materials, end))
            return XGFX_FAIL_MEMORY(builder->error);
        for (size_t i = builder->materials.count; i < end; i++)
            builder->materials.items[builder->materials.count++] = i < first ? 0 : builder->material;
    }
    if (builder->group != 0 || builder->groups.count > 0) {
        if (!XGFX_LIST_RESERVE(builder->groups, end))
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
    if (!XGFX_BUILDER_ROOM(builder, builder->triangles, count - 2, XGFX_MAX_TRIANGLES, "triangles") ||
        !find_vertex(builder, 0, &fan.corners[0]) || !find_vertex(builder, 1, &fan.corners[2]))
        return false;
    for (size_t i = 2; i < count; i++) {
        fan.corners[1] = fan.corners[2];
        if (!find_vertex(builder, i, &fan.corners[2]))
            return false;
        builder->triangles.items[builder->triangles.count++] = fan;
    }
    const xgfx_builder_polygon polygon = {(uint32_t)first, (uint32_t)count};
    if (count > 3 && !XGFX_LIST_APPEND(builder->polygons, polygon))
        return XGFX_FAIL_MEMORY(builder->error);
    return label_triangles(builder, first);
}

bool xgfx_builder_end_line(xgfx_builder *builder)
{
    for (size_t i = 1; i < builder->corners.count; i++) {
        xgfx_line line;
        if (!XGFX_BUILDER_ROOM(builder, builder->lines, 1, XGFX_MAX_TRIANGLES, "lines") ||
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
        if (!XGFX_BUILDER_ROOM(builder, builder->points, 1, XGFX_MAX_TRIANGLES, "points") ||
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
