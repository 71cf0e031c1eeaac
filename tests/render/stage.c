#include "tests/render/stage.h"

const xgfx_render_options pipelines[PIPELINES] = {
    {.plain = true},
    {.threads = 1, .simd = XGFX_SIMD_BASELINE},
    {.threads = 1, .simd = XGFX_SIMD_AVX2},
    {.threads = 1, .simd = XGFX_SIMD_AUTO},
};

xgfx_image draw_scene(const xgfx_scene *scene, int width, int height, const xgfx_render_options *options)
{
    const xgfx_image image = new_image(width, height);
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    assert_non_null(renderer);
    assert_true(xgfx_render(renderer, scene, &image, options, NULL));
    xgfx_renderer_destroy(renderer);
    return image;
}

/* At 90 degrees, the picture is twice as high as the target is far. */
xgfx_scene pixel_scene(int width, int height)
{
    const xgfx_vec3 middle = {(float)width / 2, (float)-height / 2, 0};
    xgfx_scene scene = xgfx_scene_default();
    scene.camera = (xgfx_camera){.eye = {middle.x, middle.y, -middle.y},
                                 .target = middle,
                                 .up = {0, 1, 0},
                                 .projection = XGFX_PROJECTION_ORTHOGRAPHIC,
                                 .fov = 90,
                                 .near = 1,
                                 .far = 1000};
    scene.background = (xgfx_rgb){0, 0, 0};
    scene.gamma = scene.input_gamma = 1;
    return scene;
}

xgfx_object make_sheet(struct sheet *sheet, xgfx_vec2 low, xgfx_vec2 high, float z)
{
    *sheet = (struct sheet){
        .positions = {{low.x, low.y, z}, {high.x, low.y, z}, {high.x, high.y, z}, {low.x, high.y, z}},
        .normals = {{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}},
        .uvs = {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
        .triangles = {{{0, 1, 2}}, {{0, 2, 3}}},
        .model.mesh = {.vertex_count = 4,
                       .positions = sheet->positions,
                       .normals = sheet->normals,
                       .uvs = sheet->uvs,
                       .triangle_count = 2,
                       .triangles = sheet->triangles},
    };
    xgfx_object object = xgfx_object_default(&sheet->model);
    object.style.shading = XGFX_SHADING_UNLIT;
    return object;
}
