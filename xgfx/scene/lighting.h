/* The terms of the lighting formula. All directions have length 1 and point away from the surface. */
#ifndef XGFX_SCENE_LIGHTING_H
#define XGFX_SCENE_LIGHTING_H

#include "xgfx/scene/scene.h"

static inline bool xgfx_shading_is_lit(xgfx_shading shading)
{
    return shading == XGFX_SHADING_FLAT || shading == XGFX_SHADING_GOURAUD || shading == XGFX_SHADING_PHONG;
}

/* One light, as it arrives at a point. */
typedef struct xgfx_incidence {
    xgfx_vec3 direction; /* L */
    float strength;      /* what attenuation and a spot's cone leave of it */
} xgfx_incidence;

xgfx_incidence xgfx_light_incidence(const xgfx_light *light, xgfx_vec3 point);
float xgfx_attenuate(xgfx_attenuation attenuation, float distance);

/* 2 (N.d) N - d */
xgfx_vec3 xgfx_reflect(xgfx_vec3 direction, xgfx_vec3 normal);

/* (R.V)^n for Phong and (N.H)^n for Blinn; 0 where the light is behind the surface. */
float xgfx_highlight_strength(xgfx_highlight highlight, float shininess, xgfx_vec3 normal, xgfx_vec3 to_light,
                              xgfx_vec3 to_eye);

/* How much of the background replaces a colour at that distance from the eye. */
float xgfx_fog_share(const xgfx_scene *scene, float distance);

/* A spot fades out over the outer part of its cone, which would otherwise have a jagged rim. */
typedef struct xgfx_cone {
    float rim;       /* the cosine at which it ends */
    float sharpness; /* the fade is (cosine - rim) sharpness, up to 1 */
} xgfx_cone;

xgfx_cone xgfx_spot_cone(const xgfx_light *light);

#endif
