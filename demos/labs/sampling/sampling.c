#include "demos/labs/sampling/sampling.h"

#include "demos/kit/visible.h"
#include "xgfx/io/io.h"

#define S struct sampling
VISIBLE_IF(S, in_signal, shown->view == VIEW_SIGNAL)
VISIBLE_IF(S, in_series, shown->view == VIEW_SERIES)
VISIBLE_IF(S, has_wave, in_signal(shown) || in_series(shown))
VISIBLE_IF(S, has_harmonics, in_series(shown) || shown->waveform != XGFX_WAVE_SINE)
VISIBLE_IF(S, in_spectrum, shown->view == VIEW_SPECTRUM)
VISIBLE_IF(S, has_cutoff, sampling_has_cutoff(shown))
VISIBLE_IF(S, in_antialias, shown->view == VIEW_ANTIALIAS)
VISIBLE_IF(S, has_samples, shown->method >= XGFX_SAMPLE_SUPER)
VISIBLE_IF(S, in_mosaic, shown->view == VIEW_MOSAIC)

#define WAVEFORMS "sine|square|triangle|sawtooth|pulse"
static const xgfx_param params[] = {
    XGFX_CHOICE(S, view, .initial = "signal", .choices = "signal|series|spectrum|antialias|mosaic",
                .help = "A sampled signal, a Fourier series, an image's spectrum, anti-aliasing, or a Bayer sensor"),
    XGFX_GROUP(.label = "Signal", .visible = has_wave),
    XGFX_CHOICE(S, waveform, .initial = "sine", .choices = WAVEFORMS, .visible = in_signal, .help = "What is sampled"),
    XGFX_CHOICE(S, shape, .initial = "square", .choices = WAVEFORMS, .visible = in_series,
                .help = "What the series builds"),
    XGFX_INT(S, harmonics, .initial = "7", .min = 1, .max = MAX_HARMONICS, .visible = has_harmonics,
             .help = "The highest harmonic in the sum"),
    XGFX_FLOAT(S, time, .initial = "0.15", .min = 0, .max = 2, .visible = in_series, .unit = "periods",
               .help = "The moment that the circles show"),
    XGFX_FLOAT(S, frequency, .initial = "7", .min = 0, .max = 1000, .slider_max = 25, .unit = "Hz",
               .visible = in_signal, .help = "Of the signal, or of its first harmonic"),
    XGFX_FLOAT(S, phase, .initial = "0", .min = -180, .max = 180, .unit = "°", .visible = in_signal,
               .help = "Shifts the signal against the samples"),
    XGFX_GROUP(.label = "Sampling", .visible = in_signal),
    XGFX_FLOAT(S, rate, .initial = "10", .min = 1, .max = MAX_RATE, .slider_min = 1, .slider_max = 50, .unit = "Hz",
               .help = "Samples a second"),
    XGFX_BOOL(S, prefilter, .initial = "off", .help = "Remove what is above the Nyquist limit before sampling"),
    XGFX_CHOICE(S, reconstruction, .initial = "sinc", .choices = "hold|linear|sinc",
                .help = "How the gaps between samples are filled"),
    XGFX_BOOL(S, kernels, .initial = "off", .help = "Show what each sample adds to the reconstruction"),
    XGFX_GROUP(.label = "Spectrum", .visible = in_spectrum),
    XGFX_CHOICE(S, filter, .initial = "low-pass", .choices = "none|low-pass|high-pass|phase-only|magnitude-only",
                .help = "What goes into the inverse transform"),
    XGFX_FLOAT(S, cutoff, .initial = "0.08", .min = 0.001F, .max = 1, .logarithmic = true, .visible = has_cutoff,
               .help = "Cycles a pixel; the corners of the spectrum are at 0.707"),
    XGFX_BOOL(S, smooth, .initial = "off", .visible = has_cutoff, .help = "A Gaussian edge, which does not ring"),
    XGFX_CHOICE(S, show, .initial = "all", .choices = "image|magnitude|inverse|phase|all",
                .help = "One pane alone; with --bare, all is the inverse"),
    XGFX_GROUP(.label = "Anti-aliasing", .visible = in_antialias),
    XGFX_CHOICE(S, pattern, .initial = "all", .choices = "zone-plate|polygons|checker|all", .help = "What is drawn"),
    XGFX_CHOICE(S, method, .initial = "all", .choices = "point|area|super|multi|all", .help = "How pixels sample it"),
    XGFX_INT(S, samples, .initial = "2", .min = 1, .max = XGFX_MAX_SAMPLE_SIDE, .visible = has_samples,
             .label = "Samples a side", .help = "A pixel has the square of this many"),
    XGFX_CHOICE(S, layout, .initial = "rotated", .choices = "grid|rotated|jittered", .visible = has_samples,
                .help = "Where in the pixel they are"),
    XGFX_VECTOR(S, shift, .initial = "0,0", .min = -64, .max = 64, .help = "Moves the patterns, in their pixels"),
    XGFX_INT(S, pixel_size, .initial = "2", .min = 1, .max = 16, .help = "Magnifies the pixels"),
    XGFX_GROUP(.label = "Sensor", .visible = in_mosaic),
    XGFX_CHOICE(S, interpolation, .initial = "bilinear", .choices = "nearest|bilinear|malvar",
                .help = "How the two missing channels are filled in"),
    XGFX_FLOAT(S, wipe, .initial = "0.55", .min = 0, .max = 1, .help = "Where the result ends"),
    XGFX_VECTOR(S, focus, .initial = "0.34,0.9", .min = 0, .max = 1,
                .help = "The magnifier's place, from the top left"),
    XGFX_INT(S, zoom, .initial = "7", .min = 1, .max = 32, .help = "The magnifier's power"),
    {0},
};
#undef S

static const struct {
    struct page_desc page;
    sampling_drawer *draw;
    sampling_reporter *report;
} views[] = {
    [VIEW_SIGNAL] = {{.title = "Sampling a signal",
                      .hint = "Drag f into the blue band, or raise the rate, until the blue curve is the white one."},
                     sampling_draw_signal,
                     sampling_report_signal},
    [VIEW_SERIES] = {{.title = "Fourier series",
                      .hint = "Drag N to add harmonics, and t to turn the circles. At a jump the overshoot never goes.",
                      .lines_below = 3},
                     sampling_draw_series,
                     sampling_report_series},
    [VIEW_SPECTRUM] = {{.title = "The spectrum of an image",
                        .hint = "Each point is a wave, and the slow ones are in the middle. Drag the cutoff."},
                       sampling_draw_spectrum,
                       sampling_report_spectrum},
    [VIEW_ANTIALIAS] = {{.title = "Anti-aliasing",
                         .hint = "Drag the patterns and watch them crawl. Only the middle rings are real. "
                                 "Multisampling mends edges, not shading.",
                         .no_notes = true},
                        sampling_draw_antialias,
                        sampling_report_antialias},
    [VIEW_MOSAIC] =
        {{.title = "A Bayer sensor",
          .hint = "Each pixel measures one channel. Drag the magnifier over fine detail, and try each interpolation."},
         sampling_draw_mosaic,
         sampling_report_mosaic},
};

static void *load(const char *path, const xgfx_monitor *monitor, xgfx_error *error)
{
    (void)monitor;
    return photo_load(sizeof(struct sampling_subject), path, error);
}

static void release(void *loaded)
{
    struct sampling_subject *subject = loaded;
    xgfx_waves_release(&subject->waves);
    photo_release(subject);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct sampling *shown = values;
    struct page page = page_begin(frame, shown, &views[shown->view].page);
    views[shown->view].draw(&page, shown);
}

static void report(xgfx_report *report, xgfx_frame *frame, const void *values)
{
    const struct sampling *shown = values;
    views[shown->view].report(report, frame, shown);
}

const xgfx_app_desc sampling_lab = {
    .name = "sampling",
    .title = "Sampling",
    .help = "What samples keep of a signal or an image, and what they make up. Drag the frequency past half the rate. "
            "The spectrum and mosaic views work on a FILE.",
    .hints = "Left drag\tMove a handle, the patterns or the magnifier\n",
    .params = params,
    .user_size = sizeof(struct sampling),
    .draw = draw,
    .load = load,
    .release = release,
    .extensions = xgfx_image_extensions,
    .input = page_input,
    .report = report,
    .bare_size = photo_size,
};
