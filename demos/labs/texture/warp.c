#include "xgfx/image/warp.h"

#include "demos/labs/texture/texture.h"

/* The points are shares of an image's size, from its top left. */
static void to_pixels(const xgfx_vec2 *const points[4], const xgfx_image *image, xgfx_vec2 result[4])
{
    for (int i = 0; i < 4; i++)
        result[i] = (xgfx_vec2){points[i]->x * (float)image->width, points[i]->y * (float)image->height};
}

static void draw_points(const struct plot *plot, const xgfx_vec2 *const points[4])
{
    for (size_t i = 0; i < 4; i++)
        handle_point(plot, points[i], 0, (char[]){(char)('A' + i), 0}, INK_TEXT);
}

static void note_homography(struct page *page, const xgfx_vec2 *const from[4], const xgfx_vec2 *const to[4])
{
    const xgfx_image unit = {.width = 1, .height = 1};
    xgfx_vec2 before[4], after[4];
    to_pixels(from, &unit, before);
    to_pixels(to, &unit, after);
    xgfx_homography homography;
    note_formula(page, INK_BLUE, "(x′w, y′w, w) = H (x, y, 1)");
    if (!xgfx_homography_between(before, after, &homography)) {
        note_text(page, INK_RED, "Three points lie on a line, so there is no such H.");
        return;
    }
    float entries[9];
    for (int i = 0; i < 9; i++)
        entries[i] = (float)homography.at[i / 3][i % 3];
    note_matrix(page, "H", entries, 3, 3, NULL);
}

void warp_draw(struct page *page, const struct texture_lab *shown)
{
    static const char *const captions[] = {"Source", "Forward: holes", "Inverse: none"};
    const xgfx_vec2 *const from[] = {&shown->from_a, &shown->from_b, &shown->from_c, &shown->from_d};
    const xgfx_vec2 *const to[] = {&shown->to_a, &shown->to_b, &shown->to_c, &shown->to_d};
    const xgfx_image *source = effect_image(shown, page->frame);
    for (int pane = page->bare ? 2 : 0; source && pane < 3; pane++) {
        const xgfx_rect area = page->bare ? page->main : page_pane(page, page->main, 3, pane, 1, captions[pane]);
        const struct plot plot = plot_fit(page, area, 1, 1);
        const xgfx_image target = page_view(page, plot.area);
        xgfx_vec2 before[4], after[4];
        to_pixels(from, source, before);
        to_pixels(to, &target, after);
        xgfx_homography homography;
        xgfx_image_fill(&target, INK_PANE);
        if (pane == 0)
            plot_image(&plot, source);
        else if (xgfx_homography_between(before, after, &homography))
            (pane == 1 ? xgfx_warp_forward : xgfx_warp_inverse)(source, &homography, &target);
        draw_points(&plot, pane == 0 ? from : to);
    }
    note_homography(page, from, to);
}
