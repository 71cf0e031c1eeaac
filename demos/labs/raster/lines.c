/* The views of the four algorithms that pick a line's pixels. */

#include "demos/labs/raster/raster.h"
#include "xgfx/base/memory.h"

struct recording raster_record_line(const struct raster *shown)
{
    static void (*const algorithms[])(xgfx_point, xgfx_point, const xgfx_observer *) = {
        xgfx_line_equation, xgfx_line_dda, xgfx_line_bresenham, xgfx_line_midpoint};
    struct recording recording = {.size = sizeof(xgfx_pixel_step)};
    const xgfx_observer observer = {recording_add, &recording};
    if (shown->algorithm == AREA)
        xgfx_line_area(shown->from, shown->to, shown->width, &observer);
    else
        algorithms[shown->algorithm](nearest_pixel(shown->from), nearest_pixel(shown->to), &observer);
    return recording;
}

void raster_report_line(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    static const char *const names[] = {[EQUATION] = "exact",
                                        [DDA] = "exact",
                                        [BRESENHAM] = "decisions",
                                        [MIDPOINT] = "decisions",
                                        [AREA] = "coverage"};
    struct recording recording = raster_record_line(shown);
    const xgfx_pixel_step *steps = recording.items;
    raster_report_pixels(report, &recording, &frame->error);
    double *values = xgfx_allocate(recording.count, sizeof *values, &frame->error);
    if (values) {
        for (size_t i = 0; i < recording.count; i++)
            values[i] = steps[i].value;
        xgfx_report_numbers(report, names[shown->algorithm], values, recording.count);
    }
    free(values);
    recording_finish(&recording, frame);
}

/* A line as its algorithm sees it, at one of its pixels. */
struct line {
    enum raster_algorithm algorithm;
    xgfx_vec2 from, to;
    xgfx_octant octant;
    const xgfx_pixel_step *steps;
    size_t count, current;
    const char *leading, *trailing; /* "x" and "y", or if it is steep "y" and "x" */
};

/* Where the true line is at the pixel with this number. */
static xgfx_vec2 exact_point(const struct line *line, size_t index)
{
    return xgfx_vec2_mix(line->from, line->to, (double)index / fmax(line->octant.long_steps, 1));
}

/* The choice of the pixel after the current one. Labels are for the close-up. */
static void draw_choice(const struct plot *plot, const struct line *line, bool labels)
{
    const xgfx_vec2 here = pixel_center(line->steps[line->current].pixel), across = pixel_center(line->octant.across);
    const xgfx_vec2 straight = xgfx_vec2_add(here, pixel_center(line->octant.along)),
                    diagonal = xgfx_vec2_add(straight, across);
    const xgfx_vec2 exact = exact_point(line, line->current + 1),
                    chosen = pixel_center(line->steps[line->current + 1].pixel);
    const xgfx_vec2 away = {(float)line->octant.along.x, (float)-line->octant.along.y};
    plot_pixel_frame(plot, (int)straight.x, (int)straight.y, INK_FAINT);
    plot_pixel_frame(plot, (int)diagonal.x, (int)diagonal.y, INK_FAINT);
    plot_pixel_frame(plot, (int)chosen.x, (int)chosen.y, INK_AMBER);
    if (line->algorithm == MIDPOINT) {
        plot_dot(plot, xgfx_vec2_mix(straight, diagonal, 0.5), 3.5F, INK_AMBER);
        if (labels)
            plot_label(plot, xgfx_vec2_mix(straight, diagonal, 0.5), away, INK_AMBER, "M");
        return;
    }
    /* Bresenham weighs the distances to both candidates. Rounding knows only that to the nearer. */
    static const char *const names[] = {"d₁ ", "d₂ "};
    const bool both = line->algorithm == BRESENHAM, steep = line->octant.along.y != 0;
    const xgfx_vec2 ends[] = {both ? straight : chosen, diagonal};
    for (int i = 0; i <= both; i++) {
        const xgfx_pixel ink = xgfx_vec2_distance(ends[i], chosen) == 0 ? INK_GREEN : INK_RED;
        const float side = !steep ? away.x : ends[i].x == straight.x ? -across.x : across.x;
        plot_line(plot, exact, ends[i], labels ? 3 : 2, ink);
        plot_dot(plot, ends[i], labels ? 3 : 2, ink);
        if (labels)
            plot_label(plot, (xgfx_vec2){ends[i].x + 1.1F * side, ends[i].y}, LABEL_ON, ink, "%s%.2f",
                       both ? names[i] : "", xgfx_vec2_distance(exact, ends[i]));
    }
}

static void note_rounding(struct page *page, const struct line *line)
{
    const bool steep = line->octant.along.y != 0;
    const xgfx_pixel_step *next = &line->steps[line->current + 1];
    const xgfx_vec2 from = steep ? (xgfx_vec2){line->from.y, line->from.x} : line->from;
    const xgfx_vec2 to = steep ? (xgfx_vec2){line->to.y, line->to.x} : line->to;
    const float slope = (to.y - from.y) / (to.x - from.x), offset = from.y - slope * from.x;
    const float change = to.x < from.x ? -slope : slope;
    const int leading = steep ? next->pixel.y : next->pixel.x, rounded = steep ? next->pixel.x : next->pixel.y;
    if (line->algorithm == EQUATION)
        note_formula(page, INK_AMBER, "%s = m·%s + b\n%.3f · %d %s %.3f = %.2f → %d", line->trailing, line->leading,
                     slope, leading, offset < 0 ? "−" : "+", fabsf(offset), next->value, rounded);
    else
        note_formula(page, INK_AMBER, "%s ← %s + Δ%s / steps\n%.3f %s %.3f = %.3f → %d", line->trailing, line->trailing,
                     line->trailing, next[-1].value, change < 0 ? "−" : "+", fabsf(change), next->value, rounded);
}

static void note_decision(struct page *page, const struct line *line)
{
    const xgfx_pixel_step *step = &line->steps[line->current];
    const int dx = line->octant.long_steps, dy = line->octant.short_steps;
    const char *x = line->leading, *y = line->trailing, *name = line->algorithm == BRESENHAM ? "p" : "d";
    const bool diagonal = step[1].pixel.x != step->pixel.x && step[1].pixel.y != step->pixel.y;
    const char *sign = line->algorithm == BRESENHAM ? (diagonal ? "≥" : "<") : (diagonal ? ">" : "≤");
    if (diagonal)
        note_formula(page, INK_AMBER, "%s = %.0f %s 0: step in %s and %s\n%s ← %s + 2Δ%s − 2Δ%s = %.0f", name,
                     step->value, sign, x, y, name, name, y, x, step[1].value);
    else
        note_formula(page, INK_AMBER, "%s = %.0f %s 0: step in %s alone\n%s ← %s + 2Δ%s = %.0f", name, step->value,
                     sign, x, name, name, y, step[1].value);
    if (line->algorithm == BRESENHAM)
        note_value(page, "p is", "Δ%s · (d₁ − d₂)", x);
    else
        note_value(page, "d is", "F(M), for the side of M");
    note_value(page, "It begins as", "2Δ%s − Δ%s = %d", y, x, 2 * dy - dx);
}

/* The first two algorithms round to the next pixel, and the others decide at the current one. */
static void note_steps(struct page *page, const struct line *line, size_t done)
{
    const bool rounds = line->algorithm < BRESENHAM;
    const size_t marked = line->current + (rounds && line->count > 1);
    if (note_lines_left(page) < 3)
        return;
    if (rounds)
        note_row(page, INK_MUTED, "k\tx\ty\texact %s", line->trailing);
    else
        note_row(page, INK_MUTED, "k\tx\ty\t%s", line->algorithm == BRESENHAM ? "p" : "d");
    for (size_t i, end = note_scroll(page, marked, line->count, &i); i < end; i++)
        note_row(page, raster_row_ink(i, marked, done), "%zu\t%d\t%d\t%.*f", i, line->steps[i].pixel.x,
                 line->steps[i].pixel.y, rounds ? 2 : 0, line->steps[i].value);
}

static void note_line(struct page *page, const struct line *line, size_t done)
{
    if (line->count > 1 && line->algorithm >= BRESENHAM)
        note_decision(page, line);
    else if (line->count > 1)
        note_rounding(page, line);
    note_value(page, "Δx, Δy", "%.0f, %.0f", fabsf(line->to.x - line->from.x), fabsf(line->to.y - line->from.y));
    if (line->count > 1) {
        const xgfx_point here = line->steps[line->current].pixel, along = line->octant.along,
                         across = line->octant.across;
        const struct plot close =
            raster_close_up(page, here, (xgfx_point){here.x + along.x + across.x, here.y + along.y + across.y});
        plot_pixel(&close, here.x, here.y, INK_BLUE);
        plot_line(&close, line->from, line->to, 1.5F, INK_TEXT);
        draw_choice(&close, line, true);
    }
    note_steps(page, line, done);
}

/* The upper end has its label above it, and the lower one below. */
void raster_line_ends(const struct plot *plot, const struct raster *shown, float snap, float clearance)
{
    const bool rises = shown->to.y > shown->from.y;
    const xgfx_vec2 *ends[] = {&shown->from, &shown->to};
    for (int i = 0; i < 2; i++) {
        const bool upper = rises == (i == 1);
        const xgfx_vec2 beside = {ends[i]->x, ends[i]->y + (upper ? clearance : -clearance)};
        plot_label(plot, beside, upper ? LABEL_ABOVE : LABEL_BELOW, INK_TEXT, "(%g, %g)", ends[i]->x, ends[i]->y);
        handle_point(plot, ends[i], snap, NULL, INK_TEXT);
    }
}

void raster_draw_line(struct page *page, const struct raster *shown)
{
    struct recording recording = raster_record_line(shown);
    const xgfx_point from = nearest_pixel(shown->from), to = nearest_pixel(shown->to);
    const size_t count = recording.count, done = page_steps(page, count);
    struct line line = {shown->algorithm,         pixel_center(from), pixel_center(to),
                        xgfx_octant_of(from, to), recording.items,    .count = count};
    line.current = raster_deciding_step(done, count);
    line.leading = line.octant.along.y ? "y" : "x";
    line.trailing = line.octant.along.y ? "x" : "y";

    const struct plot plot = raster_grid(page, LINE_GRID, (const xgfx_vec2[]){line.from, line.to}, 2);
    for (size_t i = 0; i < done; i++)
        plot_pixel(&plot, line.steps[i].pixel.x, line.steps[i].pixel.y, INK_BLUE);
    if (!page->bare) {
        plot_line(&plot, line.from, line.to, 1.5F, INK_TEXT);
        for (size_t i = 0; plot.unit.x >= 18 * page->frame->scale && i < done; i++) {
            plot_line(&plot, pixel_center(line.steps[i].pixel), exact_point(&line, i), 1, INK_PAGE);
            plot_dot(&plot, pixel_center(line.steps[i].pixel), 2, INK_PAGE);
        }
        if (done > 0 && done < count)
            draw_choice(&plot, &line, false);
        note_line(page, &line, done);
    }
    raster_line_ends(&plot, shown, 1, 0.4F);
    recording_finish(&recording, page->frame);
}
