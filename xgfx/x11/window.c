/* The life of a window, and the events that concern it as a whole. */
#include <X11/cursorfont.h>

#include "xgfx/base/clock.h"
#include "xgfx/base/limits.h"
#include "xgfx/base/memory.h"
#include "xgfx/math/scalar.h"
#include "xgfx/x11/connection.h"
#include "xgfx/x11/shared.h"

static bool resize_image(xgfx_window *window, int width, int height, xgfx_error *error)
{
    xgfx_image image;
    if (!xgfx_image_allocate(&image, width, height, error))
        return false;
    xgfx_image_fill(&image, window->background);
    xgfx_image_copy(&image, 0, 0, &window->image);
    xgfx_image_release(&window->image);
    window->image = image;
    return true;
}

/* The image is resized here, after the queue has dropped all sizes but the newest. */
static void deliver(const xgfx_event *event, void *user)
{
    xgfx_window *window = user;
    if (event->type == XGFX_EVENT_RESIZE) {
        xgfx_error error;
        if (event->area.width == window->image.width && event->area.height == window->image.height)
            return;
        if (!resize_image(window, event->area.width, event->area.height, &error) || !xgfx_frames_fit(window, &error)) {
            xgfx_loop_quit(window->display->loop, &error);
            return;
        }
    }
    if (window->on_event)
        window->on_event(event, window->user);
}

void xgfx_window_post(xgfx_window *window, xgfx_event event)
{
    if (!xgfx_loop_post(window->display->loop, &event, deliver, window))
        xgfx_display_out_of_memory(window->display);
}

static void handle_message(xgfx_window *window, XEvent *event)
{
    const xgfx_display *display = window->display;
    const Atom protocol = (Atom)event->xclient.data.l[0];
    if (event->xclient.message_type != display->atoms.protocols) {
        xgfx_drop_handle(window, &event->xclient);
    } else if (protocol == display->atoms.delete_window) {
        xgfx_window_post(window, (xgfx_event){.type = XGFX_EVENT_CLOSE});
    } else if (protocol == display->atoms.ping) {
        event->xclient.window = DefaultRootWindow(display->x);
        XSendEvent(display->x, event->xclient.window, False, SubstructureNotifyMask | SubstructureRedirectMask, event);
    }
}

static void handle_map(xgfx_window *window)
{
    const xgfx_display *display = window->display;
    window->hidden = false;
    /* This is a window manager's job, but without one nobody would do it. */
    if (!window->managed && display->colormap != DefaultColormap(display->x, DefaultScreen(display->x)))
        XInstallColormap(display->x, display->colormap);
}

static void handle_size(xgfx_window *window, int width, int height)
{
    const xgfx_rect size = {0, 0, xgfx_clamp_int(width, 1, XGFX_MAX_IMAGE_SIDE),
                            xgfx_clamp_int(height, 1, XGFX_MAX_IMAGE_SIDE)};
    xgfx_window_post(window, (xgfx_event){.type = XGFX_EVENT_RESIZE, .area = size});
}

void xgfx_window_handle(xgfx_window *window, XEvent *event)
{
    const XExposeEvent *exposed = &event->xexpose;
    switch (event->type) {
    case KeyPress:
    case KeyRelease:
        xgfx_keyboard_handle(window, &event->xkey);
        break;
    case FocusIn:
    case FocusOut: /* also when another program grabs the keyboard, as for Alt+Tab */
        xgfx_keyboard_focus(window, event->type == FocusIn);
        break;
    case Expose:
        xgfx_frames_expose(window, (xgfx_rect){exposed->x, exposed->y, exposed->width, exposed->height});
        break;
    case ConfigureNotify:
        handle_size(window, event->xconfigure.width, event->xconfigure.height);
        break;
    case ReparentNotify:
        window->managed = event->xreparent.parent != DefaultRootWindow(window->display->x);
        break;
    case MapNotify:
        handle_map(window);
        break;
    case UnmapNotify:
        window->hidden = true;
        xgfx_keyboard_focus(window, false);
        break;
    case DestroyNotify: /* by another program, and too late to ask the user */
        xgfx_loop_quit(window->display->loop,
                       &(xgfx_error){XGFX_ERROR_DISPLAY, "another program destroyed the window"});
        break;
    case ClientMessage:
        handle_message(window, event);
        break;
    default:
        if (event->type != window->display->shared_completion)
            xgfx_pointer_handle(window, event);
        else if (window->shared)
            xgfx_shared_completed(window->shared, event);
    }
}

static void create_on_server(xgfx_window *window)
{
    const xgfx_display *display = window->display;
    XSetWindowAttributes attributes = {
        .background_pixel = xgfx_format_value(&display->format, window->background, 0, 1),
        .bit_gravity = NorthWestGravity, /* a resize keeps the picture until the next one comes */
        .colormap = display->colormap,
        .event_mask = KeyPressMask | KeyReleaseMask | ButtonPressMask | ButtonReleaseMask | PointerMotionMask |
                      EnterWindowMask | LeaveWindowMask | FocusChangeMask | ExposureMask | StructureNotifyMask};
    window->id = XCreateWindow(display->x, DefaultRootWindow(display->x), 0, 0, (unsigned)window->image.width,
                               (unsigned)window->image.height, 0, display->format.depth, InputOutput, display->visual,
                               CWBackPixel | CWBorderPixel | CWBitGravity | CWColormap | CWEventMask, &attributes);
}

xgfx_window *xgfx_window_create(xgfx_display *display, const xgfx_window_desc *desc, xgfx_error *error)
{
    xgfx_window *window = xgfx_allocate(1, sizeof *window, error);
    if (!window)
        return NULL;
    *window = (xgfx_window){.display = display,
                            .next = display->windows,
                            .on_event = desc->on_event,
                            .user = desc->user,
                            .background = desc->background};
    if (!resize_image(window, desc->width, desc->height, error)) {
        free(window);
        return NULL;
    }
    display->windows = window;
    create_on_server(window);
    const double start = xgfx_seconds();
    const size_t bytes = xgfx_hints_set(window, desc);
    xgfx_link_sent(&display->link, bytes, start); /* the icon is a first measure of the link */
    xgfx_display_mark(display);
    XMapWindow(display->x, window->id);
    if (xgfx_frames_fit(window, error))
        return window;
    xgfx_window_destroy(window);
    return NULL;
}

void xgfx_window_destroy(xgfx_window *window)
{
    if (!window)
        return;
    xgfx_display *display = window->display;
    xgfx_window **place = &display->windows;
    while (*place != window)
        place = &(*place)->next;
    *place = window->next;
    if (display->transfer.window == window)
        xgfx_transfer_cancel(display);
    xgfx_keyboard_release(window);
    xgfx_frames_release(window);
    XDestroyWindow(display->x, window->id);
    xgfx_loop_forget(display->loop, window);
    xgfx_image_release(&window->image);
    free(window);
}

void xgfx_window_set_cursor(xgfx_window *window, xgfx_cursor cursor)
{
    static const unsigned glyphs[] = {[XGFX_CURSOR_TEXT] = XC_xterm,
                                      [XGFX_CURSOR_RESIZE_X] = XC_sb_h_double_arrow,
                                      [XGFX_CURSOR_RESIZE_Y] = XC_sb_v_double_arrow,
                                      [XGFX_CURSOR_CROSS] = XC_crosshair};
    xgfx_display *display = window->display;
    if (cursor == window->cursor || (unsigned)cursor > XGFX_CURSOR_CROSS)
        return;
    window->cursor = cursor;
    if (cursor != XGFX_CURSOR_ARROW && !display->cursors[cursor]) /* the arrow is the desktop's own */
        display->cursors[cursor] = XCreateFontCursor(display->x, glyphs[cursor]);
    XDefineCursor(display->x, window->id, display->cursors[cursor]);
}
