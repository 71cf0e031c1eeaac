#include "demos/labs/raster/raster.h"

#include <stdio.h>

#include "xgfx/io/io.h"
#include "xgfx/math/scalar.h"

static const struct {
    const char *title, *hint;
    void (*draw)(struct page *page, const struct raster *shown);
    raster_reporter *report;
} views[] = {
    [EQUATION] = {"A line from its equation",
                  "Drag the ends. Past 45° x and y change roles, or the line would have gaps.", raster_draw_line,
                  raster_report_line},
    [DDA] = {"The digital differential analyser",
             "Drag the ends, and step: each pixel costs two additions and a rounding.", raster_draw_line,
             raster_report_line},
    [BRESENHAM] = {"Bresenham's line", "Drag the ends, and step: the sign of one whole number picks each pixel.",
                   raster_draw_line, raster_report_line},
    [MIDPOINT] = {"The midpoint line", "Drag the ends, and step: which side of the line is the midpoint M on?",
                  raster_draw_line, raster_report_line},
    [AREA] = {"Anti-aliasing by area",
              "Drag the ends. Each pixel takes as much of the line's light as the line covers of it.", raster_draw_area,
              raster_report_line},
    [CIRCLE] = {"The midpoint circle",
                "Drag the radius, and step: one eighth is worked out, and mirrors give the rest.", raster_draw_conic,
                raster_report_conic},
    [ELLIPSE] = {"The midpoint ellipse", "Drag the radii, and step: x leads until the slope passes 1, and then y does.",
                 raster_draw_conic, raster_report_conic},
    [SCANLINE] = {"Scanline fill",
                  "Drag the corners, and step through the rows. The two rules differ where the outline crosses itself.",
                  raster_draw_scanline, raster_report_scanline},
    [FLOOD4] = {"Flood fill through 4 neighbours",
                "Drag the seed, or draw and erase walls. A diagonal wall holds this fill, but not flood8.",
                raster_draw_flood, raster_report_flood},
    [FLOOD8] = {"Flood fill through 8 neighbours",
                "Drag the seed, or draw and erase walls. This fill slips through a diagonal wall.", raster_draw_flood,
                raster_report_flood},
    [DISTANCE] = {"Three distances",
                  "Drag q. The circle, the diamond and the square hold all that is as far from p as q is.",
                  raster_draw_distance, raster_report_distance},
    [COMPONENTS] = {"Connected components",
                    "Draw and erase pixels, and change the connectivity. The last step is the second pass.",
                    raster_draw_components, raster_report_components},
};

static bool is_among(const void *values, enum raster_algorithm first, enum raster_algorithm last)
{
    const enum raster_algorithm algorithm = ((const struct raster *)values)->algorithm;
    return algorithm >= first && algorithm <= last;
}

#define WHEN(name, condition) \
    static bool name(const void *values) \
    { \
        return condition; \
    }
WHEN(has_ends, is_among(values, EQUATION, AREA) || is_among(values, DISTANCE, DISTANCE))
WHEN(is_area, is_among(values, AREA, AREA))
WHEN(is_conic, is_among(values, CIRCLE, ELLIPSE))
WHEN(is_circle, is_among(values, CIRCLE, CIRCLE))
WHEN(is_ellipse, is_among(values, ELLIPSE, ELLIPSE))
WHEN(is_scanline, is_among(values, SCANLINE, SCANLINE))
WHEN(is_flood, is_among(values, FLOOD4, FLOOD8))
WHEN(is_distance, is_among(values, DISTANCE, DISTANCE))
WHEN(is_components, is_among(values, COMPONENTS, COMPONENTS))
WHEN(has_steps, !is_distance(values))
#undef WHEN

static const char walls[] = "......................../"
                            ".xxxxxxxxxxxxxxxxxxxxxx./"
                            ".x...............x....x./"
                            ".x..............x.....x./"
                            ".x..xxxx.......x......x./"
                            ".x..x..x......x...xx..x./"
                            ".x..x..x.....x...x..x.x./"
                            ".x..xxxx.....x...x..x.x./"
                            ".x...........x....xx..x./"
                            ".x...........x........x./"
                            ".x............x.......x./"
                            ".xxxxxxx.......x......x./"
                            ".x.....x........x.....x./"
                            ".x.....x..xxx....x....x./"
                            ".x..x..x..xxx.....x...x./"
                            ".x..x..x...........x..x./"
                            ".x..x...............x.x./"
                            ".x..x................xx./"
                            ".xxxxxxxxxxxxxxxxxxxxxx./"
                            "........................";

static const char shapes[] = "................../"
                             ".xx..x..xx....xx../"
                             ".xx..x..xx...x..x./"
                             ".xx..x..xx...x..x./"
                             ".xxxxxxxxx....xx../"
                             "................../"
                             "........x........./"
                             ".xxx....x..xxxxxx./"
                             ".xxx....x..x....x./"
                             ".xxx...xx..x.xx.x./"
                             "....xx..x..x.x..x./"
                             "....xx..x..x.xxxx./"
                             "..xx....x..x....../"
                             ".xxx..xxx..xxxxxx./"
                             "..................";

#define R struct raster
static const xgfx_param params[] = {
    XGFX_CHOICE(R, algorithm, .initial = "bresenham", .help = "What to draw, and how",
                .choices =
                    "equation|dda|bresenham|midpoint|area|circle|ellipse|scanline|flood4|flood8|distance|components"),
    XGFX_VECTOR(R, from, .initial = "auto", .automatic = true, .min = -10000, .max = 10000, .visible = has_ends,
                .help = "Where the line begins; rounded to a pixel, except for area"),
    XGFX_VECTOR(R, to, .initial = "auto", .automatic = true, .min = -10000, .max = 10000, .visible = has_ends,
                .help = "Where it ends"),
    XGFX_FLOAT(R, width, .initial = "1.5", .min = 0.1F, .max = 8, .unit = "px", .visible = is_area,
               .help = "Of the line"),
    XGFX_CHOICE(R, backdrop, .initial = "gradient", .choices = "plain|checker|gradient", .visible = is_area,
                .help = "The pattern that the line is blended over"),
    XGFX_COLOR(R, color, .initial = "#ffd98a", .visible = is_area, .help = "Of the line"),
    XGFX_COLOR(R, background, .initial = "#27457a", .visible = is_area, .help = "Of the backdrop"),
    XGFX_VECTOR(R, center, .initial = "10,10", .min = -10000, .max = 10000, .visible = is_conic,
                .help = "Of the circle or ellipse"),
    XGFX_FLOAT(R, radius, .initial = "9", .min = 0, .max = 1000, .slider_max = 30, .unit = "px", .visible = is_circle,
               .help = "Of the circle; rounded"),
    XGFX_VECTOR(R, radii, .initial = "9,6", .min = 0, .max = 1000, .visible = is_ellipse,
                .help = "Of the ellipse, in x and y; rounded"),
    XGFX_TEXT(R, polygon, .initial = "22,13;1,13;19,2;12,20;5,1", .check = points_check_polygon, .visible = is_scanline,
              .help = "Its corners, with a / between rings"),
    XGFX_CHOICE(R, rule, .initial = "even-odd", .choices = "even-odd|non-zero", .visible = is_scanline,
                .help = "What counts as inside"),
    XGFX_BOOL(R, gouraud, .initial = "on", .visible = is_scanline, .help = "Interpolate the corners' colours"),
    XGFX_VECTOR(R, seed, .initial = "9,8", .min = 0, .max = 16383, .visible = is_flood,
                .help = "The pixel to fill from, counted from the top left"),
    XGFX_CHOICE(R, order, .initial = "queue", .choices = "queue|stack", .visible = is_flood,
                .help = "Take the pixel that has waited longest, or the newest"),
    XGFX_TEXT(R, walls, .initial = walls, .check = raster_check_bitmap, .visible = is_flood,
              .help = "Rows of x and . with a / between them; FILE takes their place"),
    XGFX_CHOICE(R, metric, .initial = "city-block", .choices = "euclidean|city-block|chessboard",
                .visible = is_distance, .help = "The distance that is written into the pixels"),
    XGFX_CHOICE(R, connectivity, .initial = "4", .choices = "4|8|m", .visible = is_components,
                .help = "Neighbours share a side, or also a corner, or a corner only where no side leads there"),
    XGFX_TEXT(R, shapes, .initial = shapes, .check = raster_check_bitmap, .visible = is_components,
              .help = "Rows of x and . with a / between them; FILE takes their place"),
    XGFX_TABLE(R, steps, .table = steps_params, .visible = has_steps),
    {0},
};
#undef R

struct plot raster_grid(const struct page *page, xgfx_vec2 high, const xgfx_vec2 *points, size_t count)
{
    return plot_begin(
        page, page->main,
        &(struct plot_desc){
            .high = high, .x_label = "x", .y_label = "y", .pixels = true, .keep = points, .keep_count = count});
}

struct plot raster_close_up(struct page *page, xgfx_point a, xgfx_point b)
{
    const int lines = note_lines_left(page);
    const xgfx_rect room = lines >= 8 ? note_room(page, lines >= 14 ? 150 : 100) : (xgfx_rect){0};
    const xgfx_vec2 low = {(float)xgfx_min_int(a.x, b.x), (float)xgfx_min_int(a.y, b.y)};
    return plot_begin(page, xgfx_rect_inset(room, 0, page_pixels(page, 6)),
                      &(struct plot_desc){low, {low.x + 1, low.y + 1}, .pixels = true, .plain = true});
}

void raster_report_pixels(xgfx_report *report, const struct recording *recording)
{
    xgfx_polygon list = {0};
    bool complete = !recording->failed;
    for (size_t i = 0; complete && i < recording->count; i++)
        complete = xgfx_polygon_add(
            &list, pixel_center(*(const xgfx_point *)((const char *)recording->items + i * recording->size)));
    if (complete && xgfx_polygon_close(&list))
        report_points(report, "pixels", &list);
    else
        report_no_memory(report);
    xgfx_report_numbers(report, "count", &(double){(double)recording->count}, 1);
    xgfx_polygon_release(&list);
}

static void resolve(void *values, const void *subject, int width, int height)
{
    (void)subject, (void)width, (void)height;
    struct raster *shown = values;
    if (isnan(shown->from.x))
        shown->from = is_distance(shown) ? (xgfx_vec2){10, 10} : (xgfx_vec2){2, 3};
    if (isnan(shown->to.x))
        shown->to = is_distance(shown) ? (xgfx_vec2){16, 13} : (xgfx_vec2){17, 11};
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct raster *shown = values;
    struct page page = page_begin(frame, shown,
                                  &(struct page_desc){views[shown->algorithm].title, views[shown->algorithm].hint,
                                                      .steps = has_steps(shown) ? &shown->steps : NULL});
    views[shown->algorithm].draw(&page, shown);
    if (((const xgfx_image *)frame->subject)->pixels && !is_flood(shown) && !is_components(shown))
        snprintf(frame->status, sizeof frame->status, "The image is for flood4, flood8 and components");
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct raster *shown = values;
    views[shown->algorithm].report(report, frame->subject, shown);
}

const xgfx_app_desc raster_lab = {
    .name = "raster",
    .title = "Raster",
    .help = "How lines, circles and fills become pixels. Drag the points, and step through the algorithm.",
    .hints = STEPS_HINTS POINTS_HINTS,
    .params = params,
    .user_size = sizeof(struct raster),
    .draw = draw,
    .load = raster_load,
    .release = raster_release,
    .extensions = xgfx_image_extensions,
    .resolve = resolve,
    .input = page_input,
    .animate = steps_animate,
    .report = report,
};
