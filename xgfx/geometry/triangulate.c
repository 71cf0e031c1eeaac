/* Ear clipping. An ear is a convex corner whose triangle holds no other corner; cutting it off leaves a smaller
 * polygon. If a triangle holds any corner it holds one that is not convex, so only those are searched, in a tree.
 * A heap offers the shortest cut first, which keeps the triangles, and so the searches, small. */
#include "xgfx/geometry/triangulate.h"

#include <stdlib.h>

#include "xgfx/base/bulk.h"
#include "xgfx/geometry/point_tree.h"

#define NO_NODE UINT32_MAX

enum { LARGEST_FAN = 16 };

/* In the order in which corners are cut off. Only a polygon that crosses itself gets past BLOCKED. */
enum rank { EMPTY, CONVEX, BLOCKED, HOPELESS, REFLEX };

struct corner {
    xgfx_point2 point;
    uint32_t before, after;
    uint32_t place; /* in the heap */
    uint32_t node;  /* in the tree */
};

struct offer {
    double length; /* of the cut, squared */
    enum rank rank;
    uint32_t corner;
};

struct polygon {
    struct corner *corners;
    struct offer *heap;
    uint32_t count; /* of the corners that are left, which are all in the heap */
    xgfx_point_tree tree;
    uint64_t most_visits;
};

/* The two axes to keep: seen along the third, the polygon is largest and runs counter-clockwise. */
struct view {
    int x, y;
};

static struct view choose_view(const xgfx_point3 *corners, uint32_t count)
{
    struct view best = {0, 1};
    double largest = 0;
    for (int x = 0; x < 3; x++) {
        const int y = (x + 1) % 3;
        const xgfx_point2 first = {corners[0].at[x], corners[0].at[y]};
        double area = 0;
        for (uint32_t i = 2; i < count; i++)
            area += xgfx_point2_turn(first, (xgfx_point2){corners[i - 1].at[x], corners[i - 1].at[y]},
                                     (xgfx_point2){corners[i].at[x], corners[i].at[y]});
        if (fabs(area) > largest) {
            largest = fabs(area);
            best = area > 0 ? (struct view){x, y} : (struct view){y, x};
        }
    }
    return best;
}

static xgfx_point2 project(const xgfx_point3 *corner, struct view view)
{
    return (xgfx_point2){corner->at[view.x], corner->at[view.y]};
}

static bool is_convex(const xgfx_point3 *corners, uint32_t count, struct view view)
{
    for (uint32_t a = count - 2, b = count - 1, c = 0; c < count; a = b, b = c++)
        if (xgfx_point2_turn(project(&corners[a], view), project(&corners[b], view), project(&corners[c], view)) <= 0)
            return false;
    return true;
}

static bool comes_first(const struct offer *a, const struct offer *b)
{
    return a->rank != b->rank ? a->rank < b->rank : a->length < b->length;
}

static void put(const struct polygon *polygon, uint32_t place, struct offer offer)
{
    polygon->heap[place] = offer;
    polygon->corners[offer.corner].place = place;
}

/* Puts the offer in the heap instead of the one at `place`, and lets it rise or sink. */
static void settle(const struct polygon *polygon, uint32_t place, struct offer offer)
{
    const struct offer *heap = polygon->heap;
    for (; place > 0 && comes_first(&offer, &heap[(place - 1) / 2]); place = (place - 1) / 2)
        put(polygon, place, heap[(place - 1) / 2]);
    for (uint32_t child; (child = 2 * place + 1) < polygon->count; place = child) {
        child += child + 1 < polygon->count && comes_first(&heap[child + 1], &heap[child]);
        if (!comes_first(&heap[child], &offer))
            break;
        put(polygon, place, heap[child]);
    }
    put(polygon, place, offer);
}

/* A corner where the outline stands still or doubles back is EMPTY. One where it goes straight on waits with the
 * reflex ones, so that it ends up in triangles that have an area. */
static struct offer assess(const struct polygon *polygon, uint32_t index)
{
    const struct corner *corners = polygon->corners, *corner = &corners[index];
    const xgfx_point2 a = corners[corner->before].point, b = corner->point, c = corners[corner->after].point;
    const double turn = xgfx_point2_turn(a, b, c), onward = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y);
    const enum rank rank = turn > 0 ? CONVEX : turn == 0 && onward <= 0 ? EMPTY : REFLEX;
    return (struct offer){(c.x - a.x) * (c.x - a.x) + (c.y - a.y) * (c.y - a.y), rank, index};
}

static bool same_point(const struct corner *a, const struct corner *b)
{
    return a->point.x == b->point.x && a->point.y == b->point.y;
}

/* Whether a corner in the triangle of the best offer is in its way. The twin of one of the triangle's own corners, as
 * on the other side of a cut, is not; unless the outline comes back along both sides, and so encloses nothing. */
static bool is_in_the_way(const void *context, uint32_t index)
{
    const struct polygon *polygon = context;
    const struct corner *corners = polygon->corners, *other = &corners[index], *tip = &corners[polygon->heap->corner];
    const struct corner *before = &corners[tip->before], *after = &corners[tip->after];
    if (same_point(other, tip))
        return same_point(&corners[other->before], after) && same_point(&corners[other->after], before);
    return !same_point(other, before) && !same_point(other, after);
}

static bool best_is_blocked(struct polygon *polygon)
{
    const struct corner *corners = polygon->corners, *tip = &corners[polygon->heap->corner];
    const xgfx_point2 triangle[3] = {corners[tip->before].point, tip->point, corners[tip->after].point};
    return polygon->tree.visits < polygon->most_visits &&
           xgfx_point_tree_any(&polygon->tree, triangle, is_in_the_way, polygon);
}

static void stop_blocking(struct polygon *polygon, struct corner *corner)
{
    if (corner->node != NO_NODE)
        xgfx_point_tree_remove(&polygon->tree, corner->node);
    corner->node = NO_NODE;
}

static void reassess(struct polygon *polygon, uint32_t index)
{
    const struct offer offer = assess(polygon, index);
    settle(polygon, polygon->corners[index].place, offer);
    if (offer.rank == CONVEX)
        stop_blocking(polygon, &polygon->corners[index]);
}

static xgfx_triangle cut_best(struct polygon *polygon)
{
    const uint32_t index = polygon->heap->corner;
    struct corner *tip = &polygon->corners[index];
    polygon->corners[tip->before].after = tip->after;
    polygon->corners[tip->after].before = tip->before;
    stop_blocking(polygon, tip);
    polygon->count--;
    settle(polygon, 0, polygon->heap[polygon->count]);
    reassess(polygon, tip->before);
    reassess(polygon, tip->after);
    return (xgfx_triangle){{tip->before, index, tip->after}};
}

/* No ear crosses the outline. */
static xgfx_point2 longer_side(const struct polygon *polygon, uint32_t index)
{
    const struct corner *corner = &polygon->corners[index];
    const xgfx_point2 a = polygon->corners[corner->before].point, b = corner->point,
                      c = polygon->corners[corner->after].point;
    const xgfx_point2 in = {b.x - a.x, b.y - a.y}, out = {c.x - b.x, c.y - b.y};
    return in.x * in.x + in.y * in.y > out.x * out.x + out.y * out.y ? in : out;
}

static void plant_tree(struct polygon *polygon)
{
    xgfx_point_tree *tree = &polygon->tree;
    for (uint32_t i = 0; i < polygon->count; i++) {
        const struct offer *offer = &polygon->heap[i];
        if (offer->rank != CONVEX)
            tree->nodes[tree->count++] = (xgfx_tree_node){.point = polygon->corners[offer->corner].point,
                                                          .direction = longer_side(polygon, offer->corner),
                                                          .name = offer->corner};
    }
    xgfx_point_tree_build(tree);
    for (uint32_t i = 0; i < tree->count; i++)
        polygon->corners[tree->nodes[i].name].node = i;

    /* A thin triangle across n points visits at worst some sqrt(n) nodes. Far more than that takes a tangle that has no
     * right answer, which is then finished without searching rather than in quadratic time. */
    polygon->most_visits = (uint64_t)(4e6 + polygon->count * (256 + 2 * sqrt(polygon->count)));
}

static void clip_ears(struct polygon *polygon, xgfx_triangle *triangles)
{
    /* These go before the tree is planted, since they can hide a reflex corner. */
    while (polygon->count > 2 && polygon->heap->rank == EMPTY)
        *triangles++ = cut_best(polygon);
    plant_tree(polygon);
    while (polygon->count > 2) {
        struct offer best = *polygon->heap;
        if ((best.rank == CONVEX || best.rank == BLOCKED) && best_is_blocked(polygon)) {
            best.rank++;
            settle(polygon, 0, best);
        } else {
            *triangles++ = cut_best(polygon);
        }
    }
}

bool xgfx_triangulate(const xgfx_point3 *corners, uint32_t count, xgfx_triangle *triangles)
{
    const struct view view = choose_view(corners, count);
    if (count <= 3 || (count <= LARGEST_FAN && is_convex(corners, count, view))) {
        for (uint32_t i = 2; i < count; i++)
            triangles[i - 2] = (xgfx_triangle){{0, i - 1, i}};
        return true;
    }
    struct polygon polygon = {.corners = xgfx_bulk_allocate(count, sizeof *polygon.corners),
                              .heap = xgfx_bulk_allocate(count, sizeof *polygon.heap),
                              .tree.nodes = xgfx_bulk_allocate(count, sizeof *polygon.tree.nodes)};
    const bool allocated = polygon.corners && polygon.heap && polygon.tree.nodes;
    if (allocated) {
        for (uint32_t i = 0; i < count; i++)
            polygon.corners[i] =
                (struct corner){project(&corners[i], view), (i + count - 1) % count, (i + 1) % count, 0, NO_NODE};
        for (uint32_t i = 0; i < count; i++) {
            polygon.count++;
            settle(&polygon, i, assess(&polygon, i));
        }
        clip_ears(&polygon, triangles);
    }
    free(polygon.corners);
    free(polygon.heap);
    free(polygon.tree.nodes);
    return allocated;
}
