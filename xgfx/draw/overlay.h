/* Two polygons laid over each other, with their edges cut into pieces that meet only at their ends. */
#ifndef XGFX_DRAW_OVERLAY_H
#define XGFX_DRAW_OVERLAY_H

#include "xgfx/draw/polygon.h"

/* Sets of the two polygons. */
enum { XGFX_IN_SUBJECT = 1, XGFX_IN_WINDOW = 2, XGFX_IN_BOTH = 3 };

typedef struct xgfx_junction {
    double x, y;
} xgfx_junction;

typedef struct xgfx_overlay_piece {
    size_t from, to;  /* nodes */
    unsigned borders; /* the polygons whose outline it is; none where an outline runs back over itself */
    unsigned left;    /* those that lie on its left; on its right lie left ^ borders */
    bool waiting;     /* free for the caller */
} xgfx_overlay_piece;

/* The subject's pieces come first, in the order of its rings. */
typedef struct xgfx_overlay {
    xgfx_junction *nodes;
    xgfx_overlay_piece *pieces;
    size_t node_count, piece_count, node_capacity, piece_capacity;
    double tolerance;
} xgfx_overlay;

/* False if memory ran out. Release it either way. */
bool xgfx_overlay_build(xgfx_overlay *overlay, const xgfx_polygon *subject, const xgfx_polygon *window);
void xgfx_overlay_release(xgfx_overlay *overlay);

#endif
