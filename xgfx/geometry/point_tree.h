/* Points in the plane that can be searched by triangle and removed one by one. It is a k-d tree whose dividing lines
 * may slant: a thin triangle across n points meets some sqrt(n) upright cells, but only a few that run the way it does.
 */
#ifndef XGFX_GEOMETRY_POINT_TREE_H
#define XGFX_GEOMETRY_POINT_TREE_H

#include "xgfx/base/api.h"

typedef struct xgfx_point2 {
    double x, y;
} xgfx_point2;

/* xgfx_turn in double: twice the signed area of a, b, c, which is positive if they turn left. */
static inline double xgfx_point2_turn(xgfx_point2 a, xgfx_point2 b, xgfx_point2 c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

typedef struct xgfx_tree_node {
    xgfx_point2 point;
    xgfx_point2 direction; /* of the line through the point that divides the subtree */
    uint32_t name;         /* the caller's */
    uint32_t remaining;    /* points in the subtree that have not been removed */
    bool removed;          /* this node's own point */
    xgfx_point2 low, high; /* the box around the subtree */
} xgfx_tree_node;

/* The root of a range of nodes is its middle, and the two halves are its subtrees. */
typedef struct xgfx_point_tree {
    xgfx_tree_node *nodes;
    uint32_t count;
    uint64_t visits; /* of nodes, by all searches so far */
} xgfx_point_tree;

/* Reorders the nodes, of which the caller has filled in the point, the name, and as the direction a wall: the vector
 * of a segment at the point that the triangles are going to run beside rather than cross. */
void xgfx_point_tree_build(xgfx_point_tree *tree);
void xgfx_point_tree_remove(xgfx_point_tree *tree, uint32_t node);

/* Whether `counts` accepts a point that lies in the counter-clockwise triangle or on its border. */
typedef bool xgfx_point_filter(const void *context, uint32_t name);
bool xgfx_point_tree_any(xgfx_point_tree *tree, const xgfx_point2 triangle[3], xgfx_point_filter *counts,
                         const void *context);

#endif
