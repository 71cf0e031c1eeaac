/* For the library's own use: what lies under a user interface. */
#ifndef XGFX_WIDGETS_UI_WINDOW_H
#define XGFX_WIDGETS_UI_WINDOW_H

#include "widgets/ui.h"
#include "xgfx/x11/window.h"

/* NULL for a bare image. */
xgfx_window *xgfx_ui_window(const xgfx_ui *ui);

#endif
