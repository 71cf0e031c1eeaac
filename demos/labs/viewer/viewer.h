/* The viewer's parts. viewer.c has the parameters and the picture, subject.c the file and its report, showcase.c the
 * built-in scene, and guides.c what helps to measure. */
#ifndef XGFX_DEMOS_LABS_VIEWER_VIEWER_H
#define XGFX_DEMOS_LABS_VIEWER_VIEWER_H

#include "demos/solid/explain.h"
#include "demos/solid/ground.h"
#include "demos/solid/studio.h"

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
    int width, height; /* of the canvas */
};

/* The first model takes the colour and the texture that the user gives; any others are the showcase's props. */
enum { MAX_MODELS = 3, MAX_OBJECTS = MAX_MODELS + 2 };

struct subject {
    xgfx_model models[MAX_MODELS];
    size_t model_count;
    bool built_in;
    struct extent extent;

    /* Only `draw` touches these, and `report`, which never runs beside it. */
    struct studio studio;
    struct ground ground;
};

void *subject_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
void subject_release(void *loaded);
void subject_report(xgfx_report *report, const void *loaded, const void *shown);
void subject_describe(const struct subject *subject, char *text, size_t size);

bool showcase_build(struct subject *subject, xgfx_error *error);

/* The plane for xgfx_scene.section. */
xgfx_vec4 guides_section(const struct viewer *shown);

/* Takes a click as one end of the distance. */
bool guides_pick(const xgfx_event *event, const xgfx_view *view, struct viewer *viewer);

/* NaN until both ends are picked. */
float guides_distance(const struct viewer *shown);

/* Draws axes, dimensions and the distance over the picture. */
void guides_draw(const struct viewer *shown, const xgfx_camera *camera, xgfx_frame *frame);

#endif
