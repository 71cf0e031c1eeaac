/* The views of the two polygon clippers. */
#include "demos/labs/clip/clip.h"

static bool clip_polygon(struct stage *stage, xgfx_polygon *result, const xgfx_observer *observer)
{
    struct points points = points_read(stage->shown->polygon);
    const xgfx_polygon subject = points_polygon(&points), window = points_polygon(&stage->window);
    if (stage->shown->algorithm == SUTHERLAND_HODGMAN)
        return xgfx_clip_sutherland_hodgman(&subject, window.points, window.count, result, observer);
    return xgfx_clip_weiler_atherton(&subject, &window, stage->shown->keep, result, observer);
}

/* Of Weiler and Atherton's result, in which they run clockwise. */
static size_t count_holes(const xgfx_polygon *polygon)
{
    size_t holes = 0;
    for (size_t ring = 0, first = 0; ring < polygon->ring_count; first = polygon->ends[ring++])
        holes += xgfx_ring_area(polygon->points + first, polygon->ends[ring] - first) < 0;
    return holes;
}

void clip_report_polygon(xgfx_report *report, xgfx_frame *frame, const struct clip *shown)
{
    struct stage stage = stage_of(shown);
    xgfx_polygon result = {0};
    if (clip_polygon(&stage, &result, NULL) || XGFX_FAIL_MEMORY(&frame->error)) {
        report_points(report, "polygon", &result, &frame->error);
        report_number(report, "area", (float)fabs(xgfx_polygon_area(&result)));
        if (shown->algorithm == WEILER_ATHERTON) {
            report_number(report, "pieces", (double)(result.ring_count - count_holes(&result)));
            report_number(report, "holes", (double)count_holes(&result));
        }
    }
    xgfx_polygon_release(&result);
}

static void draw_polygon(const struct plot *plot, const xgfx_polygon *polygon, float fill, float width, xgfx_pixel ink)
{
    plot_rings(plot, polygon->points, polygon->ends, polygon->ring_count, ink_faded(ink, fill));
    for (size_t ring = 0, first = 0; ring < polygon->ring_count; first = polygon->ends[ring++])
        plot_path(plot, polygon->points + first, polygon->ends[ring] - first, true, width, ink);
}

/* The window, and the subject in this ink. */
static struct stage begin(const struct page *page, const struct clip *shown, xgfx_pixel ink)
{
    struct points points = points_read(shown->polygon);
    const xgfx_polygon subject = points_polygon(&points);
    xgfx_vec3 corners[MAX_POINTS];
    for (size_t i = 0; i < points.count; i++)
        corners[i] = (xgfx_vec3){points.at[i].x, points.at[i].y, 0};
    const struct stage stage = stage_begin(page, shown, corners, points.count);
    if (!page->bare)
        draw_polygon(&stage.plot, &subject, 0.05F, 1.5F, ink);
    return stage;
}

static void finish(const struct stage *stage, xgfx_polygon *result, bool succeeded)
{
    stage_handles(stage);
    handle_points(&stage->plot, stage->shown->polygon, &(struct points_style){INK_TEXT, 0.1F, "", 3});
    xgfx_polygon_release(result);
    if (!succeeded)
        (void)XGFX_FAIL_MEMORY(&stage->plot.page->frame->error);
}

/* The lists live only while the algorithm is at them, so its observer draws the wanted step itself. */
struct hodgman {
    struct page *page;
    const struct stage *stage;
    size_t taken, wanted;
};

static void note_corners(struct page *page, const xgfx_polygon *polygon, size_t current)
{
    for (size_t i, end = note_scroll(page, current, polygon->count, &i); i < end; i++)
        note_row(page, INK_TEXT, "%zu\t%.2f\t%.2f", i + 1, polygon->points[i].x, polygon->points[i].y);
}

static void note_cases(struct page *page, int current)
{
    static const char *const cases[] = {"out → out\tnothing", "out → in\tcrossing, end", "in → out\tcrossing",
                                        "in → in\tend"};
    note_heading(page, "What an edge gives");
    for (int i = 0; i < 4; i++)
        if (!page->small || i == current)
            note_row(page, i == current ? INK_AMBER : INK_MUTED, "%s", cases[i]);
}

static void on_hodgman_step(void *user, const void *item)
{
    struct hodgman *hodgman = user;
    const xgfx_hodgman_step *step = item;
    if (++hodgman->taken != hodgman->wanted)
        return;
    const struct plot *plot = &hodgman->stage->plot;
    const struct points *window = &hodgman->stage->window;
    plot_polygon(plot, step->input->points, step->input->count, ink_faded(INK_TEXT, 0.12F));
    plot_path(plot, step->input->points, step->input->count, true, 1.5F, INK_TEXT);
    stage_side(hodgman->stage, window->at[step->side], window->at[(step->side + 1) % window->count]);
    plot_path(plot, step->output->points, step->output->count, false, 3.5F, INK_BLUE);
    plot_arrow(plot, step->from, step->to, 2, INK_AMBER);
    for (size_t i = 0; i < step->output->count; i++)
        plot_dot(plot, step->output->points[i], 4, INK_BLUE);

    note_value(hodgman->page, "Side of the window", "%zu of %zu", step->side + 1, window->count);
    note_cases(hodgman->page, 2 * step->from_inside + step->to_inside);
    note_heading(hodgman->page, "Given so far");
    note_corners(hodgman->page, step->output, step->output->count);
}

void clip_draw_hodgman(struct page *page, const struct clip *shown)
{
    struct stage stage = begin(page, shown, shown->steps.step > 0 ? INK_FAINT : INK_MUTED);
    struct hodgman hodgman = {.page = page, .stage = &stage};
    const xgfx_observer observer = {on_hodgman_step, &hodgman};
    xgfx_polygon result = {0};
    bool succeeded = clip_polygon(&stage, &result, &observer);
    const size_t count = hodgman.taken + 1, done = page_steps(page, count);
    if (done == count) {
        draw_polygon(&stage.plot, &result, 0.35F, 2.5F, INK_BLUE);
        note_formula(page, INK_BLUE, "%zu corners, area %.4g", result.count, fabs(xgfx_polygon_area(&result)));
        note_cases(page, -1);
        note_heading(page, "The result");
        note_corners(page, &result, 0);
    } else {
        hodgman = (struct hodgman){page, &stage, 0, done};
        xgfx_polygon_release(&result);
        succeeded &= clip_polygon(&stage, &result, &observer);
        if (done == 0)
            note_cases(page, -1);
    }
    finish(&stage, &result, succeeded);
}

static const xgfx_pixel event_inks[] = {INK_GREEN, INK_RED, INK_AMBER, INK_BLUE, INK_CYAN};

/* A walk that arrives at a crossing names it by its number. */
static void note_walk(struct page *page, const xgfx_weiler_step *steps, size_t index, bool current)
{
    static const char *const events[] = {"enters", "leaves", "touches", "along the polygon", "along the window"};
    const xgfx_weiler_step *step = &steps[index];
    size_t crossing = 0;
    while (crossing < index && steps[crossing].event < XGFX_WEILER_SUBJECT &&
           xgfx_vec2_distance(steps[crossing].to, step->to) > 0)
        crossing++;
    const xgfx_pixel ink = current ? INK_AMBER : event_inks[step->event];
    if (step->event < XGFX_WEILER_SUBJECT)
        note_row(page, ink, "%zu %s\t(%.2f, %.2f)", index + 1, events[step->event], step->to.x, step->to.y);
    else if (steps[crossing].event < XGFX_WEILER_SUBJECT)
        note_row(page, ink, "%s to %zu%s", events[step->event], crossing + 1, step->closes ? ": closed" : "");
    else
        note_row(page, ink, "%s to %s", events[step->event], step->closes ? "the start" : "a corner");
}

static void draw_walk(const struct plot *plot, const xgfx_weiler_step *steps, size_t done, bool finished)
{
    for (size_t i = 0; i < done; i++) {
        const xgfx_pixel ink = i + 1 == done && !finished ? INK_AMBER : event_inks[steps[i].event];
        if (steps[i].event >= XGFX_WEILER_SUBJECT) {
            plot_line(plot, steps[i].from, steps[i].to, 2.5F, ink);
            plot_arrow(plot, steps[i].from, xgfx_vec2_mix(steps[i].from, steps[i].to, 0.62), 2, ink);
        }
    }
    for (size_t i = 0; i < done && steps[i].event < XGFX_WEILER_SUBJECT; i++) {
        plot_dot(plot, steps[i].to, 4.5F, event_inks[steps[i].event]);
        plot_label(plot, steps[i].to, (xgfx_vec2){steps[i].event == XGFX_WEILER_ENTERS ? -1 : 1, 1},
                   event_inks[steps[i].event], "%zu", i + 1);
    }
}

void clip_draw_weiler(struct page *page, const struct clip *shown)
{
    struct stage stage = begin(page, shown, INK_MUTED);
    struct recording recording = {.size = sizeof(xgfx_weiler_step)};
    xgfx_polygon result = {0};
    const bool succeeded = clip_polygon(&stage, &result, &(xgfx_observer){recording_add, &recording});
    const xgfx_weiler_step *steps = recording.items;
    const size_t done = page_steps(page, recording.count), holes = count_holes(&result);
    const bool finished = done == recording.count;
    xgfx_polygon closed = result;
    closed.ring_count = 0;
    for (size_t i = 0; succeeded && i < done; i++)
        closed.ring_count += steps[i].closes;
    draw_polygon(&stage.plot, &closed, 0.3F, 2.5F, INK_BLUE);
    if (!page->bare)
        draw_walk(&stage.plot, steps, done, finished);

    if (finished)
        note_formula(page, INK_BLUE, "Pieces %zu, holes %zu, area %.4g", result.ring_count - holes, holes,
                     xgfx_polygon_area(&result));
    note_heading(page, "Crossings, then walks");
    for (size_t i, end = note_scroll(page, done, done, &i); i < end; i++)
        note_walk(page, steps, i, i + 1 == done && !finished);
    recording_finish(&recording, page->frame);
    finish(&stage, &result, succeeded);
}
