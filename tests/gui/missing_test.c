/* Stands for the GUI tests where they cannot be built, so that their absence shows. */
#include "tests/support/test.h"

TEST(gui_tests_need_the_xtest_library)
{
    skip();
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(gui_tests_need_the_xtest_library)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
