/* What all the views begin with. */
#include "demos/labs/projection/projection.h"

bool shot_begin(struct shot *shot, xgfx_frame *frame, const struct projection *shown, struct page_desc desc)
{
    if ((float)frame->image.width < 560 * frame->scale)
        desc.lines_below = xgfx_min_int(desc.lines_below, 3);
    *shot = (struct shot){shown, page_begin(frame, shown, &desc), shown->lens,
                          .point = extent_to_local(&shown->controls.extent, shown->point)};
    if (frame->turn != 0) {
        const xgfx_camera turned = camera_for_frame(&shown->controls, frame);
        shot->lens = xgfx_synthetic_from_camera(&turned, aspect_of(shown->width, shown->height));
    }
    if (!xgfx_synthetic_check(&shot->lens, &frame->error))
        return false;
    shot->viewing = xgfx_synthetic_viewing(&shot->lens, shown->width, shown->height);
    return true;
}

xgfx_rect shot_cut_world(const struct shot *shot, xgfx_rect *area, float share, const char *caption)
{
    const struct page *page = &shot->page;
    if (page->bare)
        return (xgfx_rect){0};
    const bool wide = area->width * 4 >= area->height * 5;
    return page_caption(page, page_cut(page, area, wide ? SIDE_LEFT : SIDE_TOP, share), "%s", caption);
}
