/* The hidden-surface algorithms, against the z-buffer, the rasterizer and cases worked out on paper. */
#include "tests/visibility/worlds.h"
#include "xgfx/render/renderer.h"

static bool is_edge_pixel(const int *owners, int x, int y)
{
    for (int i = 0; i < 9; i++) {
        const int u = x + i % 3 - 1, v = y + i / 3 - 1;
        if (u < 0 || v < 0 || u >= WIDTH || v >= HEIGHT || owners[v * WIDTH + u] != owners[y * WIDTH + x])
            return true;
    }
    return false;
}

/* No difference away from the edges, and only a few on them. */
static void check_same(const xgfx_sight *sight, const int *expected, int allowed, const struct trial *trial)
{
    const int *actual = sight->owners;
    int differences = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        differences += actual[i] != expected[i];
        if (actual[i] != expected[i] && (differences > allowed || !is_edge_pixel(expected, i % WIDTH, i / WIDTH)))
            fail_msg("%s, world %d, seed %d: pixel %d, %d shows %d, not %d", xgfx_hider_about(sight->desc.hider)->name,
                     trial->kind, trial->seed, i % WIDTH, i / WIDTH, actual[i], expected[i]);
    }
}

static void check_surfaces(struct trial *trial)
{
    xgfx_sight_desc desc = {.hider = XGFX_HIDER_ZBUFFER, .drop_back_faces = trial->seed % 5 == 4};
    xgfx_sight expected = trial_run(trial, desc);
    desc.culling = (xgfx_culling)(trial->seed % 3);
    desc.root = trial->seed % 4 == 3 ? XGFX_ROOT_FIRST : XGFX_ROOT_FEWEST_SPLITS;
    for (; desc.hider <= XGFX_HIDER_RAYCAST; desc.hider++) {
        xgfx_sight actual = trial_run(trial, desc);
        check_same(&actual, expected.owners, 3, trial);
        xgfx_sight_release(&actual);
    }
    xgfx_sight_release(&expected);
}

TEST(each_gives_the_picture_of_the_zbuffer)
{
    each_trial(check_surfaces);
}

/* Loose triangles whose red is their number, counted from 1. */
static xgfx_model numbered_model(const xgfx_world *world)
{
    const size_t count = (size_t)world->faces.count;
    xgfx_model model = {.mesh = {3 * count, calloc(3 * count, sizeof(xgfx_vec3)),
                                 .colors = calloc(3 * count, sizeof(xgfx_pixel)), .triangle_count = count,
                                 .triangles = calloc(count, sizeof(xgfx_triangle))}};
    assert_true(model.mesh.positions && model.mesh.colors && model.mesh.triangles);
    for (uint32_t i = 0; i < 3 * count; i++) {
        model.mesh.positions[i] = xgfx_dvec3_narrow(world->faces.items[i / 3].facet.corners[i % 3].at);
        model.mesh.colors[i] = 0xff000000U | 8 * (i / 3 + 1) << 16;
        model.mesh.triangles[i / 3].corners[i % 3] = i;
    }
    return model;
}

TEST(the_zbuffer_gives_the_picture_of_the_rasterizer)
{
    xgfx_renderer *renderer = xgfx_renderer_create(NULL);
    xgfx_image image = new_image(WIDTH, HEIGHT);
    for (int seed = 0; seed < 12; seed++) {
        struct trial trial;
        xgfx_random random = {(uint64_t)seed};
        trial_build(&trial, WORLD_SOUP, seed);
        trial.camera = random_camera(&random);
        xgfx_model model = numbered_model(&trial.world);
        xgfx_object object = xgfx_object_default(&model);
        object.style.shading = XGFX_SHADING_UNLIT;
        const xgfx_scene scene = {&object, 1, trial.camera, .input_gamma = 1, .gamma = 1};
        assert_true(xgfx_render(renderer, &scene, &image, &(xgfx_render_options){.plain = true}, NULL));
        int expected[WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++)
            expected[i] = ((int)(xgfx_image_row(&image, i / WIDTH)[i % WIDTH] >> 16 & 255) + 4) / 8 - 1;
        xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ZBUFFER});
        check_same(&sight, expected, 20, &trial);
        xgfx_sight_release(&sight);
        xgfx_model_release(&model);
        trial_release(&trial);
    }
    xgfx_image_release(&image);
    xgfx_renderer_destroy(renderer);
}

static int count_owned(const xgfx_sight *sight, int face)
{
    int count = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        count += sight->owners[i] == face;
    return count;
}

static void add_square(struct trial *trial, double x, double y, double left_z, double right_z)
{
    add_polygon(&trial->world,
                (xgfx_dvec3[]){{x, y, left_z}, {x + 2, y, right_z}, {x + 2, y + 2, right_z}, {x, y + 2, left_z}}, 4);
}

/* Two squares of 24 x 24 pixels that share a quarter. The first is in front, or in the same plane. */
TEST(work_is_counted)
{
    for (int gap = 0; gap < 2; gap++) {
        struct trial trial = {0};
        add_square(&trial, -1, -1, gap, gap);
        add_square(&trial, 0, 0, 0, 0);
        trial_finish(&trial);
        for (xgfx_hider hider = XGFX_HIDER_NONE; hider <= XGFX_HIDER_RAYCAST; hider++) {
            xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = hider});
            const bool overdraws = hider < XGFX_HIDER_ZBUFFER || hider == XGFX_HIDER_PAINTER || hider == XGFX_HIDER_BSP;
            assert_int_equal(count_owned(&sight, 0), hider < XGFX_HIDER_ZBUFFER ? 432 : 576);
            assert_int_equal(count_owned(&sight, 1), hider < XGFX_HIDER_ZBUFFER ? 576 : 432);
            if (hider != XGFX_HIDER_SCANLINE_ZBUFFER)
                assert_int_equal(sight.work[XGFX_WORK_PIXELS], overdraws ? 1152 : 1008);
            if (hider == XGFX_HIDER_ZBUFFER || hider == XGFX_HIDER_SCANLINE_ZBUFFER)
                assert_int_equal(sight.work[XGFX_WORK_DEPTH_TESTS], 1152);
            if (hider == XGFX_HIDER_SCANLINE) {
                assert_int_equal(sight.work[XGFX_WORK_SPANS], 12 + 3 * 12 + 12);
                assert_int_equal(sight.work[XGFX_WORK_DEPTH_TESTS], 2 * 12); /* both ends of the shared spans */
            }
            assert_int_equal(sight.work[XGFX_WORK_RAYS], hider == XGFX_HIDER_RAYCAST ? 36 * 36 : 0);
            xgfx_sight_release(&sight);
        }
        trial_release(&trial);
    }
}

TEST(dropping_back_faces_is_enough_for_one_convex_solid)
{
    struct trial trial = {0};
    add_box(&trial.world, (xgfx_dvec3){-1, -1, -1}, (xgfx_dvec3){1, 1, 1}, "cube");
    trial_finish(&trial);
    trial.camera.eye = (xgfx_vec3){2, 1, 2};
    xgfx_sight sights[3];
    for (xgfx_hider hider = XGFX_HIDER_NONE; hider <= XGFX_HIDER_ZBUFFER; hider++)
        sights[hider] = trial_run(&trial, (xgfx_sight_desc){.hider = hider});
    assert_int_equal(sights[1].stage.back_faces, 3);
    assert_memory_equal(sights[1].owners, sights[2].owners, sizeof(int) * WIDTH * HEIGHT);
    assert_memory_not_equal(sights[0].owners, sights[2].owners, sizeof(int) * WIDTH * HEIGHT);
    for (int i = 0; i < 3; i++)
        xgfx_sight_release(&sights[i]);
    trial_release(&trial);
}

static void count_event(void *counts, const void *step)
{
    ((int *)counts)[((const xgfx_sight_step *)step)->event]++;
}

/* The slope reaches farther back than the square, but is in front of it where they overlap. */
TEST(the_painter_swaps_when_the_sort_is_wrong)
{
    struct trial trial = {0};
    add_square(&trial, 0, 0, 0, 0);
    add_polygon(&trial.world, (xgfx_dvec3[]){{-4, 0, -1}, {2, 0, 2}, {2, 1, 2}, {-4, 1, -1}}, 4);
    trial_finish(&trial);
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_PAINTER});
    assert_int_equal(sight.work[XGFX_WORK_SWAPS], 1);
    assert_int_equal(sight.work[XGFX_WORK_SPLITS], 0);
    assert_int_equal(sight.painted.items[0].face, 0);
    xgfx_sight_release(&sight);
    trial_release(&trial);
}

/* No order of whole polygons draws a ring. Each of its three pairs may take a cut. */
TEST(a_cycle_takes_a_cut)
{
    struct trial trial;
    trial_build(&trial, WORLD_CYCLE, 0);
    int counts[XGFX_SIGHT_CLIP + 1] = {0};
    const xgfx_observer observer = {count_event, counts};
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_PAINTER, .observer = &observer});
    const int cuts = counts[XGFX_SIGHT_SPLIT] + counts[XGFX_SIGHT_CYCLE];
    assert_in_range(cuts, 1, 3);
    assert_int_equal(cuts, sight.work[XGFX_WORK_SPLITS]);
    assert_int_equal(counts[XGFX_SIGHT_PAINT], 3 + cuts);
    xgfx_sight_release(&sight);
    trial_release(&trial);
}

/* Eight blades of an iris, each a little over the next. No blade reaches through the plane of a neighbour, so every
 * pair has an order, and only the whole ring has none. */
TEST(the_painter_breaks_a_ring_that_no_plane_cuts)
{
    struct trial trial = {0};
    for (int i = 0; i < 8; i++) {
        static const xgfx_dvec3 blade[] = {{-1.1, -2.3, -0.1}, {1.1, -2.3, 0.1}, {1.1, -1.9, 0.1}, {-1.1, -1.9, -0.1}};
        const double sine = sin(i * atan(1)), cosine = cos(i * atan(1));
        xgfx_dvec3 corners[4];
        for (int j = 0; j < 4; j++)
            corners[j] = (xgfx_dvec3){blade[j].x * cosine - blade[j].y * sine, blade[j].x * sine + blade[j].y * cosine,
                                      blade[j].z};
        add_polygon(&trial.world, corners, 4);
    }
    trial_finish(&trial);
    int counts[XGFX_SIGHT_CLIP + 1] = {0};
    const xgfx_observer observer = {count_event, counts};
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_PAINTER, .observer = &observer});
    xgfx_sight expected = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ZBUFFER});
    assert_int_equal(counts[XGFX_SIGHT_SPLIT], 0);
    assert_true(counts[XGFX_SIGHT_CYCLE] > 0);
    assert_memory_equal(sight.owners, expected.owners, sizeof(int) * WIDTH * HEIGHT);
    xgfx_sight_release(&sight);
    xgfx_sight_release(&expected);
    trial_release(&trial);
}

/* Sixty triangles that pierce one another are cut into thousands of pieces, of which many wait in the pile at once. */
TEST(the_painter_keeps_a_large_pile_in_order)
{
    struct trial trial = {0};
    add_soup(&trial.world, &trial.random, 60, 3);
    trial_finish(&trial);
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_PAINTER});
    xgfx_sight expected = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ZBUFFER});
    assert_true(sight.work[XGFX_WORK_SPLITS] > 1000);
    assert_int_equal(sight.painted.count, 60 + sight.work[XGFX_WORK_SPLITS]);
    check_same(&sight, expected.owners, 0, &trial);
    xgfx_sight_release(&sight);
    xgfx_sight_release(&expected);
    trial_release(&trial);
}

/* The upright of a T cuts the bar, but the bar does not cut the upright. */
TEST(the_root_of_the_tree_makes_the_fewest_splits)
{
    struct trial trial = {0};
    add_polygon(&trial.world, (xgfx_dvec3[]){{0, 0, 1}, {0, 0, 2}, {0, 1, 2}, {0, 1, 1}}, 4);
    add_square(&trial, -1, -1, 0, 0);
    trial_finish(&trial);
    for (xgfx_bsp_root root = XGFX_ROOT_FEWEST_SPLITS; root <= XGFX_ROOT_FIRST; root++) {
        xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_BSP, .root = root});
        assert_int_equal(sight.work[XGFX_WORK_SPLITS], root == XGFX_ROOT_FIRST);
        assert_int_equal(trial.cache.tree.nodes.items[0].face, root != XGFX_ROOT_FIRST);
        assert_int_equal(sight.work[XGFX_WORK_NODES], root == XGFX_ROOT_FIRST ? 3 : 2);
        xgfx_sight_release(&sight);
    }
    trial_release(&trial);
}

/* The picture is 8 units wide, and the second box is far beside it. */
TEST(culling_drops_what_is_out_of_view)
{
    struct trial trial = {0};
    add_box(&trial.world, (xgfx_dvec3){-1, -1, -1}, (xgfx_dvec3){1, 1, 1}, "seen");
    add_box(&trial.world, (xgfx_dvec3){20, -1, -1}, (xgfx_dvec3){22, 1, 1}, "unseen");
    trial_finish(&trial);
    for (xgfx_culling culling = XGFX_CULLING_NONE; culling <= XGFX_CULLING_OCTREE; culling++) {
        xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ZBUFFER, .culling = culling});
        assert_int_equal(sight.stage.culled, culling == XGFX_CULLING_NONE ? 0 : 6);
        assert_int_equal(count_owned(&sight, 0), 576);
        if (culling == XGFX_CULLING_BOX)
            assert_int_equal(sight.stage.box_tests, 2);
        xgfx_sight_release(&sight);
    }
    trial_release(&trial);
}

static bool refuse(void *user, float fraction)
{
    (void)user, (void)fraction;
    return false;
}

TEST(each_stops_at_a_step_and_can_be_cancelled)
{
    struct trial trial;
    trial_build(&trial, WORLD_RANDOM, 3);
    const xgfx_view_volume view = xgfx_camera_view(&trial.camera, 2 * WIDTH, 2 * HEIGHT);
    for (xgfx_sight_desc desc = {.world = &trial.world, .cache = &trial.cache}; desc.hider < XGFX_HIDERS;
         desc.hider++) {
        xgfx_sight sight;
        xgfx_error error;
        desc.monitor = &(xgfx_monitor){.progress = refuse};
        assert_true(xgfx_sight_begin(&sight, &desc, &view, NULL));
        assert_false(xgfx_sight_run(&sight, SIZE_MAX, &error));
        assert_int_equal(error.status, XGFX_ERROR_CANCELLED);
        xgfx_sight_release(&sight);
        desc.monitor = NULL;
        for (size_t limit = 0; limit < 12; limit++) {
            assert_true(xgfx_sight_begin(&sight, &desc, &view, NULL) && xgfx_sight_run(&sight, limit, NULL));
            assert_int_equal(sight.steps, limit);
            xgfx_sight_release(&sight);
        }
    }
    trial_release(&trial);
}

TEST(too_many_polygons_are_refused)
{
    xgfx_world world = {.faces.count = 10001};
    xgfx_sight sight;
    xgfx_error error;
    const xgfx_view_volume view = xgfx_camera_view((xgfx_camera[]){front_camera()}, WIDTH, HEIGHT);
    assert_false(xgfx_sight_begin(&sight, &(xgfx_sight_desc){&world, .hider = XGFX_HIDER_PAINTER}, &view, &error));
    assert_int_equal(error.status, XGFX_ERROR_LIMIT);
    assert_contains(error.message, "10001 polygons, but painter takes at most 10000");
    xgfx_sight_release(&sight);

    world = (xgfx_world){0};
    assert_false(xgfx_world_add_model(&world, &(xgfx_model){.mesh.triangle_count = 20001}, &error));
    assert_contains(error.message, "at most 20000");
    add_polygon(&world, (xgfx_dvec3[]){{0, 0, 0}, {1, 1, 1}, {2, 2, 2}}, 3);
    assert_false(xgfx_world_finish(&world, NULL, &error));
    assert_contains(error.message, "no polygon");
    for (int i = 0; i < 600; i++)
        add_polygon(&world, (xgfx_dvec3[]){{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, 3);
    assert_false(xgfx_world_finish(&world, NULL, &error));
    assert_contains(error.message, "pierce or cover");
    xgfx_world_release(&world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_gives_the_picture_of_the_zbuffer),
        cmocka_unit_test(the_zbuffer_gives_the_picture_of_the_rasterizer),
        cmocka_unit_test(work_is_counted),
        cmocka_unit_test(dropping_back_faces_is_enough_for_one_convex_solid),
        cmocka_unit_test(the_painter_swaps_when_the_sort_is_wrong),
        cmocka_unit_test(a_cycle_takes_a_cut),
        cmocka_unit_test(the_painter_breaks_a_ring_that_no_plane_cuts),
        cmocka_unit_test(the_painter_keeps_a_large_pile_in_order),
        cmocka_unit_test(the_root_of_the_tree_makes_the_fewest_splits),
        cmocka_unit_test(culling_drops_what_is_out_of_view),
        cmocka_unit_test(each_stops_at_a_step_and_can_be_cancelled),
        cmocka_unit_test(too_many_polygons_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
