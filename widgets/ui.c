/* The life of an interface, and its ties to the loop and the window. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/input.h"
#include "widgets/layer.h"
#include "widgets/popup.h"
#include "widgets/style.h"
#include "widgets/tooltip.h"
#include "xgfx/base/memory.h"

/* ---- The widget above all others ---- */

static void arrange_top(xgfx_widget *top)
{
    for (xgfx_widget *child = xgfx_widget_first(top); child; child = xgfx_widget_next(child))
        xgfx_widget_place(child, top->node.area);
}

static bool handle_top(xgfx_widget *top, const xgfx_event *event)
{
    xgfx_ui *ui = top->ui;
    const xgfx_event_mask keys = XGFX_EVENT_KEY_DOWN | XGFX_EVENT_KEY_UP;
    if (event->type == XGFX_EVENT_RESIZE) {
        ui->layout_due = true;
        ui->damage = (xgfx_region){1, {xgfx_image_bounds(xgfx_ui_image(ui))}};
    }
    if (event->type & (XGFX_EVENT_BLUR | XGFX_EVENT_RESIZE))
        xgfx_layers_dismiss(ui);
    if (xgfx_plain_key(event) == XGFX_KEY_TAB)
        return false;
    if (event->type == XGFX_EVENT_KEY_DOWN && ui->menu_bar && xgfx_menu_bar_key(ui->menu_bar, event))
        return true;
    if (ui->on_event && (event->type & (keys | XGFX_EVENT_CLOSE | XGFX_EVENT_DROP | XGFX_EVENT_READY)))
        ui->on_event(event, ui->user);
    else if (event->type == XGFX_EVENT_CLOSE)
        xgfx_loop_quit(ui->loop, NULL);
    return false;
}

static const xgfx_widget_kind top_kind = {
    .name = "window", .passive = true, .arrange = arrange_top, .input = handle_top};

/* ---- Life ---- */

static void free_destroyed_widgets(xgfx_ui *ui)
{
    while (ui->destroyed_widgets) {
        xgfx_widget *widget = ui->destroyed_widgets;
        ui->destroyed_widgets = widget->next_destroyed;
        if (widget->kind->release)
            widget->kind->release(widget);
        free(widget->label);
        free(widget->help);
        free(widget);
    }
}

void xgfx_ui_enter(xgfx_ui *ui)
{
    ui->depth++;
}

bool xgfx_ui_leave(xgfx_ui *ui)
{
    if (ui->depth > 1 || !ui->destroyed) {
        ui->depth--;
        return true;
    }
    free_destroyed_widgets(ui);
    xgfx_loop_remove(ui->loop, ui->before_sleep);
    xgfx_loop_remove(ui->loop, ui->tooltip_timer);
    xgfx_loop_forget(ui->loop, ui);
    xgfx_window_destroy(ui->window);
    xgfx_image_release(&ui->bare);
    xgfx_font_destroy(ui->font);
    free(ui->selections[XGFX_SELECTION_CLIPBOARD]);
    free(ui->selections[XGFX_SELECTION_PRIMARY]);
    free(ui);
    return false;
}

static void receive(const xgfx_event *event, void *user)
{
    xgfx_ui_send(user, event);
}

static void before_sleep(void *user)
{
    xgfx_ui_update(user);
}

static float scale_for(const xgfx_ui_desc *desc)
{
    if (desc->scale > 0)
        return xgfx_clamp(desc->scale, 0.25F, 16);
    return desc->display ? xgfx_display_scale(desc->display) : 1;
}

static bool open_picture(xgfx_ui *ui, const xgfx_ui_desc *desc, xgfx_error *error)
{
    const int width = desc->width ? desc->width : (int)lroundf(640 * ui->scale);
    const int height = desc->height ? desc->height : (int)lroundf(480 * ui->scale);
    if (!desc->display)
        return xgfx_image_allocate(&ui->bare, width, height, error);
    const xgfx_window_desc window = {
        .title = desc->title,
        .width = width,
        .height = height,
        .min_width = desc->min_width,
        .min_height = desc->min_height,
        .background = ui->theme.window,
        .on_event = receive,
        .user = ui,
    };
    ui->window = xgfx_window_create(desc->display, &window, error);
    return ui->window != NULL;
}

static bool plant_tree(xgfx_ui *ui, xgfx_error *error)
{
    ui->top = xgfx_widget_allocate(ui, &top_kind);
    if (!ui->top)
        return XGFX_FAIL_MEMORY(error);
    ui->dispatcher.root = &ui->top->node;
    ui->root = xgfx_column_create(ui->top, NULL);
    ui->font = xgfx_font_create(ui->scale, NULL);
    ui->before_sleep = xgfx_loop_before_sleep(ui->loop, before_sleep, ui);
    return (ui->root && ui->font && ui->before_sleep) || XGFX_FAIL_MEMORY(error);
}

xgfx_ui *xgfx_ui_create(xgfx_loop *loop, const xgfx_ui_desc *desc, xgfx_error *error)
{
    static const xgfx_ui_desc defaults;
    desc = desc ? desc : &defaults;
    xgfx_ui *ui = xgfx_allocate(1, sizeof *ui, error);
    if (!ui)
        return NULL;
    *ui = (xgfx_ui){.loop = loop, .on_event = desc->on_event, .user = desc->user, .scroll_time = -INFINITY};
    ui->scale = scale_for(desc);
    xgfx_ui_set_theme(ui, desc->theme);
    if (open_picture(ui, desc, error) && plant_tree(ui, error)) {
        xgfx_region_add(&ui->damage, xgfx_image_bounds(xgfx_ui_image(ui)));
        return ui;
    }
    xgfx_ui_destroy(ui);
    return NULL;
}

void xgfx_ui_destroy(xgfx_ui *ui)
{
    if (!ui || ui->destroyed)
        return;
    xgfx_ui_enter(ui);
    ui->destroyed = true;
    xgfx_widget_destroy(ui->top);
    xgfx_ui_leave(ui);
}

/* ---- Events and painting ---- */

static void resize_bare_image(xgfx_ui *ui, xgfx_rect size)
{
    xgfx_image image;
    if (!xgfx_image_allocate(&image, size.width, size.height, NULL))
        return;
    xgfx_image_release(&ui->bare);
    ui->bare = image;
}

void xgfx_ui_send(xgfx_ui *ui, const xgfx_event *event)
{
    xgfx_ui_enter(ui);
    if (event->type == XGFX_EVENT_RESIZE && !ui->window)
        resize_bare_image(ui, event->area);
    else if (event->type != XGFX_EVENT_RESIZE)
        xgfx_ui_lay_out(ui); /* the event before may have opened a menu or folded a group */
    if (!ui->destroyed) {
        const bool tabbed = ui->dispatcher.tabbed;
        xgfx_tooltip_dismiss(ui, event);
        xgfx_dispatch(&ui->dispatcher, event);
        if (tabbed != ui->dispatcher.tabbed && ui->dispatcher.focus)
            xgfx_widget_repaint(xgfx_widget_of(ui->dispatcher.focus));
    }
    if (!ui->destroyed && event->type == XGFX_EVENT_MOTION)
        xgfx_tooltip_follow(ui);
    xgfx_ui_leave(ui);
}

const xgfx_image *xgfx_ui_update(xgfx_ui *ui)
{
    xgfx_ui_enter(ui);
    xgfx_ui_lay_out(ui);
    if (!ui->destroyed)
        xgfx_ui_repaint(ui);
    if (ui->depth == 1)
        free_destroyed_widgets(ui);
    return xgfx_ui_leave(ui) ? xgfx_ui_image(ui) : NULL;
}

/* ---- Properties ---- */

xgfx_widget *xgfx_ui_root(xgfx_ui *ui)
{
    return ui ? ui->root : NULL;
}

xgfx_window *xgfx_ui_window(const xgfx_ui *ui)
{
    return ui->window;
}

const xgfx_image *xgfx_ui_image(const xgfx_ui *ui)
{
    return ui->window ? xgfx_window_image(ui->window) : &ui->bare;
}

static xgfx_widget *find_below(const xgfx_widget *parent, const char *label)
{
    xgfx_widget *found = NULL;
    for (xgfx_widget *child = xgfx_widget_first(parent); child && !found; child = xgfx_widget_next(child))
        found = child->label && strcmp(child->label, label) == 0 ? child : find_below(child, label);
    return found;
}

xgfx_widget *xgfx_ui_find(xgfx_ui *ui, const char *label)
{
    return find_below(ui->top, label);
}

void xgfx_ui_set_title(xgfx_ui *ui, const char *title)
{
    if (ui->window)
        xgfx_window_set_title(ui->window, title);
}

void xgfx_ui_set_theme(xgfx_ui *ui, const xgfx_theme *theme)
{
    theme = theme ? theme : xgfx_theme_dark();
    if (memcmp(theme, &ui->theme, sizeof *theme) == 0)
        return;
    ui->theme = *theme;
    ui->faded = xgfx_theme_fade(theme);
    xgfx_widget_repaint(ui->top);
}

/* ---- Selections ---- */

void xgfx_ui_offer(xgfx_ui *ui, xgfx_selection selection, const char *text)
{
    if (ui->window)
        xgfx_window_copy(ui->window, selection, text);
    else
        xgfx_replace_text(&ui->selections[selection], text);
}

void xgfx_ui_copy(xgfx_ui *ui, const char *text)
{
    xgfx_ui_offer(ui, XGFX_SELECTION_CLIPBOARD, text ? text : "");
}

void xgfx_ui_paste(xgfx_ui *ui, xgfx_selection selection)
{
    if (ui->window)
        xgfx_window_paste(ui->window, selection);
    else if (ui->selections[selection])
        xgfx_loop_post(ui->loop, &(xgfx_event){.type = XGFX_EVENT_PASTE, .text = ui->selections[selection]}, receive,
                       ui);
}
