#include "widgets/input.h"
#include "widgets/style.h"

enum { HEIGHT = 28, LEAST_WIDTH = 72, INSET = 16 };

static xgfx_size measure(xgfx_widget *widget, int width)
{
    (void)width;
    const int natural = xgfx_style_width(widget, widget->label) + 2 * xgfx_widget_pixels(widget, INSET);
    return (xgfx_size){xgfx_max_int(natural, xgfx_widget_pixels(widget, LEAST_WIDTH)),
                       xgfx_widget_pixels(widget, HEIGHT)};
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const bool primary = *(bool *)widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_theme *theme = look.theme;
    const xgfx_rect area = widget->node.area;
    const bool held = look.pressed && look.hovered;
    if (primary) {
        const uint32_t glow = look.hovered ? 36 : 0;
        const int inset = look.ringed ? xgfx_widget_pixels(widget, 3) : 0; /* parts the ring from the face */
        xgfx_paint_rect(painter, xgfx_rect_inset(area, inset, inset), XGFX_RADIUS * look.scale - (float)inset,
                        xgfx_pixel_mix(theme->accent, theme->text, held ? 80 : glow));
    } else {
        xgfx_style_box(widget, painter, area, held ? theme->selection : look.hovered ? theme->hover : theme->field);
    }
    xgfx_style_ring(widget, painter, area);
    xgfx_paint_text(painter, look.font, xgfx_rect_inset(area, xgfx_widget_pixels(widget, XGFX_GAP), 0), widget->label,
                    (xgfx_text_style){.color = primary ? theme->on_accent : theme->text, .align = XGFX_ALIGN_CENTER});
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    bool used;
    if (xgfx_is_activation(widget, event, &used))
        xgfx_widget_change(widget, widget->value, XGFX_CHANGE_DONE);
    return used;
}

static const xgfx_widget_kind button_kind = {
    .name = "button", .state_size = sizeof(bool), .focusable = true, .measure = measure, .draw = draw, .input = handle};

xgfx_widget *xgfx_button_create(xgfx_widget *parent, const char *label, bool primary)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &button_kind, label);
    if (widget)
        *(bool *)widget->state = primary;
    return widget;
}
