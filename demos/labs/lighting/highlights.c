/* Phong's highlight beside Blinn's. */
#include "demos/labs/lighting/lighting.h"

/* The light comes along the normal, and the eye is that many degrees beside it. */
static float highlight_at(float degrees, const void *user)
{
    const struct look *look = user;
    const xgfx_vec3 eye = {sinf(xgfx_radians(degrees)), cosf(xgfx_radians(degrees)), 0};
    return xgfx_highlight_strength(look->highlight, look->shininess, unit_axes[1], unit_axes[1], eye);
}

void lighting_draw_highlights(xgfx_frame *frame, const struct lighting *shown)
{
    static const struct page_desc desc = {
        .title = "Phong and Blinn",
        .hint =
            "Look at the blue lamp's glint on the floor, from low down: Phong's stays round, and Blinn's draws out.",
    };
    struct page page = page_begin(frame, shown, &desc);
    struct lighting phong = *shown, blinn = *shown;
    phong.look.highlight = XGFX_HIGHLIGHT_PHONG;
    blinn.look.highlight = XGFX_HIGHLIGHT_BLINN;
    blinn.look.shininess *= shown->match ? 4 : 1;
    stage_draw(&page, page_pane(&page, page.main, 2, 0, 1.5F, "Phong"), shown, &phong, NULL);
    stage_draw(&page, page_pane(&page, page.main, 2, 1, 1.5F, "Blinn"), shown, &blinn, NULL);
    note_formula(&page, INK_AMBER, "Phong: (R·V)^%.4g\nR = 2 (N·L) N − L", phong.look.shininess);
    note_formula(&page, INK_BLUE, "Blinn: (N·H)^%.4g\nH = (L + V) / |L + V|", blinn.look.shininess);
    struct plot plot;
    if (!note_plot(&page, &plot,
                   &(struct plot_desc){.low = {-60, 0}, .high = {60, 1.05F}, .x_label = "degrees from R to V"}))
        return;
    plot_function(&plot, highlight_at, &phong.look, 4, INK_AMBER);
    plot_function(&plot, highlight_at, &blinn.look, 2, INK_BLUE);
    note_text(&page, INK_MUTED,
              "H turns half as fast as V, so Blinn needs about four times the exponent for the same width.");
}
