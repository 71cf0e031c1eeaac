/* Transforms beyond the three of matrix.h, and other coordinates for a point. Angles are degrees. */
#ifndef XGFX_MATH_TRANSFORM_H
#define XGFX_MATH_TRANSFORM_H

#include <stdbool.h>
#include <stddef.h>

#include "xgfx/math/matrix.h"

/* From a frame's own coordinates to those that its axes and origin are given in. */
xgfx_mat4 xgfx_mat4_frame(xgfx_vec3 x, xgfx_vec3 y, xgfx_vec3 z, xgfx_vec3 origin);

/* The entries off the diagonal, row by row: `above` adds y to x, z to x and z to y, and `below` the reverse. */
xgfx_mat4 xgfx_mat4_shear(xgfx_vec3 above, xgfx_vec3 below);

/* In the plane through the origin with that normal, of any length. */
xgfx_mat4 xgfx_mat4_reflection(xgfx_vec3 normal);

/* Does about the pivot what the matrix does about the origin. */
xgfx_mat4 xgfx_mat4_about(xgfx_mat4 matrix, xgfx_vec3 pivot);

/* The affine map that takes each of four points to its partner. False if the first four lie in one plane. */
bool xgfx_mat4_from_pairs(const xgfx_vec3 from[4], const xgfx_vec3 to[4], xgfx_mat4 *map);

/* A share of the way from doing nothing to the matrix: entry by entry, or without deforming, for one that only turns
 * and moves. */
xgfx_mat4 xgfx_mat4_partly(xgfx_mat4 matrix, float share);
xgfx_mat4 xgfx_mat4_partly_rigid(xgfx_mat4 matrix, float share);

/* M (x, y, z, 1), divided by w. */
xgfx_vec3 xgfx_mat4_divided(const xgfx_mat4 *matrix, xgfx_vec3 point);

/* From 0 to 180. */
float xgfx_angle_between(xgfx_vec3 a, xgfx_vec3 b);

/* A hinge in a tree of them. Parents come before their children. */
typedef struct xgfx_joint {
    int parent;       /* -1 for a root */
    xgfx_vec3 offset; /* in the parent's frame */
    xgfx_vec3 axis;
    float angle;
} xgfx_joint;

/* Fills in each joint's matrix, from its own frame to the world. */
void xgfx_joints_pose(const xgfx_joint *joints, size_t count, xgfx_mat4 *frames);

typedef struct xgfx_spherical {
    float radius;
    float polar;   /* from z: 0 to 180 */
    float azimuth; /* from x towards y: -180 to 180 */
} xgfx_spherical;

xgfx_spherical xgfx_spherical_of(xgfx_vec3 point);
xgfx_vec3 xgfx_spherical_point(xgfx_spherical spherical);

#endif
