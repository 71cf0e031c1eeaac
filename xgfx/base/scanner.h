/* The words and numbers in lines of text, for all the text formats. Blanks are spaces and tabs, keywords have any
 * case, and '#' starts a comment. The locale plays no part. */
#ifndef XGFX_BASE_SCANNER_H
#define XGFX_BASE_SCANNER_H

#include "xgfx/base/ascii.h"
#include "xgfx/base/lines.h"

/* 10^17: an integer below it has room for another digit, and one above it has all that a double can hold. */
#define XGFX_MANY_DIGITS 100000000000000000U

typedef struct xgfx_scanner {
    xgfx_lines lines;
    char *at; /* what is left of the line; never at a blank between calls */
    bool met_decimal_comma;
} xgfx_scanner;

void xgfx_scanner_open(xgfx_scanner *scanner, xgfx_input *input, xgfx_error *error);
void xgfx_scanner_close(xgfx_scanner *scanner);

/* Moves to the next line that has more than a comment. False at the end, or if `lines.failed`. */
bool xgfx_scanner_next_line(xgfx_scanner *scanner);

/* The same, where the end of the text is an error. */
bool xgfx_scanner_need_line(xgfx_scanner *scanner);

/* Fails, quoting what stands where `wanted` should; or, in a last line that has no ending, blaming truncation. */
bool xgfx_scanner_expected(const xgfx_scanner *scanner, const char *wanted);

/* These return false, set no error and stay where they are if something else comes next. A number may have a decimal
 * comma, which gets one warning. It may be infinite or NaN, as C libraries write them, and is good to 15 digits. */
bool xgfx_scan_number(xgfx_scanner *scanner, double *value);
bool xgfx_scan_count(xgfx_scanner *scanner, uint64_t *count);
bool xgfx_scan_any_keyword(xgfx_scanner *scanner, const char *keywords); /* "one|two", in lower case */

/* Reads up to `most` numbers, and returns how many there were. */
int xgfx_scan_numbers(xgfx_scanner *scanner, double *values, int most);

/* The next word, or the rest of the line without its last blanks: a name, in which '#' is a letter. May be empty. */
char *xgfx_scan_word(xgfx_scanner *scanner);
char *xgfx_scan_rest(xgfx_scanner *scanner);

static inline bool xgfx_is_blank(char character)
{
    return character == ' ' || character == '\t' || character == '\f' || character == '\v';
}

static inline bool xgfx_ends_word(char character)
{
    return xgfx_is_blank(character) || character == '\0' || character == '#';
}

/* Goes on at the first word from `at`. */
static inline void xgfx_scanner_move(xgfx_scanner *scanner, char *at)
{
    while (xgfx_is_blank(*at))
        at++;
    scanner->at = at;
}

static inline bool xgfx_scanner_at_end(const xgfx_scanner *scanner)
{
    return *scanner->at == '\0' || *scanner->at == '#';
}

static inline bool xgfx_scan_keyword(xgfx_scanner *scanner, const char *keyword)
{
    const char *end = xgfx_after_prefix(scanner->at, keyword);
    if (!end || !xgfx_ends_word(*end))
        return false;
    xgfx_scanner_move(scanner, scanner->at + strlen(keyword));
    return true;
}

/* Reads digits, if there are any, and returns where they end. The value stops growing beyond XGFX_MANY_DIGITS. */
static inline char *xgfx_read_digits(char *text, uint64_t *value)
{
    uint64_t sum = 0;
    for (; xgfx_is_digit(*text); text++)
        sum = sum < XGFX_MANY_DIGITS ? sum * 10 + (uint64_t)(*text - '0') : sum;
    *value = sum;
    return text;
}

#endif
