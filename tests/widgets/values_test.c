/* Sliders, numbers, vectors, colours and text. */
#include <math.h>

#include "tests/widgets/rig.h"
#include "widgets/range.h"

/* In a row of 300 with a label, the knob travels from 130 to 232, and the value's box begins at 244. */
enum { START = 130, MIDDLE = 181, END = 232, BOX = 270, RESET = 110, Y = 12 };

static xgfx_widget *slider_of(xgfx_number_desc desc)
{
    return watch(xgfx_slider_create(rig.root, "Slider", &desc));
}

TEST(a_slider_jumps_to_a_press_and_follows_the_drag)
{
    xgfx_widget *slider = slider_of((xgfx_number_desc){.max = 102});
    move_to(MIDDLE, Y);
    press(XGFX_BUTTON_LEFT);
    assert_value(slider, 51);
    move_to(MIDDLE + 9, 200);
    assert_value(slider, 60);
    move_to(900, Y);
    release(XGFX_BUTTON_LEFT);
    assert_value(slider, 102);
    click(END - 4, Y); /* on the knob, which stays */
    assert_changes("LLLD");
}

TEST(shift_drags_ten_times_finer_and_escape_cancels)
{
    xgfx_widget *slider = slider_of((xgfx_number_desc){.max = 102, .initial = 51});
    move_to(MIDDLE, Y);
    press(XGFX_BUTTON_LEFT);
    move_to(MIDDLE + 10, Y);
    rig.pointer.modifiers = XGFX_MODIFIER_SHIFT;
    move_to(MIDDLE + 10, Y);
    move_to(MIDDLE + 15, Y);
    assert_value(slider, 61.5);
    strike(XGFX_KEY_ESCAPE, 0);
    move_to(START, Y);
    release(XGFX_BUTTON_LEFT);
    assert_value(slider, 51);
    assert_changes("LLC");
}

TEST(a_logarithmic_slider_has_the_geometric_mean_in_the_middle)
{
    xgfx_widget *slider = slider_of((xgfx_number_desc){.min = 0.01, .max = 10000, .logarithmic = true});
    click(MIDDLE, Y);
    assert_value(slider, 10);
    strike(XGFX_KEY_PAGE_UP, 0);
    assert_near(xgfx_widget_value(slider), 10 * pow(1e6, 0.1), 0.5);
}

TEST(keys_and_the_wheel_step_a_slider)
{
    const struct {
        uint32_t key, modifiers;
        double value;
    } steps[] = {{XGFX_KEY_TAB, 0, 0.5},        {XGFX_KEY_RIGHT, 0, 0.51},
                 {XGFX_KEY_PAGE_DOWN, 0, 0.41}, {XGFX_KEY_DOWN, XGFX_MODIFIER_SHIFT, 0.409},
                 {XGFX_KEY_END, 0, 1},          {XGFX_KEY_UP, 0, 1},
                 {XGFX_KEY_HOME, 0, 0},         {XGFX_KEY_DELETE, 0, 0.5}};
    xgfx_widget *slider = slider_of((xgfx_number_desc){.max = 1, .initial = 0.5});
    for (size_t i = 0; i < XGFX_COUNT(steps); i++) {
        strike(steps[i].key, steps[i].modifiers);
        assert_value(slider, steps[i].value);
    }
    move_to(START, Y);
    wheel(-2);
    assert_value(slider, 0.48);
    click(RESET, Y);
    assert_value(slider, 0.5);
    assert_changes("DDDDDRDR");
}

TEST(every_step_moves_and_stays_valid)
{
    xgfx_random random = {3};
    for (int i = 0; i < 5000; i++) {
        const bool integer = i & 1;
        const double size = pow(10, xgfx_random_int(&random, integer ? 0 : -6, 6));
        const double min = size * xgfx_random_int(&random, -9, 9), max = min + size * xgfx_random_int(&random, 1, 500);
        const xgfx_range range =
            xgfx_range_of(&(xgfx_number_desc){.min = min, .max = max, .integer = integer, .logarithmic = i & 2});
        const double fraction = xgfx_random_float(&random, 0, 1), value = xgfx_range_value(&range, fraction, false);
        const double up = xgfx_range_step(&range, value, 1, i & 4), down = xgfx_range_step(&range, value, -1, i & 4);
        assert_true(min <= down && (down < value || value == min) && (up > value || value == max) && up <= max);
        if (integer)
            assert_true(up == round(up));
        else
            assert_near(xgfx_range_fraction(&range, value), fraction, 0.0051);
    }
}

TEST(a_typed_value_may_pass_the_track_but_not_the_limits)
{
    xgfx_widget *slider =
        slider_of((xgfx_number_desc){.max = 500, .slider_max = 10, .initial = 1.23456789, .unit = "mm"});
    click(BOX, Y);
    strike(XGFX_KEY_ENTER, 0);
    assert_value(slider, 1.23456789);
    click(BOX, Y);
    type(" 42,5 mm");
    strike(XGFX_KEY_ENTER, 0);
    assert_value(slider, 42.5);
    click(BOX, Y);
    type("4x");
    strike(XGFX_KEY_ENTER, 0);
    assert_contains(xgfx_widget_label(top_pane()), "Type a number");
    strike(XGFX_KEY_ESCAPE, 0);
    assert_value(slider, 42.5);
    type("1"); /* after a click, digits are the window's shortcuts */
    assert_int_equal(rig.stray_key, '1');
    strike(XGFX_KEY_TAB, 0);
    type("9e9");
    click(10, 200);
    assert_value(slider, 500);
    assert_changes("DD");
}

TEST(numbers_scrub_and_vectors_gather_them)
{
    xgfx_widget *number = watch(xgfx_number_field_create(rig.root, "Count", &(xgfx_number_desc){.integer = true}));
    xgfx_widget *vector = watch(xgfx_vector_field_create(rig.root, "Eye", 3, NULL));
    move_to(MIDDLE, Y);
    press(XGFX_BUTTON_LEFT);
    move_to(MIDDLE - 20, Y);
    release(XGFX_BUTTON_LEFT);
    assert_value(number, -10);
    float values[3] = {1, 2, 3};
    xgfx_vector_field_set(vector, values);
    click_on(vector);
    type("-7");
    strike(XGFX_KEY_TAB, 0);
    type("8");
    strike(XGFX_KEY_ENTER, 0);
    xgfx_vector_field_get(vector, values);
    assert_true(values[0] == 1 && values[1] == -7 && values[2] == 8);
    xgfx_widget_set_origin(vector, XGFX_ORIGIN_USER);
    strike(XGFX_KEY_DELETE, 0);
    assert_changes("LDDDR");
}

TEST(the_picker_keeps_its_hue_through_grey_and_black)
{
    xgfx_widget *picker = watch(xgfx_color_picker_create(rig.root, "Colour", &(xgfx_color_picker_desc){.open = true}));
    click(BOX, Y);
    strike('a', XGFX_MODIFIER_CONTROL);
    type("0F0");
    strike(XGFX_KEY_ENTER, 0);
    assert_int_equal(xgfx_pixel_from_rgb(xgfx_color_picker_get(picker)), 0xff00ff00);
    xgfx_color_picker_set(picker, (xgfx_rgb){0, 0, 0});
    assert_value(xgfx_ui_find(rig.ui, "Saturation"), 1);
    xgfx_color_picker_set(picker, (xgfx_rgb){0.5F, 0.5F, 0.5F});
    assert_value(xgfx_ui_find(rig.ui, "Hue"), 120);
    move_to(100, 60); /* in the square, and out past its top right */
    press(XGFX_BUTTON_LEFT);
    assert_true(pixel_distance(pixel_at(100, 60), xgfx_pixel_from_rgb(xgfx_color_picker_get(picker))) <= 2);
    move_to(400, 0);
    release(XGFX_BUTTON_LEFT);
    assert_int_equal(xgfx_pixel_from_rgb(xgfx_color_picker_get(picker)), 0xff00ff00);
    click(290, 28); /* the top of the strip */
    assert_int_equal(xgfx_pixel_from_rgb(xgfx_color_picker_get(picker)), 0xffff0000);
    click(BOX, Y);
    type("nope");
    strike(XGFX_KEY_ENTER, 0);
    assert_contains(xgfx_widget_label(top_pane()), "#d9a066");
    assert_changes("DLLDLD");
    click(150, Y); /* the swatch */
    assert_null(xgfx_ui_find(rig.ui, "Hue"));
}

TEST(text_is_edited_by_whole_characters)
{
    xgfx_widget *field = watch(xgfx_text_field_create(rig.root, NULL, &(xgfx_text_field_desc){.limit = 14}));
    click_on(field);
    type("a\xc3\xa7\xc3\xa3o e\xcc\x81");
    strike(XGFX_KEY_BACKSPACE, 0);
    strike(XGFX_KEY_HOME, 0);
    strike(XGFX_KEY_RIGHT, 0);
    strike(XGFX_KEY_DELETE, 0);
    assert_string_equal(xgfx_text_field_get(field), "a\xc3\xa3o ");
    strike(XGFX_KEY_RIGHT, XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_SHIFT);
    send_event((xgfx_event){.type = XGFX_EVENT_PASTE,
                            .text = "\x1b"
                                    "b\r\nc\xff\xe2\x82\xac\xe2\x82\xac\xe2\x82\xac"});
    assert_string_equal(xgfx_text_field_get(field), "ab c\xef\xbf\xbd\xe2\x82\xac\xe2\x82\xac ");
    assert_int_equal(rig.stray_key, 0);
    strike(XGFX_KEY_ESCAPE, 0);
    assert_string_equal(xgfx_text_field_get(field), "");
    type("kept");
    xgfx_text_field_set(field, ""); /* a panel that refreshes its rows */
    click(10, 200);
    assert_string_equal(xgfx_text_field_get(field), "kept");
    assert_changes("D");
}

TEST(the_clipboard_and_the_primary_selection_are_apart)
{
    xgfx_widget *field = watch(xgfx_text_field_create(rig.root, NULL, NULL));
    xgfx_text_field_set(field, "one two");
    click(12, Y);
    click(12, Y);
    strike('x', XGFX_MODIFIER_CONTROL);
    assert_string_equal(xgfx_text_field_get(field), " two");
    move_to(250, Y);
    press(XGFX_BUTTON_LEFT);
    move_to(0, Y);
    release(XGFX_BUTTON_LEFT);
    move_to(250, Y);
    press(XGFX_BUTTON_MIDDLE);
    release(XGFX_BUTTON_MIDDLE);
    strike('v', XGFX_MODIFIER_CONTROL);
    assert_string_equal(xgfx_text_field_get(field), " two twoone");
    strike(XGFX_KEY_MENU, 0);
    type("p");
    strike(XGFX_KEY_ENTER, 0);
    assert_string_equal(xgfx_text_field_get(field), " two twooneone");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_slider_jumps_to_a_press_and_follows_the_drag),
        RIG_TEST(shift_drags_ten_times_finer_and_escape_cancels),
        RIG_TEST(a_logarithmic_slider_has_the_geometric_mean_in_the_middle),
        RIG_TEST(keys_and_the_wheel_step_a_slider),
        RIG_TEST(every_step_moves_and_stays_valid),
        RIG_TEST(a_typed_value_may_pass_the_track_but_not_the_limits),
        RIG_TEST(numbers_scrub_and_vectors_gather_them),
        RIG_TEST(the_picker_keeps_its_hue_through_grey_and_black),
        RIG_TEST(text_is_edited_by_whole_characters),
        RIG_TEST(the_clipboard_and_the_primary_selection_are_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
