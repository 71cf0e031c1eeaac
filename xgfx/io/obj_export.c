#include "xgfx/io/obj_export.h"

#include <float.h>

#include "xgfx/base/number.h"
#include "xgfx/base/output.h"

struct placed_mesh {
    const xgfx_mesh *mesh;
    const double *origin;
};

static void write_floats(FILE *file, const float *values, int count)
{
    char text[XGFX_NUMBER_SIZE];
    for (int i = 0; i < count; i++)
        fprintf(file, " %s", xgfx_format_float(text, values[i] + 0.0F)); /* -0 becomes 0 */
}

/* Far from zero a coordinate needs the digits of a double. */
static void write_coordinate(FILE *file, float value, double origin)
{
    char text[XGFX_NUMBER_SIZE];
    if (origin == 0)
        write_floats(file, &value, 1);
    else
        fprintf(file, " %s", xgfx_format_number(text, origin + value, DBL_DIG));
}

static void write_vertex(FILE *file, const xgfx_mesh *mesh, size_t index, const double origin[3])
{
    fputs("v", file);
    write_coordinate(file, mesh->positions[index].x, origin[0]);
    write_coordinate(file, mesh->positions[index].y, origin[1]);
    write_coordinate(file, mesh->positions[index].z, origin[2]);
    if (mesh->colors) {
        const xgfx_rgb color = xgfx_rgb_from_pixel(mesh->colors[index]);
        write_floats(file, (const float[]){color.red, color.green, color.blue}, 3);
    }
    if (mesh->uvs) {
        fputs("\nvt", file);
        write_floats(file, (const float[]){mesh->uvs[index].x, mesh->uvs[index].y}, 2);
    }
    if (mesh->normals) {
        const xgfx_vec3 normal = mesh->normals[index];
        fputs("\nvn", file);
        write_floats(file, (const float[]){normal.x, normal.y, normal.z}, 3);
    }
    fputc('\n', file);
}

static void write_face(FILE *file, const xgfx_mesh *mesh, const xgfx_triangle *triangle)
{
    fputc('f', file);
    for (int i = 0; i < 3; i++) {
        const uint32_t index = triangle->corners[i] + 1;
        fprintf(file, " %u", index);
        if (mesh->uvs)
            fprintf(file, "/%u", index);
        if (mesh->normals)
            fprintf(file, "%s%u", mesh->uvs ? "/" : "//", index);
    }
    fputc('\n', file);
}

static bool write_obj(FILE *file, const void *content, xgfx_error *error)
{
    (void)error;
    const struct placed_mesh *placed = content;
    const xgfx_mesh *mesh = placed->mesh;
    for (size_t i = 0; i < mesh->vertex_count; i++)
        write_vertex(file, mesh, i, placed->origin);
    for (size_t i = 0; i < mesh->triangle_count; i++)
        write_face(file, mesh, &mesh->triangles[i]);
    for (size_t i = 0; i < mesh->line_count; i++)
        fprintf(file, "l %u %u\n", mesh->lines[i].ends[0] + 1, mesh->lines[i].ends[1] + 1);
    for (size_t i = 0; i < mesh->point_count; i++)
        fprintf(file, "p %u\n", mesh->points[i] + 1);
    return true;
}

bool xgfx_mesh_save_obj(const xgfx_mesh *mesh, const double origin[3], const char *path, xgfx_error *error)
{
    return xgfx_write_file(path, write_obj, &(struct placed_mesh){mesh, origin}, error);
}
