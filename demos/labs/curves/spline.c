/* The view of cubics that are joined. Every third point is a knot, where two pieces meet. */
#include "demos/labs/curves/curves.h"
#include "xgfx/math/scalar.h"

static const char *const join_names[] = {"C0", "G1", "C1"};

static xgfx_continuity join_at(const struct curves *shown, size_t knot)
{
    return (xgfx_continuity)(shown->join == JOIN_EACH ? (knot / 3 - 1) % 3 : shown->join);
}

/* Moves the point on the other side of the knot from `leader`. */
static void keep_join(const struct curves *shown, struct points *points, size_t knot, size_t leader)
{
    const size_t follower = 2 * knot - leader;
    const struct curve three =
        curve_of((const xgfx_vec2[]){points->at[leader], points->at[knot], points->at[follower]}, 3);
    points->at[follower] =
        flattened(xgfx_bezier_join(three.points[0], three.points[1], three.points[2], join_at(shown, knot)));
}

static struct points joined_points(const struct curves *shown)
{
    struct points points = points_read(shown->spline);
    for (size_t knot = 3; knot + 1 < points.count; knot += 3)
        keep_join(shown, &points, knot, knot - 1);
    return points;
}

struct curve spline_piece(const struct curves *shown, float *t)
{
    const struct points points = joined_points(shown);
    const int pieces = (int)points.count / 3, piece = xgfx_min_int((int)(*t * (float)pieces), pieces - 1);
    *t = *t * (float)pieces - (float)piece;
    return curve_of(&points.at[3 * piece], 4);
}

/* The tangents with which the curve arrives at a knot, and leaves it. */
static void tangents_at(const struct points *points, size_t knot, xgfx_vec2 tangents[2])
{
    const struct curve before = curve_of(&points->at[knot - 3], 4), after = curve_of(&points->at[knot], 4);
    tangents[0] = curve_tangent(&before, 1);
    tangents[1] = curve_tangent(&after, 0);
}

void curves_report_spline(xgfx_report *report, xgfx_frame *frame, const struct curves *shown)
{
    struct points points = joined_points(shown);
    const xgfx_polygon list = points_polygon(&points);
    curves_report_point(report, shown);
    report_points(report, "controls", &list, &frame->error);
}

/* A knot takes its two neighbours along, and a neighbour swings the other one round. */
static void drag_control(const struct drag *drag, void *user)
{
    struct points points = joined_points(drag->view->at_press);
    const size_t index = (size_t)drag->index, knot = (index + 1) / 3 * 3;
    if (drag->event->type != XGFX_EVENT_MOTION || index >= points.count)
        return;
    const xgfx_vec2 shift = xgfx_vec2_subtract(point_snapped(drag->at, CURVES_SNAP), points.at[index]);
    for (size_t i = 0; i < points.count; i++)
        if (i == index || (index == knot && (i + 1) / 3 * 3 == knot))
            points.at[i] = xgfx_vec2_add(points.at[i], shift);
    if (index != knot && knot > 0 && knot + 1 < points.count)
        keep_join(drag->view->at_press, &points, knot, index);
    for (size_t i = 0; i < points.count; i++)
        points.at[i] = point_snapped(points.at[i], 0.001F);
    points_write(&points, ((struct curves *)user)->spline);
}

/* The two parts of each piece's derivative, which jump at every join that is not C1. */
static void draw_derivative(const struct page *page, xgfx_rect area, const struct curves *shown,
                            const struct points *points)
{
    enum { SAMPLES = 32 };
    const size_t pieces = points->count / 3;
    float most = 1e-3F;
    xgfx_vec2 lines[MAX_POINTS / 3][2][SAMPLES + 1] = {0};
    for (size_t piece = 0; piece < pieces; piece++) {
        const struct curve curve = curve_of(&points->at[3 * piece], 4);
        for (int i = 0; i <= SAMPLES; i++) {
            const xgfx_vec2 tangent = curve_tangent(&curve, (float)i / SAMPLES);
            const float t = ((float)piece + (float)i / SAMPLES) / (float)pieces;
            lines[piece][0][i] = (xgfx_vec2){t, tangent.x};
            lines[piece][1][i] = (xgfx_vec2){t, tangent.y};
            most = fmaxf(most, 1.2F * fmaxf(fabsf(tangent.x), fabsf(tangent.y)));
        }
    }
    const struct plot plot = plot_begin(page, area, &(struct plot_desc){{0, -most}, {1, most}, .x_label = "t"});
    for (size_t piece = 0; piece < pieces; piece++) {
        const float t = (float)piece / (float)pieces;
        for (int axis = 0; axis < 2; axis++)
            plot_path(&plot, lines[piece][axis], SAMPLES + 1, false, 2, axis ? INK_GREEN : INK_RED);
        if (piece > 0) {
            plot_dashed(&plot, (xgfx_vec2){t, -most}, (xgfx_vec2){t, most}, 1, INK_FAINT);
            plot_label(&plot, (xgfx_vec2){t, -most}, LABEL_RIGHT, INK_AMBER, "%s",
                       join_names[join_at(shown, 3 * piece)]);
        }
    }
    plot_label(&plot, lines[0][0][4], LABEL_BELOW, INK_RED, "x′");
    plot_label(&plot, lines[0][1][8], (xgfx_vec2){1, -1}, INK_GREEN, "y′");
    curves_handle_t(&plot, shown);
}

static void note_joins(struct page *page, const struct curves *shown, const struct points *points)
{
    note_heading(page, "Tangents at the joins");
    note_row(page, INK_MUTED, "join\tturn\tspeed in\tout");
    for (size_t knot = 3; knot + 1 < points->count; knot += 3) {
        xgfx_vec2 tangents[2];
        tangents_at(points, knot, tangents);
        const float turn =
            remainderf(xgfx_degrees(atan2f(tangents[1].y, tangents[1].x) - atan2f(tangents[0].y, tangents[0].x)), 360);
        note_row(page, INK_TEXT, "%s\t%.0f°\t%.2f\t%.2f", join_names[join_at(shown, knot)], turn,
                 hypotf(tangents[0].x, tangents[0].y), hypotf(tangents[1].x, tangents[1].y));
    }
    note_heading(page, "Where piece P meets piece Q");
    note_formula(page, INK_AMBER, "C0: Q₀ = P₃\nG1: Q₁ − Q₀ = k·(P₃ − P₂), k > 0\nC1: Q₁ − Q₀ = P₃ − P₂");
    note_text(
        page, INK_MUTED,
        "The dots are at even steps of t. Their spacing changes at once at a G1 join, and so the derivative jumps.");
}

void curves_draw_spline(struct page *page, const struct curves *shown)
{
    enum { DOTS = 12 };
    const struct points points = joined_points(shown);
    xgfx_rect lower;
    const struct plot plot = curves_plane(page, shown, &points, &lower);
    for (size_t first = 0; first + 1 < points.count; first += 3) {
        const struct curve curve = curve_of(&points.at[first], 4);
        const xgfx_pixel ink = first % 2 ? INK_CYAN : INK_BLUE;
        curve_draw_controls(&plot, &curve, shown->hull);
        curve_draw(&plot, &curve, 2.5F, ink);
        for (int i = 1; i < DOTS && !page->small && !page->bare; i++)
            plot_dot(&plot, curve_point(&curve, (float)i / DOTS), 3, ink);
    }
    curves_show_point(page, &plot, shown);
    for (size_t i = 0; i < points.count; i++) {
        const bool is_join = i % 3 == 0 && i > 0 && i + 1 < points.count;
        if (is_join)
            plot_label(&plot, points.at[i], (xgfx_vec2){1, join_at(shown, i) == XGFX_JOIN_G1 ? -1 : 1}, INK_AMBER, "%s",
                       join_names[join_at(shown, i)]);
        handle_custom(&plot, points.at[i], drag_control, (int)i, NULL, i % 3 ? INK_MUTED : INK_AMBER);
    }
    note_joins(page, shown, &points);
    draw_derivative(page, lower, shown, &points);
}
