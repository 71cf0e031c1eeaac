#include "xgfx/scene/camera.h"

#include "xgfx/math/scalar.h"
#include "xgfx/scene/view.h"

xgfx_orbit xgfx_camera_orbit(const xgfx_camera *camera)
{
    const xgfx_axes world = xgfx_world_axes(camera->up);
    const xgfx_vec3 offset = xgfx_vec3_subtract(camera->eye, camera->target);
    const float right = xgfx_vec3_dot(offset, world.right), front = xgfx_vec3_dot(offset, world.back);
    return (xgfx_orbit){
        .azimuth = xgfx_degrees(atan2f(right, front + 0.0F)), /* + 0 turns -0 into 0, which atan2 tells apart */
        .elevation = xgfx_degrees(atan2f(xgfx_vec3_dot(offset, world.up), hypotf(right, front))),
        .distance = xgfx_vec3_length(offset),
    };
}

void xgfx_camera_set_orbit(xgfx_camera *camera, xgfx_orbit orbit)
{
    /* Just short of the poles, where the eye's position would no longer tell the azimuth. */
    const float azimuth = xgfx_radians(orbit.azimuth);
    const float elevation = xgfx_radians(xgfx_clamp(orbit.elevation, -89.99F, 89.99F));
    const xgfx_axes world = xgfx_world_axes(camera->up);
    xgfx_vec3 outward = xgfx_vec3_scale(world.up, sinf(elevation));
    outward = xgfx_vec3_add_scaled(outward, world.right, cosf(elevation) * sinf(azimuth));
    outward = xgfx_vec3_add_scaled(outward, world.back, cosf(elevation) * cosf(azimuth));
    camera->eye = xgfx_vec3_add_scaled(camera->target, outward, orbit.distance);
}

/* The narrower pair of the view's sides touches the sphere: sin(half angle) = radius / distance. */
float xgfx_camera_framing_distance(float radius, float fov, float aspect)
{
    return radius / sinf(atanf(tanf(xgfx_radians(fov) / 2) * fminf(aspect, 1)));
}
