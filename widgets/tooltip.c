/* The one timer runs only after the pointer has moved, so that a window at rest never wakes. */
#include "widgets/tooltip.h"

#include "widgets/layer.h"
#include "widgets/style.h"

#define DELAY_SECONDS 0.7
enum { WIDEST = 264, PADDING_Y = 5 };

static void draw_pane(xgfx_widget *pane, const xgfx_painter *painter)
{
    const xgfx_rect text = xgfx_rect_inset(pane->node.area, xgfx_widget_pixels(pane, XGFX_TEXT_INSET),
                                           xgfx_widget_pixels(pane, PADDING_Y));
    xgfx_style_pane(pane, painter, pane->node.area, pane->ui->theme.popup);
    xgfx_paint_paragraph(painter, pane->ui->font, text, pane->label, (xgfx_text_style){.color = pane->ui->theme.text});
}

static void arrange_layer(xgfx_widget *layer)
{
    xgfx_widget *pane = xgfx_widget_first(layer);
    const int inset = xgfx_widget_pixels(layer, XGFX_TEXT_INSET), gap = xgfx_widget_pixels(layer, XGFX_GAP);
    const int room = xgfx_min_int(xgfx_widget_pixels(layer, WIDEST), layer->node.area.width) - 2 * inset;
    const xgfx_rect text =
        xgfx_paint_paragraph(NULL, layer->ui->font, (xgfx_rect){.width = room}, pane->label, (xgfx_text_style){0});
    const xgfx_size size = {text.width + 2 * inset, text.height + 2 * xgfx_widget_pixels(layer, PADDING_Y)};
    const xgfx_rect *anchor = layer->state;
    xgfx_widget_place(pane, xgfx_layer_fit(layer, size, xgfx_rect_inset(*anchor, 0, -gap), false));
}

static const xgfx_widget_kind pane_kind = {.name = "tooltip", .passive = true, .draw = draw_pane};
static const xgfx_widget_kind layer_kind = {
    .name = "tooltip layer", .state_size = sizeof(xgfx_rect), .passive = true, .arrange = arrange_layer};

/* Under a row, so that it hides none of it; under the pointer if the owner is taller. */
void xgfx_tooltip_show(xgfx_widget *owner, const char *text)
{
    xgfx_ui *ui = owner->ui;
    xgfx_widget_destroy(ui->tooltip);
    xgfx_widget *layer = xgfx_layer_create(ui, &layer_kind, owner);
    ui->tooltip = xgfx_widget_finish(layer, xgfx_widget_create(layer, &pane_kind, text));
    if (!ui->tooltip)
        return;
    const int row = xgfx_widget_pixels(owner, XGFX_ROW_HEIGHT);
    const xgfx_rect pointer = {ui->dispatcher.pointer.x, ui->dispatcher.pointer.y, 0, row * 2 / 3};
    *(xgfx_rect *)layer->state = owner->node.area.height <= 2 * row ? owner->node.area : pointer;
    layer->node.transparent = true;
}

static void show_help(void *user)
{
    xgfx_ui *ui = user;
    xgfx_widget *widget = ui->explained;
    if (widget && widget->hot == XGFX_PART_RESET && xgfx_widget_origin(widget) == XGFX_ORIGIN_USER)
        xgfx_tooltip_show(widget, "Reset to default");
    else if (widget && widget->origin == XGFX_ORIGIN_AUTO &&
             xgfx_rect_contains(xgfx_style_reset_area(widget), ui->dispatcher.pointer.x, ui->dispatcher.pointer.y))
        xgfx_tooltip_show(widget, "Automatic, until you set it");
    else if (widget && widget->help && *widget->help)
        xgfx_tooltip_show(widget, widget->help);
}

static void hide(xgfx_ui *ui)
{
    xgfx_loop_remove(ui->loop, ui->tooltip_timer);
    ui->tooltip_timer = 0;
    xgfx_widget_destroy(ui->tooltip);
}

void xgfx_tooltip_dismiss(xgfx_ui *ui, const xgfx_event *event)
{
    if (event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_WHEEL | XGFX_EVENT_KEY_DOWN | XGFX_EVENT_LEAVE | XGFX_EVENT_BLUR))
        hide(ui);
    if (event->type == XGFX_EVENT_LEAVE)
        ui->explained = NULL;
}

void xgfx_tooltip_follow(xgfx_ui *ui)
{
    xgfx_widget *widget = xgfx_widget_of(ui->dispatcher.hover);
    while (widget && !widget->help && xgfx_widget_origin(widget) < XGFX_ORIGIN_AUTO)
        widget = xgfx_widget_parent(widget);
    if (widget == ui->explained)
        return;
    hide(ui);
    ui->explained = widget;
    if (widget && !ui->dispatcher.pointer.buttons)
        ui->tooltip_timer = xgfx_loop_after(ui->loop, DELAY_SECONDS, show_help, ui);
}
