#include <string.h>

#include "tests/support/test.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/antialias.h"
#include "xgfx/image/frequency.h"
#include "xgfx/image/histogram.h"
#include "xgfx/image/mosaic.h"
#include "xgfx/image/signal.h"

static const double tau = 6.283185307179586;

static double energy_of(const xgfx_complex *values, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += pow(values[i].real, 2) + pow(values[i].imaginary, 2);
    return sum;
}

static void check_transform(int width, int height, xgfx_random *random)
{
    xgfx_complex signal[1100], values[1100];
    const int count = width * height;
    for (int i = 0; i < count; i++)
        signal[i] = (xgfx_complex){xgfx_random_float(random, -1, 1), xgfx_random_float(random, -1, 1)};
    memcpy(values, signal, (size_t)count * sizeof *signal);
    assert_true(xgfx_fourier(values, width, height, XGFX_FORWARD, NULL, NULL));
    for (int k = 0; k < count; k++) {
        double real = 0, imaginary = 0;
        for (int j = 0; j < count; j++) {
            const int across = j % width * (k % width), down = j / width * (k / width);
            const double angle = -tau * ((double)across / width + (double)down / height);
            real += signal[j].real * cos(angle) - signal[j].imaginary * sin(angle);
            imaginary += signal[j].real * sin(angle) + signal[j].imaginary * cos(angle);
        }
        assert_near(hypot(values[k].real - real, values[k].imaginary - imaginary), 0, 3e-6 * sqrt(count));
    }
    assert_near(energy_of(values, count) / count / energy_of(signal, count), 1, 1e-5);
    assert_true(xgfx_fourier(values, width, height, XGFX_INVERSE, NULL, NULL));
    for (int j = 0; j < count; j++)
        assert_near(hypotf(values[j].real - signal[j].real, values[j].imaginary - signal[j].imaginary), 0, 1e-5);
}

TEST(the_fft_is_the_direct_sum_and_keeps_the_energy)
{
    xgfx_random random = {5};
    for (int length = 1; length <= 140; length++)
        check_transform(length, 1, &random);
    const int sizes[][2] = {{1, 67}, {16, 16}, {30, 9}, {11, 71}, {1021, 1}};
    for (size_t i = 0; i < XGFX_COUNT(sizes); i++)
        check_transform(sizes[i][0], sizes[i][1], &random);
}

static bool refuse(__attribute__((unused)) void *user, float fraction)
{
    return fraction < 0.6F;
}

/* A coarse red wave across and a fine grey wave down, of these amplitudes. */
static xgfx_image new_waves(double coarse, double fine)
{
    const xgfx_image image = new_image(67, 30);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            const int gray = (int)lrint(128 + fine * cos(tau * y * 10 / 30));
            xgfx_image_row(&image, y)[x] = xgfx_pixel_of(gray + (int)lrint(coarse * sin(tau * x * 2 / 67)), gray, gray);
        }
    }
    return image;
}

TEST(filters_part_coarse_waves_from_fine)
{
    xgfx_image expected[3] = {new_waves(60, 40), new_waves(60, 0), new_waves(0, 40)}, result = new_image(67, 30);
    xgfx_waves waves;
    assert_true(xgfx_waves_analyze(&waves, &expected[0], NULL, NULL));
    for (int keep = XGFX_KEEP_ALL; keep <= XGFX_KEEP_HIGH; keep++) {
        const xgfx_filter_desc filter = {(xgfx_band_filter)keep, 0.2F, false};
        assert_true(xgfx_waves_synthesize(&result, &waves, &filter, NULL, NULL));
        assert_images_near(&result, &expected[keep], keep != XGFX_KEEP_ALL);
        xgfx_image_release(&expected[keep]);
    }
    const double coarse = pow(0.299 * 60, 2), fine = 40 * 40;
    assert_near(xgfx_waves_energy_kept(&waves, &(xgfx_filter_desc){XGFX_KEEP_LOW, 0.2F, false}),
                coarse / (coarse + fine), 1e-3);
    assert_near(xgfx_filter_gain(&(xgfx_filter_desc){XGFX_KEEP_LOW, 0.2F, true}, 0.04F), 0.5, 1e-6);

    xgfx_error error;
    assert_false(
        xgfx_waves_synthesize(&result, &waves, &(xgfx_filter_desc){0}, &(xgfx_monitor){.progress = refuse}, &error));
    assert_int_equal(error.status, XGFX_ERROR_CANCELLED);
    xgfx_waves_release(&waves);
    xgfx_image_release(&result);
}

TEST(seven_hertz_sampled_at_ten_come_back_as_three)
{
    assert_near(xgfx_alias(7, 10), 3, 1e-12);
    assert_near(xgfx_alias(4, 10), 4, 1e-12);
    double samples[200];
    for (int i = 0; i < 200; i++)
        samples[i] = xgfx_signal_value(&(xgfx_signal){XGFX_WAVE_SINE, 1, 7, 0}, i / 10.0);
    for (int i = 0; i < 100; i++) {
        const double time = 9 + i / 100.0;
        assert_near(xgfx_reconstruct(XGFX_REBUILD_SINC, samples, 200, 10 * time), -sin(tau * 3 * time), 1e-3);
    }
}

TEST(hold_and_linear_reconstruction)
{
    const double samples[3] = {1, 5, 2};
    assert_near(xgfx_reconstruct(XGFX_REBUILD_HOLD, samples, 3, 1.75), 5, 0);
    assert_near(xgfx_reconstruct(XGFX_REBUILD_LINEAR, samples, 3, 1.75), 2.75, 1e-12);
    for (xgfx_reconstruction method = XGFX_REBUILD_HOLD; method <= XGFX_REBUILD_SINC; method++) {
        double real = 0, imaginary = 0;
        for (int i = -6400; i < 6400; i++) {
            const double t = (i + 0.5) / 100, weight = xgfx_reconstruction_kernel(method, t) / 100;
            real += weight * cos(tau * 0.3 * t);
            imaginary += weight * sin(tau * 0.3 * t);
        }
        assert_near(xgfx_reconstruction_response(method, 0.3), hypot(real, imaginary), 1e-3);
    }
}

TEST(a_series_leaves_the_error_that_parseval_says)
{
    for (xgfx_waveform waveform = XGFX_WAVE_SINE; waveform <= XGFX_WAVE_PULSE; waveform++) {
        const xgfx_signal signal = {waveform, 12, 1, 0};
        double error = 0;
        for (int i = 0; i < 2000; i++) {
            const double t = (i + 0.5) / 2000;
            error += pow(xgfx_signal_value(&signal, t) - xgfx_waveform_value(waveform, t), 2) / 2000;
        }
        assert_near(xgfx_signal_error(&signal), error, 1e-5);
        assert_true(error < 0.04);
    }
    /* Gibbs: the first peak tends to (2 / pi) Si(pi). */
    assert_near(xgfx_signal_value(&(xgfx_signal){XGFX_WAVE_SQUARE, 199, 1, 0}, 1.0 / 400), 1.17898, 1e-4);
}

/* The mean distance from area sampling. */
static double sampling_error(xgfx_chart_kind kind, xgfx_sampler sampler)
{
    const xgfx_chart chart = {kind, {20.3F, 19.6F}, 20};
    double sum = 0;
    for (int i = 0; i < 1600; i++)
        sum += fabsf(xgfx_chart_pixel(&chart, &sampler, i % 40, i / 40) -
                     xgfx_chart_pixel(&chart, &(xgfx_sampler){.method = XGFX_SAMPLE_AREA}, i % 40, i / 40));
    return sum / 1600;
}

/* At an edge, and with any layout, the error falls at least as 1 / side. */
TEST(supersampling_tends_to_area_sampling)
{
    for (xgfx_chart_kind kind = XGFX_CHART_ZONE_PLATE; kind <= XGFX_CHART_CHECKER; kind++) {
        const double point = sampling_error(kind, (xgfx_sampler){.method = XGFX_SAMPLE_POINT});
        for (xgfx_sample_layout layout = XGFX_LAYOUT_GRID; layout <= XGFX_LAYOUT_JITTERED; layout++)
            assert_true(sampling_error(kind, (xgfx_sampler){XGFX_SAMPLE_SUPER, layout, 8}) < point / 8);

        /* Multisampling helps edges, and does little or nothing for shading. */
        const double multi = sampling_error(kind, (xgfx_sampler){XGFX_SAMPLE_MULTI, XGFX_LAYOUT_ROTATED, 8});
        assert_true(kind == XGFX_CHART_POLYGONS ? multi < point / 12 : multi > point * 0.9);
    }
}

TEST(coverage_adds_up_to_the_polygons_area)
{
    const xgfx_chart chart = {XGFX_CHART_POLYGONS, {25, 24.7F}, 20};
    double sum = 0;
    for (int i = 0; i < 2500; i++)
        sum += xgfx_chart_pixel(&chart, &(xgfx_sampler){.method = XGFX_SAMPLE_AREA}, i % 50, i / 50);
    assert_near(sum, 36 * 20 * 20 * sin(0.035) / 2, 1e-2);
}

static xgfx_image new_demosaiced(const xgfx_image *scene, xgfx_demosaic method)
{
    xgfx_image mosaic = new_image(scene->width, scene->height), result = new_image(scene->width, scene->height);
    xgfx_mosaic_capture(&mosaic, scene);
    assert_true(xgfx_mosaic_interpolate(&result, &mosaic, method, NULL, NULL));
    for (int y = 0; y < scene->height; y++)
        for (int x = 0; x < scene->width; x++)
            assert_int_equal(xgfx_pixel_channel(xgfx_image_row(&result, y)[x], xgfx_mosaic_channel(x, y)),
                             xgfx_pixel_channel(xgfx_image_row(scene, y)[x], xgfx_mosaic_channel(x, y)));
    xgfx_image_release(&mosaic);
    return result;
}

TEST(demosaicing_restores_ramps_and_ranks_as_expected)
{
    xgfx_image ramps = new_image(21, 20), rings = new_image(21, 20);
    for (int i = 0; i < 420; i++) {
        const int x = i % 21, y = i / 21;
        ramps.pixels[i] = xgfx_pixel_of(10 * x, 3 * x + 7 * y, 250 - 9 * y);
        rings.pixels[i] = xgfx_pixel_gray((int)(128 + 100 * cos(hypot(x, y))));
    }
    double worse = 0;
    for (xgfx_demosaic method = XGFX_DEMOSAIC_NEAREST; method <= XGFX_DEMOSAIC_MALVAR; method++) {
        xgfx_image flat = new_demosaiced(&ramps, method), detailed = new_demosaiced(&rings, method);
        const xgfx_rect inside = {2, 2, 17, 16};
        const xgfx_image got = xgfx_image_view(&flat, inside), wanted = xgfx_image_view(&ramps, inside);
        assert_images_near(&got, &wanted, method == XGFX_DEMOSAIC_NEAREST ? 10 : 0);
        assert_true(xgfx_image_psnr(&detailed, &rings) > worse + 3);
        worse = xgfx_image_psnr(&detailed, &rings);
        xgfx_image_release(&flat);
        xgfx_image_release(&detailed);
        for (int side = 1; side <= 3; side++) {
            xgfx_image tiny = new_demosaiced(&(xgfx_image){rings.pixels, side, 4 - side, 21}, method);
            xgfx_image_release(&tiny);
        }
    }
    xgfx_image_release(&ramps);
    xgfx_image_release(&rings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fft_is_the_direct_sum_and_keeps_the_energy),
        cmocka_unit_test(filters_part_coarse_waves_from_fine),
        cmocka_unit_test(seven_hertz_sampled_at_ten_come_back_as_three),
        cmocka_unit_test(hold_and_linear_reconstruction),
        cmocka_unit_test(a_series_leaves_the_error_that_parseval_says),
        cmocka_unit_test(supersampling_tends_to_area_sampling),
        cmocka_unit_test(coverage_adds_up_to_the_polygons_area),
        cmocka_unit_test(demosaicing_restores_ramps_and_ranks_as_expected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
