#include "xgfx/image/image.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/base/limits.h"

bool xgfx_image_allocate(xgfx_image *image, int width, int height, xgfx_error *error)
{
    *image = (xgfx_image){0};
    if (width < 1 || height < 1 || width > XGFX_MAX_IMAGE_SIDE || height > XGFX_MAX_IMAGE_SIDE)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "the image is %dx%d; each side must be from 1 to %d", width, height,
                         XGFX_MAX_IMAGE_SIDE);
    xgfx_pixel *pixels = calloc((size_t)width * (size_t)height, sizeof *pixels);
    if (!pixels)
        return XGFX_FAIL_MEMORY(error);
    *image = (xgfx_image){pixels, width, height, width};
    return true;
}

void xgfx_image_release(xgfx_image *image)
{
    free(image->pixels);
    *image = (xgfx_image){0};
}

xgfx_image xgfx_image_view(const xgfx_image *image, xgfx_rect area)
{
    const xgfx_rect inside = xgfx_rect_intersect(area, xgfx_image_bounds(image));
    if (xgfx_rect_is_empty(inside))
        return (xgfx_image){0};
    return (xgfx_image){xgfx_image_row(image, inside.y) + inside.x, inside.width, inside.height, image->stride};
}

void xgfx_image_fill(const xgfx_image *image, xgfx_pixel pixel)
{
    const int width = image->width;
    if (width <= 0 || image->height <= 0)
        return;
    for (int x = 0; x < width; x++)
        image->pixels[x] = pixel;
    for (int y = 1; y < image->height; y++)
        memcpy(xgfx_image_row(image, y), image->pixels, (size_t)width * sizeof pixel);
}

void xgfx_image_copy(const xgfx_image *target, int x, int y, const xgfx_image *source)
{
    const xgfx_image to = xgfx_image_view(target, (xgfx_rect){x, y, source->width, source->height});
    const xgfx_image from = xgfx_image_view(source, (xgfx_rect){-x, -y, target->width, target->height});
    const bool bottom_first = (uintptr_t)to.pixels > (uintptr_t)from.pixels; /* read a row before overwriting it */
    for (int i = 0; i < to.height && i < from.height; i++) {
        const int row = bottom_first ? to.height - 1 - i : i;
        memmove(xgfx_image_row(&to, row), xgfx_image_row(&from, row), (size_t)to.width * sizeof *to.pixels);
    }
}
