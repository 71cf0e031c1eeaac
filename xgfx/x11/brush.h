/* Carries out the patches of a plan with core requests, on drawables of one format. */
#ifndef XGFX_X11_BRUSH_H
#define XGFX_X11_BRUSH_H

#include "xgfx/x11/connection.h"
#include "xgfx/x11/present/plan.h"

typedef struct xgfx_brush {
    xgfx_display *display;
    xgfx_format format;
    GC context;
    uint8_t *packed;
    size_t capacity;
} xgfx_brush;

xgfx_brush xgfx_brush_make(xgfx_display *display, xgfx_format format);
void xgfx_brush_release(xgfx_brush *brush);
Pixmap xgfx_brush_pixmap(const xgfx_brush *brush, int width, int height);

/* Draws `count` patches from `image`, to the same place in `target`. */
void xgfx_brush_paint(xgfx_brush *brush, Drawable target, const xgfx_image *image, const xgfx_patch *patches,
                      size_t count);
void xgfx_brush_copy(const xgfx_brush *brush, Drawable source, xgfx_rect from, Drawable target, int x, int y);

#endif
