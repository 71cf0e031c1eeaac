/* Indexed colour: a look-up table, an image of indices into it, and the search for the entry nearest to a colour. */
#ifndef XGFX_IMAGE_PALETTE_H
#define XGFX_IMAGE_PALETTE_H

#include "xgfx/image/image.h"
#include "xgfx/math/vector.h"

enum { XGFX_MAX_PALETTE = 256 };

typedef struct xgfx_palette {
    int count;
    xgfx_pixel colors[XGFX_MAX_PALETTE];

    /* If not zero, the palette is every combination of so many reds, greens and blues, each in rising order, with
     * blue changing fastest. Any other palette is in order of luma. */
    int levels[3];
} xgfx_palette;

/* Writes the table's colour for each index. The indices are rows of the target's width. */
void xgfx_palette_look_up(const xgfx_palette *palette, const uint8_t *indices, const xgfx_image *target);

/* Red, green and blue from 0 to 255, as a point. */
static inline xgfx_vec3 xgfx_pixel_point(xgfx_pixel pixel)
{
    return (xgfx_vec3){(float)(pixel >> 16 & 255), (float)(pixel >> 8 & 255), (float)(pixel & 255)};
}

static inline float xgfx_squared_distance(xgfx_vec3 a, xgfx_vec3 b)
{
    const xgfx_vec3 difference = xgfx_vec3_subtract(a, b);
    return xgfx_vec3_dot(difference, difference);
}

/* Heckbert's locally sorted search (1982): the RGB cube is cut into cells, and each lists the few entries that can be
 * the nearest to a point in it. A list is made when first needed. Over a megabyte, so not for the stack. */
enum { XGFX_FINDER_SIDE = 16, XGFX_FINDER_CELLS = XGFX_FINDER_SIDE * XGFX_FINDER_SIDE * XGFX_FINDER_SIDE };

typedef struct xgfx_finder {
    int count;
    xgfx_vec3 entries[XGFX_MAX_PALETTE];
    struct {
        uint32_t first, length;
    } cells[XGFX_FINDER_CELLS];
    uint32_t listed;
    uint8_t lists[XGFX_FINDER_CELLS * XGFX_MAX_PALETTE];
} xgfx_finder;

void xgfx_finder_reset(xgfx_finder *finder, const xgfx_vec3 *entries, int count);

/* The index of the nearest entry. A point outside the cube is first moved onto it. */
int xgfx_finder_nearest(xgfx_finder *finder, xgfx_vec3 point);

#endif
