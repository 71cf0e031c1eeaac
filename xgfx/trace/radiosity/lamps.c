#include "xgfx/trace/radiosity/lamps.h"

/* Emitters are small if they make up less than this share of all the area. */
static const double small_share = 0.1;

static xgfx_rgb emission_of(const xgfx_room *room, size_t element)
{
    return room->patches[room->elements.labels[element]].matte.emission;
}

/* `along`, from 0 to 1, sweeps the triangle's area from one corner; steps of the golden ratio go across it. */
static struct xgfx_lamp_point lamp_point(const xgfx_room *room, size_t element, double along, size_t number,
                                         double power)
{
    const xgfx_mesh *mesh = &room->elements.mesh;
    const float out = (float)sqrt(along), across = (float)fmod(0.5 + 0.618033989 * (double)number, 1);
    const xgfx_vec3 on = xgfx_triangle_point(mesh, element, (xgfx_vec2){out * across, out * (1 - across)});
    const xgfx_vec3 normal = xgfx_vec3_normalize(xgfx_triangle_cross(mesh, element));
    const xgfx_rgb emission = emission_of(room, element);
    return (struct xgfx_lamp_point){xgfx_vec3_add_scaled(on, normal, room->clearance), normal, emission,
                                    (float)(power / xgfx_rgb_mean(emission))};
}

/* Each point gets an equal share of the power. */
void xgfx_lamps_find(xgfx_lamps *lamps, const xgfx_room *room, size_t count)
{
    const xgfx_mesh *mesh = &room->elements.mesh;
    double total = 0, emitting_area = 0, passed = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const double area = xgfx_triangle_area(mesh, i), emission = xgfx_rgb_mean(emission_of(room, i));
        total += area * emission;
        emitting_area += emission > 0 ? area : 0;
    }
    lamps->count = 0;
    if (emitting_area > small_share * xgfx_mesh_area(mesh))
        return;
    const double each = total / (double)count;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const double power = (double)xgfx_triangle_area(mesh, i) * xgfx_rgb_mean(emission_of(room, i));
        for (; lamps->count < count && ((double)lamps->count + 0.5) * each < passed + power; lamps->count++) {
            const double along = (((double)lamps->count + 0.5) * each - passed) / power;
            lamps->points[lamps->count] = lamp_point(room, i, along, lamps->count, each);
        }
        passed += power;
    }
}

/* Each point is a small disc, whose form factor is A cos a cos b / (pi r^2 + A). */
xgfx_rgb xgfx_lamps_light(const xgfx_lamps *lamps, const xgfx_room *room, const xgfx_stand *stand)
{
    xgfx_rgb sum = {0};
    for (const struct xgfx_lamp_point *lamp = lamps->points; lamp < lamps->points + lamps->count; lamp++) {
        const xgfx_ray ray = {stand->position, xgfx_vec3_subtract(lamp->position, stand->position), .far = 1};
        const float here = xgfx_vec3_dot(ray.direction, stand->axes.up),
                    there = -xgfx_vec3_dot(ray.direction, lamp->normal);
        if (here <= 0 || there <= 0 || xgfx_bvh_blocks(room->bvh, &ray))
            continue;
        const float squared = xgfx_vec3_dot(ray.direction, ray.direction);
        sum = xgfx_rgb_add_scaled(sum, lamp->emission,
                                  here * there / squared * lamp->area / (XGFX_PI * squared + lamp->area));
    }
    return sum;
}
