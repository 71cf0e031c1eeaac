#include "xgfx/visibility/linear.h"

xgfx_linear xgfx_linear_normalize(xgfx_linear f)
{
    const double slope = xgfx_dvec3_length(xgfx_linear_gradient(f));
    return slope > 0 ? xgfx_linear_scale(f, 1 / slope) : (xgfx_linear){0, 0, 0, (f.d > 0) - (f.d < 0)};
}

xgfx_linear xgfx_linear_through(xgfx_dvec3 point, xgfx_dvec3 normal)
{
    return xgfx_linear_normalize((xgfx_linear){normal.x, normal.y, normal.z, -xgfx_dvec3_dot(normal, point)});
}

/* Two opposite corners are enough: the ones furthest along and against the gradient. */
xgfx_sides xgfx_dbox_sides(const xgfx_dbox *box, xgfx_linear plane)
{
    const int highest = (plane.a > 0 ? 1 : 0) | (plane.b > 0 ? 2 : 0) | (plane.c > 0 ? 4 : 0);
    if (xgfx_linear_at(plane, xgfx_dbox_corner(box, highest)) < 0)
        return XGFX_NEGATIVE;
    return xgfx_linear_at(plane, xgfx_dbox_corner(box, 7 - highest)) > 0 ? XGFX_POSITIVE : XGFX_BOTH_SIDES;
}

bool xgfx_range_clip(double range[2], xgfx_dvec3 from, xgfx_dvec3 to, xgfx_linear plane)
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
