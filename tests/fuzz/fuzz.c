#include "tests/fuzz/fuzz.h"

#include <stdio.h>

#include "tests/io/model_fault.h"
#include "xgfx/base/path.h"
#include "xgfx/io/readers.h"

void fuzz_report(const char *fault)
{
    if (fault) {
        fprintf(stderr, "%s\n", fault);
        abort();
    }
}

int fuzz_model(const uint8_t *data, size_t size, xgfx_file_format format)
{
    xgfx_input input;
    xgfx_input_from_memory(&input, FUZZ_PATH, data, size);
    xgfx_identity identity = xgfx_identify(&input);
    identity.format = format;
    xgfx_model model;
    xgfx_error error = {0};
    if (xgfx_model_read(&model, &input, identity, &error))
        fuzz_report(model_fault(&model));
    else
        fuzz_report(error.status == XGFX_OK || !*error.message ? "a failure without an error" : NULL);
    xgfx_model_release(&model);
    return 0;
}

/* The linker's --wrap sends every search for a named file through here. Names that could leave the fixtures find
 * nothing, so a run does not depend on the rest of the machine. */
bool find_anywhere(char *path, const char *neighbour, const char *name) __asm__("__real_xgfx_path_find");
bool find_fixture(char *path, const char *neighbour, const char *name) __asm__("__wrap_xgfx_path_find");

bool find_fixture(char *path, const char *neighbour, const char *name)
{
    const bool escapes =
        strchr("/\\%", name[strspn(name, "\"'")]) || strstr(name, "..") || strstr(name, "%2e") || strstr(name, "%2E");
    return !escapes && find_anywhere(path, neighbour, name);
}
