/* The raster lab: lines, circles, fills and neighbourhoods on a magnified pixel grid. */
#ifndef XGFX_DEMOS_LABS_RASTER_H
#define XGFX_DEMOS_LABS_RASTER_H

#include "demos/kit/kit.h"
#include "demos/kit/points.h"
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

/* Reports `pixels` and their `count`, from a recording whose items begin with an xgfx_point. */
void raster_report_pixels(xgfx_report *report, const struct recording *recording);

void raster_draw_line(struct page *page, const struct raster *shown);
void raster_draw_area(struct page *page, const struct raster *shown);
void raster_draw_conic(struct page *page, const struct raster *shown);
void raster_draw_scanline(struct page *page, const struct raster *shown);
void raster_draw_flood(struct page *page, const struct raster *shown);
void raster_draw_distance(struct page *page, const struct raster *shown);
void raster_draw_components(struct page *page, const struct raster *shown);

/* The subject is the black and white image of FILE, or an empty one. */
typedef void raster_reporter(xgfx_report *report, const xgfx_image *subject, const struct raster *shown);
raster_reporter raster_report_line, raster_report_conic, raster_report_scanline, raster_report_flood,
    raster_report_distance, raster_report_components;

void *raster_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
void raster_release(void *subject);
bool raster_check_bitmap(const char *text, xgfx_error *error);

#endif
