/* The clippers, against worked values, each other, and the point-in-polygon test. */
#include "tests/draw/winding.h"
#include "tests/support/test.h"
#include "xgfx/draw/clip_polygon.h"
#include "xgfx/draw/clip_segment.h"

enum { COHEN_SUTHERLAND, LIANG_BARSKY, CYRUS_BECK, MIDPOINT, CLIPPER_COUNT };

static bool clip(int clipper, xgfx_segment *segment, const xgfx_box *box, const xgfx_observer *observer)
{
    const xgfx_clip_face faces[] = {{box->low, {-2, 0, 0}}, {box->high, {1, 0, 0}}, {box->low, {0, -1, 0}},
                                    {box->high, {0, 4, 0}}, {box->low, {0, 0, -1}}, {box->high, {0, 0, 1}}};
    if (clipper == COHEN_SUTHERLAND)
        return xgfx_clip_cohen_sutherland(segment, box, observer);
    if (clipper == LIANG_BARSKY)
        return xgfx_clip_liang_barsky(segment, box, observer);
    if (clipper == CYRUS_BECK)
        return xgfx_clip_cyrus_beck(segment, faces, XGFX_COUNT(faces), observer);
    return xgfx_clip_midpoint(segment, box, 1e-6, observer);
}

static void keep_last(void *user, const void *step)
{
    *(xgfx_clip_step *)user = *(const xgfx_clip_step *)step;
}

TEST(segment_clippers_give_the_worked_examples)
{
    const xgfx_box box = {{2, 5, 0}, {11, 12, 0}};
    assert_int_equal(xgfx_outcode((xgfx_vec3){0, 6, 0}, &box), 1);
    assert_int_equal(xgfx_outcode((xgfx_vec3){12, 13, 0}, &box), 2 | 8);
    assert_int_equal(xgfx_outcode((xgfx_vec3){11, 5, 0}, &box), 0);
    assert_int_equal(xgfx_outcode((xgfx_vec3){3, 4, 1}, &box), 4 | 32);
    for (int clipper = 0; clipper < CLIPPER_COUNT; clipper++) {
        xgfx_segment segment = {{{0, 6, 0}, {9, 11, 0}}};
        xgfx_clip_step last = {0};
        assert_true(clip(clipper, &segment, &box, &(xgfx_observer){keep_last, &last}));
        assert_vec3_near(segment.ends[0], (xgfx_vec3){2, 7.1111F, 0}, 1e-4);
        assert_vec3_near(segment.ends[1], (xgfx_vec3){9, 11, 0}, 0);
        if (clipper == LIANG_BARSKY || clipper == CYRUS_BECK) {
            assert_near(last.enter, 2.0 / 9, 1e-12);
            assert_near(last.leave, 1, 0);
        }
        assert_false(clip(clipper, &(xgfx_segment){{{9, 2, 0}, {16, 7, 0}}}, &box, NULL));
    }
}

/* Whole numbers in a small range meet in every degenerate way. */
static float random_coordinate(xgfx_random *random, bool whole)
{
    return whole ? (float)xgfx_random_int(random, 0, 6) : xgfx_random_float(random, 0, 6);
}

static xgfx_vec3 random_end(xgfx_random *random, bool whole, bool flat)
{
    const float x = random_coordinate(random, whole), y = random_coordinate(random, whole);
    return (xgfx_vec3){x, y, flat ? 0 : random_coordinate(random, whole)};
}

TEST(segment_clippers_agree_in_the_plane_and_in_space)
{
    xgfx_random random = {1};
    int accepted = 0;
    for (int round = 0; round < 40000; round++) {
        const bool whole = round & 1, flat = round & 2;
        const xgfx_vec3 corner = random_end(&random, whole, flat), from = random_end(&random, whole, flat);
        const xgfx_box box = xgfx_box_include((xgfx_box){corner, corner}, random_end(&random, whole, flat));
        const xgfx_segment given = {{from, random_end(&random, whole, flat)}};
        xgfx_segment first = given;
        const bool visible = clip(COHEN_SUTHERLAND, &first, &box, NULL);
        const bool is_point = visible && xgfx_vec3_length(xgfx_vec3_subtract(first.ends[0], first.ends[1])) < 1e-5F;
        accepted += visible;
        for (int clipper = 1; clipper < CLIPPER_COUNT; clipper++) {
            xgfx_segment other = given;
            const bool also = clip(clipper, &other, &box, NULL);
            assert_true(also == visible || (clipper == MIDPOINT && is_point));
            for (int end = 0; also && end < 2; end++)
                assert_vec3_near(other.ends[end], first.ends[end], 1e-5);
        }
    }
    assert_in_range(accepted, 8000, 32000);
}

TEST(cyrus_beck_takes_slanted_faces)
{
    const xgfx_clip_face diamond[] = {
        {{1, 0, 0}, {1, 1, 0}}, {{0, 1, 0}, {-1, 1, 0}}, {{-1, 0, 0}, {-1, -1, 0}}, {{0, -1, 0}, {1, -1, 0}}};
    xgfx_segment segment = {{{-3, 0.25F, 0}, {5, 0.25F, 0}}};
    assert_true(xgfx_clip_cyrus_beck(&segment, diamond, 4, NULL));
    assert_vec3_near(segment.ends[0], (xgfx_vec3){-0.75F, 0.25F, 0}, 1e-6);
    assert_vec3_near(segment.ends[1], (xgfx_vec3){0.75F, 0.25F, 0}, 1e-6);
    assert_false(xgfx_clip_cyrus_beck(&(xgfx_segment){{{2, 0, 0}, {0, 2, 0}}}, diamond, 4, NULL));
}

static void add_ring(xgfx_polygon *polygon, const xgfx_vec2 *points, size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_true(xgfx_polygon_add(polygon, points[i]));
    assert_true(xgfx_polygon_close(polygon));
}

static void add_box(xgfx_polygon *polygon, float left, float bottom, float right, float top)
{
    add_ring(polygon, (const xgfx_vec2[]){{left, bottom}, {right, bottom}, {right, top}, {left, top}}, 4);
}

static void add_random_ring(xgfx_polygon *polygon, xgfx_random *random, bool whole)
{
    for (int i = xgfx_random_int(random, 3, 7); i > 0; i--) {
        const xgfx_vec3 point = random_end(random, whole, true);
        assert_true(xgfx_polygon_add(polygon, (xgfx_vec2){point.x, point.y}));
    }
    assert_true(xgfx_polygon_close(polygon));
}

static void release_all(xgfx_polygon *const *polygons)
{
    while (*polygons)
        xgfx_polygon_release(*polygons++);
}

/* Releases the two polygons. */
static void expect_inside(xgfx_polygon *subject, xgfx_polygon *window, size_t rings, size_t corners, double area)
{
    xgfx_polygon inside = {0};
    assert_true(xgfx_clip_weiler_atherton(subject, window, XGFX_PART_INSIDE, &inside, NULL));
    assert_int_equal(inside.ring_count, rings);
    assert_int_equal(inside.count, corners);
    assert_near(xgfx_polygon_area(&inside), area, 1e-6);
    release_all((xgfx_polygon *[]){&inside, subject, window, NULL});
}

TEST(weiler_atherton_gives_pieces_and_holes_and_takes_shared_edges)
{
    xgfx_polygon subject = {0}, window = {0};
    add_ring(&subject, (const xgfx_vec2[]){{0, 0}, {3, 0}, {3, 4}, {2, 4}, {2, 1}, {1, 1}, {1, 4}, {0, 4}}, 8);
    add_box(&window, -1, 2, 4, 3);
    expect_inside(&subject, &window, 2, 8, 2); /* both arms of a U */

    add_box(&subject, 0, 0, 4, 4);
    add_box(&subject, 1, 1, 2, 2);
    add_box(&window, 0, 0, 3, 4);
    expect_inside(&subject, &window, 2, 8, 11); /* a hole, and three shared edges */

    add_box(&subject, 0, 0, 1, 1);
    add_box(&window, 0, 0, 1, 1);
    expect_inside(&subject, &window, 1, 4, 1);

    add_box(&subject, 0, 0, 1, 1);
    add_box(&window, 1, 0, 2, 1);
    expect_inside(&subject, &window, 0, 0, 0); /* neighbours */

    add_box(&subject, 0, 0, 1, 1);
    add_box(&subject, 1, 1, 2, 2);
    add_box(&window, -1, -1, 3, 3);
    expect_inside(&subject, &window, 2, 8, 2); /* parts that touch in a corner stay apart */

    add_box(&window, 0, 0, 1, 1);
    expect_inside(&subject, &window, 0, 0, 0);
}

static xgfx_vec2 random_sample(xgfx_random *random)
{
    const xgfx_vec3 point = random_end(random, false, true);
    return (xgfx_vec2){point.x, point.y};
}

static bool covers(const xgfx_polygon *polygon, xgfx_vec2 point)
{
    return winding_number(polygon, point) % 2 != 0;
}

/* Outlines run counter-clockwise and holes clockwise, so the results wind once around what they cover. */
TEST(weiler_atherton_agrees_with_the_even_odd_rule_on_any_polygons)
{
    xgfx_random random = {2};
    for (int round = 0; round < 2000; round++) {
        xgfx_polygon subject = {0}, window = {0}, inside = {0}, outside = {0};
        for (int ring = 0; ring <= (round % 5 == 0); ring++) {
            add_random_ring(&subject, &random, round % 4);
            add_random_ring(&window, &random, round % 4);
        }
        assert_true(xgfx_clip_weiler_atherton(&subject, &window, XGFX_PART_INSIDE, &inside, NULL));
        assert_true(xgfx_clip_weiler_atherton(&subject, &window, XGFX_PART_OUTSIDE, &outside, NULL));
        for (int i = 0; i < 40; i++) {
            const xgfx_vec2 point = random_sample(&random);
            assert_int_equal(winding_number(&inside, point), covers(&subject, point) && covers(&window, point));
            assert_int_equal(winding_number(&outside, point), covers(&subject, point) && !covers(&window, point));
        }
        release_all((xgfx_polygon *[]){&subject, &window, &inside, &outside, NULL});
    }
}

/* By the even-odd rule. */
static double area_covered(const xgfx_polygon *polygon)
{
    xgfx_polygon simple = {0};
    assert_true(xgfx_clip_weiler_atherton(polygon, &(xgfx_polygon){0}, XGFX_PART_OUTSIDE, &simple, NULL));
    const double area = xgfx_polygon_area(&simple);
    xgfx_polygon_release(&simple);
    return area;
}

TEST(sutherland_hodgman_agrees_with_weiler_atherton_on_convex_windows)
{
    xgfx_random random = {3};
    for (int round = 0; round < 2000; round++) {
        xgfx_polygon subject = {0}, scatter = {0}, window = {0}, first = {0}, second = {0};
        xgfx_vec2 hull[8];
        add_random_ring(&subject, &random, round % 4);
        add_random_ring(&scatter, &random, round % 4);
        const size_t count = xgfx_convex_hull(scatter.points, scatter.count, hull);
        for (size_t i = 0; i < count; i++)
            assert_true(xgfx_polygon_add(&window, hull[round % 3 ? i : count - 1 - i]));
        assert_true(xgfx_polygon_close(&window));
        assert_true(xgfx_clip_sutherland_hodgman(&subject, window.points, count, &first, NULL));
        assert_true(xgfx_clip_weiler_atherton(&subject, &window, XGFX_PART_INSIDE, &second, NULL));
        assert_near(area_covered(&first), xgfx_polygon_area(&second), 1e-4);
        for (int i = 0; i < 20; i++) {
            const xgfx_vec2 point = random_sample(&random);
            assert_int_equal(covers(&first, point), covers(&second, point));
        }
        release_all((xgfx_polygon *[]){&subject, &scatter, &window, &first, &second, NULL});
    }
}

TEST(the_convex_hull_turns_left_and_holds_every_point)
{
    xgfx_random random = {4};
    for (int round = 0; round < 2000; round++) {
        xgfx_polygon scatter = {0};
        xgfx_vec2 hull[8];
        add_random_ring(&scatter, &random, true);
        const size_t count = xgfx_convex_hull(scatter.points, scatter.count, hull);
        assert_in_range(count, 1, scatter.count);
        for (size_t i = 0; i < count; i++) {
            assert_true(count < 3 || xgfx_turn(hull[i], hull[(i + 1) % count], hull[(i + 2) % count]) > 0);
            for (size_t j = 0; j < scatter.count; j++)
                assert_true(xgfx_turn(hull[i], hull[(i + 1) % count], scatter.points[j]) >= 0);
        }
        xgfx_polygon_release(&scatter);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(segment_clippers_give_the_worked_examples),
        cmocka_unit_test(segment_clippers_agree_in_the_plane_and_in_space),
        cmocka_unit_test(cyrus_beck_takes_slanted_faces),
        cmocka_unit_test(weiler_atherton_gives_pieces_and_holes_and_takes_shared_edges),
        cmocka_unit_test(weiler_atherton_agrees_with_the_even_odd_rule_on_any_polygons),
        cmocka_unit_test(sutherland_hodgman_agrees_with_weiler_atherton_on_convex_windows),
        cmocka_unit_test(the_convex_hull_turns_left_and_holds_every_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
