/* A solid at one point. implicit_ray.c follows it along a ray. */
#include "xgfx/trace/implicit.h"

/* f and its gradient. */
struct field {
    float value;
    xgfx_vec3 gradient;
};

static struct field box_field(xgfx_vec3 p)
{
    const float farthest = fmaxf(fmaxf(fabsf(p.x), fabsf(p.y)), fabsf(p.z));
    const xgfx_vec3 gradient = farthest == fabsf(p.x)   ? (xgfx_vec3){copysignf(1, p.x), 0, 0}
                               : farthest == fabsf(p.y) ? (xgfx_vec3){0, copysignf(1, p.y), 0}
                                                        : (xgfx_vec3){0, 0, copysignf(1, p.z)};
    return (struct field){farthest - 1, gradient};
}

static struct field quadric_field(xgfx_quadric q, xgfx_vec3 p)
{
    return (struct field){q.a * p.x * p.x + q.b * p.y * p.y + q.c * p.z * p.z + q.d * p.y + q.e,
                          {2 * q.a * p.x, 2 * q.b * p.y + q.d, 2 * q.c * p.z}};
}

static struct field torus_field(float tube, xgfx_vec3 p)
{
    const float sum = xgfx_vec3_dot(p, p) + 1 - tube * tube;
    return (struct field){sum * sum - 4 * (p.x * p.x + p.z * p.z),
                          {4 * p.x * (sum - 2), 4 * p.y * sum, 4 * p.z * (sum - 2)}};
}

/* Blinn, 1982, with a falloff that ends, so that a ray need heed only the blobs that it passes through. */
static struct field blob_field(const xgfx_implicit *solid, xgfx_vec3 p)
{
    struct field field = {.value = solid->threshold};
    for (const xgfx_blob *blob = solid->blobs; blob < solid->blobs + solid->blob_count; blob++) {
        const xgfx_vec3 offset = xgfx_vec3_scale(xgfx_vec3_subtract(p, blob->center), 1 / blob->reach);
        const float rest = 1 - xgfx_vec3_dot(offset, offset);
        if (rest > 0) {
            field.value -= rest * rest * rest;
            field.gradient = xgfx_vec3_add_scaled(field.gradient, offset, 6 * rest * rest / blob->reach);
        }
    }
    return field;
}

static struct field field_of(const xgfx_implicit *solid, xgfx_vec3 p)
{
    switch (solid->kind) {
    case XGFX_IMPLICIT_BOX:
        return box_field(p);
    case XGFX_IMPLICIT_QUADRIC:
        return quadric_field(solid->quadric, p);
    case XGFX_IMPLICIT_TORUS:
        return torus_field(solid->tube, p);
    case XGFX_IMPLICIT_BLOBS:
        return blob_field(solid, p);
    default:
        return (struct field){p.y, {0, 1, 0}};
    }
}

/* The gradient of f(M p) is the transpose of M times that of f. */
static xgfx_implicit_sample formula_at(const xgfx_implicit *solid, xgfx_vec3 point)
{
    const struct field field = field_of(solid, xgfx_mat4_point(&solid->to_local, point));
    const float local[] = {field.gradient.x, field.gradient.y, field.gradient.z};
    xgfx_vec3 gradient = {0};
    for (int i = 0; i < 3; i++) {
        const float *row = solid->to_local.at[i];
        gradient = xgfx_vec3_add_scaled(gradient, (xgfx_vec3){row[0], row[1], row[2]}, local[i]);
    }
    const float per_slope = 1 / (xgfx_vec3_length(gradient) + 1e-20F);
    return (xgfx_implicit_sample){field.value * per_slope, xgfx_vec3_scale(gradient, per_slope), solid->material};
}

/* A union is the lesser f and an intersection the greater. A difference intersects with -f. */
xgfx_implicit_sample xgfx_implicit_at(const xgfx_implicit *solid, xgfx_vec3 point)
{
    if (solid->kind < XGFX_IMPLICIT_UNION)
        return formula_at(solid, point);
    const xgfx_implicit_sample first = xgfx_implicit_at(solid->first, point);
    xgfx_implicit_sample second = xgfx_implicit_at(solid->second, point);
    if (solid->kind == XGFX_IMPLICIT_DIFFERENCE)
        second = (xgfx_implicit_sample){-second.distance, xgfx_vec3_scale(second.normal, -1), second.material};
    return (first.distance < second.distance) == (solid->kind == XGFX_IMPLICIT_UNION) ? first : second;
}
