/* OFF, the format of Geomview: a keyword, the counts, a line for each vertex and a line for each face. */
#include <inttypes.h>

#include "xgfx/base/scanner.h"
#include "xgfx/io/readers.h"

enum { MOST_VALUES = 12 }; /* position, normal, colour with alpha, texture coordinates */

struct off {
    xgfx_builder *builder;
    xgfx_scanner scanner;
    bool has_uvs, has_colors, has_normals;
    uint64_t vertex_count, face_count;
};

static bool take_prefix(char **text, const char *prefix)
{
    const bool present = xgfx_after_prefix(*text, prefix) != NULL;
    *text += present ? strlen(prefix) : 0;
    return present;
}

/* [ST][C][N]OFF, which may be missing, or run straight into the counts. */
static bool read_keyword(struct off *off)
{
    xgfx_scanner *scanner = &off->scanner;
    char *at = scanner->at;
    off->has_uvs = take_prefix(&at, "ST");
    off->has_colors = take_prefix(&at, "C");
    const bool has_dimension = strncmp(at, "nOFF", 4) == 0; /* unlike the N of normals, this one is small */
    off->has_normals = take_prefix(&at, "N");
    off->has_colors |= take_prefix(&at, "C");
    if (has_dimension || take_prefix(&at, "nOFF") || take_prefix(&at, "4OFF") || take_prefix(&at, "4nOFF"))
        return XGFX_FAIL(off->builder->error, XGFX_ERROR_UNSUPPORTED,
                         "4OFF and nOFF are not supported; save it as OFF in three dimensions");
    if (!take_prefix(&at, "OFF") && (at != scanner->at || !xgfx_is_digit(*at)))
        return xgfx_scanner_expected(scanner, "\"OFF\"");
    xgfx_scanner_move(scanner, at);
    if (xgfx_scan_keyword(scanner, "BINARY"))
        return XGFX_FAIL(off->builder->error, XGFX_ERROR_UNSUPPORTED, "binary OFF is not supported; save it as text");
    return !xgfx_scanner_at_end(scanner) || xgfx_scanner_need_line(scanner);
}

static bool read_header(struct off *off)
{
    xgfx_scanner *scanner = &off->scanner;
    if (!xgfx_scanner_need_line(scanner) || !read_keyword(off))
        return false;
    if (!xgfx_scan_count(scanner, &off->vertex_count) || !xgfx_scan_count(scanner, &off->face_count))
        return xgfx_scanner_expected(scanner, "a count");
    const uint64_t size = off->builder->input->size;
    return xgfx_builder_check_count(off->builder, off->vertex_count, "vertices", sizeof "0 0 0", size) &&
           xgfx_builder_check_count(off->builder, off->face_count, "faces", sizeof "0", size);
}

static bool read_vertex(struct off *off)
{
    double values[MOST_VALUES];
    const int count = xgfx_scan_numbers(&off->scanner, values, MOST_VALUES);
    const int color_at = off->has_normals ? 6 : 3, color_size = count - color_at - (off->has_uvs ? 2 : 0);
    if (color_size < 0 || (count < MOST_VALUES && !xgfx_scanner_at_end(&off->scanner)))
        return xgfx_scanner_expected(&off->scanner, "a number");
    xgfx_builder *builder = off->builder;
    return xgfx_builder_add_position(builder, values) &&
           (!off->has_normals || xgfx_builder_add_normal(builder, values + 3)) &&
           (!off->has_colors || color_size < 3 || xgfx_builder_color_last_position(builder, values + color_at)) &&
           (!off->has_uvs || xgfx_builder_add_uv(builder, values + count - 2));
}

/* A count, the indices, and perhaps a colour. */
static bool read_face(struct off *off)
{
    xgfx_builder *builder = off->builder;
    uint64_t count, index;
    if (!xgfx_scan_count(&off->scanner, &count))
        return xgfx_scanner_expected(&off->scanner, "the number of corners");
    for (uint64_t i = 0; i < count; i++) {
        if (!xgfx_scan_count(&off->scanner, &index))
            return xgfx_scanner_expected(&off->scanner, "an index");
        if (index >= off->vertex_count)
            return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT,
                             "there is no vertex %" PRIu64 "; the index is beyond the last", index);
        if (!xgfx_builder_add_corner(builder, xgfx_whole_corner((uint32_t)index)))
            return false;
    }
    double color[3];
    if (xgfx_scan_numbers(&off->scanner, color, 3) == 3)
        xgfx_builder_color_corners(builder, color);
    return xgfx_builder_end_element(builder);
}

static bool read_all(struct off *off)
{
    if (!read_header(off))
        return false;
    for (uint64_t i = 0; i < off->vertex_count + off->face_count; i++)
        if (!xgfx_scanner_need_line(&off->scanner) || !(i < off->vertex_count ? read_vertex(off) : read_face(off)))
            return false;
    return true;
}

bool xgfx_off_read(xgfx_builder *builder)
{
    struct off off = {.builder = builder};
    xgfx_scanner_open(&off.scanner, builder->input, builder->error);
    const bool done = read_all(&off);
    xgfx_scanner_close(&off.scanner);
    return done;
}
