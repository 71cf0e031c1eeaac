#include "xgfx/image/coverage.h"

/* The integral of clamp(y, 0, 1) by y. */
static double ramp_integral(double y)
{
    return y <= 0 ? 0 : y < 1 ? y * y / 2 : y - 0.5;
}

/* The area of the unit square that lies under an edge; negative if the edge runs to the right. */
static double area_under(double x0, double y0, double x1, double y1)
{
    const double first = fmin(fmax(x0, 0), 1), last = fmin(fmax(x1, 0), 1);
    if (first == last)
        return 0;
    const double slope = (y1 - y0) / (x1 - x0), a = y0 + slope * (first - x0), b = y0 + slope * (last - x0);
    return (first - last) *
           (fabs(b - a) > 1e-7 ? (ramp_integral(b) - ramp_integral(a)) / (b - a) : fmin(fmax(a, 0), 1));
}

/* What lies under the upper edges, less what lies under the lower ones. */
double xgfx_coverage(const xgfx_vec2 *corners, int count, xgfx_vec2 low)
{
    const double left = low.x, bottom = low.y;
    double area = 0;
    for (int i = 0; i < count; i++) {
        const xgfx_vec2 from = corners[i], to = corners[(i + 1) % count];
        area += area_under(from.x - left, from.y - bottom, to.x - left, to.y - bottom);
    }
    return fmin(area, 1);
}
