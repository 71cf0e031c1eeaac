/* Building a texture's pyramid. */
#include <stdlib.h>
#include <string.h>

#include "xgfx/base/bulk.h"
#include "xgfx/scene/texture.h"

/* Rounded to the nearest. */
static uint32_t upper_half(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (bits + 0x8000U) >> 16;
}

static xgfx_texel pack(xgfx_rgba color)
{
    return (xgfx_texel){upper_half(color.rgb.red) << 16 | upper_half(color.rgb.green),
                        upper_half(color.rgb.blue) << 16 | upper_half(color.alpha)};
}

static xgfx_texel *texel_at(const xgfx_level *level, int x, int y)
{
    return &level->texels[(ptrdiff_t)y * level->stride + x];
}

static xgfx_pixel pixel_from_bottom(const xgfx_image *image, int x, int y)
{
    return xgfx_image_row(image, image->height - 1 - y)[x];
}

static void decode_colors(xgfx_texture *texture)
{
    const xgfx_image *image = &texture->desc.image;
    xgfx_decoder decoder;
    xgfx_decoder_fill(&decoder, texture->desc.gamma);
    xgfx_pixel common_bits = ~0U;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const xgfx_pixel pixel = pixel_from_bottom(image, x, y);
            *texel_at(texture->levels, x, y) = pack(xgfx_decoder_read(&decoder, pixel));
            common_bits &= pixel;
        }
    }
    texture->translucent = common_bits >> 24 != 255;
}

/* Model files name both kinds of map with one keyword. Heights are grey, and normals are vectors of length 1. */
static bool holds_normals(const xgfx_image *image)
{
    int64_t votes = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const xgfx_rgb stored = xgfx_rgb_from_pixel(xgfx_image_row(image, y)[x]);
            const xgfx_vec3 normal = {2 * stored.red - 1, 2 * stored.green - 1, 2 * stored.blue - 1};
            votes += stored.red != stored.blue && normal.z > 0 && fabsf(xgfx_vec3_length(normal) - 1) < 0.2F ? 1 : -1;
        }
    }
    return votes > 0;
}

/* A surface of height h has the normal (-dh/du, -dh/dv, 1). */
static xgfx_rgb slope_of_normal(xgfx_pixel pixel)
{
    const xgfx_rgb stored = xgfx_rgb_from_pixel(pixel);
    const float z = fmaxf(2 * stored.blue - 1, 0.1F);
    return (xgfx_rgb){(1 - 2 * stored.red) / z, (1 - 2 * stored.green) / z, 0};
}

static float height_at(const xgfx_image *image, int x, int y)
{
    const xgfx_pixel pixel =
        pixel_from_bottom(image, (x + image->width) % image->width, (y + image->height) % image->height);
    const xgfx_rgb stored = xgfx_rgb_from_pixel(pixel);
    return (stored.red + stored.green + stored.blue) / 3;
}

/* Central differences. White stands 1/64 of the texture's width above black, at any resolution. */
static xgfx_rgb slope_of_heights(const xgfx_image *image, int x, int y)
{
    const float scale = (float)image->width / 64 / 2;
    return (xgfx_rgb){scale * (height_at(image, x + 1, y) - height_at(image, x - 1, y)),
                      scale * (height_at(image, x, y + 1) - height_at(image, x, y - 1)), 0};
}

static void derive_slopes(xgfx_texture *texture)
{
    const xgfx_image *image = &texture->desc.image;
    const bool normals = holds_normals(image);
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const xgfx_rgb slope =
                normals ? slope_of_normal(pixel_from_bottom(image, x, y)) : slope_of_heights(image, x, y);
            *texel_at(texture->levels, x, y) = pack((xgfx_rgba){slope, 1});
        }
    }
}

/* The box filter along one axis: coarse texel i covers two fine ones, or parts of three if their number is odd. */
struct taps {
    int count;
    float weights[3];
};

static struct taps box_taps(int i, int fine_size)
{
    const int half = fine_size / 2;
    if (fine_size == 1)
        return (struct taps){1, {1}};
    if (fine_size % 2 == 0)
        return (struct taps){2, {0.5F, 0.5F}};
    const float share = 1 / (float)fine_size;
    return (struct taps){3, {(float)(half - i) * share, (float)half * share, (float)(i + 1) * share}};
}

static void halve(const xgfx_level *fine, const xgfx_level *coarse)
{
    for (int y = 0; y < coarse->height; y++) {
        const struct taps rows = box_taps(y, fine->height);
        for (int x = 0; x < coarse->width; x++) {
            const struct taps columns = box_taps(x, fine->width);
            xgfx_rgba sum = {0};
            for (int j = 0; j < rows.count; j++)
                for (int i = 0; i < columns.count; i++)
                    sum = xgfx_rgba_add_scaled(sum, xgfx_level_texel(fine, 2 * x + i, 2 * y + j),
                                               columns.weights[i] * rows.weights[j]);
            *texel_at(coarse, x, y) = pack(sum);
        }
    }
}

static xgfx_texel ring_texel(const xgfx_level *level, xgfx_wrap wrap, int x, int y)
{
    if (wrap == XGFX_WRAP_BORDER)
        return pack((xgfx_rgba){.alpha = 1});
    if (wrap == XGFX_WRAP_REPEAT)
        return *texel_at(level, (x + level->width) % level->width, (y + level->height) % level->height);
    return *texel_at(level, xgfx_clamp_int(x, 0, level->width - 1), xgfx_clamp_int(y, 0, level->height - 1));
}

static void fill_ring(const xgfx_level *level, xgfx_wrap wrap)
{
    for (int y = -1; y <= level->height; y++) {
        const int step = y < 0 || y == level->height ? 1 : level->width + 1;
        for (int x = -1; x <= level->width; x += step)
            *texel_at(level, x, y) = ring_texel(level, wrap, x, y);
    }
}

static xgfx_rgb level_tint(int level)
{
    return xgfx_rgb_from_hsv((xgfx_hsv){50 * (float)level, 0.9F, 1});
}

static void tint(const xgfx_level *level, xgfx_rgb color)
{
    for (int y = -1; y <= level->height; y++) {
        for (int x = -1; x <= level->width; x++) {
            const xgfx_rgba texel = xgfx_level_texel(level, x, y);
            const float shade = 0.25F + 0.25F * (texel.rgb.red + texel.rgb.green + texel.rgb.blue);
            *texel_at(level, x, y) = pack((xgfx_rgba){xgfx_rgb_scale(color, shade), texel.alpha});
        }
    }
}

/* Sets the levels' sizes, and returns the texels that they need with their rings. */
static size_t plan_levels(xgfx_texture *texture)
{
    size_t total = 0;
    for (int width = texture->desc.image.width, height = texture->desc.image.height;;) {
        const int level = texture->level_count++;
        texture->levels[level] = (xgfx_level){NULL, width, height, width + 2};
        texture->widths[level] = (float)width;
        texture->heights[level] = (float)height;
        texture->starts[level] = (uint32_t)total;
        total += (size_t)(width + 2) * (size_t)(height + 2);
        if ((width == 1 && height == 1) || texture->level_count == XGFX_MAX_LEVELS)
            return total;
        width = xgfx_max_int(width / 2, 1);
        height = xgfx_max_int(height / 2, 1);
    }
}

xgfx_texture *xgfx_texture_create(const xgfx_texture_desc *desc)
{
    xgfx_texture plan = {.desc = *desc};
    xgfx_texture *texture = xgfx_bulk_allocate(1, sizeof plan + plan_levels(&plan) * sizeof(xgfx_texel));
    if (!texture)
        return NULL;
    *texture = plan;
    for (int i = 0; i < texture->level_count; i++) {
        xgfx_level *level = &texture->levels[i];
        level->texels = texture->storage + texture->starts[i] + level->stride + 1;
        if (i > 0)
            halve(level - 1, level);
        else if (desc->slopes)
            derive_slopes(texture);
        else
            decode_colors(texture);
        fill_ring(level, desc->wrap);
    }
    for (int i = 0; i < texture->level_count && desc->tinted; i++)
        tint(&texture->levels[i], level_tint(i));
    return texture;
}
