/* The viewer's panel and menus, worked with a real pointer and watched on the server. The window runs inside the test,
 * which is how the test learns where each control is. */
#include "demos/labs.h"
#include "tests/gui/gui.h"
#include "tests/io/files.h"
#include "widgets/app/window.h"

enum { WIDTH = 160, HEIGHT = 900, MENU_ROW = 26 };

static xgfx_options options;
static xgfx_document document;
static xgfx_app *app;

static gui *start(void **state, char **argv)
{
    gui *desktop = gui_start(state, (gui_desc){0});
    write_text("sheet.obj",
               "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
    write_text("pair.ppm", "P3 2 1 255 0 0 0 255 255 255\n");
    int argc = 0;
    while (argv[argc])
        argc++;
    assert_true(xgfx_options_parse(&options, &document, all_labs, argc, argv, NULL));
    desktop->loop = xgfx_loop_create(NULL);
    app = xgfx_app_create(desktop->loop, &options, &document, true, NULL);
    assert_non_null(app);
    gui_find_window(desktop);
    GUI_WAIT(desktop, app->picture.frames > 0);
    return desktop;
}

#define START(state, ...) start(state, (char *[]){"xgfx", "sheet.obj", "--size=160x900", __VA_ARGS__, NULL})

static int stop(void **state)
{
    gui *desktop = *state;
    xgfx_app_destroy(app);
    app = NULL;
    xgfx_document_release(&document);
    if (desktop)
        xgfx_loop_destroy(desktop->loop);
    return gui_teardown(state);
}

static xgfx_rect field_of(const char *label)
{
    xgfx_ui_update(app->ui);
    const xgfx_widget *widget = xgfx_ui_find(app->ui, label);
    assert_non_null(widget);
    const xgfx_rect field = xgfx_widget_field(widget);
    assert_true(field.y + field.height < HEIGHT);
    return field;
}

/* Each of these is one undo step, whose arrival tells that it is over. */
static void slide(gui *desktop, const char *label, int distance)
{
    const xgfx_rect track = field_of(label);
    const int steps = app->edit.history.done, x = track.x + 30, y = track.y + track.height / 2;
    gui_drag(desktop, x, y, x + distance, y, 1);
    GUI_WAIT(desktop, app->edit.history.done == steps + 1);
}

static void choose(gui *desktop, const char *label, int position)
{
    const xgfx_rect field = field_of(label);
    const int steps = app->edit.history.done, x = field.x + 30;
    gui_click(desktop, x, field.y + field.height / 2, 1);
    gui_click(desktop, x, field.y + field.height + 6 + MENU_ROW * position + MENU_ROW / 2, 1);
    GUI_WAIT(desktop, app->edit.history.done == steps + 1);
}

static void expect_middle(gui *desktop, int offset, xgfx_pixel expected, int tolerance)
{
    GUI_WAIT(desktop, pixel_distance(gui_pixel(desktop, WIDTH / 2 + offset, XGFX_MENU_BAR_HEIGHT + HEIGHT / 2),
                                     expected) <= tolerance);
}

static void colour_and_gamma_sliders_give_the_computed_pixels(void **state)
{
    gui *desktop = START(state, "--shading=unlit", "--color=#008000");
    expect_middle(desktop, 0, 0x008000, 0);
    slide(desktop, "Hue", -200);
    expect_middle(desktop, 0, 0x800000, 0);
    slide(desktop, "Saturation", -200);
    expect_middle(desktop, 0, 0x808080, 0);
    slide(desktop, "Gamma", 200);
    expect_middle(desktop, 0, 0xafafaf, 1); /* 255 (128 / 255) ^ (2.2 / 4) = 174.5 */
    slide(desktop, "Value", 200);
    expect_middle(desktop, 0, 0xffffff, 0);
}

static void shading_and_filter_menus_give_the_computed_pixels(void **state)
{
    gui *desktop = START(state, "--texture=pair.ppm", "--eye=0,0,20", "--fov=30", "--gamma=1", "--input-gamma=1");
    choose(desktop, "Shading", 0);

    /* A unit is 450 / (20 tan 15°) = 83.97 pixels, and the texels' centres are at -0.5 and 0.5. */
    expect_middle(desktop, 20, 0xbebebe, 2); /* 255 (0.5 + 20.5 / 83.97) = 189.8 */
    choose(desktop, "Filter", 0);
    expect_middle(desktop, 20, 0xffffff, 0);
    expect_middle(desktop, -20, 0x000000, 0);
    choose(desktop, "Shading", 5);
    expect_middle(desktop, 20, 0x8080ff, 1); /* the normal (0, 0, 1) */
}

static bool canvas_is(gui *desktop, const xgfx_image *expected)
{
    const xgfx_image canvas = xgfx_image_view(gui_capture(desktop), xgfx_widget_area(app->canvas));
    bool same = canvas.width == WIDTH && canvas.height == HEIGHT;
    for (int i = 0; same && i < WIDTH * HEIGHT; i++)
        same = pixel_distance(xgfx_image_row(&canvas, i / WIDTH)[i % WIDTH], expected->pixels[i]) == 0;
    return same;
}

/* What the program writes for the parameters as they are. */
static xgfx_image written(gui *desktop)
{
    xgfx_image image;
    xgfx_save(app, "now.xgfx");
    gui_run(desktop, WORDS("demos/xgfx", "now.xgfx", "-o", "now.ppm"));
    assert_true(xgfx_image_load(&image, "now.ppm", NULL));
    return image;
}

static void camera_sliders_move_the_picture_while_they_are_held(void **state)
{
    gui *desktop = START(state, "--texture=pair.ppm");
    xgfx_image before = written(desktop);
    static const char *const sliders[] = {"Field of view", "Azimuth", "Elevation", "Distance", "Roll"};
    for (size_t i = 0; i < XGFX_COUNT(sliders); i++) {
        const xgfx_rect track = field_of(sliders[i]);
        gui_move(desktop, track.x + 40, track.y + track.height / 2);
        gui_button(desktop, 1, true);
        gui_move(desktop, track.x + 62, track.y + track.height / 2);
        GUI_WAIT(desktop, app->edit.dragging && !canvas_is(desktop, &before));
        gui_button(desktop, 1, false);
        GUI_WAIT(desktop, app->edit.history.done == (int)i + 1);
        xgfx_image_release(&before);
        before = written(desktop);
        GUI_WAIT(desktop, canvas_is(desktop, &before));
    }
    xgfx_image_release(&before);
}

static void the_view_menu_switches_the_theme(void **state)
{
    gui *desktop = START(state, "--theme=light");
    GUI_WAIT(desktop, pixel_distance(gui_pixel(desktop, WIDTH + 200, 8), xgfx_theme_light()->window) == 0);
    gui_key(desktop, "alt+v");
    gui_key(desktop, "End");
    gui_key(desktop, "Up");
    gui_key(desktop, "Return");
    GUI_WAIT(desktop, pixel_distance(gui_pixel(desktop, WIDTH + 200, 8), xgfx_theme_dark()->window) == 0);
}

static void the_copied_command_line_reaches_another_program(void **state)
{
    require_program("xclip");
    gui *desktop = START(state, "--color=#ff0000");
    gui_key(desktop, "ctrl+shift+c");
    GUI_WAIT(desktop, strstr(app->status.message, "Copied"));
    assert_string_equal(gui_run(desktop, WORDS("xclip", "-selection", "clipboard", "-o")),
                        "xgfx sheet.obj --size=160x900 --color='#ff0000'");
}

#define PANEL_TEST(name) cmocka_unit_test_teardown(name, stop)

int main(void)
{
    const struct CMUnitTest tests[] = {
        PANEL_TEST(colour_and_gamma_sliders_give_the_computed_pixels),
        PANEL_TEST(shading_and_filter_menus_give_the_computed_pixels),
        PANEL_TEST(camera_sliders_move_the_picture_while_they_are_held),
        PANEL_TEST(the_view_menu_switches_the_theme),
        PANEL_TEST(the_copied_command_line_reaches_another_program),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
