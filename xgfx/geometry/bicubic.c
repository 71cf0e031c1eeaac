#include "xgfx/geometry/bicubic.h"

#include "xgfx/geometry/bezier.h"
#include "xgfx/math/scalar.h"

void xgfx_bicubic_column(const xgfx_bicubic *patch, float u, xgfx_vec3 column[4])
{
    for (int row = 0; row < 4; row++)
        column[row] = xgfx_bezier_casteljau(patch->points[row], 4, u, NULL);
}

/* dP/du x dP/dv, or zero where they are too unequal or too nearly parallel to trust. */
static xgfx_vec3 normal_at(const xgfx_bicubic *patch, float u, float v)
{
    xgfx_vec3 column[4], slopes[4];
    xgfx_bicubic_column(patch, u, column);
    for (int row = 0; row < 4; row++)
        slopes[row] = xgfx_bezier_tangent(patch->points[row], 4, u);
    const xgfx_vec3 per_u = xgfx_bezier_casteljau(slopes, 4, v, NULL), per_v = xgfx_bezier_tangent(column, 4, v);
    const float longer = fmaxf(xgfx_vec3_length(per_u), xgfx_vec3_length(per_v));
    const xgfx_vec3 normal = xgfx_vec3_cross(xgfx_vec3_scale(per_u, 1 / longer), xgfx_vec3_scale(per_v, 1 / longer));
    return xgfx_vec3_length(normal) > 1e-5F ? normal : (xgfx_vec3){0, 0, 0};
}

/* P(u, v) = sum of B(3, i, v) B(3, j, u) P[i][j]: a curve of points on curves. */
xgfx_surface_sample xgfx_bicubic_surface(float u, float v, const void *patch)
{
    xgfx_vec3 column[4];
    xgfx_bicubic_column(patch, u, column);
    xgfx_vec3 normal = normal_at(patch, u, v);
    if (xgfx_vec3_length(normal) == 0)
        normal = normal_at(patch, xgfx_mix(u, 0.5F, 0.002F), xgfx_mix(v, 0.5F, 0.002F));
    if (xgfx_vec3_length(normal) == 0) /* the patch has no area here, so any will do */
        normal = (xgfx_vec3){0, 1, 0};
    return (xgfx_surface_sample){xgfx_bezier_casteljau(column, 4, v, NULL), normal};
}
