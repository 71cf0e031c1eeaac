#include "xgfx/scene/solid.h"

#include "xgfx/math/noise.h"

enum { OCTAVES = 4 };

/* Through three colours, for t from 0 to 1. */
static xgfx_rgb ramp(xgfx_rgb low, xgfx_rgb middle, xgfx_rgb high, float t)
{
    const float twice = 2 * xgfx_clamp(t, 0, 1);
    return twice < 1 ? xgfx_rgb_mix(low, middle, twice) : xgfx_rgb_mix(middle, high, twice - 1);
}

/* Layers, stirred: |sin(x + turbulence)| */
static xgfx_rgb marble(xgfx_vec3 p)
{
    const float layer = fabsf(sinf(3 * (p.x + p.y) + 5 * xgfx_turbulence(xgfx_vec3_scale(p, 1.6F), OCTAVES)));
    return ramp((xgfx_rgb){0.02F, 0.04F, 0.05F}, (xgfx_rgb){0.45F, 0.52F, 0.52F}, (xgfx_rgb){0.9F, 0.89F, 0.84F},
                layer);
}

/* Rings about the x axis, bent a little. */
static xgfx_rgb wood(xgfx_vec3 p)
{
    const float years = 9 * hypotf(p.y, p.z + 0.3F) + 1.2F * xgfx_noise((xgfx_vec3){p.x, 3 * p.y, 3 * p.z});
    const float season = 0.5F - 0.5F * cosf(2 * XGFX_PI * years);
    return ramp((xgfx_rgb){0.66F, 0.36F, 0.14F}, (xgfx_rgb){0.48F, 0.22F, 0.07F}, (xgfx_rgb){0.2F, 0.07F, 0.02F},
                season * season);
}

static xgfx_rgb clouds(xgfx_vec3 p)
{
    const float cover = 0.3F + 1.3F * xgfx_fractal_noise(xgfx_vec3_scale(p, 2.5F), OCTAVES);
    return ramp((xgfx_rgb){0.06F, 0.22F, 0.75F}, (xgfx_rgb){0.4F, 0.58F, 0.9F}, xgfx_rgb_gray(1), cover);
}

/* Heat falls with the height, and turbulence tears it into tongues. */
static xgfx_rgb fire(xgfx_vec3 p)
{
    const float heat = 0.95F - 0.5F * p.y - 1.1F * xgfx_turbulence((xgfx_vec3){4 * p.x, 1.6F * p.y, 4 * p.z}, OCTAVES);
    return ramp((xgfx_rgb){0.01F, 0, 0}, (xgfx_rgb){0.85F, 0.08F, 0}, (xgfx_rgb){1, 0.8F, 0.12F}, heat);
}

xgfx_rgb xgfx_solid_pattern(xgfx_solid_texture solid, xgfx_vec3 point)
{
    switch (solid) {
    case XGFX_SOLID_MARBLE:
        return marble(point);
    case XGFX_SOLID_WOOD:
        return wood(point);
    case XGFX_SOLID_CLOUDS:
        return clouds(point);
    default:
        return fire(point);
    }
}

xgfx_rgba xgfx_solid_image(const xgfx_texture *slices, xgfx_vec3 point)
{
    const float side = (float)slices->levels[0].height, width = (float)slices->levels[0].width;
    const float count = fmaxf(floorf(width / side), 1);
    const float x = xgfx_clamp((point.x + 1) / 2 * side, 0.5F, side - 0.5F);
    const float v = xgfx_clamp((point.y + 1) / 2 * side, 0.5F, side - 0.5F) / side;
    const float z = xgfx_clamp((point.z + 1) / 2 * count - 0.5F, 0, count - 1), beyond = z - floorf(z);
    const xgfx_rgba behind =
        xgfx_texture_sample(slices, XGFX_FILTER_BILINEAR, (xgfx_vec2){(floorf(z) * side + x) / width, v}, 0);
    const xgfx_rgba ahead =
        xgfx_texture_sample(slices, XGFX_FILTER_BILINEAR, (xgfx_vec2){(ceilf(z) * side + x) / width, v}, 0);
    return xgfx_rgba_add_scaled(xgfx_rgba_add_scaled((xgfx_rgba){0}, behind, 1 - beyond), ahead, beyond);
}
