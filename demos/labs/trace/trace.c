#include "demos/labs/trace/trace.h"

#include "xgfx/io/io.h"
#include "xgfx/scene/pick.h"

static bool has_shadows(const void *values)
{
    return ((const struct trace *)values)->shadows;
}

static bool has_bounces(const void *values)
{
    return ((const struct trace *)values)->depth > 0;
}

static bool has_microfacets(const void *values)
{
    return ((const struct trace *)values)->microfacet;
}

static bool is_file(const void *values)
{
    return !((const struct trace *)values)->built_in;
}

static bool is_wipe(const void *values)
{
    return ((const struct trace *)values)->view == TRACE_WIPE;
}

static bool is_picked_by_pixel(const void *values)
{
    return !isnan(((const struct trace *)values)->pixel.x);
}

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

static void give_default(float *value, float fallback)
{
    *value = isnan(*value) ? fallback : *value;
}

/* The still life is wide and flat, so it is framed more tightly than by its sphere. Even a tall canvas has a wide
 * picture on its page. */
static void pose_still_life(struct trace *shown, int width, int height)
{
    struct camera_controls *camera = &shown->camera;
    const float aspect = (float)xgfx_max_int(width, 1) / (float)xgfx_max_int(height, 1);
    if (isnan(camera->eye.x)) {
        give_default(&camera->azimuth, 0);
        give_default(&camera->elevation, 22);
        give_default(&camera->distance,
                     1.3F + xgfx_clamp(3.2F / aspect, 2, 2.3F) / tanf(xgfx_radians(camera->fov) / 2));
    }
    if (isnan(shown->look.light_position.x))
        shown->look.light_position = (xgfx_vec3){-6, 7, 3};
}

/* The eye and a point on the line of sight through a place of the picture: on the model, if it is there. */
static void aim_through(struct trace *trace, const struct camera_controls *camera, const struct trace_subject *subject,
                        const xgfx_view_volume *view, xgfx_vec2 at)
{
    const xgfx_ray ray = xgfx_view_ray(view, at.x, at.y);
    const xgfx_bvh *bvh = subject->hierarchies[0];
    xgfx_pick pick = {view, at, .point = xgfx_ray_at(&ray, xgfx_view_project(view, camera->camera.target).z)};
    if (bvh)
        xgfx_pick_indexed(
            &pick,
            &(xgfx_mesh){.positions = subject->models->mesh.positions, .triangles = subject->models->mesh.triangles},
            bvh);
    trace->ray_from = extent_to_file(&camera->extent, view->perspective ? ray.origin : xgfx_ray_at(&ray, ray.near));
    trace->ray_to = extent_to_file(&camera->extent, pick.point);
}

static void choose_ray(struct trace *shown, const struct trace_subject *subject, int width, int height)
{
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera.camera, width, height);
    const xgfx_vec3 from = shown->ray_from, to = shown->ray_to;
    const xgfx_vec2 middle = {(float)width / 2, (float)height / 2},
                    pixel = {shown->pixel.x + 0.5F, shown->pixel.y + 0.5F};
    shown->ray_chosen = is_picked_by_pixel(shown) || !isnan(from.x) || !isnan(to.x) || shown->steps.step >= 0;
    aim_through(shown, &shown->camera, subject, &view, is_picked_by_pixel(shown) ? pixel : middle);
    if (subject->built_in && !is_picked_by_pixel(shown)) {
        shown->ray_from = (xgfx_vec3){-2.3F, 2.1F, 1.3F};
        shown->ray_to = (xgfx_vec3){-1.2F, 1.75F, 1.25F};
    }
    shown->ray_from = isnan(from.x) ? shown->ray_from : from;
    shown->ray_to = isnan(to.x) ? shown->ray_to : to;
}

static void resolve(void *values, const void *loaded, int width, int height)
{
    struct trace *shown = values;
    const struct trace_subject *subject = loaded;
    shown->built_in = subject->built_in;
    if (subject->built_in)
        pose_still_life(shown, width, height);
    give_default(&shown->transmission, subject->built_in ? 1 : 0);
    camera_resolve(&shown->camera, &subject->extent,
                   subject->built_in ? 6
                   : shown->floor    ? GROUND_REACH
                                     : 1,
                   width, height);
    look_resolve(&shown->look, &shown->camera, subject->models);
    shown->look.textured |= subject->built_in || shown->floor;
    choose_ray(shown, subject, xgfx_max_int(width, 1), xgfx_max_int(height, 1));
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
    struct trace_stage stage;
    if (xgfx_rect_is_empty(page.main) || !trace_prepare(&stage, shown, frame, page.main.width, page.main.height))
        return;
    struct ray_tree tree = ray_tree_trace(&subject->tracer, shown);
    page_steps(&page, tree.rays.count);
    ray_tree_notes(&page, &tree);
    trace_draw_picture(&page, shown, &stage, ray_tree_draw, &tree);
    recording_finish(&tree.rays, frame);
}

static bool click_or_move(const xgfx_event *event, const xgfx_view *view, void *user)
{
    const bool clicked = event->type == XGFX_EVENT_RELEASE && event->button == XGFX_BUTTON_LEFT &&
                         hypot(event->x - event->press_x, event->y - event->press_y) <= 3 &&
                         xgfx_rect_contains((xgfx_rect){0, 0, view->width, view->height}, event->x, event->y);
    if (!clicked)
        return camera_input(event, view, user);
    struct trace *trace = user;
    const struct trace *shown = view->shown;
    const xgfx_view_volume volume = xgfx_camera_view(&shown->camera.camera, view->width, view->height);
    aim_through(trace, &shown->camera, view->subject, &volume,
                (xgfx_vec2){(float)event->x + 0.5F, (float)event->y + 0.5F});
    trace->pixel = (xgfx_vec2){NAN, NAN};
    return true;
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, click_or_move);
}

/* One tree has so few rays that they need no hierarchy. */
static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    struct trace_stage stage;
    xgfx_tracer tracer = {0};
    trace_arrange(&stage, frame->subject, values, frame);
    xgfx_error error;
    if (xgfx_tracer_prepare(&tracer, &stage.world, 1, 1, &error)) {
        struct ray_tree tree = ray_tree_trace(&tracer, values);
        ray_tree_report(report, &tree);
        recording_finish(&tree.rays, NULL);
    } else {
        xgfx_report_fail(report, &error);
    }
    xgfx_tracer_release(&tracer);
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
    .load = trace_load,
    .release = trace_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .animate = steps_animate,
    .report = report,
};
