/* The clip lab: points, segments and polygons against a window or a volume. */
#ifndef XGFX_DEMOS_LABS_CLIP_H
#define XGFX_DEMOS_LABS_CLIP_H

#include "demos/kit/kit.h"
#include "demos/kit/points.h"
#include "demos/kit/report.h"
#include "xgfx/draw/clip_polygon.h"
#include "xgfx/draw/clip_segment.h"

enum clip_algorithm {
    POINTS,
    COHEN_SUTHERLAND,
    SUBDIVISION,
    CYRUS_BECK,
    LIANG_BARSKY,
    SUTHERLAND_HODGMAN,
    WEILER_ATHERTON
};
enum window_shape { SHAPE_AUTO, SHAPE_RECTANGLE, SHAPE_CONVEX, SHAPE_CONCAVE };

struct clip {
    enum clip_algorithm algorithm;
    xgfx_vec2 from, to;
    char polygon[POINTS_SIZE];
    xgfx_clip_part keep;
    float precision;
    enum window_shape shape; /* as shown, one that the algorithm can take */
    xgfx_vec4 window;
    char convex[POINTS_SIZE], concave[POINTS_SIZE];
    bool volume;
    float from_z, to_z, taper;
    xgfx_vec2 depth, angles;
    struct steps steps;
};

#define INK_WINDOW INK_VIOLET

/* The window on the page. In the plane, every z is 0 and points are where they say. */
struct stage {
    struct plot plot;
    const struct clip *shown;
    struct points window; /* counter-clockwise, if it is convex */
    xgfx_box box;
    xgfx_vec3 center, right, up;
};

/* Without a plot. */
struct stage stage_of(const struct clip *shown);

/* Draws the axes and the window, with these points in view. */
struct stage stage_begin(const struct page *page, const struct clip *shown, const xgfx_vec3 *points, size_t count);
xgfx_vec2 stage_at(const struct stage *stage, xgfx_vec3 point);

/* A corner of the window, where the last is followed by the first, at the front or the back of the volume. */
xgfx_vec3 stage_corner(const struct stage *stage, size_t index, bool back);

/* The window's handles, and a handle that moves a point in x and y. */
void stage_handles(const struct stage *stage);
void stage_handle_point(const struct stage *stage, const xgfx_vec2 *point, float z);

/* A line across the whole plot, and the shade on its right. */
void stage_side(const struct stage *stage, xgfx_vec2 from, xgfx_vec2 to);

/* Four bits, or six in a volume, with the left face last. */
struct outcode {
    char text[XGFX_BOX_FACES + 1];
};
struct outcode clip_outcode(const struct stage *stage, xgfx_vec3 point);
void clip_draw_regions(const struct stage *stage);
void clip_note_bits(struct page *page, const struct clip *shown);

/* The views. */
typedef void clip_drawer(struct page *page, const struct clip *shown);
clip_drawer clip_draw_points, clip_draw_segment, clip_draw_hodgman, clip_draw_weiler;

typedef void clip_reporter(xgfx_report *report, xgfx_frame *frame, const struct clip *shown);
clip_reporter clip_report_point, clip_report_segment, clip_report_polygon;

#endif
