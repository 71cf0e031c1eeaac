/* Stage 3, last step: a tile's blocks go to the rows of the picture. */
#include <string.h>

#include "xgfx/render/kernels/kernels.h"
#include "xgfx/render/kernels/transfer.h"

/* Rows of 4-byte values: pixels, or a shadow map's floats. */
struct rows {
    char *first;
    ptrdiff_t stride; /* bytes */
    int width, height;
};

INLINE void write_block(struct rows rows, int x, int y, ints values)
{
    char *target = rows.first + y * rows.stride + x * 4;
    if (x + BLOCK_WIDTH <= rows.width && y + BLOCK_HEIGHT <= rows.height) {
        UNROLL
        for (int i = 0; i < BLOCK_HEIGHT; i++)
            memcpy(target + i * rows.stride, (char *)&values + i * 4 * BLOCK_WIDTH, 4 * BLOCK_WIDTH);
        return;
    }
    const ints copy = values;
    for (int i = 0; i < BLOCK_HEIGHT && y + i < rows.height; i++)
        memcpy(target + i * rows.stride, (const char *)&copy + i * 4 * BLOCK_WIDTH,
               4 * (size_t)xgfx_min_int(BLOCK_WIDTH, rows.width - x));
}

INLINE uints to_byte(floats light, float gamma)
{
    return (uints)to_nearest_ints(encode(clamp(light, 0, 1), gamma) * 255);
}

/* The background fills the share of a pixel that no surface took. */
INLINE ints to_pixels(floats4 sums, floats3 background, float gamma)
{
    const floats3 light = add_scaled3(first3(sums), background, 1 - sums.w);
    return (ints)(0xff000000U | to_byte(light.x, gamma) << 16 | to_byte(light.y, gamma) << 8 | to_byte(light.z, gamma));
}

void write_pixels(const xgfx_work *work, const struct tile *tile)
{
    const xgfx_image part = xgfx_image_view(&work->pass->target, tile->area);
    const struct rows rows = {(char *)part.pixels, (ptrdiff_t)part.stride * 4, part.width, part.height};
    const floats3 background = splat_rgb(work->pass->background);
    const float gamma = work->pass->scene->gamma;
    const ints empty = to_pixels((floats4){0}, background, gamma);
    for (int y = 0; y < rows.height; y += BLOCK_HEIGHT)
        for (int x = 0, block = y / BLOCK_HEIGHT * BLOCKS_ACROSS; x < rows.width; x += BLOCK_WIDTH, block++)
            write_block(rows, x, y, tile->shaded[block] ? to_pixels(tile->sums[block], background, gamma) : empty);
}

void write_nearness(const xgfx_work *work, const struct tile *tile)
{
    const ptrdiff_t width = work->pass->view.width;
    float *first = work->pass->shadow_target + tile->area.y * width + tile->area.x;
    const struct rows rows = {(char *)first, width * 4, tile->area.width, tile->area.height};
    for (int y = 0; y < rows.height; y += BLOCK_HEIGHT)
        for (int x = 0, block = y / BLOCK_HEIGHT * BLOCKS_ACROSS; x < rows.width; x += BLOCK_WIDTH, block++)
            write_block(rows, x, y, (ints)tile->nearness[0][block]);
}
