/* Packed pixels, by their channels from 0 to 255. */
#ifndef XGFX_COLOR_PIXEL_H
#define XGFX_COLOR_PIXEL_H

#include "xgfx/color/color.h"

/* The Y of YIQ. */
static inline int xgfx_pixel_luma(xgfx_pixel pixel)
{
    return (int)(299 * (pixel >> 16 & 255) + 587 * (pixel >> 8 & 255) + 114 * (pixel & 255) + 500) / 1000;
}

/* Channel 0 is red, 1 green and 2 blue. */
static inline int xgfx_pixel_channel(xgfx_pixel pixel, int channel)
{
    return (int)(pixel >> (16 - 8 * channel) & 255);
}

/* Opaque. */
static inline xgfx_pixel xgfx_pixel_of(int red, int green, int blue)
{
    return 0xff000000U | (uint32_t)red << 16 | (uint32_t)green << 8 | (uint32_t)blue;
}

static inline xgfx_pixel xgfx_pixel_gray(int level)
{
    return xgfx_pixel_of(level, level, level);
}

#endif
