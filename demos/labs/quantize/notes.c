/* The palette and the read-outs that the views share. */
#include "demos/labs/quantize/quantize.h"
#include "xgfx/math/scalar.h"

const char *const quantize_dither_names[] = {
    "No dithering", "Random", "Halftone", "Bayer", "Magic square", "Floyd-Steinberg", "Jarvis, Judice and Ninke",
    "Stucki"};

int quantize_index_bits(const xgfx_palette *palette)
{
    int bits = 1;
    while (1 << bits < palette->count)
        bits++;
    return bits;
}

void quantize_show_palette(const struct page *page, xgfx_rect area, const xgfx_palette *palette, int marked)
{
    int rows = 1;
    while (rows < palette->count && 2 * rows * rows * area.width < palette->count * area.height)
        rows *= 2;
    const int columns = (palette->count + rows - 1) / rows, gap = area.width / columns > 8;
    for (int i = 0; i < palette->count; i++) {
        const int left = area.width * (i % columns) / columns, top = area.height * (i / columns) / rows;
        const xgfx_rect cell = {area.x + left, area.y + top, area.width * (i % columns + 1) / columns - left - gap,
                                area.height * (i / columns + 1) / rows - top - gap};
        const xgfx_pixel ink = ink_on(palette->colors[i]);
        xgfx_paint_rect(&page->painter, cell, 0, palette->colors[i]);
        if (marked >= 0 && cell.width >= page_pixels(page, 22) && cell.height >= page_pixels(page, 14))
            page_text(page, cell,
                      (xgfx_text_style){.color = ink, .size = 11, .bold = i == marked, .align = XGFX_ALIGN_CENTER},
                      "%d", i);
        if (i == marked)
            xgfx_paint_outline(&page->painter, cell, 0, 2 * page->frame->scale, ink);
    }
}

void quantize_note_result(struct page *page, const struct quantize_subject *subject)
{
    note_heading(page, "Result");
    photo_note_psnr(page, "PSNR", subject->psnr);
    note_value(page, "Palette", "%d colours, %d-bit indices", subject->palette.count,
               quantize_index_bits(&subject->palette));
    quantize_show_palette(page, xgfx_rect_inset(note_room(page, page->small ? 30 : 72), 0, page_pixels(page, 3)),
                          &subject->palette, -1);
    note_formula(page, INK_BLUE, "PSNR = 10 log₁₀(255² / MSE)\nMSE = %.1f", 255 * 255 / pow(10, subject->psnr / 10));
}

void quantize_note_method(struct page *page, const struct quantize_subject *subject)
{
    static const char *const methods[][2] = {
        {"Uniform", "Even steps from black to white, whatever the image holds."},
        {"Popularity", "The commonest colours win. Small things lose theirs, however much they stand out."},
        {"Median cut", "A box of colours is cut so that half of its pixels lie on either side, again and again. Each "
                       "box gives its mean."},
        {"K-means", "Each colour joins its nearest entry, and each entry moves to the mean of its colours, until the "
                    "error stops falling. Idle entries jump to where they are needed."},
    };
    const int *levels = subject->palette.levels;
    note_heading(page, "%s", methods[subject->chosen_by.method][0]);
    note_text(page, INK_MUTED, "%s", methods[subject->chosen_by.method][1]);
    if (levels[0] > 0)
        note_value(page, "Reds × greens × blues", "%d × %d × %d", levels[0], levels[1], levels[2]);
}

static xgfx_rect cell_of(xgfx_rect room, int columns, int rows, int x, int y)
{
    const int width = xgfx_min_int(room.width / columns, 2 * room.height / rows), height = room.height / rows;
    return (xgfx_rect){room.x + x * width, room.y + y * height, width - 1, height - 1};
}

static void show_screen(struct page *page, const xgfx_screen *screen)
{
    const int n = screen->order;
    note_value(page, "Tones", "%d² + 1 = %d", n, n * n + 1);
    const xgfx_rect room = note_room(page, fminf(22 * (float)n, 144));
    for (int i = 0; i < n * n && !xgfx_rect_is_empty(room); i++) {
        const int rank = screen->ranks[i / n][i % n];
        const xgfx_rect cell = cell_of(room, n, n, i % n, i / n);
        xgfx_paint_rect(&page->painter, cell, 0, ink_faded(INK_BLUE, 0.65F - 0.6F * (float)rank / (float)(n * n)));
        if (n <= 10)
            page_text(page, cell, (xgfx_text_style){INK_TEXT, 11, .align = XGFX_ALIGN_CENTER}, "%d", rank);
    }
    note_formula(page, INK_BLUE, "on if tone > (rank + ½) / %d", n * n);
}

static void show_diffusion(struct page *page, const xgfx_diffusion *kernel)
{
    note_value(page, "Shares of the error", "over %d", kernel->divisor);
    const xgfx_rect room = note_room(page, 66);
    for (int i = 2; i < 15 && !xgfx_rect_is_empty(room); i++) {
        const int weight = kernel->weights[i / 5][i % 5];
        const xgfx_rect cell = cell_of(room, 5, 3, i % 5, i / 5);
        xgfx_paint_rect(&page->painter, cell, 0, i == 2 ? INK_AMBER : ink_faded(INK_BLUE, (float)weight / 12));
        if (weight > 0)
            page_text(page, cell, (xgfx_text_style){INK_TEXT, 12, .align = XGFX_ALIGN_CENTER}, "%d", weight);
    }
    note_text(page, INK_MUTED, "What the amber pixel gets wrong is passed on, so the mean tone is kept.");
}

void quantize_note_dither(struct page *page, const xgfx_dither_desc *desc)
{
    const xgfx_screen screen = xgfx_dither_screen(desc);
    note_heading(page, "%s", quantize_dither_names[desc->method]);
    if (screen.order > 0)
        show_screen(page, &screen);
    else if (xgfx_dither_diffusion(desc->method))
        show_diffusion(page, xgfx_dither_diffusion(desc->method));
    else if (desc->method == XGFX_DITHER_RANDOM)
        note_text(page, INK_MUTED, "Each pixel has a random threshold. The mean is right, but the noise clumps.");
    else
        note_text(page, INK_MUTED,
                  "Each pixel takes the nearest entry. That has the least error, but gradients break "
                  "into bands.");
}
