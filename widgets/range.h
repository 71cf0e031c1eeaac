/* The model of sliders and number fields: which values are valid, where they lie on the track, and how they step. */
#ifndef XGFX_WIDGETS_RANGE_H
#define XGFX_WIDGETS_RANGE_H

#include "widgets/controls.h"

typedef struct xgfx_range {
    double min, max;  /* valid; may be infinite */
    double low, high; /* the track; low < high */
    bool tracked;     /* the track was given, rather than assumed */
    bool integer, logarithmic;
} xgfx_range;

xgfx_range xgfx_range_of(const xgfx_number_desc *desc);
double xgfx_range_limit(const xgfx_range *range, double value);

/* 0 at the low end of the track and 1 at the high end; clamped. */
double xgfx_range_fraction(const xgfx_range *range, double value);

/* The value there, rounded to the few decimals that a drag can tell apart, or to one more if `fine`. */
double xgfx_range_value(const xgfx_range *range, double fraction, bool fine);

/* That many steps on. A step is a round number near a hundredth of the track or, with no track, of the value. */
double xgfx_range_step(const xgfx_range *range, double value, double steps, bool fine);

#endif
