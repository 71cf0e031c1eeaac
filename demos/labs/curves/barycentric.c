/* The view of barycentric coordinates. */
#include "demos/labs/curves/curves.h"
#include "xgfx/color/rgb.h"

static const char *place_in_triangle(const double weights[3])
{
    const double least = fmin(fmin(weights[0], weights[1]), weights[2]);
    return least > 1e-6 ? "inside" : least < -1e-6 ? "outside" : "on";
}

void curves_report_barycentric(xgfx_report *report, xgfx_frame *frame, const struct curves *shown)
{
    (void)frame;
    double weights[3];
    const bool proper = xgfx_barycentric(points_read(shown->triangle).at, shown->point, weights);
    xgfx_report_numbers(report, "point", (const double[]){shown->point.x, shown->point.y}, 2);
    if (proper)
        xgfx_report_numbers(report, "weights",
                            (const double[]){(float)weights[0], (float)weights[1], (float)weights[2]}, 3);
    else
        xgfx_report_text(report, "weights", "none");
    xgfx_report_text(report, "side", proper ? place_in_triangle(weights) : "none");
}

/* The triangle opposite to a corner, and the line on which that corner's weight is what it is at the point. */
static void draw_share(const struct plot *plot, const xgfx_vec2 corners[3], size_t corner, xgfx_vec2 point,
                       double weight)
{
    const xgfx_vec2 part[] = {point, corners[(corner + 1) % 3], corners[(corner + 2) % 3]},
                    along = xgfx_vec2_subtract(part[2], part[1]);
    const float reach = xgfx_vec2_distance(plot->low, plot->high) / xgfx_vec2_distance(part[1], part[2]);
    plot_polygon(plot, part, 3, ink_faded(ink_series(corner), weight < 0 ? 0.12F : 0.32F));
    if (plot->page->bare)
        return;
    plot_dashed(plot, xgfx_vec2_add_scaled(point, along, -reach), xgfx_vec2_add_scaled(point, along, reach), 1,
                ink_series(corner));
    plot_line(plot, point, corners[corner], 1.2F, INK_MUTED);
}

static void note_barycentric(struct page *page, const xgfx_vec2 corners[3], xgfx_vec2 point, const double weights[3])
{
    static const char *const names[] = {"α = PBC / ABC", "β = APC / ABC", "γ = ABP / ABC"};
    const double area = xgfx_ring_area(corners, 3);
    xgfx_rgb color = {0, 0, 0};
    note_formula(page, INK_AMBER, "P = α·A + β·B + γ·C%s= (%.5g, %.5g)", page->small ? " " : "\n", point.x, point.y);
    for (size_t i = 0; i < 3; i++) {
        note_key(page, ink_series(i), names[i], "%.2f / %.2f = %.3f", weights[i] * area, area, weights[i]);
        color = xgfx_rgb_add_scaled(color, xgfx_rgb_from_pixel(ink_series(i)), (float)weights[i]);
    }
    note_value(page, "Against the outline, P is", "%s", place_in_triangle(weights));
    note_text(page, INK_MUTED,
              "The weights sum to 1. One is negative when P is beyond the side opposite to its corner, and constant "
              "along its dashed line.");
    note_heading(page, "The corners' colours, so weighted");
    xgfx_paint_rect(&page->painter, note_room(page, 28), 4, xgfx_pixel_from_rgb(color));
}

void curves_draw_barycentric(struct page *page, const struct curves *shown)
{
    static const char *const letters[] = {"α", "β", "γ"};
    struct points points = points_read(shown->triangle);
    points.at[3] = shown->point;
    const struct plot plot = plot_begin(
        page, page->main,
        &(struct plot_desc){{0, 0}, {10, 9.5F}, "x", "y", .equal = true, .keep = points.at, .keep_count = 4});
    double weights[3];
    const bool proper = xgfx_barycentric(points.at, shown->point, weights);
    for (size_t i = 0; proper && i < 3; i++)
        draw_share(&plot, points.at, i, shown->point, weights[i]);
    plot_path(&plot, points.at, 3, true, 2, INK_TEXT);
    plot_keep_clear(&plot, shown->point);
    for (size_t i = 0; proper && i < 3; i++) {
        const xgfx_vec2 side = xgfx_vec2_mix(points.at[(i + 1) % 3], points.at[(i + 2) % 3], 0.5);
        plot_label(&plot, xgfx_vec2_mix(shown->point, side, 0.66), LABEL_ON, ink_series(i), "%s = %.*f", letters[i],
                   page->small ? 2 : 3, weights[i]);
    }
    handle_points(&plot, shown->triangle, &(struct points_style){0, CURVES_SNAP, "", 0});
    handle_point(&plot, &shown->point, CURVES_SNAP, page->small ? NULL : "P", INK_TEXT);
    if (proper)
        note_barycentric(page, points.at, shown->point, weights);
    else
        note_formula(page, INK_RED, "The corners are in one line, so there are no weights.");
}
