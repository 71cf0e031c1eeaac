#include "xgfx/scene/model.h"

#include <stdlib.h>

xgfx_material xgfx_material_default(void)
{
    const xgfx_map none = {.image = -1, .scale = {1, 1}};
    return (xgfx_material){
        .color = {1, 1, 1},
        .specular = {1, 1, 1},
        .opacity = 1,
        .refraction = 1,
        .color_map = none,
        .bump_map = none,
        .bump_strength = 1,
    };
}

void xgfx_model_release(xgfx_model *model)
{
    xgfx_mesh_release(&model->mesh);
    for (size_t i = 0; i < model->image_count; i++)
        xgfx_image_release(&model->images[i]);
    free(model->images);
    free(model->materials);
    *model = (xgfx_model){0};
}
