/* Which samples a triangle covers, and where in the triangle they are. */
#ifndef XGFX_RENDER_PLAIN_RASTER_H
#define XGFX_RENDER_PLAIN_RASTER_H

#include "xgfx/render/chart.h"
#include "xgfx/render/outline.h"

/* One triangle of an outline's fan. */
typedef struct xgfx_piece {
    xgfx_screen_vertex vertices[3];
    const double *weights[3];
    int64_t x[3], y[3]; /* subpixels */
    int64_t area;       /* twice; a piece is drawn only if this is positive */
} xgfx_piece;

/* Pieces are numbered from 0 to the outline's count - 3. Positions below are in subpixels. */
xgfx_piece xgfx_outline_piece(const xgfx_outline *outline, int index);
bool xgfx_piece_covers(const xgfx_piece *piece, int64_t x, int64_t y);
float xgfx_piece_nearness(const xgfx_piece *piece, const xgfx_view_volume *view, int64_t x, int64_t y);
xgfx_place xgfx_piece_place(const xgfx_piece *piece, const xgfx_view_volume *view, int64_t x, int64_t y);

#endif
