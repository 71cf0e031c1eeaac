/* The raster lab: lines, circles, fills and neighbourhoods on a magnified pixel grid. */
#ifndef XGFX_DEMOS_LABS_RASTER_H
#define XGFX_DEMOS_LABS_RASTER_H

#include "demos/kit/kit.h"
#include "demos/kit/points.h"
#include "demos/kit/report.h"
#include "xgfx/draw/neighbours.h"
#include "xgfx/draw/scanline.h"

enum raster_algorithm {
    EQUATION,
    DDA,
    BRESENHAM,
    MIDPOINT,
    AREA,
    CIRCLE,
    ELLIPSE,
    SCANLINE,
    FLOOD4,
    FLOOD8,
    DISTANCE,
    COMPONENTS
};
enum backdrop { BACKDROP_PLAIN, BACKDROP_CHECKER, BACKDROP_GRADIENT };
enum { BITMAP_SIZE = 4096 };

struct raster {
    enum raster_algorithm algorithm;
    xgfx_vec2 from, to;
    float width;
    enum backdrop backdrop;
    xgfx_rgb color, background;
    xgfx_vec2 center, radii;
    float radius;
    char polygon[POINTS_SIZE];
    xgfx_fill_rule rule;
    bool gouraud;
    xgfx_vec2 seed;
    xgfx_flood_order order;
    xgfx_metric metric;
    xgfx_connectivity connectivity;
    char walls[BITMAP_SIZE], shapes[BITMAP_SIZE];
    struct steps steps;
};

/* The subject is an xgfx_image: FILE as a bitmap in these two colours, or an empty one. */
#define INK_SET INK_FAINT
#define INK_CLEAR INK_PANE

static inline xgfx_point nearest_pixel(xgfx_vec2 point)
{
    return (xgfx_point){(int)floorf(point.x + 0.5F), (int)floorf(point.y + 0.5F)};
}

static inline xgfx_vec2 pixel_center(xgfx_point pixel)
{
    return (xgfx_vec2){(float)pixel.x, (float)pixel.y};
}

/* From the origin to `high`, or wherever the points are. */
struct plot raster_grid(const struct page *page, xgfx_vec2 high, const xgfx_vec2 *points, size_t count);

/* A read-out that shows these two pixels and their surroundings, larger. Its area is empty if there is no room. */
struct plot raster_close_up(struct page *page, xgfx_point a, xgfx_point b);

/* The step whose choice of the next pixel is explained: the last one done, as long as another follows it. */
size_t raster_deciding_step(size_t done, size_t count);

/* For a row in the table of steps. */
xgfx_pixel raster_row_ink(size_t row, size_t marked, size_t done);

/* Reports `pixels` and their `count`, from a recording whose items begin with an xgfx_point. */
void raster_report_pixels(xgfx_report *report, const struct recording *recording, xgfx_error *error);

/* For lines: their xgfx_pixel_steps, and handles for their ends, with labels `clearance` pixels of the grid away. */
#define LINE_GRID ((xgfx_vec2){19, 14})
struct recording raster_record_line(const struct raster *shown);
void raster_line_ends(const struct plot *plot, const struct raster *shown, float snap, float clearance);

/* A bitmap is the subject, or if that is empty a text parameter that has passed this check. */
bool raster_check_bitmap(const char *text, xgfx_error *error);
xgfx_rect raster_bitmap_bounds(const xgfx_image *subject, const char *text);

/* A copy, to be released. Fails the frame if there is no memory for it. */
bool raster_copy_bitmap(xgfx_image *bitmap, xgfx_frame *frame, const char *text);

/* In the main area, where a drag draws in the text's bitmap. */
struct plot raster_show_bitmap(const struct page *page, const struct raster *shown, const xgfx_image *bitmap);

/* The views. */
typedef void raster_drawer(struct page *page, const struct raster *shown);
raster_drawer raster_draw_line, raster_draw_area, raster_draw_conic, raster_draw_scanline, raster_draw_flood,
    raster_draw_distance, raster_draw_components;

typedef void raster_reporter(xgfx_report *report, xgfx_frame *frame, const struct raster *shown);
raster_reporter raster_report_line, raster_report_conic, raster_report_scanline, raster_report_flood,
    raster_report_distance, raster_report_components;

#endif
