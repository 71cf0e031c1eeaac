/* Cutting a mesh by planes. */
#ifndef XGFX_GEOMETRY_SECTION_H
#define XGFX_GEOMETRY_SECTION_H

#include "xgfx/geometry/mesh.h"
#include "xgfx/math/matrix.h"

enum { XGFX_MAX_CUTS = 6 };

/* What is left of triangles, lines and points where plane.xyz . p + plane.w >= 0 for all the planes. Vertices that are
 * cut off stay in the arrays, unused. Release it with xgfx_mesh_release. */
bool xgfx_mesh_cut(xgfx_mesh *rest, const xgfx_mesh *mesh, const xgfx_vec4 planes[XGFX_MAX_CUTS], xgfx_error *error);

#endif
