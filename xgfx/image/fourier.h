/* The discrete Fourier transform, of any size in O(n log n):
 *
 *     F(k) = sum f(j) exp(-2 pi i j k / n)        f(j) = (1 / n) sum F(k) exp(2 pi i j k / n)
 */
#ifndef XGFX_IMAGE_FOURIER_H
#define XGFX_IMAGE_FOURIER_H

#include "xgfx/base/monitor.h"

typedef struct xgfx_complex {
    float real, imaginary;
} xgfx_complex;

typedef enum xgfx_direction { XGFX_FORWARD, XGFX_INVERSE } xgfx_direction;

/* Transforms `height` rows of `width` values in place, both ways; one row is a signal. Beside them it needs memory
 * for a few lines only. After a failure the values mean nothing. */
bool xgfx_fourier(xgfx_complex *values, int width, int height, xgfx_direction direction, const xgfx_monitor *monitor,
                  xgfx_error *error);

/* The cycles in n samples that index k stands for: the upper half of the indices are the negative frequencies. */
static inline int xgfx_signed_frequency(int k, int n)
{
    return 2 * k < n ? k : k - n;
}

#endif
