/* A small solid around the origin, which a drag turns: for labs that need no whole camera. */
#ifndef XGFX_DEMOS_KIT_TURNTABLE_H
#define XGFX_DEMOS_KIT_TURNTABLE_H

#include "demos/kit/kit.h"
#include "xgfx/scene/view.h"

struct turntable {
    float azimuth, elevation;
};

/* XGFX_TABLE(struct lab, turntable, .table = turntable_params) */
extern const xgfx_param turntable_params[];

struct stand {
    struct plot plot;
    xgfx_camera camera;
    xgfx_view_volume view;
};

/* Frames a sphere of that radius in `area`. `turntable` is a parameter, and `turn` adds to its azimuth. */
struct stand stand_begin(const struct page *page, xgfx_rect area, const struct turntable *turntable, float turn,
                         float radius);

/* Where a point shows, in the plot's coordinates. */
xgfx_vec2 stand_at(const struct stand *stand, xgfx_vec3 point);

/* The twelve edges. */
void stand_box(const struct stand *stand, xgfx_box box, float width, xgfx_pixel ink);

/* Names the corners of the RGB cube, which runs from -1/2 to 1/2. If it is `solid`, hidden corners are left out, and so
 * is white, which is cut away. */
void stand_name_colors(const struct stand *stand, bool solid);

#endif
