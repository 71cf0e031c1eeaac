#include "xgfx/param/value.h"

#include <limits.h>
#include <stdlib.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/number.h"

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Reads `count` numbers with `separator` between them. Returns what follows, or NULL. */
static const char *parse_numbers(const char *text, char separator, double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && *text++ != separator)
            return NULL;
        text = xgfx_parse_number(skip_blanks(text), &numbers[i]);
        if (!text)
            return NULL;
        text = skip_blanks(text);
    }
    return text;
}

static bool parse_only_numbers(const char *text, char separator, double *numbers, size_t count)
{
    const char *rest = parse_numbers(text, separator, numbers, count);
    return rest && !*rest;
}

static bool within(double number, double low, double high)
{
    return number >= low && number <= high;
}

static bool whole_within(double number, double low, double high)
{
    return within(number, low, high) && number == floor(number);
}

static bool parse_bool(bool *value, const char *text)
{
    const int position = xgfx_names_find("off|on|false|true|no|yes|0|1", text);
    if (position >= 0)
        *value = position % 2;
    return position >= 0;
}

static bool parse_int(const xgfx_param *param, int *value, const char *text)
{
    double number;
    if (!parse_only_numbers(text, ',', &number, 1) || !whole_within(number, INT_MIN, INT_MAX) ||
        (xgfx_param_has_range(param) && !within(number, param->min, param->max)))
        return false;
    *value = (int)number;
    return true;
}

static bool parse_choice(const xgfx_param *param, int *value, const char *text)
{
    const int position = xgfx_names_find(param->choices, text);
    if (position >= 0)
        *value = position;
    return position >= 0;
}

/* The range applies after rounding to float: 0.1 is within a range that starts at 0.1F. */
static bool parse_floats(const xgfx_param *param, float *value, const char *text)
{
    const size_t count = xgfx_param_floats(param);
    double numbers[4];
    if (!parse_only_numbers(text, ',', numbers, count))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!isfinite((float)numbers[i]) ||
            (xgfx_param_has_range(param) && !within((float)numbers[i], param->min, param->max)))
            return false;
    for (size_t i = 0; i < count; i++)
        value[i] = (float)numbers[i];
    return true;
}

static bool parse_color(xgfx_rgb *value, const char *text)
{
    if (text[0] == '#' && strlen(text) == 7 && strspn(text + 1, "0123456789abcdefABCDEF") == 6) {
        *value = xgfx_rgb_from_pixel((xgfx_pixel)strtoul(text + 1, NULL, 16));
        return true;
    }
    double hsv[3];
    const char *rest = strncmp(text, "hsv(", 4) == 0 ? parse_numbers(text + 4, ',', hsv, 3) : NULL;
    if (!rest || strcmp(rest, ")") != 0 || !within(hsv[0], 0, 360) || !within(hsv[1], 0, 1) || !within(hsv[2], 0, 1))
        return false;
    const xgfx_rgb exact = xgfx_rgb_from_hsv((xgfx_hsv){(float)hsv[0], (float)hsv[1], (float)hsv[2]});
    *value = xgfx_rgb_from_pixel(xgfx_pixel_from_rgb(exact));
    return true;
}

static bool parse_size(int *value, const char *text)
{
    double sides[2];
    if (!parse_only_numbers(text, 'x', sides, 2) || !whole_within(sides[0], 1, XGFX_MAX_IMAGE_SIDE) ||
        !whole_within(sides[1], 1, XGFX_MAX_IMAGE_SIDE))
        return false;
    value[0] = (int)sides[0];
    value[1] = (int)sides[1];
    return true;
}

static bool parse_text(const xgfx_param *param, char *value, const char *text)
{
    const size_t length = strlen(text);
    if (length < param->size)
        memmove(value, text, length + 1);
    return length < param->size;
}

static bool parse(const xgfx_param *param, void *value, const char *text)
{
    switch (param->type) {
    case XGFX_PARAM_BOOL:
        return parse_bool(value, text);
    case XGFX_PARAM_INT:
        return parse_int(param, value, text);
    case XGFX_PARAM_CHOICE:
        return parse_choice(param, value, text);
    case XGFX_PARAM_COLOR:
        return parse_color(value, text);
    case XGFX_PARAM_SIZE:
        return parse_size(value, text);
    case XGFX_PARAM_TEXT:
    case XGFX_PARAM_FILE:
        return parse_text(param, value, text);
    default:
        return parse_floats(param, value, text);
    }
}

/* Completes "it must be …". */
static void describe_valid(const xgfx_param *param, char *text, size_t size)
{
    char range[3 * XGFX_NUMBER_SIZE] = "", low[XGFX_NUMBER_SIZE], high[XGFX_NUMBER_SIZE];
    if (xgfx_param_has_range(param))
        snprintf(range, sizeof range, " from %s to %s", xgfx_format_float(low, param->min),
                 xgfx_format_float(high, param->max));
    if (param->type == XGFX_PARAM_BOOL)
        snprintf(text, size, "on or off");
    else if (param->type == XGFX_PARAM_CHOICE)
        snprintf(text, size, "one of %s", param->choices);
    else if (param->type == XGFX_PARAM_COLOR)
        snprintf(text, size, "#rrggbb or hsv(h,s,v) with h in 0..360 and s and v in 0..1");
    else if (param->type == XGFX_PARAM_SIZE)
        snprintf(text, size, "WxH with each side from 1 to %d", XGFX_MAX_IMAGE_SIDE);
    else if (xgfx_param_is_text(param))
        snprintf(text, size, "shorter than %zu bytes", param->size);
    else if (param->type == XGFX_PARAM_VECTOR)
        snprintf(text, size, "%zu numbers %.*s%s", xgfx_param_floats(param), (int)xgfx_param_floats(param) * 2 - 1,
                 "x,y,z,w", range);
    else
        snprintf(text, size, "a %snumber%s", param->type == XGFX_PARAM_INT ? "whole " : "", range);
}

bool xgfx_field_parse(const xgfx_field *field, void *values, const char *text, xgfx_error *error)
{
    if (field->param->automatic && strcmp(text, "auto") == 0) {
        xgfx_field_set_auto(field, values);
        return true;
    }
    if (field->param->check && !field->param->check(text, error)) {
        xgfx_error_locate(error, "%s", field->name);
        return false;
    }
    if (parse(field->param, xgfx_field_in(field, values), text))
        return true;
    char valid[512];
    describe_valid(field->param, valid, sizeof valid);
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s must be %s%s, not '%.80s'", field->name,
                     field->param->automatic ? "auto or " : "", valid, text);
}

static void format_choice(const char *choices, int position, char *text)
{
    for (int i = 0; i <= position && xgfx_names_next(&choices, text);)
        i++;
}

static void format_floats(const float *numbers, size_t count, char *text)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            *text++ = ',';
        text += strlen(xgfx_format_float(text, numbers[i]));
    }
}

char *xgfx_field_format(const xgfx_field *field, const void *values, char text[XGFX_VALUE_SIZE])
{
    const xgfx_param *param = field->param;
    const void *value = xgfx_field_of(field, values);
    const int *whole = value;
    text[0] = '\0';
    if (xgfx_field_is_auto(field, values))
        snprintf(text, XGFX_VALUE_SIZE, "auto");
    else if (param->type == XGFX_PARAM_BOOL)
        snprintf(text, XGFX_VALUE_SIZE, "%s", *(const bool *)value ? "on" : "off");
    else if (param->type == XGFX_PARAM_INT)
        snprintf(text, XGFX_VALUE_SIZE, "%d", *whole);
    else if (param->type == XGFX_PARAM_CHOICE)
        format_choice(param->choices, *whole, text);
    else if (param->type == XGFX_PARAM_COLOR)
        snprintf(text, XGFX_VALUE_SIZE, "#%06x", (unsigned)xgfx_pixel_from_rgb(*(const xgfx_rgb *)value) & 0xffffffU);
    else if (param->type == XGFX_PARAM_SIZE && whole[0] > 0)
        snprintf(text, XGFX_VALUE_SIZE, "%dx%d", whole[0], whole[1]);
    else if (xgfx_param_is_text(param))
        snprintf(text, XGFX_VALUE_SIZE, "%.*s", (int)param->size - 1, (const char *)value);
    else
        format_floats(value, xgfx_param_floats(param), text);
    return text;
}
