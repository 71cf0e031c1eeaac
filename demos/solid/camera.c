#include "demos/solid/camera.h"

#include "demos/kit/visible.h"
#include "demos/solid/space.h"

static const xgfx_orbit first_look = {.azimuth = 30, .elevation = 20};
static const float margin = 1.08F;

#define C struct camera_controls
VISIBLE_IF(C, looks_freely, camera_looks_freely(shown))
VISIBLE_IF(C, needs_pan, extent_is_shifted(&shown->extent))

const xgfx_param camera_params[] = {
    XGFX_GROUP(.label = "Camera"),
    XGFX_CHOICE(C, projection, .initial = "perspective", .help = "How space is flattened onto the picture",
                .choices = "perspective|orthographic|top|front|side|isometric|dimetric|trimetric|cavalier|cabinet|"
                           "one-point|two-point|three-point"),
    XGFX_FLOAT(C, fov, .initial = "35", .min = 0.1F, .max = 179, .slider_min = 5, .slider_max = 120, .unit = "°",
               .pins = "distance", .label = "Field of view", .help = "Vertical field of view"),
    XGFX_FLOAT(C, azimuth, .initial = "auto", .automatic = true, .min = -360, .max = 360, .slider_min = -180,
               .slider_max = 180, .unit = "°", .visible = looks_freely, .help = "The eye's turn about the up axis"),
    XGFX_FLOAT(C, elevation, .initial = "auto", .automatic = true, .min = -90, .max = 90, .unit = "°",
               .visible = looks_freely, .help = "The eye's angle above the target"),
    XGFX_FLOAT(C, distance, .initial = "auto", .automatic = true, .min = 1e-12F, .max = 1e12F, .logarithmic = true,
               .help = "From the eye to the target; auto frames the model"),
    XGFX_FLOAT(C, roll, .initial = "0", .min = -360, .max = 360, .slider_min = -180, .slider_max = 180, .unit = "°",
               .help = "The camera's turn about its line of sight"),
    XGFX_GROUP(.label = "Camera position", .collapsed = true),
    XGFX_VECTOR(C, eye, .initial = "auto", .automatic = true, .resets = "azimuth|elevation|distance",
                .help = "Where the camera is"),
    XGFX_VECTOR(C, target, .initial = "auto", .automatic = true, .resets = "pan",
                .help = "What it looks at; auto is the middle of the model"),
    XGFX_VECTOR(C, pan, .initial = "auto", .automatic = true, .visible = needs_pan,
                .help = "Added to the target, for fine moves among coordinates in the millions"),
    XGFX_VECTOR(C, up, .initial = "0,1,0", .help = "The model's up; 0,0,1 for most CAD parts"),
    XGFX_FLOAT(C, near, .initial = "auto", .automatic = true, .min = -1e15F, .max = 1e15F,
               .help = "Nothing nearer than this depth is drawn"),
    XGFX_FLOAT(C, far, .initial = "auto", .automatic = true, .min = -1e15F, .max = 1e15F,
               .help = "Nothing beyond this depth is drawn"),
    {0},
};
#undef C

bool camera_looks_freely(const struct camera_controls *controls)
{
    return controls->projection == XGFX_PROJECTION_ORTHOGRAPHIC || xgfx_projection_is_perspective(controls->projection);
}

static void place_eye(struct camera_controls *shown, float aspect)
{
    xgfx_camera *camera = &shown->camera;
    const bool has_eye = !isnan(shown->eye.x);
    const bool has_orbit = !isnan(shown->azimuth) || !isnan(shown->elevation) || !isnan(shown->distance);
    const float framed = shown->extent.radius * (shown->extent.framing > 0 ? shown->extent.framing : 1);
    xgfx_orbit orbit = first_look;
    orbit.distance = xgfx_camera_framing_distance(framed * margin, shown->fov, aspect);
    if (has_eye) {
        camera->eye = extent_to_local(&shown->extent, shown->eye);
        const xgfx_orbit from_eye = xgfx_camera_orbit(camera);
        orbit = from_eye.distance > 0 ? from_eye : orbit;
    }
    shown->azimuth = given_or(shown->azimuth, orbit.azimuth);
    shown->elevation = given_or(shown->elevation, orbit.elevation);
    shown->distance = given_or(shown->distance, orbit.distance);
    if (has_orbit || !has_eye) {
        xgfx_camera_set_orbit(camera, (xgfx_orbit){shown->azimuth, shown->elevation, shown->distance});
        shown->eye = extent_to_file(&shown->extent, camera->eye);
    }
}

/* The planes enclose all that is drawn, also while a benchmark turns the eye about the target. */
static void place_planes(struct camera_controls *shown, float reach)
{
    xgfx_camera *camera = &shown->camera;
    const xgfx_view_volume view = xgfx_camera_view(camera, 1, 1);
    const float depth = xgfx_view_project(&view, camera->target).z;
    const float off_center = xgfx_vec3_length(xgfx_vec3_subtract(camera->target, shown->extent.center));
    const float span = 1.01F * (shown->extent.radius * reach + off_center);
    const float least = xgfx_projection_is_perspective(camera->projection) ? shown->distance / 1000 : -INFINITY;
    camera->near = shown->near = given_or(shown->near, fmaxf(depth - span, least));
    camera->far = shown->far = given_or(shown->far, depth + span);
}

void camera_prefer(struct camera_controls *shown, float azimuth, float elevation)
{
    if (!isnan(shown->eye.x))
        return;
    shown->azimuth = given_or(shown->azimuth, azimuth);
    shown->elevation = given_or(shown->elevation, elevation);
}

void camera_resolve(struct camera_controls *shown, const struct extent *extent, float reach, int width, int height)
{
    const xgfx_vec3 target = isnan(shown->target.x) ? extent->center : extent_to_local(extent, shown->target);
    shown->extent = *extent;
    shown->target = extent_to_file(extent, target);
    shown->pan = vector_or(shown->pan, zero_point);
    shown->camera = (xgfx_camera){
        .target = xgfx_vec3_add(target, shown->pan),
        .up = shown->up,
        .roll = shown->roll,
        .projection = shown->projection,
        .fov = shown->fov,
    };
    place_eye(shown, aspect_of(width, height));
    place_planes(shown, reach);
}

xgfx_camera camera_for_frame(const struct camera_controls *shown, const xgfx_frame *frame)
{
    xgfx_camera camera = shown->camera;
    if (frame->turn != 0) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(xgfx_world_axes(camera.up).up, frame->turn);
        const xgfx_vec3 offset = xgfx_vec3_subtract(camera.eye, camera.target);
        camera.eye = xgfx_vec3_add(camera.target, xgfx_mat4_direction(&turn, offset));
    }
    return camera;
}

xgfx_camera camera_moved(xgfx_camera camera, const xgfx_mat4 *move)
{
    const float scale = xgfx_vec3_length(xgfx_mat4_direction(move, unit_axes[0]));
    camera.eye = xgfx_mat4_point(move, camera.eye);
    camera.target = xgfx_mat4_point(move, camera.target);
    camera.up = xgfx_mat4_direction(move, camera.up);
    camera.near *= scale;
    camera.far *= scale;
    return camera;
}

xgfx_camera camera_widened(xgfx_camera camera, float factor)
{
    if (factor != 1)
        camera.fov = 2 * xgfx_degrees(atanf(factor * tanf(xgfx_radians(camera.fov) / 2)));
    return camera;
}
