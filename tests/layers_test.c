/* Includes point one way, and only the X11 layer knows of X. */
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/test.h"

/* Each may include itself and those before it. */
static const char *const layers[] = {
    "xgfx/base/",  "xgfx/math/",   "xgfx/color/",      "xgfx/image/", "xgfx/draw/", "xgfx/geometry/",
    "xgfx/scene/", "xgfx/render/", "xgfx/visibility/", "xgfx/trace/", "xgfx/io/",   "xgfx/param/",
    "xgfx/event/", "xgfx/x11/",    "widgets/",         "demos/",
};

static int includes_seen, faults; /* nftw has no argument for them */

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static int layer_of(const char *path)
{
    for (size_t i = 0; i < XGFX_COUNT(layers); i++)
        if (starts_with(path, layers[i]))
            return (int)i;
    return -1;
}

/* `included` begins with its quote or bracket. */
static bool may_include(const char *file, const char *included)
{
    if (starts_with(included, "<X11/"))
        return starts_with(file, "xgfx/x11/");
    return layer_of(included + 1) <= layer_of(file) && (included[0] != '"' || layer_of(included + 1) >= 0);
}

static int check_file(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)place;
    const char *extension = strrchr(path, '.');
    if (kind != FTW_F || !extension || (strcmp(extension, ".c") != 0 && strcmp(extension, ".h") != 0))
        return 0;
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    for (char line[256]; fgets(line, sizeof line, file);) {
        if (!starts_with(line, "#include "))
            continue;
        includes_seen++;
        if (!may_include(path, line + strlen("#include "))) {
            print_error("%s: %s", path, line);
            faults++;
        }
    }
    return fclose(file);
}

TEST(the_rule_refuses_what_it_should)
{
    assert_true(may_include("xgfx/render/pass.c", "\"xgfx/scene/view.h\""));
    assert_false(may_include("xgfx/scene/view.c", "\"xgfx/render/pass.h\""));
    assert_false(may_include("xgfx/scene/view.c", "\"../render/pass.h\""));
    assert_false(may_include("widgets/slider.c", "<X11/Xlib.h>"));
}

TEST(the_source_keeps_it)
{
    const char *source = getenv("XGFX_SOURCE");
    assert_non_null(source);
    assert_int_equal(chdir(source), 0);
    static const char *const folders[] = {"xgfx", "widgets", "demos"};
    for (size_t i = 0; i < XGFX_COUNT(folders); i++)
        assert_int_equal(nftw(folders[i], check_file, 8, FTW_PHYS), 0);
    assert_true(includes_seen > 0);
    assert_int_equal(faults, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rule_refuses_what_it_should),
        cmocka_unit_test(the_source_keeps_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
