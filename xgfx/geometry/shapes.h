/* Parametric surfaces for xgfx_mesh_tessellate, about the y axis. */
#ifndef XGFX_GEOMETRY_SHAPES_H
#define XGFX_GEOMETRY_SHAPES_H

#include "xgfx/geometry/bicubic.h"

/* Of radius 1; takes no argument. */
xgfx_surface_sample xgfx_sphere_surface(float u, float v, const void *unused);

/* A tube along a curve that goes `around` times round the axis of a torus, and `through` times through its hole. With
 * 1 and 0 it is a torus itself. */
typedef struct xgfx_knot {
    int around, through;
    float radius, swing; /* of the torus that the curve lies on */
    float thickness;     /* the tube's radius */
} xgfx_knot;

xgfx_surface_sample xgfx_knot_surface(float u, float v, const void *knot);

typedef enum xgfx_shape_kind {
    XGFX_SHAPE_PLANE,
    XGFX_SHAPE_CUBE,
    XGFX_SHAPE_SPHERE,
    XGFX_SHAPE_ELLIPSOID,
    XGFX_SHAPE_CYLINDER,
    XGFX_SHAPE_CONE,
    XGFX_SHAPE_PARABOLOID,
    XGFX_SHAPE_TORUS,
    XGFX_SHAPE_SUPERELLIPSOID,
    XGFX_SHAPE_SUPERTOROID,
    XGFX_SHAPE_KLEIN,
    XGFX_SHAPE_BEZIER,
} xgfx_shape_kind;

/* A shape about the origin, made of one or more parametric pieces, such as a cylinder's side and its two lids. */
typedef struct xgfx_shape {
    xgfx_shape_kind kind;
    float radius;        /* of a plane or a cube, half the side; of a torus, to the middle of its tube */
    float height, tube;  /* of a cylinder, cone or paraboloid; the radius of a torus's tube */
    xgfx_vec3 radii;     /* of an ellipsoid or superellipsoid */
    xgfx_vec2 exponents; /* of a superquadric, along v and along u: towards 0 is square, 1 round, 2 a diamond */
    const xgfx_bicubic *patches;
    size_t patch_count;
} xgfx_shape;

size_t xgfx_shape_pieces(const xgfx_shape *shape);
xgfx_surface_sample xgfx_shape_sample(const xgfx_shape *shape, size_t piece, float u, float v);

/* NaN where there is no closed form. */
double xgfx_shape_area(const xgfx_shape *shape);

enum { XGFX_MAX_SHAPE_CELLS = 2000000 };

/* Each piece has `cells` cells along u, or as many as a round one needs at least. Release it with xgfx_mesh_release. */
bool xgfx_mesh_from_shape(xgfx_mesh *mesh, const xgfx_shape *shape, int cells, xgfx_error *error);

/* Level of detail: how many cells around a ball make each one look that many degrees long from a distance. */
float xgfx_cells_for_distance(float radius, float distance, float degrees);

#endif
