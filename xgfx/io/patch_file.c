#include "xgfx/io/patch_file.h"

#include "xgfx/base/limits.h"
#include "xgfx/base/memory.h"
#include "xgfx/base/scanner.h"

enum { NET = 16, MOST_POINTS = XGFX_MAX_BICUBICS * NET };

struct reader {
    xgfx_scanner scanner;
    xgfx_error *error;
    size_t patch_count, point_count;
    uint32_t *indices; /* NET for each patch, from 1 */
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

static bool check_whole(const struct reader *reader, double value, int most, const char *what)
{
    return (value >= 1 && value <= most && value == floor(value)) ||
           XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "%s must be a whole number from 1 to %d", what, most);
}

static bool read_count(struct reader *reader, size_t *count, int most, const char *what)
{
    double value = 0;
    if (!read_line(&reader->scanner, &value, 1, what) || !check_whole(reader, value, most, what))
        return false;
    *count = (size_t)value;
    return true;
}

static bool read_indices(struct reader *reader)
{
    if (!read_count(reader, &reader->patch_count, XGFX_MAX_BICUBICS, "the number of Bézier patches"))
        return false;
    reader->indices = xgfx_allocate(reader->patch_count * NET, sizeof *reader->indices, reader->error);
    if (!reader->indices)
        return false;
    for (size_t i = 0; i < reader->patch_count; i++) {
        double values[NET] = {0};
        if (!read_line(&reader->scanner, values, NET, "16 point numbers"))
            return false;
        for (size_t j = 0; j < NET; j++) {
            if (!check_whole(reader, values[j], MOST_POINTS, "a point's number"))
                return false;
            reader->indices[i * NET + j] = (uint32_t)values[j];
        }
    }
    return true;
}

static bool read_points(struct reader *reader)
{
    if (!read_count(reader, &reader->point_count, MOST_POINTS, "the number of points"))
        return false;
    for (size_t i = 0; i < reader->patch_count * NET; i++)
        if (reader->indices[i] > reader->point_count)
            return XGFX_FAIL(reader->error, XGFX_ERROR_FORMAT, "patch %zu uses point %u, but there are %zu",
                             i / NET + 1, reader->indices[i], reader->point_count);
    reader->points = xgfx_allocate(reader->point_count, sizeof *reader->points, reader->error);
    if (!reader->points)
        return false;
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

xgfx_bicubic *xgfx_bicubics_read(xgfx_input *input, size_t *count, xgfx_error *error)
{
    struct reader reader = {.error = error};
    xgfx_bicubic *patches = NULL;
    xgfx_scanner_open(&reader.scanner, input, error);
    if (read_indices(&reader) && read_points(&reader))
        patches = xgfx_allocate(reader.patch_count, sizeof *patches, error);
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
    *count = 0;
    xgfx_input input;
    const bool opened = xgfx_input_open(&input, path, XGFX_FILE_OR_PIPE, NULL, error);
    xgfx_bicubic *patches = opened ? xgfx_bicubics_read(&input, count, error) : NULL;
    if (!patches)
        xgfx_input_locate(&input, error);
    xgfx_input_close(&input);
    return patches;
}
