#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/labs/radiosity/radiosity.h"
#include "xgfx/io/io.h"

/* A closed room that reflects everything never settles. */
enum { MOST_SHOTS_A_PATCH = 100 };

/* A room faces inwards, so its volume is negative. The areas of a closed surface, as vectors, add up to nothing, and
 * what a room lacks of that shows where it is open. */
static xgfx_vec3 opening_of(const xgfx_mesh *mesh, xgfx_box box)
{
    const xgfx_vec3 size = xgfx_vec3_subtract(box.high, box.low);
    xgfx_vec3 sum = {0};
    double volume = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const xgfx_vec3 area = xgfx_vec3_scale(xgfx_triangle_cross(mesh, i), 0.5F);
        sum = xgfx_vec3_add(sum, area);
        volume += xgfx_vec3_dot(area, xgfx_vec3_subtract(xgfx_triangle_middle(mesh, i), xgfx_box_center(box))) / 3;
    }
    const bool is_open_room =
        volume < -0.4 * size.x * size.y * size.z && xgfx_vec3_length(sum) > 0.05 * xgfx_mesh_area(mesh);
    return is_open_room ? xgfx_vec3_normalize(sum) : (xgfx_vec3){0, 0, 0};
}

/* A model without materials is light grey: white would reflect all the light. */
static bool complete_materials(xgfx_model *model, xgfx_error *error)
{
    if (model->material_count > 0)
        return true;
    free(model->materials);
    free(model->mesh.materials);
    model->mesh.materials = NULL;
    model->materials = malloc(sizeof *model->materials);
    if (!model->materials)
        return XGFX_FAIL_MEMORY(error);
    model->materials[model->material_count++] = xgfx_material_default();
    model->materials->color = xgfx_rgb_gray(0.9F);
    return true;
}

void *radiosity_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct radiosity_subject *subject = calloc(1, sizeof *subject);
    if (subject)
        subject->work = calloc(1, sizeof *subject->work);
    xgfx_model *model = subject && subject->work ? &subject->model : NULL;
    bool loaded = !model ? XGFX_FAIL_MEMORY(error)
                  : path ? xgfx_model_load(model, path, monitor, error)
                         : radiosity_box(model, error);
    if (loaded && !xgfx_room_accepts(&model->mesh, error)) {
        xgfx_error_locate(error, "%s", path ? path : "the box");
        loaded = false;
    }
    if (!loaded || !complete_materials(model, error)) {
        radiosity_release(subject);
        return NULL;
    }
    subject->extent = extent_of(model, 1);
    subject->opening = opening_of(&model->mesh, subject->extent.box);
    return subject;
}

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

void radiosity_release(void *loaded)
{
    struct radiosity_subject *subject = loaded;
    if (!subject)
        return;
    if (subject->work) {
        forget_solution(subject->work);
        xgfx_room_release(&subject->work->room);
        xgfx_pool_destroy(subject->work->pool);
        free(subject->work->mattes);
    }
    free(subject->work);
    studio_release(&subject->studio);
    xgfx_model_release(&subject->model);
    free(subject);
}

/* Without a name, a model in which nothing emits is lit by materials that are called lights. */
static bool is_named(const xgfx_model *model, const xgfx_material *material, const char *name)
{
    if (name[0])
        return strcmp(material->name, name) == 0;
    if (strcasecmp(material->name, "light") != 0 && strcasecmp(material->name, "lamp") != 0)
        return false;
    for (size_t i = 0; i < model->material_count; i++)
        if (xgfx_rgb_mean(model->materials[i].emission) > 0)
            return false;
    return true;
}

bool radiosity_has_emitter(const xgfx_model *model, const char *name)
{
    for (size_t i = 0; i < model->material_count; i++)
        if (xgfx_rgb_mean(model->materials[i].emission) > 0 || is_named(model, &model->materials[i], name))
            return true;
    return false;
}

static bool check_emitter(const xgfx_model *model, const char *name, xgfx_error *error)
{
    char names[256] = "";
    for (size_t i = 0; i < model->material_count; i++) {
        if (!name[0] || is_named(model, &model->materials[i], name))
            return true;
        const size_t length = strlen(names);
        snprintf(names + length, sizeof names - length, "%s%s", length > 0 ? ", " : "", model->materials[i].name);
    }
    return XGFX_FAIL(error, XGFX_ERROR_USAGE, "emitter: no material is called '%s'; the model has %s", name,
                     names[0] ? names : "none with a name");
}

/* Of up to 64 x 64 texels, in linear light. */
static xgfx_rgb mean_texel(const xgfx_image *image, float gamma)
{
    const int across = xgfx_min_int(image->width, 64), down = xgfx_min_int(image->height, 64);
    xgfx_rgb sum = {0};
    for (int i = 0; i < across * down; i++) {
        const xgfx_pixel texel =
            xgfx_image_row(image, i / across * image->height / down)[i % across * image->width / across];
        sum = xgfx_rgb_add(sum, xgfx_rgb_decode(xgfx_rgb_from_pixel(texel), gamma));
    }
    return xgfx_rgb_scale(sum, 1 / (float)(across * down));
}

/* Ke is a stored colour times a strength. */
static xgfx_matte matte_of(const xgfx_model *model, const xgfx_material *material, const struct room_settings *settings)
{
    const xgfx_rgb given = material->emission;
    const float strength = fmaxf(fmaxf(given.red, given.green), fmaxf(given.blue, 1));
    xgfx_matte matte = {
        xgfx_rgb_decode(material->color, settings->gamma),
        xgfx_rgb_scale(xgfx_rgb_decode(xgfx_rgb_scale(given, 1 / strength), settings->gamma), strength)};
    if (is_named(model, material, settings->emitter))
        matte.emission = xgfx_rgb_gray(settings->emission);
    const int map = material->color_map.image;
    if (map >= 0 && (size_t)map < model->image_count && model->images[map].pixels && model->mesh.uvs)
        matte.reflectance = xgfx_rgb_multiply(matte.reflectance, mean_texel(&model->images[map], settings->gamma));
    return matte;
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
    if (!check_emitter(model, settings->emitter, &frame->error))
        return false;
    forget_solution(work);
    xgfx_room_release(&work->room);
    work->pool = work->pool ? work->pool : xgfx_pool_create(frame->options.threads);
    work->mattes = work->mattes ? work->mattes : calloc(model->material_count, sizeof *work->mattes);
    if (!work->pool || !work->mattes)
        return XGFX_FAIL_MEMORY(&frame->error);
    for (size_t i = 0; i < model->material_count; i++)
        work->mattes[i] = matte_of(model, &model->materials[i], settings);
    work->settings = *settings;
    const xgfx_room_desc desc = {&model->mesh,        work->mattes,
                                 settings->gamma,     {xgfx_rgb_gray(settings->sky), settings->up},
                                 settings->divisions, settings->hemicube};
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

bool radiosity_solve(const struct radiosity_subject *subject, const struct radiosity *shown, xgfx_frame *frame)
{
    struct radiosity_work *work = subject->work;
    if (radiosity_is_solved(work, shown))
        return true;
    if (!has_room(work, &shown->room) && !build_room(work, &subject->model, &shown->room, frame))
        return false;
    forget_solution(work);
    if (!xgfx_solution_begin(&work->solved, &work->room, &frame->error) ||
        !xgfx_solution_shoot(&work->solved, &work->room, shown->tolerance / 100.0,
                             MOST_SHOTS_A_PATCH * work->room.patch_count, &(xgfx_observer){note_shot, &work->history},
                             frame->options.monitor, &frame->error))
        return false;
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
    return xgfx_solution_shoot(stepped, &work->room, 0, shots, NULL, frame->options.monitor, &frame->error) ? stepped
                                                                                                            : NULL;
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
