/* The ray tracing lab. trace.c has the parameters and the page, arrange.c the world to trace, still_life.c the built-in
 * scene, picture.c the picture that refines, compare.c the rasterizer's beside it, and tree.c one pixel's rays. */
#ifndef XGFX_DEMOS_LABS_TRACE_TRACE_H
#define XGFX_DEMOS_LABS_TRACE_TRACE_H

#include "demos/kit/kit.h"
#include "demos/solid/exhibit.h"
#include "xgfx/trace/tracer.h"

enum trace_view { TRACE_PICTURE, TRACE_WIPE, TRACE_DIFFERENCE };

struct trace {
    struct camera_controls camera;
    struct look look;
    int depth, supersampling;
    bool shadows, fresnel, microfacet, floor;
    float softness, roughness, reflection, transmission, index;
    bool built_in; /* not a parameter */

    /* From here on, nothing changes the traced picture. */
    enum trace_view view;
    float wipe;
    xgfx_vec2 pixel;
    xgfx_vec3 ray_from, ray_to;
    struct steps steps;
    bool ray_chosen; /* not a parameter */
};

enum { MAX_SOLIDS = 24 };

/* Kept between frames, so that stepping or wiping traces nothing again. */
struct trace_picture {
    unsigned char values[offsetof(struct trace, view)];
    xgfx_image traced, rasterized; /* the second is empty until a view needs it */
    int stage;                     /* the next to trace */

    uint64_t rays;
    double seconds, seconds_a_pixel; /* of the last stage */
};

/* The first model takes the colour, the reflection and the transmission that the user gives. */
struct trace_subject {
    struct exhibit exhibit;
    xgfx_body bodies[MAX_MODELS];
    xgfx_implicit solids[MAX_SOLIDS];
    size_t solid_count;

    /* Only `draw` and `report` change these. */
    _Atomic(xgfx_bvh *) hierarchies[MAX_MODELS]; /* a file's, which a click reads too, is followed by its floor's */
    xgfx_mesh stand_ins[MAX_MODELS];             /* for the rasterizer, in place of the solids */
    xgfx_pool *pool;
    xgfx_tracer tracer;
    struct trace_picture picture;
};

/* What one frame traces. It points into itself. */
struct arrangement {
    xgfx_object objects[MAX_MODELS];
    xgfx_body bodies[MAX_MODELS];
    xgfx_scene scene;
    xgfx_ray_world world;
};

/* Arranges the subject, and makes its tracer ready for a picture of that size. Fails the frame if it cannot. */
bool trace_prepare(struct arrangement *arranged, const struct trace *shown, xgfx_frame *frame, int width, int height);

exhibit_builder still_life_build;
void still_life_arrange(struct arrangement *arranged);
xgfx_rgb still_life_sky(xgfx_vec3 direction, xgfx_rgb background);

struct ray_tree {
    const struct trace *shown;
    xgfx_view_volume view;
    struct recording rays; /* of xgfx_ray_step */
    size_t done;
    xgfx_rgb light;   /* that the first ray brings back */
    xgfx_pixel color; /* the same for the display */
};

/* Finish its recording afterwards. */
struct ray_tree ray_tree_trace(const xgfx_tracer *tracer, const struct trace *shown);
void ray_tree_draw(const struct page *page, const struct ray_tree *tree);
void ray_tree_notes(struct page *page, const struct ray_tree *tree);
void ray_tree_report(xgfx_report *report, const struct ray_tree *tree);

/* Fills the page's main area, with the tree on top. In a window it shows each coarser stage on the way. */
void trace_draw_picture(struct page *page, const struct trace *shown, const struct arrangement *arranged,
                        const struct ray_tree *tree);

/* The first makes the picture's `rasterized`. The second draws the wipe or the difference over the traced picture. */
bool trace_rasterize(const struct arrangement *arranged, xgfx_frame *frame);
void trace_compare(const struct page *page, const struct trace *shown, const struct trace_picture *picture);

#endif
