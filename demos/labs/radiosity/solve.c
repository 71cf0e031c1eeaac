/* The stages of the work: the form factors, the shots, and the gathering. */
#include <stdlib.h>
#include <string.h>

#include "demos/labs/radiosity/radiosity.h"

/* A closed room that reflects everything never settles. */
enum { MOST_SHOTS_A_PATCH = 100 };

static void forget_solution(struct radiosity_work *work)
{
    xgfx_lit_mesh_release(&work->lit);
    xgfx_solution_release(&work->solved);
    xgfx_solution_release(&work->stepped);
    recording_finish(&work->history, NULL);
    work->history.size = sizeof(float);
    work->tolerance = 0;
    work->detail = 0;
}

void radiosity_work_release(struct radiosity_work *work)
{
    forget_solution(work);
    xgfx_room_release(&work->room);
    xgfx_pool_destroy(work->pool);
    free(work->mattes);
}

static bool has_room(const struct radiosity_work *work, const struct room_settings *wanted)
{
    const struct room_settings *had = &work->settings;
    return work->room.patches && had->divisions == wanted->divisions && had->hemicube == wanted->hemicube &&
           strcmp(had->emitter, wanted->emitter) == 0 && had->emission == wanted->emission && had->sky == wanted->sky &&
           had->gamma == wanted->gamma &&
           (had->sky == 0 || xgfx_vec3_length(xgfx_vec3_subtract(had->up, wanted->up)) == 0);
}

static bool build_room(struct radiosity_work *work, const xgfx_model *model, const struct room_settings *settings,
                       xgfx_frame *frame)
{
    if (!radiosity_check_emitter(model, settings->emitter, &frame->error))
        return false;
    forget_solution(work);
    xgfx_room_release(&work->room);
    if (!work->pool)
        work->pool = xgfx_pool_create(frame->options.threads);
    if (!work->mattes)
        work->mattes = calloc(model->material_count, sizeof *work->mattes);
    if (!work->pool || !work->mattes)
        return XGFX_FAIL_MEMORY(&frame->error);
    for (size_t i = 0; i < model->material_count; i++)
        work->mattes[i] = radiosity_matte(model, &model->materials[i], settings);
    work->settings = *settings;
    const xgfx_room_desc desc = {.mesh = &model->mesh,
                                 .mattes = work->mattes,
                                 .gamma = settings->gamma,
                                 .sky = {xgfx_rgb_gray(settings->sky), settings->up},
                                 .divisions = settings->divisions,
                                 .hemicube = settings->hemicube};
    return xgfx_room_build(&work->room, &desc, work->pool, frame->options.monitor, &frame->error);
}

bool radiosity_is_solved(const struct radiosity_work *work, const struct radiosity *shown)
{
    return has_room(work, &shown->room) && work->tolerance == shown->tolerance;
}

static void note_shot(void *history, const void *step)
{
    recording_add(history, &(float){(float)((const xgfx_solution *)step)->unshot_share});
}

bool radiosity_solve(struct radiosity_subject *subject, const struct radiosity *shown, xgfx_frame *frame)
{
    struct radiosity_work *work = &subject->work;
    if (radiosity_is_solved(work, shown))
        return true;
    if (!has_room(work, &shown->room) && !build_room(work, subject->exhibit.models, &shown->room, frame))
        return false;
    forget_solution(work);
    if (!xgfx_solution_begin(&work->solved, &work->room, &frame->error) ||
        !xgfx_solution_shoot(&work->solved, &work->room, shown->tolerance / 100.0,
                             MOST_SHOTS_A_PATCH * work->room.patch_count, &(xgfx_observer){note_shot, &work->history},
                             frame->options.monitor, &frame->error))
        return false;
    if (work->history.failed)
        return XGFX_FAIL_MEMORY(&frame->error);
    if (work->solved.unshot_share > shown->tolerance / 100.0)
        xgfx_monitor_warn(frame->options.monitor,
                          "%.3g%% of the light is still unshot after %zu shots: the room reflects nearly everything",
                          100 * work->solved.unshot_share, work->solved.shots);
    work->tolerance = shown->tolerance;
    return true;
}

const xgfx_solution *radiosity_after(struct radiosity_work *work, size_t shots, xgfx_frame *frame)
{
    xgfx_solution *stepped = &work->stepped;
    if (shots >= work->solved.shots)
        return &work->solved;
    if ((!stepped->received || stepped->shots > shots) && !xgfx_solution_begin(stepped, &work->room, &frame->error))
        return NULL;
    if (!xgfx_solution_shoot(stepped, &work->room, 0, shots, NULL, frame->options.monitor, &frame->error))
        return NULL;
    return stepped;
}

bool radiosity_gather(struct radiosity_work *work, const struct radiosity *shown, xgfx_frame *frame)
{
    if (work->detail == shown->detail)
        return true;
    work->detail = 0;
    xgfx_lit_mesh_release(&work->lit);
    if (!xgfx_gather(&work->lit, &work->room, &work->solved, shown->detail, work->pool, frame->options.monitor,
                     &frame->error))
        return false;
    work->detail = shown->detail;
    return true;
}
