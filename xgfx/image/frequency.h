/* An image as a sum of waves, and the image that some of those waves make. */
#ifndef XGFX_IMAGE_FREQUENCY_H
#define XGFX_IMAGE_FREQUENCY_H

#include "xgfx/image/fourier.h"
#include "xgfx/image/image.h"

/* Values run from 0 to 255. A filter that treats a wave and its mirror image alike keeps real and imaginary parts
 * apart, so one transform carries both colour differences. */
typedef struct xgfx_waves {
    int width, height;
    xgfx_complex *luma;   /* the transform of Y */
    xgfx_complex *chroma; /* of (R - Y) + i (B - Y) */
} xgfx_waves;

typedef enum xgfx_band_filter {
    XGFX_KEEP_ALL,
    XGFX_KEEP_LOW,
    XGFX_KEEP_HIGH,      /* on mid-grey, since the mean is gone */
    XGFX_KEEP_PHASE,     /* of the luma, with magnitudes that fall as 1 / f, as in the average photograph */
    XGFX_KEEP_MAGNITUDE, /* of the luma, with the phases of noise */
} xgfx_band_filter;

typedef struct xgfx_filter_desc {
    xgfx_band_filter keep;
    float cutoff; /* cycles a pixel */
    bool smooth;  /* a Gaussian that is 1/2 at the cutoff, in place of a sharp edge there */
} xgfx_filter_desc;

bool xgfx_waves_analyze(xgfx_waves *waves, const xgfx_image *image, const xgfx_monitor *monitor, xgfx_error *error);
void xgfx_waves_release(xgfx_waves *waves);

/* What a low-pass or high-pass filter multiplies a wave by, given the square of its frequency. */
float xgfx_filter_gain(const xgfx_filter_desc *filter, float squared_frequency);

/* The share of the luma's variance that such a filter lets through. By Parseval it can be summed over the waves. */
double xgfx_waves_energy_kept(const xgfx_waves *waves, const xgfx_filter_desc *filter);

/* The inverse transform, into an image of the same size. */
bool xgfx_waves_synthesize(const xgfx_image *target, const xgfx_waves *waves, const xgfx_filter_desc *filter,
                           const xgfx_monitor *monitor, xgfx_error *error);

#endif
