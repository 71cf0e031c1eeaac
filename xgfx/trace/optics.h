/* What a surface does to light. Directions have length 1. `ratio` is the refractive index on the light's side over the
 * index beyond the surface, and `cosine` that of the angle of incidence. */
#ifndef XGFX_TRACE_OPTICS_H
#define XGFX_TRACE_OPTICS_H

#include <stdbool.h>

#include "xgfx/math/vector.h"

/* Snell's law, for a ray that travels along `direction`, against the normal. False if all of it is reflected. */
bool xgfx_refract(xgfx_vec3 direction, xgfx_vec3 normal, float ratio, xgfx_vec3 *refracted);

/* In degrees: beyond it, no light leaves a material of this index for the air. */
float xgfx_critical_angle(float index);

/* The share of unpolarized light that is reflected. */
float xgfx_fresnel(float cosine, float ratio);

/* Schlick's estimate of the same (1994), for a mirror that reflects `head_on` at 0 degrees. */
float xgfx_fresnel_estimate(float cosine, float head_on);

/* The highlight of a surface of tiny mirrors, whose normals stray by about `roughness` radians. It is 1 where the light
 * and the eye are both straight above. */
float xgfx_torrance_sparrow(xgfx_vec3 normal, xgfx_vec3 to_light, xgfx_vec3 to_eye, float roughness, float index);

#endif
