/* Ray casting (Appel, 1968): for each pixel, the first polygon that the ray through it meets in the world. A hierarchy
 * of bounding boxes spares the ray most of them. */
#include <string.h>

#include "xgfx/base/memory.h"
#include "xgfx/visibility/hiders.h"

/* Floats are at their best near 0, so the hierarchy is built around the middle of the world. */
static xgfx_vec3 from_middle(const xgfx_world *world, xgfx_dvec3 point)
{
    return xgfx_dvec3_narrow(xgfx_dvec3_subtract(point, xgfx_dbox_center(world->box)));
}

/* Each face becomes a fan of triangles. */
static bool build_hierarchy(xgfx_sight *sight)
{
    const xgfx_world *world = sight->desc.world;
    xgfx_sight_cache *cache = sight->desc.cache;
    XGFX_LIST(xgfx_vec3) positions = {0};
    XGFX_LIST(xgfx_triangle) triangles = {0};
    xgfx_indices faces = {0};
    for (int face = 0; face < world->faces.count; face++) {
        const xgfx_facet *facet = &world->faces.items[face].facet;
        const uint32_t first = (uint32_t)positions.count;
        for (int i = 0; i < facet->count; i++)
            XGFX_APPEND(&sight->arena, positions, from_middle(world, facet->corners[i].at));
        for (uint32_t i = 2; i < (uint32_t)facet->count; i++) {
            XGFX_APPEND(&sight->arena, triangles, (xgfx_triangle){{first, first + i - 1, first + i}});
            XGFX_APPEND(&sight->arena, faces, face);
        }
    }
    if (sight->arena.failed || !faces.items)
        return false;
    const xgfx_mesh mesh = {.vertex_count = (size_t)positions.count,
                            .positions = positions.items,
                            .triangle_count = (size_t)triangles.count,
                            .triangles = triangles.items};
    free(cache->triangle_faces);
    cache->triangle_faces = xgfx_allocate(mesh.triangle_count, sizeof *faces.items, &sight->error);
    if (!cache->triangle_faces)
        return false;
    memcpy(cache->triangle_faces, faces.items, mesh.triangle_count * sizeof *faces.items);
    cache->hierarchy = xgfx_bvh_create(&mesh, NULL, sight->desc.monitor, &sight->error);
    return cache->hierarchy != NULL;
}

static bool contains(const xgfx_world_face *face, xgfx_dvec3 point)
{
    for (int i = 0; i < face->facet.count; i++)
        if (xgfx_linear_at(xgfx_face_rim(face, i), point) > 0)
            return false;
    return true;
}

/* Rounding decides which of several faces in one plane a ray meets first. It should be the earliest. */
static int settle_tie(const xgfx_stage *stage, int hit, xgfx_dvec3 from, xgfx_dvec3 to)
{
    const xgfx_world_face *faces = stage->world->faces.items;
    for (int i = 0; i < faces[hit].covers.count; i++) {
        const int face = faces[hit].covers.items[i];
        const double start = xgfx_linear_at(faces[face].plane, from), end = xgfx_linear_at(faces[face].plane, to);
        if (stage->faces[face].kept && contains(&faces[face], xgfx_dvec3_mix(from, to, start / (start - end))))
            return face;
    }
    return hit;
}

/* The ray runs from the near plane to the far one. Returns how many tests it took. */
static int cast(xgfx_sight *sight, xgfx_dvec3 from, xgfx_dvec3 to, int *owner)
{
    const xgfx_sight_cache *cache = sight->desc.cache;
    const xgfx_ray ray = {.origin = from_middle(sight->desc.world, from),
                          .direction = xgfx_dvec3_narrow(xgfx_dvec3_subtract(to, from)),
                          .far = 1,
                          .ignores_backs = sight->desc.drop_back_faces};
    xgfx_hit hit;
    if (xgfx_bvh_nearest(cache->hierarchy, &ray, &hit)) {
        *owner = settle_tie(&sight->stage, cache->triangle_faces[hit.triangle], from, to);
        sight->work[XGFX_WORK_PIXELS]++;
    }
    sight->work[XGFX_WORK_RAYS]++;
    sight->work[XGFX_WORK_BOX_TESTS] += hit.boxes_tested;
    sight->work[XGFX_WORK_TRIANGLE_TESTS] += hit.triangles_tested;
    return (int)(hit.boxes_tested + hit.triangles_tested);
}

/* From pixel to pixel, both ends of the ray move by equal steps. */
static void cast_row(xgfx_sight *sight, int y, int left, int right, int *costs)
{
    const xgfx_stage *stage = &sight->stage;
    const xgfx_dvec3 near[] = {xgfx_stage_unproject(stage, 0.5, y + 0.5, stage->near),
                               xgfx_stage_unproject(stage, 1.5, y + 0.5, stage->near)};
    const xgfx_dvec3 far[] = {xgfx_stage_unproject(stage, 0.5, y + 0.5, stage->far),
                              xgfx_stage_unproject(stage, 1.5, y + 0.5, stage->far)};
    for (int x = left, row = y * stage->width; x < right; x++)
        costs[row + x] = cast(sight, xgfx_dvec3_mix(near[0], near[1], x), xgfx_dvec3_mix(far[0], far[1], x),
                              &sight->owners[row + x]);
}

/* Rays go only through the rectangle around all that is in view. */
void xgfx_hide_by_raycast(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    int *costs = XGFX_TAKE(&sight->arena, int, stage->width * stage->height);
    if (!costs || (!sight->desc.cache->hierarchy && !build_hierarchy(sight)))
        return;
    sight->costs = costs;
    xgfx_rect area = {0};
    for (int i = 0; i < stage->facets.count; i++)
        area = xgfx_rect_union(area, xgfx_sight_bounds(sight, &stage->facets.items[i]));
    for (int y = area.y; y < area.y + area.height; y++) {
        cast_row(sight, y, area.x, area.x + area.width, costs);
        const xgfx_sight_step step = {.event = XGFX_SIGHT_ROW, .area = {0, y, stage->width, 1}};
        if (!xgfx_sight_tell(sight, &step, y - area.y, area.height))
            return;
    }
}
