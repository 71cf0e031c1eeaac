#include "tests/labs/solid.h"

extern const xgfx_app_desc surfaces_lab;

TEST(surfaces_reports_areas_angles_and_levels)
{
    const char *torus = REPORT("surfaces", "--shape=torus", "--radius=2", "--tube=0.5", "--tessellation=200");
    assert_near(line_of(torus, "area").x, 39.4784, 0.02);
    assert_near(line_of(torus, "exact-area").x, 39.4784, 1e-4);
    assert_contains(REPORT("surfaces", "--view=spherical", "--point=1,-1,-1"), "spherical=1.73205,125.264,-45\n");
    assert_contains(REPORT("surfaces", "--view=spherical", "--point=-1,-1,-1"), ",-135\n");
    assert_contains(REPORT("surfaces", "--view=spherical", "--r=2", "--theta=90", "--phi=90"), "point=0,2,0\n");

    /* At a cube's corner the average is the diagonal. */
    assert_near(line_of(REPORT("surfaces", "--view=normals", "--shape=cube", "--tessellation=1"), "mean-error").x,
                54.7356, 1e-3);
    assert_near(line_of(REPORT("surfaces", "--view=normals", "--shape=sphere", "--tessellation=64"), "worst-error").x,
                0, 1.5);

    /* The girth is 4 pi, and a cell may be 10 pi / 180 of the distance long. */
    const char *levels =
        REPORT("surfaces", "--view=detail", "--shape=sphere", "--radius=2", "--distance=4", "--cell-angle=10");
    assert_contains(levels, "distances=5,10,20,40\ncells=15,8,4,3\n");
}

TEST(surfaces_exports_what_the_other_labs_open)
{
    char path[] = "cube.obj";
    output_of(0, (char *[]){"xgfx", "surfaces", "--shape=cube", "--radius=50", "--tessellation=2", "-o", path, NULL});
    assert_contains(REPORT("viewer", path), "bounds=-50,-50,-50,50,50,50\narea=60000\n");
    assert_contains(REPORT("surfaces", path), "triangles=48\narea=60000\n");
    assert_vec3_near(line_of(REPORT("projection", path, "--projection=front"), "on-plane"), V(50, 50, 0), 1e-3);
    const char *probe = REPORT("lighting", path, "--view=vectors", "--point=10,20,51", "--eye=0,0,300");
    assert_contains(probe, "point=10,20,50\nn=0,0,1\n");
}

/* Sixteen points, evenly spread over a square with sides of 3. */
TEST(a_file_of_patches_becomes_the_bezier_shape)
{
    char text[512] = "1\n1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16\n16\n";
    for (int i = 0; i < 16; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%d,%d,0\n", i % 4, i / 4);
    write_text("flat.bpt", text);
    const char *report = REPORT("surfaces", "flat.bpt", "--tessellation=4", "--uv=0.25,0.5");
    assert_contains(report, "triangles=32\narea=9\nexact-area=none\npieces=1\nposition=0.75,1.5,0\nnormal=0,0,1\n");
}

TEST(handles_follow_the_pointer)
{
    drag_knob(PAGE(surfaces_lab, "shape", "cylinder"), 1, 20, -70, 1.5);
    drag_knob(PAGE(surfaces_lab, "view", "spherical", "theta", "30"), 0, -40, 30, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(surfaces_reports_areas_angles_and_levels),
        cmocka_unit_test(surfaces_exports_what_the_other_labs_open),
        cmocka_unit_test(a_file_of_patches_becomes_the_bezier_shape),
        cmocka_unit_test(handles_follow_the_pointer),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
