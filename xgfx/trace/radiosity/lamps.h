/* The light that comes straight from small emitters. A hemicube would see them in so few cells that their light came
 * out in blotches, so shadow rays go to points all over them instead (Wallace, Elmquist and Haines, 1989). */
#ifndef XGFX_TRACE_RADIOSITY_LAMPS_H
#define XGFX_TRACE_RADIOSITY_LAMPS_H

#include "xgfx/trace/radiosity/radiosity.h"

enum { XGFX_MAX_LAMP_POINTS = 256 };

typedef struct xgfx_lamps {
    size_t count; /* 0 if the emitters are large enough for the hemicube */
    struct xgfx_lamp_point {
        xgfx_vec3 position, normal;
        xgfx_rgb emission;
        float area; /* that it stands for */
    } points[XGFX_MAX_LAMP_POINTS];
} xgfx_lamps;

void xgfx_lamps_find(xgfx_lamps *lamps, const xgfx_room *room, size_t count);

/* H at the stand, from the lamps alone. */
xgfx_rgb xgfx_lamps_light(const xgfx_lamps *lamps, const xgfx_room *room, const xgfx_stand *stand);

#endif
