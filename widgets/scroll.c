/* A panel that scrolls. It holds a viewport, which clips the column of children, and a scrollbar. */
#include "widgets/scroll.h"

#include <math.h>

#include "widgets/input.h"
#include "widgets/style.h"

struct scroll {
    xgfx_widget *viewport, *bar;
    int total, page; /* the heights of the column and of the viewport */
};

static void shift_tree(xgfx_widget *widget, int distance)
{
    widget->node.area.y += distance;
    widget->shown = xgfx_rect_intersect(widget->node.area, xgfx_widget_parent(widget)->shown);
    for (xgfx_widget *child = xgfx_widget_first(widget); child; child = xgfx_widget_next(child))
        shift_tree(child, distance);
}

static double limit(const struct scroll *scroll, double offset)
{
    return fmax(fmin(round(offset), scroll->total - scroll->page), 0);
}

/* The pixels move along with the widgets, so only the uncovered strip is painted and sent. */
static double accept(xgfx_widget *widget, double value)
{
    const struct scroll *scroll = widget->state;
    if (widget->ui->layout_due)
        return value; /* `arrange` will know the limit */
    value = limit(scroll, value);
    const int distance = (int)(widget->value - value);
    xgfx_widget_scroll(scroll->viewport, scroll->viewport->node.area, distance);
    shift_tree(widget->inner, distance);
    xgfx_widget_set_value(scroll->bar, value);
    return value;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return xgfx_widget_measure(widget->inner, width);
}

static void arrange(xgfx_widget *widget)
{
    struct scroll *scroll = widget->state;
    xgfx_rect view = widget->node.area;
    scroll->page = view.height;
    scroll->total = xgfx_widget_measure(widget->inner, view.width).height;
    xgfx_widget_set_visible(scroll->bar, scroll->total > scroll->page);
    if (scroll->total > scroll->page) {
        xgfx_widget_place(scroll->bar, xgfx_cut_right(&view, xgfx_widget_pixels(widget, XGFX_SCROLLBAR_WIDTH)));
        scroll->total = xgfx_widget_measure(widget->inner, view.width).height;
    }
    widget->value = limit(scroll, widget->value);
    xgfx_scrollbar_set_extent(scroll->bar, scroll->total, scroll->page);
    xgfx_widget_set_value(scroll->bar, widget->value);
    xgfx_widget_place(scroll->viewport, view);
    xgfx_widget_place(widget->inner, (xgfx_rect){view.x, view.y - (int)widget->value, view.width,
                                                 xgfx_max_int(scroll->total, scroll->page)});
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    xgfx_paint_rect(painter, widget->node.area, 0, widget->ui->theme.panel);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const struct scroll *scroll = widget->state;
    const int distance =
        scroll->total > scroll->page ? xgfx_scroll_distance(widget, event, scroll->page, scroll->total) : 0;
    if (distance)
        xgfx_widget_change(widget, widget->value + distance, XGFX_CHANGE_DONE);
    return distance != 0;
}

static void follow_bar(xgfx_widget *bar, xgfx_change change, void *user)
{
    xgfx_widget_change(user, bar->value, change);
}

static const xgfx_widget_kind viewport_kind = {.name = "viewport", .passive = true};
static const xgfx_widget_kind scroll_kind = {
    .name = "scroll",
    .state_size = sizeof(struct scroll),
    .passive = true,
    .measure = measure,
    .arrange = arrange,
    .draw = draw,
    .input = handle,
    .accept = accept,
};

xgfx_widget *xgfx_scroll_create(xgfx_widget *parent, const xgfx_layout_desc *desc)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &scroll_kind, NULL);
    xgfx_widget *viewport = xgfx_widget_create(widget, &viewport_kind, NULL), *bar = xgfx_scrollbar_create(widget);
    xgfx_widget *column =
        xgfx_column_create(viewport, desc ? &(xgfx_layout_desc){.padding = desc->padding, .gap = desc->gap} : NULL);
    if (!bar || !column)
        return xgfx_widget_finish(widget, false);
    *(struct scroll *)widget->state = (struct scroll){.viewport = viewport, .bar = bar};
    widget->inner = column;
    widget->stretch = 1;
    bar->node.focusable = false;
    xgfx_widget_listen(bar, follow_bar, widget);
    return widget;
}

static xgfx_widget *scroll_around(const xgfx_widget *widget)
{
    xgfx_widget *outer = xgfx_widget_parent(widget);
    while (outer && outer->kind != &scroll_kind)
        outer = xgfx_widget_parent(outer);
    return outer;
}

bool xgfx_scroll_can_move(const xgfx_widget *widget)
{
    const xgfx_widget *outer = scroll_around(widget);
    const struct scroll *scroll = xgfx_widget_state(outer, &scroll_kind);
    return scroll && (scroll->total > scroll->page || xgfx_scroll_can_move(outer));
}

void xgfx_scroll_reveal(const xgfx_widget *widget)
{
    for (xgfx_widget *outer = scroll_around(widget); outer; outer = scroll_around(outer)) {
        const xgfx_rect wanted = xgfx_rect_inset(widget->node.area, 0, -xgfx_widget_pixels(widget, 2 * XGFX_GAP));
        const xgfx_rect view = outer->node.area;
        const int below = xgfx_max_int(wanted.y + wanted.height - view.y - view.height, 0);
        xgfx_widget_set_value(outer, outer->value + xgfx_min_int(below, wanted.y - view.y));
    }
}

int xgfx_scroll_distance(const xgfx_widget *widget, const xgfx_event *event, int page, int total)
{
    const int row = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
    if (event->type == XGFX_EVENT_WHEEL) {
        widget->ui->scroll_time = event->time;
        return -event->wheel_y * 2 * row;
    }
    switch (xgfx_plain_key(event)) {
    case XGFX_KEY_UP:
        return -row;
    case XGFX_KEY_DOWN:
        return row;
    case XGFX_KEY_PAGE_UP:
        return -xgfx_max_int(page - row, row);
    case XGFX_KEY_PAGE_DOWN:
        return xgfx_max_int(page - row, row);
    case XGFX_KEY_HOME:
        return -total;
    case XGFX_KEY_END:
        return total;
    default:
        return 0;
    }
}
