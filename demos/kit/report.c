#include "demos/kit/report.h"

#include <string.h>

#include "xgfx/base/number.h"

void report_number(xgfx_report *report, const char *name, double value)
{
    xgfx_report_numbers(report, name, &value, 1);
}

void report_floats(xgfx_report *report, const char *name, const float *values, size_t count)
{
    double rounded[16] = {0};
    float largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = fmaxf(largest, fabsf(values[i]));
    for (size_t i = 0; i < count; i++) {
        char text[XGFX_NUMBER_SIZE];
        if (!isfinite(values[i])) {
            xgfx_report_text(report, name, "none");
            return;
        }
        if (fabsf(values[i]) > 3e-7F * fminf(largest, 4))
            xgfx_parse_number(xgfx_format_number(text, values[i], fabsf(values[i]) < 1e4F ? 6 : 9), &rounded[i]);
    }
    xgfx_report_numbers(report, name, rounded, count);
}

void report_float(xgfx_report *report, const char *name, float value)
{
    report_floats(report, name, &value, 1);
}

void report_vector(xgfx_report *report, const char *name, xgfx_vec3 vector)
{
    report_floats(report, name, (const float[]){vector.x, vector.y, vector.z}, 3);
}

void report_mat4(xgfx_report *report, const char *name, const xgfx_mat4 *matrix)
{
    float values[16];
    memcpy(values, matrix->at, sizeof values);
    report_floats(report, name, values, 16);
}
