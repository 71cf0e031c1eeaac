/* The point-in-polygon test, which fills and clippers are checked against. */
#ifndef XGFX_TESTS_DRAW_WINDING_H
#define XGFX_TESTS_DRAW_WINDING_H

#include "xgfx/draw/polygon.h"

/* How often the rings wind counter-clockwise around the point: of the edges that cross the ray to its right, those that
 * rise less those that fall. A point on the outline counts as lying a little towards greater x, and less than that
 * towards greater y. */
static inline int winding_number(const xgfx_polygon *polygon, xgfx_vec2 point)
{
    int winding = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        const xgfx_vec2 from = polygon->points[i], to = polygon->points[xgfx_polygon_next(polygon, i)];
        if (from.y <= point.y && point.y < to.y)
            winding += xgfx_turn(from, to, point) > 0;
        else if (to.y <= point.y && point.y < from.y)
            winding -= xgfx_turn(to, from, point) > 0;
    }
    return winding;
}

#endif
