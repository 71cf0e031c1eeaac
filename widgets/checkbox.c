/* The checkbox and the toggle: one model with two faces. */
#include <math.h>

#include "widgets/input.h"
#include "widgets/style.h"

enum { BOX_SIDE = 16, TEXT_START = 28, SWITCH_WIDTH = 30, SWITCH_HEIGHT = 16 };

static double accept(xgfx_widget *widget, double value)
{
    (void)widget;
    return value != 0;
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    bool used;
    if (xgfx_is_activation(widget, event, &used))
        xgfx_widget_change(widget, !widget->value, XGFX_CHANGE_DONE);
    return used;
}

static xgfx_pixel face_color(const xgfx_widget *widget)
{
    const xgfx_look look = xgfx_widget_look(widget);
    return xgfx_pixel_mix(widget->value ? look.theme->accent : look.theme->track, look.theme->text,
                          look.hovered ? 48 : 0);
}

static xgfx_size measure_checkbox(xgfx_widget *widget, int width)
{
    (void)width;
    return (xgfx_size){xgfx_widget_pixels(widget, TEXT_START) + xgfx_style_width(widget, widget->label),
                       xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT)};
}

static void draw_checkbox(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const int side = xgfx_widget_pixels(widget, BOX_SIDE), row = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
    xgfx_rect text = widget->node.area;
    const xgfx_rect slot = xgfx_rect_centered(xgfx_cut_left(&text, row), row, row);
    const xgfx_rect box = xgfx_rect_centered(slot, side, side);
    if (widget->value) {
        xgfx_paint_rect(painter, box, 4 * look.scale, face_color(widget));
        xgfx_style_icon(widget, painter, box, XGFX_ICON_CHECK, look.theme->on_accent);
    } else {
        xgfx_paint_outline(painter, box, 4 * look.scale, 1.5F * look.scale, face_color(widget));
    }
    xgfx_style_ring(widget, painter, slot);
    xgfx_cut_left(&text, xgfx_widget_pixels(widget, TEXT_START) - row);
    xgfx_style_text(widget, painter, text, widget->label, look.theme->text);
}

static void draw_toggle(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const int width = xgfx_widget_pixels(widget, SWITCH_WIDTH), height = xgfx_widget_pixels(widget, SWITCH_HEIGHT);
    const int gap = xgfx_widget_pixels(widget, XGFX_GAP);
    xgfx_rect field = xgfx_widget_field(widget);
    const xgfx_rect track = xgfx_rect_centered(xgfx_cut_left(&field, width + 2 * gap), width, height);
    const xgfx_rect knob = {widget->value ? track.x + width - height : track.x, track.y, height, height};
    xgfx_paint_rect(painter, track, INFINITY, face_color(widget));
    xgfx_paint_disc(painter, xgfx_rect_center(knob), (float)height / 2 - 2 * look.scale, look.theme->knob);
    if (look.ringed)
        xgfx_paint_outline(painter, xgfx_rect_inset(track, -gap, -gap), INFINITY, 2 * look.scale, look.theme->accent);
}

static const xgfx_widget_kind checkbox_kind = {.name = "checkbox",
                                               .focusable = true,
                                               .measure = measure_checkbox,
                                               .draw = draw_checkbox,
                                               .input = handle,
                                               .accept = accept};
static const xgfx_widget_kind toggle_kind = {
    .name = "toggle", .focusable = true, .labelled = true, .draw = draw_toggle, .input = handle, .accept = accept};

xgfx_widget *xgfx_checkbox_create(xgfx_widget *parent, const char *label)
{
    return xgfx_widget_create(parent, &checkbox_kind, label);
}

xgfx_widget *xgfx_toggle_create(xgfx_widget *parent, const char *label)
{
    return xgfx_widget_create(parent, &toggle_kind, label);
}
