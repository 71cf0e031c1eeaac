/* A house that looks different from every side, for the labs that move one about. */
#ifndef XGFX_DEMOS_SOLID_HOUSE_H
#define XGFX_DEMOS_SOLID_HOUSE_H

#include "xgfx/geometry/assemble.h"

/* It stands on y = 0, and its walls span -0.5 to 0.5. It is made of `cube`, which runs from -1 to 1. */
void house_add(xgfx_assembly *assembly, const xgfx_mesh *cube);

#endif
