/* Rows of text, of which only those in sight cost anything. The scrollbar's value is the pixels scrolled. */
#include <math.h>
#include <stdlib.h>

#include "widgets/choices.h"
#include "widgets/input.h"
#include "widgets/popup.h"
#include "widgets/scroll.h"

enum { PADDING = 4, NATURAL_ROWS = 5 };

struct list {
    xgfx_choices rows;
    xgfx_widget *bar;
    int offset;  /* as drawn */
    int pointed; /* the row under the pointer, or -1 */
    bool reveal_due;
};

/* ---- Place ---- */

static int row_height(const xgfx_widget *widget)
{
    return xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
}

static xgfx_rect view_of(const xgfx_widget *widget)
{
    const struct list *list = widget->state;
    const int padding = xgfx_widget_pixels(widget, PADDING);
    xgfx_rect view = xgfx_rect_inset(widget->node.area, padding, padding);
    if (!list->bar->node.hidden)
        xgfx_cut_right(&view, xgfx_widget_pixels(widget, XGFX_SCROLLBAR_WIDTH));
    return view;
}

static xgfx_rect row_area(const xgfx_widget *widget, int row)
{
    const xgfx_rect view = view_of(widget);
    const int offset = ((struct list *)widget->state)->offset;
    return (xgfx_rect){view.x, view.y + row * row_height(widget) - offset, view.width, row_height(widget)};
}

static void damage_row(xgfx_widget *widget, int row)
{
    xgfx_widget_damage(widget, xgfx_rect_intersect(row_area(widget, row), view_of(widget)));
}

static void scroll_to(xgfx_widget *widget, double offset)
{
    struct list *list = widget->state;
    xgfx_widget_set_value(list->bar, offset);
    xgfx_widget_scroll(widget, view_of(widget), list->offset - (int)list->bar->value);
    list->offset = (int)list->bar->value;
}

static void reveal(xgfx_widget *widget, int row)
{
    const int top = row * row_height(widget), offset = ((struct list *)widget->state)->offset;
    scroll_to(widget, xgfx_min_int(xgfx_max_int(offset, top + row_height(widget) - view_of(widget).height), top));
}

static double accept(xgfx_widget *widget, double value)
{
    struct list *list = widget->state;
    const int row = (int)fmax(fmin(value, list->rows.count - 1), -1);
    if (row >= 0 && widget->ui->layout_due)
        list->reveal_due = true;
    else if (row >= 0)
        reveal(widget, row);
    damage_row(widget, (int)widget->value);
    damage_row(widget, row);
    return row;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return (xgfx_size){xgfx_style_measure_row(widget, width).width,
                       NATURAL_ROWS * row_height(widget) + 2 * xgfx_widget_pixels(widget, PADDING)};
}

static void arrange(xgfx_widget *widget)
{
    struct list *list = widget->state;
    const int total = list->rows.count * row_height(widget), page = view_of(widget).height;
    xgfx_widget_set_visible(list->bar, total > page);
    const xgfx_rect view = view_of(widget);
    xgfx_widget_place(list->bar, (xgfx_rect){view.x + view.width + xgfx_widget_pixels(widget, 2), view.y,
                                             xgfx_widget_pixels(widget, XGFX_SCROLLBAR_WIDTH), view.height});
    xgfx_scrollbar_set_extent(list->bar, total, page);
    if (list->offset != list->bar->value || list->reveal_due)
        xgfx_widget_repaint(widget);
    if (list->reveal_due)
        xgfx_widget_set_value(list->bar, widget->value * row_height(widget) - page / 2.0);
    list->offset = (int)list->bar->value;
    list->reveal_due = false;
}

/* ---- Drawing ---- */

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct list *list = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_rect view = view_of(widget);
    const xgfx_painter inside = xgfx_painter_within(painter, view);
    xgfx_style_box(widget, painter, widget->node.area, look.theme->window);
    xgfx_paint_outline(painter, widget->node.area, XGFX_RADIUS * look.scale, 1, look.theme->line);
    for (int row = list->offset / row_height(widget); row < list->rows.count; row++) {
        const xgfx_rect area = row_area(widget, row);
        if (area.y >= view.y + view.height)
            break;
        if (row == widget->value || row == list->pointed)
            xgfx_style_box(widget, &inside, area, row == widget->value ? look.theme->selection : look.theme->hover);
        xgfx_style_text(widget, &inside, xgfx_rect_inset(area, xgfx_widget_pixels(widget, XGFX_TEXT_INSET), 0),
                        list->rows.items[row], look.theme->text);
    }
    xgfx_style_ring(widget, painter, widget->node.area);
}

/* ---- Input ---- */

static void point(xgfx_widget *widget, const xgfx_event *event)
{
    struct list *list = widget->state;
    const xgfx_rect view = view_of(widget);
    int row = (event->y - view.y + list->offset) / row_height(widget);
    if (event->type == XGFX_EVENT_LEAVE || !xgfx_rect_contains(view, event->x, event->y) || row >= list->rows.count)
        row = -1;
    if (row == list->pointed)
        return;
    damage_row(widget, list->pointed);
    damage_row(widget, row);
    list->pointed = row;
}

static void select_row(xgfx_widget *widget, int row)
{
    const struct list *list = widget->state;
    row = xgfx_clamp_int(row, 0, list->rows.count - 1);
    if (row != widget->value && list->rows.count)
        xgfx_widget_change(widget, row, XGFX_CHANGE_LIVE);
}

static bool handle_key(xgfx_widget *widget, const xgfx_event *event)
{
    const struct list *list = widget->state;
    const uint32_t key = xgfx_plain_key(event);
    const int row = (int)widget->value, count = list->rows.count, height = row_height(widget);
    const int rows = xgfx_scroll_distance(widget, event, view_of(widget).height, count * height) / height;
    if (rows) {
        select_row(widget, row + rows);
    } else if (key == XGFX_KEY_ENTER && row >= 0) {
        xgfx_widget_change(widget, row, XGFX_CHANGE_DONE);
    } else if (key && key < XGFX_KEY_ESCAPE) { /* on to the next row that begins with it */
        int step = 1;
        while (step <= count && !xgfx_is_initial(list->rows.items[(row + step) % count], key))
            step++;
        if (step <= count)
            select_row(widget, (row + step) % count);
    } else {
        return false;
    }
    return true;
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const struct list *list = widget->state;
    const bool scrolls = event->type == XGFX_EVENT_WHEEL && !list->bar->node.hidden;
    if (event->type & (XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR))
        xgfx_widget_repaint(widget);
    if (scrolls)
        scroll_to(widget, list->offset + xgfx_scroll_distance(widget, event, 0, 0));
    if (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS | XGFX_EVENT_WHEEL | XGFX_EVENT_LEAVE))
        point(widget, event);
    if (xgfx_is_left_press(event) && list->pointed >= 0) {
        if (event->clicks == 2 && list->pointed == widget->value)
            xgfx_widget_change(widget, widget->value, XGFX_CHANGE_DONE);
        else
            select_row(widget, list->pointed);
    }
    return scrolls || (event->type == XGFX_EVENT_KEY_DOWN && handle_key(widget, event));
}

static void follow_bar(xgfx_widget *bar, xgfx_change change, void *user)
{
    (void)change;
    scroll_to(user, bar->value);
}

static const xgfx_widget_kind list_kind = {
    .name = "list",
    .state_size = sizeof(struct list),
    .focusable = true,
    .passive = true,
    .measure = measure,
    .arrange = arrange,
    .draw = draw,
    .input = handle,
    .accept = accept,
    .release = xgfx_choices_release,
};

xgfx_widget *xgfx_list_create(xgfx_widget *parent)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &list_kind, NULL), *bar = xgfx_scrollbar_create(widget);
    if (!bar)
        return xgfx_widget_finish(widget, false);
    *(struct list *)widget->state = (struct list){.bar = bar, .pointed = -1};
    widget->value = -1;
    bar->node.focusable = false;
    xgfx_widget_listen(bar, follow_bar, widget);
    return widget;
}

void xgfx_list_set_items(xgfx_widget *list, const char *const *items, int count)
{
    struct list *state = xgfx_widget_state(list, &list_kind);
    if (!state)
        return;
    const xgfx_choices rows = xgfx_choices_copy(items, count);
    free(state->rows.items);
    *state = (struct list){.rows = rows, .bar = state->bar, .pointed = -1};
    list->value = -1;
    list->ui->layout_due = true;
    xgfx_widget_set_value(state->bar, 0);
    xgfx_widget_repaint(list);
}

const char *xgfx_list_item(const xgfx_widget *list, int row)
{
    const struct list *state = xgfx_widget_state(list, &list_kind);
    return state && row >= 0 && row < state->rows.count ? state->rows.items[row] : NULL;
}
