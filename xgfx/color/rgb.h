/* Arithmetic on colours in linear light. */
#ifndef XGFX_COLOR_RGB_H
#define XGFX_COLOR_RGB_H

#include "xgfx/color/color.h"
#include "xgfx/math/scalar.h"

typedef struct xgfx_rgba {
    xgfx_rgb rgb;
    float alpha;
} xgfx_rgba;

static inline xgfx_rgb xgfx_rgb_gray(float level)
{
    return (xgfx_rgb){level, level, level};
}

static inline float xgfx_rgb_mean(xgfx_rgb color)
{
    return (color.red + color.green + color.blue) / 3;
}

static inline xgfx_rgb xgfx_rgb_add(xgfx_rgb a, xgfx_rgb b)
{
    return (xgfx_rgb){a.red + b.red, a.green + b.green, a.blue + b.blue};
}

static inline xgfx_rgb xgfx_rgb_multiply(xgfx_rgb a, xgfx_rgb b)
{
    return (xgfx_rgb){a.red * b.red, a.green * b.green, a.blue * b.blue};
}

static inline xgfx_rgb xgfx_rgb_scale(xgfx_rgb a, float factor)
{
    return xgfx_rgb_multiply(a, xgfx_rgb_gray(factor));
}

/* a + t b */
static inline xgfx_rgb xgfx_rgb_add_scaled(xgfx_rgb a, xgfx_rgb b, float t)
{
    return xgfx_rgb_add(a, xgfx_rgb_scale(b, t));
}

static inline xgfx_rgb xgfx_rgb_mix(xgfx_rgb from, xgfx_rgb to, float t)
{
    return xgfx_rgb_add_scaled(xgfx_rgb_scale(from, 1 - t), to, t);
}

static inline xgfx_rgb xgfx_rgb_clamp(xgfx_rgb a)
{
    return (xgfx_rgb){xgfx_clamp(a.red, 0, 1), xgfx_clamp(a.green, 0, 1), xgfx_clamp(a.blue, 0, 1)};
}

static inline xgfx_rgba xgfx_rgba_add_scaled(xgfx_rgba a, xgfx_rgba b, float t)
{
    return (xgfx_rgba){xgfx_rgb_add_scaled(a.rgb, b.rgb, t), a.alpha + t * b.alpha};
}

/* The light of each of a channel's 256 stored values. */
typedef struct xgfx_decoder {
    float light[256];
} xgfx_decoder;

static inline void xgfx_decoder_fill(xgfx_decoder *decoder, float gamma)
{
    for (int level = 0; level < 256; level++)
        decoder->light[level] = xgfx_gamma_decode((float)level / 255, gamma);
}

static inline xgfx_rgba xgfx_decoder_read(const xgfx_decoder *decoder, xgfx_pixel pixel)
{
    const float *light = decoder->light;
    return (xgfx_rgba){{light[pixel >> 16 & 255], light[pixel >> 8 & 255], light[pixel & 255]},
                       (float)(pixel >> 24) / 255};
}

#endif
