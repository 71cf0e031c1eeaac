#include <sys/stat.h>
#include <unistd.h>

#include "tests/io/files.h"
#include "tests/param/sample.h"
#include "xgfx/param/field.h"
#include "xgfx/param/preset.h"

static struct sample defaults(void)
{
    struct sample values = {0};
    assert_true(xgfx_params_reset(sample_params, &values, NULL));
    return values;
}

static struct sample parse(const char *text, const char *path)
{
    struct sample values = defaults();
    xgfx_error error = {0};
    xgfx_preset_parse(sample_params, &values, text, path, &error);
    assert_string_equal(error.message, "");
    return values;
}

static float any_float(xgfx_random *random)
{
    return ldexpf(xgfx_random_float(random, -1, 1), xgfx_random_int(random, -140, 120));
}

TEST(any_values_come_back_exactly)
{
    xgfx_random random = {1};
    for (int round = 0; round < 300; round++) {
        struct sample values = defaults();
        values.step_count = xgfx_random_int(&random, 2, 256);
        values.lens = (struct lens){round % 2 ? NAN : any_float(&random),
                                    {any_float(&random), any_float(&random), any_float(&random)},
                                    xgfx_random_float(&random, 1, 179)};
        values.color = xgfx_rgb_from_pixel(xgfx_random_bits(&random));
        for (int i = 0; i < 12; i++)
            values.caption[i] =
                (char)(round % 3 ? " \"\\x41#=\n"[xgfx_random_int(&random, 0, 9)] : xgfx_random_int(&random, 1, 255));
        char *text = xgfx_preset_format(sample_params, &values, "a.xgfx", NULL);
        const struct sample again = parse(text, "a.xgfx");
        assert_true(xgfx_fields_equal(sample_params, &again, &values));
        free(text);
    }
}

TEST(line_endings_a_byte_order_mark_and_spacing_do_not_matter)
{
    const struct sample values =
        parse("\357\273\277 fov\t=\t30  \r\n\r\n  # a comment\rcolor=#0000ff\ncaption =  a = b", "a.xgfx");
    assert_near(values.lens.fov, 30, 0);
    assert_near(values.color.blue, 1, 0);
    assert_string_equal(values.caption, "a = b");
}

TEST(a_line_resets_only_what_has_no_line)
{
    assert_true(isnan(parse("eye = 1,2,3", "a.xgfx").lens.distance));
    assert_near(parse("distance = 4\neye = 1,2,3", "a.xgfx").lens.distance, 4, 0);
}

TEST(a_bad_preset_names_its_line_and_changes_nothing)
{
    char endless[3 * XGFX_VALUE_SIZE];
    snprintf(endless, sizeof endless, "fov = 30\ncaption = %0*d", 2 * XGFX_VALUE_SIZE, 0);
    const char *const cases[][2] = {
        {"fov = 30\r\n\r\nfov = 300\r\n", "a.xgfx:3: fov must be a number from 0.1 to 179"},
        {"fov = 30\nshadng = flat", "a.xgfx:2: no parameter 'shadng'; did you mean shading?"},
        {"fov = 30\nversion = 2", "a.xgfx:2: version '2'"},
        {"fov = 30\n<html>", "a.xgfx:2: expected"},
        {"fov = 30\n= 3", "a.xgfx:2: expected"},
        {"fov = 30\ncaption = \"", "a.xgfx:2: the closing quote"},
        {endless, "a.xgfx:2: the value is longer"},
        {"# nothing\n", "a.xgfx: the preset is empty"},
    };
    const struct sample before = defaults();
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        struct sample values = before;
        xgfx_error error;
        assert_false(xgfx_preset_parse(sample_params, &values, cases[i][0], "a.xgfx", &error));
        assert_int_equal(error.status, XGFX_ERROR_FORMAT);
        assert_contains(error.message, cases[i][1]);
        assert_true(xgfx_fields_equal(sample_params, &values, &before));
    }
}

TEST(files_are_found_whatever_has_moved)
{
    assert_false(mkdir("old", 0700) || mkdir("old/maps", 0700) || mkdir("old/map", 0700) || mkdir("mail", 0700));
    write_text("old/maps/wood.png", "");
    struct sample values = defaults();
    assert_true(xgfx_params_set(sample_params, &values, "texture", "old/maps/wood.png", NULL));
    char *text = xgfx_preset_format(sample_params, &values, "old/map/a.xgfx", NULL);
    assert_contains(text, "\ntexture = ../maps/wood.png\n");

    assert_int_equal(rmdir("old/map"), 0); /* the preset alone, and its folder is gone */
    assert_contains(parse(text, "mail/a.xgfx").texture, "/old/maps/wood.png");
    assert_false(mkdir("old/map", 0700) || rename("old", "new")); /* the whole tree */
    assert_string_equal(parse(text, "new/map/a.xgfx").texture, "new/map/../maps/wood.png");
    assert_int_equal(rename("new/maps/wood.png", "mail/wood.png"), 0); /* both into one folder */
    assert_string_equal(parse(text, "mail/a.xgfx").texture, "mail/wood.png");
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_values_come_back_exactly),
        cmocka_unit_test(line_endings_a_byte_order_mark_and_spacing_do_not_matter),
        cmocka_unit_test(a_line_resets_only_what_has_no_line),
        cmocka_unit_test(a_bad_preset_names_its_line_and_changes_nothing),
        cmocka_unit_test(files_are_found_whatever_has_moved),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
