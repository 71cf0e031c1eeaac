#include "xgfx/draw/line.h"

#include <stdbool.h>
#include <stdlib.h>

#include "xgfx/image/coverage.h"
#include "xgfx/math/plane.h"

xgfx_octant xgfx_octant_of(xgfx_point from, xgfx_point to)
{
    const int width = abs(to.x - from.x), height = abs(to.y - from.y);
    const xgfx_point in_x = {to.x < from.x ? -1 : 1, 0}, in_y = {0, to.y < from.y ? -1 : 1};
    return width >= height ? (xgfx_octant){width, height, in_x, in_y} : (xgfx_octant){height, width, in_y, in_x};
}

static void plot(const xgfx_observer *observer, xgfx_point pixel, double value)
{
    xgfx_observe(observer, &(xgfx_pixel_step){.pixel = pixel, .value = value});
}

static xgfx_point moved(xgfx_point pixel, xgfx_point by)
{
    return (xgfx_point){pixel.x + by.x, pixel.y + by.y};
}

static int nearest(double value)
{
    return (int)floor(value + 0.5);
}

/* y = m x + b, with x and y exchanged if the line is steep: a product and a rounding for each pixel. */
void xgfx_line_equation(xgfx_point from, xgfx_point to, const xgfx_observer *observer)
{
    const xgfx_octant octant = xgfx_octant_of(from, to);
    const bool steep = octant.along.y != 0;
    const xgfx_point start = steep ? (xgfx_point){from.y, from.x} : from, end = steep ? (xgfx_point){to.y, to.x} : to;
    const double m = end.x != start.x ? (double)(end.y - start.y) / (end.x - start.x) : 0, b = start.y - m * start.x;
    for (int i = 0, x = start.x; i <= octant.long_steps; i++, x += octant.along.x + octant.along.y) {
        const double y = m * x + b;
        plot(observer, steep ? (xgfx_point){nearest(y), x} : (xgfx_point){x, nearest(y)}, y);
    }
}

/* The digital differential analyser adds where the equation multiplies. */
void xgfx_line_dda(xgfx_point from, xgfx_point to, const xgfx_observer *observer)
{
    const xgfx_octant octant = xgfx_octant_of(from, to);
    const double steps = fmax(octant.long_steps, 1), x_step = (to.x - from.x) / steps, y_step = (to.y - from.y) / steps;
    double x = from.x, y = from.y;
    for (int i = 0; i <= octant.long_steps; i++) {
        plot(observer, (xgfx_point){nearest(x), nearest(y)}, octant.along.y ? x : y);
        x += x_step;
        y += y_step;
    }
}

/* In the next column the line is d1 above this row and d2 below the next. p = dx (d1 - d2) is a whole number. */
void xgfx_line_bresenham(xgfx_point from, xgfx_point to, const xgfx_observer *observer)
{
    const xgfx_octant octant = xgfx_octant_of(from, to);
    const int dx = octant.long_steps, dy = octant.short_steps;
    xgfx_point pixel = from;
    for (int i = 0, p = 2 * dy - dx; i <= dx; i++) {
        plot(observer, pixel, p);
        if (p >= 0) {
            pixel = moved(pixel, octant.across);
            p -= 2 * dx;
        }
        pixel = moved(pixel, octant.along);
        p += 2 * dy;
    }
}

/* F(x, y) = 2 (x dy - y dx) is positive below the line. d is F midway between the two candidates, east and north-east.
 * This arrives at Bresenham's numbers by a way that also works for curves. A tie goes east. */
void xgfx_line_midpoint(xgfx_point from, xgfx_point to, const xgfx_observer *observer)
{
    const xgfx_octant octant = xgfx_octant_of(from, to);
    const xgfx_point diagonal = moved(octant.along, octant.across);
    const int east = 2 * octant.short_steps, north_east = east - 2 * octant.long_steps;
    xgfx_point pixel = from;
    for (int i = 0, d = east - octant.long_steps; i <= octant.long_steps; i++) {
        plot(observer, pixel, d);
        pixel = moved(pixel, d > 0 ? diagonal : octant.along);
        d += d > 0 ? north_east : east;
    }
}

void xgfx_line_outline(xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_vec2 corners[4])
{
    const float length = xgfx_vec2_distance(from, to);
    const xgfx_vec2 along =
        length > 0 ? (xgfx_vec2){(to.x - from.x) / length, (to.y - from.y) / length} : (xgfx_vec2){1, 0};
    const xgfx_vec2 start = xgfx_vec2_add_scaled(from, along, -0.5F), end = xgfx_vec2_add_scaled(to, along, 0.5F);
    for (int i = 0; i < 4; i++)
        corners[i] = xgfx_vec2_add_scaled(i == 1 || i == 2 ? end : start, (xgfx_vec2){-along.y, along.x},
                                          i < 2 ? -width / 2 : width / 2);
}

/* Goes along the longer axis, and tries the pixels across it that are within reach of the line. */
void xgfx_line_area(xgfx_vec2 from, xgfx_vec2 to, float width, const xgfx_observer *observer)
{
    xgfx_vec2 corners[4];
    xgfx_line_outline(from, to, width, corners);
    const bool steep = fabsf(to.y - from.y) > fabsf(to.x - from.x);
    const xgfx_vec2 start = steep ? (xgfx_vec2){from.y, from.x} : from, end = steep ? (xgfx_vec2){to.y, to.x} : to;
    const double slope = end.x != start.x ? ((double)end.y - start.y) / ((double)end.x - start.x) : 0;
    const int reach = (int)ceilf(width * 0.71F) + 1, way = end.x < start.x ? -1 : 1;
    for (int x = nearest(start.x) - way * reach; (nearest(end.x) - x) * way >= -reach; x += way) {
        const int middle = nearest(start.y + slope * ((double)x - start.x));
        for (int y = middle - reach; y <= middle + reach; y++) {
            const xgfx_point pixel = steep ? (xgfx_point){y, x} : (xgfx_point){x, y};
            const double covered = xgfx_coverage(corners, 4, (xgfx_vec2){(float)pixel.x - 0.5F, (float)pixel.y - 0.5F});
            if (covered > 1e-6)
                plot(observer, pixel, covered);
        }
    }
}
