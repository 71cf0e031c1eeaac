/* The two surfaces of a colour picker. */
#ifndef XGFX_WIDGETS_COLOR_PAD_H
#define XGFX_WIDGETS_COLOR_PAD_H

#include "widgets/style.h"

enum { XGFX_HUE_STOPS = 7 };

/* Red to red. Between these six corners of the colour cube, hue is linear in RGB. */
extern const xgfx_pixel xgfx_hue_stops[XGFX_HUE_STOPS];

/* A saturation-value square, or an upright hue strip. */
xgfx_widget *xgfx_color_pad_create(xgfx_widget *parent, bool strip);
xgfx_hsv xgfx_color_pad_get(const xgfx_widget *pad);
void xgfx_color_pad_set(xgfx_widget *pad, xgfx_hsv color);

static inline xgfx_pixel xgfx_pixel_from_hsv(float hue, float saturation, float value)
{
    return xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){hue, saturation, value}));
}

#endif
