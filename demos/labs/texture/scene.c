#include <stdlib.h>

#include "demos/labs/texture/texture.h"
#include "xgfx/geometry/displace.h"
#include "xgfx/scene/mapping.h"

const xgfx_image *effect_image(const struct texture_lab *shown, xgfx_frame *frame)
{
    static const enum picture suited[] = {[BUMP] = BRICKS,     [DISPLACEMENT] = BRICKS, [TRANSPARENCY] = STAINED,
                                          [SPHERE_MAP] = BALL, [CUBE_MAP] = CUBE,       [SOLID] = SLICES,
                                          [WARP] = CARD};
    struct texture_subject *subject = frame->subject;
    const xgfx_image *own;
    if (!studio_image(&subject->studio, &subject->studio.texture, shown->look.texture, &own, frame))
        return NULL;
    const bool decal = shown->effect == COLOR && shown->combine == XGFX_COMBINE_DECAL;
    return own ? own : &subject->pictures[decal ? STAINED : suited[shown->effect]];
}

bool effect_has_floor(enum effect effect)
{
    return effect == TRANSPARENCY || effect == SHADOW_MAP || effect == MIRROR;
}

/* The image repeats about its middle, and more often along a shape that is longer in u than in v. */
static xgfx_map placing(const struct texture_lab *shown, xgfx_mapping mapping)
{
    static const float stretches[] = {[SHAPE_PLANE] = 1, [SHAPE_SPHERE] = 2, [SHAPE_TORUS] = 2, [SHAPE_KNOT] = 8};
    const float stretch = mapping == XGFX_MAPPING_UV && !shown->has_file ? stretches[shown->shape] : 1;
    const xgfx_vec2 scale = {shown->repeat * stretch, shown->repeat};
    return (xgfx_map){.image = 0, .scale = scale, .offset = {(1 - scale.x) / 2, (1 - scale.y) / 2}};
}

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

static bool displace(struct staging *staging, float depth, xgfx_error *error)
{
    xgfx_mesh *mesh = &staging->model.mesh;
    xgfx_texture *texture = xgfx_texture_create(&(xgfx_texture_desc){.image = staging->image, .gamma = 1});
    float *heights = calloc(mesh->vertex_count + 1, sizeof *heights);
    staging->displaced = calloc(2 * mesh->vertex_count + 1, sizeof *staging->displaced);
    bool done = (texture && heights && staging->displaced) || XGFX_FAIL_MEMORY(error);
    for (size_t i = 0; done && i < mesh->vertex_count; i++)
        heights[i] = depth * (height_at(staging, texture, i) - 1);
    done =
        done && xgfx_mesh_displace(mesh, heights, staging->displaced, staging->displaced + mesh->vertex_count, error);
    if (done) {
        mesh->positions = staging->displaced;
        mesh->normals = staging->displaced + mesh->vertex_count;
    }
    free(heights);
    free(texture);
    return done;
}

static void apply_effect(struct staging *staging, const struct texture_lab *shown)
{
    xgfx_style *style = &staging->objects[0].style;
    switch (shown->effect) {
    case BUMP:
    case DISPLACEMENT:
        staging->material.bump_map = placing(shown, XGFX_MAPPING_UV);
        style->bump = shown->effect == BUMP ? 4 * shown->strength : 0;
        break;
    case SPHERE_MAP:
    case CUBE_MAP:
        staging->scene.environment = &staging->image;
        style->reflection = fminf(2 * shown->strength, 1);
        break;
    case SOLID:
        style->solid = (xgfx_solid_texture)(shown->pattern + 1);
        style->texture = &staging->image;
        break;
    default:
        staging->material.color_map = placing(shown, style->mapping);
        style->combine = shown->effect == COLOR ? shown->combine : XGFX_COMBINE_MODULATE;
        style->tint_levels = shown->effect == COLOR && shown->view == VIEW_LEVELS;
        staging->objects[1].style.mirror = shown->effect == MIRROR ? shown->strength : 0;
        staging->scene.lights[0].shadows = shown->effect == SHADOW_MAP;
    }
}

/* The subject's mesh with one material of the lab's own. A mesh without coordinates gets them from a sphere. */
bool effect_stage(struct staging *staging, const struct texture_lab *shown, xgfx_frame *frame)
{
    const struct texture_subject *subject = frame->subject;
    const struct extent *extent = &subject->extents[shown->shape];
    const xgfx_image *image = effect_image(shown, frame);
    *staging =
        (struct staging){.scene = look_scene(&shown->look, &shown->camera, frame), .material = xgfx_material_default()};
    if (!image)
        return false;
    staging->image = *image;
    staging->model = (xgfx_model){.mesh = subject->models[shown->shape].mesh,
                                  .material_count = 1,
                                  .materials = &staging->material,
                                  .image_count = 1,
                                  .images = &staging->image,
                                  .origin = {0}};
    staging->objects[0] = look_object(&shown->look, &staging->model, frame);
    xgfx_style *style = &staging->objects[0].style;
    style->wrap = shown->wrap;
    style->mapping =
        shown->mapping == XGFX_MAPPING_UV && !staging->model.mesh.uvs ? XGFX_MAPPING_SPHERE : shown->mapping;
    style->projector = shown->along;
    style->mapping_center = extent->center;
    style->mapping_radius = 1.01F * extent->radius;
    staging->objects[1] = ground_floor(&subject->ground, extent, shown->camera.up, style);
    staging->scene.objects = staging->objects;
    staging->scene.object_count = effect_has_floor(shown->effect) ? 2 : 1;
    apply_effect(staging, shown);
    return shown->effect != DISPLACEMENT || displace(staging, 0.12F * shown->strength * extent->radius, &frame->error);
}
