/* Lines, circles, fills and neighbourhoods, against their definitions. */
#include <string.h>

#include "tests/draw/winding.h"
#include "tests/support/test.h"
#include "xgfx/draw/neighbours.h"
#include "xgfx/draw/scanline.h"

typedef void line_function(xgfx_point from, xgfx_point to, const xgfx_observer *observer);

static struct {
    xgfx_pixel_step steps[70000];
    int count;
} drawn;

static void keep_step(void *user, const void *step)
{
    (void)user;
    assert_true(drawn.count < (int)XGFX_COUNT(drawn.steps));
    drawn.steps[drawn.count++] = *(const xgfx_pixel_step *)step;
}

static const xgfx_observer *afresh(void)
{
    static const xgfx_observer observer = {keep_step, NULL};
    drawn.count = 0;
    return &observer;
}

static xgfx_point random_pixel(xgfx_random *random, int reach)
{
    const int x = xgfx_random_int(random, -reach, reach);
    return (xgfx_point){x, xgfx_random_int(random, -reach, reach)};
}

TEST(bresenham_gives_the_worked_example)
{
    static const int ys[] = {10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18}, ps[] = {6, 2, -2, 14, 10, 6, 2, -2, 14, 10};
    xgfx_line_bresenham((xgfx_point){20, 10}, (xgfx_point){30, 18}, afresh());
    assert_int_equal(drawn.count, 11);
    for (int i = 0; i < 11; i++) {
        assert_int_equal(drawn.steps[i].pixel.x, 20 + i);
        assert_int_equal(drawn.steps[i].pixel.y, ys[i]);
        assert_near(drawn.steps[i].value, ps[i % 10], 0);
    }
}

/* Pixel i is i steps along the longer axis, and at most half a pixel off. Only a tie leaves a choice. */
static void check_line(xgfx_point from, xgfx_point to)
{
    const int64_t dx = to.x - from.x, dy = to.y - from.y, steps = llabs(dx) > llabs(dy) ? llabs(dx) : llabs(dy);
    assert_int_equal(drawn.count, steps + 1);
    assert_memory_equal(&drawn.steps[0].pixel, &from, sizeof from);
    for (int i = 0; i <= steps; i++) {
        assert_true(2 * llabs((drawn.steps[i].pixel.x - from.x) * steps - i * dx) <= steps);
        assert_true(2 * llabs((drawn.steps[i].pixel.y - from.y) * steps - i * dy) <= steps);
    }
}

TEST(all_lines_take_the_nearest_pixels_in_all_octants)
{
    line_function *const functions[] = {xgfx_line_equation, xgfx_line_dda, xgfx_line_bresenham, xgfx_line_midpoint};
    xgfx_random random = {1};
    for (int round = 0; round < 3000; round++) {
        const int reach = round < 10 ? 16384 : round % 2 ? 3 : 40;
        const xgfx_point from = random_pixel(&random, reach), to = random_pixel(&random, reach);
        for (size_t i = 0; i < XGFX_COUNT(functions); i++) {
            functions[i](from, to, afresh());
            check_line(from, to);
        }
    }
}

static double sampled_coverage(const xgfx_vec2 corners[4], xgfx_point pixel)
{
    enum { SIDE = 24 };
    int inside = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        const int row = i / SIDE;
        const xgfx_vec2 sample = {(float)pixel.x - 0.5F + ((float)(i % SIDE) + 0.5F) / SIDE,
                                  (float)pixel.y - 0.5F + ((float)row + 0.5F) / SIDE};
        int sides = 0;
        while (sides < 4 && xgfx_turn(corners[sides], corners[(sides + 1) % 4], sample) > 0)
            sides++;
        inside += sides == 4;
    }
    return (double)inside / (SIDE * SIDE);
}

TEST(coverage_is_the_area_within_each_pixel)
{
    xgfx_random random = {2};
    for (int round = 0; round < 300; round++) {
        const xgfx_point a = random_pixel(&random, round % 3 ? 30 : 1), b = random_pixel(&random, round % 3 ? 30 : 1);
        const xgfx_vec2 from = {(float)a.x / 4, (float)a.y / 4}, to = {(float)b.x / 4, (float)b.y / 4};
        const float width = xgfx_random_float(&random, 0.1F, round % 2 ? 8 : 1);
        xgfx_vec2 corners[4];
        xgfx_line_outline(from, to, width, corners);
        xgfx_line_area(from, to, width, afresh());
        double sum = 0;
        for (int i = 0; i < drawn.count; i++) {
            sum += drawn.steps[i].value;
            if (round < 30)
                assert_near(drawn.steps[i].value, sampled_coverage(corners, drawn.steps[i].pixel), 0.045);
        }
        assert_near(sum, width * (xgfx_vec2_distance(from, to) + 1), 1e-3);
    }
}

TEST(a_circle_takes_the_nearest_pixel_in_each_column_and_mirrors_each_once)
{
    for (int radius = 0; radius <= 120; radius++) {
        static bool seen[241][241];
        memset(seen, 0, sizeof seen);
        xgfx_circle_midpoint(radius, afresh());
        for (int x = 0; x < drawn.count; x++) {
            assert_int_equal(drawn.steps[x].pixel.x, x);
            assert_int_equal(drawn.steps[x].pixel.y, lround(sqrt(radius * radius - x * x)));
            xgfx_point images[8];
            for (int i = xgfx_mirror_pixel(drawn.steps[x].pixel, 8, images) - 1; i >= 0; i--) {
                assert_false(seen[120 + images[i].y][120 + images[i].x]);
                seen[120 + images[i].y][120 + images[i].x] = true;
            }
        }
        const xgfx_point last = drawn.steps[drawn.count - 1].pixel;
        assert_in_range(last.y - last.x, 0, 1);
        assert_true(seen[120 - last.x][120 - last.y] && seen[120][120 + radius] && seen[120 + last.y][120 - last.x]);
    }
}

/* The curve passes through the pixel's square. */
static bool touches_ellipse(xgfx_point pixel, double a, double b)
{
    const double near_x = fmax(pixel.x - 0.5, 0), near_y = fmax(pixel.y - 0.5, 0), far_x = pixel.x + 0.5,
                 far_y = pixel.y + 0.5;
    return hypot(b * near_x, a * near_y) <= a * b && hypot(b * far_x, a * far_y) >= a * b;
}

static void check_ellipse(int a, int b)
{
    xgfx_ellipse_midpoint(a, b, afresh());
    assert_memory_equal(&drawn.steps[0].pixel, (&(xgfx_point){0, b}), sizeof(xgfx_point));
    assert_memory_equal(&drawn.steps[drawn.count - 1].pixel, (&(xgfx_point){a, 0}), sizeof(xgfx_point));
    for (int i = 1; i < drawn.count; i++) {
        assert_near(xgfx_pixel_distance(drawn.steps[i].pixel, drawn.steps[i - 1].pixel, XGFX_CHESSBOARD), 1, 0);
        if (!touches_ellipse(drawn.steps[i].pixel, a, b))
            fail_msg("ellipse %d, %d misses (%d, %d)", a, b, drawn.steps[i].pixel.x, drawn.steps[i].pixel.y);
    }
}

TEST(an_ellipse_is_unbroken_from_tip_to_tip_and_on_the_curve)
{
    for (int a = 0; a <= 60; a++)
        for (int b = 0; b <= 60; b++)
            check_ellipse(a, b);
    check_ellipse(16384, 16384);
    check_ellipse(16384, 2);
    check_ellipse(3, 16384);
}

enum { GRID = 16 };

struct canvas {
    int hits[GRID + 1][GRID + 1];
    xgfx_rgb colors[GRID + 1][GRID + 1];
};

static void paint_span(void *user, const void *step)
{
    struct canvas *canvas = user;
    const xgfx_scan_span *span = step;
    for (int x = span->first_x; x <= span->last_x; x++) {
        canvas->hits[span->y][x]++;
        canvas->colors[span->y][x] = xgfx_span_color(span, x);
    }
}

static void fill(struct canvas *canvas, xgfx_vec2 *points, size_t count, const xgfx_rgb *colors)
{
    const xgfx_polygon polygon = {points, &count, .count = count, .ring_count = 1};
    assert_true(xgfx_fill_scanline(&polygon, colors, XGFX_EVEN_ODD, &(xgfx_observer){paint_span, canvas}, NULL));
}

static xgfx_vec2 random_corner(xgfx_random *random, int per_pixel)
{
    const float x = (float)xgfx_random_int(random, 0, GRID * per_pixel) / (float)per_pixel;
    return (xgfx_vec2){x, (float)xgfx_random_int(random, 0, GRID * per_pixel) / (float)per_pixel};
}

TEST(scanline_fill_agrees_with_the_winding_number)
{
    xgfx_random random = {3};
    for (int round = 0; round < 1500; round++) {
        xgfx_polygon polygon = {0};
        for (int ring = round % 3; ring >= 0; ring--) {
            for (int i = xgfx_random_int(&random, 1, 8); i > 0; i--)
                assert_true(xgfx_polygon_add(&polygon, random_corner(&random, round % 5 ? 1 : 8)));
            assert_true(xgfx_polygon_close(&polygon));
        }
        struct canvas canvas = {0};
        const xgfx_fill_rule rule = round % 2 ? XGFX_EVEN_ODD : XGFX_NON_ZERO;
        assert_true(xgfx_fill_scanline(&polygon, NULL, rule, &(xgfx_observer){paint_span, &canvas}, NULL));
        for (int y = 0; y <= GRID; y++) {
            for (int x = 0; x <= GRID; x++) {
                const int winding = winding_number(&polygon, (xgfx_vec2){(float)x, (float)y});
                assert_int_equal(canvas.hits[y][x], rule == XGFX_EVEN_ODD ? abs(winding) % 2 : winding != 0);
            }
        }
        xgfx_polygon_release(&polygon);
    }
}

TEST(polygons_that_share_an_edge_cover_each_pixel_once)
{
    const xgfx_vec2 square[] = {{0, 0}, {GRID, 0}, {GRID, GRID}, {0, GRID}};
    xgfx_random random = {4};
    for (int round = 0; round < 500; round++) {
        const xgfx_vec2 hub = random_corner(&random, round % 2 ? 1 : 7);
        struct canvas canvas = {0};
        for (int i = 0; i < 4; i++)
            fill(&canvas, (xgfx_vec2[]){square[i], square[(i + 1) % 4], hub}, 3, NULL);
        for (int y = 0; y <= GRID; y++)
            for (int x = 0; x <= GRID; x++)
                assert_int_equal(canvas.hits[y][x], x < GRID && y < GRID);
    }
}

TEST(gouraud_colours_reproduce_a_linear_function)
{
    xgfx_vec2 points[] = {{1, 2}, {15.5F, 0.5F}, {8, 6}, {12, 15}};
    xgfx_rgb colors[4];
    for (int i = 0; i < 4; i++)
        colors[i] = (xgfx_rgb){points[i].x / GRID, points[i].y / GRID, 1};
    struct canvas canvas = {0};
    fill(&canvas, points, 4, colors);
    assert_true(canvas.hits[4][6]);
    for (int y = 0; y <= GRID; y++) {
        for (int x = 0; x <= GRID; x++) {
            assert_near(canvas.colors[y][x].red * GRID, canvas.hits[y][x] * x, 1e-4);
            assert_near(canvas.colors[y][x].green * GRID, canvas.hits[y][x] * y, 1e-4);
        }
    }
}

TEST(distances_and_adjacency_follow_their_definitions)
{
    const xgfx_point p = {1, -1}, q = {-2, 3};
    assert_near(xgfx_pixel_distance(p, q, XGFX_EUCLIDEAN), 5, 0);
    assert_near(xgfx_pixel_distance(p, q, XGFX_CITY_BLOCK), 7, 0);
    assert_near(xgfx_pixel_distance(p, q, XGFX_CHESSBOARD), 4, 0);

    const xgfx_image image = {(xgfx_pixel[]){0, 1, 1, 0, 1, 0, 0, 0, 1}, 3, 3, 3};
    const xgfx_point middle = {1, 1}, others[] = {{1, 0}, {2, 0}, {2, 2}, {0, 1}, {1, 1}};
    const bool adjacent[][3] = {{1, 1, 1}, {0, 1, 0}, {0, 1, 1}, {0, 0, 0}, {0, 0, 0}};
    for (size_t i = 0; i < XGFX_COUNT(others); i++)
        for (xgfx_connectivity kind = XGFX_CONNECT_4; kind <= XGFX_CONNECT_MIXED; kind++)
            assert_int_equal(xgfx_pixels_adjacent(&image, middle, others[i], kind), adjacent[i][kind]);
}

/* Flooding each component in reading order numbers them as labelling must. */
TEST(labelling_and_flood_fill_find_the_same_components)
{
    enum { WIDTH = 19, HEIGHT = 13, SET = 100000 };
    xgfx_random random = {5};
    for (int round = 0; round < 600; round++) {
        xgfx_pixel pixels[WIDTH * HEIGHT];
        uint32_t labels[WIDTH * HEIGHT], count = 0;
        const xgfx_image image = {pixels, WIDTH, HEIGHT, WIDTH};
        const xgfx_connectivity connectivity = (xgfx_connectivity)(round % 3);
        for (int i = 0; i < WIDTH * HEIGHT; i++)
            pixels[i] = xgfx_random_int(&random, 0, 599) < round ? SET : 0;
        const int found = xgfx_label_components(&image, SET, connectivity, labels, NULL);
        for (int i = 0; i < WIDTH * HEIGHT; i++)
            if (pixels[i] == SET)
                assert_true(xgfx_flood_fill(&image, (xgfx_point){i % WIDTH, i / WIDTH}, ++count,
                                            connectivity == XGFX_CONNECT_4 ? 4 : 8,
                                            round % 2 ? XGFX_FLOOD_QUEUE : XGFX_FLOOD_STACK, NULL));
        assert_int_equal(found, count);
        assert_memory_equal(labels, pixels, sizeof labels);
    }
}

static void note_waiting(void *user, const void *step)
{
    size_t *most = user;
    *most = ((const xgfx_flood_step *)step)->waiting > *most ? ((const xgfx_flood_step *)step)->waiting : *most;
}

TEST(flood_fill_copes_with_4k_and_with_nothing_to_do)
{
    xgfx_image image = new_image(3840, 2160);
    size_t most = 0;
    const xgfx_observer observer = {note_waiting, &most};
    assert_true(xgfx_flood_fill(&image, (xgfx_point){-1, 0}, 7, 4, XGFX_FLOOD_QUEUE, &observer));
    assert_true(xgfx_flood_fill(&image, (xgfx_point){5, 5}, 0, 4, XGFX_FLOOD_QUEUE, &observer));
    assert_int_equal(most, 0);
    assert_true(xgfx_flood_fill(&image, (xgfx_point){1900, 1000}, 7, 4, XGFX_FLOOD_QUEUE, &observer));
    assert_in_range(most, 1, 2 * (3840 + 2160));
    size_t filled = 0;
    for (int i = 0; i < 3840 * 2160; i++)
        filled += image.pixels[i] == 7;
    assert_int_equal(filled, 3840 * 2160);
    xgfx_image_release(&image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bresenham_gives_the_worked_example),
        cmocka_unit_test(all_lines_take_the_nearest_pixels_in_all_octants),
        cmocka_unit_test(coverage_is_the_area_within_each_pixel),
        cmocka_unit_test(a_circle_takes_the_nearest_pixel_in_each_column_and_mirrors_each_once),
        cmocka_unit_test(an_ellipse_is_unbroken_from_tip_to_tip_and_on_the_curve),
        cmocka_unit_test(scanline_fill_agrees_with_the_winding_number),
        cmocka_unit_test(polygons_that_share_an_edge_cover_each_pixel_once),
        cmocka_unit_test(gouraud_colours_reproduce_a_linear_function),
        cmocka_unit_test(distances_and_adjacency_follow_their_definitions),
        cmocka_unit_test(labelling_and_flood_fill_find_the_same_components),
        cmocka_unit_test(flood_fill_copes_with_4k_and_with_nothing_to_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
