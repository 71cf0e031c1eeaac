/* Cameras. Angles are degrees. */
#ifndef XGFX_SCENE_CAMERA_H
#define XGFX_SCENE_CAMERA_H

#include "xgfx/base/api.h"
#include "xgfx/math/vector.h"

typedef enum xgfx_projection {
    XGFX_PROJECTION_PERSPECTIVE,
    XGFX_PROJECTION_ORTHOGRAPHIC,

    /* Parallel projections that choose their own direction, and keep only the eye's distance. */
    XGFX_PROJECTION_TOP,
    XGFX_PROJECTION_FRONT,
    XGFX_PROJECTION_SIDE,
    XGFX_PROJECTION_ISOMETRIC,
    XGFX_PROJECTION_DIMETRIC,
    XGFX_PROJECTION_TRIMETRIC,
    XGFX_PROJECTION_CAVALIER,
    XGFX_PROJECTION_CABINET,

    /* Perspectives whose picture plane faces the nearest level axis, stands upright, or faces the eye. */
    XGFX_PROJECTION_ONE_POINT,
    XGFX_PROJECTION_TWO_POINT,
    XGFX_PROJECTION_THREE_POINT,
} xgfx_projection;

/* The target is always in the middle of the picture. A parallel projection shows things at the size that they have in
 * perspective at the target. */
typedef struct xgfx_camera {
    xgfx_vec3 eye, target, up;
    float roll; /* turns the camera counter-clockwise about its line of sight */
    xgfx_projection projection;
    float fov;       /* vertical */
    float near, far; /* depths in front of the eye; in a parallel projection `near` may be negative */
    XGFX_ROOM(4);
} xgfx_camera;

/* Where the eye is, seen from the target. With y up, azimuth 0 is on +z and 90 on +x; with z up, 0 is on -y. */
typedef struct xgfx_orbit {
    float azimuth, elevation, distance;
} xgfx_orbit;

XGFX_API xgfx_orbit xgfx_camera_orbit(const xgfx_camera *camera);
XGFX_API void xgfx_camera_set_orbit(xgfx_camera *camera, xgfx_orbit orbit);

/* The distance from which a sphere just fits a picture of that width over height. */
XGFX_API float xgfx_camera_framing_distance(float radius, float fov, float aspect);

#endif
