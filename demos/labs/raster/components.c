/* The view of connected components. */
#include "demos/labs/raster/raster.h"
#include "xgfx/base/memory.h"

struct labelling {
    xgfx_image bitmap;
    uint32_t *labels, *provisional; /* the latter up to the wanted step */
    size_t taken, wanted;
    xgfx_label_step last;
    struct recording merges;
    int count;
};

static void on_label_step(void *user, const void *item)
{
    struct labelling *labelling = user;
    const xgfx_label_step *step = item;
    if (++labelling->taken > labelling->wanted)
        return;
    labelling->provisional[step->pixel.y * labelling->bitmap.width + step->pixel.x] = step->label;
    labelling->last = *step;
    if (step->same_as)
        recording_add(&labelling->merges, step);
}

static bool run_labelling(struct labelling *labelling, xgfx_frame *frame, const struct raster *shown)
{
    labelling->merges.size = sizeof(xgfx_label_step);
    if (!raster_copy_bitmap(&labelling->bitmap, frame, shown->shapes))
        return false;
    const size_t size = (size_t)labelling->bitmap.width * (size_t)labelling->bitmap.height;
    labelling->labels = xgfx_allocate(2 * size, sizeof *labelling->labels, &frame->error);
    if (!labelling->labels)
        return false;
    labelling->provisional = labelling->labels + size;
    labelling->count = xgfx_label_components(&labelling->bitmap, INK_SET, shown->connectivity, labelling->labels,
                                             &(xgfx_observer){on_label_step, labelling});
    return labelling->count >= 0 || XGFX_FAIL_MEMORY(&frame->error);
}

static void release_labelling(struct labelling *labelling, xgfx_frame *frame)
{
    xgfx_image_release(&labelling->bitmap);
    free(labelling->labels);
    recording_finish(&labelling->merges, frame);
}

void raster_report_components(xgfx_report *report, xgfx_frame *frame, const struct raster *shown)
{
    struct labelling labelling = {0};
    if (run_labelling(&labelling, frame, shown))
        report_number(report, "components", labelling.count);
    release_labelling(&labelling, frame);
}

/* Links between neighbours, and over them the labels. */
static void draw_labels(const struct plot *plot, const xgfx_image *bitmap, const uint32_t *labels,
                        xgfx_connectivity connectivity)
{
    static const xgfx_point offsets[] = {{1, 0}, {-1, 1}, {0, 1}, {1, 1}};
    for (int i = 0; i < bitmap->width * bitmap->height; i++) {
        const xgfx_point pixel = {i % bitmap->width, i / bitmap->width};
        for (int j = 0; j < 4 && xgfx_image_row(bitmap, pixel.y)[pixel.x] == INK_SET; j++) {
            const xgfx_vec2 here = pixel_center(pixel), other = xgfx_vec2_add(here, pixel_center(offsets[j]));
            if (xgfx_pixels_adjacent(bitmap, pixel, nearest_pixel(other), connectivity))
                plot_line(plot, xgfx_vec2_mix(here, other, 0.3), xgfx_vec2_mix(here, other, 0.7), 1.5F, INK_TEXT);
        }
        if (labels[i])
            plot_pixel_text(plot, pixel.x, pixel.y, INK_PAGE, "%u", labels[i]);
    }
}

static void note_labelling(struct page *page, const struct labelling *labelling, bool finished)
{
    const xgfx_label_step *last = &labelling->last, *merges = labelling->merges.items;
    if (finished)
        note_formula(page, INK_BLUE, "Second pass: equal labels become one.\nComponents: %d", labelling->count);
    else if (last->same_as)
        note_formula(page, INK_AMBER, "(%d, %d) joins two labels:\n%u is the same as %u", last->pixel.x, last->pixel.y,
                     last->same_as, last->label);
    else if (last->label)
        note_formula(page, INK_AMBER, "(%d, %d) has %s labelled neighbour:\n%s %u", last->pixel.x, last->pixel.y,
                     last->is_new ? "no" : "a", last->is_new ? "new label" : "it takes", last->label);
    note_text(page, INK_MUTED,
              "White links join neighbours. m has the components of 8, without its redundant diagonals.");
    note_heading(page, "Equal labels from the first pass");
    for (size_t i, end = note_scroll(page, labelling->merges.count, labelling->merges.count, &i); i < end; i++)
        note_row(page, INK_TEXT, "%u = %u\tat (%d, %d)", merges[i].same_as, merges[i].label, merges[i].pixel.x,
                 merges[i].pixel.y);
}

void raster_draw_components(struct page *page, const struct raster *shown)
{
    xgfx_frame *frame = page->frame;
    struct labelling labelling = {.wanted = steps_done(&shown->steps, SIZE_MAX)};
    xgfx_image picture;
    if (run_labelling(&labelling, frame, shown) && raster_copy_bitmap(&picture, frame, shown->shapes)) {
        const bool finished = page_steps(page, labelling.taken + 1) > labelling.taken;
        const uint32_t *labels = finished ? labelling.labels : labelling.provisional;
        for (int i = 0; i < picture.width * picture.height; i++)
            if (labels[i])
                xgfx_image_row(&picture, i / picture.width)[i % picture.width] = ink_series(labels[i] - 1);
        const struct plot plot = raster_show_bitmap(page, shown, &picture);
        if (!page->bare && plot.unit.x >= 8 * frame->scale)
            draw_labels(&plot, &labelling.bitmap, labels, shown->connectivity);
        if (!page->bare && !finished && labelling.last.label)
            plot_pixel_frame(&plot, labelling.last.pixel.x, labelling.last.pixel.y, INK_TEXT);
        note_labelling(page, &labelling, finished);
        xgfx_image_release(&picture);
    }
    release_labelling(&labelling, frame);
}
