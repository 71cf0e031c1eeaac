#include <stdlib.h>

#include "tests/fuzz/fuzz.h"
#include "xgfx/io/patch_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    xgfx_input input;
    xgfx_input_from_memory(&input, FUZZ_PATH, data, size);
    size_t count;
    xgfx_error error = {0};
    xgfx_bicubic *patches = xgfx_bicubics_read(&input, &count, &error);
    if (!patches)
        fuzz_report(error.status == XGFX_OK ? "a failure without an error" : NULL);
    for (size_t i = 0; patches && i < 16 * count; i++)
        fuzz_report(isfinite(xgfx_vec3_length(patches[i / 16].points[i / 4 % 4][i % 4])) ? NULL
                                                                                         : "a point is not finite");
    free(patches);
    return 0;
}
