#include "xgfx/image/histogram.h"

#include <math.h>

#include "xgfx/color/pixel.h"
#include "xgfx/math/scalar.h"

static int level_of(xgfx_pixel pixel, int channel)
{
    return channel == XGFX_CHANNEL_LUMA ? xgfx_pixel_luma(pixel) : xgfx_pixel_channel(pixel, channel);
}

void xgfx_image_histogram(const xgfx_image *image, xgfx_histogram *histogram)
{
    *histogram = (xgfx_histogram){0};
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            for (int channel = 0; channel <= XGFX_CHANNEL_LUMA; channel++)
                histogram->counts[channel][level_of(xgfx_image_row(image, y)[x], channel)]++;
}

double xgfx_entropy(const uint32_t counts[256])
{
    double total = 0, bits = 0;
    for (int level = 0; level < 256; level++)
        total += counts[level];
    for (int level = 0; level < 256; level++)
        if (counts[level] > 0)
            bits += counts[level] / total * log2(total / counts[level]);
    return bits;
}

static int change(xgfx_pixel a, xgfx_pixel b, int channel)
{
    return xgfx_pixel_channel(a, channel) - xgfx_pixel_channel(b, channel);
}

/* 10 log10(255^2 / the mean squared error) */
double xgfx_image_psnr(const xgfx_image *a, const xgfx_image *b)
{
    int64_t sum = 0;
    for (int y = 0; y < a->height; y++) {
        for (int x = 0; x < a->width; x++) {
            const xgfx_pixel p = xgfx_image_row(a, y)[x], q = xgfx_image_row(b, y)[x];
            const int red = change(p, q, 0), green = change(p, q, 1), blue = change(p, q, 2);
            sum += red * red + green * green + blue * blue;
        }
    }
    return sum > 0 ? 10 * log10(255.0 * 255 * 3 * a->width * a->height / (double)sum) : INFINITY;
}

void xgfx_image_gray(const xgfx_image *target, const xgfx_image *source)
{
    for (int y = 0; y < source->height; y++)
        for (int x = 0; x < source->width; x++)
            xgfx_image_row(target, y)[x] = xgfx_pixel_gray(xgfx_pixel_luma(xgfx_image_row(source, y)[x]));
}

void xgfx_image_bit_plane(const xgfx_image *target, const xgfx_image *source, int channel, int bit)
{
    for (int y = 0; y < source->height; y++) {
        for (int x = 0; x < source->width; x++) {
            const int level = level_of(xgfx_image_row(source, y)[x], channel);
            xgfx_image_row(target, y)[x] = xgfx_pixel_gray(255 * (level >> bit & 1));
        }
    }
}

static int amplified(xgfx_pixel a, xgfx_pixel b, int channel, int gain)
{
    return xgfx_clamp_int(128 + gain * change(a, b, channel), 0, 255);
}

void xgfx_image_difference(const xgfx_image *target, const xgfx_image *a, const xgfx_image *b, int gain)
{
    for (int y = 0; y < a->height; y++) {
        for (int x = 0; x < a->width; x++) {
            const xgfx_pixel p = xgfx_image_row(a, y)[x], q = xgfx_image_row(b, y)[x];
            xgfx_image_row(target, y)[x] =
                xgfx_pixel_of(amplified(p, q, 0, gain), amplified(p, q, 1, gain), amplified(p, q, 2, gain));
        }
    }
}
