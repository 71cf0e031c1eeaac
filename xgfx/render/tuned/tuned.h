/* The tuned pipeline: the plain one's picture, from all cores and with vectors. work.h has the plan. */
#ifndef XGFX_RENDER_TUNED_TUNED_H
#define XGFX_RENDER_TUNED_TUNED_H

#include "xgfx/base/pool.h"
#include "xgfx/render/renderer.h"
#include "xgfx/render/tuned/work.h"

enum { XGFX_MAX_BATCHES = 128 };

/* Memory that only grows, so that a frame like the last allocates nothing. */
typedef struct xgfx_tuned_arena {
    char *memory;
    size_t size;
} xgfx_tuned_arena;

/* Zero is ready for use. */
typedef struct xgfx_tuned {
    xgfx_pool *pool;
    int threads; /* as asked for */
    xgfx_tuned_arena arena;
    xgfx_batch batches[XGFX_MAX_BATCHES];
} xgfx_tuned;

bool xgfx_tuned_draw(xgfx_tuned *tuned, const xgfx_pass *pass, const xgfx_render_options *options, xgfx_error *error);
void xgfx_tuned_release(xgfx_tuned *tuned);

#endif
