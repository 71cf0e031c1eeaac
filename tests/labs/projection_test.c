#include "tests/labs/solid.h"

extern const xgfx_app_desc projection_lab;

TEST(projection_reports_the_worked_examples)
{
    assert_vec3_near(line_of(REPORT("projection", "--projection=isometric"), "foreshortening"),
                     V(0.8165F, 0.8165F, 0.8165F), 1e-5);
    assert_contains(REPORT("projection", "--projection=cavalier"), "foreshortening=1,1,1\n");
    assert_contains(REPORT("projection", "--projection=cabinet"), "foreshortening=1,1,0.5\n");
    assert_contains(REPORT("projection", "--eye=0,0,0", "--target=0,0,20", "--point=40,60,40"), "on-plane=20,30,20\n");
    const char *parallel =
        REPORT("projection", "--projection=orthographic", "--vrp=-2,0,-2", "--vpn=1,0,1", "--vup=0,1,0", "--prp=2,0,2",
               "--window=-2,-4,2,2", "--front=0", "--back=10", "--point=1,0,-1");
    assert_vec3_near(line_of(parallel, "normalized"), V(0.70711F, 0.16667F, 0.28284F), 1e-5);
    const char *physical = REPORT("projection", "--position=0,0,5", "--pan-angle=90", "--tilt=0", "--focal-length=12");
    assert_contains(physical, "fov=90\n");
    assert_contains(physical, "vpn=1,0,0\n");
    assert_contains(REFUSAL("projection", "--vpn=0,1,0", "--vup=0,2,0"), "VPN and VUP");
}

/* The middle of the door is the only green on the house. */
TEST(the_picture_shows_a_point_at_its_reported_pixel)
{
    static char *const projections[][2] = {{"perspective", "--projection=perspective"},
                                           {"cabinet", "--projection=cabinet"},
                                           {"one-point", "--projection=one-point"}};
    for (size_t i = 0; i < XGFX_COUNT(projections); i++) {
        struct session session = BARE(projection_lab, "projection", projections[i][0], "window", "-1,-0.6,0.6,1");
        const xgfx_vec3 at = line_of(REPORT("projection", projections[i][1], "--window=-1,-0.6,0.6,1", "--size=101x101",
                                            "--point=-0.22,0.25,0.52"),
                                     "pixel");
        const xgfx_rgb color = xgfx_rgb_from_pixel(pixel_at(&session, (int)at.x, (int)at.y));
        assert_true(color.green > 2 * color.red && color.green > color.blue);
        session_close(&session);
    }
}

TEST(choosing_another_camera_keeps_the_picture)
{
    struct session before = BARE(projection_lab, "position", "2,3,4", "tilt", "-30", "focal-length", "28");
    struct session after =
        BARE(projection_lab, "position", "2,3,4", "tilt", "-30", "focal-length", "28", "camera", "look-at");
    const xgfx_view view = session_view(&after);
    projection_lab.animate(0, &view, after.values);
    assert_string_equal(session_get(&after, "tilt"), "auto");
    assert_string_equal(session_get(&after, "eye"), "2,3,4");
    assert_int_equal(session_draw(&after), XGFX_OK);
    assert_images_near(&after.frame.image, &before.frame.image, 1);
    session_close(&before);
    session_close(&after);
}

/* A pixel covers hundreds of black and white texels, so it is grey, like its neighbours. */
TEST(a_files_texture_is_filtered)
{
    write_text("checker.pgm", "P2 2 2 255\n0 255 255 0\n");
    write_text("wall.mtl", "newmtl wall\nKd 1 1 1\nmap_Kd checker.pgm\n");
    write_text("wall.obj", "mtllib wall.mtl\nusemtl wall\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
                           "vt 0 0\nvt 997 0\nvt 997 997\nvt 0 997\nf 1/1 2/2 3/3 4/4\n");
    struct session session = BARE(projection_lab, "projection", "front");
    open_file(&session, "wall.obj");
    assert_int_equal(session_draw(&session), XGFX_OK);
    for (int x = 40; x < 60; x++)
        assert_in_range(pixel_at(&session, x, 50) & 255, 150, 186);
    session_close(&session);
}

TEST(handles_follow_the_pointer)
{
    drag_knob(PAGE(projection_lab, "up", "0,0,1"), 0, -15, -15, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(projection_reports_the_worked_examples),
        cmocka_unit_test(the_picture_shows_a_point_at_its_reported_pixel),
        cmocka_unit_test(choosing_another_camera_keeps_the_picture),
        cmocka_unit_test(a_files_texture_is_filtered),
        cmocka_unit_test(handles_follow_the_pointer),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
