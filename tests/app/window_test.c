/* The window, on a bare image: editing, undo, the drawing thread, loading and saving. */
#include <unistd.h>

#include "tests/app/labs.h"
#include "tests/io/files.h"
#include "widgets/app/window.h"
#include "xgfx/base/clock.h"
#include "xgfx/io/io.h"

static xgfx_options options;
static xgfx_document document;
static xgfx_loop *loop;
static xgfx_app *app;

#define WAIT_UNTIL(condition) \
    for (const double deadline = xgfx_seconds() + 20; !(condition); xgfx_loop_step(loop, 0.005)) \
    assert_true(xgfx_seconds() < deadline)

#define START(...) start((char *[]){"prog", "--size=300x500", __VA_ARGS__, NULL})

static void start(char **argv)
{
    int argc = 0;
    while (argv[argc])
        argc++;
    assert_true(xgfx_options_parse(&options, &document, test_labs, argc, argv, NULL));
    xgfx_document_adopt(&document);
    loop = xgfx_loop_create(NULL);
    app = xgfx_app_create(loop, &options, &document, false, NULL);
    assert_non_null(app);
}

static int stop(void **state)
{
    (void)state;
    xgfx_app_destroy(app);
    xgfx_loop_destroy(loop);
    xgfx_document_release(&document);
    app = NULL;
    record.held = false;
    record.cancelled = 0;
    return record.subjects != 0;
}

static xgfx_pixel corner(bool last)
{
    const xgfx_image *image = xgfx_ui_update(app->ui);
    const xgfx_rect area = xgfx_widget_area(app->canvas);
    return xgfx_image_row(image, area.y + last * (area.height - 1))[area.x + last * (area.width - 1)] & 0xffffff;
}

static bool shows_motion(void)
{
    return corner(true) == 0x010000;
}

static void expect_at_rest(xgfx_pixel pixel)
{
    WAIT_UNTIL(corner(false) == pixel && corner(true) == 0 && xgfx_picture_is_final(app));
}

static void point(xgfx_event_type type, int x, int y)
{
    const uint32_t buttons = type == XGFX_EVENT_RELEASE ? 0 : XGFX_BUTTON_LEFT;
    xgfx_ui_send(app->ui, &(xgfx_event){type, xgfx_seconds(), x, y, XGFX_BUTTON_LEFT, .buttons = buttons});
}

static void click(int x, int y)
{
    point(XGFX_EVENT_PRESS, x, y);
    point(XGFX_EVENT_RELEASE, x, y);
}

static void press_key(uint32_t key, uint32_t modifiers)
{
    xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_KEY_DOWN, .key = key, .modifiers = modifiers});
    xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_KEY_UP, .key = key, .modifiers = modifiers});
}

static void drop(const char *path)
{
    xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_DROP, .text = path});
}

static xgfx_widget *find(const char *label)
{
    xgfx_ui_update(app->ui);
    return xgfx_ui_find(app->ui, label);
}

static const char *stored(const char *name)
{
    static char text[XGFX_VALUE_SIZE];
    return xgfx_params_get(document.lab->params, document.values, name, text);
}

TEST(the_panel_follows_the_table)
{
    START("dots");
    expect_at_rest(0x01640a);
    assert_int_equal(xgfx_widget_area(app->canvas).width, 300);
    assert_int_equal(xgfx_widget_area(app->canvas).height, 500);
    assert_near(xgfx_widget_value(find("X")), 10, 0);
    assert_true(!find("Detail") && !find("Extras"));
    xgfx_widget_change(find("Mode"), 1, XGFX_CHANGE_DONE);
    assert_true(find("Detail") && find("Extras"));

    xgfx_widget_change(find("Y"), 5, XGFX_CHANGE_DONE);
    assert_string_equal(stored("x"), "10"); /* pinned */
    xgfx_widget_change(find("X"), 0x33, XGFX_CHANGE_DONE);
    assert_string_equal(stored("y"), "auto"); /* reset */
    expect_at_rest(0x016433);
    xgfx_widget_change(find("X"), 0x33, XGFX_CHANGE_RESET);
    expect_at_rest(0x01640a);
}

TEST(f1_lists_the_keys_of_the_lab_and_of_the_menus)
{
    START("dots");
    expect_at_rest(0x01640a);
    assert_null(find("Left drag"));
    press_key(XGFX_KEY_F1, 0);
    static const char *const rows[][2] = {{"Left drag", "Change x"}, {"9", "Brightest"}, {"Ctrl+S", "Save picture"}};
    for (size_t i = 0; i < XGFX_COUNT(rows); i++) {
        assert_true(find(rows[i][0]) && find(rows[i][1]));
        assert_int_equal(xgfx_widget_area(find(rows[i][0])).y, xgfx_widget_area(find(rows[i][1])).y);
    }
    press_key(XGFX_KEY_ESCAPE, 0);
    assert_null(find("Left drag"));
}

TEST(a_drag_is_one_undo_step_and_escape_takes_it_back)
{
    START("dots");
    expect_at_rest(0x01640a);
    point(XGFX_EVENT_PRESS, 100, 100);
    for (int x = 101; x <= 106; x++) {
        point(XGFX_EVENT_MOTION, x, 100);
        WAIT_UNTIL(corner(false) == 0x01640aU + (unsigned)x - 100);
    }
    expect_at_rest(0x016410); /* a pause refines the picture, but does not end the step */
    point(XGFX_EVENT_MOTION, 122, 100);
    point(XGFX_EVENT_RELEASE, 122, 100);
    expect_at_rest(0x016420);
    press_key('z', XGFX_MODIFIER_CONTROL);
    assert_string_equal(stored("x"), "auto");
    expect_at_rest(0x01640a);
    press_key('z', XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_SHIFT);
    expect_at_rest(0x016420);

    point(XGFX_EVENT_PRESS, 100, 100);
    point(XGFX_EVENT_MOTION, 900, 100);
    assert_string_equal(stored("x"), "255");
    press_key(XGFX_KEY_ESCAPE, 0);
    point(XGFX_EVENT_RELEASE, 900, 100);
    expect_at_rest(0x016420);
    assert_int_equal(app->edit.history.count, 1);
}

TEST(keys_and_the_wheel_work_without_a_panel)
{
    START("--panel=off");
    expect_at_rest(0x01640a);
    for (int notch = 0; notch < 3; notch++)
        xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_WHEEL, .x = 5, .y = 5, .wheel_y = 1});
    press_key('9', 0);
    expect_at_rest(0x01ff0a);
    press_key('z', XGFX_MODIFIER_CONTROL);
    expect_at_rest(0x01670a);
    press_key('z', XGFX_MODIFIER_CONTROL);
    expect_at_rest(0x01640a);
    press_key('q', XGFX_MODIFIER_CONTROL);
    assert_false(xgfx_loop_step(loop, 0));
}

TEST(a_key_from_the_panel_reaches_the_lab_in_canvas_coordinates)
{
    START("--panel=on");
    expect_at_rest(0x01640a);
    xgfx_widget_focus(find("Level"));
    xgfx_ui_send(app->ui, &(xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .y = XGFX_MENU_BAR_HEIGHT + 7, .key = 'y'});
    assert_string_equal(stored("level"), "7");
}

TEST(hovering_is_not_undone_and_keeps_redo)
{
    START("--panel=off");
    expect_at_rest(0x01640a);
    point(XGFX_EVENT_PRESS, 0, 0);
    point(XGFX_EVENT_MOTION, 7, 0);
    point(XGFX_EVENT_RELEASE, 7, 0);
    press_key('z', XGFX_MODIFIER_CONTROL);
    xgfx_ui_send(app->ui, &(xgfx_event){.type = XGFX_EVENT_MOTION, .x = 4, .modifiers = XGFX_MODIFIER_ALT});
    assert_string_equal(stored("level"), "4");
    press_key('z', XGFX_MODIFIER_CONTROL);
    assert_string_equal(stored("level"), "4");
    assert_int_equal(app->edit.history.count - app->edit.history.done, 1);
}

TEST(input_gets_the_memo_of_the_picture_that_it_began_on)
{
    START("dots");
    expect_at_rest(0x01640a);
    point(XGFX_EVENT_PRESS, 100, 100);
    point(XGFX_EVENT_MOTION, 106, 100);
    expect_at_rest(0x016410);
    press_key('.', 0);
    point(XGFX_EVENT_RELEASE, 106, 100);
    expect_at_rest(0x010a10);
    xgfx_widget_focus(find("Mode")); /* which has no use for the key */
    press_key('.', 0);
    expect_at_rest(0x011010);
}

TEST(a_slow_frame_is_cancelled_at_rest_but_finished_in_a_drag)
{
    START("dots");
    expect_at_rest(0x01640a);
    record.held = true;
    press_key('9', 0);
    WAIT_UNTIL(app->picture.job.running);
    point(XGFX_EVENT_PRESS, 100, 100);
    int x = 101;
    point(XGFX_EVENT_MOTION, x, 100);
    WAIT_UNTIL(record.cancelled == 1 && app->picture.job.running && app->picture.frame.moving);
    for (int step = 0; step < 20; step++) {
        point(XGFX_EVENT_MOTION, ++x, 100);
        assert_false(app->picture.job.cancelled);
    }
    assert_near(xgfx_widget_value(find("X")), 31, 0); /* input has not waited */
    record.held = false;
    WAIT_UNTIL(corner(false) == 0x01ff0b && shows_motion());
    point(XGFX_EVENT_RELEASE, x, 100);
    expect_at_rest(0x01ff1f);
}

TEST(a_preview_shows_while_drawing_goes_on)
{
    record.held = true;
    START("second");
    WAIT_UNTIL(corner(false) == 0xffffff);
    record.held = false;
    expect_at_rest(0x01070a);
}

TEST(an_animation_ends_at_rest_and_is_not_undone)
{
    START("clock");
    WAIT_UNTIL(corner(false) == 0x000c00 && !app->picture.animating && xgfx_picture_is_final(app));
    press_key('z', XGFX_MODIFIER_CONTROL);
    assert_string_equal(stored("level"), "12");
    assert_false(shows_motion());
}

TEST(a_failed_or_cancelled_open_leaves_the_scene)
{
    write_text("bad.num", "x");
    write_text("bad.xgfx", "level = 3\nx = -1");
    write_text("big.num", "endless");
    write_text("two.num", "2");
    START("--x=5", "--level=6");
    expect_at_rest(0x010605);
    drop("./bad.num");
    WAIT_UNTIL(app->status.is_error);
    assert_string_equal(app->status.message, "bad.num:1: not a number");
    drop("bad.xgfx");
    assert_contains(app->status.message, "bad.xgfx:2:");

    drop("big.num");
    WAIT_UNTIL(find("Loading big.num") && xgfx_widget_value(app->status.progress) == 0.5);
    assert_int_equal(xgfx_widget_area(app->canvas).height, 500);
    const xgfx_rect button = xgfx_widget_area(find("Cancel"));
    click(button.x + 5, button.y + 5);
    WAIT_UNTIL(record.cancelled == 1 && !find("Cancel"));
    expect_at_rest(0x010605);

    drop("big.num");
    drop("two.num");
    expect_at_rest(0x020614); /* x is automatic again */
}

TEST(a_subject_outlives_the_frame_that_draws_it)
{
    write_text("two.num", "2");
    record.held = true;
    START("dots");
    WAIT_UNTIL(app->picture.job.running);
    drop("two.num");
    WAIT_UNTIL(record.cancelled == 1 && record.subjects == 1);
    record.held = false;
    expect_at_rest(0x026414);
}

TEST(cancelling_the_first_file_shows_the_built_in_subject)
{
    write_text("big.num", "endless");
    START("big.num");
    WAIT_UNTIL(find("Cancel"));
    press_key(XGFX_KEY_ESCAPE, 0);
    expect_at_rest(0x01640a);
}

TEST(a_command_line_that_cannot_be_drawn_ends_the_program)
{
    START("--mode=broken");
    WAIT_UNTIL(!xgfx_loop_step(loop, 0));
    xgfx_error error;
    assert_false(xgfx_loop_run(loop, &error));
    assert_string_equal(error.message, "cannot draw that");
}

TEST(left_and_right_go_round_the_folder_and_past_a_bad_file)
{
    assert_int_equal(mkdir("parts", 0700), 0);
    write_text("parts/part2.num", "2");
    write_text("parts/part9.num", "x");
    write_text("parts/Part10.NUM", "3");
    write_text("parts/part11.txt", "4");
    write_text("parts/.part.num", "5");
    assert_int_equal(mkdir("parts/part12.num", 0700), 0);
    START("parts/part2.num");
    expect_at_rest(0x026414);
    press_key(XGFX_KEY_RIGHT, 0);
    WAIT_UNTIL(app->status.is_error);
    press_key(XGFX_KEY_RIGHT, 0);
    expect_at_rest(0x03641e);
    press_key(XGFX_KEY_RIGHT, 0);
    expect_at_rest(0x026414);
    press_key(XGFX_KEY_LEFT, 0);
    expect_at_rest(0x03641e);
}

TEST(a_watched_file_reloads_and_keeps_the_view)
{
    write_text("a.num", "2");
    START("a.num", "--watch", "--x=5");
    expect_at_rest(0x026405);
    write_text("a.num", "broken");
    WAIT_UNTIL(app->status.is_error);
    expect_at_rest(0x026405);
    write_text("new", "3");
    assert_int_equal(rename("new", "a.num"), 0);
    expect_at_rest(0x036405);
    assert_false(app->status.is_error);
}

TEST(another_lab_takes_the_file_and_the_shared_parameters)
{
    write_text("two.num", "2");
    START("two.num", "--x=5", "--level=6");
    expect_at_rest(0x020605);
    xgfx_open_lab(app, test_labs[1]);
    expect_at_rest(0x020705);
    assert_null(find("Mode"));
    xgfx_open_lab(app, test_labs[2]);
    expect_at_rest(0x000c00);
    assert_int_equal(record.subjects, 0);
}

TEST(a_saved_picture_is_the_one_at_rest_and_a_preset_brings_it_back)
{
    write_text("dots-001.ppm", "taken");
    write_text("dots-001.png", "taken");
    START("dots");
    expect_at_rest(0x01640a);
    xgfx_save(app, "start.xgfx");
    xgfx_save(app, "caption.txt");
    WAIT_UNTIL(access("caption.txt", F_OK) == 0 && xgfx_picture_is_final(app));
    xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_WHEEL, .x = 100, .y = 100, .wheel_y = 1});
    char path[XGFX_VALUE_SIZE];
    xgfx_save_suggest(app, XGFX_PICTURE_EXTENSIONS, path);
    assert_contains(path, "dots-002.");
    press_key(XGFX_KEY_F(12), 0);
    xgfx_image saved;
    WAIT_UNTIL(xgfx_image_load(&saved, path, NULL));
    const xgfx_image canvas = xgfx_image_view(xgfx_ui_update(app->ui), xgfx_widget_area(app->canvas));
    assert_images_near(&saved, &canvas, 0);
    assert_false(shows_motion());
    xgfx_image_release(&saved);

    drop("start.xgfx");
    expect_at_rest(0x01640a);
    press_key('z', XGFX_MODIFIER_CONTROL);
    expect_at_rest(0x01650a);
}

TEST(a_slow_export_holds_up_no_input_and_starts_again_after_a_change)
{
    START("dots");
    expect_at_rest(0x01640a);
    record.held = true;
    xgfx_save(app, "slow.txt");
    assert_true(app->saver.writing);
    xgfx_ui_send(app->ui, &(xgfx_event){XGFX_EVENT_WHEEL, .x = 100, .y = 100, .wheel_y = 1});
    assert_string_equal(stored("level"), "101");
    WAIT_UNTIL(!app->saver.writing);
    assert_int_not_equal(access("slow.txt", F_OK), 0);
    record.held = false;
    WAIT_UNTIL(strcmp(app->status.message, "Saved slow.txt") == 0);
    assert_int_equal(access("slow.txt", F_OK), 0);
}

TEST(pictures_saved_in_quick_succession_all_arrive)
{
    START("dots");
    expect_at_rest(0x01640a);
    xgfx_save(app, "first.ppm");
    xgfx_save(app, "second.ppm");
    xgfx_app_quit(app);
    assert_true(xgfx_loop_run(loop, NULL));
    assert_int_equal(access("first.ppm", F_OK) | access("second.ppm", F_OK), 0);
}

TEST(closing_waits_for_a_save)
{
    record.held = true;
    START("dots");
    WAIT_UNTIL(app->picture.job.running);
    xgfx_save(app, "late.ppm");
    xgfx_ui_send(app->ui, &(xgfx_event){.type = XGFX_EVENT_CLOSE});
    assert_true(xgfx_loop_step(loop, 0));
    record.held = false;
    WAIT_UNTIL(!xgfx_loop_step(loop, 0));
    assert_int_equal(access("late.ppm", F_OK), 0);
}

#define WINDOW_TEST(name) cmocka_unit_test_teardown(name, stop)

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(the_panel_follows_the_table),
        WINDOW_TEST(f1_lists_the_keys_of_the_lab_and_of_the_menus),
        WINDOW_TEST(a_drag_is_one_undo_step_and_escape_takes_it_back),
        WINDOW_TEST(keys_and_the_wheel_work_without_a_panel),
        WINDOW_TEST(a_key_from_the_panel_reaches_the_lab_in_canvas_coordinates),
        WINDOW_TEST(hovering_is_not_undone_and_keeps_redo),
        WINDOW_TEST(input_gets_the_memo_of_the_picture_that_it_began_on),
        WINDOW_TEST(a_slow_frame_is_cancelled_at_rest_but_finished_in_a_drag),
        WINDOW_TEST(a_preview_shows_while_drawing_goes_on),
        WINDOW_TEST(an_animation_ends_at_rest_and_is_not_undone),
        WINDOW_TEST(a_failed_or_cancelled_open_leaves_the_scene),
        WINDOW_TEST(a_subject_outlives_the_frame_that_draws_it),
        WINDOW_TEST(cancelling_the_first_file_shows_the_built_in_subject),
        WINDOW_TEST(a_command_line_that_cannot_be_drawn_ends_the_program),
        WINDOW_TEST(left_and_right_go_round_the_folder_and_past_a_bad_file),
        WINDOW_TEST(a_watched_file_reloads_and_keeps_the_view),
        WINDOW_TEST(another_lab_takes_the_file_and_the_shared_parameters),
        WINDOW_TEST(a_saved_picture_is_the_one_at_rest_and_a_preset_brings_it_back),
        WINDOW_TEST(a_slow_export_holds_up_no_input_and_starts_again_after_a_change),
        WINDOW_TEST(pictures_saved_in_quick_succession_all_arrive),
        WINDOW_TEST(closing_waits_for_a_save),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
