/* A dialog is a modal layer with one pane: a title, a scrolling body and a row of buttons. What lies behind it is not
 * dimmed, since that would send the whole window twice. */
#include "widgets/dialog.h"

#include <stdlib.h>

#include "widgets/choices.h"
#include "widgets/input.h"
#include "widgets/layer.h"
#include "widgets/style.h"

enum { DEFAULT_WIDTH = 400, PADDING = 16, SHADOW = 12, GAP = 8 };

struct dialog {
    xgfx_dialog_desc desc; /* its strings are gone */
    bool staying;
    int buttons;
    xgfx_widget *body;
};

/* The pane's area takes in its shadow. */
static xgfx_rect face_of(const xgfx_widget *pane)
{
    return xgfx_rect_inset(pane->node.area, xgfx_widget_pixels(pane, SHADOW), xgfx_widget_pixels(pane, SHADOW));
}

static void draw_pane(xgfx_widget *pane, const xgfx_painter *painter)
{
    const int reach = xgfx_widget_pixels(pane, SHADOW), corner = xgfx_widget_pixels(pane, XGFX_RADIUS + 2);
    for (int i = 1; i <= reach; i++) { /* rings that darken inwards, by the square of the way */
        const xgfx_pixel shade = (xgfx_pixel)(72 * i * i / (reach * reach)) << 24;
        xgfx_paint_outline(painter, xgfx_rect_inset(pane->node.area, i - 1, i - 1), (float)(corner + reach - i + 1), 1,
                           shade);
    }
    xgfx_style_pane(pane, painter, face_of(pane), pane->ui->theme.panel);
}

static void arrange_pane(xgfx_widget *pane)
{
    xgfx_widget_place(xgfx_widget_first(pane), face_of(pane));
}

static void arrange(xgfx_widget *layer)
{
    const struct dialog *dialog = layer->state;
    xgfx_widget *pane = xgfx_widget_first(layer);
    const xgfx_rect window = layer->node.area;
    const int shadows = 2 * xgfx_widget_pixels(layer, SHADOW);
    const int wanted = xgfx_widget_pixels(layer, dialog->desc.width > 0 ? dialog->desc.width : DEFAULT_WIDTH);
    const int width = xgfx_min_int(wanted + shadows, window.width);
    const int height = xgfx_widget_measure(xgfx_widget_first(pane), width - shadows).height + shadows;
    xgfx_widget_place(pane, xgfx_rect_centered(window, width, xgfx_min_int(height, window.height)));
}

static void answer(xgfx_widget *layer, int button)
{
    const struct dialog *dialog = layer->state;
    if (!dialog->staying)
        xgfx_widget_destroy(layer);
    if (dialog->desc.on_close)
        dialog->desc.on_close(button, dialog->desc.user);
}

static void follow_button(xgfx_widget *button, xgfx_change change, void *user)
{
    (void)change;
    answer(user, (int)button->value);
}

static bool handle(xgfx_widget *layer, const xgfx_event *event)
{
    const struct dialog *dialog = layer->state;
    const uint32_t key = event->repeat ? 0 : xgfx_plain_key(event);
    if (key != XGFX_KEY_ESCAPE && key != XGFX_KEY_ENTER)
        return event->type == XGFX_EVENT_KEY_DOWN && dialog->body->kind->input(dialog->body, event); /* to scroll */
    answer(layer, key == XGFX_KEY_ENTER ? dialog->buttons - 1 : -1);
    return true;
}

static const xgfx_widget_kind pane_kind = {
    .name = "dialog pane", .passive = true, .arrange = arrange_pane, .draw = draw_pane};
static const xgfx_widget_kind dialog_kind = {
    .name = "dialog", .state_size = sizeof(struct dialog), .passive = true, .arrange = arrange, .input = handle};

/* Returns the last one. */
static xgfx_widget *create_buttons(xgfx_widget *layer, xgfx_widget *column, const char *labels)
{
    xgfx_choices choices;
    if (!xgfx_choices_split(&choices, labels && *labels ? labels : "OK"))
        return NULL;
    xgfx_widget *row = xgfx_row_create(column, &(xgfx_layout_desc){.gap = GAP}), *button = NULL;
    xgfx_widget_set_stretch(xgfx_label_create(row, NULL, NULL), 1);
    for (int i = 0; i < choices.count; i++) {
        button = xgfx_button_create(row, choices.items[i], i == choices.count - 1);
        xgfx_widget_set_value(button, i);
        xgfx_widget_listen(button, follow_button, layer);
    }
    ((struct dialog *)layer->state)->buttons = choices.count;
    free(choices.items);
    return button;
}

static xgfx_widget *create_dialog(xgfx_ui *ui, const xgfx_dialog_desc *desc)
{
    xgfx_layers_dismiss(ui);
    xgfx_widget *layer = xgfx_layer_create(ui, &dialog_kind, NULL);
    xgfx_widget *column = xgfx_column_create(xgfx_widget_create(layer, &pane_kind, NULL),
                                             &(xgfx_layout_desc){.padding = PADDING, .gap = GAP});
    if (desc->title)
        xgfx_label_create(column, desc->title, &(xgfx_label_desc){.bold = true});
    xgfx_widget *body = xgfx_scroll_create(column, &(xgfx_layout_desc){.gap = GAP});
    if (desc->text)
        xgfx_label_create(body, desc->text, &(xgfx_label_desc){.wrap = true});
    xgfx_widget *last = body ? create_buttons(layer, column, desc->buttons) : NULL;
    if (!last)
        return xgfx_widget_finish(layer, false);
    struct dialog *dialog = layer->state;
    dialog->desc = *desc;
    dialog->body = body;
    layer->inner = body->inner;
    layer->node.modal = true;
    layer->return_focus = xgfx_widget_of(ui->dispatcher.focus);
    xgfx_dispatcher_cancel(&ui->dispatcher);
    xgfx_widget_focus(last);
    return layer->destroyed ? NULL : layer;
}

xgfx_widget *xgfx_dialog_open(xgfx_ui *ui, const xgfx_dialog_desc *desc)
{
    if (!ui)
        return NULL;
    xgfx_ui_enter(ui);
    xgfx_widget *dialog = create_dialog(ui, desc ? desc : &(xgfx_dialog_desc){0});
    return xgfx_ui_leave(ui) ? dialog : NULL;
}

void xgfx_dialog_take_over(xgfx_widget *dialog, void on_answer(int button, void *user), void *user)
{
    struct dialog *state = dialog->state;
    state->staying = true;
    state->desc.on_close = on_answer;
    state->desc.user = user;
}

bool xgfx_is_in_dialog(const xgfx_widget *widget)
{
    while (widget && widget->kind != &dialog_kind)
        widget = xgfx_widget_parent(widget);
    return widget != NULL;
}
