/* Sorting a batch of primitives into tiles. */
#ifndef XGFX_RENDER_TUNED_BINS_H
#define XGFX_RENDER_TUNED_BINS_H

#include "xgfx/render/tuned/work.h"

/* Culls and keeps one primitive of any kind. The kernels come here for the few triangles that need clipping. */
void xgfx_batch_add_outlined(const xgfx_work *work, xgfx_batch *batch, const xgfx_part *part, size_t index);

/* Fills the batch's lists. False if memory ran out. */
bool xgfx_batch_sort(const xgfx_work *work, xgfx_batch *batch);

bool xgfx_visible_outline(const xgfx_work *work, const xgfx_visible *visible, xgfx_outline *outline);

#endif
