/* Quantitative invisibility (Appel, 1967): the number of layers that hide a point. Along an edge it changes only where
 * the edge passes behind a contour, which is where a layer ends, or pierces a face. So it is counted in full at one
 * vertex, and carried from there along all connected edges. An edge is visible where it is 0.
 *
 * The layers are the front faces of closed solids, and all faces of anything else. The paper corrects the count at each
 * vertex for the faces that meet there. Here the edges are lifted off the surface (xgfx_stage_lift), which turns those
 * corrections into ordinary crossings, a hair from the vertex. */
#include "xgfx/visibility/hiders.h"

struct layer {
    const xgfx_facet *facet;
    xgfx_dbox box;
};

struct vertex {
    xgfx_indices lines;
    int level;
    bool known;
};

struct walk {
    xgfx_sight *sight;
    XGFX_LIST(struct layer) layers;
    struct vertex *vertices;
    bool *drawn; /* for each line */
    xgfx_level_changes changes;
    xgfx_indices pending; /* lines with an end whose level is known */
};

static void find_layers(struct walk *walk)
{
    xgfx_sight *sight = walk->sight;
    const xgfx_stage *stage = &sight->stage;
    const xgfx_world *world = stage->world;
    bool *fronts_suffice = XGFX_TAKE(&sight->arena, bool, world->solids.count);
    if (!fronts_suffice)
        return;
    for (int i = 0; i < world->solids.count; i++)
        fronts_suffice[i] = xgfx_stage_sees_outside(stage, &world->solids.items[i]);
    for (int i = 0; i < stage->facets.count; i++) {
        const xgfx_facet *facet = &stage->facets.items[i];
        if (stage->faces[facet->face].front || !fronts_suffice[world->faces.items[facet->face].solid])
            XGFX_APPEND(&sight->arena, walk->layers, (struct layer){facet, xgfx_facet_box(facet)});
    }
}

/* Between two faces that lie side by side on the screen an edge is used once each way, and the two cancel. */
static void add_side(xgfx_sight *sight, xgfx_contour *by_edge, const xgfx_facet *facet, int index)
{
    const xgfx_contour side = {{xgfx_facet_point(facet, index), xgfx_facet_point(facet, index + 1)}, 1};
    const int edge = facet->corners[index].edge;
    if (edge == XGFX_CUT) {
        XGFX_APPEND(&sight->arena, sight->contours, side);
    } else if (by_edge[edge].weight == 0) {
        by_edge[edge] = side;
    } else {
        const xgfx_dvec3 along = xgfx_dvec3_subtract(by_edge[edge].ends[1], by_edge[edge].ends[0]);
        by_edge[edge].weight += xgfx_dvec3_dot(along, xgfx_dvec3_subtract(side.ends[1], side.ends[0])) > 0 ? 1 : -1;
    }
}

static void find_contours(const struct walk *walk)
{
    xgfx_sight *sight = walk->sight;
    const int edge_count = sight->stage.world->edges.count;
    xgfx_contour *by_edge = XGFX_TAKE(&sight->arena, xgfx_contour, edge_count);
    if (!by_edge)
        return;
    for (int i = 0; i < walk->layers.count; i++)
        for (int j = 0; j < walk->layers.items[i].facet->count; j++)
            add_side(sight, by_edge, walk->layers.items[i].facet, j);
    for (int i = 0; i < edge_count; i++)
        if (by_edge[i].weight != 0)
            XGFX_APPEND(&sight->arena, sight->contours, by_edge[i]);
    sight->work[XGFX_WORK_CONTOURS] = sight->contours.count;
}

/* Six times the signed volume of a tetrahedron: positive if s is behind the triangle pqr of a stage polygon. */
static double volume(xgfx_dvec3 p, xgfx_dvec3 q, xgfx_dvec3 r, xgfx_dvec3 s)
{
    return xgfx_dvec3_dot(xgfx_dvec3_cross(xgfx_dvec3_subtract(q, p), xgfx_dvec3_subtract(r, p)),
                          xgfx_dvec3_subtract(s, p));
}

/* 1 if the segment goes in behind the polygon, -1 if it comes out, and otherwise 0. The polygon is taken as a fan of
 * triangles through its very corners, which is exactly what its contours bound. */
static int pierces(const xgfx_facet *facet, xgfx_dvec3 from, xgfx_dvec3 to, double *t)
{
    int change = 0;
    for (int i = 2; i < facet->count; i++) {
        const xgfx_dvec3 p = facet->corners[0].at, q = facet->corners[i - 1].at, r = facet->corners[i].at;
        const double start = volume(p, q, r, from), end = volume(p, q, r, to);
        const bool inward = end > 0;
        if ((start > 0) == inward)
            continue;
        /* It goes through the plane, and through the triangle too if it passes all three sides the same way round. */
        if ((volume(from, p, q, to) > 0) == inward && (volume(from, q, r, to) > 0) == inward &&
            (volume(from, r, p, to) > 0) == inward) {
            *t = start / (start - end);
            change += inward ? 1 : -1;
        }
    }
    return change;
}

/* The layers that the line of sight to a point pierces. */
static int count_in_full(const struct walk *walk, xgfx_dvec3 point)
{
    const xgfx_dbox spot = {point, point};
    int level = 0;
    for (int i = 0; i < walk->layers.count; i++) {
        const struct layer *layer = &walk->layers.items[i];
        double t;
        if (xgfx_dboxes_meet_xy(&layer->box, &spot) && layer->box.low.z < point.z)
            level += pierces(layer->facet, (xgfx_dvec3){point.x, point.y, layer->box.low.z - 1}, point, &t);
    }
    walk->sight->work[XGFX_WORK_FULL_COUNTS]++;
    return level;
}

/* Lists where along a segment the level changes, and returns by how much in all. */
static int find_changes(struct walk *walk, const xgfx_dvec3 ends[2])
{
    xgfx_sight *sight = walk->sight;
    const xgfx_dbox box = xgfx_dbox_between(ends[0], ends[1]);
    walk->changes.count = 0;
    for (int i = 0; i < sight->contours.count; i++) {
        const xgfx_contour *contour = &sight->contours.items[i];
        xgfx_level_change change;
        if (!xgfx_passes_behind(ends[0], ends[1], contour->ends, &change.t))
            continue;
        change.by =
            xgfx_screen_turn(contour->ends[0], contour->ends[1], ends[1]) > 0 ? contour->weight : -contour->weight;
        XGFX_APPEND(&sight->arena, walk->changes, change);
    }
    for (int i = 0; i < walk->layers.count; i++) {
        xgfx_level_change change = {0};
        if (xgfx_dboxes_meet(&walk->layers.items[i].box, &box))
            change.by = pierces(walk->layers.items[i].facet, ends[0], ends[1], &change.t);
        if (change.by != 0)
            XGFX_APPEND(&sight->arena, walk->changes, change);
    }
    int sum = 0;
    for (int i = 0; i < walk->changes.count; i++)
        sum += walk->changes.items[i].by;
    sight->work[XGFX_WORK_CROSSINGS] += walk->changes.count;
    return sum;
}

static bool is_known(const struct walk *walk, int vertex)
{
    return vertex >= 0 && walk->vertices[vertex].known;
}

static void arrive(struct walk *walk, int index, int level)
{
    if (index < 0 || walk->vertices[index].known)
        return;
    struct vertex *vertex = &walk->vertices[index];
    vertex->known = true;
    vertex->level = level;
    for (int i = 0; i < vertex->lines.count; i++)
        XGFX_APPEND(&walk->sight->arena, walk->pending, vertex->lines.items[i]);
}

static bool draw_line(struct walk *walk, int index)
{
    xgfx_sight *sight = walk->sight;
    const xgfx_stage_line *line = &sight->stage.lines.items[index];
    const xgfx_dvec3 ends[] = {xgfx_stage_lift(&sight->stage, line->ends[0]),
                               xgfx_stage_lift(&sight->stage, line->ends[1])};
    const int rise = find_changes(walk, ends);
    xgfx_sight_step step = {.edge.line = index};
    int level;
    if (is_known(walk, line->vertices[0])) {
        level = walk->vertices[line->vertices[0]].level;
    } else if (is_known(walk, line->vertices[1])) {
        level = walk->vertices[line->vertices[1]].level - rise;
        step.edge.backwards = true;
    } else {
        level = count_in_full(walk, ends[0]);
        step.edge.counted = true;
    }
    walk->drawn[index] = true;
    arrive(walk, line->vertices[0], level);
    arrive(walk, line->vertices[1], level + rise);
    xgfx_sight_stroke(sight, &step, level, &walk->changes);
    return xgfx_sight_tell(sight, &step, (double)sight->steps, sight->stage.lines.count);
}

void xgfx_hide_by_appel(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    struct walk walk = {sight, .vertices = XGFX_TAKE(&sight->arena, struct vertex, stage->world->vertex_count),
                        .drawn = XGFX_TAKE(&sight->arena, bool, stage->lines.count)};
    if (!walk.vertices || !walk.drawn)
        return;
    find_layers(&walk);
    find_contours(&walk);
    for (int i = 0; i < stage->lines.count; i++) {
        for (int end = 0; end < 2; end++) {
            const int vertex = stage->lines.items[i].vertices[end];
            if (vertex >= 0)
                XGFX_APPEND(&sight->arena, walk.vertices[vertex].lines, i);
        }
    }
    for (int start = 0; start < stage->lines.count; start++) {
        XGFX_APPEND(&sight->arena, walk.pending, start);
        while (walk.pending.count > 0) {
            const int line = walk.pending.items[--walk.pending.count];
            if (!walk.drawn[line] && !draw_line(&walk, line))
                return;
        }
    }
}
