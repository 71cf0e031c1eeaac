/* Clipping polygons. Results go into polygons that start empty, and that the caller releases whatever happens. The
 * functions return false if memory ran out. */
#ifndef XGFX_DRAW_CLIP_POLYGON_H
#define XGFX_DRAW_CLIP_POLYGON_H

#include "xgfx/base/observer.h"
#include "xgfx/draw/polygon.h"

/* One edge of the polygon against one side of the window. */
typedef struct xgfx_hodgman_step {
    size_t side;
    xgfx_vec2 from, to;
    bool from_inside, to_inside;
    const xgfx_polygon *input, *output; /* the ring before this side, and what has come of it so far */
} xgfx_hodgman_step;

/* Sutherland and Hodgman (1974). The window is convex and runs either way; without area it leaves nothing. Each ring
 * stays one ring, so pieces of a concave one hang together by edges along the window. */
bool xgfx_clip_sutherland_hodgman(const xgfx_polygon *subject, const xgfx_vec2 *window, size_t window_count,
                                  xgfx_polygon *inside, const xgfx_observer *observer);

typedef enum xgfx_weiler_event {
    XGFX_WEILER_ENTERS,  /* at `to`, the subject's outline enters the window, */
    XGFX_WEILER_LEAVES,  /* leaves it, */
    XGFX_WEILER_TOUCHES, /* or meets its outline and does neither */
    XGFX_WEILER_SUBJECT, /* the walk goes from `from` to `to` along the subject, */
    XGFX_WEILER_WINDOW,  /* or along the window */
} xgfx_weiler_event;

typedef struct xgfx_weiler_step {
    xgfx_weiler_event event;
    xgfx_vec2 from, to;
    bool closes; /* the walk is back where it began */
} xgfx_weiler_step;

typedef enum xgfx_clip_part { XGFX_PART_INSIDE, XGFX_PART_OUTSIDE } xgfx_clip_part;

/* Weiler and Atherton (1977): the part of the subject that is inside the window, or outside it. Both polygons
 * are read by the even-odd rule, so their rings may run either way, cross, and share corners and edges. In the result
 * outlines run counter-clockwise and holes clockwise. Points closer than a millionth of the largest coordinate are one.
 * Takes time in the square of the number of corners and crossings. */
bool xgfx_clip_weiler_atherton(const xgfx_polygon *subject, const xgfx_polygon *window, xgfx_clip_part part,
                               xgfx_polygon *result, const xgfx_observer *observer);

#endif
