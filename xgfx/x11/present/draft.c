#include "xgfx/x11/present/draft.h"

#include <string.h>

#include "xgfx/base/array.h"
#include "xgfx/math/scalar.h"

/* How near a cell is to a changed one. Interpolation spreads a change into the cells next to it, so those are shown
 * too, and they in turn read their neighbours. */
enum nearness { FAR = 0, NEEDED = 1, SHOWN = 2 }; /* bits */

enum {
    REACH = 2,           /* cells from a change to the farthest that is needed */
    MARGIN = 32,         /* cells to each side, so that a plan can tell a flat background from a short run */
    ENLARGE_BYTES = 400, /* about the requests around the cells: pixmaps, transform, composite */
};

static bool fit_buffers(xgfx_draft *draft, int width, int height)
{
    if (draft->nearness && draft->cells.width == width && draft->cells.height == height)
        return true;
    xgfx_image_release(&draft->cells);
    xgfx_image_release(&draft->known);
    free(draft->nearness);
    const bool allocated = xgfx_image_allocate(&draft->cells, width, height, NULL) &&
                           xgfx_image_allocate(&draft->known, width, height, NULL);
    draft->nearness = allocated ? malloc((size_t)width * (size_t)height) : NULL;
    return draft->nearness;
}

static xgfx_rect pixels_of(const xgfx_draft *draft, xgfx_rect cells)
{
    const int factor = draft->factor;
    const xgfx_rect pixels = {draft->picture.x + cells.x * factor, draft->picture.y + cells.y * factor,
                              cells.width * factor, cells.height * factor};
    return xgfx_rect_intersect(pixels, draft->picture);
}

static xgfx_rect cells_of(const xgfx_draft *draft, xgfx_rect pixels)
{
    const int factor = draft->factor, x = pixels.x - draft->picture.x, y = pixels.y - draft->picture.y;
    return (xgfx_rect){x / factor, y / factor, (x + pixels.width + factor - 1) / factor - x / factor,
                       (y + pixels.height + factor - 1) / factor - y / factor};
}

static uint8_t *nearness_row(const xgfx_draft *draft, int y)
{
    return draft->nearness + (ptrdiff_t)y * draft->cells.width;
}

static void mark_change(const xgfx_draft *draft, int cell_x, int cell_y)
{
    const xgfx_rect around = xgfx_rect_inset((xgfx_rect){cell_x, cell_y, 1, 1}, -REACH, -REACH);
    const xgfx_rect inside = xgfx_rect_intersect(around, xgfx_image_bounds(&draft->cells));
    for (int y = inside.y; y < inside.y + inside.height; y++) {
        uint8_t *row = nearness_row(draft, y);
        for (int x = inside.x; x < inside.x + inside.width; x++)
            row[x] |= abs(x - cell_x) < REACH && abs(y - cell_y) < REACH ? SHOWN | NEEDED : NEEDED;
    }
}

/* Red and blue are summed side by side, which leaves each 16 bits: enough for 16 x 16 pixels. */
static xgfx_pixel average(const xgfx_draft_desc *desc, xgfx_rect area, bool *changed)
{
    uint32_t red_blue = 0, green = 0, difference = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        const xgfx_pixel *wanted = xgfx_image_row(desc->wanted, y), *sent = xgfx_image_row(desc->sent, y);
        for (int x = area.x; x < area.x + area.width; x++) {
            red_blue += wanted[x] & 0xff00ff;
            green += wanted[x] >> 8 & 0xff;
            difference |= wanted[x] ^ sent[x];
        }
    }
    *changed = difference & XGFX_COLOR_BITS;
    const uint32_t count = (uint32_t)xgfx_max_int(area.width * area.height, 1), half = count / 2;
    const uint32_t red = red_blue >> 16, blue = red_blue & 0xffff;
    return XGFX_SENT_EXACT | ((red + half) / count) << 16 | ((green + half) / count) << 8 | ((blue + half) / count);
}

static int squared_error(xgfx_pixel a, xgfx_pixel b)
{
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const int difference = (int)(a >> shift & 255) - (int)(b >> shift & 255);
        sum += difference * difference;
    }
    return sum;
}

/* Also weighs the draft against doing nothing, at one pixel of each changed cell. When antialiasing comes on in a
 * picture that is already sharp, for example, a draft would only blur it. */
static void average_cells(xgfx_draft *draft, const xgfx_draft_desc *desc, xgfx_rect cells)
{
    int64_t gain = 0;
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            const xgfx_rect area = pixels_of(draft, (xgfx_rect){x, y, 1, 1});
            bool changed;
            const xgfx_pixel mean = xgfx_image_row(&draft->cells, y)[x] = average(desc, area, &changed);
            if (!changed)
                continue;
            mark_change(draft, x, y);
            const xgfx_pixel wanted = xgfx_image_row(desc->wanted, area.y)[area.x];
            const xgfx_pixel sent = xgfx_image_row(desc->sent, area.y)[area.x];
            gain += squared_error(wanted, sent) - (sent >= XGFX_SENT_EXACT ? squared_error(wanted, mean) : 0);
        }
    }
    draft->helps = gain >= 0;
}

static bool show_cells(xgfx_draft *draft, xgfx_rect cells, xgfx_rect sharp)
{
    const xgfx_zone zone = xgfx_zone_without(pixels_of(draft, cells), sharp);
    if (!XGFX_RESERVE(draft->shown, draft->shown_capacity, draft->shown_count + XGFX_COUNT(zone.rects)))
        return false;
    for (int i = 0; i < zone.count; i++)
        draft->shown[draft->shown_count++] = zone.rects[i];
    draft->bounds = xgfx_rect_union(draft->bounds, xgfx_zone_bounds(&zone));
    return true;
}

static bool choose_cells(xgfx_draft *draft, xgfx_rect cells, xgfx_rect sharp)
{
    draft->shown_count = 0;
    draft->bounds = (xgfx_rect){0};
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        const uint8_t *nearness = nearness_row(draft, y);
        const int end = cells.x + cells.width;
        for (int x = cells.x, start = x; x < end; x++) {
            xgfx_image_row(&draft->known, y)[x] = nearness[x] == FAR ? xgfx_image_row(&draft->cells, y)[x] : 0;
            if (!(nearness[x] & SHOWN))
                start = x + 1;
            else if ((x + 1 == end || !(nearness[x + 1] & SHOWN)) &&
                     !show_cells(draft, (xgfx_rect){start, y, x + 1 - start, 1}, sharp))
                return false;
        }
    }
    return true;
}

bool xgfx_draft_make(xgfx_draft *draft, const xgfx_draft_desc *desc)
{
    draft->picture = desc->picture;
    draft->factor = desc->factor;
    const xgfx_rect all = cells_of(draft, desc->picture);
    if (!fit_buffers(draft, all.width, all.height))
        return false;
    memset(draft->nearness, FAR, (size_t)all.width * (size_t)all.height);
    const xgfx_rect cells = xgfx_rect_intersect(xgfx_rect_inset(cells_of(draft, desc->changed), -MARGIN, -REACH), all);
    average_cells(draft, desc, cells);
    const xgfx_plan_desc plan = {
        .wanted = &draft->cells, .sent = &draft->known, .zone = {1, {cells}}, .pixel_bytes = desc->pixel_bytes};
    if (!choose_cells(draft, cells, desc->sharp) || !xgfx_plan_make(&draft->plan, &plan))
        return false;
    const int copies = desc->scales ? 0 : draft->plan.bounds.width + draft->plan.bounds.height;
    draft->bytes =
        draft->plan.bytes + draft->shown_count * XGFX_WIRE_RECTANGLE + (size_t)copies * XGFX_WIRE_COPY + ENLARGE_BYTES;
    return true;
}

void xgfx_draft_release(xgfx_draft *draft)
{
    xgfx_image_release(&draft->cells);
    xgfx_image_release(&draft->known);
    xgfx_plan_release(&draft->plan);
    free(draft->shown);
    free(draft->nearness);
    *draft = (xgfx_draft){0};
}
