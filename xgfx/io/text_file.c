/* Small texts that are read and written whole. */
#include <string.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/lines.h"
#include "xgfx/base/memory.h"
#include "xgfx/io/codecs.h"
#include "xgfx/io/format.h"
#include "xgfx/io/io.h"

static char *read_note(xgfx_input *input, xgfx_error *error)
{
    if (!xgfx_input_check_size(input, XGFX_MAX_IMAGE_MIB, error) || !xgfx_input_hold(input, error))
        return NULL;
#ifdef HAVE_PNG
    return xgfx_png_note(input->memory, (size_t)input->size, error);
#else
    xgfx_error_set(error, XGFX_ERROR_UNSUPPORTED, XGFX_NO_PNG);
    return NULL;
#endif
}

static char *read_lines(xgfx_input *input, xgfx_error *error)
{
    char *text = xgfx_allocate(2 * (size_t)input->size + 1, 1, error); /* UTF-16 grows by half at most */
    if (!text)
        return NULL;
    xgfx_lines lines;
    xgfx_lines_open(&lines, input, error);
    char *end = text;
    for (const char *line; (line = xgfx_lines_next(&lines));) {
        end = stpcpy(end, line);
        if (lines.ended)
            *end++ = '\n';
    }
    xgfx_lines_close(&lines);
    if (!lines.failed)
        return text;
    free(text);
    return NULL;
}

static char *read_text(xgfx_input *input, xgfx_error *error)
{
    const xgfx_identity identity = xgfx_identify(input);
    if (identity.format == XGFX_FORMAT_PNG)
        return read_note(input, error);
    char preview[XGFX_HEAD_SIZE + 1];
    if (!xgfx_lines_preview(input, preview)) {
        xgfx_error_set(error, XGFX_ERROR_FORMAT, "this is %s, not text",
                       identity.description ? identity.description : "a binary file");
        return NULL;
    }
    return xgfx_input_check_size(input, XGFX_MAX_TEXT_MIB, error) ? read_lines(input, error) : NULL;
}

char *xgfx_text_load(const char *path, xgfx_error *error)
{
    xgfx_input input;
    char *text = xgfx_input_open(&input, path, XGFX_FILE_OR_PIPE, NULL, error) ? read_text(&input, error) : NULL;
    if (!text)
        xgfx_input_locate(&input, error);
    xgfx_input_close(&input);
    return text;
}

static bool write_text(FILE *file, const void *text, xgfx_error *error)
{
    (void)error;
    fputs(text, file);
    return true;
}

bool xgfx_text_save(const char *text, const char *path, xgfx_error *error)
{
    return xgfx_write_file(path, write_text, text, error);
}
