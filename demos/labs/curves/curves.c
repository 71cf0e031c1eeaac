#include "demos/labs/curves/curves.h"

#include "demos/kit/visible.h"

#define C struct curves
VISIBLE_IF(C, is_bezier, shown->view == VIEW_BEZIER)
VISIBLE_IF(C, is_spline, shown->view == VIEW_SPLINE)
VISIBLE_IF(C, is_through, shown->view == VIEW_THROUGH)
VISIBLE_IF(C, is_curve, shown->view <= VIEW_THROUGH)
VISIBLE_IF(C, is_forms, shown->view == VIEW_FORMS)
VISIBLE_IF(C, is_barycentric, shown->view == VIEW_BARYCENTRIC)
VISIBLE_IF(C, has_point, !is_curve(shown))

static bool check_bezier(const char *text, xgfx_error *error)
{
    return points_check(text, 2, MAX_POINTS, false, error);
}

static bool check_spline(const char *text, xgfx_error *error)
{
    return points_check(text, 4, MAX_POINTS, false, error) &&
           (points_read(text).count % 3 == 1 ||
            XGFX_FAIL(error, XGFX_ERROR_USAGE, "it takes 4 points, and 3 more for each further piece"));
}

static bool check_through(const char *text, xgfx_error *error)
{
    return points_check(text, 4, 4, false, error);
}

static bool check_triangle(const char *text, xgfx_error *error)
{
    return points_check(text, 3, 3, false, error);
}

#define COORDINATES .min = -POINTS_REACH, .max = POINTS_REACH
static const xgfx_param params[] = {
    XGFX_CHOICE(C, view, .initial = "bezier", .choices = "bezier|spline|through|forms|barycentric",
                .help = "What to look at"),
    XGFX_CHOICE(C, algorithm, .initial = "casteljau", .choices = "casteljau|bernstein", .visible = is_bezier,
                .help = "Find the point by repeated interpolation, or as a weighted sum"),
    XGFX_TEXT(C, points, .initial = "1,1;2.5,6.2;7.5,6.4;9,1.6", .check = check_bezier, .visible = is_bezier,
              .help = "The control points, 2 to 64"),
    XGFX_TEXT(C, spline, .initial = "0.5,1;0.5,4;2.5,5;3,2.5;4,5.5;5,5.5;5.5,3.5;5.75,2.5;6.2,1;7.5,1.5;8.8,2;10,4;9,6",
              .check = check_spline, .visible = is_spline,
              .help = "The cubics' control points; each piece begins at the end of the last"),
    XGFX_CHOICE(C, join, .initial = "each", .choices = "c0|g1|c1|each", .visible = is_spline,
                .help = "How the pieces meet; each has the three kinds in turn"),
    XGFX_TEXT(C, through, .initial = "1,2;3,4;6.5,3.6;9,4.6", .check = check_through, .visible = is_through,
              .help = "The points at t = 0, 1/3, 2/3 and 1"),
    XGFX_FLOAT(C, t, .initial = "0.4", .min = 0, .max = 1, .label = "t", .visible = is_curve,
               .help = "How far along the curve"),
    XGFX_BOOL(C, hull, .initial = "on", .visible = is_curve, .help = "The convex hull of the control points"),
    XGFX_BOOL(C, tangent, .initial = "on", .visible = is_curve, .help = "The derivative at t, divided by the degree"),
    XGFX_BOOL(C, basis, .initial = "on", .visible = is_curve, .label = "Plot over t",
              .help = "The basis functions, or a spline's derivative"),
    XGFX_CHOICE(C, figure.kind, .initial = "circle", .choices = "circle|line", .visible = is_forms,
                .help = "The figure"),
    XGFX_VECTOR(C, figure.a, .initial = "0.5,0.5", COORDINATES, .visible = is_forms,
                .help = "The circle's centre, or where the line begins"),
    XGFX_VECTOR(C, figure.b, .initial = "2.9,3.7", COORDINATES, .visible = is_forms,
                .help = "A point on the circle, or where the line ends"),
    XGFX_INT(C, samples, .initial = "32", .min = 2, .max = 200, .visible = is_forms,
             .help = "Even steps in x, and in t"),
    XGFX_TEXT(C, triangle, .initial = "1,1.5;9,1;5.5,8.5", .check = check_triangle, .visible = is_barycentric,
              .help = "Its corners"),
    XGFX_VECTOR(C, point, .initial = "auto", .automatic = true, COORDINATES, .visible = has_point,
                .help = "The point to classify; in a triangle, auto is the centroid"),
    XGFX_TABLE(C, steps, .table = steps_params, .visible = is_bezier),
    {0},
};
#undef COORDINATES
#undef C

static const struct {
    struct page_desc page;
    curves_drawer *draw;
    curves_reporter *report;
} views[] = {
    [VIEW_BEZIER] =
        {{.title = "A Bézier curve",
          .hint = "Drag the control points, or the point on the curve. Shift+drag pulls out another control point."},
         curves_draw_bezier,
         curves_report_bezier},
    [VIEW_SPLINE] =
        {{.title = "Joining cubics",
          .hint = "Drag the points beside a join. C0 shares a point, G1 also a direction, and C1 also a speed."},
         curves_draw_spline,
         curves_report_spline},
    [VIEW_THROUGH] = {{.title = "The cubic through four points",
                       .hint = "Drag the points. Their weights turn negative, so the curve swings wider than they do."},
                      curves_draw_through,
                      curves_report_bezier},
    [VIEW_FORMS] = {{.title = "Three ways to write a figure",
                     .hint = "Drag Q through the figure: only the implicit form knows which side it is on.",
                     .no_notes = true},
                    curves_draw_forms,
                    curves_report_forms},
    [VIEW_BARYCENTRIC] =
        {{.title = "Barycentric coordinates",
          .hint = "Drag P, also out of the triangle. A corner's weight is the share of the area opposite to it."},
         curves_draw_barycentric,
         curves_report_barycentric},
};

static void resolve(void *values, const void *subject, int width, int height)
{
    (void)subject, (void)width, (void)height;
    struct curves *shown = values;
    const struct points triangle = points_read(shown->triangle);
    const xgfx_vec2 centroid =
        xgfx_vec2_mix(triangle.at[2], xgfx_vec2_mix(triangle.at[0], triangle.at[1], 0.5), 2.0 / 3);
    if (isnan(shown->point.x))
        shown->point = is_barycentric(shown) ? centroid : (xgfx_vec2){2, -1.5F};
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct curves *shown = values;
    struct page_desc desc = views[shown->view].page;
    desc.steps = is_bezier(shown) ? &shown->steps : NULL;
    struct page page = page_begin(frame, shown, &desc);
    views[shown->view].draw(&page, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct curves *shown = values;
    views[shown->view].report(report, frame, shown);
}

const xgfx_app_desc curves_lab = {
    .name = "curves",
    .title = "Curves",
    .help = "How a few points make a smooth curve. Drag them, slide t, and step through the construction.",
    .hints = STEPS_HINTS POINTS_HINTS,
    .params = params,
    .user_size = sizeof(struct curves),
    .draw = draw,
    .resolve = resolve,
    .input = page_input,
    .animate = steps_animate,
    .report = report,
};
