/* From a mesh to patches, and the form factors between them. */
#include "xgfx/base/distinct.h"
#include "xgfx/trace/radiosity/radiosity.h"
#include "xgfx/trace/tasks.h"

/* Elements with equal keys form one patch. Small ones are sorted by the cell of a grid, the way they face and whether
 * they emit. Each large one is a kind of its own. */
enum { SMALL_KINDS = 6 * 2 };
struct key {
    int32_t cell[3];
    uint32_t kind;
};

/* Which of the six directions along the axes is nearest. */
static uint32_t facing(xgfx_vec3 n)
{
    if (fabsf(n.x) >= fabsf(n.y) && fabsf(n.x) >= fabsf(n.z))
        return n.x < 0;
    return fabsf(n.y) >= fabsf(n.z) ? 2U + (n.y < 0) : 4U + (n.z < 0);
}

static struct key key_of(const xgfx_mesh *mesh, const xgfx_room_desc *desc, size_t element, xgfx_vec3 corner,
                         float size)
{
    if (xgfx_triangle_area(mesh, element) > size * size / 16)
        return (struct key){.kind = SMALL_KINDS + (uint32_t)element};
    const xgfx_vec3 at = xgfx_vec3_scale(xgfx_vec3_subtract(xgfx_triangle_middle(mesh, element), corner), 1.5F / size);
    const bool emits = xgfx_rgb_mean(desc->mattes[mesh->materials[element]].emission) > 0;
    return (struct key){{(int32_t)at.x, (int32_t)at.y, (int32_t)at.z},
                        2 * facing(xgfx_triangle_cross(mesh, element)) + emits};
}

/* Cuts the mesh into elements with edges up to `size`, and labels them. May stop early, with too many patches. */
static bool cut_up(xgfx_room *room, const xgfx_room_desc *desc, xgfx_vec3 corner, float size, xgfx_error *error)
{
    xgfx_division_release(&room->elements);
    if (!xgfx_division_begin(&room->elements, desc->mesh, NULL, error) ||
        !xgfx_division_limit(&room->elements, size, error))
        return false;
    const xgfx_mesh *mesh = &room->elements.mesh;
    xgfx_distinct known = {0};
    struct key *keys = calloc(XGFX_MAX_PATCHES + 1, sizeof *keys);
    const bool ready = keys && xgfx_distinct_reserve(&known, keys, sizeof *keys, XGFX_MAX_PATCHES + 2);
    for (size_t i = 0; ready && i < mesh->triangle_count && known.count <= XGFX_MAX_PATCHES; i++) {
        keys[known.count] = key_of(mesh, desc, i, corner, size);
        room->elements.labels[i] = xgfx_distinct_add(&known, keys, sizeof *keys, known.count);
    }
    room->patch_count = known.count;
    free(keys);
    free(known.slots);
    return ready || XGFX_FAIL_MEMORY(error);
}

/* A patch's colours and middle are the means of its elements'. */
static void sum_elements(const xgfx_room *room, const xgfx_room_desc *desc, xgfx_vec3 *middles)
{
    const xgfx_mesh *mesh = &room->elements.mesh;
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const uint32_t label = room->elements.labels[i];
        xgfx_room_patch *patch = &room->patches[label];
        xgfx_matte matte = desc->mattes[mesh->materials[i]];
        if (mesh->colors) {
            const xgfx_rgb stored = xgfx_rgb_from_pixel(mesh->colors[mesh->triangles[i].corners[0]]);
            matte.reflectance = xgfx_rgb_multiply(matte.reflectance, xgfx_rgb_decode(stored, desc->gamma));
        }
        const float area = xgfx_triangle_area(mesh, i) + XGFX_LEAST_AREA, share = area / (patch->area + area);
        patch->area += area;
        patch->matte.reflectance = xgfx_rgb_mix(patch->matte.reflectance, matte.reflectance, share);
        patch->matte.emission = xgfx_rgb_mix(patch->matte.emission, matte.emission, share);
        middles[label] =
            xgfx_vec3_add_scaled(xgfx_vec3_scale(middles[label], 1 - share), xgfx_triangle_middle(mesh, i), share);
    }
}

/* A patch's hemicube stands on the element that is nearest to its middle. */
static bool describe_patches(xgfx_room *room, const xgfx_room_desc *desc)
{
    const xgfx_mesh *mesh = &room->elements.mesh;
    xgfx_vec3 *middles = calloc(room->patch_count, sizeof *middles);
    float *nearness = calloc(room->patch_count, sizeof *nearness);
    room->patches = calloc(room->patch_count, sizeof *room->patches);
    const bool ready = middles && nearness && room->patches;
    if (ready)
        sum_elements(room, desc, middles);
    for (size_t i = 0; ready && i < mesh->triangle_count; i++) {
        const uint32_t label = room->elements.labels[i];
        const xgfx_vec3 middle = xgfx_triangle_middle(mesh, i),
                        normal = xgfx_vec3_normalize(xgfx_triangle_cross(mesh, i));
        /* It is 0 for an element that has no normal. */
        const float near =
            xgfx_vec3_length(normal) / (room->size + xgfx_vec3_length(xgfx_vec3_subtract(middle, middles[label])));
        if (near >= nearness[label]) {
            nearness[label] = near;
            room->patches[label].stand =
                xgfx_stand_at(xgfx_vec3_add_scaled(middle, normal, room->clearance), normal, label);
        }
    }
    free(middles);
    free(nearness);
    return ready;
}

/* Over all directions, the mean of (1 + cos)^2 is 4/3. */
xgfx_rgb xgfx_sky_light(const xgfx_sky *sky, const xgfx_hemicube_cell *cell, const xgfx_stand *stand)
{
    const float height =
        1 + xgfx_vec3_dot(xgfx_hemicube_direction(cell, stand), sky->up) / xgfx_vec3_length(cell->through);
    return xgfx_rgb_scale(sky->light, height * height / (1 + xgfx_vec3_dot(sky->up, sky->up) / 3));
}

static void find_form_factors(void *context, size_t index, int worker)
{
    (void)worker;
    const xgfx_room *room = context;
    xgfx_room_patch *patch = &room->patches[index];
    float *row = &room->form_factors[index * room->patch_count];
    for (size_t i = 0; i < room->hemicube->count; i++) {
        const xgfx_hemicube_cell *cell = &room->hemicube->cells[i];
        xgfx_hit hit;
        if (!xgfx_hemicube_see(cell, &patch->stand, room->bvh, &hit))
            patch->from_sky = xgfx_rgb_add_scaled(patch->from_sky, xgfx_sky_light(&room->sky, cell, &patch->stand),
                                                  cell->form_factor);
        else if (!hit.back)
            row[room->elements.labels[hit.triangle]] += cell->form_factor;
    }
}

/* A_i F_ij = A_j F_ji, so each is measured twice. The smaller patch's hemicube sees the other in more cells, and counts
 * for that much more. */
static void make_reciprocal(void *context, size_t i, int worker)
{
    (void)worker;
    const xgfx_room *room = context;
    for (size_t j = 0; j < i; j++) {
        float *there = &room->form_factors[i * room->patch_count + j],
              *back = &room->form_factors[j * room->patch_count + i];
        const float per_area = (*there + *back) / (room->patches[i].area + room->patches[j].area);
        *there = per_area * room->patches[j].area;
        *back = per_area * room->patches[i].area;
    }
}

static bool build(xgfx_room *room, const xgfx_room_desc *desc, xgfx_pool *pool, const xgfx_monitor *monitor,
                  xgfx_error *error)
{
    const xgfx_box box = xgfx_mesh_bounds(desc->mesh);
    const xgfx_vec3 sides = xgfx_vec3_subtract(box.high, box.low);
    room->size = fmaxf(fmaxf(sides.x, sides.y), sides.z);
    room->clearance = 0x1p-19F * (xgfx_vec3_length(box.low) + xgfx_vec3_length(box.high));

    float size = xgfx_room_edge(room, desc->divisions);
    size = fmaxf(size, (float)sqrt(xgfx_mesh_area(desc->mesh) / XGFX_MAX_PATCHES));
    do {
        if (!xgfx_monitor_progress(monitor, 0, error) || !cut_up(room, desc, box.low, size, error))
            return false;
        size *= 1.3F;
    } while (room->patch_count > XGFX_MAX_PATCHES);

    room->hemicube = xgfx_hemicube_create(desc->hemicube);
    room->form_factors = xgfx_bulk_allocate(room->patch_count * room->patch_count, sizeof *room->form_factors);
    if (!room->hemicube || !room->form_factors || !describe_patches(room, desc))
        return XGFX_FAIL_MEMORY(error);
    room->bvh = xgfx_bvh_create(&room->elements.mesh, pool, monitor, error);
    if (!room->bvh || !xgfx_run_watched(pool, room->patch_count, find_form_factors, room, monitor, error))
        return false;
    xgfx_pool_run(pool, room->patch_count, make_reciprocal, room);
    return true;
}

bool xgfx_room_accepts(const xgfx_mesh *mesh, xgfx_error *error)
{
    if (mesh->triangle_count > XGFX_MAX_ROOM_TRIANGLES)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "radiosity takes at most %d triangles", XGFX_MAX_ROOM_TRIANGLES);
    const double area = xgfx_mesh_area(mesh);
    if (!(area < XGFX_MAX_RAY_COORDINATE * XGFX_MAX_RAY_COORDINATE))
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "rays need coordinates below %g", XGFX_MAX_RAY_COORDINATE);
    if (area == 0)
        return XGFX_FAIL(error, XGFX_ERROR_UNSUPPORTED, "radiosity needs surfaces, and the model has none");
    if (area < 1e9 * XGFX_LEAST_AREA) /* which must stay a trifle even beside one small element */
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "an area of %.3g is too small for radiosity; scale the model up",
                         area);
    return true;
}

bool xgfx_room_build(xgfx_room *room, const xgfx_room_desc *desc, xgfx_pool *pool, const xgfx_monitor *monitor,
                     xgfx_error *error)
{
    *room = (xgfx_room){.sky = desc->sky};
    if (xgfx_room_accepts(desc->mesh, error) && build(room, desc, pool, monitor, error))
        return true;
    xgfx_room_release(room);
    return false;
}

void xgfx_room_release(xgfx_room *room)
{
    xgfx_division_release(&room->elements);
    xgfx_bvh_destroy(room->bvh);
    free(room->patches);
    free(room->form_factors);
    free(room->hemicube);
    *room = (xgfx_room){0};
}
