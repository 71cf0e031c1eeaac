#include <math.h>

#include "widgets/input.h"
#include "widgets/scroll.h"
#include "widgets/style.h"

enum { SHORTEST_THUMB = 24, INSET = 2 };

struct scrollbar {
    int total, page;
    int grip;       /* from the top of the thumb to the pointer */
    double earlier; /* the value before the drag */
};

/* ---- Model ---- */

static double accept(xgfx_widget *widget, double value)
{
    const struct scrollbar *bar = widget->state;
    return fmax(fmin(round(value), bar->total - bar->page), 0);
}

static xgfx_rect track_of(const xgfx_widget *widget)
{
    return xgfx_rect_inset(widget->node.area, xgfx_widget_pixels(widget, INSET), xgfx_widget_pixels(widget, INSET));
}

/* The thumb is to the track as the page is to the whole. */
static xgfx_rect thumb_of(const xgfx_widget *widget)
{
    const struct scrollbar *bar = widget->state;
    xgfx_rect thumb = track_of(widget);
    if (bar->total <= bar->page)
        return thumb;
    const int room = thumb.height, fair = (int)((int64_t)room * bar->page / bar->total);
    thumb.height = xgfx_min_int(xgfx_max_int(fair, xgfx_widget_pixels(widget, SHORTEST_THUMB)), room);
    thumb.y += (int)lround((room - thumb.height) * widget->value / (bar->total - bar->page));
    return thumb;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    (void)width;
    return (xgfx_size){xgfx_widget_pixels(widget, XGFX_SCROLLBAR_WIDTH),
                       xgfx_widget_pixels(widget, 2 * SHORTEST_THUMB)};
}

/* ---- Drawing ---- */

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_pixel color = look.pressed || look.hovered ? look.theme->muted : look.theme->track;
    xgfx_paint_rect(painter, thumb_of(widget), INFINITY, look.ringed ? look.theme->accent : color);
}

/* ---- Input ---- */

static void drag(xgfx_widget *widget, int y, xgfx_change change)
{
    const struct scrollbar *bar = widget->state;
    const xgfx_rect track = track_of(widget);
    const int travel = xgfx_max_int(track.height - thumb_of(widget).height, 1);
    xgfx_widget_change(widget, (double)(y - bar->grip - track.y) * (bar->total - bar->page) / travel, change);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    struct scrollbar *bar = widget->state;
    const bool pressed = xgfx_widget_look(widget).pressed;
    const int distance = xgfx_scroll_distance(widget, event, bar->page, bar->total);
    if (xgfx_is_left_press(event)) {
        const xgfx_rect thumb = thumb_of(widget);
        const bool on_thumb = event->y >= thumb.y && event->y < thumb.y + thumb.height;
        bar->grip = on_thumb ? event->y - thumb.y : thumb.height / 2;
        bar->earlier = widget->value;
        if (!on_thumb)
            drag(widget, event->y, XGFX_CHANGE_LIVE);
    } else if (pressed && event->type == XGFX_EVENT_MOTION) {
        drag(widget, event->y, XGFX_CHANGE_LIVE);
    } else if (pressed && xgfx_ends_drag(event)) {
        xgfx_widget_change(widget, widget->value, XGFX_CHANGE_DONE);
    } else if (xgfx_cancels_drag(widget, event)) {
        xgfx_widget_change(widget, bar->earlier, XGFX_CHANGE_CANCEL);
    } else if (distance) {
        xgfx_widget_change(widget, widget->value + distance, XGFX_CHANGE_DONE);
    } else {
        return false;
    }
    return true;
}

static const xgfx_widget_kind scrollbar_kind = {
    .name = "scrollbar",
    .state_size = sizeof(struct scrollbar),
    .focusable = true,
    .measure = measure,
    .draw = draw,
    .input = handle,
    .accept = accept,
};

xgfx_widget *xgfx_scrollbar_create(xgfx_widget *parent)
{
    return xgfx_widget_create(parent, &scrollbar_kind, NULL);
}

void xgfx_scrollbar_set_extent(xgfx_widget *scrollbar, int total, int page)
{
    struct scrollbar *bar = xgfx_widget_state(scrollbar, &scrollbar_kind);
    total = xgfx_max_int(total, 0);
    page = xgfx_max_int(page, 0);
    if (!bar || (bar->total == total && bar->page == page))
        return;
    bar->total = total;
    bar->page = page;
    scrollbar->value = accept(scrollbar, scrollbar->value);
    xgfx_widget_repaint(scrollbar);
}
