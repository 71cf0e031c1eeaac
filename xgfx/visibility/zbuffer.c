/* The z-buffer (Catmull, 1974; Strasser, 1974). Each pixel remembers the depth of what it shows, and a polygon takes
 * the pixels at which it is nearer. Polygons may come in any order. */
#include "xgfx/visibility/hiders.h"

static void draw_polygon(xgfx_sight *sight, double *depths, xgfx_sight_step *step)
{
    const xgfx_rect bounds = xgfx_sight_bounds(sight, &step->subject);
    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
        const xgfx_face_span span = xgfx_sight_span(sight, &step->subject, y);
        for (int x = span.left; x < span.right; x++) {
            const double z = xgfx_stage_face_z(&sight->stage, span.face, x + 0.5, y + 0.5);
            const int pixel = y * sight->stage.width + x;
            step->zbuffer.covered++;
            if (z < depths[pixel]) {
                depths[pixel] = z;
                sight->owners[pixel] = span.face;
                step->zbuffer.written++;
            }
        }
    }
}

void xgfx_hide_by_zbuffer(xgfx_sight *sight)
{
    const xgfx_stage *stage = &sight->stage;
    double *depths = XGFX_TAKE(&sight->arena, double, stage->width * stage->height);
    if (!depths)
        return;
    for (int i = 0; i < stage->width * stage->height; i++)
        depths[i] = INFINITY;
    sight->depths = depths;
    for (int i = 0; i < stage->facets.count; i++) {
        xgfx_sight_step step = {.event = XGFX_SIGHT_PAINT, .subject = stage->facets.items[i], .zbuffer = {0, 0}};
        draw_polygon(sight, depths, &step);
        sight->work[XGFX_WORK_DEPTH_TESTS] += step.zbuffer.covered;
        sight->work[XGFX_WORK_PIXELS] += step.zbuffer.written;
        if (!xgfx_sight_tell(sight, &step, i, stage->facets.count))
            return;
    }
}
