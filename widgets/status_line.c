#include <stdlib.h>

#include "widgets/style.h"

enum { INSET = 12, TEXT_SIZE = 12 };

struct status_line {
    char *message, *figures;
    bool is_error;
};

struct places {
    xgfx_rect message, figures;
};

static int width_of(const xgfx_widget *widget, const char *text)
{
    return xgfx_font_text_width(widget->ui->font, text, SIZE_MAX, (xgfx_text_style){.size = TEXT_SIZE});
}

/* Each no wider than its text, since the figures change with every frame. An error comes before them. */
static struct places places_of(const xgfx_widget *widget)
{
    const struct status_line *line = widget->state;
    const int inset = xgfx_widget_pixels(widget, INSET), wanted = width_of(widget, line->message);
    const int figures = width_of(widget, line->figures);
    xgfx_rect rest = xgfx_rect_inset(widget->node.area, inset, 0);
    const bool crowded = line->is_error && wanted + inset + figures > rest.width;
    struct places places = {.figures = xgfx_cut_right(&rest, crowded ? 0 : figures)};
    xgfx_cut_right(&rest, crowded ? 0 : inset);
    places.message = xgfx_cut_left(&rest, wanted);
    return places;
}

static xgfx_size measure(xgfx_widget *widget, int width)
{
    return (xgfx_size){width, xgfx_widget_pixels(widget, XGFX_STATUS_LINE_HEIGHT)};
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const struct status_line *line = widget->state;
    const xgfx_look look = xgfx_widget_look(widget);
    const struct places places = places_of(widget);
    const xgfx_rect area = widget->node.area;
    xgfx_paint_rect(painter, area, 0, look.theme->window);
    xgfx_paint_rect(painter, (xgfx_rect){area.x, area.y, area.width, xgfx_widget_pixels(widget, 1)}, 0,
                    look.theme->line);
    xgfx_paint_text(
        painter, look.font, places.message, line->message,
        (xgfx_text_style){.color = line->is_error ? look.theme->danger : look.theme->muted, .size = TEXT_SIZE});
    xgfx_paint_text(painter, look.font, places.figures, line->figures,
                    (xgfx_text_style){.color = look.theme->muted, .size = TEXT_SIZE});
}

static void release(xgfx_widget *widget)
{
    struct status_line *line = widget->state;
    free(line->message);
    free(line->figures);
}

static const xgfx_widget_kind status_line_kind = {
    .name = "status line",
    .state_size = sizeof(struct status_line),
    .passive = true,
    .measure = measure,
    .draw = draw,
    .release = release,
};

xgfx_widget *xgfx_status_line_create(xgfx_widget *parent)
{
    return xgfx_widget_create(parent, &status_line_kind, NULL);
}

void xgfx_status_line_set(xgfx_widget *line, const char *message, bool is_error, const char *figures)
{
    struct status_line *state = xgfx_widget_state(line, &status_line_kind);
    if (!state)
        return;
    const struct places before = places_of(line);
    const bool new_message = xgfx_replace_text(&state->message, message) || is_error != state->is_error;
    const bool new_figures = xgfx_replace_text(&state->figures, figures);
    state->is_error = is_error;
    const struct places after = places_of(line);
    if (new_message || !xgfx_rect_equals(before.message, after.message))
        xgfx_widget_damage(line, xgfx_rect_union(before.message, after.message));
    if (new_figures || !xgfx_rect_equals(before.figures, after.figures))
        xgfx_widget_damage(line, xgfx_rect_union(before.figures, after.figures));
    if (new_message) /* for one that is cut short */
        xgfx_widget_set_help(line, after.message.width < width_of(line, message) ? message : NULL);
}
