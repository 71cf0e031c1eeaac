/* The view of a grey ramp under every dither. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/base/memory.h"
#include "xgfx/math/scalar.h"

/* From black to white, in pixels of `factor` each way. Without `desc` it is not dithered. */
static void show_ramp(const struct page *page, xgfx_rect area, const xgfx_dither_desc *desc, int factor)
{
    static const xgfx_palette two = {.count = 2, .colors = {0xff000000U, 0xffffffffU}};
    xgfx_error *error = &page->frame->error;
    xgfx_image ramp;
    if (area.width < 2 * factor || area.height < factor ||
        !xgfx_image_allocate(&ramp, area.width / factor, area.height / factor, error))
        return;
    for (int y = 0; y < ramp.height; y++)
        for (int x = 0; x < ramp.width; x++)
            xgfx_image_row(&ramp, y)[x] = xgfx_pixel_gray(255 * x / (ramp.width - 1));
    uint8_t *indices = xgfx_allocate((size_t)ramp.width, (size_t)ramp.height, error);
    if (desc && indices && xgfx_dither_image(indices, &ramp, &two, desc, NULL, error))
        xgfx_palette_look_up(&two, indices, &ramp);
    xgfx_paint_image(&page->painter, area.x, area.y, &ramp, factor);
    free(indices);
    xgfx_image_release(&ramp);
}

static void choose_dither(const struct drag *drag, void *user)
{
    ((struct quantize *)user)->dither = (xgfx_dither)drag->index;
}

void quantize_draw_tones(struct page *page, const struct quantize *shown)
{
    const int factor = xgfx_max_int(page_pixels(page, page->small ? 1 : 2), 1);
    const xgfx_dither_desc chosen = quantize_dither_desc(shown);
    for (int row = 0; row <= XGFX_DITHER_STUCKI + 1; row++) {
        const struct plot strip = plot_over(page, page_cell(page, page->main, 1, XGFX_DITHER_STUCKI + 2, row));
        xgfx_dither_desc desc = chosen;
        desc.method = (xgfx_dither)xgfx_max_int(row - 1, 0);
        show_ramp(page, strip.area, row > 0 ? &desc : NULL, factor);
        plot_label(&strip, (xgfx_vec2){0, 0}, (xgfx_vec2){1, 1},
                   row > 0 && desc.method == chosen.method ? INK_AMBER : INK_TEXT, "%s",
                   row > 0 ? quantize_dither_names[desc.method] : "256 greys");
        handle_area(&strip, choose_dither, (int)desc.method);
    }
    quantize_note_dither(page, &chosen);
    note_heading(page, "Half white");
    note_value(page, "Mean stored value", "128");
    note_value(page, "Grey of the same light", "%.0f", 255 * xgfx_gamma_encode(0.5F, XGFX_GAMMA_SRGB));
}
