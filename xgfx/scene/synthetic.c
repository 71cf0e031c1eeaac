#include "xgfx/scene/synthetic.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"
#include "xgfx/math/transform.h"

static const float half_film = 12;

xgfx_axes xgfx_synthetic_axes(const xgfx_synthetic_camera *camera)
{
    const xgfx_vec3 n = xgfx_vec3_normalize(camera->vpn);
    const xgfx_vec3 u = xgfx_vec3_normalize(xgfx_vec3_cross(xgfx_vec3_normalize(camera->vup), n));
    return (xgfx_axes){u, xgfx_vec3_cross(n, u), n};
}

/* How far PRP is in front of the view plane. */
static float standoff(const xgfx_synthetic_camera *camera)
{
    return xgfx_vec3_dot(xgfx_vec3_subtract(camera->prp, camera->vrp), xgfx_vec3_normalize(camera->vpn));
}

static xgfx_vec3 on_plane(const xgfx_synthetic_camera *camera, float u, float v)
{
    const xgfx_axes axes = xgfx_synthetic_axes(camera);
    return xgfx_vec3_add_scaled(xgfx_vec3_add_scaled(camera->vrp, axes.right, u), axes.up, v);
}

static xgfx_vec3 window_center(const xgfx_synthetic_camera *camera)
{
    return on_plane(camera, (camera->window.x + camera->window.z) / 2, (camera->window.y + camera->window.w) / 2);
}

static const char *fault_of(const xgfx_synthetic_camera *camera)
{
    const xgfx_vec3 across = xgfx_vec3_cross(xgfx_vec3_normalize(camera->vup), xgfx_vec3_normalize(camera->vpn));
    if (!(xgfx_vec3_length(across) > 1e-6F))
        return "VPN and VUP must be two different directions";
    if (!(standoff(camera) > 0))
        return "PRP must lie on the side of the view plane that VPN points to";
    if (!(camera->window.x < camera->window.z && camera->window.y < camera->window.w))
        return "the window is umin,vmin,umax,vmax, and must not be empty";
    if (!(camera->front < camera->back))
        return "the back plane must lie behind the front plane";
    if (camera->perspective && !(standoff(camera) + camera->front > 0))
        return "in perspective, the front plane must lie in front of PRP";
    const xgfx_viewing viewing = xgfx_synthetic_viewing(camera, 1, 1);
    for (int i = 0; i < 16; i++)
        if (!isfinite(viewing.total[XGFX_SPACE_CLIP].at[i / 4][i % 4]))
            return "the view volume is too thin or too large to compute";
    return NULL;
}

bool xgfx_synthetic_check(const xgfx_synthetic_camera *camera, xgfx_error *error)
{
    const char *fault = fault_of(camera);
    return !fault || XGFX_FAIL(error, XGFX_ERROR_USAGE, "%s", fault);
}

/* The view plane is put through the target. */
xgfx_synthetic_camera xgfx_synthetic_from_camera(const xgfx_camera *camera, float aspect)
{
    const xgfx_view_volume view = xgfx_camera_view(camera, 2, 2);
    const float depth = xgfx_vec3_dot(xgfx_vec3_subtract(view.eye, camera->target), view.axes.back);
    const float half = view.pixel_size * xgfx_view_w(&view, depth);
    return (xgfx_synthetic_camera){
        .vrp = camera->target,
        .vpn = view.axes.back,
        .vup = view.axes.up,
        .prp = view.eye,
        .window = {-half * aspect, -half, half * aspect, half},
        .front = view.near - depth,
        .back = view.far - depth,
        .perspective = view.perspective,
    };
}

xgfx_camera xgfx_synthetic_to_camera(const xgfx_synthetic_camera *camera, xgfx_vec3 up)
{
    const xgfx_vec3 center = window_center(camera);
    const float distance = xgfx_vec3_length(xgfx_vec3_subtract(camera->prp, center));
    xgfx_camera result = {
        .eye = camera->prp,
        .target = center,
        .up = up,
        .projection = camera->perspective ? XGFX_PROJECTION_PERSPECTIVE : XGFX_PROJECTION_ORTHOGRAPHIC,
        .fov = 2 * xgfx_degrees(atan2f((camera->window.w - camera->window.y) / 2, distance)),
        .near = standoff(camera) + camera->front,
        .far = standoff(camera) + camera->back,
    };
    const xgfx_axes level = xgfx_camera_view(&result, 1, 1).axes;
    const xgfx_vec3 v = xgfx_synthetic_axes(camera).up;
    result.roll = xgfx_degrees(atan2f(-xgfx_vec3_dot(v, level.right), xgfx_vec3_dot(v, level.up)));
    return result;
}

xgfx_synthetic_camera xgfx_synthetic_eye(const xgfx_synthetic_camera *camera, float offset)
{
    xgfx_synthetic_camera eye = *camera;
    eye.prp = xgfx_vec3_add_scaled(camera->prp, xgfx_synthetic_axes(camera).right, offset);
    return eye;
}

/* The direction of the projector through a point, away from the viewer. */
static xgfx_vec3 projector(const xgfx_synthetic_camera *camera, xgfx_vec3 point)
{
    return xgfx_vec3_subtract(camera->perspective ? point : window_center(camera), camera->prp);
}

xgfx_vec3 xgfx_synthetic_project(const xgfx_synthetic_camera *camera, xgfx_vec3 point)
{
    const xgfx_vec3 along = projector(camera, point), from = camera->perspective ? camera->prp : point;
    const float t =
        xgfx_vec3_dot(xgfx_vec3_subtract(camera->vrp, from), camera->vpn) / xgfx_vec3_dot(along, camera->vpn);
    return xgfx_vec3_add_scaled(from, along, t);
}

xgfx_vec3 xgfx_synthetic_corner(const xgfx_synthetic_camera *camera, int corner, float depth)
{
    const xgfx_vec4 window = camera->window;
    const xgfx_vec3 point = on_plane(camera, corner & 1 ? window.z : window.x, corner & 2 ? window.w : window.y);
    return xgfx_vec3_add_scaled(point, projector(camera, point), depth / standoff(camera));
}

/* A scale makes the sides' slopes 1, and then puts the back at -1. The last matrix copies -z into w, and is chosen so
 * that the division leaves the back at -1 and brings the front to 0. */
static void normalize_perspective(xgfx_viewing *viewing, const xgfx_synthetic_camera *camera, xgfx_vec2 half)
{
    const float d = standoff(camera), far = d + camera->back;
    const float z = viewing->front_z = -(d + camera->front) / far;
    viewing->step[XGFX_SPACE_NORMALIZED] = xgfx_mat4_scaling((xgfx_vec3){d / half.x / far, d / half.y / far, 1 / far});
    viewing->step[XGFX_SPACE_CLIP] =
        (xgfx_mat4){{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1 / (1 + z), -z / (1 + z)}, {0, 0, -1, 0}}};
}

/* The middle of the front face goes to the origin, and the box is scaled to 2 x 2 x 1. */
static void normalize_parallel(xgfx_viewing *viewing, const xgfx_synthetic_camera *camera, xgfx_vec2 half)
{
    const xgfx_vec3 offset = {-(camera->window.x + half.x), -(camera->window.y + half.y), camera->front};
    const xgfx_vec3 factors = {1 / half.x, 1 / half.y, 1 / (camera->back - camera->front)};
    viewing->step[XGFX_SPACE_NORMALIZED] =
        xgfx_mat4_multiply(xgfx_mat4_scaling(factors), xgfx_mat4_translation(offset));
    viewing->step[XGFX_SPACE_CLIP] = xgfx_mat4_identity();
}

xgfx_viewing xgfx_synthetic_viewing(const xgfx_synthetic_camera *camera, int width, int height)
{
    xgfx_viewing viewing = {.step = {xgfx_mat4_identity()}, .total = {xgfx_mat4_identity()}};
    const xgfx_axes axes = xgfx_synthetic_axes(camera);
    const xgfx_mat4 frame =
        xgfx_mat4_frame(axes.right, axes.up, axes.back, camera->perspective ? camera->prp : camera->vrp);
    viewing.step[XGFX_SPACE_VIEW] = xgfx_affine_inverse(&frame);

    const xgfx_vec3 sight =
        xgfx_mat4_direction(&viewing.step[XGFX_SPACE_VIEW], xgfx_vec3_subtract(window_center(camera), camera->prp));
    viewing.step[XGFX_SPACE_SHEARED] =
        xgfx_mat4_shear((xgfx_vec3){0, -sight.x / sight.z, -sight.y / sight.z}, (xgfx_vec3){0, 0, 0});

    const xgfx_vec2 half = {(camera->window.z - camera->window.x) / 2, (camera->window.w - camera->window.y) / 2};
    (camera->perspective ? normalize_perspective : normalize_parallel)(&viewing, camera, half);

    const float x = (float)width / 2, y = (float)height / 2;
    viewing.step[XGFX_SPACE_VIEWPORT] = (xgfx_mat4){{{x, 0, 0, x}, {0, -y, 0, y}, {0, 0, -1, 0}, {0, 0, 0, 1}}};
    for (int i = 1; i < XGFX_SPACE_COUNT; i++)
        viewing.total[i] = xgfx_mat4_multiply(viewing.step[i], viewing.total[i - 1]);
    return viewing;
}

/* -w <= x <= w, -w <= y <= w and -w <= z <= 0 (Blinn and Newell, 1978). Each is linear in the point of the world. */
void xgfx_viewing_faces(const xgfx_viewing *viewing, xgfx_vec4 faces[XGFX_BOX_FACES])
{
    const float(*rows)[4] = viewing->total[XGFX_SPACE_CLIP].at;
    for (int i = 0; i < XGFX_BOX_FACES; i++) {
        const float *row = rows[i / 2], *w = rows[3];
        const float sign = i % 2 ? -1 : 1, share = i == XGFX_BOX_FACES - 1 ? 0 : 1;
        faces[i] = (xgfx_vec4){share * w[0] + sign * row[0], share * w[1] + sign * row[1], share * w[2] + sign * row[2],
                               share * w[3] + sign * row[3]};
    }
}

/* After the shear, projecting is dropping z. */
xgfx_vec3 xgfx_viewing_foreshortening(const xgfx_viewing *viewing)
{
    const float(*m)[4] = viewing->total[XGFX_SPACE_SHEARED].at;
    return (xgfx_vec3){hypotf(m[0][0], m[1][0]), hypotf(m[0][1], m[1][1]), hypotf(m[0][2], m[1][2])};
}

/* It is the image of the point at infinity, (direction, 0). */
bool xgfx_viewing_vanishing_point(const xgfx_viewing *viewing, xgfx_vec3 direction, xgfx_vec2 *point)
{
    const float receding = xgfx_mat4_direction(&viewing->total[XGFX_SPACE_VIEW], direction).z;
    if (viewing->step[XGFX_SPACE_CLIP].at[3][2] == 0 || fabsf(receding) < 1e-4F)
        return false;
    const xgfx_vec3 image = xgfx_mat4_direction(&viewing->total[XGFX_SPACE_NORMALIZED], direction);
    *point = (xgfx_vec2){image.x / -image.z, image.y / -image.z};
    return true;
}

static void divide(const xgfx_viewing *viewing, xgfx_segment *segment)
{
    for (int i = 0; i < 2; i++)
        segment->ends[i] = xgfx_mat4_divided(&viewing->total[XGFX_SPACE_CLIP], segment->ends[i]);
}

bool xgfx_viewing_clip(const xgfx_viewing *viewing, xgfx_segment *segment)
{
    xgfx_vec4 planes[XGFX_BOX_FACES];
    xgfx_clip_face faces[XGFX_BOX_FACES];
    xgfx_viewing_faces(viewing, planes);
    for (int i = 0; i < XGFX_BOX_FACES; i++) {
        const xgfx_vec3 inward = {planes[i].x, planes[i].y, planes[i].z};
        faces[i].normal = xgfx_vec3_normalize(xgfx_vec3_scale(inward, -1));
        faces[i].point = xgfx_vec3_scale(faces[i].normal, planes[i].w / xgfx_vec3_length(inward));
    }
    if (!xgfx_clip_cyrus_beck(segment, faces, XGFX_BOX_FACES, NULL))
        return false;
    divide(viewing, segment);
    return true;
}

/* Dividing by a negative w mirrors an end through the middle of the picture, and nothing tells afterwards. */
bool xgfx_viewing_clip_late(const xgfx_viewing *viewing, xgfx_segment *segment)
{
    divide(viewing, segment);
    segment->ends[0].z = segment->ends[1].z = 0;
    return isfinite(xgfx_vec3_length(xgfx_vec3_subtract(segment->ends[0], segment->ends[1]))) &&
           xgfx_clip_liang_barsky(segment, &(xgfx_box){{-1, -1, 0}, {1, 1, 0}}, NULL);
}

/* tan(fov / 2) = half the film / focal length */
xgfx_physical_camera xgfx_physical_from_camera(const xgfx_camera *camera)
{
    const xgfx_orbit orbit = xgfx_camera_orbit(camera);
    return (xgfx_physical_camera){camera->eye, orbit.azimuth, -orbit.elevation, camera->roll,
                                  half_film / tanf(xgfx_radians(camera->fov) / 2)};
}

void xgfx_physical_to_camera(const xgfx_physical_camera *physical, xgfx_camera *camera)
{
    const xgfx_orbit orbit = {physical->pan, -physical->tilt, xgfx_camera_orbit(camera).distance};
    camera->target = (xgfx_vec3){0, 0, 0};
    xgfx_camera_set_orbit(camera, orbit);
    camera->target = xgfx_vec3_subtract(physical->position, camera->eye);
    camera->eye = physical->position;
    camera->roll = physical->roll;
    camera->fov = 2 * xgfx_degrees(atan2f(half_film, physical->focal_length));
}
