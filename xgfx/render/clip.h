/* Clipping before the divide, where planes are still planes and what lies behind the eye is still behind it. */
#ifndef XGFX_RENDER_CLIP_H
#define XGFX_RENDER_CLIP_H

#include "xgfx/render/outline.h"

typedef struct xgfx_clip_vertex {
    double position[3]; /* X, Y, depth */
    double weights[3];
} xgfx_clip_vertex;

/* Clips a convex polygon in place against the near plane, the section and the guard band. Returns its new count. */
int xgfx_clip_to_view(const xgfx_view_volume *view, xgfx_vec4 section, xgfx_clip_vertex polygon[XGFX_MAX_OUTLINE],
                      int count);

#endif
