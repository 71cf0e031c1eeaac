#include "xgfx/geometry/bezier.h"

#include <string.h>

double xgfx_bernstein(int degree, int index, double t)
{
    if (index < 0 || index > degree)
        return 0;
    double weight = 1;
    for (int k = 1; k <= index; k++)
        weight *= t * (degree - index + k) / k;
    for (int k = index; k < degree; k++)
        weight *= 1 - t;
    return weight;
}

/* P(t) = sum of B(n, i, t) P[i] */
xgfx_vec3 xgfx_bezier_sum(const xgfx_vec3 *points, int count, float t, const xgfx_observer *observer)
{
    xgfx_vec3 sum = {0, 0, 0};
    for (int i = 0; i < count; i++) {
        sum = xgfx_vec3_add_scaled(sum, points[i], (float)xgfx_bernstein(count - 1, i, t));
        xgfx_observe(observer, &(xgfx_bezier_step){0, i, sum});
    }
    return sum;
}

/* P[level][i] = (1 - t) P[level - 1][i] + t P[level - 1][i + 1] */
xgfx_vec3 xgfx_bezier_casteljau(const xgfx_vec3 *points, int count, float t, const xgfx_observer *observer)
{
    xgfx_vec3 row[XGFX_BEZIER_MAX_POINTS];
    memcpy(row, points, (size_t)count * sizeof *points);
    for (int level = 1; level < count; level++) {
        for (int i = 0; i < count - level; i++) {
            row[i] = xgfx_vec3_add_scaled(xgfx_vec3_scale(row[i], 1 - t), row[i + 1], t);
            xgfx_observe(observer, &(xgfx_bezier_step){level, i, row[i]});
        }
    }
    return row[0];
}

/* P'(t) = n times the sum of B(n - 1, i, t) (P[i + 1] - P[i]) */
xgfx_vec3 xgfx_bezier_tangent(const xgfx_vec3 *points, int count, float t)
{
    const int degree = count - 1;
    xgfx_vec3 sum = {0, 0, 0};
    for (int i = 0; i < degree; i++)
        sum = xgfx_vec3_add_scaled(sum, xgfx_vec3_subtract(points[i + 1], points[i]),
                                   (float)(degree * xgfx_bernstein(degree - 1, i, t)));
    return sum;
}

/* The rows are those of the inverse of the matrix B(3, column, row / 3). */
void xgfx_bezier_through(const xgfx_vec3 through[4], xgfx_vec3 points[4])
{
    static const float sixths[4][4] = {{6, 0, 0, 0}, {-5, 18, -9, 2}, {2, -9, 18, -5}, {0, 0, 0, 6}};
    for (int i = 0; i < 4; i++) {
        points[i] = (xgfx_vec3){0, 0, 0};
        for (int j = 0; j < 4; j++)
            points[i] = xgfx_vec3_add_scaled(points[i], through[j], sixths[i][j] / 6);
    }
}

/* A cubic arrives with the tangent 3 (knot - leader), and the next leaves with 3 (follower - knot). */
xgfx_vec3 xgfx_bezier_join(xgfx_vec3 leader, xgfx_vec3 knot, xgfx_vec3 follower, xgfx_continuity continuity)
{
    const xgfx_vec3 onward = xgfx_vec3_subtract(knot, leader);
    if (continuity == XGFX_JOIN_C1)
        return xgfx_vec3_add(knot, onward);
    if (continuity == XGFX_JOIN_C0 || xgfx_vec3_length(onward) == 0)
        return follower;
    return xgfx_vec3_add_scaled(knot, xgfx_vec3_normalize(onward),
                                xgfx_vec3_length(xgfx_vec3_subtract(follower, knot)));
}
