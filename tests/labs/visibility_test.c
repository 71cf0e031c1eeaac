/* The visibility lab, as its user meets it. */
#include <unistd.h>

#include "tests/io/files.h"
#include "tests/labs/session.h"
#include "xgfx/visibility/sight.h"

extern const xgfx_app_desc visibility_lab;

#define RUN(output, ...) run_command((char *[]){"xgfx", "visibility", __VA_ARGS__, NULL}, output)

static int count_differences(const xgfx_image *first, const xgfx_image *second)
{
    int count = 0;
    for (int y = 0; y < first->height; y++)
        for (int x = 0; x < first->width; x++)
            count += xgfx_image_row(first, y)[x] != xgfx_image_row(second, y)[x];
    return count;
}

TEST(bare_pictures_are_the_zbuffers_unless_the_order_is_left_to_chance)
{
    static const char *const scenes[] = {"solids", "cycle", "pierce", "random"};
    struct session session = session_open(&visibility_lab, 160, 120);
    xgfx_image expected = new_image(160, 120);
    session.frame.bare = true;
    for (size_t i = 0; i < XGFX_COUNT(scenes); i++) {
        session_set(&session, "scene", scenes[i]);
        session_set(&session, "algorithm", "zbuffer");
        assert_int_equal(session_draw(&session), XGFX_OK);
        xgfx_image_copy(&expected, 0, 0, &session.frame.image);
        for (xgfx_hider hider = XGFX_HIDER_NONE; hider <= XGFX_HIDER_RAYCAST; hider++) {
            session_set(&session, "algorithm", xgfx_hider_about(hider)->name);
            assert_int_equal(session_draw(&session), XGFX_OK);
            const int differences = count_differences(&session.frame.image, &expected);
            assert_true(hider < XGFX_HIDER_ZBUFFER ? differences > 50 : differences <= 2);
        }
    }
    xgfx_image_release(&expected);
    session_close(&session);
}

/* Large enough for every inset and table. */
TEST(early_steps_each_have_a_picture_of_their_own)
{
    struct session session = session_open(&visibility_lab, 640, 440);
    xgfx_image last = new_image(640, 440);
    session_set(&session, "scene", "pierce");
    for (xgfx_hider hider = 0; hider < XGFX_HIDERS; hider++) {
        session_set(&session, "algorithm", xgfx_hider_about(hider)->name);
        session_set(&session, "culling", hider % 3 == 0 ? "none" : hider % 3 == 1 ? "box" : "octree");
        for (int step = -1; step < 5; step++) {
            char text[16];
            snprintf(text, sizeof text, "%d", step);
            session_set(&session, "step", text);
            assert_int_equal(session_draw(&session), XGFX_OK);
            const xgfx_rect above_the_bar = {0, 0, 640, 380};
            const xgfx_image picture = xgfx_image_view(&session.frame.image, above_the_bar);
            assert_true(count_differences(&picture, &last) > 0);
            xgfx_image_copy(&last, 0, 0, &picture);
        }
    }
    xgfx_image_release(&last);
    session_close(&session);
}

static char *write_tetrahedron(bool closed)
{
    char text[256];
    snprintf(text, sizeof text, "mtllib t.mtl\nusemtl <a&\"b\">\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n%s%s",
             "f 1 3 2\nf 1 2 4\nf 1 4 3\n", closed ? "f 2 3 4\n" : "");
    write_text("t.mtl", "newmtl <a&\"b\">\nKd 1 0 0\n");
    write_text("t.obj", text);
    return "t.obj";
}

/* Seen along (1, 1, 1), only the slanted face shows. */
TEST(a_file_is_reported)
{
    const char *output;
    assert_int_equal(RUN(&output, write_tetrahedron(true), "--projection=isometric", "--algorithm=appel", "--report"),
                     0);
    assert_contains(output, "polygons=4\nsolids=1\n");
    assert_contains(output, "back-faces=3\nsteps=6\ncontours=3\nfull-counts=1\n");
    assert_int_equal(RUN(&output, "t.obj", "--algorithm=bsp", "--step=3", "--report"), 0);
    assert_contains(output, "steps=3\n");
    assert_contains(output, "nodes=3\nsplits=0\n");
}

TEST(a_refusal_fails_and_leaves_files_alone)
{
    const char *output;
    write_text("kept.svg", "before");
    assert_int_equal(RUN(&output, write_tetrahedron(false), "--algorithm=roberts", "--report"), 1);
    assert_contains(output, "solid 1 of 1 is open");
    assert_int_equal(RUN(&output, "t.obj", "--algorithm=roberts", "-o", "none.ppm"), 1);
    assert_int_not_equal(access("none.ppm", F_OK), 0);
    assert_int_equal(RUN(&output, "t.obj", "--algorithm=roberts", "-o", "kept.svg"), 1);
    assert_int_equal(RUN(&output, "--algorithm=warnock", "-o", "kept.svg"), 2);
    char *text = xgfx_text_load("kept.svg", NULL);
    assert_non_null(text);
    assert_string_equal(text, "before");
    free(text);
}

TEST(svg_opens_in_another_program)
{
    assert_int_equal(RUN(NULL, write_tetrahedron(true), "--algorithm=roberts", "--size=80x60", "-o", "lines.svg"), 0);
    assert_int_equal(RUN(NULL, "t.obj", "--algorithm=painter", "-o", "faces.svg"), 0);
    char *text = xgfx_text_load("lines.svg", NULL);
    assert_non_null(text);
    assert_contains(text, "width=\"80\" height=\"60\"");
    assert_contains(text, "<title>&#60;a&#38;&#34;b&#34;&#62;</title>");
    free(text);
    if (!run_program((const char *[]){"rsvg-convert", "--version", NULL}))
        skip();
    assert_true(run_program((const char *[]){"rsvg-convert", "-o", "lines.png", "lines.svg", NULL}));
    assert_true(run_program((const char *[]){"rsvg-convert", "-o", "faces.png", "faces.svg", NULL}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bare_pictures_are_the_zbuffers_unless_the_order_is_left_to_chance),
        cmocka_unit_test(early_steps_each_have_a_picture_of_their_own),
        cmocka_unit_test(a_file_is_reported),
        cmocka_unit_test(a_refusal_fails_and_leaves_files_alone),
        cmocka_unit_test(svg_opens_in_another_program),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
