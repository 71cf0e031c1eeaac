/* The widgets behind a real server, with a window manager and without. The gallery's window is 640 by 480. */
#include <string.h>

#include "tests/gui/gui.h"
#include "widgets/theme.h"

enum { MENU_X = 20, MENU_Y = 16, PANE_X = 12, PANE_Y = 46, TEXT_X = 300, TEXT_Y = 320, TRACK_X = 540, WAVES_Y = 288 };

static bool menu_is_open(gui *desktop)
{
    const xgfx_pixel pixel = gui_pixel(desktop, PANE_X, PANE_Y);
    return pixel_distance(pixel, xgfx_theme_dark()->popup) == 0 ||
           pixel_distance(pixel, xgfx_theme_dark()->selection) == 0;
}

/* Whether the slider's track is filled nearly to its end. */
static bool track_is_filled(gui *desktop)
{
    return pixel_distance(gui_pixel(desktop, TRACK_X - 16, WAVES_Y), xgfx_theme_dark()->accent) == 0;
}

/* A window manager holds a click back until it has seen it, and keys that follow would overtake it. */
static bool field_has_focus(gui *desktop)
{
    for (int y = TEXT_Y; y < TEXT_Y + 16; y++)
        if (pixel_distance(gui_pixel(desktop, TEXT_X, y), xgfx_theme_dark()->accent) == 0)
            return true;
    return false;
}

static bool clipboard_holds(gui *desktop, const char *text)
{
    return strcmp(gui_run(desktop, WORDS("sh", "-c", "xclip -o -selection clipboard 2>&1; true")), text) == 0;
}

static void work_the_gallery(gui *desktop)
{
    gui_launch(desktop, WORDS("demos/examples/gallery", "--scale=1"));
    GUI_WAIT(desktop, pixel_distance(gui_pixel(desktop, 400, 4), xgfx_theme_dark()->window) == 0);
    gui_click(desktop, MENU_X, MENU_Y, 1);
    GUI_WAIT(desktop, menu_is_open(desktop));
    gui_key(desktop, "Escape");
    GUI_WAIT(desktop, !menu_is_open(desktop));

    gui_move(desktop, TRACK_X, WAVES_Y);
    gui_button(desktop, 1, true);
    GUI_WAIT(desktop, track_is_filled(desktop));
    gui_key(desktop, "Escape");
    GUI_WAIT(desktop, !track_is_filled(desktop));
    gui_button(desktop, 1, false);

    require_program("xclip");
    gui_click(desktop, TEXT_X, TEXT_Y, 1);
    GUI_WAIT(desktop, field_has_focus(desktop));
    gui_key(desktop, "ctrl+a");
    gui_type(desktop, "Typed");
    gui_key(desktop, "shift+Home");
    gui_key(desktop, "ctrl+c");
    GUI_WAIT(desktop, clipboard_holds(desktop, "Typed"));
}

static void widgets_work_with_no_window_manager(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){0});
    work_the_gallery(desktop);
    gui_key(desktop, "Caps_Lock");
    gui_key(desktop, "ctrl+q");
    assert_int_equal(gui_exit_status(desktop), 0);
}

static void under_openbox_alt_tab_ends_drags_and_menus(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){.openbox = true});
    work_the_gallery(desktop);
    gui_move(desktop, TRACK_X, WAVES_Y);
    gui_button(desktop, 1, true);
    GUI_WAIT(desktop, track_is_filled(desktop));
    gui_key(desktop, "alt+Tab");
    GUI_WAIT(desktop, !track_is_filled(desktop));
    gui_button(desktop, 1, false);
    gui_click(desktop, MENU_X, MENU_Y, 1);
    GUI_WAIT(desktop, menu_is_open(desktop));
    gui_key(desktop, "alt+Tab");
    GUI_WAIT(desktop, !menu_is_open(desktop));
    gui_close(desktop);
    assert_int_equal(gui_exit_status(desktop), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GUI_TEST(widgets_work_with_no_window_manager),
        GUI_TEST(under_openbox_alt_tab_ends_drags_and_menus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
