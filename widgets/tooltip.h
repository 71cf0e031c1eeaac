/* Help text that appears where the pointer rests. */
#ifndef XGFX_WIDGETS_TOOLTIP_H
#define XGFX_WIDGETS_TOOLTIP_H

#include "widgets/tree.h"

/* Before each event, and after each motion. */
void xgfx_tooltip_dismiss(xgfx_ui *ui, const xgfx_event *event);
void xgfx_tooltip_follow(xgfx_ui *ui);

/* At once: to say why typed text was refused, for example. */
void xgfx_tooltip_show(xgfx_widget *owner, const char *text);

#endif
