/* What the views of curves share. */
#include "demos/labs/curves/curves.h"
#include "xgfx/math/scalar.h"

_Static_assert((int)MAX_POINTS <= (int)XGFX_BEZIER_MAX_POINTS, "any list of points must make a curve");

struct curve curve_of(const xgfx_vec2 *points, size_t count)
{
    struct curve curve = {.count = (int)count};
    for (size_t i = 0; i < count; i++)
        curve.points[i] = (xgfx_vec3){points[i].x, points[i].y, 0};
    return curve;
}

xgfx_vec2 curve_point(const struct curve *curve, float t)
{
    return flattened(xgfx_bezier_casteljau(curve->points, curve->count, t, NULL));
}

xgfx_vec2 curve_tangent(const struct curve *curve, float t)
{
    return flattened(xgfx_bezier_tangent(curve->points, curve->count, t));
}

void curve_draw(const struct plot *plot, const struct curve *curve, float width, xgfx_pixel ink)
{
    enum { PIECES = 120 };
    xgfx_vec2 points[PIECES + 1];
    for (int i = 0; i <= PIECES; i++)
        points[i] = curve_point(curve, (float)i / PIECES);
    plot_path(plot, points, PIECES + 1, false, width, ink);
}

void curve_draw_controls(const struct plot *plot, const struct curve *curve, bool hull)
{
    xgfx_vec2 points[MAX_POINTS], corners[MAX_POINTS];
    if (plot->page->bare)
        return;
    for (int i = 0; i < curve->count; i++)
        points[i] = flattened(curve->points[i]);
    if (hull)
        plot_polygon(plot, corners, xgfx_convex_hull(points, (size_t)curve->count, corners),
                     ink_faded(INK_BLUE, 0.08F));
    plot_path(plot, points, (size_t)curve->count, false, 1.2F, INK_MUTED);
}

struct plot curves_plane(const struct page *page, const struct curves *shown, const struct points *points,
                         xgfx_rect *lower)
{
    xgfx_rect area = page->main;
    const bool room = shown->basis && !page->bare && area.height >= page_pixels(page, 260);
    *lower = room ? page_cut(page, &area, SIDE_BOTTOM, 0.31F) : (xgfx_rect){0};
    return plot_begin(
        page, area,
        &(struct plot_desc){
            {-0.2F, 0}, {10.2F, 7.2F}, "x", "y", .equal = true, .keep = points->at, .keep_count = points->count});
}

static void drag_t(const struct drag *drag, void *user)
{
    ((struct curves *)user)->t = roundf(xgfx_clamp(drag->at.x, 0, 1) * 200) / 200;
}

void curves_handle_t(const struct plot *plot, const struct curves *shown)
{
    plot_line(plot, (xgfx_vec2){shown->t, plot->low.y}, (xgfx_vec2){shown->t, plot->high.y}, 1.2F, INK_TEXT);
    plot_label(plot, (xgfx_vec2){shown->t, plot->high.y}, LABEL_ON, INK_TEXT, "t = %.3g", shown->t);
    handle_area(plot, drag_t, 0);
}

struct curve curves_piece(const struct curves *shown, float *t)
{
    if (shown->view == VIEW_SPLINE)
        return spline_piece(shown, t);
    const struct points points = points_read(shown->view == VIEW_BEZIER ? shown->points : shown->through);
    const struct curve given = curve_of(points.at, points.count);
    struct curve curve = given;
    if (shown->view == VIEW_THROUGH)
        xgfx_bezier_through(given.points, curve.points);
    return curve;
}

/* To the nearest of evenly spaced points on the curve. */
static void drag_along(const struct drag *drag, void *user)
{
    enum { PLACES = 200 };
    float least = INFINITY;
    for (int i = 0; drag->event->type == XGFX_EVENT_MOTION && i <= PLACES; i++) {
        float t = (float)i / PLACES;
        const struct curve curve = curves_piece(drag->view->at_press, &t);
        const float distance = xgfx_vec2_distance(curve_point(&curve, t), drag->at);
        if (distance < least) {
            least = distance;
            ((struct curves *)user)->t = (float)i / PLACES;
        }
    }
}

void curves_show_point(struct page *page, const struct plot *plot, const struct curves *shown)
{
    float t = shown->t;
    const struct curve curve = curves_piece(shown, &t);
    const xgfx_vec2 point = curve_point(&curve, t), tangent = curve_tangent(&curve, t);
    if (shown->tangent && !page->bare)
        plot_arrow(plot, point, xgfx_vec2_add_scaled(point, tangent, 1 / (float)(curve.count - 1)), 2, INK_TEXT);
    handle_custom(plot, point, drag_along, 0, NULL, INK_TEXT);
    note_value(page, "Point P(t)", "(%.5g, %.5g)", point.x, point.y);
    note_value(page, "Tangent P′(t)", "(%.5g, %.5g)", tangent.x, tangent.y);
}

void curves_report_point(xgfx_report *report, const struct curves *shown)
{
    float t = shown->t;
    const struct curve curve = curves_piece(shown, &t);
    const bool summed = shown->view == VIEW_BEZIER && shown->algorithm == BERNSTEIN;
    const xgfx_vec2 point =
        summed ? flattened(xgfx_bezier_sum(curve.points, curve.count, t, NULL)) : curve_point(&curve, t);
    const xgfx_vec2 tangent = curve_tangent(&curve, t);
    xgfx_report_numbers(report, "point", (const double[]){point.x, point.y}, 2);
    xgfx_report_numbers(report, "tangent", (const double[]){tangent.x, tangent.y}, 2);
}
