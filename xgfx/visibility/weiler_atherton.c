/* Subdivision along the polygons' own outlines (Weiler and Atherton, 1977). The nearest polygon is the clip polygon,
 * and all the others are cut into what is inside its outline and what is outside. Inside, what is behind it is thrown
 * away. If anything there is in front, the first sort was wrong, and the inside is solved in the same way. Then the
 * outside is. The result is the visible polygons themselves, at any resolution, with no pixel drawn twice.
 *
 * What is left outside is kept as convex pieces, where the paper keeps one polygon with holes. */
#include "xgfx/visibility/hiders.h"

/* In pixels. A thinner piece is dropped: its sides have no direction to clip by. */
static const double least_width = 1e-5;

struct piece {
    xgfx_facet facet;
    xgfx_dbox box;
    struct piece *next;
};

/* Puts a piece at `link`, and returns the link after it. */
static struct piece **insert(xgfx_sight *sight, struct piece **link, xgfx_facet facet)
{
    struct piece *piece = xgfx_facet_is_sliver(&facet, least_width) ? NULL : XGFX_TAKE(&sight->arena, struct piece, 1);
    if (!piece)
        return link;
    *piece = (struct piece){facet, xgfx_facet_box(&facet), *link};
    *link = piece;
    return &piece->next;
}

/* The part of a polygon on the positive side; what is on the other goes to `rest`. */
static xgfx_facet part(xgfx_sight *sight, xgfx_facet facet, xgfx_linear line, xgfx_facet *rest)
{
    const xgfx_sides sides = xgfx_facet_sides(&facet, line, XGFX_STAGE_TOLERANCE);
    *rest = xgfx_facet_clip(&sight->arena, &facet, xgfx_linear_negate(line), XGFX_STAGE_TOLERANCE);
    sight->work[XGFX_WORK_SPLITS] += sides == XGFX_BOTH_SIDES;
    return sides == XGFX_ON_PLANE ? (xgfx_facet){0}
                                  : xgfx_facet_clip(&sight->arena, &facet, line, XGFX_STAGE_TOLERANCE);
}

/* Replaces the piece at `link` by its parts outside the clip polygon, and returns the link after them. */
static struct piece **clip_piece(xgfx_sight *sight, struct piece **link, int backdrop, xgfx_sight_step *step)
{
    const xgfx_facet *clip = &step->subject;
    xgfx_facet inside = (*link)->facet, rest;
    *link = (*link)->next;
    sight->work[XGFX_WORK_CLIPS]++;
    for (int i = 0; i < clip->count && inside.count > 0; i++) {
        inside = part(sight, inside, xgfx_facet_side(clip, i), &rest);
        link = insert(sight, link, rest);
        step->clip.outside += rest.count > 0;
    }
    if (inside.count == 0)
        return link;
    const xgfx_linear never = {0, 0, 0, -1};
    const xgfx_linear lead = inside.face == backdrop ? never : xgfx_stage_lead(&sight->stage, inside.face, clip->face);
    inside = part(sight, inside, lead, &rest);
    if (!xgfx_facet_is_sliver(&inside, least_width))
        XGFX_APPEND(&sight->arena, step->clip.in_front, inside);
    if (rest.count > 0)
        XGFX_APPEND(&sight->arena, step->clip.behind, rest);
    return link;
}

/* Clips the rest of the list to its first piece, and returns how many there were. */
static int clip_to_first(xgfx_sight *sight, struct piece *first, int backdrop, xgfx_sight_step *step)
{
    int count = 0;
    for (struct piece **link = &first->next; *link; count++) {
        const bool meets = xgfx_dboxes_meet_xy(&(*link)->box, &first->box) &&
                           xgfx_facets_overlap(&(*link)->facet, &first->facet, XGFX_STAGE_TOLERANCE);
        link = meets ? clip_piece(sight, link, backdrop, step) : &(*link)->next;
    }
    return count;
}

/* `backdrop` is the face of the clip polygon one level up, which is known to be behind all the rest. So each level has
 * one face less to consider, and rounding cannot make the recursion endless. */
static bool solve(xgfx_sight *sight, struct piece *list, int backdrop, int level)
{
    for (; list; list = list->next) {
        xgfx_sight_step step = {XGFX_SIGHT_CLIP, list->facet, .clip.level = level};
        const int others = clip_to_first(sight, list, backdrop, &step);
        if (step.clip.in_front.count == 0)
            xgfx_sight_paint(sight, &list->facet);
        if (!xgfx_sight_tell(sight, &step, sight->painted.count, sight->painted.count + others + 1))
            return false;

        struct piece *inside = NULL, **link = &inside;
        for (int i = 0; i < step.clip.in_front.count; i++)
            link = insert(sight, link, step.clip.in_front.items[i]);
        if (inside)
            insert(sight, link, list->facet);
        if (!solve(sight, inside, list->facet.face, level + 1))
            return false;
    }
    return true;
}

static int nearest_first(const void *first, const void *second)
{
    const struct piece *p = first, *q = second;
    return p->box.low.z != q->box.low.z ? XGFX_ORDER(p->box.low.z, q->box.low.z)
                                        : XGFX_ORDER(p->facet.face, q->facet.face);
}

void xgfx_hide_by_weiler_atherton(xgfx_sight *sight)
{
    const xgfx_facets *facets = &sight->stage.facets;
    struct piece *pieces = XGFX_TAKE(&sight->arena, struct piece, facets->count);
    if (!pieces)
        return;
    for (int i = 0; i < facets->count; i++)
        pieces[i] = (struct piece){facets->items[i], xgfx_facet_box(&facets->items[i]), NULL};
    qsort(pieces, (size_t)facets->count, sizeof *pieces, nearest_first);
    struct piece *list = NULL, **link = &list;
    for (int i = 0; i < facets->count; i++)
        link = insert(sight, link, pieces[i].facet);
    solve(sight, list, XGFX_BACKGROUND, 0);
}
