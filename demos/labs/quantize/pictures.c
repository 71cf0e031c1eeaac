/* The views that show the result as an image. */
#include <stdlib.h>

#include "demos/labs/quantize/quantize.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/histogram.h"
#include "xgfx/math/scalar.h"

void quantize_draw_compare(xgfx_frame *frame, const struct quantize *shown, struct quantized *work)
{
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "Quantization",
                                                      .hint = "Drag the wipe and the magnifier. Try fewer colours, "
                                                              "then a dither."});
    if (page.bare) {
        photo_show(&page, page.main, &work->after);
        return;
    }
    xgfx_rect rest = page.main;
    const struct plot whole = photo_plot(&page, photo_cut(&page, &rest, &work->photo, 0.7F), &work->photo);
    const xgfx_rect before = page_caption(&page, page_cell(&page, rest, 3, 1, 0), "Before");
    const xgfx_rect after = page_caption(&page, page_cell(&page, rest, 3, 1, 1), "After");
    const xgfx_rect error = page_caption(&page, page_cell(&page, rest, 3, 1, 2), "Error × %d", shown->gain);
    const xgfx_rect part = loupe_part(&page, before, &work->photo, shown->focus, shown->zoom);
    plot_wipe(&whole, work->before, &work->after, &shown->wipe, "before", "after");
    loupe_handle(&whole, part, &shown->focus);
    loupe_show(&page, before, work->before, part);
    loupe_show(&page, after, &work->after, part);
    xgfx_image_difference(&work->scratch, &work->after, work->before, shown->gain);
    loupe_show(&page, error, &work->scratch, part);
    quantize_note_result(&page, work);
    quantize_note_method(&page, work);
    quantize_note_dither(&page, &work->dithered_by);
    photo_note(&page, "The whole error", &work->scratch);
}

static xgfx_palette table_for(const struct quantize *shown, const xgfx_palette *palette)
{
    xgfx_palette table = {.count = palette->count};
    for (int i = 0; i < table.count; i++) {
        const int from = (i + shown->cycle) % table.count;
        const float place = (float)from / (float)xgfx_max_int(table.count - 1, 1);
        const xgfx_pixel choices[] = {palette->colors[from], xgfx_pixel_gray((int)(255 * place)),
                                      palette->colors[from] ^ 0xffffffU,
                                      xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){270 * (1 - place), 0.85F, 1}))};
        table.colors[i] = choices[shown->table];
    }
    return table;
}

static void show_indices(const struct page *page, xgfx_rect area, const struct quantized *work, xgfx_rect part)
{
    const struct plot plot = photo_plot(page, area, &(xgfx_image){.width = part.width, .height = part.height});
    for (int y = 0; y < part.height; y++) {
        for (int x = 0; x < part.width; x++) {
            const int index = work->indices[(size_t)(part.y + y) * (size_t)work->photo.width + (size_t)(part.x + x)];
            const bool middle = x == part.width / 2 && y == part.height / 2;
            xgfx_rect cell = plot_rect(&plot, (xgfx_vec2){(float)x, (float)y}, (xgfx_vec2){(float)x + 1, (float)y + 1});
            cell.width--;
            cell.height--;
            xgfx_paint_rect(&plot.painter, cell, 0, middle ? INK_AMBER : INK_GRID);
            page_text(page, cell,
                      (xgfx_text_style){.color = middle ? INK_PAGE : INK_TEXT,
                                        .size = page->small ? 9 : 11,
                                        .bold = middle,
                                        .align = XGFX_ALIGN_CENTER},
                      "%d", index);
        }
    }
}

void quantize_draw_table(xgfx_frame *frame, const struct quantize *shown, struct quantized *work)
{
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "Indexed colour",
                                                      .hint = "Pixels hold only numbers. Change or cycle the table: "
                                                              "no pixel is touched."});
    const xgfx_palette table = table_for(shown, &work->palette);
    xgfx_palette_look_up(&table, work->indices, &work->scratch);
    xgfx_rect rest = page.main;
    const struct plot whole =
        photo_show(&page, page.bare ? page.main : photo_cut(&page, &rest, &work->photo, page.small ? 0.55F : 0.66F),
                   &work->scratch);
    if (page.bare)
        return;
    const xgfx_rect indices = page_caption(&page, page_cell(&page, rest, 3, 1, 0), "Indices  →");
    const xgfx_rect part = loupe_part(&page, indices, &work->photo, shown->focus, page.small ? 20 : 25);
    const int x = part.x + part.width / 2, y = part.y + part.height / 2;
    const int index = work->indices[(size_t)y * (size_t)work->photo.width + (size_t)x];
    show_indices(&page, indices, work, part);
    xgfx_rect entries = page_caption(&page, page_cell(&page, rest, 3, 1, 1), "Table  →");
    const struct plot colors =
        loupe_show(&page, page_caption(&page, page_cell(&page, rest, 3, 1, 2), "Colours"), &work->scratch, part);
    const xgfx_vec2 middle = {(float)(x - part.x), (float)(y - part.y)};
    xgfx_paint_outline(&colors.painter, plot_rect(&colors, middle, (xgfx_vec2){middle.x + 1, middle.y + 1}), 0, 2,
                       INK_AMBER);
    entries.height = colors.area.height;
    quantize_show_palette(&page, entries, &table, index);
    loupe_handle(&whole, part, &shown->focus);

    const double pixels = (double)work->photo.width * work->photo.height;
    const int bits = quantize_index_bits(&table);
    note_heading(&page, "Pixel (%d, %d)", x, y);
    note_formula(&page, INK_AMBER, "colour = table[%d] = #%06x", index, table.colors[index] & 0xffffffU);
    note_heading(&page, "Memory");
    note_value(&page, "24 bits a pixel", "%.1f kB", pixels * 3 / 1000);
    note_value(&page, "Indices and table", "%.1f kB", (pixels * bits / 8 + 3 * table.count) / 1000);
    note_formula(&page, INK_BLUE, "%d × %d × %d + %d × 24 bits", work->photo.width, work->photo.height, bits,
                 table.count);
    quantize_note_method(&page, work);
}

/* From black to white, in pixels of `factor` each way. */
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
    uint8_t *indices = malloc((size_t)ramp.width * (size_t)ramp.height);
    if (desc && (indices || XGFX_FAIL_MEMORY(error)) && xgfx_dither_image(indices, &ramp, &two, desc, NULL, error))
        xgfx_palette_look_up(&two, indices, &ramp);
    xgfx_paint_image(&page->painter, area.x, area.y, &ramp, factor);
    free(indices);
    xgfx_image_release(&ramp);
}

static void choose_dither(const struct drag *drag, void *user)
{
    ((struct quantize *)user)->dither = (xgfx_dither)drag->index;
}

void quantize_draw_tones(xgfx_frame *frame, const struct quantize *shown,
                         __attribute__((unused)) struct quantized *work)
{
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "Grey from black and white",
                                                      .hint = "Click a ramp for its rule. Step back: in linear light "
                                                              "the ramps match the top one."});
    const int factor = xgfx_max_int(page_pixels(&page, page.small ? 1 : 2), 1);
    const xgfx_dither_desc chosen = quantize_dither_desc(shown);
    for (int row = 0; row <= XGFX_DITHER_STUCKI + 1; row++) {
        const struct plot strip = plot_over(&page, page_cell(&page, page.main, 1, XGFX_DITHER_STUCKI + 2, row));
        xgfx_dither_desc desc = chosen;
        desc.method = (xgfx_dither)xgfx_max_int(row - 1, 0);
        show_ramp(&page, strip.area, row > 0 ? &desc : NULL, factor);
        plot_label(&strip, (xgfx_vec2){0, 0}, (xgfx_vec2){1, 1},
                   row > 0 && desc.method == chosen.method ? INK_AMBER : INK_TEXT, "%s",
                   row > 0 ? quantize_dither_names[desc.method] : "256 greys");
        handle_area(&strip, choose_dither, (int)desc.method);
    }
    quantize_note_dither(&page, &chosen);
    note_heading(&page, "Half white");
    note_value(&page, "Mean stored value", "128");
    note_value(&page, "Grey of the same light", "%.0f", 255 * xgfx_gamma_encode(0.5F, XGFX_GAMMA_SRGB));
}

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

void quantize_draw_planes(xgfx_frame *frame, const struct quantize *shown, struct quantized *work)
{
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){.title = "Bit planes",
                                                      .hint = "The high bits hold the shapes, and the low ones little "
                                                              "but noise. Click a plane."});
    xgfx_rect rest = page.main;
    xgfx_image_bit_plane(&work->scratch, &work->photo, shown->channel, shown->bit);
    photo_show(&page, page.bare ? page.main : photo_cut(&page, &rest, &work->photo, 0.66F), &work->scratch);
    if (page.bare)
        return;
    for (int bit = 7; bit >= 0; bit--) {
        xgfx_image_bit_plane(&work->scratch, &work->photo, shown->channel, bit);
        const struct plot plane = photo_show(&page, page_cell(&page, rest, 4, 2, 7 - bit), &work->scratch);
        if (bit == shown->bit)
            xgfx_paint_outline(&plane.painter, plane.area, 0, 2 * frame->scale, INK_AMBER);
        plot_label(&plane, (xgfx_vec2){0.5F, 0.5F}, (xgfx_vec2){1, 1}, bit == shown->bit ? INK_AMBER : INK_TEXT, "%d",
                   bit);
        handle_area(&plane, choose_bit, bit);
    }
    note_planes(&page, shown, &work->photo);
    photo_note(&page, "All bits", &work->photo);
}
