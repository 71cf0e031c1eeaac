/* The binary space partition (Fuchs, Kedem and Naylor, 1980). A polygon's plane parts the others into those in front
 * and those behind, cutting any that lie across it, and so on in each half. Nothing on the far side of a plane can hide
 * anything on the eye's side. So the tree is built once, and a walk gives the painting order for any eye. */
#include "xgfx/visibility/hiders.h"

/* Among more polygons than this only a sample is tried as the root, which Fuchs, Abram and Grant (1983) found to do
 * nearly as well. */
enum { FEW_POLYGONS = 64, SAMPLE = 12 };

struct census {
    int counts[4]; /* by xgfx_sides */
};

static xgfx_sides sides_of(const xgfx_world *world, const xgfx_facet *facet, int root)
{
    const xgfx_world_face *faces = world->faces.items;
    if (faces[facet->face].sheet == faces[root].sheet)
        return XGFX_ON_PLANE;
    const xgfx_sides sides = xgfx_facet_sides(facet, faces[root].plane, world->tolerance);
    return sides == XGFX_ON_PLANE ? XGFX_POSITIVE : sides; /* a sliver, which may go either way */
}

static struct census take_census(const xgfx_world *world, const xgfx_facets *facets, int root)
{
    struct census census = {{0}};
    for (int i = 0; i < facets->count; i++)
        census.counts[sides_of(world, &facets->items[i], root)]++;
    return census;
}

/* The face whose plane cuts the fewest polygons, and of those the one that parts them most evenly. */
static int choose_root(const xgfx_world *world, const xgfx_facets *facets)
{
    const bool sampled = facets->count > FEW_POLYGONS;
    const int tries = sampled ? SAMPLE : facets->count;
    int best = 0, best_splits = facets->count, best_imbalance = 0;
    for (int i = 0; i < tries && !(sampled && best_splits == 0); i++) {
        const int face = facets->items[facets->count * i / tries].face;
        const struct census census = take_census(world, facets, face);
        const int splits = census.counts[XGFX_BOTH_SIDES];
        const int imbalance = abs(census.counts[XGFX_POSITIVE] - census.counts[XGFX_NEGATIVE]);
        if (splits < best_splits || (splits == best_splits && imbalance < best_imbalance)) {
            best = face;
            best_splits = splits;
            best_imbalance = imbalance;
        }
    }
    return best;
}

static void add_facet(xgfx_arena *arena, xgfx_facets *facets, xgfx_facet facet)
{
    XGFX_APPEND(arena, *facets, facet);
}

/* A new node holds all the polygons of its part of space. This leaves it those in its plane, and hands the rest to new
 * nodes. The larger half stays in the same memory: the tree of a convex solid is one long chain. */
static void divide(const xgfx_world *world, xgfx_bsp_tree *tree, int index)
{
    xgfx_arena *arena = &tree->arena;
    xgfx_bsp_node node = tree->nodes.items[index];
    const xgfx_facets all = node.facets;
    node.face = tree->root == XGFX_ROOT_FIRST ? all.items[0].face : choose_root(world, &all);
    node.facets = (xgfx_facets){0};
    const struct census census = take_census(world, &all, node.face);
    node.splits = census.counts[XGFX_BOTH_SIDES];
    xgfx_facets halves[2] = {{0}}, *front = &halves[XGFX_BSP_FRONT], *back = &halves[XGFX_BSP_BACK];
    xgfx_facets *larger = census.counts[XGFX_NEGATIVE] > census.counts[XGFX_POSITIVE] ? back : front;
    *larger = (xgfx_facets){all.items, .capacity = all.count};

    const xgfx_linear plane = world->faces.items[node.face].plane;
    for (int i = 0; i < all.count; i++) {
        const xgfx_facet facet = all.items[i];
        const xgfx_sides sides = sides_of(world, &facet, node.face);
        if (sides == XGFX_BOTH_SIDES) {
            add_facet(arena, front, xgfx_facet_clip(arena, &facet, plane, world->tolerance));
            add_facet(arena, back, xgfx_facet_clip(arena, &facet, xgfx_linear_negate(plane), world->tolerance));
        } else {
            add_facet(arena, sides == XGFX_POSITIVE ? front : sides == XGFX_NEGATIVE ? back : &node.facets, facet);
        }
    }
    for (xgfx_bsp_side side = XGFX_BSP_FRONT; side <= XGFX_BSP_BACK; side++) {
        if (halves[side].count == 0)
            continue;
        node.children[side] = tree->nodes.count;
        XGFX_APPEND(arena, tree->nodes, (xgfx_bsp_node){halves[side], .level = node.level + 1});
    }
    tree->nodes.items[index] = node;
}

static void forget_tree(xgfx_bsp_tree *tree)
{
    xgfx_arena_release(&tree->arena);
    *tree = (xgfx_bsp_tree){0};
}

static bool build_tree(xgfx_sight *sight, xgfx_bsp_tree *tree)
{
    const xgfx_world *world = sight->desc.world;
    forget_tree(tree);
    tree->root = sight->desc.root;
    xgfx_bsp_node root = {0};
    for (int i = 0; i < world->faces.count; i++)
        add_facet(&tree->arena, &root.facets, world->faces.items[i].facet);
    XGFX_APPEND(&tree->arena, tree->nodes, root);

    bool going = !tree->arena.failed;
    for (int i = 0, placed = 0; going && i < tree->nodes.count; i++) {
        divide(world, tree, i);
        placed += tree->nodes.items[i].facets.count;
        sight->work[XGFX_WORK_SPLITS] += tree->nodes.items[i].splits;
        going = !tree->arena.failed &&
                xgfx_sight_goes_on(sight, placed, (double)(world->faces.count + sight->work[XGFX_WORK_SPLITS]));
    }
    sight->arena.failed |= tree->arena.failed;
    if (!going)
        forget_tree(tree);
    return going;
}

static bool eye_is_in_front(const xgfx_sight *sight, const xgfx_bsp_node *node)
{
    return sight->stage.faces[node->face].front;
}

static int far_child(const xgfx_sight *sight, const xgfx_bsp_node *node)
{
    return node->children[eye_is_in_front(sight, node) ? XGFX_BSP_BACK : XGFX_BSP_FRONT];
}

static int near_child(const xgfx_sight *sight, const xgfx_bsp_node *node)
{
    return node->children[eye_is_in_front(sight, node) ? XGFX_BSP_FRONT : XGFX_BSP_BACK];
}

/* A node's polygons are in the order of their faces, and the first has to end up on top. */
static bool paint_node(xgfx_sight *sight, const xgfx_bsp_tree *tree, int index)
{
    const xgfx_bsp_node *node = &tree->nodes.items[index];
    sight->work[XGFX_WORK_NODES]++;
    for (int i = node->facets.count - 1; i >= 0; i--) {
        xgfx_sight_step step = {XGFX_SIGHT_SKIP, .bsp = {index, eye_is_in_front(sight, node)}};
        step.subject.face = node->facets.items[i].face;
        if (sight->stage.faces[step.subject.face].kept)
            step.subject = xgfx_stage_facet(&sight->stage, &sight->arena, &node->facets.items[i]);
        if (step.subject.count > 0) {
            step.event = XGFX_SIGHT_PAINT;
            xgfx_sight_paint(sight, &step.subject);
        }
        if (!xgfx_sight_tell(sight, &step, (double)sight->work[XGFX_WORK_NODES], tree->nodes.count))
            return false;
    }
    return true;
}

/* The far side, then the node, then the eye's side; with a stack of its own, as the tree may be very deep. */
static void walk(xgfx_sight *sight, const xgfx_bsp_tree *tree)
{
    const xgfx_bsp_node *nodes = tree->nodes.items;
    int *stack = XGFX_TAKE(&sight->arena, int, tree->nodes.count), height = 0;
    if (!stack)
        return;
    stack[height++] = 0;
    for (int next = far_child(sight, &nodes[0]); height > 0 || next != 0;) {
        for (; next != 0; next = far_child(sight, &nodes[next]))
            stack[height++] = next;
        const int node = stack[--height];
        if (!paint_node(sight, tree, node))
            return;
        next = near_child(sight, &nodes[node]);
    }
}

void xgfx_hide_by_bsp(xgfx_sight *sight)
{
    xgfx_bsp_tree *tree = &sight->desc.cache->tree;
    if ((tree->nodes.count == 0 || tree->root != sight->desc.root) && !build_tree(sight, tree))
        return;
    sight->work[XGFX_WORK_SPLITS] = 0; /* they count also when the tree was built for an earlier sight */
    for (int i = 0; i < tree->nodes.count; i++)
        sight->work[XGFX_WORK_SPLITS] += tree->nodes.items[i].splits;
    walk(sight, tree);
}
