/* The transform lab's parts. transform.c has the parameters and the report, list.c the operations and their cards,
 * compose.c their picture, and there is a file for each other view. */
#ifndef XGFX_DEMOS_LABS_TRANSFORM_TRANSFORM_H
#define XGFX_DEMOS_LABS_TRANSFORM_TRANSFORM_H

#include "demos/solid/glide.h"
#include "demos/solid/readout.h"
#include "demos/solid/wires.h"
#include "xgfx/math/transform.h"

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

    /* Not parameters. The lab has a world of its own, in which y is up and the model is about a unit large. */
    struct glide glide;
    xgfx_mat4 from_file;
};

struct list {
    enum operation items[MAX_OPERATIONS];
    int count;
};

bool list_check(const char *text, xgfx_error *error);
struct list list_read(const char *text);

/* That share of one operation. */
xgfx_mat4 operation_matrix(const struct transform *shown, enum operation operation, float share);

/* Of the first `done` operations, which need not be a whole number. */
xgfx_mat4 list_product(const struct transform *shown, float done);

/* "M = T · S" */
void list_formula(const struct transform *shown, size_t done, char text[ORDER_SIZE]);

/* A card for each operation, which can be dragged or removed, and buttons that add more. */
void list_draw(const struct page *page, xgfx_rect area, const struct transform *shown, size_t done);

/* These three work in the lab's own world. The object is the model, moved by the matrix. */
struct sketch transform_sketch(const struct page *page, xgfx_rect area, const struct transform *shown);
xgfx_object transform_object(const struct transform *shown, xgfx_mat4 matrix, float opacity, xgfx_frame *frame);
void transform_render(const struct sketch *sketch, const struct transform *shown, const xgfx_object *objects,
                      size_t count);

/* The matrix with its four blocks in colour, and their names. */
void note_blocks(struct page *page, const char *name, const xgfx_mat4 *matrix);

void transform_draw_compose(xgfx_frame *frame, const struct transform *shown);
void transform_draw_affine(xgfx_frame *frame, const struct transform *shown);
void transform_draw_normals(xgfx_frame *frame, const struct transform *shown);
void transform_draw_figure(xgfx_frame *frame, const struct transform *shown);

#define COPLANAR "the four points from0 to from3 lie in one plane, so they fix no affine map"

/* A point of the stretched ball's outline. */
struct slope {
    xgfx_vec3 point, tangent, right, wrong;
};

xgfx_mat4 stretch_matrix(const struct transform *shown);
struct slope stretch_slope(const struct transform *shown, float degrees);

void figure_pose(const struct transform *shown, xgfx_mat4 frames[JOINT_COUNT]);

#endif
