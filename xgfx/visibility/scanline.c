/* The spanning scan-line algorithm (Bouknight, 1970; Watkins, 1970). Along a row, the set of polygons under the beam
 * changes only at an edge. So depths are compared at the ends of the spans between edges, and each pixel is written
 * once. */
#include "xgfx/math/scalar.h"
#include "xgfx/visibility/hiders.h"

struct scan {
    xgfx_sight *sight;
    int y;
    XGFX_LIST(xgfx_face_edge) table, active; /* all edges by their first row, and those that this row crosses */
    int entered;                             /* so many of the table have become active */
    xgfx_indices open;                       /* the polygon table: those whose flag is on at the current x */
    XGFX_LIST(xgfx_face_span) spans;
};

static int by_top(const void *first, const void *second)
{
    const xgfx_face_edge *p = first, *q = second;
    return p->top != q->top ? XGFX_ORDER(p->top, q->top) : XGFX_ORDER(p->face, q->face);
}

static void add_edge(struct scan *scan, xgfx_dvec3 upper, xgfx_dvec3 lower, int face)
{
    const int height = scan->sight->stage.height;
    const int top = xgfx_first_pixel(upper.y, height), bottom = xgfx_first_pixel(lower.y, height);
    if (top == bottom)
        return; /* it crosses the middle of no row */
    const double slope = (lower.x - upper.x) / (lower.y - upper.y);
    XGFX_APPEND(&scan->sight->arena, scan->table,
                (xgfx_face_edge){upper.x + (top + 0.5 - upper.y) * slope, slope, top, bottom, face});
}

static void build_edge_table(struct scan *scan)
{
    const xgfx_facets *facets = &scan->sight->stage.facets;
    for (int i = 0; i < facets->count; i++) {
        for (int j = 0; j < facets->items[i].count; j++) {
            const xgfx_dvec3 from = xgfx_facet_point(&facets->items[i], j),
                             to = xgfx_facet_point(&facets->items[i], j + 1);
            add_edge(scan, from.y < to.y ? from : to, from.y < to.y ? to : from, facets->items[i].face);
        }
    }
    XGFX_SORT(scan->table, by_top);
}

/* The order hardly changes from row to row, which suits an insertion sort. */
static void update_active_edges(struct scan *scan)
{
    int kept = 0;
    for (int i = 0; i < scan->active.count; i++) {
        scan->active.items[i].x += scan->active.items[i].slope;
        if (scan->active.items[i].bottom > scan->y)
            scan->active.items[kept++] = scan->active.items[i];
    }
    scan->active.count = kept;
    for (; scan->entered < scan->table.count && scan->table.items[scan->entered].top == scan->y; scan->entered++)
        XGFX_APPEND(&scan->sight->arena, scan->active, scan->table.items[scan->entered]);

    xgfx_face_edge *edges = scan->active.items;
    for (int i = 1; i < scan->active.count; i++) {
        const xgfx_face_edge edge = edges[i];
        int place = i;
        for (; place > 0 && edges[place - 1].x > edge.x; place--)
            edges[place] = edges[place - 1];
        edges[place] = edge;
    }
}

static void toggle(struct scan *scan, int face)
{
    for (int i = 0; i < scan->open.count; i++) {
        if (scan->open.items[i] == face) {
            scan->open.items[i] = scan->open.items[--scan->open.count];
            return;
        }
    }
    XGFX_APPEND(&scan->sight->arena, scan->open, face);
}

static int nearest_at(const struct scan *scan, int x)
{
    int nearest = scan->open.items[0];
    for (int i = 1; i < scan->open.count; i++)
        if (xgfx_stage_hides(&scan->sight->stage, scan->open.items[i], nearest, x + 0.5, scan->y + 0.5))
            nearest = scan->open.items[i];
    scan->sight->work[XGFX_WORK_DEPTH_TESTS] += scan->open.count - 1;
    return nearest;
}

/* Depths are linear, so a polygon that is nearest at both ends is nearest all along. If the two ends disagree, one
 * polygon pierces the other, and the span is cut where they cross. */
static void resolve_span(struct scan *scan, int left, int right)
{
    xgfx_sight *sight = scan->sight;
    const int first = nearest_at(scan, left), last = right - left > 1 ? nearest_at(scan, right - 1) : first;
    if (first != last) {
        const xgfx_linear lead = xgfx_stage_lead(&sight->stage, first, last);
        const int crossing = xgfx_first_pixel(-(lead.b * (scan->y + 0.5) + lead.d) / lead.a, right);
        const int middle = xgfx_clamp_int(crossing, left + 1, right - 1);
        resolve_span(scan, left, middle);
        resolve_span(scan, middle, right);
        return;
    }
    const xgfx_face_span span = {left, right, first, scan->open.count};
    xgfx_sight_fill_span(sight, span, scan->y);
    XGFX_APPEND(&sight->arena, scan->spans, span);
    sight->work[XGFX_WORK_SPANS]++;
}

static void scan_row(struct scan *scan)
{
    scan->spans.count = 0;
    for (int i = 0, left = 0; i < scan->active.count; i++) {
        const int right = xgfx_first_pixel(scan->active.items[i].x, scan->sight->stage.width);
        if (scan->open.count > 0 && left < right)
            resolve_span(scan, left, right);
        toggle(scan, scan->active.items[i].face);
        left = right;
    }
}

void xgfx_hide_by_scanline(xgfx_sight *sight)
{
    struct scan scan = {.sight = sight};
    build_edge_table(&scan);
    for (; scan.y < sight->stage.height; scan.y++) {
        update_active_edges(&scan);
        if (scan.active.count == 0)
            continue;
        scan_row(&scan);
        const xgfx_sight_step step = {
            .event = XGFX_SIGHT_ROW,
            .area = {0, scan.y, sight->stage.width, 1},
            .scan = {xgfx_sight_keep(sight, scan.active.items, scan.active.count, sizeof(xgfx_face_edge)),
                     xgfx_sight_keep(sight, scan.spans.items, scan.spans.count, sizeof(xgfx_face_span)),
                     scan.active.count, scan.spans.count, scan.table.count - scan.entered}};
        if (!xgfx_sight_tell(sight, &step, scan.y, sight->stage.height))
            return;
    }
}
