#include "xgfx/io/materials.h"

#include <stdio.h>

#include "xgfx/base/array.h"
#include "xgfx/base/limits.h"
#include "xgfx/base/path.h"
#include "xgfx/base/utf8.h"
#include "xgfx/io/codecs.h"

xgfx_material *xgfx_add_material(xgfx_builder *builder, const char *name)
{
    xgfx_model *model = builder->model;
    if (model->material_count == XGFX_MAX_MATERIALS) {
        xgfx_error_set(builder->error, XGFX_ERROR_LIMIT, "more materials than the limit of %d", XGFX_MAX_MATERIALS);
        return NULL;
    }
    if (!XGFX_RESERVE(model->materials, builder->material_capacity, model->material_count + 1)) {
        (void)XGFX_FAIL_MEMORY(builder->error);
        return NULL;
    }
    xgfx_material *material = &model->materials[model->material_count++];
    *material = xgfx_material_default();
    snprintf(material->name, sizeof material->name, "%s", name);
    xgfx_make_printable(material->name);
    return material;
}

bool xgfx_tolerate(const xgfx_builder *builder, const xgfx_input *input, xgfx_error *failure)
{
    xgfx_input_locate(input, failure);
    if (failure->status == XGFX_ERROR_MEMORY || failure->status == XGFX_ERROR_CANCELLED)
        return XGFX_FAIL(builder->error, failure->status, "%s", failure->message);
    xgfx_monitor_warn(builder->input->monitor, "%s", failure->message);
    return true;
}

static bool check_texture_limits(const xgfx_model *model, xgfx_error *error)
{
    uint64_t size = 0;
    for (size_t i = 0; i < model->image_count; i++)
        size += (uint64_t)model->images[i].width * (uint64_t)model->images[i].height * sizeof(xgfx_pixel);
    if (model->image_count == XGFX_MAX_IMAGES || size >> 20 >= XGFX_MAX_TEXTURES_MIB)
        return XGFX_FAIL(error, XGFX_ERROR_LIMIT, "the textures are over the limit of %d images or %d MiB",
                         XGFX_MAX_IMAGES, XGFX_MAX_TEXTURES_MIB);
    return true;
}

bool xgfx_add_texture(xgfx_builder *builder, xgfx_input *input, int *image)
{
    xgfx_model *model = builder->model;
    for (*image = 0; (size_t)*image < model->image_count; ++*image)
        if (strcmp(builder->image_names.items[*image], input->path) == 0)
            return true;
    *image = -1;
    const size_t index = model->image_count;
    if (!xgfx_monitor_progress(builder->input->monitor, 1, builder->error))
        return false;
    if (!XGFX_RESERVE(model->images, builder->image_capacity, index + 1) ||
        !XGFX_LIST_RESERVE(builder->image_names, index + 1))
        return XGFX_FAIL_MEMORY(builder->error);

    xgfx_error failure;
    if (!check_texture_limits(model, &failure) || !xgfx_image_read(&model->images[index], input, &failure))
        return xgfx_tolerate(builder, input, &failure);
    *image = (int)model->image_count++;
    builder->image_names.items[builder->image_names.count++] = strdup(input->path);
    return builder->image_names.items[index] || XGFX_FAIL_MEMORY(builder->error);
}

bool xgfx_add_texture_file(xgfx_builder *builder, const char *neighbour, const char *name, int *image)
{
    *image = -1;
    char path[XGFX_PATH_SIZE];
    if (!xgfx_path_find(path, neighbour, name) && !xgfx_path_find(path, builder->input->path, name)) {
        xgfx_monitor_warn(builder->input->monitor, "%s: cannot find the texture \"%s\"", neighbour, name);
        return xgfx_monitor_progress(builder->input->monitor, 0, builder->error);
    }
    xgfx_input input;
    xgfx_error failure;
    const bool done = xgfx_input_open(&input, path, XGFX_REGULAR_FILE, NULL, &failure)
                          ? xgfx_add_texture(builder, &input, image)
                          : xgfx_tolerate(builder, &input, &failure);
    xgfx_input_close(&input);
    return done;
}

void xgfx_mend_materials(const xgfx_builder *builder)
{
    xgfx_material *materials = builder->model->materials;
    const size_t count = builder->model->material_count;
    size_t invisible = 0;
    for (size_t i = 0; i < count; i++) {
        const xgfx_rgb color = materials[i].color;
        if (materials[i].color_map.image >= 0 && color.red == 0 && color.green == 0 && color.blue == 0)
            materials[i].color = xgfx_material_default().color;
        invisible += materials[i].opacity == 0;
    }
    if (count == 0 || invisible < count)
        return;
    xgfx_monitor_warn(builder->input->monitor, "%s: every material is invisible; showing them opaque",
                      builder->input->path);
    for (size_t i = 0; i < count; i++)
        materials[i].opacity = 1;
}
