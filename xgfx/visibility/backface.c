/* Drawing the polygons as they come, with or without those that face away. Dropping back faces is all that a single
 * convex solid needs, and not enough for anything else. */
#include "xgfx/visibility/hiders.h"

static void paint_in_order(xgfx_sight *sight, bool fronts_only)
{
    const xgfx_facets *facets = &sight->stage.facets;
    for (int i = 0; i < facets->count; i++) {
        const xgfx_facet *facet = &facets->items[i];
        const bool wanted = !fronts_only || sight->stage.faces[facet->face].front;
        if (wanted)
            xgfx_sight_paint(sight, facet);
        const xgfx_sight_step step = {.event = wanted ? XGFX_SIGHT_PAINT : XGFX_SIGHT_SKIP, .subject = *facet};
        if (!xgfx_sight_tell(sight, &step, i, facets->count))
            return;
    }
}

void xgfx_hide_nothing(xgfx_sight *sight)
{
    paint_in_order(sight, false);
}

void xgfx_hide_back_faces(xgfx_sight *sight)
{
    paint_in_order(sight, true);
}
