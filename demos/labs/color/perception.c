/* Two things that the eye adds to a picture: Mach bands, and simultaneous contrast. */
#include <stdlib.h>

#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"

struct profile {
    int bands; /* 0 for a ramp between two plateaus */
    float inhibition;
};

/* x runs from 0 to 1. */
static float given_at(float x, const void *user)
{
    const float bands = (float)((const struct profile *)user)->bands;
    const float t = bands > 0 ? floorf(x * bands) / (bands - 1) : (x - 0.4F) / 0.2F;
    return xgfx_mix(0.2F, 0.8F, xgfx_clamp(t, 0, 1));
}

/* Lateral inhibition: a receptor reports its light, plus how far that stands above the mean around it. */
static float seen_at(float x, const void *user)
{
    const struct profile *profile = user;
    const float reach = profile->bands > 0 ? 0.03F : 0.08F;
    float around = 0, total = 0;
    for (int i = -24; i <= 24; i++) {
        const float weight = (float)(25 - abs(i));
        around += weight * given_at(x + reach * (float)i / 24, profile);
        total += weight;
    }
    return given_at(x, profile) + profile->inhibition * (given_at(x, profile) - around / total);
}

static void draw_bands(const struct page *page, xgfx_rect area, const struct profile *profile)
{
    const xgfx_rect strip = page_cut(page, &area, SIDE_TOP, 0.55F);
    for (int x = 0; x < strip.width; x++)
        xgfx_paint_rect(&page->painter, (xgfx_rect){strip.x + x, strip.y, 1, strip.height}, 0,
                        xgfx_pixel_from_rgb(xgfx_rgb_gray(given_at(((float)x + 0.5F) / (float)strip.width, profile))));
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {0, 0.05F}, .high = {1, 0.95F}, .plain = true});
    plot_function(&plot, given_at, profile, 1.2F, INK_TEXT);
    plot_function(&plot, seen_at, profile, 1.8F, INK_AMBER);
}

static float ground_at(float x)
{
    return xgfx_clamp(0.5F + 0.46F * x, 0, 1);
}

static void draw_contrast(const struct page *page, xgfx_rect area, const struct color *shown)
{
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {-1, -1}, .high = {1, 1}, .plain = true});
    const xgfx_pixel gray = xgfx_pixel_from_rgb(xgfx_rgb_gray(shown->gray));
    const xgfx_vec2 *patches[] = {&shown->left_patch, &shown->right_patch};
    const int half = xgfx_min_int(area.height / 5, area.width / 12);
    for (int x = plot.area.x; x < plot.area.x + plot.area.width; x++)
        xgfx_paint_rect(
            &plot.painter, (xgfx_rect){x, area.y, 1, area.height}, 0,
            xgfx_pixel_from_rgb(xgfx_rgb_gray(ground_at(plot_from(&plot, (xgfx_vec2){(float)x + 0.5F, 0}).x))));
    if (shown->bridge)
        plot_line(&plot, shown->left_patch, shown->right_patch, (float)half / page->frame->scale, gray);
    for (int i = 0; i < 2; i++) {
        const xgfx_rect square = xgfx_rect_inset(plot_rect(&plot, *patches[i], *patches[i]), -half, -half);
        xgfx_paint_rect(&plot.painter, square, 0, gray);
        handle_bind(page, square, (const float *)patches[i], 2, (const float[]){1 / plot.unit.x, 0},
                    (const float[]){0, 1 / plot.unit.y}, 0);
    }
}

void color_draw_perception(struct page *page, const struct color *shown)
{
    xgfx_rect rest = page->main;
    const xgfx_rect top = page_cut(page, &rest, SIDE_TOP, 0.56F);
    draw_bands(page, page_caption(page, page_cell(page, top, 2, 1, 0), "Mach bands at steps"),
               &(struct profile){shown->bands, shown->inhibition});
    draw_bands(page, page_caption(page, page_cell(page, top, 2, 1, 1), "And at changes of slope"),
               &(struct profile){0, shown->inhibition});
    draw_contrast(page, page_caption(page, rest, "Simultaneous contrast"), shown);
    note_heading(page, "Lateral inhibition");
    note_key(page, INK_TEXT, "On the screen", "I");
    note_key(page, INK_AMBER, "As if seen", "I + %.1f (I − surround)", shown->inhibition);
    for (int i = 0; i < 2; i++)
        note_value(page, i == 0 ? "One square" : "The other", "%.0f on %.0f", 255 * shown->gray,
                   255 * ground_at((i == 0 ? shown->left_patch : shown->right_patch).x));
    note_heading(page, "Why it matters");
    note_text(page, INK_MUTED,
              "Each receptor damps its neighbours, so the eye exaggerates every edge. That is why "
              "flat shading shows each facet, Gouraud shading each change of slope, and too few "
              "levels each band.");
}

void color_report_perception(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    report_float(report, "patch", shown->gray);
    report_floats(report, "grounds", (const float[]){ground_at(shown->left_patch.x), ground_at(shown->right_patch.x)},
                  2);
}
