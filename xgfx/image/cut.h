/* Cutting the RGB cube into boxes, one for each entry of a palette. */
#ifndef XGFX_IMAGE_CUT_H
#define XGFX_IMAGE_CUT_H

#include "xgfx/image/census.h"

/* Where along an axis a box is cut. Under either rule, the box and the axis are those whose cut saves most error. */
typedef enum xgfx_cut_rule {
    XGFX_CUT_MEDIAN,       /* with half of the pixels on either side (Heckbert, 1982) */
    XGFX_CUT_LEAST_SQUARES /* wherever the squared error falls most (Wu, 1991) */
} xgfx_cut_rule;

typedef struct xgfx_color_box {
    int first, count; /* its shades */
    xgfx_box bounds;  /* tight around them */
    xgfx_vec3 mean;

    /* The next cut: shades below `level` on `axis` go one way. The box with the most `gain` is cut first. */
    int axis, level;
    double gain;
} xgfx_color_box;

/* Reorders the shades so that each box has a run of them. Returns the number of boxes, which is less than `wanted`
 * only if none can be cut again. */
int xgfx_cut_boxes(xgfx_census *census, xgfx_cut_rule rule, int wanted, xgfx_color_box *boxes);

#endif
