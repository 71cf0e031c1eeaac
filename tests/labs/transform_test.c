#include "tests/labs/solid.h"

extern const xgfx_app_desc transform_lab;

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

TEST(four_pairs_fix_the_map)
{
    assert_contains(REPORT("transform", "--view=affine", "--from0=0,0,0", "--from1=1,0,0", "--from2=0,1,0",
                           "--from3=0,0,1", "--to0=1,2,3", "--to1=3,2,3", "--to2=2,3,3", "--to3=1,2,0"),
                    "matrix=2,1,0,1,0,1,0,2,0,0,-3,3,0,0,0,1\ndeterminant=-6\n");
}

/* At rest the left knee is at (0.14, 0.52, 0). Turning the hips by 90 degrees about y takes x to -z. */
TEST(a_joint_follows_its_ancestors)
{
    assert_contains(REPORT("transform", "--view=figure", "--stride=0", "--joint=left-knee", "--hips=90"),
                    "matrix=0,0,1,0,0,1,0,0.52,-1,0,0,-0.14,0,0,0,1\n");
}

TEST(handles_follow_the_pointer)
{
    drag_knob(PAGE(transform_lab, "moving", "local", "up", "0,0,1"), 1, 30, -20, 1);
    drag_knob(PAGE(transform_lab, "view", "affine"), 0, -25, 15, 1);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(transform_reports_its_product),         cmocka_unit_test(four_pairs_fix_the_map),
        cmocka_unit_test(a_joint_follows_its_ancestors),         cmocka_unit_test(handles_follow_the_pointer),
        cmocka_unit_test(cards_are_reordered_removed_and_added),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
