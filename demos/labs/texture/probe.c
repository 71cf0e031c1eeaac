/* The scene's pane, and the pixel of it that the probe is on. */
#include "demos/labs/texture/texture.h"

xgfx_rect texture_cut_insets(const struct page *page, xgfx_rect *area)
{
    return page->bare || page->small ? (xgfx_rect){0} : page_cut(page, area, SIDE_BOTTOM, 0.36F);
}

static bool follow(struct probe *probe, const xgfx_scene *scene, xgfx_vec2 shares, xgfx_rect area, xgfx_frame *frame)
{
    const float width = (float)area.width, height = (float)area.height;
    const xgfx_vec2 pixel = {fminf(shares.x * width, width - 1), fminf(shares.y * height, height - 1)};
    return explain_follow(probe, scene, area.width, area.height, pixel, frame);
}

bool texture_draw_probed(const struct page *page, xgfx_rect area, const struct texture *shown, struct staging *staging,
                         struct probe *probe)
{
    xgfx_frame *frame = page->frame;
    const struct sketch sketch = sketch_framed(page, area, camera_for_frame(&shown->camera, frame));
    staging->scene.camera = sketch.camera;
    sketch_render(&sketch, staging->scene, staging->objects, staging->scene.object_count);
    if (page->bare || xgfx_rect_is_empty(area) || frame->error.status != XGFX_OK)
        return false;
    struct plot shares = sketch.plot;
    shares.high = (xgfx_vec2){1, 1};
    shares.unit = (xgfx_vec2){(float)area.width, (float)area.height};
    handle_point(&shares, &shown->probe, 0, "probe", INK_AMBER);
    return follow(probe, &staging->scene, shown->probe, area, frame);
}

void texture_note_probe(struct page *page, const struct probe *probe)
{
    const xgfx_view_volume *view = &probe->why.pass->view;
    note_heading(page, "At pixel %d, %d of %d × %d", probe->x, probe->y, view->width, view->height);
}

bool texture_follow(struct probe *probe, const struct staging *staging, const struct texture *shown, xgfx_frame *frame)
{
    return follow(probe, &staging->scene, shown->probe, xgfx_image_bounds(&frame->image), frame);
}

bool texture_report_probe(xgfx_report *report, struct probe *probe, const struct staging *staging,
                          const struct texture *shown, xgfx_frame *frame)
{
    if (!texture_follow(probe, staging, shown, frame))
        return false;
    xgfx_report_numbers(report, "probe", (const double[]){probe->x, probe->y}, 2);
    explain_report(report, probe);
    return true;
}
