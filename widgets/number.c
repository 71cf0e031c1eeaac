/* The number field, and the vector field that is a row of them. */
#include "widgets/numeric.h"

enum { MOST_COMPONENTS = 4, COMPONENT_GAP = 2 };

static void draw_number(xgfx_widget *widget, const xgfx_painter *painter)
{
    const xgfx_look look = xgfx_widget_look(widget);
    xgfx_numeric_draw(widget, painter, look.hovered || look.pressed);
    xgfx_style_ring(widget, painter, xgfx_widget_field(widget));
}

static bool handle_number(xgfx_widget *widget, const xgfx_event *event)
{
    return xgfx_numeric_handle(widget, event, NULL);
}

static const xgfx_widget_kind number_kind = {
    .name = "number",
    .state_size = sizeof(struct numeric),
    .focusable = true,
    .labelled = true,
    .arrange = xgfx_numeric_arrange,
    .draw = draw_number,
    .input = handle_number,
    .accept = xgfx_numeric_accept,
};

xgfx_widget *xgfx_number_field_create(xgfx_widget *parent, const char *label, const xgfx_number_desc *desc)
{
    xgfx_widget *widget = xgfx_numeric_create(parent, &number_kind, label, desc, xgfx_widget_field);
    if (widget)
        widget->cursor = XGFX_CURSOR_RESIZE_X;
    return widget;
}

/* ---- Vectors ---- */

static void arrange_vector(xgfx_widget *vector)
{
    const int gap = xgfx_widget_pixels(vector, COMPONENT_GAP);
    xgfx_rect rest = xgfx_widget_field(vector);
    int left = *(int *)xgfx_state(vector);
    for (xgfx_widget *part = xgfx_widget_first(vector); part && left > 0; part = xgfx_widget_next(part), left--) {
        xgfx_widget_place(part, xgfx_cut_left(&rest, (rest.width + gap) / left - gap));
        xgfx_cut_left(&rest, gap);
    }
}

static void follow_component(xgfx_widget *part, xgfx_change change, void *user)
{
    (void)part;
    xgfx_widget_change(user, 0, change);
}

static const xgfx_widget_kind vector_kind = {
    .name = "vector", .state_size = sizeof(int), .labelled = true, .passive = true, .arrange = arrange_vector};

xgfx_widget *xgfx_vector_field_create(xgfx_widget *parent, const char *label, int count, const xgfx_number_desc *desc)
{
    xgfx_widget *vector = xgfx_widget_create(parent, &vector_kind, label);
    count = xgfx_clamp_int(count, 1, MOST_COMPONENTS);
    for (int i = 0; i < count; i++) {
        xgfx_widget *part = xgfx_number_field_create(vector, NULL, desc);
        if (!part)
            return xgfx_widget_finish(vector, false);
        part->origin = XGFX_ORIGIN_DEFAULT; /* a reset is for the whole vector */
        xgfx_widget_listen(part, follow_component, vector);
    }
    *(int *)xgfx_state(vector) = count;
    return vector;
}

void xgfx_vector_field_get(const xgfx_widget *vector, float *values)
{
    if (xgfx_widget_state(vector, &vector_kind))
        for (const xgfx_widget *part = xgfx_widget_first(vector); part; part = xgfx_widget_next(part))
            *values++ = (float)part->value;
}

void xgfx_vector_field_set(xgfx_widget *vector, const float *values)
{
    if (xgfx_widget_state(vector, &vector_kind))
        for (xgfx_widget *part = xgfx_widget_first(vector); part; part = xgfx_widget_next(part))
            xgfx_widget_set_value(part, *values++);
}
