/* The view of the histograms, before and after. */
#include "xgfx/image/histogram.h"

#include "demos/labs/quantize/quantize.h"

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

void quantize_draw_histogram(struct page *page, const struct quantize *shown)
{
    (void)shown;
    const struct quantize_subject *subject = page->frame->subject;
    static const char *const names[] = {"Red", "Green", "Blue", "Luminance"};
    static const xgfx_pixel inks[] = {INK_RED, INK_GREEN, INK_BLUE, INK_MUTED};
    xgfx_histogram before, after;
    xgfx_image_histogram(subject->before, &before);
    xgfx_image_histogram(&subject->after, &after);
    note_heading(page, "Entropy, in bits a pixel");
    for (int i = 0; i < 4; i++) {
        const int channel = (i + XGFX_CHANNEL_LUMA) % 4;
        show_histogram(page, page_cell(page, page->main, 2, 2, i), before.counts[channel], after.counts[channel],
                       names[channel], inks[channel]);
        note_key(page, inks[channel], names[channel], "%.2f → %.2f", xgfx_entropy(before.counts[channel]),
                 xgfx_entropy(after.counts[channel]));
    }
    note_formula(page, INK_BLUE, "H = −Σ p log₂ p\nY = 0.299 R + 0.587 G + 0.114 B");
    photo_note(page, "Before", subject->before);
    photo_note(page, "After", &subject->after);
}

void quantize_report_histogram(xgfx_report *report, xgfx_frame *frame, const struct quantize *shown)
{
    static const char *const names[] = {"histogram-red", "histogram-green", "histogram-blue", "histogram-luminance"};
    const struct quantize_subject *subject = frame->subject;
    xgfx_histogram histogram;
    xgfx_image_histogram(subject->before, &histogram);
    quantize_report_result(report, frame, shown);
    for (int channel = 0; channel <= XGFX_CHANNEL_LUMA; channel++) {
        double counts[256];
        for (int level = 0; level < 256; level++)
            counts[level] = histogram.counts[channel][level];
        xgfx_report_numbers(report, names[channel], counts, 256);
    }
}
