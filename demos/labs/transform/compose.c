/* A model under a product of operations, and under the map that four pairs of points fix. */
#include <stdio.h>

#include "demos/labs/transform/transform.h"
#include "xgfx/math/affine.h"
#include "xgfx/math/scalar.h"

enum { GRID_REACH = 4, PATH_PIECES = 24 };

static const float ghost_opacity = 0.1F;

void note_blocks(struct page *page, const char *name, const xgfx_mat4 *matrix)
{
    static const xgfx_pixel blocks[] = {INK_CYAN, INK_AMBER, INK_VIOLET, INK_TEXT};
    static const char *const names[] = {"3×3: turns, scales, shears", "3×1: translates", "1×3: perspective",
                                        "1×1: divides all"};
    xgfx_pixel inks[16];
    for (int i = 0; i < 16; i++)
        inks[i] = blocks[2 * (i / 4 == 3) + (i % 4 == 3)];
    note_mat4(page, name, matrix, inks);
    for (int i = 0; i < 4; i++)
        note_key(page, blocks[i], names[i], "%s", "");
    const double determinant = xgfx_affine_determinant(matrix);
    note_value(page, determinant < 0 ? "determinant: a mirror image" : "determinant: volume ×", "%.4g", determinant);
}

/* `objects` has room for one more. */
static void render_on_grid(const struct sketch *sketch, const struct transform *shown, xgfx_object *objects,
                           size_t count)
{
    struct wires grid = {0};
    if (!sketch->plot.page->bare)
        wires_add_grid(&grid, GRID_REACH);
    objects[count] = wires_object(&grid, sketch, 1);
    objects[count].transform = xgfx_mat4_identity();
    transform_render(sketch, shown, objects, count + 1);
    wires_release(&grid);
}

/* The axis of a rotation, the plane of a mirror, or the arrow of a translation, in the axes that it is measured in. */
static void mark_operation(const struct sketch *sketch, const struct transform *shown, enum operation operation,
                           int index)
{
    const xgfx_mat4 before = list_product(shown, (float)index);
    const xgfx_mat4 axes = shown->moving == MOVING_OBJECT ? xgfx_mat4_identity() : before,
                    back = xgfx_affine_inverse(&axes);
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
        objects[count++] = transform_object(shown, list_product(shown, (float)i), ghost_opacity, frame);
    render_on_grid(sketch, shown, objects, count);

    sketch_axes(sketch, &identity, 1.7F, (const char *[]){"x", "y", "z"});
    if (shown->moving != MOVING_OBJECT && done > 0)
        sketch_axes(sketch, &product, 1, (const char *[]){"x'", "y'", "z'"});
    if (!stays)
        mark_path(sketch, shown, done);
    for (int i = 0; i < list.count && (float)i < done; i++)
        mark_operation(sketch, shown, list.items[i], i);
    sketch_handle(sketch, shown->point, &shown->point, NULL, "P", INK_TEXT);
}

static void note_product(struct page *page, const struct transform *shown, size_t done)
{
    static const char *const readings[] = {
        "Each operation uses the world's axes, and joins the product on the left.",
        "Each operation uses the axes that move with the model, and joins the product on the right.",
        "The model stays, and the frame moves along its own axes. Coordinates in it change by the inverse of M.",
    };
    const xgfx_mat4 product = list_product(shown, (float)done), inverse = xgfx_affine_inverse(&product);
    const xgfx_vec3 image = xgfx_mat4_point(shown->moving == MOVING_FRAME ? &inverse : &product, shown->point);
    char formula[ORDER_SIZE];
    list_formula(shown, done, formula);
    if (!page->small)
        note_formula(page, INK_TEXT, "%s", formula);
    note_blocks(page, NULL, &product);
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
    struct page page = page_begin(
        frame, shown,
        &(struct page_desc){.title = "Composing transforms",
                            .steps = &shown->steps,
                            .hint = "Order matters. Drag a card to the front of the list, and play the steps."});
    const size_t count = (size_t)list_read(shown->order).count, done = page_steps(&page, count);
    xgfx_rect area = page.main;
    if (!page.bare) {
        const float share = (float)page_pixels(&page, page.small ? 42 : 60) / (float)xgfx_max_int(area.height, 1);
        list_draw(&page, page_cut(&page, &area, SIDE_TOP, fminf(share, 0.3F)), shown, done);
    }
    const struct sketch sketch = transform_sketch(&page, area, shown);
    draw_scene(&sketch, shown, xgfx_clamp((float)done - shown->glide.lag, 0, (float)count));
    note_product(&page, shown, done);
}

static void mark_pairs(const struct sketch *sketch, const struct transform *shown)
{
    static const xgfx_pixel inks[] = {INK_TEXT, INK_RED, INK_GREEN, INK_BLUE};
    static const char *const names[2][4] = {{"P₀", "P₁", "P₂", "P₃"}, {"Q₀", "Q₁", "Q₂", "Q₃"}};
    const xgfx_vec3 *const sets[] = {shown->from, shown->to};
    for (int set = 0; set < 2; set++)
        for (int i = 1; i < 4; i++)
            sketch_line(sketch, sets[set][0], sets[set][i], 2, inks[i]);
    for (int i = 0; i < 4; i++) {
        sketch_dashed(sketch, shown->from[i], shown->to[i], ink_faded(inks[i], 0.45F));
        for (int set = 0; set < 2; set++)
            sketch_handle(sketch, sets[set][i], &sets[set][i], NULL, names[set][i], inks[i]);
    }
}

void transform_draw_affine(xgfx_frame *frame, const struct transform *shown)
{
    struct page page = page_begin(
        frame, shown,
        &(struct page_desc){
            .title = "The affine map from four pairs",
            .hint = "Four points and their images fix all twelve numbers. Drag a Q: parallel edges stay parallel."});
    const struct sketch sketch = transform_sketch(&page, page.main, shown);
    xgfx_mat4 map = xgfx_mat4_identity();
    const bool exists = xgfx_mat4_from_pairs(shown->from, shown->to, &map);
    xgfx_object objects[3];
    size_t count = 0;
    if (exists)
        objects[count++] = transform_object(shown, map, 1, frame);
    if (!page.bare)
        objects[count++] = transform_object(shown, xgfx_mat4_identity(), 2 * ghost_opacity, frame);
    else if (!exists)
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, COPLANAR);
    render_on_grid(&sketch, shown, objects, count);
    mark_pairs(&sketch, shown);
    if (!exists) {
        note_text(&page, INK_RED, "The four points P lie in one plane, so they fix no map.");
        return;
    }
    if (!page.small)
        note_formula(&page, INK_TEXT, "M [P₀ P₁ P₂ P₃] = [Q₀ Q₁ Q₂ Q₃]\nM = [Q] · inverse of [P]");
    note_blocks(&page, NULL, &map);
    note_heading(&page, "The pairs");
    for (int i = 0; i < 8; i++) {
        char name[16];
        snprintf(name, sizeof name, "%s%s", i % 2 ? "M P" : "P", (const char *[]){"₀", "₁", "₂", "₃"}[i / 2]);
        note_vector(&page, 0, name, i % 2 ? xgfx_mat4_point(&map, shown->from[i / 2]) : shown->from[i / 2]);
    }
}
