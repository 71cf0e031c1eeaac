#include "widgets/numeric.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "widgets/input.h"
#include "widgets/text_field.h"
#include "widgets/tooltip.h"
#include "xgfx/base/number.h"

enum { SHOWN_DIGITS = 4, TYPED_DIGITS = 7, CLICK_SLACK = 3, PIXELS_PER_STEP = 2, STEPS_PER_PAGE = 10 };

double xgfx_numeric_accept(xgfx_widget *widget, double value)
{
    return xgfx_range_limit(&((struct numeric *)widget->state)->range, value);
}

xgfx_widget *xgfx_numeric_create(xgfx_widget *parent, const xgfx_widget_kind *kind, const char *label,
                                 const xgfx_number_desc *desc, xgfx_rect box_of(const xgfx_widget *widget),
                                 xgfx_drag_rule *on_track)
{
    const xgfx_number_desc given = desc ? *desc : (xgfx_number_desc){0};
    xgfx_widget *widget = xgfx_widget_create(parent, kind, label);
    if (!widget)
        return NULL;
    struct numeric *numeric = widget->state;
    numeric->range = xgfx_range_of(&given);
    numeric->box_of = box_of;
    numeric->on_track = on_track;
    numeric->unit = strdup(given.unit ? given.unit : "");
    widget->value = widget->initial = xgfx_numeric_accept(widget, isfinite(given.initial) ? given.initial : 0);
    return xgfx_widget_finish(widget, numeric->unit);
}

void xgfx_numeric_release(xgfx_widget *widget)
{
    free(((struct numeric *)widget->state)->unit);
}

/* ---- Drawing ---- */

/* With `digits` significant digits, but with all of a whole part of up to ten. */
static char *format(char text[XGFX_NUMBER_SIZE], double value, int digits)
{
    const int whole = fabs(value) >= 1 ? (int)log10(fabs(value) + 0.5) + 1 : 0;
    return xgfx_format_number(text, value, whole <= 10 ? xgfx_max_int(digits, whole) : digits);
}

/* Drops decimals until the number fits: an ellipsis would hide its size. */
static void format_to_fit(const xgfx_widget *widget, char text[XGFX_NUMBER_SIZE], int room)
{
    for (int digits = SHOWN_DIGITS; digits > 0; digits--)
        if (xgfx_style_width(widget, format(text, widget->value, digits)) <= room)
            return;
    for (int digits = 2; digits > 0; digits--)
        if (xgfx_style_width(widget, xgfx_format_number(text, widget->value, digits)) <= room)
            return;
    if (fabs(widget->value) < 0.01)
        stpcpy(text, "~0");
}

void xgfx_numeric_draw(xgfx_widget *widget, const xgfx_painter *painter, bool lit)
{
    const struct numeric *numeric = widget->state;
    const xgfx_theme *theme = xgfx_widget_look(widget).theme;
    const xgfx_rect box = numeric->box_of(widget);
    xgfx_rect inside = xgfx_rect_inset(box, xgfx_widget_pixels(widget, XGFX_GAP), 0);
    const bool attached = strcmp(numeric->unit, "°") == 0 || strcmp(numeric->unit, "%") == 0;
    const int space = attached || !*numeric->unit ? 0 : xgfx_widget_pixels(widget, 3);
    int unit = xgfx_style_width(widget, numeric->unit) + space;
    unit = 3 * unit <= 2 * inside.width ? unit : 0; /* the number matters more */
    char text[XGFX_NUMBER_SIZE];
    format_to_fit(widget, text, inside.width - unit);
    const int width = xgfx_style_width(widget, text);
    xgfx_style_box(widget, painter, box, lit ? theme->hover : theme->field);
    xgfx_cut_left(&inside, (inside.width - width - unit) / 2);
    xgfx_style_text(widget, painter, xgfx_cut_left(&inside, width), text,
                    widget->origin == XGFX_ORIGIN_AUTO ? theme->muted : theme->text);
    xgfx_cut_left(&inside, space);
    if (unit)
        xgfx_style_text(widget, painter, inside, numeric->unit, theme->muted);
}

/* ---- Typing ---- */

void xgfx_numeric_arrange(xgfx_widget *widget)
{
    if (widget->node.first)
        xgfx_widget_place(xgfx_widget_first(widget), ((struct numeric *)widget->state)->box_of(widget));
}

/* Blanks, a decimal comma and the unit are all welcome. */
static bool parse(const struct numeric *numeric, const char *typed, double *value)
{
    char text[2 * XGFX_NUMBER_SIZE];
    snprintf(text, sizeof text, "%s", typed + strspn(typed, " "));
    char *comma = strchr(text, ',');
    if (comma)
        *comma = '.';
    const char *rest = xgfx_parse_number(text, value);
    if (!rest)
        return false;
    rest += strspn(rest, " ");
    rest += strncmp(rest, numeric->unit, strlen(numeric->unit)) == 0 ? strlen(numeric->unit) : 0;
    return rest[strspn(rest, " ")] == '\0';
}

/* When the embedded field loses the focus. Text that was left as it was changes nothing, not even by rounding. */
static void finish_typing(xgfx_widget *field, xgfx_change change, void *user)
{
    xgfx_widget *widget = user;
    const char *text = xgfx_text_field_get(field);
    double value;
    xgfx_widget_destroy(field);
    if (strcmp(text, ((struct text_field *)field->state)->settled) != 0 && parse(widget->state, text, &value))
        xgfx_widget_change(widget, value, change);
}

static void begin_typing(xgfx_widget *widget)
{
    char text[XGFX_NUMBER_SIZE];
    xgfx_widget_listen(xgfx_text_field_embed(widget, format(text, widget->value, TYPED_DIGITS)), finish_typing, widget);
}

/* The keys that the embedded field passes up. */
static bool handle_while_typing(xgfx_widget *widget, const xgfx_event *event)
{
    xgfx_widget *field = xgfx_widget_first(widget);
    const uint32_t key = xgfx_plain_key(event);
    double value;
    if (key == XGFX_KEY_ENTER && !parse(widget->state, xgfx_text_field_get(field), &value)) {
        xgfx_tooltip_show(widget, "Type a number, such as 0.5 or -12, or press Esc");
    } else if (key == XGFX_KEY_ENTER || key == XGFX_KEY_ESCAPE) {
        if (key == XGFX_KEY_ESCAPE)
            xgfx_widget_destroy(field);
        xgfx_widget_focus(widget);
    } else {
        return false;
    }
    return true;
}

/* ---- Keys and the wheel ---- */

static bool handle_step(xgfx_widget *widget, const xgfx_event *event)
{
    const xgfx_range *range = &((struct numeric *)widget->state)->range;
    const uint32_t key = xgfx_plain_key(event);
    const int steps = (key == XGFX_KEY_RIGHT || key == XGFX_KEY_UP) - (key == XGFX_KEY_LEFT || key == XGFX_KEY_DOWN) +
                      STEPS_PER_PAGE * ((key == XGFX_KEY_PAGE_UP) - (key == XGFX_KEY_PAGE_DOWN)) +
                      (xgfx_takes_wheel(widget, event) ? event->wheel_y : 0);
    double value;
    if (steps)
        value = xgfx_range_step(range, widget->value, steps, event->modifiers & XGFX_MODIFIER_SHIFT);
    else if ((key == XGFX_KEY_HOME || key == XGFX_KEY_END) && range->tracked)
        value = xgfx_range_value(range, key == XGFX_KEY_END, false);
    else
        return false;
    if (value != widget->value)
        xgfx_widget_change(widget, value, XGFX_CHANGE_DONE);
    return true;
}

/* Like Enter, digits count only with the ring showing. The TEXT that follows goes to the new field. */
static bool starts_typing(const xgfx_widget *widget, const xgfx_event *event)
{
    const uint32_t key = xgfx_plain_key(event);
    const bool numeral = (key >= '0' && key <= '9') || key == '-' || key == '.';
    return key == XGFX_KEY_F(2) ||
           ((numeral || (key == XGFX_KEY_ENTER && !event->repeat)) && xgfx_widget_look(widget).ringed);
}

/* ---- Dragging ---- */

void xgfx_numeric_drag_to(xgfx_widget *widget, double value)
{
    if (value != widget->value)
        xgfx_widget_change(widget, value, XGFX_CHANGE_LIVE);
}

static void anchor(xgfx_widget *widget, const xgfx_event *event)
{
    struct numeric *numeric = widget->state;
    numeric->fine = event->modifiers & XGFX_MODIFIER_SHIFT;
    numeric->anchor_x = event->x;
    numeric->anchor_value = widget->value;
}

static void handle_drag(xgfx_widget *widget, const xgfx_event *event)
{
    struct numeric *numeric = widget->state;
    const bool on_box = !numeric->on_track || event->press_x >= numeric->box_of(widget).x;
    const bool moved = abs(event->x - event->press_x) > xgfx_widget_pixels(widget, CLICK_SLACK);
    if (numeric->fine != (bool)(event->modifiers & XGFX_MODIFIER_SHIFT))
        anchor(widget, event);
    const int distance = event->x - numeric->anchor_x, steps = distance / xgfx_widget_pixels(widget, PIXELS_PER_STEP);
    if (!on_box)
        xgfx_numeric_drag_to(widget, numeric->on_track(widget, distance));
    else if (moved || widget->changing)
        xgfx_numeric_drag_to(widget, xgfx_range_step(&numeric->range, numeric->anchor_value, steps, numeric->fine));
    if (!xgfx_ends_drag(event))
        return;
    if (widget->changing)
        xgfx_widget_change(widget, widget->value, XGFX_CHANGE_DONE);
    else if (on_box && !moved)
        begin_typing(widget);
}

bool xgfx_numeric_handle(xgfx_widget *widget, const xgfx_event *event)
{
    struct numeric *numeric = widget->state;
    if (xgfx_cancels_drag(widget, event)) {
        xgfx_widget_change(widget, numeric->earlier, XGFX_CHANGE_CANCEL);
    } else if (xgfx_widget_look(widget).pressed) {
        if (xgfx_continues_drag(widget, event))
            handle_drag(widget, event);
    } else if (widget->node.first) {
        return handle_while_typing(widget, event);
    } else if (xgfx_is_left_press(event) && event->x >= xgfx_widget_field(widget).x) {
        numeric->earlier = widget->value;
        anchor(widget, event);
    } else if (starts_typing(widget, event)) {
        begin_typing(widget);
    } else {
        return handle_step(widget, event);
    }
    return true;
}
