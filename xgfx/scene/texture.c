/* Looking textures up. pyramid.c builds them. */
#include "xgfx/scene/texture.h"

#include <string.h>

static float from_upper_half(uint32_t word)
{
    const uint32_t bits = word & 0xffff0000U;
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

xgfx_rgba xgfx_level_texel(const xgfx_level *level, int x, int y)
{
    const xgfx_texel texel = level->texels[(ptrdiff_t)y * level->stride + x];
    return (xgfx_rgba){
        {from_upper_half(texel.red_green), from_upper_half(texel.red_green << 16), from_upper_half(texel.blue_alpha)},
        from_upper_half(texel.blue_alpha << 16)};
}

float xgfx_texture_level(const xgfx_texture *texture, xgfx_vec2 per_x, xgfx_vec2 per_y)
{
    const float width = (float)texture->levels[0].width, height = (float)texture->levels[0].height;
    return log2f(fmaxf(hypotf(per_x.x * width, per_x.y * height), hypotf(per_y.x * width, per_y.y * height)));
}

static float wrap(xgfx_wrap mode, float coordinate)
{
    switch (mode) {
    case XGFX_WRAP_REPEAT:
        return coordinate - floorf(coordinate);
    case XGFX_WRAP_MIRROR:
        return fabsf(coordinate - 2 * rintf(coordinate / 2));
    default: /* the ring holds the edge or the border */
        return coordinate;
    }
}

xgfx_vec2 xgfx_texture_wrap(const xgfx_texture *texture, xgfx_vec2 uv)
{
    return (xgfx_vec2){wrap(texture->desc.wrap, uv.x), wrap(texture->desc.wrap, uv.y)};
}

/* Texel i has its centre at (i + 1/2) / size. */
static float to_texels(float coordinate, int size)
{
    return xgfx_clamp(coordinate * (float)size - 0.5F, -1, (float)size);
}

static int nearest(const xgfx_texture *texture, xgfx_vec2 uv, xgfx_tap *taps)
{
    const float x = to_texels(uv.x, texture->levels[0].width), y = to_texels(uv.y, texture->levels[0].height);
    *taps = (xgfx_tap){0, (int)floorf(x + 0.5F), (int)floorf(y + 0.5F), 1};
    return 1;
}

/* Each of the four texels around the place counts by the area of the rectangle between the place and the opposite one.
 */
static int bilinear(const xgfx_texture *texture, xgfx_vec2 uv, int level, float weight, xgfx_tap *taps)
{
    const float x = to_texels(uv.x, texture->levels[level].width), y = to_texels(uv.y, texture->levels[level].height);
    const int left = xgfx_min_int((int)floorf(x), texture->levels[level].width - 1);
    const int bottom = xgfx_min_int((int)floorf(y), texture->levels[level].height - 1);
    const float right = x - (float)left, above = y - (float)bottom;
    for (int i = 0; i < 4; i++)
        taps[i] = (xgfx_tap){level, left + i % 2, bottom + i / 2,
                             weight * (i % 2 ? right : 1 - right) * (i / 2 ? above : 1 - above)};
    return 4;
}

int xgfx_texture_taps(const xgfx_texture *texture, xgfx_filter filter, xgfx_vec2 uv, float level,
                      xgfx_tap taps[XGFX_MAX_TAPS])
{
    const xgfx_vec2 inside = xgfx_texture_wrap(texture, uv);
    const float held = xgfx_clamp(level, 0, (float)(texture->level_count - 1)), between = held - floorf(held);
    switch (filter) {
    case XGFX_FILTER_NEAREST:
        return nearest(texture, inside, taps);
    case XGFX_FILTER_BILINEAR:
        return bilinear(texture, inside, 0, 1, taps);
    case XGFX_FILTER_NEAREST_MIP:
        return bilinear(texture, inside, (int)lrintf(held), 1, taps);
    default:
        return bilinear(texture, inside, (int)held, 1 - between, taps) +
               (between > 0 ? bilinear(texture, inside, (int)held + 1, between, taps + 4) : 0);
    }
}

xgfx_rgba xgfx_texture_sample(const xgfx_texture *texture, xgfx_filter filter, xgfx_vec2 uv, float level)
{
    xgfx_tap taps[XGFX_MAX_TAPS];
    const int count = xgfx_texture_taps(texture, filter, uv, level, taps);
    xgfx_rgba sum = {0};
    for (const xgfx_tap *tap = taps; tap < taps + count; tap++)
        sum = xgfx_rgba_add_scaled(sum, xgfx_level_texel(&texture->levels[tap->level], tap->x, tap->y), tap->weight);
    sum.alpha = texture->translucent ? sum.alpha : 1;
    return sum;
}
