/* Bézier curves. `count` control points, from 1 to XGFX_BEZIER_MAX_POINTS, make a curve of degree count - 1. */
#ifndef XGFX_GEOMETRY_BEZIER_H
#define XGFX_GEOMETRY_BEZIER_H

#include "xgfx/base/observer.h"
#include "xgfx/math/vector.h"

enum { XGFX_BEZIER_MAX_POINTS = 64 };

/* B(n, i, t) = (n choose i) t^i (1 - t)^(n - i), and 0 for an i outside 0..n. */
double xgfx_bernstein(int degree, int index, double t);

/* Point `index` of row `level` in de Casteljau's triangle, whose row 0 is the control points. For the Bernstein sum the
 * level is 0, and the point is the sum up to that term. */
typedef struct xgfx_bezier_step {
    int level, index;
    xgfx_vec3 point;
} xgfx_bezier_step;

/* The same point in two ways: as a weighted sum, and by repeated interpolation. */
xgfx_vec3 xgfx_bezier_sum(const xgfx_vec3 *points, int count, float t, const xgfx_observer *observer);
xgfx_vec3 xgfx_bezier_casteljau(const xgfx_vec3 *points, int count, float t, const xgfx_observer *observer);

/* The derivative by t. */
xgfx_vec3 xgfx_bezier_tangent(const xgfx_vec3 *points, int count, float t);

/* The control points of the cubic that passes through four points at t = 0, 1/3, 2/3 and 1. */
void xgfx_bezier_through(const xgfx_vec3 through[4], xgfx_vec3 points[4]);

/* Where two pieces of a spline meet, they share a point, also the tangent's direction, or also its length. */
typedef enum xgfx_continuity { XGFX_JOIN_C0, XGFX_JOIN_G1, XGFX_JOIN_C1 } xgfx_continuity;

/* Where the control point on one side of a knot must go, for the join to hold with the one on the other side. */
xgfx_vec3 xgfx_bezier_join(xgfx_vec3 leader, xgfx_vec3 knot, xgfx_vec3 follower, xgfx_continuity continuity);

#endif
