#include "widgets/app/lab.h"

#include "xgfx/base/memory.h"
#include "xgfx/base/path.h"
#include "xgfx/param/field.h"

const xgfx_app_desc *xgfx_lab_find(const xgfx_app_desc *const *labs, const char *name)
{
    while (*labs && !((*labs)->name && strcmp((*labs)->name, name) == 0))
        labs++;
    return *labs;
}

size_t xgfx_lab_values_size(const xgfx_app_desc *lab)
{
    return lab->user_size ? lab->user_size : xgfx_fields_extent(lab->params) + 1;
}

void *xgfx_lab_new_values(const xgfx_app_desc *lab, xgfx_error *error)
{
    void *values = xgfx_allocate(1, xgfx_lab_values_size(lab), error);
    if (values && xgfx_params_reset(lab->params, values, error))
        return values;
    free(values);
    return NULL;
}

bool xgfx_lab_exports(const xgfx_app_desc *lab, const char *path)
{
    return lab->export_file && lab->export_extensions && xgfx_path_has_extension(path, lab->export_extensions);
}

bool xgfx_lab_reads(const xgfx_app_desc *lab, const char *path)
{
    return lab->load && lab->extensions && xgfx_path_has_extension(path, lab->extensions());
}

void xgfx_lab_release_subject(const xgfx_app_desc *lab, void *subject)
{
    if (subject && lab->release)
        lab->release(subject);
}
