/* The labs surfaces, transform, projection and lighting: their reports, their pictures and their handles. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "demos/kit/memo.h"
#include "tests/labs/session.h"

extern const xgfx_app_desc surfaces_lab, transform_lab, projection_lab, lighting_lab;

#define V(...) ((xgfx_vec3){__VA_ARGS__})

/* Up to three numbers, and zeros after them. */
static xgfx_vec3 numbers_in(const char *text)
{
    float values[3] = {0};
    for (int i = 0; i < 3 && (i == 0 || *text++ == ','); i++) {
        char *end;
        values[i] = strtof(text, &end);
        text = end;
    }
    return V(values[0], values[1], values[2]);
}

static xgfx_vec3 line_of(const char *report, const char *name)
{
    const size_t length = strlen(name);
    while (strncmp(report, name, length) != 0 || report[length] != '=') {
        report = strchr(report, '\n');
        assert_non_null(report);
        report++;
    }
    return numbers_in(report + length + 1);
}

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
    char path[256];
    snprintf(path, sizeof path, "%s/xgfx-solids-%d.obj", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp", (int)getpid());
    output_of(0, (char *[]){"xgfx", "surfaces", "--shape=cube", "--radius=50", "--tessellation=2", "-o", path, NULL});
    assert_contains(REPORT("viewer", path), "bounds=-50,-50,-50,50,50,50\narea=60000\n");
    assert_contains(REPORT("surfaces", path), "triangles=48\narea=60000\n");
    assert_vec3_near(line_of(REPORT("projection", path, "--projection=front"), "on-plane"), V(50, 50, 0), 1e-3);
    const char *probe = REPORT("lighting", path, "--view=vectors", "--point=10,20,51", "--eye=0,0,300");
    assert_contains(probe, "point=10,20,50\nn=0,0,1\n");
    assert_int_equal(remove(path), 0);
}

TEST(transform_reports_its_product)
{
    assert_contains(REPORT("transform", "--order=rotate-x", "--rotate-x=90", "--point=0,1,0"), "image=0,0,1\n");
    assert_contains(REPORT("transform", "--order=rotate-y", "--rotate-y=90", "--point=0,0,1"), "image=1,0,0\n");
    assert_contains(REPORT("transform", "--order=rotate-z", "--rotate-z=90", "--point=1,0,0"), "image=0,1,0\n");
#define PAIR "transform", "--translate=2,0,0", "--rotate-z=90", "--point=1,0,0"
    assert_contains(REPORT(PAIR, "--order=translate,rotate-z"), "image=0,3,0\n");
    assert_contains(REPORT(PAIR, "--order=translate,rotate-z", "--step=1"), "image=3,0,0\n");
    assert_contains(REPORT(PAIR, "--order=rotate-z,translate"), "image=2,1,0\n");
    assert_contains(REPORT(PAIR, "--order=translate,rotate-z", "--moving=local"), "image=2,1,0\n");
    assert_contains(REPORT(PAIR, "--order=translate,rotate-z", "--moving=frame"), "image=0,1,0\n");
    assert_contains(REPORT("transform", "--order=scale,reflect", "--scaling=1,2,3"), "determinant=-6\n");
    assert_contains(REFUSAL("transform", "--order=scale,spin"), "'spin' is none of");
    assert_contains(REFUSAL("transform", "--view=affine", "--from3=0,0,0.5"), "one plane");
    assert_near(line_of(REPORT("transform", "--view=normals", "--stretch=2,1,1", "--at=45"), "error").x, 36.8699, 1e-3);
}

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

/* Names and values in turn, up to a NULL. */
static struct session drawn(const xgfx_app_desc *lab, int width, int height, bool bare, const char *const *settings)
{
    struct session session = session_open(lab, width, height);
    session.frame.bare = bare;
    for (; *settings; settings += 2)
        session_set(&session, settings[0], settings[1]);
    assert_int_equal(session_draw(&session), XGFX_OK);
    return session;
}

#define BARE(lab, ...) drawn(&(lab), 101, 101, true, (const char *[]){__VA_ARGS__, NULL})
#define PAGE(lab, ...) drawn(&(lab), 640, 480, false, (const char *[]){__VA_ARGS__, NULL})

static xgfx_pixel pixel_at(const struct session *session, int x, int y)
{
    return xgfx_image_row(&session->frame.image, y)[x];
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

static xgfx_vec2 knob(const struct session *session, int from_last)
{
    const struct memo *memo = session->memo;
    for (int i = memo->grip_count - 1; i >= 0; i--)
        if (memo->grips[i].is_knob && from_last-- == 0)
            return memo->grips[i].center;
    fail();
    return (xgfx_vec2){0, 0};
}

/* The knob must follow the pointer. */
static void drag_knob(struct session *session, int from_last, int right, int down, double tolerance)
{
    const xgfx_vec2 from = knob(session, from_last);
    assert_true(session_drag(session, (xgfx_event){.x = (int)from.x, .y = (int)from.y}, (int)from.x + right,
                             (int)from.y + down));
    assert_near(knob(session, from_last).x, from.x + (float)right, tolerance);
    assert_near(knob(session, from_last).y, from.y + (float)down, tolerance);
    session_close(session);
}

TEST(handles_follow_the_pointer)
{
    drag_knob((struct session[]){PAGE(surfaces_lab, "shape", "cylinder")}, 1, 20, -70, 1.5);
    drag_knob((struct session[]){PAGE(surfaces_lab, "view", "spherical", "theta", "30")}, 0, -40, 30, 1);
    drag_knob((struct session[]){PAGE(transform_lab, "moving", "local", "up", "0,0,1")}, 1, 30, -20, 1);
    drag_knob((struct session[]){PAGE(transform_lab, "view", "affine")}, 0, -25, 15, 1);
    drag_knob((struct session[]){PAGE(projection_lab, "up", "0,0,1")}, 0, -15, -15, 1);
    drag_knob((struct session[]){PAGE(lighting_lab, "shadows", "off")}, 0, -30, 20, 1);
    drag_knob((struct session[]){PAGE(lighting_lab, "view", "vectors")}, 0, -20, 30, 1);
}

static xgfx_rect area_of(const struct session *session, int from_first)
{
    const struct memo *memo = session->memo;
    int first = memo->grip_count - 1; /* the cards' strip is the last wide area that a function handles */
    while (first > 0 && (!memo->grips[first].function || memo->grips[first].place.width < 300))
        first--;
    return memo->grips[first + from_first].place;
}

static void click(struct session *session, xgfx_rect area)
{
    assert_true(session_drag(session, (xgfx_event){.x = area.x + 4, .y = area.y + 4}, area.x + 4, area.y + 4));
}

TEST(cards_are_reordered_removed_and_added)
{
    struct session session = PAGE(transform_lab, "order", "scale,shear,reflect");
    const xgfx_rect strip = area_of(&session, 0);
    assert_true(
        session_drag(&session, (xgfx_event){.x = strip.x + 9, .y = strip.y + 9}, strip.x + strip.width, strip.y));
    assert_string_equal(session_get(&session, "order"), "shear,reflect,scale");
    click(&session, area_of(&session, 2));
    assert_string_equal(session_get(&session, "order"), "shear,scale");
    click(&session, area_of(&session, 3));
    assert_string_equal(session_get(&session, "order"), "shear,scale,translate");
    session_close(&session);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(surfaces_reports_areas_angles_and_levels),
        cmocka_unit_test(surfaces_exports_what_the_other_labs_open),
        cmocka_unit_test(transform_reports_its_product),
        cmocka_unit_test(projection_reports_the_worked_examples),
        cmocka_unit_test(lighting_reports_the_formula),
        cmocka_unit_test(the_probe_tells_the_colour_that_is_drawn),
        cmocka_unit_test(the_picture_shows_a_point_at_its_reported_pixel),
        cmocka_unit_test(handles_follow_the_pointer),
        cmocka_unit_test(cards_are_reordered_removed_and_added),
        cmocka_unit_test(choosing_another_camera_keeps_the_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
