#include "xgfx/image/warp.h"

/* The inverse times the determinant; a common factor does not change a homography. */
static xgfx_homography adjugate(const xgfx_homography *h)
{
    xgfx_homography result;
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            const double *a = h->at[(column + 1) % 3], *b = h->at[(column + 2) % 3];
            result.at[row][column] = a[(row + 1) % 3] * b[(row + 2) % 3] - a[(row + 2) % 3] * b[(row + 1) % 3];
        }
    }
    return result;
}

static double row_times(const double row[3], xgfx_vec2 point)
{
    return row[0] * point.x + row[1] * point.y + row[2];
}

/* Takes the three axes to the first three points, each scaled so that (1, 1, 1) goes to the fourth. */
static bool from_basis(const xgfx_vec2 p[4], xgfx_homography *result)
{
    *result = (xgfx_homography){{{p[0].x, p[1].x, p[2].x}, {p[0].y, p[1].y, p[2].y}, {1, 1, 1}}};
    const xgfx_homography back = adjugate(result);
    bool general = row_times(back.at[0], p[0]) != 0;
    for (int column = 0; column < 3; column++) {
        const double scale = row_times(back.at[column], p[3]);
        general = general && scale != 0;
        for (int row = 0; row < 3; row++)
            result->at[row][column] *= scale;
    }
    return general;
}

bool xgfx_homography_between(const xgfx_vec2 from[4], const xgfx_vec2 to[4], xgfx_homography *homography)
{
    xgfx_homography first, second;
    if (!from_basis(from, &first) || !from_basis(to, &second))
        return false;
    const xgfx_homography back = adjugate(&first);
    *homography = (xgfx_homography){0};
    for (int i = 0; i < 27; i++)
        homography->at[i / 9][i / 3 % 3] += second.at[i / 9][i % 3] * back.at[i % 3][i / 3 % 3];
    const double w = row_times(homography->at[2], from[0]);
    for (int i = 0; i < 9; i++)
        homography->at[i / 3][i % 3] /= w;
    return true;
}

xgfx_vec2 xgfx_homography_apply(const xgfx_homography *homography, xgfx_vec2 point)
{
    const double w = row_times(homography->at[2], point);
    return (xgfx_vec2){(float)(row_times(homography->at[0], point) / w),
                       (float)(row_times(homography->at[1], point) / w)};
}

/* The pixel of `image` that the centre of pixel (x, y) goes to, or NULL. */
static xgfx_pixel *partner(const xgfx_homography *homography, int x, int y, const xgfx_image *image)
{
    const xgfx_vec2 at = xgfx_homography_apply(homography, (xgfx_vec2){(float)x + 0.5F, (float)y + 0.5F});
    const bool inside = at.x >= 0 && at.y >= 0 && at.x < (float)image->width && at.y < (float)image->height;
    return inside ? &xgfx_image_row(image, (int)at.y)[(int)at.x] : NULL;
}

void xgfx_warp_forward(const xgfx_image *source, const xgfx_homography *homography, const xgfx_image *target)
{
    for (int y = 0; y < source->height; y++) {
        for (int x = 0; x < source->width; x++) {
            xgfx_pixel *landing = partner(homography, x, y, target);
            if (landing)
                *landing = xgfx_image_row(source, y)[x];
        }
    }
}

void xgfx_warp_inverse(const xgfx_image *source, const xgfx_homography *homography, const xgfx_image *target)
{
    const xgfx_homography back = adjugate(homography);
    for (int y = 0; y < target->height; y++) {
        for (int x = 0; x < target->width; x++) {
            const xgfx_pixel *origin = partner(&back, x, y, source);
            if (origin)
                xgfx_image_row(target, y)[x] = *origin;
        }
    }
}
