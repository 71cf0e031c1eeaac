/* A ray meets a solid where f(origin + t direction) changes its sign. For two solids together, their lists of such
 * crossings are merged (Roth, 1982). */
#include "xgfx/trace/implicit.h"
#include "xgfx/trace/polynomial.h"

/* The ray is inside and outside by turns. */
struct crossings {
    bool starts_inside;
    int count;
    struct crossing {
        double t;
        const xgfx_implicit *formula;
    } at[XGFX_MAX_CROSSINGS];
};

static void add_crossing(struct crossings *list, double t, const xgfx_implicit *formula)
{
    if (list->count < XGFX_MAX_CROSSINGS)
        list->at[list->count++] = (struct crossing){t, formula};
}

static bool is_inside_after(const struct crossings *list, int count)
{
    return list->starts_inside != (count % 2 == 1);
}

/* Goes on from `from` to `to`, where f is this polynomial. Rounding may have hidden a root right at `from`. */
static void add_roots(struct crossings *list, const xgfx_implicit *formula, const xgfx_polynomial *f, double from,
                      double to)
{
    if ((xgfx_polynomial_value(f, from) < 0) != is_inside_after(list, list->count))
        add_crossing(list, from, formula);
    double roots[XGFX_POLYNOMIAL_DEGREE];
    const int count = xgfx_polynomial_roots(f, from, to, roots);
    for (int i = 0; i < count; i++)
        add_crossing(list, roots[i], formula);
}

/* The quadric's f along the ray. */
static xgfx_polynomial along(xgfx_quadric q, xgfx_vec3 origin, xgfx_vec3 direction)
{
    const double x = origin.x, y = origin.y, z = origin.z, dx = direction.x, dy = direction.y, dz = direction.z;
    return (xgfx_polynomial){2,
                             {q.a * x * x + q.b * y * y + q.c * z * z + q.d * y + q.e,
                              2 * (q.a * x * dx + q.b * y * dy + q.c * z * dz) + q.d * dy,
                              q.a * dx * dx + q.b * dy * dy + q.c * dz * dz}};
}

static xgfx_polynomial formula_along(const xgfx_implicit *solid, const xgfx_ray *ray)
{
    if (solid->kind == XGFX_IMPLICIT_PLANE)
        return (xgfx_polynomial){1, {ray->origin.y, ray->direction.y}};
    if (solid->kind == XGFX_IMPLICIT_QUADRIC)
        return along(solid->quadric, ray->origin, ray->direction);
    const xgfx_quadric ball = {1, 1, 1, 0, 1 - solid->tube * solid->tube};
    const xgfx_polynomial sum = along(ball, ray->origin, ray->direction);
    const xgfx_polynomial from_axis = along((xgfx_quadric){.a = 1, .c = 1}, ray->origin, ray->direction);
    xgfx_polynomial torus = xgfx_polynomial_product(&sum, &sum);
    xgfx_polynomial_add(&torus, &from_axis, -4);
    return torus;
}

static void cross_box(struct crossings *list, const xgfx_implicit *solid, const xgfx_ray *ray)
{
    xgfx_ray inside = *ray;
    if (!xgfx_ray_clip(&inside, xgfx_ray_slopes(ray), &(xgfx_box){{-1, -1, -1}, {1, 1, 1}}))
        return;
    list->starts_inside = inside.near == ray->near;
    if (!list->starts_inside)
        add_crossing(list, inside.near, solid);
    if (inside.far < ray->far)
        add_crossing(list, inside.far, solid);
}

/* f is another polynomial each time that the ray enters or leaves the reach of a blob. */
static void cross_blobs(struct crossings *list, const xgfx_implicit *solid, const xgfx_ray *ray)
{
    struct term {
        xgfx_polynomial cube;
        double from, to;
    } terms[XGFX_MAX_BLOBS];
    int count = 0;
    for (int i = 0; i < solid->blob_count && i < XGFX_MAX_BLOBS; i++) {
        const float k = -1 / (solid->blobs[i].reach * solid->blobs[i].reach);
        const xgfx_vec3 offset = xgfx_vec3_subtract(ray->origin, solid->blobs[i].center);
        const xgfx_polynomial rest = along((xgfx_quadric){k, k, k, 0, 1}, offset, ray->direction);
        const double middle = -rest.at[1] / (2 * rest.at[2]), squared = middle * middle - rest.at[0] / rest.at[2];
        if (squared <= 0)
            continue;
        const xgfx_polynomial square = xgfx_polynomial_product(&rest, &rest);
        terms[count++] =
            (struct term){xgfx_polynomial_product(&square, &rest), middle - sqrt(squared), middle + sqrt(squared)};
    }
    for (double from = ray->near; from < ray->far;) {
        xgfx_polynomial f = {0, {solid->threshold}};
        double to = ray->far;
        for (const struct term *term = terms; term < terms + count; term++) {
            if (term->to > from)
                to = fmin(to, term->from > from ? term->from : term->to);
            if (term->to > from && term->from <= from)
                xgfx_polynomial_add(&f, &term->cube, -1);
        }
        if (from == ray->near)
            list->starts_inside = xgfx_polynomial_value(&f, from) < 0;
        add_roots(list, solid, &f, from, to);
        from = to;
    }
}

static void cross_formula(struct crossings *list, const xgfx_implicit *solid, xgfx_ray ray)
{
    ray.origin = xgfx_mat4_point(&solid->to_local, ray.origin);
    ray.direction = xgfx_mat4_direction(&solid->to_local, ray.direction);
    if (solid->kind == XGFX_IMPLICIT_BOX) {
        cross_box(list, solid, &ray);
    } else if (solid->kind == XGFX_IMPLICIT_BLOBS) {
        cross_blobs(list, solid, &ray);
    } else {
        const xgfx_polynomial f = formula_along(solid, &ray);
        list->starts_inside = xgfx_polynomial_value(&f, ray.near) < 0;
        add_roots(list, solid, &f, ray.near, ray.far);
    }
}

static bool combined(xgfx_implicit_kind kind, const bool inside[2])
{
    switch (kind) {
    case XGFX_IMPLICIT_UNION:
        return inside[0] || inside[1];
    case XGFX_IMPLICIT_INTERSECTION:
        return inside[0] && inside[1];
    default:
        return inside[0] && !inside[1];
    }
}

/* Infinite past the end of the list. */
static double t_of(const struct crossings *list, int index)
{
    return index < list->count ? list->at[index].t : INFINITY;
}

static void cross(struct crossings *list, const xgfx_implicit *solid, const xgfx_ray *ray)
{
    list->starts_inside = false;
    list->count = 0;
    if (solid->kind < XGFX_IMPLICIT_UNION) {
        cross_formula(list, solid, *ray);
        return;
    }
    struct crossings parts[2];
    cross(&parts[0], solid->first, ray);
    if (solid->kind != XGFX_IMPLICIT_UNION && !parts[0].starts_inside && parts[0].count == 0)
        return;
    cross(&parts[1], solid->second, ray);

    bool inside[] = {parts[0].starts_inside, parts[1].starts_inside};
    list->starts_inside = combined(solid->kind, inside);
    for (int done[] = {0, 0}; done[0] < parts[0].count || done[1] < parts[1].count;) {
        const int next = done[0] == parts[0].count || t_of(&parts[1], done[1]) < t_of(&parts[0], done[0]) ? 1 : 0;
        const struct crossing crossing = parts[next].at[done[next]++];
        const bool before = combined(solid->kind, inside);
        inside[next] = !inside[next];
        if (combined(solid->kind, inside) != before)
            add_crossing(list, crossing.t, crossing.formula);
    }
}

/* A ray from afar starts anew at the bounds, since high powers of a large t would drown the roots. */
bool xgfx_implicit_nearest(const xgfx_implicit *solid, xgfx_box bounds, const xgfx_ray *ray, xgfx_implicit_hit *hit)
{
    xgfx_ray within = *ray;
    if (!xgfx_ray_clip(&within, xgfx_ray_slopes(ray), &bounds))
        return false;
    struct crossings list;
    cross(&list, solid, &(xgfx_ray){xgfx_ray_at(ray, within.near), ray->direction, .far = within.far - within.near});
    for (int i = 0; i < list.count; i++) {
        const bool back = is_inside_after(&list, i);
        if (back ? ray->ignores_backs : ray->ignores_fronts)
            continue;
        *hit = (xgfx_implicit_hit){(float)(within.near + list.at[i].t), list.at[i].formula, back};
        return true;
    }
    return false;
}
