/* The views of the four segment clippers. */
#include "demos/labs/clip/segments.h"

#include <stdio.h>

/* A side leans inwards by as much as the front is smaller than the back. */
static size_t make_faces(const struct stage *stage, xgfx_clip_face *faces)
{
    static const xgfx_vec3 upright[] = {{-1, 0, 0}, {0, -1, 0}, {1, 0, 0}, {0, 1, 0}}; /* even for sides of no length */
    const size_t count = stage->window.count;
    for (size_t i = 0; i < count; i++) {
        const xgfx_vec3 corner = stage_corner(stage, i, true),
                        along = xgfx_vec3_subtract(stage_corner(stage, i + 1, true), corner);
        const xgfx_vec3 forward = xgfx_vec3_subtract(stage_corner(stage, i, false), corner);
        xgfx_vec3 normal = stage->shown->shape == SHAPE_RECTANGLE ? upright[i] : (xgfx_vec3){along.y, -along.x, 0};
        normal.z = forward.z > 0 ? -xgfx_vec3_dot(normal, forward) / forward.z : 0;
        faces[i] = (xgfx_clip_face){corner, normal};
    }
    faces[count] = (xgfx_clip_face){stage->box.low, {0, 0, -1}};
    faces[count + 1] = (xgfx_clip_face){stage->box.high, {0, 0, 1}};
    return stage->shown->volume ? count + 2 : count;
}

/* In the plane, the back and the front decide nothing. */
static void record(void *user, const void *item)
{
    struct run *run = user;
    const xgfx_clip_step *step = item;
    const struct clip *shown = run->stage.shown;
    if (shown->volume || shown->algorithm != LIANG_BARSKY || step->event != XGFX_CLIP_PARALLEL || step->face < 4)
        recording_add(&run->recording, step);
}

static xgfx_segment given_segment(const struct clip *shown)
{
    return (xgfx_segment){{{shown->from.x, shown->from.y, shown->volume ? shown->from_z : 0},
                           {shown->to.x, shown->to.y, shown->volume ? shown->to_z : 0}}};
}

static void clip_segment(struct run *run)
{
    const struct clip *shown = run->stage.shown;
    const xgfx_box *box = &run->stage.box;
    const xgfx_observer observer = {record, run};
    run->recording.size = sizeof(xgfx_clip_step);
    run->whole = run->rest = given_segment(shown);
    if (shown->algorithm == COHEN_SUTHERLAND)
        run->visible = xgfx_clip_cohen_sutherland(&run->rest, box, &observer);
    else if (shown->algorithm == SUBDIVISION)
        run->visible = xgfx_clip_midpoint(&run->rest, box, shown->precision, &observer);
    else if (shown->algorithm == LIANG_BARSKY)
        run->visible = xgfx_clip_liang_barsky(&run->rest, box, &observer);
    else if (run->stage.window.count >= 3)
        run->visible = xgfx_clip_cyrus_beck(&run->rest, run->faces, make_faces(&run->stage, run->faces), &observer);
    run->steps = run->recording.items;
}

void clip_report_segment(xgfx_report *report, xgfx_frame *frame, const struct clip *shown)
{
    struct run run = {.stage = stage_of(shown)};
    clip_segment(&run);
    const xgfx_vec3 a = run.rest.ends[0], b = run.rest.ends[1];
    if (!run.visible)
        xgfx_report_text(report, "segment", "none");
    else if (shown->volume)
        xgfx_report_numbers(report, "segment", (const double[]){a.x, a.y, a.z, b.x, b.y, b.z}, 6);
    else
        xgfx_report_numbers(report, "segment", (const double[]){a.x, a.y, b.x, b.y}, 4);
    if (!is_parametric(shown)) {
        char codes[2 * sizeof(struct outcode)];
        snprintf(codes, sizeof codes, "%s,%s", clip_outcode(&run.stage, run.whole.ends[0]).text,
                 clip_outcode(&run.stage, run.whole.ends[1]).text);
        xgfx_report_text(report, "outcodes", codes);
    } else if (run.visible && !run.recording.failed) {
        const xgfx_clip_step *last = &run.steps[run.recording.count - 1];
        xgfx_report_numbers(report, "t", (const double[]){last->enter, last->leave}, 2);
    }
    recording_finish(&run.recording, frame);
}

static xgfx_vec2 point_at(const struct run *run, double t)
{
    return xgfx_vec2_mix(stage_at(&run->stage, run->whole.ends[0]), stage_at(&run->stage, run->whole.ends[1]), t);
}

/* Which side of the window's outline a face is, or past them the back or the front. */
static size_t side_of(const struct run *run, int face)
{
    static const size_t sides_of_box[] = {0, 2, 1, 3, 4, 5};
    return run->stage.shown->algorithm == CYRUS_BECK ? (size_t)face : sides_of_box[face];
}

static void light_face(const struct run *run, int face)
{
    const struct stage *stage = &run->stage;
    const size_t side = side_of(run, face), sides = stage->window.count;
    if (!stage->shown->volume) {
        stage_side(stage, stage->window.at[side % sides], stage->window.at[(side + 1) % sides]);
        return;
    }
    xgfx_vec2 corners[MAX_POINTS];
    const size_t count = side < sides ? 4 : sides;
    for (size_t i = 0; i < count; i++)
        corners[i] = stage_at(stage, side < sides ? stage_corner(stage, side + i / 2, i == 1 || i == 2)
                                                  : stage_corner(stage, i, side == sides));
    plot_polygon(&stage->plot, corners, count, ink_faded(INK_AMBER, 0.18F));
    plot_path(&stage->plot, corners, count, true, 1.5F, INK_AMBER);
}

static void draw_normals(const struct run *run)
{
    const struct stage *stage = &run->stage;
    const float length = (float)page_pixels(stage->plot.page, stage->plot.page->small ? 14 : 28) / stage->plot.unit.x;
    for (size_t i = 0; i < stage->window.count; i++) {
        const xgfx_vec3 middle =
            xgfx_vec3_scale(xgfx_vec3_add(stage_corner(stage, i, false), stage_corner(stage, i + 1, true)), 0.5F);
        const xgfx_vec2 from = stage_at(stage, middle);
        const xgfx_vec2 to =
            stage_at(stage, xgfx_vec3_add_scaled(middle, xgfx_vec3_normalize(run->faces[i].normal), length));
        plot_arrow(&stage->plot, from, to, 1.2F, INK_WINDOW);
        if (!stage->plot.page->small)
            plot_label(&stage->plot, to, (xgfx_vec2){to.x - from.x, from.y - to.y}, INK_WINDOW, "%s",
                       point_subscript("N", i).text);
    }
}

/* Each half that is kept in the search for one end stands a little further from the segment. */
static void draw_half(const struct run *run, const xgfx_clip_step *step)
{
    const struct plot *plot = &run->stage.plot;
    int level = 1;
    for (const xgfx_clip_step *earlier = step; earlier > run->steps && earlier[-1].end == step->end; earlier--)
        level++;
    if (level > 8)
        return;
    const xgfx_vec2 way = xgfx_vec2_subtract(point_at(run, 1), point_at(run, 0));
    const float apart = (float)page_pixels(plot->page, 5 + 5 * (float)level) / plot->unit.x / hypotf(way.x, way.y);
    const xgfx_vec2 left = {-way.y, way.x};
    xgfx_vec2 ends[2];
    for (int i = 0; i < 2; i++)
        ends[i] = xgfx_vec2_add_scaled(stage_at(&run->stage, step->rest.ends[i]), left, step->end ? -apart : apart);
    plot_line(plot, ends[0], ends[1], 2, step->end ? INK_CYAN : INK_AMBER);
}

/* What a step has found: a cut, a midpoint, or a crossing of the whole line. Labels take turns on its two sides. */
static void draw_finding(const struct run *run, const xgfx_clip_step *step)
{
    const struct plot *plot = &run->stage.plot;
    const xgfx_vec2 way = xgfx_vec2_subtract(point_at(run, 1), point_at(run, 0));
    const xgfx_vec2 away = (step - run->steps) % 2 ? (xgfx_vec2){-way.y, -way.x} : (xgfx_vec2){way.y, way.x};
    if (step->event == XGFX_CLIP_ENTER || step->event == XGFX_CLIP_LEAVE) {
        const xgfx_pixel ink = step->event == XGFX_CLIP_ENTER ? INK_GREEN : INK_RED;
        plot_dot(plot, point_at(run, step->q / step->p), 4, ink);
        plot_label(plot, point_at(run, step->q / step->p), away, ink, "%.2f", step->q / step->p);
    } else if (step->event == XGFX_CLIP_CUT) {
        const xgfx_vec2 at = stage_at(&run->stage, step->rest.ends[step->end]);
        plot_dot(plot, at, 4, INK_AMBER);
        plot_label(plot, at, away, INK_AMBER, "%s", clip_outcode(&run->stage, step->rest.ends[step->end]).text);
    } else if (step->event == XGFX_CLIP_HALVE) {
        draw_half(run, step);
    }
}

static void draw_construction(const struct run *run)
{
    const struct clip *shown = run->stage.shown;
    const struct plot *plot = &run->stage.plot;
    const xgfx_clip_step *last = run->done ? &run->steps[run->done - 1] : NULL;
    const double reach =
        xgfx_vec2_distance(plot->low, plot->high) / xgfx_vec2_distance(point_at(run, 0), point_at(run, 1));
    if (last && last->event != XGFX_CLIP_HALVE && run->done < run->recording.count)
        light_face(run, last->face);
    if (is_parametric(shown))
        plot_dashed(plot, point_at(run, -reach), point_at(run, 1 + reach), 1, INK_FAINT);
    else
        clip_draw_regions(&run->stage);
    if (shown->algorithm == CYRUS_BECK)
        draw_normals(run);
    plot_line(plot, point_at(run, 0), point_at(run, 1), 1.5F, INK_MUTED);
}

void clip_draw_segment(struct page *page, const struct clip *shown)
{
    struct run run = {.whole = given_segment(shown)};
    run.stage = stage_begin(page, shown, run.whole.ends, 2);
    clip_segment(&run);
    const size_t done = page_steps(page, run.recording.count);
    run.done = run.steps ? done : 0; /* a window without area gives no steps */
    const struct plot *plot = &run.stage.plot;
    const bool finished = run.done == run.recording.count;
    const xgfx_segment *now = run.done ? &run.steps[run.done - 1].rest : &run.whole;
    const xgfx_vec2 from = stage_at(&run.stage, now->ends[0]), to = stage_at(&run.stage, now->ends[1]);
    plot_keep_clear(plot, point_at(&run, 0));
    plot_keep_clear(plot, point_at(&run, 1));
    if (!page->bare)
        draw_construction(&run);
    if (!finished || run.visible)
        plot_line(plot, from, to, 4, finished ? INK_BLUE : INK_TEXT);
    else if (!page->bare)
        plot_line(plot, from, to, 1.5F, INK_RED);
    for (size_t i = 0; !page->bare && i < run.done; i++)
        draw_finding(&run, &run.steps[i]);
    stage_handles(&run.stage);
    for (int i = 0; i < 2; i++) {
        const bool lower = point_at(&run, i).y < point_at(&run, !i).y;
        plot_label(plot, point_at(&run, i), lower ? LABEL_BELOW : LABEL_ABOVE, INK_TEXT, "%s%s%s", i ? "P₁" : "P₀",
                   is_parametric(shown) ? "" : " ",
                   is_parametric(shown) ? "" : clip_outcode(&run.stage, run.whole.ends[i]).text);
        stage_handle_point(&run.stage, i ? &shown->to : &shown->from, run.whole.ends[i].z);
    }
    clip_note_segment(page, &run);
    recording_finish(&run.recording, page->frame);
}
