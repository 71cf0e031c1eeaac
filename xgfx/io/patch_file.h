/* Bézier patches as text in the form of Newell's tea set: the number of patches, a line of 16 point numbers from 1 for
 * each, the number of points, and a line of x, y and z for each. Commas or blanks part the numbers. */
#ifndef XGFX_IO_PATCH_FILE_H
#define XGFX_IO_PATCH_FILE_H

#include "xgfx/base/input.h"
#include "xgfx/geometry/bicubic.h"

enum { XGFX_MAX_BICUBICS = 10000 };

/* Free the result with free(). NULL on failure, with an error that starts with the path. */
xgfx_bicubic *xgfx_bicubics_load(const char *path, size_t *count, xgfx_error *error);

/* The same for an open input. The error does not have the path yet. */
xgfx_bicubic *xgfx_bicubics_read(xgfx_input *input, size_t *count, xgfx_error *error);

#endif
