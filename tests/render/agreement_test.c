/* The tuned pipeline against the plain one. A failure names its seed. */
#include "tests/render/random_scene.h"
#include "xgfx/render/explain.h"

enum { SCENES = 60 };

/* Rounding moves a channel by up to 2 levels. It can also tip a choice: which of two crossing surfaces is nearer,
 * which texel or level is nearest, whether a light is just behind a surface. One pixel in 200 may be such a case. */
static void assert_agree(const xgfx_image *tuned, const xgfx_image *plain, uint64_t seed)
{
    const int pixels = plain->width * plain->height;
    int tipped = 0;
    for (int i = 0; i < pixels; i++)
        tipped += pixel_distance(tuned->pixels[i], plain->pixels[i]) > 2 || tuned->pixels[i] >> 24 != 255;
    if (tipped > pixels / 200)
        fail_msg("seed %d: %d of %d pixels differ", (int)seed, tipped, pixels);
}

TEST(tuned_equals_plain_at_every_vector_width)
{
    for (uint64_t seed = 0; seed < SCENES; seed++) {
        struct random_scene made;
        random_scene_make(&made, seed);
        xgfx_image plain = draw_scene(&made.scene, made.width, made.height, &pipelines[0]);
        for (int i = 1; i < PIPELINES; i++) {
            xgfx_image tuned = draw_scene(&made.scene, made.width, made.height, &pipelines[i]);
            assert_agree(&tuned, &plain, seed);
            xgfx_image_release(&tuned);
        }
        xgfx_image_release(&plain);
        random_scene_release(&made);
    }
}

/* One renderer draws them all, so nothing may linger from one frame to the next either. */
TEST(any_number_of_threads_gives_the_same_picture)
{
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    for (uint64_t seed = 1000; seed < 1000 + SCENES / 3; seed++) {
        struct random_scene made;
        random_scene_make(&made, seed);
        xgfx_image alone =
            draw_scene(&made.scene, 2 * made.width, 2 * made.height, &(xgfx_render_options){.threads = 1});
        xgfx_image shared = new_image(alone.width, alone.height);
        assert_true(
            xgfx_render(renderer, &made.scene, &shared, &(xgfx_render_options){.threads = 2 + (int)seed % 7}, NULL));
        assert_images_near(&shared, &alone, 0);
        xgfx_image_release(&shared);
        xgfx_image_release(&alone);
        random_scene_release(&made);
        xgfx_renderer_forget_images(renderer);
    }
    xgfx_renderer_destroy(renderer);
}

TEST(a_region_has_the_pixels_of_the_whole)
{
    for (uint64_t seed = 2000; seed < 2012; seed++) {
        struct random_scene made;
        random_scene_make(&made, seed);
        xgfx_render_options options = pipelines[seed % PIPELINES];
        xgfx_image whole = draw_scene(&made.scene, 150, 90, &options);
        options.region = (xgfx_rect){67 + (int)seed % 9, 31, 70, 45};
        xgfx_image part = draw_scene(&made.scene, 150, 90, &options);
        const xgfx_image drawn = xgfx_image_view(&part, options.region),
                         wanted = xgfx_image_view(&whole, options.region);
        assert_images_near(&drawn, &wanted, 0);
        assert_int_equal(part.pixels[0], 0);
        xgfx_image_release(&part);
        xgfx_image_release(&whole);
        random_scene_release(&made);
    }
}

TEST(the_explained_value_is_the_drawn_pixel)
{
    enum { ROUNDS = 20, PIXELS = 20 };
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    xgfx_random random = {7};
    int tipped = 0, covered = 0;
    for (uint64_t seed = 3000; seed < 3000 + ROUNDS; seed++) {
        struct random_scene made;
        random_scene_make(&made, seed);
        xgfx_image image = draw_scene(&made.scene, made.width, made.height, NULL);
        for (int i = 0; i < PIXELS; i++) {
            const int x = xgfx_random_int(&random, 0, made.width - 1), y = xgfx_random_int(&random, 0, made.height - 1);
            xgfx_explanation why;
            assert_true(xgfx_explain(renderer, &made.scene, made.width, made.height, x, y, &(xgfx_render_options){0},
                                     &why, NULL));
            assert_int_equal(why.pixel, xgfx_pixel_from_rgb(xgfx_rgb_encode(why.light, made.scene.gamma)));
            for (int hit = 1; hit < why.hit_count; hit++)
                assert_true(why.hits[hit - 1].depth <= why.hits[hit].depth);
            if (why.hit_count > 0 && why.pass->sample_count == 1 && why.shaded.alpha == 1)
                assert_near(why.shaded.rgb.green, why.light.green, 1e-6);
            tipped += pixel_distance(why.pixel, xgfx_image_row(&image, y)[x]) > 2;
            covered += why.hit_count > 0;
        }
        xgfx_image_release(&image);
        random_scene_release(&made);
        xgfx_renderer_forget_images(renderer);
    }
    assert_in_range(tipped, 0, ROUNDS * PIXELS / 200);
    assert_in_range(covered, ROUNDS * PIXELS / 5, ROUNDS * PIXELS);
    xgfx_renderer_destroy(renderer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tuned_equals_plain_at_every_vector_width),
        cmocka_unit_test(any_number_of_threads_gives_the_same_picture),
        cmocka_unit_test(a_region_has_the_pixels_of_the_whole),
        cmocka_unit_test(the_explained_value_is_the_drawn_pixel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
