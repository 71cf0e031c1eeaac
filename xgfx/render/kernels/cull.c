/* Stage 2: drops triangles that are outside, face away, or are too small to reach a sample. */
#include <string.h>

#include "xgfx/render/kernels/triangles.h"
#include "xgfx/render/tuned/bins.h"

/* A bit for each lane. */
struct verdict {
    uint32_t kept, clipped, back;
    uints spans;
};

INLINE uints tile_of(floats pixel)
{
    return (uints)to_ints(pixel) / XGFX_TILE;
}

INLINE struct verdict judge(const xgfx_pass *pass, const xgfx_part *part, const struct triangles *t)
{
    const float reach = pass->sample_count > 1 ? 0.375F : 0; /* of the samples, from a pixel's centre */
    const xgfx_rect picture = {0, 0, pass->view.width, pass->view.height};
    const struct boxes box =
        sample_bounds(t, picture, (xgfx_vec2){0.5F - reach, 0.5F - reach}, (xgfx_vec2){0.5F + reach, 0.5F + reach});
    const ints shown = ((ints)t->a.w & (ints)t->b.w & (ints)t->c.w & XGFX_OUT_HIDES) == 0;
    const ints clipped = (((ints)t->a.w | (ints)t->b.w | (ints)t->c.w) & XGFX_OUT_CLIPS) != 0;
    const floats area = signed_area(t), facing = part->clockwise ? area : -area;
    const ints drawn = has_pixels(box) & (part->culls ? facing > 0 : facing != 0);
    return (struct verdict){
        .kept = lane_bits(shown & (clipped | drawn)),
        .clipped = lane_bits(clipped),
        .back = lane_bits((ints)facing),
        .spans = tile_of(box.left) | tile_of(box.top) << 8 | tile_of(box.right) << 16 | tile_of(box.bottom) << 24,
    };
}

INLINE void keep(const xgfx_work *work, const xgfx_part *part, size_t first, const struct verdict *verdict,
                 xgfx_batch *batch)
{
    const uint32_t base = (uint32_t)part->first_vertex;
    for (uint32_t bits = verdict->kept; bits; bits &= bits - 1) {
        const int lane = __builtin_ctz(bits);
        const size_t triangle = first + (size_t)lane;
        if (verdict->clipped >> lane & 1) {
            xgfx_batch_add_outlined(work, batch, part, triangle);
            continue;
        }
        const uint32_t *corners = part->mesh->triangles[triangle].corners;
        const uint32_t tag = xgfx_triangle_surface(part, triangle) << XGFX_TAG_BITS | (verdict->back >> lane & 1);
        const size_t slot = batch->first + batch->kept++;
        work->visible[slot] = (xgfx_visible){{base + corners[0], base + corners[1], base + corners[2]}, tag};
        work->spans[slot] = verdict->spans[lane];
    }
}

void cull_triangles(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end, xgfx_batch *batch)
{
    for (size_t i = first; i < end; i += LANES) {
        const size_t count = end - i < LANES ? end - i : LANES;
        const xgfx_triangle *source = &part->mesh->triangles[i];
        xgfx_triangle padded[LANES];
        if (count < LANES) {
            memset(padded, 0, sizeof padded);
            source = memcpy(padded, source, count * sizeof *source);
        }
        const struct triangles triangles = load_triangles(work->screen + part->first_vertex, (const void *)source, 3);
        struct verdict verdict = judge(work->pass, part, &triangles);
        verdict.kept &= (1U << count) - 1;
        keep(work, part, i, &verdict, batch);
    }
}
