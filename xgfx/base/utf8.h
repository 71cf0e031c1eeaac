/* UTF-8, one character at a time. */
#ifndef XGFX_BASE_UTF8_H
#define XGFX_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { XGFX_UTF8_REPLACEMENT = 0xfffd, XGFX_UTF8_LONGEST = 4 };

/* Reads the character at `text` and returns its length in bytes. A byte that starts no valid sequence (overlong forms
 * and surrogates included) has length 1 and reads as XGFX_UTF8_REPLACEMENT. Never reads past a NUL. */
static inline size_t xgfx_utf8_decode(const char *text, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t lead = (uint8_t)text[0];
    *character = lead < 0x80 ? lead : XGFX_UTF8_REPLACEMENT;
    if (lead < 0xc0 || lead > 0xf4)
        return 1;
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    uint32_t value = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((uint8_t)text[i] & 0xc0) != 0x80)
            return 1;
        value = value << 6 | ((uint8_t)text[i] & 0x3fU);
    }
    if (value < smallest[length] || value > 0x10ffff || (value >= 0xd800 && value < 0xe000))
        return 1;
    *character = value;
    return length;
}

/* Writes up to XGFX_UTF8_LONGEST bytes, with no NUL, and returns how many. */
static inline size_t xgfx_utf8_encode(uint32_t character, char *text)
{
    static const uint8_t lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    const size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        text[i] = (char)(0x80 | (character & 0x3f));
    text[0] = (char)(lead[length] | character);
    return length;
}

/* C0, DEL and C1: a terminal would act on these instead of showing them. */
static inline bool xgfx_is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7f && character < 0xa0);
}

/* Replaces control characters and invalid UTF-8 with '?', so that text from a file cannot command a terminal. */
void xgfx_make_printable(char *text);

#endif
