/* A surface with its own normals, beside the same with normals averaged from the faces. The bare picture is the second.
 */
#include "demos/labs/surfaces/surfaces.h"

static void draw_pane(const struct page *page, xgfx_rect pane, const struct surfaces *shown, const xgfx_mesh *mesh,
                      xgfx_pixel ink)
{
    xgfx_frame *frame = page->frame;
    const struct sketch sketch = sketch_framed(page, pane, camera_for_frame(&shown->camera, frame));
    const bool made = design_is_made(&shown->design); /* a FILE's mesh is finer, and gets fewer and smaller marks */
    struct wires wires = {0};
    if (!page->bare && mesh->triangle_count > 0)
        wires_add_normals(&wires, mesh, made ? 3000 : 1000, shown->camera.extent.radius / (made ? 7.0F : 20.0F), ink);
    xgfx_model model;
    xgfx_object objects[2] = {surfaces_object(shown, mesh, &model, frame)};
    objects[1] = wires_object(&wires, &sketch, made ? 1.6F : 1);
    sketch_render(&sketch, look_scene(&shown->look, &shown->camera, frame), objects, 2);
    wires_release(&wires);
}

void surfaces_draw_normals(xgfx_frame *frame, const struct surfaces *shown)
{
    static const struct page_desc desc = {
        .title = "Exact and averaged normals",
        .lines_below = 3,
        .hint = "The same triangles twice. Averaging is close on a smooth surface, and wrong at a rim or an edge.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const struct workpiece *workpiece = surfaces_workpiece(shown, frame);
    if (!workpiece)
        return;
    if (page.bare) {
        draw_pane(&page, page.main, shown, &workpiece->averaged, INK_PINK);
        return;
    }
    const bool made = design_is_made(&shown->design);
    const char *own = made ? "Exact, from the formula" : "As loaded";
    draw_pane(&page, page_pane(&page, page.main, 2, 0, 1, own), shown, workpiece->mesh, INK_BLUE);
    draw_pane(&page, page_pane(&page, page.main, 2, 1, 1, "Averaged from the faces"), shown, &workpiece->averaged,
              INK_PINK);
    note_value(&page, "mean difference", "%.2f°", workpiece->mean_error);
    note_value(&page, "largest difference", "%.2f°", workpiece->worst_error);
    note_value(&page, "triangles", "%zu", workpiece->mesh->triangle_count);
    if (!page.small) {
        note_formula(&page, INK_BLUE,
                     made ? "Exact:\nN along ∂P/∂u × ∂P/∂v" : "As loaded:\nthe file's, or sharp at creases");
        note_formula(&page, INK_PINK, "Averaged:\nN along Σ (area × angle × face's N)");
    }
}

void surfaces_report_normals(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown)
{
    const struct workpiece *workpiece = surfaces_workpiece(shown, frame);
    if (!workpiece)
        return;
    surfaces_report_sheet(report, frame, shown);
    report_float(report, "mean-error", workpiece->mean_error);
    report_float(report, "worst-error", workpiece->worst_error);
}
