#include "xgfx/render/renderer.h"

#include <stdlib.h>

#include "xgfx/base/limits.h"
#include "xgfx/render/plain/plain.h"
#include "xgfx/render/tuned/tuned.h"

struct xgfx_renderer {
    xgfx_pass pass;
    xgfx_texture_cache textures;
    xgfx_shadow_map shadows[XGFX_MAX_LIGHTS];
    xgfx_tuned tuned;
};

xgfx_renderer *xgfx_renderer_create(xgfx_error *error)
{
    xgfx_renderer *renderer = calloc(1, sizeof *renderer);
    if (!renderer)
        (void)XGFX_FAIL_MEMORY(error);
    return renderer;
}

void xgfx_renderer_destroy(xgfx_renderer *renderer)
{
    if (!renderer)
        return;
    xgfx_tuned_release(&renderer->tuned);
    for (int i = 0; i < XGFX_MAX_LIGHTS; i++)
        free(renderer->shadows[i].nearness);
    xgfx_texture_cache_release(&renderer->textures);
    xgfx_pass_release(&renderer->pass);
    free(renderer);
}

void xgfx_renderer_forget_images(xgfx_renderer *renderer)
{
    xgfx_texture_cache_release(&renderer->textures);
}

static bool run_pass(xgfx_renderer *renderer, const xgfx_render_options *options, xgfx_error *error)
{
    if (options->plain)
        return xgfx_plain_draw(&renderer->pass, options->monitor, error);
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

bool xgfx_render(xgfx_renderer *renderer, const xgfx_scene *scene, const xgfx_image *target,
                 const xgfx_render_options *options, xgfx_error *error)
{
    const xgfx_render_options chosen = options ? *options : (xgfx_render_options){0};
    if (!check(scene, target, error))
        return false;
    if (target->width < 1 || target->height < 1)
        return true;
    for (int i = 0; i < scene->light_count; i++)
        if (scene->lights[i].shadows && !draw_shadow_map(renderer, scene, i, &chosen, error))
            return false;

    xgfx_texture_cache_sweep(&renderer->textures);
    const xgfx_view_volume view = xgfx_camera_view(&scene->camera, target->width, target->height);
    if (!xgfx_pass_prepare(&renderer->pass, scene, &view, &renderer->textures, error))
        return false;
    renderer->pass.target = *target;
    for (int i = 0; i < scene->light_count; i++)
        renderer->pass.shadows[i] = scene->lights[i].shadows ? &renderer->shadows[i] : NULL;
    return run_pass(renderer, &chosen, error);
}
