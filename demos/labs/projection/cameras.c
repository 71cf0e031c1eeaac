/* Converting between the three descriptions of the camera. */
#include "demos/labs/projection/projection.h"
#include "xgfx/base/array.h"

enum description cameras_in_charge(const struct projection *values)
{
    const float synthetic[] = {values->vrp.x,    values->vpn.x, values->vup.x, values->prp.x,
                               values->window.x, values->front, values->back};
    const float physical[] = {values->position.x, values->pan_angle, values->tilt, values->focal_length};
    for (size_t i = 0; i < XGFX_COUNT(synthetic); i++)
        if (!isnan(synthetic[i]))
            return CAMERA_SYNTHETIC;
    for (size_t i = 0; i < XGFX_COUNT(physical); i++)
        if (!isnan(physical[i]))
            return CAMERA_PHYSICAL;
    return CAMERA_LOOK_AT;
}

static void aim(struct camera_controls *controls, const xgfx_camera *camera, const struct extent *extent)
{
    controls->eye = extent_to_file(extent, camera->eye);
    controls->target = extent_to_file(extent, camera->target);
    controls->pan = AUTO_VECTOR;
    controls->azimuth = controls->elevation = controls->distance = NAN;
    controls->projection = camera->projection;
    controls->fov = xgfx_clamp(camera->fov, 0.1F, 179);
    controls->roll = camera->roll;
}

void cameras_hand_over(struct projection *values, const struct projection *shown)
{
    aim(&values->controls, &shown->controls.camera, &shown->controls.extent);
    if (!isnan(values->front))
        values->controls.near = shown->controls.near;
    if (!isnan(values->back))
        values->controls.far = shown->controls.far;
    values->vrp = values->vpn = values->vup = values->prp = values->position = AUTO_VECTOR;
    values->window = (xgfx_vec4){NAN, NAN, NAN, NAN};
    values->front = values->back = values->pan_angle = values->tilt = values->focal_length = NAN;
}

static xgfx_vec3 point_or(const struct extent *extent, xgfx_vec3 given, xgfx_vec3 fallback)
{
    return isnan(given.x) ? fallback : extent_to_local(extent, given);
}

static xgfx_camera physical_camera(const struct projection *shown)
{
    xgfx_camera camera = shown->controls.camera;
    const xgfx_physical_camera usual = xgfx_physical_from_camera(&camera);
    const xgfx_physical_camera physical = {point_or(&shown->controls.extent, shown->position, usual.position),
                                           given_or(shown->pan_angle, usual.pan), given_or(shown->tilt, usual.tilt),
                                           usual.roll, given_or(shown->focal_length, usual.focal_length)};
    xgfx_physical_to_camera(&physical, &camera);
    return camera;
}

/* Automatic planes enclose the subject, wherever the view plane has gone. */
static xgfx_synthetic_camera synthetic_camera(const struct projection *shown, float reach, float aspect)
{
    const struct extent *extent = &shown->controls.extent;
    xgfx_synthetic_camera lens = xgfx_synthetic_from_camera(&shown->controls.camera, aspect);
    lens.vrp = point_or(extent, shown->vrp, lens.vrp);
    lens.prp = point_or(extent, shown->prp, lens.prp);
    lens.vpn = vector_or(shown->vpn, lens.vpn);
    lens.vup = vector_or(shown->vup, lens.vup);
    lens.window = isnan(shown->window.x) ? lens.window : shown->window;
    const xgfx_vec3 normal = xgfx_vec3_normalize(lens.vpn);
    const float middle = xgfx_vec3_dot(xgfx_vec3_subtract(lens.vrp, extent->center), normal);
    const float span = 1.01F * reach * extent->radius;
    const float nearest =
        lens.perspective ? 0.99F * xgfx_vec3_dot(xgfx_vec3_subtract(lens.vrp, lens.prp), normal) : -INFINITY;
    lens.front = given_or(shown->front, fmaxf(middle - span, nearest));
    lens.back = given_or(shown->back, fmaxf(middle, lens.front) + span);
    return lens;
}

/* What was given stays as it was typed. */
static void describe(struct projection *shown)
{
    const struct extent *extent = &shown->controls.extent;
    const xgfx_physical_camera physical = xgfx_physical_from_camera(&shown->controls.camera);
    shown->vrp = extent_to_file(extent, shown->lens.vrp);
    shown->prp = extent_to_file(extent, shown->lens.prp);
    shown->vpn = shown->lens.vpn;
    shown->vup = shown->lens.vup;
    shown->window = shown->lens.window;
    shown->front = shown->lens.front;
    shown->back = shown->lens.back;
    shown->position = extent_to_file(extent, physical.position);
    shown->pan_angle = given_or(shown->pan_angle, physical.pan);
    shown->tilt = given_or(shown->tilt, physical.tilt);
    shown->focal_length = given_or(shown->focal_length, physical.focal_length);
}

/* The look-at camera is resolved first, since the others start from it, and again once it follows the one in charge. */
void cameras_resolve(struct projection *shown, const struct extent *extent, float reach, int width, int height)
{
    const enum description in_charge = cameras_in_charge(shown);
    const float aspect = aspect_of(width, height);
    struct camera_controls given = shown->controls;
    shown->camera = shown->camera == CAMERA_AUTO ? in_charge : shown->camera;
    camera_resolve(&shown->controls, extent, reach, width, height);
    bool converts = in_charge == CAMERA_PHYSICAL;
    if (converts) {
        const xgfx_camera camera = physical_camera(shown);
        aim(&given, &camera, extent);
    } else if (in_charge == CAMERA_SYNTHETIC) {
        shown->lens = synthetic_camera(shown, reach, aspect);
        shown->pan_angle = shown->tilt = shown->focal_length = NAN;
        converts = xgfx_synthetic_check(&shown->lens, NULL);
        const xgfx_camera camera = xgfx_synthetic_to_camera(&shown->lens, given.up);
        aim(&given, &camera, extent);
        given.near = camera.near;
        given.far = camera.far;
    }
    if (converts) {
        shown->controls = given;
        camera_resolve(&shown->controls, extent, reach, width, height);
    }
    if (in_charge != CAMERA_SYNTHETIC || shown->camera != CAMERA_SYNTHETIC)
        shown->lens = xgfx_synthetic_from_camera(&shown->controls.camera, aspect);
    describe(shown);

    const float shape = (shown->window.z - shown->window.x) / (shown->window.w - shown->window.y);
    shown->width = (int)lroundf(xgfx_clamp((float)height * shape, 1, (float)xgfx_max_int(width, 1)));
    shown->height = (int)lroundf(xgfx_clamp((float)width / shape, 1, (float)xgfx_max_int(height, 1)));
}
