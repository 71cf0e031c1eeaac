/* The views of one curve: by its control points, or through four points. */
#include <stdio.h>

#include "demos/labs/curves/curves.h"
#include "xgfx/math/scalar.h"

/* The weight of one of the given points. */
struct basis {
    enum curves_view view;
    int count, index;
};

/* That of a point that the curve goes through is the curve through 1 there and 0 at the others. */
static float weight_at(float t, const void *user)
{
    const struct basis *basis = user;
    if (basis->view == VIEW_BEZIER)
        return (float)xgfx_bernstein(basis->count - 1, basis->index, t);
    xgfx_vec3 unit[4] = {{0, 0, 0}}, controls[4];
    unit[basis->index].x = 1;
    xgfx_bezier_through(unit, controls);
    return xgfx_bezier_casteljau(controls, 4, t, NULL).x;
}

static float weight_of(const struct curves *shown, int count, int index)
{
    return weight_at(shown->t, &(struct basis){shown->view, count, index});
}

void curves_report_bezier(xgfx_report *report, xgfx_frame *frame, const struct curves *shown)
{
    float t = shown->t;
    const struct curve curve = curves_piece(shown, &t);
    double numbers[MAX_POINTS];
    curves_report_point(report, shown);
    for (int i = 0; i < curve.count; i++)
        numbers[i] = weight_of(shown, curve.count, i);
    xgfx_report_numbers(report, "weights", numbers, (size_t)curve.count);
    if (shown->view != VIEW_THROUGH)
        return;
    struct points controls = {.ends = {4}, 4, 1};
    for (int i = 0; i < 4; i++)
        controls.at[i] = flattened(curve.points[i]);
    const xgfx_polygon list = points_polygon(&controls);
    report_points(report, "controls", &list, &frame->error);
}

/* At its peak, or for the first and the last a little way into the plot. */
static void name_weight(const struct plot *plot, const struct basis *basis)
{
    const bool bezier = basis->view == VIEW_BEZIER, first = basis->index == 0, last = basis->index == basis->count - 1;
    const float t = xgfx_clamp((float)basis->index / (float)(basis->count - 1), 0.04F, 0.96F);
    const xgfx_vec2 away = first ? LABEL_RIGHT : last ? LABEL_LEFT : bezier ? LABEL_ABOVE : LABEL_BELOW;
    plot_label(plot, (xgfx_vec2){t, weight_at(t, basis)}, away, ink_series((size_t)basis->index), "%s",
               point_subscript(bezier ? "B" : "L", (size_t)basis->index).text);
}

static void draw_basis(const struct page *page, xgfx_rect area, const struct curves *shown, int count)
{
    const struct plot plot = plot_begin(
        page, area, &(struct plot_desc){{0, shown->view == VIEW_BEZIER ? 0 : -0.4F}, {1, 1.15F}, .x_label = "t"});
    if (xgfx_rect_is_empty(plot.area))
        return;
    for (int i = 0; i < count; i++)
        plot_function(&plot, weight_at, &(struct basis){shown->view, count, i}, 2, ink_series((size_t)i));
    curves_handle_t(&plot, shown);
    for (int i = 0; i < count; i++) {
        plot_dot(&plot, (xgfx_vec2){shown->t, weight_of(shown, count, i)}, 3.5F, ink_series((size_t)i));
        if (count <= 10)
            name_weight(&plot, &(struct basis){shown->view, count, i});
    }
}

static void note_weights(struct page *page, const struct curves *shown, const struct points *points, const char *prefix)
{
    note_heading(page, "Weights at t = %.3g", shown->t);
    for (size_t i = 0; i < points->count; i++) {
        char name[64];
        snprintf(name, sizeof name, "%s (%g, %g)", point_subscript(prefix, i).text, points->at[i].x, points->at[i].y);
        note_key(page, ink_series(i), name, "%.4f", weight_of(shown, (int)points->count, (int)i));
    }
}

static xgfx_pixel level_ink(int level)
{
    static const xgfx_pixel inks[] = {INK_CYAN, INK_PINK, INK_LIME, INK_VIOLET};
    return inks[(level - 1) % 4];
}

/* The two points that a step of de Casteljau's lies between. Row `level` has count - level points. */
static void parents_of(const struct curve *curve, const xgfx_bezier_step *step, xgfx_vec2 parents[2])
{
    for (int i = 0; i < 2; i++)
        parents[i] = flattened(step->level == 1 ? curve->points[step->index + i]
                                                : step[i - (curve->count - step->level + 1)].point);
}

static void draw_casteljau(struct page *page, const struct plot *plot, const struct curves *shown,
                           const struct curve *curve, const xgfx_bezier_step *steps, size_t done, bool finished)
{
    const float radius = curve->count > 12 ? 2 : 4;
    for (const xgfx_bezier_step *step = steps; step < steps + done; step++) {
        if (step->index > 0)
            plot_line(plot, flattened(step[-1].point), flattened(step->point), radius * 0.4F, level_ink(step->level));
        plot_dot(plot, flattened(step->point), radius, level_ink(step->level));
    }
    if (done == 0) {
        note_formula(page, INK_AMBER, "Divide each side in the ratio t : 1 − t,\njoin the new points, and repeat.");
        return;
    }
    xgfx_vec2 parents[2];
    const xgfx_bezier_step *last = &steps[done - 1];
    parents_of(curve, last, parents);
    if (!finished) {
        plot_line(plot, parents[0], flattened(last->point), 3.5F, INK_AMBER);
        plot_ring(plot, flattened(last->point), 8, INK_AMBER);
        plot_label(plot, xgfx_vec2_mix(parents[0], flattened(last->point), 0.5), LABEL_ON, INK_AMBER, "t");
        plot_label(plot, xgfx_vec2_mix(parents[1], flattened(last->point), 0.5), LABEL_ON, INK_TEXT, "1 − t");
    }
    note_formula(page, INK_AMBER, "%s%.3g·(%.3g, %.3g)%s+ %.3g·(%.3g, %.3g)\n= (%.4g, %.4g), in round %d",
                 page->small ? "" : "(1 − t)·A + t·B\n= ", 1 - shown->t, parents[0].x, parents[0].y,
                 page->small ? " " : "\n", shown->t, parents[1].x, parents[1].y, last->point.x, last->point.y,
                 last->level);
}

static struct point_name power_of(float base, int exponent)
{
    static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    struct point_name power;
    snprintf(power.text, sizeof power.text, "%.3g%s%s", base, exponent >= 10 ? digits[exponent / 10] : "",
             digits[exponent % 10]);
    return power;
}

/* Each term is a share of the way from the origin to its control point, and they are laid end to end. */
static void draw_sum(struct page *page, const struct plot *plot, const struct curves *shown, const struct curve *curve,
                     const xgfx_bezier_step *steps, size_t done)
{
    const xgfx_vec2 origin = {0, 0};
    for (size_t i = 0; i < done; i++) {
        plot_dashed(plot, origin, flattened(curve->points[i]), 1, ink_faded(ink_series(i), 0.55F));
        plot_arrow(plot, i ? flattened(steps[i - 1].point) : origin, flattened(steps[i].point), 2.5F, ink_series(i));
    }
    const int degree = curve->count - 1, index = done ? (int)done - 1 : 0;
    const double binomial = ldexp(xgfx_bernstein(degree, index, 0.5), degree); /* B(1/2) is that over 2^degree */
    note_formula(page, INK_AMBER, "%s%s = %.4g · %s · %s = %.4f", page->small ? "" : "P(t) = Σ Bᵢ(t)·Pᵢ\n",
                 point_subscript("B", (size_t)index).text, binomial, power_of(shown->t, index).text,
                 power_of(1 - shown->t, degree - index).text, weight_of(shown, curve->count, index));
    if (done > 0 && done < (size_t)curve->count)
        note_value(page, "Sum so far", "(%.4g, %.4g)", steps[index].point.x, steps[index].point.y);
}

void curves_draw_bezier(struct page *page, const struct curves *shown)
{
    const struct points points = points_read(shown->points);
    const struct curve curve = curve_of(points.at, points.count);
    struct recording recording = {.size = sizeof(xgfx_bezier_step)};
    (shown->algorithm == CASTELJAU ? xgfx_bezier_casteljau : xgfx_bezier_sum)(
        curve.points, curve.count, shown->t, &(xgfx_observer){recording_add, &recording});
    const size_t done = page_steps(page, recording.count);
    const bool finished = done == recording.count;

    xgfx_rect lower;
    const struct plot plot = curves_plane(page, shown, &points, &lower);
    curve_draw_controls(&plot, &curve, shown->hull);
    curve_draw(&plot, &curve, 3, finished ? INK_BLUE : xgfx_pixel_mix(INK_PANE, INK_BLUE, 110));
    if (!page->bare && shown->algorithm == CASTELJAU)
        draw_casteljau(page, &plot, shown, &curve, recording.items, done, finished);
    else if (!page->bare)
        draw_sum(page, &plot, shown, &curve, recording.items, done);
    if (finished)
        curves_show_point(page, &plot, shown);
    handle_points(&plot, shown->points, &(struct points_style){0, CURVES_SNAP, "P", 2});
    note_value(page, "Degree", "%d", curve.count - 1);
    note_weights(page, shown, &points, "P");
    note_text(page, INK_MUTED,
              "The weights are never negative and sum to 1, so the curve stays inside the convex hull.");
    draw_basis(page, lower, shown, curve.count);
    recording_finish(&recording, page->frame);
}

/* Of t³, t², t and 1: the derivatives at 0 over their factorials, from the differences of the control points. */
static void note_coefficients(struct page *page, struct curve curve)
{
    static const float choices[] = {1, 3, 3, 1};
    float rows[2][4];
    for (int power = 0; power < 4; power++) {
        rows[0][3 - power] = choices[power] * curve.points[0].x;
        rows[1][3 - power] = choices[power] * curve.points[0].y;
        for (int i = 0; i < 3 - power; i++)
            curve.points[i] = xgfx_vec3_subtract(curve.points[i + 1], curve.points[i]);
    }
    note_heading(page, "As a polynomial");
    note_matrix(page, "x and y, times t³, t², t and 1", (const float *)rows, 2, 4, NULL);
}

void curves_draw_through(struct page *page, const struct curves *shown)
{
    const struct points points = points_read(shown->through);
    float t = shown->t;
    const struct curve curve = curves_piece(shown, &t);
    xgfx_rect lower;
    const struct plot plot = curves_plane(page, shown, &points, &lower);
    curve_draw_controls(&plot, &curve, shown->hull);
    for (int i = 1; i <= 2 && !page->bare; i++) {
        plot_ring(&plot, flattened(curve.points[i]), 4, INK_MUTED);
        plot_label(&plot, flattened(curve.points[i]), LABEL_RIGHT, INK_MUTED, "%s",
                   point_subscript("P", (size_t)i).text);
    }
    curve_draw(&plot, &curve, 3, INK_BLUE);
    note_formula(page, INK_AMBER, "P(t) = Σ Lᵢ(t)·Qᵢ, so P(i/3) = Qᵢ");
    curves_show_point(page, &plot, shown);
    handle_points(&plot, shown->through, &(struct points_style){0, CURVES_SNAP, "Q", 0});
    note_weights(page, shown, &points, "Q");
    note_coefficients(page, curve);
    note_text(page, INK_MUTED, "P₁ and P₂ are the control points of the same curve in Bézier's form.");
    draw_basis(page, lower, shown, 4);
}
