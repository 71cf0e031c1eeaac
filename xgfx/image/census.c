#include "xgfx/image/census.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/color/pixel.h"

enum { SLOT_BITS = 16, SLOTS = 1 << SLOT_BITS };

/* A hash table from a colour, less its low bits, to its cluster. */
struct tally {
    uint16_t slots[SLOTS]; /* 1 + an index into the arrays below, or 0 */
    xgfx_pixel keys[XGFX_MAX_SHADES];
    xgfx_cluster clusters[XGFX_MAX_SHADES];
    int count, limit;
    xgfx_pixel mask; /* the bits that tell colours apart */
};

/* False if the table is full. */
static inline bool count_shade(struct tally *tally, xgfx_pixel pixel, xgfx_shade shade)
{
    const xgfx_pixel key = pixel & tally->mask;
    uint32_t slot = key * 0x9e3779b1U >> (32 - SLOT_BITS);
    while (tally->slots[slot] && tally->keys[tally->slots[slot] - 1] != key)
        slot = (slot + 1) % SLOTS;
    if (!tally->slots[slot]) {
        if (tally->count == tally->limit)
            return false;
        tally->keys[tally->count] = key;
        tally->clusters[tally->count] = (xgfx_cluster){0};
        tally->slots[slot] = (uint16_t)++tally->count;
    }
    xgfx_cluster_add(&tally->clusters[tally->slots[slot] - 1], shade);
    return true;
}

static bool count_pixels(struct tally *tally, const void *source)
{
    const xgfx_image *image = source;
    for (int y = 0; y < image->height; y++) {
        const xgfx_pixel *row = xgfx_image_row(image, y);
        for (int x = 0; x < image->width; x++)
            if (!count_shade(tally, row[x], (xgfx_shade){xgfx_pixel_point(row[x]), 1}))
                return false;
    }
    return true;
}

static bool count_shades(struct tally *tally, const void *source)
{
    const xgfx_census *census = source;
    for (const xgfx_shade *shade = census->shades; shade < census->shades + census->count; shade++)
        if (!count_shade(tally, xgfx_pixel_of((int)shade->color.x, (int)shade->color.y, (int)shade->color.z), *shade))
            return false;
    return true;
}

/* Counts again with one bit less of each channel, until all fit. */
static bool take(xgfx_census *census, int limit, bool (*count)(struct tally *tally, const void *source),
                 const void *source, xgfx_error *error)
{
    struct tally *tally = calloc(1, sizeof *tally);
    *census = (xgfx_census){malloc((size_t)limit * sizeof *census->shades), 0};
    if (!tally || !census->shades) {
        free(tally);
        xgfx_census_release(census);
        return XGFX_FAIL_MEMORY(error);
    }
    tally->limit = limit;
    tally->mask = 0xffffffU;
    while (!count(tally, source)) {
        memset(tally->slots, 0, sizeof tally->slots);
        tally->count = 0;
        tally->mask &= tally->mask << 1 & 0xfefefeU;
    }
    census->count = tally->count;
    for (int i = 0; i < census->count; i++)
        census->shades[i] = (xgfx_shade){xgfx_cluster_mean(&tally->clusters[i]), (float)tally->clusters[i].pixels};
    free(tally);
    return true;
}

bool xgfx_census_take(xgfx_census *census, const xgfx_image *image, xgfx_error *error)
{
    return take(census, XGFX_MAX_SHADES, count_pixels, image, error);
}

bool xgfx_census_coarsen(xgfx_census *coarse, const xgfx_census *census, int limit, xgfx_error *error)
{
    return take(coarse, limit, count_shades, census, error);
}

void xgfx_census_release(xgfx_census *census)
{
    free(census->shades);
    *census = (xgfx_census){0};
}
