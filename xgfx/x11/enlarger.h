/* Has the server enlarge drafts: smoothly and from 16 bits a pixel with RENDER, or else with core copies. */
#ifndef XGFX_X11_ENLARGER_H
#define XGFX_X11_ENLARGER_H

#include "xgfx/x11/brush.h"
#include "xgfx/x11/present/draft.h"

typedef struct xgfx_enlarger {
    xgfx_brush *brush;  /* of the window's format */
    bool scales;        /* with RENDER */
    xgfx_brush shallow; /* of 16 bits; without a context if RENDER has no such format, or it would save nothing */
    XRectangle *clip;
    size_t clip_capacity;
} xgfx_enlarger;

xgfx_enlarger xgfx_enlarger_make(xgfx_brush *brush);
void xgfx_enlarger_release(xgfx_enlarger *enlarger);
void xgfx_enlarger_draw(xgfx_enlarger *enlarger, const xgfx_draft *draft, Pixmap target);

#endif
