/* Shapes, Bézier patches, and cutting meshes. */
#include "tests/io/files.h"
#include "xgfx/geometry/section.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/math/transform.h"

/* Its net lies over an even grid with the heights of x y, so the surface is z = x y itself. */
static xgfx_bicubic saddle(void)
{
    xgfx_bicubic patch;
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            patch.points[row][column] = (xgfx_vec3){(float)column, (float)row, (float)(row * column)};
    return patch;
}

static xgfx_shape shape_of(int kind, const xgfx_bicubic *patch)
{
    return (xgfx_shape){(xgfx_shape_kind)kind, 1.5F, 2, 0.5F, {1, 2, 3}, {0.6F, 1.4F}, patch, 1};
}

static xgfx_mesh mesh_of(xgfx_shape shape, int cells)
{
    xgfx_mesh mesh;
    assert_true(xgfx_mesh_from_shape(&mesh, &shape, cells, NULL));
    return mesh;
}

static double area_of(xgfx_shape shape, int cells)
{
    xgfx_mesh mesh = mesh_of(shape, cells);
    const double area = xgfx_mesh_area(&mesh);
    xgfx_mesh_release(&mesh);
    return area;
}

TEST(the_area_of_a_torus_tends_to_4_pi_squared_R_r)
{
    const xgfx_shape torus = shape_of(XGFX_SHAPE_TORUS, NULL);
    const double exact = 4 * M_PI * M_PI * 1.5 * 0.5;
    for (int cells = 16; cells <= 64; cells *= 2)
        assert_near((exact - area_of(torus, cells)) / (exact - area_of(torus, 2 * cells)), 4, 0.1);
    assert_near(area_of(torus, 200), exact, exact * 3e-4);
}

TEST(area_holds_for_all_the_sizes_that_a_file_may_have)
{
    const float radii[] = {1e-30F, 1e30F};
    for (size_t i = 0; i < XGFX_COUNT(radii); i++)
        assert_near(area_of((xgfx_shape){XGFX_SHAPE_CUBE, .radius = radii[i]}, 1) / radii[i] / radii[i], 24, 1e-9);
}

TEST(closed_forms_agree_with_fine_meshes)
{
    int count = 0;
    for (int kind = 0; kind < XGFX_SHAPE_BEZIER; kind++) {
        const xgfx_shape shape = shape_of(kind, NULL);
        if (!isnan(xgfx_shape_area(&shape))) {
            assert_near(area_of(shape, 100) / xgfx_shape_area(&shape), 1, 2e-3);
            count++;
        }
    }
    assert_int_equal(count, 7);
}

/* By the divergence theorem, which needs each to be closed and to face outwards. */
TEST(solids_have_their_volumes)
{
    static const struct {
        int kind;
        double volume;
    } solids[] = {{XGFX_SHAPE_CUBE, 27},          {XGFX_SHAPE_SPHERE, 14.1372}, {XGFX_SHAPE_ELLIPSOID, 25.1327},
                  {XGFX_SHAPE_CYLINDER, 14.1372}, {XGFX_SHAPE_CONE, 4.7124},    {XGFX_SHAPE_TORUS, 7.4022},
                  {XGFX_SHAPE_SUPERELLIPSOID, 8}, {XGFX_SHAPE_SUPERTOROID, 3}};
    for (size_t i = 0; i < XGFX_COUNT(solids); i++) {
        xgfx_shape shape = shape_of(solids[i].kind, NULL);
        shape.exponents = (xgfx_vec2){2, 2}; /* an octahedron, and a square ring of square section */
        xgfx_mesh mesh = mesh_of(shape, 96);
        assert_near(enclosed_volume(&mesh) / solids[i].volume, 1, 5e-3);
        xgfx_mesh_release(&mesh);
    }
}

TEST(exact_normals_follow_the_tangents)
{
    const xgfx_bicubic patch = saddle();
    xgfx_random random = {8};
    for (int i = 0; i < 2400; i++) {
        const xgfx_shape shape = shape_of(i % (XGFX_SHAPE_BEZIER + 1), &patch);
        const size_t piece = xgfx_random_bits(&random) % xgfx_shape_pieces(&shape);
        float at[2]; /* away from the quarters, where superquadrics have creases */
        for (int j = 0; j < 2; j++) {
            const int quarter = xgfx_random_int(&random, 0, 3);
            at[j] = (float)quarter / 4 + xgfx_random_float(&random, 0.02F, 0.23F);
        }
        const float u = at[0], v = at[1], step = 1e-3F;
        const xgfx_vec3 per_u = xgfx_vec3_subtract(xgfx_shape_sample(&shape, piece, u + step, v).position,
                                                   xgfx_shape_sample(&shape, piece, u - step, v).position);
        const xgfx_vec3 per_v = xgfx_vec3_subtract(xgfx_shape_sample(&shape, piece, u, v + step).position,
                                                   xgfx_shape_sample(&shape, piece, u, v - step).position);
        const xgfx_vec3 normal = xgfx_vec3_normalize(xgfx_shape_sample(&shape, piece, u, v).normal);
        assert_vec3_near(normal, xgfx_vec3_normalize(xgfx_vec3_cross(per_u, per_v)), 3e-3);
    }
}

TEST(the_klein_bottle_joins_itself_inside_out)
{
    const xgfx_shape shape = shape_of(XGFX_SHAPE_KLEIN, NULL);
    for (int i = 0; i <= 7; i++) {
        const xgfx_surface_sample start = xgfx_shape_sample(&shape, 0, (float)i / 7, 0);
        const xgfx_surface_sample end = xgfx_shape_sample(&shape, 0, 1 - (float)i / 7, 1);
        assert_vec3_near(end.position, start.position, 1e-5);
        assert_near(xgfx_angle_between(start.normal, end.normal), 180, 0.01);
    }
}

TEST(a_patch_is_its_polynomial_and_has_a_normal_at_a_pole)
{
    xgfx_bicubic patch = saddle();
    const xgfx_surface_sample sample = xgfx_bicubic_surface(0.25F, 0.5F, &patch);
    assert_vec3_near(sample.position, (xgfx_vec3){0.75F, 1.5F, 1.125F}, 1e-6);
    assert_near(xgfx_angle_between(sample.normal, (xgfx_vec3){-1.5F, -0.75F, 1}), 0, 1e-3);
    for (int i = 0; i < 16; i++) /* a flat fan */
        patch.points[i / 4][i % 4] = xgfx_vec3_scale((xgfx_vec3){(float)(i % 4), 1, 0}, patch.points[i / 4][0].y);
    assert_vec3_near(xgfx_vec3_normalize(xgfx_bicubic_surface(0.3F, 0, &patch).normal), (xgfx_vec3){0, 0, 1}, 1e-5);
}

TEST(too_many_cells_are_refused)
{
    xgfx_mesh mesh;
    xgfx_error error;
    assert_false(xgfx_mesh_from_shape(&mesh, &(xgfx_shape){XGFX_SHAPE_CUBE, .radius = 1}, 1000, &error));
    assert_int_equal(error.status, XGFX_ERROR_LIMIT);
}

/* Archimedes: a slice of a sphere has the area 2 pi r h. */
TEST(cutting_leaves_what_is_inside)
{
    const xgfx_vec4 planes[XGFX_MAX_CUTS] = {{0.6F, 0.8F, 0, 0.3F}, {-0.6F, -0.8F, 0, 0.7F}, {0, 0, 1, 0}};
    xgfx_mesh ball = mesh_of(shape_of(XGFX_SHAPE_SPHERE, NULL), 99), rest;
    assert_true(xgfx_mesh_cut(&rest, &ball, planes, NULL));
    assert_near(xgfx_mesh_area(&rest), M_PI * 1.5, 0.01);
    for (size_t i = ball.vertex_count; i < rest.vertex_count; i++)
        assert_near(xgfx_angle_between(rest.normals[i], rest.positions[i]), 0, 0.01);
    xgfx_mesh_release(&ball);
    xgfx_mesh_release(&rest);

    const xgfx_mesh marks = {.vertex_count = 3,
                             .positions = (xgfx_vec3[]){{0, -5, 1}, {0, 5, 1}, {0, 0, 1}},
                             .line_count = 1,
                             .lines = (xgfx_line[]){{{0, 1}}},
                             .point_count = 2,
                             .points = (uint32_t[]){0, 2}};
    assert_true(xgfx_mesh_cut(&rest, &marks, planes, NULL));
    assert_true(rest.line_count == 1 && rest.point_count == 1 && rest.points[0] == 2);
    assert_near(rest.positions[rest.lines->ends[0]].y, -0.375, 1e-5);
    assert_near(rest.positions[rest.lines->ends[1]].y, 0.875, 1e-5);
    xgfx_mesh_release(&rest);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_area_of_a_torus_tends_to_4_pi_squared_R_r),
        cmocka_unit_test(area_holds_for_all_the_sizes_that_a_file_may_have),
        cmocka_unit_test(closed_forms_agree_with_fine_meshes),
        cmocka_unit_test(solids_have_their_volumes),
        cmocka_unit_test(exact_normals_follow_the_tangents),
        cmocka_unit_test(the_klein_bottle_joins_itself_inside_out),
        cmocka_unit_test(a_patch_is_its_polynomial_and_has_a_normal_at_a_pole),
        cmocka_unit_test(too_many_cells_are_refused),
        cmocka_unit_test(cutting_leaves_what_is_inside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
