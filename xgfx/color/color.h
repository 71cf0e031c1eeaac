/* Colours: RGB, HSV, packed pixels, and the curves between stored values and light. */
#ifndef XGFX_COLOR_COLOR_H
#define XGFX_COLOR_COLOR_H

#include "xgfx/base/api.h"

/* 0xAARRGGBB in the machine's byte order. Alpha is not premultiplied, and 255 is opaque. */
typedef uint32_t xgfx_pixel;

typedef struct xgfx_rgb {
    float red, green, blue; /* 0 to 1 */
} xgfx_rgb;

typedef struct xgfx_hsv {
    float hue;               /* degrees: red 0, green 120, blue 240 */
    float saturation, value; /* 0 to 1 */
} xgfx_hsv;

/* Clamps and rounds; the pixel is opaque. */
XGFX_API xgfx_pixel xgfx_pixel_from_rgb(xgfx_rgb color);
XGFX_API xgfx_rgb xgfx_rgb_from_pixel(xgfx_pixel pixel);

/* Greys have hue 0, and black has saturation 0. */
XGFX_API xgfx_hsv xgfx_hsv_from_rgb(xgfx_rgb color);
XGFX_API xgfx_rgb xgfx_rgb_from_hsv(xgfx_hsv color);

/* A transfer curve is a gamma: light = stored ^ gamma. This value stands for the sRGB curve instead. */
#define XGFX_GAMMA_SRGB 0.0F

/* From a stored value to linear light, and back. Both clamp to 0..1. */
XGFX_API float xgfx_gamma_decode(float stored, float gamma);
XGFX_API float xgfx_gamma_encode(float light, float gamma);
XGFX_API xgfx_rgb xgfx_rgb_decode(xgfx_rgb stored, float gamma);
XGFX_API xgfx_rgb xgfx_rgb_encode(xgfx_rgb light, float gamma);

#endif
