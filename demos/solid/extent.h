/* Where a lab's subject is: what the camera frames and the light aims at. */
#ifndef XGFX_DEMOS_SOLID_EXTENT_H
#define XGFX_DEMOS_SOLID_EXTENT_H

#include "xgfx/scene/model.h"

/* Drawing happens in local coordinates. Parameters are in the file's, which are local + origin. */
struct extent {
    xgfx_box box;
    xgfx_vec3 center;
    float radius;  /* about the centre; never 0 */
    float framing; /* if not 0, the camera frames only this share of the radius */
    double origin[3];
};

struct extent extent_of(const xgfx_model *models, size_t count);
xgfx_vec3 extent_to_local(const struct extent *extent, xgfx_vec3 point);
xgfx_vec3 extent_to_file(const struct extent *extent, xgfx_vec3 point);

static inline bool extent_is_shifted(const struct extent *extent)
{
    return extent->origin[0] != 0 || extent->origin[1] != 0 || extent->origin[2] != 0;
}

#endif
