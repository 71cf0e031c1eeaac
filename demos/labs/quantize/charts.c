/* The views that show how the image's colours are spread. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/histogram.h"
#include "xgfx/math/scalar.h"

static xgfx_vec3 in_cube(xgfx_vec3 color)
{
    return (xgfx_vec3){color.x / 255 - 0.5F, color.y / 255 - 0.5F, color.z / 255 - 0.5F};
}

static void show_cloud(const struct stand *stand, const xgfx_image *image)
{
    const int count = stand->plot.page->small ? 4000 : 12000;
    for (int i = 0; i < count; i++) {
        const xgfx_pixel pixel = photo_scatter(image, i, count);
        plot_dot(&stand->plot, stand_at(stand, in_cube(xgfx_pixel_point(pixel))), 1.2F, ink_faded(pixel, 0.8F));
    }
}

void quantize_draw_space(xgfx_frame *frame, const struct quantize *shown, struct quantized *work)
{
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "The palette in the RGB cube",
                                                      .hint = "Dots are pixels, and rings the palette. Drag to turn; "
                                                              "add colours one by one."});
    xgfx_paint_rect(&page.painter, page.main, 0, INK_PANE);
    const struct stand stand = stand_begin(&page, page.main, &shown->turntable, -75, 0.87F);
    stand_box(&stand, (xgfx_box){{-0.5F, -0.5F, -0.5F}, {0.5F, 0.5F, 0.5F}}, 1.2F, INK_FAINT);
    for (int i = 0; shown->boxes && i < work->box_count; i++)
        stand_box(&stand, (xgfx_box){in_cube(work->boxes[i].low), in_cube(work->boxes[i].high)}, 1,
                  ink_faded(INK_TEXT, work->box_count > 32 ? 0.08F : 0.2F));
    show_cloud(&stand, work->before);
    const float radius = (page.small ? 0.6F : 1) * (work->palette.count > 64 ? 4.0F : 7.0F);
    for (int i = 0; i < work->palette.count; i++) {
        const xgfx_vec2 at = stand_at(&stand, in_cube(xgfx_pixel_point(work->palette.colors[i])));
        plot_dot(&stand.plot, at, radius + 2.5F, INK_PAGE);
        plot_dot(&stand.plot, at, radius + 1.5F, INK_TEXT);
        plot_dot(&stand.plot, at, radius, work->palette.colors[i]);
    }
    stand_name_colors(&stand, false);
    quantize_note_result(&page, work);
    quantize_note_method(&page, work);
    photo_note(&page, "After", &work->after);
}

/* A few spikes, such as that of a blown-out sky, may run off the top. */
static float height_to_show(const uint32_t counts[256])
{
    uint32_t tallest = 0, fifth = 0;
    for (int level = 0; level < 256; level++) {
        int taller = 0;
        for (int other = 0; other < 256; other++)
            taller += counts[other] > counts[level];
        tallest = taller == 0 ? counts[level] : tallest;
        fifth = taller >= 4 && counts[level] > fifth ? counts[level] : fifth;
    }
    return fifth > 0 ? fminf((float)tallest, 1.3F * (float)fifth) : (float)tallest;
}

/* The result's few tall bars would flatten the rest, so they are drawn to a scale of their own. */
static void show_histogram(const struct page *page, xgfx_rect area, const uint32_t *before, const uint32_t *after,
                           const char *name, xgfx_pixel ink)
{
    float total = 0, tallest_after = 0;
    for (int level = 0; level < 256; level++) {
        total += (float)before[level];
        tallest_after = fmaxf(tallest_after, (float)after[level]);
    }
    const float top = 100 * height_to_show(before) / total;
    const struct plot plot = plot_begin(page, area,
                                        &(struct plot_desc){.low = {-2, 0},
                                                            .high = {258, 1.08F * top},
                                                            .x_label = page->small ? NULL : "level",
                                                            .y_label = page->small ? NULL : "% of the pixels"});
    for (int level = 0; level < 256; level++)
        plot_box(&plot, (xgfx_vec2){(float)level, 0}, (xgfx_vec2){(float)level + 1, 100 * (float)before[level] / total},
                 ink_faded(ink, 0.7F));
    for (int level = 0; level < 256; level++) {
        const xgfx_vec2 tip = {(float)level + 0.5F, top * (float)after[level] / tallest_after};
        if (after[level] > 0) {
            plot_line(&plot, (xgfx_vec2){tip.x, 0}, tip, 1, ink_faded(INK_AMBER, 0.5F));
            plot_dot(&plot, tip, 2, INK_AMBER);
        }
    }
    plot_label(&plot, (xgfx_vec2){256, 1.06F * top}, (xgfx_vec2){-1, 1}, ink, "%s", name);
}

void quantize_draw_histogram(xgfx_frame *frame, const struct quantize *shown, struct quantized *work)
{
    static const char *const names[] = {"Red", "Green", "Blue", "Luminance"};
    static const xgfx_pixel inks[] = {INK_RED, INK_GREEN, INK_BLUE, INK_MUTED};
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "Histograms",
                                                      .hint = "How many pixels have each level. In amber, to its own "
                                                              "scale, what the palette leaves."});
    xgfx_histogram before, after;
    xgfx_image_histogram(work->before, &before);
    xgfx_image_histogram(&work->after, &after);
    note_heading(&page, "Entropy, in bits a pixel");
    for (int i = 0; i < 4; i++) {
        const int channel = (i + XGFX_CHANNEL_LUMA) % 4;
        show_histogram(&page, page_cell(&page, page.main, 2, 2, i), before.counts[channel], after.counts[channel],
                       names[channel], inks[channel]);
        note_key(&page, inks[channel], names[channel], "%.2f → %.2f", xgfx_entropy(before.counts[channel]),
                 xgfx_entropy(after.counts[channel]));
    }
    note_formula(&page, INK_BLUE, "H = −Σ p log₂ p\nY = 0.299 R + 0.587 G + 0.114 B");
    photo_note(&page, "Before", work->before);
    photo_note(&page, "After", &work->after);
}
