#include <string.h>

#include "demos/labs/events/events.h"
#include "tests/support/test.h"
#include "xgfx/draw/font.h"

static struct events values;
static struct replay replay;

static void run(const char *script, int lag, bool buttons)
{
    values = (struct events){
        .lag = lag, .buttons = buttons, .keys = true, .device = XGFX_DEVICE_PICK, .mode = XGFX_DEVICE_MODE_EVENT};
    stpcpy(values.script, script);
    assert_true(replay_run(&replay, &values, NULL));
}

static const struct log_row *last_row(void)
{
    return &replay.log[(replay.log_count - 1) % LOG_ROWS];
}

TEST(gestures_are_made_from_raw_input)
{
    run("move:80,80 press:1 release:1 press:1 release:1 wait press:1 release:1 wait key:Ctrl+K "
        "move:200,100 press:1 move:260,100 move:80,80 press:3 release:3",
        1, true);
    assert_int_equal(replay.gestures[CLICK], 2);
    assert_int_equal(replay.gestures[DOUBLE_CLICK], 1);
    assert_int_equal(replay.gestures[DRAG], 1);
    assert_int_equal(replay.gestures[CHORD], 2);
    assert_string_equal(last_row()->node, "Pad");
    assert_string_equal(last_row()->route, "grab");
    assert_int_equal(replay.report_count, 4);
    assert_string_equal(replay.reports[3], "Pad");
}

TEST(a_mask_sends_the_press_to_the_parent)
{
    run("move:80,80 press:1", 1, true);
    assert_string_equal(last_row()->node, "Button A");
    run("move:80,80 press:1", 1, false);
    assert_string_equal(last_row()->node, "Panel");
    assert_string_equal(last_row()->route, "bubbled");
}

TEST(a_lagging_program_finds_motions_merged)
{
    run("move:1,1 move:2,2 move:3,3 press:1 move:4,4", 4, true);
    assert_true(replay.raw_count == 5 && replay.taken_count == 2 && replay.waiting == 1);
}

TEST(a_bad_script_names_its_word)
{
    const char *const words[] = {"jump", "press:4",  "move:1", "move:1,99999999999",
                                 "key:", "key:Nope", "text:7", "blur:1"};
    for (size_t i = 0; i < XGFX_COUNT(words); i++) {
        xgfx_error error;
        stpcpy(stpcpy(values.script, "wait move:1,1 "), words[i]);
        assert_false(replay_run(&replay, &values, &error));
        assert_contains(error.message, words[i]);
    }
}

TEST(what_is_recorded_reads_back_however_long_it_runs)
{
    const uint32_t keys[] = {'a', '+', ':', ' ', 0xe7, XGFX_KEY_PAGE_UP, XGFX_KEY_TAB, XGFX_KEY_F1 + 3};
    xgfx_random random = {5};
    char script[SCRIPT_SIZE] = "";
    for (int i = 0; i < 400; i++) {
        const bool key = xgfx_random_int(&random, 0, 1);
        const xgfx_event event = {.type = key ? XGFX_EVENT_KEY_DOWN : XGFX_EVENT_MOTION,
                                  .x = i - 50,
                                  .y = i * 7 % 200,
                                  .key = keys[i % 8],
                                  .modifiers = (uint32_t)xgfx_random_int(&random, 0, 15)};
        assert_true(script_record(script, &event));
        script_reader reader = {.at = script};
        xgfx_event last = {0};
        while (script_read(&reader))
            last = reader.event;
        assert_string_equal(reader.at, "");
        assert_true(key ? last.key == event.key && last.modifiers == event.modifiers
                        : last.x == event.x && last.y == event.y);
    }
    assert_true(strlen(script) > SCRIPT_SIZE - WORDS_SIZE);
}

TEST(the_stage_is_drawn_where_input_finds_it)
{
    const int sizes[][2] = {{800, 540}, {337, 424}};
    xgfx_font *font = xgfx_font_create(1, NULL);
    for (int i = 0; i < 2; i++) {
        xgfx_frame frame = {.image = new_image(sizes[i][0], sizes[i][1]), .scale = 1, .font = font};
        const xgfx_view view = {.width = sizes[i][0], .height = sizes[i][1]};
        const xgfx_event event = {
            .type = XGFX_EVENT_PRESS, .button = XGFX_BUTTON_LEFT, .buttons = 1, .clicks = 1, .x = 260, .y = 120};
        run("", 1, true);
        events_lab.draw(&frame, &values);
        const xgfx_pixel before = xgfx_image_row(&frame.image, event.y)[event.x];
        assert_true(events_lab.input(&event, &view, &values));
        events_lab.draw(&frame, &values);
        assert_int_not_equal(xgfx_image_row(&frame.image, event.y)[event.x], before);
        xgfx_image_release(&frame.image);
    }
    xgfx_font_destroy(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gestures_are_made_from_raw_input),
        cmocka_unit_test(a_mask_sends_the_press_to_the_parent),
        cmocka_unit_test(a_lagging_program_finds_motions_merged),
        cmocka_unit_test(a_bad_script_names_its_word),
        cmocka_unit_test(what_is_recorded_reads_back_however_long_it_runs),
        cmocka_unit_test(the_stage_is_drawn_where_input_finds_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
