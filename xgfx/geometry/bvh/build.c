/* Builds the tree from the top, a level at a time. The nodes of a level do not depend on each other. */
#include <stdlib.h>
#include <sys/mman.h>

#include "xgfx/base/array.h"
#include "xgfx/geometry/bvh/split.h"

enum {
    /* Below this level groups are halved: ten more levels then reach any triangle. */
    LAST_HEURISTIC_LEVEL = XGFX_BVH_MAX_DEPTH - 12,
    LEAVES_A_TASK = 256,
    HUGE_PAGE = 2 << 20,
};

/* Items that lie side by side. */
struct run {
    uint32_t first, count;
};

struct builder {
    const xgfx_mesh *mesh;
    xgfx_pool *pool;
    xgfx_bvh *bvh;
    xgfx_bvh_item *items;
    struct run *node_runs, *leaf_runs;
    size_t node_count, leaf_count, leaf_capacity;
    size_t level, level_start; /* the level's nodes go from there to node_count */
};

/* Rays jump all over a large tree, and with small pages most jumps would miss the address cache as well. */
static void *allocate(size_t bytes)
{
    const size_t unit = bytes >= HUGE_PAGE ? HUGE_PAGE : 64, whole = (bytes / unit + 1) * unit;
    void *memory = aligned_alloc(unit, whole);
#ifdef MADV_HUGEPAGE
    if (memory && unit == HUGE_PAGE)
        madvise(memory, whole, MADV_HUGEPAGE);
#endif
    return memory;
}

static void run_tasks(struct builder *builder, size_t count, xgfx_task *task)
{
    if (builder->pool)
        xgfx_pool_run(builder->pool, count, task, builder);
    else
        for (size_t i = 0; i < count; i++)
            task(builder, i, 0);
}

static void make_items(struct builder *builder)
{
    const xgfx_mesh *mesh = builder->mesh;
    floats reach = {0};
    for (uint32_t i = 0; i < mesh->triangle_count; i++) {
        xgfx_bounds box = xgfx_bounds_none();
        for (int j = 0; j < 3; j++) {
            const xgfx_vec3 position = mesh->positions[mesh->triangles[i].corners[j]];
            const floats corner = {position.x, position.y, position.z, 0};
            box = xgfx_bounds_union(box, (xgfx_bounds){corner, corner});
            reach = maximum(reach, absolute(corner));
        }
        builder->items[i] = xgfx_bvh_item_of(box, i);
    }
    builder->bvh->reach = fmaxf(fmaxf(reach[0], reach[1]), reach[2]);
}

/* Among the groups that are too large for a leaf, the one with the largest box, or `evenly` with the most items. NULL
 * if there is none. */
static xgfx_bvh_group *next_to_split(xgfx_bvh_group *groups, size_t count, bool evenly)
{
    xgfx_bvh_group *found = NULL;
    double largest = -1;
    for (xgfx_bvh_group *group = groups; group < groups + count; group++) {
        const double size = evenly ? (double)group->count : xgfx_bounds_area(group->box);
        if (group->count > XGFX_BVH_WIDTH && size > largest) {
            found = group;
            largest = size;
        }
    }
    return found;
}

/* Splits a node's items among its children. For now, `children` holds how many each has; they lie in that order. */
static void fill_node(void *context, size_t index, int worker)
{
    (void)worker;
    const struct builder *builder = context;
    const struct run run = builder->node_runs[builder->level_start + index];
    const bool evenly = builder->level > LAST_HEURISTIC_LEVEL;
    xgfx_bvh_group groups[XGFX_BVH_WIDTH] = {xgfx_bvh_group_of(builder->items + run.first, run.count)};
    uint32_t count = run.count > 0;
    for (; count < XGFX_BVH_WIDTH; count++) {
        xgfx_bvh_group *group = next_to_split(groups, count, evenly);
        if (!group)
            break;
        for (xgfx_bvh_group *later = groups + count; later > group + 1; later--)
            later[0] = later[-1];
        group[1] = xgfx_bvh_split(group, evenly);
    }
    xgfx_bvh_node *node = &builder->bvh->nodes[builder->level_start + index];
    *node = (xgfx_bvh_node){.count = count};
    for (uint32_t i = 0; i < count; i++) {
        node->children[i] = (uint32_t)groups[i].count;
        for (int axis = 0; axis < 3; axis++) {
            node->sides[axis][0][i] = groups[i].box.low[axis];
            node->sides[axis][1][i] = groups[i].box.high[axis];
        }
    }
}

/* Makes each child a leaf, or a node of the next level. */
static bool number_children(struct builder *builder, size_t index)
{
    xgfx_bvh_node *node = &builder->bvh->nodes[index];
    if (!XGFX_RESERVE(builder->leaf_runs, builder->leaf_capacity, builder->leaf_count + XGFX_BVH_WIDTH))
        return false;
    struct run run = {builder->node_runs[index].first, 0};
    for (uint32_t i = 0; i < node->count; i++) {
        run = (struct run){run.first + run.count, node->children[i]};
        if (run.count > XGFX_BVH_WIDTH) {
            node->children[i] = (uint32_t)builder->node_count;
            builder->node_runs[builder->node_count++] = run;
        } else {
            node->children[i] = (uint32_t)builder->leaf_count | XGFX_BVH_LEAF;
            builder->leaf_runs[builder->leaf_count++] = run;
        }
    }
    return true;
}

static void fill_leaf(const struct builder *builder, xgfx_bvh_leaf *leaf, struct run run)
{
    const xgfx_mesh *mesh = builder->mesh;
    for (uint32_t i = 0; i < XGFX_BVH_WIDTH; i++) {
        const bool used = i < run.count;
        const uint32_t triangle = used ? xgfx_bvh_item_triangle(&builder->items[run.first + i]) : XGFX_NO_TRIANGLE;
        leaf->triangles[i] = triangle;
        for (int j = 0; j < 3; j++) {
            const xgfx_vec3 at =
                used ? mesh->positions[mesh->triangles[triangle].corners[j]] : (xgfx_vec3){NAN, NAN, NAN};
            leaf->corners[0][j][i] = at.x;
            leaf->corners[1][j][i] = at.y;
            leaf->corners[2][j][i] = at.z;
        }
    }
}

static void fill_leaves(void *context, size_t index, int worker)
{
    (void)worker;
    const struct builder *builder = context;
    for (size_t i = index * LEAVES_A_TASK; i < (index + 1) * LEAVES_A_TASK && i < builder->leaf_count; i++)
        fill_leaf(builder, &builder->bvh->leaves[i], builder->leaf_runs[i]);
}

static bool build(struct builder *builder, const xgfx_monitor *monitor, xgfx_error *error)
{
    const size_t count = builder->mesh->triangle_count;
    const float usual_levels = log2f((float)count + 2) / 3 + 1;
    make_items(builder);
    if (builder->bvh->reach > XGFX_MAX_RAY_COORDINATE)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "rays need coordinates below %g", XGFX_MAX_RAY_COORDINATE);
    builder->node_runs[builder->node_count++] = (struct run){0, (uint32_t)count};
    for (; builder->level_start < builder->node_count; builder->level++) {
        const size_t level_end = builder->node_count;
        if (!xgfx_monitor_progress(monitor, fminf((float)builder->level / usual_levels, 1), error))
            return false;
        run_tasks(builder, level_end - builder->level_start, fill_node);
        for (; builder->level_start < level_end; builder->level_start++)
            if (!number_children(builder, builder->level_start))
                return XGFX_FAIL_MEMORY(error);
    }
    builder->bvh->leaves = allocate(builder->leaf_count * sizeof(xgfx_bvh_leaf));
    if (!builder->bvh->leaves)
        return XGFX_FAIL_MEMORY(error);
    run_tasks(builder, builder->leaf_count / LEAVES_A_TASK + 1, fill_leaves);
    return true;
}

xgfx_bvh *xgfx_bvh_create(const xgfx_mesh *mesh, xgfx_pool *pool, const xgfx_monitor *monitor, xgfx_error *error)
{
    /* A node with fewer than 8 children has only leaves, and over 8 triangles. Each of the others adds 7 branches. */
    const size_t count = mesh->triangle_count, most_nodes = count / 7 + count / 9 + 2;
    struct builder builder = {
        .mesh = mesh,
        .pool = pool,
        .bvh = calloc(1, sizeof *builder.bvh),
        .items = allocate(count * sizeof *builder.items),
        .node_runs = calloc(most_nodes, sizeof *builder.node_runs),
    };
    xgfx_bvh *bvh = builder.bvh;
    if (bvh) {
        bvh->nodes = allocate(most_nodes * sizeof *bvh->nodes);
        xgfx_bvh_set_walk(bvh, XGFX_WALK_FASTEST);
    }
    const bool ready = bvh && bvh->nodes && builder.items && builder.node_runs;
    const bool built = ready ? build(&builder, monitor, error) : XGFX_FAIL_MEMORY(error);
    free(builder.items);
    free(builder.node_runs);
    free(builder.leaf_runs);
    if (built)
        return bvh;
    xgfx_bvh_destroy(bvh);
    return NULL;
}

void xgfx_bvh_destroy(xgfx_bvh *bvh)
{
    if (!bvh)
        return;
    free(bvh->nodes);
    free(bvh->leaves);
    free(bvh);
}
