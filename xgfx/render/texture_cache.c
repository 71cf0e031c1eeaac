#include "xgfx/render/texture_cache.h"

#include "xgfx/base/array.h"

/* Long enough for a program that draws several scenes in turn. */
enum { KEPT_FRAMES = 16 };

struct xgfx_cached_texture {
    xgfx_texture *texture;
    int idle_frames;
};

static bool same_but_for_gamma(const xgfx_texture_desc *a, const xgfx_texture_desc *b)
{
    return a->image.pixels == b->image.pixels && a->image.width == b->image.width &&
           a->image.height == b->image.height && a->image.stride == b->image.stride && a->wrap == b->wrap &&
           a->slopes == b->slopes && a->tinted == b->tinted;
}

const xgfx_texture *xgfx_texture_cache_get(xgfx_texture_cache *cache, const xgfx_texture_desc *desc)
{
    for (size_t i = 0; i < cache->count; i++) {
        struct xgfx_cached_texture *entry = &cache->entries[i];
        if (!same_but_for_gamma(&entry->texture->desc, desc))
            continue;
        if (entry->texture->desc.gamma == desc->gamma) {
            entry->idle_frames = 0;
            return entry->texture;
        }
        if (entry->idle_frames > 0) /* a gamma slider would otherwise leave a trail of pyramids */
            entry->idle_frames = KEPT_FRAMES;
    }
    if (!XGFX_RESERVE(cache->entries, cache->capacity, cache->count + 1))
        return NULL;
    xgfx_texture *texture = xgfx_texture_create(desc);
    if (texture)
        cache->entries[cache->count++] = (struct xgfx_cached_texture){texture, 0};
    return texture;
}

void xgfx_texture_cache_sweep(xgfx_texture_cache *cache)
{
    size_t kept = 0;
    for (size_t i = 0; i < cache->count; i++) {
        if (++cache->entries[i].idle_frames > KEPT_FRAMES)
            free(cache->entries[i].texture);
        else
            cache->entries[kept++] = cache->entries[i];
    }
    cache->count = kept;
}

void xgfx_texture_cache_release(xgfx_texture_cache *cache)
{
    for (size_t i = 0; i < cache->count; i++)
        free(cache->entries[i].texture);
    free(cache->entries);
    *cache = (xgfx_texture_cache){0};
}
