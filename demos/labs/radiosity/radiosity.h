/* The radiosity lab's parts. radiosity.c has the parameters and the page, solve.c the work and what is kept of it,
 * box.c the built-in room, and show.c the pictures. */
#ifndef XGFX_DEMOS_LABS_RADIOSITY_RADIOSITY_H
#define XGFX_DEMOS_LABS_RADIOSITY_RADIOSITY_H

#include "demos/kit/kit.h"
#include "demos/solid/studio.h"
#include "xgfx/trace/radiosity/radiosity.h"

enum radiosity_view { RADIOSITY_SMOOTH, RADIOSITY_PATCHES, RADIOSITY_UNSHOT };

/* All that the patches and their form factors depend on. */
struct room_settings {
    int divisions, hemicube;
    char emitter[64];
    float emission, sky;

    /* Not parameters: the look's and the camera's. */
    float gamma;
    xgfx_vec3 up;
};

struct radiosity {
    struct camera_controls camera;
    struct look look;
    struct room_settings room;
    float tolerance; /* per cent */
    int detail;
    enum radiosity_view view;
    bool gather, edges;
    float exposure;
    struct steps steps;
};

/* Each stage is kept until its settings change, so that neither the camera nor the exposure solves anything again. */
struct radiosity_work {
    xgfx_pool *pool;
    xgfx_matte *mattes; /* of the materials */

    struct room_settings settings;
    xgfx_room room;

    float tolerance; /* 0 until it is solved */
    xgfx_solution solved, stepped;
    struct recording history; /* the unshot share after each shot, as floats */

    int detail; /* 0 until it is gathered */
    xgfx_lit_mesh lit;
};

struct radiosity_subject {
    xgfx_model model;
    struct extent extent;
    xgfx_vec3 opening; /* the direction in which a room is open, or zero */

    /* Only `draw` and `report` touch these. */
    struct radiosity_work *work;
    struct studio studio;
};

bool radiosity_box(xgfx_model *model, xgfx_error *error);
void *radiosity_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
void radiosity_release(void *loaded);
bool radiosity_has_emitter(const xgfx_model *model, const char *name);

/* Each does nothing if its result is at hand, and sets the frame's error if it fails. */
bool radiosity_is_solved(const struct radiosity_work *work, const struct radiosity *shown);
bool radiosity_solve(const struct radiosity_subject *subject, const struct radiosity *shown, xgfx_frame *frame);
bool radiosity_gather(struct radiosity_work *work, const struct radiosity *shown, xgfx_frame *frame);

/* The solution after that many shots; NULL on failure. */
const xgfx_solution *radiosity_after(struct radiosity_work *work, size_t shots, xgfx_frame *frame);

/* Draws the model as the viewer would, until there is a solution. */
bool radiosity_show_unsolved(const struct page *page, const struct radiosity *shown);

/* Draws the gathered mesh if `gathered`, and otherwise the solution's patches. */
bool radiosity_show(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                    bool gathered);

/* Marks the patch that shoots next in the picture, and draws its hemicube, folded out, into `area`. */
void radiosity_show_shooter(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                            xgfx_rect area);

#endif
