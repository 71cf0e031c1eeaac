/* Lights. */
#ifndef XGFX_SCENE_LIGHT_H
#define XGFX_SCENE_LIGHT_H

#include "xgfx/color/color.h"
#include "xgfx/math/vector.h"

typedef enum xgfx_light_kind { XGFX_LIGHT_DIRECTIONAL, XGFX_LIGHT_POINT, XGFX_LIGHT_SPOT } xgfx_light_kind;

/* Light falls off with the distance d as 1 / (constant + linear d + quadratic d^2). All zero means not at all. */
typedef struct xgfx_attenuation {
    float constant, linear, quadratic;
    bool limited; /* to at most 1 */
} xgfx_attenuation;

typedef struct xgfx_light {
    xgfx_light_kind kind;
    xgfx_vec3 position; /* of a directional light, the direction towards it */
    xgfx_rgb intensity; /* in linear light; may exceed 1 */
    xgfx_attenuation attenuation;
    bool shadows;

    /* A spot shines as cos^exponent of the angle from its direction, up to `cone` degrees. */
    xgfx_vec3 direction;
    float cone, exponent;
    XGFX_ROOM(4);
} xgfx_light;

#endif
