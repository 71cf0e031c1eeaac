#include "demos/labs/raster/raster.h"

#include <stdio.h>

#include "demos/kit/visible.h"
#include "xgfx/base/memory.h"
#include "xgfx/io/io.h"

#define R struct raster
VISIBLE_IF(R, has_ends, shown->algorithm <= AREA || shown->algorithm == DISTANCE)
VISIBLE_IF(R, is_area, shown->algorithm == AREA)
VISIBLE_IF(R, is_conic, shown->algorithm == CIRCLE || shown->algorithm == ELLIPSE)
VISIBLE_IF(R, is_circle, shown->algorithm == CIRCLE)
VISIBLE_IF(R, is_ellipse, shown->algorithm == ELLIPSE)
VISIBLE_IF(R, is_scanline, shown->algorithm == SCANLINE)
VISIBLE_IF(R, is_flood, shown->algorithm == FLOOD4 || shown->algorithm == FLOOD8)
VISIBLE_IF(R, is_distance, shown->algorithm == DISTANCE)
VISIBLE_IF(R, is_components, shown->algorithm == COMPONENTS)
VISIBLE_IF(R, has_steps, !is_distance(shown))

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

static const struct {
    struct page_desc page;
    raster_drawer *draw;
    raster_reporter *report;
} views[] = {
    [EQUATION] = {{.title = "A line from its equation",
                   .hint = "Drag the ends. Past 45° x and y change roles, or the line would have gaps."},
                  raster_draw_line,
                  raster_report_line},
    [DDA] = {{.title = "The digital differential analyser",
              .hint = "Drag the ends, and step: each pixel costs two additions and a rounding."},
             raster_draw_line,
             raster_report_line},
    [BRESENHAM] = {{.title = "Bresenham's line",
                    .hint = "Drag the ends, and step: the sign of one whole number picks each pixel."},
                   raster_draw_line,
                   raster_report_line},
    [MIDPOINT] = {{.title = "The midpoint line",
                   .hint = "Drag the ends, and step: which side of the line is the midpoint M on?"},
                  raster_draw_line,
                  raster_report_line},
    [AREA] = {{.title = "Anti-aliasing by area",
               .hint = "Drag the ends. Each pixel takes as much of the line's light as the line covers of it."},
              raster_draw_area,
              raster_report_line},
    [CIRCLE] = {{.title = "The midpoint circle",
                 .hint = "Drag the radius, and step: one eighth is worked out, and mirrors give the rest."},
                raster_draw_conic,
                raster_report_conic},
    [ELLIPSE] = {{.title = "The midpoint ellipse",
                  .hint = "Drag the radii, and step: x leads until the slope passes 1, and then y does."},
                 raster_draw_conic,
                 raster_report_conic},
    [SCANLINE] =
        {{.title = "Scanline fill",
          .hint =
              "Drag the corners, and step through the rows. The two rules differ where the outline crosses itself."},
         raster_draw_scanline,
         raster_report_scanline},
    [FLOOD4] = {{.title = "Flood fill through 4 neighbours",
                 .hint = "Drag the seed, or draw and erase walls. A diagonal wall holds this fill, but not flood8."},
                raster_draw_flood,
                raster_report_flood},
    [FLOOD8] = {{.title = "Flood fill through 8 neighbours",
                 .hint = "Drag the seed, or draw and erase walls. This fill slips through a diagonal wall."},
                raster_draw_flood,
                raster_report_flood},
    [DISTANCE] = {{.title = "Three distances",
                   .hint = "Drag q. The circle, the diamond and the square hold all that is as far from p as q is."},
                  raster_draw_distance,
                  raster_report_distance},
    [COMPONENTS] = {{.title = "Connected components",
                     .hint = "Draw and erase pixels, and change the connectivity. The last step is the second pass."},
                    raster_draw_components,
                    raster_report_components},
};

/* Dark pixels are set, and light or transparent ones clear. */
static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    (void)monitor;
    xgfx_image *subject = xgfx_allocate(1, sizeof *subject, error);
    if (!subject || (path && !xgfx_image_load(subject, path, error))) {
        free(subject);
        return NULL;
    }
    for (int y = 0; y < subject->height; y++) {
        xgfx_pixel *row = xgfx_image_row(subject, y);
        for (int x = 0; x < subject->width; x++)
            row[x] = xgfx_pixel_luma(row[x]) < 128 && row[x] >> 24 >= 128 ? INK_SET : INK_CLEAR;
    }
    return subject;
}

static void release(void *subject)
{
    xgfx_image_release(subject);
    free(subject);
}

static void resolve(void *values, const void *subject, int width, int height)
{
    (void)width, (void)height;
    struct raster *shown = values;
    if (isnan(shown->from.x))
        shown->from = is_distance(shown) ? (xgfx_vec2){10, 10} : (xgfx_vec2){2, 3};
    if (isnan(shown->to.x))
        shown->to = is_distance(shown) ? (xgfx_vec2){16, 13} : (xgfx_vec2){17, 11};
    const xgfx_rect bitmap = raster_bitmap_bounds(subject, shown->walls);
    shown->seed =
        (xgfx_vec2){fminf(shown->seed.x, (float)bitmap.width - 1), fminf(shown->seed.y, (float)bitmap.height - 1)};
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct raster *shown = values;
    const xgfx_image *subject = frame->subject;
    struct page_desc desc = views[shown->algorithm].page;
    desc.steps = has_steps(shown) ? &shown->steps : NULL;
    struct page page = page_begin(frame, shown, &desc);
    views[shown->algorithm].draw(&page, shown);
    if (subject->pixels && !is_flood(shown) && !is_components(shown))
        snprintf(frame->status, sizeof frame->status, "The image is for flood4, flood8 and components");
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct raster *shown = values;
    views[shown->algorithm].report(report, frame, shown);
}

const xgfx_app_desc raster_lab = {
    .name = "raster",
    .title = "Raster",
    .help = "How lines, circles and fills become pixels. Drag the points, and step through the algorithm.",
    .hints = STEPS_HINTS POINTS_HINTS,
    .params = params,
    .user_size = sizeof(struct raster),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_image_extensions,
    .resolve = resolve,
    .input = page_input,
    .animate = steps_animate,
    .report = report,
};
