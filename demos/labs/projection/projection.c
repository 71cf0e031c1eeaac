#include "demos/labs/projection/projection.h"

#include "demos/kit/visible.h"
#include "xgfx/color/rgb.h"
#include "xgfx/io/io.h"

#define P struct projection
VISIBLE_IF(P, is_stages, shown->view == VIEW_STAGES)
VISIBLE_IF(P, is_clipping, shown->view == VIEW_CLIPPING)
VISIBLE_IF(P, is_stereo, shown->view == VIEW_STEREO)
VISIBLE_IF(P, is_synthetic, shown->camera == CAMERA_SYNTHETIC)
VISIBLE_IF(P, is_physical, shown->camera == CAMERA_PHYSICAL)

#define AUTO .initial = "auto", .automatic = true
#define ANYWHERE .min = -1e12F, .max = 1e12F, .slider_min = -6, .slider_max = 6
static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Viewing"),
    XGFX_CHOICE(P, view, .initial = "stages", .choices = "stages|cameras|clipping|stereo",
                .help = "From the world to pixels, the three cameras, clipping and the divide, or red-cyan stereo"),
    XGFX_CHOICE(P, camera, .initial = "auto", .choices = "look-at|synthetic|physical|auto",
                .help =
                    "The description to edit; choosing another converts to it, and auto is the one that has values"),
    XGFX_VECTOR(P, point, AUTO, ANYWHERE, .visible = is_stages, .help = "A point to follow; auto is a top corner"),
    XGFX_FLOAT(P, corridor, .initial = "-0.6", .min = -2, .max = 0.95F, .visible = is_clipping,
               .help = "Where the corridor ends: 1 is the view plane, 0 the eye, and less is behind it"),
    XGFX_FLOAT(P, separation, .initial = "0.05", .min = -0.3F, .max = 0.3F, .visible = is_stereo,
               .help = "Between the eyes, as a share of their distance from the view plane"),
    XGFX_GROUP(.label = "Synthetic camera", .visible = is_synthetic),
    XGFX_VECTOR(P, vrp, AUTO, ANYWHERE, .visible = is_synthetic, .label = "VRP",
                .help = "View reference point: the view plane's origin"),
    XGFX_VECTOR(P, vpn, AUTO, .min = -1e6F, .max = 1e6F, .slider_min = -1, .slider_max = 1, .visible = is_synthetic,
                .label = "VPN", .help = "View plane normal, towards the viewer"),
    XGFX_VECTOR(P, vup, AUTO, .min = -1e6F, .max = 1e6F, .slider_min = -1, .slider_max = 1, .visible = is_synthetic,
                .label = "VUP", .help = "What is to point up in the picture"),
    XGFX_VECTOR(P, prp, AUTO, ANYWHERE, .visible = is_synthetic, .label = "PRP",
                .help = "Projection reference point, in world coordinates"),
    XGFX_VECTOR(P, window, AUTO, ANYWHERE, .visible = is_synthetic, .help = "umin,vmin,umax,vmax on the view plane"),
    XGFX_FLOAT(P, front, AUTO, ANYWHERE, .visible = is_synthetic,
               .help = "How far the front plane is behind the view plane"),
    XGFX_FLOAT(P, back, AUTO, ANYWHERE, .visible = is_synthetic, .help = "How far the back plane is behind it"),
    XGFX_GROUP(.label = "Physical camera", .visible = is_physical),
    XGFX_VECTOR(P, position, AUTO, ANYWHERE, .visible = is_physical, .help = "Where the tripod holds it"),
    XGFX_FLOAT(P, pan_angle, AUTO, .min = -180, .max = 180, .unit = "°", .visible = is_physical,
               .help = "Its turn to the left"),
    XGFX_FLOAT(P, tilt, AUTO, .min = -90, .max = 90, .unit = "°", .visible = is_physical, .help = "Its turn upwards"),
    XGFX_FLOAT(P, focal_length, AUTO, .min = 1, .max = 5000, .slider_min = 10, .slider_max = 300, .logarithmic = true,
               .unit = "mm", .visible = is_physical, .help = "Of its lens, with film 24 mm high"),
    XGFX_TABLE(P, controls, .table = camera_params),
    XGFX_TABLE(P, steps, .table = steps_params, .visible = is_stages),
    XGFX_FLOAT(P, morph, .initial = "1", .min = 0, .max = 1, .visible = is_stages,
               .help = "How much of the current step is done"),
    XGFX_GROUP(.label = "Observer", .collapsed = true),
    XGFX_VECTOR(P, observer, .initial = "100,22", .min = -360, .max = 360, .slider_min = -180, .slider_max = 180,
                .unit = "°", .help = "The azimuth and elevation from which the world and its camera are seen"),
    XGFX_FLOAT(P, observer_zoom, .initial = "1", .min = 0.1F, .max = 10, .logarithmic = true, .unit = "×",
               .label = "Zoom", .help = "1 fits the view volume"),
    XGFX_TABLE(P, look, .table = display_params),
    {0},
};
#undef P

/* They all have the same report. */
static void (*const views[])(xgfx_frame *frame, const struct projection *shown) = {
    [VIEW_STAGES] = projection_draw_stages,
    [VIEW_CAMERAS] = projection_draw_descriptions,
    [VIEW_CLIPPING] = projection_draw_clipping,
    [VIEW_STEREO] = projection_draw_stereo,
};

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct exhibit *exhibit = exhibit_load(sizeof *exhibit, path, yard_build, monitor, error);
    if (!exhibit || yard_bake_light(exhibit->models, error))
        return exhibit;
    exhibit_release(exhibit);
    return NULL;
}

static void resolve(void *values, const void *subject, int width, int height)
{
    struct projection *shown = values;
    const struct exhibit *exhibit = subject;
    cameras_resolve(shown, &exhibit->extent, exhibit->built_in ? 1.8F : 1.4F, width, height);
    if (isnan(shown->point.x))
        shown->point = exhibit->built_in ? (xgfx_vec3){0, 1.25F, 0.56F}
                                         : extent_to_file(&exhibit->extent, exhibit->extent.box.high);
    shown->look.shading = XGFX_SHADING_UNLIT; /* the light is baked in */
    shown->look.filter = XGFX_FILTER_TRILINEAR;
    shown->look.color = xgfx_rgb_gray(1);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct projection *shown = values;
    views[shown->view](frame, shown);
}

/* Over the picture, the pointer moves the camera. Anywhere else, the wheel moves the observer. */
static bool navigate(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct projection *projection = user;
    const bool dragging = event->type == XGFX_EVENT_MOTION && event->buttons, turning = event->type == XGFX_EVENT_WHEEL;
    if (turning && !xgfx_rect_contains((xgfx_rect){0, 0, view->width, view->height}, event->x, event->y)) {
        projection->observer_zoom =
            xgfx_clamp(projection->observer_zoom * powf(1.15F, (float)event->wheel_y), 0.1F, 10);
        return true;
    }
    if ((dragging || turning) && cameras_in_charge(projection) != CAMERA_LOOK_AT)
        cameras_hand_over(projection, view->shown);
    return camera_input(event, view, user);
}

/* An eye that was dragged by its handle takes over from the three sliders. */
static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    struct camera_controls *controls = user;
    const xgfx_vec3 eye = controls->eye;
    const bool used = page_input_then(event, view, user, navigate);
    if (!isnan(controls->eye.x) && xgfx_vec3_length(xgfx_vec3_subtract(controls->eye, eye)) != 0)
        controls->azimuth = controls->elevation = controls->distance = NAN;
    return used;
}

/* Choosing another description than the one in charge converts to it, by way of the look-at camera. */
static bool animate(double seconds, const xgfx_view *view, void *user)
{
    struct projection *projection = user;
    const enum description in_charge = cameras_in_charge(projection);
    if (in_charge != CAMERA_LOOK_AT && projection->camera != CAMERA_AUTO && projection->camera != in_charge)
        cameras_hand_over(projection, view->shown);
    const bool playing = steps_animate(seconds / 4, view, user);
    return glide_towards(&projection->glide, (float)projection_space(&projection->steps), seconds) || playing;
}

static void report_cameras(xgfx_report *report, const struct projection *shown)
{
    const xgfx_vec4 window = shown->window;
    report_vector(report, "eye", shown->controls.eye);
    report_vector(report, "target", shown->controls.target);
    report_float(report, "fov", shown->controls.fov);
    report_vector(report, "vrp", shown->vrp);
    report_vector(report, "vpn", shown->vpn);
    report_vector(report, "vup", shown->vup);
    report_vector(report, "prp", shown->prp);
    report_floats(report, "window", (const float[]){window.x, window.y, window.z, window.w}, 4);
    report_float(report, "front", shown->front);
    report_float(report, "back", shown->back);
    report_vector(report, "position", shown->position);
    report_float(report, "pan-angle", shown->pan_angle);
    report_float(report, "tilt", shown->tilt);
    report_float(report, "focal-length", shown->focal_length);
}

static void report_point(xgfx_report *report, const struct projection *shown, const xgfx_viewing *viewing)
{
    static const char *const names[XGFX_SPACE_COUNT] = {NULL, "viewed", "sheared", "normalized", "divided", "pixel"};
    const xgfx_vec3 point = extent_to_local(&shown->controls.extent, shown->point);
    for (int i = XGFX_SPACE_VIEW; i < XGFX_SPACE_COUNT; i++)
        report_vector(report, names[i], xgfx_mat4_divided(&viewing->total[i], point));
    report_vector(report, "on-plane",
                  extent_to_file(&shown->controls.extent, xgfx_synthetic_project(&shown->lens, point)));
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct projection *shown = values;
    if (!xgfx_synthetic_check(&shown->lens, &frame->error))
        return;
    const xgfx_viewing viewing = xgfx_synthetic_viewing(&shown->lens, shown->width, shown->height);
    report_vector(report, "foreshortening", xgfx_viewing_foreshortening(&viewing));
    for (int i = 0; i < 3; i++) {
        xgfx_vec2 point = {NAN, NAN};
        xgfx_viewing_vanishing_point(&viewing, unit_axes[i], &point);
        report_floats(report, (const char *[]){"vanishing-x", "vanishing-y", "vanishing-z"}[i],
                      (const float[]){point.x, point.y}, 2);
    }
    report_point(report, shown, &viewing);
    report_mat4(report, "normalization", &viewing.total[XGFX_SPACE_NORMALIZED]);
    report_mat4(report, "matrix", &viewing.total[XGFX_SPACE_CLIP]);
    report_cameras(report, shown);
}

const xgfx_app_desc projection_lab = {
    .name = "projection",
    .title = "Projection",
    .help = "Shows a camera from outside, beside its picture. Pick a projection, and play the steps from the world to "
            "pixels.",
    .hints = "Drag the world\tSee the camera from another side\n" STEPS_HINTS CAMERA_HINTS,
    .params = params,
    .user_size = sizeof(struct projection),
    .draw = draw,
    .load = load,
    .release = exhibit_release,
    .extensions = xgfx_model_extensions,
    .resolve = resolve,
    .input = input,
    .commands = camera_commands,
    .animate = animate,
    .report = report,
};
