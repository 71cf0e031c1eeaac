/* The view of additive and subtractive mixing. */
#include "demos/labs/color/color.h"
#include "xgfx/color/rgb.h"

static const float disc_radius = 0.58F;

/* How much of a disc's full effect reaches a point. A hard edge is one pixel wide. */
static float disc_at(xgfx_vec2 center, xgfx_vec2 at, float blur)
{
    const float x = at.x - center.x, y = at.y - center.y;
    return xgfx_smoothstep((disc_radius - sqrtf(x * x + y * y)) / blur + 0.5F);
}

/* Lamps add their light to black. Inks are filters, and each takes one primary out of white. */
static xgfx_rgb mixed(xgfx_rgb amounts, bool inks)
{
    return inks ? xgfx_rgb_from_cmy((xgfx_cmy){amounts.red, amounts.green, amounts.blue}) : amounts;
}

static void draw_discs(const struct page *page, xgfx_rect area, const struct color *shown, bool inks)
{
    const xgfx_encoder *encoder = &((const struct color_subject *)page->frame->subject)->encoder;
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {-1, -1}, .high = {1, 1}, .equal = true, .plain = true});
    const xgfx_rect clip = plot.painter.clip;
    const float blur = 1.5F / plot.unit.x + shown->softness * disc_radius;
    for (int y = clip.y; y < clip.y + clip.height; y++) {
        for (int x = clip.x; x < clip.x + clip.width; x++) {
            const xgfx_vec2 at = plot_from(&plot, (xgfx_vec2){(float)x + 0.5F, (float)y + 0.5F});
            const xgfx_rgb amounts = {shown->red * disc_at(shown->red_disc, at, blur),
                                      shown->green * disc_at(shown->green_disc, at, blur),
                                      shown->blue * disc_at(shown->blue_disc, at, blur)};
            xgfx_image_row(&plot.painter.image, y)[x] = xgfx_encoder_pixel(encoder, mixed(amounts, inks));
        }
    }
    const xgfx_vec2 *centers[] = {&shown->red_disc, &shown->green_disc, &shown->blue_disc};
    static const char *const names[2][3] = {{"red", "green", "blue"}, {"cyan", "magenta", "yellow"}};
    static const xgfx_vec2 offsets[] = {{0, 0.32F}, {-0.28F, -0.2F}, {0.28F, -0.2F}}; /* to where no other disc is */
    for (int i = 0; i < 3; i++) {
        const xgfx_vec2 tag = xgfx_vec2_add(*centers[i], offsets[i]);
        handle_knob(&plot, tag, NULL, INK_TEXT);
        plot_label(&plot, tag, i == 0 ? LABEL_ABOVE : LABEL_BELOW, INK_TEXT, "%s", names[inks][i]);
        const int reach = page_pixels(page, 28);
        handle_bind(page, xgfx_rect_inset(plot_rect(&plot, tag, tag), -reach, -reach), (const float *)centers[i], 2,
                    (const float[]){1 / plot.unit.x, 0}, (const float[]){0, 1 / plot.unit.y}, 0);
    }
}

void color_draw_mixing(struct page *page, const struct color *shown)
{
    draw_discs(page, page_pane(page, page->main, 2, 0, 1, "Additive: lamps"), shown, false);
    draw_discs(page, page_pane(page, page->main, 2, 1, 1, "Subtractive: inks"), shown, true);
    const xgfx_rgb lamps = {shown->red, shown->green, shown->blue}, inks = mixed(lamps, true);
    note_formula(page, INK_BLUE, "0 + R + G + B = (%.2f, %.2f, %.2f)", lamps.red, lamps.green, lamps.blue);
    note_formula(page, INK_BLUE, "1 − C − M − Y = (%.2f, %.2f, %.2f)", inks.red, inks.green, inks.blue);
    note_text(page, INK_MUTED, "A lamp gives a third of the spectrum. An ink takes a third away, and passes the rest.");
}

void color_report_mixing(xgfx_report *report, xgfx_frame *frame, const struct color *shown)
{
    (void)frame;
    const xgfx_rgb amounts = {shown->red, shown->green, shown->blue};
    report_vector(report, "additive", xgfx_vec3_from_rgb(mixed(amounts, false)));
    report_vector(report, "subtractive", xgfx_vec3_from_rgb(mixed(amounts, true)));
}
