#include "xgfx/base/utf8.h"

#include <string.h>

void xgfx_make_printable(char *text)
{
    while (*text) {
        uint32_t character;
        const size_t length = xgfx_utf8_decode(text, &character);
        const bool invalid = character == XGFX_UTF8_REPLACEMENT && length == 1;
        if (xgfx_is_control(character) || invalid)
            memset(text, '?', length);
        text += length;
    }
}
