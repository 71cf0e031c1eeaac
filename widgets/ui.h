/* A user interface: a tree of widgets, shown in a window or in a bare image. It lays itself out and repaints what
 * changed before the loop sleeps. Several may share a loop and a display. */
#ifndef XGFX_WIDGETS_UI_H
#define XGFX_WIDGETS_UI_H

#include "widgets/theme.h"
#include "xgfx/draw/font.h"
#include "xgfx/x11/display.h"

typedef struct xgfx_ui xgfx_ui;
typedef struct xgfx_widget xgfx_widget;

typedef struct xgfx_ui_desc {
    xgfx_display *display; /* NULL for a bare image, whose events come from xgfx_ui_send */
    const char *title;
    int width, height; /* in pixels; 0 for 640 by 480 layout units */
    int min_width, min_height;
    float scale;             /* pixels to a layout unit; 0 for the display's */
    const xgfx_theme *theme; /* copied; NULL for the dark one */

    /* Gets CLOSE, DROP and READY, and the keys that no widget or menu used. Without it, CLOSE quits the loop. */
    xgfx_event_callback *on_event;
    void *user;
    XGFX_ROOM(8);
} xgfx_ui_desc;

/* The loop and the display must outlive it. */
XGFX_API xgfx_ui *xgfx_ui_create(xgfx_loop *loop, const xgfx_ui_desc *desc, xgfx_error *error);

/* Destroys the widgets and the window. May be called from any of its callbacks. */
XGFX_API void xgfx_ui_destroy(xgfx_ui *ui);

/* The column that fills the window: the parent of the first widgets. */
XGFX_API xgfx_widget *xgfx_ui_root(xgfx_ui *ui);

/* The first visible widget with that label, or NULL. */
XGFX_API xgfx_widget *xgfx_ui_find(xgfx_ui *ui, const char *label);

XGFX_API void xgfx_ui_set_title(xgfx_ui *ui, const char *title);
XGFX_API void xgfx_ui_set_theme(xgfx_ui *ui, const xgfx_theme *theme);

/* Handles an event as if the window had sent it. A RESIZE resizes a bare image. */
XGFX_API void xgfx_ui_send(xgfx_ui *ui, const xgfx_event *event);

/* Lays out and repaints what is due, and returns the picture, which is valid until the next event; NULL if a callback
 * destroyed the interface. Not for use in a widget's own callbacks. */
XGFX_API const xgfx_image *xgfx_ui_update(xgfx_ui *ui);

/* Puts the text on the clipboard. */
XGFX_API void xgfx_ui_copy(xgfx_ui *ui, const char *text);

#endif
