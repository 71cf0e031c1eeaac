#include "xgfx/io/surface_file.h"

#include <stdlib.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/number.h"
#include "xgfx/base/output.h"
#include "xgfx/base/scanner.h"

enum { NET = 16 };

struct reader {
    xgfx_scanner scanner;
    xgfx_error *error;
    size_t patch_count, point_count;
    uint32_t *indices;
    xgfx_vec3 *points;
};

/* Exactly `count` numbers. A comma parts them here, so it cannot be a decimal one. */
static bool read_line(xgfx_scanner *scanner, double *values, int count, const char *wanted)
{
    if (!xgfx_scanner_need_line(scanner))
        return false;
    for (char *comma = strchr(scanner->at, ','); comma; comma = strchr(comma, ','))
        *comma = ' ';
    xgfx_scanner_move(scanner, scanner->at);
    if (xgfx_scan_numbers(scanner, values, count) < count)
        return xgfx_scanner_expected(scanner, wanted);
    return xgfx_scanner_at_end(scanner) || xgfx_scanner_expected(scanner, "the end of the line");
}

static bool is_whole(const struct reader *reader, double value, int most, const char *what)
{
    return (value >= 1 && value <= most && value == floor(value)) ||
           XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "%s must be a whole number from 1 to %d", what, most);
}

static bool read_count(struct reader *reader, size_t *count, int most, const char *what)
{
    double value = 0;
    if (!read_line(&reader->scanner, &value, 1, what) || !is_whole(reader, value, most, what))
        return false;
    *count = (size_t)value;
    return true;
}

static bool read_indices(struct reader *reader)
{
    if (!read_count(reader, &reader->patch_count, XGFX_MAX_BICUBICS, "the number of Bézier patches"))
        return false;
    reader->indices = calloc(reader->patch_count * NET, sizeof *reader->indices);
    if (!reader->indices)
        return XGFX_FAIL_MEMORY(reader->error);
    for (size_t i = 0; i < reader->patch_count; i++) {
        double values[NET] = {0};
        if (!read_line(&reader->scanner, values, NET, "16 point numbers"))
            return false;
        for (size_t j = 0; j < NET; j++) {
            if (!is_whole(reader, values[j], XGFX_MAX_BICUBICS * NET, "a point's number"))
                return false;
            reader->indices[i * NET + j] = (uint32_t)values[j];
        }
    }
    return true;
}

static bool read_points(struct reader *reader)
{
    if (!read_count(reader, &reader->point_count, XGFX_MAX_BICUBICS * NET, "the number of points"))
        return false;
    for (size_t i = 0; i < reader->patch_count * NET; i++)
        if (reader->indices[i] > reader->point_count)
            return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "patch %zu uses point %u, but there are %zu",
                             i / NET + 1, reader->indices[i], reader->point_count);
    reader->points = calloc(reader->point_count, sizeof *reader->points);
    if (!reader->points)
        return XGFX_FAIL_MEMORY(reader->error);
    for (size_t i = 0; i < reader->point_count; i++) {
        double p[3] = {0};
        if (!read_line(&reader->scanner, p, 3, "x, y and z"))
            return false;
        if (!(fabs(p[0]) + fabs(p[1]) + fabs(p[2]) <= XGFX_MAX_COORDINATE))
            return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "a coordinate is too large, or is not a number");
        reader->points[i] = (xgfx_vec3){(float)p[0], (float)p[1], (float)p[2]};
    }
    return true;
}

static xgfx_bicubic *read_patches(xgfx_input *input, size_t *count, xgfx_error *error)
{
    struct reader reader = {.error = error};
    xgfx_bicubic *patches = NULL;
    xgfx_scanner_open(&reader.scanner, input, error);
    if (read_indices(&reader) && read_points(&reader)) {
        patches = calloc(reader.patch_count, sizeof *patches);
        if (!patches)
            (void)XGFX_FAIL_MEMORY(error);
    }
    for (size_t i = 0; patches && i < reader.patch_count * NET; i++)
        patches[i / NET].points[i % NET / 4][i % 4] = reader.points[reader.indices[i] - 1];
    *count = patches ? reader.patch_count : 0;
    xgfx_scanner_close(&reader.scanner);
    free(reader.indices);
    free(reader.points);
    return patches;
}

xgfx_bicubic *xgfx_bicubics_load(const char *path, size_t *count, xgfx_error *error)
{
    xgfx_input input;
    const bool opened = xgfx_input_open(&input, path, XGFX_FILE_OR_PIPE, NULL, error);
    xgfx_bicubic *patches = opened ? read_patches(&input, count, error) : NULL;
    if (!patches)
        xgfx_input_locate(&input, error);
    xgfx_input_close(&input);
    return patches;
}

struct placed_mesh {
    const xgfx_mesh *mesh;
    const double *origin;
};

static void write_numbers(FILE *file, const char *keyword, const float *values, int count, const double *origin)
{
    char text[XGFX_NUMBER_SIZE];
    fputs(keyword, file);
    for (int i = 0; i < count; i++)
        fprintf(file, " %s",
                origin && origin[i] != 0 ? xgfx_format_number(text, origin[i] + values[i], 15)
                                         : xgfx_format_float(text, values[i] + 0.0F));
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
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        const xgfx_vec3 p = mesh->positions[i];
        write_numbers(file, "v", (const float[]){p.x, p.y, p.z}, 3, placed->origin);
    }
    for (size_t i = 0; mesh->uvs && i < mesh->vertex_count; i++)
        write_numbers(file, "vt", (const float[]){mesh->uvs[i].x, mesh->uvs[i].y}, 2, NULL);
    for (size_t i = 0; mesh->normals && i < mesh->vertex_count; i++) {
        const xgfx_vec3 n = mesh->normals[i];
        write_numbers(file, "vn", (const float[]){n.x, n.y, n.z}, 3, NULL);
    }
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
