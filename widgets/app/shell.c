/* A document as a command for a POSIX shell. */
#include <stdlib.h>

#include "widgets/app/document.h"
#include "xgfx/base/text_buffer.h"
#include "xgfx/base/utf8.h"
#include "xgfx/param/value.h"

static const char harmless[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./,+:@";

/* Single quotes keep everything but themselves. A control character would act on the terminal that it is pasted into,
 * and a byte that is not UTF-8 would not survive the clipboard, so printf makes those. A newline stays as it is: $( )
 * would drop it, and between quotes it is harmless. */
static void write_quoted(FILE *stream, const char *text)
{
    if (*text && !text[strspn(text, harmless)]) {
        fputs(text, stream);
        return;
    }
    fputc('\'', stream);
    while (*text) {
        uint32_t character;
        size_t length = xgfx_utf8_decode(text, &character);
        if (character == '\'') {
            fputs("'\\''", stream);
        } else if ((xgfx_is_control(character) && character != '\n') || character == XGFX_UTF8_REPLACEMENT) {
            fprintf(stream, "'\"$(printf '\\%03o')\"'", (unsigned char)*text);
            length = 1;
        } else {
            fwrite(text, 1, length, stream);
        }
        text += length;
    }
    fputc('\'', stream);
}

/* Writes the flags that turn `reached` into `values`, or only those among them that reset others. */
static void write_flags(FILE *stream, const xgfx_param *table, const void *values, void *reached, bool resetting_only)
{
    char text[XGFX_VALUE_SIZE];
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);) {
        if (xgfx_field_equal(&field, values, reached) || (resetting_only && !field.param->resets))
            continue;
        fprintf(stream, " --%s=", field.name);
        write_quoted(stream, xgfx_field_format(&field, values, text));
        xgfx_params_set(table, reached, field.name, text, NULL);
    }
}

static void write_command(FILE *stream, const xgfx_document *document, void *defaults)
{
    if (document->input[0]) {
        /* A bare name could be taken for a flag, or for a lab. */
        const bool ambiguous = document->input[0] == '-' || !strpbrk(document->input, "./");
        fputs(ambiguous ? " ./" : " ", stream);
        write_quoted(stream, document->input);
    }
    xgfx_setup setup = {.scale = NAN};
    write_flags(stream, xgfx_setup_params, &document->setup, &setup, false);
    write_flags(stream, document->lab->params, document->values, defaults, true);
    write_flags(stream, document->lab->params, document->values, defaults, false);
}

char *xgfx_document_command(const xgfx_document *document, const char *program, bool name_the_lab, xgfx_error *error)
{
    void *defaults = xgfx_lab_new_values(document->lab, error);
    xgfx_text_buffer command;
    char *text = NULL;
    if (defaults && xgfx_text_buffer_open(&command, error)) {
        write_quoted(command.stream, program);
        if (name_the_lab)
            fprintf(command.stream, " %s", document->lab->name);
        write_command(command.stream, document, defaults);
        text = xgfx_text_buffer_close(&command, error);
    }
    free(defaults);
    return text;
}
