#include "xgfx/math/affine.h"

/* Taking the other rows and columns in cyclic order gives the sign for free. */
static double cofactor(const xgfx_mat4 *matrix, int row, int column)
{
    const float *a = matrix->at[(row + 1) % 3], *b = matrix->at[(row + 2) % 3];
    const int i = (column + 1) % 3, j = (column + 2) % 3;
    return (double)a[i] * b[j] - (double)a[j] * b[i];
}

double xgfx_affine_determinant(const xgfx_mat4 *matrix)
{
    double sum = 0;
    for (int column = 0; column < 3; column++)
        sum += matrix->at[0][column] * cofactor(matrix, 0, column);
    return sum;
}

/* q = A p + t gives p = A^-1 q - A^-1 t, and A^-1 is the transposed cofactors over the determinant. */
xgfx_mat4 xgfx_affine_inverse(const xgfx_mat4 *matrix)
{
    const double determinant = xgfx_affine_determinant(matrix);
    xgfx_mat4 inverse = xgfx_mat4_identity();
    for (int row = 0; row < 3; row++) {
        double translation = 0;
        for (int column = 0; column < 3; column++) {
            const double entry = cofactor(matrix, column, row) / determinant;
            inverse.at[row][column] = (float)entry;
            translation -= entry * matrix->at[column][3];
        }
        inverse.at[row][3] = (float)translation;
    }
    return inverse;
}

/* Normals take the inverse transpose: the cofactors over the determinant, of which only the sign matters. */
xgfx_mat4 xgfx_affine_for_normals(const xgfx_mat4 *matrix)
{
    double largest = 0;
    for (int i = 0; i < 9; i++)
        largest = fmax(largest, fabs(cofactor(matrix, i / 3, i % 3)));
    const double divisor = xgfx_affine_determinant(matrix) < 0 ? -largest : largest;
    xgfx_mat4 result = xgfx_mat4_identity();
    for (int i = 0; i < 9 && largest > 0; i++)
        result.at[i / 3][i % 3] = (float)(cofactor(matrix, i / 3, i % 3) / divisor);
    return result;
}
