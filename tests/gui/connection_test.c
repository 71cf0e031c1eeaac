/* Shared memory that does not work, connections that are limited or lost, and a window at rest. */
#include <arpa/inet.h>
#include <dlfcn.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/shm.h>
#include <sys/un.h>
#include <unistd.h>

#include "tests/gui/fixture.h"

static const gui_desc small_screen = {.screen = "640x480x24"};

/* What a separate IPC namespace does, without the privilege to make one: the segment that the client writes to is not
 * the one whose number it tells the server. That one is gone, or is a stranger's. */
static enum { ONE_NAMESPACE, NO_SUCH_SEGMENT, DECOY_SEGMENT } namespaces;
static const char *decoy;

void *redirect_segment(int id, const void *address, int flags) __asm__("shmat");
void *redirect_segment(int id, const void *address, int flags)
{
    void *(*attach)(int, const void *, int) = (void *(*)(int, const void *, int))dlsym(RTLD_NEXT, "shmat");
    struct shmid_ds segment;
    if (namespaces == ONE_NAMESPACE || shmctl(id, IPC_STAT, &segment) != 0)
        return attach(id, address, flags);
    if (namespaces == DECOY_SEGMENT)
        decoy = attach(id, NULL, SHM_RDONLY);
    const int other = shmget(IPC_PRIVATE, segment.shm_segsz, IPC_CREAT | 0600);
    void *memory = attach(other, address, flags);
    shmctl(other, IPC_RMID, NULL);
    return memory;
}

static void check_wire_works(fixture *test)
{
    fixture_show(test, 1, 0);
    assert_false(xgfx_window_transport(test->window).shared_memory);
    fixture_close(test);
}

static void a_refused_or_unrelated_segment_falls_back_to_the_wire(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    for (namespaces = DECOY_SEGMENT; namespaces != ONE_NAMESPACE; namespaces--) {
        fixture_open(test, (xgfx_display_desc){0});
        check_wire_works(test);
    }
    assert_memory_equal(decoy, (char[256]){0}, 256);
    shmdt(decoy);
}

static void shared_memory_that_fails_later_falls_back_too(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    fixture_open(test, (xgfx_display_desc){0});
    fixture_show(test, 0, 0);
    assert_true(xgfx_window_transport(test->window).shared_memory);
    namespaces = NO_SUCH_SEGMENT;
    gui_resize(test->desktop, 640, 480);
    fixture_await(test, XGFX_EVENT_RESIZE);
    check_wire_works(test);
    namespaces = ONE_NAMESPACE;
}

static void no_buffer_is_reused_before_the_server_is_done(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    fixture_open(test, (xgfx_display_desc){0});
    fixture_show(test, 0, 0);
    fixture_settle(test);
    XGrabServer(test->desktop->x);
    XSync(test->desktop->x, False);
    const xgfx_image *image = xgfx_window_image(test->window);
    unsigned long after_two = 0;
    for (int frame = 1; frame <= 10; frame++) {
        assert_int_equal(xgfx_window_is_ready(test->window), frame <= 2);
        draw_test_picture(image, frame);
        xgfx_window_damage(test->window, xgfx_image_bounds(image));
        xgfx_loop_step(test->loop, 0);
        after_two = frame <= 2 ? XNextRequest(test->display->x) : after_two;
    }
    assert_int_equal(XNextRequest(test->display->x), after_two);
    XUngrabServer(test->desktop->x);
    XFlush(test->desktop->x);
    fixture_await(test, XGFX_EVENT_READY);
    AWAIT(test, gui_shows(test->desktop, image, 0));
}

struct relay {
    int listener;
    struct sockaddr_un server;
};

/* Carries one connection, as ssh does. */
static void *run_relay(void *user)
{
    const struct relay *relay = user;
    struct pollfd ends[] = {{accept(relay->listener, NULL, NULL), POLLIN, 0},
                            {socket(AF_UNIX, SOCK_STREAM, 0), POLLIN, 0}};
    bool open = connect(ends[1].fd, (const struct sockaddr *)&relay->server, sizeof relay->server) == 0;
    while (open && poll(ends, 2, -1) > 0) {
        const int from = ends[1].revents != 0;
        char bytes[16384];
        const ssize_t size = read(ends[from].fd, bytes, sizeof bytes);
        open = size > 0 && send(ends[!from].fd, bytes, (size_t)size, MSG_NOSIGNAL) == size;
    }
    close(ends[0].fd);
    close(ends[1].fd);
    return NULL;
}

static void a_forwarded_connection_uses_the_wire(void **state)
{
    enum { FIRST_X_PORT = 6000 };
    fixture *test = fixture_start(state, small_screen);
    static struct relay relay = {.server.sun_family = AF_UNIX};
    snprintf(relay.server.sun_path, sizeof relay.server.sun_path, "/tmp/.X11-unix/X%s",
             test->desktop->display_name + 1);
    relay.listener = socket(AF_INET, SOCK_STREAM, 0);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    assert_int_equal(bind(relay.listener, (struct sockaddr *)&address, size), 0);
    assert_int_equal(getsockname(relay.listener, (struct sockaddr *)&address, &size), 0);
    assert_int_equal(listen(relay.listener, 1), 0);
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, run_relay, &relay), 0);
    char name[32];
    snprintf(name, sizeof name, "127.0.0.1:%d", ntohs(address.sin_port) - FIRST_X_PORT);
    fixture_open(test, (xgfx_display_desc){.name = name});
    check_wire_works(test);
    pthread_join(thread, NULL);
    close(relay.listener);
}

static void an_untrusted_client_draws_types_and_survives_the_clipboard(void **state)
{
    require_program("xclip");
    fixture *test = fixture_start(state, small_screen);
    char authority[] = "/tmp/xgfx-authority-XXXXXX";
    close(mkstemp(authority));
    gui_run(test->desktop, WORDS("xauth", "-f", authority, "generate", test->desktop->display_name, ".", "untrusted"));
    setenv("XAUTHORITY", authority, 1);
    fixture_open(test, (xgfx_display_desc){0});
    unsetenv("XAUTHORITY");
    unlink(authority);
    int unused;
    assert_false(XQueryExtension(test->display->x, "RENDER", &unused, &unused, &unused));

    gui_type(test->desktop, "Q");
    assert_string_equal(fixture_await(test, XGFX_EVENT_TEXT)->text, "Q");
    xgfx_window_set_cursor(test->window, XGFX_CURSOR_TEXT);
    xgfx_window_copy(test->window, XGFX_SELECTION_PRIMARY, "ours");
    fixture_settle(test);
    process_start(&test->desktop->program, WORDS("xclip", "-o"));
    const unsigned long before = XNextRequest(test->display->x);
    AWAIT(test, XNextRequest(test->display->x) > before); /* the answer, which the server may refuse */
    xgfx_window_paste(test->window, XGFX_SELECTION_CLIPBOARD);
    xgfx_window_paste(test->window, XGFX_SELECTION_PRIMARY);
    assert_string_equal(fixture_await(test, XGFX_EVENT_PASTE)->text, "ours");
    check_wire_works(test);
}

static void events_that_xlib_has_read_do_not_wait_for_poll(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    fixture_open(test, (xgfx_display_desc){0});
    fixture_show(test, 0, 0);
    fixture_settle(test);
    gui_click(test->desktop, 5, 5, 1);
    XSync(test->display->x, False); /* empties the socket */
    xgfx_loop_step(test->loop, 20);
    assert_int_equal(fixture_count(test, XGFX_EVENT_RELEASE), 1);
}

static void a_refused_request_and_a_missing_display_are_named(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    fixture_open(test, (xgfx_display_desc){0});
    xgfx_error error;
    assert_null(xgfx_display_open(test->loop, &(xgfx_display_desc){.name = "nonsense"}, &error));
    assert_string_equal(error.message, "cannot open display nonsense");
    XCreatePixmap(test->display->x, test->window->id, 0, 0, 24);
    assert_false(xgfx_loop_run(test->loop, &error));
    assert_contains(error.message, "refused request 53.0: BadValue");
}

static void a_lost_connection_is_one_line_and_status_1(void **state)
{
    for (int wired = 0; wired < 2; wired++) {
        gui *desktop = gui_start(
            state, (gui_desc){.screen = "640x480x24", .flags = wired ? WORDS("-extension", "MIT-SHM") : NULL});
        gui_launch(desktop, WORDS("tests/gui/client", "--animate"));
        GUI_WAIT(desktop, gui_pixel(desktop, 0, 0) == TEST_BACKGROUND);
        assert_string_equal(process_output(&desktop->program), wired ? "wire\n" : "shared memory\n");
        XCloseDisplay(desktop->x);
        desktop->x = NULL;
        process_stop(&desktop->server);
        assert_int_equal(gui_exit_status(desktop), 1);
        char line[64];
        snprintf(line, sizeof line, "lost the connection to display %s\n", desktop->display_name);
        assert_string_equal(process_errors(&desktop->program), line);
    }
}

/* Requests go on after the loss, more than Xlib's buffer holds. */
static void a_loss_in_the_midst_of_a_frame_is_survived(void **state)
{
    fixture *test = fixture_start(state, small_screen);
    fixture_open(test, (xgfx_display_desc){.no_shared_memory = true});
    fixture_show(test, 0, 0);
    fixture_settle(test);
    XKillClient(test->desktop->x, test->window->id);
    XSync(test->desktop->x, False);
    test->display->link.rate = 1e9;
    draw_test_picture(xgfx_window_image(test->window), 1);
    xgfx_window_damage(test->window, xgfx_image_bounds(xgfx_window_image(test->window)));
    xgfx_error error;
    assert_false(xgfx_loop_run(test->loop, &error));
    assert_contains(error.message, "lost the connection");
}

/* Counts the segments that a process made, and checks that they are its user's alone. */
static int segments_of(pid_t creator)
{
    FILE *file = fopen("/proc/sysvipc/shm", "r");
    if (!file)
        skip();
    int count = 0, open_to_others = 0;
    for (char line[512]; fgets(line, sizeof line, file);) {
        long columns[5]; /* key, number, mode, size, creator */
        char *next = line;
        for (int i = 0; i < 5; i++)
            columns[i] = strtol(next, &next, i == 2 ? 8 : 10);
        count += columns[4] == creator;
        open_to_others += columns[4] == creator && (columns[2] & 0777) != 0600;
    }
    fclose(file);
    assert_int_equal(open_to_others, 0);
    return count;
}

static void no_segment_outlives_resizes_or_a_kill(void **state)
{
    gui *desktop = gui_start(state, small_screen);
    gui_launch(desktop, WORDS("tests/gui/client"));
    const pid_t client = desktop->program.id;
    for (int i = 1; i <= 500; i++) {
        gui_resize(desktop, 140 + i, 40 + i * 4 / 5);
        if (i % 25 == 0)
            GUI_WAIT(desktop, gui_pixel(desktop, 139 + i, 39 + i * 4 / 5) == TEST_BACKGROUND);
    }
    assert_in_range(segments_of(client), 1, 2);
    kill(client, SIGKILL);
    GUI_WAIT(desktop, segments_of(client) == 0);
}

static void an_idle_window_never_wakes(void **state)
{
    for (int wired = 0; wired < 2; wired++) {
        gui *desktop = gui_start(
            state, (gui_desc){.screen = "640x480x24", .flags = wired ? WORDS("-extension", "MIT-SHM") : NULL});
        gui_launch(desktop, WORDS("tests/gui/client"));
        GUI_WAIT(desktop, gui_pixel(desktop, 0, 0) == TEST_BACKGROUND);
        GUI_WAIT(desktop, process_rests(&desktop->program, 0.33));
        gui_close(desktop);
        assert_int_equal(gui_exit_status(desktop), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(a_refused_or_unrelated_segment_falls_back_to_the_wire),
        FIXTURE_TEST(shared_memory_that_fails_later_falls_back_too),
        FIXTURE_TEST(no_buffer_is_reused_before_the_server_is_done),
        FIXTURE_TEST(a_forwarded_connection_uses_the_wire),
        FIXTURE_TEST(an_untrusted_client_draws_types_and_survives_the_clipboard),
        FIXTURE_TEST(events_that_xlib_has_read_do_not_wait_for_poll),
        FIXTURE_TEST(a_refused_request_and_a_missing_display_are_named),
        FIXTURE_TEST(a_loss_in_the_midst_of_a_frame_is_survived),
        GUI_TEST(a_lost_connection_is_one_line_and_status_1),
        GUI_TEST(no_segment_outlives_resizes_or_a_kill),
        GUI_TEST(an_idle_window_never_wakes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
