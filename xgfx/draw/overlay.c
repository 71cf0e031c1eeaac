/* Shared corners and edges need no cases of their own: points that coincide become one node, every edge is cut at
 * every node on it, and pieces between the same two nodes become one piece. */
#include "xgfx/draw/overlay.h"

#include "xgfx/base/array.h"

/* An edge of either polygon. */
struct edge {
    size_t from, to;
    unsigned polygon;
};

/* A point's coordinates along and left of the line from a to b, both times the length of that line. */
static xgfx_junction relative_to(xgfx_junction a, xgfx_junction b, xgfx_junction point)
{
    const double run = b.x - a.x, rise = b.y - a.y, x = point.x - a.x, y = point.y - a.y;
    return (xgfx_junction){run * x + rise * y, run * y - rise * x};
}

/* Finds or adds it. */
static bool node_at(xgfx_overlay *overlay, xgfx_junction point, size_t *index)
{
    for (*index = 0; *index < overlay->node_count; ++*index)
        if (fabs(overlay->nodes[*index].x - point.x) <= overlay->tolerance &&
            fabs(overlay->nodes[*index].y - point.y) <= overlay->tolerance)
            return true;
    if (!XGFX_RESERVE(overlay->nodes, overlay->node_capacity, overlay->node_count + 1))
        return false;
    overlay->nodes[overlay->node_count++] = point;
    return true;
}

static bool add_edges(xgfx_overlay *overlay, const xgfx_polygon *polygon, unsigned which, struct edge *edges)
{
    for (size_t i = 0; i < polygon->count; i++)
        if (!node_at(overlay, (xgfx_junction){polygon->points[i].x, polygon->points[i].y}, &edges[i].from))
            return false;
    for (size_t i = 0; i < polygon->count; i++)
        edges[i] = (struct edge){edges[i].from, edges[xgfx_polygon_next(polygon, i)].from, which};
    return true;
}

/* Where along the edge, from 0 to 1, it crosses the line. Negative unless its ends are clearly on two sides. */
static double crossing(const xgfx_overlay *overlay, struct edge line, struct edge edge)
{
    const xgfx_junction a = overlay->nodes[line.from], b = overlay->nodes[line.to];
    const double c = relative_to(a, b, overlay->nodes[edge.from]).y, d = relative_to(a, b, overlay->nodes[edge.to]).y;
    return c * d < 0 && fmin(fabs(c), fabs(d)) > overlay->tolerance * hypot(b.x - a.x, b.y - a.y) ? c / (c - d) : -1;
}

static bool add_crossings(xgfx_overlay *overlay, const struct edge *edges, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1, index; j < count; j++) {
            const double t = crossing(overlay, edges[j], edges[i]);
            if (t < 0 || crossing(overlay, edges[i], edges[j]) < 0)
                continue;
            const xgfx_junction a = overlay->nodes[edges[i].from], b = overlay->nodes[edges[i].to];
            if (!node_at(overlay, (xgfx_junction){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)}, &index))
                return false;
        }
    }
    return true;
}

static bool add_piece(xgfx_overlay *overlay, size_t from, size_t to, unsigned polygon)
{
    for (size_t i = 0; i < overlay->piece_count; i++) {
        xgfx_overlay_piece *piece = &overlay->pieces[i];
        if ((piece->from == from && piece->to == to) || (piece->from == to && piece->to == from)) {
            piece->borders ^= polygon;
            return true;
        }
    }
    if (!XGFX_RESERVE(overlay->pieces, overlay->piece_capacity, overlay->piece_count + 1))
        return false;
    overlay->pieces[overlay->piece_count++] = (xgfx_overlay_piece){.from = from, .to = to, .borders = polygon};
    return true;
}

/* The node on the edge that follows `last`. A crossing may have been moved onto a node close by, hence the 2. */
static size_t next_on_edge(const xgfx_overlay *overlay, struct edge edge, size_t last)
{
    const xgfx_junction *nodes = overlay->nodes, a = nodes[edge.from], b = nodes[edge.to];
    const double width = 2 * overlay->tolerance * hypot(b.x - a.x, b.y - a.y),
                 passed = relative_to(a, b, nodes[last]).x;
    size_t next = edge.to;
    for (size_t i = 0; i < overlay->node_count; i++) {
        const xgfx_junction place = relative_to(a, b, nodes[i]);
        if (fabs(place.y) <= width && place.x > passed && place.x < relative_to(a, b, nodes[next]).x)
            next = i;
    }
    return next;
}

static bool cut_edges(xgfx_overlay *overlay, const struct edge *edges, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t last = edges[i].from, next; last != edges[i].to; last = next) {
            next = next_on_edge(overlay, edges[i], last);
            if (!add_piece(overlay, last, next, edges[i].polygon))
                return false;
        }
    }
    return true;
}

/* The even-odd rule, along a ray from the middle of the piece to its left. */
static unsigned polygons_left_of(const xgfx_overlay *overlay, const xgfx_overlay_piece *piece)
{
    const xgfx_junction *nodes = overlay->nodes, a = nodes[piece->from], b = nodes[piece->to];
    const double middle = relative_to(a, b, b).x / 2;
    unsigned inside = 0;
    for (const xgfx_overlay_piece *other = overlay->pieces; other < overlay->pieces + overlay->piece_count; other++) {
        const xgfx_junction c = relative_to(a, b, nodes[other->from]), d = relative_to(a, b, nodes[other->to]);
        if (other != piece && (c.x <= middle) != (d.x <= middle) &&
            c.y + (d.y - c.y) * (middle - c.x) / (d.x - c.x) > 0)
            inside ^= other->borders;
    }
    return inside;
}

static float largest_coordinate(const xgfx_polygon *polygon)
{
    float largest = 0;
    for (size_t i = 0; i < polygon->count; i++)
        largest = fmaxf(largest, fmaxf(fabsf(polygon->points[i].x), fabsf(polygon->points[i].y)));
    return largest;
}

bool xgfx_overlay_build(xgfx_overlay *overlay, const xgfx_polygon *subject, const xgfx_polygon *window)
{
    *overlay = (xgfx_overlay){.tolerance = 1e-6 * fmaxf(largest_coordinate(subject), largest_coordinate(window))};
    const size_t count = subject->count + window->count;
    struct edge *edges = calloc(count + 1, sizeof *edges);
    const bool built = edges && add_edges(overlay, subject, XGFX_IN_SUBJECT, edges) &&
                       add_edges(overlay, window, XGFX_IN_WINDOW, edges + subject->count) &&
                       add_crossings(overlay, edges, count) && cut_edges(overlay, edges, count);
    free(edges);
    for (size_t i = 0; built && i < overlay->piece_count; i++)
        overlay->pieces[i].left = polygons_left_of(overlay, &overlay->pieces[i]);
    return built;
}

void xgfx_overlay_release(xgfx_overlay *overlay)
{
    free(overlay->nodes);
    free(overlay->pieces);
    *overlay = (xgfx_overlay){0};
}
