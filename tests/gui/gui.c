/* The desktop and its processes. */
#include "tests/gui/gui.h"

#include <string.h>
#include <unistd.h>

#include <X11/Xlib.h>
#include <X11/Xutil.h>

void gui_pause(gui *desktop, double since, const char *condition, const char *file, int line)
{
    if (xgfx_seconds() - since > 30) {
        print_error("gave up waiting for %s\n%s", condition, process_errors(&desktop->program));
        _fail(file, line);
    }
    if (desktop->loop)
        xgfx_loop_step(desktop->loop, 0.002);
    else
        usleep(3000);
}

/* Windows come and go while they are looked at. */
static int ignore_error(Display *x, XErrorEvent *error)
{
    (void)x, (void)error;
    return 0;
}

static void start_server(gui *desktop, gui_desc desc)
{
    /* Without GLX it starts several times faster. */
    const char *screen = desc.screen ? desc.screen : "1400x1000x24";
    const char *words[32] = {"Xvfb",       "-displayfd", "1",       "-nolisten", "tcp", "-noreset",
                             "-extension", "GLX",        "-screen", "0",         screen};
    for (size_t from = 0, to = 11; desc.flags && desc.flags[from] && to + 1 < XGFX_COUNT(words);)
        words[to++] = desc.flags[from++];
    process_start(&desktop->server, words);
    GUI_WAIT(desktop, strchr(process_output(&desktop->server), '\n') || process_has_ended(&desktop->server));
    if (process_has_ended(&desktop->server))
        fail_msg("Xvfb did not start: %s", process_errors(&desktop->server));
    snprintf(desktop->display_name, sizeof desktop->display_name, ":%d",
             (int)strtol(process_output(&desktop->server), NULL, 10));
    setenv("DISPLAY", desktop->display_name, 1);
    desktop->x = XOpenDisplay(desktop->display_name);
    assert_non_null(desktop->x);
    XSetErrorHandler(ignore_error);
}

/* Openbox can overlook a request that comes while it starts, until the next event; so ask until it answers. */
static bool gets_managed(Display *x, Window window)
{
    XEvent event;
    XUnmapWindow(x, window);
    XMapWindow(x, window);
    XSync(x, False);
    return XCheckTypedWindowEvent(x, window, ReparentNotify, &event);
}

static void start_manager(gui *desktop)
{
    Display *x = desktop->x;
    process_start(&desktop->manager, WORDS("env", "HOME=/nonexistent", "XDG_CONFIG_HOME=/nonexistent",
                                           "XDG_CACHE_HOME=/dev/null", "openbox", "--sm-disable"));
    const Window probe = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, 1, 1, 0, 0, 0);
    XSelectInput(x, probe, StructureNotifyMask);
    GUI_WAIT(desktop, gets_managed(x, probe));
    XDestroyWindow(x, probe);
    XSync(x, True);
}

gui *gui_start(void **state, gui_desc desc)
{
    gui_teardown(state);
    require_program("Xvfb");
    if (desc.openbox)
        require_program("openbox");
    gui *desktop = *state = calloc(1, sizeof *desktop);
    assert_non_null(desktop);
    unsetenv("XMODIFIERS");
    start_server(desktop, desc);
    if (desc.openbox)
        start_manager(desktop);
    return desktop;
}

int gui_teardown(void **state)
{
    gui *desktop = *state;
    if (!desktop)
        return 0;
    process_stop(&desktop->tool);
    process_stop(&desktop->program);
    process_stop(&desktop->manager);
    if (desktop->x)
        XCloseDisplay(desktop->x);
    process_stop(&desktop->server);
    xgfx_image_release(&desktop->capture);
    free(desktop);
    *state = NULL;
    return 0;
}

static bool is_ours(Display *x, Window window)
{
    XClassHint hint = {0};
    XWindowAttributes attributes;
    const bool ours = XGetClassHint(x, window, &hint) && strcmp(hint.res_class, "xgfx") == 0 &&
                      XGetWindowAttributes(x, window, &attributes) && attributes.map_state == IsViewable;
    XFree(hint.res_name);
    XFree(hint.res_class);
    return ours;
}

static Window search(Display *x, Window top, int levels)
{
    Window root, parent, *children = NULL, found = None;
    unsigned count = 0;
    if (levels > 0 && XQueryTree(x, top, &root, &parent, &children, &count))
        while (count-- > 0 && !found)
            found = is_ours(x, children[count]) ? children[count] : search(x, children[count], levels - 1);
    XFree(children);
    return found;
}

static bool has_focus(const gui *desktop)
{
    Window focus;
    int revert;
    XGetInputFocus(desktop->x, &focus, &revert);
    return focus == desktop->window;
}

void gui_find_window(gui *desktop)
{
    process *program = &desktop->program;
    GUI_WAIT(desktop, (desktop->window = search(desktop->x, DefaultRootWindow(desktop->x), 2)) ||
                          (program->output && process_has_ended(program)));
    if (!desktop->window)
        fail_msg("the program ended with status %d: %s", program->status, process_errors(program));
    GUI_WAIT(desktop, !desktop->manager.id || has_focus(desktop));
    gui_move(desktop, 0, 0);
}

void gui_launch(gui *desktop, const char *const *words)
{
    if (desktop->program.output) {
        process_stop(&desktop->program);
        GUI_WAIT(desktop, !is_ours(desktop->x, desktop->window));
    }
    process_start(&desktop->program, words);
    gui_find_window(desktop);
}

const char *gui_run(gui *desktop, const char *const *words)
{
    if (!strchr(words[0], '/'))
        require_program(words[0]);
    process_stop(&desktop->tool);
    process_start(&desktop->tool, words);
    GUI_WAIT(desktop, process_has_ended(&desktop->tool));
    if (desktop->tool.status != 0)
        fail_msg("%s ended with status %d: %s", words[0], desktop->tool.status, process_errors(&desktop->tool));
    return process_output(&desktop->tool);
}

int gui_exit_status(gui *desktop)
{
    GUI_WAIT(desktop, process_has_ended(&desktop->program));
    return desktop->program.status;
}
