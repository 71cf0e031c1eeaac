/* The labs trace and radiosity. */
#include <stdio.h>
#include <string.h>

#include "tests/labs/session.h"

extern const xgfx_app_desc viewer_lab, trace_lab, radiosity_lab;

static char *room_file(void)
{
    static char path[4096];
    const char *source = getenv("XGFX_SOURCE");
    snprintf(path, sizeof path, "%s/tests/trace/room.obj", source ? source : ".");
    return path;
}

/* `key` has a newline in front and "=" behind. */
static double number_in(const char *report, const char *key)
{
    const char *place = strstr(report, key);
    assert_non_null(place);
    return strtod(place + strlen(key), NULL);
}

static struct session open_file(const xgfx_app_desc *lab, int width, int height)
{
    struct session session = session_open(lab, width, height);
    lab->release(session.subject);
    session.subject = lab->load(room_file(), NULL, NULL);
    assert_non_null(session.subject);
    return session;
}

/* The ball has its middle at (0.1, 0.82, 1.1) and a radius of 0.82. This ray passes that at 0.82 sin 45 degrees. */
TEST(trace_reports_a_ray_through_the_glass_ball)
{
    char *from = "--ray-from=0.6798276,5,1.1", *to = "--ray-to=0.6798276,0,1.1";
    const char *report = REPORT("trace", from, to);
    assert_near(number_in(report, "\nincidence="), 45, 1e-3);
    assert_near(number_in(report, "\nrefraction="), 28.126, 1e-3);
    assert_near(number_in(report, "\nreflected="), 0.05024, 1e-5);
    assert_near(number_in(report, "\ncritical-angle="), 41.810, 1e-3);
    assert_contains(REPORT("trace", from, to, "--fresnel=off"), "\nreflected=0\ntransmitted=1\n");
    assert_contains(REPORT("trace", from, to, "--depth=0", "--shadows=off"), "steps=1\n");
    assert_contains(REPORT("trace", from, to, "--step=2"), "\nray=shadow\n");
    assert_contains(REPORT("trace", room_file(), "--size=5x5", "--pixel=2,2", "--eye=0.5,0.5,3"), "\nhit=0.5,0.5,1\n");
}

TEST(trace_shows_a_file_as_the_viewer_does)
{
    struct session traced = open_file(&trace_lab, 120, 90), drawn = open_file(&viewer_lab, 120, 90);
    session_set(&traced, "depth", "0");
    session_set(&traced, "shadows", "off");
    assert_int_equal(session_draw(&traced), XGFX_OK);
    assert_int_equal(session_draw(&drawn), XGFX_OK);
    int different = 0;
    for (int y = 0; y < 90; y++)
        for (int x = 0; x < 120; x++)
            different +=
                pixel_distance(xgfx_image_row(&traced.frame.image, y)[x], xgfx_image_row(&drawn.frame.image, y)[x]) > 1;
    assert_in_range(different, 0, 8);
    session_close(&traced);
    session_close(&drawn);
}

TEST(a_click_picks_the_point_under_it)
{
    struct session session = open_file(&trace_lab, 101, 101);
    session_set(&session, "eye", "0.5,0.5,3");
    assert_int_equal(session_draw(&session), XGFX_OK);
    assert_true(session_send(&session, (xgfx_event){XGFX_EVENT_RELEASE, .x = 50, .y = 50, .button = XGFX_BUTTON_LEFT,
                                                    .press_x = 50, .press_y = 50}));
    assert_string_equal(session_get(&session, "ray-from"), "0.5,0.5,3");
    assert_near(strtod(strrchr(session_get(&session, "ray-to"), ',') + 1, NULL), 1, 1e-5);
    session_close(&session);
}

TEST(a_region_is_that_part_of_the_whole_page)
{
    const xgfx_rect region = {31, 40, 50, 23};
    struct session sessions[2];
    xgfx_image parts[2];
    for (int i = 0; i < 2; i++) {
        sessions[i] = session_open(&trace_lab, 120, 100);
        sessions[i].frame.scale = 0.2F;
        sessions[i].frame.options.threads = 1 + 2 * i;
        session_set(&sessions[i], "antialias", "off");
        assert_int_equal(session_draw(&sessions[i]), XGFX_OK);
        parts[i] = xgfx_image_view(&sessions[i].frame.image, region);
    }
    xgfx_image_fill(&sessions[1].frame.image, 0);
    sessions[1].frame.options.region = region;
    trace_lab.draw(&sessions[1].frame, sessions[1].shown);
    assert_images_near(&parts[1], &parts[0], 0);
    session_close(&sessions[0]);
    session_close(&sessions[1]);
}

/* All the light that a closed room emits is absorbed in the end, so the mean of B is the mean of E over 1 - rho. */
TEST(radiosity_lets_a_material_emit)
{
    const char *report = REPORT("radiosity", room_file(), "--emitter=panel", "--emission=151", "--input-gamma=1",
                                "--divisions=4", "--hemicube=32", "--tolerance=0.1");
    assert_true(number_in(report, "\nunshot=") <= 0.001);
    assert_near(number_in(report, "\nradiosity="), 151 * 0.04 / 6.04 / 0.5, 0.05);
    assert_contains(REPORT("radiosity", room_file(), "--emitter=panel", "--divisions=1", "--step=0"), "\nunshot=1\n");
    assert_contains(REFUSAL("radiosity", room_file(), "--emitter=glow"),
                    "no material is called 'glow'; the model has wall, panel");
}

static bool refuse(void *user, float fraction)
{
    (void)user;
    return fraction < 0;
}

TEST(radiosity_draws_after_being_cancelled)
{
    struct session session = session_open(&radiosity_lab, 64, 64);
    session.frame.bare = true;
    session_set(&session, "divisions", "2");
    session_set(&session, "hemicube", "8");
    session_set(&session, "detail", "2");
    session.frame.options.monitor = &(xgfx_monitor){.progress = refuse};
    assert_int_equal(session_draw(&session), XGFX_ERROR_CANCELLED);
    session.frame.options.monitor = NULL;
    assert_int_equal(session_draw(&session), XGFX_OK);

    /* The left wall is red and the right one blue. */
    const xgfx_pixel left = xgfx_image_row(&session.frame.image, 24)[5],
                     right = xgfx_image_row(&session.frame.image, 24)[58];
    assert_true((left >> 16 & 255) > 2 * (left & 255) && (right & 255) > 2 * (right >> 16 & 255));
    session_close(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(trace_reports_a_ray_through_the_glass_ball),
        cmocka_unit_test(trace_shows_a_file_as_the_viewer_does),
        cmocka_unit_test(a_click_picks_the_point_under_it),
        cmocka_unit_test(a_region_is_that_part_of_the_whole_page),
        cmocka_unit_test(radiosity_lets_a_material_emit),
        cmocka_unit_test(radiosity_draws_after_being_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
