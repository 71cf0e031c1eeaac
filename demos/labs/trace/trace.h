/* The ray tracing lab's parts. trace.c has the parameters and the page, subject.c the world to trace, still_life.c the
 * built-in scene, picture.c the picture that refines, and tree.c one pixel's rays. */
#ifndef XGFX_DEMOS_LABS_TRACE_TRACE_H
#define XGFX_DEMOS_LABS_TRACE_TRACE_H

#include "demos/kit/kit.h"
#include "demos/solid/ground.h"
#include "demos/solid/studio.h"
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

enum { MAX_PIECES = 9, MAX_SOLIDS = 24 };

/* Kept between frames, so that stepping or wiping traces nothing again. */
struct trace_picture {
    unsigned char values[offsetof(struct trace, view)];
    xgfx_image traced, rasterized;
    int stage; /* the next to trace */
    bool has_rasterized;
    uint64_t rays;
    double seconds, seconds_a_pixel; /* of the last stage */
};

/* The first piece takes the colour, the reflection and the transmission that the user gives. */
struct trace_subject {
    xgfx_model models[MAX_PIECES];
    xgfx_body bodies[MAX_PIECES];
    xgfx_implicit solids[MAX_SOLIDS];
    size_t piece_count, solid_count;
    bool built_in;
    struct extent extent;
    struct ground ground;
    _Atomic(xgfx_bvh *) hierarchies[MAX_PIECES]; /* `draw` makes them; a file's is followed by its floor's */

    /* Only `draw` touches these. */
    struct studio studio;
    xgfx_pool *pool;
    xgfx_tracer tracer;
    struct trace_picture picture;
};

/* It points into itself. */
struct trace_stage {
    xgfx_object objects[MAX_PIECES];
    xgfx_body bodies[MAX_PIECES];
    xgfx_scene scene;
    xgfx_ray_world world;
};

void *trace_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
void trace_release(void *loaded);
void trace_arrange(struct trace_stage *stage, const struct trace_subject *subject, const struct trace *shown,
                   const xgfx_frame *frame);

/* The same for drawing: with threads, hierarchies, the texture, and the tracer ready for a picture of that size. */
bool trace_prepare(struct trace_stage *stage, const struct trace *shown, xgfx_frame *frame, int width, int height);

bool still_life_build(struct trace_subject *subject, xgfx_error *error);
void still_life_arrange(struct trace_stage *stage);
xgfx_rgb still_life_sky(xgfx_vec3 direction, xgfx_rgb background);

/* Fills the page's main area. `overlay` draws on it, also each time that a coarser stage is shown. */
void trace_draw_picture(struct page *page, const struct trace *shown, const struct trace_stage *stage,
                        void (*overlay)(const struct page *page, const void *user), const void *user);

struct ray_tree {
    const struct trace *shown;
    xgfx_view_volume view;
    struct recording rays; /* of xgfx_ray_step */
    size_t done;
    xgfx_rgb light;
};

/* Finish its recording afterwards. */
struct ray_tree ray_tree_trace(const xgfx_tracer *tracer, const struct trace *shown);
void ray_tree_draw(const struct page *page, const void *user);
void ray_tree_notes(struct page *page, const struct ray_tree *tree);
void ray_tree_report(xgfx_report *report, const struct ray_tree *tree);

#endif
