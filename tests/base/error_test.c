#include <string.h>

#include "tests/support/test.h"
#include "xgfx/base/monitor.h"
#include "xgfx/base/utf8.h"

TEST(the_place_goes_before_the_cause)
{
    xgfx_error error;
    assert_false(XGFX_FAIL(&error, XGFX_ERROR_FORMAT, "bad %s", "number"));
    xgfx_error_locate(&error, "%s:%d", "part.obj", 12);
    assert_int_equal(error.status, XGFX_ERROR_FORMAT);
    assert_string_equal(error.message, "part.obj:12: bad number");
}

TEST(a_long_place_leaves_room_for_the_cause)
{
    char path[4000] = {0};
    memset(path, 'a', sizeof path - 1);
    xgfx_error error;
    xgfx_error_set(&error, XGFX_ERROR_SYSTEM, "name too long");
    xgfx_error_locate(&error, "%s", path);
    assert_contains(error.message, "a: name too long");
}

TEST(only_printable_utf8_survives)
{
    char text[] = "\033[2J\n\302\233 \233 \300\257 \355\240\200 ção € \360\237\220\204 \342\202";
    xgfx_make_printable(text);
    assert_string_equal(text, "?[2J??? ? ?? ??? ção € \360\237\220\204 ??");
}

static bool stop_half_way(void *user, float fraction)
{
    (void)user;
    return fraction < 0.5F;
}

TEST(a_monitor_cancels)
{
    const xgfx_monitor monitor = {.progress = stop_half_way};
    xgfx_error error;
    assert_true(xgfx_monitor_progress(NULL, 1, &error));
    assert_true(xgfx_monitor_progress(&monitor, 0.25F, &error));
    assert_false(xgfx_monitor_progress(&monitor, 0.75F, &error));
    assert_int_equal(error.status, XGFX_ERROR_CANCELLED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_place_goes_before_the_cause),
        cmocka_unit_test(a_long_place_leaves_room_for_the_cause),
        cmocka_unit_test(only_printable_utf8_survives),
        cmocka_unit_test(a_monitor_cancels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
