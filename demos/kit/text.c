#include "demos/kit/text.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

/* A hyphen in a word, a range or an exponent is no minus sign. */
static bool begins_number(const char *text, const char *at)
{
    return *at == '-' && at[1] >= '0' && at[1] <= '9' && (at == text || strchr(" \t\n([|=,/", at[-1]));
}

static bool is_zero(const char *digits)
{
    return strspn(digits, "0.") == strspn(digits, "0123456789.");
}

void text_format(char text[TEXT_SIZE], const char *format, va_list arguments)
{
    static const char minus[] = "−";
    char plain[TEXT_SIZE];
    vsnprintf(plain, sizeof plain, format, arguments);
    size_t length = 0;
    for (const char *at = plain; *at && length + sizeof minus < TEXT_SIZE; at++) {
        if (!begins_number(plain, at)) {
            text[length++] = *at;
        } else if (!is_zero(at + 1)) {
            memcpy(text + length, minus, sizeof minus);
            length += sizeof minus - 1;
        }
    }
    text[length] = '\0';
}
