#include "xgfx/draw/scanline.h"

#include <stdlib.h>

#include "xgfx/color/rgb.h"

static int by_first_row(const void *a, const void *b)
{
    const xgfx_scan_edge *first = a, *second = b;
    if (first->first_y != second->first_y)
        return first->first_y < second->first_y ? -1 : 1;
    return first->index < second->index ? -1 : 1;
}

/* An edge has the rows with low.y <= y < high.y, so a corner counts once where the outline goes on through its row, and
 * twice or not at all where it turns back. Level edges have no rows. */
static size_t make_edge_table(const xgfx_polygon *polygon, const xgfx_rgb *colors, xgfx_scan_edge *table)
{
    size_t count = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        const size_t next = xgfx_polygon_next(polygon, i);
        const bool rises = polygon->points[i].y < polygon->points[next].y;
        const size_t low = rises ? i : next, high = rises ? next : i;
        xgfx_scan_edge edge = {
            .index = i, .direction = rises ? 1 : -1, .low = polygon->points[low], .high = polygon->points[high]};
        edge.first_y = (int)ceilf(edge.low.y);
        edge.last_y = (int)ceilf(edge.high.y) - 1;
        if (colors) {
            edge.low_color = colors[low];
            edge.high_color = colors[high];
        }
        if (edge.first_y <= edge.last_y)
            table[count++] = edge;
    }
    qsort(table, count, sizeof *table, by_first_row);
    return count;
}

/* x grows by dx / dy from row to row. Adding that up would drift off the pixels that lie exactly on the edge. */
static void move_to_row(xgfx_scan_edge *edge, int y)
{
    const double risen = (double)y - edge->low.y, height = (double)edge->high.y - edge->low.y;
    edge->x = edge->low.x + risen * ((double)edge->high.x - edge->low.x) / height;
    edge->color = xgfx_rgb_mix(edge->low_color, edge->high_color, (float)(risen / height));
}

/* Drops the edges that have ended, and sorts the rest by insertion: they are in order but where they cross. */
static size_t update_active(xgfx_scan_edge *active, size_t count, int y)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        xgfx_scan_edge edge = active[i];
        if (edge.last_y < y)
            continue;
        move_to_row(&edge, y);
        size_t place = kept++;
        for (; place > 0 && active[place - 1].x > edge.x; place--)
            active[place] = active[place - 1];
        active[place] = edge;
    }
    return kept;
}

static void fill_row(const xgfx_scan_step *row, xgfx_fill_rule rule, const xgfx_observer *spans)
{
    int winding = 0;
    for (size_t i = 0; i + 1 < row->active_count; i++) {
        const xgfx_scan_edge *left = &row->active[i], *right = left + 1;
        winding += left->direction;
        const xgfx_scan_span span = {row->y, (int)ceil(left->x), (int)ceil(right->x) - 1, left, right};
        if ((rule == XGFX_EVEN_ODD ? winding % 2 : winding) != 0 && span.first_x <= span.last_x)
            xgfx_observe(spans, &span);
    }
}

bool xgfx_fill_scanline(const xgfx_polygon *polygon, const xgfx_rgb *colors, xgfx_fill_rule rule,
                        const xgfx_observer *spans, const xgfx_observer *observer)
{
    xgfx_scan_edge *table = calloc(2 * polygon->count + 1, sizeof *table);
    if (!table)
        return false;
    xgfx_scan_edge *active = table + polygon->count;
    xgfx_scan_step row = {.active = active, .waiting = table, .waiting_count = make_edge_table(polygon, colors, table)};
    for (; row.active_count + row.waiting_count > 0; row.y++) {
        if (row.active_count == 0)
            row.y = row.waiting->first_y;
        for (; row.waiting_count > 0 && row.waiting->first_y == row.y; row.waiting_count--)
            active[row.active_count++] = *row.waiting++;
        row.active_count = update_active(active, row.active_count, row.y);
        if (row.active_count > 0)
            xgfx_observe(observer, &row);
        fill_row(&row, rule, spans);
    }
    free(table);
    return true;
}

xgfx_rgb xgfx_span_color(const xgfx_scan_span *span, int x)
{
    const xgfx_scan_edge *left = span->left, *right = span->right;
    return xgfx_rgb_mix(left->color, right->color, (float)((x - left->x) / (right->x - left->x)));
}
