/* The numbers of the result, which every view reports. */
#include <stdio.h>

#include "demos/labs/quantize/quantize.h"

static void report_dither(xgfx_report *report, const xgfx_dither_desc *desc)
{
    double values[XGFX_MAX_SCREEN * XGFX_MAX_SCREEN];
    const xgfx_screen screen = xgfx_dither_screen(desc);
    const xgfx_diffusion *kernel = xgfx_dither_diffusion(desc->method);
    const int cells = screen.order * screen.order;
    for (int y = 0; y < screen.order; y++)
        for (int x = 0; x < screen.order; x++)
            values[y * screen.order + x] = screen.ranks[y][x];
    if (cells > 0) {
        xgfx_report_numbers(report, "matrix", values, (size_t)cells);
        report_number(report, "tones", cells + 1);
    }
    if (!kernel)
        return;
    size_t count = 0;
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 5; x++)
            if (kernel->weights[y][x] > 0)
                values[count++] = kernel->weights[y][x];
    xgfx_report_numbers(report, "weights", values, count);
    report_number(report, "divisor", kernel->divisor);
}

void quantize_report_result(xgfx_report *report, xgfx_frame *frame, const struct quantize *shown)
{
    (void)shown;
    const struct quantize_subject *subject = frame->subject;
    char colors[8 * XGFX_MAX_PALETTE + 1];
    for (int i = 0; i < subject->palette.count; i++)
        snprintf(colors + 8 * i, 9, ",#%06x", subject->palette.colors[i] & 0xffffffU);
    report_number(report, "psnr", subject->psnr);
    report_number(report, "colors", subject->palette.count);
    xgfx_report_text(report, "palette", colors + 1);
    report_dither(report, &subject->dithered_by);
}
