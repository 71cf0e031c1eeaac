/* A model under the map that four pairs of points fix. */
#include "xgfx/math/affine.h"

#include <stdio.h>

#include "demos/labs/transform/transform.h"

#define COPLANAR "the four points from0 to from3 lie in one plane, so they fix no affine map"

static const char *const names[2][4] = {{"P₀", "P₁", "P₂", "P₃"}, {"Q₀", "Q₁", "Q₂", "Q₃"}};

static void mark_pairs(const struct sketch *sketch, const struct transform *shown)
{
    static const xgfx_pixel inks[] = {INK_TEXT, INK_RED, INK_GREEN, INK_BLUE};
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
    static const struct page_desc desc = {
        .title = "The affine map from four pairs",
        .hint = "Four points and their images fix all twelve numbers. Drag a Q: parallel edges stay parallel.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const struct sketch sketch = transform_sketch(&page, page.main, shown);
    xgfx_mat4 map = xgfx_mat4_identity();
    const bool exists = xgfx_mat4_from_pairs(shown->from, shown->to, &map);
    xgfx_object objects[3];
    size_t count = 0;
    if (exists)
        objects[count++] = transform_object(shown, map, 1, frame);
    if (!page.bare)
        objects[count++] = transform_object(shown, xgfx_mat4_identity(), 2 * GHOST_OPACITY, frame);
    else if (!exists)
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, COPLANAR);
    transform_render_on_grid(&sketch, shown, objects, count, 4, 1);
    mark_pairs(&sketch, shown);
    if (!exists) {
        note_text(&page, INK_RED, "The four points P lie in one plane, so they fix no map.");
        return;
    }
    if (!page.small)
        note_formula(&page, INK_TEXT, "M [P₀ P₁ P₂ P₃] = [Q₀ Q₁ Q₂ Q₃]\nM = [Q] · inverse of [P]");
    transform_note_blocks(&page, &map);
    note_heading(&page, "The pairs");
    for (int i = 0; i < 4; i++) {
        char image[16];
        snprintf(image, sizeof image, "M %s", names[0][i]);
        note_vector(&page, 0, names[0][i], shown->from[i]);
        note_vector(&page, 0, image, xgfx_mat4_point(&map, shown->from[i]));
    }
}

void transform_report_affine(xgfx_report *report, xgfx_frame *frame, const struct transform *shown)
{
    xgfx_mat4 map;
    if (!xgfx_mat4_from_pairs(shown->from, shown->to, &map)) {
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, COPLANAR);
        return;
    }
    report_mat4(report, "matrix", &map);
    report_float(report, "determinant", (float)xgfx_affine_determinant(&map));
}
