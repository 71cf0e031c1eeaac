/* Characters and words as file formats know them. <ctype.h> and strcasecmp follow the locale: in Turkish, "I" is not
 * the capital of "i". */
#ifndef XGFX_BASE_ASCII_H
#define XGFX_BASE_ASCII_H

#include <stdbool.h>
#include <string.h>

static inline bool xgfx_is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline char xgfx_lower(char character)
{
    return character >= 'A' && character <= 'Z' ? (char)(character - 'A' + 'a') : character;
}

static inline bool xgfx_is_letter(char character)
{
    return xgfx_lower(character) >= 'a' && xgfx_lower(character) <= 'z';
}

/* What follows `prefix` in `text`, ignoring case; NULL if the text does not start with it. */
static inline const char *xgfx_after_prefix(const char *text, const char *prefix)
{
    for (; *prefix; text++, prefix++)
        if (xgfx_lower(*text) != xgfx_lower(*prefix))
            return NULL;
    return text;
}

/* The same for any of the lower-case words in "one|two", if the text ends after it or goes on with one of `endings`. */
static inline const char *xgfx_after_any_word(const char *text, const char *words, const char *endings)
{
    while (*words) {
        const size_t length = strcspn(words, "|");
        size_t same = 0;
        while (same < length && xgfx_lower(text[same]) == words[same])
            same++;
        if (same == length && strchr(endings, text[length]))
            return text + length;
        words += length + (words[length] == '|');
    }
    return NULL;
}

static inline bool xgfx_same_ignoring_case(const char *a, const char *b)
{
    const char *rest = xgfx_after_prefix(a, b);
    return rest && !*rest;
}

/* If `text` starts with an exponent such as "e-07", adds it to `exponent`. Returns its length, or 0. */
static inline size_t xgfx_add_exponent(const char *text, long *exponent)
{
    if (*text != 'e' && *text != 'E')
        return 0;
    size_t length = text[1] == '-' || text[1] == '+' ? 2 : 1;
    if (!xgfx_is_digit(text[length]))
        return 0;
    long magnitude = 0;
    for (; xgfx_is_digit(text[length]); length++)
        if (magnitude < 100000000) /* beyond this every number is zero or infinite */
            magnitude = magnitude * 10 + (text[length] - '0');
    *exponent += text[1] == '-' ? -magnitude : magnitude;
    return length;
}

/* From 0 to 15, or -1 for any other character. */
static inline int xgfx_hex_digit(char character)
{
    const char lower = xgfx_lower(character);
    return xgfx_is_digit(lower) ? lower - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* The byte that two hexadecimal digits at `text` stand for, as in "%20"; 0 if they are not there. */
static inline char xgfx_hex_byte(const char *text)
{
    const int high = xgfx_hex_digit(text[0]), low = high < 0 ? -1 : xgfx_hex_digit(text[1]);
    return (char)(low < 0 ? 0 : 16 * high + low);
}

#endif
