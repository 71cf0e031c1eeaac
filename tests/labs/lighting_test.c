#include "tests/labs/solid.h"

extern const xgfx_app_desc lighting_lab;

TEST(lighting_reports_the_formula)
{
    const char *probe =
        REPORT("lighting", "--view=vectors", "--point=0,0,1", "--eye=0,0,5", "--light-position=0,3,5",
               "--color=#ffffff", "--diffuse=1", "--specular=1", "--shininess=2", "--attenuation=inverse");
    assert_vec3_near(line_of(probe, "r"), V(0, -0.6F, 0.8F), 1e-4);
    assert_near(line_of(probe, "diffuse").x, 0.8 / 5, 1e-4);
    assert_near(line_of(probe, "specular").x, 0.64 / 5, 1e-4);
    assert_contains(
        REPORT("lighting", "--view=attenuation", "--light-position=0,2,0", "--offset=3", "--coefficients=2,1,1"),
        "attenuations=0.5,0.25,0.2,0.125\n");
    assert_contains(REPORT("lighting", "--light=off", "--light2=off", "--light3=directional", "--light8=spot",
                           "--light8-position=0,1,0", "--light8-target=1,0,0", "--light8-cone=60",
                           "--light8-exponent=4", "--attenuation=none"),
                    "lights=2\nstrengths=1,0.25\n");
}

TEST(the_probe_tells_the_colour_that_is_drawn)
{
    struct session session = BARE(lighting_lab, "view", "vectors", "eye", "0,0,5", "light-position", "1,1,5",
                                  "light-color", "#80c0ff", "highlight", "blinn");
    const xgfx_vec3 stored = line_of(REPORT("lighting", "--view=vectors", "--point=0,0,1", "--eye=0,0,5",
                                            "--light-position=1,1,5", "--light-color=#80c0ff", "--highlight=blinn"),
                                     "stored");
    assert_in_range(
        pixel_distance(pixel_at(&session, 50, 50), xgfx_pixel_from_rgb((xgfx_rgb){stored.x, stored.y, stored.z})), 0,
        1);
    session_close(&session);
}

TEST(the_point_goes_to_the_nearest_place_on_the_surface)
{
    static const struct {
        char *flag;
        xgfx_vec3 nearest;
    } cases[] = {
        {"--point=4,1,7", {4, 1, 0}}, {"--point=2,-3,1", {2, 0, 0}},  {"--point=-1,3,0", {1, 1, 0}},
        {"--point=9,5,2", {6, 2, 0}}, {"--point=12,-1,0", {8, 0, 0}}, {"--point=4,9,0", {4, 4, 0}},
    };
    write_text("roof.obj", "v 0 0 0\nv 8 0 0\nv 4 4 0\nf 1 2 3\n");
    for (size_t i = 0; i < XGFX_COUNT(cases); i++)
        assert_vec3_near(line_of(REPORT("lighting", "roof.obj", "--view=vectors", cases[i].flag), "point"),
                         cases[i].nearest, 1e-5);
}

TEST(handles_follow_the_pointer)
{
    drag_knob(PAGE(lighting_lab, "shadows", "off"), 0, -30, 20, 1);
    drag_knob(PAGE(lighting_lab, "view", "vectors"), 0, -20, 30, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lighting_reports_the_formula),
        cmocka_unit_test(the_probe_tells_the_colour_that_is_drawn),
        cmocka_unit_test(the_point_goes_to_the_nearest_place_on_the_surface),
        cmocka_unit_test(handles_follow_the_pointer),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
