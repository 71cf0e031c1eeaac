/* The command line, without a display. */
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/app/labs.h"
#include "tests/io/files.h"
#include "widgets/app/options.h"
#include "xgfx/io/io.h"

typedef struct outcome {
    int status;
    char output[8192], errors[2048];
} outcome;

static int divert(int descriptor, const char *path)
{
    fflush(NULL);
    const int saved = dup(descriptor), file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    dup2(file, descriptor);
    close(file);
    return saved;
}

static void read_text(const char *path, char *text, size_t room)
{
    size_t size;
    char *bytes = read_bytes(path, &size);
    snprintf(text, room, "%s", bytes);
    free(bytes);
}

static void restore(int descriptor, int saved)
{
    fflush(NULL);
    dup2(saved, descriptor);
    close(saved);
}

/* The arguments have blanks between them. */
static outcome run_labs(const xgfx_app_desc *const *labs, const char *arguments)
{
    char line[512], *argv[32] = {"bin/prog"}, *rest = NULL;
    int argc = 1;
    snprintf(line, sizeof line, "%s", arguments);
    for (char *word = strtok_r(line, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        argv[argc++] = word;
    const int output = divert(STDOUT_FILENO, "output"), errors = divert(STDERR_FILENO, "errors");
    outcome result = {.status = xgfx_run_labs(labs, argc, argv)};
    restore(STDOUT_FILENO, output);
    restore(STDERR_FILENO, errors);
    read_text("output", result.output, sizeof result.output);
    read_text("errors", result.errors, sizeof result.errors);
    assert_int_equal(record.subjects, 0);
    return result;
}

static outcome run(const char *arguments)
{
    const outcome result = run_labs(test_labs, arguments);
    assert_string_equal(result.errors, "");
    assert_int_equal(result.status, 0);
    return result;
}

static void expect_failure(const char *arguments, int status, const char *cause)
{
    const outcome result = run_labs(test_labs, arguments);
    assert_contains(result.errors, cause);
    assert_int_equal(result.status, status);
    assert_string_equal(strchr(result.errors, '\n'), "\n");
    assert_string_equal(result.output, "");
}

static void expect_picture(const char *path, int width, int height, xgfx_pixel first, xgfx_pixel last)
{
    xgfx_image image;
    assert_true(xgfx_image_load(&image, path, NULL));
    assert_int_equal(image.width, width);
    assert_int_equal(image.height, height);
    assert_int_equal(image.pixels[0] & 0xffffff, first);
    assert_int_equal(xgfx_image_row(&image, height - 1)[width - 1] & 0xffffff, last);
    xgfx_image_release(&image);
}

TEST(order_is_free_and_the_last_flag_wins)
{
    write_text("three.num", "3");
    run("--level=1 -o no.ppm three.num --size=5x3 second --level=32 --output=a.ppm --threads=2");
    expect_picture("a.ppm", 5, 3, 0x03201e, 0x000002);
    assert_int_equal(access("no.ppm", F_OK), -1);
    run("-o a.ppm");
    expect_picture("a.ppm", 1280, 720, 0x01640a, 0);
    write_text("-dash.num", "2");
    run("--bare -o a.ppm -- -dash.num");
    expect_picture("a.ppm", 2, 2, 0x026414, 0);
}

TEST(wrong_usage_is_one_line_before_anything_loads)
{
    static const char *const cases[][2] = {
        {"--levle=3 a.num --report", "prog: unknown flag --levle; did you mean --level?"},
        {"--thread=3", "did you mean --threads?"},
        {"-report", "did you mean --report?"},
        {"--zzzzzzzz", "--help"},
        {"--level=256 -o x.ppm", "--level must be a whole number from 0 to 255, not '256'"},
        {"--level 3", "--level needs a value"},
        {"--mode=x", "simple|fancy|broken"},
        {"--caption=5%", "--caption: no percentages"},
        {"second -o x.txt", "must end in .png or .ppm"},
        {"--size=0x0", "WxH"},
        {"--benchmark=0", "from 1 to"},
        {"--shm=on", "auto|off"},
        {"-o", "--output needs a value"},
        {"--output=", "--output needs a value"},
        {"-o x.gif", "x.gif: a picture's name must end in .png or .ppm"},
        {"secnod --report", "did you mean second?"},
        {"secnod --list", "did you mean second?"},
        {"a.num b.num", "one file"},
        {"clock a.num", "clock takes no file"},
        {"second --mode=fancy", "unknown flag --mode"},
        {"--\033[2J", "--?[2J"},
    };
    const int loads = record.loads;
    for (size_t i = 0; i < XGFX_COUNT(cases); i++)
        expect_failure(cases[i][0], 2, cases[i][1]);
    assert_int_equal(record.loads, loads);
}

TEST(a_failure_leaves_the_earlier_output)
{
    write_text("bad.num", "x");
    write_text("bad.xgfx", "level = 3\nlevel = -1\n");
    run("--size=2x2 -o kept.ppm");
    expect_failure("missing.num -o kept.ppm", 1, "missing.num: ");
    expect_failure("bad.num -o kept.ppm", 1, "bad.num:1: not a number");
    expect_failure("--mode=broken -o kept.ppm --report", 1, "cannot draw that");
    expect_failure("--preset=bad.xgfx -o kept.ppm", 1, "bad.xgfx:2: level must be");
    expect_failure("--mode=broken --report", 1, "cannot count that");
    expect_failure("-o nowhere/x.ppm", 1, "nowhere/x.ppm");

    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, usual.rlim_max});
    const int status = run_labs(test_labs, "-o kept.ppm").status;
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_int_equal(status, 1);
    expect_picture("kept.ppm", 2, 2, 0x01640a, 0);
}

TEST(without_a_display_the_window_fails)
{
    unsetenv("DISPLAY");
    expect_failure("", 1, "prog: ");
    expect_failure("missing.num", 1, "missing.num: ");
}

TEST(a_report_has_resolved_values_and_draws_nothing)
{
    write_text("unlucky.num", "13");
    const int frames = record.frames;
    const outcome result = run_labs(test_labs, "unlucky.num --report --x=0.1 --caption=a\nb");
    assert_string_equal(result.output, "figures=13,0.1,12345678,4500000.125\ncaption=a?b\n");
    assert_string_equal(result.errors, "prog: warning: unlucky.num is unlucky\n");
    assert_int_equal(record.frames, frames);
}

TEST(an_export_draws_nothing)
{
    const int frames = record.frames;
    char text[16];
    run("--caption=words -o caption.TXT");
    read_text("caption.TXT", text, sizeof text);
    assert_string_equal(text, "words");
    assert_int_equal(record.frames, frames);
}

TEST(a_benchmark_draws_one_frame_more_and_keeps_the_last)
{
    const int frames = record.frames;
    assert_contains(run("--benchmark=5 --size=4x4 -o last.ppm").output, "median_ms=");
    assert_int_equal(record.frames - frames, 6);
    expect_picture("last.ppm", 4, 4, 0x01640a, 0x000400);
}

TEST(lists_and_help_come_from_the_tables)
{
    assert_string_equal(run("--list").output, "dots\nsecond\nclock\n");
    assert_string_equal(run("--list dots").output, "level\tint\t100\t0..255\n"
                                                   "y\tfloat\tauto\t0..255\n"
                                                   "x\tfloat\tauto\t0..255\n"
                                                   "mode\tchoice\tsimple\tsimple|fancy|broken\n"
                                                   "caption\ttext\t\t\n"
                                                   "detail\tbool\toff\ton|off\n");
    assert_contains(run("--help").output, "\n  second ");
    assert_contains(run("dots --help").output, "\n  --level=0..255              Green (default 100 steps)\n");
    assert_string_equal(run("--version").output, PACKAGE_STRING "\n");
}

TEST(a_preset_names_the_lab_the_input_and_the_size)
{
    assert_int_equal(mkdir("here", 0700), 0);
    write_text("here/four.num", "4");
    run("second here/four.num --size=7x5 --level=9 --save-preset=here/view.xgfx");
    assert_int_equal(rename("here", "there"), 0);
    run("--preset=there/view.xgfx -o a.ppm");
    expect_picture("a.ppm", 7, 5, 0x040928, 0);

    write_text("two.num", "2"); /* x was stored as auto, so it follows the other file */
    run("--level=8 two.num there/view.xgfx -o a.ppm");
    expect_picture("a.ppm", 7, 5, 0x020814, 0);
    expect_failure("dots --preset=there/view.xgfx", 2, "is for second, not dots");
    write_text("other.xgfx", "lab = nonesuch");
    expect_failure("other.xgfx", 1, "nonesuch");
}

TEST(a_png_is_its_own_preset)
{
#ifndef HAVE_PNG
    skip();
#endif
    write_text("five.num", "5");
    run("five.num --x=33.3 --level=1 --size=9x2 -o first.png");
    run("--preset=first.png -o again.ppm");
    expect_picture("again.ppm", 9, 2, 0x050121, 0);
}

TEST(a_parameter_cannot_take_the_name_of_a_shared_flag)
{
    struct clash {
        int size;
    };
    const xgfx_param params[] = {XGFX_INT(struct clash, size, .max = 9), {0}};
    const xgfx_app_desc lab = {.params = params, .draw = test_labs[0]->draw};
    assert_contains(run_labs((const xgfx_app_desc *[]){&lab, NULL}, "--list").errors, "the name size is reserved");
}

/* The words that a real shell makes of the command, each followed by '|'. */
static void split_in_shell(const char *command, char *words, size_t size)
{
    char script[2048];
    snprintf(script, sizeof script, "printf '%%s|' %s >words", command);
    assert_true(run_program((const char *[]){"sh", "-c", script, NULL}));
    read_text("words", words, size);
}

TEST(a_copied_command_keeps_any_name_as_text)
{
    static const char *const names[] = {"a b.num", "it's.num",         "$(echo no)`echo no`;*.num", "~/\"\\!#.num",
                                        "ção.num", "two\nlines.num\n", "\033[2J\377\302\233.num",   "-o.num"};
    for (size_t i = 0; i < XGFX_COUNT(names); i++) {
        xgfx_document document;
        assert_true(xgfx_document_create(&document, test_labs[0], NULL));
        snprintf(document.input, sizeof document.input, "%s", names[i]);
        const char *const flags[][2] = {{"x", "3"}, {"y", "4"}, {"caption", names[i]}}; /* x resets y */
        for (size_t j = 0; j < XGFX_COUNT(flags); j++)
            assert_true(xgfx_params_set(document.lab->params, document.values, flags[j][0], flags[j][1], NULL));
        char *command = xgfx_document_command(&document, "prog", true, NULL), words[256], expected[256];
        assert_non_null(command);
        assert_null(strpbrk(command, "\033\377\233"));
        split_in_shell(command, words, sizeof words);
        snprintf(expected, sizeof expected, "prog|dots|%s%s|--x=3|--y=4|--caption=%s|", names[i][0] == '-' ? "./" : "",
                 names[i], names[i]);
        assert_string_equal(words, expected);
        free(command);
        xgfx_document_release(&document);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(order_is_free_and_the_last_flag_wins),
        cmocka_unit_test(wrong_usage_is_one_line_before_anything_loads),
        cmocka_unit_test(a_failure_leaves_the_earlier_output),
        cmocka_unit_test(without_a_display_the_window_fails),
        cmocka_unit_test(a_report_has_resolved_values_and_draws_nothing),
        cmocka_unit_test(an_export_draws_nothing),
        cmocka_unit_test(a_benchmark_draws_one_frame_more_and_keeps_the_last),
        cmocka_unit_test(lists_and_help_come_from_the_tables),
        cmocka_unit_test(a_preset_names_the_lab_the_input_and_the_size),
        cmocka_unit_test(a_png_is_its_own_preset),
        cmocka_unit_test(a_parameter_cannot_take_the_name_of_a_shared_flag),
        cmocka_unit_test(a_copied_command_keeps_any_name_as_text),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
