#include "xgfx/base/scanner.h"

#include <math.h>
#include <string.h>

#include "xgfx/base/array.h"

enum { LONGEST_QUOTE = 40 };

void xgfx_scanner_open(xgfx_scanner *scanner, xgfx_input *input, xgfx_error *error)
{
    *scanner = (xgfx_scanner){0};
    xgfx_lines_open(&scanner->lines, input, error);
}

void xgfx_scanner_close(xgfx_scanner *scanner)
{
    xgfx_lines_close(&scanner->lines);
}

/* Text that was copied from a web page has no-break spaces, which take two bytes. */
static char *with_plain_blanks(char *line)
{
    for (char *at = strchr(line, '\xc2'); at; at = strchr(at + 1, '\xc2'))
        if (at[1] == '\xa0')
            at[0] = at[1] = ' ';
    return line;
}

bool xgfx_scanner_next_line(xgfx_scanner *scanner)
{
    for (char *line; (line = xgfx_lines_next(&scanner->lines));) {
        xgfx_scanner_move(scanner, with_plain_blanks(line));
        if (!xgfx_scanner_at_end(scanner))
            return true;
    }
    return false;
}

bool xgfx_scanner_need_line(xgfx_scanner *scanner)
{
    return xgfx_scanner_next_line(scanner) || (!scanner->lines.failed && XGFX_FAIL_TRUNCATED(scanner->lines.error));
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (!xgfx_ends_word(text[length]))
        length++;
    return length;
}

bool xgfx_scanner_expected(const xgfx_scanner *scanner, const char *wanted)
{
    const size_t length = word_length(scanner->at);
    xgfx_error *error = scanner->lines.error;
    if (!scanner->lines.ended && !scanner->at[length])
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "the file is truncated: it ends where %s should be", wanted);
    if (length == 0)
        return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "expected %s, but the line ends", wanted);
    return XGFX_FAIL(error, XGFX_ERROR_FORMAT, "expected %s, but found \"%.*s\"", wanted,
                     length < LONGEST_QUOTE ? (int)length : LONGEST_QUOTE, scanner->at);
}

/* Up to 2^53 and 10^22 both factors are exact, so the one rounding gives the nearest double (Clinger, 1990). */
static double scale_by_ten(uint64_t digits, long exponent)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const size_t magnitude = (size_t)labs(exponent);
    if (magnitude >= XGFX_COUNT(powers))
        return digits == 0 ? 0 : (double)digits * pow(10, (double)exponent);
    return exponent < 0 ? (double)(int64_t)digits / powers[magnitude] : (double)(int64_t)digits * powers[magnitude];
}

/* "nan", "nan(ind)", "inf" and "infinity"; and "1.#QNAN", "1.#IND00" and "1.#INF" from old Windows libraries. */
static char *read_not_finite(char *text, double *value)
{
    char *word = strncmp(text, "1.#", 3) == 0 ? text + 3 : text;
    const bool infinite = xgfx_after_prefix(word, "inf") != NULL;
    const size_t length = word_length(word);
    const bool whole = length == 3 || (length > 3 && word[3] == '(') || xgfx_after_prefix(word, "infinity");
    if (word == text && !(whole && (infinite || xgfx_after_prefix(word, "nan"))))
        return NULL;
    *value = infinite ? INFINITY : NAN;
    return word + length;
}

/* Returns where the number ends, or NULL. */
static char *read_magnitude(char *text, double *value, bool *decimal_comma)
{
    uint64_t digits = 0;
    long exponent = 0;
    char *at = text;
    for (; xgfx_is_digit(*at); at++) {
        if (digits < XGFX_MANY_DIGITS)
            digits = digits * 10 + (uint64_t)(*at - '0');
        else
            exponent++;
    }
    *decimal_comma = *at == ',' && xgfx_is_digit(at[1]);
    const bool has_digits = at > text || *decimal_comma || (*at == '.' && xgfx_is_digit(at[1]));
    if (!has_digits || (*at == '.' && at[1] == '#' && xgfx_is_letter(at[2])))
        return read_not_finite(text, value);
    if (*at == '.' || *decimal_comma) {
        for (at++; xgfx_is_digit(*at); at++) {
            if (digits < XGFX_MANY_DIGITS) {
                digits = digits * 10 + (uint64_t)(*at - '0');
                exponent--;
            }
        }
    }
    at += xgfx_add_exponent(at, &exponent);
    *value = scale_by_ten(digits, exponent);
    return at;
}

bool xgfx_scan_number(xgfx_scanner *scanner, double *value)
{
    const bool negative = *scanner->at == '-';
    bool decimal_comma;
    double magnitude;
    char *end = read_magnitude(scanner->at + (negative || *scanner->at == '+'), &magnitude, &decimal_comma);
    if (!end)
        return false;
    end += *end == ','; /* "1.5, 2" is plainly a list, but "1.234,5" and "1,2,3" are refused rather than guessed */
    if (!xgfx_ends_word(*end))
        return false;
    if (decimal_comma && !scanner->met_decimal_comma) {
        const xgfx_input *input = scanner->lines.input;
        xgfx_monitor_warn(input->monitor, "%s:%zu: reading the commas in numbers as decimal points", input->path,
                          input->line);
        scanner->met_decimal_comma = true;
    }
    *value = negative ? -magnitude : magnitude;
    xgfx_scanner_move(scanner, end);
    return true;
}

bool xgfx_scan_count(xgfx_scanner *scanner, uint64_t *count)
{
    char *end = xgfx_read_digits(scanner->at, count);
    if (end == scanner->at || !xgfx_ends_word(*end))
        return false;
    xgfx_scanner_move(scanner, end);
    return true;
}

bool xgfx_scan_any_keyword(xgfx_scanner *scanner, const char *keywords)
{
    if (!xgfx_after_any_word(scanner->at, keywords, " \t\f\v#"))
        return false;
    xgfx_scanner_move(scanner, scanner->at + word_length(scanner->at));
    return true;
}

int xgfx_scan_numbers(xgfx_scanner *scanner, double *values, int most)
{
    int count = 0;
    while (count < most && !xgfx_scanner_at_end(scanner) && xgfx_scan_number(scanner, &values[count]))
        count++;
    return count;
}

char *xgfx_scan_word(xgfx_scanner *scanner)
{
    char *word = scanner->at, *end = word;
    while (*end && !xgfx_is_blank(*end))
        end++;
    xgfx_scanner_move(scanner, end);
    *end = '\0';
    return word;
}

char *xgfx_scan_rest(xgfx_scanner *scanner)
{
    char *rest = scanner->at, *end = rest + strlen(rest);
    while (end > rest && xgfx_is_blank(end[-1]))
        end--;
    *end = '\0';
    scanner->at = end;
    return rest;
}
