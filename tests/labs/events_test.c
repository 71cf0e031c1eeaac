#include <string.h>

#include "demos/labs/events/events.h"
#include "tests/labs/session.h"

static struct events values;
static struct replay replay;

static void run(const char *script, int lag, bool buttons)
{
    values = (struct events){
        .lag = lag, .buttons = buttons, .keys = true, .device = XGFX_DEVICE_PICK, .mode = XGFX_DEVICE_MODE_EVENT};
    stpcpy(values.script, script);
    assert_true(events_replay(&replay, &values, NULL));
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
    assert_ptr_equal(last_row()->node, &replay.nodes[PAD]);
    assert_int_equal(last_row()->route, XGFX_ROUTE_GRAB);
    assert_int_equal(replay.delivery_count, 4);
    assert_string_equal(replay.deliveries[3], "Pad");
}

TEST(a_mask_sends_the_press_to_the_parent)
{
    run("move:80,80 press:1", 1, true);
    assert_ptr_equal(last_row()->node, &replay.nodes[BUTTON_A]);
    run("move:80,80 press:1", 1, false);
    assert_ptr_equal(last_row()->node, &replay.nodes[PANEL]);
    assert_int_equal(last_row()->route, XGFX_ROUTE_BUBBLE);
}

TEST(a_lagging_program_finds_motions_merged)
{
    run("move:1,1 move:2,2 move:3,3 press:1 move:4,4", 4, true);
    assert_true(replay.posted == 5 && replay.dispatched == 2 && replay.waiting == 1);
}

TEST(a_bad_script_names_its_word)
{
    const char *const words[] = {"jump",   "press:4", "move:1", "move:1,99999999999", "key:", "key:Nope",
                                 "text:7", "blur:1",  "wait:1"};
    for (size_t i = 0; i < XGFX_COUNT(words); i++) {
        char flag[2 * WORDS_SIZE];
        stpcpy(stpcpy(flag, "--script=wait move:1,1 "), words[i]);
        assert_contains(REFUSAL("events", flag), words[i]);
    }
}

TEST(what_is_recorded_reads_back_however_long_it_runs)
{
    const uint32_t keys[] = {'a', '+', ':', ' ', 0xe7, XGFX_KEY_PAGE_UP, XGFX_KEY_TAB, XGFX_KEY_F(4)};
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
        struct script_reader reader = {.at = script};
        xgfx_event last = {0};
        while (script_read(&reader))
            last = reader.event;
        assert_string_equal(reader.at, "");
        assert_true(key ? last.key == event.key && last.modifiers == event.modifiers
                        : last.x == event.x && last.y == event.y);
    }
    assert_true(strlen(script) > SCRIPT_SIZE - WORDS_SIZE);
}

TEST(all_of_a_composed_text_is_recorded)
{
    char script[SCRIPT_SIZE] = "";
    assert_true(script_record(script, &(xgfx_event){.type = XGFX_EVENT_TEXT, .text = "ção"}));
    assert_string_equal(script, "text:231 text:227 text:111");
}

/* The first pixel of the focus ring's colour, which nothing else has in the left third of the page's upper half. */
static xgfx_event press_on_focus_ring(const struct session *session)
{
    for (int y = 0; y < session->height / 2; y++)
        for (int x = 0; x < session->width / 3; x++)
            if (xgfx_image_row(&session->frame.image, y)[x] == INK_FOCUS)
                return (xgfx_event){.x = x + 3, .y = y + 3, .clicks = 1};
    fail_msg("no node shows the focus");
    return (xgfx_event){0};
}

TEST(the_stage_is_drawn_where_input_finds_it)
{
    const int sizes[][2] = {{1280, 720}, {800, 540}, {337, 424}};
    for (size_t i = 0; i < XGFX_COUNT(sizes); i++) {
        struct session session = session_open(&events_lab, sizes[i][0], sizes[i][1]);
        session_set(&session, "script", "key:Tab key:Tab");
        session_draw(&session);
        const xgfx_event press = press_on_focus_ring(&session);
        session_set(&session, "script", "");
        assert_false(session_drag(&session, (xgfx_event){.x = 2, .y = 2, .clicks = 1}, 2, 2));
        assert_true(session_drag(&session, press, press.x, press.y));
        assert_true(events_replay(&replay, session.values, NULL));
        assert_ptr_equal(replay.dispatcher.focus, &replay.nodes[BUTTON_B]);
        assert_int_equal(replay.gestures[CLICK], 1);
        session_close(&session);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gestures_are_made_from_raw_input),
        cmocka_unit_test(a_mask_sends_the_press_to_the_parent),
        cmocka_unit_test(a_lagging_program_finds_motions_merged),
        cmocka_unit_test(a_bad_script_names_its_word),
        cmocka_unit_test(what_is_recorded_reads_back_however_long_it_runs),
        cmocka_unit_test(all_of_a_composed_text_is_recorded),
        cmocka_unit_test(the_stage_is_drawn_where_input_finds_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
