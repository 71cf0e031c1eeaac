/* Moving the camera with the pointer and the View menu. A drag is worked out from where it began, so it does not
 * matter how many motion events were merged on the way. */
#include "demos/solid/camera.h"
#include "xgfx/math/scalar.h"
#include "xgfx/scene/view.h"

static const float degrees_across_canvas = 300;
static const float zoom_per_notch = 0.87F;

/* Hands over from the eye to the three sliders. A distance that frames the model goes on doing so. */
static void look_from(struct camera_controls *controls, const struct camera_controls *shown, xgfx_orbit orbit)
{
    if (!isnan(controls->eye.x))
        controls->distance = shown->distance;
    controls->eye = AUTO_VECTOR;
    controls->azimuth = remainderf(orbit.azimuth, 360);
    controls->elevation = xgfx_clamp(orbit.elevation, -90, 90);
}

static void keep_direction(struct camera_controls *controls, const struct camera_controls *shown)
{
    if (!isnan(controls->eye.x))
        look_from(controls, shown, (xgfx_orbit){shown->azimuth, shown->elevation, 0});
}

/* What a float cannot hold of a target in the millions goes into `pan`. */
static void look_at(struct camera_controls *controls, const struct camera_controls *shown, xgfx_vec3 target)
{
    keep_direction(controls, shown);
    controls->target = extent_to_file(&shown->extent, target);
    controls->pan = extent_is_shifted(&shown->extent)
                        ? xgfx_vec3_subtract(target, extent_to_local(&shown->extent, controls->target))
                        : AUTO_VECTOR;
}

/* From the target to the point beside it that is `x` and `y` pixels further on the canvas. */
static xgfx_vec3 beside_target(const struct camera_controls *shown, const xgfx_view *view, float x, float y)
{
    const xgfx_view_volume volume = xgfx_camera_view(&shown->camera, view->width, view->height);
    const float size = volume.pixel_size * xgfx_view_w(&volume, xgfx_view_project(&volume, shown->camera.target).z);
    return xgfx_vec3_add_scaled(xgfx_vec3_scale(volume.axes.right, x * size), volume.axes.up, -y * size);
}

/* A projection with a direction of its own becomes the orthographic one, starting from there. */
static void orbit(struct camera_controls *controls, const xgfx_view *view, float x, float y)
{
    const struct camera_controls *start = view->at_press;
    xgfx_orbit from = {start->azimuth, start->elevation, 0};
    if (!camera_looks_freely(start)) {
        const xgfx_vec3 outward = xgfx_camera_view(&start->camera, 1, 1).outward;
        from = xgfx_camera_orbit(&(xgfx_camera){.eye = outward, .up = start->up});
        controls->projection = XGFX_PROJECTION_ORTHOGRAPHIC;
    }
    const float rate = degrees_across_canvas / (float)xgfx_max_int(xgfx_max_int(view->width, view->height), 1);
    look_from(controls, start, (xgfx_orbit){from.azimuth - x * rate, from.elevation + y * rate, 0});
}

/* Scales the camera about the point under the pointer, which therefore stays there. */
static void zoom(struct camera_controls *controls, const xgfx_view *view, const xgfx_event *event)
{
    const struct camera_controls *shown = view->shown;
    const float radius = shown->extent.radius;
    const float distance = xgfx_clamp(shown->distance * powf(zoom_per_notch, (float)event->wheel_y),
                                      fminf(radius * 1e-3F, shown->distance), fmaxf(radius * 1e3F, shown->distance));
    const xgfx_vec3 to_pointer = beside_target(shown, view, (float)event->x + 0.5F - (float)view->width / 2,
                                               (float)event->y + 0.5F - (float)view->height / 2);
    look_at(controls, shown, xgfx_vec3_add_scaled(shown->camera.target, to_pointer, 1 - distance / shown->distance));
    controls->distance = distance;
}

bool camera_input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    const uint32_t dragging = XGFX_BUTTON_LEFT | XGFX_BUTTON_MIDDLE;
    if (event->type == XGFX_EVENT_WHEEL && event->wheel_y != 0) {
        zoom(user, view, event);
        return true;
    }
    if (event->type == XGFX_EVENT_PRESS)
        return (event->button & dragging) != 0;
    if (event->type != XGFX_EVENT_MOTION || !(event->buttons & dragging))
        return false;
    const struct camera_controls *start = view->at_press;
    const float x = (float)(event->x - event->press_x), y = (float)(event->y - event->press_y);
    if (event->buttons & XGFX_BUTTON_MIDDLE || event->modifiers & XGFX_MODIFIER_SHIFT)
        look_at(user, start, xgfx_vec3_subtract(start->camera.target, beside_target(start, view, x, y)));
    else
        orbit(user, view, x, y);
    return true;
}

static void reframe(const xgfx_view *view, int unused, void *user)
{
    (void)unused;
    struct camera_controls *controls = user;
    keep_direction(controls, view->shown);
    controls->target = controls->pan = AUTO_VECTOR;
    controls->distance = controls->near = controls->far = NAN;
}

enum { FRONT, RIGHT, TOP, ISOMETRIC };

static void look_along(const xgfx_view *view, int direction, void *user)
{
    static const xgfx_orbit orbits[] = {{0, 0, 0}, {90, 0, 0}, {0, 90, 0}, {45, 35.26439F, 0}}; /* atan(1 / sqrt 2) */
    struct camera_controls *controls = user;
    look_from(controls, view->shown, orbits[direction]);
    controls->roll = 0;
    if (!xgfx_projection_is_perspective(controls->projection))
        controls->projection = XGFX_PROJECTION_ORTHOGRAPHIC;
}

static void toggle_orthographic(const xgfx_view *view, int unused, void *user)
{
    (void)view, (void)unused;
    struct camera_controls *controls = user;
    controls->projection = xgfx_projection_is_perspective(controls->projection) ? XGFX_PROJECTION_ORTHOGRAPHIC
                                                                                : XGFX_PROJECTION_PERSPECTIVE;
}

static void set_up_axis(const xgfx_view *view, int axis, void *user)
{
    struct camera_controls *controls = user;
    keep_direction(controls, view->shown);
    controls->up = axis == 'y' ? (xgfx_vec3){0, 1, 0} : (xgfx_vec3){0, 0, 1};
}

const xgfx_command camera_commands[] = {
    {.label = "Frame the model", .key = XGFX_KEY_ENTER, .run = reframe},
    {.label = "Front", .key = '1', .run = look_along, .argument = FRONT},
    {.label = "Right", .key = '3', .run = look_along, .argument = RIGHT},
    {.label = "Top", .key = '7', .run = look_along, .argument = TOP},
    {.label = "Isometric", .key = '9', .run = look_along, .argument = ISOMETRIC},
    {.label = "Orthographic or perspective", .key = '5', .run = toggle_orthographic},
    {.label = "-"},
    {.label = "Y is up", .run = set_up_axis, .argument = 'y'},
    {.label = "Z is up", .run = set_up_axis, .argument = 'z'},
    {0},
};
