#include "xgfx/trace/optics.h"

#include "xgfx/math/scalar.h"

/* cos^2 t, from sin t = ratio sin i. Not positive where there is no such angle. */
static float refracted_cosine_squared(float cosine, float ratio)
{
    return 1 - ratio * ratio * (1 - cosine * cosine);
}

/* T = ratio D + (ratio cos i - cos t) N */
bool xgfx_refract(xgfx_vec3 direction, xgfx_vec3 normal, float ratio, xgfx_vec3 *refracted)
{
    const float cosine = -xgfx_vec3_dot(direction, normal), squared = refracted_cosine_squared(cosine, ratio);
    if (squared <= 0)
        return false;
    *refracted = xgfx_vec3_add_scaled(xgfx_vec3_scale(direction, ratio), normal, ratio * cosine - sqrtf(squared));
    return true;
}

float xgfx_critical_angle(float index)
{
    return xgfx_degrees(asinf(fminf(1 / index, 1)));
}

/* The mean of the squared amplitudes of the two polarizations. */
float xgfx_fresnel(float cosine, float ratio)
{
    const float squared = refracted_cosine_squared(cosine, ratio);
    if (squared <= 0)
        return 1;
    const float beyond = sqrtf(squared);
    const float across = (ratio * cosine - beyond) / (ratio * cosine + beyond);
    const float along = (cosine - ratio * beyond) / (cosine + ratio * beyond);
    return (across * across + along * along) / 2;
}

float xgfx_fresnel_estimate(float cosine, float head_on)
{
    const float rest = 1 - cosine, squared = rest * rest;
    return xgfx_mix(head_on, 1, squared * squared * rest);
}

/* D G F / N.V (Torrance and Sparrow, 1967, as Blinn put it in 1977). D counts the mirrors that face H, G is the share
 * of them that no neighbour hides from the light or the eye, and F is how much each reflects. */
float xgfx_torrance_sparrow(xgfx_vec3 normal, xgfx_vec3 to_light, xgfx_vec3 to_eye, float roughness, float index)
{
    const float lit = xgfx_vec3_dot(normal, to_light), seen = xgfx_vec3_dot(normal, to_eye);
    if (lit <= 0 || seen <= 0)
        return 0;
    const xgfx_vec3 halfway = xgfx_vec3_normalize(xgfx_vec3_add(to_light, to_eye));
    const float facing = xgfx_vec3_dot(normal, halfway), incidence = xgfx_vec3_dot(to_eye, halfway);
    const float stray = acosf(fminf(facing, 1)) / roughness;
    const float visible = fminf(1, 2 * facing * fminf(lit, seen) / incidence);
    const float ratio = 1 / fmaxf(index, 1.01F); /* at 1, nothing would be reflected to compare with */
    return expf(-stray * stray) * visible * xgfx_fresnel(incidence, ratio) / xgfx_fresnel(1, ratio) / seen;
}
