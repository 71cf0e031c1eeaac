/* A rendering in one pane of a page, and the marks that explain it. Marks take points of the scene, and lie over the
 * picture. The lab's subject must begin with an exhibit. */
#ifndef XGFX_DEMOS_SOLID_SKETCH_H
#define XGFX_DEMOS_SOLID_SKETCH_H

#include "demos/kit/kit.h"
#include "demos/solid/exhibit.h"
#include "demos/solid/space.h"
#include "xgfx/scene/pick.h"

struct sketch {
    struct plot plot; /* in the pane's pixels */
    xgfx_camera camera;
    xgfx_view_volume view;
    float zoom;       /* the pane's height over that of the camera's own picture */
    bool shows_marks; /* at first, unless the picture is bare */
};

/* With the camera's picture as high as the pane. */
struct sketch sketch_begin(const struct page *page, xgfx_rect area, xgfx_camera camera);

/* With a camera that frames the whole canvas, made to frame the pane. The last one gets the pointer. */
struct sketch sketch_framed(const struct page *page, xgfx_rect area, xgfx_camera camera);

/* A lab's `input`: the page's handles, and then the camera. */
bool sketch_input(const xgfx_event *event, const xgfx_view *view, void *user);

/* With the sketch's camera and these objects. Does nothing in an empty pane, or once the frame has failed. */
void sketch_render(const struct sketch *sketch, xgfx_scene scene, const xgfx_object *objects, size_t count);

/* Brings things that share of the way nearer to the eye, without moving them in the picture. */
xgfx_mat4 sketch_lift(const struct sketch *sketch, float share);

/* NaN behind the eye. */
xgfx_vec2 sketch_at(const struct sketch *sketch, xgfx_vec3 point);

/* The marks. Labels may be NULL. */
void sketch_line(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, float width, xgfx_pixel ink);
void sketch_dashed(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, xgfx_pixel ink);
void sketch_arrow(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 vector, const char *label, xgfx_pixel ink);
void sketch_dot(const struct sketch *sketch, xgfx_vec3 at, const char *label, xgfx_pixel ink);
void sketch_quad(const struct sketch *sketch, const xgfx_vec3 corners[4], xgfx_pixel ink);

/* Swings `spoke` about the axis through `center`. `fill` may be 0. Returns the middle of the arc. */
xgfx_vec3 sketch_arc(const struct sketch *sketch, xgfx_vec3 center, xgfx_vec3 spoke, xgfx_vec3 axis, float degrees,
                     xgfx_pixel ink, xgfx_pixel fill);

/* A frame's three axes in red, green and blue. `names` may be NULL. */
extern const xgfx_pixel axis_inks[3];
void sketch_axes(const struct sketch *sketch, const xgfx_mat4 *frame, float length, const char *const names[3]);

/* A knob at `at`, or at the pane's edge if that is outside. A drag moves it across the line of sight, and adds the move
 * to the parameter, after `to_parameter` if that is not NULL. */
void sketch_handle(const struct sketch *sketch, xgfx_vec3 at, const xgfx_vec3 *parameter, const xgfx_mat4 *to_parameter,
                   const char *label, xgfx_pixel ink);

/* A knob at a place in the pane. Each pixel that it is dragged, along x and along y, adds `rate` to the parameter. */
void sketch_slider(const struct sketch *sketch, xgfx_vec2 at, const float *parameter, xgfx_vec2 rate, const char *label,
                   xgfx_pixel ink);

/* A knob for a point on a surface. Its function finds the new place along the line of sight that drag_ray gives. */
void sketch_picker(const struct sketch *sketch, xgfx_vec3 at, drag_function *function, const char *label);
xgfx_ray drag_ray(const struct drag *drag, const xgfx_camera *camera);

#endif
