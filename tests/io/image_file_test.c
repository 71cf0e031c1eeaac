/* The PNG and JPEG fixtures are 32x16 with quadrants of red and green above blue and white, made by ImageMagick. */
#include "tests/io/files.h"

static xgfx_image load_image(const char *path)
{
    xgfx_image image;
    xgfx_error error;
    if (!xgfx_image_load(&image, path, &error))
        fail_msg("%s", error.message);
    return image;
}

static void assert_image_refused(const char *path, xgfx_status status, const char *cause)
{
    xgfx_image image;
    xgfx_error error;
    assert_false(xgfx_image_load(&image, path, &error));
    assert_contains(error.message, cause);
    assert_int_equal(error.status, status);
    assert_null(image.pixels);
}

static void assert_pixels(const char *path, int width, const xgfx_pixel *pixels, size_t count)
{
    xgfx_image image = load_image(path);
    assert_true(image.width == width && (size_t)width * (size_t)image.height == count);
    assert_memory_equal(image.pixels, pixels, count * sizeof *pixels);
    xgfx_image_release(&image);
}

TEST(all_six_kinds_of_pnm_are_read)
{
    const xgfx_pixel black = 0xff000000, white = 0xffffffff, cross[] = {white, black, white, black, white, black};
    assert_pixels("image/text.pbm", 3, cross, 6);
    assert_pixels("image/binary.pbm", 3, cross, 6);
    assert_pixels(write_text("a", "P2 2 1 # c\n15 3 15"), 2, (xgfx_pixel[]){0xff333333, white}, 2);
    assert_pixels("image/deep.pgm", 3, (xgfx_pixel[]){black, 0xff333333, white}, 3);
    assert_pixels("model/tile.ppm", 2, (xgfx_pixel[]){0xffff0000, 0xff00ff00, 0xff0000ff, white}, 4);
    assert_pixels(write_text("a.png", "P6 1 1 255\n\n #"), 1, (xgfx_pixel[]){0xff0a2023}, 1);
    assert_pixels(write_text("a", "P6\r\n1 1\r\n255\r\nabc"), 1, (xgfx_pixel[]){0xff616263}, 1);
}

TEST(bad_images_are_refused_with_their_cause)
{
    assert_image_refused(write_text("a.png", ""), XGFX_ERROR_FORMAT, "a.png: the file is empty");
    assert_image_refused(write_text("a.png", "<HTML>"), XGFX_ERROR_FORMAT, "an HTML page");
    assert_image_refused(write_text("a.png", "GIF89a"), XGFX_ERROR_FORMAT, "a GIF image");
    assert_image_refused("model/house.obj", XGFX_ERROR_FORMAT, "an OBJ model");
    assert_image_refused(write_text("a", "P6 16000 16000 255 abc"), XGFX_ERROR_FORMAT, "truncated");
    assert_image_refused(write_text("a", "P6 99999999999 1 255 abc"), XGFX_ERROR_LIMIT, "16384");
    assert_image_refused(write_text("a", "P2 1 1 0 0"), XGFX_ERROR_FORMAT, "maximum");
    assert_image_refused(write_text("a", "P2 1 1 7 8"), XGFX_ERROR_FORMAT, "above the maximum");
}

static void assert_round_trip(const char *path)
{
    xgfx_image whole = new_image(40, 30);
    xgfx_random random = {1};
    for (int i = 0; i < 40 * 30; i++)
        whole.pixels[i] = xgfx_random_bits(&random);
    const xgfx_image part = xgfx_image_view(&whole, (xgfx_rect){3, 2, 31, 17});
    assert_true(xgfx_image_save(&part, path, "lab = ção\n", NULL));
    xgfx_image again = load_image(path);
    assert_images_near(&again, &part, 0);
    assert_int_equal(again.pixels[0] >> 24, 255);
    xgfx_image_release(&again);
    xgfx_image_release(&whole);
}

TEST(ppm_is_written_and_other_extensions_are_not)
{
    assert_round_trip("trip.PPM");
    const xgfx_image dot = {(xgfx_pixel[]){0x00616263}, 1, 1, 1};
    assert_true(xgfx_image_save(&dot, "dot.ppm", NULL, NULL));
    size_t size;
    char *bytes = read_bytes("dot.ppm", &size);
    assert_string_equal(bytes, "P6\n1 1\n255\nabc");
    free(bytes);
    xgfx_error error;
    assert_false(xgfx_image_save(&dot, "dot.jpg", NULL, &error));
    assert_int_equal(error.status, XGFX_ERROR_USAGE);
}

#if defined HAVE_PNG || defined HAVE_JPEG
/* `corners` has the initials of the colours in reading order. */
static void assert_quadrants(const char *path, int width, const char *corners, uint32_t alpha)
{
    xgfx_image image = load_image(path);
    assert_true(image.width == width && image.height == 32 * 16 / width);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < width; x++) {
            const char name = corners[2 * (2 * y / image.height) + 2 * x / width];
            const xgfx_pixel expected = name == 'r' ? 0xff0000 : name == 'g' ? 0xff00 : name == 'b' ? 0xff : 0xffffff;
            assert_in_range(pixel_distance(xgfx_image_row(&image, y)[x], expected), 0, 3);
            assert_int_equal(xgfx_image_row(&image, y)[x] >> 24, alpha);
        }
    }
    xgfx_image_release(&image);
}

/* The last `spare` bytes hold no pixels. */
static void assert_truncations_refused(const char *path, size_t spare)
{
    size_t size;
    char *bytes = read_bytes(path, &size);
    for (size_t cut = 4; cut < size - spare; cut++)
        assert_image_refused(write_bytes("cut", bytes, cut), XGFX_ERROR_FORMAT, "truncated");
    free(bytes);
}
#endif

#ifdef HAVE_PNG
TEST(png_is_read_and_written_with_its_note)
{
    assert_quadrants("image/quadrants-interlaced.png", 32, "rgbw", 255);
    assert_quadrants("image/quadrants-alpha.png", 32, "rgbw", 128);
    /* 100, 32768 and 65535 in linear light: 255 x 12.92 x 0.0015 = 5, and 255 x (1.055 x 0.5^(1/2.4) - 0.055) = 188 */
    assert_pixels("image/linear.png", 3, (xgfx_pixel[]){0xff050505, 0xffbcbcbc, 0xffffffff}, 3);
    assert_truncations_refused("image/quadrants-interlaced.png", 12);
    assert_round_trip("trip.png");
    char *note = xgfx_text_load("trip.png", NULL);
    assert_string_equal(note, "lab = ção\n");
    free(note);
    xgfx_error error;
    assert_null(xgfx_text_load("image/quadrants-interlaced.png", &error));
    assert_contains(error.message, "carries no preset");
}
#endif

#ifdef HAVE_JPEG
TEST(jpeg_may_be_progressive_or_cmyk_but_not_truncated)
{
    assert_quadrants("image/quadrants.jpg", 32, "rgbw", 255);
    assert_quadrants("image/quadrants-progressive.jpg", 32, "rgbw", 255);
    assert_quadrants("image/quadrants-cmyk.jpg", 32, "rgbw", 255);
    assert_truncations_refused("image/quadrants.jpg", 2);
    assert_truncations_refused("image/quadrants-progressive.jpg", 0);
}

TEST(jpeg_is_turned_as_exif_says)
{
    enum { ORIENTATION_AT = 31 };
    const char *const expected[] = {"rgbw", "grwb", "wbgr", "bwrg", "rbgw", "brwg", "wgbr", "gwrb"};
    size_t size;
    char *bytes = read_bytes("image/quadrants-turned.jpg", &size);
    for (int i = 0; i < 8; i++) {
        bytes[ORIENTATION_AT] = (char)(i + 1);
        assert_quadrants(write_bytes("turned.jpg", bytes, size), i < 4 ? 32 : 16, expected[i], 255);
    }
    free(bytes);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_six_kinds_of_pnm_are_read),
        cmocka_unit_test(bad_images_are_refused_with_their_cause),
        cmocka_unit_test(ppm_is_written_and_other_extensions_are_not),
#ifdef HAVE_PNG
        cmocka_unit_test(png_is_read_and_written_with_its_note),
#endif
#ifdef HAVE_JPEG
        cmocka_unit_test(jpeg_may_be_progressive_or_cmyk_but_not_truncated),
        cmocka_unit_test(jpeg_is_turned_as_exif_says),
#endif
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
