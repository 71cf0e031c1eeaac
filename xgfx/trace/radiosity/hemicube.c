#include "xgfx/trace/radiosity/hemicube.h"

#include <stdlib.h>

#include "xgfx/base/random.h"
#include "xgfx/math/scalar.h"

/* dF = cos a cos b dA / (pi r^2). At the foot, cos a = z / r; at the cell, on a face 1 away, cos b = 1 / r. */
static float cell_form_factor(xgfx_vec3 through, float area)
{
    const float squared = xgfx_vec3_dot(through, through);
    return through.z * area / (XGFX_PI * squared * squared);
}

/* Goes over the cube folded out: a square from -2 to 2, without its corners. Beyond 1, a side face runs down. */
xgfx_hemicube *xgfx_hemicube_create(int side)
{
    side += side % 2;
    xgfx_hemicube *cube = malloc(sizeof *cube + 3 * (size_t)side * (size_t)side * sizeof *cube->cells);
    if (!cube)
        return NULL;
    cube->side = side;
    cube->count = 0;
    const float step = 2 / (float)side;
    double sum = 0;
    for (int row = 0; row < 2 * side; row++) {
        for (int column = 0; column < 2 * side; column++) {
            const float x = ((float)column + 0.5F) * step - 2, y = 2 - ((float)row + 0.5F) * step;
            if (fabsf(x) > 1 && fabsf(y) > 1)
                continue;
            const xgfx_vec3 through = {xgfx_clamp(x, -1, 1), xgfx_clamp(y, -1, 1),
                                       fminf(2 - fmaxf(fabsf(x), fabsf(y)), 1)};
            cube->cells[cube->count] =
                (xgfx_hemicube_cell){through, cell_form_factor(through, step * step), column, row};
            sum += cube->cells[cube->count++].form_factor;
        }
    }
    for (size_t i = 0; i < cube->count; i++) /* coarse cells would make a little light out of nothing */
        cube->cells[i].form_factor /= (float)sum;
    return cube;
}

xgfx_stand xgfx_stand_at(xgfx_vec3 position, xgfx_vec3 normal, uint64_t seed)
{
    const float angle = xgfx_random_float(&(xgfx_random){seed}, 0, 2 * XGFX_PI);
    const xgfx_axes level = xgfx_world_axes(normal);
    const xgfx_vec3 right = xgfx_vec3_add_scaled(xgfx_vec3_scale(level.right, cosf(angle)), level.back, sinf(angle));
    return (xgfx_stand){position, {right, level.up, xgfx_vec3_cross(right, level.up)}};
}

xgfx_vec3 xgfx_hemicube_direction(const xgfx_hemicube_cell *cell, const xgfx_stand *stand)
{
    const xgfx_vec3 level =
        xgfx_vec3_add_scaled(xgfx_vec3_scale(stand->axes.right, cell->through.x), stand->axes.back, cell->through.y);
    return xgfx_vec3_add_scaled(level, stand->axes.up, cell->through.z);
}

bool xgfx_hemicube_see(const xgfx_hemicube_cell *cell, const xgfx_stand *stand, const xgfx_bvh *bvh, xgfx_hit *hit)
{
    return xgfx_bvh_nearest(bvh, &(xgfx_ray){stand->position, xgfx_hemicube_direction(cell, stand), .far = INFINITY},
                            hit);
}
