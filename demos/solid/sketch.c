#include "demos/solid/sketch.h"

#include "xgfx/draw/clip_segment.h"
#include "xgfx/math/plane.h"

enum { ARC_PIECES = 48 };

const xgfx_pixel axis_inks[3] = {INK_RED, INK_GREEN, INK_BLUE};

struct sketch sketch_begin(const struct page *page, xgfx_rect area, xgfx_camera camera)
{
    return (struct sketch){plot_over(page, area), camera,
                           xgfx_camera_view(&camera, xgfx_max_int(area.width, 1), xgfx_max_int(area.height, 1)), 1,
                           !page->bare};
}

static float narrowness(xgfx_rect area)
{
    return xgfx_rect_is_empty(area) ? 1 : fminf((float)area.width / (float)area.height, 1);
}

struct sketch sketch_framed(const struct page *page, xgfx_rect area, xgfx_camera camera)
{
    const float zoom = narrowness(xgfx_image_bounds(&page->frame->image)) / narrowness(area);
    struct sketch sketch = sketch_begin(page, area, camera_widened(camera, zoom));
    sketch.zoom = zoom;
    page_set_scene(page, xgfx_rect_inset(area, 0, (int)((float)area.height * (1 - 1 / zoom) / 2)));
    return sketch;
}

/* Over another pane than the one that has the pointer, the wheel zooms at the middle. */
static bool navigate(const xgfx_event *event, const xgfx_view *view, void *user)
{
    xgfx_event centered = *event;
    if (event->type == XGFX_EVENT_WHEEL &&
        !xgfx_rect_contains((xgfx_rect){0, 0, view->width, view->height}, event->x, event->y)) {
        centered.x = view->width / 2;
        centered.y = view->height / 2;
    }
    return camera_input(&centered, view, user);
}

bool sketch_input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, navigate);
}

void sketch_render(const struct sketch *sketch, xgfx_scene scene, const xgfx_object *objects, size_t count)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    if (xgfx_rect_is_empty(sketch->plot.area) || frame->error.status != XGFX_OK)
        return;
    const xgfx_image target = page_view(sketch->plot.page, sketch->plot.area);
    struct exhibit *exhibit = frame->subject;
    scene.camera = sketch->camera;
    scene.objects = objects;
    scene.object_count = count;
    studio_render(&exhibit->studio, &scene, &target, frame);
}

xgfx_mat4 sketch_lift(const struct sketch *sketch, float share)
{
    const xgfx_view_volume *view = &sketch->view;
    if (view->perspective)
        return xgfx_mat4_about(even_scaling(1 - share), view->eye);
    return xgfx_mat4_translation(xgfx_vec3_scale(xgfx_vec3_subtract(view->eye, sketch->camera.target), share));
}

xgfx_vec2 sketch_at(const struct sketch *sketch, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_view_project(&sketch->view, point);
    return sketch->view.perspective && !(seen.z > 0) ? (xgfx_vec2){NAN, NAN} : (xgfx_vec2){seen.x, seen.y};
}

/* Of the part in front of the eye. False if there is nothing to draw. */
static bool find_ends(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, xgfx_vec2 ends[2])
{
    const xgfx_view_volume *view = &sketch->view;
    const xgfx_vec3 ahead = xgfx_vec3_subtract(sketch->camera.target, view->eye);
    const xgfx_clip_face face = {xgfx_vec3_add_scaled(view->eye, ahead, 0.01F), view->axes.back};
    xgfx_segment segment = {{from, to}};
    if (!sketch->shows_marks || (view->perspective && !xgfx_clip_cyrus_beck(&segment, &face, 1, NULL)))
        return false;
    ends[0] = sketch_at(sketch, segment.ends[0]);
    ends[1] = sketch_at(sketch, segment.ends[1]);
    return xgfx_vec2_distance(ends[0], ends[1]) < 1e7F;
}

void sketch_line(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, float width, xgfx_pixel ink)
{
    xgfx_vec2 ends[2];
    if (find_ends(sketch, from, to, ends))
        plot_line(&sketch->plot, ends[0], ends[1], width, ink);
}

void sketch_dashed(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 to, xgfx_pixel ink)
{
    xgfx_vec2 ends[2];
    if (find_ends(sketch, from, to, ends))
        plot_dashed(&sketch->plot, ends[0], ends[1], 1.2F, ink);
}

/* A dark rim keeps it readable over a bright surface. */
void sketch_arrow(const struct sketch *sketch, xgfx_vec3 from, xgfx_vec3 vector, const char *label, xgfx_pixel ink)
{
    const float width = sketch->plot.page->small ? 1.5F : 2.2F;
    xgfx_vec2 ends[2];
    if (!find_ends(sketch, from, xgfx_vec3_add(from, vector), ends))
        return;
    plot_line(&sketch->plot, ends[0], xgfx_vec2_mix(ends[0], ends[1], 0.9), width + 2, ink_faded(INK_PAGE, 0.45F));
    plot_arrow(&sketch->plot, ends[0], ends[1], width, ink);
    if (label)
        plot_label(&sketch->plot, ends[1], xgfx_vec2_subtract(ends[1], ends[0]), ink, "%s", label);
}

void sketch_dot(const struct sketch *sketch, xgfx_vec3 at, const char *label, xgfx_pixel ink)
{
    if (!sketch->shows_marks)
        return;
    plot_dot(&sketch->plot, sketch_at(sketch, at), 4.5F, INK_PAGE);
    plot_dot(&sketch->plot, sketch_at(sketch, at), 3.2F, ink);
    if (label)
        plot_label(&sketch->plot, sketch_at(sketch, at), LABEL_BELOW, ink, "%s", label);
}

void sketch_quad(const struct sketch *sketch, const xgfx_vec3 corners[4], xgfx_pixel ink)
{
    xgfx_vec2 points[4];
    for (int i = 0; i < 4; i++)
        points[i] = sketch_at(sketch, corners[i]);
    if (sketch->shows_marks)
        plot_polygon(&sketch->plot, points, 4, ink);
}

xgfx_vec3 sketch_arc(const struct sketch *sketch, xgfx_vec3 center, xgfx_vec3 spoke, xgfx_vec3 axis, float degrees,
                     xgfx_pixel ink, xgfx_pixel fill)
{
    xgfx_vec3 rim[ARC_PIECES + 1];
    xgfx_vec2 sector[ARC_PIECES + 2] = {[ARC_PIECES + 1] = sketch_at(sketch, center)};
    for (int i = 0; i <= ARC_PIECES; i++) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(axis, degrees * (float)i / ARC_PIECES);
        rim[i] = xgfx_vec3_add(center, xgfx_mat4_direction(&turn, spoke));
        sector[i] = sketch_at(sketch, rim[i]);
    }
    if (fill && sketch->shows_marks)
        plot_polygon(&sketch->plot, sector, ARC_PIECES + 2, fill);
    for (int i = 0; i < ARC_PIECES; i++)
        sketch_line(sketch, rim[i], rim[i + 1], 1.4F, ink);
    return rim[ARC_PIECES / 2];
}

void sketch_axes(const struct sketch *sketch, const xgfx_mat4 *frame, float length, const char *const names[3])
{
    for (int i = 0; i < 3; i++)
        sketch_arrow(sketch, xgfx_mat4_point(frame, zero_point),
                     xgfx_mat4_direction(frame, xgfx_vec3_scale(unit_axes[i], length)), names ? names[i] : NULL,
                     axis_inks[i]);
}

void sketch_handle(const struct sketch *sketch, xgfx_vec3 at, const xgfx_vec3 *parameter, const xgfx_mat4 *to_parameter,
                   const char *label, xgfx_pixel ink)
{
    const xgfx_view_volume *view = &sketch->view;
    const xgfx_vec2 seen = sketch_at(sketch, at);
    const float size = view->pixel_size * xgfx_view_w(view, xgfx_view_project(view, at).z);
    const float margin = (float)page_pixels(sketch->plot.page, 10);
    xgfx_vec3 right = xgfx_vec3_scale(view->axes.right, size), down = xgfx_vec3_scale(view->axes.up, -size);
    if (to_parameter) {
        right = xgfx_mat4_direction(to_parameter, right);
        down = xgfx_mat4_direction(to_parameter, down);
    }
    if (!isfinite(seen.x + seen.y + xgfx_vec3_length(right) + xgfx_vec3_length(down)))
        return;
    const xgfx_vec2 inside = {xgfx_clamp(seen.x, margin, (float)view->width - margin),
                              xgfx_clamp(seen.y, margin, (float)view->height - margin)};
    handle_space(&sketch->plot, inside, parameter, right, down, label, ink);
}

void sketch_slider(const struct sketch *sketch, xgfx_vec2 at, const float *parameter, xgfx_vec2 rate, const char *label,
                   xgfx_pixel ink)
{
    const struct plot *plot = &sketch->plot;
    const int reach = page_pixels(plot->page, 12);
    if (!isfinite(at.x + at.y + rate.x + rate.y))
        return;
    handle_knob(plot, at, label, ink);
    handle_bind(plot->page, xgfx_rect_intersect(xgfx_rect_inset(plot_rect(plot, at, at), -reach, -reach), plot->area),
                parameter, 1, &rate.x, &rate.y, 0);
}

/* The drag's coordinates are the pixels of the camera's own picture, were that 2 by 2. */
void sketch_picker(const struct sketch *sketch, xgfx_vec3 at, drag_function *function, const char *label)
{
    const xgfx_vec2 size = {(float)sketch->view.width, (float)sketch->view.height};
    const float unit = size.y / 2 / sketch->zoom;
    struct plot plot = sketch->plot;
    plot.origin = plot_at(&sketch->plot, (xgfx_vec2){size.x / 2 - unit, size.y / 2 - unit});
    plot.unit = (xgfx_vec2){unit, unit};
    const xgfx_vec2 place = plot_from(&plot, plot_at(&sketch->plot, sketch_at(sketch, at)));
    if (isfinite(place.x + place.y))
        handle_custom(&plot, place, function, 0, label, INK_TEXT);
}

xgfx_ray drag_ray(const struct drag *drag, const xgfx_camera *camera)
{
    const xgfx_view_volume view = xgfx_camera_view(camera, 2, 2);
    return xgfx_view_ray(&view, drag->at.x, drag->at.y);
}
