#ifndef XGFX_DEMOS_LABS_H
#define XGFX_DEMOS_LABS_H

#include "widgets/app.h"

/* Up to a NULL. The first is the default. */
extern const xgfx_app_desc *const all_labs[];

#endif
