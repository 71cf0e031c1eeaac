/* Polygons in the plane: any number of rings, which may be concave, cross, or lie in one another as holes. */
#ifndef XGFX_DRAW_POLYGON_H
#define XGFX_DRAW_POLYGON_H

#include <stdbool.h>
#include <stddef.h>

#include "xgfx/math/plane.h"

/* Zero is the empty polygon. One that is only read may be filled in by hand. */
typedef struct xgfx_polygon {
    xgfx_vec2 *points;
    size_t *ends; /* ring i ends before points[ends[i]] */
    size_t count, ring_count;
    size_t capacity, ring_capacity;
} xgfx_polygon;

/* Add a ring's points, then close it; closing a ring without points does nothing. False if memory ran out. */
bool xgfx_polygon_add(xgfx_polygon *polygon, xgfx_vec2 point);
bool xgfx_polygon_close(xgfx_polygon *polygon);

/* Leaves it empty. */
void xgfx_polygon_release(xgfx_polygon *polygon);

static inline size_t xgfx_polygon_ring_start(const xgfx_polygon *polygon, size_t ring)
{
    return ring > 0 ? polygon->ends[ring - 1] : 0;
}

/* The point that follows this one in its ring. */
size_t xgfx_polygon_next(const xgfx_polygon *polygon, size_t index);

/* Rings that run counter-clockwise, with y up, count as positive. */
double xgfx_ring_area(const xgfx_vec2 *points, size_t count);
double xgfx_polygon_area(const xgfx_polygon *polygon);

/* Returns how many corners it has, counter-clockwise from the leftmost. `hull` has room for `count`. */
size_t xgfx_convex_hull(const xgfx_vec2 *points, size_t count, xgfx_vec2 *hull);

#endif
