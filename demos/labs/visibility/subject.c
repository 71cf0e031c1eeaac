#include "demos/labs/visibility/visibility.h"
#include "xgfx/io/io.h"

#include "xgfx/base/memory.h"

/* A model without colours of its own gets one for each solid. */
static void color_solids(xgfx_world *world)
{
    for (int i = 0; i < world->faces.count; i++) {
        xgfx_world_face *face = &world->faces.items[i];
        face->color = xgfx_rgb_from_hsv((xgfx_hsv){(float)((216 + 149 * face->solid) % 360), 0.52F, 0.98F});
    }
}

static bool load_file(struct visibility_subject *subject, const char *path, const xgfx_monitor *monitor,
                      xgfx_error *error)
{
    xgfx_model model;
    if (!xgfx_model_load(&model, path, monitor, error))
        return false;
    subject->extent = extent_of(&model, 1);
    const bool made =
        xgfx_world_add_model(&subject->file, &model, error) && xgfx_world_finish(&subject->file, monitor, error);
    if (!made)
        xgfx_error_locate(error, "%s", path);
    else if (model.material_count <= 1)
        color_solids(&subject->file);
    xgfx_model_release(&model);
    return made;
}

void *visibility_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct visibility_subject *subject = xgfx_allocate(1, sizeof *subject, error);
    if (!subject)
        return NULL;
    subject->extent = (struct extent){.box = {{-1, -1, -1}, {1, 1, 1}}, .center = {0, -0.1F, 0}, .radius = 0.76F};
    if (path && !load_file(subject, path, monitor, error)) {
        visibility_release(subject);
        return NULL;
    }
    return subject;
}

void visibility_release(void *loaded)
{
    struct visibility_subject *subject = loaded;
    if (!subject)
        return;
    theatre_release(&subject->theatre);
    xgfx_world_release(&subject->file);
    free(subject);
}

const xgfx_world *theatre_world(struct theatre *theatre, const struct visibility_subject *subject,
                                const struct visibility *shown, xgfx_error *error)
{
    if (subject->file.faces.count > 0)
        return &subject->file;
    if (theatre->built_in.faces.count > 0 && theatre->scene == shown->scene && theatre->seed == shown->seed)
        return &theatre->built_in;
    theatre_release(theatre);
    theatre->scene = shown->scene;
    theatre->seed = shown->seed;
    if (visibility_scene_build(&theatre->built_in, shown->scene, shown->seed, error))
        return &theatre->built_in;
    theatre_release(theatre);
    return NULL;
}

void theatre_release(struct theatre *theatre)
{
    xgfx_sight_cache_release(&theatre->cache);
    xgfx_world_release(&theatre->built_in);
}
