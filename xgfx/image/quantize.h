/* Choosing a palette for an image. */
#ifndef XGFX_IMAGE_QUANTIZE_H
#define XGFX_IMAGE_QUANTIZE_H

#include "xgfx/base/observer.h"
#include "xgfx/image/census.h"

typedef enum xgfx_quantizer {
    XGFX_QUANTIZE_UNIFORM,    /* evenly spaced from black to white, whatever the image */
    XGFX_QUANTIZE_POPULARITY, /* the fullest cells of a 32 x 32 x 32 grid */
    XGFX_QUANTIZE_MEDIAN_CUT,
    XGFX_QUANTIZE_KMEANS,
} xgfx_quantizer;

typedef struct xgfx_quantize_desc {
    xgfx_quantizer method;
    int colors; /* at most so many: 2 to 256 */
    bool gray;  /* the image is grey */
    int rounds; /* of k-means, at most; 0 leaves it where it starts */
} xgfx_quantize_desc;

/* Fewer than 8 uniform colours cannot span the cube, and are greys. The observer is told of each xgfx_box that median
 * cut, or the start of k-means, has cut the cube into. */
bool xgfx_quantize(xgfx_palette *palette, const xgfx_census *census, const xgfx_quantize_desc *desc,
                   const xgfx_observer *observer, xgfx_error *error);

#endif
