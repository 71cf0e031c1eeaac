#include "demos/kit/page.h"

#include "demos/kit/memo.h"
#include "demos/kit/notes.h"
#include "demos/kit/text.h"
#include "xgfx/math/scalar.h"

int page_pixels(const struct page *page, float units)
{
    return (int)lroundf(units * page->frame->scale);
}

static int gap_of(const struct page *page)
{
    return page->bare ? 0 : page_pixels(page, page->small ? 6 : 12);
}

/* Takes `length` pixels and a gap off that side, or as much as there is. */
static xgfx_rect take(xgfx_rect *area, enum side side, int length, int gap)
{
    const bool across = side == SIDE_LEFT || side == SIDE_RIGHT;
    xgfx_rect part = *area;
    int *size = across ? &area->width : &area->height, *part_size = across ? &part.width : &part.height;
    *part_size = xgfx_clamp_int(length, 0, *size);
    const int removed = xgfx_min_int(*part_size + gap, *size);
    if (side == SIDE_LEFT || side == SIDE_TOP)
        *(across ? &area->x : &area->y) += removed;
    else
        *(across ? &part.x : &part.y) += *size - *part_size;
    *size -= removed;
    return part;
}

static void write_heading(struct page *page, const struct page_desc *desc)
{
    const xgfx_text_style title = {.color = INK_TEXT, .size = page->small ? 15 : 20, .bold = true};
    const xgfx_text_style hint = {.color = INK_MUTED, .size = page->small ? 11 : 13};
    xgfx_font *font = page->frame->font;
    if (desc->title)
        page_text(page, take(&page->main, SIDE_TOP, page_pixels(page, title.size * 1.4F), 0), title, "%s", desc->title);
    const int height = desc->hint ? xgfx_paint_paragraph(&page->painter, font, page->main, desc->hint, hint).height : 0;
    take(&page->main, SIDE_TOP, height, gap_of(page));
}

static void place_notes(struct page *page, int lines_below)
{
    const float width = (float)page->frame->image.width / page->frame->scale;
    const int padding = page_pixels(page, page->small ? 5 : 12);
    xgfx_rect card;
    if (!lines_below && width >= 560 && page->main.width > page->main.height) {
        card = take(&page->main, SIDE_RIGHT, page_pixels(page, xgfx_clamp(width * 0.33F, 220, 300)), gap_of(page));
        page->columns = 1;
    } else {
        const int usual = page->small ? 4 : 6, line = note_line_height(page);
        const int lines = xgfx_min_int(lines_below ? lines_below : usual, page->main.height / 3 / line);
        card = take(&page->main, SIDE_BOTTOM, lines * line + line / 2 + 2 * padding, gap_of(page));
        page->columns = xgfx_clamp_int((int)(width / 290), 1, 3);
    }
    xgfx_paint_rect(&page->painter, card, 6 * page->frame->scale, INK_PANE);
    page->notes = xgfx_rect_inset(card, xgfx_max_int(padding, page_pixels(page, 8)), padding);
}

struct page page_begin(xgfx_frame *frame, const void *shown, const struct page_desc *desc)
{
    const xgfx_rect whole = xgfx_image_bounds(&frame->image);
    struct page page = {
        frame, xgfx_painter_of(&frame->image), whole, frame->bare, .shown = shown, .steps = desc->steps};
    page.small = (float)whole.width < 560 * frame->scale || (float)whole.height < 400 * frame->scale;
    xgfx_image_fill(&frame->image, INK_PAGE);
    if (!page.bare) {
        const int margin = page_pixels(&page, page.small ? 8 : 16);
        page.main = xgfx_rect_intersect(whole, xgfx_rect_inset(whole, margin, margin * 3 / 4));
        write_heading(&page, desc);
        if (desc->steps)
            page.step_bar = take(&page.main, SIDE_BOTTOM, page_pixels(&page, page.small ? 24 : 28), gap_of(&page));
        if (!desc->no_notes)
            place_notes(&page, desc->lines_below);
    }
    page_set_scene(&page, page.main);
    forget_tags(&page);
    return page;
}

xgfx_rect page_cell(const struct page *page, xgfx_rect area, int columns, int rows, int index)
{
    const int gap = gap_of(page), column = index % columns, row = index / columns;
    const int left = (area.width + gap) * column / columns, right = (area.width + gap) * (column + 1) / columns - gap;
    const int top = (area.height + gap) * row / rows, bottom = (area.height + gap) * (row + 1) / rows - gap;
    return (xgfx_rect){area.x + left, area.y + top, xgfx_max_int(right - left, 0), xgfx_max_int(bottom - top, 0)};
}

xgfx_rect page_pane(const struct page *page, xgfx_rect area, int count, int index, float aspect, const char *caption)
{
    int best = 1;
    float best_width = 0;
    for (int columns = 1; columns <= count; columns++) {
        const xgfx_rect cell = page_cell(page, area, columns, (count + columns - 1) / columns, 0);
        const float width = fminf((float)cell.width, (float)cell.height * aspect);
        if (width > best_width) {
            best = columns;
            best_width = width;
        }
    }
    const xgfx_rect cell = page_cell(page, area, best, (count + best - 1) / best, index);
    return caption ? page_caption(page, cell, "%s", caption) : cell;
}

xgfx_rect page_cut(const struct page *page, xgfx_rect *area, enum side side, float share)
{
    const int whole = side == SIDE_LEFT || side == SIDE_RIGHT ? area->width : area->height;
    return take(area, side, (int)((float)(whole - gap_of(page)) * share), gap_of(page));
}

xgfx_rect page_caption(const struct page *page, xgfx_rect area, const char *format, ...)
{
    if (page->bare)
        return area;
    FORMATTED(text, format);
    const xgfx_text_style style = {.color = INK_TEXT, .size = page->small ? 11 : 13, .bold = true};
    const xgfx_rect box = take(&area, SIDE_TOP, page_pixels(page, style.size + 5), page_pixels(page, style.size - 9));
    xgfx_paint_text(&page->painter, page->frame->font, box, text, style);
    return area;
}

void page_text(const struct page *page, xgfx_rect box, xgfx_text_style style, const char *format, ...)
{
    if (page->bare)
        return;
    FORMATTED(text, format);
    xgfx_paint_text(&page->painter, page->frame->font, box, text, style);
}

xgfx_image page_view(const struct page *page, xgfx_rect area)
{
    return xgfx_image_view(&page->frame->image, area);
}
