/* The plain pipeline: one primitive at a time, one sample at a time. It is the lesson, and the oracle that the tuned
 * pipeline is tested against. Read plain.c, then raster.c, then shade.c. */
#ifndef XGFX_RENDER_PLAIN_PLAIN_H
#define XGFX_RENDER_PLAIN_PLAIN_H

#include "xgfx/render/plain/shade.h"

/* The observer may be NULL. */
bool xgfx_plain_draw(const xgfx_pass *pass, const xgfx_pixel_observer *observer, const xgfx_monitor *monitor,
                     xgfx_error *error);

#endif
