#include "xgfx/image/region.h"

void xgfx_region_add(xgfx_region *region, xgfx_rect rect)
{
    if (xgfx_rect_is_empty(rect))
        return;
    for (int i = region->count - 1; i >= 0; i--) {
        if (region->count < XGFX_REGION_CAPACITY && xgfx_rect_is_empty(xgfx_rect_intersect(rect, region->rects[i])))
            continue;
        rect = xgfx_rect_union(rect, region->rects[i]);
        region->rects[i] = region->rects[--region->count];
        i = region->count; /* it grew, so look at all of them again */
    }
    region->rects[region->count++] = rect;
}
