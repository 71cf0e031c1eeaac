#include "xgfx/visibility/facet.h"

static xgfx_sides side_of(double distance, double tolerance)
{
    return distance > tolerance ? XGFX_POSITIVE : distance < -tolerance ? XGFX_NEGATIVE : XGFX_ON_PLANE;
}

xgfx_dbox xgfx_facet_box(const xgfx_facet *facet)
{
    xgfx_dbox box = XGFX_EMPTY_DBOX;
    for (int i = 0; i < facet->count; i++)
        box = xgfx_dbox_include(box, facet->corners[i].at);
    return box;
}

xgfx_dvec3 xgfx_facet_center(const xgfx_facet *facet)
{
    xgfx_dvec3 mean = {0, 0, 0};
    for (int i = 0; i < facet->count; i++)
        mean = xgfx_dvec3_mix(mean, facet->corners[i].at, 1.0 / (i + 1));
    return mean;
}

xgfx_dvec3 xgfx_facet_normal(const xgfx_facet *facet)
{
    xgfx_dvec3 sum = {0, 0, 0};
    for (int i = 2; i < facet->count; i++) {
        const xgfx_dvec3 first = facet->corners[0].at;
        const xgfx_dvec3 part = xgfx_dvec3_cross(xgfx_dvec3_subtract(facet->corners[i - 1].at, first),
                                                 xgfx_dvec3_subtract(facet->corners[i].at, first));
        sum = xgfx_dvec3_add(sum, part);
    }
    return sum;
}

bool xgfx_facet_is_sliver(const xgfx_facet *facet, double least_width)
{
    const xgfx_dvec3 size = xgfx_dbox_size(xgfx_facet_box(facet));
    return facet->count < 3 || !(xgfx_facet_normal(facet).z > least_width * (size.x + size.y));
}

/* A side of next to no length has no direction to speak of, and is taken to rule nothing out. */
xgfx_linear xgfx_facet_side(const xgfx_facet *facet, int index)
{
    const xgfx_dvec3 from = xgfx_facet_point(facet, index), to = xgfx_facet_point(facet, index + 1);
    const xgfx_dvec3 inward = {from.y - to.y, to.x - from.x, 0};
    return xgfx_dvec3_dot(inward, inward) > 1e-12 ? xgfx_linear_through(from, inward) : (xgfx_linear){0, 0, 0, 1};
}

xgfx_sides xgfx_facet_sides(const xgfx_facet *facet, xgfx_linear plane, double tolerance)
{
    xgfx_sides sides = XGFX_ON_PLANE;
    for (int i = 0; i < facet->count; i++)
        sides |= side_of(xgfx_linear_at(plane, facet->corners[i].at), tolerance);
    return sides;
}

/* One stage of Sutherland and Hodgman's clipper. A convex polygon gains one corner at most, but rounding can leave
 * one that is very thin a little less than convex. */
xgfx_facet xgfx_facet_clip(xgfx_arena *arena, const xgfx_facet *facet, xgfx_linear plane, double tolerance)
{
    const xgfx_sides sides = xgfx_facet_sides(facet, plane, tolerance);
    if (!(sides & XGFX_NEGATIVE))
        return *facet;
    xgfx_facet_corner *kept = sides == XGFX_NEGATIVE ? NULL : XGFX_TAKE(arena, xgfx_facet_corner, facet->count * 3 / 2);
    int count = 0;
    for (int i = 0; kept && i < facet->count; i++) {
        const xgfx_facet_corner from = facet->corners[i];
        const xgfx_dvec3 to = xgfx_facet_point(facet, i + 1);
        const double start = xgfx_linear_at(plane, from.at), end = xgfx_linear_at(plane, to);
        const xgfx_sides here = side_of(start, tolerance), next = side_of(end, tolerance);
        /* From where the outline leaves the positive side, it follows the cut. */
        const int onward = here != XGFX_NEGATIVE && next == XGFX_NEGATIVE ? XGFX_CUT : from.edge;
        if (here != XGFX_NEGATIVE)
            kept[count++] = (xgfx_facet_corner){from.at, here == XGFX_ON_PLANE ? onward : from.edge};
        if ((here | next) == XGFX_BOTH_SIDES)
            kept[count++] = (xgfx_facet_corner){xgfx_dvec3_mix(from.at, to, start / (start - end)), onward};
    }
    return (xgfx_facet){kept, count, facet->face};
}

bool xgfx_facet_contains(const xgfx_facet *facet, xgfx_dvec3 point, double margin)
{
    for (int i = 0; i < facet->count; i++)
        if (xgfx_linear_at(xgfx_facet_side(facet, i), point) < margin)
            return false;
    return facet->count > 0;
}

static bool has_separating_side(const xgfx_facet *p, const xgfx_facet *q, double tolerance)
{
    for (int i = 0; i < p->count; i++)
        if (!(xgfx_facet_sides(q, xgfx_facet_side(p, i), tolerance) & XGFX_POSITIVE))
            return true;
    return false;
}

/* If two convex polygons are apart, one of them has a side with the other wholly beyond it. */
bool xgfx_facets_overlap(const xgfx_facet *p, const xgfx_facet *q, double tolerance)
{
    return !has_separating_side(p, q, tolerance) && !has_separating_side(q, p, tolerance);
}
