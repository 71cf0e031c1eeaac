#include "widgets/choices.h"
#include "widgets/style.h"

static xgfx_rect choice_area(const xgfx_widget *widget, int position)
{
    const xgfx_rect field = xgfx_widget_field(widget);
    const int row = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
    return (xgfx_rect){field.x, field.y + position * row, field.width, row};
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    const xgfx_choices *choices = widget->state;
    const xgfx_size row = xgfx_style_measure_row(widget, width);
    return (xgfx_size){row.width, row.height * xgfx_max_int(choices->count, 1)};
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_choices *choices = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    for (int i = 0; i < choices->count; i++) {
        xgfx_rect text = choice_area(widget, i);
        const bool chosen = i == widget->value;
        if (chosen)
            xgfx_style_ring(widget, painter, text);
        const xgfx_vec2 center = xgfx_rect_center(xgfx_cut_left(&text, text.height));
        const xgfx_pixel color = chosen ? look.theme->accent : look.theme->track;
        xgfx_paint_ring(painter, center, 8 * look.scale, (chosen ? 5 : 1.5F) * look.scale,
                        xgfx_pixel_mix(color, look.theme->text, i == widget->hot ? 48 : 0));
        xgfx_cut_left(&text, xgfx_widget_pixels(widget, XGFX_GAP));
        xgfx_style_text(widget, painter, text, choices->items[i], look.theme->text);
    }
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    return xgfx_choices_handle(widget, event, choice_area);
}

static const xgfx_widget_kind radio_kind = {
    .name = "radio",
    .state_size = sizeof(xgfx_choices),
    .focusable = true,
    .labelled = true,
    .measure = measure,
    .draw = draw,
    .input = handle,
    .accept = xgfx_choices_accept,
    .release = xgfx_choices_release,
};

xgfx_widget *xgfx_radio_create(xgfx_widget *parent, const char *label, const char *choices)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &radio_kind, label);
    return xgfx_widget_finish(widget, widget && xgfx_choices_split(widget->state, choices));
}
