/* Converting an image from one device to another. Both store their values through the sRGB curve. */
#ifndef XGFX_IMAGE_CONVERT_H
#define XGFX_IMAGE_CONVERT_H

#include "xgfx/color/gamut.h"
#include "xgfx/image/image.h"

typedef struct xgfx_conversion {
    xgfx_color_device from, to; /* both valid */
    bool adapt;                 /* white becomes white */
    bool desaturate;            /* colours out of gamut keep their luminance and hue, rather than being clamped */
    xgfx_pixel mark;            /* if not 0, they are also hatched in this colour */
} xgfx_conversion;

/* Fills a target of the source's size, and returns how many pixels were out of gamut. */
size_t xgfx_image_convert(const xgfx_image *target, const xgfx_image *source, const xgfx_conversion *conversion);

#endif
