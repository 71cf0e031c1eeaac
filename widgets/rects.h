/* Rectangles, as layout needs them. */
#ifndef XGFX_WIDGETS_RECTS_H
#define XGFX_WIDGETS_RECTS_H

#include "xgfx/image/rect.h"
#include "xgfx/math/scalar.h"
#include "xgfx/math/vector.h"

static inline bool xgfx_rect_equals(xgfx_rect a, xgfx_rect b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

/* Cuts up to `width` pixels off the left or the right of `rect`, and returns them. */
static inline xgfx_rect xgfx_cut_left(xgfx_rect *rect, int width)
{
    const xgfx_rect piece = {rect->x, rect->y, xgfx_max_int(xgfx_min_int(width, rect->width), 0), rect->height};
    rect->x += piece.width;
    rect->width -= piece.width;
    return piece;
}

static inline xgfx_rect xgfx_cut_right(xgfx_rect *rect, int width)
{
    width = xgfx_max_int(xgfx_min_int(width, rect->width), 0);
    rect->width -= width;
    return (xgfx_rect){rect->x + rect->width, rect->y, width, rect->height};
}

static inline xgfx_rect xgfx_rect_centered(xgfx_rect around, int width, int height)
{
    return (xgfx_rect){around.x + (around.width - width) / 2, around.y + (around.height - height) / 2, width, height};
}

static inline xgfx_vec2 xgfx_rect_center(xgfx_rect rect)
{
    return (xgfx_vec2){(float)rect.x + (float)rect.width / 2, (float)rect.y + (float)rect.height / 2};
}

#endif
