#include <math.h>
#include <string.h>

#include "tests/support/test.h"
#include "xgfx/draw/glyph.h"
#include "xgfx/math/scalar.h"

enum { SIDE = 64 };
#define WHITE 0xffffffffU

static const xgfx_text_style plain = {.color = WHITE};

/* The area painted white on black, which it then wipes. */
static double take_ink(const xgfx_image *image)
{
    double sum = 0;
    for (int i = 0; i < image->width * image->height; i++)
        sum += (image->pixels[i] & 0xff) / 255.0;
    xgfx_image_fill(image, 0);
    return sum;
}

TEST(mixing_rounds_each_channel_to_the_nearest)
{
    xgfx_random random = {1};
    for (int i = 0; i < 20000; i++) {
        const xgfx_pixel from = xgfx_random_bits(&random), to = xgfx_random_bits(&random);
        const uint32_t amount = xgfx_random_bits(&random) & 0xff;
        for (int shift = 0; shift < 32; shift += 8)
            assert_int_equal(xgfx_pixel_mix(from, to, amount) >> shift & 0xff,
                             lround(((from >> shift & 0xff) * (255 - amount) + (to >> shift & 0xff) * amount) / 255.0));
    }
}

TEST(shapes_cover_their_areas)
{
    xgfx_image image = new_image(SIDE, SIDE);
    const xgfx_painter painter = xgfx_painter_of(&image);
    const xgfx_rect box = {5, 7, 40, 30};
    xgfx_paint_rect(&painter, box, 0, WHITE);
    assert_near(take_ink(&image), 1200, 0);
    xgfx_paint_rect(&painter, box, 0, 0x33ffffff);
    assert_near(take_ink(&image), 1200 * 0.2, 1e-6);
    xgfx_paint_rect(&painter, box, 10, WHITE);
    assert_near(take_ink(&image), 1200 - (4 - XGFX_PI) * 100, 1);
    xgfx_paint_outline(&painter, box, 0, 2, WHITE);
    assert_near(take_ink(&image), 1200 - 36 * 26, 0);
    xgfx_paint_outline(&painter, box, 10, 2, WHITE);
    assert_near(take_ink(&image), 1200 - 36 * 26 - (4 - XGFX_PI) * (100 - 64), 1);
    xgfx_paint_disc(&painter, (xgfx_vec2){30.3F, 31.7F}, 20, WHITE);
    assert_near(take_ink(&image), XGFX_PI * 400, 1);
    xgfx_paint_ring(&painter, (xgfx_vec2){30.3F, 31.7F}, 20, 3, WHITE);
    assert_near(take_ink(&image), XGFX_PI * (400 - 289), 1);
    xgfx_paint_line(&painter, (xgfx_vec2){10, 50}, (xgfx_vec2){40, 10}, 4, WHITE);
    assert_near(take_ink(&image), 50 * 4 + XGFX_PI * 4, 1);
    xgfx_paint_line(&painter, (xgfx_vec2){-1e9F, 20}, (xgfx_vec2){1e9F, 20}, 2, WHITE);
    assert_near(take_ink(&image), 2 * SIDE, 0);
    xgfx_paint_line(&painter, (xgfx_vec2){NAN, 0}, (xgfx_vec2){INFINITY, 9}, 2, WHITE);
    xgfx_paint_disc(&painter, (xgfx_vec2){9, 9}, NAN, WHITE);
    assert_near(take_ink(&image), 0, 0);
    xgfx_image_release(&image);
}

TEST(gradients_and_images_land_on_their_pixels)
{
    xgfx_image image = new_image(SIDE, SIDE);
    const xgfx_painter painter = xgfx_painter_of(&image);
    xgfx_pixel colors[] = {0xff000000, 0xff0000ff, 0xffff00ff, 0x00ffffff};
    xgfx_paint_gradient(&painter, (xgfx_rect){0, 0, 11, 1}, 0, colors, 3, false);
    assert_int_equal(image.pixels[1], 0xff000033);
    assert_int_equal(image.pixels[5], colors[1]);
    assert_int_equal(image.pixels[10], colors[2]);
    xgfx_paint_image(&painter, -1, 0, &(xgfx_image){colors, 2, 2, 2}, 3);
    for (int i = 0; i < 30; i++)
        assert_int_equal(xgfx_image_row(&image, i / 5)[i % 5], colors[i / 15 * 2 + (i % 5 + 1) / 3]);
    xgfx_image_fill(&image, 0xff102030);
    xgfx_paint_sprite(&painter, 0, 0, &(xgfx_image){colors + 2, 2, 1, 2});
    assert_int_equal(image.pixels[0], colors[2]);
    assert_int_equal(image.pixels[1], 0xff102030);
    xgfx_image_release(&image);
}

static void paint_at_random(const xgfx_painter *painter, xgfx_font *font, xgfx_random random)
{
    xgfx_pixel colors[4];
    int n[6];
    for (int i = 0; i < 6; i++) {
        n[i] = xgfx_random_int(&random, -16, SIDE + 16);
        colors[i % 4] = xgfx_random_bits(&random);
    }
    const xgfx_rect box = {n[0], n[1], n[2], n[3]};
    const xgfx_vec2 from = {(float)n[0] + 0.3F, (float)n[1]}, to = {(float)n[2], (float)n[3] + 0.6F};
    xgfx_paint_image(painter, n[4], n[5], &(xgfx_image){colors, 2, 2, 2}, n[0] / 8);
    xgfx_paint_gradient(painter, box, (float)n[4] / 4, colors, 4, n[5] & 1);
    xgfx_paint_outline(painter, box, (float)n[5] / 4, (float)n[4] / 8, colors[0]);
    xgfx_paint_line(painter, from, to, (float)n[4] / 8, colors[1]);
    xgfx_paint_ring(painter, to, (float)n[5] / 3, 2, colors[2]);
    xgfx_paint_text(painter, font, box, "Clip\xff \xc3\xa7",
                    (xgfx_text_style){.color = colors[3], .bold = n[4] & 1, .align = XGFX_ALIGN_CENTER});
}

TEST(a_clip_only_leaves_pixels_out)
{
    xgfx_image whole = new_image(SIDE, SIDE), clipped = new_image(SIDE, SIDE);
    xgfx_font *font = xgfx_font_create(1, NULL);
    const xgfx_painter wide = xgfx_painter_of(&whole), other = xgfx_painter_of(&clipped);
    for (int seed = 0; seed < 300; seed++) {
        const xgfx_painter narrow = xgfx_painter_within(&other, (xgfx_rect){seed % 37, seed % 29, 5 + seed % 41, 25});
        xgfx_image_fill(&whole, 0xff808080);
        xgfx_image_fill(&clipped, 0xff808080);
        paint_at_random(&wide, font, (xgfx_random){(uint64_t)seed});
        paint_at_random(&narrow, font, (xgfx_random){(uint64_t)seed});
        for (int i = 0; i < SIDE * SIDE; i++)
            assert_true(clipped.pixels[i] ==
                        (xgfx_rect_contains(narrow.clip, i % SIDE, i / SIDE) ? whole.pixels[i] : 0xff808080));
    }
    xgfx_font_destroy(font);
    xgfx_image_release(&whole);
    xgfx_image_release(&clipped);
}

TEST(text_scales_and_ends_in_an_ellipsis_only_when_too_wide)
{
    xgfx_font *font = xgfx_font_create(1, NULL);
    xgfx_image image = new_image(400, 24);
    const xgfx_painter painter = xgfx_painter_of(&image);
    const char text[] = "Field of view WWW";
    const int width = xgfx_font_text_width(font, text, SIZE_MAX, plain);
    assert_int_equal(xgfx_font_text_width(font, text, 5, plain), xgfx_font_text_width(font, "Field", SIZE_MAX, plain));
    xgfx_paint_text(&painter, font, xgfx_image_bounds(&image), text, plain);
    const double ink = take_ink(&image);
    xgfx_paint_text(&painter, font, (xgfx_rect){9, 0, width, 24}, text, plain);
    assert_near(take_ink(&image), ink, 1);
    xgfx_paint_text(&painter, font, (xgfx_rect){9, 0, width - 1, 24}, text, plain);
    assert_true(take_ink(&image) < ink - 10);
    xgfx_paint_text(&painter, font, xgfx_image_bounds(&image), "\xf4\x8f\xbf\xbd", plain); /* in no font */
    assert_true(take_ink(&image) > 10);
    xgfx_font_set_scale(font, 2);
    assert_near(xgfx_font_text_width(font, text, SIZE_MAX, plain), 2 * width, 0.15 * width);
    xgfx_font_destroy(font);
    xgfx_image_release(&image);
}

TEST(paragraphs_break_between_words)
{
    xgfx_font *font = xgfx_font_create(1, NULL);
    const int two = xgfx_font_text_width(font, "word word", SIZE_MAX, plain), line = xgfx_font_line_height(font, plain);
    const xgfx_rect used =
        xgfx_paint_paragraph(NULL, font, (xgfx_rect){.width = two + 9}, "word word word\n\nword", plain);
    assert_int_equal(used.width, two);
    assert_int_equal(used.height, 4 * line);
    assert_int_equal(xgfx_paint_paragraph(NULL, font, (xgfx_rect){0}, "a\xc3\xa7z", plain).height, 3 * line);
    xgfx_font_destroy(font);
}

static bool look_alike(const xgfx_glyph *a, const xgfx_glyph *b)
{
    return a->box.width == b->box.width && a->box.height == b->box.height &&
           memcmp(a->coverage, b->coverage, (size_t)a->box.width * (size_t)a->box.height) == 0;
}

TEST(the_built_in_font_tells_all_of_ascii_apart)
{
    xgfx_glyph *glyphs[128] = {0};
    for (uint32_t character = ' '; character < 128; character++) {
        const xgfx_glyph *glyph = glyphs[character] =
            xgfx_stroke_glyph((xgfx_glyph_key){character, 13 * XGFX_PEN_UNIT, 0, false});
        assert_non_null(glyph);
        for (uint32_t other = ' '; other < character; other++)
            assert_false(look_alike(glyph, glyphs[other]));
    }
    for (int i = 0; i < 128; i++)
        free(glyphs[i]);
}

TEST(the_built_in_font_has_the_signs_of_the_formulas)
{
    xgfx_glyph *box = xgfx_stroke_glyph((xgfx_glyph_key){0x10fffd, 13 * XGFX_PEN_UNIT, 0, false});
    assert_non_null(box);
    for (const uint16_t *sign = u"°±·×¼½…←↑→↓−′√∩∂∝∬≤≥ΔΣαβγθλπρφ⁰²³⁹⁻ⁱ₀₉ᵢₑₙ"; *sign; sign++) {
        xgfx_glyph *glyph = xgfx_stroke_glyph((xgfx_glyph_key){*sign, 13 * XGFX_PEN_UNIT, 0, false});
        assert_true(glyph && !look_alike(glyph, box));
        free(glyph);
    }
    free(box);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mixing_rounds_each_channel_to_the_nearest),
        cmocka_unit_test(shapes_cover_their_areas),
        cmocka_unit_test(gradients_and_images_land_on_their_pixels),
        cmocka_unit_test(a_clip_only_leaves_pixels_out),
        cmocka_unit_test(text_scales_and_ends_in_an_ellipsis_only_when_too_wide),
        cmocka_unit_test(paragraphs_break_between_words),
        cmocka_unit_test(the_built_in_font_tells_all_of_ascii_apart),
        cmocka_unit_test(the_built_in_font_has_the_signs_of_the_formulas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
