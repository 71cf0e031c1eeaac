/* Bad files, and things that go wrong on the way: each must end in one error, with nothing leaked or lost. */
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/io/files.h"
#include "tests/io/model_fault.h"
#include "xgfx/base/limits.h"

#define CORNERS "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
#define PLY(format, count) \
    "ply\nformat " format " 1.0\nelement vertex " count "\nproperty float x\nproperty float y\nproperty float z\n"

static const char *const fixtures[] = {
    "model/tetrahedron.stl", "model/tetrahedron-binary.stl", "model/tetrahedron.ply", "model/tetrahedron-binary.ply",
    "model/tetrahedron.off", "model/tetrahedron-utf16.obj",  "model/house.obj"};

/* The linker's --wrap sends the library's allocations through here. The one that counts down to zero fails. */
static long allocations_left = -1;

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *memory, size_t size) __asm__("__real_realloc");
void *failing_malloc(size_t size) __asm__("__wrap_malloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *failing_realloc(void *memory, size_t size) __asm__("__wrap_realloc");

void *failing_malloc(size_t size)
{
    return allocations_left-- == 0 ? NULL : real_malloc(size);
}

void *failing_calloc(size_t count, size_t size)
{
    return allocations_left-- == 0 ? NULL : real_calloc(count, size);
}

void *failing_realloc(void *memory, size_t size)
{
    return allocations_left-- == 0 ? NULL : real_realloc(memory, size);
}

TEST(bad_files_are_refused_with_their_cause)
{
    const char *const cases[][3] = {
        {"a.obj", "", "a.obj: the file is empty"},
        {"a.obj", "# nothing\n", "no vertices"},
        {"a.obj", "Dear all,\nthe model is attached.\n", "no vertices"},
        {"a.txt", "Dear all,\n", "unknown format"},
        {"a.obj", "\n<!DOCTYPE html>\n<html>", "an HTML page"},
        {"a.glb", "<html lang=en>", "an HTML page"},
        {"a.stl", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n", "Git LFS pointer"},
        {"a.ply", "\x89PNG\r\n", "a PNG image"},
        {"a.stl", "PK\3\4", "a ZIP archive"},
        {"a.obj", "v 0 0 0\nv 1 zero 0\n", "a.obj:2: expected a number, but found \"zero\""},
        {"a.obj", "v 0 0\n", "a.obj:1: expected a number, but the line ends"},
        {"a.obj", "v 0 0 nan\n", "a.obj:1: a coordinate is not a number"},
        {"a.obj", "v 0,5 0 0\nv 1 0", "a.obj:2: the file is truncated"},
        {"a.obj", CORNERS "vt 0 0\nv 1 1 1", "truncated"},
        {"a.obj", CORNERS "f 1 2", "truncated"},
        {"a.obj", CORNERS "vn 0 0 1\nf 1//1 2//1 3/", "truncated"},
        {"a.obj", CORNERS "f 1 2 4\nf 1 2 3\n", "a.obj:4: there is no vertex 4"},
        {"a.obj", CORNERS "f 1 2 4294967297\n", "there is no vertex 4294967297"},
        {"a.obj", CORNERS "f 0 1 2\n", "indices start at 1"},
        {"a.obj", CORNERS "f 1 2 -4\n", "there is no vertex -4"},
        {"a.obj", CORNERS "vt 0 0\nf 1/1 2/1 3/2\n", "there is no texture coordinate 2"},
        {"a.obj", CORNERS "f 1 2 3\033x\n", "found \"3?x\""},
        {"a.stl", "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nendloop\nendfacet\n", "a.stl:6: expected \"v"},
        {"a.stl", "solid empty\nendsolid empty\n", "no vertices"},
        {"a.ply", "Dear all,\n", "does not start with \"ply\""},
        {"a.ply", PLY("binary_little_endian", "200000000") "end_header\n", "too short for the 200000000 vertices"},
        {"a.ply", PLY("ascii", "-1") "end_header\n", "a.ply:3: expected a count"},
        {"a.ply", PLY("ascii", "1") "0 0 0\n", "expected \"end_header\""},
        {"a.ply", PLY("ascii", "1") "property half w\n", "expected a type"},
        {"a.ply", PLY("ascii", "1") "element face 1\nproperty list char int vertex_index\nend_header\n0 0 0\n3 0 0 1\n",
         "a.ply:11: there is no vertex 1"},
        {"a.ply", PLY("ascii", "1") "element face 1\nproperty list char int vertex_index\nend_header\n0 0 0\n1 0.25\n",
         "there is no vertex 0.25;"},
        {"a.off", "OFF\n200000000 1 0\n", "too short for the 200000000 vertices"},
        {"a.off", "OFF\n1 1 0\n0 0 0\n3 0 0 1\n", "a.off:4: there is no vertex 1"},
    };
    for (size_t i = 0; i < XGFX_COUNT(cases); i++)
        assert_model_refused(write_text(cases[i][0], cases[i][1]), XGFX_ERROR_FORMAT, cases[i][2]);
    assert_model_refused(write_bytes("a.obj", CORNERS "\0\0\0\0", sizeof CORNERS + 3), XGFX_ERROR_FORMAT, "zero bytes");
    size_t size;
    char *text = read_bytes("model/tetrahedron.stl", &size);
    text[size / 2] = '\0';
    assert_model_refused(write_bytes("a.stl", text, size), XGFX_ERROR_FORMAT, "zero bytes");
    free(text);
    assert_model_refused(write_text("a.off", "nOFF 3\n1 0 0\n0 0 0\n"), XGFX_ERROR_UNSUPPORTED, "nOFF");
    assert_model_refused(write_text("a.off", "4OFF\n1 0 0\n0 0 0 1\n"), XGFX_ERROR_UNSUPPORTED, "4OFF");
}

TEST(only_files_and_pipes_are_opened)
{
    assert_model_refused("absent.obj", XGFX_ERROR_SYSTEM, "No such file");
    assert_model_refused("model", XGFX_ERROR_SYSTEM, "a directory");
    assert_model_refused("/dev/null", XGFX_ERROR_SYSTEM, "not a regular file");
    assert_int_equal(mkfifo("silent.obj", 0600), 0);
    assert_model_refused("silent.obj", XGFX_ERROR_FORMAT, "empty");

    int ends[2];
    char path[32];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], CORNERS, strlen(CORNERS)), strlen(CORNERS));
    close(ends[1]);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    loaded piped = load_model(path);
    assert_int_equal(piped.model.mesh.point_count, 3);
    xgfx_model_release(&piped.model);
    close(ends[0]);
}

/* `start`, and then `format` for each number below `count`. */
static const char *write_repeated(const char *name, const char *start, const char *format, int count)
{
    FILE *file = fopen(name, "w");
    assert_non_null(file);
    fputs(start, file);
    for (int i = 0; i < count; i++)
        fprintf(file, format, i);
    assert_int_equal(fclose(file), 0);
    return name;
}

TEST(limits_are_named)
{
    assert_model_refused(write_text("a.ply", PLY("ascii", "99999999999") "end_header\n"), XGFX_ERROR_LIMIT, "limit");
    assert_model_refused(write_text("a.obj", "v 0 0 1e31\n"), XGFX_ERROR_LIMIT, "limit of 1e+30");
    assert_model_refused(write_repeated("b.obj", CORNERS "f", " 1", XGFX_MAX_CORNERS + 1), XGFX_ERROR_LIMIT, "corners");
    assert_model_refused(write_repeated("c.obj", "", "usemtl %d\n", XGFX_MAX_MATERIALS + 1), XGFX_ERROR_LIMIT,
                         "materials");
    assert_model_refused(write_repeated("d.obj", "v", "%1048576d", XGFX_MAX_LINE_MIB + 1), XGFX_ERROR_LIMIT, "line");
    assert_int_equal(truncate("a.obj", ((off_t)XGFX_MAX_MODEL_MIB << 20) + 1), 0);
    assert_model_refused("a.obj", XGFX_ERROR_LIMIT, "larger than the limit");
}

/* A binary file that is cut anywhere is refused. A text may happen to end where it could have. */
TEST(every_truncation_is_survived)
{
    for (size_t i = 0; i < XGFX_COUNT(fixtures); i++) {
        size_t size;
        char *bytes = read_bytes(fixtures[i], &size);
        for (size_t cut = 0; cut < size; cut++) {
            xgfx_model model;
            xgfx_error error = {0};
            if (xgfx_model_load(&model, write_bytes(strchr(fixtures[i], '/') + 1, bytes, cut), NULL, &error))
                assert_true(!strstr(fixtures[i], "binary") && !model_fault(&model));
            else
                assert_int_equal(error.status, XGFX_ERROR_FORMAT);
            xgfx_model_release(&model);
        }
        free(bytes);
    }
}

struct watch {
    int calls_left;
    float reached;
    const char *to_shrink;
};

static bool watch_progress(void *user, float fraction)
{
    struct watch *watch = user;
    assert_true(fraction >= watch->reached && fraction <= 1);
    watch->reached = fraction;
    if (watch->to_shrink)
        assert_int_equal(truncate(watch->to_shrink, 100), 0);
    return watch->calls_left-- > 0;
}

TEST(a_load_can_be_cancelled_at_every_step)
{
    const char *const paths[] = {"model/house.obj", write_repeated("long.obj", CORNERS, "f 1 2 3 # %d\n", 30000)};
    for (size_t i = 0; i < XGFX_COUNT(paths); i++) {
        xgfx_model model;
        xgfx_error error;
        int steps = 0;
        struct watch watch = {0};
        while (
            !xgfx_model_load(&model, paths[i], &(xgfx_monitor){.progress = watch_progress, .user = &watch}, &error)) {
            assert_int_equal(error.status, XGFX_ERROR_CANCELLED);
            watch = (struct watch){.calls_left = ++steps};
        }
        assert_true(steps >= 5 && watch.reached == 1);
        xgfx_model_release(&model);
    }
}

TEST(a_file_that_shrinks_is_an_error)
{
    struct watch watch = {.calls_left = 1000, .to_shrink = write_repeated("shrinks.obj", "", "v 0 0 %d\n", 30000)};
    xgfx_model model;
    xgfx_error error;
    assert_false(
        xgfx_model_load(&model, watch.to_shrink, &(xgfx_monitor){.progress = watch_progress, .user = &watch}, &error));
    assert_contains(error.message, "shrank");
}

TEST(any_allocation_may_fail)
{
    for (size_t i = 0; i < XGFX_COUNT(fixtures); i++) {
        bool all_granted = false;
        for (long granted = 0; !all_granted; granted++) {
            xgfx_model model;
            xgfx_error error = {0};
            allocations_left = granted;
            const bool done = xgfx_model_load(&model, fixtures[i], NULL, &error);
            all_granted = allocations_left >= 0;
            allocations_left = -1;
            assert_true(done ? granted > 5 && !model_fault(&model) : error.status == XGFX_ERROR_MEMORY);
            xgfx_model_release(&model);
        }
    }
}

/* A limit on the size of files stands in for a full disk. */
TEST(a_failed_write_leaves_the_old_file)
{
    xgfx_image image = new_image(200, 200);
    xgfx_random random = {1};
    for (int i = 0; i < 200 * 200; i++)
        image.pixels[i] = xgfx_random_bits(&random);
    struct rlimit old;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &old), 0);
    signal(SIGXFSZ, SIG_IGN);
    const char *const names[] = {"kept.ppm", strstr(xgfx_image_extensions(), "png") ? "kept.png" : "kept.PPM"};
    for (size_t i = 0; i < XGFX_COUNT(names); i++) {
        write_text(names[i], "precious");
        xgfx_error error;
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){10000, old.rlim_max});
        const bool saved = xgfx_image_save(&image, names[i], NULL, &error);
        setrlimit(RLIMIT_FSIZE, &old);
        assert_false(saved);
        assert_contains(error.message, ": File too large");
        char *text = xgfx_text_load(names[i], NULL);
        assert_string_equal(text, "precious");
        free(text);
    }
    glob_t temporaries;
    assert_int_equal(glob(".xgfx*", 0, NULL, &temporaries), GLOB_NOMATCH);
    xgfx_image_release(&image);
}

TEST(saving_follows_links_and_keeps_permissions)
{
    assert_int_equal(symlink("target.txt", "link.txt"), 0);
    assert_true(xgfx_text_save("first", "link.txt", NULL));
    assert_int_equal(chmod("target.txt", 0662), 0);
    assert_true(xgfx_text_save("second", "link.txt", NULL));
    struct stat status;
    assert_true(lstat("link.txt", &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat("target.txt", &status) == 0 && (status.st_mode & 0777) == 0662 && status.st_size == 6);

    xgfx_error error;
    assert_false(xgfx_text_save("", "absent/a.txt", &error));
    assert_contains(error.message, "absent/a.txt: No such file");
    assert_false(xgfx_text_save("", ".", &error));
}

TEST(saving_to_a_redirected_standard_output_keeps_what_is_there)
{
    fflush(stdout);
    const int own = dup(STDOUT_FILENO), log = open(write_text("log", "before\n"), O_WRONLY | O_APPEND);
    assert_true(own >= 0 && log >= 0);
    dup2(log, STDOUT_FILENO);
    const bool saved = xgfx_text_save("saved\n", "/dev/stdout", NULL) && write(STDOUT_FILENO, "after\n", 6) == 6;
    dup2(own, STDOUT_FILENO);
    close(own);
    close(log);
    assert_true(saved);
    char *text = xgfx_text_load("log", NULL);
    assert_string_equal(text, "before\nsaved\nafter\n");
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_files_are_refused_with_their_cause),
        cmocka_unit_test(only_files_and_pipes_are_opened),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(every_truncation_is_survived),
        cmocka_unit_test(a_load_can_be_cancelled_at_every_step),
        cmocka_unit_test(a_file_that_shrinks_is_an_error),
        cmocka_unit_test(any_allocation_may_fail),
        cmocka_unit_test(a_failed_write_leaves_the_old_file),
        cmocka_unit_test(saving_follows_links_and_keeps_permissions),
        cmocka_unit_test(saving_to_a_redirected_standard_output_keeps_what_is_there),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
