#include "xgfx/scene/mapping.h"

#include "xgfx/math/scalar.h"
#include "xgfx/scene/environment.h"

xgfx_vec3 xgfx_shape_normal(xgfx_mapping shape, xgfx_vec3 point)
{
    const float longest = fmaxf(fabsf(point.x), fmaxf(fabsf(point.y), fabsf(point.z)));
    switch (shape) {
    case XGFX_MAPPING_PLANE:
        return (xgfx_vec3){0, 0, 1};
    case XGFX_MAPPING_CYLINDER:
        return (xgfx_vec3){point.x, 0, point.z};
    case XGFX_MAPPING_CUBE:
        return fabsf(point.x) == longest   ? (xgfx_vec3){point.x, 0, 0}
               : fabsf(point.y) == longest ? (xgfx_vec3){0, point.y, 0}
                                           : (xgfx_vec3){0, 0, point.z};
    default:
        return point;
    }
}

/* The larger root of |p + t d|^2 = 1. */
static float to_unit_sphere(xgfx_vec3 p, xgfx_vec3 d)
{
    const float a = xgfx_vec3_dot(d, d), b = xgfx_vec3_dot(p, d), c = xgfx_vec3_dot(p, p) - 1;
    return (sqrtf(fmaxf(b * b - a * c, 0)) - b) / fmaxf(a, 1e-12F);
}

/* To whichever of -1 and 1 lies ahead. */
static float to_wall(float p, float d)
{
    return (1 - (d < 0 ? -p : p)) / fmaxf(fabsf(d), 1e-6F);
}

xgfx_vec3 xgfx_shape_exit(xgfx_mapping shape, xgfx_vec3 from, xgfx_vec3 direction)
{
    const xgfx_vec3 d = xgfx_vec3_normalize(direction);
    float t = to_wall(from.z, d.z);
    if (shape == XGFX_MAPPING_CUBE)
        t = fminf(t, fminf(to_wall(from.x, d.x), to_wall(from.y, d.y)));
    else if (shape == XGFX_MAPPING_CYLINDER)
        t = to_unit_sphere((xgfx_vec3){from.x, 0, from.z}, (xgfx_vec3){d.x, 0, d.z});
    else if (shape == XGFX_MAPPING_SPHERE)
        t = to_unit_sphere(from, d);
    return xgfx_vec3_add_scaled(from, d, t);
}

xgfx_vec2 xgfx_shape_uv(xgfx_mapping shape, xgfx_vec3 point, int *face)
{
    *face = 0;
    if (shape == XGFX_MAPPING_PLANE)
        return (xgfx_vec2){(point.x + 1) / 2, (point.y + 1) / 2};
    if (shape == XGFX_MAPPING_CUBE) {
        const xgfx_vec2 in_row = xgfx_cube_map_uv(point, 1 << 16);
        *face = (int)(6 * in_row.x);
        return (xgfx_vec2){6 * in_row.x - (float)*face, in_row.y};
    }
    const float height = shape == XGFX_MAPPING_SPHERE ? asinf(xgfx_clamp(point.y, -1, 1)) / XGFX_PI : point.y / 2;
    return (xgfx_vec2){atan2f(point.x, point.z) / (2 * XGFX_PI) + 0.5F, height + 0.5F};
}
