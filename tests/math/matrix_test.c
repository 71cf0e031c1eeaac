#include "tests/support/test.h"
#include "xgfx/math/matrix.h"

static const xgfx_vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

TEST(a_quarter_turn_takes_each_axis_to_the_next)
{
    for (int i = 0; i < 3; i++) {
        const xgfx_mat4 turn = xgfx_mat4_rotation(axes[i], 90);
        assert_vec3_near(xgfx_mat4_point(&turn, axes[(i + 1) % 3]), axes[(i + 2) % 3], 1e-6);
    }
}

TEST(the_right_factor_acts_first)
{
    const xgfx_mat4 both =
        xgfx_mat4_multiply(xgfx_mat4_translation((xgfx_vec3){1, 2, 3}), xgfx_mat4_scaling((xgfx_vec3){2, 3, 4}));
    assert_vec3_near(xgfx_mat4_point(&both, (xgfx_vec3){1, 1, 1}), (xgfx_vec3){3, 5, 7}, 0);
    assert_vec3_near(xgfx_mat4_direction(&both, (xgfx_vec3){1, 1, 1}), (xgfx_vec3){2, 3, 4}, 0);
    assert_near(xgfx_mat4_project(&both, (xgfx_vec3){1, 1, 1}).w, 1, 0);
}

/* The plane 3x + 2y = 0 becomes -3x + 4y = 0 when x is scaled by -2. */
TEST(normals_stay_perpendicular_and_outward)
{
    const xgfx_mat4 stretch = xgfx_mat4_scaling((xgfx_vec3){-2, 1, 1});
    assert_vec3_near(xgfx_mat4_normal(&stretch, (xgfx_vec3){3, 2, 0}), (xgfx_vec3){-0.6F, 0.8F, 0}, 1e-6);
}

TEST(tiny_and_huge_vectors_normalize)
{
    assert_vec3_near(xgfx_vec3_normalize((xgfx_vec3){3e-30F, 4e-30F, 0}), (xgfx_vec3){0.6F, 0.8F, 0}, 1e-6);
    assert_vec3_near(xgfx_vec3_normalize((xgfx_vec3){3e30F, 4e30F, 0}), (xgfx_vec3){0.6F, 0.8F, 0}, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quarter_turn_takes_each_axis_to_the_next),
        cmocka_unit_test(the_right_factor_acts_first),
        cmocka_unit_test(normals_stay_perpendicular_and_outward),
        cmocka_unit_test(tiny_and_huge_vectors_normalize),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
