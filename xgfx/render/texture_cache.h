/* Keeps the pyramids of recently drawn images. Zero is the empty cache. */
#ifndef XGFX_RENDER_TEXTURE_CACHE_H
#define XGFX_RENDER_TEXTURE_CACHE_H

#include "xgfx/scene/texture.h"

typedef struct xgfx_texture_cache {
    struct xgfx_cached_texture *entries;
    size_t count, capacity;
} xgfx_texture_cache;

/* Valid until the next sweep. NULL if memory ran out. */
const xgfx_texture *xgfx_texture_cache_get(xgfx_texture_cache *cache, const xgfx_texture_desc *desc);

/* Call between frames: frees what has not been asked for in a while. */
void xgfx_texture_cache_sweep(xgfx_texture_cache *cache);
void xgfx_texture_cache_release(xgfx_texture_cache *cache);

#endif
