/* A group of tests that works in a folder of its own. */
#ifndef XGFX_TESTS_APP_SCRATCH_H
#define XGFX_TESTS_APP_SCRATCH_H

#include "tests/support/test.h"

/* For cmocka's setup and teardown. */
int enter_scratch(void **state);
int leave_scratch(void **state);

void write_text(const char *path, const char *text);

#endif
