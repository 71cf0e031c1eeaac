/* All of the toolkit, and libxgfx with its rules. Link with `pkg-config --cflags --libs xgfx-widgets`. */
#ifndef XGFX_WIDGETS_H
#define XGFX_WIDGETS_H

#include "widgets/app.h"
#include "widgets/controls.h"
#include "widgets/layout.h"
#include "widgets/menu.h"
#include "xgfx.h"

#endif
