#include "xgfx/param/preset.h"

#include <stdlib.h>

#include "xgfx/base/ascii.h"
#include "xgfx/base/text_buffer.h"
#include "xgfx/base/utf8.h"
#include "xgfx/param/relative.h"
#include "xgfx/param/value.h"

_Static_assert((int)XGFX_VALUE_SIZE >= (int)XGFX_PATH_SIZE, "a value is rewritten in place as a path");

static const char version[] = "1";

typedef struct preset_line {
    int number;
    char name[XGFX_NAME_SIZE]; /* empty on a blank line or a comment */
    char value[XGFX_VALUE_SIZE];
} preset_line;

static bool is_blank(char letter)
{
    return letter == ' ' || letter == '\t';
}

static void trim(const char **begin, const char **end)
{
    while (*begin < *end && is_blank(**begin))
        ++*begin;
    while (*begin < *end && is_blank((*end)[-1]))
        --*end;
}

/* The length of the character at `text` if it can stand for itself between quotes, or else 0. */
static size_t plain_length(const char *text)
{
    uint32_t character;
    const size_t length = xgfx_utf8_decode(text, &character);
    return xgfx_is_control(character) || character == XGFX_UTF8_REPLACEMENT || character == '"' || character == '\\'
               ? 0
               : length;
}

static bool needs_quotes(const char *value)
{
    if (*value && (is_blank(*value) || is_blank(value[strlen(value) - 1])))
        return true;
    while (plain_length(value))
        value += plain_length(value);
    return *value != '\0';
}

static void write_line(FILE *stream, const char *name, const char *value)
{
    if (!needs_quotes(value)) {
        fprintf(stream, "%s =%s%s\n", name, *value ? " " : "", value);
        return;
    }
    fprintf(stream, "%s = \"", name);
    while (*value) {
        const size_t length = plain_length(value);
        if (length)
            fwrite(value, 1, length, stream);
        else
            fprintf(stream, "\\x%02x", (unsigned char)*value);
        value += length ? length : 1;
    }
    fputs("\"\n", stream);
}

static void write_fields(FILE *stream, const xgfx_param *table, const void *values, const char *path)
{
    char value[XGFX_VALUE_SIZE], folder[XGFX_VALUE_SIZE];
    const bool has_folder = xgfx_folder_of(path, folder);
    bool names_a_file = false;
    for (xgfx_field field = xgfx_fields(table); xgfx_field_next(&field);) {
        xgfx_field_format(&field, values, value);
        if (field.param->type == XGFX_PARAM_FILE && value[0] && has_folder) {
            xgfx_make_relative(value, folder);
            names_a_file = true;
        }
        if (value[0] || field.param->type != XGFX_PARAM_SIZE)
            write_line(stream, field.name, value);
    }
    if (names_a_file)
        write_line(stream, "saved-in", folder);
}

char *xgfx_preset_format(const xgfx_param *table, const void *values, const char *path, xgfx_error *error)
{
    xgfx_text_buffer preset;
    if (!xgfx_text_buffer_open(&preset, error))
        return NULL;
    fprintf(preset.stream, "# xgfx preset\nversion = %s\n", version);
    write_fields(preset.stream, table, values, path);
    return xgfx_text_buffer_close(&preset, error);
}

/* The byte that \xNN at `text` stands for, or 0. */
static char escaped_byte(const char *text, const char *end)
{
    if (end - text < 4 || text[0] != '\\' || text[1] != 'x')
        return 0;
    return xgfx_hex_byte(text + 2);
}

static bool read_value(preset_line *line, const char *begin, const char *end, xgfx_error *error)
{
    trim(&begin, &end);
    const bool quoted = begin < end && *begin == '"';
    if (quoted && (++begin == end || *--end != '"'))
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the closing quote is missing");
    size_t length = 0;
    while (begin < end) {
        if (length == sizeof line->value - 1)
            return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the value is longer than %zu bytes", length);
        const char escaped = (char)(quoted ? escaped_byte(begin, end) : 0);
        line->value[length++] = (char)(escaped ? escaped : *begin);
        begin += escaped ? 4 : 1;
    }
    line->value[length] = '\0';
    return true;
}

/* Moves `text` to the next line, also on failure. */
static bool read_line(preset_line *line, const char **text, xgfx_error *error)
{
    if (line->number++ == 0 && strncmp(*text, "\357\273\277", 3) == 0)
        *text += 3;
    const char *begin = *text, *end = begin + strcspn(begin, "\r\n");
    *text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
    line->name[0] = '\0';
    trim(&begin, &end);
    if (begin == end || *begin == '#')
        return true;
    const char *equals = memchr(begin, '=', (size_t)(end - begin)), *name_end = equals;
    if (!equals || equals == begin)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "expected a preset line, name = value");
    trim(&begin, &name_end);
    snprintf(line->name, sizeof line->name, "%.*s", (int)(name_end - begin), begin);
    return read_value(line, equals + 1, end, error);
}

bool xgfx_preset_peek(const char *text, const char *name, char value[XGFX_VALUE_SIZE])
{
    bool found = false;
    for (preset_line line = {0}; *text;)
        if (read_line(&line, &text, NULL) && strcmp(line.name, name) == 0) {
            memcpy(value, line.value, sizeof line.value);
            found = true;
        }
    return found;
}

typedef struct preset_reader {
    const xgfx_param *table;
    void *values;
    const char *path;
    char saved_in[XGFX_VALUE_SIZE];
    bool resetting;
} preset_reader;

static bool apply_line(const preset_reader *reader, preset_line *line, xgfx_error *error)
{
    if (strcmp(line->name, "version") == 0)
        return strcmp(line->value, version) == 0 ||
               XGFX_FAIL(error, XGFX_ERROR_FORMAT, "version '%.20s' is not %s, the one this program reads", line->value,
                         version);
    if (!line->name[0] || strcmp(line->name, "saved-in") == 0)
        return true;
    xgfx_field field;
    const bool known = xgfx_field_find(&field, reader->table, line->name);
    if (known && field.param->type == XGFX_PARAM_FILE && line->value[0])
        xgfx_find_relative(line->value, reader->path, reader->saved_in);
    if (known && !reader->resetting)
        return xgfx_field_parse(&field, reader->values, line->value, error);
    return xgfx_params_set(reader->table, reader->values, line->name, line->value, error);
}

static bool apply_lines(const preset_reader *reader, const char *text, xgfx_error *error)
{
    bool empty = true;
    for (preset_line line = {0}; *text;) {
        if (!read_line(&line, &text, error) || !apply_line(reader, &line, error))
            return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "%.400s:%d: %s", reader->path, line.number,
                             error ? error->message : "");
        empty = empty && !line.name[0];
    }
    return !empty || XGFX_FAIL(error, XGFX_ERROR_FORMAT, "%s: the preset is empty", reader->path);
}

bool xgfx_preset_parse(const xgfx_param *table, void *values, const char *text, const char *path, xgfx_error *error)
{
    preset_reader reader = {table, calloc(1, xgfx_fields_extent(table) + 1), path, "", true};
    if (!reader.values)
        return XGFX_FAIL_MEMORY(error);
    xgfx_fields_copy(table, reader.values, values);
    xgfx_preset_peek(text, "saved-in", reader.saved_in);

    /* A line resets other parameters as its flag would. The second pass restores those that have lines of their own. */
    bool parsed = apply_lines(&reader, text, error);
    reader.resetting = false;
    parsed = parsed && apply_lines(&reader, text, error);
    if (parsed)
        xgfx_fields_copy(table, values, reader.values);
    free(reader.values);
    return parsed;
}
