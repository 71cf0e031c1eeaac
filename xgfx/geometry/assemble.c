#include "xgfx/geometry/assemble.h"

#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/color/rgb.h"
#include "xgfx/math/affine.h"
#include "xgfx/math/plane.h"

/* The array with `room` items, if it is wanted; as it was, if memory ran out. */
static void *resized(xgfx_assembly *assembly, void *items, bool wanted, size_t room, size_t size)
{
    void *grown = wanted ? realloc(items, room * size) : NULL;
    assembly->failed |= wanted && !grown;
    return grown ? grown : items;
}

uint32_t xgfx_assembly_vertex(xgfx_assembly *assembly, xgfx_vertex vertex)
{
    xgfx_mesh *mesh = &assembly->mesh;
    const size_t index = mesh->vertex_count;
    if (index == assembly->vertex_room) {
        const size_t room = assembly->vertex_room = 2 * index + 256;
        mesh->positions = resized(assembly, mesh->positions, true, room, sizeof *mesh->positions);
        mesh->normals = resized(assembly, mesh->normals, assembly->has_normals, room, sizeof *mesh->normals);
        mesh->uvs = resized(assembly, mesh->uvs, assembly->has_uvs, room, sizeof *mesh->uvs);
        mesh->colors = resized(assembly, mesh->colors, assembly->has_colors, room, sizeof *mesh->colors);
    }
    if (assembly->failed)
        return 0;
    mesh->positions[index] = vertex.position;
    if (mesh->normals)
        mesh->normals[index] = vertex.normal;
    if (mesh->uvs)
        mesh->uvs[index] = vertex.uv;
    if (mesh->colors)
        mesh->colors[index] = vertex.color;
    return (uint32_t)mesh->vertex_count++;
}

static bool coincide(const xgfx_mesh *mesh, uint32_t first, uint32_t second)
{
    const xgfx_vec3 a = mesh->positions[first], b = mesh->positions[second];
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static void add_triangle(xgfx_assembly *assembly, uint32_t a, uint32_t b, uint32_t c, uint16_t material)
{
    xgfx_mesh *mesh = &assembly->mesh;
    if (mesh->triangle_count == assembly->triangle_room) {
        const size_t room = assembly->triangle_room = 2 * mesh->triangle_count + 256;
        mesh->triangles = resized(assembly, mesh->triangles, true, room, sizeof *mesh->triangles);
        mesh->materials = resized(assembly, mesh->materials, assembly->has_materials, room, sizeof *mesh->materials);
    }
    if (assembly->failed || coincide(mesh, a, b) || coincide(mesh, b, c) || coincide(mesh, c, a))
        return;
    if (mesh->materials)
        mesh->materials[mesh->triangle_count] = material;
    mesh->triangles[mesh->triangle_count++] = (xgfx_triangle){{a, b, c}};
}

void xgfx_assembly_face(xgfx_assembly *assembly, const uint32_t *corners, int count, uint16_t material)
{
    xgfx_mesh *mesh = &assembly->mesh;
    if (count == 1 && !assembly->failed) {
        assembly->failed = !XGFX_RESERVE(mesh->points, assembly->point_room, mesh->point_count + 1);
        if (!assembly->failed)
            mesh->points[mesh->point_count++] = corners[0];
    } else if (count == 2 && !assembly->failed) {
        assembly->failed = !XGFX_RESERVE(mesh->lines, assembly->line_room, mesh->line_count + 1);
        if (!assembly->failed)
            mesh->lines[mesh->line_count++] = (xgfx_line){{corners[0], corners[1]}};
    }
    for (int i = 2; i < count; i++)
        add_triangle(assembly, corners[0], corners[i - 1], corners[i], material);
}

static xgfx_vertex vertex_of(const xgfx_mesh *mesh, size_t index)
{
    return (xgfx_vertex){mesh->positions[index], mesh->normals ? mesh->normals[index] : (xgfx_vec3){0, 1, 0},
                         mesh->uvs ? mesh->uvs[index] : (xgfx_vec2){0, 0},
                         mesh->colors ? mesh->colors[index] : 0xffffffff};
}

static xgfx_assembly assembly_like(const xgfx_mesh *mesh)
{
    return (xgfx_assembly){.has_normals = mesh->normals != NULL,
                           .has_uvs = mesh->uvs != NULL,
                           .has_colors = mesh->colors != NULL,
                           .has_materials = mesh->materials != NULL};
}

void xgfx_assembly_add(xgfx_assembly *assembly, const xgfx_mesh *part, xgfx_mat4 transform, xgfx_pixel color)
{
    if (assembly->vertex_room == 0 && !assembly->failed) {
        *assembly = assembly_like(part);
        assembly->has_colors |= color != 0;
    }
    const xgfx_mat4 for_normals = xgfx_affine_for_normals(&transform);
    const uint32_t first = (uint32_t)assembly->mesh.vertex_count;
    for (size_t i = 0; i < part->vertex_count; i++) {
        xgfx_vertex vertex = vertex_of(part, i);
        vertex.position = xgfx_mat4_point(&transform, vertex.position);
        vertex.normal = xgfx_vec3_normalize(xgfx_mat4_direction(&for_normals, vertex.normal));
        vertex.color = color ? color : vertex.color;
        xgfx_assembly_vertex(assembly, vertex);
    }
    for (size_t i = 0; i < part->triangle_count; i++) {
        const uint32_t *at = part->triangles[i].corners;
        add_triangle(assembly, first + at[0], first + at[1], first + at[2], part->materials ? part->materials[i] : 0);
    }
}

bool xgfx_assembly_finish(xgfx_assembly *assembly, xgfx_mesh *mesh, xgfx_error *error)
{
    const bool failed = assembly->failed;
    if (failed)
        xgfx_mesh_release(&assembly->mesh);
    *mesh = assembly->mesh;
    *assembly = (xgfx_assembly){0};
    return !failed || XGFX_FAIL_MEMORY(error);
}

static double height_above(xgfx_vec4 plane, xgfx_vec3 p)
{
    return (double)plane.x * p.x + (double)plane.y * p.y + (double)plane.z * p.z + plane.w;
}

/* Always from the inside out, so that two faces get the same point on the edge that they share. */
static uint32_t add_crossing(xgfx_assembly *assembly, xgfx_vec4 plane, uint32_t inside, uint32_t outside)
{
    const xgfx_vertex a = vertex_of(&assembly->mesh, inside), b = vertex_of(&assembly->mesh, outside);
    const double height = height_above(plane, a.position);
    const float t = xgfx_clamp((float)(height / (height - height_above(plane, b.position))), 0, 1);
    const xgfx_vertex between = {
        xgfx_vec3_add_scaled(a.position, xgfx_vec3_subtract(b.position, a.position), t),
        xgfx_vec3_normalize(xgfx_vec3_add_scaled(xgfx_vec3_scale(a.normal, 1 - t), b.normal, t)),
        xgfx_vec2_mix(a.uv, b.uv, t),
        xgfx_pixel_from_rgb(xgfx_rgb_mix(xgfx_rgb_from_pixel(a.color), xgfx_rgb_from_pixel(b.color), t)),
    };
    return xgfx_assembly_vertex(assembly, between);
}

enum { MOST_CORNERS = 3 + 2 * XGFX_MAX_CUTS };

/* Sutherland and Hodgman's walk around a polygon. A line is not closed, and a point has no edge. */
static int cut_face(xgfx_assembly *assembly, xgfx_vec4 plane, uint32_t corners[MOST_CORNERS], int count, bool closed)
{
    uint32_t kept[MOST_CORNERS];
    int kept_count = 0;
    for (int i = 0; i < count && kept_count + 2 <= MOST_CORNERS; i++) {
        const uint32_t from = corners[i], to = corners[(i + 1) % count];
        const bool from_inside = height_above(plane, assembly->mesh.positions[from]) >= 0;
        if (from_inside)
            kept[kept_count++] = from;
        if ((closed || i + 1 < count) && from_inside != (height_above(plane, assembly->mesh.positions[to]) >= 0))
            kept[kept_count++] = add_crossing(assembly, plane, from_inside ? from : to, from_inside ? to : from);
    }
    memcpy(corners, kept, (size_t)kept_count * sizeof *kept);
    return kept_count;
}

struct cutter {
    xgfx_assembly assembly;
    const xgfx_vec4 *planes;
    uint8_t *outcodes; /* for each vertex, a bit for each plane that it is beyond */
};

static void add_rest(struct cutter *cutter, const uint32_t *face, int count, uint16_t material)
{
    uint32_t corners[MOST_CORNERS];
    unsigned any = 0, all = ~0U;
    for (int i = 0; i < count; i++) {
        corners[i] = face[i];
        any |= cutter->outcodes[face[i]];
        all &= cutter->outcodes[face[i]];
    }
    int left = all ? 0 : count;
    for (int i = 0; any >> i; i++)
        if (any >> i & 1)
            left = cut_face(&cutter->assembly, cutter->planes[i], corners, left, count == 3);
    if (left >= count)
        xgfx_assembly_face(&cutter->assembly, corners, left, material);
}

bool xgfx_mesh_cut(xgfx_mesh *rest, const xgfx_mesh *mesh, const xgfx_vec4 planes[XGFX_MAX_CUTS], xgfx_error *error)
{
    struct cutter cutter = {assembly_like(mesh), planes, calloc(mesh->vertex_count + 1, 1)};
    for (size_t i = 0; cutter.outcodes && i < mesh->vertex_count; i++) {
        xgfx_assembly_vertex(&cutter.assembly, vertex_of(mesh, i));
        for (int plane = 0; plane < XGFX_MAX_CUTS; plane++)
            if (!(height_above(planes[plane], mesh->positions[i]) >= 0))
                cutter.outcodes[i] |= (uint8_t)(1 << plane);
    }
    cutter.assembly.failed |= !cutter.outcodes;
    if (cutter.outcodes && !cutter.assembly.failed && cutter.assembly.mesh.positions) {
        for (size_t i = 0; i < mesh->triangle_count; i++)
            add_rest(&cutter, mesh->triangles[i].corners, 3, mesh->materials ? mesh->materials[i] : 0);
        for (size_t i = 0; i < mesh->line_count; i++)
            add_rest(&cutter, mesh->lines[i].ends, 2, 0);
        for (size_t i = 0; i < mesh->point_count; i++)
            add_rest(&cutter, &mesh->points[i], 1, 0);
    }
    free(cutter.outcodes);
    return xgfx_assembly_finish(&cutter.assembly, rest, error);
}
