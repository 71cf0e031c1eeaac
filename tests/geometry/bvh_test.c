#include "tests/support/test.h"
#include "xgfx/geometry/bvh.h"
#include "xgfx/geometry/shapes.h"

/* Each triangle has corners of its own, all at the origin. */
static xgfx_mesh new_soup(uint32_t count)
{
    xgfx_mesh mesh = {.vertex_count = 3 * count, .triangle_count = count};
    mesh.positions = calloc(3 * count + 1, sizeof *mesh.positions);
    mesh.triangles = calloc(count + 1, sizeof *mesh.triangles);
    assert_true(mesh.positions && mesh.triangles);
    for (uint32_t i = 0; i < count; i++)
        mesh.triangles[i] = (xgfx_triangle){{3 * i, 3 * i + 1, 3 * i + 2}};
    return mesh;
}

/* Large and small triangles, with copies and some without area among them. */
static xgfx_mesh random_soup(xgfx_random *random, uint32_t count, float scale)
{
    xgfx_mesh mesh = new_soup(count);
    for (uint32_t i = 0; i < count; i++) {
        const xgfx_vec3 center = random_point(random, scale);
        for (uint32_t j = 0; j < 3; j++)
            mesh.positions[3 * i + j] = xgfx_vec3_add(center, random_point(random, i % 16 ? scale / 6 : scale));
        if (i % 11 == 10)
            mesh.triangles[i] = mesh.triangles[i / 2];
        if (i % 13 == 12)
            mesh.triangles[i].corners[2] = mesh.triangles[i].corners[0];
    }
    return mesh;
}

static bool expect_same_hit(xgfx_bvh *bvh, const xgfx_mesh *mesh, const xgfx_ray *ray)
{
    xgfx_hit expected, hit;
    const bool found = xgfx_mesh_nearest(mesh, ray, &expected);
    for (xgfx_bvh_walk walk = XGFX_WALK_FASTEST; walk <= XGFX_WALK_PLAIN; walk++) {
        xgfx_bvh_set_walk(bvh, walk);
        assert_int_equal(xgfx_bvh_nearest(bvh, ray, &hit), found);
        assert_int_equal(xgfx_bvh_blocks(bvh, ray), found);
        assert_int_equal(hit.triangle, expected.triangle);
        assert_true(hit.t == expected.t && hit.back == expected.back);
        assert_true(hit.weights.x == expected.weights.x && hit.weights.y == expected.weights.y);
    }
    return found;
}

TEST(a_hit_has_its_distance_weights_and_side)
{
    xgfx_mesh mesh = new_soup(1);
    mesh.positions[1].x = 4;
    mesh.positions[2].y = 2;
    xgfx_ray ray = {.origin = {1, 1, 6}, .direction = {0, 0, -2}, .far = INFINITY};
    xgfx_hit hit;
    assert_true(xgfx_mesh_nearest(&mesh, &ray, &hit) && !hit.back);
    assert_vec3_near(((xgfx_vec3){hit.t, hit.weights.x, hit.weights.y}), (xgfx_vec3){3, 0.25F, 0.5F}, 1e-6);
    ray.far = 2.9F;
    assert_false(xgfx_mesh_nearest(&mesh, &ray, &hit));

    ray = (xgfx_ray){.origin = {-9, 1, -1}, .direction = {10, 0, 1}, .far = INFINITY};
    assert_true(xgfx_mesh_nearest(&mesh, &ray, &hit) && hit.back);
    assert_near(hit.t, 1, 1e-6);
    ray.ignores_backs = true;
    assert_false(xgfx_mesh_nearest(&mesh, &ray, &hit));
    xgfx_mesh_release(&mesh);
}

TEST(the_hierarchy_agrees_with_brute_force)
{
    static const uint32_t counts[] = {0, 1, 8, 9, 70, 400, 1500};
    static const float scales[] = {1, 1e-9F, 1e9F};
    xgfx_pool *pool = xgfx_pool_create(3);
    int hits = 0, rays = 0;
    for (size_t seed = 0; seed < 21; seed++) {
        xgfx_random random = {seed};
        const float scale = scales[seed % 3];
        xgfx_mesh mesh = random_soup(&random, counts[seed % 7], scale);
        xgfx_bvh *bvh = xgfx_bvh_create(&mesh, seed % 2 ? pool : NULL, NULL, NULL);
        assert_non_null(bvh);
        for (int i = 0; i < 500; i++, rays++) {
            xgfx_ray ray = {.origin = random_point(&random, 1.5F * scale), .far = i % 3 ? INFINITY : scale};
            ray.direction = random_point(&random, 1);
            ray.direction.x *= (float)(i % 4 != 0);
            ray.direction.z *= (float)(i % 8 != 0);
            ray.near = i % 5 ? 0 : xgfx_random_float(&random, -scale, scale);
            ray.ignores_backs = i % 7 == 0;
            hits += expect_same_hit(bvh, &mesh, &ray);
        }
        xgfx_bvh_destroy(bvh);
        xgfx_mesh_release(&mesh);
    }
    assert_in_range(hits, rays / 10, rays - rays / 10);
    xgfx_pool_destroy(pool);
}

/* Sizes that double from one triangle to the next make the heuristic peel them off one by one. */
TEST(lopsided_and_coincident_triangles_are_found)
{
    xgfx_mesh mesh = new_soup(3000);
    for (uint32_t i = 0; i < 3000; i++) {
        const float at = ldexpf(1, i < 2000 ? (int)i / 20 - 50 : 0);
        for (uint32_t j = 0; j < 3; j++)
            mesh.positions[3 * i + j] = (xgfx_vec3){at, j == 1 ? at : 0, j == 2 ? at : 0};
    }
    xgfx_bvh *bvh = xgfx_bvh_create(&mesh, NULL, NULL, NULL);
    for (int power = -50; power < 50; power++) {
        const xgfx_ray ray = {.direction = {1, 0.25F, 0.25F}, .near = ldexpf(0.75F, power), .far = INFINITY};
        assert_true(expect_same_hit(bvh, &mesh, &ray));
    }
    xgfx_bvh_destroy(bvh);
    xgfx_mesh_release(&mesh);
}

static xgfx_surface_sample rough_sheet(float u, float v, const void *height)
{
    return (xgfx_surface_sample){{u + 7, v - 3, *(const float *)height * sinf(40 * u) * cosf(31 * v)}, {0, 0, 1}};
}

/* Rays are aimed right at shared corners and edges. On the flat sheet those lie in the sides of boxes, too. */
TEST(no_ray_slips_between_neighbours)
{
    enum { CELLS = 37 };
    for (int rough = 0; rough < 2; rough++) {
        xgfx_mesh mesh;
        xgfx_random random = {5};
        assert_true(xgfx_mesh_tessellate(&mesh, rough_sheet, &(float){0.003F * (float)rough}, CELLS, CELLS, NULL));
        xgfx_bvh *bvh = xgfx_bvh_create(&mesh, NULL, NULL, NULL);
        for (size_t i = 0; i < 40 * mesh.triangle_count; i++) {
            const uint32_t *corners = mesh.triangles[i / 40].corners;
            const xgfx_vec3 from = mesh.positions[corners[i % 3]], to = mesh.positions[corners[(i + 1) % 3]];
            const float along = i % 2 ? xgfx_random_float(&random, 0, 1) : 0;
            const xgfx_vec3 aim = xgfx_vec3_add_scaled(from, xgfx_vec3_subtract(to, from), along);
            if (fabsf(aim.x - 7.5F) > 0.49F || fabsf(aim.y + 2.5F) > 0.49F)
                continue;
            xgfx_ray ray = {.direction = random_point(&random, i % 5 ? 1 : 0), .far = INFINITY};
            ray.direction.z = -1;
            ray.origin = xgfx_vec3_add_scaled(aim, ray.direction, i % 7 ? -0.3F : -500);
            xgfx_bvh_set_walk(bvh, (xgfx_bvh_walk)(i / 3 % 3));
            assert_true(xgfx_bvh_blocks(bvh, &ray));
        }
        xgfx_bvh_destroy(bvh);
        xgfx_mesh_release(&mesh);
    }
}

static bool refuse(void *user, float fraction)
{
    (void)user;
    return fraction == 0;
}

TEST(few_triangles_are_tried_and_building_can_be_cancelled)
{
    xgfx_mesh mesh;
    xgfx_error error;
    xgfx_hit hit;
    assert_true(xgfx_mesh_tessellate(&mesh, xgfx_sphere_surface, NULL, 128, 64, NULL));
    assert_null(xgfx_bvh_create(&mesh, NULL, &(xgfx_monitor){.progress = refuse}, &error));
    assert_int_equal(error.status, XGFX_ERROR_CANCELLED);

    xgfx_bvh *bvh = xgfx_bvh_create(&mesh, NULL, NULL, NULL);
    assert_true(xgfx_bvh_nearest(bvh, &(xgfx_ray){.origin = {2, 1, 2}, .direction = {-2, -1, -2}, .far = 9}, &hit));
    assert_near(hit.t, 2.0 / 3, 1e-3);
    assert_in_range(hit.triangles_tested, 1, mesh.triangle_count / 200);
    xgfx_bvh_destroy(bvh);
    xgfx_mesh_release(&mesh);
}

/* From (0, 0, 3) the middle pixel shows the sphere at z = 1, or at z = -1 once its front is cut away. */
int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hit_has_its_distance_weights_and_side),
        cmocka_unit_test(the_hierarchy_agrees_with_brute_force),
        cmocka_unit_test(lopsided_and_coincident_triangles_are_found),
        cmocka_unit_test(no_ray_slips_between_neighbours),
        cmocka_unit_test(few_triangles_are_tried_and_building_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
