#include <string.h>

#include "tests/support/test.h"
#include "xgfx/trace/radiosity/radiosity.h"

enum { MOST_WALLS = 16, FLOOR = 2, CEILING = 3 };

/* Each wall has a material of its own. It points into itself. */
struct house {
    xgfx_vec3 positions[4 * MOST_WALLS];
    xgfx_triangle triangles[2 * MOST_WALLS];
    uint16_t materials[2 * MOST_WALLS];
    xgfx_matte mattes[MOST_WALLS];
    xgfx_mesh mesh;
    xgfx_sky sky;
    xgfx_room room;
    xgfx_solution solution;
    xgfx_lit_mesh lit;
};

/* It faces along u x v. */
static void add_wall(struct house *house, xgfx_vec3 corner, xgfx_vec3 u, xgfx_vec3 v, xgfx_matte matte)
{
    const uint32_t wall = (uint32_t)house->mesh.triangle_count / 2, first = 4 * wall;
    const xgfx_vec3 beside = xgfx_vec3_add(corner, u);
    const xgfx_vec3 corners[] = {corner, beside, xgfx_vec3_add(beside, v), xgfx_vec3_add(corner, v)};
    memcpy(&house->positions[first], corners, sizeof corners);
    for (uint32_t i = 0; i < 2; i++) {
        house->triangles[2 * wall + i] = (xgfx_triangle){{first, first + 1 + i, first + 2 + i}};
        house->materials[2 * wall + i] = (uint16_t)wall;
    }
    house->mattes[wall] = matte;
    house->mesh =
        (xgfx_mesh){first + 4, house->positions, .triangle_count = 2 * wall + 2, house->triangles, house->materials};
}

/* Walls 2 i and 2 i + 1 are the low and the high side along axis i. */
static void add_unit_cube(struct house *house, xgfx_matte matte)
{
    static const xgfx_vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int i = 0; i < 3; i++) {
        add_wall(house, (xgfx_vec3){0, 0, 0}, axes[(i + 1) % 3], axes[(i + 2) % 3], matte);
        add_wall(house, axes[i], axes[(i + 2) % 3], axes[(i + 1) % 3], matte);
    }
}

/* Gathers too, unless `detail` is 0. */
static void solve(struct house *house, int divisions, int hemicube, int detail, int threads)
{
    const xgfx_room_desc desc = {&house->mesh, house->mattes, 1, house->sky, divisions, hemicube};
    xgfx_pool *pool = xgfx_pool_create(threads);
    assert_true(xgfx_room_build(&house->room, &desc, pool, NULL, NULL));
    assert_true(xgfx_solution_begin(&house->solution, &house->room, NULL));
    assert_true(xgfx_solution_shoot(&house->solution, &house->room, 1e-4, 100000, NULL, NULL, NULL));
    assert_true(house->solution.unshot_share <= 1e-4);
    assert_true(detail == 0 || xgfx_gather(&house->lit, &house->room, &house->solution, detail, pool, NULL, NULL));
    xgfx_pool_destroy(pool);
}

static void release(struct house *house)
{
    xgfx_room_release(&house->room);
    xgfx_solution_release(&house->solution);
    xgfx_lit_mesh_release(&house->lit);
}

/* The gathered H where a ray meets the mesh. */
static float light_at(const struct house *house, xgfx_vec3 from, xgfx_vec3 direction)
{
    xgfx_hit hit;
    assert_true(xgfx_mesh_nearest(&house->lit.division.mesh, &(xgfx_ray){from, direction, .far = 9}, &hit));
    const uint32_t *corners = house->lit.division.mesh.triangles[hit.triangle].corners;
    const xgfx_rgb *light = house->lit.received;
    return (1 - hit.weights.x - hit.weights.y) * light[corners[0]].red + hit.weights.x * light[corners[1]].red +
           hit.weights.y * light[corners[2]].red;
}

static float on_floor(const struct house *house, float x, float z)
{
    return light_at(house, (xgfx_vec3){x, 0.001F, z}, (xgfx_vec3){0, -1, 0});
}

TEST(a_unit_cube_has_the_known_form_factors)
{
    struct house house = {.sky.light = {1, 1, 1}};
    add_unit_cube(&house, (xgfx_matte){0});
    solve(&house, 8, 24, 0, 2);
    const xgfx_room *room = &house.room;
    const xgfx_mesh *mesh = &room->elements.mesh;
    double factors[6][6] = {{0}};
    assert_int_equal(room->patch_count, 6 * 8 * 8 * 2);
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const size_t from = room->elements.labels[i];
        for (size_t j = 0; j < mesh->triangle_count; j++)
            factors[mesh->materials[i]][mesh->materials[j]] +=
                room->patches[from].area * room->form_factors[from * room->patch_count + room->elements.labels[j]];
        assert_near(room->patches[from].from_sky.red, 0, 0);
    }
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++)
            assert_near(factors[i][j], i == j ? 0 : i / 2 == j / 2 ? 0.19982 : 0.20004, 8e-4);
    release(&house);
}

TEST(a_closed_room_settles_at_e_over_one_minus_rho)
{
    struct house house = {0};
    add_unit_cube(&house, (xgfx_matte){{0.5F, 0.8F, 0}, {1, 2, 3}});
    solve(&house, 2, 64, 2, 2);
    for (size_t i = 0; i < house.room.patch_count; i++) {
        const xgfx_rgb radiosity = xgfx_patch_radiosity(&house.room, &house.solution, i);
        assert_near(radiosity.red, 2, 0.01);
        assert_near(radiosity.green, 10, 0.1);
        assert_near(radiosity.blue, 3, 1e-6);
    }
    for (size_t i = 0; i < house.lit.division.mesh.vertex_count; i++)
        assert_near(house.lit.received[i].green, 10, 0.05);
    release(&house);
}

/* From a point to a parallel rectangle of sides a and b, with one corner 1 straight above it. */
static double to_rectangle(double a, double b)
{
    return (a / hypot(1, a) * atan(b / hypot(1, a)) + b / hypot(1, b) * atan(a / hypot(1, b))) / (2 * 3.14159265);
}

TEST(a_small_lamp_lights_the_floor_without_blotches)
{
    struct house house = {0};
    add_wall(&house, (xgfx_vec3){-1, 0, -1}, (xgfx_vec3){0, 0, 2}, (xgfx_vec3){2, 0, 0}, (xgfx_matte){0});
    add_wall(&house, (xgfx_vec3){0, 1, 0}, (xgfx_vec3){0.2F, 0, 0}, (xgfx_vec3){0, 0, 0.2F},
             (xgfx_matte){.emission = {50, 50, 50}});
    solve(&house, 2, 16, 16, 2);
    xgfx_random random = {2};
    for (int i = 0; i < 100; i++) {
        const float x = xgfx_random_float(&random, -0.99F, 0.99F), z = xgfx_random_float(&random, -0.99F, 0.99F);
        const double factor = to_rectangle(0.2 - x, 0.2 - z) - to_rectangle(-x, 0.2 - z) - to_rectangle(0.2 - x, -z) +
                              to_rectangle(-x, -z);
        assert_near(on_floor(&house, x, z) / (50 * factor), 1, 0.025);
    }
    release(&house);
}

/* A thick wall stands across the middle of patches, on a floor that goes on beneath it. */
TEST(neither_light_nor_shadow_leaks_under_a_wall)
{
    static const xgfx_vec3 y = {0, 1, 0}, z = {0, 0, 1};
    const xgfx_matte glowing = {.emission = {1, 1, 1}};
    struct house house = {0};
    add_unit_cube(&house, (xgfx_matte){0});
    add_wall(&house, (xgfx_vec3){0.43F, 0, 0}, z, y, glowing);
    add_wall(&house, (xgfx_vec3){0.59F, 0, 0}, y, z, (xgfx_matte){0});
    solve(&house, 4, 24, 8, 2);

    /* At its foot, the glowing side fills nearly half the view: 0.5, less what passes its ends and its top. */
    assert_near(on_floor(&house, 0.425F, 0.5F), 0.495, 0.03);
    for (int i = 1; i < 10; i++)
        assert_near(on_floor(&house, 0.595F, (float)i / 10), 0, 1e-3);
    release(&house);
}

TEST(the_sky_lights_what_is_open_to_it)
{
    struct house house = {.sky.light = {2, 2, 2}};
    add_wall(&house, (xgfx_vec3){0, 0, 0}, (xgfx_vec3){0, 0, 1}, (xgfx_vec3){1, 0, 0}, (xgfx_matte){0});
    add_wall(&house, (xgfx_vec3){0, 1, 0}, (xgfx_vec3){1, 0, 0}, (xgfx_vec3){0, 0, 1}, (xgfx_matte){0});
    solve(&house, 4, 48, 16, 2);
    assert_near(on_floor(&house, 0.5F, 0.5F), 2 * (1 - 4 * to_rectangle(0.5, 0.5)), 0.02);
    assert_near(house.solution.received[0].red, 2 * (1 - 0.19982), 0.15);
    release(&house);

    /* An open floor gets the integral of 3/4 (1 + c)^2 2 c over the cosine c, which is 17/8. */
    house.mesh.triangle_count = 2;
    house.sky.up.y = 1;
    solve(&house, 1, 32, 1, 1);
    assert_near(house.solution.received[0].red, 2 * 17.0 / 8, 0.01);
    assert_near(on_floor(&house, 0.5F, 0.3F), 2 * 17.0 / 8, 0.02);
    release(&house);
}

/* In a closed mesh without cracks, every edge has a twin that runs the other way. */
static void expect_no_cracks(const xgfx_mesh *mesh)
{
    double sum = 0;
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        const xgfx_vec3 a = mesh->positions[mesh->triangles[i / 3].corners[i % 3]],
                        b = mesh->positions[mesh->triangles[i / 3].corners[(i + 1) % 3]];
        sum += sin(913.0 * a.x + 517.0 * a.y + 701.0 * a.z) * cos(37.0 * b.x + 353.0 * b.y + 89.0 * b.z) -
               sin(913.0 * b.x + 517.0 * b.y + 701.0 * b.z) * cos(37.0 * a.x + 353.0 * a.y + 89.0 * a.z);
    }
    assert_near(sum, 0, 1e-6);
    assert_near(xgfx_mesh_area(mesh), 6, 1e-5);
}

TEST(refining_opens_no_cracks_and_ignores_the_threads)
{
    struct house houses[2] = {0};
    for (int i = 0; i < 2; i++) {
        add_unit_cube(&houses[i], (xgfx_matte){.reflectance = {0.3F, 0.3F, 0.3F}});
        houses[i].mattes[CEILING].emission = xgfx_rgb_gray(1);
        houses[i].mattes[FLOOR].reflectance = xgfx_rgb_gray(0);
        solve(&houses[i], 2, 12, 4, 1 + 2 * i);
    }
    const xgfx_mesh *mesh = &houses[0].lit.division.mesh;
    assert_true(mesh->triangle_count > 2 * 6 * 4 * 4 * 2);
    expect_no_cracks(mesh);
    assert_int_equal(houses[1].lit.division.mesh.vertex_count, mesh->vertex_count);
    assert_memory_equal(houses[1].lit.received, houses[0].lit.received, mesh->vertex_count * sizeof(xgfx_rgb));
    release(&houses[0]);
    release(&houses[1]);
}

TEST(a_mesh_without_area_or_beyond_floats_is_refused)
{
    struct house house = {0};
    xgfx_error error;
    add_wall(&house, (xgfx_vec3){0, 0, 0}, (xgfx_vec3){1, 0, 0}, (xgfx_vec3){2, 0, 0}, (xgfx_matte){0});
    assert_false(xgfx_room_build(&house.room, &(xgfx_room_desc){.mesh = &house.mesh}, NULL, NULL, &error));
    assert_contains(error.message, "needs surfaces");
    add_wall(&house, (xgfx_vec3){0, 0, 0}, (xgfx_vec3){1e-17F, 0, 0}, (xgfx_vec3){0, 1e-17F, 0}, (xgfx_matte){0});
    assert_false(xgfx_room_accepts(&house.mesh, &error));
    assert_contains(error.message, "an area of 1e-34 is too small");
    add_wall(&house, (xgfx_vec3){0, 0, 0}, (xgfx_vec3){1e25F, 0, 0}, (xgfx_vec3){0, 1e25F, 0}, (xgfx_matte){0});
    assert_false(xgfx_room_accepts(&house.mesh, &error));
    assert_contains(error.message, "coordinates below 1e+15");
    assert_null(xgfx_bvh_create(&house.mesh, NULL, NULL, &error));
    assert_int_equal(error.status, XGFX_ERROR_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_unit_cube_has_the_known_form_factors),
        cmocka_unit_test(a_closed_room_settles_at_e_over_one_minus_rho),
        cmocka_unit_test(a_small_lamp_lights_the_floor_without_blotches),
        cmocka_unit_test(neither_light_nor_shadow_leaks_under_a_wall),
        cmocka_unit_test(the_sky_lights_what_is_open_to_it),
        cmocka_unit_test(refining_opens_no_cracks_and_ignores_the_threads),
        cmocka_unit_test(a_mesh_without_area_or_beyond_floats_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
