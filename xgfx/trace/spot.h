/* What the surface is like where a ray meets it. For the tracer's own files. */
#ifndef XGFX_TRACE_SPOT_H
#define XGFX_TRACE_SPOT_H

#include "xgfx/render/plain/point.h"
#include "xgfx/trace/contact.h"

/* A ray, and how those of the next pixels in x and in y differ from it (Igehy, 1999), which chooses texture levels. */
typedef struct xgfx_beam {
    xgfx_ray ray;
    xgfx_vec3 origin_change[2], direction_change[2];
    const xgfx_ray *center; /* if not NULL, triangles are shaded where this ray meets their plane: multisampling */
} xgfx_beam;

/* Normals face the side that the ray came from. */
typedef struct xgfx_spot {
    xgfx_surface_point point;
    xgfx_vec3 position, plane_normal;
    float clearance; /* a new ray starts this far off the surface, or rounding could make it hit that again */
    xgfx_vec3 shadow_start;
    xgfx_vec3 change[2]; /* of the position, from pixel to pixel */
} xgfx_spot;

xgfx_spot xgfx_contact_spot(const xgfx_tracer *tracer, const xgfx_contact *contact, const xgfx_beam *beam);

#endif
