#include "tests/param/sample.h"
#include "tests/support/test.h"
#include "xgfx/param/history.h"

static struct sample defaults(void)
{
    struct sample values = {.secret = 7};
    assert_true(xgfx_params_reset(sample_params, &values, NULL));
    return values;
}

static void set(struct sample *values, const char *name, const char *text)
{
    assert_true(xgfx_params_set(sample_params, values, name, text, NULL));
}

TEST(reset_gives_initial_values_and_leaves_the_rest)
{
    const struct sample values = defaults();
    assert_true(values.smooth);
    assert_int_equal(values.secret, 7);
    assert_int_equal(values.step_count, 2); /* zero is outside its range */
    assert_int_equal(values.shading, 2);
    assert_near(values.lens.fov, 45, 0);
    assert_true(isnan(values.lens.eye.z));
    assert_near(values.color.red, 0xd9 / 255.0, 1e-7);
    assert_string_equal(values.caption, "hello");
}

TEST(values_read_and_write_as_text)
{
    static const char *const cases[][3] = {
        {"smooth", "no", "off"},
        {"step-count", "256", "256"},
        {"shading", "flat", "flat"},
        {"fov", "0.1", "0.1"},
        {"fov", "1e2", "100"},
        {"eye", " 1, -2.5 ,3e-3", "1,-2.5,0.003"},
        {"distance", "auto", "auto"},
        {"color", "#A0b1C2", "#a0b1c2"},
        {"color", "hsv(120, 1, 0.6)", "#009900"},
        {"color", "hsv(360,1,1)", "#ff0000"},
        {"caption", "", ""},
        {"size", "16384x1", "16384x1"},
    };
    char text[XGFX_VALUE_SIZE];
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        struct sample values = defaults();
        set(&values, cases[i][0], cases[i][1]);
        assert_string_equal(xgfx_params_get(sample_params, &values, cases[i][0], text), cases[i][2]);
    }
}

TEST(a_wrong_value_changes_nothing_and_names_the_right_ones)
{
    static const char *const cases[][3] = {
        {"smooth", "maybe", "on or off"},
        {"step-count", "2.5", "whole number from 2 to 256"},
        {"step-count", "1e30", "whole number"},
        {"shading", "pho", "flat|gouraud|phong"},
        {"fov", "180", "from 0.1 to 179"},
        {"fov", "nan", "number"},
        {"fov", "4,5", "number"},
        {"fov", "", "number"},
        {"fov", "auto", "number"},
        {"distance", "1e39", "auto or a number"},
        {"eye", "1,2", "3 numbers x,y,z"},
        {"eye", "1,2,3,4", "3 numbers"},
        {"eye", "1,2,1e60", "3 numbers"},
        {"color", "#12345", "#rrggbb"},
        {"color", "#-12345", "#rrggbb"},
        {"color", "hsv(0,50,50)", "0..1"},
        {"color", "hsv(0,1,1", "hsv"},
        {"caption", "0123456789012345678901234567890123456789", "shorter than 40"},
        {"size", "0x10", "from 1 to 16384"},
        {"size", "10", "WxH"},
        {"fvo", "1", "did you mean fov?"},
        {"step_count", "3", "did you mean step-count?"},
        {"secret", "1", "no parameter 'secret'"},
    };
    const struct sample before = defaults();
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        struct sample values = before;
        xgfx_error error;
        assert_false(xgfx_params_set(sample_params, &values, cases[i][0], cases[i][1], &error));
        assert_int_equal(error.status, XGFX_ERROR_USAGE);
        assert_contains(error.message, cases[i][2]);
        assert_true(xgfx_fields_equal(sample_params, &values, &before));
    }
}

TEST(edit_distance_counts_a_swap_once)
{
    assert_int_equal(xgfx_names_distance("kitten", "sitting"), 3);
    assert_int_equal(xgfx_names_distance("gamma", "gamam"), 1);
    assert_int_equal(xgfx_names_distance("", "eye"), 3);
}

TEST(one_parameter_resets_or_pins_another)
{
    struct sample values = defaults(), shown = values;
    set(&values, "eye", "auto");
    assert_near(values.lens.distance, 5, 0);

    xgfx_field distance;
    shown.lens.eye = (xgfx_vec3){7, 8, 9};
    assert_true(xgfx_field_find(&distance, sample_params, "distance"));
    xgfx_field_apply_pins(&distance, sample_params, &values, &shown);
    assert_vec3_near(values.lens.eye, shown.lens.eye, 0);

    set(&values, "eye", "1,2,3");
    assert_true(isnan(values.lens.distance));
}

TEST(a_hidden_table_hides_its_rows_alone)
{
    struct sample values = defaults();
    values.smooth = false;
    char hidden[64] = "";
    for (xgfx_field field = xgfx_fields(sample_params); xgfx_field_next(&field);)
        if (!xgfx_field_is_visible(&field, &values))
            snprintf(hidden + strlen(hidden), sizeof hidden - strlen(hidden), "%.9s ", field.name);
    assert_string_equal(hidden, "distance eye fov ");
}

TEST(limiting_makes_any_value_valid)
{
    struct sample values = {
        .step_count = 999, .shading = -4, .lens.fov = NAN, .from = {INFINITY, 3}, .color = {2, 0.5F, 0}};
    for (xgfx_field field = xgfx_fields(sample_params); xgfx_field_next(&field);)
        xgfx_field_limit(&field, &values);
    assert_int_equal(values.step_count, 256);
    assert_int_equal(values.shading, 0);
    assert_near(values.lens.fov, 0.1F, 0);
    assert_near(values.from.x, 0, 0);
    assert_near(values.color.red, 1, 0);
    assert_near(values.color.green, 128 / 255.0, 1e-7);
}

TEST(a_wrong_table_is_refused)
{
    static const xgfx_param endless[] = {XGFX_TABLE(struct sample, smooth, .table = endless), {0}};
    static const struct {
        xgfx_param table[3];
        const char *fault;
    } cases[] = {
        {{XGFX_FLOAT(struct sample, color, .help = "")}, "color has a field of the wrong type"},
        {{XGFX_CHOICE(struct sample, shading, .help = "")}, "no choices"},
        {{XGFX_INT(struct sample, secret, .min = 3, .max = 1)}, "range"},
        {{XGFX_INT(struct sample, secret, .automatic = true)}, "automatic"},
        {{XGFX_INT(struct sample, secret, .logarithmic = true, .max = 9)}, "above 0"},
        {{XGFX_INT(struct sample, secret, .resets = "nothing")}, "resets"},
        {{XGFX_INT(struct sample, secret, .initial = "x")}, "secret must be a whole number"},
        {{XGFX_FLOAT(struct sample, lens.fov, .help = ""), XGFX_TABLE(struct sample, lens, .table = lens_params)},
         "fov is declared twice"},
        {{XGFX_TABLE(struct sample, smooth, .table = endless)}, "nested too deeply"},
    };
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        struct sample values;
        xgfx_error error;
        assert_false(xgfx_params_reset(cases[i].table, &values, &error));
        assert_contains(error.message, cases[i].fault);
    }
}

static void record_count(xgfx_history *history, struct sample *values, int count)
{
    const struct sample before = *values;
    values->step_count = count;
    xgfx_history_record(history, &before, values);
}

TEST(undo_touches_only_what_the_step_changed)
{
    xgfx_history history = {.table = sample_params};
    struct sample values = defaults();
    record_count(&history, &values, 10);
    record_count(&history, &values, 10);
    record_count(&history, &values, 20);
    values.lens.fov = 99;
    assert_true(xgfx_history_undo(&history, &values) && xgfx_history_undo(&history, &values));
    assert_false(xgfx_history_undo(&history, &values));
    assert_int_equal(values.step_count, 2);
    assert_near(values.lens.fov, 99, 0);
    assert_true(xgfx_history_redo(&history, &values));
    assert_int_equal(values.step_count, 10);
    record_count(&history, &values, 30);
    assert_false(xgfx_history_redo(&history, &values));
    xgfx_history_truncate(&history, 0);
}

TEST(a_full_history_forgets_its_oldest_steps)
{
    xgfx_history history = {.table = sample_params};
    struct sample values = defaults();
    for (int count = 1001; count <= 2000; count++)
        record_count(&history, &values, count);
    while (xgfx_history_undo(&history, &values))
        continue;
    assert_int_equal(values.step_count, 2000 - XGFX_HISTORY_STEPS);
    xgfx_history_truncate(&history, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_gives_initial_values_and_leaves_the_rest),
        cmocka_unit_test(values_read_and_write_as_text),
        cmocka_unit_test(a_wrong_value_changes_nothing_and_names_the_right_ones),
        cmocka_unit_test(edit_distance_counts_a_swap_once),
        cmocka_unit_test(one_parameter_resets_or_pins_another),
        cmocka_unit_test(a_hidden_table_hides_its_rows_alone),
        cmocka_unit_test(limiting_makes_any_value_valid),
        cmocka_unit_test(a_wrong_table_is_refused),
        cmocka_unit_test(undo_touches_only_what_the_step_changed),
        cmocka_unit_test(a_full_history_forgets_its_oldest_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
