#include "demos/labs/quantize/quantize.h"

#include <stdio.h>
#include <stdlib.h>

#include "demos/kit/visible.h"
#include "xgfx/base/array.h"
#include "xgfx/image/histogram.h"
#include "xgfx/io/io.h"
#include "xgfx/math/scalar.h"

static xgfx_quantizer method_of(const struct quantize *shown)
{
    if (shown->method != METHOD_AUTO)
        return (xgfx_quantizer)shown->method;
    return shown->palette == PALETTE_GRAY ? XGFX_QUANTIZE_UNIFORM : XGFX_QUANTIZE_KMEANS;
}

#define Q struct quantize
VISIBLE_IF(Q, has_palette, shown->view != VIEW_TONES && shown->view != VIEW_PLANES)
VISIBLE_IF(Q, has_rounds, method_of(shown) == XGFX_QUANTIZE_KMEANS)
VISIBLE_IF(Q, can_dither, shown->view != VIEW_PLANES)
VISIBLE_IF(Q, has_order,
           shown->view == VIEW_TONES || shown->dither == XGFX_DITHER_HALFTONE || shown->dither == XGFX_DITHER_BAYER)
VISIBLE_IF(Q, diffuses, shown->view == VIEW_TONES || xgfx_dither_diffusion(shown->dither))
VISIBLE_IF(Q, dithers, shown->view == VIEW_TONES || shown->dither != XGFX_DITHER_NONE)
VISIBLE_IF(Q, has_focus, shown->view == VIEW_COMPARE || shown->view == VIEW_TABLE)
VISIBLE_IF(Q, in_compare, shown->view == VIEW_COMPARE)
VISIBLE_IF(Q, in_space, shown->view == VIEW_SPACE)
VISIBLE_IF(Q, in_table, shown->view == VIEW_TABLE)
VISIBLE_IF(Q, in_planes, shown->view == VIEW_PLANES)

static const xgfx_param params[] = {
    XGFX_CHOICE(Q, view, .initial = "compare", .choices = "compare|space|table|tones|histogram|planes",
                .help = "Before and after, the RGB cube, the look-up table, all dithers, histograms, or bit planes"),
    XGFX_GROUP(.label = "Palette", .visible = has_palette),
    XGFX_CHOICE(Q, method, .initial = "auto", .choices = "uniform|popularity|median-cut|kmeans|auto",
                .help = "How the palette is chosen; auto is kmeans in colour and uniform in grey"),
    XGFX_INT(Q, colors, .initial = "16", .min = 2, .max = 256, .logarithmic = true, .label = "Colours",
             .help = "Entries in the palette, at most"),
    XGFX_CHOICE(Q, palette, .initial = "color", .choices = "color|gray", .help = "Keep the colours, or the luma alone"),
    XGFX_INT(Q, rounds, .initial = "40", .min = 0, .max = 100, .visible = has_rounds,
             .help = "Rounds of k-means, at most; it stops when it no longer gains"),
    XGFX_GROUP(.label = "Dithering", .visible = can_dither),
    XGFX_CHOICE(Q, dither, .initial = "none",
                .choices = "none|random|halftone|bayer|magic-square|floyd-steinberg|jarvis|stucki",
                .help = "How entries are mixed to stand for the colours between them"),
    XGFX_INT(Q, order, .initial = "4", .min = 2, .max = 16, .visible = has_order,
             .help = "The side of the Bayer or halftone cell"),
    XGFX_BOOL(Q, serpentine, .initial = "off", .visible = diffuses, .help = "Diffuse every other row backwards"),
    XGFX_BOOL(Q, linear, .initial = "off", .visible = dithers, .label = "In linear light",
              .help = "Keep the mean light, not the mean stored value"),
    XGFX_GROUP(.label = "Look closer", .visible = has_focus),
    XGFX_FLOAT(Q, wipe, .initial = "0.26", .min = 0, .max = 1, .visible = in_compare,
               .help = "Where before meets after"),
    XGFX_VECTOR(Q, focus, .initial = "0.7,0.27", .min = 0, .max = 1,
                .help = "The magnifier's place, from the top left"),
    XGFX_INT(Q, zoom, .initial = "4", .min = 1, .max = 32, .visible = in_compare, .help = "The magnifier's power"),
    XGFX_INT(Q, gain, .initial = "3", .min = 1, .max = 32, .visible = in_compare, .label = "Error gain",
             .help = "How much the error is amplified"),
    XGFX_GROUP(.label = "Cube", .visible = in_space),
    XGFX_TABLE(Q, turntable, .table = turntable_params),
    XGFX_BOOL(Q, boxes, .initial = "on", .help = "The boxes that median cut makes, or that k-means starts from"),
    XGFX_GROUP(.label = "Look-up table", .visible = in_table),
    XGFX_CHOICE(Q, table, .initial = "palette", .choices = "palette|index|negative|rainbow",
                .help = "What the table holds; the indices stay as they are"),
    XGFX_INT(Q, cycle, .initial = "0", .min = 0, .max = 255, .help = "Rotates the table by so many entries"),
    XGFX_GROUP(.label = "Bit planes", .visible = in_planes),
    XGFX_CHOICE(Q, channel, .initial = "luminance", .choices = "red|green|blue|luminance",
                .help = "Whose bits to show"),
    XGFX_INT(Q, bit, .initial = "7", .min = 0, .max = 7, .help = "The plane to single out; 7 is the highest"),
    {0},
};
#undef Q

static void release(void *subject)
{
    struct quantized *work = subject;
    xgfx_image_release(&work->photo);
    xgfx_image_release(&work->gray);
    xgfx_image_release(&work->after);
    xgfx_image_release(&work->scratch);
    xgfx_census_release(&work->census);
    free(work->indices);
    free(work);
}

static void *load(const char *path, __attribute__((unused)) const xgfx_monitor *monitor, xgfx_error *error)
{
    return photo_subject(sizeof(struct quantized), path, error);
}

static bool update_census(struct quantized *work, bool gray, xgfx_error *error)
{
    const xgfx_image *before = gray ? &work->gray : &work->photo;
    if (work->before == before)
        return true;
    work->before = NULL;
    work->palette.count = 0;
    xgfx_census_release(&work->census);
    if (gray && !photo_reserve(&work->gray, &work->photo, error))
        return false;
    if (gray)
        xgfx_image_gray(&work->gray, &work->photo);
    work->before = xgfx_census_take(&work->census, before, error) ? before : NULL;
    return work->before != NULL;
}

static void keep_box(void *user, const void *box)
{
    struct quantized *work = user;
    work->boxes[work->box_count++] = *(const xgfx_box *)box;
}

/* While the number of colours is being dragged, two rounds of k-means have to do. */
static bool update_palette(struct quantized *work, const struct quantize *shown, bool moving, xgfx_error *error)
{
    const xgfx_quantize_desc old = work->chosen_by;
    const int rounds = moving && old.colors != shown->colors ? xgfx_min_int(shown->rounds, 2) : shown->rounds;
    const xgfx_quantize_desc desc = {method_of(shown), shown->colors, shown->palette == PALETTE_GRAY, rounds};
    if (work->palette.count > 0 && old.method == desc.method && old.colors == desc.colors && old.rounds == desc.rounds)
        return true;
    work->chosen_by = desc;
    work->box_count = 0;
    work->is_dithered = false;
    return xgfx_quantize(&work->palette, &work->census, &desc, &(xgfx_observer){keep_box, work}, error);
}

xgfx_dither_desc quantize_dither_desc(const struct quantize *shown)
{
    return (xgfx_dither_desc){shown->dither, shown->order, shown->serpentine, shown->linear};
}

static bool update(struct quantized *work, const struct quantize *shown, bool moving, const xgfx_monitor *monitor,
                   xgfx_error *error)
{
    if (!update_census(work, shown->palette == PALETTE_GRAY, error) || !update_palette(work, shown, moving, error))
        return false;
    const xgfx_dither_desc old = work->dithered_by, desc = quantize_dither_desc(shown);
    if (work->is_dithered && old.method == desc.method && old.order == desc.order &&
        old.serpentine == desc.serpentine && old.linear == desc.linear)
        return true;
    if (!work->indices)
        work->indices = malloc((size_t)work->photo.width * (size_t)work->photo.height);
    work->dithered_by = desc;
    work->is_dithered = (work->indices || XGFX_FAIL_MEMORY(error)) &&
                        photo_reserve(&work->after, &work->photo, error) &&
                        xgfx_dither_image(work->indices, work->before, &work->palette, &desc, monitor, error);
    if (work->is_dithered) {
        xgfx_palette_look_up(&work->palette, work->indices, &work->after);
        work->psnr = xgfx_image_psnr(work->before, &work->after);
    }
    return work->is_dithered;
}

static void draw(xgfx_frame *frame, void *values)
{
    static quantize_drawer *const views[] = {quantize_draw_compare, quantize_draw_space,     quantize_draw_table,
                                             quantize_draw_tones,   quantize_draw_histogram, quantize_draw_planes};
    const struct quantize *shown = values;
    struct quantized *work = frame->subject;
    if (photo_reserve(&work->scratch, &work->photo, &frame->error) &&
        (!has_palette(shown) || update(work, shown, frame->moving, frame->options.monitor, &frame->error)))
        views[shown->view](frame, shown, work);
    snprintf(frame->status, sizeof frame->status, "%d × %d pixels", work->photo.width, work->photo.height);
}

static void report_dither(xgfx_report *report, const xgfx_dither_desc *desc)
{
    double values[XGFX_MAX_SCREEN * XGFX_MAX_SCREEN];
    const xgfx_screen screen = xgfx_dither_screen(desc);
    const xgfx_diffusion *kernel = xgfx_dither_diffusion(desc->method);
    const int cells = screen.order * screen.order;
    for (int y = 0; y < screen.order; y++)
        for (int x = 0; x < screen.order; x++)
            values[y * screen.order + x] = screen.ranks[y][x];
    if (cells > 0) {
        xgfx_report_numbers(report, "matrix", values, (size_t)cells);
        xgfx_report_numbers(report, "tones", &(double){cells + 1}, 1);
    }
    if (!kernel)
        return;
    size_t count = 0;
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 5; x++)
            if (kernel->weights[y][x] > 0)
                values[count++] = kernel->weights[y][x];
    xgfx_report_numbers(report, "weights", values, count);
    xgfx_report_numbers(report, "divisor", &(double){kernel->divisor}, 1);
}

static void report_histograms(xgfx_report *report, const xgfx_image *image)
{
    static const char *const names[] = {"histogram_red", "histogram_green", "histogram_blue", "histogram_luminance"};
    xgfx_histogram histogram;
    xgfx_image_histogram(image, &histogram);
    for (size_t channel = 0; channel < XGFX_COUNT(names); channel++) {
        double counts[256];
        for (int level = 0; level < 256; level++)
            counts[level] = histogram.counts[channel][level];
        xgfx_report_numbers(report, names[channel], counts, 256);
    }
}

/* There is no window while a report is made, so it may use and renew what drawing has kept. */
static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct quantize *shown = values;
    struct quantized *work = (struct quantized *)frame->subject;
    xgfx_error error;
    if (!update(work, shown, false, NULL, &error)) {
        xgfx_report_fail(report, &error);
        return;
    }
    char colors[8 * XGFX_MAX_PALETTE + 1];
    for (int i = 0; i < work->palette.count; i++)
        snprintf(colors + 8 * i, 9, ",#%06x", work->palette.colors[i] & 0xffffffU);
    xgfx_report_numbers(report, "psnr", &work->psnr, 1);
    xgfx_report_numbers(report, "colors", &(double){work->palette.count}, 1);
    xgfx_report_text(report, "palette", colors + 1);
    report_dither(report, &work->dithered_by);
    if (shown->view == VIEW_HISTOGRAM)
        report_histograms(report, work->before);
}

const xgfx_app_desc quantize_lab = {
    .name = "quantize",
    .title = "Quantize",
    .help = "Reduces an image to a few colours. Compare the ways to choose them, then hide the bands by dithering.",
    .hints = "Left drag\tMove the wipe or the magnifier, or turn the cube\n",
    .params = params,
    .user_size = sizeof(struct quantize),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_image_extensions,
    .input = page_input,
    .report = report,
    .bare_size = photo_size,
};
