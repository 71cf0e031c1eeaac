/* The built-in scene: a polished knot, a dimpled ball and a glass ring, standing at y = 0. */
#include "demos/labs/viewer/viewer.h"
#include "demos/solid/space.h"
#include "xgfx/base/memory.h"
#include "xgfx/color/rgb.h"
#include "xgfx/geometry/shapes.h"

enum { DIMPLE_SIDE = 64 };

/* Turns and scales the mesh, and stands it on the floor at (x, z). */
static void stand(xgfx_mesh *mesh, xgfx_mat4 transform, float x, float z)
{
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        mesh->positions[i] = xgfx_mat4_point(&transform, mesh->positions[i]);
        mesh->normals[i] = xgfx_mat4_normal(&transform, mesh->normals[i]);
    }
    const xgfx_vec3 offset = {x, -xgfx_mesh_bounds(mesh).low.y, z};
    for (size_t i = 0; i < mesh->vertex_count; i++)
        mesh->positions[i] = xgfx_vec3_add(mesh->positions[i], offset);
}

static xgfx_mat4 turned(float about_x, float about_y)
{
    return xgfx_mat4_multiply(xgfx_mat4_rotation(unit_axes[1], about_y), xgfx_mat4_rotation(unit_axes[0], about_x));
}

static xgfx_material *give_material(xgfx_model *model, xgfx_pixel color, xgfx_error *error)
{
    model->materials = xgfx_allocate(1, sizeof *model->materials, error);
    if (!model->materials)
        return NULL;
    model->material_count = 1;
    *model->materials = xgfx_material_default();
    model->materials->color = xgfx_rgb_from_pixel(color);
    return model->materials;
}

static bool build_knot(xgfx_model *model, xgfx_error *error)
{
    static const xgfx_knot trefoil = {.around = 2, .through = 3, .radius = 0.68F, .swing = 0.33F, .thickness = 0.2F};
    if (!xgfx_mesh_tessellate(&model->mesh, xgfx_knot_surface, &trefoil, 288, 32, error))
        return false;
    for (size_t i = 0; i < model->mesh.vertex_count; i++)
        model->mesh.uvs[i].x *= 8; /* the tube is that much longer than round */
    stand(&model->mesh, turned(-90, 12), 0, 0);
    return true;
}

/* A height map of one round dent. */
static bool paint_dimple(xgfx_image *image, xgfx_error *error)
{
    if (!xgfx_image_allocate(image, DIMPLE_SIDE, DIMPLE_SIDE, error))
        return false;
    for (int y = 0; y < DIMPLE_SIDE; y++) {
        for (int x = 0; x < DIMPLE_SIDE; x++) {
            const float from_middle =
                hypotf((float)(2 * x + 1) / DIMPLE_SIDE - 1, (float)(2 * y + 1) / DIMPLE_SIDE - 1);
            const float height = 0.5F - 0.5F * cosf(XGFX_PI * fminf(from_middle / 0.95F, 1));
            xgfx_image_row(image, y)[x] = xgfx_pixel_from_rgb(xgfx_rgb_gray(height));
        }
    }
    return true;
}

static bool build_ball(xgfx_model *model, xgfx_error *error)
{
    xgfx_material *material = give_material(model, 0xffeef0f4, error);
    if (!material || !xgfx_mesh_tessellate(&model->mesh, xgfx_sphere_surface, NULL, 64, 32, error))
        return false;
    material->bump_map = (xgfx_map){.image = 0, .scale = {24, 12}};
    material->bump_strength = 5;
    stand(&model->mesh, even_scaling(0.42F), 1.35F, 0);
    model->images = xgfx_allocate(1, sizeof *model->images, error);
    model->image_count = model->images != NULL;
    return model->images && paint_dimple(model->images, error);
}

static bool build_ring(xgfx_model *model, xgfx_error *error)
{
    static const xgfx_knot torus = {.around = 1, .radius = 0.36F, .thickness = 0.15F};
    xgfx_material *material = give_material(model, 0xff4fb0ff, error);
    if (!material || !xgfx_mesh_tessellate(&model->mesh, xgfx_knot_surface, &torus, 64, 24, error))
        return false;
    material->opacity = 0.5F;
    material->shininess = 96;
    stand(&model->mesh, turned(-90, 62), -0.85F, 0.95F);
    return true;
}

bool showcase_build(struct exhibit *subject, xgfx_error *error)
{
    subject->model_count = 3;
    if (!build_knot(&subject->models[0], error) || !build_ball(&subject->models[1], error) ||
        !build_ring(&subject->models[2], error))
        return false;
    subject->extent = extent_of(subject->models, subject->model_count);
    subject->extent.framing = 0.82F; /* the ball and the ring stand low and to the sides */
    return true;
}
