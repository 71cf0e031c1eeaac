/* Two-part texture mapping (Bier and Sloan, 1986): the image lies on a simple shape around the model, and each point of
 * the model looks for it along some ray. The shape has radius 1 about the origin. */
#ifndef XGFX_SCENE_MAPPING_H
#define XGFX_SCENE_MAPPING_H

#include "xgfx/scene/scene.h"

/* The shape's own normal through the point. */
xgfx_vec3 xgfx_shape_normal(xgfx_mapping shape, xgfx_vec3 point);

/* Where a ray from inside leaves the shape. The plane is two, at z = 1 and z = -1; the cylinder stands along y. */
xgfx_vec3 xgfx_shape_exit(xgfx_mapping shape, xgfx_vec3 from, xgfx_vec3 direction);

/* Of a point on the shape. Each face of the cube holds the whole image, and `face` tells them apart. */
xgfx_vec2 xgfx_shape_uv(xgfx_mapping shape, xgfx_vec3 point, int *face);

#endif
