/* The built-in images. */
#include "demos/labs/texture/texture.h"
#include "xgfx/color/rgb.h"
#include "xgfx/scene/environment.h"

enum { SIDE = 256, FACE = 128, SLICE = 8 }; /* texels along a square image, a cube map's face and the 3D image */

static xgfx_pixel hsv(float hue, float saturation, float value)
{
    return xgfx_pixel_from_rgb(xgfx_rgb_from_hsv((xgfx_hsv){hue, saturation, value}));
}

/* Hue follows u and brightness v, and fine lines show what a filter does. */
static xgfx_pixel card(int x, int y)
{
    const int column = x / 32, row = y / 32;
    if (x % 32 == 0 || y % 32 == 0)
        return 0xff14161a;
    return (column + row) % 2 ? 0xfff2f2ee : hsv(40.0F * (float)column, 0.75F, 0.95F - 0.06F * (float)row);
}

static xgfx_pixel stained(int x, int y)
{
    const int pane = x / 64 + 3 * (y / 64);
    return x % 64 < 6 || y % 64 < 6 ? 0xffd8d8dc : ink_faded(hsv(50.0F * (float)pane, 0.8F, 1), 0.45F);
}

static xgfx_pixel bricks(int x, int y)
{
    const int across = (x + y / 64 % 2 * 64) % 128, up = y % 64;
    const int from_edge = xgfx_min_int(xgfx_min_int(across, 127 - across), xgfx_min_int(up, 63 - up));
    return xgfx_pixel_from_rgb(xgfx_rgb_gray(xgfx_smoothstep((float)(from_edge - 2) / 12)));
}

/* A chequered plain under a sky that is coloured by the compass, with a sun. */
static xgfx_pixel surroundings(xgfx_vec3 direction)
{
    if (direction.y < 0) {
        const float x = 1.5F * direction.x / direction.y, z = 1.5F * direction.z / direction.y;
        const float contrast = xgfx_clamp(-4 * direction.y - 0.4F, 0, 1) * 0.3F;
        return hsv(35, 0.25F, fmodf(floorf(x) + floorf(z), 2) == 0 ? 0.5F + contrast : 0.5F - contrast);
    }
    const float sun = xgfx_clamp((xgfx_vec3_dot(direction, (xgfx_vec3){-0.48F, 0.6F, 0.64F}) - 0.965F) * 50, 0, 1);
    return hsv(225 + 45 * direction.x, (0.15F + 0.65F * sqrtf(direction.y)) * (1 - sun),
               1 - 0.25F * direction.y * (1 - sun));
}

/* A mirror ball that is seen from +z. */
static xgfx_pixel ball(int x, int y)
{
    const float nx = (float)(2 * x + 1) / SIDE - 1, ny = 1 - (float)(2 * y + 1) / SIDE;
    const float nz = sqrtf(fmaxf(1 - nx * nx - ny * ny, 0));
    return surroundings((xgfx_vec3){2 * nz * nx, 2 * nz * ny, 2 * nz * nz - 1});
}

static xgfx_pixel cube(int x, int y)
{
    return surroundings(xgfx_cube_map_direction(x, y, FACE));
}

/* The RGB cube, with every other cell darker. */
static xgfx_pixel slices(int x, int y)
{
    const int column = x % SLICE, z = x / SLICE;
    const xgfx_rgb color = {(float)(column + 2) / 9, (float)(SLICE + 1 - y) / 9, (float)(z + 2) / 9};
    return xgfx_pixel_from_rgb(xgfx_rgb_scale(color, (column + y + z) % 2 ? 1 : 0.4F));
}

bool texture_paint_images(xgfx_image images[IMAGE_COUNT], xgfx_error *error)
{
    static const struct {
        xgfx_pixel (*pixel)(int x, int y);
        int width, height;
    } recipes[IMAGE_COUNT] = {
        [IMAGE_CARD] = {card, SIDE, SIDE},     [IMAGE_STAINED] = {stained, SIDE, SIDE},
        [IMAGE_BRICKS] = {bricks, SIDE, SIDE}, [IMAGE_BALL] = {ball, SIDE, SIDE},
        [IMAGE_CUBE] = {cube, 6 * FACE, FACE}, [IMAGE_SLICES] = {slices, SLICE * SLICE, SLICE},
    };
    for (int i = 0; i < IMAGE_COUNT; i++) {
        if (!xgfx_image_allocate(&images[i], recipes[i].width, recipes[i].height, error))
            return false;
        for (int y = 0; y < recipes[i].height; y++)
            for (int x = 0; x < recipes[i].width; x++)
                xgfx_image_row(&images[i], y)[x] = recipes[i].pixel(x, y);
    }
    const xgfx_painter painter = xgfx_painter_of(&images[IMAGE_CARD]);
    static const xgfx_vec2 letter[][2] = {{{100, 184}, {100, 72}}, {{100, 72}, {164, 72}}, {{100, 124}, {148, 124}}};
    for (int i = 0; i < 3; i++) /* an F, which shows every turn and every mirroring */
        xgfx_paint_line(&painter, letter[i][0], letter[i][1], 20, 0xff14161a);
    return true;
}
