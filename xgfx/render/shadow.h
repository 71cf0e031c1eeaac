/* Shadow maps (Williams, 1978): a point is lit if it is as near to the light as anything that the light sees there. */
#ifndef XGFX_RENDER_SHADOW_H
#define XGFX_RENDER_SHADOW_H

#include "xgfx/scene/light.h"
#include "xgfx/scene/view.h"

enum { XGFX_SHADOW_SIDE = 1024 };

/* A surface would shadow itself wherever a texel's one depth lies above its slope. The filter reaches about this many
 * texels, so lifting a point by as many along its normal clears a plane at any angle. */
#define XGFX_SHADOW_LIFT 2.5F

typedef struct xgfx_shadow_map {
    xgfx_view_volume view;
    float *nearness; /* the light's z-buffer, row by row */
} xgfx_shadow_map;

/* The light's view of the box. From inside it, the view is as wide as makes sense, and the rest casts no shadow. */
xgfx_view_volume xgfx_shadow_view(const xgfx_light *light, xgfx_box casters);

/* How much of the light reaches the point, from 0 to 1, averaged over a square of three texels. */
float xgfx_shadow_light(const xgfx_shadow_map *map, xgfx_vec3 point, xgfx_vec3 normal);

#endif
