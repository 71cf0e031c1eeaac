/* What the classic algorithms look at: solids made of flat convex faces, with all that can be worked out before there
 * is a camera. */
#ifndef XGFX_VISIBILITY_WORLD_H
#define XGFX_VISIBILITY_WORLD_H

#include "xgfx/base/monitor.h"
#include "xgfx/scene/model.h"
#include "xgfx/visibility/facet.h"

enum { XGFX_MAX_FACES = 20000, XGFX_MAX_CONTACTS = 100000 };

typedef struct xgfx_world_face {
    xgfx_facet facet;
    xgfx_linear plane; /* positive in front */
    xgfx_dbox box;
    xgfx_rgb color;
    const char *name; /* of its solid */
    int solid;

    /* The first face in the same plane. All such faces have the very same equation, up to its sign, so their depths
     * tie exactly. The earlier face wins a tie, in every algorithm. */
    int sheet;
    xgfx_indices covers; /* the earlier faces of the sheet that overlap this one */
} xgfx_world_face;

typedef struct xgfx_world_edge {
    xgfx_dvec3 ends[2];
    int vertices[2]; /* numbers that edges share where they meet; -1 for a junction */
    int faces[2];    /* twice the same on the rim of an open surface */
    int solid;       /* -1 for a junction: the line along which two faces pierce each other */
    bool flat;       /* between two faces side by side in one plane, so not a line of the drawing */
} xgfx_world_edge;

/* Faces that are joined by their edges. */
typedef struct xgfx_world_solid {
    const char *name;
    xgfx_indices faces;
    xgfx_dbox box;
    bool closed; /* watertight, with its front faces outside */
    bool plate;  /* all in one plane */
    bool convex; /* a convex polyhedron, or a plate with a convex outline */
} xgfx_world_solid;

typedef struct xgfx_octree {
    xgfx_dbox box;
    xgfx_indices faces;           /* all that reach into the box */
    struct xgfx_octree *children; /* eight, or NULL */
} xgfx_octree;

/* Zero is the empty world. Add faces, then finish it. */
typedef struct xgfx_world {
    xgfx_arena arena;
    XGFX_LIST(xgfx_world_face) faces;
    XGFX_LIST(xgfx_world_edge) edges;
    XGFX_LIST(xgfx_world_solid) solids;
    int vertex_count, contacts; /* contacts are pairs of faces that pierce or cover each other */
    xgfx_dbox box;
    double tolerance; /* points this close to a plane are in it: some ten times the rounding of a float */
    xgfx_octree octree;
} xgfx_world;

/* A flat convex polygon, counter-clockwise from the front. One without area is left out. The name must outlive the
 * world. */
void xgfx_world_add_face(xgfx_world *world, const xgfx_dvec3 *points, int count, xgfx_rgb color, const char *name);

/* Adds the triangles, with their materials' colours and names. Fails if there are more than XGFX_MAX_FACES. */
bool xgfx_world_add_model(xgfx_world *world, const xgfx_model *model, xgfx_error *error);

bool xgfx_world_finish(xgfx_world *world, const xgfx_monitor *monitor, xgfx_error *error);
void xgfx_world_release(xgfx_world *world);

/* The plane that stands upright on side `index` of a face, positive outside. */
xgfx_linear xgfx_face_rim(const xgfx_world_face *face, int index);

/* Parts of xgfx_world_finish. */
void xgfx_world_find_solids(xgfx_world *world);
void xgfx_world_build_octree(xgfx_world *world);

#endif
