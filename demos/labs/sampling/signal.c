/* A signal, its samples and its reconstruction, in time and in frequency. One second is shown. */
#include <stdlib.h>

#include "demos/labs/sampling/sampling.h"

enum { MAX_SAMPLES = MAX_RATE + 2 * XGFX_SINC_REACH + 2 };

/* From the signal to its samples. */
struct chain {
    const struct sampling *shown;
    xgfx_signal given, sampled; /* before and after the prefilter */
    int count;
    double samples[MAX_SAMPLES]; /* the first is XGFX_SINC_REACH periods before time 0 */
};

static xgfx_signal given_signal(const struct sampling *shown)
{
    return (xgfx_signal){shown->waveform, shown->waveform == XGFX_WAVE_SINE ? 1 : shown->harmonics, shown->frequency,
                         shown->phase / 360};
}

static double amplitude(const xgfx_signal *signal, int n)
{
    const xgfx_harmonic harmonic = xgfx_waveform_harmonic(signal->waveform, n);
    return hypot(harmonic.cosine, harmonic.sine);
}

static double highest_frequency(const xgfx_signal *signal)
{
    int n = signal->harmonics;
    while (n > 0 && amplitude(signal, n) < 1e-9)
        n--;
    return n * signal->frequency;
}

static void sample(struct chain *chain, const struct sampling *shown)
{
    chain->shown = shown;
    chain->given = chain->sampled = given_signal(shown);
    while (shown->prefilter && 2 * highest_frequency(&chain->sampled) >= shown->rate)
        chain->sampled.harmonics--;
    chain->count = (int)shown->rate + 2 * XGFX_SINC_REACH + 2;
    for (int i = 0; i < chain->count; i++)
        chain->samples[i] = xgfx_signal_value(&chain->sampled, (double)(i - XGFX_SINC_REACH) / shown->rate);
}

static float signal_at(float time, const void *signal)
{
    return (float)xgfx_signal_value(signal, time);
}

static float rebuilt_at(float time, const void *user)
{
    const struct chain *chain = user;
    return (float)xgfx_reconstruct(chain->shown->reconstruction, chain->samples, chain->count,
                                   (double)time * chain->shown->rate + XGFX_SINC_REACH);
}

struct one_sample {
    const struct chain *chain;
    int index;
};

static float kernel_at(float time, const void *user)
{
    const struct one_sample *one = user;
    const struct sampling *shown = one->chain->shown;
    return (float)(one->chain->samples[one->index + XGFX_SINC_REACH] *
                   xgfx_reconstruction_kernel(shown->reconstruction, (double)time * shown->rate - one->index));
}

static void draw_time(const struct page *page, xgfx_rect area, const struct chain *chain)
{
    const struct sampling *shown = chain->shown;
    const float reach = shown->waveform == XGFX_WAVE_SINE ? 1.45F : 1.9F;
    const struct plot plot =
        plot_begin(page, area, &(struct plot_desc){.low = {0, -reach}, .high = {1, reach}, .x_label = "time (s)"});
    for (int i = 0; shown->kernels && shown->rate <= 50 && i <= (int)shown->rate; i++)
        plot_function(&plot, kernel_at, &(struct one_sample){chain, i}, 1, ink_faded(INK_CYAN, 0.55F));
    plot_function(&plot, signal_at, &chain->given, 1.3F, ink_faded(INK_TEXT, 0.75F));
    plot_function(&plot, rebuilt_at, chain, 2.6F, INK_BLUE);
    for (int i = 0; i <= (int)shown->rate; i++) {
        const xgfx_vec2 tip = {(float)i / shown->rate, (float)chain->samples[i + XGFX_SINC_REACH]};
        plot_arrow(&plot, (xgfx_vec2){tip.x, -reach}, (xgfx_vec2){tip.x, -0.85F * reach}, 1,
                   ink_faded(INK_AMBER, 0.8F));
        plot_line(&plot, (xgfx_vec2){tip.x, 0}, tip, 1.2F, INK_AMBER);
        plot_dot(&plot, tip, page->small || shown->rate > 50 ? 2.5F : 4, INK_AMBER);
    }
}

static float response_at(float frequency, const void *user)
{
    const struct sampling *shown = user;
    return (float)xgfx_reconstruction_response(shown->reconstruction, frequency / shown->rate);
}

/* Copies that would be a few pixels apart are only a smear, and are left out. */
static bool shows_copies(const struct plot *plot, const struct sampling *shown)
{
    return shown->rate * plot->unit.x >= 3 * plot->page->frame->scale;
}

/* Copy k of the spectrum is centred on k times the rate. What the filter passes of each line is drawn over it. */
static void draw_lines(const struct plot *plot, const struct chain *chain)
{
    const struct sampling *shown = chain->shown;
    for (int n = -chain->sampled.harmonics; n <= chain->sampled.harmonics; n++) {
        const float height = (float)amplitude(&chain->sampled, abs(n)), own = (float)n * shown->frequency;
        const int first = shows_copies(plot, shown) ? (int)ceilf((plot->low.x - own) / shown->rate) : 0;
        const int last = shows_copies(plot, shown) ? (int)floorf((plot->high.x - own) / shown->rate) : 0;
        for (int k = first; k <= last && height > 0.01F; k++) {
            const xgfx_vec2 foot = {own + (float)k * shown->rate, 0};
            const float passed = height * response_at(foot.x, shown);
            plot_line(plot, foot, (xgfx_vec2){foot.x, height}, 1.5F, k == 0 ? INK_TEXT : INK_AMBER);
            if (passed > 0.005F)
                plot_line(plot, foot, (xgfx_vec2){foot.x, passed}, 4, INK_BLUE);
            plot_dot(plot, (xgfx_vec2){foot.x, height}, 3, k == 0 ? INK_TEXT : INK_AMBER);
        }
    }
}

/* In jumps, so that the axis mostly holds still under a drag. */
static float frequency_reach(const struct sampling *shown)
{
    float reach = 26;
    while (reach < fmaxf(shown->frequency, shown->rate))
        reach *= 2;
    return reach;
}

static void draw_spectrum(const struct page *page, xgfx_rect area, const struct chain *chain)
{
    const struct sampling *shown = chain->shown;
    const float reach = frequency_reach(shown), limit = shown->rate / 2;
    const struct plot plot = plot_begin(
        page, area, &(struct plot_desc){.low = {-reach, -0.14F}, .high = {reach, 1.9F}, .x_label = "frequency (Hz)"});
    plot_box(&plot, (xgfx_vec2){-limit, 0}, (xgfx_vec2){limit, 2}, ink_faded(INK_BLUE, 0.12F));
    plot_function(&plot, response_at, shown, 1.2F, ink_faded(INK_BLUE, 0.7F));
    const int copies = shows_copies(&plot, shown) ? (int)(reach / shown->rate) : 0;
    for (int k = -copies; k <= copies; k++)
        plot_dashed(&plot, (xgfx_vec2){(float)k * shown->rate, 0}, (xgfx_vec2){(float)k * shown->rate, 1.9F}, 1,
                    ink_faded(INK_AMBER, 0.35F));
    draw_lines(&plot, chain);
    plot_label(&plot, (xgfx_vec2){0, 1.88F}, LABEL_BELOW, INK_BLUE, "Nyquist ±%g", limit);
    handle_x(&plot, (xgfx_vec2){shown->rate, 0}, &shown->rate, 0.5F, "rate", INK_AMBER);
    handle_x(&plot, (xgfx_vec2){shown->frequency, (float)amplitude(&chain->given, 1)}, &shown->frequency, 0.25F, "f",
             INK_TEXT);
}

static float alias_at(float frequency, const void *user)
{
    return (float)xgfx_alias(frequency, ((const struct sampling *)user)->rate);
}

static void note_folding(struct page *page, const struct sampling *shown)
{
    const float reach = frequency_reach(shown);
    if (note_lines_left(page) < 11)
        return;
    note_heading(page, "Frequencies fold");
    const struct plot plot = plot_begin(
        page, note_room(page, 170),
        &(struct plot_desc){.high = {reach, 0.65F * shown->rate}, .x_label = "given (Hz)", .y_label = "seen (Hz)"});
    plot_function(&plot, alias_at, shown, 1.6F, INK_BLUE);
    handle_x(&plot, (xgfx_vec2){shown->frequency, alias_at(shown->frequency, shown)}, &shown->frequency, 0.25F, NULL,
             INK_TEXT);
}

void sampling_draw_signal(struct page *page, const struct sampling *shown)
{
    static const char *const kernels[] = {"hold", "linear", "sinc"};
    static const char *const formulas[] = {"h(t) = 1 from 0 to 1", "h(t) = max(1 − |t|, 0)", "h(t) = sin(π t) / (π t)"};
    struct chain chain;
    sample(&chain, shown);
    xgfx_rect rest = page->main;
    draw_time(page, page_caption(page, page_cut(page, &rest, SIDE_TOP, 0.52F), "In time, a comb picks the samples"),
              &chain);
    draw_spectrum(page, page_caption(page, rest, "In frequency, it copies the spectrum"), &chain);

    const double highest = highest_frequency(&chain.sampled), alias = xgfx_alias(shown->frequency, shown->rate);
    note_key(page, INK_TEXT, "Signal", "%g Hz", shown->frequency);
    note_key(page, INK_AMBER, "Samples, and copies", "%g Hz", shown->rate);
    if (chain.sampled.harmonics > 0)
        note_key(page, INK_BLUE, "Reconstruction", "%.4g Hz, by %s", alias, kernels[shown->reconstruction]);
    else
        note_key(page, INK_BLUE, "Reconstruction", "filtered away");
    if (2 * highest < shown->rate)
        note_text(page, INK_GREEN, "No aliasing: %.4g Hz is below the limit of %g.", highest, shown->rate / 2);
    else
        note_text(page, INK_RED, "Aliased: %.4g Hz is not below the limit of %g.", highest, shown->rate / 2);
    note_formula(page, INK_BLUE, "seen = |f − k · rate|\n= |%g − %.0f · %g| = %.4g Hz", shown->frequency,
                 roundf(shown->frequency / shown->rate), shown->rate, alias);
    note_formula(page, INK_BLUE, "x(t) = Σ xₙ h(%g t − n)\n%s", shown->rate, formulas[shown->reconstruction]);
    note_folding(page, shown);
}

void sampling_report_signal(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown)
{
    (void)frame;
    struct chain chain;
    sample(&chain, shown);
    report_number(report, "nyquist", shown->rate / 2);
    report_number(report, "alias", alias_at(shown->frequency, shown));
    xgfx_report_text(report, "aliased", 2 * highest_frequency(&chain.sampled) < shown->rate ? "no" : "yes");
    double *samples = chain.samples + XGFX_SINC_REACH;
    for (int i = 0; i <= (int)shown->rate; i++)
        samples[i] = round(samples[i] * 1e6) / 1e6;
    xgfx_report_numbers(report, "samples", samples, (size_t)shown->rate + 1);
}
