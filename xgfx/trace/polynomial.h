/* Polynomials in t: what an implicit surface becomes along a ray. */
#ifndef XGFX_TRACE_POLYNOMIAL_H
#define XGFX_TRACE_POLYNOMIAL_H

enum { XGFX_POLYNOMIAL_DEGREE = 6 };

typedef struct xgfx_polynomial {
    int degree;
    double at[XGFX_POLYNOMIAL_DEGREE + 1]; /* the factor of t^i; 0 above the degree */
} xgfx_polynomial;

double xgfx_polynomial_value(const xgfx_polynomial *polynomial, double t);

/* sum += factor * other */
void xgfx_polynomial_add(xgfx_polynomial *sum, const xgfx_polynomial *other, double factor);

/* The degrees must not add up to more than there is room for. */
xgfx_polynomial xgfx_polynomial_product(const xgfx_polynomial *a, const xgfx_polynomial *b);

/* Where between `from` and `to` it turns negative or stops being so, in rising order. Returns how many. */
int xgfx_polynomial_roots(const xgfx_polynomial *polynomial, double from, double to,
                          double roots[XGFX_POLYNOMIAL_DEGREE]);

#endif
