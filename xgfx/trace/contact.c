#include "xgfx/trace/contact.h"

xgfx_ray xgfx_ray_in_object(const xgfx_tracer *tracer, size_t object, xgfx_ray ray)
{
    const xgfx_placement *placement = &tracer->placements[object];
    if (placement->moved) {
        ray.origin = xgfx_mat4_point(&placement->to_object, ray.origin);
        ray.direction = xgfx_mat4_direction(&placement->to_object, ray.direction);
    }
    return ray;
}

static bool meet_object(const xgfx_tracer *tracer, size_t object, const xgfx_ray *ray, xgfx_contact *contact)
{
    const xgfx_body *body = &tracer->world.bodies[object];
    if (body->solid) {
        xgfx_implicit_hit hit;
        if (!xgfx_implicit_nearest(body->solid, body->bounds, ray, &hit))
            return false;
        *contact = (xgfx_contact){object, hit.t, hit.back, .formula = hit.formula};
        return true;
    }
    xgfx_hit hit;
    const xgfx_mesh *mesh = tracer->pass.parts[object].mesh;
    if (!(body->bvh ? xgfx_bvh_nearest(body->bvh, ray, &hit) : xgfx_mesh_nearest(mesh, ray, &hit)))
        return false;
    *contact = (xgfx_contact){object, hit.t, hit.back, hit, NULL};
    return true;
}

/* Goes backwards, so that of two objects at one distance the first wins. */
bool xgfx_find_contact(const xgfx_tracer *tracer, const xgfx_ray *ray, xgfx_search_purpose purpose,
                       xgfx_contact *contact)
{
    const xgfx_vec3 slopes = xgfx_ray_slopes(ray);
    bool found = false;
    for (size_t i = tracer->pass.part_count; i-- > 0;) {
        const xgfx_part *part = &tracer->pass.parts[i];
        const float far = found ? contact->t : ray->far;
        xgfx_ray inside = {ray->origin, .near = ray->near, .far = far};
        if ((tracer->placements[i].moved && !xgfx_ray_clip(&inside, slopes, &tracer->placements[i].box)) ||
            (purpose == XGFX_SEARCH_SHADOW && !part->style->casts_shadow))
            continue;
        xgfx_ray local = xgfx_ray_in_object(tracer, i, *ray);
        local.ignores_backs = purpose == XGFX_SEARCH_SIGHT && part->culls;
        local.far = far;
        found |= meet_object(tracer, i, &local, contact);
    }
    return found;
}

const xgfx_surface *xgfx_contact_surface(const xgfx_tracer *tracer, const xgfx_contact *contact)
{
    const xgfx_part *part = &tracer->pass.parts[contact->object];
    if (!contact->formula)
        return &tracer->pass.surfaces[xgfx_triangle_surface(part, contact->hit.triangle)];
    const uint32_t material = contact->formula->material;
    return &tracer->pass.surfaces[part->first_surface + (material < part->material_count ? material : 0)];
}

const xgfx_material *xgfx_contact_material(const xgfx_tracer *tracer, const xgfx_contact *contact)
{
    const xgfx_model *model = tracer->world.scene->objects[contact->object].model;
    const xgfx_surface *first = &tracer->pass.surfaces[tracer->pass.parts[contact->object].first_surface];
    return model->material_count ? &model->materials[xgfx_contact_surface(tracer, contact) - first] : NULL;
}
