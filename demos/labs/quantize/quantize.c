#include "demos/labs/quantize/quantize.h"

#include <stdio.h>
#include <stdlib.h>

#include "demos/kit/visible.h"
#include "xgfx/io/io.h"

#define Q struct quantize
VISIBLE_IF(Q, has_palette, shown->view != VIEW_TONES && shown->view != VIEW_PLANES)
VISIBLE_IF(Q, has_rounds, quantize_method(shown) == XGFX_QUANTIZE_KMEANS)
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

static const struct {
    struct page_desc page;
    quantize_drawer *draw;
    quantize_reporter *report;
} views[] = {
    [VIEW_COMPARE] = {{.title = "Quantization",
                       .hint = "Drag the wipe and the magnifier. Try fewer colours, then a dither."},
                      quantize_draw_compare,
                      quantize_report_result},
    [VIEW_SPACE] = {{.title = "The palette in the RGB cube",
                     .hint = "Dots are pixels, and rings the palette. Drag to turn; add colours one by one."},
                    quantize_draw_space,
                    quantize_report_result},
    [VIEW_TABLE] = {{.title = "Indexed colour",
                     .hint = "Pixels hold only numbers. Change or cycle the table: no pixel is touched."},
                    quantize_draw_table,
                    quantize_report_result},
    [VIEW_TONES] = {{.title = "Grey from black and white",
                     .hint = "Click a ramp for its rule. Step back: in linear light the ramps match the top one."},
                    quantize_draw_tones,
                    quantize_report_result},
    [VIEW_HISTOGRAM] = {{.title = "Histograms",
                         .hint =
                             "How many pixels have each level. In amber, to its own scale, what the palette leaves."},
                        quantize_draw_histogram,
                        quantize_report_histogram},
    [VIEW_PLANES] = {{.title = "Bit planes",
                      .hint = "The high bits hold the shapes, and the low ones little but noise. Click a plane."},
                     quantize_draw_planes,
                     quantize_report_result},
};

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    (void)monitor;
    return photo_load(sizeof(struct quantize_subject), path, error);
}

static void release(void *loaded)
{
    struct quantize_subject *subject = loaded;
    xgfx_census_release(&subject->census);
    xgfx_census_release(&subject->rough_census);
    free(subject->indices);
    photo_release(subject);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct quantize *shown = values;
    struct quantize_subject *subject = frame->subject;
    snprintf(frame->status, sizeof frame->status, "%d × %d pixels", subject->photo.image.width,
             subject->photo.image.height);
    if (!photo_add_sheet(&subject->photo, &subject->scratch, &frame->error) ||
        (has_palette(shown) && !quantize_update(frame, shown)))
        return;
    struct page page = page_begin(frame, shown, &views[shown->view].page);
    views[shown->view].draw(&page, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct quantize *shown = values;
    if (quantize_update(frame, shown))
        views[shown->view].report(report, frame, shown);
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
