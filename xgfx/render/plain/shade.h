/* The colour of one place on one primitive. */
#ifndef XGFX_RENDER_PLAIN_SHADE_H
#define XGFX_RENDER_PLAIN_SHADE_H

#include "xgfx/render/plain/raster.h"

typedef struct xgfx_fragment {
    xgfx_primitive primitive;
    xgfx_place place;
    bool back;
    size_t index; /* of the primitive, in its part */
    int x, y;     /* the pixel */
} xgfx_fragment;

/* Told of every fragment that enters the depth test for the nearest layer, and of each pixel's light at the end. */
typedef struct xgfx_pixel_observer {
    void (*covered)(void *user, const xgfx_pass *pass, int sample, const xgfx_fragment *fragment, float nearness);
    void (*finished)(void *user, xgfx_rgb light);
    void *user;
} xgfx_pixel_observer;

/* In linear light, from 0 to 1. */
xgfx_rgba xgfx_shade(const xgfx_pass *pass, const xgfx_fragment *fragment);

#endif
