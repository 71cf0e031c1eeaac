/* One colour in nine models. A component's track shows what changing it alone would do. */
#include <string.h>

#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"

enum model { RGB, CMY, CMYK, HSV, HSL, HSI, YIQ, XYZ, XYY, MODEL_COUNT };

union components {
    float at[4];
    xgfx_rgb rgb;
    xgfx_cmy cmy;
    xgfx_cmyk cmyk;
    xgfx_hsv hsv;
    xgfx_hsl hsl;
    xgfx_hsi hsi;
    xgfx_yiq yiq;
    xgfx_vec3 xyz;
};

static const struct {
    const char *letters, *key, *use;
    float low[4], high[4];
} models[MODEL_COUNT] = {
    {"RGB", "rgb", "What a screen adds up: three lamps in each pixel.", {0}, {1, 1, 1}},
    {"CMY", "cmy", "What inks take away from white paper.", {0}, {1, 1, 1}},
    {"CMYK", "cmyk", "Black ink stands in for what the three inks have in common.", {0}, {1, 1, 1, 1}},
    {"HSV", "hsv", "A painter's terms: a pure hue, mixed with white and with black.", {0}, {360, 1, 1}},
    {"HSL", "hsl", "Like HSV, but with the pure hues halfway between black and white.", {0}, {360, 1, 1}},
    {"HSI",
     "hsi",
     "For image analysis: the mean of the channels, and the true angle about the grey axis.",
     {0},
     {360, 1, 1}},
    {"YIQ", "yiq", "NTSC television: Y is the black-and-white picture.", {0, -0.596F, -0.523F}, {1, 0.596F, 0.523F}},
    {"XYZ", "xyz", "The CIE's measure of light itself, free of any device. Y is luminance.", {0}, {0.951F, 1, 1.09F}},
    {"xyY", "xyy", "XYZ as a place on the chromaticity diagram, and a luminance.", {0}, {0.7F, 0.7F, 1}},
};

static union components components_of(enum model model, xgfx_rgb color)
{
    const xgfx_vec3 xyz = color_xyz_of(xgfx_rgb_decode(color, XGFX_GAMMA_SRGB));
    const union components all[MODEL_COUNT] = {
        {.rgb = color},
        {.cmy = xgfx_cmy_from_rgb(color)},
        {.cmyk = xgfx_cmyk_from_rgb(color)},
        {.hsv = xgfx_hsv_from_rgb(color)},
        {.hsl = xgfx_hsl_from_rgb(color)},
        {.hsi = xgfx_hsi_from_rgb(color)},
        {.yiq = xgfx_yiq_from_rgb(color)},
        {.xyz = xyz},
        {.xyz = xgfx_xyy_from_xyz(xyz)},
    };
    return all[model];
}

static xgfx_rgb stored_of(xgfx_vec3 xyz)
{
    const xgfx_rgb light = color_light_of(xyz);
    return xgfx_in_gamut(light) ? xgfx_rgb_encode(light, XGFX_GAMMA_SRGB) : xgfx_rgb_gray(-1);
}

/* Out of gamut if the screen has no such colour. */
static xgfx_rgb color_of(enum model model, union components components)
{
    switch (model) {
    case CMY:
        return xgfx_rgb_from_cmy(components.cmy);
    case CMYK:
        return xgfx_rgb_from_cmyk(components.cmyk);
    case HSV:
        return xgfx_rgb_from_hsv(components.hsv);
    case HSL:
        return xgfx_rgb_from_hsl(components.hsl);
    case HSI:
        return xgfx_rgb_from_hsi(components.hsi);
    case YIQ:
        return xgfx_rgb_from_yiq(components.yiq);
    case XYZ:
        return stored_of(components.xyz);
    case XYY:
        return stored_of(xgfx_xyz_from_xyy(components.xyz));
    default:
        return components.rgb;
    }
}

/* A drag stops at the edge of the gamut. It starts from the colour at the press, so a hue survives a pass through
 * grey. Its index counts four components for each model. */
static void drag_component(const struct drag *drag, void *user)
{
    struct color *lab = user;
    const enum model model = (enum model)(drag->index / 4);
    const struct color *start = drag->view->at_press;
    union components components = components_of(model, start->color);
    float *value = &components.at[drag->index % 4];
    const float from = *value,
                to = xgfx_clamp(drag->at.x, models[model].low[drag->index % 4], models[model].high[drag->index % 4]);
    lab->model = (int)model;
    for (int step = 1024; step >= 0; step--) {
        *value = xgfx_mix(from, to, (float)step / 1024);
        if (xgfx_in_gamut(color_of(model, components))) {
            lab->color = xgfx_rgb_from_pixel(xgfx_pixel_from_rgb(color_of(model, components)));
            return;
        }
    }
}

static void choose_model(const struct drag *drag, void *user)
{
    ((struct color *)user)->model = drag->index;
}

static void draw_track(const struct page *page, xgfx_rect area, enum model model, union components components,
                       int index)
{
    const float low = models[model].low[index], high = models[model].high[index], value = components.at[index];
    const int knob = xgfx_min_int(page_pixels(page, page->small ? 5 : 8), area.height / 2);
    const float margin = (high - low) * (float)knob / (float)xgfx_max_int(area.width - 2 * knob, 1);
    struct plot plot = plot_over(page, area);
    plot.unit.x = (float)xgfx_max_int(area.width, 1) / (high - low + 2 * margin);
    plot.origin.x = (float)area.x - (low - margin) * plot.unit.x;

    const int middle = area.y + area.height / 2, half = xgfx_max_int(knob * 3 / 4, 1);
    for (int x = area.x + knob; x < area.x + area.width - knob; x++) {
        components.at[index] = plot_from(&plot, (xgfx_vec2){(float)x + 0.5F, 0}).x;
        const xgfx_rgb color = color_of(model, components);
        const bool real = xgfx_in_gamut(color);
        xgfx_paint_rect(&plot.painter, (xgfx_rect){x, real ? middle - half : middle, 1, real ? 2 * half : 1}, 0,
                        real ? xgfx_pixel_from_rgb(color) : INK_FAINT);
    }
    const xgfx_vec2 at = {plot_at(&plot, (xgfx_vec2){value, 0}).x, (float)middle};
    components.at[index] = value;
    xgfx_paint_disc(&plot.painter, at, (float)knob, INK_TEXT);
    xgfx_paint_disc(&plot.painter, at, (float)knob * 0.72F, xgfx_pixel_from_rgb(color_of(model, components)));
    handle_area(&plot, drag_component, 4 * (int)model + index);
}

static void draw_card(const struct page *page, xgfx_rect card, enum model model, const struct color *shown)
{
    const union components components = components_of(model, shown->color);
    const int count = (int)strlen(models[model].letters), padding = page_pixels(page, page->small ? 3 : 10);
    const int letter = page_pixels(page, page->small ? 10 : 14), number = page_pixels(page, page->small ? 32 : 44);
    const struct plot whole = plot_over(page, card);
    xgfx_paint_rect(&page->painter, card, 6 * page->frame->scale, INK_PANE);
    if ((int)model == shown->model && !page->bare)
        xgfx_paint_outline(&page->painter, card, 6 * page->frame->scale, page->frame->scale, INK_BLUE);
    handle_area(&whole, choose_model, (int)model);
    xgfx_rect inner = xgfx_rect_inset(card, padding, padding);
    if (inner.height > page_pixels(page, 76))
        inner = page_caption(page, inner, "%s", models[model].letters);
    for (int i = 0; i < count; i++) {
        const xgfx_rect row = {inner.x, inner.y + inner.height * i / count, inner.width, inner.height / count};
        xgfx_text_style style = {.color = INK_MUTED, .size = page->small ? 10 : 13};
        page_text(page, row, style, "%c", models[model].letters[i]);
        style.color = INK_TEXT;
        style.align = XGFX_ALIGN_RIGHT;
        if (models[model].high[i] == 360)
            page_text(page, row, style, "%.1f°", components.at[i]);
        else
            page_text(page, row, style, "%.3f", components.at[i]);
        draw_track(page, (xgfx_rect){row.x + letter, row.y, row.width - letter - number, row.height}, model, components,
                   i);
    }
}

static void note_hue_model(struct page *page, enum model model, xgfx_rgb color, const float *at)
{
    const float most = fmaxf(color.red, fmaxf(color.green, color.blue)),
                least = fminf(color.red, fminf(color.green, color.blue));
    if (model == HSV)
        note_formula(page, INK_BLUE, "V = max = %.3f\nS = (max − min) / max\n= %.3f / %.3f = %.3f", at[2], most - least,
                     most, at[1]);
    else if (model == HSL)
        note_formula(page, INK_BLUE,
                     "L = (max + min) / 2 = %.3f\nS = (max − min) / (1 − |2L − 1|)\n= %.3f / %.3f = %.3f", at[2],
                     most - least, 1 - fabsf(2 * at[2] - 1), at[1]);
    else
        note_formula(page, INK_BLUE, "I = (R + G + B) / 3 = %.3f\nS = 1 − min / I\n= 1 − %.3f / %.3f = %.3f", at[2],
                     least, at[2], at[1]);
    const char *sector = most == color.red     ? "(G − B) / C"
                         : most == color.green ? "((B − R) / C + 2)"
                                               : "((R − G) / C + 4)";
    if (model == HSI)
        note_formula(page, INK_BLUE, "H = atan2(√3 (G − B), 2R − G − B)\n= %.1f°", at[0]);
    else
        note_formula(page, INK_BLUE, "C = max − min = %.3f\nH = 60° × %s = %.1f°", most - least, sector, at[0]);
}

/* A linear model's matrix is what it makes of the three primaries. */
static void note_linear_model(struct page *page, enum model model, xgfx_rgb color, const float *at)
{
    float rows[9];
    for (int i = 0; i < 9; i++)
        rows[i] = components_of(model, (xgfx_rgb){i % 3 == 0, i % 3 == 1, i % 3 == 2}).at[i / 3];
    const xgfx_rgb given = model == XYZ ? xgfx_rgb_decode(color, XGFX_GAMMA_SRGB) : color;
    note_matrix(page, model == XYZ ? "M, for linear light" : "M", rows, 3, 3, NULL);
    note_formula(page, INK_BLUE, "M (%.3f, %.3f, %.3f)\n= (%.3f, %.3f, %.3f)", given.red, given.green, given.blue,
                 at[0], at[1], at[2]);
}

static void note_model(struct page *page, enum model model, xgfx_rgb color)
{
    const union components components = components_of(model, color), cmy = components_of(CMY, color),
                           xyz = components_of(XYZ, color);
    const float *at = components.at;
    if (model == RGB)
        note_formula(page, INK_BLUE, "(%.0f, %.0f, %.0f) / 255", 255 * at[0], 255 * at[1], 255 * at[2]);
    else if (model == CMY)
        note_formula(page, INK_BLUE, "C = 1 − R = 1 − %.3f\nM = 1 − G = 1 − %.3f\nY = 1 − B = 1 − %.3f", color.red,
                     color.green, color.blue);
    else if (model == CMYK)
        note_formula(page, INK_BLUE, "K = min(C, M, Y) = %.3f\nM′ = (M − K) / (1 − K)\n= %.3f / %.3f = %.3f", at[3],
                     cmy.at[1] - at[3], 1 - at[3], at[1]);
    else if (model == XYY)
        note_formula(page, INK_BLUE, "X + Y + Z = %.3f\nx = X / (X + Y + Z) = %.3f\ny = Y / (X + Y + Z) = %.3f",
                     xyz.at[0] + xyz.at[1] + xyz.at[2], at[0], at[1]);
    else if (model == YIQ || model == XYZ)
        note_linear_model(page, model, color, at);
    else
        note_hue_model(page, model, color, at);
}

void color_draw_models(struct page *page, const struct color *shown)
{
    for (int model = 0; model < MODEL_COUNT; model++)
        draw_card(page, page_cell(page, page->main, 3, 3, model), (enum model)model, shown);
    const xgfx_pixel pixel = xgfx_pixel_from_rgb(shown->color);
    if (page->small) {
        note_key(page, pixel, "Colour", "#%06x", pixel & 0xffffffU);
    } else {
        const xgfx_rect swatch = note_room(page, 110);
        xgfx_paint_rect(&page->painter, swatch, 6 * page->frame->scale, pixel);
        page_text(page, swatch,
                  (xgfx_text_style){.color = ink_on(pixel), .size = 20, .bold = true, .align = XGFX_ALIGN_CENTER},
                  "#%06x", pixel & 0xffffffU);
    }
    note_heading(page, "%s", models[shown->model].letters);
    note_model(page, (enum model)shown->model, shown->color);
    note_text(page, INK_MUTED, "%s", models[shown->model].use);
}

void color_report_models(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    for (int model = 0; model < MODEL_COUNT; model++) {
        const union components components = components_of((enum model)model, shown->color);
        report_floats(report, models[model].key, components.at, strlen(models[model].letters));
    }
}
