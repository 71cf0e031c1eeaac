/* The light along one ray. For the tracer's own files. */
#ifndef XGFX_TRACE_WHITTED_H
#define XGFX_TRACE_WHITTED_H

#include "xgfx/trace/spot.h"

/* What the rays of one tree share. */
typedef struct xgfx_ray_tree {
    const xgfx_tracer *tracer;
    const xgfx_observer *observer;
    xgfx_vec2 on_light; /* the place in the unit disc that shadow rays aim at */
    uint64_t rays;      /* counts up */
} xgfx_ray_tree;

xgfx_rgb xgfx_whitted(xgfx_ray_tree *tree, const xgfx_beam *beam);

#endif
