#include <math.h>
#include <stdio.h>

#include "widgets/style.h"

enum { BAR_HEIGHT = 6, PERCENT_WIDTH = 44 };

static double accept(xgfx_widget *widget, double value)
{
    (void)widget;
    return fmax(fmin(value, 1), 0);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    xgfx_rect field = xgfx_widget_field(widget);
    char percent[16];
    snprintf(percent, sizeof percent, "%d%%", (int)(widget->value * 100 + 1e-4));
    xgfx_paint_text(painter, look.font, xgfx_cut_right(&field, xgfx_widget_pixels(widget, PERCENT_WIDTH)), percent,
                    (xgfx_text_style){.color = look.theme->muted, .align = XGFX_ALIGN_RIGHT});
    xgfx_rect bar = xgfx_rect_centered(field, field.width, xgfx_widget_pixels(widget, BAR_HEIGHT));
    xgfx_paint_rect(painter, bar, INFINITY, look.theme->hover);
    bar.width = (int)lround(bar.width * widget->value);
    xgfx_paint_rect(painter, bar, INFINITY, look.theme->accent);
}

static const xgfx_widget_kind progress_kind = {.name = "progress", .labelled = true, .draw = draw, .accept = accept};

xgfx_widget *xgfx_progress_create(xgfx_widget *parent, const char *label)
{
    return xgfx_widget_create(parent, &progress_kind, label);
}
