/* The view of a figure's three forms. */
#include "demos/labs/curves/curves.h"
#include "xgfx/math/scalar.h"

/* Within what floats can tell, a point counts as on the figure. */
static const char *side_of(const xgfx_figure *figure, xgfx_vec2 point)
{
    const double value = xgfx_figure_implicit(figure, point), size = xgfx_vec2_distance(figure->a, figure->b);
    if (fabs(value) <= 1e-6 * size * size)
        return "on";
    if (figure->kind == XGFX_FIGURE_LINE)
        return value > 0 ? "left" : "right";
    return value > 0 ? "outside" : "inside";
}

void curves_report_forms(xgfx_report *report, xgfx_frame *frame, const struct curves *shown)
{
    (void)frame;
    report_number(report, "implicit", (float)xgfx_figure_implicit(&shown->figure, shown->point));
    xgfx_report_text(report, "side", side_of(&shown->figure, shown->point));
}

/* From the left of the figure to its right. */
static void draw_explicit(const struct plot *plot, const struct curves *shown)
{
    const xgfx_figure *figure = &shown->figure;
    const bool circle = figure->kind == XGFX_FIGURE_CIRCLE;
    const float radius = xgfx_vec2_distance(figure->a, figure->b);
    const int columns = circle ? (shown->samples + 1) / 2 : shown->samples;
    for (int i = 0; i <= columns; i++) {
        const float share = (float)i / (float)columns;
        const float x =
            circle ? figure->a.x + radius * (2 * share - 1) * 0.999999F : xgfx_mix(plot->low.x, plot->high.x, share);
        float y[2];
        for (int j = xgfx_figure_explicit(figure, x, y) - 1; j >= 0; j--) {
            plot_line(plot, (xgfx_vec2){x, figure->a.y}, (xgfx_vec2){x, y[j]}, 1, ink_faded(INK_BLUE, 0.3F));
            plot_dot(plot, (xgfx_vec2){x, y[j]}, 3, j ? INK_CYAN : INK_BLUE);
        }
    }
}

/* Red where F is positive and green where it is negative, in bands of equal steps of F. */
static void draw_implicit(const struct plot *plot, const struct curves *shown)
{
    const xgfx_figure *figure = &shown->figure;
    const double size = xgfx_vec2_distance(figure->a, figure->b), band = fmax(size * size / 4, 1e-9);
    const xgfx_rect area = plot->painter.clip;
    for (int y = area.y; y < area.y + area.height; y++) {
        xgfx_pixel *row = xgfx_image_row(&plot->painter.image, y);
        for (int x = area.x; x < area.x + area.width; x++) {
            const double bands =
                xgfx_figure_implicit(figure, plot_from(plot, (xgfx_vec2){(float)x + 0.5F, (float)y + 0.5F})) / band;
            row[x] = xgfx_pixel_mix(row[x], bands > 0 ? INK_RED : INK_GREEN,
                                    20 + 11 * (uint32_t)xgfx_clamp((float)fabs(bands), 0, 6));
        }
    }
}

static void draw_parametric(const struct plot *plot, const struct curves *shown)
{
    for (int i = 0; i <= shown->samples; i++) {
        const xgfx_vec2 point = xgfx_figure_parametric(&shown->figure, (float)i / (float)shown->samples);
        if (shown->figure.kind == XGFX_FIGURE_CIRCLE)
            plot_line(plot, shown->figure.a, point, 1, ink_faded(INK_BLUE, 0.3F));
        plot_dot(plot, point, 3, xgfx_pixel_mix(INK_BLUE, INK_PINK, (uint32_t)(255 * i / shown->samples)));
    }
}

static void draw_figure(const struct plot *plot, const xgfx_figure *figure, float width, xgfx_pixel ink)
{
    const float size = xgfx_vec2_distance(figure->a, figure->b),
                reach = xgfx_vec2_distance(plot->low, plot->high) / size;
    if (figure->kind == XGFX_FIGURE_CIRCLE)
        plot_ellipse(plot, figure->a, (xgfx_vec2){size, size}, width, ink);
    else
        plot_line(plot, xgfx_figure_parametric(figure, -reach), xgfx_figure_parametric(figure, reach), width, ink);
}

enum form { EXPLICIT, IMPLICIT, PARAMETRIC, FORM_COUNT };

static void note_form(struct page *page, const struct curves *shown, enum form form)
{
    const xgfx_vec2 a = shown->figure.a, way = xgfx_vec2_subtract(shown->figure.b, a);
    const bool circle = shown->figure.kind == XGFX_FIGURE_CIRCLE;
    const float radius = hypotf(way.x, way.y);
    const char *x_op = a.x < 0 ? "+" : "−", *y_op = a.y < 0 ? "+" : "−";
    if (form == EXPLICIT && circle)
        note_formula(page, INK_BLUE, "y = %g ± √(%.4g − (x %s %g)²)", a.y, radius * radius, x_op, fabsf(a.x));
    else if (form == EXPLICIT && way.x == 0)
        note_formula(page, INK_RED, "A vertical line has no y = f(x)");
    else if (form == EXPLICIT)
        note_formula(page, INK_BLUE, "y = %.3g·(x %s %g) %s %g", way.y / way.x, x_op, fabsf(a.x), a.y < 0 ? "−" : "+",
                     fabsf(a.y));
    else if (form == IMPLICIT && circle)
        note_formula(page, INK_BLUE, "F = (x %s %g)² + (y %s %g)² − %.4g", x_op, fabsf(a.x), y_op, fabsf(a.y),
                     radius * radius);
    else if (form == IMPLICIT)
        note_formula(page, INK_BLUE, "F = %.3g·(y %s %g) %s %.3g·(x %s %g)", way.x, y_op, fabsf(a.y),
                     way.y < 0 ? "+" : "−", fabsf(way.y), x_op, fabsf(a.x));
    else if (circle)
        note_formula(page, INK_BLUE, "x = %g + %.3g·cos 2πt\ny = %g + %.3g·sin 2πt", a.x, radius, a.y, radius);
    else
        note_formula(page, INK_BLUE, "P = (%g, %g) + t·(%.3g, %.3g)", a.x, a.y, way.x, way.y);

    static const char *const uses[] = {"One y for each x: it thins out where the figure is steep.", NULL,
                                       "Even steps of t run along the figure, whatever its direction."};
    const double value = xgfx_figure_implicit(&shown->figure, shown->point);
    if (form == IMPLICIT)
        note_formula(page, value > 0 ? INK_RED : INK_GREEN, "F(Q) = %.4g: %s", value,
                     side_of(&shown->figure, shown->point));
    else
        note_text(page, INK_MUTED, "%s", uses[form]);
}

/* Three columns with the read-outs below, or three rows with them on the right. */
static xgfx_rect place_form(struct page *page, enum form form)
{
    static const char *const names[] = {"Explicit: y = f(x)", "Implicit: F(x, y) = 0", "Parametric: P(t)"};
    const bool wide = page->main.width > page->main.height;
    xgfx_rect cell = page_cell(page, page->main, wide ? FORM_COUNT : 1, wide ? 1 : FORM_COUNT, (int)form);
    if (page->bare)
        return cell;
    if (!wide) {
        page_set_notes(page, page_caption(page, page_cut(page, &cell, SIDE_RIGHT, 0.55F), "%s", names[form]));
        return cell;
    }
    cell = page_caption(page, cell, "%s", names[form]);
    const float share = fmaxf(1 - (float)page_pixels(page, 100) / (float)xgfx_max_int(cell.height, 1), 0.5F);
    const xgfx_rect picture = page_cut(page, &cell, SIDE_TOP, share);
    page_set_notes(page, cell);
    return picture;
}

void curves_draw_forms(struct page *page, const struct curves *shown)
{
    static void (*const draw_form[])(const struct plot *, const struct curves *) = {draw_explicit, draw_implicit,
                                                                                    draw_parametric};
    const xgfx_vec2 keep[] = {shown->figure.a, shown->figure.b, shown->point};
    for (enum form form = EXPLICIT; form < FORM_COUNT; form++) {
        const struct plot plot = plot_begin(
            page, place_form(page, form),
            &(struct plot_desc){{-4.5F, -4.5F}, {5.5F, 5.5F}, "x", "y", .equal = true, .keep = keep, .keep_count = 3});
        if (form != IMPLICIT)
            draw_figure(&plot, &shown->figure, 1, INK_FAINT);
        draw_form[form](&plot, shown);
        handle_point(&plot, &shown->figure.a, CURVES_SNAP, page->small ? NULL : "A", INK_TEXT);
        if (form == IMPLICIT) {
            draw_figure(&plot, &shown->figure, 2.5F, INK_BLUE);
            handle_point(&plot, &shown->point, CURVES_SNAP, "Q", INK_AMBER);
        }
        handle_point(&plot, &shown->figure.b, CURVES_SNAP, page->small ? NULL : "B", INK_TEXT);
        note_form(page, shown, form);
    }
}
