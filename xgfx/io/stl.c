/* STL, as text and in binary. It repeats each position for every triangle, so equal ones are welded. Its normals are
 * ignored: they are often zero or wrong, and the winding says the same. */
#include <inttypes.h>

#include "xgfx/base/bytes.h"
#include "xgfx/base/scanner.h"
#include "xgfx/io/readers.h"

enum { COUNT_AT = 80, HEADER_SIZE = 84, FACET_SIZE = 50, FIRST_CORNER_AT = 12, FACETS_AT_ONCE = 512 };

static bool add_binary_facet(xgfx_builder *builder, const uint8_t *facet)
{
    const uint8_t *at = facet + FIRST_CORNER_AT;
    for (int corner = 0; corner < 3; corner++, at += 3 * sizeof(float)) {
        const double position[3] = {xgfx_unpack_float(at, false), xgfx_unpack_float(at + sizeof(float), false),
                                    xgfx_unpack_float(at + 2 * sizeof(float), false)};
        if (!xgfx_builder_add_welded_corner(builder, position))
            return false;
    }
    return xgfx_builder_end_face(builder);
}

static bool read_binary(xgfx_builder *builder)
{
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
            if (!add_binary_facet(builder, facets[i]))
                return false;
    }
    return true;
}

/* Line endings mean nothing between the words of a facet. */
static bool need_word(xgfx_scanner *scanner)
{
    return !xgfx_scanner_at_end(scanner) || xgfx_scanner_need_line(scanner);
}

static bool read_text_corner(xgfx_builder *builder, xgfx_scanner *scanner)
{
    double position[3];
    for (int axis = 0; axis < 3; axis++) {
        if (!need_word(scanner))
            return false;
        if (!xgfx_scan_number(scanner, &position[axis]))
            return xgfx_scanner_expected(scanner, "a number");
    }
    return xgfx_builder_add_welded_corner(builder, position);
}

/* Words that carry nothing, and the numbers of the normal before the first corner. */
static bool skip_filler(const xgfx_builder *builder, xgfx_scanner *scanner)
{
    double normal;
    return xgfx_scan_keyword(scanner, "normal") || xgfx_scan_keyword(scanner, "outer") ||
           xgfx_scan_keyword(scanner, "loop") || xgfx_scan_keyword(scanner, "endloop") ||
           (builder->corners.count == 0 && xgfx_scan_number(scanner, &normal));
}

static bool read_text_facet(xgfx_builder *builder, xgfx_scanner *scanner)
{
    while (need_word(scanner)) {
        const bool complete = builder->corners.count >= 3;
        if (xgfx_scan_keyword(scanner, "vertex")) {
            if (!read_text_corner(builder, scanner))
                return false;
        } else if (complete && xgfx_scan_keyword(scanner, "endfacet")) {
            return xgfx_builder_end_face(builder);
        } else if (!skip_filler(builder, scanner)) {
            return xgfx_scanner_expected(scanner, complete ? "\"endfacet\"" : "\"vertex\"");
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

static bool read_text(xgfx_builder *builder, xgfx_scanner *scanner)
{
    xgfx_input *input = builder->input;
    bool closed = true;
    while (xgfx_scanner_next_line(scanner)) {
        while (!xgfx_scanner_at_end(scanner)) {
            closed = xgfx_after_prefix(scanner->at, "endsolid") || xgfx_after_prefix(scanner->at, "end solid");
            if (closed || xgfx_after_prefix(scanner->at, "solid") || xgfx_scan_keyword(scanner, "color"))
                skip_name(scanner);
            else if (!xgfx_scan_keyword(scanner, "facet"))
                return xgfx_scanner_expected(scanner, "\"facet\" or \"endsolid\"");
            else if (!read_text_facet(builder, scanner))
                return false;
        }
    }
    if (scanner->lines.failed)
        return false;
    if (!closed)
        xgfx_monitor_warn(input->monitor, "%s: there is no \"endsolid\"; the file may be truncated", input->path);
    return true;
}

/* A zero byte gives binary away; but not if the high byte of the count is a character, as in a damaged text. */
static bool is_binary(const xgfx_input *input)
{
    char preview[XGFX_HEAD_SIZE + 1];
    if (xgfx_has_binary_stl_size(input))
        return true;
    if (xgfx_lines_preview(input, preview))
        return false;
    return input->head[HEADER_SIZE - 1] < '\t' || !xgfx_after_prefix(preview, "solid");
}

bool xgfx_stl_read(xgfx_builder *builder)
{
    if (is_binary(builder->input))
        return read_binary(builder);
    xgfx_scanner scanner;
    xgfx_scanner_open(&scanner, builder->input, builder->error);
    const bool done = read_text(builder, &scanner);
    xgfx_scanner_close(&scanner);
    return done;
}
