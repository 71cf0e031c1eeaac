/* The depth sort (Newell, Newell and Sancha, 1972). Polygons are sorted by their farthest point and painted from the
 * back. Before P is painted, it is tested against each Q whose depths overlap its own. If P may hide Q, then Q goes
 * first. If no order will do, a polygon is cut in two. */
#include <string.h>

#include "xgfx/visibility/hiders.h"

/* Pairs can be millions. After so many steps, one that is cleared is no longer a step of its own. */
enum { DETAILED_STEPS = 100000 };

struct piece {
    xgfx_dbox box;
    xgfx_facet facet;
    struct piece *waiter; /* the piece that made way for this one */
    bool marked;          /* it is P, or has made way */
};

struct easel {
    xgfx_sight *sight;
    XGFX_LIST(struct piece *) pile; /* what is still to be painted, with the farthest on top */
    struct piece *current;
    bool stopped;
};

/* Of two that reach equally far, the later face is painted first, so that the earlier one shows. */
static bool is_farther(const struct piece *p, const struct piece *q)
{
    return p->box.high.z != q->box.high.z ? p->box.high.z > q->box.high.z : p->facet.face > q->facet.face;
}

/* The first place in the pile that holds a farther piece. */
static int place_above(const struct easel *easel, const struct piece *piece)
{
    int low = 0, high = easel->pile.count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (is_farther(easel->pile.items[middle], piece))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static void insert(struct easel *easel, xgfx_facet facet)
{
    xgfx_arena *arena = &easel->sight->arena;
    struct piece *piece = XGFX_TAKE(arena, struct piece, 1);
    if (!piece)
        return;
    *piece = (struct piece){XGFX_EMPTY_DBOX, .facet = facet};
    for (int i = 0; i < facet.count; i++) {
        xgfx_dvec3 corner = facet.corners[i].at;
        corner.z = xgfx_stage_face_z(&easel->sight->stage, facet.face, corner.x, corner.y);
        piece->box = xgfx_dbox_include(piece->box, corner);
    }
    const int place = place_above(easel, piece), above = easel->pile.count - place;
    XGFX_APPEND(arena, easel->pile, piece);
    if (arena->failed)
        return;
    memmove(&easel->pile.items[place + 1], &easel->pile.items[place], (size_t)above * sizeof(struct piece *));
    easel->pile.items[place] = piece;
}

/* Takes a marked piece out of the pile. The turn goes back to the one that made way for it. */
static void withdraw(struct easel *easel, const struct piece *piece)
{
    for (; easel->current && easel->current != piece->waiter; easel->current = easel->current->waiter)
        easel->current->marked = false;
    int place = place_above(easel, piece) - 1;
    while (easel->pile.items[place] != piece)
        place--;
    const int above = --easel->pile.count - place;
    memmove(&easel->pile.items[place], &easel->pile.items[place + 1], (size_t)above * sizeof(struct piece *));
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
    for (int i = easel->pile.count - 1; i >= 0 && !easel->stopped; i--) {
        struct piece *q = easel->pile.items[i];
        if (q->box.high.z < nearest)
            break;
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
        const xgfx_linear side = i == 0 ? line : xgfx_linear_negate(line);
        step.painter.halves[i] = xgfx_facet_clip(&easel->sight->arena, &piece->facet, side, XGFX_STAGE_TOLERANCE);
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
    struct easel easel = {.sight = sight};
    for (int i = 0; i < sight->stage.facets.count; i++)
        insert(&easel, sight->stage.facets.items[i]);
    while (easel.pile.count > 0 && !easel.stopped) {
        if (!easel.current) {
            easel.current = easel.pile.items[easel.pile.count - 1];
            easel.current->waiter = NULL;
        }
        take_turn(&easel, easel.current);
    }
}
