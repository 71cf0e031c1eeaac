/* The world as one camera sees it: culled, clipped to the view volume and divided by depth.
 *
 * On the stage x and y are pixels, and z grows away from the viewer, who looks straight along it. Planes stay planes,
 * so the z of a face is a linear function of x and y, and one face is in front of another on one side of a line. */
#ifndef XGFX_VISIBILITY_STAGE_H
#define XGFX_VISIBILITY_STAGE_H

#include "xgfx/scene/view.h"
#include "xgfx/visibility/world.h"

/* Pixels within which a point is on a line. */
#define XGFX_STAGE_TOLERANCE 1e-7

enum { XGFX_VOLUME_PLANES = 6 };

/* How faces outside the view volume are found before they are clipped. */
typedef enum xgfx_culling { XGFX_CULLING_NONE, XGFX_CULLING_BOX, XGFX_CULLING_OCTREE } xgfx_culling;

typedef struct xgfx_culled_box {
    xgfx_dbox box;
    xgfx_sides sides; /* of the view volume: positive is inside */
} xgfx_culled_box;

typedef struct xgfx_stage_face {
    xgfx_linear z; /* at x and y */
    bool front;    /* it faces the viewer */
    bool kept;     /* by culling */
} xgfx_stage_face;

/* What is in view of an edge. */
typedef struct xgfx_stage_line {
    xgfx_dvec3 ends[2];
    int vertices[2]; /* -1 where it was clipped */
    int edge;
} xgfx_stage_line;

typedef struct xgfx_stage {
    const xgfx_world *world;
    int width, height;
    bool perspective;
    xgfx_linear rows[3];                    /* from the world to x w, y w and depth */
    xgfx_dvec3 columns[3], origin;          /* and back */
    double near, far;                       /* depths */
    double z_scale, pixel_size;             /* see xgfx_stage_z */
    xgfx_linear volume[XGFX_VOLUME_PLANES]; /* in the world, positive inside; the first is the near plane */

    xgfx_stage_face *faces;
    xgfx_facets facets; /* in the order of their faces, and all turned so that their normals have a positive z */
    XGFX_LIST(xgfx_stage_line) lines;

    XGFX_LIST(xgfx_culled_box) boxes; /* those at which culling came to a verdict */
    int box_tests, culled, back_faces;
} xgfx_stage;

/* The camera alone, with no faces yet. */
xgfx_stage xgfx_stage_of(const xgfx_world *world, const xgfx_view_volume *view);

/* Fills in the rest. */
void xgfx_stage_populate(xgfx_stage *stage, xgfx_arena *arena, xgfx_culling culling, bool drop_back_faces);
void xgfx_stage_cull(xgfx_stage *stage, xgfx_arena *arena, xgfx_culling culling);

/* z at a depth in front of the eye, and back. In the middle of the world a unit of z is about as long as a pixel. */
double xgfx_stage_z(const xgfx_stage *stage, double depth);
double xgfx_stage_depth(const xgfx_stage *stage, double z);

/* From the world to the stage. A polygon that is out of view, or seen edge on, comes back empty; a line, false. */
xgfx_dvec3 xgfx_stage_point(const xgfx_stage *stage, xgfx_dvec3 point);
xgfx_linear xgfx_stage_plane(const xgfx_stage *stage, xgfx_linear plane);
xgfx_facet xgfx_stage_facet(const xgfx_stage *stage, xgfx_arena *arena, const xgfx_facet *facet);
bool xgfx_stage_segment(const xgfx_stage *stage, const xgfx_dvec3 ends[2], xgfx_stage_line *line);

/* The point of the world that (x, y) shows at that depth. */
xgfx_dvec3 xgfx_stage_unproject(const xgfx_stage *stage, double x, double y, double depth);

/* Whether a solid is closed and wholly beyond the near plane, so that its front faces hide all of its back faces. */
bool xgfx_stage_sees_outside(const xgfx_stage *stage, const xgfx_world_solid *solid);

/* A point a hair nearer and to one side. Lines are tested there, so that none lies in a face, or runs exactly through
 * a corner or along an outline, and there are no special cases. */
xgfx_dvec3 xgfx_stage_lift(const xgfx_stage *stage, xgfx_dvec3 point);

/* Whether a face is so steep that lifting one of its edges may not clear it. It is then far thinner than a pixel. */
bool xgfx_stage_is_edge_on(const xgfx_stage *stage, int face);

/* Positive where face p is in front of face q, and measured in pixels from the line where they cross. */
xgfx_linear xgfx_stage_lead(const xgfx_stage *stage, int p, int q);

/* With so many lines, a drawing needs a finer pen. */
static inline bool xgfx_stage_is_crowded(const xgfx_stage *stage)
{
    return stage->lines.count > 400;
}

/* Between two points of the stage, in pixels. */
static inline double xgfx_screen_distance(xgfx_dvec3 p, xgfx_dvec3 q)
{
    return hypot(q.x - p.x, q.y - p.y);
}

/* Twice the signed area of the triangle pqr on the screen. */
static inline double xgfx_screen_turn(xgfx_dvec3 p, xgfx_dvec3 q, xgfx_dvec3 r)
{
    return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
}

/* From a point to the nearest place between two ends, on the screen. */
static inline double xgfx_screen_distance_to_segment(xgfx_dvec3 point, xgfx_dvec3 from, xgfx_dvec3 to)
{
    const xgfx_dvec3 along = {to.x - from.x, to.y - from.y, 0};
    const double t = xgfx_dvec3_dot(along, xgfx_dvec3_subtract(point, from)) / xgfx_dvec3_dot(along, along);
    return xgfx_screen_distance(point, xgfx_dvec3_mix(from, to, fmin(fmax(t, 0), 1)));
}

static inline double xgfx_stage_face_z(const xgfx_stage *stage, int face, double x, double y)
{
    const xgfx_linear *z = &stage->faces[face].z;
    return z->a * x + (z->b * y + z->d);
}

/* Whether face p hides face q at (x, y). */
static inline bool xgfx_stage_hides(const xgfx_stage *stage, int p, int q, double x, double y)
{
    const double first = xgfx_stage_face_z(stage, p, x, y), second = xgfx_stage_face_z(stage, q, x, y);
    return first < second || (first == second && p < q);
}

#endif
