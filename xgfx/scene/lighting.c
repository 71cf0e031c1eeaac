#include "xgfx/scene/lighting.h"

#include "xgfx/math/scalar.h"

float xgfx_attenuate(xgfx_attenuation attenuation, float distance)
{
    const float divisor = attenuation.constant + (attenuation.linear + attenuation.quadratic * distance) * distance;
    return divisor > (attenuation.limited ? 1.0F : 0.0F) ? 1 / divisor : 1;
}

xgfx_cone xgfx_spot_cone(const xgfx_light *light)
{
    const float angle = xgfx_radians(xgfx_clamp(light->cone, 0, 90));
    return (xgfx_cone){cosf(angle), 1 / fmaxf(cosf(0.95F * angle) - cosf(angle), 1e-6F)};
}

xgfx_incidence xgfx_light_incidence(const xgfx_light *light, xgfx_vec3 point)
{
    if (light->kind == XGFX_LIGHT_DIRECTIONAL)
        return (xgfx_incidence){xgfx_vec3_normalize(light->position), 1};
    const xgfx_vec3 offset = xgfx_vec3_subtract(light->position, point);
    xgfx_incidence incidence = {xgfx_vec3_normalize(offset),
                                xgfx_attenuate(light->attenuation, xgfx_vec3_length(offset))};
    if (light->kind == XGFX_LIGHT_SPOT) {
        const xgfx_cone cone = xgfx_spot_cone(light);
        const float cosine = -xgfx_vec3_dot(incidence.direction, xgfx_vec3_normalize(light->direction));
        const float fade = xgfx_clamp((cosine - cone.rim) * cone.sharpness, 0, 1);
        incidence.strength *= fade * powf(fmaxf(cosine, 0), light->exponent);
    }
    return incidence;
}

xgfx_vec3 xgfx_reflect(xgfx_vec3 direction, xgfx_vec3 normal)
{
    return xgfx_vec3_subtract(xgfx_vec3_scale(normal, 2 * xgfx_vec3_dot(normal, direction)), direction);
}

float xgfx_highlight_strength(xgfx_highlight highlight, float shininess, xgfx_vec3 normal, xgfx_vec3 to_light,
                              xgfx_vec3 to_eye)
{
    if (xgfx_vec3_dot(normal, to_light) <= 0)
        return 0;
    const float cosine = highlight == XGFX_HIGHLIGHT_BLINN
                             ? xgfx_vec3_dot(normal, xgfx_vec3_normalize(xgfx_vec3_add(to_light, to_eye)))
                             : xgfx_vec3_dot(xgfx_reflect(to_light, normal), to_eye);
    return cosine > 0 ? powf(cosine, shininess) : 0;
}

float xgfx_fog_share(const xgfx_scene *scene, float distance)
{
    const float span = scene->fog_end - scene->fog_start;
    return span > 0 ? xgfx_clamp((distance - scene->fog_start) / span, 0, 1) : 0;
}
