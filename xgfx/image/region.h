/* Damage: a few rectangles that never overlap and cover at least what was added. Zero is the empty region. */
#ifndef XGFX_IMAGE_REGION_H
#define XGFX_IMAGE_REGION_H

#include "xgfx/image/rect.h"

enum { XGFX_REGION_CAPACITY = 16 };

typedef struct xgfx_region {
    int count;
    xgfx_rect rects[XGFX_REGION_CAPACITY];
} xgfx_region;

/* The new rectangle swallows each one that it overlaps, and the last one of a full region. */
void xgfx_region_add(xgfx_region *region, xgfx_rect rect);

#endif
