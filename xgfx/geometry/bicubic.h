/* Bicubic Bézier patches. */
#ifndef XGFX_GEOMETRY_BICUBIC_H
#define XGFX_GEOMETRY_BICUBIC_H

#include "xgfx/geometry/surface.h"

/* u runs along a row, and v from row to row. */
typedef struct xgfx_bicubic {
    xgfx_vec3 points[4][4];
} xgfx_bicubic;

/* Where the four rows' curves are at u: the control points of the curve that v runs along there. */
void xgfx_bicubic_column(const xgfx_bicubic *patch, float u, xgfx_vec3 column[4]);

/* For xgfx_mesh_tessellate. Has a normal also where an edge of the patch shrinks to a point. */
xgfx_surface_sample xgfx_bicubic_surface(float u, float v, const void *patch);

#endif
