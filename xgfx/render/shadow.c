#include "xgfx/render/shadow.h"

#include "xgfx/math/scalar.h"

xgfx_view_volume xgfx_shadow_view(const xgfx_light *light, xgfx_box casters)
{
    const xgfx_vec3 center = xgfx_box_center(casters);
    const float radius = 1.02F * xgfx_vec3_length(xgfx_vec3_subtract(casters.high, center));
    xgfx_camera camera = {.eye = light->position, .target = center, .up = {0, 1, 0}, .far = INFINITY};
    const float distance = xgfx_vec3_length(xgfx_vec3_subtract(light->position, center));
    if (light->kind == XGFX_LIGHT_DIRECTIONAL) {
        camera.eye = xgfx_vec3_add_scaled(center, xgfx_vec3_normalize(light->position), radius);
        camera.projection = XGFX_PROJECTION_ORTHOGRAPHIC;
        camera.fov = 90;
    } else {
        camera.fov = 2 * xgfx_degrees(asinf(fminf(radius / distance, 0.95F)));
        camera.near = radius * 1e-3F;
    }
    if (light->kind == XGFX_LIGHT_SPOT && 2 * light->cone < camera.fov) {
        camera.target = xgfx_vec3_add_scaled(light->position, xgfx_vec3_normalize(light->direction), radius);
        camera.fov = 2 * light->cone + 1;
    }
    return xgfx_camera_view(&camera, XGFX_SHADOW_SIDE, XGFX_SHADOW_SIDE);
}

/* Percentage-closer filtering (Reeves, Salesin and Cook, 1987): compare first, then average. The square overlaps four
 * texels each way, the outer two in part. */
float xgfx_shadow_light(const xgfx_shadow_map *map, xgfx_vec3 point, xgfx_vec3 normal)
{
    const xgfx_view_volume *view = &map->view;
    const float texel = view->pixel_size * xgfx_view_w(view, xgfx_view_project(view, point).z);
    const xgfx_vec3 seen = xgfx_view_project(view, xgfx_vec3_add_scaled(point, normal, XGFX_SHADOW_LIFT * texel));
    const float x = seen.x - 1.5F, y = seen.y - 1.5F, last = XGFX_SHADOW_SIDE - 4;
    if (!(seen.z > view->near && x >= 0 && y >= 0 && x <= last && y <= last))
        return 1;
    const int left = (int)x, top = (int)y;
    const float columns[] = {1 - (x - (float)left), 1, 1, x - (float)left};
    const float rows[] = {1 - (y - (float)top), 1, 1, y - (float)top};
    const float nearness = xgfx_view_nearness(view, seen.z);
    float lit = 0;
    for (int j = 0; j < 4; j++)
        for (int i = 0; i < 4; i++)
            if (nearness >= map->nearness[(top + j) * XGFX_SHADOW_SIDE + left + i])
                lit += columns[i] * rows[j];
    return lit / 9;
}
