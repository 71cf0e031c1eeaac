/* The view of the pixels and the palette in the RGB cube. */
#include "demos/labs/quantize/quantize.h"

static xgfx_vec3 in_cube(xgfx_vec3 color)
{
    return (xgfx_vec3){color.x / 255 - 0.5F, color.y / 255 - 0.5F, color.z / 255 - 0.5F};
}

static void show_cloud(const struct stand *stand, const xgfx_image *image)
{
    const int count = stand->plot.page->small ? 4000 : 12000;
    for (int i = 0; i < count; i++) {
        const xgfx_pixel pixel = photo_scatter(image, i, count);
        plot_dot(&stand->plot, stand_at(stand, in_cube(xgfx_pixel_point(pixel))), 1.2F, ink_faded(pixel, 0.8F));
    }
}

void quantize_draw_space(struct page *page, const struct quantize *shown)
{
    const struct quantize_subject *subject = page->frame->subject;
    xgfx_paint_rect(&page->painter, page->main, 0, INK_PANE);
    const struct stand stand = stand_begin(page, page->main, &shown->turntable, -75, 0.87F);
    stand_box(&stand, (xgfx_box){{-0.5F, -0.5F, -0.5F}, {0.5F, 0.5F, 0.5F}}, 1.2F, INK_FAINT);
    for (int i = 0; shown->boxes && i < subject->box_count; i++)
        stand_box(&stand, (xgfx_box){in_cube(subject->boxes[i].low), in_cube(subject->boxes[i].high)}, 1,
                  ink_faded(INK_TEXT, subject->box_count > 32 ? 0.08F : 0.2F));
    show_cloud(&stand, subject->before);
    const float radius = (page->small ? 0.6F : 1) * (subject->palette.count > 64 ? 4.0F : 7.0F);
    for (int i = 0; i < subject->palette.count; i++) {
        const xgfx_vec2 at = stand_at(&stand, in_cube(xgfx_pixel_point(subject->palette.colors[i])));
        plot_dot(&stand.plot, at, radius + 2.5F, INK_PAGE);
        plot_dot(&stand.plot, at, radius + 1.5F, INK_TEXT);
        plot_dot(&stand.plot, at, radius, subject->palette.colors[i]);
    }
    stand_name_colors(&stand, false);
    quantize_note_result(page, subject);
    quantize_note_method(page, subject);
    photo_note(page, "After", &subject->after);
}
