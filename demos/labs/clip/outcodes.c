/* Outcodes, and the view that clips points by them. */
#include "demos/labs/clip/clip.h"
#include "xgfx/base/random.h"

struct outcode clip_outcode(const struct stage *stage, xgfx_vec3 point)
{
    const unsigned code = xgfx_outcode(point, &stage->box), bits = stage->shown->volume ? 6 : 4;
    struct outcode outcode = {{0}};
    for (unsigned i = 0; i < bits; i++)
        outcode.text[i] = code >> (bits - 1 - i) & 1 ? '1' : '0';
    return outcode;
}

void clip_note_bits(struct page *page, const struct clip *shown)
{
    note_text(page, INK_MUTED, "Bits: %stop, bottom, right, left.", shown->volume ? "front, back, " : "");
}

/* The nine regions. Each code stands at the top or the bottom of its region, out of the way. */
void clip_draw_regions(const struct stage *stage)
{
    const struct plot *plot = &stage->plot;
    if (stage->shown->volume || plot->page->bare)
        return;
    const float xs[] = {plot->low.x, stage->box.low.x, stage->box.high.x, plot->high.x};
    const float ys[] = {plot->low.y, stage->box.low.y, stage->box.high.y, plot->high.y};
    for (int i = 1; i <= 2; i++) {
        plot_dashed(plot, (xgfx_vec2){xs[i], ys[0]}, (xgfx_vec2){xs[i], ys[3]}, 1, ink_faded(INK_WINDOW, 0.6F));
        plot_dashed(plot, (xgfx_vec2){xs[0], ys[i]}, (xgfx_vec2){xs[3], ys[i]}, 1, ink_faded(INK_WINDOW, 0.6F));
    }
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            const xgfx_vec3 middle = {(xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2, 0};
            const xgfx_rect region =
                plot_rect(plot, (xgfx_vec2){xs[column], ys[row]}, (xgfx_vec2){xs[column + 1], ys[row + 1]});
            const int line = page_pixels(plot->page, plot->page->small ? 16 : 26);
            if (region.height >= line && region.width >= 2 * line)
                page_text(plot->page,
                          (xgfx_rect){region.x, row ? region.y : region.y + region.height - line, region.width, line},
                          (xgfx_text_style){
                              .color = INK_WINDOW, .size = plot->page->small ? 10 : 13, .align = XGFX_ALIGN_CENTER},
                          "%s", clip_outcode(stage, middle).text);
        }
    }
}

static xgfx_vec3 given_point(const struct clip *shown)
{
    return (xgfx_vec3){shown->from.x, shown->from.y, shown->volume ? shown->from_z : 0};
}

void clip_report_point(xgfx_report *report, xgfx_frame *frame, const struct clip *shown)
{
    (void)frame;
    const struct stage stage = stage_of(shown);
    xgfx_report_text(report, "outcode", clip_outcode(&stage, given_point(shown)).text);
    xgfx_report_text(report, "inside", xgfx_outcode(given_point(shown), &stage.box) ? "no" : "yes");
}

static void note_point(struct page *page, const struct stage *stage, xgfx_vec3 point)
{
    const unsigned code = xgfx_outcode(point, &stage->box);
    const float values[] = {point.x, point.y, point.z};
    const float lows[] = {stage->box.low.x, stage->box.low.y, stage->box.low.z};
    const float highs[] = {stage->box.high.x, stage->box.high.y, stage->box.high.z};
    note_formula(page, code ? INK_RED : INK_GREEN, "Outcode %s: %s", clip_outcode(stage, point).text,
                 code ? "outside" : "inside");
    for (int axis = 0; axis < (stage->shown->volume ? 3 : 2); axis++) {
        const bool holds = (code >> 2 * axis & 3) == 0;
        note_row(page, holds ? INK_GREEN : INK_RED, "%g ≤ %c ≤ %g\t%.2f: %s", lows[axis], 'x' + axis, highs[axis],
                 values[axis], holds ? "yes" : "no");
    }
    clip_note_bits(page, stage->shown);
}

/* A seeded scatter, and last the point that can be dragged. */
void clip_draw_points(struct page *page, const struct clip *shown)
{
    enum { SCATTERED = 150 };
    xgfx_vec3 current = given_point(shown);
    const struct stage stage = stage_begin(page, shown, &current, 1);
    const size_t done = page_steps(page, SCATTERED + 1);
    const xgfx_vec3 center = xgfx_box_center(stage.box), size = xgfx_vec3_subtract(stage.box.high, stage.box.low);
    const float spread = shown->volume ? 0.75F : 0.97F;
    clip_draw_regions(&stage);
    xgfx_random random = {7};
    size_t kept = 0;
    for (size_t i = 0; i < SCATTERED; i++) {
        xgfx_vec3 point = center;
        point.x += size.x * xgfx_random_float(&random, -spread, spread);
        point.y += size.y * xgfx_random_float(&random, -spread, spread);
        point.z += size.z * xgfx_random_float(&random, -spread, spread);
        const bool inside = xgfx_outcode(point, &stage.box) == 0;
        kept += i < done && inside;
        if (i < done && inside)
            plot_dot(&stage.plot, stage_at(&stage, point), 3.5F, INK_GREEN);
        else if (!page->bare)
            plot_dot(&stage.plot, stage_at(&stage, point), 2, i < done ? ink_faded(INK_RED, 0.7F) : INK_FAINT);
        if (i + 1 == done && !page->bare) {
            plot_ring(&stage.plot, stage_at(&stage, point), 8, INK_AMBER);
            current = point;
        }
    }
    const xgfx_vec3 given = given_point(shown);
    plot_label(&stage.plot, stage_at(&stage, given), LABEL_ABOVE, INK_TEXT, "P %s", clip_outcode(&stage, given).text);
    stage_handles(&stage);
    stage_handle_point(&stage, &shown->from, given.z);
    note_point(page, &stage, current);
    note_key(page, INK_GREEN, "Scattered points kept", "%zu of %zu", kept, done < SCATTERED ? done : (size_t)SCATTERED);
}
