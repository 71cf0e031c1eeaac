/* Lines, circles and ellipses as pixels. Pixel (x, y) is the square around that point. The steps that these functions
 * tell their observer are also their result. Coordinates and radii are at most 16384 in size. */
#ifndef XGFX_DRAW_LINE_H
#define XGFX_DRAW_LINE_H

#include "xgfx/base/observer.h"
#include "xgfx/math/vector.h"

typedef struct xgfx_point {
    int x, y;
} xgfx_point;

typedef struct xgfx_pixel_step {
    xgfx_point pixel;
    double value; /* the algorithm's variable at this pixel, as its function says */
    int region;   /* of an ellipse: 1 while x leads, then 2 */
} xgfx_pixel_step;

/* A line in any octant, seen as one in the first: it takes `long_steps` along one axis, `short_steps` of them also
 * along the other. */
typedef struct xgfx_octant {
    int long_steps, short_steps;
    xgfx_point along, across;
} xgfx_octant;

xgfx_octant xgfx_octant_of(xgfx_point from, xgfx_point to);

/* Each gives one pixel for each step along the longer axis, both ends included. They differ only where the line passes
 * exactly between two pixels. For the first two, the value is the other coordinate before it is rounded. For the last
 * two, it is the whole number whose sign picks the next pixel. */
void xgfx_line_equation(xgfx_point from, xgfx_point to, const xgfx_observer *observer);
void xgfx_line_dda(xgfx_point from, xgfx_point to, const xgfx_observer *observer);
void xgfx_line_bresenham(xgfx_point from, xgfx_point to, const xgfx_observer *observer);
void xgfx_line_midpoint(xgfx_point from, xgfx_point to, const xgfx_observer *observer);

/* The line as a rectangle that reaches half a pixel past its ends, counter-clockwise. */
void xgfx_line_outline(xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_vec2 corners[4]);

/* The value is the share of the pixel that this rectangle covers. */
void xgfx_line_area(xgfx_vec2 from, xgfx_vec2 to, float width, const xgfx_observer *observer);

/* About the origin, clockwise from the top: an eighth of the circle, and a quarter of the ellipse. Mirroring gives the
 * rest. The sign of the value picks the next pixel. */
void xgfx_circle_midpoint(int radius, const xgfx_observer *observer);
void xgfx_ellipse_midpoint(int x_radius, int y_radius, const xgfx_observer *observer);

/* The distinct mirror images of a pixel, itself first, for a symmetry of 4 or 8. Returns how many. */
int xgfx_mirror_pixel(xgfx_point pixel, int symmetry, xgfx_point images[8]);

#endif
