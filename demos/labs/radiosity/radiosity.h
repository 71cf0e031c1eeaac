/* The radiosity lab. radiosity.c has the parameters and the page, box.c the built-in room, opening.c the way to look
 * into a room, materials.c what emits and reflects, solve.c the work and what is kept of it, show.c the pictures, and
 * notes.c the read-outs. */
#ifndef XGFX_DEMOS_LABS_RADIOSITY_RADIOSITY_H
#define XGFX_DEMOS_LABS_RADIOSITY_RADIOSITY_H

#include "demos/kit/kit.h"
#include "demos/solid/exhibit.h"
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
    struct exhibit exhibit;
    xgfx_vec3 opening;          /* the direction in which a room is open, or zero */
    struct radiosity_work work; /* only `draw` and `report` touch it */
};

exhibit_builder radiosity_box;

/* The second has an automatic camera look in through the opening, from where that fills the picture. */
xgfx_vec3 radiosity_opening(const xgfx_mesh *mesh, xgfx_box box);
void radiosity_face_opening(struct camera_controls *camera, const struct radiosity_subject *subject, float aspect);

/* Gives a model without materials a grey one. */
bool radiosity_complete_materials(xgfx_model *model, xgfx_error *error);

/* `name` is the `emitter` parameter. The second fails if it is given, and no material has it. */
bool radiosity_has_emitter(const xgfx_model *model, const char *name);
bool radiosity_check_emitter(const xgfx_model *model, const char *name, xgfx_error *error);

xgfx_matte radiosity_matte(const xgfx_model *model, const xgfx_material *material,
                           const struct room_settings *settings);

bool radiosity_is_solved(const struct radiosity_work *work, const struct radiosity *shown);
void radiosity_work_release(struct radiosity_work *work);

/* Each does nothing if its result is at hand, and sets the frame's error if it fails. */
bool radiosity_solve(struct radiosity_subject *subject, const struct radiosity *shown, xgfx_frame *frame);
bool radiosity_gather(struct radiosity_work *work, const struct radiosity *shown, xgfx_frame *frame);

/* The solution after that many shots; NULL on failure. */
const xgfx_solution *radiosity_after(struct radiosity_work *work, size_t shots, xgfx_frame *frame);

/* These three fail through the frame. The first draws the model as the viewer would, until there is a solution. */
void radiosity_show_unsolved(const struct page *page, const struct radiosity *shown);

/* Draws the gathered mesh if `gathered`, and otherwise the solution's patches. */
void radiosity_show(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                    bool gathered);

/* Marks the patch that shoots next in the picture, and draws its hemicube, folded out, into `area`. */
void radiosity_show_shooter(const struct page *page, const struct radiosity *shown, const xgfx_solution *solution,
                            xgfx_rect area);

/* Returns the room that it has left for the hemicube. */
xgfx_rect radiosity_write_notes(struct page *page, const struct radiosity_work *work, const xgfx_solution *solution);

#endif
