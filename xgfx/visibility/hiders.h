/* The algorithms, and what they share. They take all their memory from the sight's arena, and return as soon as
 * xgfx_sight_tell is false. */
#ifndef XGFX_VISIBILITY_HIDERS_H
#define XGFX_VISIBILITY_HIDERS_H

#include "xgfx/visibility/sight.h"

void xgfx_hide_nothing(xgfx_sight *sight);
void xgfx_hide_back_faces(xgfx_sight *sight);
void xgfx_hide_by_zbuffer(xgfx_sight *sight);
void xgfx_hide_by_scanline(xgfx_sight *sight);
void xgfx_hide_by_scanline_zbuffer(xgfx_sight *sight);
void xgfx_hide_by_painter(xgfx_sight *sight);
void xgfx_hide_by_bsp(xgfx_sight *sight);
void xgfx_hide_by_warnock(xgfx_sight *sight);
void xgfx_hide_by_weiler_atherton(xgfx_sight *sight);
void xgfx_hide_by_raycast(xgfx_sight *sight);
void xgfx_hide_by_roberts(xgfx_sight *sight);
void xgfx_hide_by_appel(xgfx_sight *sight);
void xgfx_hide_by_halos(xgfx_sight *sight);

/* Steps, in sight.c. */

/* Reports a step, with `done` of `total` of the work behind it. False if the algorithm has to stop. */
bool xgfx_sight_tell(xgfx_sight *sight, const xgfx_sight_step *step, double done, double total);

/* The same without a step. */
bool xgfx_sight_goes_on(xgfx_sight *sight, double done, double total);

/* A copy for a step to point at; NULL if nobody observes. */
const void *xgfx_sight_keep(xgfx_sight *sight, const void *items, int count, size_t size);

/* Pixels, in fill.c. */

/* The first pixel whose centre is at `position` or beyond, from 0 to `size`. */
static inline int xgfx_first_pixel(double position, int size)
{
    return position > size ? size : position > 0 ? (int)ceil(position - 0.5) : 0;
}

/* The pixels whose centres are in a polygon's box. */
xgfx_rect xgfx_sight_bounds(const xgfx_sight *sight, const xgfx_facet *facet);

/* The pixels of row y whose centres are in a polygon. */
xgfx_face_span xgfx_sight_span(const xgfx_sight *sight, const xgfx_facet *facet, int y);

void xgfx_sight_fill_span(xgfx_sight *sight, xgfx_face_span span, int y);

/* Draws a polygon over whatever is there: its pixels within `area`, or all of it, which also lists it as painted. */
void xgfx_sight_fill(xgfx_sight *sight, const xgfx_facet *facet, xgfx_rect area);
void xgfx_sight_paint(xgfx_sight *sight, const xgfx_facet *facet);

/* Lines, in strokes.c. */

/* Along a line, at t from 0 to 1, the number of things that hide it changes by so much. */
typedef struct xgfx_level_change {
    double t;
    int by;
} xgfx_level_change;
typedef XGFX_LIST(xgfx_level_change) xgfx_level_changes;

/* Turns the line of a step into strokes, and notes them in the step. `level` holds at the line's first end. */
void xgfx_sight_stroke(xgfx_sight *sight, xgfx_sight_step *step, int level, xgfx_level_changes *changes);

/* Whether the line from `from` to `to` passes behind `other`, and if so at which t. */
bool xgfx_passes_behind(xgfx_dvec3 from, xgfx_dvec3 to, const xgfx_dvec3 other[2], double *t);

#endif
