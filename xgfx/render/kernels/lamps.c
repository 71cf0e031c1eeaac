/* The light that arrives at a vector of points: xgfx/scene/lighting.c and xgfx/render/shadow.c, a lane at a time. */
#include "xgfx/render/kernels/kernels.h"

INLINE floats attenuate(const xgfx_attenuation *falloff, floats distance)
{
    const floats divisor = falloff->constant + (falloff->linear + falloff->quadratic * distance) * distance;
    return choose(divisor > (falloff->limited ? 1.0F : 0.0F), 1 / divisor, splat(1));
}

INLINE floats spot_strength(const xgfx_lamp *lamp, floats3 to_light)
{
    const floats cosine = clamp(dot3(to_light, splat3(lamp->direction)), 0, 1);
    return clamp((cosine - lamp->cone.rim) * lamp->cone.sharpness, 0, 1) * power(cosine, lamp->light->exponent);
}

/* L in x, y and z, and the strength in w. */
INLINE floats4 incidence(const xgfx_lamp *lamp, floats3 point)
{
    if (lamp->light->kind == XGFX_LIGHT_DIRECTIONAL)
        return (floats4){splat(lamp->direction.x), splat(lamp->direction.y), splat(lamp->direction.z), splat(1)};
    const floats3 offset = subtract3(splat3(lamp->light->position), point), to_light = normalize3(offset);
    floats strength = lamp->attenuates ? attenuate(&lamp->light->attenuation, dot3(offset, to_light)) : splat(1);
    if (lamp->light->kind == XGFX_LIGHT_SPOT)
        strength *= spot_strength(lamp, to_light);
    return (floats4){to_light.x, to_light.y, to_light.z, strength};
}

/* Each row of the filter's four by four texels is one load. */
INLINE floats unshadowed(const xgfx_shadow_map *map, floats3 point, floats3 normal)
{
    const xgfx_view_volume *view = &map->view;
    const floats texel = view->pixel_size * view_w(view, transform_point(&view->from_world, point).z);
    const floats3 seen = transform_point(&view->from_world, add_scaled3(point, normal, XGFX_SHADOW_LIFT * texel));
    const floats w = view_w(view, seen.z), x = seen.x / w - 1.5F, y = seen.y / w - 1.5F;
    const floats held_x = clamp(x, 0, XGFX_SHADOW_SIDE - 4), held_y = clamp(y, 0, XGFX_SHADOW_SIDE - 4);
    const ints inside = (seen.z > view->near) & (held_x == x) & (held_y == y);
    if (!any(inside))
        return splat(1);
    const ints left = to_ints(held_x), top = to_ints(held_y), index = top * XGFX_SHADOW_SIDE + left;
    const floats right = held_x - to_floats(left), bottom = held_y - to_floats(top);
    const floats rows[] = {1 - bottom, splat(1), splat(1), bottom}, nearness = view_nearness(view, seen.z);
    floats lit = {0};
    UNROLL
    for (int j = 0; j < 4; j++) {
        const floats4 row = gather4(map->nearness + j * XGFX_SHADOW_SIDE, sizeof(float), &index);
        lit += rows[j] * (only(nearness >= row.x, 1 - right) + only(nearness >= row.y, splat(1)) +
                          only(nearness >= row.z, splat(1)) + only(nearness >= row.w, right));
    }
    return choose(inside, lit * (1.0F / 9), splat(1));
}

/* R.V = 2 (N.L) (N.V) - L.V, which spares forming R. */
INLINE floats highlight_cosine(xgfx_highlight highlight, floats3 normal, floats3 to_light, floats3 to_eye)
{
    if (highlight == XGFX_HIGHLIGHT_PHONG)
        return 2 * dot3(normal, to_light) * dot3(normal, to_eye) - dot3(to_light, to_eye);
    const floats3 halfway = add3(to_light, to_eye);
    return dot3(normal, halfway) * inverse_length(halfway);
}

void gather_light(const xgfx_work *work, const xgfx_surface *surface, const floats3 *lit_at, const floats3 *shadowed_at,
                  const floats3 *normal, struct light_sums *sums)
{
    const floats3 to_eye = toward_eye(&work->pass->view, *lit_at);
    floats3 diffuse = {0}, highlight = {0};
    for (int i = 0; i < work->pass->scene->light_count; i++) {
        const xgfx_lamp *lamp = &work->lamps[i];
        const floats4 arriving = incidence(lamp, *lit_at);
        const floats facing = dot3(*normal, first3(arriving));
        floats strength = only(facing > 0, arriving.w);
        if (lamp->shadow)
            strength *= unshadowed(lamp->shadow, *shadowed_at, *normal);
        const floats cosine = highlight_cosine(surface->part->style->highlight, *normal, first3(arriving), to_eye);
        const floats shine = only(cosine > 0, power(clamp(cosine, 0, 1), surface->shininess));
        diffuse = add_scaled3(diffuse, splat_rgb(lamp->light->intensity), strength * facing);
        highlight = add_scaled3(highlight, splat_rgb(lamp->light->intensity), strength * shine);
    }
    *sums = (struct light_sums){diffuse, highlight};
}
