/* An exact set of pixels: a few rectangles that do not overlap. Zero is the empty zone. */
#ifndef XGFX_X11_PRESENT_ZONE_H
#define XGFX_X11_PRESENT_ZONE_H

#include "xgfx/image/rect.h"

typedef struct xgfx_zone {
    int count;
    xgfx_rect rects[5]; /* a frame around a hole, and one more */
} xgfx_zone;

static inline void xgfx_zone_add(xgfx_zone *zone, xgfx_rect rect)
{
    if (!xgfx_rect_is_empty(rect))
        zone->rects[zone->count++] = rect;
}

/* What is left of `area` around `hole`. */
static inline xgfx_zone xgfx_zone_without(xgfx_rect area, xgfx_rect hole)
{
    xgfx_zone zone = {0};
    hole = xgfx_rect_intersect(area, hole);
    if (xgfx_rect_is_empty(hole)) {
        xgfx_zone_add(&zone, area);
        return zone;
    }
    const int right = hole.x + hole.width, bottom = hole.y + hole.height;
    xgfx_zone_add(&zone, (xgfx_rect){area.x, area.y, area.width, hole.y - area.y});
    xgfx_zone_add(&zone, (xgfx_rect){area.x, hole.y, hole.x - area.x, hole.height});
    xgfx_zone_add(&zone, (xgfx_rect){right, hole.y, area.x + area.width - right, hole.height});
    xgfx_zone_add(&zone, (xgfx_rect){area.x, bottom, area.width, area.y + area.height - bottom});
    return zone;
}

static inline xgfx_rect xgfx_zone_bounds(const xgfx_zone *zone)
{
    xgfx_rect bounds = {0};
    for (int i = 0; i < zone->count; i++)
        bounds = xgfx_rect_union(bounds, zone->rects[i]);
    return bounds;
}

#endif
