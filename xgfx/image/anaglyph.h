/* Stereo pictures for glasses with red on the left and cyan on the right. */
#ifndef XGFX_IMAGE_ANAGLYPH_H
#define XGFX_IMAGE_ANAGLYPH_H

#include "xgfx/image/image.h"

/* With the weights of YIQ, in 256ths. */
static inline uint32_t xgfx_anaglyph_luma(xgfx_pixel pixel)
{
    return (77 * (pixel >> 16 & 255) + 150 * (pixel >> 8 & 255) + 29 * (pixel & 255) + 128) >> 8;
}

/* Merges the right eye's picture into the left one's, of the same size. Each turns grey first: in colour, a red thing
 * would show to one eye only. */
static inline void xgfx_anaglyph(const xgfx_image *left, const xgfx_image *right)
{
    for (int y = 0; y < left->height; y++) {
        xgfx_pixel *row = xgfx_image_row(left, y);
        for (int x = 0; x < left->width; x++)
            row[x] =
                0xff000000 | xgfx_anaglyph_luma(row[x]) << 16 | xgfx_anaglyph_luma(xgfx_image_row(right, y)[x]) * 0x101;
    }
}

#endif
