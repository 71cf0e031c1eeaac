/* A part of the page with coordinates of its own, and the marks that can be made in it. Points are in the plot's
 * coordinates, widths and radii in layout units. Marks are clipped to the plot, and may be far outside or not
 * finite. */
#ifndef XGFX_DEMOS_KIT_PLOT_H
#define XGFX_DEMOS_KIT_PLOT_H

#include "demos/kit/page.h"

struct plot {
    const struct page *page;
    xgfx_painter painter;
    xgfx_rect area;
    xgfx_vec2 low, high;    /* the coordinates in view */
    xgfx_vec2 origin, unit; /* pixel = origin + unit × point */
};

struct plot_desc {
    xgfx_vec2 low, high;
    const char *x_label, *y_label;
    bool equal; /* units are as long in x as in y; more comes into view to fill the area */
    bool plain; /* no grid, ticks or labels, and no margin for them */
    bool no_y_ticks;

    /* A magnified pixel grid. Pixel (x, y) is the square around that point, and those from `low` to `high` at least are
     * in view. */
    bool pixels;
    bool exact; /* no others are */
    bool y_down;

    /* If one of these would be out of view, the view moves, and doubles as often as it must. */
    const xgfx_vec2 *keep;
    size_t keep_count;
};

/* Draws the background and the axes, with their ticks and labels, within `area`. */
struct plot plot_begin(const struct page *page, xgfx_rect area, const struct plot_desc *desc);

/* Draws nothing. Its coordinates are pixels from the top left of `area`: for marks over a rendering. */
struct plot plot_over(const struct page *page, xgfx_rect area);

/* Draws nothing. The largest centred part of `area` with the shape of an image, in that image's pixels. */
struct plot plot_fit(const struct page *page, xgfx_rect area, int width, int height);

/* To the page's pixels, and back. */
xgfx_vec2 plot_at(const struct plot *plot, xgfx_vec2 point);
xgfx_vec2 plot_from(const struct plot *plot, xgfx_vec2 pixel);

void plot_line(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink);
void plot_dashed(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink);
void plot_arrow(const struct plot *plot, xgfx_vec2 from, xgfx_vec2 to, float width, xgfx_pixel ink);
void plot_dot(const struct plot *plot, xgfx_vec2 at, float radius, xgfx_pixel ink);
void plot_ring(const struct plot *plot, xgfx_vec2 at, float radius, xgfx_pixel ink);
void plot_path(const struct plot *plot, const xgfx_vec2 *points, size_t count, bool closed, float width,
               xgfx_pixel ink);

/* With its radii along x and y in the plot's units. */
void plot_ellipse(const struct plot *plot, xgfx_vec2 center, xgfx_vec2 radii, float width, xgfx_pixel ink);

/* y = function(x), across the plot. */
void plot_function(const struct plot *plot, float (*function)(float x, const void *user), const void *user, float width,
                   xgfx_pixel ink);

/* Filled by the even-odd rule. Ring i of several ends before points[ends[i]]. */
void plot_polygon(const struct plot *plot, const xgfx_vec2 *points, size_t count, xgfx_pixel ink);
void plot_rings(const struct plot *plot, const xgfx_vec2 *points, const size_t *ends, size_t ring_count,
                xgfx_pixel ink);

/* The rectangle between two corners, on whole pixels, so that neighbours join: a bar, a band. */
xgfx_rect plot_rect(const struct plot *plot, xgfx_vec2 corner, xgfx_vec2 opposite);
void plot_box(const struct plot *plot, xgfx_vec2 corner, xgfx_vec2 opposite, xgfx_pixel ink);

/* A pixel of a magnified grid: filled, outlined, or with a number in it if there is room. */
void plot_pixel(const struct plot *plot, int x, int y, xgfx_pixel ink);
void plot_pixel_frame(const struct plot *plot, int x, int y, xgfx_pixel ink);
void plot_pixel_text(const struct plot *plot, int x, int y, xgfx_pixel ink, const char *format, ...) XGFX_PRINTF(5, 6);

/* Text on a dark tag, beside a point in the direction `away` (the page's: y is down), or on it if that is zero. It is
 * kept inside the plot, and left out if the point is outside. Where it would hide an earlier label or knob, it moves
 * round its point. */
void plot_label(const struct plot *plot, xgfx_vec2 at, xgfx_vec2 away, xgfx_pixel ink, const char *format, ...)
    XGFX_PRINTF(5, 6);
#define LABEL_ON ((xgfx_vec2){0, 0})
#define LABEL_ABOVE ((xgfx_vec2){0, -1})
#define LABEL_BELOW ((xgfx_vec2){0, 1})
#define LABEL_LEFT ((xgfx_vec2){-1, 0})
#define LABEL_RIGHT ((xgfx_vec2){1, 0})

/* Later labels avoid this point. Knobs say so themselves. */
void plot_keep_clear(const struct plot *plot, xgfx_vec2 at);

/* Stretches an image over the plot: enlarged without smoothing, reduced by averaging light. */
void plot_image(const struct plot *plot, const xgfx_image *image);

/* Two images, parted at a line that can be dragged. `position`, from 0 to 1, is one of the lab's parameters. `left` may
 * be NULL if it is there already. */
void plot_wipe(const struct plot *plot, const xgfx_image *left, const xgfx_image *right, const float *position,
               const char *left_name, const char *right_name);

#endif
