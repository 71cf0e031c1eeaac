/* The life of a widget, its properties and its place. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/input.h"
#include "widgets/layer.h"
#include "widgets/style.h"

xgfx_widget *xgfx_widget_allocate(xgfx_ui *ui, const xgfx_widget_kind *kind)
{
    xgfx_widget *widget = calloc(1, sizeof *widget + kind->state_size);
    if (!widget)
        return NULL;
    widget->node = (xgfx_node){.mask = UINT32_MAX, .callback = xgfx_widget_handle, .focusable = kind->focusable};
    widget->kind = kind;
    widget->state = widget->storage;
    widget->ui = ui;
    widget->initial = NAN;
    widget->hot = XGFX_PART_NONE;
    ui->layout_due = true;
    return widget;
}

xgfx_widget *xgfx_widget_create(xgfx_widget *parent, const xgfx_widget_kind *kind, const char *label)
{
    xgfx_widget *widget = parent && !parent->destroyed ? xgfx_widget_allocate(parent->ui, kind) : NULL;
    if (!widget)
        return NULL;
    xgfx_node_append(parent->inner ? &parent->inner->node : &parent->node, &widget->node);
    return xgfx_widget_finish(widget, !label || xgfx_replace_text(&widget->label, label));
}

xgfx_widget *xgfx_widget_finish(xgfx_widget *widget, bool complete)
{
    if (complete)
        return widget;
    xgfx_widget_destroy(widget);
    return NULL;
}

/* Repaints the place of a widget that stops showing. */
static void vanish(xgfx_widget *widget)
{
    widget->ui->layout_due = true;
    for (xgfx_node *node = &widget->node; node; node = xgfx_node_after(node, &widget->node)) {
        xgfx_widget *part = xgfx_widget_of(node);
        if (part->kind->draw || part->kind->labelled)
            xgfx_widget_repaint(part);
        part->shown = (xgfx_rect){0};
    }
}

static void forget(xgfx_widget **reference)
{
    if (*reference && (*reference)->destroyed)
        *reference = NULL;
}

static void forget_destroyed(xgfx_ui *ui)
{
    forget(&ui->root);
    forget(&ui->menu_bar);
    forget(&ui->canvas);
    forget(&ui->tooltip);
    forget(&ui->explained);
    for (xgfx_node *layer = ui->top->node.first; layer; layer = layer->next)
        forget(&xgfx_widget_of(layer)->return_focus);
}

void xgfx_widget_destroy(xgfx_widget *widget)
{
    if (!widget || widget->destroyed)
        return;
    xgfx_ui *ui = widget->ui;
    xgfx_ui_enter(ui);
    vanish(widget);
    xgfx_dispatcher_remove(&ui->dispatcher, &widget->node);
    for (xgfx_node *node = &widget->node; node; node = xgfx_node_after(node, &widget->node)) {
        xgfx_widget *part = xgfx_widget_of(node);
        part->destroyed = true;
        part->next_destroyed = ui->destroyed_widgets;
        ui->destroyed_widgets = part;
    }
    forget_destroyed(ui);
    xgfx_layers_close_orphans(ui);
    if (widget->owner && !widget->owner->kind->passive)
        xgfx_widget_repaint(widget->owner);
    if (!ui->dispatcher.focus)
        xgfx_widget_focus(widget->return_focus);
    xgfx_ui_leave(ui);
}

/* ---- Properties ---- */

bool xgfx_replace_text(char **owned, const char *text)
{
    if (*owned && text ? strcmp(*owned, text) == 0 : *owned == text)
        return false;
    char *copy = text ? strdup(text) : NULL;
    if (text && !copy)
        return false;
    free(*owned);
    *owned = copy;
    return true;
}

void xgfx_widget_listen(xgfx_widget *widget, xgfx_listener *listener, void *user)
{
    if (!widget)
        return;
    widget->listener = listener;
    widget->user = user;
}

double xgfx_widget_value(const xgfx_widget *widget)
{
    return widget ? widget->value : 0;
}

void xgfx_widget_set_value(xgfx_widget *widget, double value)
{
    if (!widget || widget->destroyed || !isfinite(value) || value == widget->value)
        return;
    if (widget->kind->accept)
        value = widget->kind->accept(widget, value);
    if (value != widget->value && !widget->kind->passive)
        xgfx_widget_repaint(widget);
    widget->value = value;
}

void xgfx_widget_change(xgfx_widget *widget, double value, xgfx_change change)
{
    if (!widget || widget->destroyed)
        return;
    xgfx_widget_set_value(widget, value);
    widget->changing = change == XGFX_CHANGE_LIVE;
    if (widget->listener && !widget->destroyed)
        widget->listener(widget, change, widget->user);
}

const char *xgfx_widget_label(const xgfx_widget *widget)
{
    return widget && widget->label ? widget->label : "";
}

void xgfx_widget_set_label(xgfx_widget *widget, const char *label)
{
    if (widget && xgfx_replace_text(&widget->label, label)) {
        xgfx_widget_repaint(widget);
        widget->ui->layout_due = true;
    }
}

void xgfx_widget_set_help(xgfx_widget *widget, const char *help)
{
    if (widget)
        xgfx_replace_text(&widget->help, help);
}

xgfx_origin xgfx_widget_origin(const xgfx_widget *widget)
{
    if (widget->origin != XGFX_ORIGIN_UNKNOWN || isnan(widget->initial))
        return widget->origin;
    return widget->value == widget->initial ? XGFX_ORIGIN_DEFAULT : XGFX_ORIGIN_USER;
}

void xgfx_widget_set_origin(xgfx_widget *widget, xgfx_origin origin)
{
    if (!widget || widget->origin == origin)
        return;
    widget->origin = origin;
    xgfx_widget_repaint(widget);
}

void xgfx_widget_set_visible(xgfx_widget *widget, bool visible)
{
    if (!widget || widget->node.hidden != visible)
        return;
    widget->node.hidden = !visible;
    vanish(widget);
}

void xgfx_widget_set_enabled(xgfx_widget *widget, bool enabled)
{
    if (!widget || widget->node.disabled != enabled)
        return;
    widget->node.disabled = !enabled;
    xgfx_widget_repaint(widget);
}

void xgfx_widget_focus(xgfx_widget *widget)
{
    if (!widget || widget->destroyed)
        return;
    xgfx_ui *ui = widget->ui;
    xgfx_ui_enter(ui);
    xgfx_dispatcher_focus(&ui->dispatcher, &widget->node);
    xgfx_ui_leave(ui);
}

void xgfx_widget_set_size(xgfx_widget *widget, float width, float height)
{
    if (!widget || (widget->width == width && widget->height == height))
        return;
    widget->width = width;
    widget->height = height;
    widget->ui->layout_due = true;
}

void xgfx_widget_set_stretch(xgfx_widget *widget, int shares)
{
    shares = xgfx_max_int(shares, 0);
    if (!widget || widget->stretch == shares)
        return;
    widget->stretch = shares;
    widget->ui->layout_due = true;
}

xgfx_ui *xgfx_widget_ui(const xgfx_widget *widget)
{
    return widget ? widget->ui : NULL;
}

void *xgfx_widget_state(const xgfx_widget *widget, const xgfx_widget_kind *kind)
{
    return widget && widget->kind == kind ? widget->state : NULL;
}

xgfx_look xgfx_widget_look(const xgfx_widget *widget)
{
    const xgfx_ui *ui = widget->ui;
    const xgfx_node *node = &widget->node;
    const bool active = xgfx_node_is_active(node), focused = ui->dispatcher.focus == node;
    return (xgfx_look){
        .theme = active ? &ui->theme : &ui->faded,
        .font = ui->font,
        .scale = ui->scale,
        .hovered = active && ui->dispatcher.hover == node,
        .pressed = ui->dispatcher.grab == node,
        .focused = focused,
        .ringed = focused && ui->dispatcher.tabbed,
    };
}

/* ---- Place ---- */

int xgfx_widget_pixels(const xgfx_widget *widget, float units)
{
    return units > 0 ? xgfx_max_int((int)lroundf(fminf(units * widget->ui->scale, 1e6F)), 1) : 0;
}

xgfx_rect xgfx_widget_area(const xgfx_widget *widget)
{
    return widget ? widget->node.area : (xgfx_rect){0};
}

xgfx_rect xgfx_widget_field(const xgfx_widget *widget)
{
    xgfx_rect field = xgfx_widget_area(widget);
    if (widget)
        xgfx_cut_left(&field, xgfx_style_label_area(widget).width);
    return field;
}

static xgfx_widget *skip_hidden(xgfx_node *node)
{
    while (node && node->hidden)
        node = node->next;
    return xgfx_widget_of(node);
}

xgfx_widget *xgfx_widget_first(const xgfx_widget *parent)
{
    return skip_hidden(parent->node.first);
}

xgfx_widget *xgfx_widget_next(const xgfx_widget *child)
{
    return skip_hidden(child->node.next);
}

xgfx_size xgfx_widget_measure(xgfx_widget *widget, int width)
{
    const xgfx_size chosen = {xgfx_widget_pixels(widget, widget->width), xgfx_widget_pixels(widget, widget->height)};
    const xgfx_size natural = (widget->kind->measure ? widget->kind->measure : xgfx_style_measure_row)(widget, width);
    return (xgfx_size){chosen.width ? chosen.width : natural.width, chosen.height ? chosen.height : natural.height};
}

void xgfx_widget_place(xgfx_widget *widget, xgfx_rect area)
{
    if (widget->destroyed || widget->node.hidden)
        return;
    area.width = xgfx_max_int(area.width, 0);
    area.height = xgfx_max_int(area.height, 0);
    const xgfx_widget *parent = xgfx_widget_parent(widget);
    const xgfx_rect shown = parent ? xgfx_rect_intersect(area, parent->shown) : area;
    const bool moved = !xgfx_rect_equals(area, widget->node.area) || !xgfx_rect_equals(shown, widget->shown);
    if (moved && (widget->kind->draw || widget->kind->labelled)) {
        xgfx_region_add(&widget->ui->damage, widget->shown);
        xgfx_region_add(&widget->ui->damage, shown);
    }
    widget->node.area = area;
    widget->shown = shown;
    if (widget->kind->arrange)
        widget->kind->arrange(widget);
}

void xgfx_widget_damage(xgfx_widget *widget, xgfx_rect part)
{
    xgfx_region_add(&widget->ui->damage, xgfx_rect_intersect(part, widget->shown));
}

void xgfx_widget_repaint(xgfx_widget *widget)
{
    if (widget)
        xgfx_widget_damage(widget, widget->shown);
}

void xgfx_widget_set_hot(xgfx_widget *widget, int part)
{
    if (widget->hot != part)
        xgfx_widget_repaint(widget);
    widget->hot = part;
}
