/* The view of gamma, which stands between stored values and light. */
#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"

static float encoded_at(float light, const void *gamma)
{
    return xgfx_gamma_encode(light, *(const float *)gamma);
}

static float decoded_at(float stored, const void *gamma)
{
    return xgfx_gamma_decode(stored, *(const float *)gamma);
}

static void draw_curves(const struct page *page, xgfx_rect area, const struct color *shown)
{
    const struct plot plot =
        plot_begin(page, area,
                   &(struct plot_desc){
                       .high = {1, 1}, .x_label = page->small ? NULL : "in", .y_label = page->small ? NULL : "out"});
    const xgfx_vec2 stored = {shown->level, xgfx_gamma_encode(shown->level, shown->gamma)};
    plot_dashed(&plot, (xgfx_vec2){0, 0}, (xgfx_vec2){1, 1}, 1, INK_FAINT);
    plot_function(&plot, encoded_at, &(float){XGFX_GAMMA_SRGB}, 1.4F, INK_GREEN);
    plot_function(&plot, decoded_at, &shown->gamma, 2, INK_AMBER);
    plot_function(&plot, encoded_at, &shown->gamma, 2, INK_BLUE);
    plot_dashed(&plot, (xgfx_vec2){stored.x, 0}, stored, 1, INK_MUTED);
    plot_dashed(&plot, (xgfx_vec2){0, stored.y}, stored, 1, INK_MUTED);
    handle_x(&plot, stored, &shown->level, 0, NULL, INK_TEXT);
}

static void choose_gamma(const struct drag *drag, void *user)
{
    ((struct color *)user)->gamma = (float)drag->index / 10;
}

/* Black and white lines give half the light on any display. Between them stands the grey that would at each gamma. */
static void draw_pattern(const struct page *page, xgfx_rect area, const struct color *shown)
{
    enum { COLUMNS = 9 };
    const int label = page->bare ? 0 : page_pixels(page, 18);
    for (int i = 0; i < COLUMNS; i++) {
        const int tenths = 14 + 2 * i, left = area.x + area.width * i / COLUMNS;
        const xgfx_rect column = {left, area.y, area.x + area.width * (i + 1) / COLUMNS - left, area.height - label};
        const xgfx_pixel gray = xgfx_pixel_from_rgb(xgfx_rgb_gray(xgfx_gamma_encode(0.5F, (float)tenths / 10)));
        const bool chosen = fabsf(10 * shown->gamma - (float)tenths) < 1;
        const struct plot plot = plot_over(page, column);
        for (int y = 0; y < column.height; y++)
            xgfx_paint_rect(&plot.painter, (xgfx_rect){left, area.y + y, column.width, 1}, 0,
                            7 * y / column.height % 2 ? gray : xgfx_pixel_gray(y % 2 * 255));
        if (!page->small || i % 2 == 0)
            page_text(page, (xgfx_rect){left - label, area.y + column.height, column.width + 2 * label, label},
                      (xgfx_text_style){.color = chosen ? INK_BLUE : INK_MUTED,
                                        .size = page->small ? 10 : 12,
                                        .bold = chosen,
                                        .align = XGFX_ALIGN_CENTER},
                      "%.1f", tenths / 10.0);
        handle_area(&plot, choose_gamma, tenths);
    }
}

/* From one colour to another and on to a third, mixed as light on a display of that gamma; 1 mixes stored values. */
static xgfx_pixel blend(const xgfx_rgb stops[3], float t, float gamma)
{
    const int first = t > 0.5F;
    const xgfx_rgb from = xgfx_rgb_decode(stops[first], gamma), to = xgfx_rgb_decode(stops[first + 1], gamma);
    return xgfx_pixel_from_rgb(xgfx_rgb_encode(xgfx_rgb_mix(from, to, 2 * t - (float)first), gamma));
}

static void draw_strips(const struct page *page, xgfx_rect area, float gamma, bool colors)
{
    static const xgfx_rgb stops[3] = {{1, 0, 0}, {0, 1, 0}, {1, 0, 1}};
    for (int corrected = 0; corrected < 2; corrected++) {
        const xgfx_rect strip = {area.x, area.y + corrected * (area.height / 2), area.width, area.height / 2};
        const struct plot plot = plot_over(page, strip);
        for (int x = 0; x < strip.width; x++) {
            const float t = ((float)x + 0.5F) / (float)strip.width, used = corrected ? gamma : 1;
            const xgfx_pixel step = xgfx_pixel_from_rgb(xgfx_rgb_gray(xgfx_gamma_encode(floorf(16 * t) / 15, used)));
            xgfx_paint_rect(&plot.painter, (xgfx_rect){strip.x + x, strip.y, 1, strip.height}, 0,
                            colors ? blend(stops, t, used) : step);
        }
        if (!page->small)
            plot_label(&plot, (xgfx_vec2){(float)strip.width - 1, (float)strip.height / 2}, LABEL_LEFT, INK_TEXT, "%s",
                       corrected ? "in light" : "in stored values");
    }
}

static double encoded_level(float light, float gamma)
{
    return xgfx_pixel_from_rgb(xgfx_rgb_gray(xgfx_gamma_encode(light, gamma))) & 255;
}

void color_draw_gamma(struct page *page, const struct color *shown)
{
    xgfx_rect rest = page->main;
    const xgfx_rect top = page_cut(page, &rest, SIDE_TOP, 0.54F);
    draw_curves(page, page_caption(page, page_cell(page, top, 2, 1, 0), "Curves"), shown);
    draw_pattern(page, page_caption(page, page_cell(page, top, 2, 1, 1), "Matching pattern"), shown);
    draw_strips(page, page_caption(page, page_cell(page, rest, 1, 2, 0), "Even steps, without and with correction"),
                shown->gamma, false);
    draw_strips(page, page_caption(page, page_cell(page, rest, 1, 2, 1), "Blends, without and with correction"),
                shown->gamma, true);
    note_heading(page, "Storing a light of %.3f", shown->level);
    note_key(page, INK_BLUE, "Encoded for this gamma", "%.0f", encoded_level(shown->level, shown->gamma));
    note_key(page, INK_GREEN, "Encoded in sRGB", "%.0f", encoded_level(shown->level, XGFX_GAMMA_SRGB));
    note_key(page, INK_AMBER, "Shown, if not encoded", "%.3f", xgfx_gamma_decode(shown->level, shown->gamma));
    note_formula(page, INK_BLUE, "stored = light ^ (1 / γ)\n= %.3f ^ (1 / %.2f) = %.3f", shown->level, shown->gamma,
                 xgfx_gamma_encode(shown->level, shown->gamma));
    note_formula(page, INK_GREEN, "sRGB: 1.055 light ^ (1 / 2.4) − 0.055,\nor near black 12.92 light");
    note_formula(page, INK_AMBER, "the display: light = stored ^ γ");
    note_heading(page, "Why it matters");
    note_text(page, INK_MUTED,
              "Even steps in stored values look even, which is why images are stored so. But only "
              "light adds up: a blend of stored values is too dark in the middle.");
}

void color_report_gamma(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    report_number(report, "encoded", encoded_level(shown->level, shown->gamma));
    report_number(report, "srgb", encoded_level(shown->level, XGFX_GAMMA_SRGB));
    report_float(report, "uncorrected", xgfx_gamma_decode(shown->level, shown->gamma));
}
