#include "xgfx/visibility/world.h"

#include <string.h>

void xgfx_world_add_face(xgfx_world *world, const xgfx_dvec3 *points, int count, xgfx_rgb color, const char *name)
{
    xgfx_facet_corner *corners = XGFX_TAKE(&world->arena, xgfx_facet_corner, count);
    if (!corners)
        return;
    for (int i = 0; i < count; i++)
        corners[i] = (xgfx_facet_corner){points[i], XGFX_CUT};
    xgfx_world_face face = {.facet = {corners, count, world->faces.count}, .color = color, .name = name};
    face.box = xgfx_facet_box(&face.facet);
    const xgfx_dvec3 normal = xgfx_facet_normal(&face.facet), size = xgfx_dbox_size(face.box);
    if (!(xgfx_dvec3_length(normal) > 1e-12 * xgfx_dvec3_dot(size, size)))
        return;
    face.plane = xgfx_linear_through(points[0], normal);
    face.sheet = world->faces.count;
    XGFX_APPEND(&world->arena, world->faces, face);
}

bool xgfx_world_add_model(xgfx_world *world, const xgfx_model *model, xgfx_error *error)
{
    const xgfx_mesh *mesh = &model->mesh;
    if (mesh->triangle_count > XGFX_MAX_FACES)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "%zu triangles, but the visibility algorithms take at most %d",
                         mesh->triangle_count, XGFX_MAX_FACES);
    /* The faces point at the names, which have to outlive the model. */
    xgfx_material *materials = XGFX_TAKE(&world->arena, xgfx_material, model->material_count + 1);
    if (!materials)
        return XGFX_FAIL_MEMORY(error);
    materials[0] = xgfx_material_default();
    if (model->material_count > 0)
        memcpy(materials, model->materials, model->material_count * sizeof *materials);
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const xgfx_material *material = &materials[mesh->materials ? mesh->materials[i] : 0];
        xgfx_dvec3 points[3];
        for (int j = 0; j < 3; j++)
            points[j] = xgfx_dvec3_widen(mesh->positions[mesh->triangles[i].corners[j]]);
        xgfx_world_add_face(world, points, 3, material->color, material->name);
    }
    return true;
}

xgfx_linear xgfx_face_rim(const xgfx_world_face *face, int index)
{
    const xgfx_dvec3 corner = xgfx_facet_point(&face->facet, index);
    const xgfx_dvec3 along = xgfx_dvec3_subtract(xgfx_facet_point(&face->facet, index + 1), corner);
    return xgfx_linear_through(corner, xgfx_dvec3_cross(along, xgfx_linear_gradient(face->plane)));
}

static void find_sheet(xgfx_world *world, int index)
{
    xgfx_world_face *face = &world->faces.items[index];
    for (const xgfx_world_face *earlier = world->faces.items; earlier < face; earlier++) {
        const double cosine = xgfx_dvec3_dot(xgfx_linear_gradient(earlier->plane), xgfx_linear_gradient(face->plane));
        if (fabs(cosine) > 0.9999 &&
            xgfx_facet_sides(&face->facet, earlier->plane, world->tolerance) == XGFX_ON_PLANE) {
            face->sheet = earlier->sheet;
            face->plane = xgfx_linear_scale(earlier->plane, cosine > 0 ? 1 : -1);
            return;
        }
    }
}

/* The chord of p that lies in q's plane, cut down to q. */
static void find_junction(xgfx_world *world, const xgfx_world_face *p, const xgfx_world_face *q)
{
    if (xgfx_facet_sides(&p->facet, q->plane, world->tolerance) != XGFX_BOTH_SIDES ||
        xgfx_facet_sides(&q->facet, p->plane, world->tolerance) != XGFX_BOTH_SIDES)
        return;
    const xgfx_facet half = xgfx_facet_clip(&world->arena, &p->facet, q->plane, 0);
    int cut = 0;
    while (cut < half.count && half.corners[cut].edge != XGFX_CUT)
        cut++;
    if (cut == half.count)
        return;
    const xgfx_dvec3 from = xgfx_facet_point(&half, cut), to = xgfx_facet_point(&half, cut + 1);
    double range[2] = {0, 1};
    for (int i = 0; i < q->facet.count; i++)
        if (!xgfx_range_clip(range, from, to, xgfx_linear_negate(xgfx_face_rim(q, i))))
            return;
    const xgfx_world_edge junction = {.ends = {xgfx_dvec3_mix(from, to, range[0]), xgfx_dvec3_mix(from, to, range[1])},
                                      .vertices = {-1, -1},
                                      .faces = {p->facet.face, q->facet.face},
                                      .solid = -1};
    if (xgfx_dvec3_length(xgfx_dvec3_subtract(junction.ends[1], junction.ends[0])) > world->tolerance)
        XGFX_APPEND(&world->arena, world->edges, junction);
}

static bool is_beyond_rim(const xgfx_world *world, const xgfx_world_face *p, const xgfx_world_face *q)
{
    for (int i = 0; i < p->facet.count; i++)
        if (!(xgfx_facet_sides(&q->facet, xgfx_face_rim(p, i), world->tolerance) & XGFX_NEGATIVE))
            return true;
    return false;
}

static void find_contacts(xgfx_world *world, int index)
{
    xgfx_world_face *face = &world->faces.items[index];
    const xgfx_dvec3 spare = {world->tolerance, world->tolerance, world->tolerance};
    const xgfx_dbox box = {xgfx_dvec3_subtract(face->box.low, spare), xgfx_dvec3_add(face->box.high, spare)};
    const int edges = world->edges.count;
    for (const xgfx_world_face *earlier = world->faces.items; earlier < face; earlier++) {
        if (!xgfx_dboxes_meet(&earlier->box, &box))
            continue;
        if (earlier->sheet != face->sheet)
            find_junction(world, earlier, face);
        else if (!is_beyond_rim(world, earlier, face) && !is_beyond_rim(world, face, earlier))
            XGFX_APPEND(&world->arena, face->covers, earlier->facet.face);
    }
    world->contacts += world->edges.count - edges + face->covers.count;
}

/* Runs `compare` for each face, which compares it with those before it. That is half of all the work, from `progress`
 * on. */
static bool each_pair(xgfx_world *world, void (*compare)(xgfx_world *, int), float progress,
                      const xgfx_monitor *monitor, xgfx_error *error)
{
    for (int i = 0; i < world->faces.count && !world->arena.failed; i++) {
        const float share = (float)i / (float)world->faces.count;
        if (i % 256 == 255 && !xgfx_monitor_progress(monitor, progress + share * share / 2, error))
            return false;
        if (world->contacts > XGFX_MAX_CONTACTS)
            return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "more than %d pairs of faces pierce or cover each other",
                             XGFX_MAX_CONTACTS);
        compare(world, i);
    }
    return !world->arena.failed || XGFX_FAIL_MEMORY(error);
}

bool xgfx_world_finish(xgfx_world *world, const xgfx_monitor *monitor, xgfx_error *error)
{
    if (world->faces.count == 0)
        return world->arena.failed ? XGFX_FAIL_MEMORY(error)
                                   : XGFX_FAIL(error, XGFX_ERROR_FORMAT, "there is no polygon to hide anything");
    world->box = XGFX_EMPTY_DBOX;
    for (int i = 0; i < world->faces.count; i++)
        world->box = xgfx_dbox_union(world->box, world->faces.items[i].box);
    world->tolerance = 1e-6 * fmax(xgfx_dvec3_length(world->box.low), xgfx_dvec3_length(world->box.high));
    if (!each_pair(world, find_sheet, 0, monitor, error))
        return false;
    xgfx_world_find_solids(world);
    xgfx_world_build_octree(world);
    return each_pair(world, find_contacts, 0.5F, monitor, error);
}

void xgfx_world_release(xgfx_world *world)
{
    xgfx_arena_release(&world->arena);
    *world = (xgfx_world){0};
}
