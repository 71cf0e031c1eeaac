#include "xgfx/render/tuned/bins.h"

#include <string.h>

#include "xgfx/base/array.h"

bool xgfx_visible_outline(const xgfx_work *work, const xgfx_visible *visible, xgfx_outline *outline)
{
    const xgfx_screen_vertex corners[] = {work->screen[visible->corners[0]], work->screen[visible->corners[1]],
                                          work->screen[visible->corners[2]]};
    return xgfx_outline_of(work->pass, &work->pass->surfaces[visible->tag >> XGFX_TAG_BITS], corners, outline);
}

void xgfx_batch_add_outlined(const xgfx_work *work, xgfx_batch *batch, const xgfx_part *part, size_t index)
{
    const xgfx_primitive primitive = xgfx_part_primitive(part, index);
    xgfx_visible visible = {.tag = primitive.surface << XGFX_TAG_BITS | XGFX_TAG_OUTLINED};
    for (int i = 0; i < 3; i++)
        visible.corners[i] = (uint32_t)part->first_vertex + primitive.corners[i];
    xgfx_outline outline;
    if (!xgfx_visible_outline(work, &visible, &outline))
        return;
    const xgfx_rect box = xgfx_pixel_bounds(&work->pass->view, outline.vertices, outline.count);
    if (xgfx_rect_is_empty(box))
        return;
    visible.tag |= outline.back ? XGFX_TAG_BACK : 0;
    const size_t slot = batch->first + batch->kept++;
    work->visible[slot] = visible;
    work->spans[slot] = (uint32_t)(box.x / XGFX_TILE) | (uint32_t)(box.y / XGFX_TILE) << 8 |
                        (uint32_t)((box.x + box.width - 1) / XGFX_TILE) << 16 |
                        (uint32_t)((box.y + box.height - 1) / XGFX_TILE) << 24;
}

/* Advances the cursor of each tile that a survivor touches, and stores it there if there are entries to store in. */
static inline void deal(const xgfx_work *work, const xgfx_batch *batch, size_t *cursors, uint32_t *entries)
{
    const size_t across = (size_t)work->tiles_across, end = batch->first + batch->kept;
    for (size_t slot = batch->first; slot < end; slot++) {
        const xgfx_tile_span span = work->spans[slot];
        for (size_t y = span >> 8 & 255; y <= span >> 24; y++) {
            for (size_t x = span & 255; x <= (span >> 16 & 255); x++) {
                const size_t at = cursors[y * across + x]++;
                if (entries)
                    entries[at] = (uint32_t)slot;
            }
        }
    }
}

/* A counting sort, which keeps the order. Tile t counts in starts[t + 2]; the running sum makes starts[t + 1] its
 * beginning, and dealing moves that on to its end. */
bool xgfx_batch_sort(const xgfx_work *work, xgfx_batch *batch)
{
    const size_t slots = (size_t)work->tiles_across * (size_t)work->tiles_down + 2;
    if (!XGFX_RESERVE(batch->starts, batch->start_capacity, slots))
        return false;
    memset(batch->starts, 0, slots * sizeof *batch->starts);
    deal(work, batch, batch->starts + 2, NULL);
    for (size_t i = 1; i < slots; i++)
        batch->starts[i] += batch->starts[i - 1];
    if (!XGFX_RESERVE(batch->entries, batch->entry_capacity, batch->starts[slots - 1]))
        return false;
    deal(work, batch, batch->starts + 1, batch->entries);
    return true;
}
