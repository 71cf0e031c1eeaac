#include "demos/labs/visibility/visibility.h"

#include <stdio.h>

#include "xgfx/io/io.h"
#include "xgfx/math/scalar.h"
#include "xgfx/scene/scene.h"
#include "xgfx/visibility/svg.h"

static const struct lesson *const lessons[XGFX_HIDERS] = {
    &none_lesson,    &backface_lesson, &zbuffer_lesson, &scanline_lesson,        &scanline_zbuffer_lesson,
    &painter_lesson, &bsp_lesson,      &warnock_lesson, &weiler_atherton_lesson, &raycast_lesson,
    &roberts_lesson, &appel_lesson,    &haloed_lesson};

static bool is_built_in(const void *values)
{
    return !((const struct visibility *)values)->has_file;
}

static bool is_random(const void *values)
{
    return is_built_in(values) && ((const struct visibility *)values)->scene == SCENE_RANDOM;
}

static bool draws_lines(const void *values)
{
    return xgfx_hider_about(((const struct visibility *)values)->algorithm)->result == XGFX_GIVES_LINES;
}

static bool draws_surfaces(const void *values)
{
    return !draws_lines(values);
}

static bool is_haloed(const void *values)
{
    return ((const struct visibility *)values)->algorithm == XGFX_HIDER_HALOED;
}

static bool is_bsp(const void *values)
{
    return ((const struct visibility *)values)->algorithm == XGFX_HIDER_BSP;
}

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

/* The built-in scenes are framed more tightly than their bounds, and for a wider picture: even on an upright canvas,
 * the page leaves them a wide pane. */
static void resolve(void *values, const void *loaded, int width, int height)
{
    struct visibility *shown = values;
    const struct visibility_subject *subject = loaded;
    shown->has_file = subject->file.faces.count > 0;
    shown->width = xgfx_max_int(width, 1);
    shown->height = xgfx_max_int(height, 1);
    if (shown->hidden == HIDDEN_AUTO)
        shown->hidden = is_haloed(shown) ? HIDDEN_DROPPED : HIDDEN_DASHED;
    shown->probe_is_given = !isnan(shown->probe.x);
    if (!shown->probe_is_given)
        shown->probe = (xgfx_vec2){0.52F, 0.37F};
    if (shown->has_file)
        camera_resolve(&shown->camera, &subject->extent, 1, width, height);
    else
        camera_resolve(&shown->camera, &subject->extent, 1.6F, xgfx_max_int(width * 5 / 4, 1), height);
}

/* Its world is NULL on failure. */
static xgfx_sight_desc describe(struct theatre *theatre, const struct visibility_subject *subject,
                                const struct visibility *shown, int height, xgfx_error *error)
{
    return (xgfx_sight_desc){.world = theatre_world(theatre, subject, shown, error),
                             .cache = &theatre->cache,
                             .hider = shown->algorithm,
                             .culling = shown->culling,
                             .drop_back_faces = shown->cull == XGFX_CULL_BACK,
                             .root = shown->root,
                             .halo = shown->halo / 100.0 * height};
}

static bool look(xgfx_sight *sight, const xgfx_sight_desc *desc, const xgfx_view_volume *view, size_t steps,
                 xgfx_error *error)
{
    return desc->world && xgfx_sight_begin(sight, desc, view, error) && xgfx_sight_run(sight, steps, error);
}

static void note_work(const struct board *board)
{
    static const char *const labels[XGFX_WORK_KINDS] = {
        "Pixels written", "Depth tests",   "Spans",         "Overlap tests", "Swaps",    "Nodes visited",
        "Splits",         "Quadrants",     "Clips",         "Pieces drawn",  "Rays",     "Box tests",
        "Triangle tests", "Solids solved", "Contour edges", "Full counts",   "Crossings"};
    note_heading(board->page, board->stepping ? "Work so far" : "Work");
    for (xgfx_sight_work work = 0; work < XGFX_WORK_KINDS; work++)
        if (xgfx_hider_about(board->shown->algorithm)->work >> work & 1)
            note_value(board->page, labels[work], "%lld", board->sight->work[work]);
}

static void move_probe(const struct drag *drag, void *user)
{
    ((struct visibility *)user)->probe = (xgfx_vec2){xgfx_clamp(drag->at.x, 0, 1), xgfx_clamp(drag->at.y, 0, 1)};
}

static void explain(struct board *board, xgfx_rect plan)
{
    const struct visibility *shown = board->shown;
    const xgfx_rect area = board->scene.area;
    const xgfx_vec2 probe = board_probe(board);
    board->probe_x = xgfx_clamp_int((int)(probe.x * (float)area.width), 0, area.width - 1);
    board->probe_y = xgfx_clamp_int((int)(probe.y * (float)area.height), 0, area.height - 1);
    board->focus = !board->stepping  ? board_step_at_probe(board)
                   : board->done > 0 ? &board->steps[board->done - 1]
                                     : NULL;
    if (shown->culling != XGFX_CULLING_NONE)
        board_explain_culling(board, plan);
    lessons[shown->algorithm]->explain(board);
    note_work(board);

    struct plot shares = board->scene;
    shares.unit = (xgfx_vec2){(float)area.width, (float)area.height};
    shares.high = (xgfx_vec2){1, 1};
    if (!board->stepping)
        handle_custom(&shares, probe, move_probe, 0, NULL, INK_TEXT);
}

/* Returns the room for the plan of the culling. A small page keeps only an inset that is the lesson itself. */
static xgfx_rect lay_out(struct board *board)
{
    const struct page *page = board->page;
    const float own = page->small && !is_bsp(board->shown) ? 0 : lessons[board->shown->algorithm]->inset;
    const bool has_plan = board->shown->culling != XGFX_CULLING_NONE && !page->small;
    xgfx_rect area = page->main, plan = {0};
    if (!page->bare && (own > 0 || has_plan))
        board->inset = page_cut(page, &area, SIDE_BOTTOM, fmaxf(own, has_plan ? 0.34F : 0));
    if (has_plan)
        plan = own > 0 ? page_cut(page, &board->inset, SIDE_RIGHT, 0.36F) : board->inset;
    page_set_scene(page, area);
    board->scene = plot_over(page, area);
    return plan;
}

/* The algorithm runs to its end, to count its steps, and if need be once more, to stop at one. */
static void draw(xgfx_frame *frame, void *values)
{
    const struct visibility *shown = values;
    struct visibility_subject *subject = frame->subject;
    const struct lesson *lesson = lessons[shown->algorithm];
    struct page page =
        page_begin(frame, shown, &(struct page_desc){lesson->title, lesson->hint, .steps = &shown->steps});
    struct board board = {.page = &page, .shown = shown};
    const xgfx_rect plan = lay_out(&board), area = board.scene.area;
    const xgfx_camera camera = camera_for_frame(&shown->camera, frame);
    const xgfx_view_volume view = xgfx_camera_view(&camera, xgfx_max_int(area.width, 1), xgfx_max_int(area.height, 1));

    struct recording recording = {.size = sizeof(xgfx_sight_step)};
    const xgfx_observer observer = {recording_add, &recording};
    xgfx_sight_desc desc = describe(&subject->theatre, subject, shown, view.height, &frame->error);
    desc.monitor = frame->options.monitor;
    desc.observer = frame->bare ? NULL : &observer;
    xgfx_sight whole = {0}, partial = {0};
    if (look(&whole, &desc, &view, SIZE_MAX, &frame->error) && !recording.failed) {
        desc.observer = NULL;
        board.count = (int)whole.steps;
        board.done = (int)page_steps(&page, whole.steps);
        board.stepping = board.done < board.count;
        board.steps = recording.items;
        board.sight = board.stepping ? &partial : &whole;
        board.stage = &whole.stage;
        board.colors = visibility_colors(&whole, &view);
        snprintf(frame->status, sizeof frame->status, "%d polygons", desc.world->faces.count);
        if (!board.colors)
            (void)XGFX_FAIL_MEMORY(&frame->error);
        else if (board.stepping)
            look(&partial, &desc, &view, (size_t)board.done, &frame->error);
    }
    if (board.colors && frame->error.status == XGFX_OK && !xgfx_rect_is_empty(area)) {
        board_draw_picture(&board);
        if (!frame->bare)
            explain(&board, plan);
    }
    xgfx_sight_release(&whole);
    xgfx_sight_release(&partial);
    recording_finish(&recording, frame);
}

/* A run for the whole canvas, as with --bare, that leaves alone what `draw` may be using. */
struct solo {
    struct theatre theatre;
    xgfx_view_volume view;
    xgfx_sight sight;
};

static bool solo_run(struct solo *solo, const void *subject, const struct visibility *shown, xgfx_error *error)
{
    *solo = (struct solo){.view = xgfx_camera_view(&shown->camera.camera, shown->width, shown->height)};
    const xgfx_sight_desc desc = describe(&solo->theatre, subject, shown, shown->height, error);
    return look(&solo->sight, &desc, &solo->view, steps_done(&shown->steps, SIZE_MAX), error);
}

static void solo_release(struct solo *solo)
{
    xgfx_sight_release(&solo->sight);
    theatre_release(&solo->theatre);
}

static void report_count(xgfx_report *report, const char *name, double count)
{
    xgfx_report_numbers(report, name, &count, 1);
}

static void report_result(xgfx_report *report, const xgfx_sight *sight)
{
    double covered = 0, lengths[2] = {0, 0};
    for (int i = 0; sight->owners && i < sight->stage.width * sight->stage.height; i++)
        covered += sight->owners[i] != XGFX_BACKGROUND;
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        lengths[stroke->level > 0] += hypot(stroke->to.x - stroke->from.x, stroke->to.y - stroke->from.y);
    }
    if (sight->owners) {
        report_count(report, "covered", covered);
    } else {
        report_count(report, "edges", sight->stage.lines.count);
        report_count(report, "visible-length", round(lengths[0] * 10) / 10);
        report_count(report, "hidden-length", round(lengths[1] * 10) / 10);
    }
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct visibility *shown = values;
    struct solo solo;
    xgfx_error error;
    if (solo_run(&solo, frame->subject, shown, &error)) {
        const xgfx_stage *stage = &solo.sight.stage;
        report_count(report, "polygons", stage->world->faces.count);
        report_count(report, "solids", stage->world->solids.count);
        report_count(report, "culling-tests", stage->box_tests);
        report_count(report, "culled", stage->culled);
        report_count(report, "back-faces", stage->back_faces);
        report_count(report, "steps", (double)solo.sight.steps);
        for (xgfx_sight_work work = 0; work < XGFX_WORK_KINDS; work++)
            if (xgfx_hider_about(shown->algorithm)->work >> work & 1)
                report_count(report, xgfx_work_name(work), (double)solo.sight.work[work]);
        report_result(report, &solo.sight);
    } else {
        xgfx_report_fail(report, &error);
    }
    solo_release(&solo);
}

static bool export_svg(const char *path, const void *subject, const void *values, xgfx_error *error)
{
    const struct visibility *shown = values;
    struct solo solo;
    char *text = NULL;
    if (solo_run(&solo, subject, shown, error)) {
        const xgfx_svg_style style = {lessons[shown->algorithm]->title, shown->hidden == HIDDEN_DASHED,
                                      visibility_colors(&solo.sight, &solo.view)};
        if (style.colors || XGFX_FAIL_MEMORY(error))
            text = xgfx_sight_svg(&solo.sight, &style, error);
    }
    const bool saved = text && xgfx_text_save(text, path, error);
    free(text);
    solo_release(&solo);
    return saved;
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, camera_input);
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
    .load = visibility_load,
    .release = visibility_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
    .export_extensions = "svg",
    .export_file = export_svg,
};
