/* The colours of the widgets. Each text colour has a contrast of 4.5:1 or more on each surface. */
#ifndef XGFX_WIDGETS_THEME_H
#define XGFX_WIDGETS_THEME_H

#include "xgfx/color/color.h"

typedef struct xgfx_theme {
    /* Surfaces */
    xgfx_pixel window;    /* the bars, and whatever nothing covers */
    xgfx_pixel panel;     /* behind controls */
    xgfx_pixel field;     /* a control at rest */
    xgfx_pixel hover;     /* the same under the pointer */
    xgfx_pixel popup;     /* menus and tooltips */
    xgfx_pixel selection; /* behind selected text and rows, and a control that is held down */

    /* Text */
    xgfx_pixel text, muted, danger;

    /* Marks */
    xgfx_pixel line;  /* between surfaces */
    xgfx_pixel track; /* of a slider; the outline of a checkbox */
    xgfx_pixel knob;
    xgfx_pixel accent, on_accent;
    XGFX_ROOM(4);
} xgfx_theme;

XGFX_API const xgfx_theme *xgfx_theme_dark(void);
XGFX_API const xgfx_theme *xgfx_theme_light(void);

#endif
