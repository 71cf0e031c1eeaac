/* The connection to an X server. No X type shows here, and a build without X fails in xgfx_display_open. */
#ifndef XGFX_X11_DISPLAY_H
#define XGFX_X11_DISPLAY_H

#include "xgfx/event/loop.h"

typedef struct xgfx_display xgfx_display;

typedef struct xgfx_display_desc {
    const char *name; /* NULL for $DISPLAY */
    bool no_shared_memory;
} xgfx_display_desc;

/* Joins the loop. A lost connection quits the loop with XGFX_ERROR_DISPLAY. */
xgfx_display *xgfx_display_open(xgfx_loop *loop, const xgfx_display_desc *desc, xgfx_error *error);

/* Destroy its windows first. */
void xgfx_display_close(xgfx_display *display);

/* Xft.dpi / 96, clamped to what is usable. */
float xgfx_display_scale(const xgfx_display *display);
xgfx_rect xgfx_display_screen(const xgfx_display *display);

#endif
