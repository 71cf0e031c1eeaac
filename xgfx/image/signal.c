#include "xgfx/image/signal.h"

#include <math.h>

#include "xgfx/math/scalar.h"

static const double pi = 3.14159265358979323846, pulse_width = 0.2;

static double sign(double value)
{
    return (value > 0) - (value < 0);
}

static double sinc(double x)
{
    return x == 0 ? 1 : sin(pi * x) / (pi * x);
}

double xgfx_waveform_value(xgfx_waveform waveform, double periods)
{
    const double t = periods - round(periods); /* from -1/2 to 1/2 */
    switch (waveform) {
    case XGFX_WAVE_SQUARE:
        return fabs(t) < 0.5 ? sign(t) : 0;
    case XGFX_WAVE_TRIANGLE:
        return sign(t) * (1 - fabs(4 * fabs(t) - 1));
    case XGFX_WAVE_SAWTOOTH:
        return fabs(t) < 0.5 ? 2 * t : 0;
    case XGFX_WAVE_PULSE:
        return sign(pulse_width / 2 - fabs(t));
    default:
        return sin(2 * pi * t);
    }
}

/* A jump makes the harmonics fall as 1 / n, and a corner as 1 / n^2. */
xgfx_harmonic xgfx_waveform_harmonic(xgfx_waveform waveform, int n)
{
    if (n == 0)
        return (xgfx_harmonic){waveform == XGFX_WAVE_PULSE ? 2 * pulse_width - 1 : 0, 0};
    switch (waveform) {
    case XGFX_WAVE_SQUARE:
        return (xgfx_harmonic){0, n % 2 ? 4 / (pi * n) : 0};
    case XGFX_WAVE_TRIANGLE:
        return (xgfx_harmonic){0, n % 2 ? (n % 4 == 1 ? 8 : -8) / (pi * pi * n * n) : 0};
    case XGFX_WAVE_SAWTOOTH:
        return (xgfx_harmonic){0, (n % 2 ? 2 : -2) / (pi * n)};
    case XGFX_WAVE_PULSE:
        return (xgfx_harmonic){4 * pulse_width * sinc(n * pulse_width), 0};
    default:
        return (xgfx_harmonic){0, n == 1};
    }
}

double xgfx_harmonic_value(xgfx_waveform waveform, int n, double periods)
{
    const xgfx_harmonic harmonic = xgfx_waveform_harmonic(waveform, n);
    const double angle = 2 * pi * n * periods;
    return (harmonic.cosine != 0 ? harmonic.cosine * cos(angle) : 0) +
           (harmonic.sine != 0 ? harmonic.sine * sin(angle) : 0);
}

double xgfx_signal_value(const xgfx_signal *signal, double time)
{
    double sum = 0;
    for (int n = 0; n <= signal->harmonics; n++)
        sum += xgfx_harmonic_value(signal->waveform, n, signal->frequency * time + signal->phase);
    return sum;
}

/* Parseval: the waveform's mean square, less that of each harmonic. */
double xgfx_signal_error(const xgfx_signal *signal)
{
    static const double mean_squares[] = {0.5, 1, 1.0 / 3, 1.0 / 3, 1};
    double rest = mean_squares[signal->waveform];
    for (int n = 0; n <= signal->harmonics; n++) {
        const xgfx_harmonic harmonic = xgfx_waveform_harmonic(signal->waveform, n);
        rest -= (harmonic.cosine * harmonic.cosine + harmonic.sine * harmonic.sine) / (n == 0 ? 1 : 2);
    }
    return fmax(rest, 0);
}

double xgfx_alias(double frequency, double rate)
{
    return fabs(frequency - rate * round(frequency / rate));
}

double xgfx_reconstruction_kernel(xgfx_reconstruction method, double offset)
{
    if (method == XGFX_REBUILD_HOLD)
        return offset >= 0 && offset < 1;
    if (method == XGFX_REBUILD_LINEAR)
        return fmax(1 - fabs(offset), 0);
    return fabs(offset) < XGFX_SINC_REACH ? sinc(offset) * sinc(offset / XGFX_SINC_REACH) : 0;
}

/* A box in time is a sinc in frequency, and the other way round. A tent is a box convolved with itself. */
double xgfx_reconstruction_response(xgfx_reconstruction method, double frequency)
{
    if (method == XGFX_REBUILD_SINC)
        return (1 + sign(0.5 - fabs(frequency))) / 2;
    return pow(fabs(sinc(frequency)), method == XGFX_REBUILD_HOLD ? 1 : 2);
}

double xgfx_reconstruct(xgfx_reconstruction method, const double *samples, int count, double position)
{
    const int reach = method == XGFX_REBUILD_SINC ? XGFX_SINC_REACH : 1, before = (int)floor(position);
    double sum = 0;
    for (int i = xgfx_max_int(before - reach + 1, 0); i <= xgfx_min_int(before + reach, count - 1); i++)
        sum += samples[i] * xgfx_reconstruction_kernel(method, position - i);
    return sum;
}
