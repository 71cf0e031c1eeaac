#include "xgfx/trace/spot.h"

/* What the rounding of a sum with this vector goes by. */
static float magnitude(xgfx_vec3 v)
{
    return fabsf(v.x) + fabsf(v.y) + fabsf(v.z);
}

/* Slides an offset along a direction into the plane across the normal. */
static xgfx_vec3 into_plane(xgfx_vec3 offset, xgfx_vec3 direction, xgfx_vec3 normal)
{
    const float slide = -xgfx_vec3_dot(offset, normal) / xgfx_vec3_dot(direction, normal);
    return xgfx_vec3_add_scaled(offset, direction, isfinite(slide) ? slide : 0);
}

static void find_changes(xgfx_spot *spot, const xgfx_beam *beam, const xgfx_ray *ray, float t)
{
    for (int i = 0; i < 2; i++)
        spot->change[i] = into_plane(xgfx_vec3_add_scaled(beam->origin_change[i], beam->direction_change[i], t),
                                     ray->direction, spot->plane_normal);
}

/* Adds the change in a triangle's weights that an offset in its plane makes. */
static void add_weights(float weights[3], const xgfx_vec3 gradients[2], xgfx_vec3 offset)
{
    const float first = xgfx_vec3_dot(gradients[0], offset), second = xgfx_vec3_dot(gradients[1], offset);
    weights[0] -= first + second;
    weights[1] += first;
    weights[2] += second;
}

/* On a coarse mesh, facets would shadow neighbours that smooth shading shows as lit. So shadow rays start from the
 * curved surface that the corners' normals suggest (Hanika, 2021). */
static xgfx_vec3 on_smooth_surface(const xgfx_spot *spot, const float weights[3])
{
    xgfx_vec3 start = spot->position;
    for (int i = 0; i < 3; i++) {
        const xgfx_vec3 normal = spot->point.corner_normals[i];
        const float below = xgfx_vec3_dot(xgfx_vec3_subtract(spot->point.corners[i], spot->position), normal);
        start = xgfx_vec3_add_scaled(start, normal, below > 0 ? weights[i] * below : 0);
    }
    return start;
}

static void describe_triangle(xgfx_spot *spot, const xgfx_tracer *tracer, const xgfx_contact *contact,
                              const xgfx_beam *beam)
{
    const xgfx_part *part = &tracer->pass.parts[contact->object];
    const xgfx_vec2 at = contact->hit.weights;
    const float weights[] = {1 - at.x - at.y, at.x, at.y};
    xgfx_fragment fragment = {.primitive = xgfx_part_primitive(part, contact->hit.triangle),
                              .place.weights = {weights[0], weights[1], weights[2]},
                              .back = contact->back};
    xgfx_vec3 corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = xgfx_mat4_point(&part->to_world, part->mesh->positions[fragment.primitive.corners[i]]);
    const xgfx_vec3 first = xgfx_vec3_subtract(corners[1], corners[0]),
                    second = xgfx_vec3_subtract(corners[2], corners[0]);
    const xgfx_vec3 cross = xgfx_vec3_cross(first, second);
    const float per_area = 1 / (xgfx_vec3_length(cross) + 1e-37F);
    const xgfx_vec3 normal = xgfx_vec3_scale(cross, per_area);
    /* Of the weights of corners 1 and 2: each rises from the opposite side, by 1 over the height. */
    const xgfx_vec3 gradients[] = {xgfx_vec3_scale(xgfx_vec3_cross(second, normal), per_area),
                                   xgfx_vec3_scale(xgfx_vec3_cross(normal, first), per_area)};
    spot->position = xgfx_vec3_add(corners[0], xgfx_vec3_add_scaled(xgfx_vec3_scale(first, at.x), second, at.y));
    spot->plane_normal = xgfx_vec3_scale(normal, contact->back != part->mirrored ? -1.0F : 1.0F);
    spot->clearance = 0x1p-20F * (magnitude(corners[0]) + magnitude(first) + magnitude(second));

    const xgfx_ray *shaded = beam->center ? beam->center : &beam->ray;
    if (beam->center) {
        const xgfx_vec3 beside =
            xgfx_vec3_subtract(xgfx_ray_at(shaded, contact->t), xgfx_ray_at(&beam->ray, contact->t));
        add_weights(fragment.place.weights, gradients, into_plane(beside, shaded->direction, normal));
    }
    find_changes(spot, beam, shaded, contact->t);
    add_weights(fragment.place.per_x, gradients, spot->change[0]);
    add_weights(fragment.place.per_y, gradients, spot->change[1]);
    spot->point = xgfx_interpolate(&tracer->pass, &fragment);
    spot->shadow_start = on_smooth_surface(spot, weights);
}

static xgfx_rgba solid_texel(const xgfx_tracer *tracer, const xgfx_contact *contact, const xgfx_spot *spot)
{
    const xgfx_surface *surface = spot->point.surface;
    const xgfx_ray local =
        xgfx_ray_in_object(tracer, contact->object, (xgfx_ray){spot->position, .direction = spot->change[0]});
    const xgfx_vec3 per_y =
        xgfx_ray_in_object(tracer, contact->object, (xgfx_ray){.direction = spot->change[1]}).direction;
    const float spacing = tracer->pass.shades_samples ? 0.5F : 1;
    const float level = xgfx_texture_level(surface->color_map.texture,
                                           (xgfx_vec2){spacing * local.direction.x, spacing * local.direction.z},
                                           (xgfx_vec2){spacing * per_y.x, spacing * per_y.z});
    return xgfx_texture_sample(surface->color_map.texture, surface->part->style->filter,
                               (xgfx_vec2){local.origin.x, -local.origin.z}, level);
}

/* To the lighting formula, a point of a solid is a triangle of no size. */
static void describe_solid(xgfx_spot *spot, const xgfx_tracer *tracer, const xgfx_contact *contact,
                           const xgfx_beam *beam)
{
    const xgfx_surface *surface = xgfx_contact_surface(tracer, contact);
    const xgfx_ray local = xgfx_ray_in_object(tracer, contact->object, beam->ray);
    const xgfx_vec3 outward = xgfx_implicit_at(contact->formula, xgfx_ray_at(&local, contact->t)).normal;
    const xgfx_vec3 normal = xgfx_vec3_normalize(xgfx_mat4_direction(&surface->part->for_normals, outward));
    const xgfx_vec3 facing = xgfx_vec3_scale(normal, xgfx_vec3_dot(normal, beam->ray.direction) > 0 ? -1.0F : 1.0F);
    const xgfx_vec3 at = xgfx_ray_at(&beam->ray, contact->t);
    spot->position = spot->shadow_start = at;
    spot->plane_normal = facing;
    spot->clearance = 0x1p-18F * (magnitude(at) + magnitude(beam->ray.origin));
    spot->point = (xgfx_surface_point){.surface = surface,
                                       .weights = {1, 0, 0},
                                       .corners = {at, at, at},
                                       .corner_normals = {facing, facing, facing},
                                       .position = at,
                                       .normal = facing,
                                       .color = {surface->color, surface->opacity},
                                       .edge_coverage = 1};
    find_changes(spot, beam, &beam->ray, contact->t);
    if (surface->color_map.texture)
        spot->point.color.rgb = xgfx_rgb_multiply(surface->color, solid_texel(tracer, contact, spot).rgb);
}

xgfx_spot xgfx_contact_spot(const xgfx_tracer *tracer, const xgfx_contact *contact, const xgfx_beam *beam)
{
    xgfx_spot spot;
    if (contact->formula)
        describe_solid(&spot, tracer, contact, beam);
    else
        describe_triangle(&spot, tracer, contact, beam);
    spot.shadow_start = xgfx_vec3_add_scaled(spot.shadow_start, spot.plane_normal, spot.clearance);
    return spot;
}
