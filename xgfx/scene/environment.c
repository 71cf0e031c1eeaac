#include "xgfx/scene/environment.h"

#include "xgfx/math/scalar.h"

/* The faces lie as in OpenGL and RenderMan, so that published cube maps fit. */
static const struct face {
    xgfx_vec3 center, right, up;
} faces[6] = {
    {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}, {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}}, {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}},
    {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}, {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}},  {{0, 0, -1}, {-1, 0, 0}, {0, 1, 0}},
};

/* The ball reflects R where its normal is halfway between R and the viewer's (0, 0, 1). */
xgfx_vec2 xgfx_sphere_map_uv(xgfx_vec3 direction)
{
    const xgfx_vec3 normal = xgfx_vec3_normalize(xgfx_vec3_add(direction, (xgfx_vec3){0, 0, 1}));
    return (xgfx_vec2){(normal.x + 1) / 2, (normal.y + 1) / 2};
}

xgfx_vec2 xgfx_cube_map_uv(xgfx_vec3 direction, int side)
{
    int best = 0;
    for (int i = 1; i < 6; i++)
        if (xgfx_vec3_dot(direction, faces[i].center) > xgfx_vec3_dot(direction, faces[best].center))
            best = i;
    const struct face *face = &faces[best];
    const float ahead = xgfx_vec3_dot(direction, face->center), reach = 1 - 1 / (float)side;
    const float s = xgfx_clamp(xgfx_vec3_dot(direction, face->right) / ahead, -reach, reach);
    const float t = xgfx_clamp(xgfx_vec3_dot(direction, face->up) / ahead, -reach, reach);
    return (xgfx_vec2){((float)best + (s + 1) / 2) / 6, (t + 1) / 2};
}

xgfx_vec3 xgfx_cube_map_direction(int x, int y, int side)
{
    const struct face *face = &faces[x / side];
    const float s = (float)(2 * (x % side) + 1) / (float)side - 1, t = 1 - (float)(2 * y + 1) / (float)side;
    return xgfx_vec3_normalize(xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(face->center, face->right, s), face->up, t));
}
