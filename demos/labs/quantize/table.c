/* The view of indices and their look-up table. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/math/scalar.h"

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

static void show_indices(const struct page *page, xgfx_rect area, const struct quantize_subject *subject,
                         xgfx_rect part)
{
    const struct plot plot = photo_plot(page, area, &(xgfx_image){.width = part.width, .height = part.height});
    for (int y = 0; y < part.height; y++) {
        for (int x = 0; x < part.width; x++) {
            const int index =
                subject->indices[(size_t)(part.y + y) * (size_t)subject->photo.image.width + (size_t)(part.x + x)];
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

void quantize_draw_table(struct page *page, const struct quantize *shown)
{
    const struct quantize_subject *subject = page->frame->subject;
    const xgfx_image *photo = &subject->photo.image;
    const xgfx_palette table = table_for(shown, &subject->palette);
    xgfx_palette_look_up(&table, subject->indices, &subject->scratch);
    xgfx_rect rest = page->main;
    const struct plot whole = photo_show(
        page, page->bare ? page->main : photo_cut(page, &rest, photo, page->small ? 0.55F : 0.66F), &subject->scratch);
    if (page->bare)
        return;
    const xgfx_rect indices = page_caption(page, page_cell(page, rest, 3, 1, 0), "Indices  →");
    const xgfx_rect part = loupe_part(page, indices, photo, shown->focus, page->small ? 20 : 25);
    const int x = part.x + part.width / 2, y = part.y + part.height / 2;
    const int index = subject->indices[(size_t)y * (size_t)photo->width + (size_t)x];
    show_indices(page, indices, subject, part);
    xgfx_rect entries = page_caption(page, page_cell(page, rest, 3, 1, 1), "Table  →");
    const struct plot colors =
        loupe_show(page, page_caption(page, page_cell(page, rest, 3, 1, 2), "Colours"), &subject->scratch, part);
    const xgfx_vec2 middle = {(float)(x - part.x), (float)(y - part.y)};
    xgfx_paint_outline(&colors.painter, plot_rect(&colors, middle, (xgfx_vec2){middle.x + 1, middle.y + 1}), 0, 2,
                       INK_AMBER);
    entries.height = colors.area.height;
    quantize_show_palette(page, entries, &table, index);
    loupe_handle(&whole, part, &shown->focus);

    const double pixels = (double)photo->width * photo->height;
    const int bits = quantize_index_bits(&table);
    note_heading(page, "Pixel (%d, %d)", x, y);
    note_formula(page, INK_AMBER, "colour = table[%d] = #%06x", index, table.colors[index] & 0xffffffU);
    note_heading(page, "Memory");
    note_value(page, "24 bits a pixel", "%.1f kB", pixels * 3 / 1000);
    note_value(page, "Indices and table", "%.1f kB", (pixels * bits / 8 + 3 * table.count) / 1000);
    note_formula(page, INK_BLUE, "%d × %d × %d + %d × 24 bits", photo->width, photo->height, bits, table.count);
    quantize_note_method(page, subject);
}
