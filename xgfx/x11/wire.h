/* Presents over the connection itself: the presenter's sink, in Xlib.
 *
 * All drawing goes into a pixmap that is then copied to the window. So a frame appears whole, an exposure is repaired
 * without sending pixels, and RENDER never touches the window, which leaves black patches on XQuartz. */
#ifndef XGFX_X11_WIRE_H
#define XGFX_X11_WIRE_H

#include "xgfx/image/region.h"
#include "xgfx/x11/enlarger.h"
#include "xgfx/x11/present/presenter.h"

typedef struct xgfx_wire {
    xgfx_window *window;
    xgfx_presenter presenter;
    xgfx_brush brush;
    xgfx_enlarger enlarger;
    Pixmap pixmap;
    xgfx_region unshown; /* drawn into the pixmap, and not yet copied */
} xgfx_wire;

/* NULL if memory ran out. Fit it before use. */
xgfx_wire *xgfx_wire_create(xgfx_window *window);
void xgfx_wire_destroy(xgfx_wire *wire);

/* Takes on the size of the window's image. False if memory ran out. */
bool xgfx_wire_fit(xgfx_wire *wire);
void xgfx_wire_show(const xgfx_wire *wire, xgfx_rect area);

#endif
