/* The scan-line z-buffer (Myers, 1975): a z-buffer of one row, used again for each. The price is a list of the
 * polygons that the row crosses. */
#include "xgfx/visibility/hiders.h"

struct entry {
    const xgfx_facet *facet;
    int top, bottom;
};

static int by_top(const void *first, const void *second)
{
    const struct entry *p = first, *q = second;
    return p->top != q->top ? XGFX_ORDER(p->top, q->top) : XGFX_ORDER(p->facet->face, q->facet->face);
}

/* Polygons come in the order of their tops here, so a tie has to be settled by their numbers. */
static void draw_span(xgfx_sight *sight, double *depths, xgfx_face_span span, int y)
{
    int *owners = sight->owners + y * sight->stage.width;
    for (int x = span.left; x < span.right; x++) {
        const double z = xgfx_stage_face_z(&sight->stage, span.face, x + 0.5, y + 0.5);
        sight->work[XGFX_WORK_DEPTH_TESTS]++;
        if (z < depths[x] || (z == depths[x] && span.face < owners[x])) {
            depths[x] = z;
            owners[x] = span.face;
            sight->work[XGFX_WORK_PIXELS]++;
        }
    }
    sight->work[XGFX_WORK_SPANS]++;
}

void xgfx_hide_by_scanline_zbuffer(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    const int count = stage->facets.count;
    double *depths = XGFX_TAKE(&sight->arena, double, stage->width);
    struct entry *table = XGFX_TAKE(&sight->arena, struct entry, count);
    if (!depths || !table)
        return;
    for (int i = 0; i < count; i++) {
        const xgfx_rect bounds = xgfx_sight_bounds(sight, &stage->facets.items[i]);
        table[i] = (struct entry){&stage->facets.items[i], bounds.y, bounds.y + bounds.height};
    }
    qsort(table, (size_t)count, sizeof *table, by_top);

    /* The active polygons are those from `first` up to `next`. One that has ended is overwritten by the first. */
    for (int y = 0, first = 0, next = 0; y < stage->height; y++) {
        while (next < count && table[next].top <= y)
            next++;
        for (int i = first; i < next; i++)
            if (table[i].bottom <= y)
                table[i] = table[first++];
        if (first == next)
            continue;
        for (int x = 0; x < stage->width; x++)
            depths[x] = INFINITY;
        for (int i = first; i < next; i++)
            draw_span(sight, depths, xgfx_sight_span(sight, table[i].facet, y), y);
        const xgfx_sight_step step = {.event = XGFX_SIGHT_ROW,
                                      .area = {0, y, stage->width, 1},
                                      .row_depths = xgfx_sight_keep(sight, depths, stage->width, sizeof *depths)};
        if (!xgfx_sight_tell(sight, &step, y, stage->height))
            return;
    }
}
