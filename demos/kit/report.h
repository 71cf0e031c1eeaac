/* Lines of a report. Their names are lower-case words joined by hyphens, like those of parameters. */
#ifndef XGFX_DEMOS_KIT_REPORT_H
#define XGFX_DEMOS_KIT_REPORT_H

#include "widgets/app.h"
#include "xgfx/math/matrix.h"

/* With all its digits: a count, or what was worked out in double. */
void report_number(xgfx_report *report, const char *name, double value);

/* Up to 16 numbers, to the digits that floats hold after some arithmetic; "none" if any is not finite. */
void report_floats(xgfx_report *report, const char *name, const float *values, size_t count);
void report_float(xgfx_report *report, const char *name, float value);
void report_vector(xgfx_report *report, const char *name, xgfx_vec3 vector);
void report_mat4(xgfx_report *report, const char *name, const xgfx_mat4 *matrix);

#endif
