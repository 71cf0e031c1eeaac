/* The signed areas of any cutting of ears add up to the polygon's. So the triangles cover it exactly once if and only
 * if none of them is wound the wrong way. */
#include <string.h>

#include "tests/support/test.h"
#include "xgfx/geometry/point_tree.h"
#include "xgfx/geometry/triangulate.h"

enum { MOST = 100000 };

static xgfx_point3 corners[MOST], turned[MOST];
static xgfx_triangle triangles[MOST];

static double area_of(const uint32_t *indices)
{
    const double *a = corners[indices[0]].at, *b = corners[indices[1]].at, *c = corners[indices[2]].at;
    return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/* Lays the corners from z = 0 into the plane of u and v. Returns how many of their triangles have no area. */
static uint32_t check_in_plane(uint32_t count, const double u[3], const double v[3])
{
    double area = 0, covered = 0;
    for (uint32_t i = 0; i < count; i++) {
        area += area_of((uint32_t[]){0, i, (i + 1) % count});
        for (int axis = 0; axis < 3; axis++)
            turned[i].at[axis] = corners[i].at[0] * u[axis] + corners[i].at[1] * v[axis];
    }
    memset(triangles, 0, count * sizeof *triangles);
    assert_true(xgfx_triangulate(turned, count, triangles));
    uint32_t empty = 0;
    for (uint32_t i = 0; i + 2 < count; i++) {
        covered += fabs(area_of(triangles[i].corners));
        empty += area_of(triangles[i].corners) == 0;
    }
    assert_near(covered, fabs(area), 1e-9 * fabs(area));
    return empty;
}

static uint32_t check(uint32_t count)
{
    return check_in_plane(count, (double[]){1, 0, 0}, (double[]){0, 1, 0});
}

/* From every starting corner, facing both ways, in several planes. */
static void check_outline(const int (*outline)[2], uint32_t count, uint32_t most_empty)
{
    static const double planes[][2][3] = {
        {{1, 0, 0}, {0, 1, 0}}, {{0, 1, 0}, {1, 0, 0}}, {{0, 0, 1}, {0, 1, 0}}, {{1, 2, -3}, {2, 0, 1}}};
    for (uint32_t start = 0; start < count; start++) {
        for (uint32_t i = 0; i < count; i++)
            corners[i] = (xgfx_point3){{outline[(start + i) % count][0], outline[(start + i) % count][1], 0}};
        for (size_t i = 0; i < XGFX_COUNT(planes); i++)
            assert_in_range(check_in_plane(count, planes[i][0], planes[i][1]), 0, most_empty);
    }
}

#define CHECK_OUTLINE(most_empty, ...) \
    check_outline((const int[][2]){__VA_ARGS__}, sizeof((int[][2]){__VA_ARGS__}) / sizeof(int[2]), most_empty)

TEST(concave_outlines_are_covered)
{
    CHECK_OUTLINE(0, {0, 0}, {2, 1}, {4, 0}, {2, 4});
    CHECK_OUTLINE(0, {0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3});
    CHECK_OUTLINE(0, {0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1});
}

TEST(repeated_corners_spikes_and_cuts_are_covered)
{
    CHECK_OUTLINE(1, {0, 0}, {2, 1}, {4, 0}, {2, 4}, {0, 0});
    CHECK_OUTLINE(2, {0, 0}, {2, 1}, {2, 1}, {2, 1}, {4, 0}, {2, 4});
    CHECK_OUTLINE(2, {0, 0}, {2, 0}, {5, -3}, {2, 0}, {2, 2}, {0, 2});
    CHECK_OUTLINE(2, {0, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0}, {1, 1}, {1, 2}, {2, 2}, {2, 1}, {1, 1});
    CHECK_OUTLINE(6, {0, 0}, {4, 0}, {4, 4}, {5, 4}, {5, 5}, {9, 5}, {9, 9}, {5, 5}, {5, 4}, {4, 4});
}

TEST(a_convex_quad_is_cut_from_its_first_corner)
{
    const xgfx_point3 quad[] = {{{0, 0, 0}}, {{5, -1, 0}}, {{10, 0, 0}}, {{5, 1, 1}}};
    assert_true(xgfx_triangulate(quad, 4, triangles));
    assert_memory_equal(triangles, ((uint32_t[]){0, 1, 2, 0, 2, 3}), 2 * sizeof *triangles);
}

/* The outline of a random tree of squares on a grid: full of straight corners, and of corners that touch. */
static uint32_t walk_around(xgfx_random *random, bool visited[8][8], int x, int y, int first_side, uint32_t count)
{
    static const int step[4][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}}, start[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    visited[x][y] = true;
    for (int i = first_side < 0 ? 0 : 1; i < 4; i++) {
        const int side = (first_side + 4 + i) % 4, next_x = x + step[side][0], next_y = y + step[side][1];
        if (next_x >= 0 && next_x < 8 && next_y >= 0 && next_y < 8 && !visited[next_x][next_y] &&
            xgfx_random_int(random, 0, 9) < 6)
            count = walk_around(random, visited, next_x, next_y, (side + 2) % 4, count);
        else
            corners[count++] = (xgfx_point3){{x + start[side][0], y + start[side][1], 0}};
    }
    return count;
}

TEST(random_mazes_are_covered)
{
    for (uint64_t seed = 0; seed < 1000; seed++)
        check(walk_around(&(xgfx_random){seed}, (bool[8][8]){{false}}, 4, 4, -1, 0));
}

static xgfx_point3 polar(double radius, double turns)
{
    return (xgfx_point3){{radius * cos(2 * M_PI * turns), radius * sin(2 * M_PI * turns), 0}};
}

static uint32_t make_star(uint64_t seed, uint32_t count)
{
    xgfx_random random = {seed};
    for (uint32_t i = 0; i < count; i++)
        corners[i] = polar(xgfx_random_float(&random, 0.1F, 1), (double)i / count);
    return count;
}

TEST(random_stars_are_covered_in_any_plane)
{
    for (uint32_t seed = 0; seed < 500; seed++)
        check_in_plane(make_star(seed, 4 + seed % 60), (double[]){cos(seed), 0.3, sin(seed)},
                       (double[]){0.1, seed % 2 ? 1 : -1, 0.2});
}

TEST(huge_outlines_are_covered)
{
    check(make_star(1, MOST));
    for (uint32_t i = 0; i < MOST / 2; i++) { /* a spiral of 100 turns */
        corners[i] = polar(1.5 + i * 200.0 / MOST, i * 200.0 / MOST);
        corners[MOST - 1 - i] = polar(1 + i * 200.0 / MOST, i * 200.0 / MOST);
    }
    check(MOST);
    for (uint32_t i = 0, pair = 0; i < MOST - 2; i++, pair = i / 2) /* a comb */
        corners[i] = (xgfx_point3){{pair, (i + 1) % 4 < 2 ? 1 : 1000, 0}};
    corners[MOST - 2] = (xgfx_point3){{corners[MOST - 3].at[0], 0, 0}};
    corners[MOST - 1] = (xgfx_point3){{0, 0, 0}};
    check(MOST);
}

static bool accept_any(const void *context, uint32_t name)
{
    (void)context;
    (void)name;
    return true;
}

/* Searches a star's points with slivers that point at its centre, of which every other has a point in it. */
static uint64_t count_visits(uint32_t count, bool with_walls)
{
    static xgfx_tree_node nodes[MOST];
    make_star(1, count);
    for (uint32_t i = 0; i < count; i++) {
        const xgfx_point2 point = {corners[i].at[0], corners[i].at[1]};
        nodes[i] = (xgfx_tree_node){.point = point, .direction = with_walls ? point : (xgfx_point2){0, 0}, .name = i};
    }
    xgfx_point_tree tree = {.nodes = nodes, .count = count};
    xgfx_point_tree_build(&tree);
    for (uint32_t i = 0; i < 200; i++) {
        const uint32_t half_steps = i * (count / 200 * 2) + i % 2;
        const double turns = half_steps / 2.0 / count, spread = 0.25 / count;
        const xgfx_point3 a = polar(0.05, turns), b = polar(2, turns - spread), c = polar(2, turns + spread);
        const xgfx_point2 sliver[] = {{a.at[0], a.at[1]}, {b.at[0], b.at[1]}, {c.at[0], c.at[1]}};
        assert_int_equal(xgfx_point_tree_any(&tree, sliver, accept_any, NULL), i % 2 == 0);
    }
    return tree.visits;
}

/* Among upright cells, a hundred times the points cost about sqrt(100) times the visits. */
TEST(walls_keep_searches_from_growing_like_the_square_root)
{
    assert_in_range(count_visits(MOST, false) / count_visits(MOST / 100, false), 6, 14);
    assert_in_range(count_visits(MOST, true) / count_visits(MOST / 100, true), 1, 3);
}

TEST(a_tangle_still_gives_triangles_that_use_every_corner)
{
    enum { COUNT = 3000 };
    for (int range = 0; range < 100; range += 3 * range + 1) {
        xgfx_random random = {7};
        for (uint32_t i = 0; i < COUNT; i++)
            corners[i] = (xgfx_point3){{xgfx_random_int(&random, 0, range), xgfx_random_int(&random, 0, range), 0}};
        assert_true(xgfx_triangulate(corners, COUNT, triangles));
        bool used[COUNT] = {false};
        for (uint32_t i = 0; i < 3 * (COUNT - 2); i++) {
            assert_in_range(triangles[i / 3].corners[i % 3], 0, COUNT - 1);
            used[triangles[i / 3].corners[i % 3]] = true;
        }
        assert_null(memchr(used, false, sizeof used));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(concave_outlines_are_covered),
        cmocka_unit_test(repeated_corners_spikes_and_cuts_are_covered),
        cmocka_unit_test(a_convex_quad_is_cut_from_its_first_corner),
        cmocka_unit_test(random_mazes_are_covered),
        cmocka_unit_test(random_stars_are_covered_in_any_plane),
        cmocka_unit_test(huge_outlines_are_covered),
        cmocka_unit_test(walls_keep_searches_from_growing_like_the_square_root),
        cmocka_unit_test(a_tangle_still_gives_triangles_that_use_every_corner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
