/* From a changed tree to changed pixels: layout, then painting of the damage alone. */
#include <stdlib.h>

#include "widgets/layer.h"
#include "widgets/scroll.h"
#include "widgets/style.h"

/* Layout calls back, and a callback may change the tree again; one that always does must not hang the program. */
enum { MOST_LAYOUT_PASSES = 8 };

void xgfx_ui_lay_out(xgfx_ui *ui)
{
    for (int pass = 0; pass < MOST_LAYOUT_PASSES && !ui->destroyed; pass++) {
        xgfx_layers_close_orphans(ui);
        if (ui->layout_due) {
            ui->layout_due = false;
            xgfx_widget_place(ui->top, xgfx_image_bounds(xgfx_ui_image(ui)));
        }
        if (ui->reveal_due && ui->dispatcher.focus)
            xgfx_scroll_reveal(xgfx_widget_of(ui->dispatcher.focus));
        ui->reveal_due = false;
        if (!ui->destroyed)
            xgfx_dispatcher_refresh(&ui->dispatcher);
        if (!ui->layout_due)
            return;
    }
}

static void paint_tree(xgfx_widget *widget, const xgfx_painter *outer)
{
    const xgfx_painter painter = xgfx_painter_within(outer, widget->shown);
    if (xgfx_rect_is_empty(painter.clip))
        return;
    const xgfx_painter field = xgfx_painter_within(&painter, xgfx_widget_field(widget));
    if (widget->kind->draw)
        widget->kind->draw(widget, &field);
    if (widget->kind->labelled && widget->label)
        xgfx_style_label(widget, &painter);
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child))
        paint_tree(child, &painter);
}

static void update_cursor(xgfx_ui *ui)
{
    const xgfx_dispatcher *dispatcher = &ui->dispatcher;
    const xgfx_widget *widget = xgfx_widget_of(dispatcher->grab ? dispatcher->grab : dispatcher->hover);
    const bool own = widget && xgfx_node_is_active(&widget->node) &&
                     (dispatcher->grab || dispatcher->pointer.x >= xgfx_widget_field(widget).x);
    const xgfx_cursor cursor = own ? widget->cursor : XGFX_CURSOR_ARROW;
    if (cursor != ui->cursor && ui->window)
        xgfx_window_set_cursor(ui->window, cursor);
    ui->cursor = cursor;
}

static void update_picture(xgfx_ui *ui)
{
    const xgfx_rect picture = ui->canvas ? ui->canvas->shown : (xgfx_rect){0};
    const xgfx_rect covered = ui->canvas ? xgfx_layers_cover(ui->canvas, picture) : picture;
    if (ui->window && !(xgfx_rect_equals(picture, ui->picture) && xgfx_rect_equals(covered, ui->covered)))
        xgfx_window_set_picture(ui->window, picture, covered);
    ui->picture = picture;
    ui->covered = covered;
}

void xgfx_ui_repaint(xgfx_ui *ui)
{
    const xgfx_painter whole = xgfx_painter_of(xgfx_ui_image(ui));
    const xgfx_region damage = ui->damage;
    ui->damage.count = 0;
    update_cursor(ui);
    update_picture(ui);
    for (int i = 0; i < damage.count; i++) {
        const xgfx_painter painter = xgfx_painter_within(&whole, damage.rects[i]);
        if (!xgfx_rect_equals(xgfx_rect_intersect(painter.clip, ui->picture), painter.clip)) /* a canvas is opaque */
            xgfx_paint_rect(&painter, painter.clip, 0, ui->theme.window);
        paint_tree(ui->top, &painter);
        if (ui->window)
            xgfx_window_damage(ui->window, painter.clip);
    }
}

void xgfx_widget_scroll(xgfx_widget *widget, xgfx_rect part, int distance)
{
    xgfx_ui *ui = widget->ui;
    const xgfx_rect area = xgfx_rect_intersect(part, widget->shown);
    if (distance == 0)
        return;
    if (ui->layout_due || abs(distance) >= area.height || !xgfx_rect_is_empty(xgfx_layers_cover(widget, area))) {
        xgfx_region_add(&ui->damage, area);
        return;
    }
    if (ui->window) {
        xgfx_window_scroll(ui->window, area, distance);
    } else {
        const xgfx_image view = xgfx_image_view(&ui->bare, area);
        xgfx_image_copy(&view, 0, distance, &view);
    }
    /* Pixels that were due for repainting have moved too. */
    const xgfx_region stale = ui->damage;
    for (int i = 0; i < stale.count; i++) {
        xgfx_rect moved = xgfx_rect_intersect(stale.rects[i], area);
        moved.y += distance;
        xgfx_region_add(&ui->damage, xgfx_rect_intersect(moved, area));
    }
    const int top = distance > 0 ? area.y : area.y + area.height + distance;
    xgfx_region_add(&ui->damage, (xgfx_rect){area.x, top, area.width, abs(distance)});
}
