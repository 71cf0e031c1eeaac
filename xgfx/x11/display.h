/* The connection to an X server. No X type shows here, and a build without X fails in xgfx_display_open. A display
 * belongs to the thread that runs its loop. */
#ifndef XGFX_X11_DISPLAY_H
#define XGFX_X11_DISPLAY_H

#include "xgfx/event/loop.h"

typedef struct xgfx_display xgfx_display;

typedef struct xgfx_display_desc {
    const char *name; /* NULL for $DISPLAY */
    bool no_shared_memory;
    XGFX_ROOM(4);
} xgfx_display_desc;

/* Joins the loop, which must outlive it. A lost connection quits the loop with XGFX_ERROR_DISPLAY. */
XGFX_API xgfx_display *xgfx_display_open(xgfx_loop *loop, const xgfx_display_desc *desc, xgfx_error *error);

/* Destroy the interfaces that it shows first. */
XGFX_API void xgfx_display_close(xgfx_display *display);

/* Pixels to a layout unit: Xft.dpi / 96, clamped to what is usable. */
XGFX_API float xgfx_display_scale(const xgfx_display *display);
XGFX_API xgfx_rect xgfx_display_screen(const xgfx_display *display);

#endif
