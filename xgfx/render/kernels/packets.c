/* Stage 3, shading: makes packets of what is visible, sends them through the stages, and sums the results. */
#include "xgfx/render/kernels/kernels.h"

/* Samples that are shaded together: all of a pixel's under multisampling, else each alone. */
INLINE int group_size(const xgfx_pass *pass)
{
    return pass->shades_samples ? 1 : pass->sample_count;
}

INLINE void accumulate(const xgfx_pass *pass, struct tile *tile, const struct packet *packet)
{
    floats4 *sums = &tile->sums[packet->block];
    const floats4 before = tile->shaded[packet->block] ? *sums : (floats4){0};
    const floats share = only(packet->active, packet->share * packet->alpha);
    const floats3 color = add_scaled3(first3(before), packet->color, share);
    *sums = (floats4){color.x, color.y, color.z, before.w + share};
    tile->shaded[packet->block] = true;
    for (int i = 0; pass->translucent && i < group_size(pass); i++) {
        const int sample = packet->first_sample + i;
        const ints hit = packet->active & (tile->primitives[sample][packet->block] == packet->primitive);
        tile->through[sample][packet->block] *= 1 - only(hit, packet->alpha);
    }
}

static void shade_packets(const xgfx_work *work, struct tile *tile)
{
    locate(work, tile);
    interpolate(work, tile);
    map_coordinates(work, tile);
    aim_at_texels(work, tile);
    apply_maps(work, tile);
    apply_light(work, tile);
    apply_effects(work, tile);
    for (int i = 0; i < tile->packet_count; i++)
        accumulate(work->pass, tile, &tile->packets[i]);
    tile->packet_count = 0;
}

INLINE floats2 shaded_position(const xgfx_pass *pass, const struct tile *tile, int block, int sample)
{
    const xgfx_sample offset = pass->shades_samples ? pass->samples[sample] : XGFX_PIXEL_CENTER;
    const int left = tile->area.x + block % BLOCKS_ACROSS * BLOCK_WIDTH;
    const int top = tile->area.y + block / BLOCKS_ACROSS * BLOCK_HEIGHT;
    return (floats2){to_floats(lane_numbers() % BLOCK_WIDTH) + ((float)left + (float)offset.x / XGFX_SUBPIXELS),
                     to_floats(lane_numbers() / BLOCK_WIDTH) + ((float)top + (float)offset.y / XGFX_SUBPIXELS)};
}

/* Fills the packet with those of the waiting lanes that are on the same surface as the first. */
INLINE void take_lanes(const xgfx_work *work, struct packet *packet, ints waiting, ints primitive)
{
    packet->primitive = primitive;
    const int32_t leading = packet->primitive[__builtin_ctz(lane_bits(waiting))];
    const xgfx_visible *leader = &work->visible[leading];
    const uint32_t surface = leader->tag >> XGFX_TAG_BITS;
    packet->surface = &work->pass->surfaces[surface];
    packet->uniform = !any(waiting & (primitive != leading));
    packet->active = waiting;
    ints corners[3], tags = splat_int((int32_t)leader->tag);
    UNROLL
    for (int i = 0; i < 3; i++)
        corners[i] = splat_int((int32_t)leader->corners[i]);
    if (!packet->uniform) {
        const ints indices = choose_ints(waiting, primitive, splat_int(leading));
        const floats4 visible = gather4(work->visible, sizeof *work->visible, &indices);
        tags = (ints)visible.w;
        packet->active &= (uints)tags >> XGFX_TAG_BITS == surface;
        corners[0] = choose_ints(packet->active, (ints)visible.x, corners[0]);
        corners[1] = choose_ints(packet->active, (ints)visible.y, corners[1]);
        corners[2] = choose_ints(packet->active, (ints)visible.z, corners[2]);
    }
    UNROLL
    for (int i = 0; i < 3; i++)
        packet->corners[i] = corners[i];
    packet->back = (tags & XGFX_TAG_BACK) != 0;
}

/* One packet for each surface among the block's primitives, which is nearly always one. */
INLINE void emit(const xgfx_work *work, struct tile *tile, int block, int sample, ints primitive, floats share)
{
    for (ints waiting = primitive >= 0; any(waiting);) {
        struct packet *packet = &tile->packets[tile->packet_count];
        take_lanes(work, packet, waiting, primitive);
        waiting &= ~packet->active;
        packet->block = block;
        packet->first_sample = sample;
        packet->share = share;
        packet->pixel = shaded_position(work->pass, tile, block, sample);
        if (++tile->packet_count == PACKETS)
            shade_packets(work, tile);
    }
}

/* Each round, every pixel takes one of the primitives that it still has, with all the samples that this covers. */
INLINE void collect(const xgfx_work *work, struct tile *tile, int block, int first_sample, int size)
{
    const xgfx_pass *pass = work->pass;
    ints waiting[XGFX_MAX_SAMPLES];
    UNROLL
    for (int i = 0; i < size; i++)
        waiting[i] = tile->primitives[first_sample + i][block];
    for (int round = 0; round < size; round++) {
        ints primitive = waiting[0];
        UNROLL
        for (int i = 1; i < size; i++)
            primitive = choose_ints(primitive < 0, waiting[i], primitive);
        if (!any(primitive >= 0))
            return;
        floats share = {0};
        UNROLL
        for (int i = 0; i < size; i++) {
            const ints same = waiting[i] == primitive;
            share += only(same, pass->translucent ? tile->through[first_sample + i][block] : splat(1));
            waiting[i] |= same;
        }
        emit(work, tile, block, first_sample, primitive, share * (1 / (float)pass->sample_count));
    }
}

void shade_layer(const xgfx_work *work, struct tile *tile)
{
    tile->packet_count = 0;
    if (group_size(work->pass) == XGFX_MAX_SAMPLES) {
        for (int block = 0; block < BLOCKS; block++)
            collect(work, tile, block, 0, XGFX_MAX_SAMPLES);
    } else {
        for (int sample = 0; sample < work->pass->sample_count; sample++)
            for (int block = 0; block < BLOCKS; block++)
                collect(work, tile, block, sample, 1);
    }
    shade_packets(work, tile);
}
