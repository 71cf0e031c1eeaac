/* A picture like a rendered one: a detailed disc on a flat background. */
#ifndef XGFX_TESTS_X11_PICTURE_H
#define XGFX_TESTS_X11_PICTURE_H

#include "xgfx/image/image.h"

enum { CLIENT_WIDTH = 321, CLIENT_HEIGHT = 243 };
#define TEST_BACKGROUND 0xff25282dU

/* From one frame to the next the disc moves, and each of its pixels changes. Its fine grain is a few levels deep. */
static inline void draw_test_picture(const xgfx_image *image, int frame)
{
    const int radius = image->height / 3, centre_x = image->width / 2 + frame % 16 * 3, centre_y = image->height / 2;
    xgfx_image_fill(image, TEST_BACKGROUND);
    for (int y = centre_y - radius; y < centre_y + radius; y++) {
        for (int x = 0; x < image->width; x++) {
            const int across = x - centre_x, down = y - centre_y;
            if (across * across + down * down >= radius * radius)
                continue;
            const int red = 120 + 100 * across / radius + (x * 7 + y * y) % 5, green = 120 + 100 * down / radius;
            xgfx_image_row(image, y)[x] = 0xff000000U | (xgfx_pixel)(red << 16 | green << 8 | frame * 37 % 256);
        }
    }
}

#endif
