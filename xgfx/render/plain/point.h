/* A primitive's attributes, interpolated to one place. Positions and normals are in the world. */
#ifndef XGFX_RENDER_PLAIN_POINT_H
#define XGFX_RENDER_PLAIN_POINT_H

#include "xgfx/render/plain/shade.h"

typedef struct xgfx_surface_point {
    const xgfx_surface *surface;
    float weights[3];
    xgfx_vec3 corners[3], corner_normals[3]; /* the normals face the viewer's side */
    xgfx_vec3 position, normal;              /* with bumps */
    xgfx_footprint footprint;                /* in the colour map, if there is one */
    xgfx_rgba texel;                         /* white if there is none */
    xgfx_rgba color;                         /* C */
    float edge_coverage;                     /* by a line along the nearest edge */
} xgfx_surface_point;

xgfx_surface_point xgfx_interpolate(const xgfx_pass *pass, const xgfx_fragment *fragment);

/* What a ray tracer knows of the light at a point, and the rasterizer does not. */
typedef struct xgfx_traced_light {
    const xgfx_vec3 *eye;                /* NULL for the camera's */
    xgfx_rgb unblocked[XGFX_MAX_LIGHTS]; /* the share of each light that arrives */
} xgfx_traced_light;

/* The two factors of the lighting formula, summed over the lights. */
typedef struct xgfx_light_sums {
    xgfx_rgb diffuse;   /* of max(N.L, 0) */
    xgfx_rgb highlight; /* of highlight^n */
} xgfx_light_sums;

xgfx_light_sums xgfx_light_at(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_traced_light *traced);

/* Where a point reads the pass's environment, which must exist. */
typedef struct xgfx_reflected {
    xgfx_vec3 ray; /* R: in the world for a cube map, and in the camera's axes for a sphere map */
    xgfx_vec2 uv;
} xgfx_reflected;

xgfx_reflected xgfx_reflected_at(const xgfx_pass *pass, const xgfx_surface_point *point);

/* The point's shading in linear light, not yet clamped. `traced` is NULL for the rasterizer. */
xgfx_rgb xgfx_surface_color(const xgfx_pass *pass, const xgfx_surface_point *point, const xgfx_traced_light *traced);

#endif
