/* Gradient noise (Perlin, 1985 and 2002). */
#ifndef XGFX_MATH_NOISE_H
#define XGFX_MATH_NOISE_H

#include "xgfx/math/vector.h"

/* Smooth, 0 at whole coordinates, and within about -1 to 1. */
float xgfx_noise(xgfx_vec3 point);

/* The sum of noise(2^i p) / 2^i over the octaves; turbulence sums their absolute values. */
float xgfx_fractal_noise(xgfx_vec3 point, int octaves);
float xgfx_turbulence(xgfx_vec3 point, int octaves);

#endif
