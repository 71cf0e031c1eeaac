/* A model under a product of operations, with the path of one point. */
#include "demos/labs/transform/transform.h"
#include "xgfx/math/affine.h"

enum { PATH_PIECES = 24 }; /* for each operation */

/* The axis of a rotation, the plane of a mirror, or the arrow of a translation, in the axes that it is measured in. */
static void mark_operation(const struct sketch *sketch, const struct transform *shown, enum operation operation,
                           int index)
{
    const xgfx_mat4 before = list_product(shown, (float)index);
    const xgfx_mat4 axes = shown->moving == MOVING_OBJECT ? xgfx_mat4_identity() : before;
    const xgfx_mat4 back = xgfx_affine_inverse(&axes);
    if (operation == TRANSLATE) {
        const xgfx_vec3 from = xgfx_mat4_point(&before, zero_point),
                        move = xgfx_mat4_direction(&axes, shown->translate);
        sketch_dashed(sketch, from, xgfx_vec3_add(from, move), INK_AMBER);
        sketch_handle(sketch, xgfx_vec3_add(from, move), &shown->translate, &back, "T", INK_AMBER);
    } else if (operation == ROTATE) {
        const xgfx_vec3 pivot = xgfx_mat4_point(&axes, shown->pivot), axis = xgfx_mat4_direction(&axes, shown->axis);
        const xgfx_vec3 reach = xgfx_vec3_scale(xgfx_vec3_normalize(axis), 2.2F);
        sketch_dashed(sketch, xgfx_vec3_add_scaled(pivot, reach, -0.4F), xgfx_vec3_add(pivot, reach), INK_VIOLET);
        sketch_handle(sketch, xgfx_vec3_add(pivot, axis), &shown->axis, &back, "axis", INK_VIOLET);
        sketch_handle(sketch, pivot, &shown->pivot, &back, "pivot", INK_VIOLET);
    } else if (operation == REFLECT) {
        const xgfx_axes plane = xgfx_world_axes(shown->reflect);
        const xgfx_vec3 normal = xgfx_mat4_direction(&axes, shown->reflect),
                        center = xgfx_mat4_point(&axes, zero_point);
        xgfx_vec3 corners[4];
        for (int i = 0; i < 4; i++)
            corners[i] = xgfx_mat4_point(&axes, xgfx_vec3_add_scaled(xgfx_vec3_scale(plane.right, i < 2 ? 1.6F : -1.6F),
                                                                     plane.back, i % 3 ? 1.6F : -1.6F));
        sketch_quad(sketch, corners, ink_faded(INK_CYAN, 0.12F));
        sketch_dashed(sketch, center, xgfx_vec3_add(center, normal), INK_CYAN);
        sketch_handle(sketch, xgfx_vec3_add(center, normal), &shown->reflect, &back, "mirror", INK_CYAN);
    }
}

static void mark_path(const struct sketch *sketch, const struct transform *shown, float done)
{
    xgfx_vec3 last = shown->point;
    for (int i = 1; (float)(i - 1) < done * PATH_PIECES; i++) {
        const xgfx_mat4 product = list_product(shown, fminf((float)i / PATH_PIECES, done));
        const xgfx_vec3 next = xgfx_mat4_point(&product, shown->point);
        sketch_line(sketch, last, next, 1.6F, INK_PINK);
        if (i % PATH_PIECES == 0)
            sketch_dot(sketch, next, NULL, INK_PINK);
        last = next;
    }
    if (done > 0)
        plot_label(&sketch->plot, sketch_at(sketch, last), LABEL_ABOVE, INK_PINK, "M P");
}

static void draw_scene(const struct sketch *sketch, const struct transform *shown, float done)
{
    xgfx_frame *frame = sketch->plot.page->frame;
    const struct list list = list_read(shown->order);
    const xgfx_mat4 identity = xgfx_mat4_identity(), product = list_product(shown, done);
    const bool stays = shown->moving == MOVING_FRAME;
    xgfx_object objects[MAX_OPERATIONS + 2] = {transform_object(shown, stays ? identity : product, 1, frame)};
    size_t count = 1;
    for (int i = 0; (float)i < done && shown->ghosts && !stays && !frame->bare; i++)
        objects[count++] = transform_object(shown, list_product(shown, (float)i), GHOST_OPACITY, frame);
    transform_render_on_grid(sketch, shown, objects, count, 4, 1);

    sketch_axes(sketch, &identity, 1.7F, (const char *[]){"x", "y", "z"});
    if (shown->moving != MOVING_OBJECT && done > 0)
        sketch_axes(sketch, &product, 1, (const char *[]){"x'", "y'", "z'"});
    if (!stays)
        mark_path(sketch, shown, done);
    for (int i = 0; i < list.count && (float)i < done; i++)
        mark_operation(sketch, shown, list.items[i], i);
    sketch_handle(sketch, shown->point, &shown->point, NULL, "P", INK_TEXT);
}

/* Where the point goes, or where a frame moves, its coordinates in that. */
static xgfx_vec3 image_of_point(const struct transform *shown, const xgfx_mat4 *product)
{
    const xgfx_mat4 matrix = shown->moving == MOVING_FRAME ? xgfx_affine_inverse(product) : *product;
    return xgfx_mat4_point(&matrix, shown->point);
}

static void note_product(struct page *page, const struct transform *shown, size_t done)
{
    static const char *const readings[] = {
        "Each operation uses the world's axes, and joins the product on the left.",
        "Each operation uses the axes that move with the model, and joins the product on the right.",
        "The model stays, and the frame moves along its own axes. Coordinates in it change by the inverse of M.",
    };
    const xgfx_mat4 product = list_product(shown, (float)done);
    const xgfx_vec3 image = image_of_point(shown, &product);
    char formula[ORDER_SIZE];
    list_formula(shown, done, formula);
    if (!page->small)
        note_formula(page, INK_TEXT, "%s", formula);
    transform_note_blocks(page, &product);
    note_heading(page, "A point");
    note_vector(page, INK_TEXT, "P", shown->point);
    if (isfinite(xgfx_vec3_length(image)))
        note_vector(page, INK_PINK, shown->moving == MOVING_FRAME ? "in x'y'z'" : "M P", image);
    note_text(page, INK_MUTED, "%s", readings[shown->moving]);
    if (done > 0) {
        const xgfx_mat4 last = operation_matrix(shown, list_read(shown->order).items[done - 1], 1);
        note_heading(page, "Operation %zu alone", done);
        note_mat4(page, NULL, &last, NULL);
    }
}

void transform_draw_compose(xgfx_frame *frame, const struct transform *shown)
{
    const struct page_desc desc = {
        .title = "Composing transforms",
        .steps = &shown->steps,
        .hint = "Order matters. Drag a card to the front of the list, and play the steps.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const size_t count = (size_t)list_read(shown->order).count, done = page_steps(&page, count);
    xgfx_rect area = page.main;
    if (!page.bare) {
        const float share = (float)page_pixels(&page, page.small ? 42 : 60) / (float)xgfx_max_int(area.height, 1);
        cards_draw(&page, page_cut(&page, &area, SIDE_TOP, fminf(share, 0.3F)), shown, done);
    }
    const struct sketch sketch = transform_sketch(&page, area, shown);
    draw_scene(&sketch, shown, xgfx_clamp((float)done - shown->glide.lag, 0, (float)count));
    note_product(&page, shown, done);
}

void transform_report_compose(xgfx_report *report, xgfx_frame *frame, const struct transform *shown)
{
    (void)frame;
    const xgfx_mat4 product = list_product(shown, (float)list_done(shown));
    report_mat4(report, "matrix", &product);
    report_float(report, "determinant", (float)xgfx_affine_determinant(&product));
    report_vector(report, "image", image_of_point(shown, &product));
}
