/* What the files of this folder share: the display and the window as Xlib knows them. */
#ifndef XGFX_X11_CONNECTION_H
#define XGFX_X11_CONNECTION_H

#include <stdlib.h>

#include <X11/Xlib.h>

#include "xgfx/x11/present/format.h"
#include "xgfx/x11/present/link.h"
#include "xgfx/x11/window.h"

/* All are interned in one round trip. */
#define XGFX_ATOMS(ATOM) \
    ATOM(protocols, "WM_PROTOCOLS") \
    ATOM(delete_window, "WM_DELETE_WINDOW") \
    ATOM(ping, "_NET_WM_PING") \
    ATOM(pid, "_NET_WM_PID") \
    ATOM(name, "_NET_WM_NAME") \
    ATOM(icon, "_NET_WM_ICON") \
    ATOM(utf8, "UTF8_STRING") \
    ATOM(plain_text, "text/plain;charset=utf-8") \
    ATOM(text, "TEXT") \
    ATOM(clipboard, "CLIPBOARD") \
    ATOM(targets, "TARGETS") \
    ATOM(timestamp, "TIMESTAMP") \
    ATOM(incremental, "INCR") \
    ATOM(uri_list, "text/uri-list") \
    ATOM(drop_aware, "XdndAware") \
    ATOM(drop_enter, "XdndEnter") \
    ATOM(drop_position, "XdndPosition") \
    ATOM(drop_status, "XdndStatus") \
    ATOM(drop_leave, "XdndLeave") \
    ATOM(drop, "XdndDrop") \
    ATOM(drop_finished, "XdndFinished") \
    ATOM(drop_selection, "XdndSelection") \
    ATOM(drop_types, "XdndTypeList") \
    ATOM(drop_copy, "XdndActionCopy") \
    ATOM(transfer, "_XGFX_TRANSFER") \
    ATOM(marker, "_XGFX_MARKER")

#define XGFX_ATOM_MEMBER(member, name) Atom member;
typedef struct xgfx_atoms {
    XGFX_ATOMS(XGFX_ATOM_MEMBER)
} xgfx_atoms;

/* Gets the bytes of a selection, with a NUL after them, or NULL if they could not be had. */
typedef void xgfx_transfer_callback(xgfx_window *window, const char *bytes, bool latin1);

/* A selection on its way here. There is one at a time. */
typedef struct xgfx_transfer {
    xgfx_window *window; /* NULL if there is none */
    xgfx_transfer_callback *done;
    Atom selection, target;
    Time time;
    bool incremental;
    char *bytes;
    size_t size, capacity;
    xgfx_source timer;
} xgfx_transfer;

struct xgfx_display {
    Display *x;
    xgfx_loop *loop;
    xgfx_source watch, hook, timer;
    xgfx_atoms atoms;
    xgfx_window *windows;
    Window helper; /* never shown: it owns the selections, and receives them and the markers */
    Time time;     /* of the latest input */
    bool lost;
    XErrorEvent error; /* the first that cannot be excused, if error_code is not 0 */

    Visual *visual;
    Colormap colormap;
    xgfx_format format;
    Cursor cursors[XGFX_CURSOR_CROSS + 1];

    bool shares_memory;
    int shared_opcode, shared_completion;
    xgfx_link link;
    Time marker_time;      /* of the last acknowledgement: milliseconds that wrap around */
    double marker_seconds; /* the same, unwrapped */

    bool keyboard_ready, detects_repeats;
    XIM input_method;
    KeyCode held_key;

    struct xgfx_claim {
        char *text; /* NULL if the selection is not ours */
        Time time;
        unsigned long request; /* the one that made the claim */
    } claims[XGFX_SELECTION_PRIMARY + 1];
    xgfx_transfer transfer;
};

struct xgfx_window {
    xgfx_display *display;
    xgfx_window *next;
    Window id;
    xgfx_event_callback *on_event;
    void *user;
    xgfx_cursor cursor;
    XIC input_context;
    XKeyEvent release; /* held back while its timer runs */
    xgfx_source release_timer;
    bool focused;
    bool hidden;  /* unmapped after it was shown */
    bool managed; /* a window manager has framed it */
    Window drop_source;
    bool drop_is_file;

    xgfx_image image;
    xgfx_pixel background;
    xgfx_rect picture, sharp;
    struct xgfx_shared *shared; /* one of these two presents the image */
    struct xgfx_wire *wire;
    bool awaits_ready;
};

/* display.c. After a lost connection Xlib has room for only a few more requests, so loops check `lost`. */
void xgfx_display_out_of_memory(xgfx_display *display);
void xgfx_display_mark(xgfx_display *display);

/* visual.c */
bool xgfx_visual_choose(xgfx_display *display, xgfx_error *error);

/* Describes packed pixels to Xlib; `data` is left for the caller to set. */
XImage xgfx_visual_image(const xgfx_display *display, const xgfx_format *format, int width, int height);

/* window.c */
void xgfx_window_post(xgfx_window *window, xgfx_event event);
void xgfx_window_handle(xgfx_window *window, XEvent *event);

/* hints.c. Returns about the bytes that it sent. */
size_t xgfx_hints_set(xgfx_window *window, const xgfx_window_desc *desc);

/* frames.c. Fitting takes on the image's size. Scheduling returns when to present again, which may be INFINITY. */
bool xgfx_frames_fit(xgfx_window *window, xgfx_error *error);
void xgfx_frames_release(xgfx_window *window);
void xgfx_frames_expose(xgfx_window *window, xgfx_rect area);
void xgfx_frames_present(xgfx_display *display);
double xgfx_frames_schedule(xgfx_display *display);

/* pointer.c */
void xgfx_pointer_handle(xgfx_window *window, const XEvent *event);

/* An event with what all input has: the time, the place, the buttons and the modifiers. */
xgfx_event xgfx_input_event(xgfx_window *window, xgfx_event_type type, Time time, int x, int y, unsigned state);

/* keyboard.c */
void xgfx_keyboard_prepare(xgfx_window *window);
void xgfx_keyboard_handle(xgfx_window *window, XKeyEvent *event);
void xgfx_keyboard_focus(xgfx_window *window, bool focused);
void xgfx_keyboard_release(xgfx_window *window);

/* selection.c */
void xgfx_selection_handle(xgfx_display *display, const XEvent *event);

/* transfer.c. A new transfer fails the one before it. */
void xgfx_transfer_start(xgfx_window *window, Atom selection, Atom target, Time time, xgfx_transfer_callback *done);
void xgfx_transfer_handle(xgfx_display *display, const XEvent *event);
void xgfx_transfer_cancel(xgfx_display *display);

/* drop.c */
void xgfx_drop_handle(xgfx_window *window, const XClientMessageEvent *message);

#endif
