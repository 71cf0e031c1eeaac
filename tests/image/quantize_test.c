#include "tests/support/test.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/dither.h"
#include "xgfx/image/histogram.h"
#include "xgfx/image/quantize.h"

/* Gradients with noise on them, in more colours than a census holds exactly. */
static xgfx_image new_photograph(void)
{
    const xgfx_image image = new_image(256, 192);
    xgfx_random random = {3};
    for (int y = 0; y < image.height; y++)
        for (int x = 0; x < image.width; x++)
            xgfx_image_row(&image, y)[x] = xgfx_pixel_of(x, y + xgfx_random_int(&random, 0, 20), x * y / 256);
    return image;
}

static xgfx_palette palette_for(const xgfx_image *image, xgfx_quantizer method, int colors, bool gray)
{
    xgfx_census census;
    xgfx_palette palette;
    assert_true(xgfx_census_take(&census, image, NULL));
    const xgfx_quantize_desc desc = {.method = method, .colors = colors, .gray = gray, .rounds = 50};
    assert_true(xgfx_quantize(&palette, &census, &desc, NULL, NULL));
    assert_in_range(palette.count, 1, colors);
    xgfx_census_release(&census);
    return palette;
}

static xgfx_image new_dithered(const xgfx_image *image, const xgfx_palette *palette, xgfx_dither_desc desc)
{
    const xgfx_image result = new_image(image->width, image->height);
    uint8_t *indices = malloc((size_t)image->width * (size_t)image->height);
    assert_true(indices && xgfx_dither_image(indices, image, palette, &desc, NULL, NULL));
    xgfx_palette_look_up(palette, indices, &result);
    free(indices);
    return result;
}

static double psnr_of(const xgfx_image *image, xgfx_quantizer method, int colors)
{
    const xgfx_palette palette = palette_for(image, method, colors, false);
    xgfx_image result = new_dithered(image, &palette, (xgfx_dither_desc){0});
    const double psnr = xgfx_image_psnr(image, &result);
    xgfx_image_release(&result);
    return psnr;
}

/* The mean colour that a flat square is dithered to. */
static xgfx_vec3 mean_of(xgfx_pixel flat, int side, const xgfx_palette *palette, xgfx_dither_desc desc)
{
    xgfx_image image = new_image(side, side);
    xgfx_image_fill(&image, flat);
    xgfx_image result = new_dithered(&image, palette, desc);
    xgfx_vec3 sum = {0, 0, 0};
    for (int i = 0; i < side * side; i++)
        sum = xgfx_vec3_add(sum, xgfx_pixel_point(xgfx_image_row(&result, i / side)[i % side]));
    xgfx_image_release(&image);
    xgfx_image_release(&result);
    return xgfx_vec3_scale(sum, 1 / (float)(side * side));
}

static const xgfx_palette black_and_white = {.count = 2, .colors = {0xff000000, 0xffffffff}};

TEST(measures_of_a_small_image)
{
    xgfx_pixel pixels[4] = {0xffff0000, 0xffff0000, 0xff00ff00, 0xff000000}, other[4];
    const xgfx_image image = {pixels, 2, 2, 2}, target = {other, 2, 2, 2};
    xgfx_histogram histogram;
    xgfx_image_histogram(&image, &histogram);
    assert_int_equal(histogram.counts[0][255], 2);
    assert_int_equal(histogram.counts[2][0], 4);
    assert_int_equal(histogram.counts[XGFX_CHANNEL_LUMA][76], 2);
    assert_near(xgfx_entropy(histogram.counts[XGFX_CHANNEL_LUMA]), 1.5, 1e-12);

    xgfx_image_bit_plane(&target, &image, XGFX_CHANNEL_LUMA, 6); /* 76 has this bit, and 150 has not */
    assert_memory_equal(other, ((xgfx_pixel[]){0xffffffff, 0xffffffff, 0xff000000, 0xff000000}), sizeof other);
    assert_near(xgfx_image_psnr(&image, &target), 10 * log10(12.0 / 5), 1e-9);
    assert_true(isinf(xgfx_image_psnr(&image, &image)));
}

TEST(the_finder_agrees_with_a_full_search)
{
    xgfx_finder *finder = malloc(sizeof *finder);
    assert_non_null(finder);
    xgfx_random random = {4};
    for (int count = 1; count <= 256; count *= 4) {
        xgfx_vec3 entries[256];
        for (int i = 0; i < count; i++)
            entries[i] = xgfx_pixel_point(xgfx_random_bits(&random) & (count == 64 ? 0x1f1f1f : 0xffffff));
        xgfx_finder_reset(finder, entries, count);
        for (int trial = 0; trial < 4000; trial++) {
            const xgfx_vec3 point = xgfx_pixel_point(xgfx_random_bits(&random));
            float least = INFINITY;
            for (int i = 0; i < count; i++)
                least = fminf(least, xgfx_squared_distance(point, entries[i]));
            assert_near(xgfx_squared_distance(point, entries[xgfx_finder_nearest(finder, point)]), least, 0);
        }
    }
    free(finder);
}

TEST(few_colors_come_through_unchanged)
{
    xgfx_image image = new_image(20, 10);
    for (int colors = 1; colors <= 200; colors += 199) {
        for (int i = 0; i < 200; i++)
            image.pixels[i] = xgfx_pixel_of(100 + i % colors % 7, 100 + i % colors / 7, 3);
        for (int method = XGFX_QUANTIZE_POPULARITY; method <= XGFX_QUANTIZE_KMEANS; method++)
            assert_true(isinf(psnr_of(&image, (xgfx_quantizer)method, colors + 1)));
    }
    xgfx_image_release(&image);
}

TEST(each_method_has_its_own_answer)
{
    xgfx_pixel pixels[8];
    const int levels[8] = {10, 10, 10, 20, 30, 30, 40, 250};
    const int answers[4][2] = {{0, 255}, {10, 30}, {13, 88}, {21, 250}};
    for (int i = 0; i < 8; i++)
        pixels[i] = xgfx_pixel_gray(levels[i]);
    for (int method = 0; method < 4; method++) {
        const xgfx_palette palette = palette_for(&(xgfx_image){pixels, 8, 1, 8}, (xgfx_quantizer)method, 2, true);
        for (int i = 0; i < 2; i++) /* median cut's means are 12.5 and 87.5 */
            assert_in_range(pixel_distance(palette.colors[i], xgfx_pixel_gray(answers[method][i])), 0,
                            method == XGFX_QUANTIZE_MEDIAN_CUT);
    }
}

TEST(better_methods_and_more_colors_lose_less)
{
    xgfx_image image = new_photograph();
    double fewer = 0;
    for (int colors = 16; colors <= 256; colors *= 4) {
        const double cut = psnr_of(&image, XGFX_QUANTIZE_MEDIAN_CUT, colors);
        assert_true(cut > fewer && cut > psnr_of(&image, XGFX_QUANTIZE_UNIFORM, colors));
        fewer = psnr_of(&image, XGFX_QUANTIZE_KMEANS, colors);
        assert_true(fewer > cut);
    }
    assert_int_equal(palette_for(&image, XGFX_QUANTIZE_UNIFORM, 216, false).colors[8], 0xff003366);
    xgfx_image_release(&image);
}

TEST(the_classic_matrices)
{
    const uint8_t bayer[16] = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    const uint8_t magic[16] = {0, 6, 9, 15, 11, 13, 2, 4, 7, 1, 14, 8, 12, 10, 5, 3};
    for (int i = 0; i < 16; i++) {
        assert_int_equal(xgfx_screen_bayer(4).ranks[i / 4][i % 4], bayer[i]);
        assert_int_equal(xgfx_screen_magic_square().ranks[i / 4][i % 4], magic[i]);
    }
    const xgfx_diffusion kernels[3] = {{{{0, 0, 0, 7}, {0, 3, 5, 1}}, 16},
                                       {{{0, 0, 0, 7, 5}, {3, 5, 7, 5, 3}, {1, 3, 5, 3, 1}}, 48},
                                       {{{0, 0, 0, 8, 4}, {2, 4, 8, 4, 2}, {1, 2, 4, 2, 1}}, 42}};
    for (int i = 0; i < 3; i++)
        assert_memory_equal(xgfx_dither_diffusion(XGFX_DITHER_FLOYD_STEINBERG + i), &kernels[i], sizeof *kernels);
}

/* A row of cells, one for each level of grey. At order 16 there are too few levels for all 257 tones. */
static void check_tones(xgfx_dither method, int n)
{
    xgfx_image ramp = new_image(256 * n, n);
    for (int i = 0; i < 256 * n * n; i++)
        xgfx_image_row(&ramp, i % n)[i / n] = xgfx_pixel_gray(i / n / n);
    xgfx_image result = new_dithered(&ramp, &black_and_white, (xgfx_dither_desc){.method = method, .order = n});
    int tones = 0;
    for (int level = 0, before = -1; level < 256; level++) {
        int lit = 0;
        for (int i = 0; i < n * n; i++)
            lit += xgfx_image_row(&result, i / n)[level * n + i % n] == 0xffffffff;
        assert_near(lit, level / 255.0 * n * n, 0.5001);
        tones += lit != before;
        before = lit;
    }
    assert_int_equal(tones, n < 16 ? n * n + 1 : 256);
    xgfx_image_release(&ramp);
    xgfx_image_release(&result);
}

TEST(a_cell_gives_one_more_tone_than_it_has_pixels)
{
    check_tones(XGFX_DITHER_MAGIC_SQUARE, 4);
    for (int order = 2; order <= 16; order++) {
        check_tones(XGFX_DITHER_BAYER, order);
        check_tones(XGFX_DITHER_HALFTONE, order);
    }
}

TEST(a_halftone_dot_grows_from_its_neighbours)
{
    for (int n = 2; n <= 16; n++) {
        const xgfx_screen screen = xgfx_screen_halftone(n);
        for (int i = 0; i < n * n; i++) {
            const int x = i % n, y = i / n, rank = screen.ranks[y][x];
            assert_true(rank == 0 || screen.ranks[y][(x + 1) % n] < rank || screen.ranks[y][(x + n - 1) % n] < rank ||
                        screen.ranks[(y + 1) % n][x] < rank || screen.ranks[(y + n - 1) % n][x] < rank);
        }
    }
}

/* 100 is black and passes on 43.75, so the next is white, with an error of -111.25. Below, 100 + 31.25 - 20.86 is
 * black, and 100 + 6.25 - 34.77 + 48.30 is black too. */
TEST(floyd_steinberg_by_hand)
{
    xgfx_pixel pixels[4] = {0xff646464, 0xff646464, 0xff646464, 0xff646464};
    uint8_t indices[4];
    assert_true(xgfx_dither_image(indices, &(xgfx_image){pixels, 2, 2, 2}, &black_and_white,
                                  &(xgfx_dither_desc){.method = XGFX_DITHER_FLOYD_STEINBERG}, NULL, NULL));
    assert_memory_equal(indices, ((uint8_t[]){0, 1, 0, 0}), 4);
}

/* Error that falls off the square's edges is lost, which the tolerances allow for. */
TEST(dithering_keeps_the_mean_tone)
{
    xgfx_image any = new_image(1, 1);
    xgfx_palette cube = palette_for(&any, XGFX_QUANTIZE_UNIFORM, 27, false), unordered = cube;
    unordered.levels[0] = 0;
    for (xgfx_dither method = XGFX_DITHER_RANDOM; method <= XGFX_DITHER_STUCKI; method++) {
        const double tolerance = method == XGFX_DITHER_MAGIC_SQUARE ? 8 : 2.5;
        for (int level = 8; level < 256; level += 48) {
            const xgfx_dither_desc desc = {method, 8, .serpentine = level % 96 == 8};
            assert_near(mean_of(xgfx_pixel_gray(level), 128, &black_and_white, desc).x, level, tolerance);
        }
        const xgfx_dither_desc desc = {.method = method, .order = 8}, linear = {method, 8, .linear = true},
                               rough = {method, 8, .rough = true};
        assert_vec3_near(mean_of(0xffc83c96, 128, &cube, desc), (xgfx_vec3){200, 60, 150}, tolerance);
        assert_vec3_near(mean_of(0xffc83c96, 128, &unordered, desc), (xgfx_vec3){200, 60, 150}, tolerance + 4);
        assert_vec3_near(mean_of(0xffc83c96, 128, &unordered, rough), (xgfx_vec3){200, 60, 150}, tolerance + 6);
        assert_near(mean_of(xgfx_pixel_gray(188), 128, &black_and_white, linear).x, 128, tolerance);
    }
    xgfx_image_release(&any);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measures_of_a_small_image),
        cmocka_unit_test(the_finder_agrees_with_a_full_search),
        cmocka_unit_test(few_colors_come_through_unchanged),
        cmocka_unit_test(each_method_has_its_own_answer),
        cmocka_unit_test(better_methods_and_more_colors_lose_less),
        cmocka_unit_test(the_classic_matrices),
        cmocka_unit_test(a_cell_gives_one_more_tone_than_it_has_pixels),
        cmocka_unit_test(a_halftone_dot_grows_from_its_neighbours),
        cmocka_unit_test(floyd_steinberg_by_hand),
        cmocka_unit_test(dithering_keeps_the_mean_tone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
