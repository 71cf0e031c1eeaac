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

/* Texel i has its centre at (i + 1/2) / size. */
static float to_texels(float coordinate, int size)
{
    return xgfx_clamp(coordinate * (float)size - 0.5F, -1, (float)size - 0x1p-10F);
}

static xgfx_rgba nearest(const xgfx_level *level, xgfx_vec2 uv)
{
    return xgfx_level_texel(level, (int)floorf(to_texels(uv.x, level->width) + 0.5F),
                            (int)floorf(to_texels(uv.y, level->height) + 0.5F));
}

static xgfx_rgba mix(xgfx_rgba from, xgfx_rgba to, float t)
{
    return (xgfx_rgba){xgfx_rgb_mix(from.rgb, to.rgb, t), xgfx_mix(from.alpha, to.alpha, t)};
}

static xgfx_rgba bilinear(const xgfx_level *level, xgfx_vec2 uv)
{
    const float x = to_texels(uv.x, level->width), y = to_texels(uv.y, level->height);
    const int left = (int)floorf(x), bottom = (int)floorf(y);
    xgfx_rgba rows[2];
    for (int i = 0; i < 2; i++)
        rows[i] = mix(xgfx_level_texel(level, left, bottom + i), xgfx_level_texel(level, left + 1, bottom + i),
                      x - (float)left);
    return mix(rows[0], rows[1], y - (float)bottom);
}

xgfx_rgba xgfx_texture_sample(const xgfx_texture *texture, xgfx_filter filter, xgfx_vec2 uv, float level)
{
    const xgfx_vec2 inside = {wrap(texture->desc.wrap, uv.x), wrap(texture->desc.wrap, uv.y)};
    const float held = xgfx_clamp(level, 0, (float)(texture->level_count - 1));
    const xgfx_level *levels = texture->levels;
    switch (filter) {
    case XGFX_FILTER_NEAREST:
        return nearest(levels, inside);
    case XGFX_FILTER_BILINEAR:
        return bilinear(levels, inside);
    case XGFX_FILTER_NEAREST_MIP:
        return bilinear(&levels[lrintf(held)], inside);
    default:
        return mix(bilinear(&levels[(int)held], inside), bilinear(&levels[(int)ceilf(held)], inside),
                   held - floorf(held));
    }
}
