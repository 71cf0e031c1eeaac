#include "demos/labs/trace/trace.h"

#include "demos/kit/visible.h"
#include "xgfx/io/io.h"
#include "xgfx/scene/pick.h"

VISIBLE_IF(struct trace, has_shadows, shown->shadows)
VISIBLE_IF(struct trace, has_bounces, shown->depth > 0)
VISIBLE_IF(struct trace, has_microfacets, shown->microfacet)
VISIBLE_IF(struct trace, is_file, !shown->built_in)
VISIBLE_IF(struct trace, is_wipe, shown->view == TRACE_WIPE)
VISIBLE_IF(struct trace, is_picked_by_pixel, !isnan(shown->pixel.x))

#define T struct trace
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Rays"),
    XGFX_CHOICE(T, view, .initial = "picture", .choices = "picture|wipe|difference",
                .help = "The traced picture, alone or against the rasterizer's"),
    XGFX_FLOAT(T, wipe, .initial = "0.5", .min = 0, .max = 1, .visible = is_wipe,
               .help = "Where the two pictures meet"),
    XGFX_INT(T, depth, .initial = "6", .min = 0, .max = 16,
             .help = "How often a ray may be reflected or refracted; 0 for never"),
    XGFX_BOOL(T, shadows, .initial = "on", .help = "Send a ray towards each light"),
    XGFX_FLOAT(T, softness, .initial = "0", .min = 0, .max = 20, .unit = "°", .visible = has_shadows,
               .help = "The light's radius, seen from the scene; needs supersampling to be smooth"),
    XGFX_INT(T, supersampling, .initial = "1", .min = 1, .max = 8,
             .help = "N × N rays a pixel; 1 leaves it to antialias"),
    XGFX_GROUP(.label = "Material"),
    XGFX_FLOAT(T, reflection, .initial = "0", .min = 0, .max = 1, .visible = has_bounces,
               .help = "kr of the model, or of the glass ball; from 0.5 an opaque one is a metal"),
    XGFX_FLOAT(T, transmission, .initial = "auto", .automatic = true, .min = 0, .max = 1, .visible = has_bounces,
               .help = "kt of the same; auto is 1 for the ball and 0 for a model"),
    XGFX_FLOAT(T, index, .initial = "1.5", .min = 1, .max = 3, .label = "Refractive index",
               .help = "1.33 for water, 1.5 for glass, 2.42 for diamond"),
    XGFX_BOOL(T, fresnel, .initial = "on", .visible = has_bounces, .help = "Reflect more at grazing angles"),
    XGFX_BOOL(T, microfacet, .initial = "off", .help = "The Torrance-Sparrow highlight in place of Phong's or Blinn's"),
    XGFX_FLOAT(T, roughness, .initial = "10", .min = 1, .max = 45, .unit = "°", .visible = has_microfacets,
               .help = "How far the facets lean"),
    XGFX_BOOL(T, floor, .initial = "off", .visible = is_file, .help = "A floor under the model"),
    XGFX_GROUP(.label = "Ray tree", .collapsed = true),
    XGFX_VECTOR(T, pixel, .initial = "auto", .automatic = true, .resets = "ray-from|ray-to",
                .visible = is_picked_by_pixel, .help = "Show the rays of this pixel of the bare picture"),
    XGFX_VECTOR(T, ray_from, .initial = "auto", .automatic = true, .label = "From",
                .help = "Or of a ray that starts here; a click sets it to the eye"),
    XGFX_VECTOR(T, ray_to, .initial = "auto", .automatic = true, .label = "Towards",
                .help = "And goes through this point"),
    XGFX_TABLE(T, steps, .table = steps_params),
    XGFX_TABLE(T, camera, .table = camera_params),
    XGFX_TABLE(T, look, .table = surface_params),
    XGFX_TABLE(T, look, .table = light_params),
    XGFX_TABLE(T, look, .table = display_params),
    {0},
};
#undef T

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct exhibit *exhibit = exhibit_load(sizeof(struct trace_subject), path, still_life_build, monitor, error);
    if (exhibit && (exhibit->models->mesh.line_count > 0 || exhibit->models->mesh.point_count > 0))
        xgfx_monitor_warn(monitor, "%s: rays cannot hit lines or points; the viewer shows them", path);
    return exhibit;
}

static void release(void *loaded)
{
    struct trace_subject *subject = loaded;
    for (size_t i = 0; i < MAX_MODELS; i++) {
        xgfx_bvh_destroy(subject->hierarchies[i]);
        xgfx_mesh_release(&subject->stand_ins[i]);
    }
    xgfx_pool_destroy(subject->pool);
    xgfx_tracer_release(&subject->tracer);
    xgfx_image_release(&subject->picture.traced);
    xgfx_image_release(&subject->picture.rasterized);
    exhibit_release(subject);
}

/* The still life is wide and flat, so it is framed more tightly than by its sphere. Even a tall canvas has a wide
 * picture on its page. */
static void pose_still_life(struct trace *shown, float aspect)
{
    struct camera_controls *camera = &shown->camera;
    const float half_height = xgfx_clamp(3.2F / aspect, 2, 2.3F);
    camera_prefer(camera, 0, 22);
    if (isnan(camera->eye.x))
        camera->distance = given_or(camera->distance, 1.3F + half_height / tanf(xgfx_radians(camera->fov) / 2));
    shown->look.light_position = vector_or(shown->look.light_position, (xgfx_vec3){-6, 7, 3});
}

/* Two points on the line of sight through a place of the picture: at the eye, and as deep as the camera's target. */
static void line_of_sight(const struct camera_controls *camera, const xgfx_view_volume *view, xgfx_vec2 at,
                          xgfx_vec3 ends[2])
{
    const xgfx_ray ray = xgfx_view_ray(view, at.x, at.y);
    const float depth = xgfx_view_project(view, camera->camera.target).z;
    ends[0] = extent_to_file(&camera->extent, view->perspective ? ray.origin : xgfx_ray_at(&ray, ray.near));
    ends[1] = extent_to_file(&camera->extent, xgfx_ray_at(&ray, depth));
}

/* Left to itself, the ray goes through the middle of a file's picture, or into the glass ball from the side. */
static void choose_ray(struct trace *shown, int width, int height)
{
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, width, height);
    xgfx_vec3 ends[] = {{-2.3F, 2.1F, 1.3F}, {-1.2F, 1.75F, 1.25F}};
    if (is_picked_by_pixel(shown))
        line_of_sight(&shown->camera, &view, (xgfx_vec2){shown->pixel.x + 0.5F, shown->pixel.y + 0.5F}, ends);
    else if (!shown->built_in)
        line_of_sight(&shown->camera, &view, (xgfx_vec2){(float)width / 2, (float)height / 2}, ends);
    shown->ray_chosen =
        is_picked_by_pixel(shown) || !isnan(shown->ray_from.x) || !isnan(shown->ray_to.x) || shown->steps.step >= 0;
    shown->ray_from = vector_or(shown->ray_from, ends[0]);
    shown->ray_to = vector_or(shown->ray_to, ends[1]);
}

static void resolve(void *values, const void *subject, int width, int height)
{
    struct trace *shown = values;
    const struct exhibit *exhibit = subject;
    shown->built_in = exhibit->built_in;
    if (shown->built_in)
        pose_still_life(shown, aspect_of(width, height));
    shown->transmission = given_or(shown->transmission, shown->built_in ? 1 : 0);
    const float reach = shown->built_in ? 6 : shown->floor ? GROUND_REACH : 1;
    camera_resolve(&shown->camera, &exhibit->extent, reach, width, height);
    look_resolve(&shown->look, &shown->camera, exhibit->models);
    shown->look.textured |= shown->built_in || shown->floor;
    choose_ray(shown, xgfx_max_int(width, 1), xgfx_max_int(height, 1));
}

/* A file fills the canvas, as in the viewer, until there is something to explain. */
static struct page begin_page(xgfx_frame *frame, const struct trace *shown)
{
    const bool bare = frame->bare;
    frame->bare |= !shown->built_in && !shown->ray_chosen && shown->view == TRACE_PICTURE;
    const struct page page =
        page_begin(frame, shown,
                   &(struct page_desc){.title = "Ray tracing",
                                       .hint = "Click a pixel, then turn the scene to see its rays from the side. Or "
                                               "drag the white ends of the first ray.",
                                       .steps = &shown->steps,
                                       .lines_below = 4});
    frame->bare = bare;
    return page;
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct trace *shown = values;
    const struct trace_subject *subject = frame->subject;
    struct page page = begin_page(frame, shown);
    struct arrangement arranged;
    if (xgfx_rect_is_empty(page.main) || !trace_prepare(&arranged, shown, frame, page.main.width, page.main.height))
        return;
    struct ray_tree tree = ray_tree_trace(&subject->tracer, shown);
    page_steps(&page, tree.rays.count);
    ray_tree_notes(&page, &tree);
    trace_draw_picture(&page, shown, &arranged, &tree);
    recording_finish(&tree.rays, frame);
}

/* The ray ends on the model if that is there, so that its handle stays on it when the scene is turned. */
static void pick_ray(struct trace *trace, const xgfx_view *view, xgfx_vec2 at)
{
    const struct trace *shown = view->shown;
    const struct trace_subject *subject = view->subject;
    const xgfx_view_volume volume = xgfx_camera_view(&shown->camera.camera, view->width, view->height);
    const xgfx_ray ray = xgfx_view_ray(&volume, at.x, at.y);
    const xgfx_bvh *bvh = subject->hierarchies[0];
    xgfx_vec3 ends[2];
    xgfx_hit hit;
    line_of_sight(&shown->camera, &volume, at, ends);
    if (bvh && xgfx_bvh_nearest(bvh, &ray, &hit))
        ends[1] = extent_to_file(&shown->camera.extent,
                                 xgfx_triangle_point(&subject->exhibit.models->mesh, hit.triangle, hit.weights));
    trace->ray_from = ends[0];
    trace->ray_to = ends[1];
    trace->pixel = (xgfx_vec2){NAN, NAN};
}

static bool click_or_move(const xgfx_event *event, const xgfx_view *view, void *user)
{
    const bool clicked = event->type == XGFX_EVENT_RELEASE && event->button == XGFX_BUTTON_LEFT &&
                         hypot(event->x - event->press_x, event->y - event->press_y) <= 3 &&
                         xgfx_rect_contains((xgfx_rect){0, 0, view->width, view->height}, event->x, event->y);
    if (!clicked)
        return camera_input(event, view, user);
    pick_ray(user, view, (xgfx_vec2){(float)event->x + 0.5F, (float)event->y + 0.5F});
    return true;
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, click_or_move);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct trace *shown = values;
    const struct trace_subject *subject = frame->subject;
    struct arrangement arranged;
    if (!trace_prepare(&arranged, shown, frame, frame->image.width, frame->image.height))
        return;
    struct ray_tree tree = ray_tree_trace(&subject->tracer, shown);
    ray_tree_report(report, &tree);
    recording_finish(&tree.rays, frame);
}

const xgfx_app_desc trace_lab = {
    .name = "trace",
    .title = "Ray tracing",
    .help = "Follows rays through mirrors and glass. Click a pixel to see its rays, and lower the depth to see what "
            "each bounce adds.",
    .hints = "Click\tShow a pixel's rays\n" CAMERA_HINTS STEPS_HINTS,
    .params = params,
    .user_size = sizeof(struct trace),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
};
