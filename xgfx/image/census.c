#include "xgfx/image/census.h"

#include <stdlib.h>
#include <string.h>

enum { SLOT_BITS = 16, SLOTS = 1 << SLOT_BITS };

/* A hash table from a colour, less its low bits, to its cluster. */
struct tally {
    uint16_t slots[SLOTS]; /* 1 + an index into the arrays below, or 0 */
    xgfx_pixel keys[XGFX_MAX_SHADES];
    xgfx_cluster clusters[XGFX_MAX_SHADES];
    int count;
};

/* NULL if the table is full. */
static xgfx_cluster *cluster_for(struct tally *tally, xgfx_pixel key)
{
    uint32_t slot = key * 0x9e3779b1U >> (32 - SLOT_BITS);
    while (tally->slots[slot] && tally->keys[tally->slots[slot] - 1] != key)
        slot = (slot + 1) % SLOTS;
    if (!tally->slots[slot]) {
        if (tally->count == XGFX_MAX_SHADES)
            return NULL;
        tally->keys[tally->count] = key;
        tally->clusters[tally->count] = (xgfx_cluster){0};
        tally->slots[slot] = (uint16_t)++tally->count;
    }
    return &tally->clusters[tally->slots[slot] - 1];
}

static bool count_pixels(struct tally *tally, const xgfx_image *image, int dropped_bits)
{
    const xgfx_pixel mask = (0xffU >> dropped_bits << dropped_bits) * 0x010101U;
    memset(tally->slots, 0, sizeof tally->slots);
    tally->count = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const xgfx_pixel pixel = xgfx_image_row(image, y)[x];
            xgfx_cluster *cluster = cluster_for(tally, pixel & mask);
            if (!cluster)
                return false;
            xgfx_cluster_add(cluster, (xgfx_shade){xgfx_pixel_point(pixel), 1});
        }
    }
    return true;
}

bool xgfx_census_take(xgfx_census *census, const xgfx_image *image, xgfx_error *error)
{
    struct tally *tally = malloc(sizeof *tally);
    *census = (xgfx_census){tally ? malloc(XGFX_MAX_SHADES * sizeof *census->shades) : NULL, 0};
    if (census->shades) {
        int dropped_bits = 0; /* with 3, every image fits */
        while (!count_pixels(tally, image, dropped_bits))
            dropped_bits++;
        census->count = tally->count;
        for (int i = 0; i < tally->count; i++)
            census->shades[i] = (xgfx_shade){xgfx_cluster_mean(&tally->clusters[i]), (float)tally->clusters[i].pixels};
    }
    free(tally);
    return census->shades || XGFX_FAIL_MEMORY(error);
}

void xgfx_census_release(xgfx_census *census)
{
    free(census->shades);
    *census = (xgfx_census){0};
}
