/* Levels of detail: the same surface ever further away, with ever fewer triangles. */
#include "demos/labs/surfaces/surfaces.h"

enum { DETAIL_LEVELS = 4 };

static float detail_distance(const struct surfaces *shown, int level)
{
    return shown->camera.distance * 1.25F * (float)(1 << level);
}

/* The cells around a closed shape. A plane, a cube and patches take four or more sides to go around. */
static int detail_cells(const struct surfaces *shown, int level)
{
    const xgfx_shape shape = design_shape(&shown->design);
    const bool open =
        shape.kind == XGFX_SHAPE_PLANE || shape.kind == XGFX_SHAPE_CUBE || shape.kind == XGFX_SHAPE_BEZIER;
    const float around =
        xgfx_cells_for_distance(shown->camera.extent.radius, detail_distance(shown, level), shown->cell_angle);
    const float sides = open ? 4 * fmaxf(sqrtf((float)xgfx_shape_pieces(&shape) / 16), 1) : 1;
    return (int)ceilf(xgfx_clamp(around / sides, open ? 1 : 3, 128 / sides));
}

/* The copies keep their places in the picture while the camera turns, so each turns on the spot. */
static void draw_row(const struct page *page, xgfx_rect area, const struct surfaces *shown,
                     const xgfx_object near[DETAIL_LEVELS])
{
    xgfx_camera camera = camera_for_frame(&shown->camera, page->frame);
    camera.far = 2 * detail_distance(shown, DETAIL_LEVELS - 1) + shown->camera.extent.radius;
    camera.projection = XGFX_PROJECTION_PERSPECTIVE;
    const float room = xgfx_clamp(aspect_of(area.width, area.height) / 2.4F, 0.01F, 1); /* for the row of four */
    const struct sketch sketch = sketch_begin(page, area, camera_widened(camera, 0.8F / room));
    static const float across[DETAIL_LEVELS] = {0.25F, 0.6F, 0.79F, 0.92F};
    xgfx_object objects[DETAIL_LEVELS];
    for (int i = 0; i < DETAIL_LEVELS; i++) {
        const xgfx_vec3 center = xgfx_view_unproject(&sketch.view, across[i] * (float)area.width,
                                                     (float)area.height / 2, detail_distance(shown, i));
        objects[i] = near[i];
        objects[i].transform = xgfx_mat4_translation(xgfx_vec3_subtract(center, shown->camera.extent.center));
        objects[i].style.edges = false;
    }
    sketch_render(&sketch, look_scene(&shown->look, &shown->camera, page->frame), objects, DETAIL_LEVELS);
    for (int i = 0; i < DETAIL_LEVELS; i++)
        plot_label(&sketch.plot, (xgfx_vec2){across[i] * (float)area.width, (float)area.height}, LABEL_ABOVE, INK_MUTED,
                   page->small && i > 0 ? "%.3g" : "d = %.3g", detail_distance(shown, i));

    /* No pane shows the camera's own picture. With that out of the pointer's reach, the wheel zooms at its middle. */
    page_set_scene(page,
                   (xgfx_rect){0, -page->frame->image.height, page->frame->image.width, page->frame->image.height});
}

void surfaces_draw_detail(xgfx_frame *frame, const struct surfaces *shown)
{
    static const struct page_desc desc = {
        .title = "Level of detail",
        .lines_below = 2,
        .hint = "Twice as far away, half as many cells each way look as good. Turn the wheel to move back.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const xgfx_shape shape = design_shape(&shown->design);
    xgfx_mesh meshes[DETAIL_LEVELS] = {0};
    xgfx_model models[DETAIL_LEVELS];
    xgfx_object objects[DETAIL_LEVELS];
    xgfx_rect far = page.main;
    const xgfx_rect strip = page_cut(&page, &far, SIDE_BOTTOM, page.bare ? 0 : 0.42F);
    for (int i = 0; i < DETAIL_LEVELS; i++) {
        if (frame->error.status == XGFX_OK)
            xgfx_mesh_from_shape(&meshes[i], &shape, detail_cells(shown, i), &frame->error);
        objects[i] = surfaces_object(shown, &meshes[i], &models[i], frame);
        const xgfx_rect pane = page_caption(&page, page_cell(&page, strip, DETAIL_LEVELS, 1, i),
                                            page.small ? "n = %d" : "n = %d: %zu triangles", detail_cells(shown, i),
                                            meshes[i].triangle_count);
        struct camera_controls close = shown->camera;
        close.distance = close.near = close.far = NAN;
        close.eye = close.target = close.pan = AUTO_VECTOR;
        camera_resolve(&close, &shown->camera.extent, 1.2F, pane.width, pane.height);
        const struct sketch sketch = sketch_begin(&page, pane, camera_for_frame(&close, frame));
        sketch_render(&sketch, look_scene(&shown->look, &shown->camera, frame), &objects[i], 1);
    }
    draw_row(&page, far, shown, objects);
    for (int i = 0; i < DETAIL_LEVELS; i++)
        xgfx_mesh_release(&meshes[i]);
    note_formula(&page, INK_TEXT, "n = girth / (d × cell angle)");
    note_value(&page, "girth", "%.3g", 2 * XGFX_PI * shown->camera.extent.radius);
    note_value(&page, "cell angle", "%.1f° = %.4f", shown->cell_angle, xgfx_radians(shown->cell_angle));
}

void surfaces_report_detail(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown)
{
    (void)frame;
    float distances[DETAIL_LEVELS], cells[DETAIL_LEVELS];
    for (int i = 0; i < DETAIL_LEVELS; i++) {
        distances[i] = detail_distance(shown, i);
        cells[i] = (float)detail_cells(shown, i);
    }
    report_floats(report, "distances", distances, DETAIL_LEVELS);
    report_floats(report, "cells", cells, DETAIL_LEVELS);
}
