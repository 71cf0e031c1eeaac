/* Area subdivision (Warnock, 1969). An area is easy if no polygon reaches it, or only one, or if one surrounds it and
 * is in front of all the others there. Any other is cut into four, down to single pixels. */
#include "xgfx/visibility/hiders.h"

struct outline {
    const xgfx_facet *facet;
    xgfx_dbox box;
    xgfx_linear *sides;
};

/* A polygon that matters to an area. What surrounds an area surrounds its quarters, and is not tested again. */
struct candidate {
    const struct outline *outline;
    bool surrounds;
};

struct candidates {
    struct candidate *items;
    int count;
};

enum relation { DISJOINT, CONTAINED, INTERSECTING, SURROUNDING };

enum { LEVELS = 16 }; /* enough to halve the largest image down to a pixel */

struct search {
    xgfx_sight *sight;
    struct candidate *lists[LEVELS + 1]; /* room for those of each level */
    double finished;                     /* pixels */
};

/* Only the centres of its pixels count as the area. */
static xgfx_dbox centers_of(xgfx_rect area)
{
    return (xgfx_dbox){{area.x + 0.5, area.y + 0.5, 0}, {area.x + area.width - 0.5, area.y + area.height - 0.5, 0}};
}

static bool is_pixel(xgfx_rect area)
{
    return area.width == 1 && area.height == 1;
}

static enum relation relate(const struct outline *outline, const xgfx_dbox *area)
{
    const xgfx_dbox *box = &outline->box;
    if (!xgfx_dboxes_meet_xy(box, area))
        return DISJOINT;
    if (box->low.x > area->low.x && box->high.x < area->high.x && box->low.y > area->low.y &&
        box->high.y < area->high.y)
        return CONTAINED;
    enum relation relation = SURROUNDING;
    for (int i = 0; i < outline->facet->count; i++) {
        const xgfx_sides sides = xgfx_dbox_sides(area, outline->sides[i]);
        if (sides == XGFX_NEGATIVE)
            return DISJOINT;
        relation = sides == XGFX_POSITIVE ? relation : INTERSECTING;
    }
    return relation;
}

/* Those that reach the area of the step, in which it notes how many there were of each kind. */
static struct candidates sort_out(const struct search *search, struct candidates given, xgfx_sight_step *step)
{
    const xgfx_dbox area = centers_of(step->area);
    struct candidates kept = {search->lists[step->warnock.level + 1], 0};
    int counts[4] = {0};
    for (const struct candidate *candidate = given.items; candidate < given.items + given.count; candidate++) {
        const enum relation relation = candidate->surrounds ? SURROUNDING : relate(candidate->outline, &area);
        search->sight->work[XGFX_WORK_OVERLAP_TESTS] += !candidate->surrounds;
        counts[relation]++;
        if (relation != DISJOINT)
            kept.items[kept.count++] = (struct candidate){candidate->outline, relation == SURROUNDING};
    }
    step->warnock.disjoint = counts[DISJOINT];
    step->warnock.contained = counts[CONTAINED];
    step->warnock.intersecting = counts[INTERSECTING];
    step->warnock.surrounding = counts[SURROUNDING];
    return kept;
}

/* A plane that is in front at the four corners is in front everywhere between them. */
static bool hides_throughout(xgfx_sight *sight, const struct candidate *p, const struct candidate *q, xgfx_rect area)
{
    const xgfx_dbox centers = centers_of(area);
    for (int i = 0; i < (is_pixel(area) ? 1 : 4); i++) {
        const xgfx_dvec3 corner = xgfx_dbox_corner(&centers, i);
        sight->work[XGFX_WORK_DEPTH_TESTS]++;
        if (!xgfx_stage_hides(&sight->stage, p->outline->facet->face, q->outline->facet->face, corner.x, corner.y))
            return false;
    }
    return true;
}

/* Drops all that is behind the front surrounder. At a single pixel, whatever reaches it surrounds it. */
static void drop_hidden(xgfx_sight *sight, struct candidates *candidates, xgfx_rect area)
{
    const xgfx_rect corner = {area.x, area.y, 1, 1};
    struct candidate front = {0};
    for (int i = 0; i < candidates->count; i++) {
        const struct candidate *candidate = &candidates->items[i];
        if ((candidate->surrounds || is_pixel(area)) &&
            (!front.outline || hides_throughout(sight, candidate, &front, corner)))
            front = *candidate;
    }
    if (!front.outline)
        return;
    int kept = 0;
    for (int i = 0; i < candidates->count; i++) {
        const struct candidate candidate = candidates->items[i];
        if (candidate.outline == front.outline || !hides_throughout(sight, &front, &candidate, area))
            candidates->items[kept++] = candidate;
    }
    candidates->count = kept;
}

static xgfx_sight_event judge(struct candidates candidates, xgfx_rect area)
{
    if (candidates.count == 0)
        return XGFX_SIGHT_EMPTY;
    if (is_pixel(area))
        return XGFX_SIGHT_PIXEL;
    if (candidates.count > 1)
        return XGFX_SIGHT_DIVIDE;
    return candidates.items->surrounds ? XGFX_SIGHT_SURROUNDED : XGFX_SIGHT_SINGLE;
}

static bool examine(struct search *search, struct candidates given, xgfx_rect area, int level)
{
    xgfx_sight *sight = search->sight;
    if (xgfx_rect_is_empty(area))
        return true;
    xgfx_sight_step step = {.area = area, .warnock.level = level};
    struct candidates candidates = sort_out(search, given, &step);
    drop_hidden(sight, &candidates, area);
    step.event = judge(candidates, area);
    if (step.event != XGFX_SIGHT_EMPTY && step.event != XGFX_SIGHT_DIVIDE) {
        step.subject = *candidates.items->outline->facet;
        xgfx_sight_fill(sight, &step.subject, area);
    }
    sight->work[XGFX_WORK_QUADRANTS]++;
    search->finished += step.event == XGFX_SIGHT_DIVIDE ? 0 : area.width * area.height;
    if (!xgfx_sight_tell(sight, &step, search->finished, sight->stage.width * sight->stage.height))
        return false;

    const int left = (area.width + 1) / 2, top = (area.height + 1) / 2;
    for (int i = 0; step.event == XGFX_SIGHT_DIVIDE && i < 4; i++) {
        const xgfx_rect quarter = {area.x + (i & 1 ? left : 0), area.y + (i & 2 ? top : 0),
                                   i & 1 ? area.width - left : left, i & 2 ? area.height - top : top};
        if (!examine(search, candidates, quarter, level + 1))
            return false;
    }
    return true;
}

void xgfx_hide_by_warnock(xgfx_sight *sight)
{
    const xgfx_facets *facets = &sight->stage.facets;
    struct search search = {.sight = sight};
    for (int level = 0; level <= LEVELS; level++)
        if (!(search.lists[level] = XGFX_TAKE(&sight->arena, struct candidate, facets->count)))
            return;
    for (int i = 0; i < facets->count; i++) {
        const xgfx_facet *facet = &facets->items[i];
        struct outline *outline = XGFX_TAKE(&sight->arena, struct outline, 1);
        xgfx_linear *sides = XGFX_TAKE(&sight->arena, xgfx_linear, facet->count);
        if (!outline || !sides)
            return;
        for (int j = 0; j < facet->count; j++)
            sides[j] = xgfx_facet_side(facet, j);
        *outline = (struct outline){facet, xgfx_facet_box(facet), sides};
        search.lists[0][i].outline = outline;
    }
    const xgfx_rect whole = {0, 0, sight->stage.width, sight->stage.height};
    examine(&search, (struct candidates){search.lists[0], facets->count}, whole, 0);
}
