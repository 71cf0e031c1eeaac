/* How a server stores pixels, and the conversion to it. */
#ifndef XGFX_X11_PRESENT_FORMAT_H
#define XGFX_X11_PRESENT_FORMAT_H

#include "xgfx/image/image.h"

enum { XGFX_DITHER_SIDE = 4, XGFX_CUBE_SIDE = 6 };

/* A stored value is `opaque` plus, for red, green and blue, a level from 0 to `top` times `weight`. That describes bit
 * masks and a colour cube alike. */
typedef struct xgfx_format {
    int depth;
    int bytes; /* to a pixel, 1 to 4 */
    bool big_endian;
    uint32_t top[3], weight[3];
    uint32_t opaque;
} xgfx_format;

xgfx_format xgfx_format_from_masks(int depth, int bytes, bool big_endian, const uint32_t masks[3]);

/* One byte: 36 red + 6 green + blue, each from 0 to 5. */
xgfx_format xgfx_format_cube(void);

/* Whether a channel has fewer than 256 levels, so that a stored value depends on where the pixel is. */
bool xgfx_format_dithers(const xgfx_format *format);
uint32_t xgfx_format_value(const xgfx_format *format, xgfx_pixel pixel, int x, int y);

/* Converts `area` of the image. Its top left goes to `packed`, whose rows are `stride` bytes apart. */
void xgfx_format_pack(const xgfx_format *format, const xgfx_image *image, xgfx_rect area, uint8_t *packed,
                      size_t stride);

#endif
