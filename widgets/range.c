#include "widgets/range.h"

#include <float.h>
#include <math.h>

xgfx_range xgfx_range_of(const xgfx_number_desc *desc)
{
    const bool limited = desc->min != 0 || desc->max != 0, narrowed = desc->slider_min < desc->slider_max;
    xgfx_range range = {
        .min = limited ? desc->min : -INFINITY,
        .max = limited ? desc->max : INFINITY,
        .low = narrowed ? desc->slider_min : desc->min,
        .high = narrowed ? desc->slider_max : desc->max,
        .integer = desc->integer,
    };
    range.tracked = range.low < range.high && range.high - range.low < FLT_MAX;
    if (!range.tracked) {
        range.low = isfinite(range.min) && range.min > -FLT_MAX ? range.min : 0;
        range.high = range.low + fmax(fabs(range.low), 1);
    }
    range.logarithmic = desc->logarithmic && range.low > 0;
    return range;
}

double xgfx_range_limit(const xgfx_range *range, double value)
{
    return fmax(fmin(range->integer ? round(value) : value, range->max), range->min) + 0.0; /* -0 + 0 is 0 */
}

double xgfx_range_fraction(const xgfx_range *range, double value)
{
    value = fmax(fmin(value, range->high), range->low);
    return range->logarithmic ? log(value / range->low) / log(range->high / range->low)
                              : (value - range->low) / (range->high - range->low);
}

/* The largest power of ten that is not above `size`. */
static double decade(double size)
{
    return pow(10, floor(log10(size) + 1e-9));
}

/* Divides by ten rather than multiply by a tenth, so that the result is the double that its decimals name. */
static double round_to(double value, double unit)
{
    return unit < 1 ? round(value * round(1 / unit)) / round(1 / unit) : round(value / unit) * unit;
}

double xgfx_range_value(const xgfx_range *range, double fraction, bool fine)
{
    if (fraction <= 0 || fraction >= 1)
        return xgfx_range_limit(range, fraction <= 0 ? range->low : range->high);
    const double span = range->logarithmic ? log(range->high / range->low) : range->high - range->low;
    const double value = range->logarithmic ? range->low * exp(span * fraction) : range->low + span * fraction;
    const double slope = range->logarithmic ? span * value : span; /* d value / d fraction */
    const double rounded = round_to(value, decade(slope / (fine ? 1000 : 100)));
    return xgfx_range_limit(range, fmax(fmin(rounded, range->high), range->low));
}

double xgfx_range_step(const xgfx_range *range, double value, double steps, bool fine)
{
    if (steps == 0)
        return value;
    if (range->logarithmic && value >= range->low) {
        const double rate = log(range->high / range->low) / (fine ? 1000 : 100), next = value * exp(rate * steps);
        const double rounded = next < DBL_MAX && next > DBL_MIN ? round_to(next, decade(rate * next / 2)) : value;
        const bool stuck = range->integer && round(rounded) == value;
        return xgfx_range_limit(range, stuck ? value + copysign(1, steps) : rounded);
    }
    const double size = range->logarithmic ? range->low
                        : range->tracked   ? range->high - range->low
                                           : fmax(fabs(value), 1);
    const double unit = fmax(decade(size / 50) / (fine ? 10 : 1), range->integer ? 1 : 0);
    return xgfx_range_limit(range, round_to(value + steps * unit, unit));
}
