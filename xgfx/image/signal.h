/* Periodic signals as sums of sines; their samples, and what can be rebuilt from those. Time is in seconds. */
#ifndef XGFX_IMAGE_SIGNAL_H
#define XGFX_IMAGE_SIGNAL_H

#include <stdbool.h>

typedef enum xgfx_waveform {
    XGFX_WAVE_SINE,
    XGFX_WAVE_SQUARE,
    XGFX_WAVE_TRIANGLE,
    XGFX_WAVE_SAWTOOTH,
    XGFX_WAVE_PULSE, /* high for a fifth of its period */
} xgfx_waveform;

/* The ideal waveform, between -1 and 1. At a jump it is halfway, where its series converges. */
double xgfx_waveform_value(xgfx_waveform waveform, double periods);

/* a cos(2 pi n t) + b sin(2 pi n t); harmonic 0 is the mean. */
typedef struct xgfx_harmonic {
    double cosine, sine;
} xgfx_harmonic;

xgfx_harmonic xgfx_waveform_harmonic(xgfx_waveform waveform, int n);
double xgfx_harmonic_value(xgfx_waveform waveform, int n, double periods);

/* The Fourier series of a waveform, up to and with some harmonic. */
typedef struct xgfx_signal {
    xgfx_waveform waveform;
    int harmonics;
    double frequency; /* of the first harmonic */
    double phase;     /* periods */
} xgfx_signal;

double xgfx_signal_value(const xgfx_signal *signal, double time);

/* The mean square of the waveform less the signal. */
double xgfx_signal_error(const xgfx_signal *signal);

/* The frequency from 0 to rate / 2 that has the same samples. */
double xgfx_alias(double frequency, double rate);

typedef enum xgfx_reconstruction {
    XGFX_REBUILD_HOLD, /* each sample until the next */
    XGFX_REBUILD_LINEAR,
    XGFX_REBUILD_SINC,
} xgfx_reconstruction;

/* Sinc has no end. Under a Lanczos window it is cut off this many samples to either side. */
enum { XGFX_SINC_REACH = 64 };

/* A sample's weight, `offset` sampling periods after it. */
double xgfx_reconstruction_kernel(xgfx_reconstruction method, double offset);

/* The magnitude of the kernel's spectrum, at a frequency in sampling rates. For sinc it is the ideal one. */
double xgfx_reconstruction_response(xgfx_reconstruction method, double frequency);

/* The signal at `position`, in sampling periods from the first sample. Samples beyond the ends are zero. */
double xgfx_reconstruct(xgfx_reconstruction method, const double *samples, int count, double position);

#endif
