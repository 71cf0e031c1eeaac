#include "tests/support/test.h"
#include "xgfx/image/anaglyph.h"
#include "xgfx/image/coverage.h"
#include "xgfx/image/region.h"

enum { SIDE = 24 };

static xgfx_rect random_rect(xgfx_random *random, int longest)
{
    return (xgfx_rect){xgfx_random_int(random, -4, SIDE), xgfx_random_int(random, -4, SIDE),
                       xgfx_random_int(random, 0, longest), xgfx_random_int(random, 0, longest)};
}

TEST(sizes_are_limited)
{
    xgfx_image image;
    xgfx_error error;
    assert_false(xgfx_image_allocate(&image, 0, 1, &error));
    assert_false(xgfx_image_allocate(&image, 1, 16385, &error));
    assert_int_equal(error.status, XGFX_ERROR_LIMIT);
    assert_contains(error.message, "16384");
}

TEST(copies_within_one_image_clip_and_may_overlap)
{
    xgfx_random random = {1};
    xgfx_image image = new_image(SIDE, SIDE);
    for (int round = 0; round < 500; round++) {
        for (int i = 0; i < SIDE * SIDE; i++)
            image.pixels[i] = (xgfx_pixel)i;
        const xgfx_rect from = xgfx_rect_intersect(random_rect(&random, SIDE), xgfx_image_bounds(&image));
        const xgfx_rect to = {xgfx_random_int(&random, -8, SIDE), xgfx_random_int(&random, -8, SIDE), from.width,
                              from.height};
        const xgfx_image source = xgfx_image_view(&image, from);
        xgfx_image_copy(&image, to.x, to.y, &source);
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int shift = (from.y - to.y) * SIDE + from.x - to.x;
            assert_int_equal(image.pixels[i], xgfx_rect_contains(to, i % SIDE, i / SIDE) ? i + shift : i);
        }
    }
    xgfx_image_release(&image);
}

TEST(a_region_covers_what_was_added_exactly_once)
{
    xgfx_random random = {2};
    for (int round = 0; round < 100; round++) {
        xgfx_region region = {0};
        xgfx_image added = new_image(SIDE, SIDE);
        for (int i = 0; i < 40; i++) {
            const xgfx_rect rect = random_rect(&random, 1 + round % 4);
            const xgfx_image part = xgfx_image_view(&added, rect);
            xgfx_image_fill(&part, 1);
            xgfx_region_add(&region, rect);
        }
        for (int at = 0; at < SIDE * SIDE; at++) {
            int covers = 0;
            for (int i = 0; i < region.count; i++)
                covers += xgfx_rect_contains(region.rects[i], at % SIDE, at / SIDE);
            assert_in_range(covers, added.pixels[at], 1);
        }
        xgfx_image_release(&added);
    }
}

/* Red has a luma of 0.299, which is 76 of 255. */
TEST(an_anaglyph_has_the_left_luma_in_red_and_the_right_one_in_cyan)
{
    xgfx_pixel left = 0xffffffff, right = 0xffff0000;
    xgfx_anaglyph(&(xgfx_image){&left, 1, 1, 1}, &(xgfx_image){&right, 1, 1, 1});
    assert_int_equal(left, 0xffff4c4c);
}

TEST(a_triangle_covers_a_pixel_wholly_in_part_or_not_at_all)
{
    const xgfx_vec2 corners[] = {{0, 0}, {4, 0}, {0, 2}};
    const double bottom_row[] = {0, 1, 1, 0.75, 0.25, 0};
    for (int x = -1; x <= 4; x++)
        assert_near(xgfx_coverage(corners, 3, (xgfx_vec2){(float)x, 0}), bottom_row[x + 1], 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_are_limited),
        cmocka_unit_test(copies_within_one_image_clip_and_may_overlap),
        cmocka_unit_test(a_region_covers_what_was_added_exactly_once),
        cmocka_unit_test(an_anaglyph_has_the_left_luma_in_red_and_the_right_one_in_cyan),
        cmocka_unit_test(a_triangle_covers_a_pixel_wholly_in_part_or_not_at_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
