/* Displacement mapping (Cook, 1984). */
#ifndef XGFX_GEOMETRY_DISPLACE_H
#define XGFX_GEOMETRY_DISPLACE_H

#include "xgfx/geometry/mesh.h"

/* Moves each vertex along its normal by its height, and works out smooth normals anew; both arrays take one for each
 * vertex. Vertices in one place, as at a seam or a crease, move as one, so that the mesh does not crack. */
bool xgfx_mesh_displace(const xgfx_mesh *mesh, const float *heights, xgfx_vec3 *positions, xgfx_vec3 *normals,
                        xgfx_error *error);

#endif
