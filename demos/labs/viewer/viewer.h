/* The viewer's parts. viewer.c has the parameters and the picture, showcase.c the built-in scene,
 * inventory.c what the models are made of, and guides.c what helps to measure. Its subject is an exhibit, whose first
 * model takes the colour and the texture that the user gives. */
#ifndef XGFX_DEMOS_LABS_VIEWER_VIEWER_H
#define XGFX_DEMOS_LABS_VIEWER_VIEWER_H

#include "demos/solid/exhibit.h"

enum section { SECTION_OFF, SECTION_X, SECTION_Y, SECTION_Z };

struct viewer {
    struct camera_controls camera;
    struct look look;

    enum scenery floor, shadows;
    float reflection, bump, opacity, fog;

    bool edges, axes, grid, dimensions;
    enum section section;
    float section_at;
    bool section_flip;
    bool measure;
    xgfx_vec3 measure_from, measure_to;

    xgfx_vec2 explain;

    /* Not parameters. */
    bool has_bumps;
    int canvas_width; /* a draft is narrower */
};

bool showcase_build(struct exhibit *subject, xgfx_error *error);

void inventory_report(xgfx_report *report, const struct exhibit *subject);

/* "69,451 triangles" */
void inventory_describe(const struct exhibit *subject, char *text, size_t size);

/* The plane for xgfx_scene.section. */
xgfx_vec4 guides_section(const struct viewer *shown);

/* Takes a click as one end of the distance. */
bool guides_pick(const xgfx_event *event, const xgfx_view *view, struct viewer *viewer);

/* NaN until both ends are picked. */
float guides_distance(const struct viewer *shown);

/* Draws axes, dimensions and the distance over the picture. */
void guides_draw(const struct viewer *shown, const xgfx_camera *camera, xgfx_frame *frame);

#endif
