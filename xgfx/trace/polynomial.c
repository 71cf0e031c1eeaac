#include "xgfx/trace/polynomial.h"

#include <math.h>
#include <stdbool.h>

double xgfx_polynomial_value(const xgfx_polynomial *polynomial, double t)
{
    double value = polynomial->at[polynomial->degree];
    for (int i = polynomial->degree - 1; i >= 0; i--)
        value = value * t + polynomial->at[i];
    return value;
}

void xgfx_polynomial_add(xgfx_polynomial *sum, const xgfx_polynomial *other, double factor)
{
    sum->degree = other->degree > sum->degree ? other->degree : sum->degree;
    for (int i = 0; i <= other->degree; i++)
        sum->at[i] += factor * other->at[i];
}

xgfx_polynomial xgfx_polynomial_product(const xgfx_polynomial *a, const xgfx_polynomial *b)
{
    xgfx_polynomial product = {.degree = a->degree + b->degree};
    for (int i = 0; i <= a->degree; i++)
        for (int j = 0; j <= b->degree; j++)
            product.at[i + j] += a->at[i] * b->at[j];
    return product;
}

/* Of degree 1 or 2: the root at which it rises, or falls. Of the formula's two forms, takes the one without
 * cancellation. */
static double simple_root(const xgfx_polynomial *polynomial, bool rising)
{
    const double a = polynomial->at[2], b = polynomial->at[1], c = polynomial->at[0];
    const double slope = copysign(sqrt(fabs(b * b - 4 * a * c)), rising ? 1 : -1);
    return b * slope > 0 ? -2 * c / (b + slope) : (slope - b) / (2 * a);
}

/* Newton's method, which falls back on halving whenever it would leave the interval that holds the root. */
static double root_between(const xgfx_polynomial *polynomial, const xgfx_polynomial *slope, double negative,
                           double positive)
{
    double t = (negative + positive) / 2;
    for (int i = 0; i < 64; i++) {
        const double value = xgfx_polynomial_value(polynomial, t);
        if (value < 0)
            negative = t;
        else
            positive = t;
        const double next = t - value / xgfx_polynomial_value(slope, t);
        const bool inside = (next - negative) * (next - positive) <= 0;
        if (inside && fabs(next - t) <= 1e-6 * fabs(t))
            return next;
        t = inside ? next : (negative + positive) / 2;
    }
    return t;
}

/* Between two roots of its derivative a polynomial only rises or only falls, so it has one root there or none. */
int xgfx_polynomial_roots(const xgfx_polynomial *polynomial, double from, double to,
                          double roots[XGFX_POLYNOMIAL_DEGREE])
{
    xgfx_polynomial slope = {.degree = polynomial->degree > 0 ? polynomial->degree - 1 : 0};
    for (int i = 1; i <= polynomial->degree; i++)
        slope.at[i - 1] = i * polynomial->at[i];
    double turns[XGFX_POLYNOMIAL_DEGREE];
    const int turn_count = slope.degree > 0 ? xgfx_polynomial_roots(&slope, from, to, turns) : 0;

    int count = 0;
    bool negative = xgfx_polynomial_value(polynomial, from) < 0;
    for (int i = 0; i <= turn_count; i++) {
        const double start = i > 0 ? turns[i - 1] : from, end = i < turn_count ? turns[i] : to;
        if ((xgfx_polynomial_value(polynomial, end) < 0) == negative)
            continue;
        roots[count++] = slope.degree < 2
                             ? simple_root(polynomial, negative)
                             : root_between(polynomial, &slope, negative ? start : end, negative ? end : start);
        negative = !negative;
    }
    return count;
}
