/* Parametric surfaces for xgfx_mesh_tessellate, about the y axis. */
#ifndef XGFX_GEOMETRY_SHAPES_H
#define XGFX_GEOMETRY_SHAPES_H

#include "xgfx/geometry/surface.h"

/* Of radius 1; takes no argument. */
xgfx_surface_sample xgfx_sphere_surface(float u, float v, const void *unused);

/* A tube along a curve that goes `around` times round the axis of a torus, and `through` times through its hole. With
 * 1 and 0 it is a torus itself. */
typedef struct xgfx_knot {
    int around, through;
    float radius, swing; /* of the torus that the curve lies on */
    float thickness;     /* the tube's radius */
} xgfx_knot;

xgfx_surface_sample xgfx_knot_surface(float u, float v, const void *knot);

#endif
