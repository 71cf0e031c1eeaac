/* Measures of whole images. Alpha plays no part in them. */
#ifndef XGFX_IMAGE_HISTOGRAM_H
#define XGFX_IMAGE_HISTOGRAM_H

#include "xgfx/image/image.h"

enum { XGFX_CHANNEL_LUMA = 3 }; /* after red, green and blue */

typedef struct xgfx_histogram {
    uint32_t counts[4][256]; /* [channel][level] */
} xgfx_histogram;

void xgfx_image_histogram(const xgfx_image *image, xgfx_histogram *histogram);

/* Of one channel's counts: -sum(p log2 p), the bits that a pixel needs if each is coded by itself. */
double xgfx_entropy(const uint32_t counts[256]);

/* Peak signal-to-noise ratio over red, green and blue, in decibels. Infinite for equal images. */
double xgfx_image_psnr(const xgfx_image *a, const xgfx_image *b);

/* These three fill a target of the source's size. Bit 7 is the highest, and a set bit is white. */
void xgfx_image_gray(const xgfx_image *target, const xgfx_image *source);
void xgfx_image_bit_plane(const xgfx_image *target, const xgfx_image *source, int channel, int bit);

/* Mid-grey plus `gain` times (a - b). */
void xgfx_image_difference(const xgfx_image *target, const xgfx_image *a, const xgfx_image *b, int gain);

#endif
