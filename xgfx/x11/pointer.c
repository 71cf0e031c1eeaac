/* Pointer events. A drag relies on the grab that the server makes at a press and ends at the release, so there is no
 * grab of ours that could be left behind. */
#include "xgfx/x11/connection.h"

enum { WHEEL_UP = 4, WHEEL_DOWN, WHEEL_LEFT, WHEEL_RIGHT };

static uint32_t bit_if(unsigned condition, uint32_t bit)
{
    return condition ? bit : 0;
}

xgfx_event xgfx_input_event(xgfx_window *window, xgfx_event_type type, Time time, int x, int y, unsigned state)
{
    window->display->time = time;
    return (xgfx_event){
        .type = type,
        .time = (double)time * 1e-3,
        .x = x,
        .y = y,
        .buttons = bit_if(state & Button1Mask, XGFX_BUTTON_LEFT) | bit_if(state & Button2Mask, XGFX_BUTTON_MIDDLE) |
                   bit_if(state & Button3Mask, XGFX_BUTTON_RIGHT),
        .modifiers = bit_if(state & ShiftMask, XGFX_MODIFIER_SHIFT) |
                     bit_if(state & ControlMask, XGFX_MODIFIER_CONTROL) | bit_if(state & Mod1Mask, XGFX_MODIFIER_ALT) |
                     bit_if(state & Mod4Mask, XGFX_MODIFIER_SUPER)};
}

static void handle_button(xgfx_window *window, const XButtonEvent *from)
{
    const bool pressed = from->type == ButtonPress;
    const xgfx_event_type type = pressed ? XGFX_EVENT_PRESS : XGFX_EVENT_RELEASE;
    xgfx_event event = xgfx_input_event(window, type, from->time, from->x, from->y, from->state);
    if (from->button >= Button1 && from->button <= Button3) {
        event.button = (xgfx_button)(1U << (from->button - Button1));
        event.buttons = pressed ? event.buttons | event.button : event.buttons & ~(uint32_t)event.button;
        if (pressed && !window->managed && !window->focused) /* with no window manager, the keys follow the pointer */
            xgfx_keyboard_focus(window, true);
        xgfx_window_post(window, event);
    } else if (pressed && from->button >= WHEEL_UP && from->button <= WHEEL_RIGHT) {
        event.type = XGFX_EVENT_WHEEL;
        event.wheel_x = (from->button == WHEEL_RIGHT) - (from->button == WHEEL_LEFT);
        event.wheel_y = (from->button == WHEEL_UP) - (from->button == WHEEL_DOWN);
        xgfx_window_post(window, event);
    }
}

void xgfx_pointer_handle(xgfx_window *window, const XEvent *event)
{
    if (event->type == ButtonPress || event->type == ButtonRelease) {
        handle_button(window, &event->xbutton);
    } else if (event->type == MotionNotify) {
        const XMotionEvent *from = &event->xmotion;
        xgfx_window_post(window,
                         xgfx_input_event(window, XGFX_EVENT_MOTION, from->time, from->x, from->y, from->state));
    } else if (event->type == EnterNotify || event->type == LeaveNotify) {
        const XCrossingEvent *from = &event->xcrossing;
        const xgfx_event_type type = event->type == EnterNotify ? XGFX_EVENT_ENTER : XGFX_EVENT_LEAVE;
        xgfx_window_post(window, xgfx_input_event(window, type, from->time, from->x, from->y, from->state));
    }
}
