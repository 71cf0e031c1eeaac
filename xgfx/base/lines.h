/* Text, one line at a time. Whatever the file's byte-order mark, encoding (UTF-8, -16 or -32) and line endings (LF,
 * CRLF or CR), a line comes out as a plain string of UTF-8. Bytes of a legacy code page pass through. */
#ifndef XGFX_BASE_LINES_H
#define XGFX_BASE_LINES_H

#include "xgfx/base/input.h"

typedef struct xgfx_lines {
    xgfx_input *input; /* its `line` is kept up to date */
    xgfx_error *error;
    bool joins;  /* to be set: a backslash at the end of a line, unless in a comment, continues it */
    bool failed; /* tells an error from the end of the text */
    bool ended;  /* whether the current line had a line ending */

    size_t unit; /* bytes in a code unit */
    bool big_endian;
    char *buffer; /* decoded text up to `size`, and a NUL */
    size_t size, capacity;
    size_t start, end, next; /* of the current line, of its ending, and of the line after it */
    size_t count;            /* of the lines that have been read */
} xgfx_lines;

/* Starts at the beginning of the input. */
void xgfx_lines_open(xgfx_lines *lines, xgfx_input *input, xgfx_error *error);
void xgfx_lines_close(xgfx_lines *lines);

/* The next line, which the caller may change, and use until the next call. NULL at the end and on failure. */
char *xgfx_lines_next(xgfx_lines *lines);

/* Where the current line's ending is in the input, for binary data after a header. Only for 8-bit text. */
uint64_t xgfx_lines_offset(const xgfx_lines *lines);

/* The input's head with one byte for each code unit and no byte-order mark: enough to recognise a format by. Returns
 * false if it is not text. */
bool xgfx_lines_preview(const xgfx_input *input, char preview[XGFX_HEAD_SIZE + 1]);

#endif
