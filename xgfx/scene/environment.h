/* Environment maps: where in an image a direction is kept. */
#ifndef XGFX_SCENE_ENVIRONMENT_H
#define XGFX_SCENE_ENVIRONMENT_H

#include "xgfx/image/image.h"
#include "xgfx/math/vector.h"

static inline bool xgfx_is_cube_map(const xgfx_image *image)
{
    return image->width == 6 * image->height;
}

/* The picture of a mirror ball, for a unit direction in the camera's axes. */
xgfx_vec2 xgfx_sphere_map_uv(xgfx_vec3 direction);

/* Six faces of `side` texels in a row. Stays half a texel inside the face, so that no filter reaches the next. */
xgfx_vec2 xgfx_cube_map_uv(xgfx_vec3 direction, int side);

/* The unit direction of pixel (x, y) of such an image. */
xgfx_vec3 xgfx_cube_map_direction(int x, int y, int side);

#endif
