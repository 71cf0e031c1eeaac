/* The read-outs of the segment clippers. */
#include <stdio.h>

#include "demos/labs/clip/segments.h"

static const char *const face_names[] = {"left", "right", "bottom", "top", "back", "front"};

static struct point_name face_name(const struct run *run, int face)
{
    const size_t sides = run->stage.window.count;
    struct point_name name = point_subscript("N", (size_t)face);
    if (run->stage.shown->algorithm != CYRUS_BECK || (size_t)face >= sides)
        snprintf(name.text, sizeof name.text, "%s", face_names[(size_t)face + 4 - sides]);
    return name;
}

static size_t steps_before_verdict(const struct run *run)
{
    return run->done < run->recording.count ? run->done : run->done - (run->done > 0);
}

static void note_verdict(struct page *page, const struct run *run)
{
    const xgfx_vec3 a = run->rest.ends[0], b = run->rest.ends[1];
    if (!run->visible)
        note_formula(page, INK_RED, "Rejected: nothing is inside");
    else if (run->stage.shown->volume)
        note_formula(page, INK_BLUE, "From (%.4g, %.4g, %.4g)\nto (%.4g, %.4g, %.4g)", a.x, a.y, a.z, b.x, b.y, b.z);
    else
        note_formula(page, INK_BLUE, "(%.5g, %.5g) → (%.5g, %.5g)", a.x, a.y, b.x, b.y);
}

/* The last cut so far, worked out for the first coordinate that the face does not fix. */
static void note_cut(struct page *page, const struct run *run)
{
    const size_t count = steps_before_verdict(run);
    if (count == 0)
        return;
    const xgfx_clip_step *cut = &run->steps[count - 1];
    const xgfx_vec3 from = run->whole.ends[0], way = xgfx_vec3_subtract(run->whole.ends[1], from),
                    at = cut->rest.ends[cut->end];
    const float starts[] = {from.x, from.y, from.z}, changes[] = {way.x, way.y, way.z}, results[] = {at.x, at.y, at.z};
    const int fixed = cut->face / 2, other = fixed == 0;
    note_formula(page, INK_TEXT, "%c = %c₀ + (%c − %c₀)·Δ%c/Δ%c\n= %g + %.4g · %.4g = %.4g", 'x' + other, 'x' + other,
                 'x' + fixed, 'x' + fixed, 'x' + other, 'x' + fixed, starts[other], results[fixed] - starts[fixed],
                 changes[other] / changes[fixed], results[other]);
}

/* The codes as they stand after the last step, and the table of all steps. */
static void note_codes(struct page *page, const struct run *run)
{
    const xgfx_segment *now = run->done ? &run->steps[run->done - 1].rest : &run->whole;
    const unsigned first = xgfx_outcode(now->ends[0], &run->stage.box),
                   second = xgfx_outcode(now->ends[1], &run->stage.box);
    const bool halving = run->stage.shown->algorithm == SUBDIVISION;
    note_formula(page, INK_AMBER, "%s, %s%s", clip_outcode(&run->stage, now->ends[0]).text,
                 clip_outcode(&run->stage, now->ends[1]).text,
                 first & second      ? " share a bit: reject"
                 : !(first | second) ? " are zero: accept"
                 : halving           ? ": open, so halve"
                                     : ": open, so cut");
    if (!page->small)
        clip_note_bits(page, run->stage.shown);
    if (!halving)
        note_cut(page, run);
    if (note_lines_left(page) < 2)
        return;
    note_heading(page, halving ? "The half that is kept" : "Cuts");
    note_row(page, INK_MUTED, halving ? "for\tfrom\tto\tlength" : "end\tside\tx\ty");
    const size_t count = steps_before_verdict(run);
    for (size_t i, end = note_scroll(page, count, count, &i); i < end; i++) {
        const xgfx_clip_step *step = &run->steps[i];
        const xgfx_vec3 *ends = step->rest.ends;
        const xgfx_pixel ink = i + 1 == run->done ? INK_AMBER : INK_TEXT;
        if (halving)
            note_row(page, ink, "%s\t%s\t%s\t%.4f", step->end ? "P₁" : "P₀", clip_outcode(&run->stage, ends[0]).text,
                     clip_outcode(&run->stage, ends[1]).text, xgfx_vec3_length(xgfx_vec3_subtract(ends[1], ends[0])));
        else
            note_row(page, ink, "%s\t%s\t%.2f\t%.2f", step->end ? "P₁" : "P₀", face_names[step->face],
                     ends[step->end].x, ends[step->end].y);
    }
}

/* For each face, the part of the t axis that it allows. */
static void note_ranges(struct page *page, const struct run *run, size_t count)
{
    const float rows = (float)run->recording.count;
    const xgfx_rect room = note_room(page, 44 + 9 * fminf(rows, 10));
    const struct plot plot =
        plot_begin(page, xgfx_rect_inset(room, page_pixels(page, 4), page_pixels(page, 6)),
                   &(struct plot_desc){{-0.3F, 0}, {1.3F, rows}, "t", .no_y_ticks = true, .y_down = true});
    const xgfx_clip_step *last = count ? &run->steps[count - 1] : &(const xgfx_clip_step){.leave = 1};
    if (last->enter <= last->leave && (last->event != XGFX_CLIP_PARALLEL || last->q >= 0))
        plot_box(&plot, (xgfx_vec2){(float)last->enter, 0}, (xgfx_vec2){(float)last->leave, rows},
                 ink_faded(INK_BLUE, 0.3F));
    for (size_t i = 0; i < count; i++) {
        const xgfx_clip_step *step = &run->steps[i];
        const float t = step->p != 0 ? (float)(step->q / step->p) : -1, y = (float)i + 0.8F;
        if (step->p != 0 || step->q >= 0)
            plot_line(&plot, (xgfx_vec2){t, y}, (xgfx_vec2){step->p > 0 ? fminf(t, -1) : fmaxf(t, 2), y}, 3,
                      step->p < 0   ? INK_GREEN
                      : step->p > 0 ? INK_RED
                                    : INK_FAINT);
    }
}

static void note_parameters(struct page *page, const struct run *run)
{
    const size_t count = steps_before_verdict(run);
    const xgfx_clip_step *last = count ? &run->steps[count - 1] : &(const xgfx_clip_step){.leave = 1};
    note_formula(page, INK_AMBER, "%.4g ≤ t ≤ %.4g%s", last->enter, last->leave,
                 last->enter > last->leave ? " cannot be" : "");
    if (!page->small)
        note_text(page, INK_MUTED, "Inside a side, p·t ≤ q, with\n%s",
                  run->stage.shown->algorithm == CYRUS_BECK
                      ? "p = N·(P₁ − P₀), q = N·(F − P₀)\nfor its normal N and a point F."
                      : "p = −Δx, q = x₀ − xmin\non the left, and so on.");
    if ((size_t)note_lines_left(page) >= run->recording.count + 5)
        note_ranges(page, run, count);
    if (note_lines_left(page) < 2)
        return;
    note_row(page, INK_MUTED, "side\tp\tq\tt = q/p");
    for (size_t i, end = note_scroll(page, count, count, &i); i < end; i++) {
        const xgfx_clip_step *step = &run->steps[i];
        if (step->p != 0)
            note_row(page, step->p < 0 ? INK_GREEN : INK_RED, "%s\t%.4g\t%.4g\t%s %.2f",
                     face_name(run, step->face).text, step->p, step->q, step->p < 0 ? "≥" : "≤", step->q / step->p);
        else
            note_row(page, INK_TEXT, "%s\t0\t%.4g\t%s", face_name(run, step->face).text, step->q,
                     step->q >= 0 ? "any" : "none");
    }
}

void clip_note_segment(struct page *page, const struct run *run)
{
    if (run->done == run->recording.count)
        note_verdict(page, run);
    if (run->steps)
        (is_parametric(run->stage.shown) ? note_parameters : note_codes)(page, run);
}
