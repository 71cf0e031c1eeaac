#include "xgfx/math/transform.h"

#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

xgfx_mat4 xgfx_mat4_frame(xgfx_vec3 x, xgfx_vec3 y, xgfx_vec3 z, xgfx_vec3 origin)
{
    return (xgfx_mat4){{{x.x, y.x, z.x, origin.x}, {x.y, y.y, z.y, origin.y}, {x.z, y.z, z.z, origin.z}, {0, 0, 0, 1}}};
}

xgfx_mat4 xgfx_mat4_shear(xgfx_vec3 above, xgfx_vec3 below)
{
    return (xgfx_mat4){{{1, above.x, above.y, 0}, {below.x, 1, above.z, 0}, {below.y, below.z, 1, 0}, {0, 0, 0, 1}}};
}

/* Householder: I - 2 n n^T */
xgfx_mat4 xgfx_mat4_reflection(xgfx_vec3 normal)
{
    const xgfx_vec3 unit = xgfx_vec3_normalize(normal);
    const float n[] = {unit.x, unit.y, unit.z};
    xgfx_mat4 matrix = xgfx_mat4_identity();
    for (int i = 0; i < 9; i++)
        matrix.at[i / 3][i % 3] -= 2 * n[i / 3] * n[i % 3];
    return matrix;
}

/* T(pivot) M T(-pivot) */
xgfx_mat4 xgfx_mat4_about(xgfx_mat4 matrix, xgfx_vec3 pivot)
{
    const xgfx_mat4 to_origin = xgfx_mat4_translation(xgfx_vec3_scale(pivot, -1));
    return xgfx_mat4_multiply(xgfx_mat4_translation(pivot), xgfx_mat4_multiply(matrix, to_origin));
}

static xgfx_mat4 frame_of(const xgfx_vec3 points[4])
{
    return xgfx_mat4_frame(xgfx_vec3_subtract(points[1], points[0]), xgfx_vec3_subtract(points[2], points[0]),
                           xgfx_vec3_subtract(points[3], points[0]), points[0]);
}

/* Four points are a frame: an origin and the tips of three axes. The map is Q P^-1: into one, and out of the other. */
bool xgfx_mat4_from_pairs(const xgfx_vec3 from[4], const xgfx_vec3 to[4], xgfx_mat4 *map)
{
    const xgfx_mat4 source = frame_of(from);
    double upright_volume = 1;
    for (int i = 1; i < 4; i++)
        upright_volume *= xgfx_vec3_length(xgfx_vec3_subtract(from[i], from[0]));
    if (!(fabs(xgfx_affine_determinant(&source)) > 1e-5 * upright_volume))
        return false;
    *map = xgfx_mat4_multiply(frame_of(to), xgfx_affine_inverse(&source));
    return true;
}

xgfx_mat4 xgfx_mat4_partly(xgfx_mat4 matrix, float share)
{
    for (int i = 0; i < 16; i++)
        matrix.at[i / 4][i % 4] = (i / 4 == i % 4 ? 1 - share : 0) + share * matrix.at[i / 4][i % 4];
    return matrix;
}

/* By Rodrigues' formula R - R^T holds 2 sin(angle) axis, and the trace is 1 + 2 cos(angle). Near half a turn the sine
 * vanishes, but each row of R + R^T - 2 cos(angle) I is then a good multiple of the axis. */
static float turn_of(const xgfx_mat4 *matrix, xgfx_vec3 *axis)
{
    const float(*r)[4] = matrix->at;
    const xgfx_vec3 skew = {r[2][1] - r[1][2], r[0][2] - r[2][0], r[1][0] - r[0][1]};
    const float twice_cosine = r[0][0] + r[1][1] + r[2][2] - 1;
    int i = r[1][1] > r[0][0];
    i = r[2][2] > r[i][i] ? 2 : i;
    float row[] = {r[i][0] + r[0][i], r[i][1] + r[1][i], r[i][2] + r[2][i]};
    row[i] -= twice_cosine;
    *axis = xgfx_vec3_normalize(twice_cosine > 0 ? skew : (xgfx_vec3){row[0], row[1], row[2]});
    return xgfx_degrees(atan2f(xgfx_vec3_dot(skew, *axis), twice_cosine));
}

xgfx_mat4 xgfx_mat4_partly_rigid(xgfx_mat4 matrix, float share)
{
    xgfx_vec3 axis;
    const float angle = turn_of(&matrix, &axis);
    xgfx_mat4 part = xgfx_mat4_rotation(axis, angle * share);
    for (int row = 0; row < 3; row++)
        part.at[row][3] = share * matrix.at[row][3];
    return part;
}

xgfx_vec3 xgfx_mat4_divided(const xgfx_mat4 *matrix, xgfx_vec3 point)
{
    const xgfx_vec4 p = xgfx_mat4_project(matrix, point);
    return (xgfx_vec3){p.x / p.w, p.y / p.w, p.z / p.w};
}

/* Unlike an arc cosine, this is precise for small angles. */
float xgfx_angle_between(xgfx_vec3 a, xgfx_vec3 b)
{
    return xgfx_degrees(atan2f(xgfx_vec3_length(xgfx_vec3_cross(a, b)), xgfx_vec3_dot(a, b)));
}

/* M(joint) = M(parent) T(offset) R(axis, angle) */
void xgfx_joints_pose(const xgfx_joint *joints, size_t count, xgfx_mat4 *frames)
{
    for (size_t i = 0; i < count; i++) {
        const xgfx_joint *joint = &joints[i];
        frames[i] =
            xgfx_mat4_multiply(xgfx_mat4_translation(joint->offset), xgfx_mat4_rotation(joint->axis, joint->angle));
        if (joint->parent >= 0)
            frames[i] = xgfx_mat4_multiply(frames[joint->parent], frames[i]);
    }
}

/* atan(y / x) would take opposite quadrants for the same. */
xgfx_spherical xgfx_spherical_of(xgfx_vec3 point)
{
    return (xgfx_spherical){xgfx_vec3_length(point), xgfx_degrees(atan2f(hypotf(point.x, point.y), point.z)),
                            xgfx_degrees(atan2f(point.y, point.x))};
}

xgfx_vec3 xgfx_spherical_point(xgfx_spherical spherical)
{
    const float polar = xgfx_radians(spherical.polar), azimuth = xgfx_radians(spherical.azimuth);
    return xgfx_vec3_scale((xgfx_vec3){sinf(polar) * cosf(azimuth), sinf(polar) * sinf(azimuth), cosf(polar)},
                           spherical.radius);
}
