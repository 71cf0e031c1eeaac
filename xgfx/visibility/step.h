/* What the visibility algorithms tell an observer. All that a step points at lasts as long as its sight. */
#ifndef XGFX_VISIBILITY_STEP_H
#define XGFX_VISIBILITY_STEP_H

#include "xgfx/image/rect.h"
#include "xgfx/visibility/facet.h"

typedef enum xgfx_sight_event {
    XGFX_SIGHT_PAINT, /* `subject` was drawn */
    XGFX_SIGHT_SKIP,  /* it faces away, or is out of view */
    XGFX_SIGHT_ROW,   /* the scan line in `area` is done */
    XGFX_SIGHT_EDGE,  /* a line is done */

    /* The painter's, with P as `subject` and Q as `other`. */
    XGFX_SIGHT_CLEARED, /* P cannot hide Q */
    XGFX_SIGHT_SWAP,    /* Q has to come first */
    XGFX_SIGHT_SPLIT,   /* neither can come first, so P is cut */
    XGFX_SIGHT_CYCLE,   /* they wait for each other in a ring, so P is cut */

    /* Warnock's, of the quadrant in `area`. */
    XGFX_SIGHT_EMPTY,
    XGFX_SIGHT_SINGLE,
    XGFX_SIGHT_SURROUNDED,
    XGFX_SIGHT_PIXEL,
    XGFX_SIGHT_DIVIDE,

    /* Weiler and Atherton's: the rest were clipped to `subject`. */
    XGFX_SIGHT_CLIP,
} xgfx_sight_event;

/* Newell, Newell and Sancha's, cheapest first. Each shows that P cannot hide Q. */
typedef enum xgfx_overlap_test {
    XGFX_APART_IN_X,
    XGFX_APART_IN_Y,
    XGFX_P_BEHIND_Q,
    XGFX_Q_BEFORE_P,
    XGFX_OUTLINES_APART,
    XGFX_OVERLAP_TESTS
} xgfx_overlap_test;

typedef struct xgfx_face_edge {
    double x, slope; /* at the middle of the current row, and from one row to the next */
    int top, bottom; /* its first row, and the one after its last */
    int face;
} xgfx_face_edge;

typedef struct xgfx_face_span {
    int left, right; /* its first pixel, and the one after its last */
    int face;
    int open; /* how many polygons cover it */
} xgfx_face_span;

/* Crossing behind it from right to left, with y up, adds `weight` layers. */
typedef struct xgfx_contour {
    xgfx_dvec3 ends[2];
    int weight;
} xgfx_contour;

typedef struct xgfx_sight_step {
    xgfx_sight_event event;
    xgfx_facet subject, other; /* on the stage; may be empty */
    xgfx_rect area;
    union {
        struct {
            int covered, written;
        } zbuffer;
        struct {
            const xgfx_face_edge *edges; /* the active ones, from left to right */
            const xgfx_face_span *spans;
            int edge_count, span_count, waiting; /* edges that are still in the edge table */
        } scan;
        const double *row_depths;
        struct {
            xgfx_overlap_test test;
            xgfx_facet halves[2];
        } painter;
        struct {
            int node;
            bool eye_in_front;
        } bsp;
        struct {
            int level, surrounding, intersecting, contained, disjoint;
        } warnock;
        struct {
            xgfx_facets behind, in_front; /* the parts inside the clip polygon */
            int outside, level;           /* how many pieces were cut off outside it */
        } clip;
        struct {
            int line, first_stroke, stroke_count;
            bool backwards;      /* Appel walked it from its second end */
            bool counted;        /* Appel had no count to carry over */
            bool self_hidden;    /* Roberts found it between two back faces */
            xgfx_facets regions; /* for each solid that hides it, Roberts's region with t as x and alpha as y */
        } edge;
    };
} xgfx_sight_step;

#endif
