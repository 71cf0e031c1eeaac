/* 4x4 transforms of column vectors: in the product A B, B acts first. Angles are degrees. */
#ifndef XGFX_MATH_MATRIX_H
#define XGFX_MATH_MATRIX_H

#include "xgfx/base/api.h"
#include "xgfx/math/vector.h"

typedef struct xgfx_mat4 {
    float at[4][4]; /* [row][column] */
} xgfx_mat4;

XGFX_API xgfx_mat4 xgfx_mat4_identity(void);
XGFX_API xgfx_mat4 xgfx_mat4_translation(xgfx_vec3 offset);
XGFX_API xgfx_mat4 xgfx_mat4_scaling(xgfx_vec3 factors);

/* Counter-clockwise when the axis points at the viewer. */
XGFX_API xgfx_mat4 xgfx_mat4_rotation(xgfx_vec3 axis, float degrees);
XGFX_API xgfx_mat4 xgfx_mat4_multiply(xgfx_mat4 a, xgfx_mat4 b);

/* M (x, y, z, 1), not yet divided by w. */
XGFX_API xgfx_vec4 xgfx_mat4_project(const xgfx_mat4 *matrix, xgfx_vec3 point);

/* For affine matrices. A direction ignores the translation. A normal stays perpendicular to its surface, and comes
 * back with length 1. */
XGFX_API xgfx_vec3 xgfx_mat4_point(const xgfx_mat4 *matrix, xgfx_vec3 point);
XGFX_API xgfx_vec3 xgfx_mat4_direction(const xgfx_mat4 *matrix, xgfx_vec3 direction);
XGFX_API xgfx_vec3 xgfx_mat4_normal(const xgfx_mat4 *matrix, xgfx_vec3 normal);

#endif
