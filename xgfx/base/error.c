#include "xgfx/base/error.h"

#include <stdarg.h>
#include <stdio.h>

#include "xgfx/base/utf8.h"

void xgfx_error_set(xgfx_error *error, xgfx_status status, const char *format, ...)
{
    if (!error)
        return;
    xgfx_error made = {.status = status}; /* apart from *error, whose message may be an argument */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.message, sizeof made.message, format, arguments);
    va_end(arguments);
    xgfx_make_printable(made.message);
    *error = made;
}

void xgfx_error_locate(xgfx_error *error, const char *format, ...)
{
    if (!error)
        return;
    char place[sizeof error->message / 2]; /* however long the place, the cause keeps half of the line */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    xgfx_error_set(error, error->status, "%s: %s", place, error->message);
}
