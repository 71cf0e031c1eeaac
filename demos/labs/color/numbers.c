/* Colours and matrices as numbers, for the report and the read-outs. */
#include "demos/labs/color/color.h"

void color_report_floats(xgfx_report *report, const char *name, const float *values, size_t count)
{
    double rounded[9];
    for (size_t i = 0; i < count; i++) {
        const double grain = fabsf(values[i]) >= 4 ? 1e4 : 1e6; /* what float arithmetic leaves of the digits */
        rounded[i] = round(values[i] * grain) / grain;
    }
    xgfx_report_numbers(report, name, rounded, count);
}

void color_report_vec3(xgfx_report *report, const char *name, xgfx_vec3 value)
{
    color_report_floats(report, name, (const float[]){value.x, value.y, value.z}, 3);
}

void color_matrix_rows(const xgfx_mat4 *matrix, float rows[9])
{
    for (int i = 0; i < 9; i++)
        rows[i] = matrix->at[i / 3][i % 3];
}
