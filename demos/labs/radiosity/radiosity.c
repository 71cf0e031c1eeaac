#include "demos/labs/radiosity/radiosity.h"

#include <stdio.h>

#include "xgfx/io/io.h"

static bool is_smooth(const void *values)
{
    return ((const struct radiosity *)values)->view == RADIOSITY_SMOOTH;
}

static bool gathers(const void *values)
{
    return is_smooth(values) && ((const struct radiosity *)values)->gather;
}

#define S struct room_settings
static const xgfx_param room_params[] = {
    XGFX_INT(S, divisions, .initial = "8", .min = 1, .max = 24, .help = "Patches along the longest side of the model"),
    XGFX_INT(S, hemicube, .initial = "48", .min = 4, .max = 128, .help = "Cells along the top of the hemicube"),
    XGFX_GROUP(.label = "Light"),
    XGFX_TEXT(S, emitter, .initial = "",
              .help = "A material that emits, besides those with Ke; if nothing does, one called light or lamp"),
    XGFX_FLOAT(S, emission, .initial = "20", .min = 0.01F, .max = 1000, .logarithmic = true,
               .help = "E of that material"),
    XGFX_FLOAT(S, sky, .initial = "auto", .automatic = true, .min = 0, .max = 10, .slider_min = 0, .slider_max = 1,
               .help = "Daylight from above the model; auto is 1 if nothing emits"),
    {0},
};
#undef S

#define R struct radiosity
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Picture"),
    XGFX_CHOICE(R, view, .initial = "smooth", .choices = "smooth|patches|unshot",
                .help = "Radiosity at the vertices or by patch, or the light that is still to be shot"),
    XGFX_BOOL(R, gather, .initial = "on", .visible = is_smooth,
              .help = "After the last shot, gather the light on a finer mesh"),
    XGFX_INT(R, detail, .initial = "32", .min = 1, .max = 128, .visible = gathers,
             .help = "Its edges along the longest side, before shadows refine it"),
    XGFX_BOOL(R, edges, .initial = "off", .help = "The mesh that carries the light"),
    XGFX_FLOAT(R, exposure, .initial = "0", .min = -6, .max = 6, .unit = "stops",
               .help = "Brighter or darker than the automatic exposure"),
    XGFX_GROUP(.label = "Solution"),
    XGFX_FLOAT(R, tolerance, .initial = "1", .min = 0.01F, .max = 100, .logarithmic = true, .unit = "%",
               .help = "Stop when this much of the light is unshot"),
    XGFX_TABLE(R, room, .table = room_params),
    XGFX_TABLE(R, steps, .table = steps_params),
    XGFX_TABLE(R, camera, .table = camera_params),
    XGFX_TABLE(R, look, .table = display_params),
    {0},
};
#undef R

/* Looks into a room through its opening, from where that fills the picture. */
static void face_opening(struct camera_controls *camera, const struct radiosity_subject *subject, float aspect)
{
    if (!isnan(camera->eye.x) || xgfx_vec3_length(subject->opening) == 0)
        return;
    const xgfx_orbit orbit = xgfx_camera_orbit(&(xgfx_camera){.eye = subject->opening, .up = camera->up});
    if (fabsf(orbit.elevation) > 45) /* it has no ceiling, and is best seen from above a corner */
        return;
    const float half = subject->extent.radius / sqrtf(3),
                slope = tanf(xgfx_radians(camera->fov) / 2) * fminf(aspect, 1);
    camera->azimuth = isnan(camera->azimuth) ? 5 * roundf(orbit.azimuth / 5) : camera->azimuth;
    camera->elevation = isnan(camera->elevation) ? 0 : camera->elevation;
    camera->distance = isnan(camera->distance) ? half + 1.02F * half / slope : camera->distance;
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct radiosity *shown = values;
    const struct radiosity_subject *subject = loaded;
    face_opening(&shown->camera, subject, (float)xgfx_max_int(width, 1) / (float)xgfx_max_int(height, 1));
    camera_resolve(&shown->camera, &subject->extent, 1, width, height);
    shown->look.light_follows = true; /* until it is solved */
    shown->look.always_culls = true;
    shown->room.gamma = shown->look.transfer == TRANSFER_POWER ? shown->look.input_gamma : XGFX_GAMMA_SRGB;
    shown->room.up = xgfx_world_axes(shown->camera.up).up;
    if (isnan(shown->room.sky))
        shown->room.sky = radiosity_has_emitter(&subject->model, shown->room.emitter) ? 0 : 1;
}

static float unshot_decades(float shots, const void *user)
{
    const struct recording *history = user;
    const size_t index = (size_t)xgfx_clamp(shots, 0, (float)history->count);
    return index == 0 ? 2 : 2 + log10f(((const float *)history->items)[index - 1] + 1e-9F);
}

static void plot_convergence(struct page *page, const struct radiosity_work *work, const xgfx_solution *solution)
{
    const xgfx_rect area = page->small ? (xgfx_rect){0} : note_room(page, 170);
    if (xgfx_rect_is_empty(area) || work->history.count == 0)
        return;
    const struct plot plot = plot_begin(page, area,
                                        &(struct plot_desc){.low = {0, fminf(log10f(work->tolerance), 1)},
                                                            .high = {(float)work->history.count, 2.2F},
                                                            .x_label = "shots",
                                                            .y_label = "log₁₀ unshot %"});
    plot_function(&plot, unshot_decades, &work->history, 2, INK_BLUE);
    plot_dot(&plot, (xgfx_vec2){(float)solution->shots, unshot_decades((float)solution->shots, &work->history)}, 4,
             INK_AMBER);
}

/* Returns the room for the hemicube. */
static xgfx_rect write_notes(struct page *page, const struct radiosity_work *work, const xgfx_solution *solution)
{
    const xgfx_room_patch *patch = &work->room.patches[solution->next];
    const float received = xgfx_rgb_mean(solution->received[solution->next]),
                emitted = xgfx_rgb_mean(patch->matte.emission);
    note_value(page, "unshot light", "%.2f%%", 100 * solution->unshot_share);
    note_value(page, "patches", "%zu", work->room.patch_count);
    note_heading(page, "The patch that shoots next");
    note_formula(page, INK_AMBER, "B = E + ρ Σ F B\n%.3f = %.3g + %.2f × %.3f",
                 emitted + xgfx_rgb_mean(patch->matte.reflectance) * received, emitted,
                 xgfx_rgb_mean(patch->matte.reflectance), received);
    note_value(page, "of that, unshot", "%.4f", xgfx_rgb_mean(solution->unshot[solution->next]));
    note_heading(page, "Its hemicube, folded out");
    const xgfx_rect area = page->small ? (xgfx_rect){0} : note_room(page, 200);
    plot_convergence(page, work, solution);
    return area;
}

static void tell_status(xgfx_frame *frame, const struct radiosity_work *work, bool gathered)
{
    const int length = snprintf(frame->status, sizeof frame->status, "%zu patches", work->room.patch_count);
    if (gathered)
        snprintf(frame->status + length, sizeof frame->status - (size_t)length, ", gathered at %zu vertices",
                 work->lit.division.mesh.vertex_count);
}

/* A moving frame cannot be cancelled, so it makes do with what there is. One at rest shows each stage as it is done. */
static void draw(xgfx_frame *frame, void *values)
{
    const struct radiosity *shown = values;
    const struct radiosity_subject *subject = frame->subject;
    struct radiosity_work *work = subject->work;
    const struct page_desc desc = {
        .title = "Radiosity",
        .hint = "Step from the start to watch the light spread. Turning the room solves nothing again.",
        .steps = &shown->steps};
    if (frame->live && !radiosity_is_solved(work, shown)) {
        struct page waiting = page_begin(frame, shown, &desc);
        note_text(&waiting, INK_MUTED, "Finding the form factors…");
        if (!radiosity_show_unsolved(&waiting, shown) || (frame->moving && !shown->steps.play))
            return;
        xgfx_frame_show(frame);
    }
    struct page page = page_begin(frame, shown, &desc);
    const xgfx_solution *solution = radiosity_solve(subject, shown, frame)
                                        ? radiosity_after(work, page_steps(&page, work->solved.shots), frame)
                                        : NULL;
    if (!solution)
        return;
    const xgfx_rect hemicube = write_notes(&page, work, solution);
    const bool wanted = gathers(shown) && solution == &work->solved;
    if (wanted && !frame->moving && work->detail != shown->detail) {
        if (frame->live && radiosity_show(&page, shown, solution, false))
            xgfx_frame_show(frame);
        if (!radiosity_gather(work, shown, frame))
            return;
    }
    if (radiosity_show(&page, shown, solution, wanted && work->detail > 0) && !page.bare)
        radiosity_show_shooter(&page, shown, solution, hemicube);
    tell_status(frame, work, wanted && work->detail > 0);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, camera_input);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct radiosity *shown = values;
    const struct radiosity_subject *subject = frame->subject;
    struct radiosity_work *work = subject->work;
    const xgfx_solution *solution = radiosity_solve(subject, shown, frame)
                                        ? radiosity_after(work, steps_done(&shown->steps, work->solved.shots), frame)
                                        : NULL;
    if (!solution) {
        xgfx_report_fail(report, &frame->error);
        return;
    }
    double light[3] = {0}, area = 0;
    for (size_t i = 0; i < work->room.patch_count; i++) {
        const xgfx_rgb power =
            xgfx_rgb_scale(xgfx_patch_radiosity(&work->room, solution, i), work->room.patches[i].area);
        light[0] += power.red;
        light[1] += power.green;
        light[2] += power.blue;
        area += work->room.patches[i].area;
    }
    xgfx_report_numbers(report, "patches", &(double){(double)work->room.patch_count}, 1);
    xgfx_report_numbers(report, "steps", &(double){(double)work->solved.shots}, 1);
    xgfx_report_numbers(report, "unshot", &(double){(float)solution->unshot_share}, 1);
    xgfx_report_numbers(report, "radiosity",
                        (double[]){(float)(light[0] / area), (float)(light[1] / area), (float)(light[2] / area)}, 3);
}

const xgfx_app_desc radiosity_lab = {
    .name = "radiosity",
    .title = "Radiosity",
    .help = "Light among matte surfaces, with colour bleeding and soft shadows. Step through the shots, and look at "
            "the patches.",
    .hints = CAMERA_HINTS STEPS_HINTS,
    .params = params,
    .user_size = sizeof(struct radiosity),
    .draw = draw,
    .load = radiosity_load,
    .release = radiosity_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
};
