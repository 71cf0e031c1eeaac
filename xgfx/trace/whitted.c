/* I = local + kr I(reflected ray) + kt I(refracted ray), where a shadow ray decides whether a light counts. */
#include "xgfx/trace/whitted.h"

#include "xgfx/scene/lighting.h"
#include "xgfx/trace/optics.h"

/* A ray that could change the pixel by less than this is not worth following (Hall and Greenberg, 1983). */
static const float least_weight = 1.0F / 400;

/* A ray's place in the tree. */
struct branch {
    xgfx_ray_kind kind;
    int level;
    float weight;
};

/* How a surface parts the light. */
struct shares {
    float cover; /* the rest of the ray passes as if nothing were there */
    float local, reflected, transmitted;
    float index, ratio; /* as in optics.h; the ratio is 0 if it is not glass */
};

static xgfx_rgb follow(xgfx_ray_tree *tree, xgfx_beam beam, struct branch branch);

static float brightest(xgfx_rgb color)
{
    const float most = color.red > color.green ? color.red : color.green;
    return most > color.blue ? most : color.blue;
}

static struct shares shares_at(const xgfx_tracer *tracer, const xgfx_contact *contact, const xgfx_spot *spot,
                               float cosine)
{
    const xgfx_ray_world *world = &tracer->world;
    const xgfx_body *body = &world->bodies[contact->object];
    const xgfx_material *material = xgfx_contact_material(tracer, contact);
    const xgfx_surface *surface = spot->point.surface;
    const bool is_glass = material && material->refraction > 1 && surface->opacity < 1;
    struct shares shares = {spot->point.color.alpha, .local = 1,
                            .index = is_glass ? material->refraction : body->index};
    if (surface->shading == XGFX_SHADING_WIREFRAME)
        shares.cover *= spot->point.edge_coverage;
    if (world->depth == 0 || !xgfx_shading_is_lit(surface->shading))
        return shares;

    const float clear = 1 - (1 - body->transmission) * (is_glass ? surface->opacity : 1);
    const bool brightens = world->fresnel && body->reflection > 0;
    const float mirrored = brightens ? xgfx_fresnel_estimate(cosine, body->reflection) : body->reflection;
    shares.cover = is_glass ? 1 : shares.cover;
    shares.local = (1 - mirrored) * (1 - clear);
    if (clear > 0) {
        shares.ratio = contact->back ? shares.index : 1 / shares.index;
        const float turned_back = xgfx_fresnel(cosine, shares.ratio);
        const bool totally = turned_back >= 1; /* that happens also without Fresnel's term */
        shares.transmitted = (1 - mirrored) * clear * (world->fresnel || totally ? 1 - turned_back : 1);
    }
    shares.reflected = 1 - shares.local - shares.transmitted;
    return shares;
}

/* Beer's law: each equal stretch of glass lets the same share through. */
static xgfx_rgb left_by_glass(const xgfx_body *body, xgfx_rgb color, float length)
{
    const float depths = body->tint_depth > 0 ? length / body->tint_depth : 0;
    return (xgfx_rgb){powf(color.red, depths), powf(color.green, depths), powf(color.blue, depths)};
}

static bool is_opaque(const xgfx_tracer *tracer, const xgfx_contact *contact)
{
    const xgfx_surface *surface = xgfx_contact_surface(tracer, contact);
    const xgfx_texture *texture = surface->color_map.texture;
    return tracer->world.bodies[contact->object].transmission == 0 && surface->opacity == 1 &&
           !(texture && texture->translucent) && !surface->part->style->vertex_alpha;
}

/* Moves the ray's start just past a contact. */
static void pass_by(xgfx_ray *ray, const xgfx_contact *contact)
{
    ray->near = contact->t + fabsf(contact->t) * (contact->formula ? 0x1p-14F : 0x1p-22F);
}

/* A shadow ray is not bent: glass on its way only dims it. The root of the cosine is no physics, but stands for the
 * light that slanting glass would bend away. */
static xgfx_rgb unblocked(xgfx_ray_tree *tree, xgfx_ray ray, int level)
{
    const xgfx_tracer *tracer = tree->tracer;
    xgfx_rgb through = xgfx_rgb_gray(1);
    xgfx_contact contact;
    tree->rays++;
    for (int i = 0; brightest(through) > 0 && xgfx_find_contact(tracer, &ray, XGFX_SEARCH_SHADOW, &contact); i++) {
        if (i == XGFX_MAX_LAYERS || is_opaque(tracer, &contact)) {
            through = xgfx_rgb_gray(0);
            ray.far = contact.t;
            break;
        }
        const xgfx_spot spot = xgfx_contact_spot(tracer, &contact, &(xgfx_beam){.ray = ray});
        const float cosine = fabsf(xgfx_vec3_dot(ray.direction, spot.point.normal));
        const bool leaves = contact.back;
        contact.back = false; /* unbent, it leaves glass at the angle at which it would enter */
        const struct shares shares = shares_at(tracer, &contact, &spot, cosine);
        if (leaves && shares.ratio > 0)
            through = xgfx_rgb_multiply(through, left_by_glass(&tracer->world.bodies[contact.object],
                                                               spot.point.color.rgb, contact.t - ray.near));
        through = xgfx_rgb_scale(through, 1 - shares.cover + shares.cover * shares.transmitted * sqrtf(cosine));
        pass_by(&ray, &contact);
    }
    if (tree->observer)
        xgfx_observe(tree->observer, &(xgfx_ray_step){XGFX_RAY_SHADOW, level, brightest(through), ray.origin,
                                                      ray.direction, .length = ray.far});
    return through;
}

static xgfx_ray shadow_ray(const xgfx_ray_tree *tree, const xgfx_light *light, xgfx_vec3 start, xgfx_vec3 to_light)
{
    const float size = tree->tracer->world.light_size;
    if (size > 0) {
        const xgfx_axes across = xgfx_world_axes(to_light);
        to_light = xgfx_vec3_add_scaled(to_light, across.right, size * tree->on_light.x);
        to_light = xgfx_vec3_normalize(xgfx_vec3_add_scaled(to_light, across.back, size * tree->on_light.y));
    }
    const bool distant = light->kind == XGFX_LIGHT_DIRECTIONAL;
    return (xgfx_ray){start, to_light,
                      .far = distant ? INFINITY : xgfx_vec3_length(xgfx_vec3_subtract(light->position, start))};
}

/* The rasterizer's formula. Its highlight stays whole, but only the local share of the surface scatters light. */
static xgfx_rgb local_color(xgfx_ray_tree *tree, const xgfx_spot *spot, const xgfx_ray *ray, struct shares shares,
                            int level)
{
    const xgfx_ray_world *world = &tree->tracer->world;
    const xgfx_vec3 to_eye = xgfx_vec3_scale(ray->direction, -1);
    xgfx_surface_point point = spot->point;
    xgfx_traced_light traced = {.eye = level > 0 ? &ray->origin : NULL};
    xgfx_rgb microfacets = {0};
    for (int i = 0; i < world->scene->light_count && xgfx_shading_is_lit(point.surface->shading); i++) {
        const xgfx_light *light = &world->scene->lights[i];
        traced.unblocked[i] = xgfx_rgb_gray(1);
        if (!light->shadows && world->roughness == 0)
            continue;
        const xgfx_incidence arriving = xgfx_light_incidence(light, spot->position);
        if (light->shadows && arriving.strength > 0 && xgfx_vec3_dot(point.normal, arriving.direction) > 0)
            traced.unblocked[i] =
                unblocked(tree, shadow_ray(tree, light, spot->shadow_start, arriving.direction), level);
        if (world->roughness > 0) {
            const float highlight =
                xgfx_torrance_sparrow(point.normal, arriving.direction, to_eye, world->roughness, shares.index);
            microfacets = xgfx_rgb_add_scaled(microfacets, xgfx_rgb_multiply(light->intensity, traced.unblocked[i]),
                                              arriving.strength * highlight);
        }
    }
    xgfx_surface matte; /* the microfacets take the place of its highlight */
    if (world->roughness > 0) {
        matte = *point.surface;
        matte.specular = xgfx_rgb_gray(0);
        point.surface = &matte;
    }
    point.color.rgb = xgfx_rgb_scale(point.color.rgb, shares.local);
    return xgfx_rgb_clamp(xgfx_rgb_add(xgfx_surface_color(&tree->tracer->pass, &point, &traced),
                                       xgfx_rgb_multiply(spot->point.surface->specular, microfacets)));
}

/* Follows the reflected or the refracted ray. Neighbouring rays turn as they would on a flat surface. */
static xgfx_rgb bounce(xgfx_ray_tree *tree, const xgfx_beam *beam, const xgfx_spot *spot, float ratio,
                       struct branch branch)
{
    if (branch.level > tree->tracer->world.depth || branch.weight < least_weight)
        return xgfx_rgb_gray(0);
    const bool mirrored = branch.kind == XGFX_RAY_REFLECTED;
    const xgfx_vec3 normal = spot->point.normal;
    xgfx_beam next = {.ray.far = INFINITY, .origin_change = {spot->change[0], spot->change[1]}};
    for (int i = 0; i < 2; i++)
        next.direction_change[i] =
            mirrored ? xgfx_reflect(xgfx_vec3_scale(beam->direction_change[i], -1), normal) : beam->direction_change[i];
    if (mirrored || !xgfx_refract(beam->ray.direction, normal, ratio, &next.ray.direction))
        next.ray.direction = xgfx_reflect(xgfx_vec3_scale(beam->ray.direction, -1), normal);

    /* A smooth normal can send the ray to the wrong side of the facet. Mirror it back. */
    const xgfx_vec3 side = xgfx_vec3_scale(spot->plane_normal, mirrored ? 1 : -1);
    const float astray = xgfx_vec3_dot(next.ray.direction, side);
    next.ray.direction = xgfx_vec3_add_scaled(next.ray.direction, side, astray < 0 ? -2 * astray : 0);
    next.ray.origin = xgfx_vec3_add_scaled(spot->position, side, spot->clearance);
    return follow(tree, next, branch);
}

/* The colour of the part of the ray that the surface covers, which is put into `cover`. */
static xgfx_rgb shade(xgfx_ray_tree *tree, const xgfx_beam *beam, const xgfx_contact *contact, struct branch branch,
                      float *cover)
{
    const xgfx_tracer *tracer = tree->tracer;
    const xgfx_body *body = &tracer->world.bodies[contact->object];
    const xgfx_spot spot = xgfx_contact_spot(tracer, contact, beam);
    const float cosine = xgfx_clamp(-xgfx_vec3_dot(beam->ray.direction, spot.point.normal), 0, 1);
    const struct shares shares = shares_at(tracer, contact, &spot, cosine);
    if (tree->observer)
        xgfx_observe(tree->observer, &(xgfx_ray_step){branch.kind, branch.level, branch.weight, beam->ray.origin,
                                                      beam->ray.direction, contact->t, spot.point.normal, shares.ratio,
                                                      shares.reflected, shares.transmitted});
    *cover = shares.cover;

    const float weight = branch.weight * shares.cover;
    const xgfx_rgb tint = xgfx_rgb_scale(body->metal ? spot.point.color.rgb : xgfx_rgb_gray(1), shares.reflected);
    const struct branch reflected = {XGFX_RAY_REFLECTED, branch.level + 1, weight * brightest(tint)};
    const struct branch refracted = {XGFX_RAY_REFRACTED, branch.level + 1, weight * shares.transmitted};
    xgfx_rgb color = local_color(tree, &spot, &beam->ray, shares, branch.level);
    color = xgfx_rgb_add(color, xgfx_rgb_multiply(tint, bounce(tree, beam, &spot, shares.ratio, reflected)));
    color = xgfx_rgb_add_scaled(color, bounce(tree, beam, &spot, shares.ratio, refracted), shares.transmitted);
    if (shares.ratio > 0 && contact->back && branch.level > 0)
        color = xgfx_rgb_multiply(color, left_by_glass(body, spot.point.color.rgb, contact->t));

    const float distance = xgfx_vec3_length(xgfx_vec3_subtract(spot.position, tracer->pass.view.eye));
    return xgfx_rgb_mix(color, tracer->pass.background, xgfx_fog_share(tracer->world.scene, distance));
}

static xgfx_rgb beyond(const xgfx_tracer *tracer, xgfx_vec3 direction, int level)
{
    if (level == 0 || !tracer->world.sky)
        return tracer->pass.background;
    const xgfx_axes *axes = &tracer->axes;
    const xgfx_vec3 upright = {xgfx_vec3_dot(direction, axes->right), xgfx_vec3_dot(direction, axes->up),
                               xgfx_vec3_dot(direction, axes->back)};
    return tracer->world.sky(upright, tracer->pass.background);
}

/* Translucent surfaces are blended in order, as in the rasterizer. Passing them makes no new ray. */
static xgfx_rgb follow(xgfx_ray_tree *tree, xgfx_beam beam, struct branch branch)
{
    const xgfx_tracer *tracer = tree->tracer;
    const xgfx_search_purpose purpose = branch.level == 0 ? XGFX_SEARCH_SIGHT : XGFX_SEARCH_BOUNCE;
    xgfx_rgb sum = {0};
    float through = 1;
    int layers = 0;
    tree->rays++;
    for (xgfx_contact contact; layers < XGFX_MAX_LAYERS && xgfx_find_contact(tracer, &beam.ray, purpose, &contact);
         layers++) {
        float cover;
        const xgfx_rgb color =
            shade(tree, &beam, &contact, (struct branch){branch.kind, branch.level, branch.weight * through}, &cover);
        sum = xgfx_rgb_add_scaled(sum, color, through * cover);
        through *= 1 - cover;
        if (through <= XGFX_OPAQUE_ENOUGH)
            return sum;
        pass_by(&beam.ray, &contact);
    }
    if (tree->observer)
        xgfx_observe(tree->observer, &(xgfx_ray_step){branch.kind, branch.level, branch.weight * through,
                                                      beam.ray.origin, beam.ray.direction, .length = INFINITY});
    return xgfx_rgb_add_scaled(sum, beyond(tracer, beam.ray.direction, branch.level), through);
}

/* From here on directions have length 1, so that t is a distance. */
xgfx_rgb xgfx_whitted(xgfx_ray_tree *tree, const xgfx_beam *beam)
{
    const float length = xgfx_vec3_length(beam->ray.direction);
    xgfx_beam unit = *beam;
    xgfx_ray center = beam->center ? *beam->center : beam->ray;
    center.direction = xgfx_vec3_scale(center.direction, 1 / length);
    unit.center = beam->center ? &center : NULL;
    unit.ray.direction = xgfx_vec3_scale(beam->ray.direction, 1 / length);
    unit.ray.near *= length;
    unit.ray.far *= length;
    for (int i = 0; i < 2; i++)
        unit.direction_change[i] = xgfx_vec3_scale(beam->direction_change[i], 1 / length);
    return follow(tree, unit, (struct branch){XGFX_RAY_EYE, 0, 1});
}
