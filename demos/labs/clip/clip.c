#include "demos/labs/clip/clip.h"

#include "demos/kit/visible.h"

#define C struct clip
VISIBLE_IF(C, is_polygon, shown->algorithm >= SUTHERLAND_HODGMAN)
VISIBLE_IF(C, has_from, !is_polygon(shown))
VISIBLE_IF(C, has_to, !is_polygon(shown) && shown->algorithm != POINTS)
VISIBLE_IF(C, is_subdivision, shown->algorithm == SUBDIVISION)
VISIBLE_IF(C, is_weiler, shown->algorithm == WEILER_ATHERTON)
VISIBLE_IF(C, has_shapes, is_polygon(shown) || shown->algorithm == CYRUS_BECK)
VISIBLE_IF(C, is_rectangle, shown->shape == SHAPE_RECTANGLE)
VISIBLE_IF(C, is_convex, shown->shape == SHAPE_CONVEX)
VISIBLE_IF(C, is_concave, shown->shape == SHAPE_CONCAVE)
VISIBLE_IF(C, is_volume, shown->volume)
VISIBLE_IF(C, has_to_z, shown->volume &&has_to(shown))
VISIBLE_IF(C, can_taper, shown->volume && shown->algorithm == CYRUS_BECK)

static bool check_convex(const char *text, xgfx_error *error)
{
    return points_check(text, 3, MAX_POINTS, false, error);
}

#define COORDINATES .min = -10000, .max = 10000
static const xgfx_param params[] = {
    XGFX_CHOICE(C, algorithm, .initial = "cohen-sutherland", .help = "What to clip, and how",
                .choices =
                    "points|cohen-sutherland|midpoint|cyrus-beck|liang-barsky|sutherland-hodgman|weiler-atherton"),
    XGFX_VECTOR(C, from, .initial = "1,1.2", COORDINATES, .visible = has_from,
                .help = "The point, or where the segment begins"),
    XGFX_VECTOR(C, to, .initial = "15,7", COORDINATES, .visible = has_to, .help = "Where it ends"),
    XGFX_FLOAT(C, precision, .initial = "1e-05", .min = 1e-6F, .max = 1, .logarithmic = true, .visible = is_subdivision,
               .help = "Halving stops at this length"),
    XGFX_TEXT(C, polygon, .initial = "2,1;14,1;14.5,6.5;10,11;8.5,1.8;7,1.8;6,7.5;1.5,6", .check = points_check_polygon,
              .visible = is_polygon, .help = "The corners of what is clipped, with a / between rings"),
    XGFX_CHOICE(C, keep, .initial = "inside", .choices = "inside|outside", .visible = is_weiler,
                .help = "The part of the polygon to walk around; for the outside, the window is followed backwards"),
    XGFX_GROUP(.label = "Window"),
    XGFX_CHOICE(C, shape, .initial = "auto", .choices = "auto|rectangle|convex|concave", .visible = has_shapes,
                .help = "Which window; auto is the rectangle if one is given, or else what suits the algorithm"),
    XGFX_VECTOR(C, window, .initial = "auto", .automatic = true, COORDINATES, .visible = is_rectangle,
                .help = "The rectangle: xmin,ymin,xmax,ymax"),
    XGFX_TEXT(C, convex, .initial = "4,3.5;8.5,2.5;12.5,5;11.5,9;7,10;3.5,7.5", .check = check_convex,
              .visible = is_convex, .help = "Points whose convex hull is the window"),
    XGFX_TEXT(C, concave, .initial = "3.5,3;13,3;12,10.5;7.5,6;4,10/10,4.5;11.8,4.5;11,7",
              .check = points_check_polygon, .visible = is_concave,
              .help = "The window's corners, with a / before each hole; for weiler-atherton"),
    XGFX_GROUP(.label = "Three dimensions"),
    XGFX_BOOL(C, volume, .initial = "off", .visible = has_from, .help = "Give the window a depth, and the ends a z"),
    XGFX_FLOAT(C, from_z, .initial = "3.5", COORDINATES, .slider_min = -8, .slider_max = 8, .visible = is_volume,
               .help = "z of the first point"),
    XGFX_FLOAT(C, to_z, .initial = "-3", COORDINATES, .slider_min = -8, .slider_max = 8, .visible = has_to_z,
               .help = "z of the second"),
    XGFX_VECTOR(C, depth, .initial = "-2,2", COORDINATES, .visible = is_volume, .help = "The volume's zmin,zmax"),
    XGFX_FLOAT(C, taper, .initial = "0", .min = 0, .max = 0.9F, .visible = can_taper,
               .help = "Shrink the front, which makes a view frustum"),
    XGFX_VECTOR(C, angles, .initial = "24,20", .min = -75, .max = 75, .unit = "°", .visible = is_volume,
                .help = "The azimuth and elevation that it is seen from"),
    XGFX_TABLE(C, steps, .table = steps_params),
    {0},
};
#undef COORDINATES
#undef C

static const struct {
    struct page_desc page;
    clip_drawer *draw;
    clip_reporter *report;
} views[] = {
    [POINTS] = {{.title = "Clipping points",
                 .hint = "Drag P or the window. Each bit of an outcode says that the point is beyond one side."},
                clip_draw_points,
                clip_report_point},
    [COHEN_SUTHERLAND] = {{.title = "Cohen and Sutherland",
                           .hint = "Drag the ends into other regions, and step. Can you make it cut four times?"},
                          clip_draw_segment,
                          clip_report_segment},
    [SUBDIVISION] = {{.title = "Midpoint subdivision",
                      .hint = "Drag the ends, and step: it finds each crossing by halving, without a division."},
                     clip_draw_segment,
                     clip_report_segment},
    [CYRUS_BECK] = {{.title = "Cyrus and Beck",
                     .hint = "Drag the ends or the window, and step: what is left lies after the last entry and before "
                             "the first exit."},
                    clip_draw_segment,
                    clip_report_segment},
    [LIANG_BARSKY] = {{.title = "Liang and Barsky",
                       .hint = "Drag the ends, and step: each side narrows the range of t in P₀ + t·(P₁ − P₀)."},
                      clip_draw_segment,
                      clip_report_segment},
    [SUTHERLAND_HODGMAN] = {{.title = "Sutherland and Hodgman",
                             .hint = "Drag the corners, and step through one side after another. Separate pieces stay "
                                     "joined along the window."},
                            clip_draw_hodgman,
                            clip_report_polygon},
    [WEILER_ATHERTON] = {{.title = "Weiler and Atherton",
                          .hint = "Drag any corner, and step: follow the polygon until it leaves the window, then turn "
                                  "left along the window."},
                         clip_draw_weiler,
                         clip_report_polygon},
};

static enum window_shape shape_for(const struct clip *shown)
{
    const bool any = shown->algorithm == WEILER_ATHERTON;
    if (!has_shapes(shown))
        return SHAPE_RECTANGLE;
    if (shown->shape != SHAPE_AUTO)
        return shown->shape == SHAPE_CONCAVE && !any ? SHAPE_CONVEX : shown->shape;
    if (!isnan(shown->window.x) || shown->algorithm == SUTHERLAND_HODGMAN)
        return SHAPE_RECTANGLE;
    return any ? SHAPE_CONCAVE : SHAPE_CONVEX;
}

static void resolve(void *values, const void *subject, int width, int height)
{
    (void)subject, (void)width, (void)height;
    struct clip *shown = values;
    shown->shape = shape_for(shown);
    shown->volume &= !is_polygon(shown);
    const xgfx_vec4 given = isnan(shown->window.x) ? (xgfx_vec4){4, 3, 12, 9} : shown->window;
    shown->window =
        (xgfx_vec4){fminf(given.x, given.z), fminf(given.y, given.w), fmaxf(given.x, given.z), fmaxf(given.y, given.w)};
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct clip *shown = values;
    struct page_desc desc = views[shown->algorithm].page;
    desc.steps = &shown->steps;
    struct page page = page_begin(frame, shown, &desc);
    views[shown->algorithm].draw(&page, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct clip *shown = values;
    views[shown->algorithm].report(report, frame, shown);
}

const xgfx_app_desc clip_lab = {
    .name = "clip",
    .title = "Clip",
    .help = "What is left of a segment or a polygon inside a window. Drag the points, and step through the algorithm.",
    .hints = STEPS_HINTS POINTS_HINTS "Drag beside the points\tTurn the volume\n",
    .params = params,
    .user_size = sizeof(struct clip),
    .draw = draw,
    .resolve = resolve,
    .input = page_input,
    .animate = steps_animate,
    .report = report,
};
