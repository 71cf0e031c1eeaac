/* A Fourier series, harmonic by harmonic. Time is in periods. */
#include "demos/labs/sampling/sampling.h"
#include "xgfx/math/scalar.h"

/* Five inks, so that neighbours differ whether every harmonic is there or every other. Blue is the sum's. */
static xgfx_pixel harmonic_ink(int n)
{
    return ink_series((size_t)n % 5 + 1);
}

static xgfx_signal sum_of(const struct sampling *shown)
{
    return (xgfx_signal){shown->shape, shown->harmonics, 1, 0};
}

static float sum_at(float time, const void *signal)
{
    return (float)xgfx_signal_value(signal, time);
}

static float ideal_at(float time, const void *signal)
{
    return (float)xgfx_waveform_value(((const xgfx_signal *)signal)->waveform, time);
}

static float last_harmonic_at(float time, const void *user)
{
    const xgfx_signal *signal = user;
    return (float)xgfx_harmonic_value(signal->waveform, signal->harmonics, time);
}

/* Each waveform here has sines alone or cosines alone. */
static float coefficient(xgfx_waveform waveform, int n)
{
    const xgfx_harmonic harmonic = xgfx_waveform_harmonic(waveform, n);
    return (float)(harmonic.cosine + harmonic.sine);
}

static double peak_of(const xgfx_signal *signal)
{
    double peak = 0;
    for (int i = 0; i < 40 * signal->harmonics; i++)
        peak = fmax(peak, xgfx_signal_value(signal, i / (40.0 * signal->harmonics)));
    return peak;
}

/* Harmonic n is the height of an arm that turns n times a period. Its width is its height a quarter turn later. */
static xgfx_vec2 draw_arms(const struct plot *plot, const struct sampling *shown, xgfx_vec2 at)
{
    const float across = -plot->unit.y / plot->unit.x;
    at.y = coefficient(shown->shape, 0);
    for (int n = 1; n <= shown->harmonics; n++) {
        const float radius = fabsf(coefficient(shown->shape, n));
        const xgfx_vec2 tip = {at.x + across * (float)xgfx_harmonic_value(shown->shape, n, shown->time + 0.25 / n),
                               at.y + (float)xgfx_harmonic_value(shown->shape, n, shown->time)};
        if (radius < 1e-6F)
            continue;
        xgfx_paint_ring(&plot->painter, plot_at(plot, at), radius * -plot->unit.y, plot->page->frame->scale,
                        ink_faded(harmonic_ink(n), 0.6F));
        plot_line(plot, at, tip, 1.6F, harmonic_ink(n));
        at = tip;
    }
    return at;
}

static void draw_sum(const struct page *page, xgfx_rect area, const struct sampling *shown)
{
    const xgfx_rect circles = page_cut(page, &area, SIDE_LEFT, 0.34F);
    const float reach = fmaxf(1.6F, 1.55F * (float)area.height / (float)xgfx_max_int(circles.width, 1));
    const struct plot plot = plot_begin(
        page, area, &(struct plot_desc){.low = {0, -reach}, .high = {2, reach}, .x_label = "time (periods)"});
    const xgfx_signal sum = sum_of(shown);
    plot_function(&plot, ideal_at, &sum, 1.2F, ink_faded(INK_TEXT, 0.7F));
    for (xgfx_signal part = {shown->shape, 1, 1, 0}; part.harmonics <= xgfx_min_int(shown->harmonics, 12);
         part.harmonics++)
        if (fabsf(coefficient(shown->shape, part.harmonics)) > 1e-6F)
            plot_function(&plot, last_harmonic_at, &part, 1, ink_faded(harmonic_ink(part.harmonics), 0.55F));
    plot_function(&plot, sum_at, &sum, 2.6F, INK_BLUE);

    struct plot wide = plot;
    wide.area = xgfx_rect_union(circles, plot.area);
    wide.painter = xgfx_painter_within(&page->painter, wide.area);
    const xgfx_vec2 hub = plot_from(&plot, (xgfx_vec2){(float)circles.x + (float)circles.width / 2, 0});
    const xgfx_vec2 tip = draw_arms(&wide, shown, hub), now = {shown->time, sum_at(shown->time, &sum)};
    plot_dashed(&wide, tip, now, 1, INK_MUTED);
    plot_dot(&wide, tip, 3, INK_TEXT);
    handle_x(&plot, now, &shown->time, 0, "t", INK_TEXT);
}

static void choose_harmonics(const struct drag *drag, void *user)
{
    ((struct sampling *)user)->harmonics = xgfx_clamp_int((int)lroundf(drag->at.x), 1, MAX_HARMONICS);
}

static void draw_coefficients(const struct page *page, xgfx_rect area, const struct sampling *shown)
{
    const struct plot plot = plot_begin(
        page, area, &(struct plot_desc){.low = {-1, -0.7F}, .high = {MAX_HARMONICS + 1, 1.4F}, .x_label = "harmonic"});
    plot_box(&plot, plot.low, (xgfx_vec2){(float)shown->harmonics + 0.5F, plot.high.y}, ink_faded(INK_BLUE, 0.12F));
    for (int n = 0; n <= MAX_HARMONICS; n++)
        plot_box(&plot, (xgfx_vec2){(float)n - 0.35F, 0}, (xgfx_vec2){(float)n + 0.35F, coefficient(shown->shape, n)},
                 n <= shown->harmonics ? harmonic_ink(n) : INK_FAINT);
    handle_area(&plot, choose_harmonics, 0);
    handle_knob(&plot, (xgfx_vec2){(float)shown->harmonics + 0.5F, 0.8F}, "N", INK_TEXT);
}

void sampling_draw_series(struct page *page, const struct sampling *shown)
{
    static const char *const formulas[] = {
        "sin 2πt",
        "(4 / π) Σ sin(2πnt) / n, odd n",
        "(8 / π²) Σ ±sin(2πnt) / n², odd n",
        "(2 / π) Σ ±sin(2πnt) / n",
        "−0.6 + 0.8 Σ sinc(n / 5) cos(2πnt)",
    };
    xgfx_rect rest = page->main;
    draw_sum(
        page,
        page_caption(page, page_cut(page, &rest, SIDE_TOP, 0.6F), "The sum of harmonics up to %d", shown->harmonics),
        shown);
    draw_coefficients(page, page_caption(page, rest, "Their coefficients"), shown);

    const xgfx_signal sum = sum_of(shown);
    note_formula(page, INK_BLUE, "%s\n= %.4f at t = %.3f", formulas[shown->shape], sum_at(shown->time, &sum),
                 shown->time);
    note_value(page, "Peak of the sum", "%.4f", peak_of(&sum));
    note_value(page, "RMS error", "%.4f", sqrt(xgfx_signal_error(&sum)));
    note_value(page, "Last coefficient", "%.4f", coefficient(shown->shape, shown->harmonics));
    note_text(page, INK_MUTED,
              "A jump needs harmonics that fall as 1 / n, and a corner as 1 / n². The overshoot is Gibbs's.");
}

void sampling_report_series(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown)
{
    (void)frame;
    const xgfx_signal sum = sum_of(shown);
    double coefficients[MAX_HARMONICS + 1];
    for (int n = 0; n <= shown->harmonics; n++)
        coefficients[n] = fabsf(coefficient(shown->shape, n)) > 1e-6F ? coefficient(shown->shape, n) : 0;
    xgfx_report_numbers(report, "coefficients", coefficients, (size_t)shown->harmonics + 1);
    report_number(report, "peak", (float)peak_of(&sum));
    report_number(report, "rms-error", (float)sqrt(xgfx_signal_error(&sum)));
}
