/* Two eyes that share one window, and their pictures in red and cyan. */
#include "demos/labs/projection/projection.h"
#include "xgfx/image/anaglyph.h"

/* The left one is `side` -1, and the right one 1. */
static xgfx_synthetic_camera stereo_eye(const struct shot *shot, float side)
{
    const xgfx_synthetic_camera *lens = &shot->lens;
    const float distance = xgfx_vec3_dot(xgfx_vec3_subtract(lens->prp, lens->vrp), xgfx_vec3_normalize(lens->vpn));
    return xgfx_synthetic_eye(lens, side * shot->shown->separation * distance / 2);
}

/* How much further right the right eye sees a point at that depth than the left one, in shares of the width. */
static float parallax(const struct shot *shot, float depth)
{
    const xgfx_vec3 point = xgfx_synthetic_corner(&shot->lens, 0, depth);
    float seen[2];
    for (int i = 0; i < 2; i++) {
        const xgfx_synthetic_camera eye = stereo_eye(shot, i ? 1 : -1);
        const xgfx_viewing viewing = xgfx_synthetic_viewing(&eye, 1, 1);
        seen[i] = xgfx_mat4_divided(&viewing.total[XGFX_SPACE_VIEWPORT], point).x;
    }
    return seen[1] - seen[0];
}

static void draw_pair(const struct shot *shot, xgfx_rect area)
{
    const xgfx_rect fit = picture_fit(shot, area);
    const xgfx_image left = page_view(&shot->page, fit);
    xgfx_image right;
    if (xgfx_rect_is_empty(fit) || !xgfx_image_allocate(&right, left.width, left.height, &shot->page.frame->error))
        return;
    for (int i = 0; i < 2; i++) {
        const xgfx_synthetic_camera eye = stereo_eye(shot, i ? 1 : -1);
        picture_render(shot, &eye, i ? &right : &left);
    }
    xgfx_anaglyph(&left, &right);
    xgfx_image_release(&right);
    picture_frame(&shot->page, fit);
}

void projection_draw_stereo(xgfx_frame *frame, const struct projection *shown)
{
    static const struct page_desc desc = {
        .title = "Red-cyan stereo",
        .hint = "Each eye has its own sheared pyramid. Put the glasses on, and change the separation.",
        .lines_below = 2,
    };
    struct shot shot;
    if (!shot_begin(&shot, frame, shown, desc))
        return;
    struct page *page = &shot.page;
    xgfx_rect area = page->main;
    const struct world world = world_draw(&shot, shot_cut_world(&shot, &area, 0.36F, "Two eyes, one window"), 0);
    for (int i = 0; i < 2; i++) {
        const xgfx_synthetic_camera eye = stereo_eye(&shot, i ? 1 : -1);
        for (int corner = 0; corner < 4; corner++)
            sketch_line(&world.sketch, world_at(&world, eye.prp),
                        world_at(&world, xgfx_synthetic_corner(&eye, corner, 0)), 1, i ? INK_CYAN : INK_RED);
    }
    draw_pair(&shot, page_caption(page, area, "Red on the left, cyan on the right"));
    note_value(page, "parallax at the front", "%.1f%% of the width", 100 * parallax(&shot, shot.lens.front));
    note_value(page, "parallax at the back", "%.1f%% of the width", 100 * parallax(&shot, shot.lens.back));
    note_formula(page, INK_TEXT,
                 shot.lens.perspective ? "parallax = separation × (1 − d / depth)"
                                       : "parallax = separation × (depth / d − 1)");
    note_text(page, INK_MUTED, "d is the view plane's depth. What is nearer floats in front of the screen.");
}
