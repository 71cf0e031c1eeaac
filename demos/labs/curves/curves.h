/* The curves lab: Bézier curves and splines, the forms of a figure, and barycentric coordinates. */
#ifndef XGFX_DEMOS_LABS_CURVES_H
#define XGFX_DEMOS_LABS_CURVES_H

#include "demos/kit/kit.h"
#include "demos/kit/points.h"
#include "demos/kit/report.h"
#include "xgfx/geometry/bezier.h"
#include "xgfx/geometry/figure.h"

enum curves_view { VIEW_BEZIER, VIEW_SPLINE, VIEW_THROUGH, VIEW_FORMS, VIEW_BARYCENTRIC };
enum bezier_algorithm { CASTELJAU, BERNSTEIN };
enum join { JOIN_C0 = XGFX_JOIN_C0, JOIN_G1 = XGFX_JOIN_G1, JOIN_C1 = XGFX_JOIN_C1, JOIN_EACH };

struct curves {
    enum curves_view view;
    enum bezier_algorithm algorithm;
    char points[POINTS_SIZE], spline[POINTS_SIZE], through[POINTS_SIZE], triangle[POINTS_SIZE];
    enum join join;
    float t;
    bool hull, tangent, basis;
    xgfx_figure figure;
    xgfx_vec2 point;
    int samples;
    struct steps steps;
};

#define CURVES_SNAP 0.05F

/* One Bézier curve in the plane. */
struct curve {
    xgfx_vec3 points[MAX_POINTS];
    int count;
};

struct curve curve_of(const xgfx_vec2 *points, size_t count);
xgfx_vec2 curve_point(const struct curve *curve, float t);
xgfx_vec2 curve_tangent(const struct curve *curve, float t);

static inline xgfx_vec2 flattened(xgfx_vec3 point)
{
    return (xgfx_vec2){point.x, point.y};
}

/* The curve, and its control polygon with the hull if that is wanted. */
void curve_draw(const struct plot *plot, const struct curve *curve, float width, xgfx_pixel ink);
void curve_draw_controls(const struct plot *plot, const struct curve *curve, bool hull);

/* The plane, with these points in view. `lower` gets the room for a plot over t, which may be empty. */
struct plot curves_plane(const struct page *page, const struct curves *shown, const struct points *points,
                         xgfx_rect *lower);

/* A line in such a plot, that drags t. */
void curves_handle_t(const struct plot *plot, const struct curves *shown);

/* The point at t with its tangent, which can be dragged along the curve, and their read-outs. */
void curves_show_point(struct page *page, const struct plot *plot, const struct curves *shown);

/* The curve, or the piece of the spline, that t lies on, and how far along it. */
struct curve curves_piece(const struct curves *shown, float *t);
struct curve spline_piece(const struct curves *shown, float *t);

/* Reports `point` and `tangent`. */
void curves_report_point(xgfx_report *report, const struct curves *shown);

/* The views. */
typedef void curves_drawer(struct page *page, const struct curves *shown);
curves_drawer curves_draw_bezier, curves_draw_through, curves_draw_spline, curves_draw_forms, curves_draw_barycentric;

typedef void curves_reporter(xgfx_report *report, xgfx_frame *frame, const struct curves *shown);
curves_reporter curves_report_bezier, curves_report_spline, curves_report_forms, curves_report_barycentric;

#endif
