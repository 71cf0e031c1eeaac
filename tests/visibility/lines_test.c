/* The hidden-line algorithms, against one another, against lines of sight, and against cases worked out on paper. */
#include <string.h>

#include "tests/visibility/worlds.h"
#include "xgfx/geometry/shapes.h"
#include "xgfx/visibility/svg.h"

/* Of one edge, or with -1 of all. */
static double total_length(const xgfx_sight *sight, int edge, bool hidden)
{
    double total = 0;
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        total += (edge < 0 || stroke->edge == edge) && (stroke->level > 0) == hidden ? xgfx_stroke_length(stroke) : 0;
    }
    return total;
}

/* By trying every polygon. */
static bool is_hidden(const xgfx_stage *stage, xgfx_dvec3 point)
{
    for (int i = 0; i < stage->facets.count; i++) {
        const xgfx_facet *facet = &stage->facets.items[i];
        bool covers = xgfx_stage_face_z(stage, facet->face, point.x, point.y) < point.z;
        for (int j = 0; covers && j < facet->count; j++)
            covers = xgfx_screen_turn(xgfx_facet_point(facet, j), xgfx_facet_point(facet, j + 1), point) >= 0;
        if (covers)
            return true;
    }
    return false;
}

/* A stroke may pass over a stretch that is too short to draw, so a second point is tried beyond that. */
static void check_strokes(const xgfx_sight *sight, struct trial *trial)
{
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        const double t = xgfx_random_float(&trial->random, 0.2F, 0.8F);
        bool agreed = xgfx_stroke_length(stroke) < 1;
        xgfx_dvec3 at = stroke->from;
        for (int j = 0; j < 2 && !agreed; j++) {
            at = xgfx_stage_lift(&sight->stage,
                                 xgfx_dvec3_mix(stroke->from, stroke->to, t + j * 0.1 / xgfx_stroke_length(stroke)));
            agreed = is_hidden(&sight->stage, at) == (stroke->level > 0);
        }
        if (!agreed || stroke->level < 0)
            fail_msg("%s, world %d, seed %d: edge %d has level %d at %g, %g", xgfx_hider_about(sight->desc.hider)->name,
                     trial->kind, trial->seed, stroke->edge, stroke->level, at.x, at.y);
    }
}

static bool is_convex(const xgfx_world *world)
{
    bool convex = true;
    for (int i = 0; i < world->solids.count; i++)
        convex &= world->solids.items[i].convex;
    return convex;
}

static void check_lines(struct trial *trial)
{
    const bool convex = is_convex(&trial->world);
    assert_true(convex || trial->kind > WORLD_SOUP);
    for (xgfx_hider hider = convex ? XGFX_HIDER_ROBERTS : XGFX_HIDER_APPEL; hider <= XGFX_HIDER_APPEL; hider++) {
        xgfx_sight sight =
            trial_run(trial, (xgfx_sight_desc){.hider = hider, .culling = (xgfx_culling)(trial->seed % 3)});
        check_strokes(&sight, trial);
        xgfx_sight_release(&sight);
    }
}

TEST(lines_are_hidden_where_a_polygon_is_in_front)
{
    each_trial(check_lines);
}

TEST(roberts_and_appel_agree_on_convex_solids)
{
    for (int seed = 0; seed < 4 * seed_count(); seed++) {
        struct trial trial;
        xgfx_random random = {(uint64_t)seed};
        trial_build(&trial, (enum world_kind)(seed % (WORLD_SOUP + 1)), seed);
        trial.camera = random_camera(&random);
        xgfx_sight roberts = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ROBERTS});
        xgfx_sight appel = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_APPEL});
        for (int edge = 0; edge < trial.world.edges.count; edge++) {
            const double first = total_length(&roberts, edge, false), second = total_length(&appel, edge, false);
            if (fabs(first - second) > 0.25)
                fail_msg("seed %d, edge %d: roberts shows %g pixels and appel %g", seed, edge, first, second);
        }
        xgfx_sight_release(&roberts);
        xgfx_sight_release(&appel);
        trial_release(&trial);
    }
}

static double distance_to_ink(const xgfx_sight *sight, xgfx_dvec3 point)
{
    double least = INFINITY;
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        if (stroke->level == 0)
            least = fmin(least, xgfx_screen_distance_to_segment(point, stroke->from, stroke->to));
    }
    return least;
}

static void check_ink_is_shared(const xgfx_sight *sight, const xgfx_sight *other)
{
    for (int i = 0; i < sight->strokes.count; i++) {
        const xgfx_stroke *stroke = &sight->strokes.items[i];
        for (int j = 0; stroke->level == 0 && j <= 4; j++)
            assert_near(distance_to_ink(other, xgfx_dvec3_mix(stroke->from, stroke->to, j / 4.0)), 0, 0.1);
    }
}

/* The edges of a face that is seen edge on fall on one line, and rounding decides which of them hides which. That line
 * has to be drawn all the same. From the first two eyes some faces of these balls are exactly edge on. */
TEST(roberts_and_appel_draw_the_same_ball)
{
    static const xgfx_vec3 eyes[] = {{0.5F, 0, 0.5F}, {1, 1, 0}};
    for (int cells = 8; cells <= 20; cells += 4) {
        struct trial trial = {.random = {(uint64_t)cells}};
        xgfx_model model = {0};
        assert_true(xgfx_mesh_from_shape(&model.mesh, &(xgfx_shape){XGFX_SHAPE_SPHERE, .radius = 0.7F}, cells, NULL));
        assert_true(xgfx_world_add_model(&trial.world, &model, NULL));
        xgfx_model_release(&model);
        trial_finish(&trial);
        for (int i = 0; i < seed_count() / 2; i++) {
            if (i < 2)
                trial.camera.eye = eyes[i];
            else
                trial.camera = random_camera(&trial.random);
            xgfx_sight roberts = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ROBERTS});
            xgfx_sight appel = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_APPEL});
            check_ink_is_shared(&roberts, &appel);
            check_ink_is_shared(&appel, &roberts);
            xgfx_sight_release(&roberts);
            xgfx_sight_release(&appel);
        }
        trial_release(&trial);
    }
}

static void build_cube(struct trial *trial, const char *name)
{
    *trial = (struct trial){0};
    add_box(&trial->world, (xgfx_dvec3){-1, -1, -1}, (xgfx_dvec3){1, 1, 1}, name);
    trial_finish(trial);
    trial->camera.projection = XGFX_PROJECTION_ISOMETRIC;
}

/* Nine edges show and three do not, each 24 pixels long and foreshortened by the root of 2/3. */
TEST(an_isometric_cube)
{
    struct trial trial;
    build_cube(&trial, "cube");
    for (xgfx_hider hider = XGFX_HIDER_ROBERTS; hider <= XGFX_HIDER_APPEL; hider++) {
        xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = hider});
        assert_near(total_length(&sight, -1, false), 9 * 24 * sqrt(2.0 / 3), 0.1);
        assert_near(total_length(&sight, -1, true), 3 * 24 * sqrt(2.0 / 3), 0.1);
        assert_int_equal(sight.work[XGFX_WORK_CONTOURS], hider == XGFX_HIDER_APPEL ? 6 : 0);
        assert_int_equal(sight.work[XGFX_WORK_FULL_COUNTS], hider == XGFX_HIDER_APPEL);
        xgfx_sight_release(&sight);
    }
    trial_release(&trial);
}

static void add_strip(struct trial *trial, double left, double right, double z)
{
    add_polygon(&trial->world, (xgfx_dvec3[]){{left, -1, z}, {right, -1, z}, {right, 1, z}, {left, 1, z}}, 4);
}

/* The base of a triangle runs from x = -3 to 3, behind strips from -2 to 1 and from 0 to 2. Halos of 2 pixels leave
 * gaps of 4 at the strips' four sides. */
TEST(levels_along_an_edge)
{
    static const double lengths[2][9] = {{12, 24, 12, 12, 12}, {10, 4, 20, 4, 8, 4, 8, 4, 10}};
    static const int levels[2][9] = {{0, 1, 2, 1, 0}, {0, 1, 0, 1, 0, 1, 0, 1, 0}};
    struct trial trial = {0};
    add_polygon(&trial.world, (xgfx_dvec3[]){{-3, 0, 0}, {3, 0, 0}, {0, 2.5, 0}}, 3);
    add_strip(&trial, -2, 1, 1);
    add_strip(&trial, 0, 2, 2);
    trial_finish(&trial);
    const int base = trial.world.faces.items[0].facet.corners[0].edge;
    for (xgfx_hider hider = XGFX_HIDER_ROBERTS; hider <= XGFX_HIDER_HALOED; hider++) {
        xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = hider, .halo = 2});
        const bool haloed = hider == XGFX_HIDER_HALOED;
        int found = 0;
        for (int i = 0; i < sight.strokes.count && found < 9; i++) {
            if (sight.strokes.items[i].edge == base) {
                assert_near(xgfx_stroke_length(&sight.strokes.items[i]), lengths[haloed][found], 1e-3);
                assert_int_equal(sight.strokes.items[i].level, levels[haloed][found++]);
            }
        }
        assert_int_equal(found, haloed ? 9 : 5);
        xgfx_sight_release(&sight);
    }
    trial_release(&trial);
}

/* A wall through a box meets its four sides. */
TEST(piercing_faces_meet_in_junctions)
{
    struct trial trial = {0};
    add_box(&trial.world, (xgfx_dvec3){-0.5, -0.5, -1}, (xgfx_dvec3){0.5, 0.5, 1}, "box");
    add_strip(&trial, -1, 1, 0);
    trial_finish(&trial);
    assert_int_equal(trial.world.solids.count, 2);
    assert_int_equal(trial.world.vertex_count, 8 + 4);
    assert_int_equal(trial.world.edges.count, 12 + 4 + 4);
    for (int i = 16; i < 20; i++) {
        const xgfx_dvec3 *ends = trial.world.edges.items[i].ends;
        assert_near(xgfx_dvec3_length(xgfx_dvec3_subtract(ends[1], ends[0])), 1, 1e-12);
        assert_near(fabs(ends[0].z) + fabs(ends[1].z), 0, 1e-12);
    }
    trial_release(&trial);
}

TEST(roberts_refuses_what_is_not_convex)
{
    struct trial trial;
    trial_build(&trial, WORLD_KNOT, 0);
    xgfx_sight sight;
    xgfx_error error;
    const xgfx_view_volume view = xgfx_camera_view(&trial.camera, WIDTH, HEIGHT);
    assert_false(
        xgfx_sight_begin(&sight, &(xgfx_sight_desc){&trial.world, .hider = XGFX_HIDER_ROBERTS}, &view, &error));
    assert_contains(error.message, "roberts takes only convex solids");
    xgfx_sight_release(&sight);
    trial_release(&trial);
}

static int occurrences(const char *text, const char *part)
{
    int count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        count++;
    return count;
}

TEST(svg_has_the_lines_and_escapes_names)
{
    struct trial trial;
    build_cube(&trial, "</title>&\"x'\x01\xff\xef\xbf\xbfé");
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_APPEL});
    for (int dashed = 0; dashed < 2; dashed++) {
        char *text = xgfx_sight_svg(&sight, &(xgfx_svg_style){"a < b", dashed, NULL}, NULL);
        assert_non_null(text);
        assert_contains(text, "viewBox=\"0 0 96 72\"");
        assert_contains(text, "<title>a &#60; b</title>");
        assert_contains(text, "<title>&#60;/title&#62;&#38;&#34;x&#39;\?\?\?é</title>");
        assert_int_equal(occurrences(text, "\nM"), dashed ? 12 : 9);
        assert_int_equal(occurrences(text, "48 36"), dashed ? 6 : 3); /* the nearest corner, and the farthest */
        assert_int_equal(occurrences(text, "dasharray"), dashed);
        free(text);
    }
    xgfx_sight_release(&sight);
    trial_release(&trial);
}

TEST(svg_has_the_visible_polygons_but_no_pixels)
{
    struct trial trial;
    build_cube(&trial, "cube");
    const xgfx_svg_style style = {"", false, (xgfx_pixel[]){0xff000001, 2, 3, 4, 5, 6}};
    xgfx_sight sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_WEILER_ATHERTON});
    char *text = xgfx_sight_svg(&sight, &style, NULL);
    assert_non_null(text);
    assert_int_equal(occurrences(text, "<path"), 3);
    assert_contains(text, "fill=\"#000001\"");
    free(text);
    xgfx_sight_release(&sight);

    xgfx_error error;
    sight = trial_run(&trial, (xgfx_sight_desc){.hider = XGFX_HIDER_ZBUFFER});
    assert_null(xgfx_sight_svg(&sight, &style, &error));
    assert_contains(error.message, "zbuffer gives only pixels");
    xgfx_sight_release(&sight);
    trial_release(&trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_hidden_where_a_polygon_is_in_front),
        cmocka_unit_test(roberts_and_appel_agree_on_convex_solids),
        cmocka_unit_test(roberts_and_appel_draw_the_same_ball),
        cmocka_unit_test(an_isometric_cube),
        cmocka_unit_test(levels_along_an_edge),
        cmocka_unit_test(piercing_faces_meet_in_junctions),
        cmocka_unit_test(roberts_refuses_what_is_not_convex),
        cmocka_unit_test(svg_has_the_lines_and_escapes_names),
        cmocka_unit_test(svg_has_the_visible_polygons_but_no_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
