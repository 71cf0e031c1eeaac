/* Points, axes and boxes that the 3D labs keep needing. */
#ifndef XGFX_DEMOS_SOLID_SPACE_H
#define XGFX_DEMOS_SOLID_SPACE_H

#include "xgfx/math/transform.h"
#include "xgfx/scene/view.h"

static const xgfx_vec3 zero_point = {0, 0, 0};
static const xgfx_vec3 unit_axes[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

/* From the axes' own coordinates to those that they and the origin are given in. */
static inline xgfx_mat4 axes_frame(xgfx_axes axes, xgfx_vec3 origin)
{
    return xgfx_mat4_frame(axes.right, axes.up, axes.back, origin);
}

/* Turns y to `up`. */
static inline xgfx_mat4 upright(xgfx_vec3 up)
{
    return axes_frame(xgfx_world_axes(up), zero_point);
}

static inline xgfx_mat4 even_scaling(float factor)
{
    return xgfx_mat4_scaling((xgfx_vec3){factor, factor, factor});
}

/* Takes the cube from -1 to 1 to the box. */
static inline xgfx_mat4 box_transform(xgfx_box box)
{
    return xgfx_mat4_multiply(xgfx_mat4_translation(xgfx_box_center(box)),
                              xgfx_mat4_scaling(xgfx_vec3_scale(xgfx_vec3_subtract(box.high, box.low), 0.5F)));
}

/* How far a point is above the box's lowest corner, along a unit `up`; 0 if it is below. */
static inline float height_above(xgfx_box box, xgfx_vec3 up, xgfx_vec3 point)
{
    float height = 0;
    for (int i = 0; i < 8; i++)
        height = fmaxf(height, xgfx_vec3_dot(xgfx_vec3_subtract(point, xgfx_box_corner(box, i)), up));
    return height;
}

#endif
