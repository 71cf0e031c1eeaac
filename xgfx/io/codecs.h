/* The image formats. A decoder may leave a partial image behind when it fails, which the caller releases. */
#ifndef XGFX_IO_CODECS_H
#define XGFX_IO_CODECS_H

#include "xgfx/base/input.h"
#include "xgfx/base/output.h"
#include "xgfx/image/image.h"

typedef bool xgfx_image_decoder(xgfx_image *image, const uint8_t *bytes, size_t size, xgfx_error *error);
xgfx_image_decoder xgfx_png_decode, xgfx_jpeg_decode, xgfx_pnm_decode;

/* What the image writers take as their content. */
typedef struct xgfx_noted_image {
    const xgfx_image *image;
    const char *note; /* may be NULL */
} xgfx_noted_image;

xgfx_writer xgfx_png_write, xgfx_ppm_write;

/* To be freed; NULL on failure. */
char *xgfx_png_note(const uint8_t *bytes, size_t size, xgfx_error *error);

/* The EXIF orientation, 1 to 8, in the payload of a JPEG APP1 segment; 0 if there is none. */
int xgfx_exif_orientation(const uint8_t *bytes, size_t size);

/* Picks the decoder. On failure the image is empty, and the error does not have the path yet. */
bool xgfx_image_read(xgfx_image *image, xgfx_input *input, xgfx_error *error);

/* For a build without the library. */
#define XGFX_NO_PNG "this build reads no PNG; install libpng-dev and build xgfx again"
#define XGFX_NO_JPEG "this build reads no JPEG; install libjpeg-dev and build xgfx again"

static inline xgfx_pixel xgfx_pack_pixel(uint32_t red, uint32_t green, uint32_t blue, uint32_t alpha)
{
    return alpha << 24 | red << 16 | green << 8 | blue;
}

/* Three bytes for each pixel of row y. */
static inline void xgfx_row_to_rgb(const xgfx_image *image, int y, uint8_t *rgb)
{
    const xgfx_pixel *row = xgfx_image_row(image, y);
    for (int x = 0; x < image->width; x++, rgb += 3) {
        rgb[0] = (uint8_t)(row[x] >> 16);
        rgb[1] = (uint8_t)(row[x] >> 8);
        rgb[2] = (uint8_t)row[x];
    }
}

#endif
