#include "xgfx/render/renderer.h"

#include <stdlib.h>

#include "xgfx/base/limits.h"
#include "xgfx/base/memory.h"
#include "xgfx/render/explain.h"
#include "xgfx/render/mirror.h"
#include "xgfx/render/plain/plain.h"
#include "xgfx/render/tuned/tuned.h"

struct xgfx_renderer {
    xgfx_pass pass;
    xgfx_texture_cache textures;
    xgfx_shadow_map shadows[XGFX_MAX_LIGHTS];
    xgfx_image mirror_image;
    xgfx_tuned tuned;
};

xgfx_renderer *xgfx_renderer_create(xgfx_error *error)
{
    return xgfx_allocate(1, sizeof(xgfx_renderer), error);
}

void xgfx_renderer_destroy(xgfx_renderer *renderer)
{
    if (!renderer)
        return;
    xgfx_tuned_release(&renderer->tuned);
    for (int i = 0; i < XGFX_MAX_LIGHTS; i++)
        free(renderer->shadows[i].nearness);
    xgfx_texture_cache_release(&renderer->textures);
    xgfx_image_release(&renderer->mirror_image);
    xgfx_pass_release(&renderer->pass);
    free(renderer);
}

void xgfx_renderer_forget_images(xgfx_renderer *renderer)
{
    if (renderer)
        xgfx_texture_cache_release(&renderer->textures);
}

static bool run_pass(xgfx_renderer *renderer, const xgfx_render_options *options, xgfx_error *error)
{
    if (options->plain)
        return xgfx_plain_draw(&renderer->pass, NULL, options->monitor, error);
    return xgfx_tuned_draw(&renderer->tuned, &renderer->pass, options, error);
}

static bool draw_shadow_map(xgfx_renderer *renderer, const xgfx_scene *scene, int light,
                            const xgfx_render_options *options, xgfx_error *error)
{
    xgfx_shadow_map *map = &renderer->shadows[light];
    if (!map->nearness)
        map->nearness = malloc(sizeof(float[XGFX_SHADOW_SIDE][XGFX_SHADOW_SIDE]));
    if (!map->nearness)
        return XGFX_FAIL_MEMORY(error);
    map->view = xgfx_shadow_view(&scene->lights[light], scene->shadow_box);
    return xgfx_pass_prepare_shadow(&renderer->pass, scene, map, error) && run_pass(renderer, options, error);
}

static bool check(const xgfx_scene *scene, const xgfx_image *target, xgfx_error *error)
{
    if (target->width > XGFX_MAX_IMAGE_SIDE || target->height > XGFX_MAX_IMAGE_SIDE)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "a picture has at most %d pixels a side", XGFX_MAX_IMAGE_SIDE);
    if (scene->light_count < 0 || scene->light_count > XGFX_MAX_LIGHTS)
        return XGFX_FAIL(error, XGFX_ERROR_USAGE, "a scene has from 0 to %d lights", XGFX_MAX_LIGHTS);
    for (size_t i = 0; i < scene->object_count; i++)
        if (!scene->objects[i].model)
            return XGFX_FAIL(error, XGFX_ERROR_USAGE, "object %zu has no model", i);
    return true;
}

static bool prepare_picture(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_view_volume *view,
                            const xgfx_image *target, xgfx_rect region, xgfx_error *error)
{
    xgfx_pass *pass = &renderer->pass;
    if (!xgfx_pass_prepare(pass, scene, view, &renderer->textures, error))
        return false;
    pass->target = *target;
    pass->region = region;
    for (int i = 0; i < scene->light_count; i++)
        pass->shadows[i] = scene->lights[i].shadows ? &renderer->shadows[i] : NULL;
    return true;
}

/* What lies behind the mirror is cut away, unless the scene needs the one section plane itself. */
static bool draw_mirror_image(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_view_volume *view,
                              xgfx_vec4 plane, const xgfx_render_options *options, xgfx_error *error)
{
    xgfx_image *image = &renderer->mirror_image;
    if (image->width != view->width || image->height != view->height) {
        xgfx_image_release(image);
        if (!xgfx_image_allocate(image, view->width, view->height, error))
            return false;
    }
    const xgfx_view_volume mirrored = xgfx_mirrored_view(view, plane);
    xgfx_scene seen = *scene;
    seen.gamma = XGFX_MIRROR_GAMMA;
    seen.section = xgfx_scene_is_cut(scene) ? scene->section : plane;
    if (!prepare_picture(renderer, &seen, &mirrored, image, options->region, error))
        return false;
    renderer->pass.paints_inside = xgfx_scene_is_cut(scene);
    return run_pass(renderer, options, error);
}

const xgfx_pass *xgfx_render_observed(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_image *target,
                                      const xgfx_render_options *options, const xgfx_pixel_observer *observer,
                                      xgfx_error *error)
{
    if (!check(scene, target, error))
        return NULL;
    for (int i = 0; i < scene->light_count; i++)
        if (scene->lights[i].shadows && !draw_shadow_map(renderer, scene, i, options, error))
            return NULL;
    xgfx_texture_cache_sweep(&renderer->textures);
    const xgfx_view_volume view = xgfx_camera_view(&scene->camera, target->width, target->height);
    xgfx_vec4 plane;
    const bool has_mirror = xgfx_find_mirror(scene, &view, &plane);
    if ((has_mirror && !draw_mirror_image(renderer, scene, &view, plane, options, error)) ||
        !prepare_picture(renderer, scene, &view, target, options->region, error))
        return NULL;
    renderer->pass.mirror_image = has_mirror ? &renderer->mirror_image : NULL;
    const bool drawn = observer ? xgfx_plain_draw(&renderer->pass, observer, options->monitor, error)
                                : run_pass(renderer, options, error);
    return drawn ? &renderer->pass : NULL;
}

bool xgfx_render(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_image *target,
                 const xgfx_render_options *options, xgfx_error *error)
{
    xgfx_render_options chosen = options ? *options : (xgfx_render_options){0};
    const xgfx_rect whole = xgfx_image_bounds(target);
    chosen.region = xgfx_rect_is_empty(chosen.region) ? whole : xgfx_rect_intersect(chosen.region, whole);
    return xgfx_rect_is_empty(chosen.region) || xgfx_render_observed(renderer, scene, target, &chosen, NULL, error);
}
