#include "tests/support/test.h"

#include <string.h>

#include "xgfx/math/scalar.h"

void check_near(double actual, double expected, double tolerance, const char *file, int line)
{
    if (fabs(actual - expected) <= tolerance)
        return;
    print_error("%.9g is not within %g of %.9g\n", actual, tolerance, expected);
    _fail(file, line);
}

void check_vec3_near(xgfx_vec3 actual, xgfx_vec3 expected, double tolerance, const char *file, int line)
{
    check_near(actual.x, expected.x, tolerance, file, line);
    check_near(actual.y, expected.y, tolerance, file, line);
    check_near(actual.z, expected.z, tolerance, file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" does not contain \"%s\"\n", text ? text : "(null)", part);
    _fail(file, line);
}

int pixel_distance(xgfx_pixel a, xgfx_pixel b)
{
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8)
        largest = xgfx_max_int(largest, abs((int)(a >> shift & 255) - (int)(b >> shift & 255)));
    return largest;
}

void check_images_near(const xgfx_image *actual, const xgfx_image *expected, int tolerance, const char *file, int line)
{
    check_near(actual->width, expected->width, 0, file, line);
    check_near(actual->height, expected->height, 0, file, line);
    for (int y = 0; y < actual->height; y++) {
        for (int x = 0; x < actual->width; x++) {
            const xgfx_pixel got = xgfx_image_row(actual, y)[x], wanted = xgfx_image_row(expected, y)[x];
            if (pixel_distance(got, wanted) <= tolerance)
                continue;
            print_error("pixel (%d, %d) is %08x, not %08x\n", x, y, got, wanted);
            _fail(file, line);
        }
    }
}

xgfx_vec3 random_point(xgfx_random *random, float reach)
{
    const float x = xgfx_random_float(random, -reach, reach), y = xgfx_random_float(random, -reach, reach);
    return (xgfx_vec3){x, y, xgfx_random_float(random, -reach, reach)};
}

xgfx_image new_image(int width, int height)
{
    xgfx_image image;
    assert_true(xgfx_image_allocate(&image, width, height, NULL));
    return image;
}
