/* What a camera does to the world, for a picture of some size.
 *
 * Every projection is one affine map followed by one division. The map takes a point to (X, Y, depth), where depth is
 * its distance in front of the eye. Its pixel is (X / w, Y / w), with w = depth in perspective and 1 otherwise. */
#ifndef XGFX_SCENE_VIEW_H
#define XGFX_SCENE_VIEW_H

#include "xgfx/math/matrix.h"
#include "xgfx/scene/camera.h"

/* Right-handed: right x up = back. */
typedef struct xgfx_axes {
    xgfx_vec3 right, up, back;
} xgfx_axes;

/* A direction in those axes' own coordinates. */
static inline xgfx_vec3 xgfx_axes_measure(xgfx_axes axes, xgfx_vec3 direction)
{
    return (xgfx_vec3){xgfx_vec3_dot(direction, axes.right), xgfx_vec3_dot(direction, axes.up),
                       xgfx_vec3_dot(direction, axes.back)};
}

typedef struct xgfx_view_volume {
    int width, height;
    bool perspective;
    bool mirrored; /* its axes are then left-handed */
    float near, far;
    float pixel_size;  /* in the world, at w = 1 */
    xgfx_vec3 eye;     /* after the projection has had its say */
    xgfx_vec3 outward; /* from the target towards the eye, of length 1 */
    xgfx_axes axes;    /* of the picture plane */
    xgfx_mat4 from_world, to_world;
} xgfx_view_volume;

/* Copes with an eye on the target and with `up` along the line of sight. */
xgfx_view_volume xgfx_camera_view(const xgfx_camera *camera, int width, int height);
bool xgfx_projection_is_perspective(xgfx_projection projection);

/* The world's own right, up and front, given its up. */
xgfx_axes xgfx_world_axes(xgfx_vec3 up);

/* The point that pixel position (x, y) shows at that depth. */
xgfx_vec3 xgfx_view_unproject(const xgfx_view_volume *view, float x, float y, float depth);

/* The pixel position and the depth of a point. Means nothing in perspective unless the depth is positive. */
xgfx_vec3 xgfx_view_project(const xgfx_view_volume *view, xgfx_vec3 point);

/* V of the lighting formula: from a point towards the viewer, of length 1. */
xgfx_vec3 xgfx_view_toward_eye(const xgfx_view_volume *view, xgfx_vec3 point);

static inline float xgfx_view_w(const xgfx_view_volume *view, float depth)
{
    return view->perspective ? depth : 1;
}

/* What the z-buffer holds; the greater wins. Unlike depth it is linear across the screen, and as a float 1 / depth is
 * equally precise at every distance, wherever the near plane is. */
static inline float xgfx_view_nearness(const xgfx_view_volume *view, float depth)
{
    return view->perspective ? 1 / depth : -depth;
}

#endif
