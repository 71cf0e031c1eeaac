/* The views of flood fill and of connected components. Both work on a bitmap that is already in the page's colours. */
#include <stdlib.h>
#include <string.h>

#include "demos/labs/raster/raster.h"
#include "xgfx/io/io.h"
#include "xgfx/math/scalar.h"

#define INK_SET INK_FAINT
#define INK_CLEAR INK_PANE

void raster_release(void *subject)
{
    xgfx_image_release(subject);
    free(subject);
}

/* Dark pixels are set, and light or transparent ones clear. */
void *raster_load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    (void)monitor;
    xgfx_image *image = calloc(1, sizeof *image);
    if (!image ? !XGFX_FAIL_MEMORY(error) : path && !xgfx_image_load(image, path, error)) {
        free(image);
        return NULL;
    }
    for (int y = 0; y < image->height; y++) {
        for (xgfx_pixel *pixel = xgfx_image_row(image, y); pixel < xgfx_image_row(image, y) + image->width; pixel++) {
            const uint32_t luma = (77 * (*pixel >> 16 & 255) + 150 * (*pixel >> 8 & 255) + 29 * (*pixel & 255)) >> 8;
            *pixel = luma < 128 && *pixel >> 24 >= 128 ? INK_SET : INK_CLEAR;
        }
    }
    return image;
}

bool raster_check_bitmap(const char *text, xgfx_error *error)
{
    const size_t width = strspn(text, "x.");
    for (const char *row = text; width > 0 && strspn(row, "x.") == width && strchr("/", row[width]); row += width + 1)
        if (!row[width])
            return true;
    return XGFX_FAIL(error, XGFX_ERROR_USAGE,
                     "it takes rows of x and . of one length with a / between them, as in x.x/.x.");
}

/* A copy of FILE's bitmap, or else the parameter's. */
static bool make_bitmap(xgfx_image *bitmap, const xgfx_image *file, const char *text, xgfx_error *error)
{
    const int width = (int)strcspn(text, "/"), height = ((int)strlen(text) + 1) / (width + 1);
    if (!xgfx_image_allocate(bitmap, file->pixels ? file->width : width, file->pixels ? file->height : height, error))
        return false;
    if (file->pixels)
        xgfx_image_copy(bitmap, 0, 0, file);
    for (int y = 0; !file->pixels && y < height; y++)
        for (int x = 0; x < width; x++)
            xgfx_image_row(bitmap, y)[x] = text[y * (width + 1) + x] == 'x' ? INK_SET : INK_CLEAR;
    return true;
}

struct pen {
    char *text, mark;
    int width, height;
};

static void mark_pixel(void *user, const void *step)
{
    const struct pen *pen = user;
    const xgfx_point pixel = ((const xgfx_pixel_step *)step)->pixel;
    if (xgfx_rect_contains((xgfx_rect){0, 0, pen->width, pen->height}, pixel.x, pixel.y))
        pen->text[pixel.y * (pen->width + 1) + pixel.x] = pen->mark;
}

/* A drag draws a line from where it began, in the opposite of what was there. */
static void drag_pen(const struct drag *drag, void *user)
{
    struct raster *raster = user;
    const struct raster *before = drag->view->at_press;
    const bool shapes = drag->index == COMPONENTS;
    struct pen pen = {.text = shapes ? raster->shapes : raster->walls};
    memcpy(pen.text, shapes ? before->shapes : before->walls, BITMAP_SIZE);
    pen.width = (int)strcspn(pen.text, "/");
    pen.height = ((int)strlen(pen.text) + 1) / (pen.width + 1);
    const xgfx_point start = nearest_pixel(drag->start);
    if (!xgfx_rect_contains((xgfx_rect){0, 0, pen.width, pen.height}, start.x, start.y))
        return;
    pen.mark = pen.text[start.y * (pen.width + 1) + start.x] == 'x' ? '.' : 'x';
    xgfx_line_bresenham(start, nearest_pixel(drag->at), &(xgfx_observer){mark_pixel, &pen});
}

static struct plot draw_bitmap(const struct page *page, const struct raster *shown, const xgfx_image *bitmap)
{
    const struct plot plot =
        plot_begin(page, page->main,
                   &(struct plot_desc){.high = {(float)bitmap->width - 1, (float)bitmap->height - 1},
                                       .pixels = true,
                                       .exact = true,
                                       .y_down = true});
    if (plot.unit.x < 4)
        plot_image(&plot, bitmap);
    for (int y = 0; plot.unit.x >= 4 && y < bitmap->height; y++)
        for (int x = 0; x < bitmap->width; x++)
            plot_pixel(&plot, x, y, xgfx_image_row(bitmap, y)[x]);
    if (!((const xgfx_image *)page->frame->subject)->pixels)
        handle_area(&plot, drag_pen, (int)shown->algorithm);
    return plot;
}

/* The fill paints waiting pixels amber. Its observer recolours those that it has taken, from early to late. */
struct flood {
    xgfx_image work, picture; /* the latter as it was after the wanted step */
    size_t taken, wanted, total, most_waiting;
    xgfx_flood_step last;
};

static void on_flood_step(void *user, const void *item)
{
    struct flood *flood = user;
    const xgfx_flood_step *step = item;
    flood->most_waiting = step->waiting > flood->most_waiting ? step->waiting : flood->most_waiting;
    if (++flood->taken > flood->wanted)
        return;
    xgfx_image_row(&flood->work, step->pixel.y)[step->pixel.x] =
        xgfx_pixel_mix(0xff2f5fd0U, INK_CYAN, (uint32_t)(255 * flood->taken / flood->total));
    flood->last = *step;
    if (flood->taken == flood->wanted)
        xgfx_image_copy(&flood->picture, 0, 0, &flood->work);
}

static xgfx_point seed_in(const struct raster *shown, const xgfx_image *bitmap)
{
    const xgfx_point seed = nearest_pixel(shown->seed);
    return (xgfx_point){xgfx_min_int(seed.x, bitmap->width - 1), xgfx_min_int(seed.y, bitmap->height - 1)};
}

static bool run_flood(struct flood *flood, const xgfx_image *file, const struct raster *shown, xgfx_error *error)
{
    flood->taken = 0;
    const bool done =
        make_bitmap(&flood->work, file, shown->walls, error) &&
        (xgfx_flood_fill(&flood->work, seed_in(shown, &flood->work), INK_AMBER, shown->algorithm == FLOOD4 ? 4 : 8,
                         shown->order, &(xgfx_observer){on_flood_step, flood}) ||
         XGFX_FAIL_MEMORY(error));
    flood->total = flood->taken;
    xgfx_image_release(&flood->work);
    return done;
}

void raster_report_flood(xgfx_report *report, const xgfx_image *subject, const struct raster *shown)
{
    struct flood flood = {0};
    xgfx_error error;
    if (!run_flood(&flood, subject, shown, &error)) {
        xgfx_report_fail(report, &error);
        return;
    }
    xgfx_report_numbers(report, "count", &(double){(double)flood.total}, 1);
    xgfx_report_numbers(report, "most-waiting", &(double){(double)flood.most_waiting}, 1);
}

/* The first run counts the steps, and the second shows them. */
void raster_draw_flood(struct page *page, const struct raster *shown)
{
    xgfx_frame *frame = page->frame;
    struct flood flood = {0};
    if (!run_flood(&flood, frame->subject, shown, &frame->error) ||
        !xgfx_monitor_progress(frame->options.monitor, 0.5F, &frame->error))
        return;
    flood.wanted = page_steps(page, flood.total);
    if (make_bitmap(&flood.picture, frame->subject, shown->walls, &frame->error) &&
        run_flood(&flood, frame->subject, shown, &frame->error)) {
        const struct plot plot = draw_bitmap(page, shown, &flood.picture);
        if (flood.wanted > 0 && flood.wanted < flood.total && !page->bare)
            plot_pixel_frame(&plot, flood.last.pixel.x, flood.last.pixel.y, INK_TEXT);
        handle_point(&plot, &shown->seed, 1, "seed", INK_TEXT);
    }
    xgfx_image_release(&flood.picture);
    note_key(page, INK_BLUE, "Taken, dark to light", "%zu", flood.wanted);
    note_key(page, INK_AMBER, shown->order == XGFX_FLOOD_QUEUE ? "In the queue" : "On the stack", "%zu",
             flood.last.waiting);
    if (flood.wanted > 0)
        note_value(page, "Last taken", "(%d, %d), adding %zu", flood.last.pixel.x, flood.last.pixel.y,
                   flood.last.added);
    note_value(page, "Most that ever wait", "%zu", flood.most_waiting);
    note_heading(page, "Until none waits");
    note_formula(page, INK_BLUE,
                 "Take the %s waiting pixel. Paint those of its %d neighbours that have the seed's old colour, and let "
                 "them wait.",
                 shown->order == XGFX_FLOOD_QUEUE ? "oldest" : "newest", shown->algorithm == FLOOD4 ? 4 : 8);
    note_text(page, INK_MUTED,
              "A queue spreads like a wave. A stack runs ahead as recursion would, and holds far more pixels.");
}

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

static bool run_labelling(struct labelling *labelling, const xgfx_image *file, const struct raster *shown,
                          xgfx_error *error)
{
    labelling->merges.size = sizeof(xgfx_label_step);
    if (!make_bitmap(&labelling->bitmap, file, shown->shapes, error))
        return false;
    const size_t size = (size_t)labelling->bitmap.width * (size_t)labelling->bitmap.height;
    labelling->labels = calloc(2 * size, sizeof *labelling->labels);
    if (!labelling->labels)
        return XGFX_FAIL_MEMORY(error);
    labelling->provisional = labelling->labels + size;
    labelling->count = xgfx_label_components(&labelling->bitmap, INK_SET, shown->connectivity, labelling->labels,
                                             &(xgfx_observer){on_label_step, labelling});
    return labelling->count >= 0 || XGFX_FAIL_MEMORY(error);
}

static void release_labelling(struct labelling *labelling, xgfx_frame *frame)
{
    xgfx_image_release(&labelling->bitmap);
    free(labelling->labels);
    recording_finish(&labelling->merges, frame);
}

void raster_report_components(xgfx_report *report, const xgfx_image *subject, const struct raster *shown)
{
    struct labelling labelling = {0};
    xgfx_error error;
    if (run_labelling(&labelling, subject, shown, &error))
        xgfx_report_numbers(report, "components", &(double){labelling.count}, 1);
    else
        xgfx_report_fail(report, &error);
    release_labelling(&labelling, NULL);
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
    if (run_labelling(&labelling, frame->subject, shown, &frame->error) &&
        make_bitmap(&picture, frame->subject, shown->shapes, &frame->error)) {
        const bool finished = page_steps(page, labelling.taken + 1) > labelling.taken;
        const uint32_t *labels = finished ? labelling.labels : labelling.provisional;
        for (int i = 0; i < picture.width * picture.height; i++)
            if (labels[i])
                xgfx_image_row(&picture, i / picture.width)[i % picture.width] = ink_series(labels[i] - 1);
        const struct plot plot = draw_bitmap(page, shown, &picture);
        if (!page->bare && plot.unit.x >= 8 * frame->scale)
            draw_labels(&plot, &labelling.bitmap, labels, shown->connectivity);
        if (!page->bare && !finished && labelling.last.label)
            plot_pixel_frame(&plot, labelling.last.pixel.x, labelling.last.pixel.y, INK_TEXT);
        note_labelling(page, &labelling, finished);
        xgfx_image_release(&picture);
    }
    release_labelling(&labelling, frame);
}
