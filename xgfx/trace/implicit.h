/* Solids that a formula describes: the points where f < 0. Constructive solid geometry joins them into trees. */
#ifndef XGFX_TRACE_IMPLICIT_H
#define XGFX_TRACE_IMPLICIT_H

#include "xgfx/geometry/ray.h"
#include "xgfx/math/matrix.h"

enum {
    XGFX_MAX_BLOBS = 12,
    XGFX_MAX_CROSSINGS = 32, /* of one ray with one solid; further ones are not seen */
};

typedef enum xgfx_implicit_kind {
    XGFX_IMPLICIT_PLANE,   /* f = y */
    XGFX_IMPLICIT_BOX,     /* f = max(|x|, |y|, |z|) - 1 */
    XGFX_IMPLICIT_QUADRIC, /* f = a x^2 + b y^2 + c z^2 + d y + e */
    XGFX_IMPLICIT_TORUS,   /* f = (x^2 + y^2 + z^2 + 1 - r^2)^2 - 4 (x^2 + z^2) */
    XGFX_IMPLICIT_BLOBS,   /* f = threshold - the sum of (1 - (distance / reach)^2)^3 over the blobs within reach */
    XGFX_IMPLICIT_UNION,
    XGFX_IMPLICIT_INTERSECTION,
    XGFX_IMPLICIT_DIFFERENCE,
} xgfx_implicit_kind;

typedef struct xgfx_quadric {
    float a, b, c, d, e;
} xgfx_quadric;

#define XGFX_QUADRIC_SPHERE ((xgfx_quadric){1, 1, 1, 0, -1})
#define XGFX_QUADRIC_CYLINDER ((xgfx_quadric){1, 0, 1, 0, -1})
#define XGFX_QUADRIC_CONE ((xgfx_quadric){1, -1, 1, 0, 0})
#define XGFX_QUADRIC_PARABOLOID ((xgfx_quadric){1, 0, 1, 1, 0})
#define XGFX_QUADRIC_HYPERBOLOID ((xgfx_quadric){1, -1, 1, 0, -1})

typedef struct xgfx_blob {
    xgfx_vec3 center;
    float reach;
} xgfx_blob;

typedef struct xgfx_implicit {
    xgfx_implicit_kind kind;
    uint16_t material;
    const struct xgfx_implicit *first, *second; /* of a union, an intersection or a difference, which needs no more */

    const xgfx_blob *blobs;
    int blob_count;
    float threshold; /* of blobs, between 0 and 1 */
    float tube;      /* the torus's r */
    xgfx_quadric quadric;
    xgfx_mat4 to_local; /* into the coordinates of the formula; affine */
} xgfx_implicit;

typedef struct xgfx_implicit_sample {
    float distance;   /* f / |grad f|: negative inside, and close to the surface the distance from it */
    xgfx_vec3 normal; /* outward */
    uint16_t material;
} xgfx_implicit_sample;

xgfx_implicit_sample xgfx_implicit_at(const xgfx_implicit *solid, xgfx_vec3 point);

typedef struct xgfx_implicit_hit {
    float t;
    const xgfx_implicit *formula; /* the leaf of the tree that makes the surface there */
    bool back;                    /* the ray leaves the solid */
} xgfx_implicit_hit;

/* Looks only inside `bounds`. */
bool xgfx_implicit_nearest(const xgfx_implicit *solid, xgfx_box bounds, const xgfx_ray *ray, xgfx_implicit_hit *hit);

/* Triangles for a rasterizer to draw in its place, from a grid of `cells` along the longest side of `bounds`. */
bool xgfx_implicit_mesh(xgfx_mesh *mesh, const xgfx_implicit *solid, xgfx_box bounds, int cells, xgfx_error *error);

#endif
