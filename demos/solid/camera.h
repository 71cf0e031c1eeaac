/* The camera of the 3D labs: its parameters, and the pointer and keys that move it. */
#ifndef XGFX_DEMOS_SOLID_CAMERA_H
#define XGFX_DEMOS_SOLID_CAMERA_H

#include "demos/solid/extent.h"
#include "widgets/app.h"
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

/* For an automatic parameter. */
static inline float given_or(float value, float fallback)
{
    return isnan(value) ? fallback : value;
}

extern const xgfx_param camera_params[];

/* `reach` is how far from the subject's centre anything is drawn, in its radii. */
void camera_resolve(struct camera_controls *shown, const struct extent *extent, float reach, int width, int height);

/* The camera to draw this frame with. */
xgfx_camera camera_for_frame(const struct camera_controls *shown, const xgfx_frame *frame);

/* These two serve as a lab's `input` and `commands` if its struct begins with the controls. */
bool camera_input(const xgfx_event *event, const xgfx_view *view, void *user);
extern const xgfx_command camera_commands[];

#define CAMERA_HINTS "Left drag\tOrbit\nMiddle drag, Shift+left drag\tPan\nWheel\tZoom at the pointer\n"

#endif
