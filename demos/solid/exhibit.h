/* What the labs on surfaces, transforms, projections and lighting share: their subject, and how they write numbers. */
#ifndef XGFX_DEMOS_SOLID_EXHIBIT_H
#define XGFX_DEMOS_SOLID_EXHIBIT_H

#include "demos/solid/ground.h"
#include "demos/solid/sketch.h"
#include "xgfx/geometry/shapes.h"

struct exhibit {
    xgfx_model model; /* the FILE, or what the lab has built */
    bool built_in;
    struct extent extent;
    xgfx_model ball, cube; /* from -1 to 1 */

    /* Only `draw` touches these. */
    struct studio studio;
    struct ground ground;
};

typedef void exhibit_builder(xgfx_assembly *assembly, const struct exhibit *exhibit);

/* Allocates `size` bytes that begin with an exhibit. Without a path, `build` makes the model; it may be NULL. */
void *exhibit_load(size_t size, const char *path, exhibit_builder *build, const xgfx_monitor *monitor,
                   xgfx_error *error);
void exhibit_release(void *exhibit);

/* look_object, with the `texture` parameter's image. */
xgfx_object exhibit_object(const struct look *look, const xgfx_model *model, xgfx_frame *frame);

/* A house that looks different from every side. It stands on y = 0, and its walls span -0.5 to 0.5. */
void exhibit_add_house(xgfx_assembly *assembly, const struct exhibit *exhibit);

/* Takes the cube from -1 to 1 to the box. */
xgfx_mat4 box_transform(xgfx_box box);

/* Gives an automatic camera another direction to start from. */
void camera_prefer(struct camera_controls *shown, float azimuth, float elevation);

/* Follows a number that jumps, such as a step, so that the picture can move there smoothly. It is no parameter: without
 * a window, it never lags. */
struct glide {
    bool started;
    float goal, lag;
};

/* For `animate`. True while it moves. */
bool glide_towards(struct glide *glide, float goal, double seconds);

/* Where there are three columns of read-outs, goes on in the next. */
void note_next_column(struct page *page);

/* A plot among the read-outs, as high as there is room for. False if there is too little. */
bool note_plot(struct page *page, struct plot *plot, const struct plot_desc *desc);

/* With a swatch, unless `ink` is 0. */
void note_vector(struct page *page, xgfx_pixel ink, const char *name, xgfx_vec3 vector);
void note_mat4(struct page *page, const char *name, const xgfx_mat4 *matrix, const xgfx_pixel *inks);

/* To the digits that floats hold after some arithmetic. */
void report_floats(xgfx_report *report, const char *name, const float *values, size_t count);
void report_float(xgfx_report *report, const char *name, float value);
void report_vector(xgfx_report *report, const char *name, xgfx_vec3 vector);
void report_mat4(xgfx_report *report, const char *name, const xgfx_mat4 *matrix);

#endif
