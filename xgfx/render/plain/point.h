/* A primitive's attributes, interpolated to one place. Positions and normals are in the world. */
#ifndef XGFX_RENDER_PLAIN_POINT_H
#define XGFX_RENDER_PLAIN_POINT_H

#include "xgfx/render/plain/shade.h"

typedef struct xgfx_surface_point {
    const xgfx_surface *surface;
    float weights[3];
    xgfx_vec3 corners[3], corner_normals[3]; /* the normals face the viewer's side */
    xgfx_vec3 position, normal;              /* with bumps */
    xgfx_rgba color;                         /* C */
    float edge_coverage;                     /* by a line along the nearest edge */
} xgfx_surface_point;

xgfx_surface_point xgfx_interpolate(const xgfx_pass *pass, const xgfx_fragment *fragment);

#endif
