#include "xgfx/image/frequency.h"

#include <stdlib.h>

#include "xgfx/base/random.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/palette.h"
#include "xgfx/math/scalar.h"

static const xgfx_vec3 luma_weights = {0.299F, 0.587F, 0.114F};

static bool allocate(xgfx_waves *waves, int width, int height, xgfx_error *error)
{
    const size_t count = (size_t)width * (size_t)height;
    xgfx_complex *values = malloc(2 * count * sizeof *values);
    *waves = (xgfx_waves){width, height, values, values ? values + count : NULL};
    return values || XGFX_FAIL_MEMORY(error);
}

void xgfx_waves_release(xgfx_waves *waves)
{
    free(waves->luma);
    *waves = (xgfx_waves){0};
}

/* Either half of a job's progress. */
struct half {
    const xgfx_monitor *whole;
    float start;
};

static bool report_half(void *user, float fraction)
{
    const struct half *half = user;
    return xgfx_monitor_progress(half->whole, half->start + fraction / 2, NULL);
}

static bool transform(const xgfx_waves *waves, xgfx_direction direction, const xgfx_monitor *monitor, xgfx_error *error)
{
    struct half half = {monitor, 0};
    const xgfx_monitor part = {.progress = report_half, .user = &half};
    if (!xgfx_fourier(waves->luma, waves->width, waves->height, direction, &part, error))
        return false;
    half.start = 0.5F;
    return xgfx_fourier(waves->chroma, waves->width, waves->height, direction, &part, error);
}

bool xgfx_waves_analyze(xgfx_waves *waves, const xgfx_image *image, const xgfx_monitor *monitor, xgfx_error *error)
{
    if (!allocate(waves, image->width, image->height, error))
        return false;
    size_t i = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++, i++) {
            const xgfx_vec3 color = xgfx_pixel_point(xgfx_image_row(image, y)[x]);
            const float luma = xgfx_vec3_dot(color, luma_weights);
            waves->luma[i] = (xgfx_complex){luma, 0};
            waves->chroma[i] = (xgfx_complex){color.x - luma, color.z - luma};
        }
    }
    if (transform(waves, XGFX_FORWARD, monitor, error))
        return true;
    xgfx_waves_release(waves);
    return false;
}

float xgfx_filter_gain(const xgfx_filter_desc *filter, float squared_frequency)
{
    if (filter->keep != XGFX_KEEP_LOW && filter->keep != XGFX_KEEP_HIGH)
        return 1;
    const float ratio = squared_frequency > 0 ? squared_frequency / (filter->cutoff * filter->cutoff) : 0;
    const float low = filter->smooth ? (ratio < 30 ? exp2f(-ratio) : 0) : (float)(ratio <= 1);
    return filter->keep == XGFX_KEEP_LOW ? low : 1 - low;
}

static float squared_frequency(const xgfx_waves *waves, int x, int y)
{
    const float u = (float)xgfx_signed_frequency(x, waves->width) / (float)waves->width;
    const float v = (float)xgfx_signed_frequency(y, waves->height) / (float)waves->height;
    return u * u + v * v;
}

static float energy(xgfx_complex wave)
{
    return wave.real * wave.real + wave.imaginary * wave.imaginary;
}

static xgfx_complex scaled(xgfx_complex wave, float factor)
{
    return (xgfx_complex){wave.real * factor, wave.imaginary * factor};
}

double xgfx_waves_energy_kept(const xgfx_waves *waves, const xgfx_filter_desc *filter)
{
    double all = 0, kept = 0;
    for (int y = 0; y < waves->height; y++) {
        for (int x = y == 0; x < waves->width; x++) {
            const xgfx_complex wave = waves->luma[(size_t)y * (size_t)waves->width + (size_t)x];
            all += energy(wave);
            kept += energy(scaled(wave, xgfx_filter_gain(filter, squared_frequency(waves, x, y))));
        }
    }
    return all > 0 ? kept / all : 1;
}

/* Half of a wave's information. Only the real part of the sum is used, which the square root of 2 makes up for. */
static xgfx_complex half_of(xgfx_complex wave, const xgfx_filter_desc *filter, float typical, xgfx_random *random)
{
    const float magnitude = sqrtf(energy(wave));
    if (filter->keep == XGFX_KEEP_PHASE)
        return scaled(wave, magnitude > 0 ? typical / magnitude : 0);
    const float phase = xgfx_random_float(random, 0, 2 * XGFX_PI);
    return scaled((xgfx_complex){cosf(phase), sinf(phase)}, sqrtf(2) * magnitude);
}

static void apply(const xgfx_waves *result, const xgfx_waves *waves, const xgfx_filter_desc *filter)
{
    const float count = (float)waves->width * (float)waves->height;
    const bool halved = filter->keep >= XGFX_KEEP_PHASE;
    xgfx_random random = {0};
    size_t i = 0;
    for (int y = 0; y < waves->height; y++) {
        for (int x = 0; x < waves->width; x++, i++) {
            const float squared = squared_frequency(waves, x, y), gain = xgfx_filter_gain(filter, squared);
            result->chroma[i] = scaled(waves->chroma[i], halved ? 0 : gain);
            result->luma[i] = halved && i > 0 ? half_of(waves->luma[i], filter, 7 * sqrtf(count / squared), &random)
                                              : scaled(waves->luma[i], gain);
        }
    }
    if (filter->keep == XGFX_KEEP_HIGH)
        result->luma[0].real = 128 * count;
}

static int level(float value)
{
    return (int)lrintf(xgfx_clamp(value, 0, 255));
}

bool xgfx_waves_synthesize(const xgfx_image *target, const xgfx_waves *waves, const xgfx_filter_desc *filter,
                           const xgfx_monitor *monitor, xgfx_error *error)
{
    xgfx_waves result;
    if (!allocate(&result, waves->width, waves->height, error))
        return false;
    apply(&result, waves, filter);
    const bool done = transform(&result, XGFX_INVERSE, monitor, error);
    size_t i = 0;
    for (int y = 0; done && y < waves->height; y++) {
        for (int x = 0; x < waves->width; x++, i++) {
            const float luma = result.luma[i].real, red = result.chroma[i].real, blue = result.chroma[i].imaginary;
            const float green = -(luma_weights.x * red + luma_weights.z * blue) / luma_weights.y;
            xgfx_image_row(target, y)[x] = xgfx_pixel_of(level(luma + red), level(luma + green), level(luma + blue));
        }
    }
    xgfx_waves_release(&result);
    return done;
}
