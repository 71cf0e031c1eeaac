#include "tests/support/test.h"
#include "xgfx/event/device.h"

#define POINTER(kind, at_x, at_y) \
    { \
        .type = XGFX_EVENT_##kind, .button = XGFX_BUTTON_LEFT, .x = (at_x), .y = (at_y) \
    }
#define KEY(which) \
    { \
        .type = XGFX_EVENT_KEY_DOWN, .key = (which) \
    }

/* Triggers each device once, but the three of the pointer twice: the first time on no object. */
static const xgfx_event session[] = {
    POINTER(PRESS, 10, 20),
    POINTER(MOTION, 15, 25),
    POINTER(RELEASE, 18, 28),
    {.type = XGFX_EVENT_WHEEL, .wheel_y = 3},
    {.type = XGFX_EVENT_TEXT, .text = "a\xc3\xa7\xc3\xa3"},
    KEY(XGFX_KEY_BACKSPACE),
    KEY('7'),
    KEY('2'),
    KEY(XGFX_KEY_ENTER),
    POINTER(PRESS, 130, 40),
    POINTER(RELEASE, 130, 40),
    POINTER(MOTION, 250, 60),
};

static int pick(int x, int y, void *user)
{
    (void)y;
    (void)user;
    return x / 100;
}

static xgfx_devices *create(void)
{
    xgfx_devices *devices =
        xgfx_devices_create(&(xgfx_devices_desc){.pick = pick, .min = 0, .max = 100, .choices = 3}, NULL);
    assert_non_null(devices);
    return devices;
}

static void feed(const xgfx_event *event, void *user)
{
    xgfx_devices_feed(user, event);
}

static void play(xgfx_devices *devices)
{
    for (size_t i = 0; i < XGFX_COUNT(session); i++)
        feed(&session[i], devices);
}

static void check_first_trigger(const xgfx_measure *measure, xgfx_device device)
{
    assert_int_equal(measure->device, device);
    if (device == XGFX_DEVICE_LOCATOR)
        assert_true(measure->x == 10 && measure->y == 20);
    else if (device == XGFX_DEVICE_STROKE)
        assert_true(measure->point_count == 3 && measure->points[1].x == 15 && measure->points[2].y == 28);
    else if (device == XGFX_DEVICE_VALUATOR)
        assert_near(measure->value, 65, 1e-9);
    else if (device == XGFX_DEVICE_STRING)
        assert_string_equal(measure->text, "a\xc3\xa7");
    else
        assert_int_equal(measure->number, device == XGFX_DEVICE_PICK ? 1 : 2);
}

TEST(a_request_waits_for_one_trigger)
{
    for (xgfx_device device = XGFX_DEVICE_LOCATOR; device <= XGFX_DEVICE_CHOICE; device++) {
        xgfx_devices *devices = create();
        xgfx_loop *loop = xgfx_loop_create(NULL);
        xgfx_measure measure;
        play(devices); /* unheard, since nothing is requested yet */
        for (size_t i = 0; i < XGFX_COUNT(session); i++)
            xgfx_loop_post(loop, &session[i], feed, devices);
        assert_true(xgfx_devices_request(devices, device, loop, &measure));
        check_first_trigger(&measure, device);
        assert_false(xgfx_devices_next(devices, &measure));
        xgfx_loop_post(loop, &(xgfx_event)KEY(XGFX_KEY_ESCAPE), feed, devices);
        assert_false(xgfx_devices_request(devices, device, loop, &measure));
        xgfx_loop_destroy(loop);
        xgfx_devices_destroy(devices);
    }
}

TEST(sampling_reads_the_present_and_queues_nothing)
{
    xgfx_devices *devices = create();
    for (xgfx_device device = XGFX_DEVICE_LOCATOR; device <= XGFX_DEVICE_CHOICE; device++)
        xgfx_devices_set_mode(devices, device, XGFX_DEVICE_MODE_SAMPLE);
    play(devices);
    assert_int_equal(xgfx_devices_sample(devices, XGFX_DEVICE_LOCATOR)->x, 250);
    assert_int_equal(xgfx_devices_sample(devices, XGFX_DEVICE_STROKE)->point_count, 1);
    assert_int_equal(xgfx_devices_sample(devices, XGFX_DEVICE_PICK)->number, 2);
    for (xgfx_device device = XGFX_DEVICE_VALUATOR; device <= XGFX_DEVICE_CHOICE; device++)
        check_first_trigger(xgfx_devices_sample(devices, device), device);
    assert_false(xgfx_devices_next(devices, &(xgfx_measure){0}));
    xgfx_devices_destroy(devices);
}

TEST(events_of_all_devices_queue_in_order)
{
    const xgfx_device order[] = {XGFX_DEVICE_LOCATOR, XGFX_DEVICE_STROKE,  XGFX_DEVICE_CHOICE, XGFX_DEVICE_VALUATOR,
                                 XGFX_DEVICE_STRING,  XGFX_DEVICE_LOCATOR, XGFX_DEVICE_PICK,   XGFX_DEVICE_STROKE};
    xgfx_devices *devices = create();
    xgfx_measure measure;
    for (xgfx_device device = XGFX_DEVICE_LOCATOR; device <= XGFX_DEVICE_CHOICE; device++)
        xgfx_devices_set_mode(devices, device, XGFX_DEVICE_MODE_EVENT);
    play(devices);
    for (size_t i = 0; i < XGFX_COUNT(order); i++) {
        assert_true(xgfx_devices_next(devices, &measure));
        assert_int_equal(measure.device, order[i]);
        if (i < 5 || order[i] == XGFX_DEVICE_PICK)
            check_first_trigger(&measure, order[i]);
    }
    assert_false(xgfx_devices_next(devices, &measure));
    xgfx_devices_destroy(devices);
}

TEST(a_long_stroke_keeps_its_ends)
{
    xgfx_devices *devices = create();
    xgfx_devices_set_mode(devices, XGFX_DEVICE_STROKE, XGFX_DEVICE_MODE_SAMPLE);
    feed(&(xgfx_event)POINTER(PRESS, 7, 0), devices);
    for (int x = 8; x <= 2000; x++)
        feed(&(xgfx_event)POINTER(MOTION, x, 0), devices);
    const xgfx_measure *stroke = xgfx_devices_sample(devices, XGFX_DEVICE_STROKE);
    assert_in_range(stroke->point_count, XGFX_STROKE_POINTS / 2, XGFX_STROKE_POINTS);
    assert_true(stroke->points[0].x == 7 && stroke->points[stroke->point_count - 1].x == 2000);
    xgfx_devices_destroy(devices);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_request_waits_for_one_trigger),
        cmocka_unit_test(sampling_reads_the_present_and_queues_nothing),
        cmocka_unit_test(events_of_all_devices_queue_in_order),
        cmocka_unit_test(a_long_stroke_keeps_its_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
