#include "xgfx/image/palette.h"

#include <string.h>

#include "xgfx/math/scalar.h"

enum { CELL_WIDTH = 256 / XGFX_FINDER_SIDE };

void xgfx_palette_look_up(const xgfx_palette *palette, const uint8_t *indices, const xgfx_image *target)
{
    for (int y = 0; y < target->height; y++)
        for (int x = 0; x < target->width; x++)
            xgfx_image_row(target, y)[x] = palette->colors[*indices++];
}

void xgfx_finder_reset(xgfx_finder *finder, const xgfx_vec3 *entries, int count)
{
    finder->count = count;
    finder->listed = 0;
    memcpy(finder->entries, entries, (size_t)count * sizeof *entries);
    memset(finder->cells, 0, sizeof finder->cells);
}

/* Lists the entries that beat the centre's own nearest, b, somewhere in the cell. |p - e|^2 - |p - b|^2 is linear in
 * p, so from the centre to the best corner it falls by the cell's width times the city-block distance of e and b. */
static void list_cell(xgfx_finder *finder, int cell, xgfx_vec3 center)
{
    float distances[XGFX_MAX_PALETTE], least = INFINITY;
    int best = 0;
    for (int i = 0; i < finder->count; i++) {
        distances[i] = xgfx_squared_distance(center, finder->entries[i]);
        if (distances[i] < least) {
            least = distances[i];
            best = i;
        }
    }
    finder->cells[cell].first = finder->listed;
    for (int i = 0; i < finder->count; i++) {
        const xgfx_vec3 apart = xgfx_vec3_subtract(finder->entries[i], finder->entries[best]);
        if (distances[i] - least <= CELL_WIDTH * (fabsf(apart.x) + fabsf(apart.y) + fabsf(apart.z)))
            finder->lists[finder->listed++] = (uint8_t)i;
    }
    finder->cells[cell].length = finder->listed - finder->cells[cell].first;
}

int xgfx_finder_nearest(xgfx_finder *finder, xgfx_vec3 point)
{
    point = (xgfx_vec3){xgfx_clamp(point.x, 0, 255), xgfx_clamp(point.y, 0, 255), xgfx_clamp(point.z, 0, 255)};
    const int x = (int)point.x / CELL_WIDTH, y = (int)point.y / CELL_WIDTH, z = (int)point.z / CELL_WIDTH;
    const int cell = (x * XGFX_FINDER_SIDE + y) * XGFX_FINDER_SIDE + z;
    if (finder->cells[cell].length == 0)
        list_cell(finder, cell,
                  xgfx_vec3_scale((xgfx_vec3){(float)x + 0.5F, (float)y + 0.5F, (float)z + 0.5F}, CELL_WIDTH));
    const uint8_t *list = finder->lists + finder->cells[cell].first;
    float least = INFINITY;
    int best = 0;
    for (uint32_t i = 0; i < finder->cells[cell].length; i++) {
        const float distance = xgfx_squared_distance(point, finder->entries[list[i]]);
        best = distance < least ? list[i] : best;
        least = distance < least ? distance : least;
    }
    return best;
}
