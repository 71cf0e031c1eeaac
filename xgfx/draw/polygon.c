#include "xgfx/draw/polygon.h"

#include "xgfx/base/array.h"

bool xgfx_polygon_add(xgfx_polygon *polygon, xgfx_vec2 point)
{
    if (!XGFX_RESERVE(polygon->points, polygon->capacity, polygon->count + 1))
        return false;
    polygon->points[polygon->count++] = point;
    return true;
}

bool xgfx_polygon_close(xgfx_polygon *polygon)
{
    if (polygon->count == xgfx_polygon_ring_start(polygon, polygon->ring_count))
        return true;
    if (!XGFX_RESERVE(polygon->ends, polygon->ring_capacity, polygon->ring_count + 1))
        return false;
    polygon->ends[polygon->ring_count++] = polygon->count;
    return true;
}

void xgfx_polygon_release(xgfx_polygon *polygon)
{
    free(polygon->points);
    free(polygon->ends);
    *polygon = (xgfx_polygon){0};
}

size_t xgfx_polygon_next(const xgfx_polygon *polygon, size_t index)
{
    size_t ring = 0;
    while (polygon->ends[ring] <= index)
        ring++;
    return index + 1 < polygon->ends[ring] ? index + 1 : xgfx_polygon_ring_start(polygon, ring);
}

double xgfx_ring_area(const xgfx_vec2 *points, size_t count)
{
    double twice = 0;
    for (size_t i = 2; i < count; i++)
        twice += xgfx_turn(points[0], points[i - 1], points[i]);
    return twice / 2;
}

double xgfx_polygon_area(const xgfx_polygon *polygon)
{
    double area = 0;
    for (size_t ring = 0, first = 0; ring < polygon->ring_count; first = polygon->ends[ring++])
        area += xgfx_ring_area(polygon->points + first, polygon->ends[ring] - first);
    return area;
}

/* Gift wrapping: from each corner, the next is the point that has no other on its right. */
size_t xgfx_convex_hull(const xgfx_vec2 *points, size_t count, xgfx_vec2 *hull)
{
    if (count == 0)
        return 0;
    xgfx_vec2 corner = points[0];
    for (size_t i = 1; i < count; i++)
        if (points[i].x < corner.x || (points[i].x == corner.x && points[i].y < corner.y))
            corner = points[i];
    size_t found = 0;
    do {
        const xgfx_vec2 last = hull[found++] = corner;
        for (size_t i = 0; i < count; i++) {
            const double turn = xgfx_turn(last, corner, points[i]);
            if (turn < 0 || (turn == 0 && xgfx_vec2_distance(last, points[i]) > xgfx_vec2_distance(last, corner)))
                corner = points[i];
        }
    } while (found < count && xgfx_vec2_distance(corner, hull[0]) > 0);
    return found;
}
