/* Dragging. A lab only draws its handles: the page notes where each is and which parameter it stands for, and
 * page_input does the rest. Pointers to parameters point into the struct that page_begin was given. Of two handles in
 * one place, the later one wins. */
#ifndef XGFX_DEMOS_KIT_HANDLE_H
#define XGFX_DEMOS_KIT_HANDLE_H

#include "demos/kit/plot.h"

/* A point, kept inside the plot and on multiples of `snap` unless that is 0. The label may be NULL. */
void handle_point(const struct plot *plot, const xgfx_vec2 *point, float snap, const char *label, xgfx_pixel ink);

/* A knob at `at` that moves along x, or along y, and changes one number by as much. */
void handle_x(const struct plot *plot, xgfx_vec2 at, const float *value, float snap, const char *label, xgfx_pixel ink);
void handle_y(const struct plot *plot, xgfx_vec2 at, const float *value, float snap, const char *label, xgfx_pixel ink);

/* A point in space that shows at `at`. A pixel to the right adds `right` to it, and a pixel down adds `down`. */
void handle_space(const struct plot *plot, xgfx_vec2 at, const xgfx_vec3 *point, xgfx_vec3 right, xgfx_vec3 down,
                  const char *label, xgfx_pixel ink);

/* For anything else, a function of the lab's changes the parameters in `user`. */
struct grip;
struct drag {
    xgfx_vec2 at; /* in the plot's coordinates, and inside it */
    int index;
    const xgfx_event *event; /* PRESS or MOTION */
    const xgfx_view *view;
    xgfx_vec2 start;         /* where it began */
    const struct grip *grip; /* the kit's own */
};
typedef void drag_function(const struct drag *drag, void *user);

void handle_custom(const struct plot *plot, xgfx_vec2 at, drag_function *function, int index, const char *label,
                   xgfx_pixel ink);

/* Draws nothing: a press or a drag anywhere in the plot calls the function. */
void handle_area(const struct plot *plot, drag_function *function, int index);

/* The parts of those: a knob's picture, and a place where a drag adds to up to four floats so much for each pixel. */
void handle_knob(const struct plot *plot, xgfx_vec2 at, const char *label, xgfx_pixel ink);
void handle_bind(const struct page *page, xgfx_rect place, const float *values, int count, const float *right,
                 const float *down, float snap);

/* A lab's `input`: handles, the step bar and its keys. */
bool page_input(const xgfx_event *event, const xgfx_view *view, void *user);

/* The same, and then `other`, such as camera_input, as if the scene's rectangle were the whole canvas. That is the main
 * area, unless page_set_scene says otherwise. */
bool page_input_then(const xgfx_event *event, const xgfx_view *view, void *user,
                     bool (*other)(const xgfx_event *event, const xgfx_view *view, void *user));
void page_set_scene(const struct page *page, xgfx_rect area);

#endif
