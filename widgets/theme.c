#include "widgets/style.h"

const xgfx_theme *xgfx_theme_dark(void)
{
    static const xgfx_theme dark = {
        .window = 0xff18191c,
        .panel = 0xff212226,
        .field = 0xff303238,
        .hover = 0xff3c3f46,
        .popup = 0xff2a2c31,
        .selection = 0xff2a426b,
        .text = 0xffeceef1,
        .muted = 0xffb0b4bc,
        .danger = 0xffff9a90,
        .line = 0xff33353b,
        .track = 0xff555962,
        .knob = 0xfff4f5f7,
        .accent = 0xff5b9dff,
        .on_accent = 0xff0b1526,
    };
    return &dark;
}

const xgfx_theme *xgfx_theme_light(void)
{
    static const xgfx_theme light = {
        .window = 0xffeff0f2,
        .panel = 0xfffafafb,
        .field = 0xffe9ebee,
        .hover = 0xffdcdfe4,
        .popup = 0xffffffff,
        .selection = 0xffcbdefc,
        .text = 0xff1b1d21,
        .muted = 0xff50555e,
        .danger = 0xffb3261e,
        .line = 0xffdcdee2,
        .track = 0xffb0b5bd,
        .knob = 0xffffffff,
        .accent = 0xff2268dd,
        .on_accent = 0xffffffff,
    };
    return &light;
}

xgfx_theme xgfx_theme_fade(const xgfx_theme *theme)
{
    xgfx_theme faded = *theme;
    xgfx_pixel *const colors[] = {&faded.field, &faded.selection, &faded.text,   &faded.muted, &faded.danger,
                                  &faded.track, &faded.knob,      &faded.accent, NULL};
    for (xgfx_pixel *const *color = colors; *color; color++)
        **color = xgfx_pixel_mix(**color, theme->panel, 140);
    return faded;
}
