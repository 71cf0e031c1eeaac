/* Stereo pictures for glasses with red on the left and cyan on the right. */
#ifndef XGFX_IMAGE_ANAGLYPH_H
#define XGFX_IMAGE_ANAGLYPH_H

#include "xgfx/color/pixel.h"
#include "xgfx/image/image.h"

/* Merges the right eye's picture into the left one's, of the same size. Each turns grey first: in colour, a red thing
 * would show to one eye only. */
static inline void xgfx_anaglyph(const xgfx_image *left, const xgfx_image *right)
{
    for (int y = 0; y < left->height; y++) {
        xgfx_pixel *row = xgfx_image_row(left, y);
        for (int x = 0; x < left->width; x++) {
            const int cyan = xgfx_pixel_luma(xgfx_image_row(right, y)[x]);
            row[x] = xgfx_pixel_of(xgfx_pixel_luma(row[x]), cyan, cyan);
        }
    }
}

#endif
