/* Blending of single pixels, for the painter's inner loops. */
#ifndef XGFX_DRAW_BLEND_H
#define XGFX_DRAW_BLEND_H

#include "xgfx/color/color.h"

/* Two channels at once, each in its own 16 bits. With t = v + 128, (t + t / 256) / 256 is v / 255, rounded. */
static inline uint32_t xgfx_mix_pair(uint32_t from, uint32_t to, uint32_t amount)
{
    const uint32_t sum = (from & 0xff00ffU) * (255 - amount) + (to & 0xff00ffU) * amount + 0x800080U;
    return (sum + (sum >> 8 & 0xff00ffU)) >> 8 & 0xff00ffU;
}

static inline xgfx_pixel xgfx_mix_channels(xgfx_pixel from, xgfx_pixel to, uint32_t amount)
{
    return xgfx_mix_pair(from, to, amount) | xgfx_mix_pair(from >> 8, to >> 8, amount) << 8;
}

/* Lays `color` over `coverage` 255ths of the pixel. */
static inline void xgfx_blend(xgfx_pixel *pixel, xgfx_pixel color, uint32_t coverage)
{
    *pixel = xgfx_mix_channels(*pixel, color | 0xff000000U, (coverage * (color >> 24) + 127) / 255);
}

#endif
