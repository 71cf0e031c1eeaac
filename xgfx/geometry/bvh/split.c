/* A random ray that meets a box meets a box inside it with the ratio of their surface areas. So the best split is the
 * one with the least sum of area x leaves over its two parts. Only the planes between a few bins are tried (Wald,
 * 2007). */
#include "xgfx/geometry/bvh/split.h"

enum { MAX_BINS = 32 };

struct binning {
    int count;
    floats low, scale;
    struct bin {
        xgfx_bounds box;
        size_t items;
    } bins[3][MAX_BINS];
};

/* The bins below `bin` go to one side. */
struct plane {
    int axis, bin;
    double cost;
};

xgfx_bvh_group xgfx_bvh_group_of(xgfx_bvh_item *items, size_t count)
{
    xgfx_bounds box = xgfx_bounds_none(), centers = xgfx_bounds_none();
    for (size_t i = 0; i < count; i++) {
        const floats center = items[i].low + items[i].high;
        box = xgfx_bounds_union(box, items[i]);
        centers = xgfx_bounds_union(centers, (xgfx_bounds){center, center});
    }
    return (xgfx_bvh_group){items, count, box, centers};
}

INLINE ints bins_of(const struct binning *binning, const xgfx_bvh_item *item)
{
    return to_ints(clamp((item->low + item->high - binning->low) * binning->scale, 0, (float)binning->count - 1));
}

static void fill_bins(struct binning *binning, const xgfx_bvh_group *group)
{
    binning->count = group->count < 8 * MAX_BINS ? 6 + (int)group->count / 10 : MAX_BINS;
    binning->low = group->centers.low;
    binning->scale = (float)binning->count / (group->centers.high - group->centers.low);
    for (int axis = 0; axis < 3; axis++)
        for (int i = 0; i < binning->count; i++)
            binning->bins[axis][i] = (struct bin){xgfx_bounds_none(), 0};
    for (size_t i = 0; i < group->count; i++) {
        const ints places = bins_of(binning, &group->items[i]);
        UNROLL
        for (int axis = 0; axis < 3; axis++) {
            struct bin *bin = &binning->bins[axis][places[axis]];
            *bin = (struct bin){xgfx_bounds_union(bin->box, group->items[i]), bin->items + 1};
        }
    }
}

/* Adds a bin to a part, and returns what that then costs. A leaf costs the same however full it is. */
INLINE double grow(struct bin *part, const struct bin *bin)
{
    *part = (struct bin){xgfx_bounds_union(part->box, bin->box), part->items + bin->items};
    const size_t leaves = (part->items + XGFX_BVH_WIDTH - 1) / XGFX_BVH_WIDTH;
    return leaves > 0 ? xgfx_bounds_area(part->box) * (double)leaves : INFINITY;
}

static struct plane cheapest_plane(const struct binning *binning)
{
    struct plane best = {.cost = INFINITY};
    for (int axis = 0; axis < 3; axis++) {
        double cost_above[MAX_BINS];
        struct bin above = {xgfx_bounds_none(), 0}, below = above;
        for (int i = binning->count - 1; i > 0; i--)
            cost_above[i] = grow(&above, &binning->bins[axis][i]);
        for (int i = 1; i < binning->count; i++) {
            const double cost = grow(&below, &binning->bins[axis][i - 1]) + cost_above[i];
            if (cost < best.cost)
                best = (struct plane){axis, i, cost};
        }
    }
    return best;
}

/* Swaps every item, so that there is no branch to mispredict. */
static size_t partition(const xgfx_bvh_group *group, const struct binning *binning, struct plane plane)
{
    size_t below = 0;
    for (size_t i = 0; i < group->count; i++) {
        const xgfx_bvh_item item = group->items[i];
        group->items[i] = group->items[below];
        group->items[below] = item;
        below += lane_bits(bins_of(binning, &item) < plane.bin) >> plane.axis & 1;
    }
    return below;
}

xgfx_bvh_group xgfx_bvh_split(xgfx_bvh_group *group, bool evenly)
{
    size_t below = group->count / 2;
    if (!evenly) {
        struct binning binning;
        fill_bins(&binning, group);
        const struct plane plane = cheapest_plane(&binning);
        if (plane.cost < INFINITY) /* or else all the centres are one point */
            below = partition(group, &binning, plane);
    }
    const xgfx_bvh_group other = xgfx_bvh_group_of(group->items + below, group->count - below);
    *group = xgfx_bvh_group_of(group->items, below);
    return other;
}
