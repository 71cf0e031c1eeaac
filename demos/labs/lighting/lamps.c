/* Where the lamps start, the light that they give, and their marks. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"

/* How far from the subject's middle a directional light is drawn, in its radii. */
static const float sun_distance = 1.5F;

void lamp_resolve(struct lighting *shown, int index)
{
    static const xgfx_vec3 places[XGFX_MAX_LIGHTS] = {
        {-0.6F, 1.25F, 1.25F}, {1.35F, 1.2F, 0.05F}, {-0.55F, 0.45F, -1.6F}, {1.2F, 0.9F, 1.1F},
        {-1.5F, 0.6F, 0},      {0.6F, 0.7F, -1.5F},  {-1, 1.1F, -0.9F},      {0.1F, 0.5F, 1.6F}};
    struct lamp *lamp = &shown->lamps[index];
    const xgfx_mat4 turn = upright(shown->camera.up);
    xgfx_vec3 place = places[index];
    if (shows_one_thing(shown))
        place = (xgfx_vec3){-0.7F, 2.3F, 2.7F};
    else if (shown->view == VIEW_ATTENUATION && shown->built_in)
        place = (xgfx_vec3){-0.3F, 0.6F, 0.85F};
    else if (shown->view == VIEW_HIGHLIGHTS && index == 2)
        place = (xgfx_vec3){-2, 0.25F, -0.1F}; /* low, for a glint on open floor */
    if (isnan(lamp->position.x))
        lamp->position =
            lamp->kind == XGFX_LIGHT_DIRECTIONAL ? xgfx_mat4_direction(&turn, place) : stage_place(shown, place);
    if (isnan(lamp->target.x))
        lamp->target = stage_place(shown, (xgfx_vec3){0, shows_one_thing(shown) ? 0 : -0.2F, 0});
}

xgfx_light lamp_light(const struct lighting *shown, int index)
{
    const struct lamp *lamp = &shown->lamps[index];
    const float radius = shown->extent.radius;
    const xgfx_attenuation law = law_of(shown, shown->attenuation);
    const bool on = lamp->kind != LAMP_OFF;
    return (xgfx_light){
        .kind = on ? (xgfx_light_kind)lamp->kind : XGFX_LIGHT_POINT,
        .position =
            lamp->kind == XGFX_LIGHT_DIRECTIONAL ? lamp->position : extent_to_local(&shown->extent, lamp->position),
        .intensity =
            xgfx_rgb_scale(xgfx_rgb_decode(lamp->color, look_input_gamma(&shown->look)), on ? lamp->intensity : 0),
        .attenuation = {law.constant, law.linear / radius, law.quadratic / radius / radius, law.limited},
        .shadows = scenery_is_on(shown->shadows, shown->built_in) && !shows_one_thing(shown),
        .direction = xgfx_vec3_subtract(lamp->target, lamp->position),
        .cone = lamp->cone,
        .exponent = lamp->exponent,
    };
}

static void mark_cone(const struct sketch *sketch, const xgfx_light *light, float length, xgfx_pixel ink)
{
    const xgfx_axes axes = xgfx_world_axes(light->direction);
    const xgfx_vec3 center = xgfx_vec3_add_scaled(light->position, axes.up, length * cosf(xgfx_radians(light->cone)));
    const xgfx_vec3 spoke = xgfx_vec3_scale(axes.right, length * sinf(xgfx_radians(light->cone)));
    sketch_arc(sketch, center, spoke, axes.up, 360, ink, ink_faded(ink, 0.2F));
    for (int i = 0; i < 8; i++) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(axes.up, 45 * (float)i);
        sketch_line(sketch, light->position, xgfx_vec3_add(center, xgfx_mat4_direction(&turn, spoke)), 1,
                    ink_faded(ink, 0.6F));
    }
}

/* A line down to the floor tells how far back it is. */
static void mark_place(const struct sketch *sketch, const struct lighting *shown, xgfx_vec3 at, xgfx_pixel ink)
{
    const xgfx_axes axes = xgfx_world_axes(shown->camera.up);
    const xgfx_vec3 foot = xgfx_vec3_add_scaled(at, axes.up, -height_above(shown->extent.box, axes.up, at));
    sketch_dashed(sketch, at, foot, ink_faded(ink, 0.35F));
    sketch_arc(sketch, foot, xgfx_vec3_scale(axes.right, shown->extent.radius / 20), axes.up, 360, ink_faded(ink, 0.5F),
               0);
}

void lamp_mark(const struct sketch *sketch, const struct lighting *shown, int index)
{
    const struct lamp *lamp = &shown->lamps[index];
    const xgfx_light light = lamp_light(shown, index);
    const xgfx_pixel ink = xgfx_pixel_from_rgb(xgfx_rgb_mix(lamp->color, xgfx_rgb_gray(1), 0.2F));
    const float radius = shown->extent.radius;
    const bool in_full = shown->view == VIEW_LIGHTS;
    char name[16];
    snprintf(name, sizeof name, "%d", index + 1);
    if (lamp->kind == XGFX_LIGHT_DIRECTIONAL) {
        const xgfx_axes axes = xgfx_world_axes(light.position);
        const xgfx_vec3 at = xgfx_vec3_add_scaled(shown->extent.center, axes.up, sun_distance * radius);
        const float scale = fmaxf(xgfx_vec3_length(light.position), 0.01F) / (sun_distance * radius);
        const xgfx_mat4 to_direction = even_scaling(scale);
        for (int i = -1; i <= 1 && in_full; i++)
            sketch_arrow(sketch, xgfx_vec3_add_scaled(at, axes.right, (float)i * radius / 8),
                         xgfx_vec3_scale(axes.up, -radius / 3), NULL, ink);
        sketch_handle(sketch, at, &lamp->position, &to_direction, in_full ? name : NULL, ink);
        return;
    }
    if (in_full) {
        mark_place(sketch, shown, light.position, ink);
        for (int i = 1; i <= 6; i++)
            plot_dot(&sketch->plot, sketch_at(sketch, light.position), 8 + (float)(i * i) / 2, ink_faded(ink, 0.06F));
    }
    if (lamp->kind == XGFX_LIGHT_SPOT && in_full) {
        const xgfx_vec3 target = extent_to_local(&shown->extent, lamp->target);
        mark_cone(sketch, &light, radius / 3, ink);
        sketch_dashed(sketch, light.position, target, ink_faded(ink, 0.5F));
        sketch_handle(sketch, target, &lamp->target, NULL, NULL, ink);
    }
    sketch_handle(sketch, light.position, &lamp->position, NULL, in_full ? name : NULL, ink);
}
