#include "xgfx/image/dither.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/base/random.h"
#include "xgfx/color/pixel.h"
#include "xgfx/math/scalar.h"

enum { MARGIN = 2, RECIPE_LENGTH = 16, RECIPE_BITS = 15 };

/* Entries whose mean is near a colour, from dark to light. */
struct recipe {
    xgfx_pixel color;
    uint8_t indices[RECIPE_LENGTH];
};

struct ditherer {
    const xgfx_palette *palette;
    const xgfx_dither_desc *desc;
    float tones[256]; /* each stored value as it is to be mixed, from 0 to 255 */
    bool gray;
    xgfx_finder finder;

    xgfx_screen screen;
    xgfx_random random;
    struct recipe recipes[1 << RECIPE_BITS]; /* the latest for each hash of a colour */

    float error_limit;
    xgfx_vec3 errors[]; /* three rows with margins, used in turn */
};

const xgfx_diffusion *xgfx_dither_diffusion(xgfx_dither method)
{
    static const xgfx_diffusion kernels[] = {
        {{{0, 0, 0, 7, 0}, {0, 3, 5, 1, 0}, {0, 0, 0, 0, 0}}, 16},
        {{{0, 0, 0, 7, 5}, {3, 5, 7, 5, 3}, {1, 3, 5, 3, 1}}, 48},
        {{{0, 0, 0, 8, 4}, {2, 4, 8, 4, 2}, {1, 2, 4, 2, 1}}, 42},
    };
    return method >= XGFX_DITHER_FLOYD_STEINBERG ? &kernels[method - XGFX_DITHER_FLOYD_STEINBERG] : NULL;
}

xgfx_screen xgfx_dither_screen(const xgfx_dither_desc *desc)
{
    return desc->method == XGFX_DITHER_HALFTONE       ? xgfx_screen_halftone(desc->order)
           : desc->method == XGFX_DITHER_BAYER        ? xgfx_screen_bayer(desc->order)
           : desc->method == XGFX_DITHER_MAGIC_SQUARE ? xgfx_screen_magic_square()
                                                      : (xgfx_screen){0};
}

static xgfx_vec3 tone_of(const struct ditherer *ditherer, xgfx_pixel pixel)
{
    const float *tones = ditherer->tones;
    return (xgfx_vec3){tones[pixel >> 16 & 255], tones[pixel >> 8 & 255], tones[pixel & 255]};
}

/* Of `count` rising levels of one channel, `stride` entries apart: the one below the value, or the one above it if the
 * value is more than `threshold` of the way there. */
static int choose_level(const struct ditherer *ditherer, int value, int channel, int count, int stride, float threshold)
{
    const xgfx_pixel *colors = ditherer->palette->colors;
    int low = 0, high = count - 1;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        *(xgfx_pixel_channel(colors[middle * stride], channel) <= value ? &low : &high) = middle;
    }
    const float from = ditherer->tones[xgfx_pixel_channel(colors[low * stride], channel)];
    const float to = ditherer->tones[xgfx_pixel_channel(colors[high * stride], channel)];
    return ditherer->tones[value] > xgfx_mix(from, to, threshold) ? high : low;
}

/* Knoll's pattern dithering: each next entry is the nearest to the colour plus the error of those before it.
 * That is 16 searches for each new colour. To six bits a channel, a photograph has far fewer. */
static const struct recipe *recipe_for(struct ditherer *ditherer, xgfx_pixel pixel)
{
    if (ditherer->desc->rough)
        pixel = (pixel & 0xfffcfcfcU) | 0x020202U;
    struct recipe *recipe = &ditherer->recipes[pixel * 0x9e3779b1U >> (32 - RECIPE_BITS)];
    if (recipe->color == pixel)
        return recipe;
    recipe->color = pixel;
    const xgfx_vec3 wanted = tone_of(ditherer, pixel);
    xgfx_vec3 aim = wanted;
    for (int i = 0; i < RECIPE_LENGTH; i++) {
        const int index = xgfx_finder_nearest(&ditherer->finder, aim);
        aim = xgfx_vec3_add(aim, xgfx_vec3_subtract(wanted, ditherer->finder.entries[index]));
        int place = i;
        for (; place > 0 && recipe->indices[place - 1] > index; place--)
            recipe->indices[place] = recipe->indices[place - 1];
        recipe->indices[place] = (uint8_t)index;
    }
    return recipe;
}

/* A scale of greys or a lattice has a level on either side of each channel. Any other palette needs a recipe. */
static int choose_entry(struct ditherer *ditherer, xgfx_pixel pixel, float threshold)
{
    const xgfx_palette *palette = ditherer->palette;
    if (ditherer->gray)
        return choose_level(ditherer, xgfx_pixel_luma(pixel), 0, palette->count, 1, threshold);
    if (palette->levels[0] == 0)
        return recipe_for(ditherer, pixel | 0xff000000U)->indices[(int)(threshold * RECIPE_LENGTH)];
    int index = 0, stride = 1;
    for (int channel = 2; channel >= 0; stride *= palette->levels[channel--])
        index += stride * choose_level(ditherer, xgfx_pixel_channel(pixel, channel), channel, palette->levels[channel],
                                       stride, threshold);
    return index;
}

/* Without a screen the thresholds are random. */
static void threshold_row(struct ditherer *ditherer, uint8_t *indices, const xgfx_pixel *row, int width, int y)
{
    const int n = ditherer->screen.order;
    for (int x = 0; x < width; x++) {
        const float threshold = n > 0 ? ((float)ditherer->screen.ranks[y % n][x % n] + 0.5F) / (float)(n * n)
                                      : xgfx_random_float(&ditherer->random, 0, 1);
        indices[x] = (uint8_t)choose_entry(ditherer, row[x], threshold);
    }
}

static xgfx_vec3 limited(xgfx_vec3 error, float limit)
{
    return (xgfx_vec3){xgfx_clamp(error.x, -limit, limit), xgfx_clamp(error.y, -limit, limit),
                       xgfx_clamp(error.z, -limit, limit)};
}

/* Each pixel takes the entry nearest to its colour plus the error that has reached it, and passes its own error on. */
static void diffuse_row(struct ditherer *ditherer, uint8_t *indices, const xgfx_pixel *row, int width, int y)
{
    const xgfx_diffusion *kernel = xgfx_dither_diffusion(ditherer->desc->method);
    const int step = ditherer->desc->serpentine && y % 2 ? -1 : 1, length = width + 2 * MARGIN;
    xgfx_vec3 *errors[3];
    for (int i = 0; i < 3; i++)
        errors[i] = ditherer->errors + (y + i) % 3 * length + MARGIN;
    memset(errors[2] - MARGIN, 0, (size_t)length * sizeof(xgfx_vec3));
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
        const xgfx_pixel pixel = ditherer->gray ? xgfx_pixel_gray(xgfx_pixel_luma(row[x])) : row[x];
        const xgfx_vec3 wanted = xgfx_vec3_add(tone_of(ditherer, pixel), errors[0][x]);
        indices[x] = (uint8_t)xgfx_finder_nearest(&ditherer->finder, wanted);
        const xgfx_vec3 error = xgfx_vec3_subtract(wanted, ditherer->finder.entries[indices[x]]);
        const xgfx_vec3 share = xgfx_vec3_scale(limited(error, ditherer->error_limit), 1 / (float)kernel->divisor);
        for (int down = 0; down < 3; down++) {
            for (int ahead = -MARGIN; ahead <= MARGIN; ahead++) {
                const int weight = kernel->weights[down][MARGIN + ahead];
                xgfx_vec3 *neighbour = &errors[down][x + step * ahead];
                if (weight > 0)
                    *neighbour = xgfx_vec3_add_scaled(*neighbour, share, (float)weight);
            }
        }
    }
}

/* The longest step that is needed to reach every entry from every other (Prim). Colours between the entries leave
 * smaller errors. Those beyond the palette would pile up error without end, and smear it over their neighbours. */
static float widest_gap(const xgfx_vec3 *entries, int count)
{
    float distances[XGFX_MAX_PALETTE], widest = 0; /* to the entries reached so far, squared; -1 once reached */
    for (int i = 0; i < count; i++)
        distances[i] = i == 0 ? 0 : INFINITY;
    for (int next = count > 0 ? 0 : -1; next >= 0;) {
        const xgfx_vec3 reached = entries[next];
        widest = fmaxf(widest, distances[next]);
        distances[next] = -1;
        next = -1;
        for (int i = 0; i < count; i++) {
            distances[i] = fminf(distances[i], xgfx_squared_distance(entries[i], reached));
            if (distances[i] >= 0 && (next < 0 || distances[i] < distances[next]))
                next = i;
        }
    }
    return sqrtf(widest);
}

static void prepare(struct ditherer *ditherer, const xgfx_palette *palette, const xgfx_dither_desc *desc)
{
    ditherer->palette = palette;
    ditherer->desc = desc;
    ditherer->screen = xgfx_dither_screen(desc);
    const bool linear = desc->linear && desc->method != XGFX_DITHER_NONE;
    for (int level = 0; level < 256; level++)
        ditherer->tones[level] = linear ? 255 * xgfx_gamma_decode((float)level / 255, XGFX_GAMMA_SRGB) : (float)level;
    xgfx_vec3 entries[XGFX_MAX_PALETTE];
    ditherer->gray = true;
    for (int i = 0; i < palette->count; i++) {
        entries[i] = tone_of(ditherer, palette->colors[i]);
        ditherer->gray &= entries[i].x == entries[i].y && entries[i].y == entries[i].z;
    }
    xgfx_finder_reset(&ditherer->finder, entries, palette->count);
    ditherer->error_limit = widest_gap(entries, palette->count);
}

bool xgfx_dither_image(uint8_t *indices, const xgfx_image *image, const xgfx_palette *palette,
                       const xgfx_dither_desc *desc, const xgfx_monitor *monitor, xgfx_error *error)
{
    const int width = image->width;
    struct ditherer *ditherer = calloc(1, sizeof *ditherer + 3 * (size_t)(width + 2 * MARGIN) * sizeof(xgfx_vec3));
    if (!ditherer)
        return XGFX_FAIL_MEMORY(error);
    prepare(ditherer, palette, desc);
    int y = 0;
    for (; y < image->height && xgfx_monitor_progress(monitor, (float)y / (float)image->height, error); y++) {
        const xgfx_pixel *row = xgfx_image_row(image, y);
        if (desc->method == XGFX_DITHER_NONE)
            for (int x = 0; x < width; x++)
                indices[x] = (uint8_t)xgfx_finder_nearest(&ditherer->finder, xgfx_pixel_point(row[x]));
        else if (xgfx_dither_diffusion(desc->method))
            diffuse_row(ditherer, indices, row, width, y);
        else
            threshold_row(ditherer, indices, row, width, y);
        indices += width;
    }
    free(ditherer);
    return y == image->height;
}
