/* Bytes from a file or from memory. A file is read piece by piece and never mapped, so its pages cost the process no
 * memory, and one that shrinks meanwhile gives an error rather than a signal. */
#ifndef XGFX_BASE_INPUT_H
#define XGFX_BASE_INPUT_H

#include "xgfx/base/monitor.h"

enum { XGFX_HEAD_SIZE = 4096 };

typedef struct xgfx_input {
    const char *path;
    uint64_t size;
    uint64_t offset;                  /* of the next read; may be set */
    size_t line;                      /* the line to blame for an error, from 1; 0 for none */
    const xgfx_monitor *monitor;      /* each read reports offset / size to it */
    uint8_t head[XGFX_HEAD_SIZE + 1]; /* the first bytes, and zeros after them */

    int descriptor;        /* -1 if all the bytes are in memory */
    const uint8_t *memory; /* see xgfx_input_hold */
    uint8_t *owned;
} xgfx_input;

typedef enum xgfx_input_kind { XGFX_REGULAR_FILE, XGFX_FILE_OR_PIPE } xgfx_input_kind;

/* Never blocks on a device or on a pipe without a writer. `path` must outlive the input. Whether or not it succeeds,
 * the input can be given to xgfx_input_locate and must be closed. */
bool xgfx_input_open(xgfx_input *input, const char *path, xgfx_input_kind kind, const xgfx_monitor *monitor,
                     xgfx_error *error);
void xgfx_input_from_memory(xgfx_input *input, const char *path, const uint8_t *bytes, size_t size);
void xgfx_input_close(xgfx_input *input);

/* Fails if the input is larger than that many MiB. */
bool xgfx_input_check_size(const xgfx_input *input, int most_mib, xgfx_error *error);

/* Reads exactly `count` bytes. */
bool xgfx_input_read(xgfx_input *input, void *bytes, size_t count, xgfx_error *error);

/* Brings all the bytes into `memory`, where they stay until the input is closed. */
bool xgfx_input_hold(xgfx_input *input, xgfx_error *error);

/* Puts the path, and the line if there is one, in front of the error. Is false. */
bool xgfx_input_locate(const xgfx_input *input, xgfx_error *error);

/* How much of `head` is the file's. */
static inline size_t xgfx_input_head_size(const xgfx_input *input)
{
    return input->size < XGFX_HEAD_SIZE ? (size_t)input->size : XGFX_HEAD_SIZE;
}

static inline uint64_t xgfx_input_left(const xgfx_input *input)
{
    return input->size - input->offset;
}

#define XGFX_FAIL_TRUNCATED(error) XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the file is truncated")

#endif
