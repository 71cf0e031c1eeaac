/* Lines, dots, areas and magnified pixels in a plot. */

#include "demos/kit/plot.h"
#include "demos/kit/text.h"
#include "xgfx/base/memory.h"
#include "xgfx/draw/blend.h"
#include "xgfx/math/plane.h"
#include "xgfx/math/scalar.h"

static float scaled(const struct plot *plot, float units)
{
    return units * plot->page->frame->scale;
}

void plot_line(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink)
{
    xgfx_paint_line(&plot->painter, plot_at(plot, from), plot_at(plot, to), scaled(plot, width), ink);
}

/* Only the dashes within reach of the plot's centre are drawn, however long the line is. */
void plot_dashed(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink)
{
    const xgfx_vec2 start = plot_at(plot, from), end = plot_at(plot, to);
    const float length = hypotf(end.x - start.x, end.y - start.y), period = fmaxf(scaled(plot, 6 + 2 * width), 2);
    if (!(length > 0 && length < 1e8F))
        return;
    const xgfx_vec2 direction = {(end.x - start.x) / length, (end.y - start.y) / length};
    const xgfx_rect area = plot->area;
    const float reach = hypotf((float)area.width, (float)area.height) / 2;
    const float nearest = ((float)area.x + (float)area.width / 2 - start.x) * direction.x +
                          ((float)area.y + (float)area.height / 2 - start.y) * direction.y;
    const float stop = fminf(nearest + reach, length);
    for (int i = (int)(xgfx_clamp(nearest - reach, 0, length) / period); (float)i * period < stop; i++)
        xgfx_paint_line(&plot->painter, xgfx_vec2_add_scaled(start, direction, (float)i * period),
                        xgfx_vec2_add_scaled(start, direction, fminf(((float)i + 0.5F) * period, length)),
                        scaled(plot, width), ink);
}

void plot_arrow(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink)
{
    const xgfx_vec2 start = plot_at(plot, from), tip = plot_at(plot, to);
    const float length = hypotf(tip.x - start.x, tip.y - start.y), head = fminf(scaled(plot, 6 + 2.5F * width), length);
    if (!(length > 0))
        return;
    const xgfx_vec2 back = {(start.x - tip.x) / length, (start.y - tip.y) / length}, side = {-back.y, back.x};
    const xgfx_vec2 base = xgfx_vec2_add_scaled(tip, back, head);
    const xgfx_vec2 corners[] = {to, plot_from(plot, xgfx_vec2_add_scaled(base, side, head * 0.4F)),
                                 plot_from(plot, xgfx_vec2_add_scaled(base, side, head * -0.4F))};
    xgfx_paint_line(&plot->painter, start, base, scaled(plot, width), ink);
    plot_polygon(plot, corners, 3, ink);
}

void plot_dot(const struct plot *plot, xgfx_vec2 at, float radius, xgfx_pixel ink)
{
    xgfx_paint_disc(&plot->painter, plot_at(plot, at), scaled(plot, radius), ink);
}

void plot_ring(const struct plot *plot, xgfx_vec2 at, float radius, xgfx_pixel ink)
{
    xgfx_paint_ring(&plot->painter, plot_at(plot, at), scaled(plot, radius), scaled(plot, 1.5F), ink);
}

void plot_path(const struct plot *plot, const xgfx_vec2 *points, size_t count, bool closed, float width, xgfx_pixel ink)
{
    for (size_t i = 0; i + !closed < count; i++)
        plot_line(plot, points[i], points[(i + 1) % count], width, ink);
}

void plot_ellipse(const struct plot *plot, xgfx_vec2 center, xgfx_vec2 radii, float width, xgfx_pixel ink)
{
    enum { PIECES = 240 };
    xgfx_vec2 points[PIECES];
    for (int i = 0; i < PIECES; i++) {
        const float angle = 2 * XGFX_PI * (float)i / PIECES;
        points[i] = (xgfx_vec2){center.x + radii.x * cosf(angle), center.y + radii.y * sinf(angle)};
    }
    plot_path(plot, points, PIECES, true, width, ink);
}

void plot_function(const struct plot *plot, float (*function)(float x, const void *user), const void *user, float width,
                   xgfx_pixel ink)
{
    const int pieces = plot->area.width / 2 + 1;
    xgfx_vec2 last = {plot->low.x, function(plot->low.x, user)};
    for (int i = 1; i <= pieces; i++) {
        const float x = xgfx_mix(plot->low.x, plot->high.x, (float)i / (float)pieces);
        const xgfx_vec2 next = {x, function(x, user)};
        plot_line(plot, last, next, width, ink);
        last = next;
    }
}

enum { SUBROWS = 8 };

/* Adds what an edge changes in the winding number, from left to right along a row of `width` pixels whose top left is
 * the origin. Each of its crossings with the subrows is shared between two pixels. */
static void add_crossings(float *changes, int width, xgfx_vec2 from, xgfx_vec2 to)
{
    if ((from.y <= 0 && to.y <= 0) || (from.y >= 1 && to.y >= 1))
        return;
    const float weight = (to.y > from.y ? 1.0F : -1.0F) / SUBROWS;
    for (int subrow = 0; subrow < SUBROWS; subrow++) {
        const float y = ((float)subrow + 0.5F) / SUBROWS;
        if ((from.y <= y) == (to.y <= y))
            continue;
        const float x = xgfx_clamp(xgfx_mix(from.x, to.x, (y - from.y) / (to.y - from.y)), 0, (float)width);
        const int left = (int)x;
        changes[left] += weight * (1 - (x - (float)left));
        changes[left + 1] += weight * (x - (float)left);
    }
}

/* A pixel's coverage is the distance of its mean winding number from the nearest even number. */
static void blend_row(xgfx_pixel *row, float *changes, int width, xgfx_pixel ink)
{
    float winding = 0;
    uint32_t coverage = 0;
    for (int x = 0; x < width; x++) {
        if (changes[x] != 0) {
            winding += changes[x];
            changes[x] = 0;
            coverage = (uint32_t)(fabsf(remainderf(winding, 2)) * 255 + 0.5F);
        }
        if (coverage)
            xgfx_blend(&row[x], ink, coverage);
    }
}

void plot_rings(const struct plot *plot, const xgfx_vec2 *points, const size_t *ends, size_t ring_count, xgfx_pixel ink)
{
    xgfx_rect box = {0};
    for (size_t i = 0; ring_count > 0 && i < ends[ring_count - 1]; i++) {
        if (!isfinite(points[i].x + points[i].y))
            return;
        box = xgfx_rect_union(box, xgfx_rect_inset(plot_rect(plot, points[i], points[i]), -1, -1));
    }
    box = xgfx_rect_intersect(box, plot->painter.clip);
    float *changes = xgfx_allocate((size_t)box.width + 2, sizeof *changes, &plot->page->frame->error);
    const struct plot shifted = {.origin = {plot->origin.x - (float)box.x, plot->origin.y}, .unit = plot->unit};
    for (int y = box.y; changes && y < box.y + box.height; y++) {
        for (size_t ring = 0, first = 0; ring < ring_count; first = ends[ring++]) {
            for (size_t i = first; i < ends[ring]; i++) {
                const xgfx_vec2 from = plot_at(&shifted, points[i]);
                const xgfx_vec2 to = plot_at(&shifted, points[i + 1 < ends[ring] ? i + 1 : first]);
                add_crossings(changes, box.width, (xgfx_vec2){from.x, from.y - (float)y},
                              (xgfx_vec2){to.x, to.y - (float)y});
            }
        }
        blend_row(xgfx_image_row(&plot->painter.image, y) + box.x, changes, box.width, ink);
    }
    free(changes);
}

void plot_polygon(const struct plot *plot, const xgfx_vec2 *points, size_t count, xgfx_pixel ink)
{
    plot_rings(plot, points, &count, 1, ink);
}

static int nearest_pixel(float position)
{
    return (int)floorf(xgfx_clamp(position, -1e6F, 1e6F) + 0.5F);
}

xgfx_rect plot_rect(const struct plot *plot, xgfx_vec2 corner, xgfx_vec2 opposite)
{
    const xgfx_vec2 a = plot_at(plot, corner), b = plot_at(plot, opposite);
    const int left = nearest_pixel(fminf(a.x, b.x)), top = nearest_pixel(fminf(a.y, b.y));
    return (xgfx_rect){left, top, nearest_pixel(fmaxf(a.x, b.x)) - left, nearest_pixel(fmaxf(a.y, b.y)) - top};
}

void plot_box(const struct plot *plot, xgfx_vec2 corner, xgfx_vec2 opposite, xgfx_pixel ink)
{
    xgfx_paint_rect(&plot->painter, plot_rect(plot, corner, opposite), 0, ink);
}

/* The grid's lines, along the top and the left of each cell, stay visible. */
static xgfx_rect cell_of(const struct plot *plot, int x, int y)
{
    const xgfx_rect cell =
        plot_rect(plot, (xgfx_vec2){(float)x - 0.5F, (float)y - 0.5F}, (xgfx_vec2){(float)x + 0.5F, (float)y + 0.5F});
    const int rule = plot->unit.x >= 4 && !plot->page->bare;
    return (xgfx_rect){cell.x + rule, cell.y + rule, xgfx_max_int(cell.width - rule, 1),
                       xgfx_max_int(cell.height - rule, 1)};
}

void plot_pixel(const struct plot *plot, int x, int y, xgfx_pixel ink)
{
    xgfx_paint_rect(&plot->painter, cell_of(plot, x, y), 0, ink);
}

void plot_pixel_frame(const struct plot *plot, int x, int y, xgfx_pixel ink)
{
    xgfx_paint_outline(&plot->painter, cell_of(plot, x, y), 0, scaled(plot, plot->page->small ? 1 : 2), ink);
}

void plot_pixel_text(const struct plot *plot, int x, int y, xgfx_pixel ink, const char *format, ...)
{
    const xgfx_rect cell = cell_of(plot, x, y);
    if (plot->page->bare || (float)cell.height < scaled(plot, 14))
        return;
    FORMATTED(text, format);
    const xgfx_text_style style = {
        .color = ink, .size = (float)cell.height < scaled(plot, 27) ? 9 : 11, .align = XGFX_ALIGN_CENTER};
    if (xgfx_font_text_width(plot->page->frame->font, text, SIZE_MAX, style) <= cell.width)
        xgfx_paint_text(&plot->painter, plot->page->frame->font, cell, text, style);
}
