/* Each row is cut into runs of one colour. A long run with a change in it is a fill; the other changes are sent as they
 * are. A piece that continues one of the row above makes that one taller. */
#include "xgfx/x11/present/plan.h"

#include <string.h>

#include "xgfx/base/array.h"

enum { BLOCK = 16 };

struct row {
    xgfx_plan *plan;
    const xgfx_plan_desc *desc;
    const xgfx_pixel *wanted, *sent;
    int y;
    uint32_t compared; /* the bits of a pixel that must agree */
};

static bool differs(const struct row *row, int x)
{
    return ((row->wanted[x] | XGFX_SENT_EXACT) ^ row->sent[x]) & row->compared;
}

/* With a fixed count and no early exit, this becomes a few vector instructions. */
static bool block_differs(const struct row *row, int x)
{
    uint32_t difference = 0;
    for (int i = 0; i < BLOCK; i++)
        difference |= (row->wanted[x + i] | XGFX_SENT_EXACT) ^ row->sent[x + i];
    return difference & row->compared;
}

static int next_change(const struct row *row, int x, int end)
{
    if (x < end && differs(row, x))
        return x;
    while (x + BLOCK <= end && !block_differs(row, x))
        x += BLOCK;
    while (x < end && !differs(row, x))
        x++;
    return x;
}

static size_t patch_bytes(const xgfx_patch *patch, int pixel_bytes)
{
    const int unit = XGFX_WIRE_ROW_UNIT, row_bytes = (patch->area.width * pixel_bytes + unit - 1) / unit * unit;
    if (patch->kind == XGFX_PATCH_FILL)
        return XGFX_WIRE_RECTANGLE;
    if (patch->kind == XGFX_PATCH_PUT)
        return XGFX_WIRE_IMAGE + (size_t)row_bytes * (size_t)patch->area.height;
    size_t bytes = 0;
    for (int rows = 1; rows <= patch->area.height; rows *= 2) /* each copy doubles the rows there are */
        bytes += XGFX_WIRE_COPY;
    return bytes;
}

/* The patch that ends on the row above and has just this extent, if there is one. */
static xgfx_patch *patch_above(const struct row *row, int left, int right)
{
    const xgfx_plan *plan = row->plan;
    xgfx_patch *patch = plan->latest[left] < plan->count ? &plan->patches[plan->latest[left]] : NULL;
    const bool fits = patch && patch->area.x == left && patch->area.width == right - left &&
                      patch->area.y + patch->area.height == row->y;
    return fits ? patch : NULL;
}

static bool is_flat(const xgfx_pixel *pixels, int count)
{
    return memcmp(pixels, pixels + 1, (size_t)(count - 1) * sizeof *pixels) == 0;
}

/* Room for it has been reserved. */
static void add_piece(const struct row *row, int left, int right)
{
    if (left == right)
        return;
    xgfx_plan *plan = row->plan;
    const xgfx_plan_desc *desc = row->desc;
    const xgfx_pixel *pixels = row->wanted + left;
    const int width = right - left;
    xgfx_patch piece = {XGFX_PATCH_PUT, {left, row->y, width, 1}, 0}, *above = patch_above(row, left, right);
    if (is_flat(pixels, width))
        piece = (xgfx_patch){XGFX_PATCH_FILL, piece.area, pixels[0] | XGFX_SENT_EXACT};
    else if (desc->widest > 0 && width > desc->widest)
        return;
    else if (desc->repeats && above && width * desc->pixel_bytes > XGFX_WIRE_COPY + XGFX_WIRE_IMAGE &&
             memcmp(pixels, pixels - desc->wanted->stride, (size_t)width * sizeof *pixels) == 0)
        piece.kind = XGFX_PATCH_REPEAT;

    if (above && above->kind == piece.kind && above->color == piece.color) {
        plan->bytes -= patch_bytes(above, desc->pixel_bytes);
        above->area.height++;
        plan->bytes += patch_bytes(above, desc->pixel_bytes);
    } else {
        plan->bytes += patch_bytes(&piece, desc->pixel_bytes) + (piece.kind == XGFX_PATCH_FILL ? XGFX_WIRE_COLOR : 0);
        plan->latest[left] = plan->count;
        plan->patches[plan->count++] = piece;
    }
}

static void plan_span(const struct row *row, int start, int end)
{
    /* A fill in the midst of pixels costs itself and a new image; so does skipping pixels, less the fill. */
    const int long_run = (XGFX_WIRE_RECTANGLE + XGFX_WIRE_COLOR + XGFX_WIRE_IMAGE) / row->desc->pixel_bytes;
    const int short_gap = XGFX_WIRE_IMAGE / row->desc->pixel_bytes;
    int left = start, right = start; /* the pixels gathered so far */
    for (int x = next_change(row, start, end); x < end;) {
        int run_start = x, run_end = x + 1;
        while (run_start > start && row->wanted[run_start - 1] == row->wanted[x] && x - run_start < long_run)
            run_start--;
        while (run_end < end && row->wanted[run_end] == row->wanted[x])
            run_end++;
        int changes_end = run_end;
        while (!differs(row, changes_end - 1))
            changes_end--;
        const bool flat = run_end - run_start >= long_run;
        if (flat || left == right || x - right > short_gap) {
            add_piece(row, left, right);
            left = x;
        }
        right = changes_end;
        if (flat) {
            add_piece(row, left, right);
            left = right;
        }
        x = next_change(row, run_end, end);
    }
    add_piece(row, left, right);
}

static int compare_patches(const void *first, const void *second)
{
    const xgfx_patch *a = first, *b = second;
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : (a->color > b->color) - (a->color < b->color);
}

/* Fills of one colour share a request, so only now is the size known. */
static void put_in_order(xgfx_plan *plan)
{
    if (plan->count > 0)
        qsort(plan->patches, plan->count, sizeof *plan->patches, compare_patches);
    for (size_t i = 0; i < plan->count; i++) {
        const xgfx_patch *patch = &plan->patches[i];
        plan->bounds = xgfx_rect_union(plan->bounds, patch->area);
        if (i > 0 && patch->kind == XGFX_PATCH_FILL && compare_patches(patch, patch - 1) == 0)
            plan->bytes -= XGFX_WIRE_COLOR;
    }
}

bool xgfx_plan_make(xgfx_plan *plan, const xgfx_plan_desc *desc)
{
    const size_t width = (size_t)desc->wanted->width;
    if (!XGFX_RESERVE(plan->latest, plan->latest_capacity, width))
        return false;
    memset(plan->latest, 0, width * sizeof *plan->latest);
    plan->count = plan->bytes = 0;
    plan->bounds = (xgfx_rect){0};

    const xgfx_rect all = xgfx_zone_bounds(&desc->zone);
    /* The two states differ in one bit, which keeping drafts leaves out. */
    const uint32_t compared = desc->keeps_drafts ? XGFX_SENT_DRAFTED | XGFX_COLOR_BITS : UINT32_MAX;
    int y = all.y;
    for (; y < all.y + all.height && (desc->budget == 0 || plan->bytes < desc->budget); y++) {
        const struct row row = {.plan = plan,
                                .desc = desc,
                                .wanted = xgfx_image_row(desc->wanted, y),
                                .sent = xgfx_image_row(desc->sent, y),
                                .y = y,
                                .compared = compared};
        if (!XGFX_RESERVE(plan->patches, plan->capacity, plan->count + width))
            return false;
        for (const xgfx_rect *rect = desc->zone.rects; rect < desc->zone.rects + desc->zone.count; rect++)
            if (xgfx_rect_contains(*rect, rect->x, y))
                plan_span(&row, rect->x, rect->x + rect->width);
    }
    plan->end_row = y;
    put_in_order(plan);
    return true;
}

void xgfx_plan_release(xgfx_plan *plan)
{
    free(plan->patches);
    free(plan->latest);
    *plan = (xgfx_plan){0};
}

void xgfx_record_sent(const xgfx_image *sent, const xgfx_image *wanted, xgfx_rect area, uint32_t state)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        const xgfx_pixel *from = xgfx_image_row(wanted, y);
        xgfx_pixel *to = xgfx_image_row(sent, y);
        for (int x = area.x; x < area.x + area.width; x++)
            to[x] = (from[x] & XGFX_COLOR_BITS) | state;
    }
}
