#include "xgfx/color/color.h"

#include <math.h>

#include "xgfx/math/scalar.h"

static uint32_t to_byte(float value)
{
    return (uint32_t)lrintf(xgfx_clamp(value, 0, 1) * 255);
}

xgfx_pixel xgfx_pixel_from_rgb(xgfx_rgb color)
{
    return 0xff000000U | to_byte(color.red) << 16 | to_byte(color.green) << 8 | to_byte(color.blue);
}

xgfx_rgb xgfx_rgb_from_pixel(xgfx_pixel pixel)
{
    return (xgfx_rgb){(float)(pixel >> 16 & 255) / 255, (float)(pixel >> 8 & 255) / 255, (float)(pixel & 255) / 255};
}

/* The hexcone (Smith, 1978): the largest channel picks a third of the hue circle, and the other two the place in it. */
xgfx_hsv xgfx_hsv_from_rgb(xgfx_rgb color)
{
    const float largest = fmaxf(color.red, fmaxf(color.green, color.blue));
    const float chroma = largest - fminf(color.red, fminf(color.green, color.blue));
    if (chroma <= 0)
        return (xgfx_hsv){0, 0, largest};
    const float sixths = largest == color.red     ? (color.green - color.blue) / chroma
                         : largest == color.green ? (color.blue - color.red) / chroma + 2
                                                  : (color.red - color.green) / chroma + 4;
    return (xgfx_hsv){60 * (sixths < 0 ? sixths + 6 : sixths), chroma / largest, largest};
}

/* A channel is full within 60 degrees of its own hue, and falls to its lowest at 120 degrees from it. */
static float channel(xgfx_hsv color, float own_hue)
{
    const float turns = (color.hue - own_hue) / 360, sixths_away = 6 * fabsf(turns - rintf(turns));
    return color.value * (1 - color.saturation * xgfx_clamp(sixths_away - 1, 0, 1));
}

xgfx_rgb xgfx_rgb_from_hsv(xgfx_hsv color)
{
    return (xgfx_rgb){channel(color, 0), channel(color, 120), channel(color, 240)};
}

/* sRGB (IEC 61966-2-1) is a straight line near black, and an offset power of 2.4 above it. */
float xgfx_gamma_decode(float stored, float gamma)
{
    const float value = xgfx_clamp(stored, 0, 1);
    if (gamma != XGFX_GAMMA_SRGB)
        return powf(value, gamma);
    return value <= 0.04045F ? value / 12.92F : powf((value + 0.055F) / 1.055F, 2.4F);
}

float xgfx_gamma_encode(float light, float gamma)
{
    const float value = xgfx_clamp(light, 0, 1);
    if (gamma != XGFX_GAMMA_SRGB)
        return powf(value, 1 / gamma);
    return value <= 0.0031308F ? value * 12.92F : 1.055F * powf(value, 1 / 2.4F) - 0.055F;
}

xgfx_rgb xgfx_rgb_decode(xgfx_rgb stored, float gamma)
{
    return (xgfx_rgb){xgfx_gamma_decode(stored.red, gamma), xgfx_gamma_decode(stored.green, gamma),
                      xgfx_gamma_decode(stored.blue, gamma)};
}

xgfx_rgb xgfx_rgb_encode(xgfx_rgb light, float gamma)
{
    return (xgfx_rgb){xgfx_gamma_encode(light.red, gamma), xgfx_gamma_encode(light.green, gamma),
                      xgfx_gamma_encode(light.blue, gamma)};
}
