#include "xgfx/base/utf8.h"

#include <stdbool.h>
#include <string.h>

void xgfx_make_printable(char *text)
{
    while (*text) {
        uint32_t character;
        const size_t length = xgfx_utf8_decode(text, &character);
        const bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
        const bool invalid = character == XGFX_UTF8_REPLACEMENT && length == 1;
        if (control || invalid)
            memset(text, '?', length);
        text += length;
    }
}
