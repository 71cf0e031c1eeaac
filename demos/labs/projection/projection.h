/* The projection lab's parts. projection.c has the parameters and the report, yard.c the subject, cameras.c converts
 * between the three cameras, shot.c begins a page, world.c shows the camera from outside, and picture.c what it sees.
 * stages.c, descriptions.c, clipping.c and stereo.c are the views. */
#ifndef XGFX_DEMOS_LABS_PROJECTION_PROJECTION_H
#define XGFX_DEMOS_LABS_PROJECTION_PROJECTION_H

#include "demos/solid/glide.h"
#include "demos/solid/readout.h"
#include "demos/solid/wires.h"
#include "xgfx/scene/synthetic.h"

enum projection_view { VIEW_STAGES, VIEW_CAMERAS, VIEW_CLIPPING, VIEW_STEREO };
enum description { CAMERA_LOOK_AT, CAMERA_SYNTHETIC, CAMERA_PHYSICAL, CAMERA_AUTO };

/* The synthetic and the physical camera follow the look-at camera in all that is automatic. */
struct projection {
    struct camera_controls controls;
    struct look look;
    struct steps steps;
    enum projection_view view;
    enum description camera;

    xgfx_vec3 vrp, vpn, vup, prp;
    xgfx_vec4 window;
    float front, back;

    xgfx_vec3 position;
    float pan_angle, tilt, focal_length;

    xgfx_vec3 point;
    float morph, corridor, separation;
    xgfx_vec2 observer;
    float observer_zoom;

    /* Not parameters. */
    struct glide glide;
    xgfx_synthetic_camera lens; /* the camera in effect, in local coordinates */
    int width, height;          /* of the viewport: the window's shape, as large as the canvas allows */
};

bool yard_build(struct exhibit *exhibit, xgfx_error *error);

/* The stages bend space, and would bend the light with it. So it is painted onto the vertices once. */
bool yard_bake_light(xgfx_model *model, xgfx_error *error);

/* Fills in all three descriptions and the lens, from the one that has values. */
void cameras_resolve(struct projection *shown, const struct extent *extent, float reach, int width, int height);

/* Which one that is. */
enum description cameras_in_charge(const struct projection *values);

/* Puts the look-at camera in charge, with the values that it shows. */
void cameras_hand_over(struct projection *values, const struct projection *shown);

/* What a frame is drawn with. */
struct shot {
    const struct projection *shown;
    struct page page;
    xgfx_synthetic_camera lens;
    xgfx_viewing viewing;
    xgfx_vec3 point; /* in local coordinates */
};

/* Begins the page. Fails the frame if the camera has no view volume. */
bool shot_begin(struct shot *shot, xgfx_frame *frame, const struct projection *shown, struct page_desc desc);

/* Cuts the world's pane off `area`: on the left, or in a tall canvas at the top. A bare picture has none. */
xgfx_rect shot_cut_world(const struct shot *shot, xgfx_rect *area, float share, const char *caption);

/* There is a step into each space. The one after the last is the result, which shows the world again. */
enum { STEP_COUNT = XGFX_SPACE_COUNT };
xgfx_space projection_space(const struct steps *steps);

/* The world, part of the way from one space to the next, and where its points are then. */
struct world {
    struct sketch sketch;
    float stage;
    xgfx_mat4 map;
};

struct world world_draw(const struct shot *shot, xgfx_rect area, float stage);
xgfx_vec3 world_at(const struct world *world, xgfx_vec3 point);

/* Returns a plot over the picture, in which the window runs from -1 to 1. */
struct plot picture_draw(const struct shot *shot, xgfx_rect area);
void picture_draw_vanishing(const struct shot *shot, xgfx_rect area);

/* The parts of picture_draw: the largest part of `area` with the window's shape, what a lens sees, and that plot. */
xgfx_rect picture_fit(const struct shot *shot, xgfx_rect area);
void picture_render(const struct shot *shot, const xgfx_synthetic_camera *lens, const xgfx_image *target);
struct plot picture_frame(const struct page *page, xgfx_rect area);

/* The far end of the corridor's first rail, which the world keeps in view. */
xgfx_vec3 corridor_end(const struct shot *shot);

void projection_draw_stages(xgfx_frame *frame, const struct projection *shown);
void projection_draw_descriptions(xgfx_frame *frame, const struct projection *shown);
void projection_draw_clipping(xgfx_frame *frame, const struct projection *shown);
void projection_draw_stereo(xgfx_frame *frame, const struct projection *shown);

#endif
