/* A row of number fields. Its state is how many there are. */
#include "widgets/tree.h"

enum { MOST_COMPONENTS = 4, COMPONENT_GAP = 2 };

static void arrange(xgfx_widget *vector)
{
    const int gap = xgfx_widget_pixels(vector, COMPONENT_GAP);
    xgfx_rect rest = xgfx_widget_field(vector);
    int left = *(int *)vector->state;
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
    .name = "vector field", .state_size = sizeof(int), .labelled = true, .passive = true, .arrange = arrange};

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
    *(int *)vector->state = count;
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
