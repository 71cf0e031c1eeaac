/* The surfaces lab's parts. surfaces.c has the parameters, design.c those of a shape, and workpiece.c makes its meshes.
 * sheet.c, normals.c, detail.c and spherical.c are the views. */
#ifndef XGFX_DEMOS_LABS_SURFACES_SURFACES_H
#define XGFX_DEMOS_LABS_SURFACES_SURFACES_H

#include "demos/solid/readout.h"
#include "demos/solid/wires.h"
#include "xgfx/geometry/shapes.h"

enum surfaces_view { VIEW_SURFACE, VIEW_NORMALS, VIEW_DETAIL, VIEW_SPHERICAL };

/* If it is still that once resolved, it stands for a FILE's mesh. */
enum { SHAPE_AUTO = XGFX_SHAPE_BEZIER + 1 };

/* All that decides the mesh. */
struct design {
    int shape, tessellation;
    float radius, height, tube;
    xgfx_vec3 radii;
    xgfx_vec2 exponents;
    xgfx_bicubic net;

    /* Not parameters: a FILE's patches, if it has any. */
    const xgfx_bicubic *patches;
    size_t patch_count;
};

struct surfaces {
    struct camera_controls camera;
    struct look look;
    enum surfaces_view view;
    struct design design;

    xgfx_vec2 uv;
    int piece;
    bool edges, control_net, show_normals;
    float opacity, cell_angle;
    xgfx_vec3 point;
    float r, theta, phi;
};

/* Rather than loaded. */
static inline bool design_is_made(const struct design *design)
{
    return design->shape != SHAPE_AUTO;
}

/* A design's mesh, and the same with normals averaged from its faces. */
struct workpiece {
    struct design design;
    xgfx_mesh made, averaged;
    const xgfx_mesh *mesh; /* `made`, or the FILE's; NULL if there is none yet */
    float area, mean_error, worst_error;
};

struct surfaces_subject {
    struct exhibit exhibit; /* empty and "built in" unless the FILE is a mesh */
    xgfx_bicubic *patches;
    size_t patch_count;
    struct workpiece workpiece; /* only `draw` and `report` touch it */
};

extern const xgfx_param design_params[];

/* Points into the design. */
xgfx_shape design_shape(const struct design *design);
struct extent design_extent(const struct design *design);

void workpiece_release(struct workpiece *workpiece);

/* The subject's, brought up to date. NULL if the frame has failed. */
const struct workpiece *surfaces_workpiece(const struct surfaces *shown, xgfx_frame *frame);

/* The mesh with the FILE's materials if it is the FILE's. `model` only borrows them. */
xgfx_object surfaces_object(const struct surfaces *shown, const xgfx_mesh *mesh, xgfx_model *model, xgfx_frame *frame);

void surfaces_draw_sheet(xgfx_frame *frame, const struct surfaces *shown);
void surfaces_draw_normals(xgfx_frame *frame, const struct surfaces *shown);
void surfaces_draw_detail(xgfx_frame *frame, const struct surfaces *shown);
void surfaces_draw_spherical(xgfx_frame *frame, const struct surfaces *shown);

void surfaces_report_sheet(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown);
void surfaces_report_normals(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown);
void surfaces_report_detail(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown);
void surfaces_report_spherical(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown);

#endif
