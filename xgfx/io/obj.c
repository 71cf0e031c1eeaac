/* Wavefront OBJ. */
#include <inttypes.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/scanner.h"
#include "xgfx/io/mtl.h"
#include "xgfx/io/readers.h"

/* Smoothing groups from here on are ours: each face that is not smoothed gets one to itself. */
#define FIRST_FLAT_GROUP 0x80000000U

enum list { POSITIONS, UVS, NORMALS, LIST_COUNT };
static const char *const list_names[] = {"vertex", "texture coordinate", "normal"};

struct obj {
    xgfx_builder *builder;
    xgfx_scanner scanner;
    xgfx_mtl mtl;
    bool flat;
    bool met_unknown;

    /* An index may point to a later line, so the highest is checked at the end. */
    struct {
        uint64_t index;
        size_t line;
    } highest[LIST_COUNT];
};

static size_t list_size(const struct obj *obj, enum list list)
{
    const xgfx_builder *builder = obj->builder;
    return list == POSITIONS ? builder->positions.count : list == UVS ? builder->uvs.count : builder->normals.count;
}

/* From `least` to `most` numbers. Returns how many, or 0 on failure. */
static int read_numbers(struct obj *obj, double *values, int least, int most)
{
    const int count = xgfx_scan_numbers(&obj->scanner, values, most);
    if (count >= least && (count == most || xgfx_scanner_at_end(&obj->scanner)))
        return count;
    xgfx_scanner_expected(&obj->scanner, "a number");
    return 0;
}

/* A fourth number is a weight for curves, and six are a position and a colour. */
static bool read_position(struct obj *obj)
{
    double values[6];
    const int count = read_numbers(obj, values, 3, 6);
    return count > 0 && xgfx_builder_add_position(obj->builder, values) &&
           (count < 6 || xgfx_builder_color_last_position(obj->builder, values + 3));
}

static bool read_uv(struct obj *obj)
{
    double values[2] = {0, 0};
    return read_numbers(obj, values, 1, 2) && xgfx_builder_add_uv(obj->builder, values);
}

static bool read_normal(struct obj *obj)
{
    double values[3];
    return read_numbers(obj, values, 3, 3) && xgfx_builder_add_normal(obj->builder, values);
}

static bool no_such(const struct obj *obj, enum list list, bool negative, uint64_t number)
{
    return XGFX_FAIL(obj->builder->error, XGFX_ERROR_FORMAT, "there is no %s %s%" PRIu64 "; %s", list_names[list],
                     negative ? "-" : "", number,
                     number == 0 ? "indices start at 1"
                     : negative  ? "that counts back past the first"
                                 : "the index is beyond the last");
}

/* Numbers count from 1, or back from this line if negative. */
static bool resolve(struct obj *obj, enum list list, bool negative, uint64_t number, uint32_t *index)
{
    const size_t size = list_size(obj, list);
    if (number - 1 < size) {
        *index = (uint32_t)(negative ? size - number : number - 1);
        return true;
    }
    if (list != POSITIONS && (number == 0 || (negative && size == 0)))
        return true; /* some programs write "none" like this */
    const uint64_t shortest_line = sizeof "v 0 0 0";
    const bool may_come = number <= XGFX_MAX_VERTICES && number <= obj->builder->input->size / shortest_line;
    if (number == 0 || negative || (list == POSITIONS && !may_come))
        return no_such(obj, list, negative, number);
    if (number > obj->highest[list].index) {
        obj->highest[list].index = number;
        obj->highest[list].line = obj->builder->input->line;
    }
    *index = may_come ? (uint32_t)(number - 1) : XGFX_NO_INDEX;
    return true;
}

/* v, v/vt, v//vn or v/vt/vn */
static bool read_corner(struct obj *obj)
{
    uint32_t indices[LIST_COUNT] = {XGFX_NO_INDEX, XGFX_NO_INDEX, XGFX_NO_INDEX};
    char *at = obj->scanner.at;
    for (enum list list = POSITIONS; list < LIST_COUNT; list++) {
        const bool negative = *at == '-';
        char *digits = at + (negative || *at == '+');
        uint64_t number;
        char *end = xgfx_read_digits(digits, &number);
        if (end == digits && (list == POSITIONS || digits != at))
            return xgfx_scanner_expected(&obj->scanner, "an index");
        if (end != digits && !resolve(obj, list, negative, number, &indices[list]))
            return false;
        at = end + (*end == '/');
        if (*end != '/')
            break;
    }
    if (!xgfx_ends_word(*at))
        return xgfx_scanner_expected(&obj->scanner, "an index");
    xgfx_scanner_move(&obj->scanner, at);
    return xgfx_builder_add_corner(obj->builder, (xgfx_corner){indices[POSITIONS], indices[UVS], indices[NORMALS], 0});
}

static bool read_corners(struct obj *obj)
{
    while (!xgfx_scanner_at_end(&obj->scanner))
        if (!read_corner(obj))
            return false;
    return true;
}

/* Whether the last corner stops short of what the one before it has. */
static bool looks_cut_off(const xgfx_builder *builder)
{
    if (builder->corners.count < 3)
        return true;
    const xgfx_corner *last = &builder->corners.items[builder->corners.count - 1];
    return (last->uv == XGFX_NO_INDEX && last[-1].uv != XGFX_NO_INDEX) ||
           (last->normal == XGFX_NO_INDEX && last[-1].normal != XGFX_NO_INDEX);
}

static bool read_face(struct obj *obj)
{
    xgfx_builder *builder = obj->builder;
    if (!read_corners(obj))
        return false;
    if (!obj->scanner.lines.ended && looks_cut_off(builder))
        return xgfx_scanner_expected(&obj->scanner, "an index");
    if (obj->flat)
        builder->group = FIRST_FLAT_GROUP + (uint32_t)builder->triangles.count;
    return xgfx_builder_end_face(builder);
}

static void read_smoothing_group(struct obj *obj)
{
    uint64_t group;
    if (!xgfx_scan_count(&obj->scanner, &group))
        group = xgfx_scan_keyword(&obj->scanner, "on");
    obj->flat = group == 0;
    obj->builder->group = (uint32_t)(group % FIRST_FLAT_GROUP);
}

/* Warns of the first statement that might have been something to draw. */
static void skip_statement(struct obj *obj)
{
    if (obj->met_unknown ||
        xgfx_scan_any_keyword(&obj->scanner,
                              "g|o|vp|mg|lod|bevel|c_interp|d_interp|maplib|usemap|shadow_obj|trace_obj|ctech|stech"))
        return;
    const xgfx_input *input = obj->builder->input;
    xgfx_monitor_warn(input->monitor, "%s:%zu: ignoring \"%.40s\" and any other statement that xgfx does not draw",
                      input->path, input->line, xgfx_scan_word(&obj->scanner));
    obj->met_unknown = true;
}

static bool read_statement(struct obj *obj)
{
    xgfx_scanner *scanner = &obj->scanner;
    if (xgfx_scan_keyword(scanner, "f") || xgfx_scan_keyword(scanner, "fo"))
        return read_face(obj);
    if (xgfx_scan_keyword(scanner, "v"))
        return read_position(obj);
    if (xgfx_scan_keyword(scanner, "vn"))
        return read_normal(obj);
    if (xgfx_scan_keyword(scanner, "vt"))
        return read_uv(obj);
    if (xgfx_scan_keyword(scanner, "l"))
        return read_corners(obj) && xgfx_builder_end_line(obj->builder);
    if (xgfx_scan_keyword(scanner, "p"))
        return read_corners(obj) && xgfx_builder_end_points(obj->builder);
    if (xgfx_scan_keyword(scanner, "usemtl"))
        return xgfx_mtl_use(&obj->mtl, xgfx_scan_rest(scanner));
    if (xgfx_scan_keyword(scanner, "mtllib"))
        return xgfx_mtl_add_libraries(&obj->mtl, xgfx_scan_rest(scanner));
    if (xgfx_scan_keyword(scanner, "s"))
        read_smoothing_group(obj);
    else
        skip_statement(obj);
    return true;
}

/* Faces that refer to a list which the file does not have at all are common, and can do without it. */
static bool check_indices(const struct obj *obj)
{
    xgfx_input *input = obj->builder->input;
    for (enum list list = POSITIONS; list < LIST_COUNT; list++) {
        if (obj->highest[list].index <= list_size(obj, list))
            continue;
        input->line = obj->highest[list].line;
        if (list == POSITIONS || list_size(obj, list) > 0)
            return no_such(obj, list, false, obj->highest[list].index);
        xgfx_monitor_warn(input->monitor, "%s:%zu: the file has no %ss, though faces refer to them", input->path,
                          input->line, list_names[list]);
    }
    input->line = 0;
    return true;
}

/* OBJ has no counts and no end mark. But vertices alone, ending in mid-line, may be the first half of a mesh; and
 * surely are if they come with what only faces need. */
static bool check_complete(const struct obj *obj)
{
    const xgfx_builder *builder = obj->builder;
    if (builder->vertices.count > 0 || builder->positions.count == 0 || obj->scanner.lines.ended)
        return true;
    if (builder->uvs.count > 0 || obj->mtl.libraries.count > 0)
        return XGFX_FAIL(builder->error, XGFX_ERROR_FORMAT, "the file is truncated: it ends before its first face");
    xgfx_monitor_warn(builder->input->monitor, "%s: no faces and no final line ending; the file may be truncated",
                      builder->input->path);
    return true;
}

static bool read_all(struct obj *obj)
{
    while (xgfx_scanner_next_line(&obj->scanner))
        if (!read_statement(obj))
            return false;
    return !obj->scanner.lines.failed && check_complete(obj) && check_indices(obj) && xgfx_mtl_finish(&obj->mtl);
}

bool xgfx_obj_read(xgfx_builder *builder)
{
    struct obj obj = {.builder = builder, .mtl.builder = builder};
    xgfx_scanner_open(&obj.scanner, builder->input, builder->error);
    obj.scanner.lines.joins = true;
    const bool done = read_all(&obj);
    xgfx_scanner_close(&obj.scanner);
    xgfx_mtl_release(&obj.mtl);
    return done;
}
