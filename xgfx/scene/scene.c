#include "xgfx/scene/scene.h"

xgfx_object xgfx_object_default(const xgfx_model *model)
{
    const xgfx_style style = {
        .shading = XGFX_SHADING_PHONG,
        .color = {1, 1, 1},
        .opacity = 1,
        .ambient = 0.12F,
        .diffuse = 0.8F,
        .specular = 0.2F,
        .shininess = 32,
        .filter = XGFX_FILTER_TRILINEAR,
        .mapping_radius = 1,
        .casts_shadow = true,
        .line_width = 1,
        .point_size = 2,
    };
    return (xgfx_object){.model = model, .transform = xgfx_mat4_identity(), .style = style};
}

xgfx_scene xgfx_scene_default(void)
{
    return (xgfx_scene){
        .camera = {.eye = {0, 0, 3}, .up = {0, 1, 0}, .fov = 40, .near = 0.01F, .far = 1000},
        .lights = {{.position = {-2, 3, 4}, .intensity = {1, 1, 1}}},
        .light_count = 1,
        .background = {0.125F, 0.137F, 0.161F},
        .input_gamma = 2.2F,
        .gamma = 2.2F,
        .shadow_box = {{-1, -1, -1}, {1, 1, 1}},
        .section_color = {0.8F, 0.3F, 0.25F},
    };
}
