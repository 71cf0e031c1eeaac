/* The one camera in its three descriptions. */
#include "demos/labs/projection/projection.h"

static void note_camera(struct page *page, const struct projection *shown, enum description camera)
{
    note_heading(page, "%s%s", (const char *[]){"Look-at", "Synthetic", "Physical"}[camera],
                 camera == shown->camera ? ", being edited" : "");
    if (camera == CAMERA_LOOK_AT) {
        note_vector(page, 0, "eye", shown->controls.eye);
        note_vector(page, 0, "target", shown->controls.target);
        note_vector(page, 0, "up", shown->controls.up);
        note_value(page, "field of view, roll", "%.2f°,  %.1f°", shown->controls.fov, shown->controls.roll);
        note_value(page, "near, far", "%.4g,  %.4g", shown->controls.near, shown->controls.far);
    } else if (camera == CAMERA_SYNTHETIC) {
        note_vector(page, 0, "VRP", shown->vrp);
        note_vector(page, 0, "VPN", shown->vpn);
        note_vector(page, 0, "PRP", shown->prp);
        note_vector(page, 0, "VUP", shown->vup);
        note_value(page, "window", "%.3g,  %.3g,  %.3g,  %.3g", shown->window.x, shown->window.y, shown->window.z,
                   shown->window.w);
        note_value(page, "front, back", "%.4g,  %.4g", shown->front, shown->back);
    } else {
        note_vector(page, 0, "position", shown->position);
        note_value(page, "pan, tilt", "%.2f°,  %.2f°", shown->pan_angle, shown->tilt);
        note_value(page, "focal length", "%.1f mm", shown->focal_length);
        note_formula(page, INK_TEXT, "tan(fov / 2) = 12 mm / f");
    }
    note_next_column(page);
}

void projection_draw_descriptions(xgfx_frame *frame, const struct projection *shown)
{
    static const struct page_desc desc = {
        .title = "One camera, three descriptions",
        .hint = "Choose a description and edit it, or drag its points. The other two follow.",
        .lines_below = 7,
    };
    struct shot shot;
    if (!shot_begin(&shot, frame, shown, desc))
        return;
    struct page *page = &shot.page;
    xgfx_rect area = page->main;
    world_draw(&shot, shot_cut_world(&shot, &area, 0.57F, "The world"), 0);
    picture_draw(&shot, page_caption(page, area, "What the camera sees"));
    const int first = page->columns < 3 ? (int)shown->camera : 0; /* where not all fit, the one being edited */
    for (int i = 0; i < CAMERA_AUTO; i++)
        note_camera(page, shown, (enum description)((first + i) % CAMERA_AUTO));
}
