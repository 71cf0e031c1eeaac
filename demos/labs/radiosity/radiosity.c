#include "demos/labs/radiosity/radiosity.h"

#include <stdio.h>

#include "demos/kit/visible.h"
#include "demos/solid/sketch.h"
#include "xgfx/io/io.h"

VISIBLE_IF(struct radiosity, is_smooth, shown->view == RADIOSITY_SMOOTH)
VISIBLE_IF(struct radiosity, gathers, is_smooth(shown) && shown->gather)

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

static void release(void *loaded)
{
    struct radiosity_subject *subject = loaded;
    radiosity_work_release(&subject->work);
    exhibit_release(subject);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct radiosity_subject *subject = exhibit_load(sizeof *subject, path, radiosity_box, monitor, error);
    if (!subject)
        return NULL;
    xgfx_model *model = subject->exhibit.models;
    if (path && (!xgfx_room_accepts(&model->mesh, error) || !radiosity_complete_materials(model, error))) {
        xgfx_error_locate(error, "%s", path);
        release(subject);
        return NULL;
    }
    subject->opening = radiosity_opening(&model->mesh, subject->exhibit.extent.box);
    return subject;
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct radiosity *shown = values;
    const struct radiosity_subject *subject = loaded;
    radiosity_face_opening(&shown->camera, subject, aspect_of(width, height));
    camera_resolve(&shown->camera, &subject->exhibit.extent, 1, width, height);
    shown->look.light_follows = true; /* until it is solved */
    shown->look.always_culls = true;
    shown->room.gamma = look_input_gamma(&shown->look);
    shown->room.up = xgfx_world_axes(shown->camera.up).up;
    if (isnan(shown->room.sky))
        shown->room.sky = radiosity_has_emitter(subject->exhibit.models, shown->room.emitter) ? 0 : 1;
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
    struct radiosity_subject *subject = frame->subject;
    struct radiosity_work *work = &subject->work;
    const struct page_desc desc = {
        .title = "Radiosity",
        .hint = "Step from the start to watch the light spread. Turning the room solves nothing again.",
        .steps = &shown->steps};
    if (frame->live && !radiosity_is_solved(work, shown)) {
        struct page waiting = page_begin(frame, shown, &desc);
        note_text(&waiting, INK_MUTED, "Finding the form factors…");
        radiosity_show_unsolved(&waiting, shown);
        if (frame->error.status != XGFX_OK || (frame->moving && !shown->steps.play))
            return;
        xgfx_frame_show(frame);
    }
    struct page page = page_begin(frame, shown, &desc);
    if (!radiosity_solve(subject, shown, frame))
        return;
    const xgfx_solution *solution = radiosity_after(work, page_steps(&page, work->solved.shots), frame);
    if (!solution)
        return;
    const xgfx_rect hemicube = radiosity_write_notes(&page, work, solution);
    const bool wants_gathering = gathers(shown) && solution == &work->solved;
    if (wants_gathering && !frame->moving && work->detail != shown->detail) {
        if (frame->live) {
            radiosity_show(&page, shown, solution, false);
            radiosity_show_shooter(&page, shown, solution, hemicube);
            xgfx_frame_show(frame);
        }
        if (!radiosity_gather(work, shown, frame))
            return;
    }
    const bool gathered = wants_gathering && work->detail > 0;
    radiosity_show(&page, shown, solution, gathered);
    radiosity_show_shooter(&page, shown, solution, hemicube);
    tell_status(frame, work, gathered);
}

/* B over all the area. */
static xgfx_rgb mean_radiosity(const xgfx_room *room, const xgfx_solution *solution)
{
    double red = 0, green = 0, blue = 0, area = 0;
    for (size_t i = 0; i < room->patch_count; i++) {
        const xgfx_rgb power = xgfx_rgb_scale(xgfx_patch_radiosity(room, solution, i), room->patches[i].area);
        red += power.red;
        green += power.green;
        blue += power.blue;
        area += room->patches[i].area;
    }
    return (xgfx_rgb){(float)(red / area), (float)(green / area), (float)(blue / area)};
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct radiosity *shown = values;
    struct radiosity_subject *subject = frame->subject;
    struct radiosity_work *work = &subject->work;
    if (!radiosity_solve(subject, shown, frame))
        return;
    const xgfx_solution *solution = radiosity_after(work, steps_done(&shown->steps, work->solved.shots), frame);
    if (!solution)
        return;
    const xgfx_rgb mean = mean_radiosity(&work->room, solution);
    report_number(report, "patches", (double)work->room.patch_count);
    report_number(report, "steps", (double)work->solved.shots);
    report_number(report, "unshot", (float)solution->unshot_share);
    xgfx_report_numbers(report, "radiosity", (double[]){mean.red, mean.green, mean.blue}, 3);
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
    .load = load,
    .release = release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = sketch_input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
};
