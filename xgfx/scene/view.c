#include "xgfx/scene/view.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

/* The two directions that tell the planar projections apart (Carlbom and Paciorek, 1978). They differ in oblique
 * projections, and in perspectives that keep lines parallel. */
struct aim {
    xgfx_vec3 outward; /* against the direction of projection */
    xgfx_vec3 normal;  /* of the picture plane */
};

bool xgfx_projection_is_perspective(xgfx_projection projection)
{
    return projection == XGFX_PROJECTION_PERSPECTIVE || projection >= XGFX_PROJECTION_ONE_POINT;
}

xgfx_axes xgfx_world_axes(xgfx_vec3 up)
{
    const xgfx_vec3 unit = xgfx_vec3_length(up) > 0 ? xgfx_vec3_normalize(up) : (xgfx_vec3){0, 1, 0};
    const xgfx_vec3 hint = fabsf(unit.x) < 0.9F ? (xgfx_vec3){1, 0, 0} : (xgfx_vec3){0, 1, 0};
    const xgfx_vec3 back = xgfx_vec3_normalize(xgfx_vec3_cross(hint, unit));
    return (xgfx_axes){xgfx_vec3_cross(unit, back), unit, back};
}

static xgfx_vec3 direction_in(xgfx_axes axes, float right, float up, float back)
{
    const xgfx_vec3 level = xgfx_vec3_add_scaled(xgfx_vec3_scale(axes.right, right), axes.back, back);
    return xgfx_vec3_normalize(xgfx_vec3_add_scaled(level, axes.up, up));
}

static struct aim head_on(xgfx_vec3 outward)
{
    return (struct aim){outward, outward};
}

/* A picture plane that the line of sight only grazes would stretch the picture without bound. */
static struct aim keep_plane(xgfx_vec3 outward, xgfx_vec3 normal)
{
    return xgfx_vec3_dot(outward, normal) > 0.1F ? (struct aim){outward, normal} : head_on(outward);
}

/* Seen head-on from the unit direction d, axis i is foreshortened by sqrt(1 - d_i^2). */
static struct aim aim_of(xgfx_projection projection, xgfx_axes world, xgfx_vec3 outward)
{
    const float right = xgfx_vec3_dot(outward, world.right), back = xgfx_vec3_dot(outward, world.back);
    const bool sideways = fabsf(right) > fabsf(back);
    switch (projection) {
    case XGFX_PROJECTION_TOP:
        return head_on(world.up);
    case XGFX_PROJECTION_FRONT:
        return head_on(world.back);
    case XGFX_PROJECTION_SIDE:
        return head_on(world.right);
    case XGFX_PROJECTION_ISOMETRIC:
        return head_on(direction_in(world, 1, 1, 1));
    case XGFX_PROJECTION_DIMETRIC: /* 1 : 1 : 1/2 */
        return head_on(direction_in(world, 1, 1, sqrtf(7)));
    case XGFX_PROJECTION_TRIMETRIC:
        return head_on(direction_in(world, 3, 2, 5));
    case XGFX_PROJECTION_CAVALIER: /* depth recedes at 45 degrees, at full length */
        return (struct aim){direction_in(world, 1, 1, sqrtf(2)), world.back};
    case XGFX_PROJECTION_CABINET: /* and at half length */
        return (struct aim){direction_in(world, 1, 1, sqrtf(8)), world.back};
    case XGFX_PROJECTION_ONE_POINT:
        return keep_plane(outward, direction_in(world, sideways ? right : 0, 0, sideways ? 0 : back));
    case XGFX_PROJECTION_TWO_POINT:
        return keep_plane(outward, direction_in(world, right, 0, back));
    default:
        return head_on(outward);
    }
}

static xgfx_axes picture_axes(xgfx_axes world, xgfx_vec3 normal, float roll)
{
    const xgfx_vec3 across = xgfx_vec3_cross(world.up, normal);
    const xgfx_vec3 right = xgfx_vec3_length(across) > 1e-6F ? xgfx_vec3_normalize(across) : world.right;
    const xgfx_axes level = {right, xgfx_vec3_cross(normal, right), normal};
    const float cosine = cosf(xgfx_radians(roll)), sine = sinf(xgfx_radians(roll));
    return (xgfx_axes){direction_in(level, cosine, sine, 0), direction_in(level, -sine, cosine, 0), normal};
}

static void set_row(float row[4], xgfx_vec3 axis, xgfx_vec3 eye)
{
    row[0] = axis.x;
    row[1] = axis.y;
    row[2] = axis.z;
    row[3] = (float)-((double)axis.x * eye.x + (double)axis.y * eye.y + (double)axis.z * eye.z);
}

/* Three steps: to the camera's axes, a shear that puts the target straight ahead, and to pixels with y down. */
static xgfx_mat4 world_to_view(const xgfx_view_volume *view)
{
    xgfx_mat4 to_camera = xgfx_mat4_identity(), shear = to_camera;
    set_row(to_camera.at[0], view->axes.right, view->eye);
    set_row(to_camera.at[1], view->axes.up, view->eye);
    set_row(to_camera.at[2], xgfx_vec3_scale(view->axes.back, -1), view->eye);

    const xgfx_vec3 sight = xgfx_mat4_direction(&to_camera, view->outward);
    shear.at[0][2] = -sight.x / sight.z;
    shear.at[1][2] = -sight.y / sight.z;

    xgfx_mat4 to_pixels = xgfx_mat4_scaling((xgfx_vec3){1 / view->pixel_size, -1 / view->pixel_size, 1});
    const int w_column = view->perspective ? 2 : 3;
    to_pixels.at[0][w_column] = (float)view->width / 2;
    to_pixels.at[1][w_column] = (float)view->height / 2;
    return xgfx_mat4_multiply(to_pixels, xgfx_mat4_multiply(shear, to_camera));
}

xgfx_view_volume xgfx_camera_view(const xgfx_camera *camera, int width, int height)
{
    const xgfx_axes world = xgfx_world_axes(camera->up);
    const xgfx_vec3 offset = xgfx_vec3_subtract(camera->eye, camera->target);
    const bool apart = xgfx_vec3_length(offset) > 0;
    const float distance = apart ? xgfx_vec3_length(offset) : 1;
    const struct aim aim = aim_of(camera->projection, world, apart ? xgfx_vec3_normalize(offset) : world.back);
    const bool perspective = xgfx_projection_is_perspective(camera->projection);
    const bool eye_stays = perspective || camera->projection == XGFX_PROJECTION_ORTHOGRAPHIC;
    const float slope = tanf(xgfx_radians(xgfx_clamp(camera->fov, 0.01F, 179.9F)) / 2);

    xgfx_view_volume view = {
        .width = width,
        .height = height,
        .perspective = perspective,
        .near = perspective ? fmaxf(camera->near, distance * 1e-6F) : camera->near,
        .pixel_size = 2 * slope / (float)height * (perspective ? 1 / xgfx_vec3_dot(aim.outward, aim.normal) : distance),
        .eye = eye_stays ? camera->eye : xgfx_vec3_add_scaled(camera->target, aim.outward, distance),
        .outward = aim.outward,
        .axes = picture_axes(world, aim.normal, camera->roll),
    };
    view.far = fmaxf(camera->far, view.near);
    view.from_world = world_to_view(&view);
    view.to_world = xgfx_affine_inverse(&view.from_world);
    return view;
}

xgfx_vec3 xgfx_view_unproject(const xgfx_view_volume *view, float x, float y, float depth)
{
    const float w = xgfx_view_w(view, depth);
    return xgfx_mat4_point(&view->to_world, (xgfx_vec3){x * w, y * w, depth});
}

xgfx_vec3 xgfx_view_project(const xgfx_view_volume *view, xgfx_vec3 point)
{
    const xgfx_vec3 seen = xgfx_mat4_point(&view->from_world, point);
    const float w = xgfx_view_w(view, seen.z);
    return (xgfx_vec3){seen.x / w, seen.y / w, seen.z};
}

xgfx_vec3 xgfx_view_toward_eye(const xgfx_view_volume *view, xgfx_vec3 point)
{
    return view->perspective ? xgfx_vec3_normalize(xgfx_vec3_subtract(view->eye, point)) : view->outward;
}
