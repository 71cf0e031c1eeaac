/* Input, focus, window managers, selections and drops. Each case runs with no window manager and under Openbox. */
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include <X11/Xatom.h>
#include <X11/Xutil.h>

#include "tests/gui/fixture.h"

static bool under_openbox;

static fixture *start_with(void **state, const char *const *flags)
{
    fixture *test = fixture_start(state, (gui_desc){under_openbox, "640x480x24", flags});
    fixture_open(test, (xgfx_display_desc){0});
    fixture_clear_events(test);
    return test;
}

static fixture *start(void **state)
{
    return start_with(state, NULL);
}

static Atom atom(const fixture *test, const char *name)
{
    return XInternAtom(test->desktop->x, name, False);
}

static const xgfx_event *strike(fixture *test, const char *chord)
{
    fixture_clear_events(test);
    gui_key(test->desktop, chord);
    fixture_await(test, XGFX_EVENT_KEY_UP);
    return fixture_await(test, XGFX_EVENT_KEY_DOWN);
}

/* All that was typed, once the server has nothing more on its way. */
static const char *typed(fixture *test)
{
    static char text[256];
    fixture_settle(test);
    text[0] = '\0';
    for (size_t i = 0, length = 0; i < test->event_count && length < sizeof text; i++)
        if (test->events[i].type == XGFX_EVENT_TEXT)
            length += (size_t)snprintf(text + length, sizeof text - length, "%s", test->events[i].text);
    return text;
}

static void buttons_drags_and_the_wheel_arrive(void **state)
{
    fixture *test = start(state);
    gui_hold(test->desktop, "shift", true);
    gui_drag(test->desktop, 10, 20, CLIENT_WIDTH + 30, 50, 3);
    gui_hold(test->desktop, "shift", false);
    const xgfx_event *release = fixture_await(test, XGFX_EVENT_RELEASE), *press = fixture_await(test, XGFX_EVENT_PRESS);
    assert_true(press->x == 10 && press->y == 20 && press->modifiers == XGFX_MODIFIER_SHIFT);
    assert_true(press->button == XGFX_BUTTON_RIGHT && press->buttons == XGFX_BUTTON_RIGHT);
    assert_true(test->motion.x == CLIENT_WIDTH + 30 && test->motion.buttons == XGFX_BUTTON_RIGHT);
    assert_true(release->x == CLIENT_WIDTH + 30 && release->buttons == 0);
    const int notches[][3] = {{4, 0, 1}, {5, 0, -1}, {6, -1, 0}, {7, 1, 0}};
    for (size_t i = 0; i < XGFX_COUNT(notches); i++) {
        fixture_clear_events(test);
        gui_click(test->desktop, 5, 5, notches[i][0]);
        const xgfx_event *wheel = fixture_await(test, XGFX_EVENT_WHEEL);
        assert_true(wheel->wheel_x == notches[i][1] && wheel->wheel_y == notches[i][2]);
    }
    Display *x = test->desktop->x; /* no grab is left behind */
    AWAIT(test, XGrabPointer(x, DefaultRootWindow(x), False, 0, GrabModeAsync, GrabModeAsync, None, None,
                             CurrentTime) == GrabSuccess);
}

static void the_locks_change_text_but_no_shortcut(void **state)
{
    fixture *test = start(state);
    assert_int_equal(strike(test, "KP_End")->key, XGFX_KEY_END);
    gui_key(test->desktop, "Caps_Lock");
    gui_key(test->desktop, "Num_Lock");
    const xgfx_event *key = strike(test, "ctrl+s");
    assert_true(key->key == 's' && key->modifiers == XGFX_MODIFIER_CONTROL);
    assert_string_equal(typed(test), "");
    key = strike(test, "ctrl+shift+z");
    assert_true(key->key == 'z' && key->modifiers == (XGFX_MODIFIER_CONTROL | XGFX_MODIFIER_SHIFT));
    assert_int_equal(strike(test, "KP_End")->key, '1');
    assert_int_equal(strike(test, "shift+Tab")->key, XGFX_KEY_TAB);
    assert_int_equal(strike(test, "F12")->key, XGFX_KEY_F(12));
    assert_int_equal(strike(test, "Return")->key, XGFX_KEY_ENTER);
    assert_string_equal(typed(test), "");
    assert_int_equal(strike(test, "a")->key, 'a');
    assert_string_equal(typed(test), "A");
}

static void check_repeats(fixture *test)
{
    gui_hold(test->desktop, "x", true);
    AWAIT(test, fixture_count(test, XGFX_EVENT_KEY_DOWN) >= 4);
    assert_true(fixture_await(test, XGFX_EVENT_KEY_DOWN)->repeat);
    assert_int_equal(fixture_count(test, XGFX_EVENT_KEY_UP), 0);
    gui_hold(test->desktop, "x", false);
    fixture_await(test, XGFX_EVENT_KEY_UP);
    assert_false(strike(test, "x")->repeat);
    XKeyboardState keyboard;
    XGetKeyboardControl(test->desktop->x, &keyboard);
    assert_int_equal(keyboard.global_auto_repeat, AutoRepeatModeOn);
}

static void a_held_key_repeats_with_no_release(void **state)
{
    fixture *test = start_with(state, WORDS("-ardelay", "100"));
    check_repeats(test);
    setenv("XKB_DISABLE", "1", 1);
    fixture_open(test, (xgfx_display_desc){0});
    unsetenv("XKB_DISABLE");
    check_repeats(test);
}

static void dead_keys_compose_and_other_scripts_keep_their_shortcuts(void **state)
{
    setenv("LC_ALL", under_openbox ? "C" : "xx_YY.UTF-8", 1); /* a missing locale is common over ssh */
    fixture *test = start(state);
    setenv("XMODIFIERS", "@im=absent", 1);
    gui_run(test->desktop, WORDS("setxkbmap", "br"));
    const char *const keys[] = {"ccedilla", "dead_tilde", "a", "o", "space", "dead_acute", "c"};
    for (size_t i = 0; i < XGFX_COUNT(keys); i++)
        gui_key(test->desktop, keys[i]);
    AWAIT(test, strcmp(typed(test), "ção ć") == 0);
    unsetenv("LC_ALL");

    gui_run(test->desktop, WORDS("setxkbmap", "ru,us"));
    assert_int_equal(strike(test, "ctrl+Cyrillic_es")->key, 'c');
    strike(test, "Cyrillic_es");
    assert_string_equal(typed(test), "\u0441");
}

static void a_grab_a_new_focus_and_unmapping_each_blur(void **state)
{
    fixture *test = start(state);
    Display *x = test->desktop->x;
    const Window other = XCreateSimpleWindow(x, DefaultRootWindow(x), 600, 440, 10, 10, 0, 0, 0);
    XChangeWindowAttributes(x, other, CWOverrideRedirect, &(XSetWindowAttributes){.override_redirect = True});
    XMapWindow(x, other);
    gui_button(test->desktop, 1, true);
    fixture_await(test, XGFX_EVENT_PRESS);
    assert_true(test->window->focused);
    XGrabKeyboard(x, other, False, GrabModeAsync, GrabModeAsync, CurrentTime); /* as for Alt+Tab */
    fixture_await(test, XGFX_EVENT_BLUR);
    XUngrabKeyboard(x, CurrentTime);
    for (int unmaps = 0; unmaps < 2; unmaps++) {
        XSetInputFocus(x, test->window->id, RevertToNone, CurrentTime);
        XSync(x, False);
        AWAIT(test, test->window->focused);
        fixture_clear_events(test);
        if (unmaps)
            XUnmapWindow(x, test->window->id);
        else
            XSetInputFocus(x, other, RevertToNone, CurrentTime);
        XSync(x, False);
        fixture_await(test, XGFX_EVENT_BLUR);
    }
    AWAIT(test, !xgfx_window_is_ready(test->window));
    XMapWindow(x, test->window->id);
    XSync(x, False);
    fixture_await(test, XGFX_EVENT_READY);
}

static bool takes_message(const fixture *test, const char *type, XEvent *event)
{
    return XCheckTypedEvent(test->desktop->x, ClientMessage, event) && event->xclient.message_type == atom(test, type);
}

static void the_window_introduces_itself_answers_pings_and_asks_before_closing(void **state)
{
    fixture *test = start(state);
    Display *x = test->desktop->x;
    xgfx_window_set_title(test->window, "Maçã \u2192 x");
    fixture_settle(test);
    char id[32];
    snprintf(id, sizeof id, "%lu", test->window->id);
    require_program("xprop");
    const char *properties = gui_run(test->desktop, WORDS("env", "LC_ALL=C.UTF-8", "xprop", "-len", "256", "-id", id));
    const char *const expected[] = {"WM_CLASS(STRING) = \"xgfx\", \"xgfx\"",
                                    "_NET_WM_NAME(UTF8_STRING) = \"Maçã \u2192 x\"",
                                    "WM_NAME(STRING) = \"Maçã ? x\"",
                                    "WM_DELETE_WINDOW, _NET_WM_PING",
                                    "minimum size: 100 by 80",
                                    "input focus: True",
                                    "_NET_WM_ICON(CARDINAL)",
                                    "_NET_WM_PID",
                                    "WM_CLIENT_MACHINE",
                                    "XdndAware"};
    for (size_t i = 0; i < XGFX_COUNT(expected); i++)
        assert_contains(properties, expected[i]);

    XSelectInput(x, DefaultRootWindow(x), SubstructureNotifyMask);
    gui_message(test->desktop, "WM_PROTOCOLS", (long[5]){(long)atom(test, "_NET_WM_PING"), 77, (long)test->window->id});
    XEvent event;
    AWAIT(test, takes_message(test, "WM_PROTOCOLS", &event) && event.xclient.data.l[1] == 77);
    assert_int_equal(event.xclient.window, DefaultRootWindow(x));

    if (under_openbox)
        gui_key(test->desktop, "alt+F4");
    else
        gui_close(test->desktop);
    fixture_await(test, XGFX_EVENT_CLOSE);
    fixture_show(test, 1, 0); /* it is still there */
}

static void only_the_newest_size_counts(void **state)
{
    fixture *test = start(state);
    for (int i = 0; i <= 100; i++)
        XResizeWindow(test->desktop->x, test->window->id, 200 + i, 250 - i);
    XWindowAttributes now;
    test->desktop->loop = NULL; /* the client is busy until all the sizes have come */
    AWAIT(test, XGetWindowAttributes(test->desktop->x, test->window->id, &now) && now.width == 300);
    test->desktop->loop = test->loop;
    fixture_settle(test);
    assert_int_equal(fixture_count(test, XGFX_EVENT_RESIZE), 1);
    assert_true(xgfx_window_image(test->window)->width == 300 && xgfx_window_image(test->window)->height == 150);
    fixture_show(test, 1, 0);
}

static void the_scale_follows_xft_dpi(void **state)
{
    const struct {
        const char *resources;
        float scale;
    } cases[] = {{"Xft.dpi:\t192\n", 2}, {"Xft.dpi:\t0\n", 1}, {"Xft.dpi:\tjunk\n", 1}, {"Xft.dpi: 99999\n", 4}};
    fixture *test = start_with(state, WORDS("-dpi", "300"));
    assert_near(xgfx_display_scale(test->display), 1, 0);
    Display *x = test->desktop->x;
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        XChangeProperty(x, DefaultRootWindow(x), XA_RESOURCE_MANAGER, XA_STRING, 8, PropModeReplace,
                        (const unsigned char *)cases[i].resources, (int)strlen(cases[i].resources));
        XSync(x, False);
        fixture_open(test, (xgfx_display_desc){0});
        assert_near(xgfx_display_scale(test->display), cases[i].scale, 0);
    }
}

/* Has xclip own the selection, as the desktop's program. */
static void offer_with_xclip(fixture *test, const char *selection, const char *target, const char *text)
{
    require_program("xclip");
    Display *x = test->desktop->x;
    process_stop(&test->desktop->program);
    XSetSelectionOwner(x, atom(test, selection), None, CurrentTime);
    XSync(x, False);
    FILE *file = tmpfile();
    assert_non_null(file);
    fputs(text, file);
    fflush(file);
    fseek(file, 0, SEEK_SET);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    process_start(&test->desktop->program,
                  WORDS("xclip", "-quiet", "-selection", selection[0] == 'P' ? "p" : "c", "-target", target, path));
    fclose(file);
    AWAIT(test, XGetSelectionOwner(x, atom(test, selection)) != None);
    fixture_settle(test);
}

static const char *paste(fixture *test, xgfx_selection selection)
{
    fixture_clear_events(test);
    xgfx_window_paste(test->window, selection);
    return fixture_await(test, XGFX_EVENT_PASTE)->text;
}

static void selections_go_both_ways(void **state)
{
    fixture *test = start(state);
    xgfx_window_copy(test->window, XGFX_SELECTION_CLIPBOARD, "ação \u2192");
    xgfx_window_copy(test->window, XGFX_SELECTION_PRIMARY, "primary");
    fixture_settle(test);
    assert_string_equal(gui_run(test->desktop, WORDS("xclip", "-o", "-selection", "c")), "ação \u2192");
    assert_string_equal(gui_run(test->desktop, WORDS("xclip", "-o", "-selection", "c", "-t", "STRING")),
                        "a\xe7\xe3o ?");
    assert_contains(gui_run(test->desktop, WORDS("xclip", "-o", "-t", "TARGETS")), "UTF8_STRING");
    assert_string_equal(gui_run(test->desktop, WORDS("xclip", "-o")), "primary");

    offer_with_xclip(test, "PRIMARY", "UTF8_STRING", "théirs");
    assert_string_equal(paste(test, XGFX_SELECTION_PRIMARY), "théirs");
    assert_string_equal(paste(test, XGFX_SELECTION_CLIPBOARD), "ação \u2192");

    static char large[3 << 20]; /* which xclip sends in pieces */
    for (size_t i = 0; i + 1 < sizeof large; i++)
        large[i] = (char)('a' + i % 23);
    offer_with_xclip(test, "CLIPBOARD", "UTF8_STRING", large);
    assert_true(strcmp(paste(test, XGFX_SELECTION_CLIPBOARD), large) == 0);
}

static void a_stopped_owner_blocks_nothing(void **state)
{
    fixture *test = start(state);
    offer_with_xclip(test, "CLIPBOARD", "UTF8_STRING", "late");
    kill(test->desktop->program.id, SIGSTOP);
    xgfx_window_paste(test->window, XGFX_SELECTION_CLIPBOARD);
    assert_int_equal(strike(test, "k")->key, 'k');
    fixture_show(test, 2, 0);
    if (!under_openbox) /* the time-out, once */
        AWAIT(test, !test->display->transfer.window);
    assert_int_equal(fixture_count(test, XGFX_EVENT_PASTE), 0);
    offer_with_xclip(test, "CLIPBOARD", "UTF8_STRING", "prompt");
    assert_string_equal(paste(test, XGFX_SELECTION_CLIPBOARD), "prompt");
}

/* Plays the source of a drag that offers `type`, as the fifth of its types. Returns whether the drop was taken. */
static bool drop(fixture *test, const char *type, const char *content)
{
    Display *x = test->desktop->x;
    const Window source = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, 1, 1, 0, 0, 0);
    const long types[] = {XA_ATOM, XA_BITMAP, XA_PIXMAP, XA_STRING, (long)atom(test, type)};
    XChangeProperty(x, source, atom(test, "XdndTypeList"), XA_ATOM, 32, PropModeReplace, (const unsigned char *)types,
                    5);
    XSetSelectionOwner(x, atom(test, "XdndSelection"), source, CurrentTime);
    gui_message(test->desktop, "XdndEnter", (long[5]){(long)source, 5 << 24 | 1, types[0], types[1], types[2]});
    gui_message(test->desktop, "XdndPosition", (long[5]){(long)source, 0, 0, 0, (long)atom(test, "XdndActionCopy")});
    XEvent event;
    AWAIT(test, takes_message(test, "XdndStatus", &event));
    const bool welcome = event.xclient.data.l[1] & 1;
    gui_message(test->desktop, "XdndDrop", (long[5]){(long)source});
    if (welcome) {
        AWAIT(test, XCheckTypedEvent(x, SelectionRequest, &event));
        const XSelectionRequestEvent asked = event.xselectionrequest;
        XChangeProperty(x, asked.requestor, asked.property, asked.target, 8, PropModeReplace,
                        (const unsigned char *)content, (int)strlen(content));
        event.xselection = (XSelectionEvent){SelectionNotify, .requestor = asked.requestor, asked.selection,
                                             asked.target, asked.property};
        XSendEvent(x, asked.requestor, False, NoEventMask, &event);
    }
    AWAIT(test, takes_message(test, "XdndFinished", &event));
    return event.xclient.data.l[1] & 1;
}

static void a_dropped_file_arrives_as_its_path(void **state)
{
    fixture *test = start(state);
    assert_false(drop(test, "image/png", ""));
    assert_false(drop(test, "text/uri-list", "https://example.org/part.stl\r\n"));
    assert_int_equal(fixture_count(test, XGFX_EVENT_DROP), 0);
    assert_true(drop(test, "text/uri-list", "file:///parts/pe%C3%A7a%201.stl\r\nfile:///second\r\n"));
    assert_string_equal(fixture_await(test, XGFX_EVENT_DROP)->text, "/parts/peça 1.stl");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(buttons_drags_and_the_wheel_arrive),
        FIXTURE_TEST(the_locks_change_text_but_no_shortcut),
        FIXTURE_TEST(a_held_key_repeats_with_no_release),
        FIXTURE_TEST(dead_keys_compose_and_other_scripts_keep_their_shortcuts),
        FIXTURE_TEST(a_grab_a_new_focus_and_unmapping_each_blur),
        FIXTURE_TEST(the_window_introduces_itself_answers_pings_and_asks_before_closing),
        FIXTURE_TEST(only_the_newest_size_counts),
        FIXTURE_TEST(the_scale_follows_xft_dpi),
        FIXTURE_TEST(selections_go_both_ways),
        FIXTURE_TEST(a_stopped_owner_blocks_nothing),
        FIXTURE_TEST(a_dropped_file_arrives_as_its_path),
    };
    const int failed = cmocka_run_group_tests_name("no window manager", tests, NULL, NULL);
    under_openbox = true;
    return failed + cmocka_run_group_tests_name("Openbox", tests, NULL, NULL);
}
