/* From loose faces to vertices, edges and solids. Each is found by sorting the faces' sides. */
#include "xgfx/visibility/world.h"

/* One face's use of an edge. */
struct side {
    int face, index;
    xgfx_dvec3 start;
    int solid, low, high; /* the two vertices in ascending order */
    int direction;        /* 1 if it runs from low to high, else -1 */
};

struct survey {
    xgfx_world *world;
    XGFX_LIST(struct side) sides;
    xgfx_facet_corner **corners; /* each face's, to be given their edges */
};

static int by_start(const void *first, const void *second)
{
    const xgfx_dvec3 p = ((const struct side *)first)->start, q = ((const struct side *)second)->start;
    return p.x != q.x ? XGFX_ORDER(p.x, q.x) : p.y != q.y ? XGFX_ORDER(p.y, q.y) : XGFX_ORDER(p.z, q.z);
}

static int by_edge(const void *first, const void *second)
{
    const struct side *p = first, *q = second;
    if (p->solid != q->solid)
        return XGFX_ORDER(p->solid, q->solid);
    return p->low != q->low ? XGFX_ORDER(p->low, q->low) : XGFX_ORDER(p->high, q->high);
}

static int by_edge_and_face(const void *first, const void *second)
{
    const int order = by_edge(first, second);
    return order != 0 ? order : XGFX_ORDER(((const struct side *)first)->face, ((const struct side *)second)->face);
}

/* How many sides from `first` on belong to one edge. */
static int run_length(const struct survey *survey, int first)
{
    int end = first + 1;
    while (end < survey->sides.count && by_edge(&survey->sides.items[first], &survey->sides.items[end]) == 0)
        end++;
    return end - first;
}

static void list_sides(struct survey *survey)
{
    xgfx_world *world = survey->world;
    for (int face = 0; face < world->faces.count; face++) {
        xgfx_facet *facet = &world->faces.items[face].facet;
        xgfx_facet_corner *corners = XGFX_TAKE(&world->arena, xgfx_facet_corner, facet->count);
        if (!corners)
            return;
        for (int i = 0; i < facet->count; i++) {
            corners[i] = facet->corners[i];
            XGFX_APPEND(&world->arena, survey->sides, (struct side){.face = face, .index = i, .start = corners[i].at});
        }
        facet->corners = survey->corners[face] = corners;
    }
}

/* Corners in the same place are one vertex. Until there are edges, a corner's `edge` holds its vertex. */
static void number_vertices(struct survey *survey)
{
    XGFX_SORT(survey->sides, by_start);
    struct side *sides = survey->sides.items;
    for (int i = 0; i < survey->sides.count; i++) {
        survey->world->vertex_count += i == 0 || by_start(&sides[i - 1], &sides[i]) != 0;
        survey->corners[sides[i].face][sides[i].index].edge = survey->world->vertex_count - 1;
    }
    for (int i = 0; i < survey->sides.count; i++) {
        const xgfx_facet *facet = &survey->world->faces.items[sides[i].face].facet;
        const int from = facet->corners[sides[i].index].edge;
        const int to = facet->corners[(sides[i].index + 1) % facet->count].edge;
        sides[i].low = from < to ? from : to;
        sides[i].high = from < to ? to : from;
        sides[i].direction = from < to ? 1 : -1;
    }
}

static int leader_of(int *leaders, int face)
{
    while (leaders[face] != face)
        face = leaders[face] = leaders[leaders[face]];
    return face;
}

/* Union and find. An edge of more than two faces joins none of them, so solids that only touch stay apart. */
static void group_faces(struct survey *survey, int *leaders)
{
    xgfx_world *world = survey->world;
    for (int face = 0; face < world->faces.count; face++)
        leaders[face] = face;
    XGFX_SORT(survey->sides, by_edge);
    for (int i = 0; i < survey->sides.count; i += run_length(survey, i)) {
        if (run_length(survey, i) != 2)
            continue;
        const int p = leader_of(leaders, survey->sides.items[i].face);
        const int q = leader_of(leaders, survey->sides.items[i + 1].face);
        leaders[p > q ? p : q] = p > q ? q : p;
    }
    for (int i = 0; i < world->faces.count; i++) {
        xgfx_world_face *face = &world->faces.items[i];
        const int leader = leader_of(leaders, i);
        face->solid = leader == i ? world->solids.count : world->faces.items[leader].solid;
        if (leader == i) /* it is closed and a plate until an edge or a face shows otherwise */
            XGFX_APPEND(&world->arena, world->solids,
                        (xgfx_world_solid){face->name, .box = face->box, .closed = true, .plate = true});
        if (world->arena.failed)
            return;
        xgfx_world_solid *solid = &world->solids.items[face->solid];
        solid->box = xgfx_dbox_union(solid->box, face->box);
        solid->plate &= face->sheet == world->faces.items[leader].sheet;
        XGFX_APPEND(&world->arena, solid->faces, i);
    }
}

static void add_edge(struct survey *survey, const struct side *sides, int count)
{
    xgfx_world *world = survey->world;
    const xgfx_world_face *first = &world->faces.items[sides->face], *last = &world->faces.items[sides[count - 1].face];
    int balance = 0;
    for (int i = 0; i < count; i++) {
        balance += sides[i].direction;
        survey->corners[sides[i].face][sides[i].index].edge = world->edges.count;
    }
    world->solids.items[sides->solid].closed &= balance == 0; /* as many faces run up it as down */
    const bool alike = xgfx_dvec3_dot(xgfx_linear_gradient(first->plane), xgfx_linear_gradient(last->plane)) > 0;
    const bool side_by_side = alike == (balance == 0); /* rather than folded onto each other */
    const bool rising = sides->direction > 0;
    const xgfx_world_edge edge = {
        .ends = {sides->start, xgfx_facet_point(&first->facet, sides->index + 1)},
        .vertices = {rising ? sides->low : sides->high, rising ? sides->high : sides->low},
        .faces = {sides->face, sides[count - 1].face},
        .solid = sides->solid,
        .flat = count == 2 && first->sheet == last->sheet && side_by_side,
    };
    XGFX_APPEND(&world->arena, world->edges, edge);
}

/* Six times the volume, by the divergence theorem; negative for a solid that is inside out. */
static double volume_of(const xgfx_world *world, const xgfx_world_solid *solid)
{
    double volume = 0;
    for (int i = 0; i < solid->faces.count; i++) {
        const xgfx_facet *facet = &world->faces.items[solid->faces.items[i]].facet;
        volume += xgfx_dvec3_dot(xgfx_facet_normal(facet), xgfx_dvec3_subtract(facet->corners[0].at, solid->box.low));
    }
    return volume;
}

/* Files give their coordinates to about six digits, so a convex solid may come with dents of that size. */
static bool is_behind(const xgfx_world *world, const xgfx_world_solid *solid, xgfx_linear plane)
{
    for (int i = 0; i < solid->faces.count; i++)
        if (xgfx_facet_sides(&world->faces.items[solid->faces.items[i]].facet, plane, 10 * world->tolerance) &
            XGFX_POSITIVE)
            return false;
    return true;
}

static void classify(const xgfx_world *world, xgfx_world_solid *solid)
{
    solid->closed = solid->closed && !solid->plate && volume_of(world, solid) > 0;
    solid->convex = solid->closed || solid->plate;
    for (int i = 0; solid->convex && i < solid->faces.count; i++) {
        const xgfx_world_face *face = &world->faces.items[solid->faces.items[i]];
        solid->convex = solid->plate || is_behind(world, solid, face->plane);
        for (int j = 0; solid->plate && solid->convex && j < face->facet.count; j++) {
            const bool inner = world->edges.items[face->facet.corners[j].edge].flat;
            solid->convex = inner || is_behind(world, solid, xgfx_face_rim(face, j));
        }
    }
}

void xgfx_world_find_solids(xgfx_world *world)
{
    struct survey survey = {world, .corners = XGFX_TAKE(&world->arena, xgfx_facet_corner *, world->faces.count)};
    int *leaders = XGFX_TAKE(&world->arena, int, world->faces.count);
    if (!survey.corners || !leaders)
        return;
    list_sides(&survey);
    number_vertices(&survey);
    group_faces(&survey, leaders);
    for (int i = 0; i < survey.sides.count; i++)
        survey.sides.items[i].solid = world->faces.items[survey.sides.items[i].face].solid;
    XGFX_SORT(survey.sides, by_edge_and_face);
    for (int i = 0; i < survey.sides.count && !world->arena.failed; i += run_length(&survey, i))
        add_edge(&survey, &survey.sides.items[i], run_length(&survey, i));
    for (int i = 0; i < world->solids.count && !world->arena.failed; i++)
        classify(world, &world->solids.items[i]);
}
