/* A list of points as a text parameter: "0,0;4,0;0,3", with a '/' between the rings of a polygon. */
#ifndef XGFX_DEMOS_KIT_POINTS_H
#define XGFX_DEMOS_KIT_POINTS_H

#include "demos/kit/handle.h"
#include "xgfx/draw/polygon.h"

enum { MAX_POINTS = 64, POINTS_SIZE = 2048, POINTS_REACH = 1000 };

struct points {
    xgfx_vec2 at[MAX_POINTS];
    size_t ends[MAX_POINTS];
    size_t count, ring_count;
};

/* For a row's `check`: one ring, or with `rings` any number, each of `least` to `most` points. */
bool points_check(const char *text, size_t least, size_t most, bool rings, xgfx_error *error);
bool points_check_polygon(const char *text, xgfx_error *error);

/* Of text that has passed the check. */
struct points points_read(const char *text);
void points_write(const struct points *points, char text[POINTS_SIZE]);

/* Reads the same memory. */
xgfx_polygon points_polygon(struct points *points);

/* "A" to "Z", then "A1" and so on; or a prefix with a subscript, as in "P₁₂". */
struct point_name {
    char text[24];
};
struct point_name point_letter(size_t index);
struct point_name point_subscript(const char *prefix, size_t index);

struct points_style {
    xgfx_pixel ink; /* 0 for the series */
    float snap;
    const char *prefix; /* of the names; "" for letters, and NULL for no names */
    size_t least;       /* points in a ring; 0 if their number is fixed */
};

/* A handle for each point of `text`, which is a parameter of POINTS_SIZE bytes. */
void handle_points(const struct plot *plot, const char *text, const struct points_style *style);

#define POINTS_HINTS "Shift+drag a corner\tPull a new one out of it\nDouble-click a corner\tRemove it\n"

/* On multiples of `snap`, and within POINTS_REACH. */
xgfx_vec2 point_snapped(xgfx_vec2 point, float snap);

/* Any number of points or rings in that form, as a line of the report. */
void report_points(xgfx_report *report, const char *name, const xgfx_polygon *polygon, xgfx_error *error);

#endif
