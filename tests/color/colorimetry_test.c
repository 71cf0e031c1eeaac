#include "tests/support/test.h"
#include "xgfx/color/spectrum.h"

static xgfx_rgb random_color(xgfx_random *random)
{
    /* Few levels, so that greys, ties between channels and the cube's corners all come up. */
    const int levels = xgfx_random_int(random, 0, 1) ? 3 : 255;
    float channels[3];
    for (int i = 0; i < 3; i++)
        channels[i] = (float)xgfx_random_int(random, 0, levels) / (float)levels;
    return (xgfx_rgb){channels[0], channels[1], channels[2]};
}

#define assert_same_color(a, b) assert_vec3_near(xgfx_vec3_from_rgb(a), xgfx_vec3_from_rgb(b), 2e-5)

TEST(every_model_round_trips)
{
    const xgfx_color_device device = xgfx_standard_device(XGFX_STANDARD_SRGB);
    const xgfx_mat4 to_xyz = xgfx_device_to_xyz(&device), from_xyz = xgfx_device_from_xyz(&device);
    xgfx_random random = {1};
    for (int i = 0; i < 20000; i++) {
        const xgfx_rgb color = random_color(&random);
        assert_same_color(xgfx_rgb_from_cmy(xgfx_cmy_from_rgb(color)), color);
        assert_same_color(xgfx_rgb_from_cmyk(xgfx_cmyk_from_rgb(color)), color);
        assert_same_color(xgfx_rgb_from_yiq(xgfx_yiq_from_rgb(color)), color);
        assert_same_color(xgfx_rgb_from_hsl(xgfx_hsl_from_rgb(color)), color);
        assert_same_color(xgfx_rgb_from_hsi(xgfx_hsi_from_rgb(color)), color);
        const xgfx_vec3 xyy = xgfx_xyy_from_xyz(xgfx_mat4_direction(&to_xyz, xgfx_vec3_from_rgb(color)));
        assert_same_color(xgfx_rgb_from_vec3(xgfx_mat4_direction(&from_xyz, xgfx_xyz_from_xyy(xyy))), color);
    }
}

TEST(models_of_an_orange)
{
    const xgfx_rgb orange = {0.8F, 0.4F, 0.2F};
    const xgfx_cmyk cmyk = xgfx_cmyk_from_rgb(orange);
    assert_vec3_near(((xgfx_vec3){cmyk.cyan, cmyk.magenta, cmyk.yellow}), (xgfx_vec3){0, 0.5F, 0.75F}, 1e-6);
    assert_near(cmyk.black, 0.2, 1e-6);
    const xgfx_hsl hsl = xgfx_hsl_from_rgb(orange);
    assert_vec3_near(((xgfx_vec3){hsl.hue, hsl.saturation, hsl.lightness}), (xgfx_vec3){20, 0.6F, 0.5F}, 1e-5);
    const xgfx_hsi hsi = xgfx_hsi_from_rgb(orange); /* cos H = (0.4 + 0.6) / 2 / sqrt(0.4^2 + 0.6 x 0.2) */
    assert_near(hsi.hue, 19.1066, 1e-4);
    assert_near(hsi.saturation, 4.0 / 7, 1e-6);
    assert_near(hsi.intensity, 1.4 / 3, 1e-6);
}

TEST(yiq_has_the_ntsc_rows)
{
    const xgfx_rgb primaries[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    const xgfx_vec3 columns[3] = {
        {0.299F, 0.595716F, 0.211456F}, {0.587F, -0.274453F, -0.522591F}, {0.114F, -0.321263F, 0.311135F}};
    for (int i = 0; i < 3; i++) {
        const xgfx_yiq yiq = xgfx_yiq_from_rgb(primaries[i]);
        assert_vec3_near(((xgfx_vec3){yiq.luma, yiq.in_phase, yiq.quadrature}), columns[i], 1e-7);
    }
}

TEST(cie_rgb_gives_the_matrix_of_1931)
{
    const double rows[3][3] = {{0.48999, 0.31001, 0.2}, {0.17696, 0.8124, 0.01064}, {0, 0.01, 0.99}};
    const xgfx_color_device device = xgfx_standard_device(XGFX_STANDARD_CIE_RGB);
    const xgfx_mat4 matrix = xgfx_device_to_xyz(&device);
    for (int i = 0; i < 9; i++)
        assert_near(matrix.at[i / 3][i % 3], rows[i / 3][i % 3], 6e-6);
}

TEST(ntsc_with_a_white_of_luminance_ten)
{
    const xgfx_color_device device = xgfx_standard_device(XGFX_STANDARD_NTSC);
    const xgfx_mat4 matrix = xgfx_device_from_xyz(&device);
    const xgfx_vec3 light = xgfx_mat4_direction(&matrix, xgfx_xyz_from_xyy((xgfx_vec3){0.25F, 0.2F, 1}));
    assert_vec3_near(xgfx_vec3_scale(light, 0.1F), (xgfx_vec3){0.10625F, 0.06905F, 0.24229F}, 6e-6);
}

/* The published weights of each standard's luminance follow from its primaries and its white. */
TEST(standards_have_their_luminances)
{
    const xgfx_vec3 weights[] = {{0.2989F, 0.5866F, 0.1145F},
                                 {0.2220F, 0.7067F, 0.0713F},
                                 {0.2124F, 0.7011F, 0.0866F},
                                 {0.2126F, 0.7152F, 0.0722F}};
    for (size_t i = 0; i < XGFX_COUNT(weights); i++) {
        const xgfx_color_device device = xgfx_standard_device((xgfx_standard)i);
        const xgfx_mat4 m = xgfx_device_to_xyz(&device);
        assert_true(xgfx_device_is_valid(&device));
        assert_vec3_near(((xgfx_vec3){m.at[1][0], m.at[1][1], m.at[1][2]}), weights[i], 1e-4);
    }
    assert_false(xgfx_device_is_valid(&(xgfx_color_device){{{0.6F, 0.3F}, {0.3F, 0.6F}, {0.1F, 0.1F}}, {0.7F, 0.7F}}));
    assert_false(xgfx_device_is_valid(&(xgfx_color_device){{{0.1F, 0.1F}, {0.2F, 0.2F}, {0.4F, 0.4F}}, {0.3F, 0.3F}}));
}

TEST(lights_add_in_xyz)
{
    const xgfx_vec3 two = xgfx_xyy_add((xgfx_vec3){0.1F, 0.3F, 10}, (xgfx_vec3){0.35F, 0.2F, 10});
    assert_vec3_near(two, (xgfx_vec3){0.25F, 0.24F, 20}, 6e-6);
    assert_vec3_near(xgfx_xyy_add(two, (xgfx_vec3){0.2F, 0.05F, 10}), (xgfx_vec3){0.21471F, 0.10588F, 30}, 6e-6);
}

TEST(conversion_between_devices)
{
    const xgfx_color_device ntsc = xgfx_standard_device(XGFX_STANDARD_NTSC),
                            pal = xgfx_standard_device(XGFX_STANDARD_PAL);
    const xgfx_mat4 adapted = xgfx_device_conversion(&ntsc, &pal, true),
                    plain = xgfx_device_conversion(&ntsc, &pal, false);
    const xgfx_mat4 to_xyz = xgfx_device_to_xyz(&pal);
    assert_vec3_near(xgfx_mat4_direction(&adapted, (xgfx_vec3){1, 1, 1}), (xgfx_vec3){1, 1, 1}, 1e-5);

    const xgfx_vec3 green = xgfx_mat4_direction(&plain, (xgfx_vec3){0, 1, 0}),
                    xyz = xgfx_mat4_direction(&to_xyz, green);
    assert_vec3_near(xgfx_xyy_from_xyz(xyz), (xgfx_vec3){0.21F, 0.71F, 0.5866F}, 1e-4);
    assert_false(xgfx_in_gamut(xgfx_rgb_from_vec3(green)));
    const xgfx_rgb paler = xgfx_desaturate_into_gamut(xgfx_rgb_from_vec3(green), xyz.y);
    assert_true(xgfx_in_gamut(paler));
    assert_near(paler.red, 0, 1e-6);
    assert_near(xgfx_mat4_direction(&to_xyz, xgfx_vec3_from_rgb(paler)).y, xyz.y, 1e-5);
}

static void assert_point_near(xgfx_vec2 point, xgfx_vec2 expected, double tolerance)
{
    assert_vec3_near(((xgfx_vec3){point.x, point.y, 0}), (xgfx_vec3){expected.x, expected.y, 0}, tolerance);
}

TEST(the_observer_sees_known_lights)
{
    xgfx_spectrum even;
    for (int band = 0; band < XGFX_BANDS; band++)
        even.power[band] = 1;
    assert_vec3_near(xgfx_spectrum_xyz(&even), (xgfx_vec3){1, 1, 1}, 1e-4);
    assert_point_near(xgfx_black_body_white(2856), xgfx_illuminant_white(XGFX_ILLUMINANT_A), 1e-4);

    /* CIE-RGB's primaries are pure lights, and each is matched by itself alone. */
    const float wavelengths[3] = {700, 546.1F, 435.8F};
    for (int i = 0; i < 3; i++)
        assert_point_near(xgfx_locus(wavelengths[i]), xgfx_standard_device(XGFX_STANDARD_CIE_RGB).primaries[i], 3e-4);
    assert_vec3_near(xgfx_matching_rgb(500), (xgfx_vec3){-0.07173F, 0.08536F, 0.04776F}, 1e-4);
}

TEST(dominant_wavelength_and_purity)
{
    const xgfx_vec2 white = xgfx_illuminant_white(XGFX_ILLUMINANT_D65);
    xgfx_dominant dominant;
    for (int wavelength = 430; wavelength <= 660; wavelength += 5) {
        const xgfx_vec2 pure = xgfx_locus((float)wavelength);
        const xgfx_vec2 pale = {0.75F * white.x + 0.25F * pure.x, 0.75F * white.y + 0.25F * pure.y};
        assert_true(xgfx_dominant_wavelength(white, pale, &dominant) && !dominant.purple);
        assert_near(dominant.wavelength, wavelength, 0.01);
        assert_near(dominant.purity, 0.25, 1e-4);
    }
    /* The green of sRGB is at 549 nm, so its magenta is the purple 549c. */
    const xgfx_vec2 magenta = {0.3209F, 0.1542F};
    assert_true(xgfx_dominant_wavelength(white, magenta, &dominant) && dominant.purple);
    assert_true(xgfx_complementary_wavelength(white, magenta, &dominant) && !dominant.purple);
    assert_near(dominant.wavelength, 549.1, 0.2);
    assert_false(xgfx_dominant_wavelength(white, white, &dominant));
}

TEST(metamers_differ_and_look_alike)
{
    xgfx_random random = {2};
    for (int trial = 0; trial < 50; trial++) {
        xgfx_spectrum spectrum;
        for (int band = 0; band < XGFX_BANDS; band++)
            spectrum.power[band] = xgfx_random_float(&random, 0, 1);
        const xgfx_spectrum twin = xgfx_metamer(&spectrum, xgfx_random_float(&random, 30, 100), 1);
        float apart = 0;
        for (int band = 0; band < XGFX_BANDS; band++) {
            assert_true(twin.power[band] >= -1e-6F);
            apart = fmaxf(apart, fabsf(twin.power[band] - spectrum.power[band]));
        }
        assert_true(apart > 0.3F);
        assert_vec3_near(xgfx_spectrum_xyz(&twin), xgfx_spectrum_xyz(&spectrum), 1e-5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_round_trips),
        cmocka_unit_test(models_of_an_orange),
        cmocka_unit_test(yiq_has_the_ntsc_rows),
        cmocka_unit_test(cie_rgb_gives_the_matrix_of_1931),
        cmocka_unit_test(ntsc_with_a_white_of_luminance_ten),
        cmocka_unit_test(standards_have_their_luminances),
        cmocka_unit_test(lights_add_in_xyz),
        cmocka_unit_test(conversion_between_devices),
        cmocka_unit_test(the_observer_sees_known_lights),
        cmocka_unit_test(dominant_wavelength_and_purity),
        cmocka_unit_test(metamers_differ_and_look_alike),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
