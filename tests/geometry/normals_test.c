#include "tests/support/test.h"
#include "xgfx/geometry/normals.h"
#include "xgfx/math/scalar.h"

static void add_triangle(xgfx_mesh *mesh, uint32_t a, uint32_t b, uint32_t c)
{
    mesh->triangles[mesh->triangle_count++] = (xgfx_triangle){{a, b, c}};
}

/* A prism along z: four triangles for each side, which are two of the wall and one of each cap. The first side's
 * vertices come again at the end, as at the seam of a texture; u is the index of each vertex. */
static xgfx_mesh make_prism(uint32_t sides, float size)
{
    const uint32_t count = 2 * sides + 4, bottom = count - 2, top = count - 1;
    xgfx_mesh mesh = {.vertex_count = count,
                      .positions = calloc(count, sizeof *mesh.positions),
                      .uvs = calloc(count, sizeof *mesh.uvs),
                      .triangles = calloc(4 * (size_t)sides, sizeof *mesh.triangles)};
    assert_true(mesh.positions && mesh.uvs && mesh.triangles);
    for (uint32_t i = 0; i < count; i++) {
        const float angle = 2 * XGFX_PI * (float)(i / 2 % sides) / (float)sides, radius = i < bottom ? size : 0;
        mesh.positions[i] = (xgfx_vec3){radius * cosf(angle), radius * sinf(angle), i % 2 ? size : 0};
        mesh.uvs[i].x = (float)i;
    }
    for (uint32_t i = 0; i < 2 * sides; i += 2) {
        add_triangle(&mesh, i, i + 2, i + 3);
        add_triangle(&mesh, i, i + 3, i + 1);
        add_triangle(&mesh, bottom, i + 2, i);
        add_triangle(&mesh, top, i + 1, i + 3);
    }
    return mesh;
}

/* The caps must be flat, and the wall either round or flat. */
static void check_prism(uint32_t sides, float size, const uint32_t *groups, bool round)
{
    xgfx_mesh mesh = make_prism(sides, size), before = make_prism(sides, size), unit = make_prism(sides, 1);
    assert_true(xgfx_mesh_generate_normals(&mesh, groups, NULL, NULL));
    for (size_t i = 0; i < 3 * mesh.triangle_count; i++) {
        const uint32_t vertex = mesh.triangles[i / 3].corners[i % 3], original = before.triangles[i / 3].corners[i % 3];
        assert_vec3_near(mesh.positions[vertex], before.positions[original], 0);
        assert_true(mesh.uvs[vertex].x == (float)original);
        const xgfx_vec3 outwards = {unit.positions[original].x, unit.positions[original].y, 0};
        const xgfx_vec3 flat = xgfx_vec3_normalize(xgfx_triangle_cross(&unit, i / 3));
        assert_vec3_near(mesh.normals[vertex], round && i / 3 % 4 < 2 ? outwards : flat, 1e-3);
    }
    assert_int_equal(mesh.vertex_count, (round ? 2 * sides + 2 : 4 * sides) + 2 * (sides + 2));
    xgfx_mesh_release(&mesh);
    xgfx_mesh_release(&before);
    xgfx_mesh_release(&unit);
}

TEST(gentle_edges_are_smooth_and_creases_sharp)
{
    check_prism(4, 1, NULL, false);
    check_prism(8, 1, NULL, false);
    check_prism(12, 1, NULL, true);
    check_prism(200, 1, NULL, true);
}

TEST(size_does_not_matter)
{
    check_prism(12, 1e-30F, NULL, true);
    check_prism(12, 1e30F, NULL, true);
}

TEST(groups_overrule_the_angle)
{
    uint32_t wall_is_one[4 * 12], side_by_side[4 * 12];
    for (uint32_t i = 0; i < 4 * 12; i++) {
        wall_is_one[i] = i % 4 < 2 ? 1 : 2;
        side_by_side[i] = i % 4 < 2 ? 1 + i / 4 : 0;
    }
    check_prism(4, 1, wall_is_one, true);
    check_prism(12, 1, side_by_side, false);
}

TEST(given_normals_stay)
{
    xgfx_mesh mesh = make_prism(4, 1);
    mesh.normals = calloc(mesh.vertex_count, sizeof *mesh.normals);
    assert_non_null(mesh.normals);
    mesh.normals[0] = (xgfx_vec3){0.6F, 0, 0.8F};
    assert_true(xgfx_mesh_generate_normals(&mesh, NULL, NULL, NULL));
    assert_vec3_near(mesh.normals[mesh.triangles[2].corners[2]], (xgfx_vec3){0.6F, 0, 0.8F}, 0);
    assert_vec3_near(mesh.normals[mesh.triangles[2].corners[1]], (xgfx_vec3){0, 0, -1}, 1e-6);
    xgfx_mesh_release(&mesh);
}

TEST(a_triangle_without_area_does_not_bridge_a_crease)
{
    xgfx_mesh mesh = make_prism(4, 1);
    mesh.triangles[2] = (xgfx_triangle){{2, 3, 3}};
    assert_true(xgfx_mesh_generate_normals(&mesh, NULL, NULL, NULL));
    assert_vec3_near(mesh.normals[mesh.triangles[0].corners[1]], (xgfx_vec3){sqrtf(0.5F), sqrtf(0.5F), 0}, 1e-6);
    for (size_t i = 0; i < mesh.vertex_count; i++)
        assert_near(xgfx_vec3_length(mesh.normals[i]), 1, 1e-6);
    xgfx_mesh_release(&mesh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gentle_edges_are_smooth_and_creases_sharp),
        cmocka_unit_test(size_does_not_matter),
        cmocka_unit_test(groups_overrule_the_angle),
        cmocka_unit_test(given_normals_stay),
        cmocka_unit_test(a_triangle_without_area_does_not_bridge_a_crease),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
