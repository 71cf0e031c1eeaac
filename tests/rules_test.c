/* The rules at the head of xgfx.h, tried through the installed API alone. */
#include "tests/support/test.h"
#include "xgfx-widgets.h"

/* Most of this passes by not crashing. */
TEST(nothing_can_be_destroyed_and_zero_can_be_released)
{
    xgfx_devices_destroy(NULL);
    xgfx_display_close(NULL);
    xgfx_font_destroy(NULL);
    xgfx_loop_destroy(NULL);
    xgfx_renderer_destroy(NULL);
    xgfx_ui_destroy(NULL);
    xgfx_widget_destroy(NULL);
    xgfx_image image = new_image(2, 2);
    xgfx_model model = {0};
    for (int round = 0; round < 2; round++) {
        xgfx_image_release(&image);
        xgfx_mesh_release(&model.mesh);
        xgfx_model_release(&model);
        assert_true(!image.pixels && image.width == 0);
    }
}

TEST(a_failure_needs_no_place_for_its_error)
{
    struct values {
        int count;
    } values;
    static const xgfx_param table[] = {XGFX_INT(struct values, count, .initial = "3", .min = 0, .max = 9), {0}};
    static const char missing[] = "/no/such/folder/file.ppm";
    xgfx_pixel pixel = 0;
    xgfx_image image, dot = {&pixel, 1, 1, 1};
    xgfx_model model;
    assert_false(xgfx_image_allocate(&image, 0, 1, NULL));
    assert_false(xgfx_image_load(&image, missing, NULL));
    assert_false(xgfx_image_save(&dot, missing, NULL, NULL));
    assert_false(xgfx_model_load(&model, missing, NULL, NULL));
    assert_false(xgfx_mesh_tessellate(&model.mesh, NULL, NULL, 0, 0, NULL));
    assert_null(xgfx_text_load(missing, NULL));
    assert_false(xgfx_text_save("", missing, NULL));

    assert_true(xgfx_params_reset(table, &values, NULL));
    assert_false(xgfx_params_set(table, &values, "count", "10", NULL));
    assert_false(xgfx_preset_parse(table, &values, "count = 10\n", missing, NULL));
    assert_int_equal(values.count, 3);

    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    xgfx_scene scene = xgfx_scene_default();
    scene.light_count = XGFX_MAX_LIGHTS + 1;
    assert_false(xgfx_render(renderer, &scene, &dot, NULL, NULL));
    xgfx_renderer_destroy(renderer);

    xgfx_loop *loop = xgfx_loop_create(NULL);
    assert_null(xgfx_display_open(loop, &(xgfx_display_desc){.name = "nonsense"}, NULL));
    xgfx_loop_quit(loop, &(xgfx_error){XGFX_ERROR_USAGE, "stop"});
    assert_false(xgfx_loop_run(loop, NULL));
    xgfx_loop_destroy(loop);
}

static void assert_zero(const void *room, size_t size)
{
    for (size_t i = 0; i < size; i++)
        assert_int_equal(((const unsigned char *)room)[i], 0);
}

#define assert_room_is_zero(value) assert_zero((value).reserved, sizeof(value).reserved)

TEST(defaults_leave_their_room_zero)
{
    const xgfx_scene scene = xgfx_scene_default();
    const xgfx_object object = xgfx_object_default(NULL);
    const xgfx_material material = xgfx_material_default();
    assert_room_is_zero(scene);
    assert_room_is_zero(scene.camera);
    assert_room_is_zero(scene.lights[0]);
    assert_room_is_zero(object);
    assert_room_is_zero(object.style);
    assert_room_is_zero(material);
    assert_room_is_zero(material.color_map);
    assert_room_is_zero(*xgfx_theme_dark());
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_can_be_destroyed_and_zero_can_be_released),
        cmocka_unit_test(a_failure_needs_no_place_for_its_error),
        cmocka_unit_test(defaults_leave_their_room_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
