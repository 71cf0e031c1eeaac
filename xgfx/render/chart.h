/* From a place on a primitive to a place in its texture, by any mapping. Both pipelines come here, except that the
 * tuned one has vector code for the usual case: the mesh's own coordinates, perspective-correct. */
#ifndef XGFX_RENDER_CHART_H
#define XGFX_RENDER_CHART_H

#include "xgfx/render/pass.h"

/* A place in a primitive: the shares of its three corners, and how they change from one pixel to the next. */
typedef struct xgfx_place {
    float weights[3], per_x[3], per_y[3];
} xgfx_place;

/* The middle and the sides of what a pixel covers of a texture. */
typedef struct xgfx_footprint {
    xgfx_vec2 uv, per_x, per_y;
    float level;
} xgfx_footprint;

/* `corners` are the mesh's own vertex numbers. */
xgfx_footprint xgfx_map_footprint(const xgfx_pass *pass, const xgfx_surface *surface, const xgfx_surface_map *map,
                                  const uint32_t corners[3], const xgfx_place *place);
xgfx_rgba xgfx_solid_texel(const xgfx_surface *surface, const uint32_t corners[3], const xgfx_place *place);

/* a0 + w1 (a1 - a0) + w2 (a2 - a0) */
static inline xgfx_vec3 xgfx_blend(const xgfx_vec3 values[3], const float weights[3])
{
    xgfx_vec3 sum = values[0];
    for (int i = 1; i < 3; i++)
        sum = xgfx_vec3_add_scaled(sum, xgfx_vec3_subtract(values[i], values[0]), weights[i]);
    return sum;
}

#endif
