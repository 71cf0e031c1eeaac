/* Hidden lines among convex solids (Roberts, 1963). A solid is its volume matrix: a plane for each face, positive
 * inside. An edge between two back faces is hidden by its own solid. Against any other solid, take the points
 *
 *     Q(t, alpha) = P0 + t (P1 - P0) + alpha g
 *
 * along the edge and from there towards the viewer. Each plane is an inequality p + t q + alpha w > 0. Together they
 * leave a convex region of (t, alpha), and the edge is hidden from its least t to its greatest.
 *
 * A flat convex polygon counts as a very thin solid. */
#include "xgfx/visibility/hiders.h"

struct volume {
    XGFX_LIST(xgfx_linear) planes; /* on the stage */
    xgfx_dbox box;                 /* of what is in view */
    bool seen_from_outside;
};

struct drawing {
    xgfx_sight *sight;
    struct volume *volumes;
    xgfx_arena scratch;
    double near; /* as z */
    xgfx_level_changes changes;
};

/* `plane` is positive outside, and is moved `outward` by so much. */
static void add_plane(xgfx_sight *sight, struct volume *volume, xgfx_linear plane, double outward)
{
    plane.d -= outward;
    XGFX_APPEND(&sight->arena, volume->planes, xgfx_stage_plane(&sight->stage, xgfx_linear_negate(plane)));
}

static struct volume volume_of(xgfx_sight *sight, const xgfx_world_solid *solid)
{
    const xgfx_world *world = sight->desc.world;
    struct volume volume = {.box = XGFX_EMPTY_DBOX, .seen_from_outside = xgfx_stage_sees_outside(&sight->stage, solid)};
    for (int i = 0; i < solid->faces.count; i++) {
        const xgfx_world_face *face = &world->faces.items[solid->faces.items[i]];
        for (int j = 0; solid->plate && j < face->facet.count; j++)
            if (!world->edges.items[face->facet.corners[j].edge].flat)
                add_plane(sight, &volume, xgfx_face_rim(face, j), 0);
        if (!solid->plate)
            add_plane(sight, &volume, face->plane, 0);
    }
    if (solid->plate) {
        const int face = solid->faces.items[0];
        const double toward_viewer = sight->stage.faces[face].front ? 1 : -1;
        add_plane(sight, &volume, xgfx_linear_scale(world->faces.items[face].plane, toward_viewer), 0);
        add_plane(sight, &volume, xgfx_linear_scale(world->faces.items[face].plane, -toward_viewer),
                  world->tolerance / 1000);
    }
    return volume;
}

/* Q is in a plane's positive side where this function of t and alpha is. The direction g is (0, 0, -1). */
static xgfx_linear inequality(xgfx_linear plane, const xgfx_dvec3 ends[2])
{
    const double p = xgfx_linear_at(plane, ends[0]);
    return (xgfx_linear){xgfx_linear_at(plane, ends[1]) - p, -plane.c, 0, p};
}

/* Starts from all t and alpha between the edge and the near plane. The result is in the scratch arena. */
static xgfx_facet solve(struct drawing *drawing, const struct volume *volume, const xgfx_dvec3 ends[2])
{
    xgfx_arena_rewind(&drawing->scratch);
    xgfx_facet_corner *corners = XGFX_TAKE(&drawing->scratch, xgfx_facet_corner, 4);
    if (!corners)
        return (xgfx_facet){0};
    corners[1].at = (xgfx_dvec3){1, 0, 0};
    corners[2].at = (xgfx_dvec3){1, fmax(ends[1].z - drawing->near, 0), 0};
    corners[3].at = (xgfx_dvec3){0, fmax(ends[0].z - drawing->near, 0), 0};
    xgfx_facet region = {corners, 4, 0};
    for (int i = 0; i < volume->planes.count && region.count > 0; i++)
        region = xgfx_facet_clip(&drawing->scratch, &region, inequality(volume->planes.items[i], ends), 0);
    return region;
}

/* From one t to another, so many more solids hide the line. */
static void add_stretch(struct drawing *drawing, double from, double to, int by)
{
    XGFX_APPEND(&drawing->sight->arena, drawing->changes, (xgfx_level_change){from, by});
    XGFX_APPEND(&drawing->sight->arena, drawing->changes, (xgfx_level_change){to, -by});
}

/* Where the near plane has cut a solid open, a line of sight that begins and ends inside it passes no face. */
static void look_into(struct drawing *drawing, const struct volume *volume, const xgfx_dvec3 ends[2])
{
    const xgfx_dvec3 first = {ends[0].x, ends[0].y, drawing->near}, second = {ends[1].x, ends[1].y, drawing->near};
    double range[2] = {0, 1};
    for (int i = 0; i < volume->planes.count; i++)
        if (!xgfx_range_clip(range, ends[0], ends[1], volume->planes.items[i]) ||
            !xgfx_range_clip(range, first, second, volume->planes.items[i]))
            return;
    add_stretch(drawing, range[0], range[1], -1);
}

static void test_solid(struct drawing *drawing, int solid, const xgfx_dvec3 ends[2], xgfx_sight_step *step)
{
    xgfx_sight *sight = drawing->sight;
    const struct volume *volume = &drawing->volumes[solid];
    const xgfx_dbox box = xgfx_dbox_between(ends[0], ends[1]);
    if (!xgfx_dboxes_meet_xy(&box, &volume->box) || box.high.z < volume->box.low.z)
        return;
    sight->work[XGFX_WORK_SOLID_TESTS]++;
    xgfx_facet region = solve(drawing, volume, ends);
    sight->arena.failed |= drawing->scratch.failed;
    if (region.count == 0)
        return;
    const xgfx_dbox hidden = xgfx_facet_box(&region);
    add_stretch(drawing, hidden.low.x, hidden.high.x, 1);
    if (!volume->seen_from_outside)
        look_into(drawing, volume, ends);
    region.face = sight->desc.world->solids.items[solid].faces.items[0];
    region.corners = xgfx_sight_keep(sight, region.corners, region.count, sizeof *region.corners);
    if (region.corners)
        XGFX_APPEND(&sight->arena, step->edge.regions, region);
}

/* 1 for a front face, -1 for a back face, and 0 for one that is edge on. */
static int facing(const xgfx_stage *stage, int face)
{
    return xgfx_stage_is_edge_on(stage, face) ? 0 : stage->faces[face].front ? 1 : -1;
}

static bool draw_line(struct drawing *drawing, int index)
{
    xgfx_sight *sight = drawing->sight;
    const xgfx_stage *stage = &sight->stage;
    const xgfx_stage_line *line = &stage->lines.items[index];
    const xgfx_world_edge *edge = &stage->world->edges.items[line->edge];
    const xgfx_dvec3 ends[] = {xgfx_stage_lift(stage, line->ends[0]), xgfx_stage_lift(stage, line->ends[1])};

    /* Its own solid cannot hide an edge of a front face, and hides all of one between back faces. */
    const bool outside = edge->solid >= 0 && drawing->volumes[edge->solid].seen_from_outside;
    const int first = facing(stage, edge->faces[0]), second = facing(stage, edge->faces[1]);
    xgfx_sight_step step = {.edge = {index, .self_hidden = outside && first < 0 && second < 0}};
    const bool settled = step.edge.self_hidden || (outside && (first > 0 || second > 0));
    drawing->changes.count = 0;
    for (int solid = 0; solid < stage->world->solids.count; solid++)
        if (!settled || solid != edge->solid)
            test_solid(drawing, solid, ends, &step);
    xgfx_sight_stroke(sight, &step, step.edge.self_hidden, &drawing->changes);
    return xgfx_sight_tell(sight, &step, index, stage->lines.count);
}

void xgfx_hide_by_roberts(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    const xgfx_world *world = stage->world;
    struct drawing drawing = {sight, XGFX_TAKE(&sight->arena, struct volume, world->solids.count),
                              .near = xgfx_stage_z(stage, stage->near)};
    if (!drawing.volumes)
        return;
    for (int i = 0; i < world->solids.count; i++)
        drawing.volumes[i] = volume_of(sight, &world->solids.items[i]);
    for (int i = 0; i < stage->facets.count; i++) {
        const xgfx_facet *facet = &stage->facets.items[i];
        xgfx_dbox *box = &drawing.volumes[world->faces.items[facet->face].solid].box;
        *box = xgfx_dbox_union(*box, xgfx_facet_box(facet));
    }
    for (int i = 0; i < stage->lines.count; i++)
        if (!draw_line(&drawing, i))
            break;
    xgfx_arena_release(&drawing.scratch);
}
