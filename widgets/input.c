#include "widgets/input.h"

#include <math.h>

#include "widgets/scroll.h"
#include "widgets/style.h"

/* Turns of the wheel this close together are one gesture. */
#define SCROLL_GESTURE_SECONDS 0.6

static void reset(xgfx_widget *widget)
{
    xgfx_widget_change(widget, widget->initial, XGFX_CHANGE_RESET);
}

static void choose_reset(const xgfx_menu_item *item, void *user)
{
    (void)item;
    reset(user);
}

static bool is_over_reset(const xgfx_widget *widget, const xgfx_event *event)
{
    return xgfx_widget_origin(widget) == XGFX_ORIGIN_USER && widget->ui->dispatcher.grab != &widget->node &&
           xgfx_rect_contains(xgfx_style_reset_area(widget), event->x, event->y);
}

/* For what the widget itself had no use. */
static bool offer_reset(xgfx_widget *widget, const xgfx_event *event)
{
    static const xgfx_menu_item items[] = {{.label = "Reset to default", .key = XGFX_KEY_DELETE}, {0}};
    const uint32_t key = xgfx_plain_key(event);
    if (xgfx_widget_origin(widget) != XGFX_ORIGIN_USER || widget->ui->dispatcher.grab)
        return false;
    if (key != XGFX_KEY_DELETE && key != XGFX_KEY_BACKSPACE)
        return xgfx_offer_context_menu(widget, event,
                                       &(xgfx_menu_desc){.items = items, .on_choose = choose_reset, .user = widget});
    reset(widget);
    return true;
}

bool xgfx_widget_handle(xgfx_node *node, const xgfx_event *event)
{
    xgfx_widget *widget = xgfx_widget_of(node);
    if (widget->destroyed) /* with its whole interface, earlier in this dispatch */
        return true;
    const xgfx_event_mask visible_changes = XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE | XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR |
                                            XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE | XGFX_EVENT_CANCEL;
    if ((event->type & visible_changes) && !widget->kind->passive)
        xgfx_widget_damage(widget, xgfx_widget_field(widget));
    if (event->type == XGFX_EVENT_FOCUS)
        widget->ui->reveal_due = widget->ui->dispatcher.tabbed;

    const bool pointing = event->type & (XGFX_EVENT_ENTER | XGFX_EVENT_MOTION | XGFX_EVENT_PRESS);
    if (pointing && is_over_reset(widget, event) && event->button != XGFX_BUTTON_RIGHT) {
        xgfx_widget_set_hot(widget, XGFX_PART_RESET);
        if (xgfx_is_left_press(event))
            reset(widget);
        return false; /* so that no drag begins */
    }
    if (event->type == XGFX_EVENT_LEAVE || (pointing && widget->hot == XGFX_PART_RESET))
        xgfx_widget_set_hot(widget, XGFX_PART_NONE);
    return (widget->kind->input && widget->kind->input(widget, event)) || offer_reset(widget, event);
}

/* Enter counts only with the ring showing: after a click it is left to the window's own shortcuts. */
bool xgfx_is_activation(const xgfx_widget *widget, const xgfx_event *event, bool *used)
{
    const xgfx_dispatcher *dispatcher = &widget->ui->dispatcher;
    const uint32_t key = xgfx_plain_key(event);
    if (key == ' ' || (key == XGFX_KEY_ENTER && dispatcher->tabbed)) {
        *used = true;
        return !event->repeat;
    }
    *used = xgfx_is_left_press(event);
    return xgfx_is_left_release(event) && dispatcher->grab == &widget->node &&
           xgfx_rect_contains(widget->shown, event->x, event->y);
}

bool xgfx_continues_drag(const xgfx_widget *widget, const xgfx_event *event)
{
    return widget->ui->dispatcher.grab == &widget->node && (event->type == XGFX_EVENT_MOTION || xgfx_ends_drag(event));
}

bool xgfx_cancels_drag(const xgfx_widget *widget, const xgfx_event *event)
{
    return event->type == XGFX_EVENT_CANCEL && widget->changing;
}

bool xgfx_offer_context_menu(xgfx_widget *widget, const xgfx_event *event, const xgfx_menu_desc *desc)
{
    const uint32_t key = xgfx_plain_key(event);
    const xgfx_rect field = xgfx_widget_field(widget);
    if (event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_RIGHT)
        xgfx_menu_open(widget, event->x, event->y, desc);
    else if (key == XGFX_KEY_MENU || (key == XGFX_KEY_F(10) && event->modifiers))
        xgfx_menu_open(widget, field.x, field.y + xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT), desc);
    else
        return false;
    return true;
}

bool xgfx_step_choice(xgfx_widget *widget, const xgfx_event *event, int count)
{
    const uint32_t key = xgfx_plain_key(event);
    int position = (int)widget->value;
    if (key == XGFX_KEY_LEFT || key == XGFX_KEY_UP)
        position--;
    else if (key == XGFX_KEY_RIGHT || key == XGFX_KEY_DOWN)
        position++;
    else if (key == XGFX_KEY_HOME || key == XGFX_KEY_END)
        position = key == XGFX_KEY_HOME ? 0 : count - 1;
    else if (xgfx_takes_wheel(widget, event))
        position -= event->wheel_y;
    else
        return false;
    position = xgfx_clamp_int(position, 0, count - 1);
    if (position != widget->value)
        xgfx_widget_change(widget, position, XGFX_CHANGE_DONE);
    return true;
}

/* Scrolling a panel must not change its values by accident. So a control needs the focus, or Ctrl, unless there is
 * nothing to scroll; and one that only slides under the pointer is left alone. */
bool xgfx_takes_wheel(const xgfx_widget *widget, const xgfx_event *event)
{
    if (event->type != XGFX_EVENT_WHEEL || !event->wheel_y)
        return false;
    if ((event->modifiers & XGFX_MODIFIER_CONTROL) || !xgfx_scroll_can_move(widget))
        return true;
    return widget->ui->dispatcher.focus == &widget->node && event->x >= xgfx_widget_field(widget).x &&
           fabs(event->time - widget->ui->scroll_time) > SCROLL_GESTURE_SECONDS;
}
