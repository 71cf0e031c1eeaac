/* The vector kernels of the tuned pipeline, in the order in which they run. Each file of this folder is compiled once
 * for each instruction set. */
#ifndef XGFX_RENDER_KERNELS_KERNELS_H
#define XGFX_RENDER_KERNELS_KERNELS_H

#include "xgfx/math/lanes/algebra.h"
#include "xgfx/render/tuned/work.h"

/* In the pixel stage a vector is a block of pixels, and a tile's buffers hold its blocks row by row. */
enum {
    BLOCK_WIDTH = 4,
    BLOCK_HEIGHT = LANES / BLOCK_WIDTH,
    BLOCKS_ACROSS = XGFX_TILE / BLOCK_WIDTH,
    BLOCKS_DOWN = XGFX_TILE / BLOCK_HEIGHT,
    BLOCKS = BLOCKS_ACROSS * BLOCKS_DOWN,

    /* Shading runs one stage at a time over this many packets. They do not depend on each other, so the processor
     * overlaps them, which it could not do with one long chain of stages. */
    PACKETS = 128 / LANES,
};

/* Two by two texels of one level. */
struct footprint {
    ints rows[2];      /* the index of each row's left texel */
    floats weights[2]; /* of each row */
    floats right;      /* the right texel's part in that */
};

struct lookup {
    floats2 uv;
    floats level;
    struct footprint footprints[2];
    bool blends; /* some lane needs the second level */
};

/* A block of pixels on one surface, on its way through shading. Each lane may be on another primitive. */
struct packet {
    const xgfx_surface *surface;
    int block, first_sample;
    bool uniform;   /* all lanes are on one primitive, whose vertices need loading only once */
    ints active;    /* mask; the other lanes borrow the primitive of an active one */
    ints primitive; /* index into work->visible */
    floats share;   /* of the pixel's colour */
    ints corners[3];
    ints back; /* mask */
    floats2 pixel;

    floats2 weights, per_x, per_y; /* of corners 1 and 2, and their change from pixel to pixel */
    floats depth;
    floats3 position, normal;
    struct lookup lookup; /* in the colour map */
    floats4 texel;
    floats3 color;
    floats alpha;
};

/* One thread's memory for the tile that it draws. */
struct tile {
    size_t index;
    xgfx_rect area;

    /* For each sample. The last two serve translucent scenes, as in the plain pipeline. */
    floats nearness[XGFX_MAX_SAMPLES][BLOCKS];
    ints primitives[XGFX_MAX_SAMPLES][BLOCKS]; /* negative where there is none */
    floats limit[XGFX_MAX_SAMPLES][BLOCKS];
    floats through[XGFX_MAX_SAMPLES][BLOCKS];

    bool shaded[BLOCKS];  /* otherwise the block is all background, and has no sums */
    floats4 sums[BLOCKS]; /* red, green, blue, and the share of the pixel that they stand for */

    int packet_count;
    struct packet packets[PACKETS];
};

/* The two factors of the lighting formula, summed over the lights. */
struct light_sums {
    floats3 diffuse, highlight;
};

/* vertices.c, cull.c */
void transform_vertices(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end)
    KERNEL(transform_vertices);
void cull_triangles(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end, xgfx_batch *batch)
    KERNEL(cull_triangles);

/* raster.c: finds the nearest primitive at one sample of each pixel; if `peeling`, the nearest behind the limit. */
void rasterize(const xgfx_work *work, struct tile *tile, int sample, bool peeling) KERNEL(rasterize);

/* packets.c: shades what rasterize found, and adds it to the sums. */
void shade_layer(const xgfx_work *work, struct tile *tile) KERNEL(shade_layer);

/* The stages of shading: interpolate.c, texture.c, light.c, effects.c. */
void locate(const xgfx_work *work, struct tile *tile) KERNEL(locate);
void interpolate(const xgfx_work *work, struct tile *tile) KERNEL(interpolate);
void map_coordinates(const xgfx_work *work, struct tile *tile) KERNEL(map_coordinates);
void aim_at_texels(const xgfx_work *work, struct tile *tile) KERNEL(aim_at_texels);
void apply_maps(const xgfx_work *work, struct tile *tile) KERNEL(apply_maps);
void apply_light(const xgfx_work *work, struct tile *tile) KERNEL(apply_light);
void apply_effects(const xgfx_work *work, struct tile *tile) KERNEL(apply_effects);

/* Defines one of them by what it does to each of the tile's packets. */
#define STAGE(name) \
    INLINE void name##_of(const xgfx_work *work, struct packet *packet); \
    void name(const xgfx_work *work, struct tile *tile) \
    { \
        for (int i = 0, count = tile->packet_count; i < count; i++) \
            name##_of(work, &tile->packets[i]); \
    } \
    INLINE void name##_of(const xgfx_work *work, struct packet *packet)

/* What those stages and the vertex stage share: filter.c, environment.c, lamps.c. */
void aim_lookup(struct lookup *lookup, const xgfx_texture *texture, xgfx_filter filter) KERNEL(aim_lookup);
void fetch_texels(const struct lookup *lookup, const xgfx_texture *texture, floats4 *result) KERNEL(fetch_texels);
void sample_environment(const xgfx_pass *pass, const floats3 *ray, floats4 *result) KERNEL(sample_environment);
void gather_light(const xgfx_work *work, const xgfx_surface *surface, const floats3 *lit_at, const floats3 *shadowed_at,
                  const floats3 *normal, struct light_sums *sums) KERNEL(gather_light);

/* mapped.c: the unusual mappings, by scalar code for one lane after the other. */
void place_mapped_lookup(const xgfx_pass *pass, struct packet *packet) KERNEL(place_mapped_lookup);
void sample_solid(const struct packet *packet, floats4 *result) KERNEL(sample_solid);

/* resolve.c: from sums to pixels, or from the z-buffer to a shadow map. */
void write_pixels(const xgfx_work *work, const struct tile *tile) KERNEL(write_pixels);
void write_nearness(const xgfx_work *work, const struct tile *tile) KERNEL(write_nearness);

INLINE floats3 splat_rgb(xgfx_rgb color)
{
    return (floats3){splat(color.red), splat(color.green), splat(color.blue)};
}

/* a0 + w1 (a1 - a0) + w2 (a2 - a0) */
INLINE floats blend(floats a0, floats a1, floats a2, floats2 weights)
{
    return a0 + weights.x * (a1 - a0) + weights.y * (a2 - a0);
}

/* From an array with four floats for each vertex. */
INLINE floats4 load_corner(const void *values, const struct packet *packet, int corner)
{
    if (!packet->uniform)
        return gather4(values, sizeof(xgfx_vec4), &packet->corners[corner]);
    const float *value = (const float *)values + 4 * (size_t)packet->corners[corner][0];
    return (floats4){splat(value[0]), splat(value[1]), splat(value[2]), splat(value[3])};
}

/* Interpolates an array with four floats for each vertex. */
INLINE floats4 blend_vertices(const xgfx_vec4 *values, const struct packet *packet)
{
    const floats4 a = load_corner(values, packet, 0);
    const floats4 b = load_corner(values, packet, 1);
    const floats4 c = load_corner(values, packet, 2);
    const floats2 weights = packet->weights;
    return (floats4){blend(a.x, b.x, c.x, weights), blend(a.y, b.y, c.y, weights), blend(a.z, b.z, c.z, weights),
                     blend(a.w, b.w, c.w, weights)};
}

INLINE floats view_w(const xgfx_view_volume *view, floats depth)
{
    return view->perspective ? depth : splat(1);
}

INLINE floats view_nearness(const xgfx_view_volume *view, floats depth)
{
    return view->perspective ? 1 / depth : -depth;
}

INLINE floats3 unproject(const xgfx_view_volume *view, floats x, floats y, floats depth)
{
    const floats w = view_w(view, depth);
    return transform_point(&view->to_world, (floats3){x * w, y * w, depth});
}

INLINE floats3 toward_eye(const xgfx_view_volume *view, floats3 point)
{
    return view->perspective ? normalize3(subtract3(splat3(view->eye), point)) : splat3(view->outward);
}

#endif
