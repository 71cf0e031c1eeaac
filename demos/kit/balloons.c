/* The built-in photo, painted from back to front. Positions are its pixels. */
#include "demos/kit/photo.h"
#include "xgfx/base/array.h"
#include "xgfx/base/random.h"
#include "xgfx/color/rgb.h"
#include "xgfx/draw/blend.h"

/* Small enough to be shown pixel for pixel in the default window. */
enum { WIDTH = 560, HEIGHT = 378, SHORE = 263 };
static const xgfx_vec2 sun = {438, 192};

static float lattice(int x, int y)
{
    xgfx_random random = {(uint64_t)(uint32_t)y << 32 | (uint32_t)x};
    return xgfx_random_float(&random, -1, 1);
}

/* Random heights on ever finer lattices, added up. x and y are positive. */
static float rough(float x, float y, int octaves)
{
    float sum = 0;
    for (int octave = 0; octave < octaves; octave++) {
        const float scale = (float)(1 << octave);
        const int i = (int)(x * scale), j = (int)(y * scale);
        const float s = xgfx_smoothstep(x * scale - (float)i), t = xgfx_smoothstep(y * scale - (float)j);
        sum += xgfx_mix(xgfx_mix(lattice(i, j), lattice(i + 1, j), s),
                        xgfx_mix(lattice(i, j + 1), lattice(i + 1, j + 1), s), t) /
               scale;
    }
    return sum;
}

static void lay(const xgfx_image *photo, int x, int y, xgfx_rgb color, float coverage)
{
    if (coverage > 0 && xgfx_rect_contains(xgfx_image_bounds(photo), x, y))
        xgfx_blend(xgfx_image_row(photo, y) + x, xgfx_pixel_from_rgb(color), (uint32_t)(255 * fminf(coverage, 1)));
}

static xgfx_rgb sky(float x, float y)
{
    const xgfx_rgb blue = xgfx_rgb_mix((xgfx_rgb){0.10F, 0.22F, 0.52F}, (xgfx_rgb){0.42F, 0.62F, 0.84F}, y / 153);
    const xgfx_rgb clear = xgfx_rgb_mix(blue, (xgfx_rgb){1, 0.66F, 0.44F}, xgfx_smoothstep((y + x / 14 - 90) / 153));
    const float away = hypotf(x - sun.x, y - sun.y), glow = 1 / (1 + away * away / 5000);
    const float cloud =
        xgfx_smoothstep(rough(x / 150 + 3, (y + x / 9) / 26 + 7, 4) * 1.1F - 0.15F) * xgfx_smoothstep(y / 130);
    const xgfx_rgb cloudy = xgfx_rgb_mix(clear, (xgfx_rgb){1, 0.80F, 0.74F}, 0.7F * cloud);
    return xgfx_rgb_mix(xgfx_rgb_mix(cloudy, (xgfx_rgb){1, 0.90F, 0.58F}, glow), (xgfx_rgb){1, 1, 0.94F},
                        xgfx_smoothstep((19 - away) / 5));
}

static void paint_ridge(const xgfx_image *photo, float level, float height, float length, xgfx_rgb color)
{
    for (int x = 0; x < WIDTH; x++) {
        const float top = level - height * (rough((float)x / length, level, 6) + 0.8F - (float)x / WIDTH);
        for (int y = (int)top; y < SHORE; y++) {
            const float depth = (float)y + 1 - top, relief = rough(((float)x + depth / 2) / 14, (float)y / 20, 3);
            const xgfx_rgb rock = xgfx_rgb_scale(color, 1 + 0.06F * relief);
            lay(photo, x, y, xgfx_rgb_mix(rock, (xgfx_rgb){0.92F, 0.66F, 0.60F}, fminf(depth / 170, 0.4F)), depth);
        }
    }
}

struct balloon {
    xgfx_vec2 center;
    float radius, hue, hue_step;
    bool white_stripes;
};

/* A sphere above and a cone below. Heights are in radii, downwards from the centre. */
static float half_width(float v)
{
    return v < 0.55F ? sqrtf(fmaxf(1 - v * v, 0)) : 0.835F - (v - 0.55F) * (0.66F + 0.18F * (v - 0.55F));
}

static xgfx_rgb fabric(const struct balloon *balloon, float across, float v)
{
    const float gores = 12 * acosf(xgfx_clamp(-across, -1, 1)) / XGFX_PI, within = gores - floorf(gores);
    const float band = floorf(3.2F * (v + 1) + fabsf(within - 0.5F) * 0.9F);
    const bool white = balloon->white_stripes && (int)gores % 2;
    const float hue = balloon->hue + balloon->hue_step * (balloon->white_stripes ? v : band);
    const float facing = 0.55F * across * half_width(v) - 0.3F * v + 0.6F * sqrtf(fmaxf(1 - across * across, 0));
    const float light = (0.52F + 0.58F * fmaxf(facing, -0.2F)) * (0.8F + 0.8F * within * (1 - within));
    const xgfx_rgb dye = xgfx_rgb_from_hsv((xgfx_hsv){hue, white ? 0.08F : 0.88F, 1});
    return xgfx_rgb_add(xgfx_rgb_scale(dye, light * 1.1F), xgfx_rgb_gray(0.3F * powf(fmaxf(facing, 0) / 0.87F, 10)));
}

/* With four samples a pixel, on a rotated grid. */
static void paint_balloon(const xgfx_image *photo, const struct balloon *balloon)
{
    static const float columns[4] = {1, 3, 0, 2}; /* of the sample in each row */
    const xgfx_painter painter = xgfx_painter_of(photo);
    const float r = balloon->radius, x0 = balloon->center.x, y0 = balloon->center.y;
    for (int rope = 0; rope < 4; rope++)
        xgfx_paint_line(&painter, (xgfx_vec2){x0 + ((float)rope - 1.5F) * 0.12F * r, y0 + 1.3F * r},
                        (xgfx_vec2){x0 + ((float)rope - 1.5F) * 0.06F * r, y0 + 1.56F * r}, r / 90, 0xff2a1c18);
    xgfx_paint_rect(&painter,
                    (xgfx_rect){(int)(x0 - 0.1F * r), (int)(y0 + 1.54F * r), (int)(0.22F * r), (int)(0.17F * r)},
                    r / 30, 0xff6b4226);
    for (int y = (int)(y0 - r); y < (int)(y0 + 1.34F * r); y++) {
        for (int x = (int)(x0 - r); x <= (int)(x0 + r); x++) {
            xgfx_rgb sum = {0, 0, 0};
            float inside = 0;
            for (int i = 0; i < 4; i++) {
                const float v = ((float)y + ((float)i + 0.5F) / 4 - y0) / r;
                const float u = ((float)x + (columns[i] + 0.5F) / 4 - x0) / r;
                if (fabsf(u) < half_width(v)) {
                    sum = xgfx_rgb_add(sum, fabric(balloon, u / half_width(v), v));
                    inside++;
                }
            }
            lay(photo, x, y, xgfx_rgb_scale(sum, 1 / fmaxf(inside, 1)), inside / 4);
        }
    }
}

static void paint_lake(const xgfx_image *photo)
{
    for (int y = SHORE; y < HEIGHT; y++) {
        const float near = (float)(y - SHORE);
        for (int x = 0; x < WIDTH; x++) {
            const float ripple = rough((float)x / (22 + near / 3), 26 * logf(near + 12), 2);
            const int from = xgfx_clamp_int((int)(SHORE - 1 - 1.25F * near + ripple * (1 + near / 7)), 0, SHORE - 1);
            const xgfx_rgb mirrored = xgfx_rgb_from_pixel(xgfx_image_row(photo, from)[x]);
            lay(photo, x, y, xgfx_rgb_mix(mirrored, (xgfx_rgb){0.03F, 0.25F, 0.38F}, 0.2F + near / 330 + ripple / 25),
                1);
        }
    }
}

static float bank_top(float x)
{
    return 316 + 77 * xgfx_smoothstep(x / 465) + 3 * rough(x / 40, 1, 2);
}

/* The fence's pickets close up until they are two pixels apart. */
static void paint_bank(const xgfx_image *photo)
{
    const xgfx_painter painter = xgfx_painter_of(photo);
    for (int x = 0; x < WIDTH; x++) {
        const float top = bank_top((float)x);
        for (int y = (int)top; y < HEIGHT; y++) {
            const float blades = 0.14F * rough((float)x / 2, (float)y / 7, 2) - ((float)y - top) / 150;
            lay(photo, x, y, (xgfx_rgb){0.26F + 0.6F * blades, 0.52F + blades, 0.14F}, (float)y + 1 - top);
        }
    }
    xgfx_vec2 rail = {0, bank_top(0) - 16};
    for (int picket = 0; picket < 72; picket++) {
        const float size = expf((float)picket / -52), x = 333 * (1 - size), foot = bank_top(x) + 4 * size;
        const xgfx_vec2 next = {x, foot - 20 * size};
        xgfx_paint_line(&painter, rail, next, 2 * size, 0xffb9b2ac);
        xgfx_paint_line(&painter, (xgfx_vec2){x, foot}, (xgfx_vec2){x, foot - 30 * size}, 3.2F * size, 0xfffaf4ea);
        rail = next;
    }
    static const xgfx_pixel petals[] = {0xffe8322a, 0xffffd52e, 0xfff7f2ff, 0xffe8322a, 0xffb45be0};
    xgfx_random random = {7};
    for (size_t i = 0; i < 420; i++) {
        const float x = xgfx_random_float(&random, 0, 400), down = xgfx_random_float(&random, 9, 75);
        xgfx_paint_disc(&painter, (xgfx_vec2){x, bank_top(x) + down}, 0.6F + down / 36, petals[i % XGFX_COUNT(petals)]);
    }
}

/* A little grain, as any camera leaves. */
static void paint_grain(const xgfx_image *photo)
{
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const float grain = lattice(x, y);
            xgfx_blend(xgfx_image_row(photo, y) + x, grain > 0 ? 0xffffffffU : 0xff000000U,
                       (uint32_t)(4 * fabsf(grain)));
        }
    }
}

bool photo_paint_balloons(xgfx_image *photo, xgfx_error *error)
{
    static const struct balloon balloons[] = {
        {{503, 115}, 16, 280, 25, false},
        {{284, 176}, 19, 150, 30, true},
        {{364, 79}, 41, 356, 0, true},
        {{146, 104}, 79, -12, 36, false},
    };
    if (!xgfx_image_allocate(photo, WIDTH, HEIGHT, error))
        return false;
    for (int y = 0; y < SHORE; y++)
        for (int x = 0; x < WIDTH; x++)
            xgfx_image_row(photo, y)[x] = xgfx_pixel_from_rgb(sky((float)x, (float)y));
    paint_ridge(photo, 216, 31, 110, (xgfx_rgb){0.58F, 0.46F, 0.62F});
    paint_ridge(photo, 240, 20, 90, (xgfx_rgb){0.32F, 0.30F, 0.50F});
    paint_ridge(photo, 256, 8, 60, (xgfx_rgb){0.08F, 0.19F, 0.25F});
    for (size_t i = 0; i < XGFX_COUNT(balloons); i++)
        paint_balloon(photo, &balloons[i]);
    paint_lake(photo);
    paint_bank(photo);
    paint_grain(photo);
    return true;
}
