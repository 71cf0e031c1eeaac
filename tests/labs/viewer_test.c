#include "demos/labs/viewer/viewer.h"
#include "tests/labs/solid.h"
#include "xgfx/scene/view.h"

extern const xgfx_app_desc viewer_lab;

enum { WIDTH = 200, HEIGHT = 100 };

/* The viewer on a sheet from (x + 1, 2) to (x + 7, 10) at z = 3. */
static struct session open_sheet(int x)
{
    char text[256];
    snprintf(text, sizeof text, "v %d 2 3\nv %d 2 3\nv %d 10 3\nv %d 10 3\nf 1 2 3\nf 1 3 4\n", x + 1, x + 7, x + 7,
             x + 1);
    struct session session = session_open(&viewer_lab, WIDTH, HEIGHT);
    open_file(&session, write_text("sheet.obj", text));
    return session;
}

static const struct camera_controls *camera_of(struct session *session)
{
    return &((const struct viewer *)session_view(session).shown)->camera;
}

static void send(struct session *session, xgfx_event event)
{
    assert_true(session_send(session, event));
}

static void run_key(struct session *session, uint32_t key)
{
    const xgfx_view view = session_view(session);
    for (const xgfx_command *command = viewer_lab.commands; command->label; command++)
        if (command->key == key)
            command->run(&view, command->argument, session->values);
}

static xgfx_vec3 middle_on_screen(struct session *session)
{
    const struct camera_controls *shown = camera_of(session);
    const xgfx_view_volume view = xgfx_camera_view(&shown->camera, WIDTH, HEIGHT);
    const xgfx_vec3 seen = xgfx_view_project(&view, shown->extent.center);
    return V(seen.x, seen.y, 0);
}

TEST(the_eye_and_the_sliders_are_one_camera_and_the_last_wins)
{
    struct session session = open_sheet(0);
    assert_vec3_near(camera_of(&session)->target, V(4, 6, 3), 0);
    session_set(&session, "azimuth", "-20");
    session_set(&session, "eye", "7,10,3");
    const struct camera_controls *shown = camera_of(&session);
    assert_vec3_near(V(shown->azimuth, shown->elevation, shown->distance), V(90, 53.1301F, 5), 1e-3);
    session_set(&session, "azimuth", "0");
    assert_vec3_near(camera_of(&session)->eye, V(4, 10, 6), 1e-5);
    assert_vec3_near(camera_for_frame(camera_of(&session), &(xgfx_frame){.turn = 90}).eye, V(7, 10, 3), 1e-5);
    session_close(&session);
}

TEST(panning_and_zooming_keep_the_point_under_the_pointer_also_in_survey_coordinates)
{
    for (int far_off = 0; far_off < 2; far_off++) {
        struct session session = open_sheet(far_off ? 5000000 : 0);
        assert_int_equal(extent_is_shifted(&camera_of(&session)->extent), far_off);
        send(&session, (xgfx_event){.type = XGFX_EVENT_MOTION, .buttons = XGFX_BUTTON_MIDDLE, .x = 30, .press_y = 10});
        assert_vec3_near(middle_on_screen(&session), V(130, 40, 0), 1e-2);
        const float distance = camera_of(&session)->distance;
        send(&session, (xgfx_event){.type = XGFX_EVENT_WHEEL, .wheel_y = 2, .x = 130, .y = 40});
        assert_true(camera_of(&session)->distance < 0.8F * distance);
        assert_vec3_near(middle_on_screen(&session), V(130.5F, 40.5F, 0), 0.7);
        run_key(&session, XGFX_KEY_ENTER);
        assert_vec3_near(middle_on_screen(&session), V(100, 50, 0), 1e-2);
        assert_near(camera_of(&session)->distance, distance, 0);
        session_close(&session);
    }
}

TEST(keys_give_the_standard_views_and_a_drag_leaves_a_fixed_one)
{
    struct session session = open_sheet(0);
    run_key(&session, '9');
    const struct camera_controls *shown = camera_of(&session);
    assert_vec3_near(xgfx_vec3_normalize(xgfx_vec3_subtract(shown->eye, shown->target)),
                     V(0.57735F, 0.57735F, 0.57735F), 1e-5);
    run_key(&session, '5');
    assert_string_equal(session_get(&session, "projection"), "orthographic");
    session_set(&session, "projection", "side");
    send(&session, (xgfx_event){.type = XGFX_EVENT_MOTION, .buttons = XGFX_BUTTON_LEFT, .x = 1});
    assert_string_equal(session_get(&session, "projection"), "orthographic");
    assert_in_range(camera_of(&session)->azimuth, 85, 89);
    session_close(&session);
}

static void click(struct session *session, int x, int y, uint32_t modifiers)
{
    assert_true(session_drag(session, (xgfx_event){.x = x, .y = y, .modifiers = modifiers}, x, y));
}

TEST(two_clicks_measure_and_a_control_click_only_explains)
{
    struct session session = open_sheet(0);
    session_set(&session, "measure", "on");
    session_set(&session, "fov", "90");
    session_set(&session, "eye", "4,6,8"); /* a pixel is then a tenth of a unit */
    click(&session, 80, 30, 0);
    assert_true(isnan(guides_distance(session.shown)));
    click(&session, 110, 70, 0);
    assert_near(guides_distance(session.shown), 5, 1e-4);
    click(&session, 120, 70, XGFX_MODIFIER_CONTROL);
    assert_string_equal(session_get(&session, "explain"), "120,70");
    assert_near(guides_distance(session.shown), 5, 1e-4);

    session.width = 110; /* which leaves the pixel outside */
    assert_int_equal(session_draw(&session), XGFX_OK);
    send(&session, (xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = XGFX_KEY_ESCAPE});
    assert_string_equal(session_get(&session, "explain"), "auto");
    session_close(&session);
}

/* The pixel shows (6.05, 3.95). */
TEST(a_pixel_is_explained_from_its_triangle_on)
{
    write_text("half.obj", "v 1 2 3\nv 7 2 3\nv 7 10 3\nf 1 2 3\n");
    const char *report = REPORT("half.obj", "--size=200x100", "--fov=90", "--eye=4,6,8", "--explain=120,70");
    assert_vec3_near(line_of(report, "weights"), V(0.95F / 6, 5.05F / 6 - 1.95F / 8, 1.95F / 8), 1e-4);
    assert_vec3_near(line_of(report, "world-1"), V(7, 2, 3), 1e-5);
    assert_vec3_near(line_of(report, "view-1"), V(3, -4, -5), 1e-5);
    assert_vec3_near(line_of(report, "clip-1"), V(130 * 5, 90 * 5, 5), 1e-3);
    assert_vec3_near(line_of(report, "screen-1"), V(130, 90, 0), 1e-3);
}

TEST(a_key_swaps_a_dark_background_for_a_light_one)
{
    struct session session = open_sheet(0);
    char usual[XGFX_VALUE_SIZE];
    snprintf(usual, sizeof usual, "%s", session_get(&session, "background"));
    send(&session, (xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = 'b'});
    assert_int_equal(session_draw(&session), XGFX_OK);
    assert_in_range(pixel_distance(pixel_at(&session, 0, 0), 0xffffffff), 0, 64);
    send(&session, (xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = 'b'});
    assert_string_equal(session_get(&session, "background"), usual);
    session_close(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_eye_and_the_sliders_are_one_camera_and_the_last_wins),
        cmocka_unit_test(panning_and_zooming_keep_the_point_under_the_pointer_also_in_survey_coordinates),
        cmocka_unit_test(keys_give_the_standard_views_and_a_drag_leaves_a_fixed_one),
        cmocka_unit_test(two_clicks_measure_and_a_control_click_only_explains),
        cmocka_unit_test(a_pixel_is_explained_from_its_triangle_on),
        cmocka_unit_test(a_key_swaps_a_dark_background_for_a_light_one),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
