/* The hemicube (Cohen and Greenberg, 1985): half a cube, ruled into cells, that stands on a surface. The form factor to
 * anything is the sum of those of the cells in which it is seen. */
#ifndef XGFX_TRACE_RADIOSITY_HEMICUBE_H
#define XGFX_TRACE_RADIOSITY_HEMICUBE_H

#include "xgfx/geometry/bvh.h"
#include "xgfx/scene/view.h"

typedef struct xgfx_hemicube_cell {
    xgfx_vec3 through; /* its middle; the top face is at z = 1 */
    float form_factor; /* they add up to 1 */
    int column, row;   /* with the four sides folded out around the top, in a square of twice its side */
} xgfx_hemicube_cell;

typedef struct xgfx_hemicube {
    int side; /* cells along the top face */
    size_t count;
    xgfx_hemicube_cell cells[];
} xgfx_hemicube;

/* An odd side is made even. Free it with free(). NULL if memory ran out. */
xgfx_hemicube *xgfx_hemicube_create(int side);

/* Where a hemicube stands: `up` is the surface's normal. */
typedef struct xgfx_stand {
    xgfx_vec3 position;
    xgfx_axes axes;
} xgfx_stand;

/* The seed turns it about the normal, or neighbouring hemicubes would all err alike, in bands. */
xgfx_stand xgfx_stand_at(xgfx_vec3 position, xgfx_vec3 normal, uint64_t seed);

/* From the stand to the middle of the cell, in the world. */
xgfx_vec3 xgfx_hemicube_direction(const xgfx_hemicube_cell *cell, const xgfx_stand *stand);

/* What shows in the cell. One ray finds what a z-buffer on the face would hold there. */
bool xgfx_hemicube_see(const xgfx_hemicube_cell *cell, const xgfx_stand *stand, const xgfx_bvh *bvh, xgfx_hit *hit);

#endif
