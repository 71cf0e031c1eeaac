#include "tests/support/test.h"
#include "xgfx/color/color.h"

TEST(known_hues)
{
    static const xgfx_pixel wheel[] = {0xffff0000, 0xffffff00, 0xff00ff00, 0xff00ffff, 0xff0000ff, 0xffff00ff};
    for (int i = -6; i < 12; i++)
        assert_int_equal(xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){60.0F * (float)i, 1, 1})),
                         wheel[(i + 6) % 6]);
    const xgfx_hsv steel = xgfx_hsv_from_rgb((xgfx_rgb){0.2F, 0.4F, 0.8F});
    assert_near(steel.hue, 220, 1e-4);
    assert_near(steel.saturation, 0.75, 1e-6);
    assert_near(steel.value, 0.8, 1e-6);
}

TEST(every_color_survives_hsv)
{
    uint32_t changed = 0;
    for (uint32_t color = 0; color < 1U << 24; color++) {
        const xgfx_hsv hsv = xgfx_hsv_from_rgb(xgfx_rgb_from_pixel(color));
        changed += xgfx_pixel_from_rgb(xgfx_rgb_from_hsv(hsv)) != (0xff000000U | color);
    }
    assert_int_equal(changed, 0);
}

TEST(half_the_light_is_186_at_gamma_2_2_and_188_in_srgb)
{
    const xgfx_rgb half = {0.5F, 0.5F, 0.5F};
    assert_int_equal(xgfx_pixel_from_rgb(xgfx_rgb_encode(half, 2.2F)) & 255, 186);
    assert_int_equal(xgfx_pixel_from_rgb(xgfx_rgb_encode(half, XGFX_GAMMA_SRGB)) & 255, 188);
}

TEST(encoding_undoes_decoding)
{
    static const float gammas[] = {XGFX_GAMMA_SRGB, 0.5F, 1, 2.2F, 4};
    for (size_t i = 0; i < XGFX_COUNT(gammas); i++)
        for (int level = 0; level < 256; level++)
            assert_near(255 * xgfx_gamma_encode(xgfx_gamma_decode((float)level / 255, gammas[i]), gammas[i]), level,
                        1e-3);
}

TEST(packing_clamps)
{
    assert_int_equal(xgfx_pixel_from_rgb((xgfx_rgb){2, -1, NAN}), 0xffff0000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_hues),
        cmocka_unit_test(every_color_survives_hsv),
        cmocka_unit_test(half_the_light_is_186_at_gamma_2_2_and_188_in_srgb),
        cmocka_unit_test(encoding_undoes_decoding),
        cmocka_unit_test(packing_clamps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
