#include "xgfx/base/lines.h"

#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/base/bytes.h"
#include "xgfx/base/limits.h"
#include "xgfx/base/utf8.h"

enum { PIECE = 65536, WIDE_PIECE = PIECE / 4 }; /* as UTF-8, a wide piece still fits in a piece */
enum { BYTE_ORDER_MARK = 0xfeff, DOS_END_OF_FILE = 0x1a, HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00 };

static const char utf8_mark[] = "\xef\xbb\xbf";

struct encoding {
    size_t unit, mark_size;
    bool big_endian;
};

static bool is_plain(uint64_t code)
{
    return (code >= ' ' && code < 0x7f) || code == '\t' || code == '\n' || code == '\r';
}

/* Wide text starts with its mark, or else gives itself away by the zeros in its first few characters. */
static struct encoding detect_encoding(const xgfx_input *input)
{
    for (size_t unit = 4; unit >= 2; unit -= 2) {
        for (int big_endian = 0; big_endian < 2 && input->size >= unit; big_endian++) {
            if (xgfx_unpack(input->head, unit, big_endian) == BYTE_ORDER_MARK)
                return (struct encoding){unit, unit, big_endian};
            if (is_plain(xgfx_unpack(input->head, unit, big_endian)) &&
                is_plain(xgfx_unpack(input->head + unit, unit, big_endian)))
                return (struct encoding){unit, 0, big_endian};
        }
    }
    return (struct encoding){1, memcmp(input->head, utf8_mark, 3) == 0 ? 3 : 0, false};
}

bool xgfx_lines_preview(const xgfx_input *input, char preview[XGFX_HEAD_SIZE + 1])
{
    const struct encoding encoding = detect_encoding(input);
    const size_t size = xgfx_input_head_size(input);
    size_t length = 0;
    for (size_t at = encoding.mark_size; at + encoding.unit <= size; at += encoding.unit) {
        const uint64_t code = xgfx_unpack(input->head + at, encoding.unit, encoding.big_endian);
        preview[length++] = (char)(code < 0x80 ? code : '?');
    }
    preview[length] = '\0';
    return strlen(preview) == length;
}

void xgfx_lines_open(xgfx_lines *lines, xgfx_input *input, xgfx_error *error)
{
    const struct encoding encoding = detect_encoding(input);
    *lines = (xgfx_lines){.input = input, .error = error, .unit = encoding.unit, .big_endian = encoding.big_endian};
    input->offset = encoding.mark_size;
    input->line = 0;
}

void xgfx_lines_close(xgfx_lines *lines)
{
    free(lines->buffer);
    lines->buffer = NULL;
}

static bool is_surrogate(uint32_t code, uint32_t first)
{
    return code >= first && code < first + 0x400;
}

static bool append_wide(xgfx_lines *lines)
{
    uint8_t wide[WIDE_PIECE];
    const uint64_t left = xgfx_input_left(lines->input);
    const size_t unit = lines->unit, size = left < sizeof wide ? (size_t)left : sizeof wide;
    if (size % unit != 0)
        return XGFX_FAIL_TRUNCATED(lines->error);
    if (!xgfx_input_read(lines->input, wide, size, lines->error))
        return false;
    for (size_t at = 0; at < size; at += unit) {
        uint32_t code = (uint32_t)xgfx_unpack(wide + at, unit, lines->big_endian);
        if (is_surrogate(code, HIGH_SURROGATE) && at + unit == size && size < left) {
            lines->input->offset -= unit; /* its other half is in the next piece */
            break;
        }
        const uint32_t low = at + unit < size ? (uint32_t)xgfx_unpack(wide + at + unit, unit, lines->big_endian) : 0;
        if (is_surrogate(code, HIGH_SURROGATE) && is_surrogate(low, LOW_SURROGATE)) {
            code = 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
            at += unit;
        } else if (is_surrogate(code, HIGH_SURROGATE) || is_surrogate(code, LOW_SURROGATE) || code > 0x10ffff) {
            code = XGFX_UTF8_REPLACEMENT;
        }
        lines->size += xgfx_utf8_encode(code, lines->buffer + lines->size);
    }
    return true;
}

static bool append_narrow(xgfx_lines *lines)
{
    const uint64_t left = xgfx_input_left(lines->input);
    const size_t size = left < PIECE ? (size_t)left : PIECE;
    if (!xgfx_input_read(lines->input, lines->buffer + lines->size, size, lines->error))
        return false;
    lines->size += size;
    return true;
}

/* Drops what lies before the current line, and appends another piece. */
static bool refill(xgfx_lines *lines)
{
    if (lines->size - lines->start > (size_t)XGFX_MAX_LINE_MIB << 20)
        return XGFX_FAIL(lines->error, XGFX_ERROR_LIMIT, "the line is longer than the limit of %d MiB",
                         XGFX_MAX_LINE_MIB);
    if (!XGFX_RESERVE(lines->buffer, lines->capacity, lines->size - lines->start + PIECE + 1) || !lines->buffer)
        return XGFX_FAIL_MEMORY(lines->error);
    if (lines->start > 0) {
        memmove(lines->buffer, lines->buffer + lines->start, lines->size - lines->start);
        lines->size -= lines->start;
        lines->end -= lines->start;
        lines->start = 0;
    }
    const bool appended = lines->unit == 1 ? append_narrow(lines) : append_wide(lines);
    lines->buffer[lines->size] = '\0';
    return appended;
}

/* Moves `end` on to the next line ending, and `next` past it. */
static bool find_ending(xgfx_lines *lines)
{
    for (;;) {
        lines->end += strcspn(lines->buffer + lines->end, "\r\n");
        if (lines->end + 2 < lines->size || xgfx_input_left(lines->input) == 0) /* the whole ending is in sight */
            break;
        if (!refill(lines))
            return false;
    }
    const char *ending = lines->buffer + lines->end;
    lines->ended = *ending != '\0';
    lines->next = lines->end;
    if (lines->end < lines->size)
        lines->next += ending[0] == '\r' && ending[1] == '\n' ? 2 : 1;
    lines->count++;
    if (!lines->ended && lines->next < lines->size) /* one NUL at the very end is only a C string's */
        return XGFX_FAIL(lines->error, XGFX_ERROR_FORMAT, "the text is damaged: there are zero bytes in it");
    return true;
}

/* Blanks out the backslash and the line ending, if the part of the line from `part` on is continued. */
static bool join(xgfx_lines *lines, size_t part)
{
    char *first = lines->buffer + lines->start + part, *last = lines->buffer + lines->end;
    while (last > first && (last[-1] == ' ' || last[-1] == '\t'))
        last--;
    if (last == first || last[-1] != '\\' || !lines->ended || memchr(first, '#', (size_t)(last - first)))
        return false;
    memset(last - 1, ' ', (size_t)(lines->buffer + lines->next - last) + 1);
    lines->end = lines->next;
    return true;
}

static bool read_line(xgfx_lines *lines)
{
    if (!lines->buffer && !refill(lines))
        return false;
    size_t part;
    do {
        part = lines->end - lines->start;
        if (!find_ending(lines))
            return false;
    } while (lines->joins && join(lines, part));
    return true;
}

char *xgfx_lines_next(xgfx_lines *lines)
{
    if (lines->failed || (lines->next == lines->size && xgfx_input_left(lines->input) == 0))
        return NULL;
    lines->start = lines->end = lines->next;
    lines->input->line = lines->count + 1;
    lines->failed = !read_line(lines);
    if (lines->failed)
        return NULL;
    char *line = lines->buffer + lines->start;
    lines->buffer[lines->end] = '\0';
    if (!lines->ended && lines->end > lines->start && lines->buffer[lines->end - 1] == DOS_END_OF_FILE)
        lines->buffer[lines->end - 1] = '\0';
    return *line == *utf8_mark && strncmp(line, utf8_mark, 3) == 0 ? line + 3 : line; /* files joined by cat */
}

uint64_t xgfx_lines_offset(const xgfx_lines *lines)
{
    return lines->input->offset - (lines->size - lines->end);
}
