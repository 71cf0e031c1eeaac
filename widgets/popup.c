/* An open menu is a modal layer with a pane for each level. The layer does all their input. */
#include "widgets/popup.h"

#include <stdlib.h>

#include "widgets/input.h"
#include "widgets/layer.h"
#include "widgets/scroll.h"

/* A release chooses only once the pointer has come this far, or pressed again: the click that opens a menu must not
 * choose whatever appears under it. */
enum { ARMING_DISTANCE = 6 };
enum { LEAST_WIDTH = 144 };

struct popup {
    xgfx_popup_desc desc;
    int opened_x, opened_y;
    int last_x, last_y;
    bool armed;
};

static void arrange(xgfx_widget *layer)
{
    const struct popup *popup = layer->state;
    xgfx_rect anchor = popup->desc.anchor;
    for (xgfx_widget *pane = xgfx_widget_first(layer); pane; pane = xgfx_widget_next(pane)) {
        const bool beside = pane->node.previous != NULL;
        xgfx_size size = xgfx_widget_measure(pane, 0);
        size.width =
            xgfx_max_int(size.width, xgfx_max_int(beside ? 0 : anchor.width, xgfx_widget_pixels(layer, LEAST_WIDTH)));
        xgfx_widget_place(pane, xgfx_layer_fit(layer, size, anchor, beside));
        anchor = xgfx_menu_pane_row(pane, xgfx_max_int((int)pane->value, 0));
        anchor.y -= anchor.x - pane->node.area.x; /* by the padding, which levels the rows */
    }
}

/* ---- Moving about ---- */

static void close_submenus(xgfx_widget *pane)
{
    while (pane->node.next)
        xgfx_widget_destroy(xgfx_widget_next(pane));
}

static void light(xgfx_widget *pane, int row)
{
    if (row != pane->value)
        close_submenus(pane);
    xgfx_widget_set_value(pane, row);
}

/* Lights the next row in that direction that can be chosen and, if `initial` is not 0, begins with it. */
static void step(xgfx_widget *pane, int from, int direction, uint32_t initial)
{
    const int count = xgfx_menu_pane_count(pane);
    from = from < 0 && direction < 0 ? 0 : from;
    for (int i = 1; i <= count; i++) {
        const int row = (from + direction * i + count) % count;
        const xgfx_menu_item *item = xgfx_menu_pane_item(pane, row);
        if (item && (!initial || xgfx_is_initial(item->label, initial))) {
            light(pane, row);
            return;
        }
    }
}

/* The pane of the lit row's submenu, opened if need be; NULL if it has none. */
static xgfx_widget *descend(xgfx_widget *pane)
{
    const xgfx_menu_item *item = xgfx_menu_pane_item(pane, (int)pane->value);
    if (pane->node.next || !item)
        return xgfx_widget_next(pane);
    return xgfx_menu_pane_create(xgfx_widget_parent(pane), item->submenu);
}

static void choose(xgfx_widget *layer, const xgfx_widget *pane)
{
    const xgfx_menu_desc *menu = &((struct popup *)layer->state)->desc.menu;
    const xgfx_menu_item *item = xgfx_menu_pane_item(pane, (int)pane->value);
    if (!item || item->submenu)
        return;
    xgfx_widget_destroy(layer);
    if (menu->on_choose)
        menu->on_choose(item, menu->user);
}

static bool stray(xgfx_widget *layer, const xgfx_event *event)
{
    const struct popup *popup = layer->state;
    return popup->desc.on_stray && popup->desc.on_stray(layer->owner, event);
}

/* ---- Input ---- */

static void handle_key(xgfx_widget *layer, const xgfx_event *event)
{
    xgfx_widget *pane = xgfx_widget_of(layer->node.last), *deeper;
    if (pane->value < 0 && pane->node.previous) /* a submenu that the pointer opened, but has not entered */
        pane = xgfx_widget_of(pane->node.previous);
    const uint32_t key = xgfx_plain_key(event);
    const bool choosing = (key == XGFX_KEY_ENTER || key == ' ') && !event->repeat;
    if (key == XGFX_KEY_UP || key == XGFX_KEY_DOWN)
        step(pane, (int)pane->value, key == XGFX_KEY_UP ? -1 : 1, 0);
    else if (key == XGFX_KEY_HOME || key == XGFX_KEY_END)
        step(pane, -1, key == XGFX_KEY_END ? -1 : 1, 0);
    else if ((key == XGFX_KEY_RIGHT || choosing) && (deeper = descend(pane)))
        step(deeper, -1, 1, 0);
    else if (choosing)
        choose(layer, pane);
    else if ((key == XGFX_KEY_LEFT || key == XGFX_KEY_ESCAPE) && pane->node.previous)
        close_submenus(xgfx_widget_of(pane->node.previous));
    else if (key == XGFX_KEY_ESCAPE || key == XGFX_KEY_TAB || key == XGFX_KEY_F(10))
        xgfx_widget_destroy(layer);
    else if (key && key < XGFX_KEY_ESCAPE)
        step(pane, (int)pane->value, 1, key);
    else
        stray(layer, event);
}

/* On its way to an open submenu the pointer cuts across other rows, which must not close it. */
static bool is_heading_for_submenu(const struct popup *popup, const xgfx_widget *pane, const xgfx_event *event)
{
    if (!pane->node.next || event->type != XGFX_EVENT_MOTION)
        return false;
    const int closer = (event->x - popup->last_x) * (pane->node.next->area.x > pane->node.area.x ? 1 : -1);
    return closer > 0 && closer >= abs(event->y - popup->last_y) && closer < pane->node.area.width / 4;
}

static void point_at(const struct popup *popup, xgfx_widget *pane, const xgfx_event *event)
{
    int row = xgfx_menu_pane_count(pane) - 1;
    while (row >= 0 && !xgfx_rect_contains(xgfx_menu_pane_row(pane, row), event->x, event->y))
        row--;
    if (is_heading_for_submenu(popup, pane, event))
        return;
    light(pane, row);
    descend(pane);
}

static void handle_pointer(xgfx_widget *layer, const xgfx_event *event)
{
    struct popup *popup = layer->state;
    xgfx_widget *pane = xgfx_widget_of(xgfx_node_at(&layer->node, event->x, event->y));
    const int distance = abs(event->x - popup->opened_x) + abs(event->y - popup->opened_y);
    popup->armed |= event->type == XGFX_EVENT_PRESS || distance > xgfx_widget_pixels(layer, ARMING_DISTANCE);
    if (!pane || pane == layer) {
        if (!stray(layer, event) && event->type == XGFX_EVENT_PRESS)
            xgfx_widget_destroy(layer);
    } else if (event->type == XGFX_EVENT_WHEEL) {
        light(pane, -1);
        xgfx_menu_pane_scroll(pane, xgfx_scroll_distance(pane, event, 0, 0));
    } else if (popup->armed) {
        point_at(popup, pane, event);
        if (event->type == XGFX_EVENT_RELEASE)
            choose(layer, pane);
    }
    popup->last_x = event->x;
    popup->last_y = event->y;
}

static bool handle(xgfx_widget *layer, const xgfx_event *event)
{
    if (event->type == XGFX_EVENT_KEY_DOWN)
        handle_key(layer, event);
    else if (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE | XGFX_EVENT_WHEEL))
        handle_pointer(layer, event);
    return true;
}

static const xgfx_widget_kind popup_kind = {
    .name = "popup", .state_size = sizeof(struct popup), .passive = true, .arrange = arrange, .input = handle};

/* ---- Opening ---- */

void xgfx_popup_open(xgfx_widget *owner, const xgfx_popup_desc *desc)
{
    xgfx_ui *ui = owner->ui;
    xgfx_layers_dismiss(ui);
    xgfx_dispatcher_cancel(&ui->dispatcher);
    xgfx_widget *layer = xgfx_layer_create(ui, &popup_kind, owner);
    xgfx_widget *pane = xgfx_menu_pane_create(layer, desc->menu.items);
    if (!xgfx_widget_finish(layer, pane))
        return;
    const xgfx_event *pointer = &ui->dispatcher.pointer;
    *(struct popup *)layer->state = (struct popup){
        .desc = *desc, .opened_x = pointer->x, .opened_y = pointer->y, .last_x = pointer->x, .last_y = pointer->y};
    layer->node.modal = true;
    if (desc->current >= 0)
        step(pane, desc->current - 1, 1, 0);
    if (!owner->kind->passive)
        xgfx_widget_repaint(owner);
}

xgfx_widget *xgfx_popup_of(const xgfx_widget *owner)
{
    xgfx_widget *layer = xgfx_widget_first(owner->ui->top);
    while (layer && (layer->kind != &popup_kind || layer->owner != owner))
        layer = xgfx_widget_next(layer);
    return layer;
}

void xgfx_menu_open(xgfx_widget *owner, int x, int y, const xgfx_menu_desc *desc)
{
    if (!owner || !desc)
        return;
    xgfx_ui *ui = owner->ui;
    xgfx_ui_enter(ui);
    if (desc->on_open)
        desc->on_open(desc->user);
    xgfx_popup_open(owner, &(xgfx_popup_desc){.menu = *desc, .anchor = {x, y, 0, 0}, .current = -1});
    xgfx_ui_leave(ui);
}
