/* Bézier curves, the forms of a figure, and barycentric coordinates. */
#include "tests/support/test.h"
#include "xgfx/geometry/bezier.h"
#include "xgfx/geometry/figure.h"

static void scatter(xgfx_random *random, xgfx_vec3 *points, int count)
{
    for (int i = 0; i < count; i++) {
        points[i].x = xgfx_random_float(random, -5, 5);
        points[i].y = xgfx_random_float(random, -5, 5);
        points[i].z = (float)xgfx_random_int(random, 0, 1);
    }
}

TEST(curves_give_the_worked_examples)
{
    static const double weights[] = {0, 0.5625, 0.375, 0.0625, 0};
    for (int i = -1; i <= 3; i++)
        assert_near(xgfx_bernstein(2, i, 0.25), weights[i + 1], 1e-15);
    const xgfx_vec3 cubic[] = {{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}};
    assert_vec3_near(xgfx_bezier_sum(cubic, 4, 0.25F, NULL), (xgfx_vec3){0.90625F, 1.125F, 0}, 1e-6);
    assert_vec3_near(xgfx_bezier_casteljau(cubic, 4, 0.25F, NULL), (xgfx_vec3){0.90625F, 1.125F, 0}, 1e-6);
    assert_vec3_near(xgfx_bezier_tangent(cubic, 4, 0.25F), (xgfx_vec3){4.125F, 3, 0}, 1e-6);
}

/* The tangent is the degree times the last line of de Casteljau's construction. */
TEST(bernstein_agrees_with_de_casteljau_at_every_degree)
{
    xgfx_random random = {1};
    for (int round = 0; round < 10 * XGFX_BEZIER_MAX_POINTS; round++) {
        xgfx_vec3 points[XGFX_BEZIER_MAX_POINTS];
        const int count = round / 10 + 1;
        const float t = round % 10 < 2 ? (float)(round % 10) : xgfx_random_float(&random, 0, 1);
        scatter(&random, points, count);
        assert_vec3_near(xgfx_bezier_sum(points, count, t, NULL), xgfx_bezier_casteljau(points, count, t, NULL), 3e-5);
        xgfx_vec3 last_line = {0, 0, 0};
        if (count > 1)
            last_line = xgfx_vec3_subtract(xgfx_bezier_casteljau(points + 1, count - 1, t, NULL),
                                           xgfx_bezier_casteljau(points, count - 1, t, NULL));
        assert_vec3_near(xgfx_bezier_tangent(points, count, t), xgfx_vec3_scale(last_line, (float)count - 1),
                         2e-5 * count);
    }
}

TEST(the_cubic_goes_through_its_four_points)
{
    xgfx_random random = {2};
    for (int round = 0; round < 100; round++) {
        xgfx_vec3 through[4], points[4];
        scatter(&random, through, 4);
        xgfx_bezier_through(through, points);
        for (int i = 0; i < 4; i++)
            assert_vec3_near(xgfx_bezier_casteljau(points, 4, (float)i / 3, NULL), through[i], 2e-5);
    }
}

TEST(joins_share_a_point_a_direction_or_a_tangent)
{
    const xgfx_vec3 leader = {1, 1, 0}, knot = {4, 5, 0}, follower = {14, 5, 0};
    assert_vec3_near(xgfx_bezier_join(leader, knot, follower, XGFX_JOIN_C0), follower, 0);
    assert_vec3_near(xgfx_bezier_join(leader, knot, follower, XGFX_JOIN_G1), (xgfx_vec3){10, 13, 0}, 1e-6);
    assert_vec3_near(xgfx_bezier_join(leader, knot, follower, XGFX_JOIN_C1), (xgfx_vec3){7, 9, 0}, 0);
    assert_vec3_near(xgfx_bezier_join(knot, knot, follower, XGFX_JOIN_G1), follower, 0);
}

TEST(the_three_forms_describe_one_figure)
{
    const xgfx_figure circle = {XGFX_FIGURE_CIRCLE, {1, 2}, {4, 6}}, line = {XGFX_FIGURE_LINE, {1, 2}, {4, 6}};
    float y[2];
    assert_int_equal(xgfx_figure_explicit(&circle, 4, y), 2);
    assert_true(y[0] == 6 && y[1] == -2);
    assert_int_equal(xgfx_figure_explicit(&circle, 6, y), 1);
    assert_int_equal(xgfx_figure_explicit(&circle, 7, y), 0);
    assert_int_equal(xgfx_figure_explicit(&line, 7, y), 1);
    assert_near(y[0], 10, 1e-6);
    assert_int_equal(xgfx_figure_explicit(&(xgfx_figure){XGFX_FIGURE_LINE, {1, 2}, {1, 3}}, 1, y), 0);
    assert_near(xgfx_figure_implicit(&circle, circle.a), -25, 0);
    assert_near(xgfx_figure_implicit(&line, (xgfx_vec2){1, 3}), 3, 0);
    assert_near(xgfx_figure_parametric(&circle, 0.25F).y, 7, 1e-6);
    for (int i = 0; i <= 20; i++) {
        assert_near(xgfx_figure_implicit(&circle, xgfx_figure_parametric(&circle, (float)i / 20)), 0, 1e-4);
        assert_near(xgfx_figure_implicit(&line, xgfx_figure_parametric(&line, (float)i / 20)), 0, 1e-4);
    }
}

TEST(barycentric_weights_rebuild_the_point)
{
    const xgfx_vec2 corners[] = {{0, 5}, {3, 7}, {3, 10}};
    double weights[3];
    assert_true(xgfx_barycentric(corners, (xgfx_vec2){2, 7.3333F}, weights));
    for (int i = 0; i < 3; i++)
        assert_near(weights[i], 1.0 / 3, 1e-4);
    assert_true(xgfx_barycentric(corners, (xgfx_vec2){6, 12}, weights)); /* B + C - A */
    assert_true(weights[0] == -1 && weights[1] == 1 && weights[2] == 1);
    assert_false(xgfx_barycentric((const xgfx_vec2[]){{0, 0}, {1, 1}, {3, 3}}, corners[0], weights));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curves_give_the_worked_examples),
        cmocka_unit_test(bernstein_agrees_with_de_casteljau_at_every_degree),
        cmocka_unit_test(the_cubic_goes_through_its_four_points),
        cmocka_unit_test(joins_share_a_point_a_direction_or_a_tangent),
        cmocka_unit_test(the_three_forms_describe_one_figure),
        cmocka_unit_test(barycentric_weights_rebuild_the_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
