/* The C library converts exactly, but takes its decimal point from the locale. So it is given numbers without a point
 * to read, and whatever point it writes is replaced. */
#include "xgfx/base/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "xgfx/base/ascii.h"

enum { MOST_DIGITS = 80 }; /* far more than a double holds */

/* The integer `digits` times ten to the `exponent`. */
struct decimal {
    char digits[MOST_DIGITS + 1];
    size_t count;
    long exponent;
};

static const char *read_digits(const char *text, struct decimal *decimal, bool fraction)
{
    for (; xgfx_is_digit(*text); text++) {
        decimal->exponent -= fraction;
        if (decimal->count == MOST_DIGITS)
            decimal->exponent++;
        else if (decimal->count > 0 || *text != '0')
            decimal->digits[decimal->count++] = *text;
    }
    return text;
}

const char *xgfx_parse_number(const char *text, double *value)
{
    const bool negative = *text == '-';
    text += negative || *text == '+';
    if (!xgfx_is_digit(text[*text == '.']))
        return NULL;

    struct decimal decimal = {0};
    text = read_digits(text, &decimal, false);
    if (*text == '.')
        text = read_digits(text + 1, &decimal, true);
    text += xgfx_add_exponent(text, &decimal.exponent);

    char plain[MOST_DIGITS + XGFX_NUMBER_SIZE];
    snprintf(plain, sizeof plain, "0%se%ld", decimal.digits, decimal.exponent);
    const double magnitude = strtod(plain, NULL);
    if (!isfinite(magnitude))
        return NULL;
    *value = negative ? -magnitude : magnitude;
    return text;
}

char *xgfx_format_number(char text[XGFX_NUMBER_SIZE], double value, int digits)
{
    char local[2 * XGFX_NUMBER_SIZE];
    snprintf(local, sizeof local, "%.*g", digits < 1 ? 1 : digits > DBL_DECIMAL_DIG ? DBL_DECIMAL_DIG : digits, value);
    size_t length = 0;
    for (const char *at = local; *at; at++) {
        if (xgfx_is_digit(*at) || xgfx_is_letter(*at) || *at == '-' || *at == '+')
            text[length++] = *at;
        else if (length == 0 || text[length - 1] != '.') /* a locale's point may take several bytes */
            text[length++] = '.';
    }
    text[length] = '\0';
    return text;
}

char *xgfx_format_float(char text[XGFX_NUMBER_SIZE], float value)
{
    /* %g drops trailing zeros, so FLT_DIG digits also find every shorter text, and write 100 rather than 1e+02. */
    for (int digits = isnormal(value) ? FLT_DIG : 1; digits < FLT_DECIMAL_DIG; digits++) {
        double again;
        if (xgfx_parse_number(xgfx_format_number(text, value, digits), &again) && (float)again == value)
            return text;
    }
    return xgfx_format_number(text, value, FLT_DECIMAL_DIG);
}
