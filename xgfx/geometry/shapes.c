#include "xgfx/geometry/shapes.h"

#include "xgfx/geometry/assemble.h"
#include "xgfx/math/scalar.h"

struct angle {
    float sine, cosine;
};

/* Whole turns are exact, so that a seam closes. */
static struct angle turned_by(float turns)
{
    const float angle = 2 * XGFX_PI * (turns - floorf(turns));
    return (struct angle){sinf(angle), cosf(angle)};
}

xgfx_surface_sample xgfx_sphere_surface(float u, float v, const void *unused)
{
    (void)unused;
    const struct angle longitude = turned_by(u + 0.5F);
    const float ring = sinf(XGFX_PI * fminf(v, 1 - v));
    const xgfx_vec3 point = {ring * longitude.sine, -cosf(XGFX_PI * v), ring * longitude.cosine};
    return (xgfx_surface_sample){point, point};
}

/* The torus's own normal is perpendicular to any curve on it, and so gives the tube a frame that never twists apart. */
xgfx_surface_sample xgfx_knot_surface(float u, float v, const void *knot)
{
    const xgfx_knot *shape = knot;
    const struct angle around = turned_by((float)shape->around * u), through = turned_by((float)shape->through * u);
    const xgfx_vec3 outward = {around.sine, 0, around.cosine}, onward = {around.cosine, 0, -around.sine};
    const xgfx_vec3 off = xgfx_vec3_add_scaled((xgfx_vec3){0, through.sine, 0}, outward, through.cosine);
    const xgfx_vec3 over = xgfx_vec3_cross(off, onward);
    const xgfx_vec3 center = xgfx_vec3_add_scaled(xgfx_vec3_scale(outward, shape->radius), off, shape->swing);
    const float onward_speed = (float)shape->around * (shape->radius + shape->swing * through.cosine);
    const xgfx_vec3 along = xgfx_vec3_normalize(
        xgfx_vec3_add_scaled(xgfx_vec3_scale(onward, onward_speed), over, (float)shape->through * shape->swing));

    const struct angle section = turned_by(v);
    const xgfx_vec3 normal =
        xgfx_vec3_add_scaled(xgfx_vec3_scale(off, section.cosine), xgfx_vec3_cross(off, along), section.sine);
    return (xgfx_surface_sample){xgfx_vec3_add_scaled(center, normal, shape->thickness), normal};
}

/* |x|^e with the sign of x. What rounding leaves of a zero must stay zero, or a small exponent would inflate it. */
static float signed_power(float x, float exponent)
{
    return fabsf(x) < 1e-6F ? 0 : copysignf(powf(fabsf(x), exponent), x);
}

/* A point of a curve in the plane, with its normal. */
struct profile {
    xgfx_vec2 at, normal;
};

/* Barr, 1981: (sin^e, cos^e) has the normal (sin^(2-e), cos^(2-e)). */
static struct profile superellipse(float turns, float exponent)
{
    const struct angle round = turned_by(turns);
    return (struct profile){{signed_power(round.sine, exponent), signed_power(round.cosine, exponent)},
                            {signed_power(round.sine, 2 - exponent), signed_power(round.cosine, 2 - exponent)}};
}

/* Swings a profile of (height, distance from the axis) about y, along a superellipse. */
static xgfx_surface_sample revolve(struct profile profile, float u, float exponent)
{
    const struct profile path = superellipse(u + 0.5F, exponent);
    return (xgfx_surface_sample){
        {profile.at.y * path.at.x, profile.at.x, profile.at.y * path.at.y},
        {profile.normal.y * path.normal.x, profile.normal.x, profile.normal.y * path.normal.y},
    };
}

/* Stretching a surface shrinks its normals by the same factors. */
static xgfx_surface_sample superellipsoid(xgfx_vec3 radii, xgfx_vec2 exponents, float u, float v)
{
    const xgfx_surface_sample unit = revolve(superellipse((v - 0.5F) / 2, exponents.x), u, exponents.y);
    const xgfx_vec3 p = unit.position, n = unit.normal;
    return (xgfx_surface_sample){{p.x * radii.x, p.y * radii.y, p.z * radii.z},
                                 {n.x / radii.x, n.y / radii.y, n.z / radii.z}};
}

static xgfx_surface_sample supertoroid(const xgfx_shape *shape, xgfx_vec2 exponents, float u, float v)
{
    struct profile tube = superellipse(v, exponents.x);
    tube.at = (xgfx_vec2){shape->tube * tube.at.x, shape->radius + shape->tube * tube.at.y};
    return revolve(tube, u, exponents.y);
}

/* Of a cylinder, cone or paraboloid. Piece 0 is the side, 1 the base and 2 the top. */
static struct profile upright(const xgfx_shape *shape, size_t piece, float v)
{
    const float r = shape->radius, h = shape->height;
    if (piece == 1)
        return (struct profile){{-h / 2, r * v}, {-1, 0}};
    if (piece == 2)
        return (struct profile){{h / 2, r * (1 - v)}, {1, 0}};
    if (shape->kind == XGFX_SHAPE_CYLINDER)
        return (struct profile){{h * (v - 0.5F), r}, {0, 1}};
    if (shape->kind == XGFX_SHAPE_CONE)
        return (struct profile){{h * (v - 0.5F), r * (1 - v)}, {r, h}};
    return (struct profile){{h * (v * v - 0.5F), r * v}, {-r, 2 * h * v}};
}

/* Faces 0 to 3 are the walls of a cube, 4 its top and 5 its bottom. The square lies `out` radii from the origin. */
static xgfx_surface_sample square(size_t face, float radius, float out, float u, float v)
{
    static const xgfx_vec3 normals[] = {{0, 0, 1}, {1, 0, 0}, {0, 0, -1}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}};
    const xgfx_vec3 normal = normals[face], up = face < 4 ? (xgfx_vec3){0, 1, 0} : (xgfx_vec3){0, 0, -normal.y};
    const xgfx_vec3 middle = xgfx_vec3_add_scaled(xgfx_vec3_scale(normal, out), up, 2 * v - 1);
    const xgfx_vec3 point = xgfx_vec3_add_scaled(middle, xgfx_vec3_cross(up, normal), 2 * u - 1);
    return (xgfx_surface_sample){xgfx_vec3_scale(point, radius), normal};
}

/* A tube about the curve C(t) = (wide sin^2 t cos t, high sin t), whose two ends meet head to head, after Franzoni. The
 * curve halts at both, while the radius r goes on changing, which rounds the fold there. With the unit tangent T,
 * turning at the rate k, and the spoke E at the angle a, dP/dv = (|C'| + r k sin a) t' T + r' E. */
static xgfx_surface_sample klein(float radius, float u, float v)
{
    const float wide = 2.4F, high = 4.2F;
    const struct angle half = turned_by(v / 2), whole = turned_by(v), around = turned_by(u);
    const struct angle t = turned_by((1 - half.cosine) / 4);
    const float s = v < 1 ? t.sine : 0, c = t.cosine;       /* exactly 0 at the end, so that it meets the start */
    const float t_rate = XGFX_PI * XGFX_PI / 2 * half.sine; /* t = pi (1 - cos pi v) / 2 */
    const float swell = 0.45F + 0.3F * half.cosine, r = 0.44F + swell * whole.sine;
    const float r_rate = XGFX_PI * (2 * swell * whole.cosine - 0.3F * half.sine * whole.sine);
    const xgfx_vec3 velocity = {wide * s * (3 * c * c - 1), high * c, 0};
    const xgfx_vec3 bend = {wide * c * (9 * c * c - 7), -high * s, 0};
    const float speed = xgfx_vec3_length(velocity), turn = xgfx_vec3_cross(velocity, bend).z / (speed * speed);
    const xgfx_vec3 along = xgfx_vec3_scale(velocity, 1 / speed);
    const xgfx_vec3 spoke = {along.y * around.sine, -along.x * around.sine, around.cosine};
    const xgfx_vec3 point = xgfx_vec3_add_scaled((xgfx_vec3){wide * s * s * c, high * (s - 0.55F), 0}, spoke, r);
    const xgfx_vec3 outward = xgfx_vec3_scale(spoke, (speed + r * turn * around.sine) * t_rate);
    return (xgfx_surface_sample){xgfx_vec3_scale(point, radius * 0.6F), xgfx_vec3_add_scaled(outward, along, -r_rate)};
}

size_t xgfx_shape_pieces(const xgfx_shape *shape)
{
    switch (shape->kind) {
    case XGFX_SHAPE_BEZIER:
        return shape->patch_count;
    case XGFX_SHAPE_CUBE:
        return 6;
    case XGFX_SHAPE_CYLINDER:
        return 3;
    case XGFX_SHAPE_CONE:
        return 2;
    default:
        return 1;
    }
}

xgfx_surface_sample xgfx_shape_sample(const xgfx_shape *shape, size_t piece, float u, float v)
{
    const xgfx_vec2 round = {1, 1};
    switch (shape->kind) {
    case XGFX_SHAPE_PLANE:
        return square(4, shape->radius, 0, u, v);
    case XGFX_SHAPE_CUBE:
        return square(piece, shape->radius, 1, u, v);
    case XGFX_SHAPE_SPHERE:
        return superellipsoid((xgfx_vec3){shape->radius, shape->radius, shape->radius}, round, u, v);
    case XGFX_SHAPE_ELLIPSOID:
        return superellipsoid(shape->radii, round, u, v);
    case XGFX_SHAPE_SUPERELLIPSOID:
        return superellipsoid(shape->radii, shape->exponents, u, v);
    case XGFX_SHAPE_TORUS:
        return supertoroid(shape, round, u, v);
    case XGFX_SHAPE_SUPERTOROID:
        return supertoroid(shape, shape->exponents, u, v);
    case XGFX_SHAPE_KLEIN:
        return klein(shape->radius, u, v);
    case XGFX_SHAPE_BEZIER:
        return xgfx_bicubic_surface(u, v, &shape->patches[piece]);
    default:
        return revolve(upright(shape, piece, v), u, 1);
    }
}

double xgfx_shape_area(const xgfx_shape *shape)
{
    const double r = shape->radius, h = shape->height, pi = M_PI;
    switch (shape->kind) {
    case XGFX_SHAPE_PLANE:
        return 4 * r * r;
    case XGFX_SHAPE_CUBE:
        return 24 * r * r;
    case XGFX_SHAPE_SPHERE:
        return 4 * pi * r * r;
    case XGFX_SHAPE_CYLINDER:
        return 2 * pi * r * (r + h);
    case XGFX_SHAPE_CONE:
        return pi * r * (r + hypot(r, h));
    case XGFX_SHAPE_PARABOLOID:
        return pi * r / (6 * h * h) * (pow(hypot(r, 2 * h), 3) - r * r * r);
    case XGFX_SHAPE_TORUS:
        return shape->tube <= r ? 4 * pi * pi * r * shape->tube : NAN;
    default:
        return NAN;
    }
}

struct piece {
    const xgfx_shape *shape;
    size_t index;
};

static xgfx_surface_sample piece_surface(float u, float v, const void *user)
{
    const struct piece *piece = user;
    return xgfx_shape_sample(piece->shape, piece->index, u, v);
}

/* Whether u goes round and comes back, which takes three cells at least. */
static bool wraps(xgfx_shape_kind kind)
{
    return kind != XGFX_SHAPE_PLANE && kind != XGFX_SHAPE_CUBE && kind != XGFX_SHAPE_BEZIER;
}

/* A straight side needs few rows, and the long tube of the Klein bottle many. */
static int rows_for(xgfx_shape_kind kind, int columns)
{
    if (!wraps(kind))
        return columns;
    if (kind == XGFX_SHAPE_CYLINDER || kind == XGFX_SHAPE_CONE)
        return (columns + 11) / 12;
    return kind == XGFX_SHAPE_KLEIN ? 3 * columns : xgfx_max_int((columns + 1) / 2, 3);
}

bool xgfx_mesh_from_shape(xgfx_mesh *mesh, const xgfx_shape *shape, int cells, xgfx_error *error)
{
    const int columns = xgfx_clamp_int(cells, wraps(shape->kind) ? 3 : 1, XGFX_MAX_SHAPE_CELLS);
    const int rows = rows_for(shape->kind, columns);
    const size_t pieces = xgfx_shape_pieces(shape);
    *mesh = (xgfx_mesh){0};
    if ((double)pieces * columns * rows > XGFX_MAX_SHAPE_CELLS)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "%zu pieces of %dx%d cells are more than %d cells", pieces, columns,
                         rows, XGFX_MAX_SHAPE_CELLS);
    xgfx_assembly assembly = {0};
    for (size_t i = 0; i < pieces; i++) {
        xgfx_mesh part;
        if (!xgfx_mesh_tessellate(&part, piece_surface, &(struct piece){shape, i}, columns, rows, error)) {
            xgfx_mesh_release(&assembly.mesh);
            return false;
        }
        xgfx_assembly_add(&assembly, &part, xgfx_mat4_identity(), 0);
        xgfx_mesh_release(&part);
    }
    return xgfx_assembly_finish(&assembly, mesh, error);
}

float xgfx_cells_for_distance(float radius, float distance, float degrees)
{
    return 2 * XGFX_PI * radius / (distance * xgfx_radians(degrees));
}
