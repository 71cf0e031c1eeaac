#include "xgfx/draw/neighbours.h"

#include <string.h>

#include "xgfx/base/array.h"

double xgfx_pixel_distance(xgfx_point a, xgfx_point b, xgfx_metric metric)
{
    const double x = fabs((double)b.x - a.x), y = fabs((double)b.y - a.y);
    return metric == XGFX_EUCLIDEAN ? sqrt(x * x + y * y) : metric == XGFX_CITY_BLOCK ? x + y : fmax(x, y);
}

static bool has_color(const xgfx_image *image, int x, int y, xgfx_pixel color)
{
    return xgfx_rect_contains(xgfx_image_bounds(image), x, y) && xgfx_image_row(image, y)[x] == color;
}

bool xgfx_pixels_adjacent(const xgfx_image *image, xgfx_point a, xgfx_point b, xgfx_connectivity connectivity)
{
    const xgfx_pixel color = xgfx_image_row(image, a.y)[a.x];
    if (!has_color(image, b.x, b.y, color) || abs(b.x - a.x) > 1 || abs(b.y - a.y) > 1)
        return false;
    if (a.x == b.x || a.y == b.y)
        return a.x != b.x || a.y != b.y;
    if (connectivity == XGFX_CONNECT_MIXED)
        return !has_color(image, a.x, b.y, color) && !has_color(image, b.x, a.y, color);
    return connectivity == XGFX_CONNECT_8;
}

/* The pixels from `first` to before `end` wait. */
struct frontier {
    xgfx_point *pixels;
    size_t first, end, capacity;
};

/* A queue moves back to the start once half of its array is used up, so its memory follows the length of the front. */
static bool make_room(struct frontier *frontier)
{
    if (frontier->first > frontier->capacity / 2) {
        frontier->end -= frontier->first;
        memmove(frontier->pixels, frontier->pixels + frontier->first, frontier->end * sizeof *frontier->pixels);
        frontier->first = 0;
    }
    return XGFX_RESERVE(frontier->pixels, frontier->capacity, frontier->end + 8);
}

/* A pixel is painted as it begins to wait, so none waits twice. */
bool xgfx_flood_fill(const xgfx_image *image, xgfx_point seed, xgfx_pixel color, int neighbours, xgfx_flood_order order,
                     const xgfx_observer *observer)
{
    static const xgfx_point offsets[8] = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    if (!xgfx_rect_contains(xgfx_image_bounds(image), seed.x, seed.y) || has_color(image, seed.x, seed.y, color))
        return true;
    const xgfx_pixel old = xgfx_image_row(image, seed.y)[seed.x];
    struct frontier frontier = {0};
    if (!make_room(&frontier))
        return false;
    xgfx_image_row(image, seed.y)[seed.x] = color;
    frontier.pixels[frontier.end++] = seed;
    while (frontier.first < frontier.end && make_room(&frontier)) {
        const xgfx_point pixel = frontier.pixels[order == XGFX_FLOOD_QUEUE ? frontier.first++ : --frontier.end];
        const size_t before = frontier.end;
        for (int i = 0; i < neighbours; i++) {
            const xgfx_point next = {pixel.x + offsets[i].x, pixel.y + offsets[i].y};
            if (has_color(image, next.x, next.y, old)) {
                xgfx_image_row(image, next.y)[next.x] = color;
                frontier.pixels[frontier.end++] = next;
            }
        }
        xgfx_observe(observer, &(xgfx_flood_step){pixel, frontier.end - before, frontier.end - frontier.first});
    }
    free(frontier.pixels);
    return frontier.first == frontier.end;
}

/* Labels that mean the same form a tree, with the lowest at its root. */
struct equivalences {
    uint32_t *parents;
    size_t count, capacity;
};

static uint32_t root_of(const struct equivalences *table, uint32_t label)
{
    while (table->parents[label] != label)
        label = table->parents[label] = table->parents[table->parents[label]];
    return label;
}

/* Looks at the labelled neighbours: one to the left and three above. Among them are two trees at most. */
static xgfx_label_step label_from_neighbours(const xgfx_image *image, xgfx_point pixel, xgfx_connectivity connectivity,
                                             const uint32_t *labels, const struct equivalences *table)
{
    static const xgfx_point offsets[] = {{-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    xgfx_label_step step = {.pixel = pixel};
    for (size_t i = 0; i < XGFX_COUNT(offsets); i++) {
        const xgfx_point other = {pixel.x + offsets[i].x, pixel.y + offsets[i].y};
        if (!xgfx_pixels_adjacent(image, pixel, other, connectivity))
            continue;
        const uint32_t root = root_of(table, labels[other.y * image->width + other.x]);
        if (step.label == 0) {
            step.label = root;
        } else if (root != step.label) {
            step.same_as = root > step.label ? root : step.label;
            step.label = table->parents[step.same_as] = root > step.label ? step.label : root;
        }
    }
    return step;
}

/* A label's parent is lower than itself, so it has its final number by then. */
static int renumber(const struct equivalences *table, uint32_t *labels, int pixel_count)
{
    uint32_t count = 0;
    for (uint32_t label = 1; label < table->count; label++)
        table->parents[label] = table->parents[label] == label ? ++count : table->parents[table->parents[label]];
    for (int i = 0; i < pixel_count; i++)
        labels[i] = labels[i] ? table->parents[labels[i]] : 0;
    return (int)count;
}

int xgfx_label_components(const xgfx_image *image, xgfx_pixel color, xgfx_connectivity connectivity, uint32_t *labels,
                          const xgfx_observer *observer)
{
    struct equivalences table = {.count = 1};
    const int pixel_count = image->width * image->height;
    int done = 0;
    for (; done < pixel_count && XGFX_RESERVE(table.parents, table.capacity, table.count + 1); done++) {
        const xgfx_point pixel = {done % image->width, done / image->width};
        labels[done] = 0;
        if (!has_color(image, pixel.x, pixel.y, color))
            continue;
        xgfx_label_step step = label_from_neighbours(image, pixel, connectivity, labels, &table);
        step.is_new = step.label == 0;
        if (step.is_new) {
            step.label = (uint32_t)table.count++;
            table.parents[step.label] = step.label;
        }
        labels[done] = step.label;
        xgfx_observe(observer, &step);
    }
    const int count = done == pixel_count ? renumber(&table, labels, pixel_count) : -1;
    free(table.parents);
    return count;
}
