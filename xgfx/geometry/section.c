#include "xgfx/geometry/section.h"

#include <string.h>

#include "xgfx/base/memory.h"
#include "xgfx/color/rgb.h"
#include "xgfx/geometry/assemble.h"
#include "xgfx/math/plane.h"

static double height_above(xgfx_vec4 plane, xgfx_vec3 p)
{
    return (double)plane.x * p.x + (double)plane.y * p.y + (double)plane.z * p.z + plane.w;
}

static bool is_inside(xgfx_vec4 plane, xgfx_vec3 p)
{
    return height_above(plane, p) >= 0;
}

/* Always from the inside out, so that two faces get the same point on the edge that they share. */
static uint32_t add_crossing(xgfx_assembly *assembly, xgfx_vec4 plane, uint32_t inside, uint32_t outside)
{
    const xgfx_vertex a = xgfx_mesh_vertex(&assembly->mesh, inside), b = xgfx_mesh_vertex(&assembly->mesh, outside);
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
        const bool from_inside = is_inside(plane, assembly->mesh.positions[from]);
        if (from_inside)
            kept[kept_count++] = from;
        if ((closed || i + 1 < count) && from_inside != is_inside(plane, assembly->mesh.positions[to]))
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

/* Only the planes that some corner is beyond can cut the face. */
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
    *rest = (xgfx_mesh){0};
    struct cutter cutter = {xgfx_assembly_like(mesh), planes, xgfx_allocate(mesh->vertex_count, 1, error)};
    if (!cutter.outcodes)
        return false;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        xgfx_assembly_vertex(&cutter.assembly, xgfx_mesh_vertex(mesh, i));
        for (int plane = 0; plane < XGFX_MAX_CUTS; plane++)
            if (!is_inside(planes[plane], mesh->positions[i]))
                cutter.outcodes[i] |= (uint8_t)(1 << plane);
    }
    if (!cutter.assembly.failed) {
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
