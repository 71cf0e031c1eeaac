#include "xgfx/visibility/facet.h"

xgfx_linear xgfx_linear_through(xgfx_xyz point, xgfx_xyz normal)
{
    return xgfx_linear_normalize((xgfx_linear){normal.x, normal.y, normal.z, -xgfx_xyz_dot(normal, point)});
}

xgfx_linear xgfx_linear_normalize(xgfx_linear f)
{
    const double slope = xgfx_xyz_length(xgfx_linear_gradient(f));
    return slope > 0 ? xgfx_linear_scale(f, 1 / slope) : (xgfx_linear){0, 0, 0, XGFX_ORDER(f.d, 0)};
}

xgfx_limits xgfx_limits_include(xgfx_limits box, xgfx_xyz point)
{
    box.low.x = point.x < box.low.x ? point.x : box.low.x;
    box.low.y = point.y < box.low.y ? point.y : box.low.y;
    box.low.z = point.z < box.low.z ? point.z : box.low.z;
    box.high.x = point.x > box.high.x ? point.x : box.high.x;
    box.high.y = point.y > box.high.y ? point.y : box.high.y;
    box.high.z = point.z > box.high.z ? point.z : box.high.z;
    return box;
}

static xgfx_sides side_of(double distance, double tolerance)
{
    return distance > tolerance ? XGFX_POSITIVE : distance < -tolerance ? XGFX_NEGATIVE : XGFX_ON_PLANE;
}

/* Two opposite corners are enough: the ones furthest along and against the gradient. */
xgfx_sides xgfx_limits_sides(const xgfx_limits *box, xgfx_linear plane)
{
    const int highest = (plane.a > 0 ? 1 : 0) | (plane.b > 0 ? 2 : 0) | (plane.c > 0 ? 4 : 0);
    if (xgfx_linear_at(plane, xgfx_limits_corner(box, highest)) < 0)
        return XGFX_NEGATIVE;
    return xgfx_linear_at(plane, xgfx_limits_corner(box, 7 - highest)) > 0 ? XGFX_POSITIVE : XGFX_BOTH_SIDES;
}

xgfx_limits xgfx_facet_limits(const xgfx_facet *facet)
{
    xgfx_limits box = XGFX_NO_LIMITS;
    for (int i = 0; i < facet->count; i++)
        box = xgfx_limits_include(box, facet->corners[i].at);
    return box;
}

xgfx_xyz xgfx_facet_center(const xgfx_facet *facet)
{
    xgfx_xyz mean = {0, 0, 0};
    for (int i = 0; i < facet->count; i++)
        mean = xgfx_xyz_mix(mean, facet->corners[i].at, 1.0 / (i + 1));
    return mean;
}

xgfx_xyz xgfx_facet_normal(const xgfx_facet *facet)
{
    xgfx_xyz sum = {0, 0, 0};
    for (int i = 2; i < facet->count; i++) {
        const xgfx_xyz first = facet->corners[0].at;
        const xgfx_xyz part = xgfx_xyz_cross(xgfx_xyz_subtract(facet->corners[i - 1].at, first),
                                             xgfx_xyz_subtract(facet->corners[i].at, first));
        sum = (xgfx_xyz){sum.x + part.x, sum.y + part.y, sum.z + part.z};
    }
    return sum;
}

bool xgfx_facet_is_sliver(const xgfx_facet *facet, double least_width)
{
    const xgfx_limits box = xgfx_facet_limits(facet);
    return facet->count < 3 ||
           !(xgfx_facet_normal(facet).z > least_width * (box.high.x - box.low.x + box.high.y - box.low.y));
}

/* A side of next to no length has no direction to speak of, and is taken to rule nothing out. */
xgfx_linear xgfx_facet_side(const xgfx_facet *facet, int index)
{
    const xgfx_xyz from = xgfx_facet_point(facet, index), to = xgfx_facet_point(facet, index + 1);
    const xgfx_xyz inward = {from.y - to.y, to.x - from.x, 0};
    return xgfx_xyz_dot(inward, inward) > 1e-12 ? xgfx_linear_through(from, inward) : (xgfx_linear){0, 0, 0, 1};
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
        const xgfx_xyz to = xgfx_facet_point(facet, i + 1);
        const double start = xgfx_linear_at(plane, from.at), end = xgfx_linear_at(plane, to);
        const xgfx_sides here = side_of(start, tolerance), next = side_of(end, tolerance);
        if (here != XGFX_NEGATIVE)
            kept[count++] =
                (xgfx_facet_corner){from.at, here == XGFX_ON_PLANE && next == XGFX_NEGATIVE ? -1 : from.edge};
        if ((here | next) == XGFX_BOTH_SIDES)
            kept[count++] = (xgfx_facet_corner){xgfx_xyz_mix(from.at, to, start / (start - end)),
                                                here == XGFX_POSITIVE ? -1 : from.edge};
    }
    return (xgfx_facet){kept, count, facet->face};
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

bool xgfx_range_clip(double range[2], xgfx_xyz from, xgfx_xyz to, xgfx_linear plane)
{
    const double start = xgfx_linear_at(plane, from), end = xgfx_linear_at(plane, to);
    if (start < 0 && end < 0)
        range[1] = range[0];
    else if (start < 0)
        range[0] = fmax(range[0], start / (start - end));
    else if (end < 0)
        range[1] = fmin(range[1], start / (start - end));
    return range[0] < range[1];
}
