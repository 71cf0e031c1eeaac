/* A top-level window: events come out, and pixels go in through its presenter.
 *
 * Draw into xgfx_window_image and report the damage. The presenter sends it before the loop sleeps, or as soon as the
 * link has room, and repairs exposures on its own. The image may be drawn into at any time. */
#ifndef XGFX_X11_WINDOW_H
#define XGFX_X11_WINDOW_H

#include "xgfx/image/image.h"
#include "xgfx/x11/display.h"

typedef struct xgfx_window xgfx_window;

typedef struct xgfx_window_desc {
    const char *title; /* NULL for "xgfx" */
    int width, height;
    int min_width, min_height;
    xgfx_pixel background; /* until the first frame arrives */
    xgfx_event_callback *on_event;
    void *user;
} xgfx_window_desc;

typedef enum xgfx_selection { XGFX_SELECTION_CLIPBOARD, XGFX_SELECTION_PRIMARY } xgfx_selection;

typedef enum xgfx_cursor {
    XGFX_CURSOR_ARROW,
    XGFX_CURSOR_TEXT,
    XGFX_CURSOR_RESIZE_X,
    XGFX_CURSOR_RESIZE_Y,
    XGFX_CURSOR_CROSS,
} xgfx_cursor;

/* How pixels reach the screen. */
typedef struct xgfx_transport {
    bool shared_memory;
    double bits_per_second; /* of the link as measured; 0 while unknown */
} xgfx_transport;

/* Creates and shows the window. Once it is destroyed, which its own callback may do, no more of its events arrive. */
xgfx_window *xgfx_window_create(xgfx_display *display, const xgfx_window_desc *desc, xgfx_error *error);
void xgfx_window_destroy(xgfx_window *window);
void xgfx_window_set_title(xgfx_window *window, const char *title);
void xgfx_window_set_cursor(xgfx_window *window, xgfx_cursor cursor);

/* Takes a copy of the text and offers it to other programs. */
void xgfx_window_copy(xgfx_window *window, xgfx_selection selection, const char *text);

/* Asks for the selection. XGFX_EVENT_PASTE brings it, unless it is empty or its owner does not answer in time. */
void xgfx_window_paste(xgfx_window *window, xgfx_selection selection);

/* Keeps its pixels, and changes size only just before an XGFX_EVENT_RESIZE, after which all must be drawn anew. */
const xgfx_image *xgfx_window_image(const xgfx_window *window);
void xgfx_window_damage(xgfx_window *window, xgfx_rect area);

/* Moves the pixels inside `area` down by `distance`, in the image and, cheaply, on the server. Draw and damage the
 * strip that this uncovers. */
void xgfx_window_scroll(xgfx_window *window, xgfx_rect area, int distance);

/* Names the moving picture: the only part of the window that a slow link may show as a draft for a while. `sharp` is
 * the part of it that is covered, by a menu for example, and may be empty. */
void xgfx_window_set_picture(xgfx_window *window, xgfx_rect area, xgfx_rect sharp);

/* While this is above 1, the link carries only one pixel in `factor` each way, so a moving picture may as well be
 * drawn that much smaller (sizes rounded up) and enlarged into the image by repeating pixels. */
int xgfx_window_draft_factor(const xgfx_window *window);

/* Whether a new picture would go out at once. After a no, XGFX_EVENT_READY tells when. */
bool xgfx_window_is_ready(xgfx_window *window);
xgfx_transport xgfx_window_transport(const xgfx_window *window);

#endif
