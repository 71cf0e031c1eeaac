/* The formula at one point of the surface: its five vectors, its terms, and the lobe of all that it sends out. */
#include "demos/labs/lighting/lighting.h"

static void slide(const struct drag *drag, void *user)
{
    const struct lighting *shown = drag->view->shown;
    const xgfx_mesh *mesh = &stage_model(shown, drag->view->subject)->mesh;
    const xgfx_ray ray = drag_ray(drag, &shown->camera.camera);
    xgfx_hit hit;
    if (drag->event->type == XGFX_EVENT_MOTION && xgfx_mesh_nearest(mesh, &ray, &hit))
        ((struct lighting *)user)->point =
            extent_to_file(&shown->extent, xgfx_triangle_point(mesh, hit.triangle, hit.weights));
}

static void note_term(struct page *page, const struct lighting *shown, const char *name, xgfx_rgb light)
{
    const xgfx_rgb stored = xgfx_rgb_encode(light, look_gamma(&shown->look));
    note_vector(page, xgfx_pixel_from_rgb(stored), name, (xgfx_vec3){light.red, light.green, light.blue});
}

static void note_point(struct page *page, const struct lighting *shown, const struct lit_point *point)
{
    const struct look *look = &shown->look;
    const bool blinn = look->highlight == XGFX_HIGHLIGHT_BLINN;
    if (page->columns == 3) {
        note_vector(page, INK_GREEN, "N", point->n);
        note_vector(page, INK_AMBER, "L", point->l);
        note_vector(page, INK_CYAN, "V", point->v);
        note_vector(page, INK_PINK, "R", point->r);
        note_vector(page, INK_VIOLET, "H", point->h);
    }
    if (!page->small && page->columns > 1) {
        note_formula(page, INK_AMBER, "kd N·L = %.2f × %.3f = %.3f", look->diffuse, point->facing,
                     look->diffuse * point->facing);
        note_formula(page, blinn ? INK_VIOLET : INK_PINK, "ks (%s)^n = %.2f × %.3f^%.3g = %.3f", highlight_term(shown),
                     look->specular,
                     fmaxf(blinn ? xgfx_vec3_dot(point->n, point->h) : xgfx_vec3_dot(point->r, point->v), 0),
                     look->shininess, look->specular * point->highlight);
        note_value(page, "attenuation and cone", "× %.3f", point->strength);
        note_next_column(page);
    }
    note_term(page, shown, "ambient", point->ambient);
    note_term(page, shown, "diffuse", point->diffuse);
    note_term(page, shown, "specular", point->specular);
    note_term(page, shown, "sum", point->sum);
    note_value(page, "after gamma", "#%06x", xgfx_pixel_from_rgb(point->stored) & 0xffffff);
}

void lighting_draw_vectors(xgfx_frame *frame, const struct lighting *shown)
{
    const struct page_desc desc = {
        .title = "The formula at a point",
        .lines_below = (float)frame->image.width < 560 * frame->scale ? 4 : 5,
        .hint = "Drag the point into the highlight: V comes to lie on R, and H on N.",
    };
    struct page page = page_begin(frame, shown, &desc);
    xgfx_rect area = page.main;
    const struct lit_point point = lit_point_of(shown, frame->subject);
    const xgfx_rect left = page_cut(&page, &area, area.width >= area.height ? SIDE_LEFT : SIDE_TOP, 0.45F);
    const struct sketch sketch = stage_draw(&page, page_caption(&page, left, "Seen from V"), shown, shown, NULL);
    lit_point_mark(&sketch, &point, 0.6F * shown->extent.radius);
    sketch_picker(&sketch, point.position, slide, NULL);
    lobe_draw(&page, page_caption(&page, area, page.small ? "The lobe" : "From the side: the light sent each way"),
              shown, &point);
    note_point(&page, shown, &point);
}

static void report_rgb(xgfx_report *report, const char *name, xgfx_rgb color)
{
    report_vector(report, name, (xgfx_vec3){color.red, color.green, color.blue});
}

void lighting_report_vectors(xgfx_report *report, xgfx_frame *frame, const struct lighting *shown)
{
    const struct lit_point point = lit_point_of(shown, frame->subject);
    report_vector(report, "point", extent_to_file(&shown->extent, point.position));
    report_vector(report, "n", point.n);
    report_vector(report, "l", point.l);
    report_vector(report, "v", point.v);
    report_vector(report, "r", point.r);
    report_vector(report, "h", point.h);
    report_float(report, "strength", point.strength);
    report_rgb(report, "ambient", point.ambient);
    report_rgb(report, "diffuse", point.diffuse);
    report_rgb(report, "specular", point.specular);
    report_rgb(report, "sum", point.sum);
    report_rgb(report, "stored", point.stored);
}
