#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "widgets/style.h"
#include "xgfx/base/number.h"

enum { HEIGHT = 96, INSET = 8 };

struct plot {
    float *values; /* those that are not finite are gaps */
    int count;
    double low, high;
};

/* Under the line of text. */
static xgfx_rect graph_of(const xgfx_widget *widget)
{
    const int inset = xgfx_widget_pixels(widget, INSET), top = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT + XGFX_GAP);
    const xgfx_rect area = widget->node.area;
    return (xgfx_rect){area.x + inset, area.y + top, area.width - 2 * inset, area.height - top - inset};
}

static xgfx_vec2 point_of(const struct plot *plot, xgfx_rect graph, int index)
{
    const double across = plot->count > 1 ? (double)index / (plot->count - 1) : 0.5;
    const double down = (plot->high - plot->values[index]) / (plot->high - plot->low);
    const bool level = plot->high == plot->low && isfinite(plot->values[index]);
    return (xgfx_vec2){(float)(graph.x + across * graph.width), (float)(graph.y + (level ? 0.5 : down) * graph.height)};
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return (xgfx_size){xgfx_style_measure_row(widget, width).width, xgfx_widget_pixels(widget, HEIGHT)};
}

/* The label, and the value under the pointer or else the range. */
static void draw_heading(const xgfx_widget *widget, const xgfx_painter *painter, bool pointed)
{
    const struct plot *plot = widget->state;
    const xgfx_theme *theme = xgfx_widget_look(widget).theme;
    char first[XGFX_NUMBER_SIZE], second[XGFX_NUMBER_SIZE], text[3 * XGFX_NUMBER_SIZE] = "";
    if (pointed)
        snprintf(text, sizeof text, "[%d] %s", widget->hot, xgfx_format_number(first, plot->values[widget->hot], 4));
    else if (plot->low <= plot->high)
        snprintf(text, sizeof text, "%s to %s", xgfx_format_number(first, plot->low, 3),
                 xgfx_format_number(second, plot->high, 3));
    xgfx_rect line = xgfx_rect_inset(widget->node.area, xgfx_widget_pixels(widget, INSET), 0);
    line.height = xgfx_widget_pixels(widget, XGFX_ROW_HEIGHT);
    xgfx_style_text(widget, painter, xgfx_cut_right(&line, xgfx_style_width(widget, text)), text,
                    pointed ? theme->text : theme->muted);
    xgfx_style_text(widget, painter, line, widget->label, theme->muted);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct plot *plot = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_rect graph = graph_of(widget);
    const bool pointed = widget->hot >= 0 && widget->hot < plot->count && isfinite(plot->values[widget->hot]);
    xgfx_style_box(widget, painter, widget->node.area, look.theme->window);
    draw_heading(widget, painter, pointed);
    for (int i = 0; i <= 2; i++)
        xgfx_paint_rect(painter, (xgfx_rect){graph.x, graph.y + graph.height * i / 2, graph.width, 1}, 0,
                        look.theme->line);
    for (int i = 1; i < plot->count; i++)
        xgfx_paint_line(painter, point_of(plot, graph, i - 1), point_of(plot, graph, i), 1.5F * look.scale,
                        look.theme->accent);
    if (pointed)
        xgfx_paint_disc(painter, point_of(plot, graph, widget->hot), 3 * look.scale, look.theme->text);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const int last = ((struct plot *)widget->state)->count - 1;
    const xgfx_rect graph = graph_of(widget);
    if (event->type == XGFX_EVENT_MOTION && graph.width > 0)
        xgfx_widget_set_hot(widget,
                            xgfx_clamp_int((int)lround((double)(event->x - graph.x) * last / graph.width), 0, last));
    return false;
}

static void release(xgfx_widget *widget)
{
    free(((struct plot *)widget->state)->values);
}

static const xgfx_widget_kind plot_kind = {
    .name = "plot",
    .state_size = sizeof(struct plot),
    .passive = true,
    .measure = measure,
    .draw = draw,
    .input = handle,
    .release = release,
};

xgfx_widget *xgfx_plot_create(xgfx_widget *parent, const char *label)
{
    xgfx_widget *widget = xgfx_widget_create(parent, &plot_kind, label);
    xgfx_plot_set(widget, NULL, 0);
    return widget;
}

void xgfx_plot_set(xgfx_widget *plot, const float *values, int count)
{
    struct plot *state = xgfx_widget_state(plot, &plot_kind);
    if (!state)
        return;
    float *copy = count > 0 ? malloc((size_t)count * sizeof *copy) : NULL;
    free(state->values);
    *state = (struct plot){copy, copy ? count : 0, INFINITY, -INFINITY};
    for (int i = 0; i < state->count; i++) {
        copy[i] = values[i];
        state->low = isfinite(copy[i]) ? fmin(state->low, copy[i]) : state->low;
        state->high = isfinite(copy[i]) ? fmax(state->high, copy[i]) : state->high;
    }
    xgfx_widget_repaint(plot);
}
