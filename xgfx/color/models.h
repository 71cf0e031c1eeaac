/* The colour models beside RGB and HSV. All of them rearrange stored RGB values, and know nothing of light. */
#ifndef XGFX_COLOR_MODELS_H
#define XGFX_COLOR_MODELS_H

#include "xgfx/color/color.h"
#include "xgfx/math/matrix.h"

typedef struct xgfx_cmy {
    float cyan, magenta, yellow;
} xgfx_cmy;

typedef struct xgfx_cmyk {
    float cyan, magenta, yellow, black;
} xgfx_cmyk;

typedef struct xgfx_yiq {
    float luma, in_phase, quadrature;
} xgfx_yiq;

/* Hues are degrees, and 0 for a grey. */
typedef struct xgfx_hsl {
    float hue, saturation, lightness;
} xgfx_hsl;

typedef struct xgfx_hsi {
    float hue, saturation, intensity;
} xgfx_hsi;

static inline xgfx_vec3 xgfx_vec3_from_rgb(xgfx_rgb color)
{
    return (xgfx_vec3){color.red, color.green, color.blue};
}

static inline xgfx_rgb xgfx_rgb_from_vec3(xgfx_vec3 point)
{
    return (xgfx_rgb){point.x, point.y, point.z};
}

xgfx_cmy xgfx_cmy_from_rgb(xgfx_rgb color);
xgfx_rgb xgfx_rgb_from_cmy(xgfx_cmy color);
xgfx_cmyk xgfx_cmyk_from_rgb(xgfx_rgb color);
xgfx_rgb xgfx_rgb_from_cmyk(xgfx_cmyk color);
xgfx_hsl xgfx_hsl_from_rgb(xgfx_rgb color);
xgfx_rgb xgfx_rgb_from_hsl(xgfx_hsl color);

/* Not every YIQ or HSI triple is a colour: the RGB of those lies outside 0..1. */
xgfx_yiq xgfx_yiq_from_rgb(xgfx_rgb color);
xgfx_rgb xgfx_rgb_from_yiq(xgfx_yiq color);
xgfx_hsi xgfx_hsi_from_rgb(xgfx_rgb color);
xgfx_rgb xgfx_rgb_from_hsi(xgfx_hsi color);

#endif
