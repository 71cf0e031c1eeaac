/* Pixel buffers. Row 0 is the top. */
#ifndef XGFX_IMAGE_IMAGE_H
#define XGFX_IMAGE_IMAGE_H

#include "xgfx/base/error.h"
#include "xgfx/color/color.h"
#include "xgfx/image/rect.h"

/* Describes pixels; it may be filled in by hand for memory of your own. A const image is a const description, and its
 * pixels may still be drawn into. */
typedef struct xgfx_image {
    xgfx_pixel *pixels;
    int width, height;
    int stride; /* pixels from one row to the next */
} xgfx_image;

/* Transparent black pixels, to be given back with xgfx_image_release. Fails if a side is not from 1 to 16384. */
XGFX_API bool xgfx_image_allocate(xgfx_image *image, int width, int height, xgfx_error *error);

/* Leaves the image empty. Releasing an empty image does nothing. */
XGFX_API void xgfx_image_release(xgfx_image *image);

/* The part of the image inside `area`, on the same pixels. Never release a view. */
XGFX_API xgfx_image xgfx_image_view(const xgfx_image *image, xgfx_rect area);

XGFX_API void xgfx_image_fill(const xgfx_image *image, xgfx_pixel pixel);

/* Copies `source` so that its top left lands on (x, y), clipped. The two may be overlapping views of one image. */
XGFX_API void xgfx_image_copy(const xgfx_image *target, int x, int y, const xgfx_image *source);

static inline xgfx_pixel *xgfx_image_row(const xgfx_image *image, int y)
{
    return image->pixels + (ptrdiff_t)y * image->stride;
}

static inline xgfx_rect xgfx_image_bounds(const xgfx_image *image)
{
    const xgfx_rect bounds = {0, 0, image->width, image->height};
    return bounds;
}

#endif
