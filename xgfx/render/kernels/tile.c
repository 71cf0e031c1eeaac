/* Stage 3: one tile from its list of primitives to its pixels, without leaving the cache. */
#include <string.h>

#include "xgfx/render/kernels/kernels.h"

/* The lists come from all cores. In a loop that does nothing else, the waits for them overlap. Returns their length. */
static size_t prefetch_lists(const xgfx_work *work, size_t index)
{
    const xgfx_batch *const end = work->batches + work->batch_count;
    size_t total = 0;
    for (const xgfx_batch *batch = work->batches; batch < end; batch++)
        total += batch->starts[index + 1] - batch->starts[index];
    for (const xgfx_batch *batch = work->batches; batch < end; batch++)
        for (size_t i = batch->starts[index]; i < batch->starts[index + 1]; i++)
            __builtin_prefetch(&work->visible[batch->entries[i]]);
    return total;
}

/* Sets the limits for the next layer. Returns whether anything can still be seen behind this one. */
static bool peel(const xgfx_pass *pass, struct tile *tile)
{
    ints see_through = {0};
    for (int sample = 0; sample < pass->sample_count; sample++) {
        for (int block = 0; block < BLOCKS; block++) {
            const ints open =
                (tile->primitives[sample][block] >= 0) & (tile->through[sample][block] > XGFX_OPAQUE_ENOUGH);
            tile->limit[sample][block] = choose(open, tile->nearness[sample][block], splat(-INFINITY));
            see_through |= open;
        }
    }
    return any(see_through);
}

static void draw_layers(const xgfx_work *work, struct tile *tile)
{
    const xgfx_pass *pass = work->pass;
    for (int sample = 0; pass->translucent && sample < pass->sample_count; sample++)
        for (int block = 0; block < BLOCKS; block++)
            tile->through[sample][block] = splat(1);
    for (int layer = 0; layer < XGFX_MAX_LAYERS; layer++) {
        for (int sample = 0; sample < pass->sample_count; sample++)
            rasterize(work, tile, sample, layer > 0);
        shade_layer(work, tile);
        if (!pass->translucent || !peel(pass, tile))
            break;
    }
}

static void draw_tile(const xgfx_work *work, int column, int row, void *scratch)
{
    const xgfx_view_volume *view = &work->pass->view;
    struct tile *tile = scratch;
    tile->index = (size_t)row * (size_t)work->tiles_across + (size_t)column;
    tile->area = xgfx_rect_intersect((xgfx_rect){column * XGFX_TILE, row * XGFX_TILE, XGFX_TILE, XGFX_TILE},
                                     (xgfx_rect){0, 0, view->width, view->height});
    const size_t primitives = prefetch_lists(work, tile->index);
    if (work->pass->shadow_target) {
        rasterize(work, tile, 0, false);
        write_nearness(work, tile);
        return;
    }
    memset(tile->shaded, 0, sizeof tile->shaded);
    if (primitives > 0)
        draw_layers(work, tile);
    write_pixels(work, tile);
}

#define KERNELS_FOR(isa) xgfx_kernels_##isa
#define KERNELS(isa) KERNELS_FOR(isa)

const xgfx_kernels KERNELS(ISA) = {transform_vertices, cull_triangles, draw_tile, sizeof(struct tile)};
