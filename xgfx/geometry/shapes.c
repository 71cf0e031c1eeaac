#include "xgfx/geometry/shapes.h"

#include "xgfx/math/scalar.h"

/* Sine and cosine of that many turns. Whole turns are exact, so that a seam closes. */
static xgfx_vec2 circle(float turns)
{
    const float angle = 2 * XGFX_PI * (turns - floorf(turns));
    return (xgfx_vec2){sinf(angle), cosf(angle)};
}

xgfx_surface_sample xgfx_sphere_surface(float u, float v, const void *unused)
{
    (void)unused;
    const xgfx_vec2 longitude = circle(u + 0.5F);
    const float ring = sinf(XGFX_PI * fminf(v, 1 - v));
    const xgfx_vec3 point = {ring * longitude.x, -cosf(XGFX_PI * v), ring * longitude.y};
    return (xgfx_surface_sample){point, point};
}

/* The torus's own normal is perpendicular to any curve on it, and so gives the tube a frame that never twists apart. */
xgfx_surface_sample xgfx_knot_surface(float u, float v, const void *knot)
{
    const xgfx_knot *shape = knot;
    const xgfx_vec2 around = circle((float)shape->around * u), through = circle((float)shape->through * u);
    const xgfx_vec3 outward = {around.x, 0, around.y}, onward = {around.y, 0, -around.x};
    const xgfx_vec3 off = xgfx_vec3_add_scaled((xgfx_vec3){0, through.x, 0}, outward, through.y);
    const xgfx_vec3 over = xgfx_vec3_cross(off, onward);
    const xgfx_vec3 center = xgfx_vec3_add_scaled(xgfx_vec3_scale(outward, shape->radius), off, shape->swing);
    const float onward_speed = (float)shape->around * (shape->radius + shape->swing * through.y);
    const xgfx_vec3 along = xgfx_vec3_normalize(
        xgfx_vec3_add_scaled(xgfx_vec3_scale(onward, onward_speed), over, (float)shape->through * shape->swing));

    const xgfx_vec2 section = circle(v);
    const xgfx_vec3 normal =
        xgfx_vec3_add_scaled(xgfx_vec3_scale(off, section.y), xgfx_vec3_cross(off, along), section.x);
    return (xgfx_surface_sample){xgfx_vec3_add_scaled(center, normal, shape->thickness), normal};
}
