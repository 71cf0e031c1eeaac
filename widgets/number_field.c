/* The box of a slider, without the track. */
#include "widgets/numeric.h"

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    xgfx_numeric_draw(widget, painter, look.hovered || look.pressed);
    xgfx_style_ring(widget, painter, xgfx_widget_field(widget));
}

static const xgfx_widget_kind number_field_kind = {
    .name = "number field",
    .state_size = sizeof(struct numeric),
    .focusable = true,
    .labelled = true,
    .arrange = xgfx_numeric_arrange,
    .draw = draw,
    .input = xgfx_numeric_handle,
    .accept = xgfx_numeric_accept,
    .release = xgfx_numeric_release,
};

xgfx_widget *xgfx_number_field_create(xgfx_widget *parent, const char *label, const xgfx_number_desc *desc)
{
    xgfx_widget *widget = xgfx_numeric_create(parent, &number_field_kind, label, desc, xgfx_widget_field, NULL);
    if (widget)
        widget->cursor = XGFX_CURSOR_RESIZE_X;
    return widget;
}
