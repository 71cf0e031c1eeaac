/* More on affine matrices: those whose last row is 0 0 0 1. */
#ifndef XGFX_MATH_AFFINE_H
#define XGFX_MATH_AFFINE_H

#include "xgfx/math/matrix.h"

/* Negative for a transform that mirrors. */
double xgfx_affine_determinant(const xgfx_mat4 *matrix);

/* Not finite if the determinant is 0. */
xgfx_mat4 xgfx_affine_inverse(const xgfx_mat4 *matrix);

/* What the matrix does to normals, up to their length. Works for a flattening matrix too. */
xgfx_mat4 xgfx_affine_for_normals(const xgfx_mat4 *matrix);

#endif
