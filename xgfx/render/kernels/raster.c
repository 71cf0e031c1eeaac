/* Stage 3, visibility: sets up a vector of triangles at a time, then walks each over its blocks of the tile, and
 * keeps the nearest one's number for each sample. Nothing is shaded yet. */
#include "xgfx/render/kernels/triangles.h"
#include "xgfx/render/tuned/bins.h"

/* An edge function at the first sample of the first block, and its steps from pixel to pixel. */
struct edges {
    ints start, per_x, per_y;
};

struct setup {
    struct edges edges[3];
    floats nearness, nearness_per_x, nearness_per_y;
    ints first_block, columns, rows;
};

/* Triangles that wait for a full vector. Each tag holds the triangle's index in work->visible. */
struct queue {
    const xgfx_work *work;
    struct tile *tile;
    int sample;
    bool peeling;
    int count;
    xgfx_visible triangles[LANES];
};

/* E(p) = A (p.x - from.x) + B (p.y - from.y), less 1 unless the edge is a top or a left one, so that inside is E >= 0.
 *
 * From pixel to pixel E changes by multiples of 256, so floor(E / 256) has the same sign at every sample and steps by
 * A and B. These are below 2^23, so within a tile of 64 it changes by less than 2^30: a start beyond that keeps its
 * sign throughout, and may be cut down to it. With p - from = 256 whole + part and |part| <= 128, no product that has
 * to be exact overflows. */
INLINE struct edges set_up_edge(floats4 from, floats4 to, floats2 p)
{
    const floats a = from.y - to.y, b = to.x - from.x, x = p.x - from.x, y = p.y - from.y;
    const uints per_x = subpixels(a), per_y = subpixels(b);
    const uints whole_x = (uints)to_nearest_ints(x), part_x = subpixels(x) - whole_x * XGFX_SUBPIXELS;
    const uints whole_y = (uints)to_nearest_ints(y), part_y = subpixels(y) - whole_y * XGFX_SUBPIXELS;
    const ints top_or_left = (a > 0) | ((a == 0) & (b > 0));
    const ints fraction = (ints)(per_x * part_x + per_y * part_y + (uints)~top_or_left) >> 8;
    const uints low_bits = (uints)fraction + per_x * whole_x + per_y * whole_y;
    const floats estimate = (a * x + b * y) * (float)XGFX_SUBPIXELS;
    const ints start = choose_ints(absolute(estimate) < EXACT_RANGE, (ints)low_bits,
                                   to_ints(clamp(estimate, -EXACT_RANGE, EXACT_RANGE)));
    return (struct edges){start, (ints)per_x, (ints)per_y};
}

/* Whether the edge leaves anything of the box: its function is largest in one of the corners. */
INLINE ints reaches(const struct edges *edge, floats width, floats height)
{
    const uints across = (uints)(edge->per_x & (edge->per_x > 0)) * (uints)to_ints(width);
    const uints down = (uints)(edge->per_y & (edge->per_y > 0)) * (uints)to_ints(height);
    return (ints)((uints)edge->start + across + down) >= 0;
}

INLINE void set_up_nearness(const xgfx_view_volume *view, const struct triangles *t, floats area, floats2 p,
                            struct setup *setup)
{
    const floats at_a = view_nearness(view, t->a.z), scale = (float)(XGFX_SUBPIXELS * XGFX_SUBPIXELS) / area;
    const floats to_b = (view_nearness(view, t->b.z) - at_a) * scale;
    const floats to_c = (view_nearness(view, t->c.z) - at_a) * scale;
    setup->nearness_per_x = to_b * (t->c.y - t->a.y) - to_c * (t->b.y - t->a.y);
    setup->nearness_per_y = to_c * (t->b.x - t->a.x) - to_b * (t->c.x - t->a.x);
    setup->nearness = at_a + (setup->nearness_per_x * (p.x - t->a.x) + setup->nearness_per_y * (p.y - t->a.y));
}

/* Returns a bit for each triangle that may cover something. */
INLINE uint32_t set_up(const struct queue *queue, const struct triangles *t, bool clockwise_only, struct setup *setup)
{
    const xgfx_pass *pass = queue->work->pass;
    const xgfx_rect area = queue->tile->area;
    const xgfx_sample sample = pass->samples[queue->sample];
    const xgfx_vec2 offset = {(float)sample.x / XGFX_SUBPIXELS, (float)sample.y / XGFX_SUBPIXELS};
    const struct boxes box = sample_bounds(t, area, offset, offset);
    const floats left = round_down(box.left / (float)BLOCK_WIDTH) * (float)BLOCK_WIDTH;
    const floats top = round_down(box.top / (float)BLOCK_HEIGHT) * (float)BLOCK_HEIGHT;
    const floats2 p = {left + offset.x, top + offset.y};
    setup->first_block = (ints)((uints)to_ints(top - (float)area.y) / BLOCK_HEIGHT * BLOCKS_ACROSS +
                                (uints)to_ints(left - (float)area.x) / BLOCK_WIDTH);
    setup->columns = (ints)((uints)to_ints(box.right - left) / BLOCK_WIDTH + 1);
    setup->rows = (ints)((uints)to_ints(box.bottom - top) / BLOCK_HEIGHT + 1);

    const floats size = signed_area(t);
    set_up_nearness(&pass->view, t, size, p, setup);
    const ints clockwise = size > 0;
    const floats4 b = {.x = choose(clockwise, t->b.x, t->c.x), .y = choose(clockwise, t->b.y, t->c.y)};
    const floats4 c = {.x = choose(clockwise, t->c.x, t->b.x), .y = choose(clockwise, t->c.y, t->b.y)};
    setup->edges[0] = set_up_edge(t->a, b, p);
    setup->edges[1] = set_up_edge(b, c, p);
    setup->edges[2] = set_up_edge(c, t->a, p);

    ints wanted = clockwise_only ? has_pixels(box) & clockwise : has_pixels(box);
    UNROLL
    for (int i = 0; i < 3; i++)
        wanted &= reaches(&setup->edges[i], box.right - left, box.bottom - top);
    return lane_bits(wanted);
}

/* Here the lanes turn from triangles into the pixels of a block. */
INLINE void walk(const struct queue *queue, const struct setup *setup, int lane, bool peeling)
{
    const ints x = lane_numbers() % BLOCK_WIDTH, y = lane_numbers() / BLOCK_WIDTH;
    const ints number = splat_int((int32_t)queue->triangles[lane].tag);
    floats *const nearest = queue->tile->nearness[queue->sample], *const limit = queue->tile->limit[queue->sample];
    ints *const primitives = queue->tile->primitives[queue->sample];
    ints row_edges[3], across[3], down[3];
    UNROLL
    for (int i = 0; i < 3; i++) {
        const ints per_x = splat_int(setup->edges[i].per_x[lane]), per_y = splat_int(setup->edges[i].per_y[lane]);
        row_edges[i] = setup->edges[i].start[lane] + per_x * x + per_y * y;
        across[i] = per_x * BLOCK_WIDTH;
        down[i] = per_y * BLOCK_HEIGHT;
    }
    const floats per_x = splat(setup->nearness_per_x[lane]), per_y = splat(setup->nearness_per_y[lane]);
    floats row_nearness = setup->nearness[lane] + (per_x * to_floats(x) + per_y * to_floats(y));
    const int columns = setup->columns[lane];
    for (int first = setup->first_block[lane], rows = setup->rows[lane]; rows > 0; rows--, first += BLOCKS_ACROSS) {
        ints edges[] = {row_edges[0], row_edges[1], row_edges[2]};
        floats nearness = row_nearness;
        for (int block = first; block < first + columns; block++) {
            ints wins = ((edges[0] | edges[1] | edges[2]) >= 0) & (nearness > nearest[block]);
            if (peeling)
                wins &= nearness < limit[block];
            nearest[block] = choose(wins, nearness, nearest[block]);
            primitives[block] = choose_ints(wins, number, primitives[block]);
            nearness += per_x * (float)BLOCK_WIDTH;
            UNROLL
            for (int i = 0; i < 3; i++)
                edges[i] += across[i];
        }
        row_nearness += per_y * (float)BLOCK_HEIGHT;
        UNROLL
        for (int i = 0; i < 3; i++)
            row_edges[i] += down[i];
    }
}

static void flush(struct queue *queue, const xgfx_screen_vertex *vertices)
{
    if (queue->count == 0)
        return;
    for (int i = queue->count; i < LANES; i++)
        queue->triangles[i] = queue->triangles[0];
    const struct triangles triangles = load_triangles(vertices, (const void *)queue->triangles, 4);
    struct setup setup;
    uint32_t bits = set_up(queue, &triangles, vertices != queue->work->screen, &setup) & ((1U << queue->count) - 1);
    for (; bits; bits &= bits - 1) {
        if (queue->peeling)
            walk(queue, &setup, __builtin_ctz(bits), true);
        else
            walk(queue, &setup, __builtin_ctz(bits), false);
    }
    queue->count = 0;
}

INLINE void push(struct queue *queue, const xgfx_screen_vertex *vertices, const uint32_t corners[3], uint32_t number)
{
    queue->triangles[queue->count++] = (xgfx_visible){{corners[0], corners[1], corners[2]}, number};
    if (queue->count == LANES)
        flush(queue, vertices);
}

/* All pieces of the fan carry the primitive's own number, so shading never learns that it was clipped. */
static void draw_outlined(struct queue *queue, uint32_t number)
{
    xgfx_outline outline;
    if (!xgfx_visible_outline(queue->work, &queue->work->visible[number], &outline))
        return;
    flush(queue, queue->work->screen);
    for (uint32_t i = 1; i + 1 < (uint32_t)outline.count; i++)
        push(queue, outline.vertices, (uint32_t[]){0, i, i + 1}, number);
    flush(queue, outline.vertices);
}

/* Asks early for what set-up and shading will read, much of which another core wrote. */
INLINE void prefetch_vertices(const xgfx_work *work, const uint32_t corners[3])
{
    UNROLL
    for (int i = 0; i < 3; i++) {
        __builtin_prefetch(&work->screen[corners[i]]);
        if (work->varyings[0])
            __builtin_prefetch(&work->varyings[0][corners[i]]);
    }
}

void rasterize(const xgfx_work *work, struct tile *tile, int sample, bool peeling)
{
    const floats farthest = splat(xgfx_view_nearness(&work->pass->view, work->pass->view.far));
    for (int block = 0; block < BLOCKS; block++) {
        tile->nearness[sample][block] = farthest;
        tile->primitives[sample][block] = splat_int(-1);
    }
    struct queue queue = {.work = work, .tile = tile, .sample = sample, .peeling = peeling};
    for (const xgfx_batch *batch = work->batches; batch < work->batches + work->batch_count; batch++) {
        for (size_t i = batch->starts[tile->index], end = batch->starts[tile->index + 1]; i < end; i++) {
            const uint32_t number = batch->entries[i];
            prefetch_vertices(work, work->visible[number].corners);
            if (work->visible[number].tag & XGFX_TAG_OUTLINED)
                draw_outlined(&queue, number);
            else
                push(&queue, work->screen, work->visible[number].corners, number);
        }
    }
    flush(&queue, work->screen);
}
