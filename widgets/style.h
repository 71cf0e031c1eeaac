/* The measures and the pieces of drawing that make the widgets look alike. Measures are in layout units. */
#ifndef XGFX_WIDGETS_STYLE_H
#define XGFX_WIDGETS_STYLE_H

#include "widgets/tree.h"

enum {
    XGFX_RADIUS = 5,
    XGFX_GAP = 4,
    XGFX_TEXT_INSET = 8,
    XGFX_ICON_SIZE = 16,
    XGFX_LABEL_WIDTH = 108, /* with the slot for the reset button */
    XGFX_FIELD_WIDTH = 160,
    XGFX_SCROLLBAR_WIDTH = 10,
};

typedef enum xgfx_icon {
    XGFX_ICON_DOWN,
    XGFX_ICON_RIGHT,
    XGFX_ICON_UP,
    XGFX_ICON_CHECK,
    XGFX_ICON_RESET,
} xgfx_icon;

/* Its marks and text sunk halfway into the panel, for what is disabled. */
xgfx_theme xgfx_theme_fade(const xgfx_theme *theme);

int xgfx_style_width(const xgfx_widget *widget, const char *text);

/* One row high, and wide enough for the label and a field. */
xgfx_size xgfx_style_measure_row(xgfx_widget *widget, int width);

/* In the first row of a labelled widget. Empty if it has no label. */
xgfx_rect xgfx_style_label_area(const xgfx_widget *widget);
xgfx_rect xgfx_style_reset_area(const xgfx_widget *widget);
void xgfx_style_label(const xgfx_widget *widget, const xgfx_painter *painter);

void xgfx_style_text(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, const char *text,
                     xgfx_pixel color);
void xgfx_style_icon(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_icon icon,
                     xgfx_pixel color);
void xgfx_style_box(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_pixel color);

/* The focus ring, if the widget should show one. */
void xgfx_style_ring(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box);

/* The surface of a control, by its state, with the ring. */
void xgfx_style_field(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box);

/* The surface of a menu, a tooltip or a dialog. */
void xgfx_style_pane(const xgfx_widget *widget, const xgfx_painter *painter, xgfx_rect box, xgfx_pixel color);

#endif
