/* Mappings, and what else can be done with an image. */
#include "tests/render/stage.h"
#include "xgfx/geometry/displace.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/image/warp.h"
#include "xgfx/math/noise.h"
#include "xgfx/scene/mapping.h"
#include "xgfx/scene/solid.h"

TEST(rays_leave_the_mapping_shapes_where_they_should)
{
    const xgfx_vec3 from = {0, 0.6F, 0}, along_x = {2, 0, 0};
    assert_vec3_near(xgfx_shape_exit(XGFX_MAPPING_SPHERE, from, along_x), (xgfx_vec3){0.8F, 0.6F, 0}, 1e-6);
    assert_vec3_near(xgfx_shape_exit(XGFX_MAPPING_CYLINDER, from, (xgfx_vec3){3, -5, 4}),
                     (xgfx_vec3){0.6F, -0.4F, 0.8F}, 1e-6);
    assert_vec3_near(xgfx_shape_exit(XGFX_MAPPING_CUBE, from, (xgfx_vec3){1, 1, 0}), (xgfx_vec3){0.4F, 1, 0}, 1e-6);
    assert_vec3_near(xgfx_shape_exit(XGFX_MAPPING_PLANE, from, (xgfx_vec3){1, 0, 2}), (xgfx_vec3){0.5F, 0.6F, 1}, 1e-6);
    int face;
    const xgfx_vec2 uv = xgfx_shape_uv(XGFX_MAPPING_SPHERE, (xgfx_vec3){sqrtf(0.75F), 0.5F, 0}, &face);
    assert_near(uv.x, 0.75, 1e-6);
    assert_near(uv.y, 2.0 / 3, 1e-6);
}

/* The sheet crosses the shapes' seam at x = 0. Tinted, level 0 is red with little green, and no later level is. */
TEST(wrapped_mappings_have_no_mip_seam)
{
    struct sheet sheet;
    xgfx_object object = make_sheet(&sheet, (xgfx_vec2){0, -32}, (xgfx_vec2){32, 0}, 0);
    xgfx_image texture = new_image(8, 8);
    xgfx_image_fill(&texture, 0xffffffff);
    object.style.texture = &texture;
    object.style.tint_levels = true;
    object.style.mapping_radius = 30;
    xgfx_scene scene = pixel_scene(32, 32);
    scene.objects = &object;
    scene.object_count = 1;
    for (int i = 0; i < 3 * 4 * PIPELINES; i++) {
        object.style.mapping = (xgfx_mapping)(XGFX_MAPPING_CYLINDER + i / PIPELINES % 3);
        object.style.mapping_center = (xgfx_vec3){16.4F + 0.07F * (float)(i / (3 * PIPELINES) % 4), -16, 10};
        xgfx_image image = draw_scene(&scene, 32, 32, &pipelines[i % PIPELINES]);
        for (int at = 0; at < 32 * 32; at++)
            assert_in_range(image.pixels[at] >> 8 & 255, 0, 30);
        xgfx_image_release(&image);
    }
    xgfx_image_release(&texture);
}

/* A view outside its image has no pixels to build a pyramid from. */
TEST(an_empty_view_is_no_texture)
{
    struct sheet sheet;
    xgfx_object object = make_sheet(&sheet, (xgfx_vec2){0, -8}, (xgfx_vec2){8, 0}, 0);
    xgfx_pixel black = 0xff000000;
    const xgfx_image empty = {&black, 0, 1, 1};
    xgfx_scene scene = pixel_scene(8, 8);
    scene.objects = &object;
    scene.object_count = 1;
    scene.environment = object.style.texture = &empty;
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = draw_scene(&scene, 8, 8, &pipelines[i]);
        assert_int_equal(xgfx_image_row(&image, 4)[4], 0xffffffff);
        xgfx_image_release(&image);
    }
}

/* A wall from z = 4 to 10 hangs over the mirror z = 0 and is seen at 45 degrees, so its image is as far below. */
TEST(a_mirror_shows_the_mirror_image)
{
    struct sheet sheets[2];
    xgfx_object objects[] = {make_sheet(&sheets[0], (xgfx_vec2){-99, -99}, (xgfx_vec2){99, 99}, 0),
                             make_sheet(&sheets[1], (xgfx_vec2){-99, 4}, (xgfx_vec2){99, 10}, 0)};
    objects[0].style.color = (xgfx_rgb){0, 0, 0};
    objects[0].style.mirror = 0.4F;
    objects[1].transform = xgfx_mat4_rotation((xgfx_vec3){1, 0, 0}, 90);
    objects[1].style.cull = XGFX_CULL_BACK;
    xgfx_scene scene = pixel_scene(8, 32);
    scene.camera = (xgfx_camera){
        .eye = {0, -16, 16}, .up = {0, 0, 1}, .projection = XGFX_PROJECTION_ORTHOGRAPHIC, .near = -99, .far = 99};
    scene.camera.fov = 2 * xgfx_degrees(atanf(0.5F)); /* a unit of height is then one row */
    scene.objects = objects;
    scene.object_count = 2;
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = draw_scene(&scene, 8, 32, &pipelines[i]);
        for (int y = 0; y < 32; y++)
            assert_int_equal(xgfx_image_row(&image, y)[3] & 255, y >= 6 && y < 12 ? 255 : y >= 20 && y < 26 ? 102 : 0);
        xgfx_image_release(&image);
    }
}

TEST(a_displaced_mesh_stays_closed_at_its_seam_and_poles)
{
    enum { CELLS = 8, ROW = CELLS + 1, VERTICES = ROW * ROW };
    xgfx_mesh mesh;
    assert_true(xgfx_mesh_tessellate(&mesh, xgfx_sphere_surface, NULL, CELLS, CELLS, NULL));
    float heights[VERTICES];
    xgfx_vec3 positions[VERTICES], normals[VERTICES];
    for (int i = 0; i < VERTICES; i++)
        heights[i] = mesh.uvs[i].x;
    assert_true(xgfx_mesh_displace(&mesh, heights, positions, normals, NULL));
    for (int i = 0; i < ROW; i++) {
        assert_vec3_near(positions[i * ROW], positions[i * ROW + CELLS], 0);
        assert_vec3_near(normals[i * ROW], normals[i * ROW + CELLS], 0);
        assert_vec3_near(positions[i], (xgfx_vec3){0, -1.5F, 0}, 1e-6);
    }
    assert_near(xgfx_vec3_length(positions[4 * ROW + 2]), 1.25, 1e-6);
    xgfx_mesh_release(&mesh);
}

TEST(a_homography_meets_its_four_pairs_and_only_the_forward_warp_has_holes)
{
    const xgfx_vec2 square[] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}}, trapezoid[] = {{2, 0}, {4, 0}, {6, 8}, {0, 8}};
    const xgfx_vec2 doubled[] = {{0, 0}, {8, 0}, {8, 8}, {0, 8}}, in_line[] = {{0, 0}, {1, 1}, {0, 5}, {2, 2}};
    xgfx_homography homography;
    assert_false(xgfx_homography_between(square, in_line, &homography));
    assert_true(xgfx_homography_between(square, trapezoid, &homography));
    const xgfx_vec2 crossing = xgfx_homography_apply(&homography, (xgfx_vec2){2, 2}); /* of the diagonals */
    assert_near(crossing.x, 3, 1e-6);
    assert_near(crossing.y, 2, 1e-6);
    assert_true(xgfx_homography_between(square, doubled, &homography));
    xgfx_pixel ones[16], forward[64] = {0}, inverse[64] = {0}, sums[2] = {0};
    const xgfx_image source = {ones, 4, 4, 4};
    xgfx_image_fill(&source, 1);
    xgfx_warp_forward(&source, &homography, &(xgfx_image){forward, 8, 8, 8});
    xgfx_warp_inverse(&source, &homography, &(xgfx_image){inverse, 8, 8, 8});
    for (int i = 0; i < 64; i++) {
        sums[0] += forward[i];
        sums[1] += inverse[i];
    }
    assert_int_equal(sums[0], 16);
    assert_int_equal(sums[1], 64);
}

TEST(noise_is_smooth_and_a_solid_image_is_filtered_between_its_slices)
{
    assert_near(xgfx_noise((xgfx_vec3){-3, 7, 0}), 0, 0);
    float largest = 0;
    for (int i = 0; i < 600; i++) {
        const float x = (float)(i - 300) / 100, here = xgfx_noise((xgfx_vec3){x, 0.3F - x, 0.6F});
        assert_near(xgfx_noise((xgfx_vec3){x + 0.01F, 0.29F - x, 0.6F}), here, 0.05);
        largest = fmaxf(largest, fabsf(here));
    }
    assert_true(largest > 0.2F && largest < 1.1F);
    xgfx_pixel slices[] = {0xff000000, 0xffffffff};
    xgfx_texture *texture = xgfx_texture_create(&(xgfx_texture_desc){.image = {slices, 2, 1, 2}, .gamma = 1});
    assert_near(xgfx_solid_image(texture, (xgfx_vec3){0.9F, -1, 0.25F}).rgb.red, 0.75, 1e-6);
    free(texture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rays_leave_the_mapping_shapes_where_they_should),
        cmocka_unit_test(wrapped_mappings_have_no_mip_seam),
        cmocka_unit_test(an_empty_view_is_no_texture),
        cmocka_unit_test(a_mirror_shows_the_mirror_image),
        cmocka_unit_test(a_displaced_mesh_stays_closed_at_its_seam_and_poles),
        cmocka_unit_test(a_homography_meets_its_four_pairs_and_only_the_forward_warp_has_holes),
        cmocka_unit_test(noise_is_smooth_and_a_solid_image_is_filtered_between_its_slices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
