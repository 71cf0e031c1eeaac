/* A bad preset changes nothing, and a good one survives being written and read again. */
#include "xgfx/param/preset.h"

#include <stdlib.h>

#include "tests/fuzz/fuzz.h"
#include "tests/param/sample.h"
#include "xgfx/param/field.h"

static const char path[] = "/no/such/folder/fuzz.xgfx";

static bool reads_back(const struct sample *values, struct sample again)
{
    char *text = xgfx_preset_format(sample_params, values, path, NULL);
    const bool parsed = text && xgfx_preset_parse(sample_params, &again, text, path, NULL);
    free(text);
    memcpy(again.texture, values->texture, sizeof again.texture); /* where it leads depends on the files that exist */
    return parsed && xgfx_fields_equal(sample_params, values, &again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct sample defaults = {0};
    char *text = strndup((const char *)data, size);
    if (!text || !xgfx_params_reset(sample_params, &defaults, NULL))
        abort();
    struct sample values = defaults;
    xgfx_error error;
    const bool parsed = xgfx_preset_parse(sample_params, &values, text, path, &error);
    free(text);
    if (parsed && !reads_back(&values, defaults))
        fuzz_report("the preset does not read back");
    if (!parsed && !xgfx_fields_equal(sample_params, &values, &defaults))
        fuzz_report("a bad preset changed something");
    return 0;
}
