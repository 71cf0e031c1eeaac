/* The projective warp that four pairs of points fix, done forwards and backwards. The bare picture is the second. */
#include "xgfx/image/warp.h"

#include "demos/labs/texture/texture.h"

#define COLLINEAR "three of four points lie on a line, so they fix no warp"

/* They are shares of an image's size, from its top left. */
struct pairs {
    const xgfx_vec2 *from[4], *to[4];
};

static struct pairs pairs_of(const struct texture *shown)
{
    return (struct pairs){{&shown->from_a, &shown->from_b, &shown->from_c, &shown->from_d},
                          {&shown->to_a, &shown->to_b, &shown->to_c, &shown->to_d}};
}

/* From the pixels of one image to those of another. */
static bool find_homography(const struct pairs *pairs, const xgfx_image *source, const xgfx_image *target,
                            xgfx_homography *homography)
{
    xgfx_vec2 from[4], to[4];
    for (int i = 0; i < 4; i++) {
        from[i] = (xgfx_vec2){pairs->from[i]->x * (float)source->width, pairs->from[i]->y * (float)source->height};
        to[i] = (xgfx_vec2){pairs->to[i]->x * (float)target->width, pairs->to[i]->y * (float)target->height};
    }
    return xgfx_homography_between(from, to, homography);
}

/* H from shares to shares, row by row. */
static bool find_entries(const struct pairs *pairs, float entries[9])
{
    const xgfx_image unit = {.width = 1, .height = 1};
    xgfx_homography homography;
    if (!find_homography(pairs, &unit, &unit, &homography))
        return false;
    for (int i = 0; i < 9; i++)
        entries[i] = (float)homography.at[i / 3][i % 3];
    return true;
}

enum pane { SOURCE, FORWARD, INVERSE, PANE_COUNT };

static void draw_pane(const struct page *page, xgfx_rect area, enum pane pane, const struct pairs *pairs,
                      const xgfx_image *source)
{
    const struct plot plot = plot_fit(page, area, 1, 1);
    const xgfx_image target = page_view(page, plot.area);
    xgfx_homography homography;
    xgfx_image_fill(&target, INK_PANE);
    if (pane == SOURCE)
        plot_image(&plot, source);
    else if (find_homography(pairs, source, &target, &homography))
        (pane == FORWARD ? xgfx_warp_forward : xgfx_warp_inverse)(source, &homography, &target);
    for (int i = 0; i < 4; i++)
        handle_point(&plot, pane == SOURCE ? pairs->from[i] : pairs->to[i], 0, (char[]){"ABCD"[i], 0}, INK_TEXT);
}

void texture_draw_warp(xgfx_frame *frame, const struct texture *shown)
{
    static const struct page_desc desc = {
        .title = "Projective warp",
        .hint = "Drag the four pairs of points until the forward warp tears.",
    };
    static const char *const captions[] = {"Source", "Forward: holes", "Inverse: no holes"};
    struct page page = page_begin(frame, shown, &desc);
    const struct pairs pairs = pairs_of(shown);
    const xgfx_image *source = texture_image(shown, frame);
    float entries[9];
    const bool exists = find_entries(&pairs, entries);
    if (!source)
        return;
    if (page.bare && !exists)
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, COLLINEAR);
    else if (page.bare)
        draw_pane(&page, page.main, INVERSE, &pairs, source);
    for (enum pane pane = SOURCE; pane < PANE_COUNT && !page.bare; pane++)
        draw_pane(&page, page_pane(&page, page.main, PANE_COUNT, (int)pane, 1, captions[pane]), pane, &pairs, source);
    note_formula(&page, INK_BLUE, "(x′w, y′w, w) = H (x, y, 1)");
    if (exists)
        note_matrix(&page, "H", entries, 3, 3, NULL);
    else
        note_text(&page, INK_RED, "Three points lie on a line, so there is no such H.");
}

void texture_report_warp(xgfx_report *report, xgfx_frame *frame, const struct texture *shown)
{
    const struct pairs pairs = pairs_of(shown);
    float entries[9];
    if (find_entries(&pairs, entries))
        report_floats(report, "homography", entries, 9);
    else
        xgfx_error_set(&frame->error, XGFX_ERROR_USAGE, COLLINEAR);
}
