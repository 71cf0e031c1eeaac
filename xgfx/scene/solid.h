/* Solid textures (Peachey and Perlin, 1985): a colour at every point of space, out of which a model is carved. */
#ifndef XGFX_SCENE_SOLID_H
#define XGFX_SCENE_SOLID_H

#include "xgfx/scene/texture.h"

/* Marble, wood, clouds or fire, in linear light. The cube from -1 to 1 holds a good piece of each. */
xgfx_rgb xgfx_solid_pattern(xgfx_solid_texture solid, xgfx_vec3 point);

/* A 3D image over that cube, as square slices in a row from z = -1 to 1, filtered linearly along all three axes. */
xgfx_rgba xgfx_solid_image(const xgfx_texture *slices, xgfx_vec3 point);

#endif
