#include "xgfx/color/models.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

static float smallest(xgfx_rgb color)
{
    return fminf(color.red, fminf(color.green, color.blue));
}

/* Each ink takes one primary out of white. */
xgfx_cmy xgfx_cmy_from_rgb(xgfx_rgb color)
{
    return (xgfx_cmy){1 - color.red, 1 - color.green, 1 - color.blue};
}

xgfx_rgb xgfx_rgb_from_cmy(xgfx_cmy color)
{
    return (xgfx_rgb){1 - color.cyan, 1 - color.magenta, 1 - color.yellow};
}

/* Black ink replaces what the three have in common: K = min(C, M, Y), and C' = (C - K) / (1 - K). */
xgfx_cmyk xgfx_cmyk_from_rgb(xgfx_rgb color)
{
    const float left = xgfx_hsv_from_rgb(color).value; /* 1 - K */
    if (left <= 0)
        return (xgfx_cmyk){0, 0, 0, 1};
    return (xgfx_cmyk){1 - color.red / left, 1 - color.green / left, 1 - color.blue / left, 1 - left};
}

xgfx_rgb xgfx_rgb_from_cmyk(xgfx_cmyk color)
{
    const float left = 1 - color.black;
    return (xgfx_rgb){(1 - color.cyan) * left, (1 - color.magenta) * left, (1 - color.yellow) * left};
}

/* The double hexcone: L = (max + min) / 2, and S is the chroma over the most that there is room for at that L. */
xgfx_hsl xgfx_hsl_from_rgb(xgfx_rgb color)
{
    const xgfx_hsv hsv = xgfx_hsv_from_rgb(color);
    const float low = smallest(color), sum = hsv.value + low, room = fminf(sum, 2 - sum);
    return (xgfx_hsl){hsv.hue, room > 0 ? fminf((hsv.value - low) / room, 1) : 0, sum / 2};
}

xgfx_rgb xgfx_rgb_from_hsl(xgfx_hsl color)
{
    const float value = color.lightness + color.saturation * fminf(color.lightness, 1 - color.lightness);
    return xgfx_rgb_from_hsv((xgfx_hsv){color.hue, value > 0 ? 2 * (1 - color.lightness / value) : 0, value});
}

static const xgfx_mat4 yiq_matrix = {{
    {0.299F, 0.587F, 0.114F, 0},
    {0.595716F, -0.274453F, -0.321263F, 0},
    {0.211456F, -0.522591F, 0.311135F, 0},
    {0, 0, 0, 1},
}};

/* The rows of I and Q add up to 0. Taking the grey out first makes that hold in floats as well. */
xgfx_yiq xgfx_yiq_from_rgb(xgfx_rgb color)
{
    const float gray = smallest(color);
    const xgfx_vec3 rest = {color.red - gray, color.green - gray, color.blue - gray};
    const xgfx_vec3 yiq = xgfx_mat4_direction(&yiq_matrix, rest);
    return (xgfx_yiq){gray + yiq.x, yiq.y, yiq.z};
}

xgfx_rgb xgfx_rgb_from_yiq(xgfx_yiq color)
{
    const xgfx_mat4 inverse = xgfx_affine_inverse(&yiq_matrix);
    return xgfx_rgb_from_vec3(xgfx_mat4_direction(&inverse, (xgfx_vec3){color.luma, color.in_phase, color.quadrature}));
}

/* I = (R + G + B) / 3 and S = 1 - min / I. The hue is the true angle about the grey axis, which HSV's hexagon only
 * meets at multiples of 30 degrees. */
xgfx_hsi xgfx_hsi_from_rgb(xgfx_rgb color)
{
    const float intensity = (color.red + color.green + color.blue) / 3;
    const float along = 2 * color.red - color.green - color.blue, across = sqrtf(3) * (color.green - color.blue);
    if (color.red == color.green && color.green == color.blue)
        return (xgfx_hsi){0, 0, color.red};
    const float hue = xgfx_degrees(atan2f(across, along));
    return (xgfx_hsi){hue < 0 ? hue + 360 : hue, 1 - smallest(color) / intensity, intensity};
}

/* A channel is I (1 + k cos(H - its own hue)), with k such that the smallest comes to I (1 - S). */
xgfx_rgb xgfx_rgb_from_hsi(xgfx_hsi color)
{
    const float hue = xgfx_radians(color.hue), third = xgfx_radians(120);
    const xgfx_rgb lean = {cosf(hue), cosf(hue - third), cosf(hue + third)};
    const float k = -color.saturation / smallest(lean), intensity = color.intensity;
    return (xgfx_rgb){intensity * (1 + k * lean.red), intensity * (1 + k * lean.green),
                      intensity * (1 + k * lean.blue)};
}
