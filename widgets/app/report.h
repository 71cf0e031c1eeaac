/* The lines of --report. They are kept in memory, and printed once nothing can fail any more. */
#ifndef XGFX_WIDGETS_APP_REPORT_H
#define XGFX_WIDGETS_APP_REPORT_H

#include "widgets/app.h"
#include "xgfx/base/text_buffer.h"

struct xgfx_report {
    xgfx_text_buffer lines;
};

#endif
