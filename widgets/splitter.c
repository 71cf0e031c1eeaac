#include "widgets/input.h"
#include "widgets/style.h"

enum { LEAST_LENGTH = 96, KEY_STEP = 16 };

struct splitter {
    float earlier; /* the chosen length before the drag */
    int start;     /* the length then, in pixels */
    int most;
};

/* The neighbour that it resizes, and how. */
struct target {
    xgfx_widget *widget, *other;
    bool across;
    int direction; /* +1 if it grows when the splitter moves right or down */
};

static bool is_across(const xgfx_widget *splitter)
{
    return xgfx_is_row(xgfx_widget_parent(splitter));
}

static struct target target_of(const xgfx_widget *splitter)
{
    xgfx_widget *before = xgfx_widget_of(splitter->node.previous), *after = xgfx_widget_next(splitter);
    while (before && before->node.hidden)
        before = xgfx_widget_of(before->node.previous);
    const bool across = is_across(splitter);
    if (!before || !after)
        return (struct target){0};
    if (before->stretch && (across ? before->width : before->height) == 0)
        return (struct target){after, before, across, -1};
    return (struct target){before, after, across, 1};
}

static int length_of(const xgfx_widget *widget, bool across)
{
    return across ? widget->node.area.width : widget->node.area.height;
}

static void choose_length(struct target target, float units)
{
    xgfx_widget_set_size(target.widget, target.across ? units : target.widget->width,
                         target.across ? target.widget->height : units);
}

static void begin(xgfx_widget *widget, struct target target)
{
    const int start = length_of(target.widget, target.across);
    *(struct splitter *)widget->state =
        (struct splitter){target.across ? target.widget->width : target.widget->height, start,
                          start + length_of(target.other, target.across) - xgfx_widget_pixels(widget, LEAST_LENGTH)};
}

static void move(xgfx_widget *widget, struct target target, int distance, xgfx_change change)
{
    const struct splitter *splitter = widget->state;
    const int length = xgfx_clamp_int(splitter->start + target.direction * distance,
                                      xgfx_widget_pixels(widget, LEAST_LENGTH), splitter->most);
    choose_length(target, (float)length / widget->ui->scale);
    xgfx_widget_change(widget, (float)length / widget->ui->scale, change);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const struct target target = target_of(widget);
    if (!target.widget)
        return false;
    const uint32_t key = xgfx_plain_key(event);
    const int step = (key == (target.across ? XGFX_KEY_RIGHT : XGFX_KEY_DOWN)) -
                     (key == (target.across ? XGFX_KEY_LEFT : XGFX_KEY_UP));
    if (xgfx_is_left_press(event)) {
        begin(widget, target);
    } else if (xgfx_continues_drag(widget, event)) {
        move(widget, target, target.across ? event->x - event->press_x : event->y - event->press_y,
             xgfx_drag_change(event));
    } else if (xgfx_cancels_drag(widget, event)) {
        const float earlier = ((struct splitter *)widget->state)->earlier;
        choose_length(target, earlier);
        xgfx_widget_change(widget, earlier, XGFX_CHANGE_CANCEL);
    } else if (step) {
        begin(widget, target);
        move(widget, target, step * xgfx_widget_pixels(widget, KEY_STEP), XGFX_CHANGE_DONE);
    } else {
        return false;
    }
    return true;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    (void)width;
    return (xgfx_size){xgfx_widget_pixels(widget, XGFX_SPLITTER_WIDTH),
                       xgfx_widget_pixels(widget, XGFX_SPLITTER_WIDTH)};
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const bool lit = look.hovered || look.pressed || look.ringed;
    xgfx_rect line = widget->node.area;
    *(is_across(widget) ? &line.width : &line.height) = xgfx_widget_pixels(widget, lit ? 2 : 1);
    xgfx_paint_rect(painter, widget->node.area, 0, look.theme->panel);
    xgfx_paint_rect(painter, line, 0, lit ? look.theme->accent : look.theme->line);
}

static const xgfx_widget_kind splitter_kind = {
    .name = "splitter",
    .state_size = sizeof(struct splitter),
    .focusable = true,
    .measure = measure,
    .draw = draw,
    .input = handle,
};

xgfx_widget *xgfx_splitter_create(xgfx_widget *parent)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &splitter_kind, NULL);
    if (widget)
        widget->cursor = is_across(widget) ? XGFX_CURSOR_RESIZE_X : XGFX_CURSOR_RESIZE_Y;
    return widget;
}
