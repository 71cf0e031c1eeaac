/* Scan conversion of convex polygons, for the hidden-surface algorithms. */
#include "xgfx/math/scalar.h"
#include "xgfx/visibility/hiders.h"

xgfx_rect xgfx_sight_bounds(const xgfx_sight *sight, const xgfx_facet *facet)
{
    const int width = sight->stage.width, height = sight->stage.height;
    const xgfx_dbox box = xgfx_facet_box(facet);
    const int left = xgfx_first_pixel(box.low.x, width), top = xgfx_first_pixel(box.low.y, height);
    return (xgfx_rect){left, top, xgfx_first_pixel(box.high.x, width) - left,
                       xgfx_first_pixel(box.high.y, height) - top};
}

/* Each side is followed from its upper end, so the two polygons that share it find the very same x. */
xgfx_face_span xgfx_sight_span(const xgfx_sight *sight, const xgfx_facet *facet, int y)
{
    const double middle = y + 0.5;
    xgfx_face_span span = {sight->stage.width, 0, facet->face, 1};
    for (int i = 0; i < facet->count; i++) {
        const xgfx_dvec3 from = xgfx_facet_point(facet, i), to = xgfx_facet_point(facet, i + 1);
        if ((from.y <= middle) == (to.y <= middle))
            continue;
        const xgfx_dvec3 upper = from.y < to.y ? from : to, lower = from.y < to.y ? to : from;
        const double x = upper.x + (middle - upper.y) * (lower.x - upper.x) / (lower.y - upper.y);
        const int pixel = xgfx_first_pixel(x, sight->stage.width);
        span.left = xgfx_min_int(span.left, pixel);
        span.right = xgfx_max_int(span.right, pixel);
    }
    return span;
}

void xgfx_sight_fill_span(xgfx_sight *sight, xgfx_face_span span, int y)
{
    int *row = sight->owners + y * sight->stage.width;
    for (int x = span.left; x < span.right; x++)
        row[x] = span.face;
    sight->work[XGFX_WORK_PIXELS] += xgfx_max_int(span.right - span.left, 0);
}

void xgfx_sight_fill(xgfx_sight *sight, const xgfx_facet *facet, xgfx_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        xgfx_face_span span = xgfx_sight_span(sight, facet, y);
        span.left = xgfx_max_int(span.left, area.x);
        span.right = xgfx_min_int(span.right, area.x + area.width);
        xgfx_sight_fill_span(sight, span, y);
    }
}

void xgfx_sight_paint(xgfx_sight *sight, const xgfx_facet *facet)
{
    xgfx_sight_fill(sight, facet, xgfx_sight_bounds(sight, facet));
    XGFX_APPEND(&sight->arena, sight->painted, *facet);
    sight->work[XGFX_WORK_PIECES]++;
}
