/* Meshes from parametric surfaces. */
#ifndef XGFX_GEOMETRY_SURFACE_H
#define XGFX_GEOMETRY_SURFACE_H

#include "xgfx/geometry/mesh.h"

typedef struct xgfx_surface_sample {
    xgfx_vec3 position;
    xgfx_vec3 normal; /* of any length, on the side of dP/du x dP/dv */
} xgfx_surface_sample;

/* u and v run from 0 to 1, and become the texture coordinates. */
typedef xgfx_surface_sample xgfx_surface_function(float u, float v, const void *user);

/* A grid of columns x rows cells, two triangles each. Release it with xgfx_mesh_release. */
XGFX_API bool xgfx_mesh_tessellate(xgfx_mesh *mesh, xgfx_surface_function *function, const void *user, int columns,
                                   int rows, xgfx_error *error);

#endif
