/* The projection lab's parts. projection.c has the parameters and the report, cameras.c converts between the three
 * cameras, world.c shows the camera from outside, picture.c what it sees, and pages.c puts the views together. */
#ifndef XGFX_DEMOS_LABS_PROJECTION_PROJECTION_H
#define XGFX_DEMOS_LABS_PROJECTION_PROJECTION_H

#include "demos/solid/glide.h"
#include "demos/solid/readout.h"
#include "demos/solid/wires.h"
#include "xgfx/math/transform.h"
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
    xgfx_vec3 point;
};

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
void picture_draw_stereo(const struct shot *shot, xgfx_rect area);

/* The eyes are `side` -1 and 1. */
xgfx_synthetic_camera stereo_eye(const struct projection *shown, const xgfx_synthetic_camera *lens, float side);

/* Lines around the line of sight, from the view plane towards the eye and past it. Its four rails come first. */
enum { CORRIDOR_RAILS = 4, CORRIDOR_LINES = CORRIDOR_RAILS + 4 * 4 };
xgfx_segment corridor_line(const struct projection *shown, const xgfx_synthetic_camera *lens, int index);

void projection_draw(xgfx_frame *frame, void *values);

#endif
