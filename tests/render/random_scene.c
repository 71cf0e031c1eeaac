#include "tests/render/random_scene.h"

#include "xgfx/geometry/shapes.h"

static bool one_in(xgfx_random *random, int count)
{
    return xgfx_random_int(random, 1, count) == 1;
}

/* One number at a time: the order in which an initializer's members are worked out is the compiler's choice. */
static xgfx_vec3 any_vector(xgfx_random *random, float low, float high)
{
    const float x = xgfx_random_float(random, low, high), y = xgfx_random_float(random, low, high);
    return (xgfx_vec3){x, y, xgfx_random_float(random, low, high)};
}

static xgfx_rgb any_color(xgfx_random *random, float low, float high)
{
    const xgfx_vec3 channels = any_vector(random, low, high);
    return (xgfx_rgb){channels.x, channels.y, channels.z};
}

static xgfx_image any_image(xgfx_random *random, int width, int height)
{
    const xgfx_image image = new_image(width, height);
    const xgfx_pixel alpha = one_in(random, 6) ? 0x80000000 : 0xff000000;
    for (int i = 0; i < width * height; i++)
        image.pixels[i] = xgfx_random_bits(random) | alpha | 0x202020;
    return image;
}

static void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    assert_non_null(memory);
    return memory;
}

static void add_materials(xgfx_model *model, xgfx_random *random)
{
    model->material_count = model->image_count = 2;
    model->materials = allocate(2, sizeof *model->materials);
    model->images = allocate(2, sizeof *model->images);
    for (int i = 0; i < 2; i++) {
        const int width = xgfx_random_int(random, 1, 40);
        model->images[i] = any_image(random, width, xgfx_random_int(random, 1, 40));
        const xgfx_vec3 placing = any_vector(random, -2, 2);
        xgfx_material *material = &model->materials[i];
        *material = xgfx_material_default();
        material->color = any_color(random, 0.4F, 1);
        material->specular = any_color(random, 0, 1);
        material->emission = any_color(random, 0, 0.2F);
        material->shininess = one_in(random, 2) ? 0 : 12;
        material->color_map = (xgfx_map){.image = one_in(random, 4) ? -1 : i,
                                         .scale = {placing.x, placing.y},
                                         .offset = {placing.z, 0.1F},
                                         .clamp = i == 0};
        material->bump_map.image = one_in(random, 3) ? 1 - i : -1;
    }
    model->mesh.materials = allocate(model->mesh.triangle_count, sizeof *model->mesh.materials);
    for (size_t i = 0; i < model->mesh.triangle_count; i++)
        model->mesh.materials[i] = one_in(random, 3);
}

/* On vertices of their own places, so that they do not fight with the triangles for the z-buffer. */
static void turn_into_marks(xgfx_mesh *mesh, xgfx_random *random)
{
    mesh->triangle_count = 0;
    mesh->line_count = mesh->point_count = 4;
    mesh->lines = allocate(4, sizeof *mesh->lines);
    mesh->points = allocate(4, sizeof *mesh->points);
    for (uint32_t i = 0; i < 4; i++) {
        mesh->lines[i] = (xgfx_line){{3 * i, 3 * i + 1}};
        mesh->points[i] = 3 * i + 2;
    }
    for (int i = 0; i < 12; i++)
        mesh->positions[i] = any_vector(random, -2, 2);
}

static void make_model(xgfx_model *model, xgfx_random *random)
{
    static const xgfx_knot torus = {.around = 1, .radius = 0.8F, .thickness = 0.4F};
    xgfx_mesh *mesh = &model->mesh;
    const int cells = one_in(random, 4) ? 30 : xgfx_random_int(random, 4, 9);
    assert_true(xgfx_mesh_tessellate(mesh, one_in(random, 2) ? xgfx_knot_surface : xgfx_sphere_surface, &torus, cells,
                                     cells - 1, NULL));
    if (one_in(random, 3))
        mesh->colors = allocate(mesh->vertex_count, sizeof *mesh->colors);
    for (size_t i = 0; mesh->colors && i < mesh->vertex_count; i++)
        mesh->colors[i] = xgfx_random_bits(random) | 0x80808080;
    if (one_in(random, 6)) {
        free(mesh->normals);
        mesh->normals = NULL;
    }
    if (one_in(random, 8))
        turn_into_marks(mesh, random);
    else if (!one_in(random, 4))
        add_materials(model, random);
}

static void choose_style(xgfx_style *style, xgfx_random *random)
{
    style->shading =
        one_in(random, 2) ? XGFX_SHADING_PHONG : (xgfx_shading)xgfx_random_int(random, 0, XGFX_SHADING_DEPTH);
    style->cull = (xgfx_cull)one_in(random, 3);
    style->color = any_color(random, 0.5F, 1);
    style->opacity = one_in(random, 6) ? 0.6F : 1;
    style->vertex_alpha = one_in(random, 8);
    style->specular = xgfx_random_float(random, 0, 0.6F);
    style->shininess = xgfx_random_float(random, 2, 60);
    style->highlight = (xgfx_highlight)one_in(random, 2);
    style->filter = (xgfx_filter)xgfx_random_int(random, 0, XGFX_FILTER_NEAREST_MIP);
    style->wrap = (xgfx_wrap)xgfx_random_int(random, 0, XGFX_WRAP_BORDER);
    style->combine = one_in(random, 4) ? (xgfx_combine)xgfx_random_int(random, 1, 2) : XGFX_COMBINE_MODULATE;
    style->mapping = one_in(random, 3) ? (xgfx_mapping)xgfx_random_int(random, 1, XGFX_MAPPING_CUBE) : XGFX_MAPPING_UV;
    style->projector = (xgfx_projector)xgfx_random_int(random, 0, XGFX_PROJECTOR_REFLECTION);
    style->solid =
        one_in(random, 5) ? (xgfx_solid_texture)xgfx_random_int(random, 1, XGFX_SOLID_FIRE) : XGFX_SOLID_NONE;
    style->mapping_radius = 1.3F;
    style->affine = one_in(random, 10);
    style->tint_levels = one_in(random, 10);
    style->mirror = one_in(random, 16) ? 0.4F : 0;
    style->bump = xgfx_random_float(random, 0, 0.5F);
    style->reflection = one_in(random, 3) ? 0.5F : 0;
    style->edges = one_in(random, 8);
    style->edge_color = any_color(random, 0.2F, 1);
    style->line_width = xgfx_random_float(random, 1, 3);
}

static xgfx_mat4 any_transform(xgfx_random *random)
{
    xgfx_vec3 factors = any_vector(random, 0.5F, 1.5F);
    factors.x *= one_in(random, 4) ? -1.0F : 1.0F;
    const xgfx_vec3 axis = any_vector(random, -1, 1);
    const xgfx_mat4 turn = xgfx_mat4_rotation(axis, xgfx_random_float(random, 0, 360));
    return xgfx_mat4_multiply(xgfx_mat4_translation(any_vector(random, -1, 1)),
                              xgfx_mat4_multiply(turn, xgfx_mat4_scaling(factors)));
}

static void choose_light(xgfx_light *light, xgfx_random *random)
{
    light->kind = (xgfx_light_kind)xgfx_random_int(random, 0, XGFX_LIGHT_SPOT);
    light->position = xgfx_vec3_scale(xgfx_vec3_normalize(any_vector(random, -1, 1)), 6);
    light->direction = xgfx_vec3_scale(light->position, -1);
    light->intensity = one_in(random, 2) ? (xgfx_rgb){1, 1, 1} : any_color(random, 0, 1);
    light->cone = xgfx_random_float(random, 10, 40);
    light->exponent = xgfx_random_float(random, 0, 10);
    if (one_in(random, 2))
        light->attenuation = (xgfx_attenuation){0.3F, 0.05F, 0.015F, one_in(random, 2)};
    light->shadows = one_in(random, 24);
}

static void choose_setting(xgfx_scene *scene, xgfx_random *random)
{
    const xgfx_vec3 outward = xgfx_vec3_normalize(any_vector(random, -1, 1));
    scene->camera.eye = xgfx_vec3_scale(outward, xgfx_random_float(random, 1, 5));
    scene->camera.projection = one_in(random, 2)
                                   ? XGFX_PROJECTION_PERSPECTIVE
                                   : (xgfx_projection)xgfx_random_int(random, 0, XGFX_PROJECTION_THREE_POINT);
    scene->camera.fov = xgfx_random_float(random, 30, 90);
    scene->camera.roll = xgfx_random_float(random, -30, 30);
    scene->camera.near = xgfx_random_float(random, 0.05F, 0.8F);
    scene->camera.far = xgfx_random_float(random, 4, 9);
    scene->light_count = one_in(random, 10) ? XGFX_MAX_LIGHTS : xgfx_random_int(random, 1, 2);
    for (int i = 0; i < scene->light_count; i++)
        choose_light(&scene->lights[i], random);
    scene->shadow_box = (xgfx_box){{-3, -3, -3}, {3, 3, 3}};
    scene->background = any_color(random, 0.1F, 1);
    scene->antialias = one_in(random, 2) ? XGFX_ANTIALIAS_OFF : (xgfx_antialias)xgfx_random_int(random, 1, 2);
    scene->gamma = (float[]){1, 2.2F, XGFX_GAMMA_SRGB, 1.6F}[xgfx_random_int(random, 0, 3)];
    scene->input_gamma = one_in(random, 2) ? scene->gamma : 2.2F;
    scene->fog_end = one_in(random, 4) ? 8 : 0;
    if (one_in(random, 6))
        scene->section = (xgfx_vec4){outward.x, outward.z, outward.y, -0.2F};
}

void random_scene_make(struct random_scene *made, uint64_t seed)
{
    xgfx_random random = {seed};
    *made = (struct random_scene){.scene = xgfx_scene_default()};
    made->width = xgfx_random_int(&random, 50, 140);
    made->height = xgfx_random_int(&random, 40, 80);
    made->environment = any_image(&random, one_in(&random, 2) ? 12 : 3, 2);
    for (int i = 0; i < RANDOM_OBJECTS; i++) {
        make_model(&made->models[i], &random);
        made->objects[i] = xgfx_object_default(&made->models[i]);
        made->objects[i].transform = any_transform(&random);
        choose_style(&made->objects[i].style, &random);
    }
    choose_setting(&made->scene, &random);
    made->scene.objects = made->objects;
    made->scene.object_count = RANDOM_OBJECTS;
    made->scene.environment = &made->environment;
}

void random_scene_release(struct random_scene *made)
{
    for (int i = 0; i < RANDOM_OBJECTS; i++)
        xgfx_model_release(&made->models[i]);
    xgfx_image_release(&made->environment);
}
