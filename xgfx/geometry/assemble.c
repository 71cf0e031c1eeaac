#include "xgfx/geometry/assemble.h"

#include "xgfx/base/array.h"
#include "xgfx/math/affine.h"

/* The array with room for `capacity` items, if it is wanted; as it was, if memory ran out. */
static void *resized(xgfx_assembly *assembly, void *items, bool wanted, size_t capacity, size_t size)
{
    void *grown = wanted ? realloc(items, capacity * size) : NULL;
    assembly->failed |= wanted && !grown;
    return grown ? grown : items;
}

uint32_t xgfx_assembly_vertex(xgfx_assembly *assembly, xgfx_vertex vertex)
{
    xgfx_mesh *mesh = &assembly->mesh;
    const size_t index = mesh->vertex_count;
    if (index == assembly->vertex_capacity) {
        const size_t capacity = assembly->vertex_capacity = 2 * index + 256;
        mesh->positions = resized(assembly, mesh->positions, true, capacity, sizeof *mesh->positions);
        mesh->normals = resized(assembly, mesh->normals, assembly->has_normals, capacity, sizeof *mesh->normals);
        mesh->uvs = resized(assembly, mesh->uvs, assembly->has_uvs, capacity, sizeof *mesh->uvs);
        mesh->colors = resized(assembly, mesh->colors, assembly->has_colors, capacity, sizeof *mesh->colors);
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
    if (mesh->triangle_count == assembly->triangle_capacity) {
        const size_t capacity = assembly->triangle_capacity = 2 * mesh->triangle_count + 256;
        mesh->triangles = resized(assembly, mesh->triangles, true, capacity, sizeof *mesh->triangles);
        mesh->materials =
            resized(assembly, mesh->materials, assembly->has_materials, capacity, sizeof *mesh->materials);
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
    assembly->failed |= !XGFX_RESERVE(mesh->points, assembly->point_capacity, mesh->point_count + (count == 1)) ||
                        !XGFX_RESERVE(mesh->lines, assembly->line_capacity, mesh->line_count + (count == 2));
    if (assembly->failed)
        return;
    if (count == 1)
        mesh->points[mesh->point_count++] = corners[0];
    if (count == 2)
        mesh->lines[mesh->line_count++] = (xgfx_line){{corners[0], corners[1]}};
    for (int i = 2; i < count; i++)
        add_triangle(assembly, corners[0], corners[i - 1], corners[i], material);
}

xgfx_vertex xgfx_mesh_vertex(const xgfx_mesh *mesh, size_t index)
{
    return (xgfx_vertex){mesh->positions[index], mesh->normals ? mesh->normals[index] : (xgfx_vec3){0, 1, 0},
                         mesh->uvs ? mesh->uvs[index] : (xgfx_vec2){0, 0},
                         mesh->colors ? mesh->colors[index] : 0xffffffff};
}

xgfx_assembly xgfx_assembly_like(const xgfx_mesh *mesh)
{
    return (xgfx_assembly){.has_normals = mesh->normals != NULL,
                           .has_uvs = mesh->uvs != NULL,
                           .has_colors = mesh->colors != NULL,
                           .has_materials = mesh->materials != NULL};
}

void xgfx_assembly_add(xgfx_assembly *assembly, const xgfx_mesh *part, xgfx_mat4 transform, xgfx_pixel color)
{
    if (assembly->vertex_capacity == 0 && !assembly->failed) {
        *assembly = xgfx_assembly_like(part);
        assembly->has_colors |= color != 0;
    }
    const xgfx_mat4 for_normals = xgfx_affine_for_normals(&transform);
    const uint32_t first = (uint32_t)assembly->mesh.vertex_count;
    for (size_t i = 0; i < part->vertex_count; i++) {
        xgfx_vertex vertex = xgfx_mesh_vertex(part, i);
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
