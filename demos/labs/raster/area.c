/* The view of a line that is anti-aliased by area. */
#include "demos/labs/raster/raster.h"
#include "xgfx/color/rgb.h"

/* In linear light. */
static xgfx_rgb backdrop_at(const struct raster *shown, int x, int y)
{
    const xgfx_rgb first = xgfx_rgb_decode(shown->background, XGFX_GAMMA_SRGB);
    const xgfx_rgb second = {first.blue, first.red, first.green};
    if (shown->backdrop == BACKDROP_CHECKER)
        return (x >> 2 ^ y >> 2) & 1 ? xgfx_rgb_scale(first, 0.25F) : first;
    return xgfx_rgb_mix(first, second,
                        shown->backdrop == BACKDROP_PLAIN ? 0 : xgfx_clamp((float)x / LINE_GRID.x, 0, 1));
}

static xgfx_pixel blended(const struct raster *shown, int x, int y, double coverage)
{
    const xgfx_rgb light =
        xgfx_rgb_mix(backdrop_at(shown, x, y), xgfx_rgb_decode(shown->color, XGFX_GAMMA_SRGB), (float)coverage);
    return xgfx_pixel_from_rgb(xgfx_rgb_encode(light, XGFX_GAMMA_SRGB));
}

/* Where pixels are too small to see, the backdrop is drawn in blocks of several. */
static void draw_coverage(const struct plot *plot, const struct raster *shown, const xgfx_pixel_step *steps,
                          size_t count)
{
    const int block = (int)ceilf(4 / plot->unit.x), left = (int)ceilf(plot->low.x), bottom = (int)ceilf(plot->low.y);
    for (int y = bottom; !xgfx_rect_is_empty(plot->area) && (float)y < plot->high.y; y += block) {
        for (int x = left; (float)x < plot->high.x; x += block) {
            const xgfx_vec2 corner = {(float)x - 0.5F, (float)y - 0.5F};
            if (block == 1)
                plot_pixel(plot, x, y, blended(shown, x, y, 0));
            else
                plot_box(plot, corner, (xgfx_vec2){corner.x + (float)block, corner.y + (float)block},
                         blended(shown, x, y, 0));
        }
    }
    for (const xgfx_pixel_step *step = steps; step < steps + count; step++)
        plot_pixel(plot, step->pixel.x, step->pixel.y, blended(shown, step->pixel.x, step->pixel.y, step->value));
}

static void note_coverage(struct page *page, const struct raster *shown, const xgfx_pixel_step *steps, size_t done)
{
    double sum = 0;
    for (size_t i = 0; i < done; i++)
        sum += steps[i].value;
    note_formula(page, INK_AMBER, "light = α·line + (1 − α)·backdrop");
    if (done > 0) {
        const xgfx_pixel_step *step = &steps[done - 1];
        const xgfx_pixel pixel = blended(shown, step->pixel.x, step->pixel.y, step->value);
        note_key(page, pixel, "Last pixel", "(%d, %d), α = %.3f", step->pixel.x, step->pixel.y, step->value);
    }
    note_value(page, "Sum of α", "%.3f", sum);
    note_value(page, "Width × length", "%.3f", shown->width * (xgfx_vec2_distance(shown->from, shown->to) + 1));
    note_heading(page, "From further away");
    const xgfx_vec2 ends[] = {shown->from, shown->to};
    const struct plot far = plot_begin(
        page, note_room(page, 56),
        &(struct plot_desc){.high = LINE_GRID, .pixels = true, .plain = true, .keep = ends, .keep_count = 2});
    draw_coverage(&far, shown, steps, done);
}

void raster_draw_area(struct page *page, const struct raster *shown)
{
    struct recording recording = raster_record_line(shown);
    const xgfx_pixel_step *steps = recording.items;
    const size_t done = page_steps(page, recording.count);
    const struct plot plot = raster_grid(page, LINE_GRID, (const xgfx_vec2[]){shown->from, shown->to}, 2);
    draw_coverage(&plot, shown, steps, done);
    if (!page->bare) {
        xgfx_vec2 corners[4];
        xgfx_line_outline(shown->from, shown->to, shown->width, corners);
        plot_path(&plot, corners, 4, true, 1, ink_faded(INK_TEXT, 0.7F));
        for (const xgfx_pixel_step *step = steps; step < steps + done; step++) {
            const xgfx_pixel pixel = blended(shown, step->pixel.x, step->pixel.y, step->value);
            if (step->value >= 0.005)
                plot_pixel_text(&plot, step->pixel.x, step->pixel.y, ink_on(pixel), "%.0f", step->value * 100);
        }
        if (done > 0 && done < recording.count)
            plot_pixel_frame(&plot, steps[done - 1].pixel.x, steps[done - 1].pixel.y, INK_AMBER);
        note_coverage(page, shown, steps, done);
        note_text(page, INK_MUTED,
                  "The numbers are α, the share of each pixel inside the outline, in per cent. "
                  "Blending is done on light, before the display's curve.");
    }
    raster_line_ends(&plot, shown, 0.25F, 0.6F + shown->width / 2);
    recording_finish(&recording, page->frame);
}
