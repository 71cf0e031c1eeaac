/* A line of the report with one number, in full. */
#ifndef XGFX_DEMOS_KIT_REPORT_H
#define XGFX_DEMOS_KIT_REPORT_H

#include "widgets/app.h"

static inline void report_number(xgfx_report *report, const char *name, double value)
{
    xgfx_report_numbers(report, name, &value, 1);
}

#endif
