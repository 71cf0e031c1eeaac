/* The classic hidden-surface and hidden-line algorithms. A sight is one run of one of them, for one camera:
 *
 *     xgfx_sight sight;
 *     if (xgfx_sight_begin(&sight, &desc, &view, error) && xgfx_sight_run(&sight, SIZE_MAX, error))
 *         ... sight.owners, or sight.strokes ...
 *     xgfx_sight_release(&sight);
 */
#ifndef XGFX_VISIBILITY_SIGHT_H
#define XGFX_VISIBILITY_SIGHT_H

#include "xgfx/base/observer.h"
#include "xgfx/geometry/bvh.h"
#include "xgfx/visibility/stage.h"
#include "xgfx/visibility/step.h"

typedef enum xgfx_hider {
    XGFX_HIDER_NONE,
    XGFX_HIDER_BACKFACE,
    XGFX_HIDER_ZBUFFER,
    XGFX_HIDER_SCANLINE,
    XGFX_HIDER_SCANLINE_ZBUFFER,
    XGFX_HIDER_PAINTER,
    XGFX_HIDER_BSP,
    XGFX_HIDER_WARNOCK,
    XGFX_HIDER_WEILER_ATHERTON,
    XGFX_HIDER_RAYCAST,
    XGFX_HIDER_ROBERTS,
    XGFX_HIDER_APPEL,
    XGFX_HIDER_HALOED,
    XGFX_HIDERS
} xgfx_hider;

typedef enum xgfx_sight_work {
    XGFX_WORK_PIXELS,
    XGFX_WORK_DEPTH_TESTS,
    XGFX_WORK_SPANS,
    XGFX_WORK_OVERLAP_TESTS,
    XGFX_WORK_SWAPS,
    XGFX_WORK_NODES,
    XGFX_WORK_SPLITS,
    XGFX_WORK_QUADRANTS,
    XGFX_WORK_CLIPS,
    XGFX_WORK_PIECES,
    XGFX_WORK_RAYS,
    XGFX_WORK_BOX_TESTS,
    XGFX_WORK_TRIANGLE_TESTS,
    XGFX_WORK_SOLID_TESTS,
    XGFX_WORK_CONTOURS,
    XGFX_WORK_FULL_COUNTS,
    XGFX_WORK_CROSSINGS,
    XGFX_WORK_KINDS
} xgfx_sight_work;

typedef enum xgfx_sight_result { XGFX_GIVES_PIXELS, XGFX_GIVES_POLYGONS, XGFX_GIVES_LINES } xgfx_sight_result;

struct xgfx_sight;
typedef struct xgfx_hider_info {
    const char *name;
    void (*run)(struct xgfx_sight *sight);
    xgfx_sight_result result; /* polygons come with their pixels */
    int face_limit;
    unsigned work; /* bit i is set if it counts xgfx_sight_work i */
} xgfx_hider_info;

const xgfx_hider_info *xgfx_hider_about(xgfx_hider hider);
bool xgfx_hider_counts(xgfx_hider hider, xgfx_sight_work work);
const char *xgfx_work_name(xgfx_sight_work work);

typedef enum xgfx_bsp_root { XGFX_ROOT_FEWEST_SPLITS, XGFX_ROOT_FIRST } xgfx_bsp_root;

typedef enum xgfx_bsp_side { XGFX_BSP_FRONT, XGFX_BSP_BACK } xgfx_bsp_side;

typedef struct xgfx_bsp_node {
    xgfx_facets facets; /* in the world, and all in the plane of `face` */
    int face;
    int children[2]; /* by xgfx_bsp_side; 0 for none */
    int level, splits;
} xgfx_bsp_node;

typedef struct xgfx_bsp_tree {
    xgfx_arena arena;
    XGFX_LIST(xgfx_bsp_node) nodes; /* the root comes first */
    xgfx_bsp_root root;             /* how the roots were chosen */
} xgfx_bsp_tree;

/* What holds for every camera, and is built when first needed. It serves one world. Zero is empty. */
typedef struct xgfx_sight_cache {
    xgfx_bsp_tree tree;
    xgfx_bvh *hierarchy;
    int *triangle_faces; /* the face of each triangle in the hierarchy */
} xgfx_sight_cache;

void xgfx_sight_cache_release(xgfx_sight_cache *cache);

typedef struct xgfx_sight_desc {
    const xgfx_world *world;
    xgfx_sight_cache *cache;
    xgfx_hider hider;
    xgfx_culling culling;
    bool drop_back_faces; /* before a hidden-surface algorithm starts */
    xgfx_bsp_root root;
    double halo; /* pixels on either side of a line */

    const xgfx_observer *observer; /* of xgfx_sight_step */
    const xgfx_monitor *monitor;
} xgfx_sight_desc;

/* A part of an edge. Its level is how many things hide it. */
typedef struct xgfx_stroke {
    xgfx_dvec3 from, to;
    int edge, level;
} xgfx_stroke;

static inline double xgfx_stroke_length(const xgfx_stroke *stroke)
{
    return xgfx_screen_distance(stroke->from, stroke->to);
}

enum { XGFX_BACKGROUND = -1 };

typedef struct xgfx_sight {
    xgfx_sight_desc desc;
    xgfx_arena arena;
    xgfx_stage stage;

    int *owners;         /* the face that each pixel shows, row by row; NULL for lines */
    xgfx_facets painted; /* the same picture as polygons, in the order of painting */
    XGFX_LIST(xgfx_stroke) strokes;

    long long work[XGFX_WORK_KINDS];
    long long settled[XGFX_OVERLAP_TESTS]; /* the painter's pairs, by the test that cleared them */
    const double *depths;                  /* the z-buffer */
    const int *costs;                      /* boxes and triangles tried by each pixel's ray */
    XGFX_LIST(xgfx_contour) contours;      /* Appel's */

    size_t steps, step_limit;
    xgfx_error error;
} xgfx_sight;

/* Sets the stage. Fails with XGFX_ERROR_LIMIT or XGFX_ERROR_UNSUPPORTED if the algorithm cannot take the world. */
bool xgfx_sight_begin(xgfx_sight *sight, const xgfx_sight_desc *desc, const xgfx_view_volume *view, xgfx_error *error);

/* Runs the algorithm, once, and leaves it as it is after at most that many steps. */
bool xgfx_sight_run(xgfx_sight *sight, size_t step_limit, xgfx_error *error);
void xgfx_sight_release(xgfx_sight *sight);

#endif
