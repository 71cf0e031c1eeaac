/* All that the labs share. Begin reading at page.h. */
#ifndef XGFX_DEMOS_KIT_KIT_H
#define XGFX_DEMOS_KIT_KIT_H

#include "demos/kit/handle.h"
#include "demos/kit/notes.h"
#include "demos/kit/report.h"
#include "demos/kit/steps.h"

#endif
