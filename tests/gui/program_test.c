/* The xgfx program from outside: its window shows what -o writes, whatever was done in it. */
#include <string.h>

#include "tests/gui/gui.h"
#include "tests/io/files.h"
#include "xgfx/io/io.h"

static const char pyramid[] = "v -1 0 -1\nv 1 0 -1\nv 1 0 1\nv -1 0 1\nv 0 1.5 0\n"
                              "f 1 2 3 4\nf 2 1 5\nf 3 2 5\nf 4 3 5\nf 1 4 5\n";

/* Waits until the window is the picture that the program writes, given these words. */
static void expect_written(gui *desktop, const char *const *words)
{
    const char *command[16] = {"demos/xgfx", "-o", "expected.ppm"};
    for (size_t count = 3; *words;)
        command[count++] = *words++;
    gui_run(desktop, command);
    xgfx_image expected;
    assert_true(xgfx_image_load(&expected, "expected.ppm", NULL));
    GUI_WAIT(desktop, gui_shows(desktop, &expected, 0));
    xgfx_image_release(&expected);
}

static void quit(gui *desktop)
{
    gui_key(desktop, "ctrl+q");
    assert_int_equal(gui_exit_status(desktop), 0);
    assert_string_equal(process_errors(&desktop->program), "");
}

static void check_sizes(gui *desktop, const char *shm)
{
    write_text("pyramid.obj", pyramid);
    gui_launch(desktop, WORDS("demos/xgfx", "pyramid.obj", "--panel=off", "--size=201x133", shm));
    expect_written(desktop, WORDS("pyramid.obj", "--size=201x133"));
    gui_resize(desktop, 97, 211);
    expect_written(desktop, WORDS("pyramid.obj", "--size=97x211"));
    gui_resize(desktop, 1, 1);
    expect_written(desktop, WORDS("pyramid.obj", "--size=1x1"));
    quit(desktop);
}

static void the_canvas_equals_the_written_picture(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){0});
    check_sizes(desktop, "--shm=auto");
    check_sizes(desktop, "--shm=off");
}

static void it_does_so_on_a_server_without_shared_memory(void **state)
{
    check_sizes(gui_start(state, (gui_desc){.flags = WORDS("-extension", "MIT-SHM")}), "--shm=auto");
}

/* Printed changes are lines of a preset, in which the last of a name wins. */
static bool saves_changes(gui *desktop)
{
    const char *changes = process_output(&desktop->program);
    write_text("changes.xgfx", changes);
    return changes[0] != '\0';
}

static void a_drag_orbits_and_is_undone_in_one_step(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){.openbox = true});
    write_text("pyramid.obj", pyramid);
    gui_launch(desktop, WORDS("demos/xgfx", "pyramid.obj", "--panel=off", "--size=200x150", "--print-changes"));
    expect_written(desktop, WORDS("pyramid.obj", "--size=200x150"));
    xgfx_image before = new_image(200, 150);
    xgfx_image_copy(&before, 0, 0, gui_capture(desktop));

    gui_move(desktop, 100, 70);
    gui_button(desktop, 1, true);
    for (int step = 1; step <= 3; step++) {
        const size_t printed = strlen(process_output(&desktop->program));
        gui_move(desktop, 100 + 10 * step, 70 + 4 * step);
        GUI_WAIT(desktop, strlen(process_output(&desktop->program)) > printed);
    }
    GUI_WAIT(desktop, !gui_shows(desktop, &before, 0));
    gui_button(desktop, 1, false);
    assert_true(saves_changes(desktop));
    expect_written(desktop, WORDS("pyramid.obj", "--size=200x150", "changes.xgfx"));

    gui_key(desktop, "ctrl+z");
    GUI_WAIT(desktop, gui_shows(desktop, &before, 0));
    gui_key(desktop, "ctrl+shift+z");
    expect_written(desktop, WORDS("pyramid.obj", "--size=200x150", "changes.xgfx"));
    xgfx_image_release(&before);
    gui_close(desktop);
    assert_int_equal(gui_exit_status(desktop), 0);
}

static void a_saved_png_reproduces_the_window(void **state)
{
#ifndef HAVE_PNG
    skip();
#endif
    gui *desktop = gui_start(state, (gui_desc){0});
    write_text("saved.obj", pyramid);
    gui_launch(desktop, WORDS("demos/xgfx", "saved.obj", "--panel=off", "--size=151x101"));
    expect_written(desktop, WORDS("saved.obj", "--size=151x101"));
    gui_drag(desktop, 70, 50, 33, 61, 1);
    gui_drag(desktop, 70, 50, 77, 41, 2);
    gui_click(desktop, 40, 40, 4);
    gui_key(desktop, "F12");
    xgfx_image saved;
    GUI_WAIT(desktop, xgfx_image_load(&saved, "saved-001.png", NULL));
    GUI_WAIT(desktop, gui_shows(desktop, &saved, 0));
    xgfx_image_release(&saved);
    expect_written(desktop, WORDS("--preset=saved-001.png"));
    quit(desktop);
}

static void a_file_that_cannot_be_read_ends_the_program(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){0});
    process_start(&desktop->program, WORDS("demos/xgfx", "missing.obj"));
    assert_int_equal(gui_exit_status(desktop), 1);
    const char *errors = process_errors(&desktop->program);
    assert_contains(errors, "xgfx: missing.obj: ");
    assert_string_equal(strchr(errors, '\n'), "\n");
}

/* The quiet spell is longer than the period of any blinking or polling. */
static void the_idle_program_never_wakes(void **state)
{
    gui *desktop = gui_start(state, (gui_desc){0});
    write_text("idle.obj", pyramid);
    gui_launch(desktop, WORDS("demos/xgfx", "idle.obj", "--size=300x400", "--background=#123456", "--print-changes"));
    GUI_WAIT(desktop, (gui_pixel(desktop, 5, 50) & 0xffffff) == 0x123456);
    gui_drag(desktop, 100, 200, 150, 220, 1);
    GUI_WAIT(desktop, saves_changes(desktop));
    GUI_WAIT(desktop, process_rests(&desktop->program, 1.2));
    quit(desktop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GUI_TEST(the_canvas_equals_the_written_picture),       GUI_TEST(it_does_so_on_a_server_without_shared_memory),
        GUI_TEST(a_drag_orbits_and_is_undone_in_one_step),     GUI_TEST(a_saved_png_reproduces_the_window),
        GUI_TEST(a_file_that_cannot_be_read_ends_the_program), GUI_TEST(the_idle_program_never_wakes),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
