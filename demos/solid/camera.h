/* The camera of the 3D labs: its parameters, and the pointer and keys that move it. */
#ifndef XGFX_DEMOS_SOLID_CAMERA_H
#define XGFX_DEMOS_SOLID_CAMERA_H

#include "demos/solid/extent.h"
#include "widgets/app.h"
#include "xgfx/math/matrix.h"
#include "xgfx/math/scalar.h"
#include "xgfx/scene/camera.h"

/* The eye, if given, sets azimuth, elevation and distance; each of those, if given, overrides it. */
struct camera_controls {
    xgfx_projection projection;
    float fov, azimuth, elevation, distance, roll;
    xgfx_vec3 eye, target, pan, up;
    float near, far;

    /* Not parameters: camera_resolve fills them in. */
    struct extent extent;
    xgfx_camera camera; /* in local coordinates */
};

/* For automatic parameters, which are NaN until they are given. */
#define AUTO_VECTOR ((xgfx_vec3){NAN, NAN, NAN})

static inline float given_or(float value, float fallback)
{
    return isnan(value) ? fallback : value;
}

static inline xgfx_vec3 vector_or(xgfx_vec3 value, xgfx_vec3 fallback)
{
    return isnan(value.x) ? fallback : value;
}

/* Width over height, also of an empty picture. */
static inline float aspect_of(int width, int height)
{
    return (float)xgfx_max_int(width, 1) / (float)xgfx_max_int(height, 1);
}

extern const xgfx_param camera_params[];

/* False for a projection that chooses its own direction. */
bool camera_looks_freely(const struct camera_controls *controls);

/* Before camera_resolve: gives an automatic camera another direction to start from. */
void camera_prefer(struct camera_controls *shown, float azimuth, float elevation);

/* `reach` is how far from the subject's centre anything is drawn, in its radii. */
void camera_resolve(struct camera_controls *shown, const struct extent *extent, float reach, int width, int height);

/* The camera to draw this frame with. */
xgfx_camera camera_for_frame(const struct camera_controls *shown, const xgfx_frame *frame);

/* The camera that sees the world moved, turned and evenly scaled as this one sees it unmoved. */
xgfx_camera camera_moved(xgfx_camera camera, const xgfx_mat4 *move);

/* With a picture that is `factor` times as high at any depth. */
xgfx_camera camera_widened(xgfx_camera camera, float factor);

/* These two serve as a lab's `input` and `commands` if its struct begins with the controls. */
bool camera_input(const xgfx_event *event, const xgfx_view *view, void *user);
extern const xgfx_command camera_commands[];

#define CAMERA_HINTS "Left drag\tOrbit\nMiddle drag, Shift+left drag\tPan\nWheel\tZoom at the pointer\n"

#endif
