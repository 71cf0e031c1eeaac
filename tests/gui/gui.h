/* A desktop of the test's own: an Xvfb, perhaps with Openbox, worked with real pointer and key events.
 *
 *     static void the_menu_opens(void **state)
 *     {
 *         gui *desktop = gui_start(state, (gui_desc){0});
 *         gui_launch(desktop, WORDS("demos/xgfx", "--size=320x200"));
 *         const xgfx_pixel before = gui_pixel(desktop, 20, 60);
 *         gui_click(desktop, 20, 10, 1);
 *         GUI_WAIT(desktop, gui_pixel(desktop, 20, 60) != before);
 *     }
 *
 * List it in main as GUI_TEST(the_menu_opens). Positions are in the window. A missing tool skips the test. */
#ifndef XGFX_TESTS_GUI_GUI_H
#define XGFX_TESTS_GUI_GUI_H

#include "tests/gui/process.h"
#include "tests/support/test.h"
#include "xgfx/base/clock.h"
#include "xgfx/event/loop.h"

typedef struct gui_desc {
    bool openbox;
    const char *screen;       /* "1400x1000x24" if NULL */
    const char *const *flags; /* more for Xvfb: WORDS("-extension", "MIT-SHM") */
} gui_desc;

typedef struct gui {
    char display_name[16]; /* also in DISPLAY */
    struct _XDisplay *x;   /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): Xlib's name */
    unsigned long window;  /* the one that is worked and watched */
    process server, manager, program, tool;
    xgfx_loop *loop; /* if set, waiting steps it: for a client inside the test */
    xgfx_image capture;
} gui;

#define GUI_TEST(name) cmocka_unit_test_teardown(name, gui_teardown)

/* Fails the test if the condition has not come true in half a minute. */
#define GUI_WAIT(desktop, condition) \
    for (const double gui_since = xgfx_seconds(); !(condition);) \
    gui_pause(desktop, gui_since, #condition, __FILE__, __LINE__)

/* Ends the desktop that `state` held before, if any. */
gui *gui_start(void **state, gui_desc desc);
int gui_teardown(void **state);
void gui_pause(gui *desktop, double since, const char *condition, const char *file, int line);

/* Starts `program`, in place of the one before, and finds its window. */
void gui_launch(gui *desktop, const char *const *words);

/* Waits for a visible window of class xgfx, the topmost if there are several, and puts the pointer in its corner, since
 * with no window manager the keys go where the pointer is. */
void gui_find_window(gui *desktop);

/* Runs `tool` to its end, which must be a success, and returns what it printed. */
const char *gui_run(gui *desktop, const char *const *words);

/* Waits for `program` to end, and returns its status. */
int gui_exit_status(gui *desktop);

/* Buttons are X's: 1 to 3, and 4 and 5 for the wheel. */
void gui_move(gui *desktop, int x, int y);
void gui_button(gui *desktop, int button, bool down);
void gui_click(gui *desktop, int x, int y, int button);
void gui_drag(gui *desktop, int x, int y, int to_x, int to_y, int button);

/* Keys go by their X names. gui_key strikes "Tab" or "ctrl+shift+z"; gui_type takes ASCII. */
void gui_hold(gui *desktop, const char *key, bool down);
void gui_key(gui *desktop, const char *chord);
void gui_type(gui *desktop, const char *text);

void gui_resize(gui *desktop, int width, int height);
void gui_close(gui *desktop); /* as the close button does */

/* Sends the window a ClientMessage of that type. */
void gui_message(gui *desktop, const char *type, const long words[5]);

/* The window's pixels, valid until the next capture; empty while they cannot be had. */
const xgfx_image *gui_capture(gui *desktop);
xgfx_pixel gui_pixel(gui *desktop, int x, int y);

/* Whether the window is as large as `expected` and no channel is further from it than `tolerance`. */
bool gui_shows(gui *desktop, const xgfx_image *expected, int tolerance);

#endif
