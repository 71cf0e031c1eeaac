/* Flat, Gouraud and Phong shading side by side, on a coarse ball and a finer one. */
#include <stdio.h>

#include "demos/labs/lighting/lighting.h"
#include "xgfx/geometry/shapes.h"

static void draw_shadings(const struct page *page, const struct lighting *shown, int row, int rows,
                          const xgfx_model *model)
{
    static const char *const names[] = {"Flat", "Gouraud", "Phong"};
    static const char *const places[] = {"triangles", "vertices", "pixels"};
    for (int i = 0; i < 3; i++) {
        struct lighting varied = *shown;
        varied.look.shading = (xgfx_shading)(XGFX_SHADING_FLAT + i);
        char caption[64];
        const size_t count = i ? model->mesh.vertex_count : model->mesh.triangle_count;
        if (page->small)
            snprintf(caption, sizeof caption, "%s", names[i]);
        else if (i < 2)
            snprintf(caption, sizeof caption, "%s: lit at %zu %s", names[i], count, places[i]);
        else
            snprintf(caption, sizeof caption, "%s: lit at all %s", names[i], places[i]);
        const xgfx_rect pane =
            rows > 1 ? page_caption(page, page_cell(page, page->main, 3, rows, 3 * row + i), "%s", caption)
                     : page_pane(page, page->main, 3, i, 0.7F, caption);
        stage_draw(page, pane, shown, &varied, model);
    }
}

void lighting_draw_shading(xgfx_frame *frame, const struct lighting *shown)
{
    static const struct page_desc desc = {
        .title = "Flat, Gouraud and Phong shading",
        .no_notes = true,
        .hint = "Gouraud mixes the corners' light, Phong their normals. Drag the lamp until a highlight falls between "
                "vertices.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const int rows = shown->built_in && !page.bare ? 2 : 1;
    for (int row = 0; row < rows; row++) {
        xgfx_model ball = {0};
        const xgfx_shape shape = {XGFX_SHAPE_SPHERE, .radius = 1};
        if (shown->built_in &&
            !xgfx_mesh_from_shape(&ball.mesh, &shape, shown->tessellation * (row ? 3 : 1), &frame->error))
            return;
        const xgfx_model *model = shown->built_in ? &ball : stage_model(shown, frame->subject);
        if (page.bare)
            stage_draw(&page, page.main, shown, shown, model);
        else
            draw_shadings(&page, shown, row, rows, model);
        xgfx_model_release(&ball);
    }
}
