/* Damage and pacing, by bytes and simulated time. The links are a quarter of the size, like the window. */
#include <math.h>

#include "tests/support/test.h"
#include "tests/x11/picture.h"
#include "tests/x11/simulator.h"

enum { WIDTH = 640, HEIGHT = 360, DISC_BYTES = 4 * 45239 /* pi 120^2 pixels */ };
static const xgfx_rect everything = {0, 0, WIDTH, HEIGHT}, nothing = {0};

static void draw_noise(const xgfx_image *image, xgfx_rect area, xgfx_random *random)
{
    const xgfx_image view = xgfx_image_view(image, area);
    for (int y = 0; y < view.height; y++)
        for (int x = 0; x < view.width; x++)
            xgfx_image_row(&view, y)[x] = xgfx_random_bits(random); /* of any alpha */
}

/* Damages everything, and returns the bytes until the server has the exact image. */
static size_t settle(simulator *world)
{
    world->bytes = 0;
    xgfx_presenter_damage(&world->presenter, xgfx_image_bounds(&world->image));
    simulator_run(world, INFINITY);
    assert_images_near(&world->server, &world->image, 0);
    return world->bytes;
}

static void start_viewer(simulator *world, double megabits, double round_trip)
{
    simulator_start(world, WIDTH, HEIGHT, megabits, round_trip);
    xgfx_presenter_set_picture(&world->presenter, everything, nothing);
    draw_test_picture(&world->image, 0);
    settle(world);
}

/* Draws a frame whenever one is welcome, at most 60 a second, and returns how many that was. */
static int drag(simulator *world, double seconds)
{
    int frames = 0;
    world->bytes = 0;
    world->drafts = world->batches = 0;
    world->longest_wait = 0;
    for (double end = world->now + seconds, next = 0; world->now < end; simulator_run(world, 0.001)) {
        if (world->now < fmax(next, xgfx_presenter_ready_at(&world->presenter)))
            continue;
        draw_test_picture(&world->image, ++frames);
        xgfx_presenter_damage(&world->presenter, everything);
        next = world->now + 1.0 / 60;
    }
    return frames;
}

TEST(only_changes_are_sent_and_flat_areas_are_rectangles)
{
    simulator world;
    simulator_start(&world, WIDTH, HEIGHT, 10, 0.04);
    assert_int_equal(settle(&world), 0);
    xgfx_image_fill(&world.image, 0xff336699);
    assert_int_equal(settle(&world), XGFX_WIRE_COLOR + XGFX_WIRE_RECTANGLE);
    draw_noise(&world.image, (xgfx_rect){100, 50, 10, 20}, &(xgfx_random){1});
    assert_int_equal(settle(&world), XGFX_WIRE_IMAGE + 10 * 20 * 4);
    for (int y = 100; y < 164; y++) /* a gradient's rows are all alike */
        draw_noise(&world.image, (xgfx_rect){0, y, 200, 1}, &(xgfx_random){2});
    assert_int_equal(settle(&world), XGFX_WIRE_IMAGE + 200 * 4 + 6 * XGFX_WIRE_COPY);
    world.batches = 0;
    assert_int_equal(settle(&world), 0);
    assert_int_equal(world.batches, 0); /* not even a marker */
    simulator_stop(&world);
}

TEST(scrolling_sends_only_the_new_strip)
{
    simulator world;
    simulator_start(&world, WIDTH, HEIGHT, 10, 0.04);
    const xgfx_rect panel = {400, 20, 200, 300};
    draw_noise(&world.image, panel, &(xgfx_random){1});
    settle(&world);
    xgfx_scroll_pixels(&world.image, panel, -7);
    xgfx_presenter_scroll(&world.presenter, panel, -7);
    draw_noise(&world.image, (xgfx_rect){400, 313, 200, 7}, &(xgfx_random){2});
    assert_int_equal(settle(&world), XGFX_WIRE_COPY + XGFX_WIRE_IMAGE + 200 * 7 * 4);
    simulator_stop(&world);
}

TEST(a_slow_link_gets_drafts_that_fill_it_and_never_queue)
{
    const struct {
        double megabits, round_trip;
        bool scales;
        int fewest_frames;
    } links[] = {{2.5, 0.04, true, 28}, {2.5, 0.04, false, 14}, {0.5, 0.1, true, 11}, {2.5, 0.3, true, 10}};
    for (size_t i = 0; i < XGFX_COUNT(links); i++) {
        simulator world;
        start_viewer(&world, links[i].megabits, links[i].round_trip);
        world.presenter.sink.scales = links[i].scales;
        world.presenter.sink.draft_pixel_bytes = links[i].scales ? 2 : 4;
        assert_near(world.link.rate, world.rate, 0.06 * world.rate);
        const int frames = drag(&world, 1);
        assert_in_range(frames, links[i].fewest_frames, 60);
        assert_int_equal(world.drafts, frames);
        assert_true(world.presenter.factor > 1);
        assert_near((double)world.bytes, world.rate, 0.15 * world.rate);
        assert_true(world.longest_wait < 0.015);
        assert_true(settle(&world) < 1.2 * DISC_BYTES);
        simulator_stop(&world);
    }
}

TEST(a_fast_link_never_gets_a_draft)
{
    for (int far = 0; far < 2; far++) {
        simulator world;
        start_viewer(&world, 250, far ? 0.05 : 0.0002);
        assert_int_equal(world.drafts, 0);
        assert_true(drag(&world, 0.25) >= 14);
        world.busy_until = world.now + 0.3; /* nor after a hiccup */
        const int drafts = world.drafts;
        drag(&world, 0.6);
        assert_int_equal(drafts + world.drafts, 0);
        simulator_stop(&world);
    }
}

TEST(a_stopped_server_is_sent_a_round_trips_worth)
{
    simulator world;
    start_viewer(&world, 2.5, 0.04);
    world.busy_until = world.now + 10;
    drag(&world, 5);
    assert_true((double)world.bytes < world.rate * (0.04 + 3.0 / 32)); /* and the frames at either end of it */
    simulator_run(&world, 5);
    drag(&world, 1);
    assert_true(drag(&world, 0.5) >= 14);
    settle(&world);
    simulator_stop(&world);
}

TEST(the_estimate_follows_the_link_and_a_drifting_clock)
{
    simulator world;
    start_viewer(&world, 100, 0.04);
    world.rate = 2.5e6 / 8;
    drag(&world, 4);
    assert_near(world.link.rate, world.rate, 0.1 * world.rate);
    for (int fast = 0; fast < 2; fast++) {
        simulator_run(&world, 3600);
        world.clock_speed = fast ? 1 + 1e-4 : 1 - 1e-4;
        drag(&world, 0.5);
        assert_true(drag(&world, 0.5) >= 14);
        assert_near(world.link.rate, world.rate, 0.1 * world.rate);
        assert_true(world.longest_wait < 0.05);
    }
    world.rate = 100e6 / 8;
    drag(&world, 0.7);
    assert_int_equal(world.presenter.factor, 1);
    simulator_stop(&world);
}

static void check_sharp(const simulator *world, xgfx_rect area)
{
    const xgfx_image shown = xgfx_image_view(&world->server, area), drawn = xgfx_image_view(&world->image, area);
    assert_images_near(&shown, &drawn, 0);
}

TEST(the_panel_and_a_menu_stay_sharp_beside_drafts)
{
    simulator world;
    start_viewer(&world, 2.5, 0.04);
    const xgfx_rect picture = {0, 0, 470, HEIGHT}, menu = {300, 100, 21, 31}, knob = {470, 170, 12, 12};
    xgfx_presenter_set_picture(&world.presenter, picture, menu);
    xgfx_random random = {1};
    for (int frame = 1; frame < 10; frame++) {
        draw_test_picture(&world.image, frame);
        draw_noise(&world.image, menu, &random);
        draw_noise(&world.image, knob, &random);
        xgfx_presenter_damage(&world.presenter, everything);
        world.drafts = 0;
        simulator_run(&world, 0.06);
        assert_true(world.drafts > 0);
        check_sharp(&world, menu);
        check_sharp(&world, knob);
    }
    simulator_stop(&world);
}

TEST(a_knob_overtakes_a_large_change_which_is_not_starved)
{
    simulator world;
    start_viewer(&world, 2.5, 0.04);
    const xgfx_rect square = {470, 0, 160, 100}, knob = {480, 170, 12, 12}, last_row = {470, 99, 160, 1};
    xgfx_presenter_set_picture(&world.presenter, (xgfx_rect){0, 0, 470, HEIGHT}, nothing);
    xgfx_random random = {1};
    draw_noise(&world.image, last_row, &random);
    for (int frame = 1; frame < 20; frame++) {
        draw_noise(&world.image, (xgfx_rect){square.x, square.y, square.width, square.height - 1}, &random);
        draw_noise(&world.image, knob, &random);
        xgfx_presenter_damage(&world.presenter, everything);
        simulator_run(&world, 0.03);
        check_sharp(&world, knob);
    }
    check_sharp(&world, last_row);
    draw_noise(&world.image, square, &random);
    xgfx_presenter_damage(&world.presenter, square);
    simulator_run(&world, 0.1);
    assert_true(xgfx_link_opens_at(&world.link) > world.now);
    assert_true(xgfx_presenter_ready_at(&world.presenter) <= world.now); /* nor does it starve the picture */
    simulator_stop(&world);
}

TEST(a_new_picture_interrupts_refining)
{
    simulator world;
    start_viewer(&world, 2.5, 0.04);
    drag(&world, 0.2);
    simulator_run(&world, 0.3);
    assert_true(world.link.flight_count > 0 && world.now > world.presenter.rest_time);
    assert_int_equal(drag(&world, 0.03), 1);
    assert_int_equal(world.drafts, 1);
    assert_true(world.longest_wait < 0.015);
    simulator_stop(&world);
}

TEST(a_faint_change_does_not_blur_a_sharp_picture)
{
    simulator world;
    start_viewer(&world, 2.5, 0.04);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        world.image.pixels[i] ^= world.image.pixels[i] != TEST_BACKGROUND;
    world.drafts = 0;
    assert_true(settle(&world) >= DISC_BYTES * 0.99);
    assert_int_equal(world.drafts, 0);
    simulator_stop(&world);
}

static void act_at_random(simulator *world, xgfx_random *random)
{
    xgfx_rect areas[2];
    for (int i = 0; i < 2; i++)
        areas[i] = (xgfx_rect){xgfx_random_int(random, -30, 110), xgfx_random_int(random, -30, 80),
                               xgfx_random_int(random, 0, 160), xgfx_random_int(random, 0, 120)};
    const xgfx_image view = xgfx_image_view(&world->image, areas[0]);
    const int choice = xgfx_random_int(random, 0, 11), distance = xgfx_random_int(random, -40, 40);
    if (choice == 0) {
        simulator_resize(world, xgfx_random_int(random, 1, 160), xgfx_random_int(random, 1, 120));
    } else if (choice == 1) {
        xgfx_presenter_set_picture(&world->presenter, areas[0], distance > 0 ? areas[1] : nothing);
    } else if (choice == 2) {
        xgfx_scroll_pixels(&world->image, areas[0], distance);
        xgfx_presenter_scroll(&world->presenter, areas[0], distance);
    } else if (choice < 6) {
        simulator_run(world, xgfx_random_float(random, 0, 0.2F));
    } else {
        if (choice < 8)
            xgfx_image_fill(&view, xgfx_random_bits(random) & 0xff000003);
        else
            draw_noise(&world->image, areas[0], random);
        for (int y = 1; choice == 8 && y < view.height; y++)
            xgfx_image_copy(&view, 0, y, &(xgfx_image){view.pixels, view.width, 1, view.stride});
        xgfx_presenter_damage(&world->presenter, areas[0]);
    }
}

TEST(random_damage_always_converges_to_the_exact_picture)
{
    int drafts = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        xgfx_random random = {seed};
        simulator world;
        simulator_start(&world, 150, 110, pow(10, xgfx_random_float(&random, -0.5F, 0.5F)),
                        xgfx_random_float(&random, 0, 0.2F));
        world.presenter.sink.scales = seed % 2;
        world.presenter.sink.dithers = seed % 3 == 0;
        xgfx_presenter_set_picture(&world.presenter, (xgfx_rect){3, 5, 120, 100}, nothing);
        if (seed % 4 > 0) { /* the link has been measured */
            draw_noise(&world.image, everything, &random);
            settle(&world);
        }
        for (int step = xgfx_random_int(&random, 1, 60); step > 0; step--)
            act_at_random(&world, &random);
        simulator_run(&world, INFINITY);
        assert_images_near(&world.server, &world.image, 0);
        drafts += world.drafts;
        simulator_stop(&world);
    }
    assert_true(drafts > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_changes_are_sent_and_flat_areas_are_rectangles),
        cmocka_unit_test(scrolling_sends_only_the_new_strip),
        cmocka_unit_test(a_slow_link_gets_drafts_that_fill_it_and_never_queue),
        cmocka_unit_test(a_fast_link_never_gets_a_draft),
        cmocka_unit_test(a_stopped_server_is_sent_a_round_trips_worth),
        cmocka_unit_test(the_estimate_follows_the_link_and_a_drifting_clock),
        cmocka_unit_test(the_panel_and_a_menu_stay_sharp_beside_drafts),
        cmocka_unit_test(a_knob_overtakes_a_large_change_which_is_not_starved),
        cmocka_unit_test(a_new_picture_interrupts_refining),
        cmocka_unit_test(a_faint_change_does_not_blur_a_sharp_picture),
        cmocka_unit_test(random_damage_always_converges_to_the_exact_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
