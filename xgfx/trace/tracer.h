/* The ray tracer (Whitted, 1980). It draws the rasterizer's scenes with the rasterizer's lighting formula, and adds
 * what only rays can find: exact shadows, mirror images, refraction, and solids without triangles.
 *
 * tracer.c sends rays through the pixels, whitted.c follows them, contact.c finds what they meet, and spot.c says what
 * the surface is like there. */
#ifndef XGFX_TRACE_TRACER_H
#define XGFX_TRACE_TRACER_H

#include "xgfx/base/observer.h"
#include "xgfx/geometry/bvh.h"
#include "xgfx/render/pass.h"
#include "xgfx/trace/implicit.h"

/* What rays need to know of a scene's object. */
typedef struct xgfx_body {
    const xgfx_bvh *bvh;        /* of its mesh; without one, every triangle is tried */
    const xgfx_implicit *solid; /* takes the mesh's place, with the model's materials; a texture lies along x and z */
    xgfx_box bounds;            /* around the solid, with some room */

    float reflection;   /* kr */
    bool metal;         /* the mirror image takes the surface's colour */
    float transmission; /* kt. A material with a refractive index adds to it what its opacity lets through. */
    float index;        /* for materials that give none */
    float tint_depth;   /* light has taken the colour of glass after going this far through it */
} xgfx_body;

typedef struct xgfx_ray_world {
    const xgfx_scene *scene; /* but for its lines, points and section */
    const xgfx_body *bodies; /* one for each object */

    int depth;        /* how often a ray may be reflected or refracted; with 0, nothing is a mirror or glass */
    bool fresnel;     /* reflection grows towards grazing angles */
    float roughness;  /* in radians; if not 0, the highlight is Torrance and Sparrow's */
    float light_size; /* the angle in radians from the middle of a light to its rim, which softens shadows */

    /* What reflected and refracted rays see if they meet nothing, with y up. NULL for the background. */
    xgfx_rgb (*sky)(xgfx_vec3 direction, xgfx_rgb background);
} xgfx_ray_world;

typedef struct xgfx_placement {
    bool moved; /* if not, there is no need for the rest */
    xgfx_mat4 to_object;
    xgfx_box box; /* around the object, in the world; most rays need go no further */
} xgfx_placement;

/* A world made ready for rays. Zero is ready for xgfx_tracer_prepare, which may be called again and again. */
typedef struct xgfx_tracer {
    xgfx_ray_world world;
    xgfx_pass pass;
    xgfx_axes axes; /* of the world */
    xgfx_texture_cache textures;
    xgfx_placement *placements; /* one for each object */
    size_t placement_capacity;
} xgfx_tracer;

/* For a picture of that size. What the world points at must last as long as rays are traced. */
bool xgfx_tracer_prepare(xgfx_tracer *tracer, const xgfx_ray_world *world, int width, int height, xgfx_error *error);
void xgfx_tracer_release(xgfx_tracer *tracer);

typedef struct xgfx_trace_options {
    int left, top;     /* where the target lies in the picture */
    int supersampling; /* if above 1, its square is the number of rays a pixel, in place of the scene's antialiasing */
    int draft;         /* if not 0, one ray colours a square of pixels with this side */
    xgfx_pool *pool;
    const xgfx_monitor *monitor;
} xgfx_trace_options;

/* A pixel's value depends on neither the threads nor the target's place. Adds to `rays` how many were traced. */
bool xgfx_trace_picture(const xgfx_tracer *tracer, const xgfx_image *target, const xgfx_trace_options *options,
                        uint64_t *rays, xgfx_error *error);

typedef enum xgfx_ray_kind { XGFX_RAY_EYE, XGFX_RAY_SHADOW, XGFX_RAY_REFLECTED, XGFX_RAY_REFRACTED } xgfx_ray_kind;

/* One ray of a tree. Each is told of before those that it gives rise to. */
typedef struct xgfx_ray_step {
    xgfx_ray_kind kind;
    int level;
    float weight; /* its share of the pixel; for a shadow ray, the share of the light that arrives */
    xgfx_vec3 from, direction;
    float length; /* infinite if it meets nothing */

    /* Where it ends, for all but shadow rays. */
    xgfx_vec3 normal;
    float ratio;                  /* of the refractive indices, this side's over the other's; 0 if not glass */
    float reflected, transmitted; /* the shares that the next rays get */
} xgfx_ray_step;

/* The linear light that arrives against the ray. */
xgfx_rgb xgfx_trace_ray(const xgfx_tracer *tracer, const xgfx_ray *ray, const xgfx_observer *observer);

#endif
