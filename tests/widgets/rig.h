/* An interface in a bare image, worked as a user would. Each gesture ends by checking that the picture, repainted only
 * where it was damaged, equals one painted afresh. */
#ifndef XGFX_TESTS_WIDGETS_RIG_H
#define XGFX_TESTS_WIDGETS_RIG_H

#include "tests/support/test.h"
#include "widgets/tree.h"

extern struct rig {
    xgfx_loop *loop;
    xgfx_ui *ui;
    xgfx_widget *root; /* 300 by 300 */
    xgfx_event pointer;
    char changes[256];  /* a letter for each that `watch`ed widgets reported: Live, Done, Cancel, Reset */
    uint32_t stray_key; /* the last that no widget used */
} rig;

int rig_start(void **state);
int rig_stop(void **state);
#define RIG_TEST(name) cmocka_unit_test_setup_teardown(name, rig_start, rig_stop)

/* Adds a letter to `changes`; `watch` makes it the listener. */
xgfx_listener note_change;
xgfx_widget *watch(xgfx_widget *widget);

/* Compares the letters, and forgets them. */
#define assert_changes(letters) (assert_string_equal(rig.changes, letters), rig.changes[0] = '\0')
#define assert_value(widget, expected) assert_near(xgfx_widget_value(widget), expected, 1e-9)

/* Lets the loop turn, and checks the picture. */
void settle(void);
void check_repaint(xgfx_ui *ui);

/* The pixels that are due for repainting. */
int damaged_pixels(void);
xgfx_pixel pixel_at(int x, int y);

/* The pane of the topmost menu, tooltip or dialog; NULL if there is none. */
xgfx_widget *top_pane(void);

void move_to(int x, int y);
void press(xgfx_button button);
void release(xgfx_button button);
void click(int x, int y);
void click_on(const xgfx_widget *widget); /* in the middle of its field */
void wheel(int notches);
void strike(uint32_t key, uint32_t modifiers);
void type(const char *text);
void send_event(xgfx_event event);

#endif
