/* What the headers allow a caller, and above all a callback, to do. */
#include <string.h>
#include <unistd.h>

#include "tests/widgets/rig.h"
#include "xgfx/event/device.h"

/* ---- A dialog that opens in the midst of a drag ---- */

static xgfx_change opens_at;

static void open_dialog(xgfx_widget *widget, xgfx_change change, void *user)
{
    note_change(widget, change, user);
    if (change == opens_at && !top_pane())
        xgfx_dialog_open(rig.ui, &(xgfx_dialog_desc){.text = "Noted"});
}

/* Each kind that has a drag, filling the window. A press at its middle, and a move from there, change its value. */
static xgfx_widget *create_draggable(int kind)
{
    xgfx_widget *widget = NULL;
    if (kind == 0) {
        widget = xgfx_slider_create(rig.root, NULL, NULL);
    } else if (kind == 1) {
        widget = xgfx_scrollbar_create(rig.root);
        xgfx_scrollbar_set_extent(widget, 1000, 100);
    } else {
        widget = xgfx_color_picker_create(rig.root, NULL, &(xgfx_color_picker_desc){.open = true});
    }
    xgfx_widget_set_stretch(widget, 1);
    xgfx_widget_listen(widget, open_dialog, NULL);
    move_to(100, 100);
    return widget;
}

static bool is_as_created(const xgfx_widget *widget)
{
    return xgfx_widget_value(widget) == 0 && xgfx_color_picker_get(widget).red == 0;
}

static void check_drags(xgfx_change moment, const char *letters)
{
    opens_at = moment;
    for (int kind = 0; kind < 3; kind++) {
        xgfx_widget *widget = create_draggable(kind);
        press(XGFX_BUTTON_LEFT);
        release(XGFX_BUTTON_LEFT);
        assert_changes(letters);
        assert_non_null(top_pane());
        assert_int_equal(is_as_created(widget), moment == XGFX_CHANGE_LIVE);
        strike(XGFX_KEY_ESCAPE, 0);
        xgfx_widget_destroy(widget);
    }
}

TEST(a_dialog_at_the_end_of_a_drag_does_not_take_it_back)
{
    check_drags(XGFX_CHANGE_DONE, "LD");
}

TEST(a_dialog_at_its_start_cancels_it)
{
    check_drags(XGFX_CHANGE_LIVE, "LC");
}

TEST(a_second_button_does_not_end_a_drag)
{
    opens_at = XGFX_CHANGE_RESET;
    for (int kind = 0; kind < 3; kind++) {
        xgfx_widget *widget = create_draggable(kind);
        press(XGFX_BUTTON_LEFT);
        press(XGFX_BUTTON_RIGHT);
        release(XGFX_BUTTON_RIGHT);
        assert_null(strchr(rig.changes, 'D'));
        strike(XGFX_KEY_ESCAPE, 0);
        release(XGFX_BUTTON_LEFT);
        assert_true(is_as_created(widget));
        xgfx_widget_destroy(widget);
    }
}

TEST(a_context_menu_takes_no_earlier_drag_back)
{
    opens_at = XGFX_CHANGE_RESET;
    xgfx_widget *bar = create_draggable(1);
    xgfx_widget_set_origin(bar, XGFX_ORIGIN_USER);
    click(100, 100);
    press(XGFX_BUTTON_RIGHT);
    assert_non_null(top_pane());
    assert_changes("LD");
}

/* ---- A button that asks for a point ---- */

static bool feed_devices(const xgfx_event *event, void *user)
{
    return xgfx_devices_feed(user, event);
}

static void move_and_give_up(void *user)
{
    xgfx_ui_send(rig.ui, &(xgfx_event){.type = XGFX_EVENT_MOTION, .x = 70, .y = 200});
    xgfx_widget_focus(user);
    xgfx_ui_send(rig.ui, &(xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = XGFX_KEY_ESCAPE});
}

static void ask_for_point(xgfx_widget *widget, xgfx_change change, void *user)
{
    note_change(widget, change, user);
    assert_false(xgfx_devices_request(user, XGFX_DEVICE_LOCATOR, rig.loop, &(xgfx_measure){0}));
}

TEST(a_listener_that_runs_the_loop_no_longer_holds_the_pointer)
{
    xgfx_devices *devices = xgfx_devices_create(NULL, NULL);
    xgfx_widget *button = watch(xgfx_button_create(rig.root, "Place", false));
    xgfx_widget *canvas = xgfx_canvas_create(rig.root, feed_devices, devices);
    xgfx_widget_listen(button, ask_for_point, devices);
    move_to(10, 10);
    press(XGFX_BUTTON_LEFT);
    xgfx_loop_call(rig.loop, move_and_give_up, canvas);
    release(XGFX_BUTTON_LEFT);
    assert_changes("D");
    assert_int_equal(xgfx_devices_sample(devices, XGFX_DEVICE_LOCATOR)->x, 70);
    xgfx_widget_destroy(canvas);
    xgfx_devices_destroy(devices);
}

/* ---- An interface that is destroyed by a callback, which the program caused itself ---- */

static int releases;

static void count_release(xgfx_widget *widget)
{
    (void)widget;
    releases++;
}

static bool destroy_on_loss(xgfx_widget *widget, const xgfx_event *event)
{
    if (event->type & (XGFX_EVENT_CANCEL | XGFX_EVENT_BLUR))
        xgfx_ui_destroy(xgfx_widget_ui(widget));
    return true;
}

TEST(any_call_that_calls_back_survives_the_end_of_its_interface)
{
    static const xgfx_widget_kind kind = {.focusable = true, .input = destroy_on_loss, .release = count_release};
    static const xgfx_menu_item items[] = {{.label = "Item"}, {0}};
    for (int call = 0; call < 4; call++) {
        xgfx_ui *ui = xgfx_ui_create(rig.loop, NULL, NULL);
        xgfx_widget_create(xgfx_ui_root(ui), &kind, NULL);
        xgfx_widget *button = xgfx_button_create(xgfx_ui_root(ui), "Other", false);
        xgfx_ui_send(ui, &(xgfx_event){.type = XGFX_EVENT_PRESS, .button = XGFX_BUTTON_LEFT, .x = 5, .y = 5});
        releases = 0;
        if (call == 0)
            xgfx_widget_focus(button);
        else if (call == 1)
            xgfx_menu_open(button, 0, 0, &(xgfx_menu_desc){.items = items});
        else
            assert_null(call == 2 ? xgfx_dialog_open(ui, NULL) : xgfx_file_dialog_open(ui, NULL));
        assert_int_equal(releases, 1);
    }
}

/* ---- Descriptors ---- */

TEST(what_is_missing_means_the_default)
{
    xgfx_ui *ui = xgfx_ui_create(rig.loop, NULL, NULL);
    assert_true(xgfx_ui_update(ui)->width == 640 && xgfx_ui_update(ui)->height == 480);
    xgfx_ui_destroy(ui);

    xgfx_menu_open(watch(xgfx_menu_bar_create(rig.root, NULL)), 0, 0, NULL);
    strike(XGFX_KEY_F(10), 0);
    assert_null(top_pane());
    xgfx_dialog_open(rig.ui, NULL);
    assert_non_null(xgfx_ui_find(rig.ui, "OK"));
    xgfx_file_dialog_open(rig.ui, NULL);
    assert_non_null(xgfx_ui_find(rig.ui, "Open"));
    assert_true(!xgfx_dialog_open(NULL, NULL) && !xgfx_file_dialog_open(NULL, NULL));
}

TEST(texts_are_copied_whole_and_no_limit_is_too_large)
{
    char unit[] = "candelas per square metre";
    xgfx_widget *number = watch(xgfx_number_field_create(rig.root, NULL, &(xgfx_number_desc){.unit = unit}));
    unit[0] = '\0';
    click_on(number);
    type("7 candelas per square metre");
    strike(XGFX_KEY_ENTER, 0);
    assert_value(number, 7);

    xgfx_widget *field = xgfx_text_field_create(rig.root, NULL, &(xgfx_text_field_desc){.limit = SIZE_MAX});
    xgfx_text_field_set(field, "Any length");
    assert_string_equal(xgfx_text_field_get(field), "Any length");
}

int main(void)
{
    alarm(120); /* a request that misses its Esc would wait for ever */
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_dialog_at_the_end_of_a_drag_does_not_take_it_back),
        RIG_TEST(a_dialog_at_its_start_cancels_it),
        RIG_TEST(a_second_button_does_not_end_a_drag),
        RIG_TEST(a_context_menu_takes_no_earlier_drag_back),
        RIG_TEST(a_listener_that_runs_the_loop_no_longer_holds_the_pointer),
        RIG_TEST(any_call_that_calls_back_survives_the_end_of_its_interface),
        RIG_TEST(what_is_missing_means_the_default),
        RIG_TEST(texts_are_copied_whole_and_no_limit_is_too_large),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
