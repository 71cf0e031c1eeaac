/* The transform lab's parts. transform.c has the parameters, list.c the operations, cards.c the cards that edit them,
 * and world.c what the views share. compose.c, affine.c, normals.c and figure.c are the views. */
#ifndef XGFX_DEMOS_LABS_TRANSFORM_TRANSFORM_H
#define XGFX_DEMOS_LABS_TRANSFORM_TRANSFORM_H

#include "demos/solid/glide.h"
#include "demos/solid/readout.h"
#include "demos/solid/wires.h"

enum transform_view { VIEW_COMPOSE, VIEW_AFFINE, VIEW_NORMALS, VIEW_FIGURE };
enum moving { MOVING_OBJECT, MOVING_LOCAL, MOVING_FRAME };
enum operation { TRANSLATE, SCALE, SHEAR, ROTATE_X, ROTATE_Y, ROTATE_Z, ROTATE, REFLECT, OPERATION_COUNT };

#define JOINT_NAMES \
    "hips|waist|neck|left-shoulder|left-elbow|right-shoulder|right-elbow|left-hip|left-knee|right-hip|right-knee"
enum { MAX_OPERATIONS = 8, ORDER_SIZE = 128, JOINT_COUNT = 11 };

struct transform {
    struct camera_controls camera;
    struct look look;
    struct steps steps;
    enum transform_view view;

    char order[ORDER_SIZE];
    enum moving moving;
    xgfx_vec3 translate, scaling, shear, shear_back, axis, pivot, reflect, point;
    float rotate_x, rotate_y, rotate_z, rotate;
    bool ghosts;

    xgfx_vec3 from[4], to[4];

    xgfx_vec3 stretch;
    float skew, at;

    bool walk;
    float phase, stride;
    int joint;
    float bends[JOINT_COUNT];

    /* Not parameters. */
    struct glide glide;
    xgfx_mat4 from_file; /* to the lab's own world, in which y is up and the model is about a unit large */
};

struct list {
    enum operation items[MAX_OPERATIONS];
    int count;
};

/* "rotate-x" and "Rx" */
extern const char *const operation_names[OPERATION_COUNT], *const operation_symbols[OPERATION_COUNT];

bool list_check(const char *text, xgfx_error *error);
struct list list_read(const char *text);
void list_write(const struct list *list, char text[ORDER_SIZE]);

/* How many operations the steps have got through. */
size_t list_done(const struct transform *shown);

/* That share of one operation. */
xgfx_mat4 operation_matrix(const struct transform *shown, enum operation operation, float share);

/* Of the first `done` operations, which need not be a whole number. */
xgfx_mat4 list_product(const struct transform *shown, float done);

/* "M = T · S" */
void list_formula(const struct transform *shown, size_t done, char text[ORDER_SIZE]);

/* A card for each operation, which can be dragged or removed, and buttons that add more. */
void cards_draw(const struct page *page, xgfx_rect area, const struct transform *shown, size_t done);

#define GHOST_OPACITY 0.1F

/* These work in the lab's own world. The object is the model, moved by the matrix. */
struct sketch transform_sketch(const struct page *page, xgfx_rect area, const struct transform *shown);
xgfx_object transform_object(const struct transform *shown, xgfx_mat4 matrix, float opacity, xgfx_frame *frame);
void transform_render(const struct sketch *sketch, const struct transform *shown, const xgfx_object *objects,
                      size_t count);

/* Adds a grid of `cells` each way from the origin, unless the picture is bare. `objects` must have room for it. */
void transform_render_on_grid(const struct sketch *sketch, const struct transform *shown, xgfx_object *objects,
                              size_t count, int cells, float cell_size);

/* The matrix with its four blocks in colour, their names, and its determinant. */
void transform_note_blocks(struct page *page, const xgfx_mat4 *matrix);

void transform_draw_compose(xgfx_frame *frame, const struct transform *shown);
void transform_draw_affine(xgfx_frame *frame, const struct transform *shown);
void transform_draw_normals(xgfx_frame *frame, const struct transform *shown);
void transform_draw_figure(xgfx_frame *frame, const struct transform *shown);

void transform_report_compose(xgfx_report *report, xgfx_frame *frame, const struct transform *shown);
void transform_report_affine(xgfx_report *report, xgfx_frame *frame, const struct transform *shown);
void transform_report_normals(xgfx_report *report, xgfx_frame *frame, const struct transform *shown);
void transform_report_figure(xgfx_report *report, xgfx_frame *frame, const struct transform *shown);

#endif
