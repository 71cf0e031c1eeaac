/* Pixels and text in the forms that X wants. */
#include <string.h>

#include "tests/support/test.h"
#include "xgfx/x11/present/format.h"
#include "xgfx/x11/text.h"

TEST(pixels_follow_the_masks_and_the_byte_order)
{
    const struct {
        int depth, bytes;
        uint32_t masks[3];
        xgfx_pixel pixel;
        uint32_t value;
    } cases[] = {
        {24, 4, {0xff0000, 0xff00, 0xff}, 0x123456, 0x123456},
        {24, 4, {0xff, 0xff00, 0xff0000}, 0x123456, 0x563412},
        {24, 3, {0xff0000, 0xff00, 0xff}, 0x123456, 0x123456},
        {32, 4, {0xff0000, 0xff00, 0xff}, 0x123456, 0xff123456},
        {30, 4, {0x3ff00000, 0xffc00, 0x3ff}, 0xff5580, 1023U << 20 | 341 << 10 | 514},
        {16, 2, {0xf800, 0x7e0, 0x1f}, 0xff5500, 31 << 11 | 21 << 5},
        {16, 2, {0x1f, 0x7e0, 0xf800}, 0xff5500, 21 << 5 | 31},
        {15, 2, {0x7c00, 0x3e0, 0x1f}, 0x00ffff, 0x3ff},
        {8, 1, {0x07, 0x38, 0xc0}, 0xff00aa, 2 << 6 | 7},
    };
    for (size_t i = 0; i < 2 * XGFX_COUNT(cases); i++) {
        const bool big_endian = i % 2;
        const int bytes = cases[i / 2].bytes;
        const xgfx_format format = xgfx_format_from_masks(cases[i / 2].depth, bytes, big_endian, cases[i / 2].masks);
        xgfx_pixel pixels[6] = {[2] = cases[i / 2].pixel, [5] = cases[i / 2].pixel};
        uint8_t packed[2][8] = {{0}};
        xgfx_format_pack(&format, &(xgfx_image){pixels, 3, 2, 3}, (xgfx_rect){1, 0, 2, 2}, packed[0], sizeof packed[0]);
        for (int byte = 0; byte < bytes; byte++)
            assert_int_equal(packed[1][bytes + byte],
                             cases[i / 2].value >> 8 * (big_endian ? bytes - 1 - byte : byte) & 255);
    }
}

/* Sixteen thresholds put the mean within a thirty-second of a level, and a rounding. */
TEST(dithering_keeps_the_mean_of_every_grey)
{
    const xgfx_format cube = xgfx_format_cube();
    for (uint32_t grey = 0; grey < 256; grey++) {
        double sum = 0;
        for (int i = 0; i < 16; i++) {
            const uint32_t value = xgfx_format_value(&cube, grey * 0x010101, 7 + i % 4, 2 + i / 4);
            assert_int_equal(value % 43, 0); /* 36 + 6 + 1: it stays grey */
            sum += value / 43.0;
        }
        assert_near(sum / 16, grey * 5 / 255.0, 1.0 / 32 + 1.0 / 255);
    }
}

static void check_text(char *actual, const char *expected)
{
    assert_string_equal(actual ? actual : "(none)", expected);
    free(actual);
}

TEST(text_converts_between_latin1_and_utf8)
{
    check_text(xgfx_text_to_utf8("a\xe7\xc3\xa3", true), "açÃ£");
    check_text(xgfx_text_to_utf8("a\xe7\xc3\xa3 \U0001f407\xc3", false), "açã \U0001f407Ã");
    check_text(xgfx_text_to_latin1("ÿ\u0100\xff"), "\xff??");
}

TEST(a_uri_list_gives_its_first_file)
{
    check_text(xgfx_text_first_path("# note\r\nhttp://a/b\r\nfile://host/a%20b%2x%\r\nfile:///c"), "/a b%2x%");
    check_text(xgfx_text_first_path("FILE:/a%41%00b\n"), "/aA%00b");
    check_text(xgfx_text_first_path("file://host\r\nfile:relative\n"), "(none)");
    check_text(xgfx_text_first_path(""), "(none)");
}

TEST(xft_dpi_is_found_among_the_resources)
{
    assert_int_equal(xgfx_resource_dpi("Xft.antialias:\t1\nXft.dpi:\t144.0\nXft.dpix:\t7\n"), 144);
    assert_int_equal(xgfx_resource_dpi("MyXft.dpi:\t200\nXft.dpi:\n96"), 0);
    assert_int_equal(xgfx_resource_dpi("Xft.dpi: -96"), 0);
    assert_int_equal(xgfx_resource_dpi(NULL), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pixels_follow_the_masks_and_the_byte_order),
        cmocka_unit_test(dithering_keeps_the_mean_of_every_grey),
        cmocka_unit_test(text_converts_between_latin1_and_utf8),
        cmocka_unit_test(a_uri_list_gives_its_first_file),
        cmocka_unit_test(xft_dpi_is_found_among_the_resources),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
