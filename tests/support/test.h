/* What every test includes: cmocka, and checks that say where a difference is. */
#ifndef XGFX_TESTS_SUPPORT_TEST_H
#define XGFX_TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "xgfx/base/array.h"
#include "xgfx/base/random.h"
#include "xgfx/image/image.h"
#include "xgfx/math/vector.h"

/* A failed assertion leaves by longjmp, which the static analyzer cannot see. */
#ifdef __clang_analyzer__
#undef assert_true
#undef assert_non_null
#define assert_true(condition) ((condition) ? (void)0 : abort())
#define assert_non_null(pointer) assert_true((pointer) != NULL)
#endif

/* Defines a test case that needs no state. */
#define TEST(name) static void name(__attribute__((unused)) void **state)

#define assert_near(actual, expected, tolerance) check_near(actual, expected, tolerance, __FILE__, __LINE__)
#define assert_vec3_near(actual, ...) check_vec3_near(actual, __VA_ARGS__, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

/* Same size, and no red, green or blue further apart than `tolerance`. Alpha is not compared. */
#define assert_images_near(actual, expected, tolerance) \
    check_images_near(actual, expected, tolerance, __FILE__, __LINE__)

void check_near(double actual, double expected, double tolerance, const char *file, int line);
void check_vec3_near(xgfx_vec3 actual, xgfx_vec3 expected, double tolerance, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);
void check_images_near(const xgfx_image *actual, const xgfx_image *expected, int tolerance, const char *file, int line);

/* The largest difference in red, green or blue. */
int pixel_distance(xgfx_pixel a, xgfx_pixel b);

/* Each coordinate from -reach to reach. */
xgfx_vec3 random_point(xgfx_random *random, float reach);

/* Fails the test if it cannot be allocated. */
xgfx_image new_image(int width, int height);

#endif
