#include "tests/support/test.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/scene/environment.h"
#include "xgfx/scene/pick.h"
#include "xgfx/scene/texture.h"
#include "xgfx/scene/view.h"

static const xgfx_camera some_camera = {.eye = {4, 5, 9}, .target = {1, 2, 3}, .up = {0, 1, 0}, .fov = 40, .far = 99};

TEST(every_projection_centres_the_target_and_can_be_undone)
{
    for (xgfx_camera camera = some_camera; camera.projection <= XGFX_PROJECTION_THREE_POINT; camera.projection++) {
        const xgfx_view_volume view = xgfx_camera_view(&camera, 200, 100);
        const xgfx_vec3 middle = xgfx_view_project(&view, camera.target);
        assert_near(middle.x, 100, 1e-3);
        assert_near(middle.y, 50, 1e-3);
        const xgfx_vec3 point = {2, 1, 4}, seen = xgfx_view_project(&view, point);
        assert_vec3_near(xgfx_view_unproject(&view, seen.x, seen.y, seen.z), point, 1e-4);
    }
}

static xgfx_vec3 foreshortening(xgfx_projection projection)
{
    const xgfx_camera camera = {.eye = {0, 0, 1}, .up = {0, 1, 0}, .projection = projection, .fov = 90};
    const xgfx_mat4 matrix = xgfx_camera_view(&camera, 2, 2).from_world;
    const float *x = matrix.at[0], *y = matrix.at[1];
    return (xgfx_vec3){hypotf(x[0], y[0]), hypotf(x[1], y[1]), hypotf(x[2], y[2])};
}

TEST(parallel_projections_foreshorten_as_the_books_say)
{
    assert_vec3_near(foreshortening(XGFX_PROJECTION_ISOMETRIC), (xgfx_vec3){0.8165F, 0.8165F, 0.8165F}, 1e-4);
    assert_vec3_near(foreshortening(XGFX_PROJECTION_DIMETRIC), (xgfx_vec3){0.9428F, 0.9428F, 0.4714F}, 1e-4);
    assert_vec3_near(foreshortening(XGFX_PROJECTION_CAVALIER), (xgfx_vec3){1, 1, 1}, 1e-5);
    assert_vec3_near(foreshortening(XGFX_PROJECTION_CABINET), (xgfx_vec3){1, 1, 0.5F}, 1e-5);
    assert_vec3_near(foreshortening(XGFX_PROJECTION_TOP), (xgfx_vec3){1, 0, 1}, 1e-5);
    assert_vec3_near(foreshortening(XGFX_PROJECTION_SIDE), (xgfx_vec3){0, 1, 1}, 1e-5);
}

/* An axis has a vanishing point if depth changes along it. */
TEST(perspectives_have_one_two_or_three_vanishing_points)
{
    xgfx_camera camera = some_camera;
    for (int points = 1; points <= 3; points++) {
        camera.projection = (xgfx_projection)(XGFX_PROJECTION_ONE_POINT + points - 1);
        const xgfx_mat4 matrix = xgfx_camera_view(&camera, 9, 9).from_world;
        assert_int_equal((matrix.at[2][0] != 0) + (matrix.at[2][1] != 0) + (matrix.at[2][2] != 0), points);
    }
}

TEST(an_orbit_is_another_view_of_the_eye)
{
    xgfx_camera camera = {.target = {1, 1, 1}, .up = {0, 1, 0}};
    xgfx_camera_set_orbit(&camera, (xgfx_orbit){90, 30, 2});
    assert_vec3_near(camera.eye, (xgfx_vec3){1 + sqrtf(3), 2, 1}, 1e-5);
    camera.up = (xgfx_vec3){0, 0, 5};
    xgfx_camera_set_orbit(&camera, (xgfx_orbit){0, 0, 2});
    assert_vec3_near(camera.eye, (xgfx_vec3){1, -1, 1}, 1e-5);
    xgfx_camera_set_orbit(&camera, (xgfx_orbit){-140, -65, 7});
    const xgfx_orbit orbit = xgfx_camera_orbit(&camera);
    assert_vec3_near(((xgfx_vec3){orbit.azimuth, orbit.elevation, orbit.distance}), (xgfx_vec3){-140, -65, 7}, 1e-3);
    assert_near(xgfx_camera_framing_distance(1, 60, 2), 2, 1e-5);
    assert_near(xgfx_camera_framing_distance(1, 90, 0.75F), 5.0 / 3, 1e-5);
}

static xgfx_texture *gray_ramp(int width, int height, xgfx_wrap wrap)
{
    xgfx_image image = new_image(width, height);
    for (int i = 0; i < width * height; i++)
        image.pixels[i] = 0xff000000 + 0x010101 * (uint32_t)(255 * (i % width) / (width - 1));
    xgfx_texture *texture = xgfx_texture_create(&(xgfx_texture_desc){.image = image, .gamma = 1, .wrap = wrap});
    xgfx_image_release(&image);
    assert_non_null(texture);
    return texture;
}

TEST(the_level_follows_the_longer_footprint_and_the_pyramid_adds_a_third)
{
    xgfx_texture *texture = gray_ramp(256, 256, XGFX_WRAP_REPEAT);
    static const float texels[] = {4, 128, 200}, levels[] = {2, 7, 7.644F};
    for (int i = 0; i < 3; i++)
        assert_near(xgfx_texture_level(texture, (xgfx_vec2){1.0F / 256, 0}, (xgfx_vec2){0, texels[i] / 256}), levels[i],
                    1e-3);
    int added = 0;
    for (int i = 1; i < texture->level_count; i++)
        added += texture->levels[i].width * texture->levels[i].height;
    assert_int_equal(added, 256 * 256 / 3);
    free(texture);
}

TEST(odd_sizes_keep_their_mean)
{
    xgfx_texture *texture = gray_ramp(86, 3, XGFX_WRAP_CLAMP); /* 86, 43, 21, 10, 5, 2, 1 */
    assert_int_equal(texture->level_count, 7);
    assert_near(xgfx_level_texel(&texture->levels[6], 0, 0).rgb.red, 0.5, 0.004);
    free(texture);
}

/* Texels 0, 1/3, 2/3 and 1, looked up in the middle of the second one past the end. */
TEST(wrap_modes)
{
    static const float expected[] = {
        [XGFX_WRAP_REPEAT] = 1.0F / 3, [XGFX_WRAP_CLAMP] = 1, [XGFX_WRAP_MIRROR] = 2.0F / 3, [XGFX_WRAP_BORDER] = 0};
    for (xgfx_wrap wrap = XGFX_WRAP_REPEAT; wrap <= XGFX_WRAP_BORDER; wrap++) {
        xgfx_texture *texture = gray_ramp(4, 1, wrap);
        for (xgfx_filter filter = XGFX_FILTER_NEAREST; filter <= XGFX_FILTER_NEAREST_MIP; filter++)
            assert_near(xgfx_texture_sample(texture, filter, (xgfx_vec2){1.375F, 0.5F}, 0).rgb.red, expected[wrap],
                        0.003);
        free(texture);
    }
}

TEST(environment_maps)
{
    const xgfx_vec2 ball = xgfx_sphere_map_uv((xgfx_vec3){1, 0, 0});
    assert_near(ball.x, 0.85355, 1e-5);
    assert_near(ball.y, 0.5, 1e-6);
    for (int y = 0; y < 4; y++) {
        for (int x = 0; x < 24; x++) {
            const xgfx_vec2 uv = xgfx_cube_map_uv(xgfx_cube_map_direction(x, y, 4), 4);
            assert_near(uv.x * 24, x + 0.5, 1e-4);
            assert_near((1 - uv.y) * 4, y + 0.5, 1e-4);
        }
    }
}

TEST(tessellated_shapes_face_outward_and_have_their_area)
{
    static const xgfx_knot torus = {.around = 1, .radius = 2, .thickness = 0.5F};
    for (int i = 0; i < 2; i++) {
        xgfx_mesh mesh;
        assert_true(xgfx_mesh_tessellate(&mesh, i ? xgfx_knot_surface : xgfx_sphere_surface, &torus, 100, 100, NULL));
        assert_near(xgfx_mesh_area(&mesh), i ? 4 * M_PI * M_PI : 4 * M_PI, 0.03);
        for (size_t t = 0; t < mesh.triangle_count; t++)
            assert_true(xgfx_vec3_dot(xgfx_triangle_cross(&mesh, t), mesh.normals[mesh.triangles[t].corners[0]]) >= 0);
        xgfx_mesh_release(&mesh);
    }
}

TEST(a_pick_finds_the_nearest_point_that_is_not_cut_away)
{
    xgfx_mesh mesh;
    assert_true(xgfx_mesh_tessellate(&mesh, xgfx_sphere_surface, NULL, 64, 32, NULL));
    for (int i = 0; i < 4; i++) {
        const xgfx_projection projection = i & 1 ? XGFX_PROJECTION_ORTHOGRAPHIC : XGFX_PROJECTION_PERSPECTIVE;
        const xgfx_camera camera = {
            .eye = {0, 0, 3}, .up = {0, 1, 0}, .projection = projection, .fov = 60, .near = 1, .far = 9};
        const xgfx_view_volume view = xgfx_camera_view(&camera, 200, 100);
        xgfx_pick pick = {.view = &view, .pixel = {100, 50}, .section = {0, 0, i & 2 ? 1.0F : 0, 0}};
        xgfx_pick_mesh(&pick, &mesh);
        assert_true(pick.found);
        assert_vec3_near(pick.point, (xgfx_vec3){0, 0, i & 2 ? -1 : 1}, 1e-3);
        assert_near(pick.depth, i & 2 ? 4 : 2, 1e-3);
        pick = (xgfx_pick){.view = &view, .pixel = {5, 5}};
        xgfx_pick_mesh(&pick, &mesh);
        assert_false(pick.found);
    }
    xgfx_mesh_release(&mesh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_projection_centres_the_target_and_can_be_undone),
        cmocka_unit_test(parallel_projections_foreshorten_as_the_books_say),
        cmocka_unit_test(perspectives_have_one_two_or_three_vanishing_points),
        cmocka_unit_test(an_orbit_is_another_view_of_the_eye),
        cmocka_unit_test(the_level_follows_the_longer_footprint_and_the_pyramid_adds_a_third),
        cmocka_unit_test(odd_sizes_keep_their_mean),
        cmocka_unit_test(wrap_modes),
        cmocka_unit_test(environment_maps),
        cmocka_unit_test(tessellated_shapes_face_outward_and_have_their_area),
        cmocka_unit_test(a_pick_finds_the_nearest_point_that_is_not_cut_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
