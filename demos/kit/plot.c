/* A plot's coordinates and axes. */
#include "demos/kit/plot.h"

#include <string.h>

#include "xgfx/math/scalar.h"

xgfx_vec2 plot_at(const struct plot *plot, xgfx_vec2 point)
{
    return (xgfx_vec2){plot->origin.x + plot->unit.x * point.x, plot->origin.y + plot->unit.y * point.y};
}

xgfx_vec2 plot_from(const struct plot *plot, xgfx_vec2 pixel)
{
    return (xgfx_vec2){(pixel.x - plot->origin.x) / plot->unit.x, (pixel.y - plot->origin.y) / plot->unit.y};
}

/* With `middle` at the centre of the area. */
static struct plot plot_around(const struct page *page, xgfx_rect area, xgfx_vec2 middle, xgfx_vec2 unit)
{
    area.width = xgfx_max_int(area.width, 0);
    area.height = xgfx_max_int(area.height, 0);
    const xgfx_vec2 half = {(float)area.width / 2, (float)area.height / 2};
    const xgfx_vec2 reach = {half.x / unit.x, half.y / fabsf(unit.y)};
    return (struct plot){page,
                         xgfx_painter_within(&page->painter, area),
                         area,
                         {middle.x - reach.x, middle.y - reach.y},
                         {middle.x + reach.x, middle.y + reach.y},
                         {(float)area.x + half.x - middle.x * unit.x, (float)area.y + half.y - middle.y * unit.y},
                         unit};
}

/* Pixels to a unit. Never zero or infinite. */
static float unit_for(int pixels, float span)
{
    return (float)xgfx_max_int(pixels, 1) / xgfx_clamp(span, 1e-12F, 1e30F);
}

struct plot plot_over(const struct page *page, xgfx_rect area)
{
    return plot_around(page, area, (xgfx_vec2){(float)area.width / 2, (float)area.height / 2}, (xgfx_vec2){1, 1});
}

static xgfx_rect centered(xgfx_rect area, int width, int height)
{
    return (xgfx_rect){area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height};
}

struct plot plot_fit(const struct page *page, xgfx_rect area, int width, int height)
{
    const xgfx_vec2 size = {(float)width, (float)height};
    const float unit = fminf(unit_for(area.width, size.x), unit_for(area.height, size.y));
    if (!xgfx_rect_is_empty(area))
        area = centered(area, (int)lroundf(size.x * unit), (int)lroundf(size.y * unit));
    return plot_around(page, area, (xgfx_vec2){size.x / 2, size.y / 2},
                       (xgfx_vec2){unit_for(area.width, size.x), unit_for(area.height, size.y)});
}

/* Whole cells, and where they are large enough to tell, of whole pixels. */
static struct plot pixel_grid(const struct page *page, xgfx_rect area, const struct plot_desc *desc)
{
    const xgfx_vec2 cells = {desc->high.x - desc->low.x + 1, desc->high.y - desc->low.y + 1};
    float side = fminf(unit_for(area.width, cells.x), unit_for(area.height, cells.y));
    side = side >= 4 ? floorf(side) : side;
    const xgfx_vec2 room = {floorf((float)area.width / side + 1e-3F), floorf((float)area.height / side + 1e-3F)};
    const xgfx_vec2 count = desc->exact && !xgfx_rect_is_empty(area) ? cells : room;
    const xgfx_vec2 middle = {desc->low.x - floorf((count.x - cells.x) / 2) + (count.x - 1) / 2,
                              desc->low.y - floorf((count.y - cells.y) / 2) + (count.y - 1) / 2};
    return plot_around(page, centered(area, (int)(count.x * side), (int)(count.y * side)), middle,
                       (xgfx_vec2){side, desc->y_down ? side : -side});
}

static struct plot place(const struct page *page, xgfx_rect area, const struct plot_desc *desc)
{
    if (desc->pixels)
        return pixel_grid(page, area, desc);
    xgfx_vec2 unit = {unit_for(area.width, desc->high.x - desc->low.x),
                      unit_for(area.height, desc->high.y - desc->low.y)};
    if (desc->equal)
        unit.x = unit.y = fminf(unit.x, unit.y);
    return plot_around(page, area, (xgfx_vec2){desc->low.x / 2 + desc->high.x / 2, desc->low.y / 2 + desc->high.y / 2},
                       (xgfx_vec2){unit.x, desc->y_down ? unit.y : -unit.y});
}

static bool keeps_all(const struct plot *plot, const struct plot_desc *desc)
{
    for (const xgfx_vec2 *point = desc->keep; point && point < desc->keep + desc->keep_count; point++)
        if (point->x < plot->low.x || point->x > plot->high.x || point->y < plot->low.y || point->y > plot->high.y)
            return false;
    return true;
}

/* The range that is `size` long, and has the middle of the two extremes at its own, to within an eighth. */
static void center_range(float least, float most, float size, bool whole, float *low, float *high)
{
    *low = roundf((least + most - size) / 2 / (size / 4)) * (size / 4);
    *low = whole ? roundf(*low) : *low;
    *high = *low + size;
}

/* The view changes in jumps, so that it mostly holds still under a drag. */
static struct plot place_keeping(const struct page *page, xgfx_rect area, struct plot_desc desc)
{
    struct plot plot = place(page, area, &desc);
    xgfx_box box = {{INFINITY, INFINITY, 0}, {-INFINITY, -INFINITY, 0}};
    for (size_t i = 0; i < desc.keep_count; i++)
        box = xgfx_box_include(box, (xgfx_vec3){desc.keep[i].x, desc.keep[i].y, 0});
    const xgfx_vec2 size = {desc.high.x - desc.low.x, desc.high.y - desc.low.y};
    for (int i = 0; i < 24 && !xgfx_rect_is_empty(area) && !keeps_all(&plot, &desc); i++) {
        center_range(box.low.x, box.high.x, ldexpf(size.x, i), desc.pixels, &desc.low.x, &desc.high.x);
        center_range(box.low.y, box.high.y, ldexpf(size.y, i), desc.pixels, &desc.low.y, &desc.high.y);
        plot = place(page, area, &desc);
    }
    return plot;
}

/* The least of 1, 2 or 5 times a power of ten that is not below `least`. */
static double round_interval(double least)
{
    const double power = pow(10, floor(log10(least))), rest = least / power;
    return power * (rest <= 1 ? 1 : rest <= 2 ? 2 : rest <= 5 ? 5 : 10);
}

/* One axis of a plot, so that x and y share their code. */
struct axis {
    bool vertical;
    double low, high, origin, unit;
};

static void draw_rule(const struct plot *plot, const struct axis *axis, int at, xgfx_pixel ink)
{
    const xgfx_rect area = plot->area;
    xgfx_paint_rect(&plot->painter,
                    axis->vertical ? (xgfx_rect){area.x, at, area.width, 1} : (xgfx_rect){at, area.y, 1, area.height},
                    0, ink);
}

static int pixel_on(const struct axis *axis, double value)
{
    return (int)fmin(fmax(floor(axis->origin + axis->unit * value + 0.01), -1e6), 1e6);
}

static void write_tick(const struct plot *plot, const struct axis *axis, double value)
{
    const struct page *page = plot->page;
    const xgfx_rect area = plot->area;
    const int at = pixel_on(axis, value), line = page_pixels(page, 16), wide = page_pixels(page, 56);
    const xgfx_text_style style = {.color = INK_MUTED,
                                   .size = page->small ? 10 : 11,
                                   .align = axis->vertical ? XGFX_ALIGN_RIGHT : XGFX_ALIGN_CENTER};
    page_text(page,
              axis->vertical ? (xgfx_rect){area.x - wide - line / 4, at - line / 2, wide, line}
                             : (xgfx_rect){at - wide / 2, area.y + area.height + line / 8, wide, line},
              style, "%g", value);
}

static void draw_axis(const struct plot *plot, const struct axis *axis, const struct plot_desc *desc)
{
    const bool square = desc->equal || desc->pixels;
    const double spacing = (square ? 36 : axis->vertical ? 28 : 48) * plot->page->frame->scale;
    const double interval = fmax(round_interval(spacing / fabs(axis->unit)), desc->pixels ? 1 : 0);
    if (desc->pixels && fabs(axis->unit) >= 4)
        for (int i = 0; i <= (int)(axis->high - axis->low); i++)
            draw_rule(plot, axis, pixel_on(axis, axis->low + i), INK_GRID);
    const double first = ceil(axis->low / interval - 1e-4);
    for (int i = 0; i < 1000 && first + i <= axis->high / interval + 1e-4; i++) {
        const double value = (first + i) * interval;
        if (!desc->pixels)
            draw_rule(plot, axis, pixel_on(axis, value), value == 0 ? INK_FAINT : INK_GRID);
        write_tick(plot, axis, value);
    }
}

/* The names stand at the far ends of their axes, clear of the ticks. A brief one needs no line of its own. */
static void name_axes(const struct plot *plot, const struct plot_desc *desc, int left, bool brief)
{
    const struct page *page = plot->page;
    const xgfx_rect area = plot->area;
    const int line = page_pixels(page, 15), bottom = area.y + area.height;
    xgfx_text_style style = {
        .color = INK_MUTED, .size = page->small ? 10 : 12, .bold = brief, .align = XGFX_ALIGN_LEFT};
    if (desc->y_label)
        page_text(page,
                  brief ? (xgfx_rect){area.x + line / 3, area.y + line / 8, area.width, line}
                        : (xgfx_rect){left, area.y - line * 4 / 3, area.x + area.width - left, line},
                  style, "%s", desc->y_label);
    style.align = XGFX_ALIGN_RIGHT;
    if (desc->x_label)
        page_text(page, (xgfx_rect){area.x, brief ? bottom - line * 9 / 8 : bottom + line, area.width - line / 3, line},
                  style, "%s", desc->x_label);
}

static bool is_brief(const char *label)
{
    return !label || strlen(label) <= 2;
}

struct plot plot_begin(const struct page *page, xgfx_rect area, const struct plot_desc *desc)
{
    const bool plain = desc->plain || page->bare || xgfx_rect_is_empty(area);
    const bool brief = is_brief(desc->x_label) && is_brief(desc->y_label);
    xgfx_rect inner = area;
    if (!plain) {
        const int left = desc->no_y_ticks ? 0 : page_pixels(page, page->small ? 26 : 32);
        const int top = desc->y_label && !brief ? page_pixels(page, 20) : 0;
        const int bottom = page_pixels(page, desc->x_label && !brief ? 30 : 17);
        inner = (xgfx_rect){area.x + left, area.y + top, area.width - left, area.height - top - bottom};
    }
    const struct plot plot = place_keeping(page, xgfx_rect_is_empty(inner) ? (xgfx_rect){0} : inner, *desc);
    xgfx_paint_rect(&plot.painter, plot.area, 0, INK_PANE);
    if (plain || xgfx_rect_is_empty(plot.area))
        return plot;
    draw_axis(&plot, &(struct axis){false, plot.low.x, plot.high.x, plot.origin.x, plot.unit.x}, desc);
    if (!desc->no_y_ticks)
        draw_axis(&plot, &(struct axis){true, plot.low.y, plot.high.y, plot.origin.y, plot.unit.y}, desc);
    xgfx_paint_outline(&plot.painter, plot.area, 0, 1, INK_GRID);
    name_axes(&plot, desc, area.x, brief);
    return plot;
}
