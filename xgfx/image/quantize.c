#include "xgfx/image/quantize.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/color/models.h"
#include "xgfx/color/pixel.h"
#include "xgfx/image/cut.h"
#include "xgfx/image/kmeans.h"

static int even_level(int index, int count)
{
    return (255 * index + (count - 1) / 2) / (count - 1);
}

/* Levels are added while they fit, to green first and to blue last, as the eye would have it. */
static void uniform(xgfx_palette *palette, int colors, bool gray)
{
    if (gray || colors < 8) {
        for (; palette->count < colors; palette->count++)
            palette->colors[palette->count] = xgfx_pixel_gray(even_level(palette->count, colors));
        return;
    }
    static const int turns[3] = {1, 0, 2};
    int *levels = palette->levels;
    levels[0] = levels[1] = levels[2] = 2;
    palette->count = 8;
    for (int turn = 0; palette->count + palette->count / levels[turns[turn]] <= colors; turn = (turn + 1) % 3)
        palette->count += palette->count / levels[turns[turn]]++;
    for (int i = 0; i < palette->count; i++)
        palette->colors[i] =
            xgfx_pixel_of(even_level(i / (levels[1] * levels[2]), levels[0]),
                          even_level(i / levels[2] % levels[1], levels[1]), even_level(i % levels[2], levels[2]));
}

static int by_falling_pixels(const void *a, const void *b)
{
    const xgfx_cluster *first = a, *second = b;
    if (first->pixels != second->pixels)
        return first->pixels < second->pixels ? 1 : -1;
    const double order = first->red != second->red       ? first->red - second->red
                         : first->green != second->green ? first->green - second->green
                                                         : first->blue - second->blue;
    return (order > 0) - (order < 0); /* qsort may leave ties in any order */
}

/* Greys, and colours that all fit into the palette, need no grid. */
static int popularity(xgfx_vec3 *entries, const xgfx_census *census, const xgfx_quantize_desc *desc)
{
    enum { CELLS = 32 * 32 * 32 };
    xgfx_cluster *cells = calloc(CELLS, sizeof *cells);
    if (!cells)
        return 0;
    const bool exact = desc->gray || census->count <= desc->colors;
    for (int i = 0; i < census->count; i++) {
        const xgfx_vec3 color = census->shades[i].color;
        const int cell = (int)color.x / 8 << 10 | (int)color.y / 8 << 5 | (int)color.z / 8;
        xgfx_cluster_add(&cells[exact ? i : cell], census->shades[i]);
    }
    qsort(cells, CELLS, sizeof *cells, by_falling_pixels);
    int count = 0;
    for (; count < desc->colors && cells[count].pixels > 0; count++)
        entries[count] = xgfx_cluster_mean(&cells[count]);
    free(cells);
    return count;
}

/* Returns how many entries it has made, or 0 if memory ran out. */
static int cut(xgfx_vec3 *entries, const xgfx_census *census, const xgfx_quantize_desc *desc,
               const xgfx_observer *observer)
{
    const size_t size = (size_t)census->count * sizeof *census->shades;
    xgfx_census copy = {malloc(size), census->count};
    if (!copy.shades)
        return 0;
    memcpy(copy.shades, census->shades, size);
    xgfx_color_box boxes[XGFX_MAX_PALETTE];
    const xgfx_cut_rule rule = desc->method == XGFX_QUANTIZE_KMEANS ? XGFX_CUT_LEAST_SQUARES : XGFX_CUT_MEDIAN;
    const int count = xgfx_cut_boxes(&copy, rule, desc->colors, boxes);
    for (int i = 0; i < count; i++) {
        entries[i] = boxes[i].mean;
        xgfx_observe(observer, &boxes[i].bounds);
    }
    xgfx_census_release(&copy);
    return count;
}

static int by_luma(const void *a, const void *b)
{
    const xgfx_pixel first = *(const xgfx_pixel *)a, second = *(const xgfx_pixel *)b;
    const int order = xgfx_pixel_luma(first) - xgfx_pixel_luma(second);
    return order != 0 ? order : (first > second) - (first < second);
}

bool xgfx_quantize(xgfx_palette *palette, const xgfx_census *census, const xgfx_quantize_desc *desc,
                   const xgfx_observer *observer, xgfx_error *error)
{
    *palette = (xgfx_palette){0};
    if (desc->method == XGFX_QUANTIZE_UNIFORM) {
        uniform(palette, desc->colors, desc->gray);
        return true;
    }
    xgfx_vec3 entries[XGFX_MAX_PALETTE];
    const int count = desc->method == XGFX_QUANTIZE_POPULARITY ? popularity(entries, census, desc)
                                                               : cut(entries, census, desc, observer);
    if (count == 0 || (desc->method == XGFX_QUANTIZE_KMEANS && !xgfx_kmeans(entries, count, census, desc->rounds)))
        return XGFX_FAIL_MEMORY(error);
    for (; palette->count < count; palette->count++)
        palette->colors[palette->count] =
            xgfx_pixel_from_rgb(xgfx_rgb_from_vec3(xgfx_vec3_scale(entries[palette->count], 1.0F / 255)));
    qsort(palette->colors, (size_t)count, sizeof *palette->colors, by_luma);
    return true;
}
