/* Rectangles of whole pixels, counted from the top left. */
#ifndef XGFX_IMAGE_RECT_H
#define XGFX_IMAGE_RECT_H

#include <stdbool.h>

typedef struct xgfx_rect {
    int x, y, width, height;
} xgfx_rect;

static inline bool xgfx_rect_is_empty(xgfx_rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

static inline bool xgfx_rect_contains(xgfx_rect rect, int x, int y)
{
    return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/* Of no size if the two do not meet. */
static inline xgfx_rect xgfx_rect_intersect(xgfx_rect a, xgfx_rect b)
{
    const int left = a.x > b.x ? a.x : b.x, top = a.y > b.y ? a.y : b.y;
    const int right = a.x + a.width < b.x + b.width ? a.x + a.width : b.x + b.width;
    const int bottom = a.y + a.height < b.y + b.height ? a.y + a.height : b.y + b.height;
    const xgfx_rect common = {left, top, right - left, bottom - top}, nothing = {0, 0, 0, 0};
    return xgfx_rect_is_empty(common) ? nothing : common;
}

/* The smallest rectangle around both. An empty one adds nothing. */
static inline xgfx_rect xgfx_rect_union(xgfx_rect a, xgfx_rect b)
{
    const int left = a.x < b.x ? a.x : b.x, top = a.y < b.y ? a.y : b.y;
    const int right = a.x + a.width > b.x + b.width ? a.x + a.width : b.x + b.width;
    const int bottom = a.y + a.height > b.y + b.height ? a.y + a.height : b.y + b.height;
    const xgfx_rect both = {left, top, right - left, bottom - top};
    return xgfx_rect_is_empty(a) ? b : xgfx_rect_is_empty(b) ? a : both;
}

/* Smaller by `x` on the left and on the right, and by `y` at the top and at the bottom. */
static inline xgfx_rect xgfx_rect_inset(xgfx_rect rect, int x, int y)
{
    const xgfx_rect inner = {rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y};
    return inner;
}

#endif
