/* A track with a knob, and the value in a box beside it. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/input.h"
#include "widgets/numeric.h"

enum { BOX_WIDTH = 56, KNOB_RADIUS = 7, KNOB_ROOM = 10, MOST_COLORS = 8, FINE_RATIO = 10 };
enum part { TRACK, BOX };

struct slider {
    struct numeric numeric;
    bool logarithmic; /* as asked for, though the track may not allow it yet */
    xgfx_pixel colors[MOST_COLORS];
    int color_count;
};

/* ---- Place ---- */

static xgfx_rect box_of(const xgfx_widget *widget)
{
    xgfx_rect field = xgfx_widget_field(widget);
    return xgfx_cut_right(&field, xgfx_min_int(xgfx_widget_pixels(widget, BOX_WIDTH), field.width * 2 / 3));
}

/* Where the middle of the knob can be. */
static xgfx_rect travel_of(const xgfx_widget *widget)
{
    xgfx_rect field = xgfx_widget_field(widget);
    xgfx_cut_right(&field, box_of(widget).width + xgfx_widget_pixels(widget, 2));
    field = xgfx_rect_inset(field, xgfx_widget_pixels(widget, KNOB_ROOM), 0);
    field.width = xgfx_max_int(field.width, 1);
    return field;
}

static int knob_x(const xgfx_widget *widget)
{
    const struct slider *slider = widget->state;
    const xgfx_rect travel = travel_of(widget);
    return travel.x + (int)lround(travel.width * xgfx_range_fraction(&slider->numeric.range, widget->value));
}

/* ---- Drawing ---- */

static void draw_track(const xgfx_widget *widget, const xgfx_painter *painter, const xgfx_theme *theme)
{
    const struct slider *slider = widget->state;
    const xgfx_rect travel = travel_of(widget);
    const int length = travel.width + 2 * xgfx_widget_pixels(widget, KNOB_RADIUS - 1);
    const xgfx_rect track =
        xgfx_rect_centered(travel, length, 2 * xgfx_widget_pixels(widget, slider->color_count ? 4 : 2));
    if (slider->color_count && xgfx_node_is_active(&widget->node)) {
        xgfx_paint_gradient(painter, track, INFINITY, slider->colors, slider->color_count, false);
        xgfx_paint_outline(painter, track, INFINITY, 1, theme->text & 0x30ffffffU);
        return;
    }
    /* A range on both sides of 0 fills from there. */
    const double zero = xgfx_range_fraction(&slider->numeric.range, 0);
    const int from = zero > 0 && zero < 1 ? travel.x + (int)lround(zero * travel.width) : track.x, to = knob_x(widget);
    const xgfx_rect filled = {xgfx_min_int(from, to), track.y, abs(to - from), track.height};
    xgfx_paint_rect(painter, track, INFINITY, xgfx_pixel_mix(theme->track, theme->panel, 80));
    xgfx_paint_rect(painter, filled, INFINITY, widget->origin == XGFX_ORIGIN_AUTO ? theme->track : theme->accent);
}

static void draw(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    const xgfx_vec2 knob = {(float)knob_x(widget), xgfx_rect_center(travel_of(widget)).y};
    const float radius = (float)(KNOB_RADIUS - (widget->hot == TRACK || look.pressed ? 0 : 1)) * look.scale;
    draw_track(widget, painter, look.theme);
    if (look.focused)
        xgfx_paint_disc(painter, knob, KNOB_ROOM * look.scale,
                        look.theme->accent & (look.ringed ? 0xffffffffU : 0x50ffffffU));
    xgfx_paint_disc(painter, knob, radius + look.scale / 2, 0x58000000);
    xgfx_paint_disc(painter, knob, radius - look.scale / 2, look.theme->knob);
    xgfx_numeric_draw(widget, painter, widget->hot == BOX);
}

/* ---- Input ---- */

static double slide(const xgfx_widget *widget, int distance)
{
    const struct numeric *numeric = widget->state;
    if (distance == 0)
        return numeric->anchor_value;
    const double moved = (double)distance / travel_of(widget).width / (numeric->fine ? FINE_RATIO : 1);
    return xgfx_range_value(&numeric->range, xgfx_range_fraction(&numeric->range, numeric->anchor_value) + moved,
                            numeric->fine);
}

static int part_at(const xgfx_widget *widget, int x)
{
    if (x < xgfx_widget_field(widget).x)
        return XGFX_PART_NONE;
    return x < box_of(widget).x ? TRACK : BOX;
}

/* A press beside the knob brings it to the pointer; one on it, or with Shift, takes it where it is. */
static void fetch_knob(xgfx_widget *widget, int x)
{
    struct numeric *numeric = widget->state;
    if (numeric->fine || abs(x - knob_x(widget)) <= xgfx_widget_pixels(widget, KNOB_RADIUS))
        return;
    const xgfx_rect travel = travel_of(widget);
    numeric->anchor_x = xgfx_clamp_int(x, travel.x, travel.x + travel.width);
    numeric->anchor_value = xgfx_range_value(&numeric->range, (double)(x - travel.x) / travel.width, false);
    xgfx_numeric_drag_to(widget, numeric->anchor_value);
}

static bool handle(xgfx_widget *widget, const xgfx_event *event)
{
    const bool pressed = xgfx_widget_look(widget).pressed;
    if ((event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS)) && !pressed)
        xgfx_widget_set_hot(widget, part_at(widget, event->x));
    const bool used = xgfx_numeric_handle(widget, event);
    if (used && xgfx_is_left_press(event) && !pressed && widget->hot == TRACK)
        fetch_knob(widget, event->x);
    return used;
}

static const xgfx_widget_kind slider_kind = {
    .name = "slider",
    .state_size = sizeof(struct slider),
    .focusable = true,
    .labelled = true,
    .arrange = xgfx_numeric_arrange,
    .draw = draw,
    .input = handle,
    .accept = xgfx_numeric_accept,
    .release = xgfx_numeric_release,
};

xgfx_widget *xgfx_slider_create(xgfx_widget *parent, const char *label, const xgfx_number_desc *desc)
{
    xgfx_widget *widget = xgfx_numeric_create(parent, &slider_kind, label, desc, box_of, slide);
    if (!widget)
        return NULL;
    struct slider *slider = widget->state;
    slider->logarithmic = desc && desc->logarithmic;
    slider->numeric.range.tracked = true;
    return widget;
}

void xgfx_slider_set_gradient(xgfx_widget *slider, const xgfx_pixel *colors, int count)
{
    struct slider *state = xgfx_widget_state(slider, &slider_kind);
    count = xgfx_clamp_int(count, 0, MOST_COLORS);
    const size_t bytes = (size_t)count * sizeof *colors;
    if (!state || (count == state->color_count && (!count || memcmp(colors, state->colors, bytes) == 0)))
        return;
    if (count)
        memcpy(state->colors, colors, bytes);
    state->color_count = count;
    xgfx_widget_damage(slider, xgfx_widget_field(slider));
}

void xgfx_slider_set_track(xgfx_widget *slider, double low, double high)
{
    struct slider *state = xgfx_widget_state(slider, &slider_kind);
    if (!state || !(low < high) || !isfinite(high - low))
        return;
    xgfx_range *range = &state->numeric.range;
    if (low != range->low || high != range->high)
        xgfx_widget_damage(slider, xgfx_widget_field(slider));
    range->low = low;
    range->high = high;
    range->logarithmic = state->logarithmic && low > 0;
}
