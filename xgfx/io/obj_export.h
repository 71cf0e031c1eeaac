/* Writing a mesh as Wavefront OBJ. */
#ifndef XGFX_IO_OBJ_EXPORT_H
#define XGFX_IO_OBJ_EXPORT_H

#include "xgfx/geometry/mesh.h"

/* Writes positions plus `origin`, colours, texture coordinates, normals, triangles, lines and points. Replaces the file
 * atomically. The error starts with the path. */
bool xgfx_mesh_save_obj(const xgfx_mesh *mesh, const double origin[3], const char *path, xgfx_error *error);

#endif
