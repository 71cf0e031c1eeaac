/* Giving each pixel an entry of a palette, so that from afar the entries mix to the colours that it lacks. */
#ifndef XGFX_IMAGE_DITHER_H
#define XGFX_IMAGE_DITHER_H

#include "xgfx/base/monitor.h"
#include "xgfx/image/palette.h"
#include "xgfx/image/screen.h"

typedef enum xgfx_dither {
    XGFX_DITHER_NONE,
    XGFX_DITHER_RANDOM,
    XGFX_DITHER_HALFTONE,
    XGFX_DITHER_BAYER,
    XGFX_DITHER_MAGIC_SQUARE,
    XGFX_DITHER_FLOYD_STEINBERG,
    XGFX_DITHER_JARVIS,
    XGFX_DITHER_STUCKI,
} xgfx_dither;

typedef struct xgfx_dither_desc {
    xgfx_dither method;
    int order;       /* of a halftone or Bayer screen: 2 to 16 */
    bool serpentine; /* diffusion runs through every other row backwards */
    bool linear;     /* keeps the mean light, by the sRGB curve, rather than the mean stored value */
    bool rough;      /* a quick preview: ordered and random dithering may be two levels off in the mean */
} xgfx_dither_desc;

/* The shares of a pixel's error for its neighbours. The pixel itself is in the middle of the top row. */
typedef struct xgfx_diffusion {
    int weights[3][5], divisor;
} xgfx_diffusion;

/* NULL for a method that does not diffuse. */
const xgfx_diffusion *xgfx_dither_diffusion(xgfx_dither method);

/* Of order 0 for a method that has no screen. */
xgfx_screen xgfx_dither_screen(const xgfx_dither_desc *desc);

/* Writes an index for each pixel, row after row. */
bool xgfx_dither_image(uint8_t *indices, const xgfx_image *image, const xgfx_palette *palette,
                       const xgfx_dither_desc *desc, const xgfx_monitor *monitor, xgfx_error *error);

#endif
