#include "xgfx/render/plain/shade.h"

#include "xgfx/render/plain/point.h"
#include "xgfx/scene/environment.h"
#include "xgfx/scene/lighting.h"

/* Flat shading lights a triangle at its centroid, but a shadow may still fall on only a part of it. */
static xgfx_light_sums gather_light(const xgfx_pass *pass, const xgfx_traced_light *traced, const xgfx_surface *surface,
                                    xgfx_vec3 lit_at, xgfx_vec3 shadowed_at, xgfx_vec3 normal)
{
    const xgfx_vec3 to_eye = traced && traced->eye ? xgfx_vec3_normalize(xgfx_vec3_subtract(*traced->eye, lit_at))
                                                   : xgfx_view_toward_eye(&pass->view, lit_at);
    xgfx_light_sums sums = {0};
    for (int i = 0; i < pass->scene->light_count; i++) {
        const xgfx_light *light = &pass->scene->lights[i];
        const xgfx_incidence arriving = xgfx_light_incidence(light, lit_at);
        const float unshadowed = pass->shadows[i] ? xgfx_shadow_light(pass->shadows[i], shadowed_at, normal) : 1;
        const xgfx_rgb sent = traced ? xgfx_rgb_multiply(light->intensity, traced->unblocked[i]) : light->intensity;
        const xgfx_rgb intensity = xgfx_rgb_scale(sent, arriving.strength * unshadowed);
        const float highlight = xgfx_highlight_strength(surface->part->style->highlight, surface->shininess, normal,
                                                        arriving.direction, to_eye);
        sums.diffuse =
            xgfx_rgb_add_scaled(sums.diffuse, intensity, fmaxf(xgfx_vec3_dot(normal, arriving.direction), 0));
        sums.highlight = xgfx_rgb_add_scaled(sums.highlight, intensity, highlight);
    }
    return sums;
}

/* Gouraud, 1971: light the corners, and interpolate the result. */
static xgfx_light_sums interpolate_light(const xgfx_pass *pass, const xgfx_surface_point *point,
                                         const xgfx_traced_light *traced)
{
    xgfx_light_sums sums = {0};
    for (int i = 0; i < 3; i++) {
        const xgfx_light_sums corner =
            gather_light(pass, traced, point->surface, point->corners[i], point->corners[i], point->corner_normals[i]);
        sums.diffuse = xgfx_rgb_add_scaled(sums.diffuse, corner.diffuse, point->weights[i]);
        sums.highlight = xgfx_rgb_add_scaled(sums.highlight, corner.highlight, point->weights[i]);
    }
    return sums;
}

xgfx_light_sums xgfx_light_at(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_traced_light *traced)
{
    if (point->surface->shading == XGFX_SHADING_GOURAUD)
        return interpolate_light(pass, point, traced);
    const xgfx_vec3 sum = xgfx_vec3_add(xgfx_vec3_add(point->corners[0], point->corners[1]), point->corners[2]);
    const xgfx_vec3 lit_at =
        point->surface->shading == XGFX_SHADING_FLAT ? xgfx_vec3_scale(sum, 1.0F / 3) : point->position;
    return gather_light(pass, traced, point->surface, lit_at, point->position, point->normal);
}

/* Blinn and Newell, 1976: look up the mirrored line of sight. */
xgfx_reflected xgfx_reflected_at(const xgfx_pass *pass, const xgfx_surface_point *point)
{
    const xgfx_image *map = &pass->environment->desc.image;
    const xgfx_vec3 ray = xgfx_reflect(xgfx_view_toward_eye(&pass->view, point->position), point->normal);
    if (xgfx_is_cube_map(map))
        return (xgfx_reflected){ray, xgfx_cube_map_uv(ray, map->height)};
    const xgfx_vec3 seen = xgfx_axes_measure(pass->view.axes, ray);
    return (xgfx_reflected){seen, xgfx_sphere_map_uv(seen)};
}

/* C (ka + kd diffuse) + ks highlight + emission */
static xgfx_rgb lit_color(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_traced_light *traced)
{
    const xgfx_surface *surface = point->surface;
    const xgfx_style *style = surface->part->style;
    const xgfx_light_sums sums = xgfx_light_at(pass, point, traced);
    xgfx_rgb light = xgfx_rgb_add_scaled(xgfx_rgb_gray(style->ambient), sums.diffuse, style->diffuse);
    if (surface->reflection > 0) {
        const xgfx_vec2 uv = xgfx_reflected_at(pass, point).uv;
        const xgfx_rgb mirrored = xgfx_texture_sample(pass->environment, XGFX_FILTER_BILINEAR, uv, 0).rgb;
        light = xgfx_rgb_mix(light, mirrored, surface->reflection);
    }
    const xgfx_rgb added = xgfx_rgb_add(xgfx_rgb_multiply(surface->specular, sums.highlight), surface->emission);
    return xgfx_rgb_add(xgfx_rgb_multiply(point->color.rgb, light), added);
}

xgfx_rgb xgfx_surface_color(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_traced_light *traced)
{
    const xgfx_view_volume *view = &pass->view;
    const xgfx_vec3 n = point->normal;
    switch (point->surface->shading) {
    case XGFX_SHADING_UNLIT:
    case XGFX_SHADING_WIREFRAME:
        return point->color.rgb;
    case XGFX_SHADING_NORMALS:
        return xgfx_rgb_decode((xgfx_rgb){(n.x + 1) / 2, (n.y + 1) / 2, (n.z + 1) / 2}, pass->scene->input_gamma);
    case XGFX_SHADING_DEPTH:
        return xgfx_rgb_gray(
            xgfx_gamma_decode((view->far - xgfx_view_project(view, point->position).z) / (view->far - view->near),
                              pass->scene->input_gamma));
    default:
        return lit_color(pass, point, traced);
    }
}

xgfx_rgba xgfx_shade(const xgfx_pass *pass, const xgfx_fragment *fragment)
{
    const xgfx_surface_point point = xgfx_interpolate(pass, fragment);
    xgfx_rgba result = {xgfx_rgb_clamp(xgfx_surface_color(pass, &point, NULL)), point.color.alpha};
    const xgfx_style *style = point.surface->part->style;
    if (xgfx_surface_has_texels(point.surface) && style->combine != XGFX_COMBINE_MODULATE)
        result.rgb =
            xgfx_rgb_mix(result.rgb, point.texel.rgb, style->combine == XGFX_COMBINE_DECAL ? point.texel.alpha : 1);
    if (pass->mirror_image && style->mirror > 0) {
        const xgfx_rgb seen = xgfx_rgb_from_pixel(xgfx_image_row(pass->mirror_image, fragment->y)[fragment->x]);
        result.rgb = xgfx_rgb_mix(result.rgb, xgfx_rgb_multiply(seen, seen), style->mirror);
    }
    if (point.surface->shading == XGFX_SHADING_WIREFRAME)
        result.alpha *= point.edge_coverage;
    if (point.surface->edges)
        result.rgb = xgfx_rgb_mix(result.rgb, point.surface->edge_color, point.edge_coverage);
    if (pass->paints_inside && point.surface->part->cut && fragment->back)
        result.rgb = pass->section_color;
    const float distance = xgfx_vec3_length(xgfx_vec3_subtract(point.position, pass->view.eye));
    result.rgb = xgfx_rgb_mix(result.rgb, pass->background, xgfx_fog_share(pass->scene, distance));
    return result;
}
