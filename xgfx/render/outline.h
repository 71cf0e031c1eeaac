/* From vertices to the polygon that a primitive covers on the screen: projection, clipping, and facing. */
#ifndef XGFX_RENDER_OUTLINE_H
#define XGFX_RENDER_OUTLINE_H

#include "xgfx/render/pass.h"

/* Clipping at the picture's sides would be wasted work: the rasterizer never looks outside. Triangles are only clipped
 * this many pixels from its middle, which keeps the length of an edge below 2^23 subpixels. */
#define XGFX_GUARD_BAND 16000.0F
#define XGFX_WIDEST_MARK 128.0F

/* Outcodes: the planes that a vertex is on the wrong side of. */
enum {
    XGFX_OUT_LEFT = 1 << 0,
    XGFX_OUT_RIGHT = 1 << 1,
    XGFX_OUT_TOP = 1 << 2,
    XGFX_OUT_BOTTOM = 1 << 3,
    XGFX_OUT_NEAR = 1 << 4,
    XGFX_OUT_FAR = 1 << 5,
    XGFX_OUT_SECTION = 1 << 6,
    XGFX_OUT_GUARD_BAND = 1 << 7,

    XGFX_OUT_HIDES = XGFX_OUT_GUARD_BAND - 1,                                /* a triangle, if all corners share one */
    XGFX_OUT_CLIPS = XGFX_OUT_NEAR | XGFX_OUT_SECTION | XGFX_OUT_GUARD_BAND, /* if any corner has one */
};

/* In pixels; on the subpixel grid unless it is before the near plane or beyond the guard band. */
typedef struct xgfx_screen_vertex {
    float x, y, depth;
    int32_t outcode;
} xgfx_screen_vertex;

/* Three corners, and two more for each plane: rounding can make a sliver cross a plane twice. */
enum { XGFX_MAX_OUTLINE = 15 };

/* Convex, and clockwise on the screen. */
typedef struct xgfx_outline {
    int count;
    bool back; /* the triangle is seen from behind */
    xgfx_screen_vertex vertices[XGFX_MAX_OUTLINE];
    double weights[XGFX_MAX_OUTLINE][3]; /* each vertex as a mix of the primitive's corners */
} xgfx_outline;

/* Depths this near to 0 are moved behind the eye, so that dividing by them is harmless. */
static inline float xgfx_smallest_depth(const xgfx_view_volume *view)
{
    return view->perspective ? view->near * 1e-6F : 0;
}

static inline int32_t xgfx_to_subpixels(float pixels)
{
    return (int32_t)lrintf(pixels * XGFX_SUBPIXELS);
}

xgfx_screen_vertex xgfx_project_vertex(const xgfx_pass *pass, const xgfx_part *part, xgfx_vec3 position);

/* False if the primitive is culled, or nothing is left of it. */
bool xgfx_outline_of(const xgfx_pass *pass, const xgfx_surface *surface, const xgfx_screen_vertex corners[3],
                     xgfx_outline *outline);

/* The pixels of the picture that the vertices' bounding box touches. */
xgfx_rect xgfx_pixel_bounds(const xgfx_view_volume *view, const xgfx_screen_vertex *vertices, int count);

#endif
