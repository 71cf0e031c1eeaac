/* Pixels whose value follows from a formula, in every pipeline. */
#include "tests/render/stage.h"

enum { SIDE = 64, MIDDLE = 32 };

struct setting {
    struct sheet sheets[3];
    xgfx_object objects[3];
    xgfx_scene scene;
};

/* One white sheet that fills the picture, under one white light from the viewer. */
static void set_up(struct setting *setting, xgfx_shading shading)
{
    setting->objects[0] = make_sheet(&setting->sheets[0], (xgfx_vec2){0, -SIDE}, (xgfx_vec2){SIDE, 0}, 0);
    setting->objects[0].style.shading = shading;
    setting->scene = pixel_scene(SIDE, SIDE);
    setting->scene.lights[0].position = (xgfx_vec3){0, 0, 1};
    setting->scene.objects = setting->objects;
    setting->scene.object_count = 1;
}

static xgfx_style *add_sheet(struct setting *setting, xgfx_vec2 low, xgfx_vec2 high, float z)
{
    const size_t index = setting->scene.object_count++;
    setting->objects[index] = make_sheet(&setting->sheets[index], low, high, z);
    return &setting->objects[index].style;
}

#define assert_pixel(setting, x, y, ...) check_pixel(setting, x, y, (xgfx_rgb){__VA_ARGS__}, __LINE__)
#define assert_gray(setting, x, y, level) assert_pixel(setting, x, y, level, level, level)

/* Half a level for rounding, and half for a texel's sixteen bits. */
static void check_pixel(const struct setting *setting, int x, int y, xgfx_rgb expected, int line)
{
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = draw_scene(&setting->scene, SIDE, SIDE, &pipelines[i]);
        const xgfx_rgb drawn = xgfx_rgb_from_pixel(xgfx_image_row(&image, y)[x]);
        xgfx_image_release(&image);
        check_vec3_near((xgfx_vec3){drawn.red, drawn.green, drawn.blue},
                        (xgfx_vec3){expected.red, expected.green, expected.blue}, 1.0 / 255, __FILE__, line);
    }
}

/* The light is 60 degrees off the normal: N.L = R.V = cos 60, and N.H = cos 30. */
TEST(the_lighting_formula_holds_in_every_lit_mode_and_on_both_sides)
{
    for (int i = 0; i < 6; i++) {
        struct setting setting;
        set_up(&setting, (xgfx_shading)(XGFX_SHADING_FLAT + i % 3));
        xgfx_style *style = &setting.objects[0].style;
        setting.objects[0].transform = xgfx_mat4_scaling((xgfx_vec3){1, 1, i < 3 ? 1.0F : -1.0F});
        setting.scene.lights[0].position = (xgfx_vec3){sqrtf(3), 0, 1};
        style->color = (xgfx_rgb){1, 0.5F, 0};
        style->ambient = 0.1F;
        style->diffuse = 0.6F;
        style->specular = 0.4F;
        style->shininess = 2;
        assert_pixel(&setting, 9, 40, 0.5F, 0.3F, 0.1F);
        style->highlight = XGFX_HIGHLIGHT_BLINN;
        assert_pixel(&setting, 9, 40, 0.7F, 0.5F, 0.3F);
        setting.scene.lights[0].position.z = -0.1F;
        assert_pixel(&setting, 9, 40, 0.1F, 0.05F, 0);
    }
}

/* The light is 4 above pixel (10, 10), so pixel (13, 10) is 5 away with a cosine of 0.8. */
TEST(point_and_spot_lights_fall_off_and_add_up)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_PHONG);
    setting.objects[0].style.ambient = setting.objects[0].style.specular = 0;
    setting.objects[0].style.diffuse = 1;
    xgfx_light *light = &setting.scene.lights[0];
    *light = (xgfx_light){.kind = XGFX_LIGHT_POINT, .position = {10.5F, -10.5F, 4}, .intensity = {1, 1, 1}};
    assert_gray(&setting, 13, 10, 0.8F);
    light->attenuation = (xgfx_attenuation){.constant = 0.5F, .linear = 0.2F, .quadratic = 0.02F};
    assert_gray(&setting, 13, 10, 0.4F);
    light->attenuation = (xgfx_attenuation){.linear = 0.1F, .limited = true};
    assert_gray(&setting, 13, 10, 0.8F);
    light->kind = XGFX_LIGHT_SPOT;
    light->direction = (xgfx_vec3){0, 0, -2};
    light->cone = 42;
    light->exponent = 2;
    assert_gray(&setting, 13, 10, 0.512F);
    assert_gray(&setting, 14, 10, 0); /* at 45 degrees */
    setting.scene.lights[setting.scene.light_count++] = (xgfx_light){.position = {0, 0, 1}, .intensity = {0.25F, 0, 0}};
    assert_pixel(&setting, 13, 10, 0.762F, 0.512F, 0.512F);
}

TEST(samples_are_averaged_as_light)
{
    for (xgfx_antialias mode = XGFX_ANTIALIAS_MSAA4; mode <= XGFX_ANTIALIAS_SSAA4; mode++) {
        struct setting setting;
        set_up(&setting, XGFX_SHADING_UNLIT);
        setting.objects[0].transform = xgfx_mat4_translation((xgfx_vec3){10.5F, 0, 0});
        setting.scene.antialias = mode;
        setting.scene.gamma = 2.2F;
        assert_gray(&setting, 10, 20, 186.0F / 255);
        setting.scene.gamma = XGFX_GAMMA_SRGB;
        assert_gray(&setting, 10, 20, 187.5F / 255);
    }
}

/* A floor one unit below an eye with 90 degrees: row y shows the depth 32 / (y + 1/2 - 32). */
TEST(interpolation_is_perspective_correct_also_in_a_clipped_triangle)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    setting.objects[0] = make_sheet(&setting.sheets[0], (xgfx_vec2){-9, -2}, (xgfx_vec2){9, 8}, -1);
    setting.sheets[0].model.mesh.colors = (xgfx_pixel[]){0xff000000, 0xff000000, 0xffffffff, 0xffffffff};
    setting.scene.camera = (xgfx_camera){.target = {0, 1, 0}, .up = {0, 0, 1}, .fov = 90, .near = 0.5F, .far = 10.5F};
    for (int y = 37; y < SIDE; y += 6) {
        const float depth = 32 / ((float)y - 31.5F);
        setting.objects[0].style.shading = XGFX_SHADING_UNLIT;
        assert_gray(&setting, 20, y, (depth + 2) / 10);
        setting.objects[0].style.shading = XGFX_SHADING_DEPTH;
        assert_gray(&setting, 20, y, (10.5F - depth) / 10);
    }
    setting.objects[0].style.shading = XGFX_SHADING_NORMALS;
    assert_pixel(&setting, 20, 50, 0.5F, 0.5F, 1);
}

TEST(a_texture_comes_back_exactly_at_its_own_size)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    xgfx_image texture = new_image(SIDE, SIDE);
    for (uint32_t i = 0; i < SIDE * SIDE; i++)
        texture.pixels[i] = 0xff000000 | (i % 256) << 16 | (i / 16) << 8 | (i * 7 % 256);
    setting.objects[0].style.texture = &texture;
    setting.objects[0].style.filter = XGFX_FILTER_NEAREST;
    for (int i = 0; i < 3 * PIPELINES; i++) {
        setting.scene.gamma = setting.scene.input_gamma = (float[]){1, 2.2F, XGFX_GAMMA_SRGB}[i / PIPELINES];
        xgfx_image image = draw_scene(&setting.scene, SIDE, SIDE, &pipelines[i % PIPELINES]);
        assert_images_near(&image, &texture, 0);
        xgfx_image_release(&image);
    }
    xgfx_image_release(&texture);
}

/* The least light would show: at gamma 2.2 a thousandth is level 11. */
TEST(the_border_is_black_on_every_side)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    xgfx_pixel white = 0xffffffff;
    setting.objects[0].style.texture = &(xgfx_image){&white, 1, 1, 1};
    setting.objects[0].style.wrap = XGFX_WRAP_BORDER;
    setting.scene.gamma = 2.2F;
    for (int i = 0; i < 4; i++)
        setting.sheets[0].uvs[i] = (xgfx_vec2){5 * setting.sheets[0].uvs[i].x - 2, 5 * setting.sheets[0].uvs[i].y - 2};
    for (int far = 0; far < SIDE; far += SIDE - 1) {
        assert_gray(&setting, far, MIDDLE, 0);
        assert_gray(&setting, MIDDLE, far, 0);
    }
    assert_gray(&setting, MIDDLE, MIDDLE, powf(123.0F / 128, 2 / 2.2F)); /* 5/128 of a texel off its centre */
}

/* Two texels to a pixel is level 1, where black and white have become half the light. */
TEST(mipmaps_are_averaged_as_light)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    xgfx_image texture = new_image(2 * SIDE, 2 * SIDE);
    for (int i = 0; i < 4 * SIDE * SIDE; i++)
        texture.pixels[i] = i % 2 ? 0xffffffff : 0xff000000;
    setting.objects[0].style.texture = &texture;
    setting.scene.gamma = setting.scene.input_gamma = 2.2F;
    assert_gray(&setting, 30, 11, 186.0F / 255);
    xgfx_image_release(&texture);
}

TEST(translucent_sheets_blend_in_depth_order_whatever_their_own)
{
    for (int order = 0; order < 2; order++) {
        struct setting setting;
        set_up(&setting, XGFX_SHADING_UNLIT);
        setting.objects[0].style.color = (xgfx_rgb){0, 0, 1};
        for (int i = 0; i < 2; i++) {
            const bool front = i == order;
            xgfx_style *style = add_sheet(&setting, (xgfx_vec2){0, -SIDE}, (xgfx_vec2){SIDE, 0}, front ? 2.0F : 1.0F);
            style->color = front ? (xgfx_rgb){1, 0, 0} : (xgfx_rgb){0, 1, 0};
            style->opacity = front ? 0.5F : 0.25F;
        }
        assert_pixel(&setting, MIDDLE - 1, MIDDLE, 0.5F, 0.125F, 0.375F); /* on the sheets' diagonal */
    }
}

/* A roof over x from 30 to 40, 10 high, under a light at 45 degrees, shades x from 20 to 30. */
TEST(a_shadow_falls_where_it_should_without_acne)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_PHONG);
    setting.objects[0].style.ambient = 0.2F;
    setting.objects[0].style.diffuse = sqrtf(0.5F);
    setting.objects[0].style.specular = 0;
    add_sheet(&setting, (xgfx_vec2){30, -SIDE}, (xgfx_vec2){40, 0}, 10);
    setting.scene.lights[0].position = (xgfx_vec3){1, 0, 1};
    setting.scene.lights[0].shadows = true;
    setting.scene.shadow_box = (xgfx_box){{0, -SIDE, 0}, {SIDE, 0, 10}};
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = draw_scene(&setting.scene, SIDE, SIDE, &pipelines[i]);
        for (int at = SIDE; at < SIDE * (SIDE - 1); at++) {
            const int tens = at % SIDE / 10;
            assert_near(image.pixels[at] & 255, tens == 2 ? 51 : tens == 3 ? 255 : 178.5, 0.5);
        }
        xgfx_image_release(&image);
    }
}

TEST(fog_edges_reflections_and_bumps)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    xgfx_style *style = &setting.objects[0].style;
    setting.scene.fog_start = 22;
    setting.scene.fog_end = 62;
    assert_gray(&setting, MIDDLE, MIDDLE, 0.75F);
    setting.scene.fog_end = 0;

    style->edges = true;
    assert_gray(&setting, 0, 20, 0.5F); /* half a pixel from an edge one pixel wide */
    assert_gray(&setting, 1, 20, 1);

    xgfx_pixel faces[6] = {[4] = 0xff336699};
    setting.scene.environment = &(xgfx_image){faces, 6, 1, 6};
    style->shading = XGFX_SHADING_PHONG;
    style->specular = 0;
    style->reflection = 1;
    assert_pixel(&setting, 9, 20, 0.2F, 0.4F, 0.6F);

    xgfx_pixel leaning = 0xffcc80e6; /* the normal (0.6, 0, 0.8) */
    style->bump_map = &(xgfx_image){&leaning, 1, 1, 1};
    style->bump = style->diffuse = 1;
    style->reflection = style->ambient = 0;
    setting.scene.lights[0].position = (xgfx_vec3){1, 0, 0};
    assert_gray(&setting, 9, 20, 0.6F);
}

static bool refuse(void *user, float fraction)
{
    (void)user, (void)fraction;
    return false;
}

TEST(wrong_scenes_and_cancelling_are_errors)
{
    struct setting setting;
    set_up(&setting, XGFX_SHADING_UNLIT);
    xgfx_image image = new_image(SIDE, SIDE);
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    xgfx_error error;
    for (int plain = 0; plain < 2; plain++) {
        const xgfx_render_options options = {.plain = plain, .monitor = &(xgfx_monitor){.progress = refuse}};
        assert_false(xgfx_render(renderer, &setting.scene, &image, &options, &error));
        assert_int_equal(error.status, XGFX_ERROR_CANCELLED);
    }
    setting.objects[0].model = NULL;
    assert_false(xgfx_render(renderer, &setting.scene, &image, NULL, &error));
    assert_contains(error.message, "object 0 has no model");
    setting.scene.light_count = XGFX_MAX_LIGHTS + 1;
    assert_false(xgfx_render(renderer, &setting.scene, &image, NULL, &error));
    assert_contains(error.message, "8 lights");
    xgfx_renderer_destroy(renderer);
    xgfx_image_release(&image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lighting_formula_holds_in_every_lit_mode_and_on_both_sides),
        cmocka_unit_test(point_and_spot_lights_fall_off_and_add_up),
        cmocka_unit_test(samples_are_averaged_as_light),
        cmocka_unit_test(interpolation_is_perspective_correct_also_in_a_clipped_triangle),
        cmocka_unit_test(a_texture_comes_back_exactly_at_its_own_size),
        cmocka_unit_test(the_border_is_black_on_every_side),
        cmocka_unit_test(mipmaps_are_averaged_as_light),
        cmocka_unit_test(translucent_sheets_blend_in_depth_order_whatever_their_own),
        cmocka_unit_test(a_shadow_falls_where_it_should_without_acne),
        cmocka_unit_test(fog_edges_reflections_and_bumps),
        cmocka_unit_test(wrong_scenes_and_cancelling_are_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
