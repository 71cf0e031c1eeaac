/* The view of scanline fill. */
#include <string.h>

#include "demos/labs/raster/raster.h"

struct fill {
    const struct plot *plot;
    bool gouraud;
    size_t rows, wanted; /* so far, and to show */
    size_t pixels;

    /* The last row shown, or the first if none is. */
    int y;
    xgfx_scan_edge edges[MAX_POINTS]; /* active, and then waiting */
    size_t active_count, edge_count;
};

static void on_row(void *user, const void *step)
{
    struct fill *fill = user;
    const xgfx_scan_step *row = step;
    if (fill->rows++ >= fill->wanted && fill->rows > 1)
        return;
    fill->y = row->y;
    fill->active_count = row->active_count;
    fill->edge_count = row->active_count + row->waiting_count;
    memcpy(fill->edges, row->active, row->active_count * sizeof *row->active);
    memcpy(fill->edges + row->active_count, row->waiting, row->waiting_count * sizeof *row->waiting);
}

/* Of pixels that fall on one of the page's, one is enough. */
static void on_span(void *user, const void *step)
{
    struct fill *fill = user;
    const xgfx_scan_span *span = step;
    if (fill->rows > fill->wanted)
        return;
    fill->pixels += (size_t)(span->last_x - span->first_x + 1);
    for (int x = span->first_x; fill->plot && x <= span->last_x; x += (int)fmaxf(0.9F / fill->plot->unit.x, 1))
        plot_pixel(fill->plot, x, span->y, fill->gouraud ? xgfx_pixel_from_rgb(xgfx_span_color(span, x)) : INK_BLUE);
}

static bool run(const struct raster *shown, const xgfx_polygon *polygon, struct fill *fill)
{
    xgfx_rgb colors[MAX_POINTS];
    for (size_t i = 0; i < polygon->count; i++)
        colors[i] = xgfx_rgb_from_pixel(ink_series(i));
    return xgfx_fill_scanline(polygon, colors, shown->rule, &(xgfx_observer){on_span, fill},
                              &(xgfx_observer){on_row, fill});
}

static void list_span(void *recording, const void *step)
{
    const xgfx_scan_span *span = step;
    for (int x = span->first_x; x <= span->last_x; x++)
        recording_add(recording, &(xgfx_point){x, span->y});
}

void raster_report_scanline(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    struct points points = points_read(shown->polygon);
    const xgfx_polygon polygon = points_polygon(&points);
    struct recording pixels = {.size = sizeof(xgfx_point)};
    if (xgfx_fill_scanline(&polygon, NULL, shown->rule, &(xgfx_observer){list_span, &pixels}, NULL) ||
        XGFX_FAIL_MEMORY(&frame->error))
        raster_report_pixels(report, &pixels, &frame->error);
    recording_finish(&pixels, frame);
}

static void note_edges(struct page *page, const xgfx_polygon *polygon, const xgfx_scan_edge *edges, size_t count,
                       bool active)
{
    note_row(page, INK_MUTED, "edge\trows\tx\tΔx/Δy");
    for (const xgfx_scan_edge *edge = edges; edge < edges + count; edge++) {
        const double slope = ((double)edge->high.x - edge->low.x) / ((double)edge->high.y - edge->low.y);
        note_row(page, active ? INK_AMBER : INK_TEXT, "%s%s %s\t%d…%d\t%.2f\t%.2f", point_letter(edge->index).text,
                 point_letter(xgfx_polygon_next(polygon, edge->index)).text, edge->direction > 0 ? "↑" : "↓",
                 edge->first_y, edge->last_y,
                 active ? edge->x : edge->low.x + slope * ((double)edge->first_y - edge->low.y), slope);
    }
}

/* The row, its crossings, and between them the winding numbers. */
static void draw_row(const struct plot *plot, const struct fill *fill)
{
    const float y = (float)fill->y;
    plot_box(plot, (xgfx_vec2){plot->low.x, y - 0.5F}, (xgfx_vec2){plot->high.x, y + 0.5F},
             ink_faded(INK_AMBER, 0.14F));
    plot_line(plot, (xgfx_vec2){plot->low.x, y}, (xgfx_vec2){plot->high.x, y}, 1, INK_AMBER);
    int winding = 0;
    for (const xgfx_scan_edge *edge = fill->edges; edge < fill->edges + fill->active_count; edge++) {
        plot_line(plot, edge->low, edge->high, 2.5F, INK_AMBER);
        plot_dot(plot, (xgfx_vec2){(float)edge->x, y}, 5, INK_PAGE);
        plot_dot(plot, (xgfx_vec2){(float)edge->x, y}, 3.5F, INK_AMBER);
        winding -= edge->direction;
        if (edge + 1 < fill->edges + fill->active_count && edge[1].x - edge->x > 1)
            plot_label(plot, (xgfx_vec2){(float)(edge->x + edge[1].x) / 2, y + 0.3F}, LABEL_ABOVE, INK_AMBER, "%d",
                       winding);
    }
}

static void note_fill(struct page *page, const struct raster *shown, const xgfx_polygon *polygon,
                      const struct fill *start, const struct fill *fill, bool midway)
{
    if (midway) {
        note_heading(page, "Active edges in row %d", fill->y);
        note_edges(page, polygon, fill->edges, fill->active_count, true);
    }
    const struct fill *source = midway ? fill : start;
    const size_t skipped = midway ? fill->active_count : 0;
    if (source->edge_count > skipped) {
        note_heading(page, midway ? "Still in the edge table" : "Edge table");
        note_edges(page, polygon, source->edges + skipped, source->edge_count - skipped, false);
    }
    note_heading(page, "In each row");
    note_formula(page, INK_BLUE, "x ← x + Δx/Δy\nfill where the winding number is %s",
                 shown->rule == XGFX_EVEN_ODD ? "odd" : "not 0");
    note_value(page, "Pixels filled", "%zu", fill->pixels);
    note_text(page, INK_MUTED,
              "Level edges are left out. A pixel on a left or bottom edge is filled, and one on a right or "
              "top edge is not, so neighbouring polygons never overlap.");
}

/* The first run counts the rows and keeps the whole edge table, and the second draws. */
void raster_draw_scanline(struct page *page, const struct raster *shown)
{
    struct points points = points_read(shown->polygon);
    const xgfx_polygon polygon = points_polygon(&points);
    const struct plot plot = raster_grid(page, (xgfx_vec2){23, 21}, points.at, points.count);
    struct fill all = {0}, fill = {&plot, .gouraud = shown->gouraud};
    const bool counted = run(shown, &polygon, &all);
    fill.wanted = page_steps(page, all.rows);
    if (!counted || !run(shown, &polygon, &fill))
        (void)XGFX_FAIL_MEMORY(&page->frame->error);
    if (!page->bare) {
        const bool midway = fill.wanted > 0 && fill.wanted < all.rows;
        for (size_t i = 0; i < points.count; i++)
            plot_line(&plot, points.at[i], points.at[xgfx_polygon_next(&polygon, i)], 1.5F, INK_TEXT);
        if (midway)
            draw_row(&plot, &fill);
        note_fill(page, shown, &polygon, &all, &fill, midway);
    }
    handle_points(&plot, shown->polygon, &(struct points_style){shown->gouraud ? 0 : INK_TEXT, 1, "", 3});
}
