/* A sight's lines or polygons as a vector drawing. */
#ifndef XGFX_VISIBILITY_SVG_H
#define XGFX_VISIBILITY_SVG_H

#include "xgfx/visibility/sight.h"

typedef struct xgfx_svg_style {
    const char *title;
    bool dash_hidden;         /* or else leave hidden lines out */
    const xgfx_pixel *colors; /* of the world's faces, for polygons */
} xgfx_svg_style;

/* The text of an SVG file, to be freed with free(). Lines are black, in a group for each solid that has its name as a
 * title. NULL on failure, as for an algorithm that gives only pixels. */
char *xgfx_sight_svg(const xgfx_sight *sight, const xgfx_svg_style *style, xgfx_error *error);

#endif
