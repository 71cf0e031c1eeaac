/* Texture filtering; xgfx_texture_sample for a vector of places. It comes in two steps, so that the texels' addresses
 * are known long before they are needed, and their cache misses overlap. */
#include "xgfx/render/kernels/kernels.h"

INLINE floats wrap(xgfx_wrap mode, floats coordinate)
{
    if (mode == XGFX_WRAP_REPEAT)
        return coordinate - round_down(coordinate);
    if (mode == XGFX_WRAP_MIRROR)
        return absolute(coordinate - 2 * round_down(coordinate * 0.5F + 0.5F));
    return coordinate;
}

/* Counted from the ring, so never negative, and dropping the fraction rounds down. */
INLINE floats to_texels(floats coordinate, floats size, bool nearest)
{
    const floats place = coordinate * size + 0.5F;
    return minimum(maximum(nearest ? round_down(place + 0.5F) : place, splat(0)), size + 1);
}

INLINE void aim_at_level(struct footprint *footprint, const xgfx_texture *texture, floats2 uv, ints level,
                         floats weight, bool nearest)
{
    const floats width = look_up16(texture->widths, level), height = look_up16(texture->heights, level);
    const floats x = to_texels(uv.x, width, nearest), y = to_texels(uv.y, height, nearest);
    const ints column = to_ints(minimum(x, width)), row = to_ints(minimum(y, height)), stride = to_ints(width) + 2;
    footprint->rows[0] = (ints)look_up16(texture->starts, level) + row * stride + column;
    footprint->rows[1] = footprint->rows[0] + stride;
    footprint->right = x - to_floats(column);
    footprint->weights[1] = (y - to_floats(row)) * weight;
    footprint->weights[0] = weight - footprint->weights[1];
}

void aim_lookup(struct lookup *lookup, const xgfx_texture *texture, xgfx_filter filter)
{
    const floats2 inside = {wrap(texture->desc.wrap, lookup->uv.x), wrap(texture->desc.wrap, lookup->uv.y)};
    const bool mipmapped = filter == XGFX_FILTER_TRILINEAR || filter == XGFX_FILTER_NEAREST_MIP;
    const floats wanted = clamp(lookup->level, 0, mipmapped ? (float)(texture->level_count - 1) : 0);
    const ints finer = filter == XGFX_FILTER_TRILINEAR ? to_ints(wanted) : to_nearest_ints(wanted);
    const floats between = filter == XGFX_FILTER_TRILINEAR ? wanted - to_floats(finer) : splat(0);
    aim_at_level(&lookup->footprints[0], texture, inside, finer, 1 - between, filter == XGFX_FILTER_NEAREST);
    lookup->blends = any(between > 0);
    if (lookup->blends)
        aim_at_level(&lookup->footprints[1], texture, inside, finer - (between > 0), between, false);
}

INLINE floats upper(floats word)
{
    return (floats)((uints)word & 0xffff0000U);
}

INLINE floats lower(floats word)
{
    return (floats)((uints)word << 16);
}

/* Each load brings two neighbouring texels, of two words each. */
INLINE floats4 add_footprint(floats4 sum, const xgfx_texture *texture, const struct footprint *footprint)
{
    UNROLL
    for (int i = 0; i < 2; i++) {
        const floats4 pair = gather4(texture->storage, sizeof *texture->storage, &footprint->rows[i]);
        const floats right = footprint->weights[i] * footprint->right, left = footprint->weights[i] - right;
        sum.x = sum.x + upper(pair.x) * left + upper(pair.z) * right;
        sum.y = sum.y + lower(pair.x) * left + lower(pair.z) * right;
        sum.z = sum.z + upper(pair.y) * left + upper(pair.w) * right;
        if (texture->translucent)
            sum.w = sum.w + lower(pair.y) * left + lower(pair.w) * right;
    }
    return sum;
}

void fetch_texels(const struct lookup *lookup, const xgfx_texture *texture, floats4 *result)
{
    floats4 sum = add_footprint((floats4){.w = splat(texture->translucent ? 0 : 1)}, texture, &lookup->footprints[0]);
    if (lookup->blends)
        sum = add_footprint(sum, texture, &lookup->footprints[1]);
    *result = sum;
}
