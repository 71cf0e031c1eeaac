#include "demos/kit/notes.h"

#include <string.h>

#include "demos/kit/text.h"
#include "xgfx/math/scalar.h"

static xgfx_text_style style_of(const struct page *page, xgfx_pixel ink, xgfx_align align)
{
    return (xgfx_text_style){.color = ink, .size = page->small ? 11 : 13, .align = align};
}

int note_line_height(const struct page *page)
{
    return xgfx_max_int(page_pixels(page, page->small ? 16 : 20), 1);
}

/* Of the heading that waits, with the gap above it. */
static int heading_room(const struct page *page)
{
    return page->heading[0] ? note_line_height(page) + (page->used > 0 ? page_pixels(page, 10) : 0) : 0;
}

int note_lines_left(const struct page *page)
{
    return xgfx_max_int(page->notes.height - page->used - heading_room(page), 0) / note_line_height(page);
}

size_t note_scroll(const struct page *page, size_t current, size_t count, size_t *first)
{
    const size_t lines = (size_t)note_lines_left(page), ahead = current + 1 + lines / 4;
    const size_t wanted = ahead > lines ? ahead : lines;
    const size_t end = wanted < count ? wanted : count;
    *first = end > lines ? end - lines : 0;
    return end;
}

static int column_width(const struct page *page)
{
    return page->columns ? (page->notes.width + page_pixels(page, 24)) / page->columns - page_pixels(page, 24) : 0;
}

static xgfx_rect take_room(struct page *page, int height)
{
    const int width = column_width(page), top = page->used;
    page->used += height;
    if (page->used > page->notes.height || width <= 0)
        return (xgfx_rect){0};
    return (xgfx_rect){page->notes.x + page->column * (width + page_pixels(page, 24)), page->notes.y + top, width,
                       height};
}

/* A heading that waits goes with what follows it: into the next column, or nowhere. Once something has found no room,
 * nothing after it is shown, since it might make no sense alone. */
static xgfx_rect reserve(struct page *page, int height)
{
    if (page->used + heading_room(page) + height > page->notes.height && page->column + 1 < page->columns) {
        page->column++;
        page->used = 0;
    }
    xgfx_rect heading = take_room(page, heading_room(page));
    const xgfx_rect box = take_room(page, height);
    heading.y += heading.height - note_line_height(page);
    heading.height = note_line_height(page);
    if (page->used <= page->notes.height)
        page_text(page, heading, (xgfx_text_style){INK_TEXT, 13, .bold = true}, "%s", page->heading);
    page->heading[0] = '\0';
    return box;
}

void page_set_notes(struct page *page, xgfx_rect area)
{
    page->notes = area;
    page->columns = 1;
    page->column = page->used = 0;
    page->heading[0] = '\0';
}

xgfx_rect note_room(struct page *page, float height)
{
    return reserve(page, page_pixels(page, height));
}

void note_heading(struct page *page, const char *format, ...)
{
    if (page->small || page->bare)
        return;
    if (page->heading[0]) /* a heading over headings */
        reserve(page, 0);
    va_list arguments;
    va_start(arguments, format);
    text_format(page->heading, format, arguments);
    va_end(arguments);
}

static void write_block(struct page *page, const char *text, xgfx_pixel ink, bool tinted)
{
    if (page->bare)
        return;
    const xgfx_text_style style = style_of(page, ink, XGFX_ALIGN_LEFT);
    const int margin = page_pixels(page, page->small ? 1 : 3);
    const int down = tinted ? page_pixels(page, page->small ? 2 : 4) : 0, across = 2 * down;
    const xgfx_rect measure = {0, 0, xgfx_max_int(column_width(page) - 2 * across, 1), 0};
    const int height = xgfx_paint_paragraph(NULL, page->frame->font, measure, text, style).height;
    const xgfx_rect box = xgfx_rect_inset(reserve(page, height + 2 * (down + margin)), 0, margin);
    if (xgfx_rect_is_empty(box))
        return;
    if (tinted)
        xgfx_paint_rect(&page->painter, box, 4 * page->frame->scale, ink_faded(ink, 0.09F));
    xgfx_paint_paragraph(&page->painter, page->frame->font, xgfx_rect_inset(box, across, down), text, style);
}

void note_text(struct page *page, xgfx_pixel ink, const char *format, ...)
{
    FORMATTED(text, format);
    write_block(page, text, ink, false);
}

void note_formula(struct page *page, xgfx_pixel ink, const char *format, ...)
{
    FORMATTED(text, format);
    write_block(page, text, ink, true);
}

/* Where the two do not fit, the name gives way. */
static void write_pair(const struct page *page, xgfx_rect box, const char *name, const char *value)
{
    if (xgfx_rect_is_empty(box))
        return;
    const xgfx_text_style style = style_of(page, INK_TEXT, XGFX_ALIGN_RIGHT);
    page_text(page, box, style, "%s", value);
    box.width -= xgfx_font_text_width(page->frame->font, value, SIZE_MAX, style) + page_pixels(page, 6);
    page_text(page, box, style_of(page, INK_MUTED, XGFX_ALIGN_LEFT), "%s", name);
}

void note_value(struct page *page, const char *name, const char *format, ...)
{
    FORMATTED(text, format);
    write_pair(page, reserve(page, note_line_height(page)), name, text);
}

void note_key(struct page *page, xgfx_pixel swatch, const char *name, const char *format, ...)
{
    FORMATTED(text, format);
    const xgfx_rect box = reserve(page, note_line_height(page));
    const int side = page_pixels(page, 10), indent = page_pixels(page, 16);
    if (xgfx_rect_is_empty(box))
        return;
    xgfx_paint_rect(&page->painter, (xgfx_rect){box.x, box.y + (box.height - side) / 2, side, side}, 2, swatch);
    write_pair(page, (xgfx_rect){box.x + indent, box.y, box.width - indent, box.height}, name, text);
}

void note_row(struct page *page, xgfx_pixel ink, const char *format, ...)
{
    FORMATTED(text, format);
    const xgfx_rect box = reserve(page, note_line_height(page));
    if (xgfx_rect_is_empty(box))
        return;
    if (ink == INK_AMBER)
        xgfx_paint_rect(&page->painter, xgfx_rect_inset(box, -page_pixels(page, 4), 0), 4, ink_faded(ink, 0.12F));
    int count = 1;
    for (const char *tab = strchr(text, '\t'); tab; tab = strchr(tab + 1, '\t'))
        count++;
    const char *cell = text;
    for (int i = 0; i < count; i++) {
        const int length = (int)strcspn(cell, "\t");
        page_text(page, (xgfx_rect){box.x + box.width * i / count, box.y, box.width / count, box.height},
                  style_of(page, ink, i ? XGFX_ALIGN_RIGHT : XGFX_ALIGN_LEFT), "%.*s", length, cell);
        cell += length + 1;
    }
}

static void draw_brackets(const struct page *page, xgfx_rect area)
{
    const int stroke = xgfx_max_int(page_pixels(page, 1), 1), tip = page_pixels(page, 5);
    const xgfx_rect ends[] = {{area.x, area.y, tip, area.height},
                              {area.x + area.width - tip, area.y, tip, area.height}};
    for (int i = 0; i < 2; i++) {
        const xgfx_painter end = xgfx_painter_within(&page->painter, ends[i]);
        xgfx_paint_outline(&end, xgfx_rect_inset(area, 0, stroke), 0, (float)stroke, INK_MUTED);
    }
}

static void draw_matrix(const struct page *page, xgfx_rect area, const float *values, int rows, int columns,
                        const xgfx_pixel *inks)
{
    draw_brackets(page, area);
    const int width = (area.width - page_pixels(page, 10)) / columns, height = area.height / rows;
    const int places = width >= page_pixels(page, 62) ? 4 : width >= page_pixels(page, 48) ? 3 : 2;
    for (int i = 0; i < rows * columns; i++) {
        const float size = fabsf(values[i]);
        const bool whole = fabsf(size - roundf(size)) < 5e-6F;
        const int more_digits = (size >= 10) + (size >= 100) + (size >= 1000);
        const xgfx_pixel ink = inks ? inks[i] : size < 5e-6F ? INK_MUTED : INK_TEXT;
        page_text(page, (xgfx_rect){area.x + i % columns * width, area.y + i / columns * height, width, height},
                  style_of(page, ink, XGFX_ALIGN_RIGHT), "%.*f", whole ? 0 : xgfx_max_int(places - more_digits, 0),
                  values[i]);
    }
}

void note_matrix(struct page *page, const char *name, const float *values, int rows, int columns,
                 const xgfx_pixel *inks)
{
    const int line = note_line_height(page), named = name && !page->small ? line : 0;
    const xgfx_rect box = reserve(page, named + rows * line);
    if (xgfx_rect_is_empty(box))
        return;
    if (named)
        write_pair(page, (xgfx_rect){box.x, box.y, box.width, line}, name, "");
    const int width = xgfx_min_int(box.width, page_pixels(page, (float)columns * 72 + 10));
    draw_matrix(page, (xgfx_rect){box.x, box.y + named, width, rows * line}, values, rows, columns, inks);
    page->used += page_pixels(page, 4);
}
