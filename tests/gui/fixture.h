/* A window of the X11 layer inside the test itself, on a desktop of its own. */
#ifndef XGFX_TESTS_GUI_FIXTURE_H
#define XGFX_TESTS_GUI_FIXTURE_H

#include "tests/gui/gui.h"
#include "tests/x11/picture.h"
#include "xgfx/x11/connection.h"

typedef struct fixture {
    void *desktop_state;
    gui *desktop;
    xgfx_loop *loop;
    xgfx_display *display;
    xgfx_window *window;
    xgfx_event events[256]; /* all but motion and crossings */
    char *texts[256];
    size_t event_count;
    xgfx_event motion; /* the latest */
} fixture;

#define FIXTURE_TEST(name) cmocka_unit_test_teardown(name, fixture_teardown)
#define AWAIT(test, condition) GUI_WAIT((test)->desktop, condition)

/* Starts the desktop alone. */
fixture *fixture_start(void **state, gui_desc desc);
int fixture_teardown(void **state);

/* Connects and opens the window, in place of any before it. */
void fixture_open(fixture *test, xgfx_display_desc desc);

/* Fails the test if the server has refused a request. */
void fixture_close(fixture *test);

/* Has the client handle all that the server has done so far. */
void fixture_settle(fixture *test);
void fixture_clear_events(fixture *test);
size_t fixture_count(const fixture *test, xgfx_event_type type);

/* Waits for an event of that type, and returns the latest. */
const xgfx_event *fixture_await(fixture *test, xgfx_event_type type);

/* Draws that frame of the test picture, and waits until the window shows it. */
void fixture_show(fixture *test, int frame, int tolerance);

#endif
