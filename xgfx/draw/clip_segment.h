/* Clipping points and segments against a volume, whose faces belong to it. In the plane, let every z be 0. Each clipper
 * returns false if nothing is left, and otherwise shortens the segment. */
#ifndef XGFX_DRAW_CLIP_SEGMENT_H
#define XGFX_DRAW_CLIP_SEGMENT_H

#include <stdbool.h>
#include <stddef.h>

#include "xgfx/base/observer.h"
#include "xgfx/math/vector.h"

typedef struct xgfx_segment {
    xgfx_vec3 ends[2];
} xgfx_segment;

/* The faces of a box are numbered left, right, bottom, top, back, front: low x, high x, low y, and so on. Bit i of the
 * outcode is set if the point is beyond face i, so it is 0 inside. */
enum { XGFX_BOX_FACES = 6 };
unsigned xgfx_outcode(xgfx_vec3 point, const xgfx_box *box);

typedef enum xgfx_clip_event {
    XGFX_CLIP_ACCEPT,
    XGFX_CLIP_REJECT,
    XGFX_CLIP_CUT,      /* Cohen-Sutherland: `end` has moved onto `face` */
    XGFX_CLIP_HALVE,    /* midpoint: `rest` is the half in which the search for `end` goes on */
    XGFX_CLIP_ENTER,    /* the line enters the inner side of `face` at t = q / p, */
    XGFX_CLIP_LEAVE,    /* or leaves it there, */
    XGFX_CLIP_PARALLEL, /* or p is 0 */
} xgfx_clip_event;

typedef struct xgfx_clip_step {
    xgfx_clip_event event;
    xgfx_segment rest; /* what is still in question */
    int end, face;
    double p, q;         /* the inner side of the face is where p t <= q */
    double enter, leave; /* the range of t that is left */
} xgfx_clip_step;

bool xgfx_clip_cohen_sutherland(xgfx_segment *segment, const xgfx_box *box, const xgfx_observer *observer);

/* Sproull and Sutherland (1968). The ends are found to within `precision`, so a shorter part may be missed. */
bool xgfx_clip_midpoint(xgfx_segment *segment, const xgfx_box *box, double precision, const xgfx_observer *observer);

bool xgfx_clip_liang_barsky(xgfx_segment *segment, const xgfx_box *box, const xgfx_observer *observer);

/* A face of a convex volume: a point on it, and a normal of any length that points out. */
typedef struct xgfx_clip_face {
    xgfx_vec3 point, normal;
} xgfx_clip_face;

bool xgfx_clip_cyrus_beck(xgfx_segment *segment, const xgfx_clip_face *faces, size_t count,
                          const xgfx_observer *observer);

#endif
