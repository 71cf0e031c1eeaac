/* The view of the three distances. */
#include "demos/labs/raster/raster.h"
#include "xgfx/math/scalar.h"

static const xgfx_pixel metric_inks[] = {INK_BLUE, INK_GREEN, INK_PINK};

static double distance_of(const struct raster *shown, xgfx_metric metric)
{
    return xgfx_pixel_distance(nearest_pixel(shown->from), nearest_pixel(shown->to), metric);
}

void raster_report_distance(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    (void)frame;
    static const char *const names[] = {"euclidean", "city-block", "chessboard"};
    for (xgfx_metric metric = XGFX_EUCLIDEAN; metric <= XGFX_CHESSBOARD; metric++)
        report_number(report, names[metric], distance_of(shown, metric));
}

/* The shades, or else the numbers, which go over the outlines. */
static void draw_field(const struct plot *plot, const struct raster *shown, bool numbers)
{
    const double reach = distance_of(shown, shown->metric);
    for (int y = (int)ceilf(plot->low.y); plot->unit.x >= 2 && (float)y < plot->high.y; y++) {
        for (int x = (int)ceilf(plot->low.x); (float)x < plot->high.x; x++) {
            const double distance = xgfx_pixel_distance(nearest_pixel(shown->from), (xgfx_point){x, y}, shown->metric);
            if (distance <= reach && !numbers)
                plot_pixel(plot, x, y,
                           ink_faded(metric_inks[shown->metric], (float)(0.4 - 0.27 * distance / fmax(reach, 1))));
            if (distance <= reach + 1 && numbers)
                plot_pixel_text(plot, x, y, distance <= reach ? INK_TEXT : INK_MUTED, "%.*f",
                                distance < 10 && distance != floor(distance), distance);
        }
    }
}

/* All that is at this distance from p, and a shortest way from p to q. */
static void draw_metric(const struct plot *plot, const struct raster *shown, xgfx_metric metric)
{
    enum { PIECES = 128 };
    const xgfx_vec2 p = pixel_center(nearest_pixel(shown->from)), q = pixel_center(nearest_pixel(shown->to));
    const float radius = (float)distance_of(shown, metric), width = metric == shown->metric ? 2 : 1.2F;
    const int count = metric == XGFX_EUCLIDEAN ? PIECES : 4;
    xgfx_vec2 outline[PIECES];
    for (int i = 0; i < count; i++) {
        const float angle = 2 * XGFX_PI * ((float)i + (metric == XGFX_CHESSBOARD ? 0.5F : 0)) / (float)count;
        outline[i] = xgfx_vec2_add_scaled(p, (xgfx_vec2){cosf(angle), sinf(angle)},
                                          metric == XGFX_CHESSBOARD ? radius * sqrtf(2) : radius);
    }
    plot_path(plot, outline, (size_t)count, true, width, ink_faded(metric_inks[metric], 0.7F));

    const float diagonal = fminf(fabsf(q.x - p.x), fabsf(q.y - p.y));
    const xgfx_vec2 bends[] = {
        p, {q.x, p.y}, {p.x + copysignf(diagonal, q.x - p.x), p.y + copysignf(diagonal, q.y - p.y)}};
    plot_dashed(plot, p, bends[metric], 2, metric_inks[metric]);
    plot_dashed(plot, bends[metric], q, 2, metric_inks[metric]);
}

void raster_draw_distance(struct page *page, const struct raster *shown)
{
    const struct plot plot = raster_grid(page, (xgfx_vec2){20, 20}, (const xgfx_vec2[]){shown->from, shown->to}, 2);
    draw_field(&plot, shown, false);
    for (xgfx_metric metric = XGFX_EUCLIDEAN; !page->bare && metric <= XGFX_CHESSBOARD; metric++)
        draw_metric(&plot, shown, metric);
    draw_field(&plot, shown, true);
    handle_point(&plot, &shown->from, 1, "p", INK_TEXT);
    handle_point(&plot, &shown->to, 1, "q", INK_TEXT);

    const xgfx_point p = nearest_pixel(shown->from), q = nearest_pixel(shown->to);
    const double x = fabs((double)q.x - p.x), y = fabs((double)q.y - p.y);
    note_heading(page, "Euclidean");
    note_formula(page, metric_inks[0], "Dₑ = √(%.0f² + %.0f²) = %.3f", x, y, distance_of(shown, XGFX_EUCLIDEAN));
    note_heading(page, "City block");
    note_formula(page, metric_inks[1], "D₄ = %.0f + %.0f = %.0f", x, y, distance_of(shown, XGFX_CITY_BLOCK));
    note_heading(page, "Chessboard");
    note_formula(page, metric_inks[2], "D₈ = max(%.0f, %.0f) = %.0f", x, y, distance_of(shown, XGFX_CHESSBOARD));
    note_text(page, INK_MUTED, "D₄ counts the steps from p to q through 4 neighbours, and D₈ through 8.");
}
