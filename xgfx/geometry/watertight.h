/* The watertight ray-triangle test (Woop, Benthin and Wald, 2013). Space is sheared so that the ray runs along z
 * through (0, 0), which leaves a test in the plane. A corner is sheared alike for all its triangles, and the test on
 * the sheared corners is exact, so no ray slips between neighbours. */
#ifndef XGFX_GEOMETRY_WATERTIGHT_H
#define XGFX_GEOMETRY_WATERTIGHT_H

#include "xgfx/geometry/ray.h"

typedef struct xgfx_ray_space {
    int x, y, z;     /* the axes that play these parts; z is the one along which the ray runs fastest */
    float origin[3]; /* in that order */
    float shear_x, shear_y, t_per_z;
} xgfx_ray_space;

static inline xgfx_ray_space xgfx_ray_space_of(const xgfx_ray *ray)
{
    static const int next[] = {1, 2, 0};
    const float origin[] = {ray->origin.x, ray->origin.y, ray->origin.z};
    const float along[] = {ray->direction.x, ray->direction.y, ray->direction.z};
    /* By arithmetic, since branches on a ray's direction cannot be predicted. */
    const int x_or_y = fabsf(along[1]) > fabsf(along[0]);
    const int z = x_or_y + (2 - x_or_y) * (fabsf(along[2]) > fabsf(along[x_or_y])), x = next[z], y = next[x];
    const float t_per_z = 1 / along[z];
    return (xgfx_ray_space){x,      y, z, {origin[x], origin[y], origin[z]}, along[x] * t_per_z, along[y] * t_per_z,
                            t_per_z};
}

static inline xgfx_vec3 xgfx_ray_space_point(const xgfx_ray_space *space, const float point[3])
{
    const float z = point[space->z] - space->origin[2];
    return (xgfx_vec3){point[space->x] - space->origin[0] - space->shear_x * z,
                       point[space->y] - space->origin[1] - space->shear_y * z, z};
}

/* No hit yet. */
static inline xgfx_hit xgfx_hit_none(const xgfx_ray *ray)
{
    return (xgfx_hit){.t = ray->far, .triangle = XGFX_NO_TRIANGLE};
}

/* Makes the triangle with the sheared corners a, b and c the hit, if the ray meets it sooner. Corner a's weight is
 * proportional to b x c; products of floats are exact in double, and so is the sign of their difference. */
static inline bool xgfx_hit_offer(xgfx_hit *hit, const xgfx_ray *ray, const xgfx_ray_space *space, uint32_t triangle,
                                  xgfx_vec3 a, xgfx_vec3 b, xgfx_vec3 c)
{
    const double u = (double)b.x * c.y - (double)b.y * c.x;
    const double v = (double)c.x * a.y - (double)c.y * a.x;
    const double w = (double)a.x * b.y - (double)a.y * b.x;
    if (((u < 0) | (v < 0) | (w < 0)) == ((u > 0) | (v > 0) | (w > 0)))
        return false; /* beside it, or in its plane */
    const double share = 1 / (u + v + w);
    const float t = (float)((u * a.z + v * b.z + w * c.z) * space->t_per_z * share);
    const bool back = (share > 0) == (space->t_per_z > 0);
    const bool sooner = t < hit->t || (t == hit->t && triangle < hit->triangle);
    if (!sooner || t < ray->near || ((back & ray->ignores_backs) | (!back & ray->ignores_fronts)))
        return false;
    hit->t = t;
    hit->triangle = triangle;
    hit->weights = (xgfx_vec2){(float)(v * share), (float)(w * share)};
    hit->back = back;
    return true;
}

#endif
