#include "xgfx/x11/text.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/base/ascii.h"
#include "xgfx/base/utf8.h"

char *xgfx_text_to_utf8(const char *text, bool latin1)
{
    char *result = malloc(2 * strlen(text) + 1), *next = result;
    if (!result)
        return NULL;
    while (*text) {
        uint32_t character = 0;
        const size_t length = latin1 ? 1 : xgfx_utf8_decode(text, &character);
        next += xgfx_utf8_encode(length == 1 ? (uint8_t)*text : character, next);
        text += length;
    }
    *next = '\0';
    return result;
}

char *xgfx_text_to_latin1(const char *text)
{
    char *result = malloc(strlen(text) + 1), *next = result;
    if (!result)
        return NULL;
    while (*text) {
        uint32_t character;
        text += xgfx_utf8_decode(text, &character);
        *next++ = (char)(character < 256 ? character : '?');
    }
    *next = '\0';
    return result;
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    return line + strspn(line, "\r\n");
}

/* Turns %41 into A, in place. %00 would cut the name short, and so name another file; it stays as it is. */
static void unescape(char *text)
{
    char *next = text;
    while (*text) {
        const char value = (char)(*text == '%' ? xgfx_hex_byte(text + 1) : 0);
        *next++ = (char)(value ? value : *text);
        text += value ? 3 : 1;
    }
    *next = '\0';
}

/* Programs write file:///path, file://host/path and file:/path. */
char *xgfx_text_first_path(const char *uri_list)
{
    for (const char *line = uri_list; *line; line = next_line(line)) {
        const char *start = xgfx_after_prefix(line, "file:");
        if (!start)
            continue;
        if (strncmp(start, "//", 2) == 0)
            start += 2 + strcspn(start + 2, "/\r\n");
        if (*start != '/')
            continue;
        char *path = strndup(start, strcspn(start, "\r\n"));
        if (path)
            unescape(path);
        return path;
    }
    return NULL;
}

long xgfx_resource_dpi(const char *resources)
{
    static const char name[] = "Xft.dpi";
    long dpi = 0;
    for (const char *line = resources; line && *line; line = next_line(line)) {
        if (strncmp(line, name, strlen(name)) != 0)
            continue;
        const char *value = line + strlen(name);
        value += strspn(value, " \t");
        if (*value++ != ':')
            continue;
        value += strspn(value, " \t");
        dpi = xgfx_is_digit(*value) ? strtol(value, NULL, 10) : 0;
    }
    return dpi;
}
