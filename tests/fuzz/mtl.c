#include "xgfx/io/mtl.h"

#include "tests/fuzz/fuzz.h"
#include "tests/io/model_fault.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    xgfx_input input;
    xgfx_input_from_memory(&input, FUZZ_PATH, data, size);
    xgfx_model model = {0};
    xgfx_builder builder = {.model = &model, .input = &input};
    xgfx_mtl mtl = {.builder = &builder};
    const bool read = xgfx_mtl_use(&mtl, "brick wall") && xgfx_mtl_use(&mtl, "Glass #2") && xgfx_mtl_use(&mtl, "") &&
                      xgfx_mtl_read(&mtl, &input);
    fuzz_report(read ? material_fault(&model) : "a damaged library must be only a warning");
    xgfx_mtl_release(&mtl);
    xgfx_builder_release(&builder);
    xgfx_model_release(&model);
    return 0;
}
