/* The picker holds its colour as HSV, of which RGB would lose the hue at grey and the saturation at black. Each of its
 * parts reports here, and all are then brought up to date. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/color_pad.h"
#include "widgets/input.h"
#include "widgets/tooltip.h"

enum { PAD_HEIGHT = 96, STRIP_WIDTH = 16, HEX_WIDTH = 80 };
enum { HUE, SATURATION, VALUE, CHANNELS };
enum { REPORTING_PARTS = 3 + CHANNELS }; /* the hex field, the two pads and the sliders */

struct picker {
    xgfx_hsv color;
    bool always_sliders;
    xgfx_widget *swatch, *hex, *body, *pads, *square, *strip, *sliders[CHANNELS];
};

/* ---- Model ---- */

static xgfx_pixel pixel_of(const struct picker *picker)
{
    return xgfx_pixel_from_hsv(picker->color.hue, picker->color.saturation, picker->color.value);
}

static void show(struct picker *picker, xgfx_hsv color)
{
    const xgfx_pixel before = pixel_of(picker);
    picker->color = color;
    if (pixel_of(picker) != before)
        xgfx_widget_repaint(picker->swatch);
    char hex[8];
    snprintf(hex, sizeof hex, "#%06x", pixel_of(picker) & 0xffffffU);
    xgfx_text_field_set(picker->hex, hex);
    xgfx_color_pad_set(picker->square, color);
    xgfx_color_pad_set(picker->strip, color);
    xgfx_widget_set_value(picker->sliders[HUE], color.hue);
    xgfx_widget_set_value(picker->sliders[SATURATION], color.saturation);
    xgfx_widget_set_value(picker->sliders[VALUE], color.value);
    const xgfx_pixel tints[] = {xgfx_pixel_from_hsv(0, 0, color.value), xgfx_pixel_from_hsv(color.hue, 1, color.value)};
    const xgfx_pixel shades[] = {0xff000000, xgfx_pixel_from_hsv(color.hue, color.saturation, 1)};
    xgfx_slider_set_gradient(picker->sliders[SATURATION], tints, 2);
    xgfx_slider_set_gradient(picker->sliders[VALUE], shades, 2);
}

/* The colour nearest to the present one that gives this pixel. */
static xgfx_hsv adopt(const struct picker *picker, xgfx_pixel pixel)
{
    xgfx_hsv color = xgfx_hsv_from_rgb(xgfx_rgb_from_pixel(pixel));
    if (color.saturation == 0)
        color.hue = picker->color.hue;
    if (color.value == 0)
        color.saturation = picker->color.saturation;
    return pixel == pixel_of(picker) ? picker->color : color;
}

/* #rrggbb or #rgb; the sign and blanks around it are optional. */
static bool parse_hex(const char *text, xgfx_pixel *pixel)
{
    text += strspn(text, " #");
    const size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if ((digits != 3 && digits != 6) || text[digits + strspn(text + digits, " ")])
        return false;
    const uint32_t bits = (uint32_t)strtoul(text, NULL, 16);
    *pixel = 0xff000000U | (digits == 6 ? bits : ((bits & 0xf00) << 8 | (bits & 0xf0) << 4 | (bits & 0xf)) * 0x11);
    return true;
}

/* ---- Input ---- */

static void follow_part(xgfx_widget *part, xgfx_change change, void *user)
{
    xgfx_widget *widget = user;
    struct picker *picker = widget->state;
    xgfx_hsv color = {(float)picker->sliders[HUE]->value, (float)picker->sliders[SATURATION]->value,
                      (float)picker->sliders[VALUE]->value};
    xgfx_pixel typed;
    if (part == picker->square || part == picker->strip) {
        color = xgfx_color_pad_get(part);
    } else if (part == picker->hex && parse_hex(xgfx_text_field_get(part), &typed)) {
        color = adopt(picker, typed);
    } else if (part == picker->hex) {
        show(picker, picker->color);
        xgfx_tooltip_show(part, "Type a colour such as #d9a066");
        return;
    }
    show(picker, color);
    xgfx_widget_change(widget, 0, change);
}

static void fold(struct picker *picker, bool open)
{
    xgfx_widget_set_value(picker->swatch, open);
    xgfx_widget_set_visible(picker->pads, open);
    xgfx_widget_set_visible(picker->body, open || picker->always_sliders);
}

static bool handle_swatch(xgfx_widget *swatch, const xgfx_event *event)
{
    bool used;
    if (xgfx_is_activation(swatch, event, &used))
        fold(xgfx_widget_parent(swatch)->state, !swatch->value);
    return used;
}

/* ---- Place and drawing ---- */

static void draw_swatch(xgfx_widget *swatch, const xgfx_painter *painter)
{
    const xgfx_theme *theme = xgfx_widget_look(swatch).theme;
    const xgfx_pixel color = pixel_of(xgfx_widget_parent(swatch)->state);
    const int inset = xgfx_widget_pixels(swatch, 3);
    xgfx_rect area = swatch->node.area;
    xgfx_style_field(swatch, painter, area);
    xgfx_style_icon(swatch, painter, xgfx_cut_right(&area, area.height - inset),
                    swatch->value ? XGFX_ICON_UP : XGFX_ICON_DOWN, theme->muted);
    area = xgfx_rect_inset(area, inset, inset);
    xgfx_paint_rect(painter, area, (float)inset, xgfx_node_is_active(&swatch->node) ? color : color & 0x73ffffffU);
    xgfx_paint_outline(painter, area, (float)inset, 1, theme->text & 0x30ffffffU);
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    const struct picker *picker = widget->state;
    xgfx_size size = xgfx_style_measure_row(widget, width);
    if (!picker->body->node.hidden)
        size.height += xgfx_widget_pixels(widget, XGFX_GAP) + xgfx_widget_measure(picker->body, width).height;
    return size;
}

static void arrange(xgfx_widget *widget)
{
    const struct picker *picker = widget->state;
    const int gap = xgfx_widget_pixels(widget, XGFX_GAP);
    const xgfx_rect area = widget->node.area;
    xgfx_rect row = xgfx_widget_field(widget);
    row.height = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
    xgfx_widget_place(picker->hex, xgfx_cut_right(&row, xgfx_widget_pixels(widget, HEX_WIDTH)));
    xgfx_cut_right(&row, gap);
    xgfx_widget_place(picker->swatch, row);
    xgfx_widget_place(picker->body,
                      (xgfx_rect){area.x, area.y + row.height + gap, area.width, area.height - row.height - gap});
}

static const xgfx_widget_kind swatch_kind = {
    .name = "swatch", .focusable = true, .draw = draw_swatch, .input = handle_swatch};
static const xgfx_widget_kind picker_kind = {
    .name = "color picker",
    .state_size = sizeof(struct picker),
    .labelled = true,
    .passive = true,
    .measure = measure,
    .arrange = arrange,
};

static bool create_parts(xgfx_widget *widget)
{
    struct picker *picker = widget->state;
    const xgfx_layout_desc spaced = {.gap = XGFX_GAP};
    picker->swatch = xgfx_widget_create(widget, &swatch_kind, NULL);
    picker->hex = xgfx_text_field_create(widget, NULL, &(xgfx_text_field_desc){.limit = 15});
    picker->body = xgfx_column_create(widget, &spaced);
    picker->pads = xgfx_row_create(picker->body, &spaced);
    picker->square = xgfx_color_pad_create(picker->pads, false);
    picker->strip = xgfx_color_pad_create(picker->pads, true);
    picker->sliders[HUE] = xgfx_slider_create(picker->body, "Hue", &(xgfx_number_desc){.max = 360, .unit = "°"});
    picker->sliders[SATURATION] = xgfx_slider_create(picker->body, "Saturation", &(xgfx_number_desc){.max = 1});
    picker->sliders[VALUE] = xgfx_slider_create(picker->body, "Value", &(xgfx_number_desc){.max = 1});
    xgfx_widget *const parts[REPORTING_PARTS] = {
        picker->hex,           picker->square, picker->strip, picker->sliders[HUE], picker->sliders[SATURATION],
        picker->sliders[VALUE]};
    bool complete = picker->swatch != NULL;
    for (int i = 0; i < REPORTING_PARTS; i++) {
        complete = complete && parts[i];
        xgfx_widget_listen(parts[i], follow_part, widget);
        xgfx_widget_set_origin(parts[i], XGFX_ORIGIN_DEFAULT); /* a reset is for the whole colour */
    }
    xgfx_widget_set_stretch(picker->square, 1);
    xgfx_widget_set_size(picker->strip, STRIP_WIDTH, PAD_HEIGHT);
    xgfx_slider_set_gradient(picker->sliders[HUE], xgfx_hue_stops, XGFX_HUE_STOPS);
    return complete;
}

xgfx_widget *xgfx_color_picker_create(xgfx_widget *parent, const char *label, const xgfx_color_picker_desc *desc)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &picker_kind, label);
    if (!widget || !create_parts(widget))
        return xgfx_widget_finish(widget, false);
    struct picker *picker = widget->state;
    picker->always_sliders = desc && desc->sliders;
    fold(picker, desc && desc->open);
    show(picker, picker->color);
    return widget;
}

xgfx_rgb xgfx_color_picker_get(const xgfx_widget *picker)
{
    const struct picker *state = xgfx_widget_state(picker, &picker_kind);
    return xgfx_rgb_from_pixel(state ? pixel_of(state) : 0);
}

void xgfx_color_picker_set(xgfx_widget *picker, xgfx_rgb color)
{
    struct picker *state = xgfx_widget_state(picker, &picker_kind);
    if (state && xgfx_pixel_from_rgb(color) != pixel_of(state))
        show(state, adopt(state, xgfx_pixel_from_rgb(color)));
}
