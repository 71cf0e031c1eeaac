/* How much of a pixel a polygon covers, exactly. */
#ifndef XGFX_IMAGE_COVERAGE_H
#define XGFX_IMAGE_COVERAGE_H

#include "xgfx/math/vector.h"

/* The area that the polygon has in common with the square from `low` to `low` + (1, 1). Its corners run
 * counter-clockwise, with y up. */
double xgfx_coverage(const xgfx_vec2 *corners, int count, xgfx_vec2 low);

#endif
