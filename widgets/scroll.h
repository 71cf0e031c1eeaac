/* What other widgets need of scrolling. */
#ifndef XGFX_WIDGETS_SCROLL_H
#define XGFX_WIDGETS_SCROLL_H

#include "widgets/tree.h"

/* Whether a scrolling panel around the widget has anywhere to go. */
bool xgfx_scroll_can_move(const xgfx_widget *widget);

/* Moves those panels by the least that shows the widget with some air around it, or else its top. */
void xgfx_scroll_reveal(const xgfx_widget *widget);

/* How far the wheel or a key would scroll down, in pixels; 0 for any other event. A turn of the wheel is noted for
 * xgfx_takes_wheel. */
int xgfx_scroll_distance(const xgfx_widget *widget, const xgfx_event *event, int page, int total);

#endif
