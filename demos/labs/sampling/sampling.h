/* The sampling lab: signals, Fourier series and transforms, anti-aliasing, and a sensor's mosaic. */
#ifndef XGFX_DEMOS_LABS_SAMPLING_H
#define XGFX_DEMOS_LABS_SAMPLING_H

#include "demos/kit/photo.h"
#include "demos/kit/report.h"
#include "xgfx/image/antialias.h"
#include "xgfx/image/frequency.h"
#include "xgfx/image/mosaic.h"
#include "xgfx/image/signal.h"

enum sampling_view { VIEW_SIGNAL, VIEW_SERIES, VIEW_SPECTRUM, VIEW_ANTIALIAS, VIEW_MOSAIC };
enum spectrum_part { SHOW_IMAGE, SHOW_MAGNITUDE, SHOW_INVERSE, SHOW_PHASE, SHOW_ALL };
enum { PATTERN_ALL = XGFX_CHART_CHECKER + 1, METHOD_ALL = XGFX_SAMPLE_MULTI + 1 };
enum { MAX_HARMONICS = 64, MAX_RATE = 1000 };

struct sampling {
    enum sampling_view view;

    xgfx_waveform waveform, shape;
    int harmonics;
    float frequency, phase, rate, time;
    bool prefilter, kernels;
    xgfx_reconstruction reconstruction;

    xgfx_band_filter filter;
    float cutoff;
    bool smooth;
    enum spectrum_part show;

    int pattern, method, samples;
    xgfx_sample_layout layout;
    xgfx_vec2 shift;
    int pixel_size;

    xgfx_demosaic interpolation;
    float wipe;
    xgfx_vec2 focus;
    int zoom;
};

/* The photo, and what has been worked out from it so far. */
struct sampling_subject {
    struct photo photo;

    xgfx_waves waves;
    xgfx_image magnitude, phase, inverse;
    bool is_filtered;
    xgfx_filter_desc filtered_by;
    double energy_kept, inverse_psnr;

    xgfx_image mosaic, restored;
    bool is_restored;
    xgfx_demosaic restored_by;
    double restored_psnr;
};

static inline bool sampling_has_cutoff(const struct sampling *shown)
{
    return shown->filter == XGFX_KEEP_LOW || shown->filter == XGFX_KEEP_HIGH;
}

/* The views. */
typedef void sampling_drawer(struct page *page, const struct sampling *shown);
sampling_drawer sampling_draw_signal, sampling_draw_series, sampling_draw_spectrum, sampling_draw_antialias,
    sampling_draw_mosaic;

typedef void sampling_reporter(xgfx_report *report, xgfx_frame *frame, const struct sampling *shown);
sampling_reporter sampling_report_signal, sampling_report_series, sampling_report_spectrum, sampling_report_antialias,
    sampling_report_mosaic;

#endif
