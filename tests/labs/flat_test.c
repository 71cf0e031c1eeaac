/* The labs raster, clip and curves, and through them the kit: reports, bad input, dragging and stepping. */
#include <stdio.h>
#include <string.h>

#include "demos/kit/kit.h"
#include "demos/kit/memo.h"
#include "tests/labs/session.h"

extern const xgfx_app_desc raster_lab, clip_lab, curves_lab;

TEST(raster_reports_its_pixels)
{
    char *const lines[] = {"--algorithm=equation", "--algorithm=dda", "--algorithm=bresenham", "--algorithm=midpoint"};
    for (size_t i = 0; i < XGFX_COUNT(lines); i++)
        assert_contains(REPORT("raster", lines[i], "--from=20,10", "--to=30,18"),
                        "pixels=20,10;21,11;22,12;23,12;24,13;25,14;26,15;27,16;28,16;29,17;30,18\n");
    assert_contains(REPORT("raster", "--algorithm=area", "--from=0,0.5", "--to=1,0.5", "--width=1"),
                    "coverage=0.5,0.5,0.5,0.5\n");
    assert_contains(REPORT("raster", "--algorithm=circle", "--center=5,5", "--radius=1"), "pixels=5,6;5,4;6,5;4,5\n");
    assert_contains(REPORT("raster", "--algorithm=ellipse", "--center=0,0", "--radii=1,0"), "pixels=0,0;1,0;-1,0\n");
    char *nested = "--polygon=0,0;4,0;4,4;0,4/1,1;3,1;3,3;1,3";
    assert_contains(REPORT("raster", "--algorithm=scanline", nested), "count=12\n");
    assert_contains(REPORT("raster", "--algorithm=scanline", nested, "--rule=non-zero"), "count=16\n");
    assert_contains(REPORT("raster", "--algorithm=flood4", "--walls=..x/.x./x..", "--seed=0,0"), "count=3\n");
    assert_contains(REPORT("raster", "--algorithm=flood8", "--walls=..x/.x./x..", "--seed=0,0"), "count=6\n");
    assert_contains(REPORT("raster", "--algorithm=components", "--shapes=..x/.x./x.."), "components=3\n");
    assert_contains(REPORT("raster", "--algorithm=components", "--shapes=..x/.x./x..", "--connectivity=m"),
                    "components=1\n");
    assert_string_equal(REPORT("raster", "--algorithm=distance", "--from=0,0", "--to=3,-4"),
                        "euclidean=5\ncity-block=7\nchessboard=4\n");
}

TEST(clip_reports_what_is_left)
{
    char *const clippers[] = {"--algorithm=cohen-sutherland", "--algorithm=midpoint", "--algorithm=cyrus-beck",
                              "--algorithm=liang-barsky"};
    for (size_t i = 0; i < XGFX_COUNT(clippers); i++) {
        const char *report = REPORT("clip", clippers[i], "--window=2,5,11,12", "--from=0,6", "--to=9,11");
        assert_near(strtod(report + strlen("segment="), NULL), 2, 1e-4);
        assert_contains(report, ",7.1111");
        assert_contains(report, ",9,11\n");
        assert_contains(report, i < 2 ? "outcodes=0001,0000\n" : "t=0.2222222222,1\n");
        assert_contains(REPORT("clip", clippers[i], "--window=2,5,11,12", "--from=9,2", "--to=16,7"), "segment=none\n");
        assert_contains(REPORT("clip", clippers[i], "--window=0,0,4,4", "--from=1,1", "--to=3,3", "--volume",
                               "--from-z=0", "--to-z=4"),
                        "segment=1,1,0,2,2,2\n");
        assert_contains(REPORT("clip", clippers[i], "--window=2,0,2,4", "--from=2,1", "--to=2,7", "--precision=1e-6"),
                        "segment=2,1,2,");
        assert_contains(REPORT("clip", clippers[i], "--window=2,0,2,4", "--from=2,5", "--to=2,7"), "segment=none\n");
    }
    /* Half way to the front, a square that tapers by a half is three quarters as wide. */
    assert_contains(REPORT("clip", "--algorithm=cyrus-beck", "--window=-4,-4,4,4", "--volume", "--taper=0.5",
                           "--from=-8,0", "--to=8,0", "--from-z=0", "--to-z=0"),
                    "segment=-3,0,0,3,0,0\n");
    assert_string_equal(REPORT("clip", "--algorithm=points", "--window=2,5,11,12", "--from=12,4"),
                        "outcode=0110\ninside=no\n");
    char *cup = "--polygon=0,0;3,0;3,4;2,4;2,1;1,1;1,4;0,4";
    assert_contains(REPORT("clip", "--algorithm=sutherland-hodgman", cup, "--window=-1,2,4,3"), "area=2\n");
    assert_contains(REPORT("clip", "--algorithm=weiler-atherton", cup, "--window=-1,2,4,3"),
                    "area=2\npieces=2\nholes=0\n");
    assert_contains(REPORT("clip", "--algorithm=weiler-atherton", cup, "--window=-1,2,4,3", "--keep=outside"),
                    "area=7\npieces=3\nholes=0\n");
    assert_contains(REPORT("clip", "--algorithm=weiler-atherton", cup, "--window=5,5,6,6"), "polygon=none\n");
}

TEST(curves_reports_points_and_weights)
{
    assert_contains(REPORT("curves", "--points=0,0;1,1;2,0", "--t=0.25"), "weights=0.5625,0.375,0.0625\n");
    char *const algorithms[] = {"--algorithm=casteljau", "--algorithm=bernstein"};
    for (int i = 0; i < 2; i++)
        assert_contains(REPORT("curves", algorithms[i], "--points=0,0;1,2;3,2;4,0", "--t=0.25"),
                        "point=0.90625,1.125\ntangent=4.125,3\n");
    assert_contains(REPORT("curves", "--view=barycentric", "--triangle=0,5;3,7;3,10"), "point=2,7.3333");
    assert_contains(REPORT("curves", "--view=barycentric", "--triangle=0,0;4,0;0,4", "--point=2,2"),
                    "weights=0,0.5,0.5\nside=on\n");
    assert_contains(REPORT("curves", "--view=spline", "--spline=0,0;1,1;2,1;3,0;9,9;5,0;6,0", "--join=c1"),
                    "controls=0,0;1,1;2,1;3,0;4,-1;5,0;6,0\n");
    assert_contains(REPORT("curves", "--view=through", "--through=0,0;6,6;12,6;18,0", "--t=0.5"), "point=9,6.75\n");
    assert_string_equal(REPORT("curves", "--view=forms", "--a=0,0", "--b=3,4", "--point=1,2"),
                        "implicit=-20\nside=inside\n");
}

TEST(bad_lists_are_refused_with_their_cause)
{
    assert_contains(REFUSAL("curves", "--points=0,0;1"), "point 2 is not x,y");
    assert_contains(REFUSAL("curves", "--points=0,0;1,1;"), "point 3 is not x,y");
    assert_contains(REFUSAL("curves", "--points=0,0;1,1e9"), "-1000 to 1000");
    assert_contains(REFUSAL("curves", "--points="), "point 1");
    assert_contains(REFUSAL("curves", "--points=0,0;1,1/2,2;3,3"), "without a '/'");
    assert_contains(REFUSAL("curves", "--triangle=0,0;1,1"), "3 points, not 2");
    assert_contains(REFUSAL("curves", "--spline=0,0;1,1;2,2;3,3;4,4"), "3 more");
    assert_contains(REFUSAL("raster", "--walls=x./x"), "of one length");
    char many[512] = "--points=0,0";
    for (size_t i = 0, length = strlen(many); i < 64; i++, length += 4)
        memcpy(many + length, ";1,1", 5);
    assert_contains(REFUSAL("curves", many), "64 points at most");
}

/* The place on the canvas of something to drag, counted in the order of drawing. */
static xgfx_event at_grip(const struct session *session, int index)
{
    const struct memo *memo = session->memo;
    assert_in_range(index, 0, memo->grip_count - 1);
    const xgfx_rect place = memo->grips[index].place;
    return (xgfx_event){.x = (place.x + place.width / 2) * session->draft,
                        .y = (place.y + place.height / 2) * session->draft,
                        .clicks = 1};
}

enum { TO_START, BACK, PLAY, ON, TO_END, TRACK, FIRST_HANDLE };

TEST(a_handle_follows_the_pointer_also_in_a_draft)
{
    for (int draft = 1; draft <= 3; draft++) {
        struct session session = session_open(&raster_lab, 980, 740);
        session.draft = draft;
        session_draw(&session);
        const xgfx_event from = at_grip(&session, FIRST_HANDLE), to = at_grip(&session, FIRST_HANDLE + 1);
        assert_false(session_drag(&session, (xgfx_event){.x = from.x + 40, .y = from.y}, 0, 0));
        assert_true(session_drag(&session, to, to.x, to.y));
        assert_string_equal(session_get(&session, "to"), "auto");
        assert_true(session_drag(&session, to, from.x, to.y));
        assert_string_equal(session_get(&session, "to"), "2,11");
        assert_true(session_drag(&session, from, -5000, from.y));
        assert_string_equal(session_get(&session, "from"), "0,3");
        session_close(&session);
    }
}

TEST(a_seed_beyond_the_bitmap_has_its_handle_where_the_fill_begins)
{
    struct session session = session_open(&raster_lab, 980, 740);
    session_set(&session, "algorithm", "flood4");
    session_set(&session, "walls", "..x/.x./x..");
    session_set(&session, "seed", "40,1");
    session_draw(&session);
    const xgfx_event seed = at_grip(&session, FIRST_HANDLE + 1); /* after the area to draw in */
    assert_true(session_drag(&session, seed, seed.x, 0));
    assert_string_equal(session_get(&session, "seed"), "2,0");
    session_close(&session);
}

TEST(corners_are_moved_added_and_removed)
{
    struct session session = session_open(&raster_lab, 980, 740);
    session_set(&session, "algorithm", "scanline");
    session_set(&session, "polygon", "2,2;12,2;2,12/15,15;20,15;20,20");
    session_draw(&session);
    xgfx_event right = at_grip(&session, FIRST_HANDLE + 1), top = at_grip(&session, FIRST_HANDLE + 2);
    right.modifiers = XGFX_MODIFIER_SHIFT;
    assert_true(session_drag(&session, right, right.x, top.y));
    assert_string_equal(session_get(&session, "polygon"), "2,2;12,2;12,12;2,12/15,15;20,15;20,20");
    top.clicks = 2;
    assert_true(session_drag(&session, top, top.x + 1, top.y));
    assert_string_equal(session_get(&session, "polygon"), "2,2;12,2;12,12/15,15;20,15;20,20");
    right = at_grip(&session, FIRST_HANDLE + 1);
    right.clicks = 2;
    assert_true(session_drag(&session, right, top.x, top.y)); /* a triangle keeps its corners */
    assert_string_equal(session_get(&session, "polygon"), "2,2;2,12;12,12/15,15;20,15;20,20");
    session_close(&session);
}

static const char *step_after(struct session *session, int button)
{
    const xgfx_event press = at_grip(session, button);
    assert_true(session_drag(session, press, press.x, press.y));
    return session_get(session, "step");
}

TEST(the_step_bar_steps_and_plays_to_the_result)
{
    struct session session = session_open(&curves_lab, 980, 740); /* a cubic takes six steps */
    session_draw(&session);
    assert_string_equal(step_after(&session, BACK), "5");
    assert_string_equal(step_after(&session, ON), "-1");
    assert_string_equal(step_after(&session, TRACK), "3");
    assert_string_equal(step_after(&session, TO_START), "0");
    assert_string_equal(step_after(&session, BACK), "0");
    assert_true(session_send(&session, (xgfx_event){XGFX_EVENT_KEY_DOWN, .key = '.'}));
    assert_string_equal(session_get(&session, "step"), "1");
    assert_string_equal(step_after(&session, TO_END), "-1");

    step_after(&session, PLAY);
    const xgfx_view view = session_view(&session);
    const char *const played[] = {"0", "1", "2", "3", "4", "5", "-1"};
    for (size_t i = 0; i < XGFX_COUNT(played); i++) {
        assert_int_equal(curves_lab.animate(0.5, &view, session.values), i + 1 < XGFX_COUNT(played));
        assert_string_equal(session_get(&session, "step"), played[i]);
    }
    assert_string_equal(session_get(&session, "play"), "off");
    session_close(&session);
}

static int count_pixels(const xgfx_image *image, xgfx_pixel color)
{
    int count = 0;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            count += xgfx_image_row(image, y)[x] == color;
    return count;
}

/* The grid has 20 by 15 cells, here of 10 by 10 pixels. */
TEST(a_bare_picture_has_the_pixels_up_to_the_step_and_nothing_else)
{
    struct session session = session_open(&raster_lab, 200, 150);
    const char *const steps[] = {"0", "5", "-1", "1000"};
    const int pixels[] = {0, 5, 16, 16};
    session.frame.bare = true;
    for (size_t i = 0; i < XGFX_COUNT(steps); i++) {
        session_set(&session, "step", steps[i]);
        session_draw(&session);
        assert_int_equal(count_pixels(&session.frame.image, INK_BLUE), 100 * pixels[i]);
        assert_int_equal(count_pixels(&session.frame.image, INK_PANE), 200 * 150 - 100 * pixels[i]);
    }
    assert_int_equal(xgfx_image_row(&session.frame.image, 150 - 35)[25], INK_BLUE);
    session_close(&session);
}

/* Every step of every view, on the usual layout and the small one. */
TEST(every_step_can_be_shown)
{
    const struct {
        const xgfx_app_desc *lab;
        const char *algorithms[12];
    } labs[] = {
        {&raster_lab,
         {"equation", "dda", "bresenham", "midpoint", "area", "circle", "ellipse", "scanline", "flood8", "components"}},
        {&clip_lab,
         {"points", "cohen-sutherland", "midpoint", "cyrus-beck", "liang-barsky", "sutherland-hodgman",
          "weiler-atherton"}},
        {&curves_lab, {"casteljau", "bernstein"}},
    };
    for (size_t i = 0; i < XGFX_COUNT(labs); i++) {
        struct session session = session_open(labs[i].lab, 196, 148);
        for (const char *const *algorithm = labs[i].algorithms; *algorithm; algorithm++) {
            session_set(&session, "algorithm", *algorithm);
            for (int step = 0, count = 1; step <= count; step += 1 + count / 40) {
                char text[16];
                snprintf(text, sizeof text, "%d", step);
                session_set(&session, "step", text);
                session.frame.scale = step % 3 == 2 ? 0.4F : 0.2F;
                if (labs[i].lab == &clip_lab)
                    session_set(&session, "volume", step % 2 ? "on" : "off");
                assert_int_equal(session_draw(&session), XGFX_OK);
                count = ((const struct memo *)session.memo)->step_count;
                assert_true(count >= 4);
            }
        }
        session_close(&session);
    }
}

/* Points on a tiny grid coincide and fall into lines; the last rounds have as many as there may be, far apart. */
TEST(degenerate_and_crowded_lists_of_points_can_be_drawn)
{
    const struct {
        const xgfx_app_desc *lab;
        const char *choice, *value, *list;
        int least, most;
    } cases[] = {
        {&raster_lab, "algorithm", "scanline", "polygon", 3, 64},
        {&clip_lab, "algorithm", "cyrus-beck", "convex", 3, 64},
        {&clip_lab, "algorithm", "sutherland-hodgman", "polygon", 3, 64},
        {&clip_lab, "algorithm", "weiler-atherton", "concave", 3, 64},
        {&curves_lab, "view", "bezier", "points", 2, 64},
        {&curves_lab, "view", "spline", "spline", 7, 64},
        {&curves_lab, "view", "through", "through", 4, 4},
        {&curves_lab, "view", "barycentric", "triangle", 3, 3},
    };
    xgfx_random random = {1};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        struct session session = session_open(cases[i].lab, 196, 148);
        session.frame.scale = 0.2F;
        session_set(&session, cases[i].choice, cases[i].value);
        for (int round = 0; round < 20; round++) {
            const int reach = round < 18 ? round / 6 : 1000;
            char text[1024];
            for (int j = 0, length = 0; j < (round % 6 == 5 || round == 19 ? cases[i].most : cases[i].least); j++) {
                length += sprintf(text + length, "%s%d,", j ? ";" : "", xgfx_random_int(&random, -reach, reach));
                length += sprintf(text + length, "%d", xgfx_random_int(&random, 0, reach));
            }
            session_set(&session, cases[i].list, text);
            assert_int_equal(session_draw(&session), XGFX_OK);
        }
        session_close(&session);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(raster_reports_its_pixels),
        cmocka_unit_test(clip_reports_what_is_left),
        cmocka_unit_test(curves_reports_points_and_weights),
        cmocka_unit_test(bad_lists_are_refused_with_their_cause),
        cmocka_unit_test(a_handle_follows_the_pointer_also_in_a_draft),
        cmocka_unit_test(a_seed_beyond_the_bitmap_has_its_handle_where_the_fill_begins),
        cmocka_unit_test(corners_are_moved_added_and_removed),
        cmocka_unit_test(the_step_bar_steps_and_plays_to_the_result),
        cmocka_unit_test(a_bare_picture_has_the_pixels_up_to_the_step_and_nothing_else),
        cmocka_unit_test(every_step_can_be_shown),
        cmocka_unit_test(degenerate_and_crowded_lists_of_points_can_be_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
