/* The depth sort (Newell, Newell and Sancha, 1972). Polygons are sorted by their farthest point and painted from the
 * back. Before P is painted, it is tested against each Q whose depths overlap its own. If P may hide Q, then Q goes
 * first. If no order will do, a polygon is cut in two. */
#include "xgfx/visibility/hiders.h"

/* Pairs can be millions. After so many steps, one that is cleared is no longer a step of its own. */
enum { DETAILED_STEPS = 100000 };

struct piece {
    xgfx_facet facet;
    xgfx_limits box;
    struct piece *next;   /* in the list, which has the farthest first */
    struct piece *waiter; /* the piece that made way for this one */
    bool marked;          /* it is P, or has made way */
};

struct easel {
    xgfx_sight *sight;
    struct piece *list, *current;
    bool stopped;
};

static struct piece piece_of(const xgfx_stage *stage, xgfx_facet facet)
{
    struct piece piece = {.facet = facet, .box = XGFX_NO_LIMITS};
    for (int i = 0; i < facet.count; i++) {
        xgfx_xyz corner = facet.corners[i].at;
        corner.z = xgfx_stage_depth(stage, facet.face, corner.x, corner.y);
        piece.box = xgfx_limits_include(piece.box, corner);
    }
    return piece;
}

static int farthest_first(const void *first, const void *second)
{
    const struct piece *p = first, *q = second;
    return p->box.high.z != q->box.high.z ? XGFX_ORDER(q->box.high.z, p->box.high.z)
                                          : XGFX_ORDER(q->facet.face, p->facet.face);
}

static void insert(struct easel *easel, xgfx_facet facet)
{
    struct piece *piece = XGFX_TAKE(&easel->sight->arena, struct piece, 1), **link = &easel->list;
    if (!piece)
        return;
    *piece = piece_of(&easel->sight->stage, facet);
    while (*link && farthest_first(*link, piece) < 0)
        link = &(*link)->next;
    piece->next = *link;
    *link = piece;
}

/* Takes a marked piece off the list. The turn goes back to the one that made way for it. */
static void withdraw(struct easel *easel, const struct piece *piece)
{
    for (; easel->current && easel->current != piece->waiter; easel->current = easel->current->waiter)
        easel->current->marked = false;
    struct piece **link = &easel->list;
    while (*link && *link != piece)
        link = &(*link)->next;
    *link = piece->next;
}

static void tell(struct easel *easel, const xgfx_sight_step *step)
{
    xgfx_sight *sight = easel->sight;
    const long long total = sight->stage.facets.count + sight->work[XGFX_WORK_SPLITS];
    easel->stopped = !xgfx_sight_tell(sight, step, sight->painted.count, (double)total);
}

/* `lead` is positive where p is in front of q. */
static bool never_leads(const struct piece *piece, xgfx_linear lead)
{
    return !(xgfx_facet_sides(&piece->facet, lead, XGFX_STAGE_TOLERANCE) & XGFX_POSITIVE);
}

/* The first test to show that p cannot hide q, or XGFX_OVERLAP_TESTS if none does. */
static xgfx_overlap_test clear_by(const xgfx_stage *stage, const struct piece *p, const struct piece *q)
{
    if (p->box.high.x <= q->box.low.x || q->box.high.x <= p->box.low.x)
        return XGFX_APART_IN_X;
    if (p->box.high.y <= q->box.low.y || q->box.high.y <= p->box.low.y)
        return XGFX_APART_IN_Y;
    const xgfx_linear lead = xgfx_stage_lead(stage, p->facet.face, q->facet.face);
    if (never_leads(p, lead))
        return XGFX_P_BEHIND_Q;
    if (never_leads(q, lead))
        return XGFX_Q_BEFORE_P;
    return xgfx_facets_overlap(&p->facet, &q->facet, XGFX_STAGE_TOLERANCE) ? XGFX_OVERLAP_TESTS : XGFX_OUTLINES_APART;
}

/* The first piece that p may hide. The two tests of extents are too many and too plain to be steps. */
static struct piece *find_obstacle(struct easel *easel, const struct piece *p)
{
    xgfx_sight *sight = easel->sight;
    const double nearest = p->box.low.z - XGFX_STAGE_TOLERANCE;
    for (struct piece *q = easel->list; q && q->box.high.z >= nearest && !easel->stopped; q = q->next) {
        if (q == p)
            continue;
        const xgfx_overlap_test test = clear_by(&sight->stage, p, q);
        sight->work[XGFX_WORK_OVERLAP_TESTS]++;
        if (test == XGFX_OVERLAP_TESTS)
            return q;
        sight->settled[test]++;
        if (test > XGFX_APART_IN_Y && sight->steps < DETAILED_STEPS)
            tell(easel, &(xgfx_sight_step){XGFX_SIGHT_CLEARED, p->facet, q->facet, .painter.test = test});
    }
    return NULL;
}

/* False if the line misses the piece. */
static bool cut(struct easel *easel, struct piece *piece, const struct piece *other, xgfx_linear line,
                xgfx_sight_event why)
{
    if (xgfx_facet_sides(&piece->facet, line, XGFX_STAGE_TOLERANCE) != XGFX_BOTH_SIDES)
        return false;
    xgfx_sight_step step = {why, piece->facet, other->facet, .painter.test = XGFX_OVERLAP_TESTS};
    withdraw(easel, piece);
    for (int i = 0; i < 2; i++) {
        step.painter.halves[i] = xgfx_facet_clip(&easel->sight->arena, &piece->facet,
                                                 xgfx_linear_scale(line, i ? -1 : 1), XGFX_STAGE_TOLERANCE);
        insert(easel, step.painter.halves[i]);
    }
    easel->sight->work[XGFX_WORK_SPLITS]++;
    tell(easel, &step);
    return true;
}

/* By the other's plane, as in the paper. A ring can also form of polygons that no such plane cuts, and then a side of
 * the other's outline does it. */
static bool cut_by(struct easel *easel, struct piece *piece, const struct piece *other)
{
    const xgfx_linear lead = xgfx_stage_lead(&easel->sight->stage, piece->facet.face, other->facet.face);
    bool done = cut(easel, piece, other, lead, XGFX_SIGHT_CYCLE);
    for (int i = 0; !done && i < other->facet.count; i++)
        done = cut(easel, piece, other, xgfx_facet_side(&other->facet, i), XGFX_SIGHT_CYCLE);
    return done;
}

/* The current piece waits for q, which waits for it in turn. If no two neighbours in the ring can be cut, they all have
 * one outline, and only rounding made a ring of them. */
static bool break_ring(struct easel *easel, struct piece *q)
{
    for (struct piece *front = easel->current, *back = q; front && front != q; back = front, front = front->waiter)
        if (cut_by(easel, front, back) || cut_by(easel, back, front))
            return true;
    return false;
}

static void take_turn(struct easel *easel, struct piece *p)
{
    p->marked = true;
    easel->current = p;
    struct piece *q = find_obstacle(easel, p);
    if (easel->stopped)
        return;
    if (q) {
        /* Tests 3 and 4 again, with the roles exchanged. */
        const xgfx_linear lead = xgfx_stage_lead(&easel->sight->stage, q->facet.face, p->facet.face);
        if (!never_leads(q, lead) && cut(easel, p, q, lead, XGFX_SIGHT_SPLIT))
            return;
        if (!q->marked) {
            q->waiter = p;
            easel->current = q;
            easel->sight->work[XGFX_WORK_SWAPS]++;
            tell(easel, &(xgfx_sight_step){XGFX_SIGHT_SWAP, p->facet, q->facet, .painter.test = XGFX_OVERLAP_TESTS});
            return;
        }
        if (break_ring(easel, q))
            return;
    }
    withdraw(easel, p);
    xgfx_sight_paint(easel->sight, &p->facet);
    tell(easel, &(xgfx_sight_step){.event = XGFX_SIGHT_PAINT, .subject = p->facet});
}

void xgfx_hide_by_painter(xgfx_sight *sight)
{
    const int count = sight->stage.facets.count;
    struct piece *pieces = XGFX_TAKE(&sight->arena, struct piece, count);
    if (!pieces || count == 0)
        return;
    for (int i = 0; i < count; i++)
        pieces[i] = piece_of(&sight->stage, sight->stage.facets.items[i]);
    qsort(pieces, (size_t)count, sizeof *pieces, farthest_first);
    for (int i = 1; i < count; i++)
        pieces[i - 1].next = &pieces[i];

    struct easel easel = {.sight = sight, .list = pieces};
    while (easel.list && !easel.stopped) {
        if (!easel.current)
            easel.list->waiter = NULL;
        take_turn(&easel, easel.current ? easel.current : easel.list);
    }
}
