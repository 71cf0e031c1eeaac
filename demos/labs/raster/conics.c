/* The views of the circle and the ellipse. */
#include "demos/labs/raster/raster.h"

struct conic {
    xgfx_point center, radii;
    int symmetry;
    struct recording recording;
};

static struct conic record_conic(const struct raster *shown)
{
    const bool circle = shown->algorithm == CIRCLE;
    struct conic conic = {nearest_pixel(shown->center),
                          nearest_pixel(circle ? (xgfx_vec2){shown->radius, shown->radius} : shown->radii),
                          circle ? 8 : 4,
                          {.size = sizeof(xgfx_pixel_step)}};
    const xgfx_observer observer = {recording_add, &conic.recording};
    if (circle)
        xgfx_circle_midpoint(conic.radii.x, &observer);
    else
        xgfx_ellipse_midpoint(conic.radii.x, conic.radii.y, &observer);
    return conic;
}

static const xgfx_pixel_step *step_of(const struct conic *conic, size_t index)
{
    return (const xgfx_pixel_step *)conic->recording.items + index;
}

/* The pixels that a step sets, its own first. */
static int pixels_of(const struct conic *conic, size_t index, xgfx_point pixels[8])
{
    const int count = xgfx_mirror_pixel(step_of(conic, index)->pixel, conic->symmetry, pixels);
    for (int i = 0; i < count; i++)
        pixels[i] = (xgfx_point){pixels[i].x + conic->center.x, pixels[i].y + conic->center.y};
    return count;
}

void raster_report_conic(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    struct conic conic = record_conic(shown);
    struct recording all = {.size = sizeof(xgfx_point)};
    for (size_t i = 0; i < conic.recording.count; i++) {
        xgfx_point pixels[8];
        for (int j = 0, count = pixels_of(&conic, i, pixels); j < count; j++)
            recording_add(&all, &pixels[j]);
    }
    raster_report_pixels(report, &all, &frame->error);
    recording_finish(&all, frame);
    recording_finish(&conic.recording, frame);
}

static void draw_true_curve(const struct plot *plot, const struct conic *conic)
{
    plot_ellipse(plot, pixel_center(conic->center), pixel_center(conic->radii), 1.5F, INK_TEXT);
}

/* The mirrors, and the ray to where the slope is -1: at (a², b²) / sqrt(a² + b²). */
static void draw_mirrors(const struct plot *plot, const struct conic *conic)
{
    const xgfx_vec2 center = pixel_center(conic->center), radii = pixel_center(conic->radii);
    const float length = fmaxf(hypotf(radii.x, radii.y), 1);
    const xgfx_vec2 turn = {radii.x * radii.x / length, radii.y * radii.y / length};
    const xgfx_vec2 ways[] = {{radii.x, 0}, {0, radii.y}, turn, {-turn.x, turn.y}};
    for (int i = 0; i < conic->symmetry / 2; i++)
        plot_dashed(plot, xgfx_vec2_subtract(center, ways[i]), xgfx_vec2_add(center, ways[i]), 1, INK_FAINT);
    if (conic->symmetry == 4) {
        plot_dashed(plot, center, xgfx_vec2_add_scaled(center, turn, 1.2F), 1, INK_MUTED);
        plot_label(plot, xgfx_vec2_add_scaled(center, turn, 1.2F), LABEL_ABOVE, INK_MUTED, "slope −1");
    }
}

/* In region 1 the candidates are east and south-east, and in region 2 south and south-east. */
static void draw_choice(const struct plot *plot, const struct conic *conic, size_t index, bool labels)
{
    xgfx_point here[8], next[8];
    pixels_of(conic, index, here);
    pixels_of(conic, index + 1, next);
    const bool first = step_of(conic, index)->region == 1;
    const xgfx_point straight = {here->x + first, here->y - !first}, diagonal = {here->x + 1, here->y - 1};
    const xgfx_vec2 middle = xgfx_vec2_mix(pixel_center(straight), pixel_center(diagonal), 0.5);
    plot_pixel_frame(plot, straight.x, straight.y, INK_FAINT);
    plot_pixel_frame(plot, diagonal.x, diagonal.y, INK_FAINT);
    plot_pixel_frame(plot, next->x, next->y, INK_AMBER);
    plot_dot(plot, middle, 3.5F, INK_AMBER);
    if (labels)
        plot_label(plot, middle, first ? LABEL_RIGHT : LABEL_BELOW, INK_AMBER, "M");
}

static void note_choice(struct page *page, const struct conic *conic, size_t index)
{
    const xgfx_pixel_step *step = step_of(conic, index);
    const bool inside = step->value < 0, first = step->region == 1;
    const bool east = step[1].pixel.x > step->pixel.x, south = step[1].pixel.y < step->pixel.y;
    const char *way = !east ? "south" : south ? "south-east" : "east";
    note_formula(page, INK_AMBER, "d = F(%s) = %g\nM is %s: go %s", first ? "x + 1, y − ½" : "x + ½, y − 1",
                 step->value, inside ? "inside" : "outside", way);
    if (conic->symmetry == 8)
        note_value(page, "Next d", "d + %s = %g", inside ? "2x + 3" : "2(x − y) + 5", step[1].value);
    else
        note_value(page, "Region", "%d: %s leads", step->region, first ? "x" : "y");

    xgfx_point here[8];
    pixels_of(conic, index, here);
    const struct plot close = raster_close_up(page, *here, (xgfx_point){here->x + 1, here->y - 1});
    plot_pixel(&close, here->x, here->y, INK_BLUE);
    draw_true_curve(&close, conic);
    draw_choice(&close, conic, index, true);
}

static void note_conic(struct page *page, const struct conic *conic, size_t done)
{
    const size_t count = conic->recording.count, current = raster_deciding_step(done, count);
    const int aa = conic->radii.x * conic->radii.x, bb = conic->radii.y * conic->radii.y;
    if (conic->symmetry == 8)
        note_value(page, "F(x, y)", "x² + y² − %d − ¼", aa);
    else
        note_value(page, "F(x, y)", "%d x² + %d y² − %.0f", bb, aa, (double)aa * bb);
    if (count > 1)
        note_choice(page, conic, current);
    if (note_lines_left(page) < 3)
        return;
    note_row(page, INK_MUTED, "k\tx\ty\td");
    for (size_t i, end = note_scroll(page, current, count, &i); i < end; i++)
        note_row(page, raster_row_ink(i, current, done), "%zu\t%d\t%d\t%g", i, step_of(conic, i)->pixel.x,
                 step_of(conic, i)->pixel.y, step_of(conic, i)->value);
}

void raster_draw_conic(struct page *page, const struct raster *shown)
{
    struct conic conic = record_conic(shown);
    const size_t count = conic.recording.count, done = page_steps(page, count);
    const xgfx_vec2 center = pixel_center(conic.center), radii = pixel_center(conic.radii);
    const xgfx_vec2 corners[] = {xgfx_vec2_subtract(center, radii), xgfx_vec2_add(center, radii)};
    const struct plot plot = raster_grid(page, (xgfx_vec2){20, 20}, corners, 2);
    for (size_t i = 0; i < done; i++) {
        xgfx_point pixels[8];
        const xgfx_pixel ink = step_of(&conic, i)->region == 1 || page->bare ? INK_BLUE : INK_VIOLET;
        for (int j = pixels_of(&conic, i, pixels) - 1; j >= 0; j--)
            plot_pixel(&plot, pixels[j].x, pixels[j].y, j == 0 || page->bare ? ink : ink_faded(ink, 0.4F));
    }
    if (!page->bare) {
        draw_mirrors(&plot, &conic);
        draw_true_curve(&plot, &conic);
        if (done > 0 && done < count)
            draw_choice(&plot, &conic, done - 1, false);
        note_conic(page, &conic, done);
    }
    const bool circle = shown->algorithm == CIRCLE;
    handle_point(&plot, &shown->center, 1, NULL, INK_TEXT);
    handle_x(&plot, (xgfx_vec2){corners[1].x, center.y}, circle ? &shown->radius : &shown->radii.x, 1,
             circle ? "r" : "a", INK_TEXT);
    if (!circle)
        handle_y(&plot, (xgfx_vec2){center.x, corners[1].y}, &shown->radii.y, 1, "b", INK_TEXT);
    recording_finish(&conic.recording, page->frame);
}
