/* Bézier patches in, and meshes out. Every error message starts with the path. */
#ifndef XGFX_IO_SURFACE_FILE_H
#define XGFX_IO_SURFACE_FILE_H

#include "xgfx/geometry/bicubic.h"

enum { XGFX_MAX_BICUBICS = 10000 };

/* Reads text in the form of Newell's tea set: the number of patches, a line of 16 point numbers from 1 for each, the
 * number of points, and a line of x, y and z for each. Commas or blanks part the numbers. Free the result with free().
 * NULL on failure. */
xgfx_bicubic *xgfx_bicubics_load(const char *path, size_t *count, xgfx_error *error);

/* Writes positions plus `origin`, texture coordinates, normals, triangles, lines and points. Replaces the file
 * atomically. */
bool xgfx_mesh_save_obj(const xgfx_mesh *mesh, const double origin[3], const char *path, xgfx_error *error);

#endif
