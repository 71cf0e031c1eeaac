/* A floor and a grid to stand a subject on. Both fade out with the distance from it. */
#ifndef XGFX_DEMOS_SOLID_GROUND_H
#define XGFX_DEMOS_SOLID_GROUND_H

#include "demos/solid/extent.h"
#include "xgfx/geometry/surface.h"
#include "xgfx/scene/scene.h"

/* How far they go from the subject's centre, in its radii. */
#define GROUND_REACH 3.2F

struct ground {
    xgfx_model floor, grid;
};

/* From -1 to 1 in x and z, facing +y. */
xgfx_surface_sample level_square(float u, float v, const void *unused);

bool ground_create(struct ground *ground, xgfx_error *error);
void ground_release(struct ground *ground);

/* The floor is lit and filtered like the subject, whose style is given. */
xgfx_object ground_floor(const struct ground *ground, const struct extent *extent, xgfx_vec3 up,
                         const xgfx_style *like);
xgfx_object ground_grid(struct ground *ground, const struct extent *extent, xgfx_vec3 up, const xgfx_style *like);

/* Between the grid's lines: 1, 2 or 5 times a power of ten. */
float ground_grid_step(const struct extent *extent);

#endif
