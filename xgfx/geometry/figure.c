#include "xgfx/geometry/figure.h"

#include "xgfx/math/plane.h"
#include "xgfx/math/scalar.h"

static double squared_distance(xgfx_vec2 a, xgfx_vec2 b)
{
    const double x = (double)b.x - a.x, y = (double)b.y - a.y;
    return x * x + y * y;
}

int xgfx_figure_explicit(const xgfx_figure *figure, float x, float y[2])
{
    const xgfx_vec2 a = figure->a, b = figure->b;
    if (figure->kind == XGFX_FIGURE_LINE) {
        if (a.x == b.x)
            return 0;
        y[0] = xgfx_mix(a.y, b.y, (x - a.x) / (b.x - a.x));
        return 1;
    }
    const double squared = squared_distance(a, b) - squared_distance(a, (xgfx_vec2){x, a.y});
    if (squared < 0)
        return 0;
    y[0] = a.y + (float)sqrt(squared);
    y[1] = a.y - (float)sqrt(squared);
    return squared > 0 ? 2 : 1;
}

double xgfx_figure_implicit(const xgfx_figure *figure, xgfx_vec2 point)
{
    if (figure->kind == XGFX_FIGURE_LINE)
        return xgfx_turn(figure->a, figure->b, point);
    return squared_distance(figure->a, point) - squared_distance(figure->a, figure->b);
}

xgfx_vec2 xgfx_figure_parametric(const xgfx_figure *figure, float t)
{
    if (figure->kind == XGFX_FIGURE_LINE)
        return xgfx_vec2_mix(figure->a, figure->b, t);
    const float radius = xgfx_vec2_distance(figure->a, figure->b), angle = 2 * XGFX_PI * t;
    return (xgfx_vec2){figure->a.x + radius * cosf(angle), figure->a.y + radius * sinf(angle)};
}

/* A corner's weight is the share of the area that lies opposite to it. */
bool xgfx_barycentric(const xgfx_vec2 corners[3], xgfx_vec2 point, double weights[3])
{
    const double whole = xgfx_turn(corners[0], corners[1], corners[2]);
    for (int i = 0; i < 3; i++)
        weights[i] = whole != 0 ? xgfx_turn(point, corners[(i + 1) % 3], corners[(i + 2) % 3]) / whole : 0;
    return whole != 0;
}
