/* The synthetic camera of PHIGS, with the stages in which Foley and van Dam take a point through it, and the ways from
 * and to the other two descriptions of a camera: eye and target, and that of a photographer. */
#ifndef XGFX_SCENE_SYNTHETIC_H
#define XGFX_SCENE_SYNTHETIC_H

#include "xgfx/base/error.h"
#include "xgfx/draw/clip_segment.h"
#include "xgfx/scene/view.h"

/* The view plane goes through VRP with the normal VPN. Its axes are u, v (towards VUP) and n (VPN). Projectors meet in
 * PRP, or are parallel to the line from there to the middle of the window. All four are in world coordinates. */
typedef struct xgfx_synthetic_camera {
    xgfx_vec3 vrp, vpn, vup, prp;
    xgfx_vec4 window;  /* umin, vmin, umax, vmax */
    float front, back; /* how far these planes are behind the view plane, seen from PRP */
    bool perspective;
} xgfx_synthetic_camera;

/* Fails, naming the cause, if it has no view volume. The other functions expect a camera that passes. */
bool xgfx_synthetic_check(const xgfx_synthetic_camera *camera, xgfx_error *error);

xgfx_axes xgfx_synthetic_axes(const xgfx_synthetic_camera *camera);

/* Takes the same picture, at that width over height. */
xgfx_synthetic_camera xgfx_synthetic_from_camera(const xgfx_camera *camera, float aspect);

/* Looks from PRP at the middle of the window. The picture is the same if that is along VPN. `up` is the world's. */
xgfx_camera xgfx_synthetic_to_camera(const xgfx_synthetic_camera *camera, xgfx_vec3 up);

/* One eye of a stereo pair, `offset` to the right. The window stays, so what lies in it is the same for both eyes. */
xgfx_synthetic_camera xgfx_synthetic_eye(const xgfx_synthetic_camera *camera, float offset);

/* Where the point's projector meets the view plane, in the world. Not finite if it never does. */
xgfx_vec3 xgfx_synthetic_project(const xgfx_synthetic_camera *camera, xgfx_vec3 point);

/* The spaces that a point goes through. */
typedef enum xgfx_space {
    XGFX_SPACE_WORLD,
    XGFX_SPACE_VIEW,       /* u, v and n, from PRP in perspective and otherwise from VRP */
    XGFX_SPACE_SHEARED,    /* the middle of the window is straight ahead */
    XGFX_SPACE_NORMALIZED, /* the sides are |x|, |y| = -z in perspective and otherwise 1; the back is z = -1 */
    XGFX_SPACE_CLIP,       /* once divided by w, |x|, |y| <= 1 and -1 <= z <= 0 */
    XGFX_SPACE_VIEWPORT,   /* pixels from the top left, and depth from 0 to 1 */
    XGFX_SPACE_COUNT,
} xgfx_space;

typedef struct xgfx_viewing {
    xgfx_mat4 step[XGFX_SPACE_COUNT];  /* into each space from the one before */
    xgfx_mat4 total[XGFX_SPACE_COUNT]; /* and from the world */
    float front_z;                     /* of the front plane, when normalized */
} xgfx_viewing;

xgfx_viewing xgfx_synthetic_viewing(const xgfx_synthetic_camera *camera, int width, int height);

/* In the world. Bit 0 of `corner` picks the right side, bit 1 the top, and `depth` is measured like front and back. */
xgfx_vec3 xgfx_synthetic_corner(const xgfx_synthetic_camera *camera, int corner, float depth);

/* The view volume's faces in the world. Inside, face.xyz . p + face.w >= 0. */
void xgfx_viewing_faces(const xgfx_viewing *viewing, xgfx_vec4 faces[XGFX_BOX_FACES]);

/* How long the world's unit axes are on the view plane; in perspective, if they start in the middle of the window. */
xgfx_vec3 xgfx_viewing_foreshortening(const xgfx_viewing *viewing);

/* Where lines of a unit direction meet, with the window from -1 to 1. False if they stay parallel. */
bool xgfx_viewing_vanishing_point(const xgfx_viewing *viewing, xgfx_vec3 direction, xgfx_vec2 *point);

/* Takes a segment from the world to clip space, clips it and divides it by w. False if nothing is left. The second does
 * so in the wrong order: it divides first, and clips to the window afterwards. */
bool xgfx_viewing_clip(const xgfx_viewing *viewing, xgfx_segment *segment);
bool xgfx_viewing_clip_late(const xgfx_viewing *viewing, xgfx_segment *segment);

/* A camera on a tripod, with film 24 mm high. */
typedef struct xgfx_physical_camera {
    xgfx_vec3 position;
    float pan, tilt, roll; /* degrees to the left, up, and counter-clockwise; at 0 it looks at the world's front */
    float focal_length;    /* mm */
} xgfx_physical_camera;

xgfx_physical_camera xgfx_physical_from_camera(const xgfx_camera *camera);

/* Sets the eye, the target, the roll and the field of view. The target stays as far away as it was. */
void xgfx_physical_to_camera(const xgfx_physical_camera *physical, xgfx_camera *camera);

#endif
