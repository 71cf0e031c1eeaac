#include "demos/solid/exhibit.h"

#include "xgfx/base/memory.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/io/io.h"

static bool make_props(struct exhibit *exhibit, xgfx_error *error)
{
    static const xgfx_shape ball = {XGFX_SHAPE_SPHERE, .radius = 1}, cube = {XGFX_SHAPE_CUBE, .radius = 1};
    return xgfx_mesh_from_shape(&exhibit->ball.mesh, &ball, 64, error) &&
           xgfx_mesh_from_shape(&exhibit->cube.mesh, &cube, 1, error) && ground_create(&exhibit->ground, error);
}

void *exhibit_load(size_t size, const char *path, exhibit_builder *build, const xgfx_monitor *monitor,
                   xgfx_error *error)
{
    struct exhibit *exhibit = xgfx_allocate(1, size, error);
    if (!exhibit)
        return NULL;
    exhibit->built_in = !path;
    exhibit->model_count = 1;
    bool made = make_props(exhibit, error);
    if (made && path)
        made = xgfx_model_load(exhibit->models, path, monitor, error);
    else if (made && build)
        made = build(exhibit, error);
    if (!made) {
        exhibit_release(exhibit);
        return NULL;
    }
    if (exhibit->extent.radius == 0)
        exhibit->extent = extent_of(exhibit->models, exhibit->model_count);
    return exhibit;
}

void exhibit_release(void *subject)
{
    struct exhibit *exhibit = subject;
    if (!exhibit)
        return;
    studio_release(&exhibit->studio);
    ground_release(&exhibit->ground);
    for (size_t i = 0; i < MAX_MODELS; i++)
        xgfx_model_release(&exhibit->models[i]);
    xgfx_model_release(&exhibit->ball);
    xgfx_model_release(&exhibit->cube);
    free(exhibit);
}

xgfx_object exhibit_object(const struct look *look, const xgfx_model *model, xgfx_frame *frame)
{
    struct exhibit *exhibit = frame->subject;
    xgfx_object object = look_object(look, model, frame);
    object.style.texture = studio_texture(&exhibit->studio, look->texture, frame);
    return object;
}
