/* Text, for the kit's own files. */
#ifndef XGFX_DEMOS_KIT_TEXT_H
#define XGFX_DEMOS_KIT_TEXT_H

#include <stdarg.h>

#include "xgfx/base/api.h"

enum { TEXT_SIZE = 512 };

/* Like vsnprintf, but -1 gets a true minus sign, and -0.00 none. */
void text_format(char text[TEXT_SIZE], const char *format, va_list arguments) XGFX_PRINTF(2, 0);

/* Declares `text`, formatted from the arguments of the function that it stands in. */
#define FORMATTED(text, format) \
    char text[TEXT_SIZE]; \
    va_list arguments; \
    va_start(arguments, format); \
    text_format(text, format, arguments); \
    va_end(arguments)

#endif
