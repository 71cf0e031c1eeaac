#include "xgfx/geometry/point_tree.h"

#include <math.h>

#include "xgfx/base/random.h"

#define LONG_WALL 0.125 /* a wall is worth following if it spans this much of the box */

static double smaller(double a, double b)
{
    return a < b ? a : b;
}

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static void include(xgfx_point2 *low, xgfx_point2 *high, xgfx_point2 point)
{
    *low = (xgfx_point2){smaller(low->x, point.x), smaller(low->y, point.y)};
    *high = (xgfx_point2){larger(high->x, point.x), larger(high->y, point.y)};
}

/* How far a point is to the left of a line along `direction`, times the length of that. */
static inline double leftness(xgfx_point2 point, xgfx_point2 through, xgfx_point2 direction)
{
    return direction.x * (point.y - through.y) - direction.y * (point.x - through.x);
}

/* Puts the median in the middle, with no point to its left before it and none to its right after it (Hoare's
 * selection).
 */
static void split(xgfx_tree_node *nodes, int count, xgfx_point2 through, xgfx_point2 direction)
{
    xgfx_random random = {(uint64_t)count}; /* outlines are too regular for a fixed choice of pivot */
    for (int first = 0, last = count - 1; first < last;) {
        const double pivot = leftness(nodes[xgfx_random_int(&random, first, last)].point, through, direction);
        int up = first, down = last;
        while (up <= down) {
            while (leftness(nodes[up].point, through, direction) < pivot)
                up++;
            while (leftness(nodes[down].point, through, direction) > pivot)
                down--;
            if (up <= down) {
                const xgfx_tree_node swapped = nodes[up];
                nodes[up++] = nodes[down];
                nodes[down--] = swapped;
            }
        }
        first = down < count / 2 ? up : first;
        last = up > count / 2 ? down : last;
    }
}

static bool is_long(xgfx_point2 wall, xgfx_point2 size)
{
    return larger(fabs(wall.x), fabs(wall.y)) > LONG_WALL * larger(size.x, size.y);
}

/* Divides along the wall of any point, or else across the longer side of the box. That finds a point in the middle,
 * whose own wall is the better guide. */
static void build(xgfx_tree_node *nodes, uint32_t count)
{
    if (count == 0)
        return;
    xgfx_point2 low = nodes[0].point, high = low;
    for (uint32_t i = 1; i < count; i++)
        include(&low, &high, nodes[i].point);
    const xgfx_point2 size = {high.x - low.x, high.y - low.y}, across = {size.x <= size.y, size.x > size.y};
    xgfx_tree_node *root = &nodes[count / 2];
    xgfx_point2 direction = is_long(root->direction, size) ? root->direction : across;
    split(nodes, (int)count, low, direction);
    if (is_long(root->direction, size)) {
        direction = root->direction;
        split(nodes, (int)count, low, direction);
    }
    *root = (xgfx_tree_node){root->point, direction, root->name, count, false, low, high};
    build(nodes, count / 2);
    build(root + 1, (count - 1) / 2);
}

void xgfx_point_tree_build(xgfx_point_tree *tree)
{
    build(tree->nodes, tree->count);
    tree->visits = 0;
}

void xgfx_point_tree_remove(xgfx_point_tree *tree, uint32_t node)
{
    tree->nodes[node].removed = true;
    for (uint32_t first = 0, count = tree->count;;) {
        const uint32_t root = first + count / 2;
        tree->nodes[root].remaining--;
        if (root == node)
            return;
        first = node > root ? root + 1 : first;
        count = node > root ? (count - 1) / 2 : count / 2;
    }
}

struct search {
    const xgfx_point2 *triangle;
    xgfx_point2 low, high;
    xgfx_point_filter *counts;
    const void *context;
    uint64_t visits;
};

/* Whether even the box's leftmost corner is to the right of the line. */
static inline bool is_right_of(xgfx_point2 from, xgfx_point2 to, xgfx_point2 low, xgfx_point2 high)
{
    const double x = to.x - from.x, y = to.y - from.y;
    return larger(x * (low.y - from.y), x * (high.y - from.y)) < smaller(y * (low.x - from.x), y * (high.x - from.x));
}

/* A box misses a triangle if it misses its box, or is outside one of its sides. The tests are added up rather than
 * tried in turn, since their outcome cannot be predicted. */
static inline bool touches(const struct search *search, xgfx_point2 low, xgfx_point2 high)
{
    const xgfx_point2 a = search->triangle[0], b = search->triangle[1], c = search->triangle[2];
    const int misses = (low.x > search->high.x) + (high.x < search->low.x) + (low.y > search->high.y) +
                       (high.y < search->low.y) + is_right_of(a, b, low, high) + is_right_of(b, c, low, high) +
                       is_right_of(c, a, low, high);
    return misses == 0;
}

static bool find(struct search *search, const xgfx_tree_node *nodes, uint32_t count)
{
    if (count == 0)
        return false;
    const xgfx_tree_node *root = &nodes[count / 2];
    search->visits++;
    if (root->remaining == 0 || !touches(search, root->low, root->high))
        return false;
    const double median = leftness(root->point, root->low, root->direction);
    bool reaches_right = false, reaches_left = false;
    for (int i = 0; i < 3; i++) {
        const double corner = leftness(search->triangle[i], root->low, root->direction);
        reaches_right |= corner <= median;
        reaches_left |= corner >= median;
    }
    if (touches(search, root->point, root->point) && !root->removed && search->counts(search->context, root->name))
        return true;
    return (reaches_right && find(search, nodes, count / 2)) ||
           (reaches_left && find(search, root + 1, (count - 1) / 2));
}

bool xgfx_point_tree_any(xgfx_point_tree *tree, const xgfx_point2 triangle[3], xgfx_point_filter *counts,
                         const void *context)
{
    struct search search = {triangle, triangle[0], triangle[0], counts, context, 0};
    include(&search.low, &search.high, triangle[1]);
    include(&search.low, &search.high, triangle[2]);
    const bool found = find(&search, tree->nodes, tree->count);
    tree->visits += search.visits;
    return found;
}
