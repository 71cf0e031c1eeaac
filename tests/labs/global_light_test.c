/* The labs trace and radiosity. */
#include "demos/labs/radiosity/radiosity.h"
#include "tests/io/files.h"
#include "tests/labs/session.h"

extern const xgfx_app_desc viewer_lab, trace_lab, radiosity_lab;

/* A closed unit cube that faces inwards, with a panel under its ceiling. */
static char *room_file(void)
{
    write_text("room.mtl", "newmtl wall\nKd 0.5 0.5 0.5\nnewmtl panel\nKd 0.5 0.5 0.5\n");
    write_text("room.obj", "mtllib room.mtl\n"
                           "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\n"
                           "v 0.4 0.99 0.4\nv 0.6 0.99 0.4\nv 0.6 0.99 0.6\nv 0.4 0.99 0.6\n"
                           "usemtl wall\nf 1 2 3 4\nf 8 7 6 5\nf 1 5 6 2\nf 4 3 7 8\nf 1 4 8 5\nf 2 6 7 3\n"
                           "usemtl panel\nf 9 10 11 12\n");
    return "room.obj";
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

/* Floats of this size are 0.5 apart. */
TEST(trace_reports_a_hit_far_from_the_origin)
{
    write_text("far.obj", "v 5000000.125 0 0\nv 5000000.125 1 0\nv 5000000.125 0 1\nf 1 2 3\n");
    const char *report = REPORT("trace", "far.obj", "--ray-from=5000002,0.25,0.25", "--ray-to=5000001,0.25,0.25");
    assert_near(number_in(report, "\nhit="), 5000000.125, 1e-3);
}

/* Unlit, the floor has the colour of its texture. The ray ends nearer to the eye than the fog begins. */
TEST(trace_reports_the_texture)
{
    write_text("red.ppm", "P3 1 1 255 255 0 0\n");
    assert_contains(REPORT("trace", "--texture=red.ppm", "--shading=unlit", "--ray-from=0,1,4", "--ray-to=0,0,4"),
                    "\nlight=1,0,0\n");
    assert_contains(REPORT_WITH(1, "trace", "--texture=missing.ppm"), "missing.ppm");
}

/* The automatic end is the camera's target, the middle of the cube. The ray gets there at atan(1 / 2) to the front. */
TEST(the_traced_ray_is_the_same_after_a_picture)
{
    char *from = "--ray-from=0.5,1.5,2.5";
    assert_near(number_in(REPORT("trace", room_file(), from), "\nincidence="), 26.565, 1e-3);
    assert_near(number_in(REPORT("trace", room_file(), from, "--bare", "--size=40x40", "-o", "room.ppm"), "\nhit=0.5,"),
                0.75, 1e-5);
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

static int threads_asked, reports_watched;

static bool note_progress(void *most, float fraction)
{
    *(float *)most = fmaxf(*(float *)most, fraction);
    return true;
}

/* Stands between the program and the lab's report, and looks at what that does with its frame. */
static void watch_report(xgfx_report *report, xgfx_frame *frame, const void *shown)
{
    float most = 0;
    assert_non_null(frame->options.monitor);
    frame->options.monitor = &(xgfx_monitor){.progress = note_progress, .user = &most};
    radiosity_lab.report(report, frame, shown);
    frame->options.monitor = NULL;
    const struct radiosity_subject *subject = frame->subject;
    assert_int_equal(xgfx_pool_size(subject->work.pool), threads_asked);
    assert_true(most > 0.5F);
    reports_watched++;
}

TEST(the_radiosity_report_follows_threads_and_tells_its_progress)
{
    xgfx_app_desc watched = radiosity_lab;
    watched.report = watch_report;
    for (threads_asked = 1; threads_asked <= 3; threads_asked += 2) {
        char threads[32];
        snprintf(threads, sizeof threads, "--threads=%d", threads_asked);
        char *arguments[] = {"xgfx", "--report", "--divisions=2", "--hemicube=8", threads, NULL};
        assert_int_equal(xgfx_run(&watched, 5, arguments), 0);
    }
    assert_int_equal(reports_watched, 2);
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
        cmocka_unit_test(trace_reports_a_hit_far_from_the_origin),
        cmocka_unit_test(trace_reports_the_texture),
        cmocka_unit_test(the_traced_ray_is_the_same_after_a_picture),
        cmocka_unit_test(trace_shows_a_file_as_the_viewer_does),
        cmocka_unit_test(a_click_picks_the_point_under_it),
        cmocka_unit_test(a_region_is_that_part_of_the_whole_page),
        cmocka_unit_test(radiosity_lets_a_material_emit),
        cmocka_unit_test(the_radiosity_report_follows_threads_and_tells_its_progress),
        cmocka_unit_test(radiosity_draws_after_being_cancelled),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
