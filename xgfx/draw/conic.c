/* Circles and ellipses by the midpoint rule: the sign of the curve's implicit function, midway between the two pixels
 * that could come next, tells which of them is nearer. */
#include <stdbool.h>
#include <stdint.h>

#include "xgfx/draw/line.h"

/* d = F(x + 1, y - 1/2) - 1/4, where F = x² + y² - r². Without the quarter it is whole, and has the same sign. */
void xgfx_circle_midpoint(int radius, const xgfx_observer *observer)
{
    for (int x = 0, y = radius, d = 1 - radius; x <= y; x++) {
        xgfx_observe(observer, &(xgfx_pixel_step){{x, y}, d, 1});
        if (d < 0)
            d += 2 * x + 3;
        else
            d += 2 * (x - y--) + 5;
    }
}

/* F = b² x² + a² y² - a² b², and d is 4 F. Region 1 lasts up to where the slope is -1, at x² = a⁴ / (a² + b²).
 * The usual test, of the gradient at the midpoint, ends it too early on a flat ellipse such as 6 by 2. */
void xgfx_ellipse_midpoint(int x_radius, int y_radius, const xgfx_observer *observer)
{
    const int64_t aa = (int64_t)x_radius * x_radius, bb = (int64_t)y_radius * y_radius;
    int x = 0, y = y_radius;
    int64_t d = 4 * bb - 4 * aa * y + aa; /* at (x + 1, y - 1/2) */
    for (; y > 0 && (aa + bb) * (x + 1) * (x + 1) <= aa * aa; x++) {
        xgfx_observe(observer, &(xgfx_pixel_step){{x, y}, (double)d / 4, 1});
        if (d >= 0)
            d -= 8 * aa * --y;
        d += 4 * bb * (2 * x + 3);
    }
    d -= bb * (4 * x + 3) + aa * (4 * y - 3); /* at (x + 1/2, y - 1) */
    for (; y > 0; y--) {
        xgfx_observe(observer, &(xgfx_pixel_step){{x, y}, (double)d / 4, 2});
        if (d < 0)
            d += 8 * bb * ++x;
        d += 4 * aa * (3 - 2 * y);
    }
    /* A flat ellipse reaches its axis before its tip. */
    do
        xgfx_observe(observer, &(xgfx_pixel_step){{x, 0}, (double)d / 4, 2});
    while (++x <= x_radius);
}

int xgfx_mirror_pixel(xgfx_point pixel, int symmetry, xgfx_point images[8])
{
    int count = 0;
    for (int i = 0; i < symmetry; i++) {
        const bool flip_x = i & 1, flip_y = i & 2, exchange = i & 4;
        if ((flip_x && pixel.x == 0) || (flip_y && pixel.y == 0) || (exchange && pixel.x == pixel.y))
            continue;
        const int x = flip_x ? -pixel.x : pixel.x, y = flip_y ? -pixel.y : pixel.y;
        images[count++] = exchange ? (xgfx_point){y, x} : (xgfx_point){x, y};
    }
    return count;
}
