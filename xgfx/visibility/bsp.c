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
    int best = 0, best_splits = facets->count, best_tilt = 0;
    for (int i = 0; i < tries && !(sampled && best_splits == 0); i++) {
        const int face = facets->items[facets->count * i / tries].face;
        const struct census census = take_census(world, facets, face);
        const int splits = census.counts[XGFX_BOTH_SIDES];
        const int tilt = abs(census.counts[XGFX_POSITIVE] - census.counts[XGFX_NEGATIVE]);
        if (splits < best_splits || (splits == best_splits && tilt < best_tilt)) {
            best = face;
            best_splits = splits;
            best_tilt = tilt;
        }
    }
    return best;
}

/* A new node holds all the polygons of its part of space. This leaves it those in its plane, and hands the rest to new
 * nodes. The larger half stays in the same memory: the tree of a convex solid is one long chain. */
static void divide(const xgfx_world *world, xgfx_sight_cache *cache, int index)
{
    xgfx_bsp_node node = cache->tree.items[index];
    const xgfx_facets all = node.facets;
    node.face = cache->root == XGFX_ROOT_FIRST ? all.items[0].face : choose_root(world, &all);
    node.facets = (xgfx_facets){0};
    const struct census census = take_census(world, &all, node.face);
    node.splits = census.counts[XGFX_BOTH_SIDES];
    xgfx_facets halves[2] = {{0}};
    halves[census.counts[XGFX_NEGATIVE] > census.counts[XGFX_POSITIVE]] = (xgfx_facets){all.items, 0, all.count};

    for (int i = 0; i < all.count; i++) {
        const xgfx_facet facet = all.items[i];
        const xgfx_sides sides = sides_of(world, &facet, node.face);
        if (sides == XGFX_ON_PLANE)
            XGFX_APPEND(&cache->arena, node.facets, facet);
        for (int half = 0; half < 2; half++) {
            const xgfx_linear plane = xgfx_linear_scale(world->faces.items[node.face].plane, half ? -1 : 1);
            if (sides & (half ? XGFX_NEGATIVE : XGFX_POSITIVE))
                XGFX_APPEND(&cache->arena, halves[half],
                            sides == XGFX_BOTH_SIDES ? xgfx_facet_clip(&cache->arena, &facet, plane, world->tolerance)
                                                     : facet);
        }
    }
    for (int half = 0; half < 2; half++) {
        node.children[half] = halves[half].count > 0 ? cache->tree.count : 0;
        if (halves[half].count > 0)
            XGFX_APPEND(&cache->arena, cache->tree, (xgfx_bsp_node){halves[half], .level = node.level + 1});
    }
    cache->tree.items[index] = node;
}

static void forget_tree(xgfx_sight_cache *cache)
{
    xgfx_arena_release(&cache->arena);
    cache->tree.items = NULL;
    cache->tree.count = cache->tree.capacity = 0;
}

static bool build_tree(xgfx_sight *sight)
{
    const xgfx_world *world = sight->desc.world;
    xgfx_sight_cache *cache = sight->desc.cache;
    forget_tree(cache);
    cache->root = sight->desc.root;
    xgfx_bsp_node root = {0};
    for (int i = 0; i < world->faces.count; i++)
        XGFX_APPEND(&cache->arena, root.facets, world->faces.items[i].facet);
    XGFX_APPEND(&cache->arena, cache->tree, root);

    bool going = !cache->arena.failed;
    for (int i = 0, placed = 0; going && i < cache->tree.count; i++) {
        divide(world, cache, i);
        placed += cache->tree.items[i].facets.count;
        sight->work[XGFX_WORK_SPLITS] += cache->tree.items[i].splits;
        going = !cache->arena.failed &&
                xgfx_sight_goes_on(sight, placed, (double)(world->faces.count + sight->work[XGFX_WORK_SPLITS]));
    }
    sight->arena.failed |= cache->arena.failed;
    if (!going)
        forget_tree(cache);
    return going;
}

/* A node's polygons are in the order of their faces, and the first has to end up on top. */
static bool paint_node(xgfx_sight *sight, int index)
{
    const xgfx_sight_cache *cache = sight->desc.cache;
    const xgfx_bsp_node *node = &cache->tree.items[index];
    sight->work[XGFX_WORK_NODES]++;
    for (int i = node->facets.count - 1; i >= 0; i--) {
        xgfx_sight_step step = {XGFX_SIGHT_SKIP, .bsp = {index, sight->stage.faces[node->face].front}};
        step.subject.face = node->facets.items[i].face;
        if (sight->stage.faces[step.subject.face].kept)
            step.subject = xgfx_stage_facet(&sight->stage, &sight->arena, &node->facets.items[i]);
        if (step.subject.count > 0) {
            step.event = XGFX_SIGHT_PAINT;
            xgfx_sight_paint(sight, &step.subject);
        }
        if (!xgfx_sight_tell(sight, &step, (double)sight->work[XGFX_WORK_NODES], cache->tree.count))
            return false;
    }
    return true;
}

/* The far side, then the node, then the eye's side; with a stack of its own, as the tree may be very deep. */
void xgfx_hide_by_bsp(xgfx_sight *sight)
{
    const xgfx_sight_cache *cache = sight->desc.cache;
    if ((cache->tree.count == 0 || cache->root != sight->desc.root) && !build_tree(sight))
        return;
    const xgfx_bsp_node *nodes = cache->tree.items;
    sight->work[XGFX_WORK_SPLITS] = 0;
    for (int i = 0; i < cache->tree.count; i++)
        sight->work[XGFX_WORK_SPLITS] += nodes[i].splits;

    int *stack = XGFX_TAKE(&sight->arena, int, cache->tree.count), height = 0, next = 0;
    if (!stack)
        return;
    do {
        do {
            stack[height++] = next;
            next = nodes[next].children[sight->stage.faces[nodes[next].face].front];
        } while (next != 0);
        while (next == 0 && height > 0) {
            const int node = stack[--height];
            if (!paint_node(sight, node))
                return;
            next = nodes[node].children[!sight->stage.faces[nodes[node].face].front];
        }
    } while (next != 0);
}
