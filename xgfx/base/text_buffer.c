#include "xgfx/base/text_buffer.h"

#include <stdlib.h>

bool xgfx_text_buffer_open(xgfx_text_buffer *buffer, xgfx_error *error)
{
    buffer->text = NULL;
    buffer->stream = open_memstream(&buffer->text, &buffer->length);
    return buffer->stream || XGFX_FAIL_MEMORY(error);
}

char *xgfx_text_buffer_close(xgfx_text_buffer *buffer, xgfx_error *error)
{
    const bool complete = !ferror(buffer->stream);
    if (fclose(buffer->stream) == 0 && complete && buffer->text)
        return buffer->text;
    free(buffer->text);
    (void)XGFX_FAIL_MEMORY(error);
    return NULL;
}
