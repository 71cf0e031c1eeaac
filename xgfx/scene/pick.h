/* Which point of a mesh a pixel shows. */
#ifndef XGFX_SCENE_PICK_H
#define XGFX_SCENE_PICK_H

#include "xgfx/geometry/ray.h"
#include "xgfx/scene/view.h"

typedef struct xgfx_pick {
    const xgfx_view_volume *view;
    xgfx_vec2 pixel;
    xgfx_vec4 section; /* as in a scene */
    bool found;
    float depth;
    xgfx_vec3 point;
} xgfx_pick;

/* Takes what the mesh has there, if that is nearer than what was found before: a place on a triangle, or a point or a
 * line's end within a few pixels. Looks at every primitive: for one pick, building a hierarchy would not pay. */
void xgfx_pick_mesh(xgfx_pick *pick, const xgfx_mesh *mesh);

/* The line of sight through a pixel position, from the near plane to the far one. Its t is the depth. */
xgfx_ray xgfx_view_ray(const xgfx_view_volume *view, float x, float y);

#endif
