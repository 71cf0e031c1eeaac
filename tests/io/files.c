#include "tests/io/files.h"

#include <ftw.h>
#include <locale.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/io/model_fault.h"
#include "xgfx/base/path.h"

static char scratch[XGFX_PATH_SIZE];

int enter_scratch_folder(void **state)
{
    (void)state;
    const char *source = getenv("XGFX_SOURCE"), *temporary = getenv("TMPDIR");
    char path[XGFX_PATH_SIZE];
    snprintf(path, sizeof path, "%s/tests/fixtures", source ? source : ".");
    char *fixtures = realpath(path, NULL);
    snprintf(path, sizeof path, "%s/xgfx-test-XXXXXX", temporary ? temporary : "/tmp");
    const bool entered = fixtures && mkdtemp(path) && realpath(path, scratch) && chdir(scratch) == 0 &&
                         symlink(fixtures, "fixtures") == 0 && symlink("fixtures/model", "model") == 0 &&
                         symlink("fixtures/image", "image") == 0;
    free(fixtures);
    return entered ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

int leave_scratch_folder(void **state)
{
    (void)state;
    return *scratch ? nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS) : -1;
}

const char *write_bytes(const char *name, const void *bytes, size_t size)
{
    unlink(name); /* some file systems flush a file that is truncated, which is slow */
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return name;
}

const char *write_text(const char *name, const char *text)
{
    return write_bytes(name, text, strlen(text));
}

char *read_bytes(const char *name, size_t *size)
{
    struct stat status;
    assert_true(stat(name, &status) == 0);
    *size = (size_t)status.st_size;
    char *bytes = calloc(*size + 1, 1);
    FILE *file = fopen(name, "rb");
    assert_true(bytes && file);
    assert_int_equal(fread(bytes, 1, *size, file), *size);
    fclose(file);
    return bytes;
}

bool run_program(const char *const *arguments)
{
    pid_t child;
    int status;
    return posix_spawnp(&child, arguments[0], NULL, NULL, (char *const *)arguments, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
}

void use_decimal_comma_locale(void)
{
    if (!setlocale(LC_ALL, "de_DE.UTF-8")) {
        if (!run_program((const char *[]){"localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./comma", NULL}))
            skip();
        setenv("LOCPATH", scratch, 1);
        assert_non_null(setlocale(LC_ALL, "comma"));
    }
    assert_string_equal(localeconv()->decimal_point, ",");
}

static void note_warning(void *user, const char *message)
{
    loaded *result = user;
    const size_t used = strlen(result->warnings);
    snprintf(result->warnings + used, sizeof result->warnings - used, "%s\n", message);
    result->warning_count++;
}

loaded load_model(const char *path)
{
    loaded result = {0};
    xgfx_error error;
    memset(&result.model, 0xff, sizeof result.model); /* the loader must set all of it */
    if (!xgfx_model_load(&result.model, path, &(xgfx_monitor){.warn = note_warning, .user = &result}, &error))
        fail_msg("%s", error.message);
    const char *fault = model_fault(&result.model);
    if (fault)
        fail_msg("%s: %s", path, fault);
    return result;
}

void assert_model_refused(const char *path, xgfx_status status, const char *cause)
{
    loaded result = {0};
    xgfx_error error;
    if (xgfx_model_load(&result.model, path, &(xgfx_monitor){.warn = note_warning, .user = &result}, &error))
        fail_msg("%s was read, but should fail with \"%s\"", path, cause);
    assert_contains(error.message, cause);
    assert_int_equal(error.status, status);
    assert_memory_equal(error.message, path, strlen(path));
    assert_int_equal(result.warning_count, 0);
    assert_null(result.model.mesh.positions);
    assert_null(result.model.materials);
}

size_t vertex_at(const xgfx_mesh *mesh, float x, float y, float z)
{
    for (size_t i = 0; i < mesh->vertex_count; i++)
        if (xgfx_vec3_length(xgfx_vec3_subtract(mesh->positions[i], (xgfx_vec3){x, y, z})) < 1e-5F)
            return i;
    fail_msg("there is no vertex at %g %g %g", x, y, z);
    return 0;
}

/* The sum of the tetrahedra between the origin and each triangle. */
double enclosed_volume(const xgfx_mesh *mesh)
{
    double volume = 0;
    for (size_t i = 0; i < mesh->triangle_count; i++)
        volume += xgfx_vec3_dot(mesh->positions[mesh->triangles[i].corners[0]], xgfx_triangle_cross(mesh, i)) / 6;
    return volume;
}
