/* What the stages of the tuned pipeline hand to each other.
 *
 *   1. vertices    each is projected once                          in parallel, by ranges
 *   2. primitives  culled, and sorted into the tiles they touch    in parallel, by batches
 *   3. tiles       visibility first, then each pixel shaded once   in parallel, by tiles
 *
 * A tile reads the batches in order, so the picture does not depend on which thread did what. */
#ifndef XGFX_RENDER_TUNED_WORK_H
#define XGFX_RENDER_TUNED_WORK_H

#include "xgfx/render/outline.h"
#include "xgfx/scene/lighting.h"

/* A tile's depths and primitive numbers take 32 KiB, and so stay in the nearest cache. */
enum { XGFX_TILE = 64 };

/* A primitive that survived culling. Its index in xgfx_work.visible is what a tile records for each sample. */
typedef struct xgfx_visible {
    uint32_t corners[3]; /* numbered through the whole pass */
    uint32_t tag;        /* surface << XGFX_TAG_BITS, and these flags: */
} xgfx_visible;

enum {
    XGFX_TAG_BACK = 1,
    XGFX_TAG_OUTLINED = 2, /* a line, a point or a clipped triangle: xgfx_outline_of gives its shape */
    XGFX_TAG_BITS = 2,
};

/* The tiles that a bounding box touches, a byte each from the lowest: left, top, right, bottom. */
typedef uint32_t xgfx_tile_span;

/* A run of primitives. Its survivors are stored from index `first` on, in both `visible` and `spans`. */
typedef struct xgfx_batch {
    size_t first, end, kept;
    size_t *starts;    /* tile t has entries[starts[t]] up to entries[starts[t + 1]] */
    uint32_t *entries; /* indices into `visible` */
    size_t start_capacity, entry_capacity;
    bool failed;
} xgfx_batch;

/* What is the same at every pixel for one light. */
typedef struct xgfx_lamp {
    const xgfx_light *light;
    const xgfx_shadow_map *shadow;
    xgfx_vec3 direction; /* of length 1: towards a directional light, or against a spot's axis */
    xgfx_cone cone;
    bool attenuates;
} xgfx_lamp;

typedef struct xgfx_work {
    const xgfx_pass *pass;
    xgfx_lamp lamps[XGFX_MAX_LIGHTS];
    int channels; /* that Gouraud shading has to keep: 1 under white lights, else 3 */

    /* For each vertex. Varyings hold the normal; for a faceted part the position; and for Gouraud shading, one array a
     * channel, the diffuse and highlight sums of the front and then of the back. */
    xgfx_screen_vertex *screen;
    xgfx_vec4 *varyings[3];
    xgfx_vec4 *colors;

    xgfx_visible *visible;
    xgfx_tile_span *spans;
    xgfx_batch *batches;
    size_t batch_count;
    int tiles_across, tiles_down;
} xgfx_work;

/* The vector code, compiled from kernels/ once for each instruction set. */
typedef struct xgfx_kernels {
    void (*transform_vertices)(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end);
    void (*cull_triangles)(const xgfx_work *work, const xgfx_part *part, size_t first, size_t end, xgfx_batch *batch);
    void (*draw_tile)(const xgfx_work *work, int column, int row, void *scratch);
    size_t scratch_size;
} xgfx_kernels;

extern const xgfx_kernels xgfx_kernels_baseline, xgfx_kernels_avx2, xgfx_kernels_avx512;

static inline bool xgfx_part_has_varyings(const xgfx_work *work, const xgfx_part *part)
{
    return !work->pass->shadow_target && (xgfx_shading_is_lit(part->shading) || part->shading == XGFX_SHADING_NORMALS);
}

static inline bool xgfx_part_is_faceted(const xgfx_part *part)
{
    return part->shading == XGFX_SHADING_FLAT || !part->mesh->normals;
}

#endif
