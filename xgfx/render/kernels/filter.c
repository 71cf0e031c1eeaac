/* Texture filtering; xgfx_texture_sample for a vector of places. */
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
INLINE floats to_texels(floats coordinate, int size, bool nearest)
{
    const floats place = coordinate * (float)size + 0.5F;
    return clamp(nearest ? round_down(place + 0.5F) : place, 0, (float)size + (1 - 0x1p-9F));
}

INLINE floats upper(floats word)
{
    return (floats)((uints)word & 0xffff0000U);
}

INLINE floats lower(floats word)
{
    return (floats)((uints)word << 16);
}

/* `pair` is two neighbouring texels, of two words each. */
INLINE void add_pair(floats4 *sum, floats4 pair, floats left, floats right, bool with_alpha)
{
    sum->x = sum->x + upper(pair.x) * left + upper(pair.z) * right;
    sum->y = sum->y + lower(pair.x) * left + lower(pair.z) * right;
    sum->z = sum->z + upper(pair.y) * left + upper(pair.w) * right;
    if (with_alpha)
        sum->w = sum->w + lower(pair.y) * left + lower(pair.w) * right;
}

INLINE void add_bilinear(floats4 *sum, const xgfx_level *level, floats2 uv, floats weight, bool nearest,
                         bool with_alpha)
{
    const floats x = to_texels(uv.x, level->width, nearest), y = to_texels(uv.y, level->height, nearest);
    const ints column = to_ints(x), row = to_ints(y), index = row * level->stride + column;
    const floats right = x - to_floats(column), above = (y - to_floats(row)) * weight, below = weight - above;
    const xgfx_texel *ring = level->texels - level->stride - 1;
    add_pair(sum, gather4(ring, sizeof *ring, &index), below - below * right, below * right, with_alpha);
    add_pair(sum, gather4(ring + level->stride, sizeof *ring, &index), above - above * right, above * right,
             with_alpha);
}

/* Trilinear filtering gives level k the weight max(0, 1 - |level - k|). Neighbouring pixels want nearly the same
 * levels, so all lanes visit all that any wants, and each level's size and address are plain numbers. */
void sample_texture(const xgfx_texture *texture, xgfx_filter filter, const floats2 *uv, const floats *level,
                    floats4 *result)
{
    const floats2 inside = {wrap(texture->desc.wrap, uv->x), wrap(texture->desc.wrap, uv->y)};
    const bool mipmapped = filter == XGFX_FILTER_TRILINEAR || filter == XGFX_FILTER_NEAREST_MIP;
    floats wanted = clamp(*level, 0, mipmapped ? (float)(texture->level_count - 1) : 0);
    if (filter == XGFX_FILTER_NEAREST_MIP)
        wanted = to_floats(to_nearest_ints(wanted));
    int k = (int)wanted[0];
    while (any(wanted < (float)k))
        k--;
    floats4 sum = {.w = splat(texture->translucent ? 0 : 1)};
    do {
        const floats weight = maximum(1 - absolute(wanted - (float)k), splat(0));
        add_bilinear(&sum, &texture->levels[k], inside, weight, filter == XGFX_FILTER_NEAREST, texture->translucent);
    } while (any(wanted > (float)k++));
    *result = sum;
}
