/* The colour of one place on one primitive. */
#ifndef XGFX_RENDER_PLAIN_SHADE_H
#define XGFX_RENDER_PLAIN_SHADE_H

#include "xgfx/render/plain/raster.h"

typedef struct xgfx_fragment {
    xgfx_primitive primitive;
    xgfx_place place;
    bool back;
} xgfx_fragment;

/* In linear light, from 0 to 1. */
xgfx_rgba xgfx_shade(const xgfx_pass *pass, const xgfx_fragment *fragment);

#endif
