/* Errors, as values. The library never exits, and only xgfx_run prints. */
#ifndef XGFX_BASE_ERROR_H
#define XGFX_BASE_ERROR_H

#include "xgfx/base/api.h"

typedef enum xgfx_status {
    XGFX_OK,
    XGFX_ERROR_USAGE,       /* a wrong argument, flag or value */
    XGFX_ERROR_SYSTEM,      /* the operating system refused */
    XGFX_ERROR_FORMAT,      /* a file is damaged, or is not what it should be */
    XGFX_ERROR_UNSUPPORTED, /* understood, but not part of this build */
    XGFX_ERROR_LIMIT,       /* larger than a stated limit */
    XGFX_ERROR_MEMORY,
    XGFX_ERROR_DISPLAY,
    XGFX_ERROR_CANCELLED,
} xgfx_status;

typedef struct xgfx_error {
    xgfx_status status;
    char message[1024]; /* one line of valid UTF-8 that names the cause; free of control characters */
} xgfx_error;

/* For your own functions that fail, such as a lab's `load`. Both ignore a NULL error. */
XGFX_API void xgfx_error_set(xgfx_error *error, xgfx_status status, const char *format, ...) XGFX_PRINTF(3, 4);

/* Puts the place in front of the cause: "bad number" becomes "part.obj:12: bad number". */
XGFX_API void xgfx_error_locate(xgfx_error *error, const char *format, ...) XGFX_PRINTF(2, 3);

/* Sets the error and is false: `return XGFX_FAIL(error, XGFX_ERROR_USAGE, "no such lab");`. */
#define XGFX_FAIL(error, ...) (xgfx_error_set(error, __VA_ARGS__), false)
#define XGFX_FAIL_MEMORY(error) XGFX_FAIL(error, XGFX_ERROR_MEMORY, "out of memory")

#endif
