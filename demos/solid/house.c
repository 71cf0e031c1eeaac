#include "demos/solid/house.h"

#include "demos/solid/space.h"
#include "xgfx/base/array.h"

static void add_gable(xgfx_assembly *assembly, float side, xgfx_pixel color)
{
    const xgfx_vec3 points[] = {{-side / 2, 0.7F, side / 2}, {side / 2, 0.7F, side / 2}, {0, 1.2F, side / 2}};
    uint32_t corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = xgfx_assembly_vertex(assembly, (xgfx_vertex){points[i], {0, 0, side}, {0, 0}, color});
    xgfx_assembly_face(assembly, corners, 3, 0);
}

void house_add(xgfx_assembly *assembly, const xgfx_mesh *cube)
{
    static const struct {
        xgfx_box box;
        xgfx_pixel color;
    } blocks[] = {
        {{{-0.5F, 0, -0.5F}, {0.5F, 0.7F, 0.5F}}, 0xfff4e9d2},
        {{{-0.36F, 0, 0.5F}, {-0.08F, 0.5F, 0.52F}}, 0xff3f9b7a},
        {{{0.1F, 0.26F, 0.5F}, {0.36F, 0.5F, 0.52F}}, 0xff5b9dff},
        {{{0.5F, 0.24F, 0.08F}, {0.52F, 0.48F, 0.34F}}, 0xff5b9dff},
        {{{0.5F, 0.24F, -0.34F}, {0.52F, 0.48F, -0.08F}}, 0xff5b9dff},
        {{{-0.14F, 0.26F, -0.52F}, {0.14F, 0.5F, -0.5F}}, 0xff5b9dff},
        {{{0.2F, 0.85F, -0.32F}, {0.36F, 1.3F, -0.14F}}, 0xffb9aca0},
    };
    for (size_t i = 0; i < XGFX_COUNT(blocks); i++)
        xgfx_assembly_add(assembly, cube, box_transform(blocks[i].box), blocks[i].color);
    for (int i = 0; i < 2; i++) {
        const xgfx_mat4 slab = box_transform((xgfx_box){{-0.04F * (float)i, 0, -0.56F}, {0.8F, 0.04F, 0.56F}});
        const xgfx_mat4 slope =
            xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[1], 180 * (float)i), xgfx_mat4_rotation(unit_axes[2], -45));
        const xgfx_mat4 ridge = xgfx_mat4_translation((xgfx_vec3){0, 1.2F, 0});
        xgfx_assembly_add(assembly, cube, xgfx_mat4_multiply(ridge, xgfx_mat4_multiply(slope, slab)), 0xffe2694f);
        add_gable(assembly, i ? -1 : 1, blocks[0].color);
    }
}
