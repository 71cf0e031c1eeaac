/* The view of the bit planes. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/image/histogram.h"

static void choose_bit(const struct drag *drag, void *user)
{
    ((struct quantize *)user)->bit = drag->index;
}

static void note_planes(struct page *page, const struct quantize *shown, const xgfx_image *photo)
{
    xgfx_histogram histogram;
    xgfx_image_histogram(photo, &histogram);
    note_formula(page, INK_BLUE, "level = 128 b₇ + 64 b₆ + … + 2 b₁ + b₀");
    note_row(page, INK_MUTED, "Bit\tWorth\tSet in");
    for (int bit = 7; bit >= 0; bit--) {
        double set = 0;
        for (int level = 0; level < 256; level++)
            set += level >> bit & 1 ? histogram.counts[shown->channel][level] : 0;
        note_row(page, bit == shown->bit ? INK_AMBER : INK_TEXT, "%d\t%d\t%.1f %%", bit, 1 << bit,
                 100 * set / photo->width / photo->height);
    }
}

void quantize_draw_planes(struct page *page, const struct quantize *shown)
{
    const struct quantize_subject *subject = page->frame->subject;
    const xgfx_image *photo = &subject->photo.image;
    xgfx_rect rest = page->main;
    xgfx_image_bit_plane(&subject->scratch, photo, shown->channel, shown->bit);
    photo_show(page, page->bare ? page->main : photo_cut(page, &rest, photo, 0.66F), &subject->scratch);
    if (page->bare)
        return;
    for (int bit = 7; bit >= 0; bit--) {
        xgfx_image_bit_plane(&subject->scratch, photo, shown->channel, bit);
        const struct plot plane = photo_show(page, page_cell(page, rest, 4, 2, 7 - bit), &subject->scratch);
        if (bit == shown->bit)
            xgfx_paint_outline(&plane.painter, plane.area, 0, 2 * page->frame->scale, INK_AMBER);
        plot_label(&plane, (xgfx_vec2){0.5F, 0.5F}, (xgfx_vec2){1, 1}, bit == shown->bit ? INK_AMBER : INK_TEXT, "%d",
                   bit);
        handle_area(&plane, choose_bit, bit);
    }
    note_planes(page, shown, photo);
    photo_note(page, "All bits", photo);
}
