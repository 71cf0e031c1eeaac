#include "demos/labs/visibility/visibility.h"

#include <stdio.h>

#include "demos/kit/visible.h"
#include "demos/solid/sketch.h"
#include "xgfx/io/io.h"
#include "xgfx/visibility/svg.h"

VISIBLE_IF(struct visibility, is_built_in, !shown->has_file)
VISIBLE_IF(struct visibility, is_random, !shown->has_file && shown->scene == SCENE_RANDOM)
VISIBLE_IF(struct visibility, draws_lines, xgfx_hider_about(shown->algorithm)->result == XGFX_GIVES_LINES)
VISIBLE_IF(struct visibility, draws_surfaces, !draws_lines(shown))
VISIBLE_IF(struct visibility, is_haloed, shown->algorithm == XGFX_HIDER_HALOED)
VISIBLE_IF(struct visibility, is_bsp, shown->algorithm == XGFX_HIDER_BSP)

#define V struct visibility
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Visibility"),
    XGFX_CHOICE(V, algorithm, .initial = "scanline", .help = "How hidden surfaces, or hidden lines, are found",
                .choices = "none|backface|zbuffer|scanline|scanline-zbuffer|painter|bsp|warnock|weiler-atherton|"
                           "raycast|roberts|appel|haloed"),
    XGFX_CHOICE(V, scene, .initial = "solids", .choices = "solids|cycle|pierce|random", .visible = is_built_in,
                .help = "What to look at when no FILE is given"),
    XGFX_INT(V, seed, .initial = "1", .min = 0, .max = 1000000, .slider_max = 50, .visible = is_random,
             .help = "Picks the random scene"),
    XGFX_CHOICE(V, hidden, .initial = "auto", .choices = "dropped|dashed|auto", .visible = draws_lines,
                .label = "Hidden lines", .help = "What becomes of hidden lines; auto dashes them, but for halos"),
    XGFX_FLOAT(V, halo, .initial = "1", .min = 0, .max = 5, .unit = "%", .visible = is_haloed,
               .help = "The margin on either side of a line, of the picture's height"),
    XGFX_CHOICE(V, root, .initial = "fewest-splits", .choices = "fewest-splits|first", .visible = is_bsp,
                .help = "Which polygon's plane divides each part of space"),
    XGFX_CHOICE(V, cull, .initial = "none", .choices = "none|back", .visible = draws_surfaces, .label = "Cull faces",
                .help = "Drop the faces that look away before the algorithm starts"),
    XGFX_CHOICE(V, culling, .initial = "none", .choices = "none|box|octree", .label = "Cull to the view",
                .help = "Drop what is out of view by the solids' bounding boxes, or by an octree"),
    XGFX_TABLE(V, steps, .table = steps_params),
    XGFX_TABLE(V, camera, .table = camera_params),
    XGFX_GROUP(.label = "Picture", .collapsed = true),
    XGFX_BOOL(V, edges, .initial = "on", .visible = draws_surfaces,
              .help = "Outline the faces that show; not with --bare"),
    XGFX_COLOR(V, background, .initial = "#1f2229", .help = "Behind the scene"),
    XGFX_VECTOR(V, probe, .initial = "auto", .automatic = true, .min = 0, .max = 1,
                .help = "The point to explain, as shares of the picture's width and height"),
    {0},
};
#undef V

static const struct lesson *const lessons[XGFX_HIDERS] = {
    &none_lesson,    &backface_lesson, &zbuffer_lesson, &scanline_lesson,        &scanline_zbuffer_lesson,
    &painter_lesson, &bsp_lesson,      &warnock_lesson, &weiler_atherton_lesson, &raycast_lesson,
    &roberts_lesson, &appel_lesson,    &haloed_lesson};

/* The built-in scenes are no models: visibility_world makes the one that is asked for. */
static bool frame_scenes(struct exhibit *exhibit, xgfx_error *error)
{
    (void)error;
    exhibit->extent = (struct extent){.box = {{-1, -1, -1}, {1, 1, 1}}, .center = {0, -0.1F, 0}, .radius = 0.76F};
    return true;
}

/* A model without colours of its own gets one for each solid. */
static void color_solids(xgfx_world *world)
{
    for (int i = 0; i < world->faces.count; i++) {
        xgfx_world_face *face = &world->faces.items[i];
        face->color = xgfx_rgb_from_hsv((xgfx_hsv){(float)((216 + 149 * face->solid) % 360), 0.52F, 0.98F});
    }
}

static void release(void *loaded)
{
    struct visibility_subject *subject = loaded;
    theatre_release(&subject->theatre);
    xgfx_world_release(&subject->file);
    exhibit_release(subject);
}

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct visibility_subject *subject = exhibit_load(sizeof *subject, path, frame_scenes, monitor, error);
    if (!subject || !path)
        return subject;
    const xgfx_model *model = subject->exhibit.models;
    if (!xgfx_world_add_model(&subject->file, model, error) || !xgfx_world_finish(&subject->file, monitor, error)) {
        xgfx_error_locate(error, "%s", path);
        release(subject);
        return NULL;
    }
    if (model->material_count <= 1)
        color_solids(&subject->file);
    return subject;
}

/* The built-in scenes are framed more tightly than their bounds, and for a wider picture: even on an upright canvas,
 * the page leaves them a wide pane. */
static void resolve(void *values, const void *loaded, int width, int height)
{
    struct visibility *shown = values;
    const struct visibility_subject *subject = loaded;
    shown->has_file = !subject->exhibit.built_in;
    if (shown->hidden == HIDDEN_AUTO)
        shown->hidden = is_haloed(shown) ? HIDDEN_DROPPED : HIDDEN_DASHED;
    shown->probe_is_given = !isnan(shown->probe.x);
    if (!shown->probe_is_given)
        shown->probe = (xgfx_vec2){0.52F, 0.37F};
    if (shown->has_file)
        camera_resolve(&shown->camera, &subject->exhibit.extent, 1, width, height);
    else
        camera_resolve(&shown->camera, &subject->exhibit.extent, 1.6F, xgfx_max_int(width * 5 / 4, 1), height);
}

/* Its world is NULL on failure. */
static xgfx_sight_desc describe(const struct visibility *shown, int height, xgfx_frame *frame)
{
    struct visibility_subject *subject = frame->subject;
    return (xgfx_sight_desc){.world = visibility_world(subject, shown, &frame->error),
                             .monitor = frame->options.monitor,
                             .cache = &subject->theatre.cache,
                             .hider = shown->algorithm,
                             .culling = shown->culling,
                             .drop_back_faces = shown->cull == XGFX_CULL_BACK,
                             .root = shown->root,
                             .halo = shown->halo / 100.0 * height};
}

static bool run(xgfx_sight *sight, const xgfx_sight_desc *desc, const xgfx_view_volume *view, size_t steps,
                xgfx_error *error)
{
    return desc->world && xgfx_sight_begin(sight, desc, view, error) && xgfx_sight_run(sight, steps, error);
}

/* The algorithm has run to its end, which counted its steps. To stop at one of them, it runs once more. */
static void show(struct board *board, xgfx_sight *whole, const xgfx_view_volume *view, const struct lesson *lesson)
{
    xgfx_frame *frame = board->page->frame;
    xgfx_sight partial = {0};
    xgfx_sight_desc unobserved = whole->desc;
    unobserved.observer = NULL;
    board->count = (int)whole->steps;
    board->done = (int)page_steps(board->page, whole->steps);
    board->stepping = board->done < board->count;
    board->sight = board->stepping ? &partial : whole;
    board->stage = &whole->stage;
    board->colors = visibility_colors(whole, view, &frame->error);
    if (board->colors && !xgfx_rect_is_empty(board->scene.area) &&
        (!board->stepping || run(&partial, &unobserved, view, (size_t)board->done, &frame->error))) {
        board_draw_picture(board);
        if (!frame->bare)
            board_explain(board, lesson);
    }
    board->sight = NULL;
    xgfx_sight_release(&partial);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct visibility *shown = values;
    const struct lesson *lesson = lessons[shown->algorithm];
    struct page page =
        page_begin(frame, shown, &(struct page_desc){lesson->title, lesson->hint, .steps = &shown->steps});
    struct board board = {.page = &page, .shown = shown};
    board_lay_out(&board, lesson);
    const xgfx_rect area = board.scene.area;
    const xgfx_camera camera = camera_for_frame(&shown->camera, frame);
    const xgfx_view_volume view = xgfx_camera_view(&camera, xgfx_max_int(area.width, 1), xgfx_max_int(area.height, 1));

    struct recording recording = {.size = sizeof(xgfx_sight_step)};
    const xgfx_observer observer = {recording_add, &recording};
    xgfx_sight_desc desc = describe(shown, view.height, frame);
    desc.observer = frame->bare ? NULL : &observer;
    xgfx_sight whole = {0};
    if (run(&whole, &desc, &view, SIZE_MAX, &frame->error) && !recording.failed) {
        board.steps = recording.items;
        show(&board, &whole, &view, lesson);
        snprintf(frame->status, sizeof frame->status, "%d polygons", desc.world->faces.count);
    }
    xgfx_sight_release(&whole);
    recording_finish(&recording, frame);
}

static void report_result(xgfx_report *report, const xgfx_sight *sight)
{
    double covered = 0, lengths[2] = {0, 0};
    for (int i = 0; sight->owners && i < sight->stage.width * sight->stage.height; i++)
        covered += sight->owners[i] != XGFX_BACKGROUND;
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        lengths[stroke->level > 0] += xgfx_stroke_length(stroke);
    }
    if (sight->owners) {
        report_number(report, "covered", covered);
    } else {
        report_number(report, "edges", sight->stage.lines.count);
        report_number(report, "visible-length", round(lengths[0] * 10) / 10);
        report_number(report, "hidden-length", round(lengths[1] * 10) / 10);
    }
}

/* For the whole canvas, as with --bare. */
static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct visibility *shown = values;
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, frame->image.width, frame->image.height);
    const xgfx_sight_desc desc = describe(shown, view.height, frame);
    xgfx_sight sight = {0};
    if (run(&sight, &desc, &view, steps_done(&shown->steps, SIZE_MAX), &frame->error)) {
        report_number(report, "polygons", desc.world->faces.count);
        report_number(report, "solids", desc.world->solids.count);
        report_number(report, "culling-tests", sight.stage.box_tests);
        report_number(report, "culled", sight.stage.culled);
        report_number(report, "back-faces", sight.stage.back_faces);
        report_number(report, "steps", (double)sight.steps);
        for (xgfx_sight_work work = 0; work < XGFX_WORK_KINDS; work++)
            if (xgfx_hider_counts(shown->algorithm, work))
                report_number(report, xgfx_work_name(work), (double)sight.work[work]);
        report_result(report, &sight);
    }
    xgfx_sight_release(&sight);
}

static void export_svg(const char *path, xgfx_frame *frame, const void *values)
{
    const struct visibility *shown = values;
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, frame->image.width, frame->image.height);
    const xgfx_sight_desc desc = describe(shown, view.height, frame);
    xgfx_error *error = &frame->error;
    xgfx_sight sight = {0};
    char *text = NULL;
    if (run(&sight, &desc, &view, steps_done(&shown->steps, SIZE_MAX), error)) {
        const xgfx_svg_style style = {lessons[shown->algorithm]->title, shown->hidden == HIDDEN_DASHED,
                                      visibility_colors(&sight, &view, error)};
        text = style.colors ? xgfx_sight_svg(&sight, &style, error) : NULL;
    }
    if (text)
        xgfx_text_save(text, path, error);
    free(text);
    xgfx_sight_release(&sight);
}

const xgfx_app_desc visibility_lab = {
    .name = "visibility",
    .title = "Visibility",
    .help = "The classic ways to find hidden surfaces and lines. Step through each, turn the scene, and try them on "
            "polygons that overlap in a ring or pierce each other.",
    .hints = CAMERA_HINTS STEPS_HINTS,
    .params = params,
    .user_size = sizeof(struct visibility),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = sketch_input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
    .export_extensions = "svg",
    .export_file = export_svg,
};
