/* Which pixels a primitive covers, in every pipeline. */
#include "tests/render/stage.h"

enum { WIDTH = 83, HEIGHT = 70, PIXELS = WIDTH * HEIGHT, SPOKES = 14 };

static int lit_pixels(const xgfx_image *image, xgfx_rect area)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            count += (xgfx_image_row(image, y)[x] & 0xffffff) != 0;
    return count;
}

static void assert_covers_only(const xgfx_scene *scene, xgfx_rect area)
{
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = draw_scene(scene, WIDTH, HEIGHT, &pipelines[i]);
        assert_int_equal(lit_pixels(&image, area), area.width * area.height);
        assert_int_equal(lit_pixels(&image, xgfx_image_bounds(&image)), area.width * area.height);
        xgfx_image_release(&image);
    }
}

/* Draws each triangle alone: every pixel must be hit by exactly one. */
static void assert_watertight(xgfx_scene scene, xgfx_mesh mesh)
{
    xgfx_image image = new_image(WIDTH, HEIGHT);
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    xgfx_model single = {.mesh = mesh};
    xgfx_object object = xgfx_object_default(&single);
    object.style.shading = XGFX_SHADING_UNLIT;
    single.mesh.triangle_count = scene.object_count = 1;
    scene.objects = &object;
    for (int pipeline = 0; pipeline < PIPELINES; pipeline++) {
        int hits[PIXELS] = {0};
        for (size_t i = 0; i < mesh.triangle_count; i++) {
            single.mesh.triangles = &mesh.triangles[i];
            assert_true(xgfx_render(renderer, &scene, &image, &pipelines[pipeline], NULL));
            for (int at = 0; at < PIXELS; at++)
                hits[at] += (image.pixels[at] & 0xffffff) != 0;
        }
        for (int at = 0; at < PIXELS; at++)
            if (hits[at] != 1)
                fail_msg("pipeline %d hit (%d, %d) %d times", pipeline, at % WIDTH, at / WIDTH, hits[at]);
    }
    xgfx_renderer_destroy(renderer);
    xgfx_image_release(&image);
}

TEST(a_centre_on_an_edge_belongs_to_top_and_left_edges)
{
    struct sheet sheet;
    const xgfx_object object = make_sheet(&sheet, (xgfx_vec2){60.5F, -67.5F}, (xgfx_vec2){66.5F, -61.5F}, 0);
    xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
    scene.objects = &object;
    scene.object_count = 1;
    assert_covers_only(&scene, (xgfx_rect){60, 61, 6, 6});
}

TEST(vertices_snap_to_a_256th_of_a_pixel)
{
    struct sheet sheet;
    const xgfx_object object =
        make_sheet(&sheet, (xgfx_vec2){10.5F + 0.4F / 256, -20}, (xgfx_vec2){15.5F + 0.6F / 256, -10}, 0);
    xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
    scene.objects = &object;
    scene.object_count = 1;
    assert_covers_only(&scene, (xgfx_rect){10, 10, 6, 10});
}

/* A fan about a pixel centre, with spokes through other centres, repeated spokes, and slivers between near ones. */
TEST(fans_of_huge_thin_and_degenerate_triangles_are_watertight)
{
    static const float directions[SPOKES][2] = {{1, 0},  {1, 0},   {1, 1e-4F}, {1, 1},  {1, 1.001F}, {0, 1},  {-3, 7},
                                                {-1, 0}, {-7, -1}, {-1, -1},   {0, -1}, {1e-6F, -1}, {2, -5}, {1, -1}};
    static const float lengths[] = {200, 1.5e4F, 1e5F, 1e9F};
    for (size_t round = 0; round < XGFX_COUNT(lengths); round++) {
        xgfx_vec3 positions[SPOKES + 1] = {[SPOKES] = {round % 2 ? 63.5F : 20.3F, -30.5F, 0}};
        xgfx_triangle triangles[SPOKES];
        for (uint32_t i = 0; i < SPOKES; i++) {
            const xgfx_vec3 direction = {directions[i][0], directions[i][1], 0};
            positions[i] = xgfx_vec3_add_scaled(positions[SPOKES], direction, lengths[round]);
            triangles[i] = (xgfx_triangle){{SPOKES, i, (i + 1) % SPOKES}};
        }
        assert_watertight(pixel_scene(WIDTH, HEIGHT), (xgfx_mesh){.vertex_count = SPOKES + 1,
                                                                  .positions = positions,
                                                                  .triangle_count = SPOKES,
                                                                  .triangles = triangles});
    }
}

/* From inside a convex solid every ray leaves through one face, and most faces cross the near plane. */
TEST(a_solid_around_the_eye_is_watertight_across_the_near_plane)
{
    xgfx_triangle faces[] = {{{0, 2, 4}}, {{2, 1, 4}}, {{1, 3, 4}}, {{3, 0, 4}},
                             {{2, 0, 5}}, {{1, 2, 5}}, {{3, 1, 5}}, {{0, 3, 5}}};
    for (uint64_t seed = 0; seed < 12; seed++) {
        xgfx_random random = {seed};
        float reach[6];
        for (int i = 0; i < 6; i++)
            reach[i] = powf(10, xgfx_random_float(&random, 0, 2));
        xgfx_vec3 corners[] = {{reach[0], 0, 0},  {-reach[1], 0, 0}, {0, reach[2], 0},
                               {0, -reach[3], 0}, {0, 0, reach[4]},  {0, 0, -reach[5]}};
        xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
        scene.camera = (xgfx_camera){.target = {0, 0, -1}, .up = {0, 1, 0}, .fov = 120, .far = 1000};
        scene.camera.near = seed % 2 ? 0.1F : 1e-4F;
        if (seed > 1) /* otherwise four corners lie exactly in the plane of the eye */
            scene.camera.target =
                (xgfx_vec3){xgfx_random_float(&random, -1, 1), xgfx_random_float(&random, -1, 1), 0.3F};
        assert_watertight(
            scene, (xgfx_mesh){.vertex_count = 6, .positions = corners, .triangle_count = 8, .triangles = faces});
    }
}

/* A floor one unit below an eye with 90 degrees shows depth d at HEIGHT / 2 (1 + 1 / d). */
TEST(the_near_and_far_planes_cut_a_floor_where_they_should)
{
    struct sheet sheet;
    xgfx_object object = make_sheet(&sheet, (xgfx_vec2){-500, -500}, (xgfx_vec2){500, 500}, -1);
    xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
    scene.camera = (xgfx_camera){.target = {0, 1, 0}, .up = {0, 0, 1}, .fov = 90, .near = 1.75F, .far = 7};
    scene.objects = &object;
    scene.object_count = 1;
    assert_covers_only(&scene, (xgfx_rect){0, 40, WIDTH, 15});
}

TEST(back_faces_are_culled_also_in_a_mirrored_object_and_a_section_cuts)
{
    struct sheet sheet;
    xgfx_object object = make_sheet(&sheet, (xgfx_vec2){10, -20}, (xgfx_vec2){30, -10}, 0);
    object.style.cull = XGFX_CULL_BACK;
    xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
    scene.objects = &object;
    scene.object_count = 1;
    object.transform = xgfx_mat4_scaling((xgfx_vec3){1, 1, -1});
    assert_covers_only(&scene, (xgfx_rect){0});
    object.transform =
        xgfx_mat4_multiply(xgfx_mat4_translation((xgfx_vec3){40, 0, 0}), xgfx_mat4_scaling((xgfx_vec3){-1, 1, 1}));
    assert_covers_only(&scene, (xgfx_rect){10, 10, 20, 10});
    scene.section = (xgfx_vec4){1, 0, 0, -17};
    assert_covers_only(&scene, (xgfx_rect){10, 10, 7, 10});
    object.style.uncut = true;
    assert_covers_only(&scene, (xgfx_rect){10, 10, 20, 10});
}

TEST(lines_and_points_have_their_width)
{
    xgfx_vec3 positions[] = {{-1e6F, -20, 0}, {70, -20, 0}};
    xgfx_model model = {.mesh = {.vertex_count = 2, .positions = positions, .line_count = 1}};
    model.mesh.lines = (xgfx_line[]){{{0, 1}}};
    model.mesh.points = (uint32_t[]){1};
    xgfx_object object = xgfx_object_default(&model);
    object.style.line_width = 2;
    object.style.point_size = 4;
    xgfx_scene scene = pixel_scene(WIDTH, HEIGHT);
    scene.objects = &object;
    scene.object_count = 1;
    assert_covers_only(&scene, (xgfx_rect){0, 19, 70, 2});
    model.mesh.line_count = 0;
    model.mesh.point_count = 1;
    assert_covers_only(&scene, (xgfx_rect){68, 18, 4, 4});
}

TEST(nothing_is_written_outside_a_view)
{
    const xgfx_scene scene = xgfx_scene_default();
    const xgfx_rect area = {3, 2, 65, 5};
    for (int i = 0; i < PIPELINES; i++) {
        xgfx_image image = new_image(WIDTH, HEIGHT);
        const xgfx_image view = xgfx_image_view(&image, area);
        xgfx_renderer *renderer = xgfx_renderer_create(NULL);
        assert_true(xgfx_render(renderer, &scene, &view, &pipelines[i], NULL));
        assert_int_equal(lit_pixels(&image, area), area.width * area.height);
        assert_int_equal(lit_pixels(&image, xgfx_image_bounds(&image)), area.width * area.height);
        xgfx_renderer_destroy(renderer);
        xgfx_image_release(&image);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_centre_on_an_edge_belongs_to_top_and_left_edges),
        cmocka_unit_test(vertices_snap_to_a_256th_of_a_pixel),
        cmocka_unit_test(fans_of_huge_thin_and_degenerate_triangles_are_watertight),
        cmocka_unit_test(a_solid_around_the_eye_is_watertight_across_the_near_plane),
        cmocka_unit_test(the_near_and_far_planes_cut_a_floor_where_they_should),
        cmocka_unit_test(back_faces_are_culled_also_in_a_mirrored_object_and_a_section_cuts),
        cmocka_unit_test(lines_and_points_have_their_width),
        cmocka_unit_test(nothing_is_written_outside_a_view),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
