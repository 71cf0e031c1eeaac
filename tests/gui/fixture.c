#include "tests/gui/fixture.h"

#include <string.h>

static void record(const xgfx_event *event, void *user)
{
    fixture *test = user;
    if (event->type == XGFX_EVENT_MOTION)
        test->motion = *event;
    if (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE))
        return;
    assert_true(test->event_count < XGFX_COUNT(test->events));
    const size_t last = test->event_count++;
    test->events[last] = *event;
    test->events[last].text = test->texts[last] = event->text ? strdup(event->text) : NULL;
}

void fixture_clear_events(fixture *test)
{
    while (test->event_count > 0)
        free(test->texts[--test->event_count]);
}

static void disconnect(fixture *test)
{
    xgfx_window_destroy(test->window);
    xgfx_display_close(test->display);
    xgfx_loop_destroy(test->loop);
    fixture_clear_events(test);
    *test = (fixture){.desktop_state = test->desktop_state, .desktop = test->desktop};
    if (test->desktop)
        test->desktop->loop = NULL;
}

int fixture_teardown(void **state)
{
    fixture *test = *state;
    if (!test)
        return 0;
    disconnect(test);
    gui_teardown(&test->desktop_state);
    free(test);
    *state = NULL;
    return 0;
}

fixture *fixture_start(void **state, gui_desc desc)
{
    fixture_teardown(state);
    fixture *test = *state = calloc(1, sizeof *test);
    assert_non_null(test);
    test->desktop = gui_start(&test->desktop_state, desc);
    return test;
}

void fixture_settle(fixture *test)
{
    XSync(test->display->x, False);
    xgfx_error error = {0};
    if (!xgfx_loop_step(test->loop, 0) && !xgfx_loop_run(test->loop, &error))
        fail_msg("%s", error.message);
}

void fixture_close(fixture *test)
{
    if (test->display)
        fixture_settle(test);
    disconnect(test);
}

void fixture_open(fixture *test, xgfx_display_desc desc)
{
    fixture_close(test);
    xgfx_error error = {0};
    test->desktop->loop = test->loop = xgfx_loop_create(&error);
    test->display = test->loop ? xgfx_display_open(test->loop, &desc, &error) : NULL;
    const xgfx_window_desc window = {"Fixture", CLIENT_WIDTH, CLIENT_HEIGHT, 100, 80, 0xff102030, record, test};
    test->window = test->display ? xgfx_window_create(test->display, &window, &error) : NULL;
    assert_string_equal(error.message, "");
    assert_non_null(test->window);
    gui_find_window(test->desktop);
    fixture_settle(test);
}

size_t fixture_count(const fixture *test, xgfx_event_type type)
{
    size_t count = 0;
    for (size_t i = 0; i < test->event_count; i++)
        count += test->events[i].type == type;
    return count;
}

const xgfx_event *fixture_await(fixture *test, xgfx_event_type type)
{
    AWAIT(test, fixture_count(test, type) > 0);
    const xgfx_event *event = &test->events[test->event_count - 1];
    while (event->type != type)
        event--;
    return event;
}

void fixture_show(fixture *test, int frame, int tolerance)
{
    const xgfx_image *image = xgfx_window_image(test->window);
    draw_test_picture(image, frame);
    xgfx_window_damage(test->window, xgfx_image_bounds(image));
    AWAIT(test, gui_shows(test->desktop, image, tolerance));
}
