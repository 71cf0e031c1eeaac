#include <math.h>
#include <string.h>

#include <X11/Xatom.h>
#include <X11/Xlibint.h>
#include <X11/Xresource.h>
#include <X11/Xutil.h>

#include "xgfx/base/array.h"
#include "xgfx/base/clock.h"
#include "xgfx/base/memory.h"
#include "xgfx/math/scalar.h"
#include "xgfx/x11/connection.h"
#include "xgfx/x11/shared.h"
#include "xgfx/x11/text.h"

void xgfx_display_out_of_memory(xgfx_display *display)
{
    xgfx_loop_quit(display->loop, &(xgfx_error){XGFX_ERROR_MEMORY, "out of memory"});
}

/* Another program's window may vanish at any time, someone may destroy ours, and an untrusted client is refused much
 * of its talk with others. */
static bool is_excusable(const XErrorEvent *error)
{
    static const unsigned char talk[] = {X_ChangeProperty,    X_DeleteProperty,   X_GetProperty,    X_SendEvent,
                                         X_SetSelectionOwner, X_ConvertSelection, X_InstallColormap};
    return error->error_code == BadWindow || error->error_code == BadDrawable ||
           memchr(talk, error->request_code, sizeof talk);
}

/* Xlib has one handler for all connections, so the way back to ours is kept with the connection. */
static XContext owner_context(void)
{
    return XStringToContext("xgfx_display");
}

static int note_error(Display *x, XErrorEvent *error)
{
    XPointer owner;
    if (XFindContext(x, None, owner_context(), &owner) != 0)
        return 0;
    xgfx_display *display = (xgfx_display *)(void *)owner;
    if (error->request_code == display->shared_opcode)
        display->shares_memory = false;
    else if (!is_excusable(error) && display->error.error_code == 0)
        display->error = *error;
    return 0;
}

static int stay_silent(Display *x)
{
    (void)x;
    return 0;
}

/* Xlib never empties its buffer again, and would crash on the request that does not fit; this makes room. */
static void note_loss(Display *x, void *user)
{
    xgfx_display *display = user;
    display->lost = true;
    x->bufptr = x->buffer;
}

static bool is_healthy(const xgfx_display *display, xgfx_error *error)
{
    const char *name = DisplayString(display->x);
    if (display->lost)
        return XGFX_FAIL(error, XGFX_ERROR_DISPLAY, "lost the connection to display %s", name);
    if (display->error.error_code == 0)
        return true;
    char cause[128];
    XGetErrorText(display->x, display->error.error_code, cause, sizeof cause);
    return XGFX_FAIL(error, XGFX_ERROR_DISPLAY, "display %s refused request %d.%d: %s", name,
                     display->error.request_code, display->error.minor_code, cause);
}

/* Appending nothing to a property changes nothing, but the server answers with its time. */
void xgfx_display_mark(xgfx_display *display)
{
    XChangeProperty(display->x, display->helper, display->atoms.marker, XA_INTEGER, 8, PropModeAppend, NULL, 0);
    XFlush(display->x);
}

static void acknowledge(xgfx_display *display, Time time)
{
    display->marker_seconds += (int32_t)(uint32_t)(time - display->marker_time) * 1e-3;
    display->marker_time = time;
    xgfx_link_acknowledged(&display->link, display->marker_seconds, xgfx_seconds());
}

static void handle_event(xgfx_display *display, XEvent *event)
{
    xgfx_window *window = display->windows;
    while (window && window->id != event->xany.window)
        window = window->next;
    if (window && event->type == KeyPress)
        xgfx_keyboard_prepare(window);
    if (XFilterEvent(event, None))
        return;
    if (event->type == MappingNotify) {
        XRefreshKeyboardMapping(&event->xmapping);
    } else if (window) {
        xgfx_window_handle(window, event);
    } else if (event->xany.window != display->helper) {
        return;
    } else if (event->type == PropertyNotify && event->xproperty.atom == display->atoms.marker) {
        acknowledge(display, event->xproperty.time);
    } else {
        xgfx_selection_handle(display, event);
        xgfx_transfer_handle(display, event);
    }
}

/* XPending flushes, and also sees the events that Xlib has read already, of which poll knows nothing. */
static void read_events(void *user)
{
    xgfx_display *display = user;
    while (!display->lost && XPending(display->x) > 0) {
        XEvent event;
        XNextEvent(display->x, &event);
        handle_event(display, &event);
    }
    xgfx_error error;
    if (!is_healthy(display, &error))
        xgfx_loop_quit(display->loop, &error);
}

/* The loop has woken, and will call before_sleep. */
static void wake(void *user)
{
    (void)user;
}

static void before_sleep(void *user)
{
    xgfx_display *display = user;
    xgfx_frames_present(display);
    read_events(display);
    const double time = xgfx_frames_schedule(display);
    xgfx_loop_remove(display->loop, display->timer);
    if (time < INFINITY)
        display->timer = xgfx_loop_after(display->loop, time - xgfx_seconds(), wake, NULL);
}

/* Returns the seconds that the round trip took. */
static double intern_atoms(xgfx_display *display)
{
#define XGFX_ATOM_NAME(member, name) name,
    char *names[] = {XGFX_ATOMS(XGFX_ATOM_NAME)};
    Atom atoms[XGFX_COUNT(names)] = {0};
    const double start = xgfx_seconds();
    XInternAtoms(display->x, names, (int)XGFX_COUNT(names), False, atoms);
    memcpy(&display->atoms, atoms, sizeof display->atoms);
    return xgfx_seconds() - start;
}

static bool set_up(xgfx_display *display, const xgfx_display_desc *desc, xgfx_error *error)
{
    Display *x = display->x;
    XSetErrorHandler(note_error);
    XSetIOErrorHandler(stay_silent);
    XSetIOErrorExitHandler(x, note_loss, display);
    display->watch = xgfx_loop_watch(display->loop, ConnectionNumber(x), read_events, display);
    display->hook = xgfx_loop_before_sleep(display->loop, before_sleep, display);
    if (!display->watch || !display->hook || XSaveContext(x, None, owner_context(), (XPointer)display) != 0)
        return XGFX_FAIL_MEMORY(error);
    display->link = xgfx_link_start(intern_atoms(display));
    XSetWindowAttributes attributes = {.event_mask = PropertyChangeMask};
    display->helper =
        XCreateWindow(x, DefaultRootWindow(x), 0, 0, 1, 1, 0, 0, InputOnly, NULL, CWEventMask, &attributes);
    xgfx_link_sent(&display->link, 0, xgfx_seconds());
    xgfx_display_mark(display);
    if (!xgfx_visual_choose(display, error))
        return false;
    if (!desc->no_shared_memory)
        xgfx_shared_probe(display);
    return is_healthy(display, error);
}

xgfx_display *xgfx_display_open(xgfx_loop *loop, const xgfx_display_desc *desc, xgfx_error *error)
{
    static const xgfx_display_desc defaults;
    desc = desc ? desc : &defaults;
    Display *x = XOpenDisplay(desc->name);
    if (!x) {
        const char *name = XDisplayName(desc->name);
        if (*name)
            xgfx_error_set(error, XGFX_ERROR_DISPLAY, "cannot open display %s", name);
        else
            xgfx_error_set(error, XGFX_ERROR_DISPLAY, "cannot open a display: DISPLAY is not set");
        return NULL;
    }
    xgfx_display *display = xgfx_allocate(1, sizeof *display, error);
    if (!display) {
        XCloseDisplay(x);
        return NULL;
    }
    *display = (xgfx_display){.x = x, .loop = loop};
    if (set_up(display, desc, error))
        return display;
    xgfx_display_close(display);
    return NULL;
}

void xgfx_display_close(xgfx_display *display)
{
    if (!display)
        return;
    xgfx_loop_remove(display->loop, display->watch);
    xgfx_loop_remove(display->loop, display->hook);
    xgfx_loop_remove(display->loop, display->timer);
    if (display->input_method)
        XCloseIM(display->input_method);
    XCloseDisplay(display->x); /* the server frees what is ours */
    for (size_t i = 0; i < XGFX_COUNT(display->claims); i++)
        free(display->claims[i].text);
    free(display);
}

/* The resources came with the connection, so this costs no round trip. The screen's size in millimetres is too often
 * made up to be of use. */
float xgfx_display_scale(const xgfx_display *display)
{
    return xgfx_clamp((float)xgfx_resource_dpi(XResourceManagerString(display->x)) / 96, 1, 4);
}

xgfx_rect xgfx_display_screen(const xgfx_display *display)
{
    const Screen *screen = DefaultScreenOfDisplay(display->x);
    return (xgfx_rect){0, 0, WidthOfScreen(screen), HeightOfScreen(screen)};
}
