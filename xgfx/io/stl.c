/* STL, as text and in binary. It repeats each position for every triangle, so equal ones are welded. Its normals are
 * ignored: they are often zero or wrong, and the winding says the same. */
#include <inttypes.h>

#include "xgfx/base/scanner.h"
#include "xgfx/io/readers.h"

enum { COUNT_AT = 80, HEADER_SIZE = 84, FACET_SIZE = 50, FIRST_CORNER_AT = 12, FACETS_AT_ONCE = 512 };

struct stl {
    xgfx_builder *builder;
    xgfx_distinct welds;
    xgfx_scanner scanner;
};

static bool add_corner(struct stl *stl, const double position[3])
{
    xgfx_builder *builder = stl->builder;
    if (!xgfx_builder_add_position(builder, position))
        return false;
    const size_t last = builder->positions.count - 1;
    const uint32_t index = xgfx_distinct_add(&stl->welds, builder->positions.items, sizeof(xgfx_point3), last);
    if (index == XGFX_NO_INDEX)
        return XGFX_FAIL_MEMORY(builder->error);
    builder->positions.count -= index != last;
    return xgfx_builder_add_corner(builder, xgfx_whole_corner(index));
}

static bool add_binary_facet(struct stl *stl, const uint8_t *facet)
{
    const uint8_t *at = facet + FIRST_CORNER_AT;
    for (int corner = 0; corner < 3; corner++, at += 3 * sizeof(float)) {
        const double position[3] = {xgfx_unpack_float(at, false), xgfx_unpack_float(at + sizeof(float), false),
                                    xgfx_unpack_float(at + 2 * sizeof(float), false)};
        if (!add_corner(stl, position))
            return false;
    }
    return xgfx_builder_end_face(stl->builder);
}

static bool read_binary(struct stl *stl)
{
    xgfx_builder *builder = stl->builder;
    xgfx_input *input = builder->input;
    if (input->size < HEADER_SIZE)
        return XGFX_FAIL_TRUNCATED(builder->error);
    input->offset = HEADER_SIZE;
    const uint64_t left = xgfx_input_left(input);
    uint64_t count = xgfx_unpack(input->head + COUNT_AT, 4, false);
    if (count == 0 && left % FACET_SIZE == 0) /* written to a stream, with no going back to the header */
        count = left / FACET_SIZE;
    if (!xgfx_builder_check_count(builder, count, "triangles", FACET_SIZE, left))
        return false;
    if (left > count * FACET_SIZE)
        xgfx_monitor_warn(input->monitor, "%s: ignoring %" PRIu64 " bytes after the last triangle", input->path,
                          left - count * FACET_SIZE);

    uint8_t facets[FACETS_AT_ONCE][FACET_SIZE];
    for (size_t now; count > 0; count -= now) {
        now = count < FACETS_AT_ONCE ? (size_t)count : FACETS_AT_ONCE;
        if (!xgfx_input_read(input, facets, now * FACET_SIZE, builder->error))
            return false;
        for (size_t i = 0; i < now; i++)
            if (!add_binary_facet(stl, facets[i]))
                return false;
    }
    return true;
}

/* Line endings mean nothing between the words of a facet. */
static bool need_word(xgfx_scanner *scanner)
{
    return !xgfx_scanner_at_end(scanner) || xgfx_scanner_need_line(scanner);
}

static bool read_text_corner(struct stl *stl)
{
    double position[3];
    for (int axis = 0; axis < 3; axis++) {
        if (!need_word(&stl->scanner))
            return false;
        if (!xgfx_scan_number(&stl->scanner, &position[axis]))
            return xgfx_scanner_expected(&stl->scanner, "a number");
    }
    return add_corner(stl, position);
}

static bool read_text_facet(struct stl *stl)
{
    xgfx_scanner *scanner = &stl->scanner;
    while (need_word(scanner)) {
        double normal;
        if (xgfx_scan_keyword(scanner, "vertex")) {
            if (!read_text_corner(stl))
                return false;
        } else if (stl->builder->corners.count >= 3 && xgfx_scan_keyword(scanner, "endfacet")) {
            return xgfx_builder_end_face(stl->builder);
        } else if (!xgfx_scan_keyword(scanner, "normal") && !xgfx_scan_keyword(scanner, "outer") &&
                   !xgfx_scan_keyword(scanner, "loop") && !xgfx_scan_keyword(scanner, "endloop") &&
                   (stl->builder->corners.count > 0 || !xgfx_scan_number(scanner, &normal))) {
            return xgfx_scanner_expected(scanner, stl->builder->corners.count < 3 ? "\"vertex\"" : "\"endfacet\"");
        }
    }
    return false;
}

/* A name runs to the end of its line, unless the file has no line endings and goes on with a facet. */
static void skip_name(xgfx_scanner *scanner)
{
    while (*scanner->at && !xgfx_after_prefix(scanner->at, "facet normal"))
        xgfx_scan_word(scanner);
}

static bool read_text(struct stl *stl)
{
    xgfx_scanner *scanner = &stl->scanner;
    xgfx_input *input = stl->builder->input;
    bool closed = true;
    while (xgfx_scanner_next_line(scanner)) {
        while (!xgfx_scanner_at_end(scanner)) {
            closed = xgfx_after_prefix(scanner->at, "endsolid") || xgfx_after_prefix(scanner->at, "end solid");
            if (closed || xgfx_after_prefix(scanner->at, "solid") || xgfx_scan_keyword(scanner, "color"))
                skip_name(scanner);
            else if (!xgfx_scan_keyword(scanner, "facet"))
                return xgfx_scanner_expected(scanner, "\"facet\" or \"endsolid\"");
            else if (!read_text_facet(stl))
                return false;
        }
    }
    if (scanner->lines.failed)
        return false;
    if (!closed)
        xgfx_monitor_warn(input->monitor, "%s: there is no \"endsolid\"; the file may be truncated", input->path);
    return true;
}

bool xgfx_stl_read(xgfx_builder *builder)
{
    struct stl stl = {.builder = builder};
    char preview[XGFX_HEAD_SIZE + 1];
    const bool binary = xgfx_has_binary_stl_size(builder->input) || !xgfx_lines_preview(builder->input, preview);
    xgfx_scanner_open(&stl.scanner, builder->input, builder->error);
    const bool done = binary ? read_binary(&stl) : read_text(&stl);
    xgfx_scanner_close(&stl.scanner);
    free(stl.welds.slots);
    return done;
}
