/* Polygons into triangles. */
#ifndef XGFX_GEOMETRY_TRIANGULATE_H
#define XGFX_GEOMETRY_TRIANGULATE_H

#include "xgfx/geometry/mesh.h"
#include "xgfx/geometry/point3.h"

/* Writes count - 2 triangles of indices into `corners`, wound like the polygon, for a count of 3 or more. They cover it
 * exactly if it does not cross itself; it may be concave, repeat corners, and reach holes by cuts. A repeated corner
 * gives a triangle without area. False if memory ran out. */
bool xgfx_triangulate(const xgfx_point3 *corners, uint32_t count, xgfx_triangle *triangles);

#endif
