#include "xgfx/x11/present/format.h"

#include <string.h>

xgfx_format xgfx_format_from_masks(int depth, int bytes, bool big_endian, const uint32_t masks[3])
{
    xgfx_format format = {.depth = depth, .bytes = bytes, .big_endian = big_endian};
    format.opaque = (uint32_t)((UINT64_C(1) << depth) - 1) & ~(masks[0] | masks[1] | masks[2]);
    for (int channel = 0; channel < 3; channel++) {
        format.weight[channel] = masks[channel] & -masks[channel]; /* the lowest bit */
        format.top[channel] = masks[channel] ? masks[channel] / format.weight[channel] : 0;
    }
    return format;
}

xgfx_format xgfx_format_cube(void)
{
    enum { SIDE = XGFX_CUBE_SIDE, TOP = SIDE - 1 };
    return (xgfx_format){.depth = 8, .bytes = 1, .top = {TOP, TOP, TOP}, .weight = {SIDE * SIDE, SIDE, 1}};
}

bool xgfx_format_dithers(const xgfx_format *format)
{
    return format->top[0] < 255 || format->top[1] < 255 || format->top[2] < 255;
}

/* level = floor(value * top / 255 + t), where t is 1/2 or comes from Bayer's matrix. An ordered dither depends on the
 * position alone, so a part of the picture can be sent again and still match its surroundings. */
static inline uint32_t stored_value(const xgfx_format *format, bool dithers, xgfx_pixel pixel, int x, int y)
{
    static const uint8_t bayer[][XGFX_DITHER_SIDE] = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    const uint32_t threshold = dithers ? 16U * bayer[y & 3][x & 3] + 7 : 127;
    uint32_t value = format->opaque;
    for (int channel = 0; channel < 3; channel++)
        value +=
            ((pixel >> (16 - 8 * channel) & 255) * format->top[channel] + threshold) / 255 * format->weight[channel];
    return value;
}

uint32_t xgfx_format_value(const xgfx_format *format, xgfx_pixel pixel, int x, int y)
{
    return stored_value(format, xgfx_format_dithers(format), pixel, x, y);
}

/* Whether an xgfx_pixel is already what the server wants; at depth 24 it ignores the alpha. */
static bool is_native(const xgfx_format *format)
{
    return format->depth == 24 && format->bytes == 4 &&
           format->big_endian == (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) && format->weight[0] == 0x10000 &&
           format->weight[1] == 0x100 && format->weight[2] == 1;
}

void xgfx_format_pack(const xgfx_format *format, const xgfx_image *image, xgfx_rect area, uint8_t *packed,
                      size_t stride)
{
    const xgfx_format local = *format; /* which the stores below cannot alias */
    const bool native = is_native(format), dithers = xgfx_format_dithers(format);
    for (int y = area.y; y < area.y + area.height; y++, packed += stride) {
        const xgfx_pixel *row = xgfx_image_row(image, y);
        if (native) {
            memcpy(packed, row + area.x, (size_t)area.width * sizeof *row);
            continue;
        }
        uint8_t *next = packed;
        for (int x = area.x; x < area.x + area.width; x++) {
            const uint32_t value = stored_value(&local, dithers, row[x], x, y);
            for (int i = 0; i < local.bytes; i++)
                *next++ = (uint8_t)(value >> 8 * (local.big_endian ? local.bytes - 1 - i : i));
        }
    }
}
