/* The scene and its lamps. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"
#include "xgfx/base/array.h"
#include "xgfx/geometry/assemble.h"
#include "xgfx/geometry/shapes.h"

/* How far from the subject's middle a directional light is drawn, in its radii. */
static const float sun_distance = 1.5F;

/* A still life within the unit ball, standing at y = -0.3. */
bool stage_build(struct exhibit *exhibit, xgfx_error *error)
{
    static const struct {
        xgfx_shape shape;
        xgfx_vec3 place;
        float turn;
    } things[] = {
        {{XGFX_SHAPE_SPHERE, .radius = 0.38F}, {0, 0.08F, -0.05F}, 0},
        {{XGFX_SHAPE_TORUS, .radius = 0.22F, .tube = 0.09F}, {0.28F, -0.21F, 0.62F}, 0},
        {{XGFX_SHAPE_CONE, .radius = 0.2F, .height = 0.62F}, {-0.66F, 0.01F, 0.3F}, 0},
        {{XGFX_SHAPE_SUPERELLIPSOID, .radii = {0.18F, 0.18F, 0.18F}, .exponents = {0.3F, 0.3F}},
         {0.72F, -0.12F, -0.12F},
         -10},
    };
    xgfx_assembly assembly = {0};
    for (size_t i = 0; i < XGFX_COUNT(things); i++) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(unit_axes[1], things[i].turn);
        xgfx_mesh mesh = {0};
        assembly.failed |= !xgfx_mesh_from_shape(&mesh, &things[i].shape, 56, NULL);
        xgfx_assembly_add(&assembly, &mesh, xgfx_mat4_multiply(xgfx_mat4_translation(things[i].place), turn), 0);
        xgfx_mesh_release(&mesh);
    }
    return xgfx_assembly_finish(&assembly, &exhibit->models->mesh, error);
}

const xgfx_model *stage_model(const struct lighting *shown, const struct exhibit *exhibit)
{
    return exhibit->built_in && shows_one_thing(shown) ? &exhibit->ball : exhibit->models;
}

/* From a place given in radii from the subject's middle, with y up, to the file's coordinates. */
static xgfx_vec3 near_subject(const struct lighting *shown, xgfx_vec3 place)
{
    const xgfx_mat4 turn = upright(shown->camera.up);
    return extent_to_file(
        &shown->subject,
        xgfx_vec3_add_scaled(shown->subject.center, xgfx_mat4_direction(&turn, place), shown->subject.radius));
}

static void resolve_lamp(struct lighting *shown, int index)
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
            lamp->kind == XGFX_LIGHT_DIRECTIONAL ? xgfx_mat4_direction(&turn, place) : near_subject(shown, place);
    if (isnan(lamp->target.x))
        lamp->target = near_subject(shown, (xgfx_vec3){0, shows_one_thing(shown) ? 0 : -0.2F, 0});
}

void stage_resolve(struct lighting *shown, const struct exhibit *exhibit, int width, int height)
{
    static const float framings[] = {1.5F, 0.8F, 0.95F, 1.1F, 1, 1.25F};
    shown->built_in = exhibit->built_in;
    shown->subject = exhibit->extent;
    if (exhibit->built_in) {
        const xgfx_mat4 turn = upright(shown->camera.up);
        shown->subject = (struct extent){.radius = 1};
        for (int i = 0; i < 8; i++)
            shown->subject.box =
                xgfx_box_include(shown->subject.box, xgfx_mat4_point(&turn, box_corner(exhibit->extent.box, i)));
    }
    struct extent framed = shown->subject;
    framed.framing = framings[shown->view] * (exhibit->built_in || shows_one_thing(shown) ? 1 : 1.15F);
    camera_prefer(&shown->camera, 30, shown->view == VIEW_HIGHLIGHTS ? 16 : 22);
    camera_resolve(&shown->camera, &framed, GROUND_REACH, width, height);
    const bool whitens = isnan(shown->look.color.red) && !shows_one_thing(shown);
    look_resolve(&shown->look, &shown->camera, stage_model(shown, exhibit));
    if (whitens) /* to show the lamps' colours */
        shown->look.color = xgfx_rgb_gray(0.92F);
    for (int i = 0; i < XGFX_MAX_LIGHTS; i++)
        resolve_lamp(shown, i);
    if (shown->attenuation == LAW_AUTO)
        shown->attenuation = shows_one_thing(shown) ? LAW_NONE : LAW_POLYNOMIAL;
    if (isnan(shown->point.x))
        shown->point = near_subject(shown, (xgfx_vec3){0.33F, 0.67F, 0.66F});
}

xgfx_attenuation law_of(const struct lighting *shown, enum law law)
{
    const xgfx_vec3 terms = shown->coefficients;
    const xgfx_attenuation laws[] = {
        {0, 0, 0, false},
        {0, 1, 0, false},
        {0, 0, 1, false},
        {shown->offset, 1, 0, false},
        {terms.x, terms.y, terms.z, true},
    };
    return laws[law];
}

xgfx_light lamp_light(const struct lighting *shown, int index)
{
    const struct lamp *lamp = &shown->lamps[index];
    const float radius = shown->subject.radius,
                gamma = shown->look.transfer == TRANSFER_POWER ? shown->look.input_gamma : XGFX_GAMMA_SRGB;
    const xgfx_attenuation law = law_of(shown, shown->attenuation);
    const bool on = lamp->kind != LAMP_OFF;
    return (xgfx_light){
        .kind = on ? (xgfx_light_kind)lamp->kind : XGFX_LIGHT_POINT,
        .position =
            lamp->kind == XGFX_LIGHT_DIRECTIONAL ? lamp->position : extent_to_local(&shown->subject, lamp->position),
        .intensity = xgfx_rgb_scale(xgfx_rgb_decode(lamp->color, gamma), on ? lamp->intensity : 0),
        .attenuation = {law.constant, law.linear / radius, law.quadratic / radius / radius, law.limited},
        .shadows = scenery_is_on(shown->shadows, shown->built_in) && !shows_one_thing(shown),
        .direction = xgfx_vec3_subtract(lamp->target, lamp->position),
        .cone = lamp->cone,
        .exponent = lamp->exponent,
    };
}

float lamp_distance(const struct lighting *shown)
{
    return xgfx_vec3_length(xgfx_vec3_subtract(lamp_light(shown, 0).position, shown->subject.center)) /
           shown->subject.radius;
}

static void render(const struct sketch *sketch, const struct lighting *shown, const xgfx_model *model)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    struct exhibit *exhibit = frame->subject;
    xgfx_object objects[2] = {exhibit_object(&shown->look, model, frame)};
    if (exhibit->built_in && shown->view != VIEW_VECTORS)
        objects[0].transform = upright(shown->camera.up);
    objects[1] = ground_floor(&exhibit->ground, &shown->subject, shown->camera.up, &objects[0].style);
    objects[1].style.diffuse *= 2; /* its tiles are dark */
    objects[1].style.specular = shown->view == VIEW_HIGHLIGHTS ? 2 * shown->look.specular : 0;
    objects[1].style.shininess = shown->look.shininess;
    objects[1].style.highlight = shown->look.highlight;

    xgfx_scene scene = look_scene(&shown->look, &shown->camera, frame);
    scene.light_count = 0;
    for (int i = 0; i < lamps_in_use(shown); i++)
        if (shown->lamps[i].kind != LAMP_OFF)
            scene.lights[scene.light_count++] = lamp_light(shown, i);
    look_add_fog(&scene, sketch->camera.eye, &shown->subject, shows_one_thing(shown) ? 0 : shown->fog);
    sketch_render(sketch, scene, objects,
                  scenery_is_on(shown->floor, shown->built_in) && !shows_one_thing(shown) ? 2 : 1);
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
    float height = 0;
    for (int i = 0; i < 8; i++)
        height = fmaxf(height, xgfx_vec3_dot(xgfx_vec3_subtract(at, box_corner(shown->subject.box, i)), axes.up));
    const xgfx_vec3 foot = xgfx_vec3_add_scaled(at, axes.up, -height);
    sketch_dashed(sketch, at, foot, ink_faded(ink, 0.35F));
    sketch_arc(sketch, foot, xgfx_vec3_scale(axes.right, shown->subject.radius / 20), axes.up, 360,
               ink_faded(ink, 0.5F), 0);
}

static void mark_lamp(const struct sketch *sketch, const struct lighting *shown, int index)
{
    const struct lamp *lamp = &shown->lamps[index];
    const xgfx_light light = lamp_light(shown, index);
    const xgfx_pixel ink = xgfx_pixel_from_rgb(xgfx_rgb_mix(lamp->color, xgfx_rgb_gray(1), 0.2F));
    const float radius = shown->subject.radius;
    const bool in_full = shown->view == VIEW_LIGHTS;
    char name[16];
    snprintf(name, sizeof name, "%d", index + 1);
    if (lamp->kind == XGFX_LIGHT_DIRECTIONAL) {
        const xgfx_axes axes = xgfx_world_axes(light.position);
        const xgfx_vec3 at = xgfx_vec3_add_scaled(shown->subject.center, axes.up, sun_distance * radius);
        const float scale = fmaxf(xgfx_vec3_length(light.position), 0.01F) / (sun_distance * radius);
        const xgfx_mat4 to_direction = xgfx_mat4_scaling((xgfx_vec3){scale, scale, scale});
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
        const xgfx_vec3 target = extent_to_local(&shown->subject, lamp->target);
        mark_cone(sketch, &light, radius / 3, ink);
        sketch_dashed(sketch, light.position, target, ink_faded(ink, 0.5F));
        sketch_handle(sketch, target, &lamp->target, NULL, NULL, ink);
    }
    sketch_handle(sketch, light.position, &lamp->position, NULL, in_full ? name : NULL, ink);
}

struct sketch stage_draw(const struct page *page, xgfx_rect area, const struct lighting *shown,
                         const struct lighting *varied, const xgfx_model *model)
{
    const struct sketch sketch = sketch_framed(page, area, camera_for_frame(&shown->camera, page->frame));
    render(&sketch, varied, model ? model : stage_model(shown, page->frame->subject));
    for (int i = 0; i < lamps_in_use(shown) && !page->bare; i++)
        if (shown->lamps[i].kind != LAMP_OFF)
            mark_lamp(&sketch, shown, i);
    return sketch;
}
