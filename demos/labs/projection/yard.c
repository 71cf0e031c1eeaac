/* The built-in subject, and the fixed light of any subject. */
#include "demos/labs/projection/projection.h"
#include "demos/solid/house.h"
#include "xgfx/base/array.h"
#include "xgfx/base/memory.h"
#include "xgfx/color/rgb.h"

bool yard_build(struct exhibit *exhibit, xgfx_error *error)
{
    static const xgfx_vec3 trees[] = {{-1.1F, 0.42F, 0.9F}, {1.15F, 0.5F, -0.9F}, {-1.05F, 0.36F, -1.1F}};
    xgfx_assembly assembly = {0};
    house_add(&assembly, &exhibit->cube.mesh);
    for (int row = -3; row < 3; row++) {
        for (int column = -3; column < 3; column++) {
            const xgfx_vec3 low = {(float)column / 2, -0.05F, (float)row / 2};
            xgfx_assembly_add(&assembly, &exhibit->cube.mesh,
                              box_transform((xgfx_box){low, {low.x + 0.5F, 0, low.z + 0.5F}}),
                              (row + column) % 2 ? 0xff66788c : 0xff8496aa);
        }
    }
    for (size_t i = 0; i < XGFX_COUNT(trees); i++) {
        const xgfx_vec3 top = trees[i];
        const xgfx_box trunk = {{top.x - 0.04F, 0, top.z - 0.04F}, {top.x + 0.04F, top.y, top.z + 0.04F}};
        const xgfx_box crown = {{top.x - 0.24F, top.y - 0.1F, top.z - 0.24F},
                                {top.x + 0.24F, top.y + 0.46F, top.z + 0.24F}};
        xgfx_assembly_add(&assembly, &exhibit->cube.mesh, box_transform(trunk), 0xff9a7250);
        xgfx_assembly_add(&assembly, &exhibit->ball.mesh, box_transform(crown), 0xff62c48a);
    }
    /* The camera frames the house, whose walls the lines to the vanishing points lengthen. */
    exhibit->extent = (struct extent){{{-0.5F, 0, -0.5F}, {0.5F, 0.7F, 0.5F}}, {0, 0.4F, 0}, .radius = 1.2F};
    return xgfx_assembly_finish(&assembly, &exhibit->models->mesh, error);
}

bool yard_bake_light(xgfx_model *model, xgfx_error *error)
{
    xgfx_mesh *mesh = &model->mesh;
    const bool plain = !mesh->colors && model->material_count <= 1 && model->image_count == 0;
    xgfx_pixel *colors = xgfx_allocate(mesh->vertex_count, sizeof *colors, error);
    if (!colors)
        return false;
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        const float facing = mesh->normals ? xgfx_vec3_dot(mesh->normals[i], (xgfx_vec3){0.2F, 0.7F, 0.68F}) : 1;
        const xgfx_rgb own = xgfx_rgb_from_pixel(mesh->colors ? mesh->colors[i] : plain ? 0xffe8b078 : 0xffffffff);
        colors[i] = xgfx_pixel_from_rgb(xgfx_rgb_scale(own, 0.62F + (facing > 0 ? 0.42F : 0.22F) * facing));
    }
    free(mesh->colors);
    mesh->colors = colors;
    return true;
}
