/* The view of the photo before and after, and of the error. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/image/histogram.h"

void quantize_draw_compare(struct page *page, const struct quantize *shown)
{
    const struct quantize_subject *subject = page->frame->subject;
    const xgfx_image *photo = &subject->photo.image;
    if (page->bare) {
        photo_show(page, page->main, &subject->after);
        return;
    }
    xgfx_rect rest = page->main;
    const struct plot whole = photo_plot(page, photo_cut(page, &rest, photo, 0.7F), photo);
    const xgfx_rect before = page_caption(page, page_cell(page, rest, 3, 1, 0), "Before");
    const xgfx_rect after = page_caption(page, page_cell(page, rest, 3, 1, 1), "After");
    const xgfx_rect error = page_caption(page, page_cell(page, rest, 3, 1, 2), "Error × %d", shown->gain);
    const xgfx_rect part = loupe_part(page, before, photo, shown->focus, shown->zoom);
    plot_wipe(&whole, subject->before, &subject->after, &shown->wipe, "before", "after");
    loupe_handle(&whole, part, &shown->focus);
    loupe_show(page, before, subject->before, part);
    loupe_show(page, after, &subject->after, part);
    xgfx_image_difference(&subject->scratch, &subject->after, subject->before, shown->gain);
    loupe_show(page, error, &subject->scratch, part);
    quantize_note_result(page, subject);
    quantize_note_method(page, subject);
    quantize_note_dither(page, &subject->dithered_by);
    photo_note(page, "The whole error", &subject->scratch);
}
