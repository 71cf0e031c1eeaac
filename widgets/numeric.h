/* What sliders and number fields share: the box that shows the value, typing into it, the keys and the wheel. */
#ifndef XGFX_WIDGETS_NUMERIC_H
#define XGFX_WIDGETS_NUMERIC_H

#include "widgets/range.h"
#include "widgets/style.h"

/* For a drag on the track: the value once the pointer is `distance` pixels from the anchor. */
typedef double xgfx_drag_rule(const xgfx_widget *widget, int distance);

/* Their state begins with this. */
struct numeric {
    xgfx_range range;
    char *unit;
    xgfx_rect (*box_of)(const xgfx_widget *widget);
    xgfx_drag_rule *on_track; /* NULL if there is none */

    /* A drag is measured from an anchor, which moves to the pointer when Shift goes down or up. */
    bool fine;
    int anchor_x;
    double anchor_value, earlier;
};

xgfx_widget *xgfx_numeric_create(xgfx_widget *parent, const xgfx_widget_kind *kind, const char *label,
                                 const xgfx_number_desc *desc, xgfx_rect box_of(const xgfx_widget *widget),
                                 xgfx_drag_rule *on_track);
double xgfx_numeric_accept(xgfx_widget *widget, double value);
void xgfx_numeric_release(xgfx_widget *widget);
void xgfx_numeric_arrange(xgfx_widget *widget);
void xgfx_numeric_draw(xgfx_widget *widget, const xgfx_painter *painter, bool lit);

/* All input. A drag that begins on the box steps the value, and one that begins elsewhere in the field follows the
 * rule. */
bool xgfx_numeric_handle(xgfx_widget *widget, const xgfx_event *event);

/* Changes the value as part of the drag. */
void xgfx_numeric_drag_to(xgfx_widget *widget, double value);

#endif
