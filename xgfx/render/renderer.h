/* The rasterizer: draws a scene into an image. */
#ifndef XGFX_RENDER_RENDERER_H
#define XGFX_RENDER_RENDERER_H

#include "xgfx/base/monitor.h"
#include "xgfx/scene/scene.h"

/* Holds threads, working memory and mipmaps from frame to frame. One thread at a time may use it. */
typedef struct xgfx_renderer xgfx_renderer;

/* The widest vectors to use. The processor may have only narrower ones. */
typedef enum xgfx_simd { XGFX_SIMD_AUTO, XGFX_SIMD_BASELINE, XGFX_SIMD_AVX2 } xgfx_simd;

/* Zero is the fastest. Pictures differ by rounding at most, and not at all with the number of threads. */
typedef struct xgfx_render_options {
    int threads; /* 0 for all cores */
    xgfx_simd simd;
    bool plain;       /* the short scalar pipeline in place of the tuned one */
    xgfx_rect region; /* if not empty, pixels outside it may be left as they are; those inside do not change by it */
    const xgfx_monitor *monitor;
    XGFX_ROOM(4);
} xgfx_render_options;

XGFX_API xgfx_renderer *xgfx_renderer_create(xgfx_error *error);
XGFX_API void xgfx_renderer_destroy(xgfx_renderer *renderer);

/* Draws every pixel of `target`, opaque. Meshes may change freely between calls, and several renderers may read one
 * scene at once. */
XGFX_API bool xgfx_render(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_image *target,
                          const xgfx_render_options *options, xgfx_error *error);

/* Mipmaps are kept by the address of an image's pixels. Call this after changing or freeing an image that was drawn. */
XGFX_API void xgfx_renderer_forget_images(xgfx_renderer *renderer);

#endif
