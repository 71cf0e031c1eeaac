/* Text that is printed into memory, piece by piece. */
#ifndef XGFX_BASE_TEXT_BUFFER_H
#define XGFX_BASE_TEXT_BUFFER_H

#include <stdio.h>

#include "xgfx/base/error.h"

/* It must stay where it is while it is open. */
typedef struct xgfx_text_buffer {
    FILE *stream; /* print here; closing finds out whether all of it fitted */
    char *text;
    size_t length;
} xgfx_text_buffer;

bool xgfx_text_buffer_open(xgfx_text_buffer *buffer, xgfx_error *error);

/* All that was printed, to be freed with free(). NULL if memory ran out on the way. */
char *xgfx_text_buffer_close(xgfx_text_buffer *buffer, xgfx_error *error);

#endif
