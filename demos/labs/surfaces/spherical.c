/* A point's spherical coordinates, with z drawn upwards as in a book of mathematics. */
#include "demos/labs/surfaces/surfaces.h"
#include "xgfx/math/affine.h"

static void draw_globe(const struct sketch *sketch, float radius)
{
    const xgfx_pixel faint = ink_faded(INK_FAINT, 0.35F);
    for (int i = 1; i < 6; i++) {
        const xgfx_vec3 on = xgfx_spherical_point((xgfx_spherical){radius, 30 * (float)i, 0});
        sketch_arc(sketch, (xgfx_vec3){0, 0, on.z}, (xgfx_vec3){on.x, 0, 0}, unit_axes[2], 360,
                   i == 3 ? INK_FAINT : faint, i == 3 ? ink_faded(INK_TEXT, 0.04F) : 0);
    }
    for (int i = 0; i < 6; i++)
        sketch_arc(sketch, zero_point, (xgfx_vec3){0, 0, radius},
                   xgfx_spherical_point((xgfx_spherical){1, 90, 30 * (float)i}), 360, faint, 0);
}

static void draw_angles(const struct sketch *sketch, const struct surfaces *shown)
{
    const xgfx_vec3 point = shown->point, foot = {point.x, point.y, 0};
    const xgfx_vec3 hinge = xgfx_spherical_point((xgfx_spherical){1, 90, shown->phi + 90});
    const float size = shown->r * 0.42F;
    sketch_dashed(sketch, point, foot, INK_MUTED);
    sketch_dashed(sketch, zero_point, foot, INK_MUTED);
    sketch_dashed(sketch, foot, (xgfx_vec3){point.x, 0, 0}, INK_FAINT);
    sketch_dashed(sketch, foot, (xgfx_vec3){0, point.y, 0}, INK_FAINT);
    const xgfx_vec3 phi = sketch_arc(sketch, zero_point, (xgfx_vec3){size, 0, 0}, unit_axes[2], shown->phi, INK_VIOLET,
                                     ink_faded(INK_VIOLET, 0.25F));
    const xgfx_vec3 theta = sketch_arc(sketch, zero_point, (xgfx_vec3){0, 0, size}, hinge, shown->theta, INK_AMBER,
                                       ink_faded(INK_AMBER, 0.25F));
    sketch_line(sketch, zero_point, point, 2.4F, INK_TEXT);
    plot_label(&sketch->plot, sketch_at(sketch, xgfx_vec3_scale(phi, 1.35F)), LABEL_ON, INK_VIOLET, "φ");
    plot_label(&sketch->plot, sketch_at(sketch, xgfx_vec3_scale(theta, 1.25F)), LABEL_ON, INK_AMBER, "θ");
    plot_label(&sketch->plot, sketch_at(sketch, xgfx_vec3_scale(point, 0.7F)), LABEL_BELOW, INK_TEXT, "r");
}

void surfaces_draw_spherical(xgfx_frame *frame, const struct surfaces *shown)
{
    static const struct page_desc desc = {
        .title = "Spherical coordinates",
        .hint = "A distance and two angles name a point. Drag it behind the z axis, where atan(y / x) would go wrong.",
    };
    struct page page = page_begin(frame, shown, &desc);
    const xgfx_axes world = xgfx_world_axes(shown->camera.up);
    const xgfx_mat4 z_up = xgfx_mat4_frame(world.back, world.right, world.up, zero_point);
    const xgfx_mat4 move = xgfx_affine_inverse(&z_up);
    struct sketch sketch =
        sketch_framed(&page, page.main, camera_moved(camera_for_frame(&shown->camera, frame), &move));
    sketch.shows_marks = true; /* they are the result */
    const xgfx_mat4 identity = xgfx_mat4_identity();
    xgfx_paint_rect(&page.painter, page.main, 0, xgfx_pixel_from_rgb(shown->look.background));
    draw_globe(&sketch, shown->r);
    sketch_axes(&sketch, &identity, shown->camera.extent.radius, (const char *[]){"x", "y", "z"});
    draw_angles(&sketch, shown);
    sketch_handle(&sketch, shown->point, &shown->point, NULL, "P", INK_TEXT);

    note_vector(&page, 0, "x, y, z", shown->point);
    note_key(&page, INK_TEXT, "r", "%.4f", shown->r);
    note_key(&page, INK_AMBER, "θ, from z", "%.3f°", shown->theta);
    note_key(&page, INK_VIOLET, "φ, the azimuth", "%.3f°", shown->phi);
    note_heading(&page, "There");
    note_formula(&page, INK_TEXT, "r = √(x² + y² + z²)\nθ = acos(z / r)\nφ = atan2(y, x)");
    note_heading(&page, "And back");
    note_formula(&page, INK_TEXT, "x = r sin θ cos φ\ny = r sin θ sin φ\nz = r cos θ");
    if (shown->point.x < 0)
        note_text(&page, INK_RED, "atan(y / x) would say %.3f°, the opposite side.",
                  xgfx_degrees(atanf(shown->point.y / shown->point.x)));
}

void surfaces_report_spherical(xgfx_report *report, xgfx_frame *frame, const struct surfaces *shown)
{
    (void)frame;
    report_vector(report, "point", shown->point);
    report_floats(report, "spherical", (const float[]){shown->r, shown->theta, shown->phi}, 3);
}
