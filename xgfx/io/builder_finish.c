/* From the builder's lists to the mesh. Each list is freed as soon as it has served, to keep the peak low. */
#include "xgfx/geometry/triangulate.h"
#include "xgfx/io/builder.h"

/* A model that lies this many times its own size from the origin would lose four bits of each float. */
enum { FAR_AWAY = 16 };

enum { PROGRESS_STEP = 65536 }; /* triangles between chances to cancel */

#define HAND_OVER(list, array) ((array) = (list).items, (list).items = NULL)

static const xgfx_point3 *position_of(const xgfx_builder *builder, size_t vertex)
{
    return &builder->positions.items[builder->vertices.items[vertex].corner.position];
}

static bool add_point_cloud(xgfx_builder *builder)
{
    const size_t count = builder->positions.count;
    if (builder->normals.count != count) /* only one for each position can be matched to them */
        XGFX_LIST_RELEASE(builder->normals);
    if (builder->uvs.count != count)
        XGFX_LIST_RELEASE(builder->uvs);
    for (uint32_t i = 0; i < count; i++)
        if (!xgfx_builder_add_corner(builder, xgfx_whole_corner(i)) || !xgfx_builder_end_points(builder))
            return false;
    return true;
}

static bool triangulate_polygon(xgfx_builder *builder, xgfx_builder_polygon polygon, uint32_t *vertices,
                                xgfx_point3 *points)
{
    xgfx_triangle *fan = &builder->triangles.items[polygon.first_triangle];
    for (uint32_t i = 0; i < polygon.corner_count; i++) {
        vertices[i] = i < 2 ? fan[0].corners[i] : fan[i - 2].corners[2];
        points[i] = *position_of(builder, vertices[i]);
    }
    if (!xgfx_triangulate(points, polygon.corner_count, fan))
        return XGFX_FAIL_MEMORY(builder->error);
    for (uint32_t i = 0; i + 2 < polygon.corner_count; i++)
        for (int corner = 0; corner < 3; corner++)
            fan[i].corners[corner] = vertices[fan[i].corners[corner]];
    return true;
}

static bool triangulate_polygons(xgfx_builder *builder)
{
    const size_t most = builder->corners.capacity + 1; /* every polygon has been in there */
    uint32_t *vertices = xgfx_bulk_allocate(most, sizeof *vertices);
    xgfx_point3 *points = xgfx_bulk_allocate(most, sizeof *points);
    bool done = (vertices && points) || XGFX_FAIL_MEMORY(builder->error);
    for (size_t i = 0, next_check = 0; done && i < builder->polygons.count; i++) {
        const xgfx_builder_polygon polygon = builder->polygons.items[i];
        if (polygon.first_triangle >= next_check) {
            next_check = polygon.first_triangle + PROGRESS_STEP;
            done = xgfx_monitor_progress(builder->input->monitor, 1, builder->error);
        }
        done = done && triangulate_polygon(builder, polygon, vertices, points);
    }
    free(vertices);
    free(points);
    XGFX_LIST_RELEASE(builder->polygons);
    return done;
}

/* The origin is a multiple of a power of two near the model's size, so subtracting it rounds nothing. */
static void choose_origin(const xgfx_builder *builder, double origin[3])
{
    xgfx_point3 low = *position_of(builder, 0), high = low;
    for (size_t i = 1; i < builder->vertices.count; i++) {
        const double *at = position_of(builder, i)->at;
        for (int axis = 0; axis < 3; axis++) {
            low.at[axis] = at[axis] < low.at[axis] ? at[axis] : low.at[axis];
            high.at[axis] = at[axis] > high.at[axis] ? at[axis] : high.at[axis];
        }
    }
    double size = 0, distance = 0;
    for (int axis = 0; axis < 3; axis++) {
        size = fmax(size, high.at[axis] - low.at[axis]);
        distance = fmax(distance, fabs(low.at[axis] + high.at[axis]) / 2);
    }
    if (!isnormal((float)size) || distance < FAR_AWAY * size)
        return;
    const double step = ldexp(1, ilogb(size));
    for (int axis = 0; axis < 3; axis++)
        origin[axis] = round((low.at[axis] + high.at[axis]) / 2 / step) * step + 0.0;
}

static bool gather_positions(xgfx_builder *builder, xgfx_mesh *mesh)
{
    const double *origin = builder->model->origin;
    mesh->positions = xgfx_bulk_allocate(mesh->vertex_count, sizeof *mesh->positions);
    for (size_t i = 0; mesh->positions && i < mesh->vertex_count; i++) {
        const double *at = position_of(builder, i)->at;
        mesh->positions[i] =
            (xgfx_vec3){(float)(at[0] - origin[0]), (float)(at[1] - origin[1]), (float)(at[2] - origin[2])};
    }
    XGFX_LIST_RELEASE(builder->positions);
    return mesh->positions != NULL;
}

/* This array and the next two are made when the first vertex turns out to need them. */
static bool gather_uvs(xgfx_builder *builder, xgfx_mesh *mesh)
{
    for (size_t i = 0; builder->uvs.count > 0 && i < mesh->vertex_count; i++) {
        const uint32_t index = builder->vertices.items[i].corner.uv;
        if (index >= builder->uvs.count)
            continue;
        if (!mesh->uvs)
            mesh->uvs = xgfx_bulk_allocate(mesh->vertex_count, sizeof *mesh->uvs);
        if (!mesh->uvs)
            return false;
        mesh->uvs[i] = builder->uvs.items[index];
    }
    XGFX_LIST_RELEASE(builder->uvs);
    return true;
}

static bool gather_normals(xgfx_builder *builder, xgfx_mesh *mesh)
{
    for (size_t i = 0; builder->normals.count > 0 && i < mesh->vertex_count; i++) {
        const uint32_t index = builder->vertices.items[i].corner.normal;
        if (index >= builder->normals.count)
            continue;
        if (!mesh->normals)
            mesh->normals = xgfx_bulk_allocate(mesh->vertex_count, sizeof *mesh->normals);
        if (!mesh->normals)
            return false;
        mesh->normals[i] = builder->normals.items[index];
    }
    XGFX_LIST_RELEASE(builder->normals);
    return true;
}

static bool gather_colors(xgfx_builder *builder, xgfx_mesh *mesh)
{
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        const xgfx_corner *corner = &builder->vertices.items[i].corner;
        xgfx_pixel color = corner->color;
        if (!color && corner->position < builder->colors.count)
            color = builder->colors.items[corner->position];
        if (!color)
            continue;
        if (!mesh->colors) {
            mesh->colors = xgfx_bulk_allocate(mesh->vertex_count, sizeof *mesh->colors);
            if (!mesh->colors)
                return false;
            memset(mesh->colors, 0xff, mesh->vertex_count * sizeof *mesh->colors); /* white */
        }
        mesh->colors[i] = color;
    }
    XGFX_LIST_RELEASE(builder->colors);
    return true;
}

bool xgfx_builder_finish(xgfx_builder *builder)
{
    if (builder->positions.count == 0)
        return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "there are no vertices in this file");
    if (builder->short_faces > 0)
        xgfx_monitor_warn(builder->input->monitor, "%s: faces with fewer than three corners are left out: %zu",
                          builder->input->path, builder->short_faces);
    if (builder->vertices.count == 0 && !add_point_cloud(builder))
        return false;
    XGFX_LIST_RELEASE(builder->newest);
    free(builder->welds.slots);
    builder->welds = (xgfx_distinct){0};
    if (!triangulate_polygons(builder))
        return false;

    xgfx_mesh *mesh = &builder->model->mesh;
    *mesh = (xgfx_mesh){.vertex_count = builder->vertices.count,
                        .triangle_count = builder->triangles.count,
                        .line_count = builder->lines.count,
                        .point_count = builder->points.count};
    HAND_OVER(builder->triangles, mesh->triangles);
    HAND_OVER(builder->lines, mesh->lines);
    HAND_OVER(builder->points, mesh->points);
    if (builder->model->material_count > 0)
        HAND_OVER(builder->materials, mesh->materials);
    choose_origin(builder, builder->model->origin);
    if (!gather_positions(builder, mesh) || !gather_uvs(builder, mesh) || !gather_normals(builder, mesh) ||
        !gather_colors(builder, mesh))
        return XGFX_FAIL_MEMORY(builder->error);
    XGFX_LIST_RELEASE(builder->vertices);
    return true;
}
