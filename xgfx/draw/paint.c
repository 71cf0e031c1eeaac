/* Every shape is a signed distance d from its outline, negative inside. A pixel whose centre is at d is covered by
 * about clamp(1/2 - d), which is exact for a straight edge along the grid. */
#include "xgfx/draw/paint.h"

#include <math.h>

#include "xgfx/draw/blend.h"
#include "xgfx/math/scalar.h"

/* A rounded rectangle, or only its rim. */
struct box {
    xgfx_rect area;
    float radius, rim;
    const xgfx_pixel *colors;
    int count;
    bool vertical;
};

xgfx_pixel xgfx_pixel_mix(xgfx_pixel from, xgfx_pixel to, uint32_t amount)
{
    return xgfx_mix_channels(from, to, amount < 255 ? amount : 255);
}

/* Of the band from the outline to `rim` inside it, in 255ths. */
static uint32_t coverage(float distance, float rim)
{
    return (uint32_t)((xgfx_clamp(0.5F - distance, 0, 1) - xgfx_clamp(0.5F - distance - rim, 0, 1)) * 255 + 0.5F);
}

/* The outline lies `radius` outside a smaller, sharp rectangle. */
static uint32_t box_coverage(const struct box *box, int x, int y)
{
    const float half_width = (float)box->area.width / 2, half_height = (float)box->area.height / 2;
    const float across = fabsf((float)(x - box->area.x) + 0.5F - half_width) - half_width + box->radius;
    const float down = fabsf((float)(y - box->area.y) + 0.5F - half_height) - half_height + box->radius;
    const float outside = across > 0 && down > 0 ? sqrtf(across * across + down * down) : fmaxf(across, down);
    return coverage(outside - box->radius, box->rim);
}

static xgfx_pixel box_color(const struct box *box, int x, int y)
{
    const int length = box->vertical ? box->area.height : box->area.width;
    if (box->count == 1 || length == 1)
        return box->colors[0];
    const int64_t along = box->vertical ? y - box->area.y : x - box->area.x;
    const int64_t position = (along * (box->count - 1) * 255 + (length - 1) / 2) / (length - 1);
    const int stop = xgfx_min_int((int)(position / 255), box->count - 2);
    return xgfx_mix_channels(box->colors[stop], box->colors[stop + 1], (uint32_t)(position - stop * 255));
}

/* Pixels `from` to `to` of a row, all covered alike. */
static void paint_span(const struct box *box, xgfx_pixel *row, int from, int to, int y)
{
    const uint32_t covered = box_coverage(box, from, y);
    const xgfx_pixel color = box_color(box, from, y);
    if (covered == 255 && color >> 24 == 255 && (box->count == 1 || box->vertical)) {
        for (int x = from; x < to; x++)
            row[x] = color;
    } else if (covered) {
        for (int x = from; x < to; x++)
            xgfx_blend(&row[x], box_color(box, x, y), covered);
    }
}

static void paint_box(const xgfx_painter *painter, struct box box)
{
    const xgfx_rect part = xgfx_rect_intersect(box.area, painter->clip);
    const float largest = (float)xgfx_min_int(box.area.width, box.area.height) / 2;
    if (xgfx_rect_is_empty(part))
        return;
    box.radius = xgfx_clamp(box.radius, 0, largest);

    /* Further than this from the left and the right, coverage depends on the row alone. */
    const int margin = (int)ceilf(box.rim < largest ? fmaxf(box.radius, box.rim) : box.radius);
    const int end = part.x + part.width, flat_end = xgfx_min_int(box.area.x + box.area.width - margin, end);
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x, next; x < end; x = next) {
            next = x >= box.area.x + margin && x < flat_end ? flat_end : x + 1;
            paint_span(&box, xgfx_image_row(&painter->image, y), x, next, y);
        }
    }
}

void xgfx_paint_rect(const xgfx_painter *painter, xgfx_rect area, float radius, xgfx_pixel color)
{
    paint_box(painter, (struct box){area, radius, INFINITY, &color, 1, false});
}

void xgfx_paint_outline(const xgfx_painter *painter, xgfx_rect area, float radius, float width, xgfx_pixel color)
{
    if (width > 0)
        paint_box(painter, (struct box){area, radius, width, &color, 1, false});
}

void xgfx_paint_gradient(const xgfx_painter *painter, xgfx_rect area, float radius, const xgfx_pixel *colors, int count,
                         bool vertical)
{
    if (count > 0)
        paint_box(painter, (struct box){area, radius, INFINITY, colors, count, vertical});
}

/* The pixel that holds `position`, kept between `low` and `high`. */
static int pixel_within(double position, int low, int high)
{
    return (int)floor(fmin(fmax(position, low), high));
}

/* All that is within `radius` of a segment: a line, or a disc if the ends are one point. In double precision, because
 * the ends may lie far outside the image. */
static void paint_capsule(const xgfx_painter *painter, xgfx_vec2 from, xgfx_vec2 to, float radius, float rim,
                          xgfx_pixel color)
{
    const double run = (double)to.x - from.x, rise = (double)to.y - from.y, squared = run * run + rise * rise;
    const double reach = radius + 0.5;
    if (!isfinite(squared + reach) || radius <= 0 || !(rim > 0))
        return;
    const xgfx_rect clip = painter->clip;
    const int bottom = pixel_within(fmaxf(from.y, to.y) + reach + 1, clip.y, clip.y + clip.height);
    for (int y = pixel_within(fminf(from.y, to.y) - reach, clip.y, bottom); y < bottom; y++) {
        /* Only the part of the segment within reach of this row matters. */
        const double down = y + 0.5 - from.y;
        const double first = rise != 0 ? run * fmin(fmax((down - reach) / rise, 0), 1) : 0;
        const double last = rise != 0 ? run * fmin(fmax((down + reach) / rise, 0), 1) : run;
        const int right = pixel_within(from.x + fmax(first, last) + reach + 1, clip.x, clip.x + clip.width);
        for (int x = pixel_within(from.x + fmin(first, last) - reach, clip.x, right); x < right; x++) {
            const double across = x + 0.5 - from.x;
            const double t = squared > 0 ? fmin(fmax((across * run + down * rise) / squared, 0), 1) : 0;
            const double off_x = across - t * run, off_y = down - t * rise;
            const float distance = (float)(sqrt(off_x * off_x + off_y * off_y) - radius);
            xgfx_blend(&xgfx_image_row(&painter->image, y)[x], color, coverage(distance, fminf(rim, 2 * radius)));
        }
    }
}

void xgfx_paint_line(const xgfx_painter *painter, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel color)
{
    paint_capsule(painter, from, to, width / 2, INFINITY, color);
}

void xgfx_paint_disc(const xgfx_painter *painter, xgfx_vec2 center, float radius, xgfx_pixel color)
{
    paint_capsule(painter, center, center, radius, INFINITY, color);
}

void xgfx_paint_ring(const xgfx_painter *painter, xgfx_vec2 center, float radius, float width, xgfx_pixel color)
{
    paint_capsule(painter, center, center, radius, width, color);
}

void xgfx_paint_image(const xgfx_painter *painter, int x, int y, const xgfx_image *image, int factor)
{
    if (factor <= 1) {
        const xgfx_image target = xgfx_image_view(&painter->image, painter->clip);
        xgfx_image_copy(&target, x - painter->clip.x, y - painter->clip.y, image);
        return;
    }
    const xgfx_rect whole = {x, y, image->width * factor, image->height * factor};
    const xgfx_rect part = xgfx_rect_intersect(whole, painter->clip);
    for (int row = part.y; row < part.y + part.height; row++) {
        const xgfx_pixel *source = xgfx_image_row(image, (row - y) / factor) + (part.x - x) / factor;
        xgfx_pixel *target = xgfx_image_row(&painter->image, row) + part.x;
        for (int i = 0, repeats = (part.x - x) % factor; i < part.width; i++) {
            target[i] = *source;
            if (++repeats == factor) {
                repeats = 0;
                source++;
            }
        }
    }
}

void xgfx_paint_sprite(const xgfx_painter *painter, int x, int y, const xgfx_image *image)
{
    const xgfx_rect part = xgfx_rect_intersect((xgfx_rect){x, y, image->width, image->height}, painter->clip);
    for (int row = part.y; row < part.y + part.height; row++)
        for (int column = part.x; column < part.x + part.width; column++)
            xgfx_blend(&xgfx_image_row(&painter->image, row)[column], xgfx_image_row(image, row - y)[column - x], 255);
}
