/* What each effect draws: the subject's mesh with one material of the lab's own. */
#include "demos/labs/texture/texture.h"
#include "xgfx/base/memory.h"
#include "xgfx/geometry/displace.h"
#include "xgfx/scene/mapping.h"

static int suited_image(const struct texture *shown)
{
    switch (shown->effect) {
    case EFFECT_COLOR:
        return shown->combine == XGFX_COMBINE_DECAL ? IMAGE_STAINED : IMAGE_CARD;
    case EFFECT_BUMP:
    case EFFECT_DISPLACEMENT:
        return IMAGE_BRICKS;
    case EFFECT_TRANSPARENCY:
        return IMAGE_STAINED;
    case EFFECT_SPHERE_MAP:
        return IMAGE_BALL;
    case EFFECT_CUBE_MAP:
        return IMAGE_CUBE;
    case EFFECT_SOLID:
        return IMAGE_SLICES;
    default:
        return IMAGE_CARD;
    }
}

const xgfx_image *texture_image(const struct texture *shown, xgfx_frame *frame)
{
    struct texture_subject *subject = frame->subject;
    if (shown->look.texture[0])
        return studio_texture(&subject->exhibit.studio, shown->look.texture, frame);
    return &subject->images[suited_image(shown)];
}

/* The image repeats about its middle, and more often along a shape that is longer in u than in v. */
static xgfx_map placing(const struct texture *shown, xgfx_mapping mapping)
{
    static const float stretches[] = {[SHAPE_PLANE] = 1, [SHAPE_SPHERE] = 2, [SHAPE_TORUS] = 2, [SHAPE_KNOT] = 8};
    const float stretch = mapping == XGFX_MAPPING_UV && shown->built_in ? stretches[shown->shape] : 1;
    const xgfx_vec2 scale = {shown->repeat * stretch, shown->repeat};
    return (xgfx_map){.image = 0, .scale = scale, .offset = {(1 - scale.x) / 2, (1 - scale.y) / 2}};
}

/* From 0 to 1, and blurred by two mipmap levels, since the vertices are further apart than the texels. */
static float height_at(const struct staging *staging, const xgfx_texture *heights, size_t vertex)
{
    const xgfx_mesh *mesh = &staging->model.mesh;
    const xgfx_map *map = &staging->material.bump_map;
    const xgfx_vec3 outward = xgfx_vec3_subtract(mesh->positions[vertex], staging->objects->style.mapping_center);
    int face;
    const xgfx_vec2 uv =
        mesh->uvs ? mesh->uvs[vertex] : xgfx_shape_uv(XGFX_MAPPING_SPHERE, xgfx_vec3_normalize(outward), &face);
    const xgfx_vec2 placed = {uv.x * map->scale.x + map->offset.x, uv.y * map->scale.y + map->offset.y};
    return xgfx_texture_sample(heights, XGFX_FILTER_TRILINEAR, placed, 2).rgb.green;
}

/* White stays where it is, and black sinks by `depth`. */
static bool displace(struct staging *staging, float depth, xgfx_frame *frame)
{
    struct texture_subject *subject = frame->subject;
    xgfx_mesh *mesh = &staging->model.mesh;
    const xgfx_texture_desc desc = {.image = staging->image, .gamma = 1, .wrap = staging->objects->style.wrap};
    xgfx_texture *texture = xgfx_texture_create(&desc);
    float *heights = xgfx_allocate(mesh->vertex_count, sizeof *heights, &frame->error);
    free(subject->displaced);
    subject->displaced = xgfx_allocate(2 * mesh->vertex_count, sizeof *subject->displaced, &frame->error);
    bool done = (texture && heights && subject->displaced) || XGFX_FAIL_MEMORY(&frame->error);
    if (done) {
        xgfx_vec3 *positions = subject->displaced, *normals = positions + mesh->vertex_count;
        for (size_t i = 0; i < mesh->vertex_count; i++)
            heights[i] = depth * (height_at(staging, texture, i) - 1);
        done = xgfx_mesh_displace(mesh, heights, positions, normals, &frame->error);
        mesh->positions = positions;
        mesh->normals = normals;
    }
    free(heights);
    free(texture);
    return done;
}

static void apply_effect(struct staging *staging, const struct texture *shown)
{
    xgfx_style *style = &staging->objects[0].style;
    switch (shown->effect) {
    case EFFECT_BUMP:
    case EFFECT_DISPLACEMENT:
        style->wrap = shown->wrap;
        staging->material.bump_map = placing(shown, XGFX_MAPPING_UV);
        style->bump = shown->effect == EFFECT_BUMP ? 4 * shown->strength : 0;
        break;
    case EFFECT_SPHERE_MAP:
    case EFFECT_CUBE_MAP:
        staging->scene.environment = &staging->image;
        style->reflection = fminf(2 * shown->strength, 1);
        break;
    case EFFECT_SOLID:
        style->solid = (xgfx_solid_texture)(XGFX_SOLID_IMAGE + shown->pattern);
        style->texture = &staging->image;
        break;
    default:
        style->wrap = shown->wrap;
        staging->material.color_map = placing(shown, style->mapping);
        style->combine = shown->effect == EFFECT_COLOR ? shown->combine : XGFX_COMBINE_MODULATE;
        style->tint_levels = shown->effect == EFFECT_COLOR && shown->view == VIEW_LEVELS;
        staging->objects[1].style.mirror = shown->effect == EFFECT_MIRROR ? shown->strength : 0;
        staging->scene.lights[0].shadows = shown->effect == EFFECT_SHADOW_MAP;
    }
}

/* A mesh without coordinates gets them from a sphere. */
bool texture_stage(struct staging *staging, const struct texture *shown, xgfx_frame *frame)
{
    const struct texture_subject *subject = frame->subject;
    const struct extent *extent = &subject->extents[shown->shape];
    const xgfx_image *image = texture_image(shown, frame);
    *staging =
        (struct staging){.scene = look_scene(&shown->look, &shown->camera, frame), .material = xgfx_material_default()};
    if (!image)
        return false;
    staging->image = *image;
    staging->model = (xgfx_model){.mesh = subject->exhibit.models[shown->shape].mesh,
                                  .material_count = 1,
                                  .materials = &staging->material,
                                  .image_count = 1,
                                  .images = &staging->image};
    staging->objects[0] = look_object(&shown->look, &staging->model, frame);
    xgfx_style *style = &staging->objects[0].style;
    style->mapping =
        shown->mapping == XGFX_MAPPING_UV && !staging->model.mesh.uvs ? XGFX_MAPPING_SPHERE : shown->mapping;
    style->projector = shown->along;
    style->mapping_center = extent->center;
    style->mapping_radius = 1.01F * extent->radius;
    staging->objects[1] = ground_floor(&subject->exhibit.ground, extent, shown->camera.up, style);
    staging->scene.objects = staging->objects;
    staging->scene.object_count = effect_has_floor(shown->effect) ? 2 : 1;
    apply_effect(staging, shown);
    return shown->effect != EFFECT_DISPLACEMENT || displace(staging, 0.12F * shown->strength * extent->radius, frame);
}
