#include "xgfx/math/matrix.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

xgfx_mat4 xgfx_mat4_identity(void)
{
    return xgfx_mat4_scaling((xgfx_vec3){1, 1, 1});
}

xgfx_mat4 xgfx_mat4_translation(xgfx_vec3 offset)
{
    return (xgfx_mat4){{{1, 0, 0, offset.x}, {0, 1, 0, offset.y}, {0, 0, 1, offset.z}, {0, 0, 0, 1}}};
}

xgfx_mat4 xgfx_mat4_scaling(xgfx_vec3 factors)
{
    return (xgfx_mat4){{{factors.x, 0, 0, 0}, {0, factors.y, 0, 0}, {0, 0, factors.z, 0}, {0, 0, 0, 1}}};
}

/* Rodrigues: R = cos I + sin [a]x + (1 - cos) a a^T, for the unit axis a. */
xgfx_mat4 xgfx_mat4_rotation(xgfx_vec3 axis, float degrees)
{
    const xgfx_vec3 a = xgfx_vec3_normalize(axis);
    const float c = cosf(xgfx_radians(degrees)), s = sinf(xgfx_radians(degrees)), t = 1 - c;
    return (xgfx_mat4){{
        {t * a.x * a.x + c, t * a.x * a.y - s * a.z, t * a.x * a.z + s * a.y, 0},
        {t * a.y * a.x + s * a.z, t * a.y * a.y + c, t * a.y * a.z - s * a.x, 0},
        {t * a.z * a.x - s * a.y, t * a.z * a.y + s * a.x, t * a.z * a.z + c, 0},
        {0, 0, 0, 1},
    }};
}

xgfx_mat4 xgfx_mat4_multiply(xgfx_mat4 a, xgfx_mat4 b)
{
    xgfx_mat4 product = {0};
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            for (int k = 0; k < 4; k++)
                product.at[row][column] += a.at[row][k] * b.at[k][column];
    return product;
}

static float row_times(const float row[4], xgfx_vec3 v)
{
    return row[0] * v.x + row[1] * v.y + row[2] * v.z;
}

xgfx_vec4 xgfx_mat4_project(const xgfx_mat4 *matrix, xgfx_vec3 point)
{
    const xgfx_vec3 moved = xgfx_mat4_point(matrix, point);
    return (xgfx_vec4){moved.x, moved.y, moved.z, row_times(matrix->at[3], point) + matrix->at[3][3]};
}

xgfx_vec3 xgfx_mat4_point(const xgfx_mat4 *matrix, xgfx_vec3 point)
{
    const xgfx_vec3 translation = {matrix->at[0][3], matrix->at[1][3], matrix->at[2][3]};
    return xgfx_vec3_add(xgfx_mat4_direction(matrix, point), translation);
}

xgfx_vec3 xgfx_mat4_direction(const xgfx_mat4 *matrix, xgfx_vec3 direction)
{
    return (xgfx_vec3){row_times(matrix->at[0], direction), row_times(matrix->at[1], direction),
                       row_times(matrix->at[2], direction)};
}

xgfx_vec3 xgfx_mat4_normal(const xgfx_mat4 *matrix, xgfx_vec3 normal)
{
    const xgfx_mat4 for_normals = xgfx_affine_for_normals(matrix);
    return xgfx_vec3_normalize(xgfx_mat4_direction(&for_normals, normal));
}
