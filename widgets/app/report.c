#include "widgets/app/report.h"

#include <stdlib.h>
#include <string.h>

#include "xgfx/base/number.h"
#include "xgfx/base/utf8.h"

/* A count in full, a float in the digits that it has, and anything else to millimetres in survey coordinates. */
static const char *format_figure(char text[XGFX_NUMBER_SIZE], double value)
{
    if (value == floor(value) && fabs(value) < 1e15)
        return xgfx_format_number(text, value + 0.0, 15); /* -0 + 0 is 0 */
    return (double)(float)value == value ? xgfx_format_float(text, (float)value) : xgfx_format_number(text, value, 10);
}

void xgfx_report_numbers(xgfx_report *report, const char *name, const double *values, size_t count)
{
    char text[XGFX_NUMBER_SIZE];
    fprintf(report->lines.stream, "%s=", name);
    for (size_t i = 0; i < count; i++)
        fprintf(report->lines.stream, "%s%s", i > 0 ? "," : "", format_figure(text, values[i]));
    fputc('\n', report->lines.stream);
}

void xgfx_report_text(xgfx_report *report, const char *name, const char *text)
{
    char *printable = strdup(text);
    if (printable)
        xgfx_make_printable(printable);
    fprintf(report->lines.stream, "%s=%s\n", name, printable ? printable : "?");
    free(printable);
}
