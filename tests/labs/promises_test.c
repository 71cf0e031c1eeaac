/* What users have stored, and what their scripts say, goes on working. Never edit the presets in fixtures/version-1:
 * between them they name every parameter of the first release, and report-keys.txt there has the keys of its reports.
 */
#include <glob.h>

#include "tests/io/files.h"
#include "tests/labs/session.h"

static void assert_opens_whole(const char *path)
{
    char flag[XGFX_VALUE_SIZE];
    snprintf(flag, sizeof flag, "--preset=%s", path);
    output_of(0, (char *[]){"xgfx", flag, "--save-preset=again.xgfx", NULL});
    char *stored = xgfx_text_load(path, NULL), *again = xgfx_text_load("again.xgfx", NULL), *rest;
    assert_non_null(stored);
    for (const char *line = strtok_r(stored, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        snprintf(flag, sizeof flag, "\n%s\n", line);
        if (line[0] != '#' && strcmp(line, "version = 1") != 0)
            assert_contains(again, flag);
    }
    free(stored);
    free(again);
}

TEST(presets_of_version_1_open_whole)
{
    glob_t found;
    assert_int_equal(glob("model/../version-1/*.xgfx", 0, NULL, &found), 0);
    assert_int_equal(found.gl_pathc, 16);
    for (size_t i = 0; i < found.gl_pathc; i++)
        assert_opens_whole(found.gl_pathv[i]);
    globfree(&found);
}

/* A line is "LAB FLAG... : KEY...". */
static void assert_reports_keys(char *line)
{
    char *words[16] = {"xgfx", "--report"}, *keys = strchr(line, ':'), *rest;
    assert_non_null(keys);
    *keys++ = '\0';
    size_t count = 2;
    for (char *word = strtok_r(line, " ", &rest); word && count + 1 < XGFX_COUNT(words);
         word = strtok_r(NULL, " ", &rest))
        words[count++] = word;
    static char report[1 << 17];
    snprintf(report, sizeof report, "\n%s", output_of(0, words));
    for (const char *key = strtok_r(keys, " ", &rest); key; key = strtok_r(NULL, " ", &rest)) {
        char start[128];
        snprintf(start, sizeof start, "\n%s=", key);
        assert_contains(report, start);
    }
}

TEST(reports_keep_the_keys_of_version_1)
{
    char *text = xgfx_text_load("model/../version-1/report-keys.txt", NULL), *rest;
    assert_non_null(text);
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        assert_reports_keys(line);
    free(text);
}

/* A right triangle with legs of 3 and 4, lit head-on in the middle of the picture. */
TEST(the_viewer_reports_and_explains_without_a_display)
{
    write_text("one.obj", "v -1 -1 0\nv 2 -1 0\nv -1 3 0\nf 1 2 3\n");
    assert_string_equal(REPORT("one.obj"),
                        "triangles=1\nlines=0\npoints=0\nmaterials=0\ntextures=0\nbounds=-1,-1,0,2,3,0\narea=6\n");
    const char *explained = output_of(0, (char *[]){"xgfx", "one.obj", "--size=9x9", "--eye=0,0,5", "--target=0,0,0",
                                                    "--light-position=0,0,1", "--color=#ffffff", "--ambient=0.125",
                                                    "--diffuse=0.375", "--specular=0", "--explain=4,4", NULL});
    assert_contains(explained, "\ntriangle=0\n");
    assert_contains(explained, "\nmean-light=0.5,0.5,0.5\n");
    assert_contains(explained, "\npixel=186,186,186\n");
    assert_contains(REFUSAL("one.obj", "--size=9x9", "--explain=9,0"), "outside the picture of 9x9");
    assert_contains(REFUSAL("one.obj", "--size=9x9", "--region=5,0,5,1", "-o", "part.ppm"), "inside the canvas of 9x9");
    assert_contains(REFUSAL("one.obj", "--region=0,0,5,1"), "--region needs -o");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presets_of_version_1_open_whole),
        cmocka_unit_test(reports_keep_the_keys_of_version_1),
        cmocka_unit_test(the_viewer_reports_and_explains_without_a_display),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
