/* Normals for meshes that came without. */
#ifndef XGFX_GEOMETRY_NORMALS_H
#define XGFX_GEOMETRY_NORMALS_H

#include "xgfx/base/monitor.h"
#include "xgfx/geometry/mesh.h"

/* Above the 30 degrees between the sides of a coarse cylinder, and below the 45 of a chamfer. */
#define XGFX_CREASE_DEGREES 40.0F

/* Gives a normal to each vertex whose normal is zero, or to all if there are no normals. Vertices at the same position
 * count as one, and a vertex on a sharp edge is split. `groups` has a smoothing group for each triangle, and NULL is
 * all 0: an edge between two groups is sharp, one within a group is smooth, and in group 0 it is sharp if it bends by
 * more than XGFX_CREASE_DEGREES. After a failure the mesh is only fit to be released. */
bool xgfx_mesh_generate_normals(xgfx_mesh *mesh, const uint32_t *groups, const xgfx_monitor *monitor,
                                xgfx_error *error);

#endif
