#include "tests/labs/solid.h"

extern const xgfx_app_desc texture_lab;

/* The plane fills the 64 pixels exactly, and its image has 256 texels. */
#define FROM_ABOVE "texture", "--projection=top", "--fov=90", "--distance=1", "--size=64x64"

/* The ray through the middle pixel goes to the origin. */
#define AT_THE_ORIGIN "--target=0,0,0", "--size=101x101", "--probe=0.5,0.5", "--antialias=off"

TEST(the_level_is_the_logarithm_of_the_footprint)
{
    static const struct {
        char *repeat;
        float texels, level;
    } cases[] = {{"--repeat=1", 4, 2}, {"--repeat=32", 128, 7}, {"--repeat=50", 200, 7.644F}};
    for (size_t i = 0; i < XGFX_COUNT(cases); i++) {
        const char *report = REPORT(FROM_ABOVE, cases[i].repeat);
        assert_vec3_near(line_of(report, "footprint"), V(cases[i].texels, cases[i].texels, 0), 1e-2);
        assert_near(line_of(report, "mip-level").x, cases[i].level, 1e-3);
    }
}

TEST(the_probe_is_on_a_pixel_of_the_picture)
{
    const char *report = REPORT(FROM_ABOVE, "--repeat=1", "--probe=0.25,1");
    assert_contains(report, "probe=16,63\n");
    assert_vec3_near(line_of(report, "uv"), V(16.5F / 64, 0.5F / 64, 0), 1e-5);
    drag_knob(PAGE(texture_lab, "effect", "color"), 0, -40, 30, 1);
    drag_knob(PAGE(texture_lab, "view", "affine"), 0, 25, -10, 1);
}

/* 256^2 (1 + 1/4 + 1/16 + ...), down to one texel. */
TEST(the_pyramid_adds_a_third)
{
    assert_contains(REPORT("texture"), "levels=9\ntexels=65536,87381\n");
}

/* The near corners have depths of 3 and the far ones of 7, so the middle is 7/10 of the way across the screen. */
TEST(affine_mapping_misses_the_middle)
{
    const char *report = REPORT("texture", "--view=affine", "--repeat=1", "--eye=0,1,2", "--fov=90", AT_THE_ORIGIN);
    assert_vec3_near(line_of(report, "correct-uv"), V(0.5F, 0.5F, 0), 1e-3);
    assert_near(line_of(report, "uv").y, 0.7, 1e-3);
}

/* A mirror at 45 degrees sends the line of sight along x. */
TEST(environment_maps_tell_where_they_are_read)
{
    write_text("slant.obj", "v -1 -1 1\nv 1 -1 -1\nv 0 2 0\nf 1 2 3\n");
    const char *sphere = REPORT("texture", "slant.obj", "--effect=sphere-map", "--eye=0,0,5", AT_THE_ORIGIN);
    assert_vec3_near(line_of(sphere, "reflected"), V(1, 0, 0), 1e-3);
    assert_vec3_near(line_of(sphere, "map-uv"), V(0.85355F, 0.5F, 0), 1e-4);

    /* From the right, it sends it along z: to the middle of the fifth face, which is the green one. */
    write_text("faces.ppm", "P3 6 1 255\n9 0 0  9 0 0  9 0 0  9 0 0  0 255 0  9 0 0\n");
    const char *cube = REPORT("texture", "slant.obj", "--effect=cube-map", "--texture=faces.ppm", "--specular=0",
                              "--eye=5,0,0", AT_THE_ORIGIN);
    assert_vec3_near(line_of(cube, "reflected"), V(0, 0, 1), 1e-3);
    assert_vec3_near(line_of(cube, "map-uv"), V(4.5F / 6, 0.5F, 0), 1e-4);
    assert_contains(cube, "\npixel=0,255,0\n");
}

/* The light comes along (1, 1, 0), and a roof around (1, 1, 0) keeps it from the origin. */
TEST(a_shadow_is_deeper_than_the_map)
{
    write_text("roof.obj", "v -2 0 2\nv 2 0 2\nv 0 0 -2\nv 0.5 1 0.5\nv 1.5 1 0.5\nv 1 1 -0.5\nf 1 2 3\nf 4 5 6\n");
    const char *report = REPORT("texture", "roof.obj", "--effect=shadow-map", "--projection=top",
                                "--light-position=1,1,0", AT_THE_ORIGIN);
    assert_vec3_near(line_of(report, "position"), V(0, 0, 0), 1e-3);
    assert_near(line_of(report, "light-depth").x - line_of(report, "map-depth").x, sqrt(2), 0.01);
    assert_contains(report, "\nunshadowed=0\n");
}

/* The image is black on the left and white on the right. Where u is about 1.25, it is black if it repeats, and white
 * if it is clamped; black sinks by 0.12 of the radius. */
TEST(heights_wrap_as_colours_do)
{
    write_text("step.pgm", "P2 16 1 255\n0 0 0 0 0 0 0 0 255 255 255 255 255 255 255 255\n");
    write_text("tile.obj", "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nvt 1.25 0.5\nf 1/1 2/1 3/1 4/1\n");
#define TILE "texture", "tile.obj", "--effect=displacement", "--texture=step.pgm", "--repeat=1", "--strength=1"
    assert_near(line_of(REPORT(TILE, "--projection=top", AT_THE_ORIGIN), "position").y, -0.12 * sqrt(2), 1e-3);
    assert_near(line_of(REPORT(TILE, "--projection=top", "--wrap=clamp", AT_THE_ORIGIN), "position").y, 0, 1e-3);
}

TEST(the_reported_pixel_is_the_drawn_one_for_every_effect)
{
    static char *const effects[] = {"color",    "bump",       "displacement", "transparency", "sphere-map",
                                    "cube-map", "shadow-map", "mirror",       "solid"};
    for (size_t i = 0; i < XGFX_COUNT(effects); i++) {
        char flag[32];
        snprintf(flag, sizeof flag, "--effect=%s", effects[i]);
        const char *report = REPORT("texture", flag, "--size=101x101");
        const xgfx_vec3 at = line_of(report, "probe"), value = xgfx_vec3_scale(line_of(report, "pixel"), 1.0F / 255);
        assert_contains(report, "\ntriangle=");
        struct session session = BARE(texture_lab, "effect", effects[i]);
        const xgfx_pixel reported = xgfx_pixel_from_rgb((xgfx_rgb){value.x, value.y, value.z});
        assert_in_range(pixel_distance(pixel_at(&session, (int)at.x, (int)at.y), reported), 0, 2);
        session_close(&session);
    }
}

/* (x, y) / (1 + y) takes the square to a trapezium. */
TEST(four_pairs_fix_the_warp)
{
#define SQUARE "texture", "--effect=warp", "--from-a=0,0", "--from-b=1,0", "--from-c=1,1", "--from-d=0,1"
    assert_contains(REPORT(SQUARE, "--to-a=0,0", "--to-b=1,0", "--to-c=0.5,0.5", "--to-d=0,0.5"),
                    "homography=1,0,0,0,1,0,0,1,1\n");
    assert_contains(REFUSAL(SQUARE, "--from-c=0.5,0.5"), "on a line");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_level_is_the_logarithm_of_the_footprint),
        cmocka_unit_test(the_probe_is_on_a_pixel_of_the_picture),
        cmocka_unit_test(the_pyramid_adds_a_third),
        cmocka_unit_test(affine_mapping_misses_the_middle),
        cmocka_unit_test(environment_maps_tell_where_they_are_read),
        cmocka_unit_test(a_shadow_is_deeper_than_the_map),
        cmocka_unit_test(heights_wrap_as_colours_do),
        cmocka_unit_test(the_reported_pixel_is_the_drawn_one_for_every_effect),
        cmocka_unit_test(four_pairs_fix_the_warp),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
