/* The viewer, through its parameters and input handlers. */
#include <string.h>

#include "demos/labs/viewer/viewer.h"
#include "tests/render/stage.h"

extern const xgfx_app_desc viewer_lab;

enum { WIDTH = 200, HEIGHT = 100 };

/* The viewer on a sheet from (1, 2) to (7, 10) at z = 3. */
struct bench {
    struct sheet sheet;
    struct subject subject;
    struct viewer values, shown;
};

static void resolve(struct bench *bench)
{
    bench->shown = bench->values;
    viewer_lab.resolve(&bench->shown, &bench->subject, WIDTH, HEIGHT);
}

static void set(struct bench *bench, const char *name, const char *text)
{
    assert_true(xgfx_params_set(viewer_lab.params, &bench->values, name, text, NULL));
    resolve(bench);
}

static void set_up(struct bench *bench, double origin_x)
{
    memset(bench, 0, sizeof *bench);
    bench->subject.models[0] = *make_sheet(&bench->sheet, (xgfx_vec2){1, 2}, (xgfx_vec2){7, 10}, 3).model;
    bench->subject.models[0].origin[0] = origin_x;
    bench->subject.model_count = 1;
    bench->subject.extent = extent_of(bench->subject.models, 1);
    assert_true(xgfx_params_reset(viewer_lab.params, &bench->values, NULL));
    resolve(bench);
}

static xgfx_view view_of(const struct bench *bench)
{
    return (xgfx_view){.width = WIDTH,
                       .height = HEIGHT,
                       .subject = &bench->subject,
                       .shown = &bench->shown,
                       .at_press = &bench->shown};
}

static void send(struct bench *bench, xgfx_event event)
{
    const xgfx_view view = view_of(bench);
    assert_true(viewer_lab.input(&event, &view, &bench->values));
    resolve(bench);
}

static void press_key(struct bench *bench, uint32_t key)
{
    const xgfx_view view = view_of(bench);
    for (const xgfx_command *command = viewer_lab.commands; command->label; command++)
        if (command->key == key)
            command->run(&view, command->argument, &bench->values);
    resolve(bench);
}

static xgfx_vec3 pixel_of(const struct bench *bench, xgfx_vec3 point)
{
    const xgfx_view_volume view = xgfx_camera_view(&bench->shown.camera.camera, WIDTH, HEIGHT);
    const xgfx_vec3 seen = xgfx_view_project(&view, point);
    return (xgfx_vec3){seen.x, seen.y, 0};
}

TEST(the_eye_and_the_sliders_are_one_camera_and_the_last_wins)
{
    struct bench bench;
    set_up(&bench, 0);
    assert_vec3_near(bench.shown.camera.target, (xgfx_vec3){4, 6, 3}, 0);
    set(&bench, "azimuth", "-20");
    set(&bench, "eye", "7,10,3");
    const struct camera_controls *shown = &bench.shown.camera;
    assert_vec3_near(((xgfx_vec3){shown->azimuth, shown->elevation, shown->distance}), (xgfx_vec3){90, 53.1301F, 5},
                     1e-3);
    set(&bench, "azimuth", "0");
    assert_vec3_near(shown->eye, (xgfx_vec3){4, 10, 6}, 1e-5);
    const xgfx_camera turned = camera_for_frame(shown, &(xgfx_frame){.turn = 90});
    assert_vec3_near(turned.eye, (xgfx_vec3){7, 10, 3}, 1e-5);
}

TEST(panning_and_zooming_keep_the_point_under_the_pointer_also_in_survey_coordinates)
{
    for (int far_off = 0; far_off < 2; far_off++) {
        struct bench bench;
        set_up(&bench, far_off ? 5e6 : 0);
        const xgfx_vec3 middle = {4, 6, 3}, moved = {130.5F, 40.5F, 0};
        send(&bench, (xgfx_event){.type = XGFX_EVENT_MOTION, .buttons = XGFX_BUTTON_MIDDLE, .x = 30, .press_y = 10});
        assert_vec3_near(pixel_of(&bench, middle), (xgfx_vec3){130, 40, 0}, 1e-2);
        const float distance = bench.shown.camera.distance;
        send(&bench, (xgfx_event){.type = XGFX_EVENT_WHEEL, .wheel_y = 2, .x = 130, .y = 40});
        assert_true(bench.shown.camera.distance < 0.8F * distance);
        assert_vec3_near(pixel_of(&bench, middle), moved, 0.7);
        press_key(&bench, XGFX_KEY_ENTER);
        assert_vec3_near(pixel_of(&bench, middle), (xgfx_vec3){100, 50, 0}, 1e-2);
        assert_near(bench.shown.camera.distance, distance, 0);
    }
}

TEST(keys_give_the_standard_views_and_a_drag_leaves_a_fixed_one)
{
    struct bench bench;
    set_up(&bench, 0);
    press_key(&bench, '9');
    const xgfx_vec3 outward = xgfx_vec3_subtract(bench.shown.camera.eye, bench.shown.camera.target);
    assert_vec3_near(xgfx_vec3_normalize(outward), (xgfx_vec3){0.57735F, 0.57735F, 0.57735F}, 1e-5);
    press_key(&bench, '5');
    assert_int_equal(bench.shown.camera.projection, XGFX_PROJECTION_ORTHOGRAPHIC);
    set(&bench, "projection", "side");
    send(&bench, (xgfx_event){.type = XGFX_EVENT_MOTION, .buttons = XGFX_BUTTON_LEFT, .x = 1});
    assert_int_equal(bench.shown.camera.projection, XGFX_PROJECTION_ORTHOGRAPHIC);
    assert_in_range(bench.shown.camera.azimuth, 85, 89);
}

TEST(two_clicks_measure_and_a_control_click_explains)
{
    struct bench bench;
    set_up(&bench, 0);
    set(&bench, "measure", "on");
    set(&bench, "fov", "90");
    set(&bench, "eye", "4,6,8"); /* a pixel is then a tenth of a unit */
    send(&bench,
         (xgfx_event){
             .type = XGFX_EVENT_RELEASE, .button = XGFX_BUTTON_LEFT, .x = 80, .y = 30, .press_x = 80, .press_y = 30});
    assert_true(isnan(guides_distance(&bench.shown)));
    send(&bench,
         (xgfx_event){
             .type = XGFX_EVENT_RELEASE, .button = XGFX_BUTTON_LEFT, .x = 110, .y = 70, .press_x = 110, .press_y = 70});
    assert_near(guides_distance(&bench.shown), 5, 1e-4);

    send(&bench, (xgfx_event){.type = XGFX_EVENT_PRESS,
                              .buttons = XGFX_BUTTON_LEFT,
                              .modifiers = XGFX_MODIFIER_CONTROL,
                              .x = 120,
                              .y = 70});
    xgfx_frame frame = {.scale = 1};
    const xgfx_object object = look_object(&bench.shown.look, bench.subject.models, &frame);
    xgfx_scene scene = look_scene(&bench.shown.look, &bench.shown.camera, &frame);
    scene.objects = &object;
    scene.object_count = 1;
    struct facts facts;
    assert_true(explain_pixel(studio_renderer(&bench.subject.studio, &frame), &scene, WIDTH, HEIGHT,
                              bench.shown.explain, &frame.options, &facts, NULL));
    int checked = 0;
    for (const struct fact *fact = facts.list; fact < facts.list + facts.count; fact++) {
        const xgfx_vec3 values = {(float)fact->values[0], (float)fact->values[1], (float)fact->values[2]};
        if (strcmp(fact->name, "weights") == 0 && ++checked) /* of (6.05, 3.95) */
            assert_vec3_near(values, (xgfx_vec3){0.95F / 6, 5.05F / 6 - 1.95F / 8, 1.95F / 8}, 1e-4);
        if (strcmp(fact->name, "view-1") == 0 && ++checked)
            assert_vec3_near(values, (xgfx_vec3){3, -4, -5}, 1e-5);
    }
    assert_int_equal(checked, 2);
    studio_release(&bench.subject.studio);
    send(&bench, (xgfx_event){.type = XGFX_EVENT_KEY_DOWN, .key = XGFX_KEY_ESCAPE});
    assert_true(isnan(bench.shown.explain.x));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_eye_and_the_sliders_are_one_camera_and_the_last_wins),
        cmocka_unit_test(panning_and_zooming_keep_the_point_under_the_pointer_also_in_survey_coordinates),
        cmocka_unit_test(keys_give_the_standard_views_and_a_drag_leaves_a_fixed_one),
        cmocka_unit_test(two_clicks_measure_and_a_control_click_explains),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
