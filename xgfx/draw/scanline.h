/* Scanline fill. Pixel (x, y) is filled if that point is inside; on the outline, if the polygon lies towards greater x
 * or y. So polygons that share an edge cover each pixel once. */
#ifndef XGFX_DRAW_SCANLINE_H
#define XGFX_DRAW_SCANLINE_H

#include "xgfx/base/observer.h"
#include "xgfx/color/color.h"
#include "xgfx/draw/polygon.h"

typedef enum xgfx_fill_rule { XGFX_EVEN_ODD, XGFX_NON_ZERO } xgfx_fill_rule;

/* An entry of the edge table: the edge from point `index` to the next. It crosses the rows from first_y to last_y. */
typedef struct xgfx_scan_edge {
    size_t index;
    int first_y, last_y;
    int direction; /* 1 if it runs towards greater y, or -1 */
    xgfx_vec2 low, high;
    xgfx_rgb low_color, high_color;

    double x; /* on the current row */
    xgfx_rgb color;
} xgfx_scan_edge;

/* The pixels from first_x to last_x of a row, between two active edges. */
typedef struct xgfx_scan_span {
    int y, first_x, last_x;
    const xgfx_scan_edge *left, *right;
} xgfx_scan_span;

/* Told before a row's spans. */
typedef struct xgfx_scan_step {
    int y;
    const xgfx_scan_edge *active, *waiting; /* by x; the rest of the edge table, by first_y */
    size_t active_count, waiting_count;
} xgfx_scan_step;

/* Tells `spans` of each xgfx_scan_span. `colors` has one for each point, or is NULL. Coordinates are below 2^30 in
 * size. False if memory ran out. */
bool xgfx_fill_scanline(const xgfx_polygon *polygon, const xgfx_rgb *colors, xgfx_fill_rule rule,
                        const xgfx_observer *spans, const xgfx_observer *observer);

/* Gouraud's interpolation: along the edges, and then along the span. */
xgfx_rgb xgfx_span_color(const xgfx_scan_span *span, int x);

#endif
