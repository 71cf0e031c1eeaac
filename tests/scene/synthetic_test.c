/* Transforms, and the three cameras with the stages of viewing. */
#include "tests/support/test.h"
#include "xgfx/math/transform.h"
#include "xgfx/scene/synthetic.h"

#define V(...) ((xgfx_vec3){__VA_ARGS__})

static xgfx_vec3 moved(xgfx_mat4 matrix, xgfx_vec3 point)
{
    return xgfx_mat4_divided(&matrix, point);
}

static void assert_same_matrix(xgfx_mat4 a, xgfx_mat4 b, double tolerance)
{
    for (int i = 0; i < 16; i++)
        assert_near(a.at[i / 4][i % 4], b.at[i / 4][i % 4], tolerance);
}

TEST(spherical_coordinates_know_their_quadrant)
{
    const xgfx_spherical first = xgfx_spherical_of(V(1, -1, -1));
    assert_near(first.radius, sqrt(3), 1e-6);
    assert_near(first.polar, 125.264, 5e-4);
    assert_near(first.azimuth, -45, 1e-4);
    assert_near(xgfx_spherical_of(V(-1, -1, -1)).azimuth, -135, 1e-4);
    xgfx_random random = {1};
    for (int i = 0; i < 100; i++) {
        const xgfx_vec3 point = random_point(&random, 5);
        assert_vec3_near(xgfx_spherical_point(xgfx_spherical_of(point)), point, 1e-5);
    }
}

TEST(elementary_transforms_move_points_as_named)
{
    assert_vec3_near(moved(xgfx_mat4_rotation(V(1, 0, 0), 90), V(0, 1, 0)), V(0, 0, 1), 1e-6);
    assert_vec3_near(moved(xgfx_mat4_rotation(V(0, 1, 0), 90), V(0, 0, 1)), V(1, 0, 0), 1e-6);
    assert_vec3_near(moved(xgfx_mat4_rotation(V(0, 0, 1), 90), V(1, 0, 0)), V(0, 1, 0), 1e-6);
    assert_vec3_near(moved(xgfx_mat4_about(xgfx_mat4_rotation(V(0, 0, 1), 90), V(2, 1, 0)), V(3, 1, 5)), V(2, 2, 5),
                     1e-6);
    assert_vec3_near(moved(xgfx_mat4_reflection(V(2, -2, 0)), V(1, 5, 3)), V(5, 1, 3), 1e-5);
    assert_vec3_near(moved(xgfx_mat4_shear(V(1, 2, 3), V(4, 5, 6)), V(1, 10, 100)), V(211, 314, 165), 0);
}

TEST(four_pairs_give_back_the_map_that_made_them)
{
    xgfx_random random = {2};
    const xgfx_vec3 from[] = {{1, 2, 3}, {4, 2, 2}, {0, 5, 3}, {2, 1, 7}};
    xgfx_vec3 to[4];
    xgfx_mat4 map, found;
    for (int round = 0; round < 50; round++) {
        for (int i = 0; i < 4; i++)
            to[i] = random_point(&random, 3);
        map = xgfx_mat4_frame(to[0], to[1], to[2], to[3]);
        for (int i = 0; i < 4; i++)
            to[i] = moved(map, from[i]);
        assert_true(xgfx_mat4_from_pairs(from, to, &found));
        assert_same_matrix(found, map, 1e-4);
    }
    assert_false(
        xgfx_mat4_from_pairs((const xgfx_vec3[]){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.2F, 0.3F, 0.5F}}, to, &found));
}

TEST(half_a_rigid_motion_is_half_its_turn)
{
    xgfx_random random = {3};
    for (int degrees = 0; degrees <= 180; degrees += 5) {
        const xgfx_vec3 axis = random_point(&random, 1);
        const xgfx_mat4 whole = xgfx_mat4_rotation(axis, (float)degrees), half = xgfx_mat4_partly_rigid(whole, 0.5F);
        assert_same_matrix(xgfx_mat4_multiply(half, half), whole, 1e-5);
        if (degrees < 180)
            assert_same_matrix(half, xgfx_mat4_rotation(axis, (float)degrees / 2), 1e-5);
    }
}

TEST(a_joint_carries_its_children)
{
    const xgfx_joint arm[] = {
        {-1, {1, 0, 0}, {0, 0, 1}, 90}, {0, {2, 0, 0}, {0, 0, 1}, 90}, {0, {0, 1, 0}, {1, 0, 0}, 0}};
    xgfx_mat4 frames[3];
    xgfx_joints_pose(arm, 3, frames);
    assert_vec3_near(moved(frames[1], V(3, 0, 0)), V(-2, 2, 0), 1e-6);
    assert_vec3_near(moved(frames[2], V(0, 0, 0)), V(0, 0, 0), 1e-6);
}

static xgfx_viewing viewing_of(xgfx_projection projection)
{
    const xgfx_camera camera = {.eye = {3, 2, 5},
                                .target = {0, 0, 0},
                                .up = {0, 1, 0},
                                .projection = projection,
                                .fov = 40,
                                .near = 1,
                                .far = 20};
    const xgfx_synthetic_camera lens = xgfx_synthetic_from_camera(&camera, 1);
    return xgfx_synthetic_viewing(&lens, 100, 100);
}

static xgfx_vec3 foreshortening_of(xgfx_projection projection)
{
    const xgfx_viewing viewing = viewing_of(projection);
    return xgfx_viewing_foreshortening(&viewing);
}

TEST(parallel_projections_have_their_foreshortening)
{
    assert_vec3_near(foreshortening_of(XGFX_PROJECTION_ISOMETRIC), V(0.81650F, 0.81650F, 0.81650F), 5e-6);
    assert_vec3_near(foreshortening_of(XGFX_PROJECTION_CAVALIER), V(1, 1, 1), 1e-6);
    assert_vec3_near(foreshortening_of(XGFX_PROJECTION_CABINET), V(1, 1, 0.5F), 1e-6);
    assert_vec3_near(foreshortening_of(XGFX_PROJECTION_DIMETRIC), V(0.94281F, 0.94281F, 0.47140F), 1e-5);
    assert_vec3_near(foreshortening_of(XGFX_PROJECTION_TOP), V(1, 0, 1), 1e-6);
    assert_near(xgfx_vec3_length(foreshortening_of(XGFX_PROJECTION_TRIMETRIC)), sqrt(2), 1e-6);
}

TEST(lines_run_to_as_many_vanishing_points_as_the_name_says)
{
    for (xgfx_projection projection = XGFX_PROJECTION_CABINET; projection <= XGFX_PROJECTION_THREE_POINT;
         projection++) {
        const xgfx_viewing viewing = viewing_of(projection);
        int count = 0;
        for (int axis = 0; axis < 3; axis++) {
            const xgfx_vec3 direction = {axis == 0, axis == 1, axis == 2};
            xgfx_vec2 point;
            if (!xgfx_viewing_vanishing_point(&viewing, direction, &point))
                continue;
            const xgfx_vec3 far =
                moved(viewing.total[XGFX_SPACE_CLIP], xgfx_vec3_add_scaled(V(1, 1, 1), direction, -1e7F));
            assert_vec3_near(V(point.x, point.y, 0), V(far.x, far.y, 0), 1e-3);
            count++;
        }
        assert_int_equal(count, projection - XGFX_PROJECTION_CABINET);
    }
}

TEST(points_land_on_the_plane_z_20)
{
    static const xgfx_vec3 cases[][2] = {{{40, 60, 40}, {20, 30, 20}},
                                         {{20, 20, 10}, {40, 40, 20}},
                                         {{60, 30, 15}, {80, 40, 20}},
                                         {{20, 40, 60}, {6.667F, 13.333F, 20}},
                                         {{70, 40, 70}, {20, 11.429F, 20}}};
    const xgfx_synthetic_camera lens = {{0, 0, 20}, {0, 0, -1}, {0, 1, 0}, {0, 0, 0}, {-1, -1, 1, 1}, -15, 80, true};
    const xgfx_viewing viewing = xgfx_synthetic_viewing(&lens, 1, 1);
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        const xgfx_vec3 divided = moved(viewing.total[XGFX_SPACE_CLIP], cases[i][0]);
        assert_vec3_near(xgfx_synthetic_project(&lens, cases[i][0]), cases[i][1], 5e-4);
        assert_vec3_near(V(-divided.x, divided.y, 20), cases[i][1], 5e-4); /* looking along +z, u is -x */
    }
}

static const xgfx_synthetic_camera worked = {{-2, 0, -2},    {1, 0, 1}, {0, 1, 0}, {2, 0, 2},
                                             {-2, -4, 2, 2}, 0,         10,        false};

TEST(the_parallel_normalization_matches_the_worked_example)
{
    const xgfx_mat4 matrix = xgfx_synthetic_viewing(&worked, 1, 1).total[XGFX_SPACE_NORMALIZED];
    assert_vec3_near(moved(matrix, V(-1, 2, -1)), V(0, 0.91667F, 0.14142F), 1e-5);
    assert_vec3_near(moved(matrix, V(1, 0, -1)), V(0.70711F, 0.16667F, 0.28284F), 1e-5);
}

TEST(the_volume_of_any_camera_becomes_the_viewport)
{
    xgfx_random random = {4};
    for (int round = 0; round < 60; round++) {
        xgfx_synthetic_camera lens = {.window = {-1, 0.5F, 3, 2}, .front = -1.5F, .back = 6, .perspective = round % 2};
        lens.vrp = random_point(&random, 5);
        lens.vpn = xgfx_vec3_normalize(random_point(&random, 1));
        lens.vup = random_point(&random, 1);
        lens.prp = xgfx_vec3_add_scaled(xgfx_vec3_add(lens.vrp, random_point(&random, 1)), lens.vpn, 5);
        assert_true(xgfx_synthetic_check(&lens, NULL));
        const xgfx_viewing viewing = xgfx_synthetic_viewing(&lens, 4, 3);
        for (int i = 0; i < 8; i++)
            assert_vec3_near(moved(viewing.total[XGFX_SPACE_VIEWPORT],
                                   xgfx_synthetic_corner(&lens, i, i < 4 ? lens.front : lens.back)),
                             V(i & 1 ? 4 : 0, i & 2 ? 0 : 3, i >= 4), 1e-4);
    }
}

static void assert_same_pixel(const xgfx_camera *camera, const xgfx_viewing *viewing, xgfx_vec3 point)
{
    const xgfx_view_volume view = xgfx_camera_view(camera, 300, 200);
    const xgfx_vec3 a = xgfx_view_project(&view, point), b = moved(viewing->total[XGFX_SPACE_VIEWPORT], point);
    assert_vec3_near(V(a.x, a.y, 0), V(b.x, b.y, 0), 0.01);
}

/* The renderer's own view is a second implementation. */
TEST(all_three_cameras_take_the_same_picture)
{
    xgfx_random random = {5};
    for (int round = 0; round < 260; round++) {
        xgfx_camera camera = {.up = {0, round % 2, !(round % 2)}, .projection = round % 13, .near = 1, .far = 30};
        camera.target = random_point(&random, 1);
        const xgfx_vec3 angles = random_point(&random, 1);
        camera.roll = 170 * angles.z;
        camera.fov = xgfx_random_float(&random, 20, 90);
        xgfx_camera_set_orbit(&camera, (xgfx_orbit){180 * angles.x, 55 * angles.y, 12});
        const xgfx_synthetic_camera lens = xgfx_synthetic_from_camera(&camera, 1.5F);
        const xgfx_viewing viewing = xgfx_synthetic_viewing(&lens, 300, 200);
        const xgfx_vec3 point = random_point(&random, 1);
        assert_same_pixel(&camera, &viewing, point);
        if (camera.projection >= XGFX_PROJECTION_CAVALIER && camera.projection < XGFX_PROJECTION_THREE_POINT)
            continue; /* these are sheared, which only the synthetic camera can say */
        const xgfx_camera again = xgfx_synthetic_to_camera(&lens, camera.up);
        assert_same_pixel(&again, &viewing, point);
        assert_near(again.near, 1, 1e-4);
        const xgfx_physical_camera physical = xgfx_physical_from_camera(&camera);
        xgfx_camera third = {.eye = {12, 0, 0}, .up = camera.up, .projection = camera.projection};
        xgfx_physical_to_camera(&physical, &third);
        assert_same_pixel(&third, &viewing, point);
    }
    const xgfx_physical_camera left =
        xgfx_physical_from_camera(&(xgfx_camera){.target = {-1, 1, 0}, .up = {0, 1, 0}, .fov = 90});
    assert_vec3_near(V(left.pan, left.tilt, left.focal_length), V(90, 45, 12), 1e-4);
}

TEST(a_camera_without_a_volume_is_refused)
{
    static const char *const causes[] = {"VUP", "side of the view plane", "window", "back plane", "front of PRP"};
    xgfx_synthetic_camera faulty[] = {worked, worked, worked, worked, worked};
    faulty[0].vup = V(-2, 0, -2);
    faulty[1].vpn = V(-1, 0, -1);
    faulty[2].window.z = -2;
    faulty[3].back = 0;
    faulty[4].perspective = true;
    faulty[4].front = -6;
    for (size_t i = 0; i < XGFX_COUNT(causes); i++) {
        xgfx_error error;
        assert_false(xgfx_synthetic_check(&faulty[i], &error));
        assert_contains(error.message, causes[i]);
    }
}

static const xgfx_synthetic_camera ahead = {{0, 0, -2},     {0, 0, 1}, {0, 1, 0}, {0, 0, 0},
                                            {-2, -2, 2, 2}, -1.5F,     8,         true};

/* A rail at x = 1 leaves the picture on the right, where z = -1. */
TEST(clipping_after_the_divide_sends_a_line_the_wrong_way)
{
    const xgfx_viewing viewing = xgfx_synthetic_viewing(&ahead, 1, 1);
    xgfx_segment early = {{{1, 0, -4}, {1, 0, 2}}}, late = early;
    assert_true(xgfx_viewing_clip(&viewing, &early) && xgfx_viewing_clip_late(&viewing, &late));
    assert_vec3_near(V(early.ends[0].x, early.ends[1].x, 0), V(0.25F, 1, 0), 1e-6);
    assert_vec3_near(V(late.ends[0].x, late.ends[1].x, 0), V(0.25F, -0.5F, 0), 1e-6);
    early = late = (xgfx_segment){{{1, 0, 3}, {1, 0, 2}}};
    assert_false(xgfx_viewing_clip(&viewing, &early));
    assert_true(xgfx_viewing_clip_late(&viewing, &late));
}

TEST(stereo_has_no_parallax_in_the_window)
{
    const xgfx_synthetic_camera right = xgfx_synthetic_eye(&ahead, 0.1F);
    assert_vec3_near(xgfx_synthetic_project(&right, V(1, 1, -2)), V(1, 1, -2), 1e-6);
    assert_vec3_near(xgfx_synthetic_project(&right, V(0, 0, -4)), V(0.05F, 0, -2), 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spherical_coordinates_know_their_quadrant),
        cmocka_unit_test(elementary_transforms_move_points_as_named),
        cmocka_unit_test(four_pairs_give_back_the_map_that_made_them),
        cmocka_unit_test(half_a_rigid_motion_is_half_its_turn),
        cmocka_unit_test(a_joint_carries_its_children),
        cmocka_unit_test(parallel_projections_have_their_foreshortening),
        cmocka_unit_test(lines_run_to_as_many_vanishing_points_as_the_name_says),
        cmocka_unit_test(points_land_on_the_plane_z_20),
        cmocka_unit_test(the_parallel_normalization_matches_the_worked_example),
        cmocka_unit_test(the_volume_of_any_camera_becomes_the_viewport),
        cmocka_unit_test(all_three_cameras_take_the_same_picture),
        cmocka_unit_test(a_camera_without_a_volume_is_refused),
        cmocka_unit_test(clipping_after_the_divide_sends_a_line_the_wrong_way),
        cmocka_unit_test(stereo_has_no_parallax_in_the_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
