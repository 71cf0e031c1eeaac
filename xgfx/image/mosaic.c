#include "xgfx/image/mosaic.h"

#include <stdlib.h>

#include "xgfx/color/pixel.h"
#include "xgfx/math/scalar.h"

void xgfx_mosaic_capture(const xgfx_image *mosaic, const xgfx_image *scene)
{
    for (int y = 0; y < scene->height; y++)
        for (int x = 0; x < scene->width; x++)
            xgfx_image_row(mosaic, y)[x] =
                0xff000000U | (xgfx_image_row(scene, y)[x] & 0xff0000U >> 8 * xgfx_mosaic_channel(x, y));
}

/* Mirrored about the first and the last pixel, which keeps the filter's pattern. */
static int mirrored(int i, int count)
{
    if (i >= 0 && i < count)
        return i;
    const int period = xgfx_max_int(2 * count - 2, 1), place = abs(i) % period;
    return place < count ? place : period - place;
}

static inline int measured(const xgfx_image *mosaic, int x, int y)
{
    const xgfx_pixel pixel = xgfx_image_row(mosaic, mirrored(y, mosaic->height))[mirrored(x, mosaic->width)];
    return (int)((pixel >> 16 | pixel >> 8 | pixel) & 255);
}

static xgfx_pixel nearest(const xgfx_image *mosaic, int x, int y)
{
    return xgfx_pixel_of(measured(mosaic, x & ~1, y & ~1), measured(mosaic, (x & ~1) + 1 - (y & 1), y),
                         measured(mosaic, x | 1, y | 1));
}

static int pair(const xgfx_image *mosaic, int x, int y, int right, int down)
{
    return measured(mosaic, x - right, y - down) + measured(mosaic, x + right, y + down);
}

static int from_sixteenths(int sum)
{
    return xgfx_clamp_int((sum + 8) / 16, 0, 255);
}

/* In sixteenths. The channels of a photograph rise and fall together, so where the pixel's own channel stands above
 * its neighbours of the same colour, the missing ones are raised too. */
static xgfx_pixel filtered(const xgfx_image *mosaic, int x, int y, bool corrected)
{
    const int own = measured(mosaic, x, y), beside = pair(mosaic, x, y, 1, 0), above = pair(mosaic, x, y, 0, 1);
    const int corners = pair(mosaic, x, y, 1, 1) + pair(mosaic, x, y, 1, -1);
    const int bend_x = corrected ? 2 * own - pair(mosaic, x, y, 2, 0) : 0;
    const int bend_y = corrected ? 2 * own - pair(mosaic, x, y, 0, 2) : 0;
    const int bend_corners = corrected ? 4 * own - corners : 0;
    int of_row = own, green = own, of_other_rows; /* the first and last are red and blue, or blue and red */
    if (xgfx_mosaic_channel(x, y) == 1) {
        of_row = from_sixteenths(8 * beside + 2 * bend_corners + 2 * bend_x - bend_y);
        of_other_rows = from_sixteenths(8 * above + 2 * bend_corners + 2 * bend_y - bend_x);
    } else {
        green = from_sixteenths(4 * (beside + above) + 2 * (bend_x + bend_y));
        of_other_rows = from_sixteenths(4 * corners + 3 * (bend_x + bend_y));
    }
    return y & 1 ? xgfx_pixel_of(of_other_rows, green, of_row) : xgfx_pixel_of(of_row, green, of_other_rows);
}

bool xgfx_mosaic_interpolate(const xgfx_image *target, const xgfx_image *mosaic, xgfx_demosaic method,
                             const xgfx_monitor *monitor, xgfx_error *error)
{
    for (int y = 0; y < mosaic->height; y++) {
        if (!xgfx_monitor_progress(monitor, (float)y / (float)mosaic->height, error))
            return false;
        for (int x = 0; x < mosaic->width; x++)
            xgfx_image_row(target, y)[x] = method == XGFX_DEMOSAIC_NEAREST
                                               ? nearest(mosaic, x, y)
                                               : filtered(mosaic, x, y, method == XGFX_DEMOSAIC_MALVAR);
    }
    return true;
}
