#include "xgfx/image/cut.h"

static int level_on(xgfx_vec3 color, int axis)
{
    return (int)(axis == 0 ? color.x : axis == 1 ? color.y : color.z);
}

static xgfx_cluster joined(xgfx_cluster a, const xgfx_cluster *b, double sign)
{
    return (xgfx_cluster){a.pixels + sign * b->pixels, a.red + sign * b->red, a.green + sign * b->green,
                          a.blue + sign * b->blue};
}

/* Parting n pixels into a and b lowers their squared error by (a b / n) |mean a - mean b|^2. */
static double error_saved(const xgfx_cluster *below, const xgfx_cluster *above)
{
    return below->pixels * above->pixels / (below->pixels + above->pixels) *
           xgfx_squared_distance(xgfx_cluster_mean(below), xgfx_cluster_mean(above));
}

/* Finds the rule's level across one axis, and keeps it if it saves more than the box's best so far. The median is the
 * level that leaves most pixels on its lighter side. */
static void try_axis(xgfx_color_box *box, const xgfx_shade *shades, const xgfx_cluster *all, xgfx_cut_rule rule,
                     int axis)
{
    xgfx_cluster slices[256] = {0}, below = {0};
    for (int i = 0; i < box->count; i++)
        xgfx_cluster_add(&slices[level_on(shades[i].color, axis)], shades[i]);
    double best_score = 0, gain = 0;
    int best_level = 0;
    for (int level = level_on(box->bounds.low, axis); level < level_on(box->bounds.high, axis); level++) {
        below = joined(below, &slices[level], 1);
        const xgfx_cluster above = joined(*all, &below, -1);
        const double saved = error_saved(&below, &above);
        const double score = rule == XGFX_CUT_MEDIAN ? fmin(below.pixels, above.pixels) : saved;
        if (score > best_score) {
            best_score = score;
            best_level = level + 1;
            gain = saved;
        }
    }
    if (gain > box->gain) {
        box->gain = gain;
        box->axis = axis;
        box->level = best_level;
    }
}

static xgfx_color_box make_box(const xgfx_census *census, int first, int count, xgfx_cut_rule rule)
{
    const xgfx_shade *shades = census->shades + first;
    xgfx_color_box box = {.first = first, .count = count, .bounds = {shades->color, shades->color}};
    xgfx_cluster all = {0};
    for (int i = 0; i < count; i++) {
        box.bounds = xgfx_box_include(box.bounds, shades[i].color);
        xgfx_cluster_add(&all, shades[i]);
    }
    box.mean = xgfx_cluster_mean(&all);
    for (int axis = 0; axis < 3; axis++)
        try_axis(&box, shades, &all, rule, axis);
    return box;
}

/* Brings the shades below the cut to the front, and counts them. */
static int partition(xgfx_census *census, const xgfx_color_box *box)
{
    xgfx_shade *shades = census->shades + box->first;
    int below = 0;
    for (int i = 0; i < box->count; i++) {
        const xgfx_shade shade = shades[i];
        if (level_on(shade.color, box->axis) < box->level) {
            shades[i] = shades[below];
            shades[below++] = shade;
        }
    }
    return below;
}

int xgfx_cut_boxes(xgfx_census *census, xgfx_cut_rule rule, int wanted, xgfx_color_box *boxes)
{
    int count = 1;
    boxes[0] = make_box(census, 0, census->count, rule);
    for (; count < wanted; count++) {
        xgfx_color_box *best = boxes;
        for (int i = 1; i < count; i++)
            if (boxes[i].gain > best->gain)
                best = &boxes[i];
        if (best->gain <= 0)
            break;
        const int below = partition(census, best);
        boxes[count] = make_box(census, best->first + below, best->count - below, rule);
        *best = make_box(census, best->first, below, rule);
    }
    return count;
}
