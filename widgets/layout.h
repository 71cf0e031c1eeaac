/* Widgets that hold others. Children stand in the order of their creation, and hidden ones take no room. */
#ifndef XGFX_WIDGETS_LAYOUT_H
#define XGFX_WIDGETS_LAYOUT_H

#include "widgets/widget.h"

/* In layout units. */
enum {
    XGFX_ROW_HEIGHT = 24,
    XGFX_MENU_BAR_HEIGHT = 32,
    XGFX_STATUS_LINE_HEIGHT = 24,
    XGFX_SPLITTER_WIDTH = 4,
};

/* In layout units. */
typedef struct xgfx_layout_desc {
    float padding, gap;
    bool panel; /* painted in the theme's panel colour */
    XGFX_ROOM(2);
} xgfx_layout_desc;

/* Children fill the height of a row, and the width of a column. */
XGFX_API xgfx_widget *xgfx_row_create(xgfx_widget *parent, const xgfx_layout_desc *desc);
XGFX_API xgfx_widget *xgfx_column_create(xgfx_widget *parent, const xgfx_layout_desc *desc);

/* Up to 16 columns, filled row by row. Each column is as wide as its widest child, and those with a stretching child
 * share the rest. */
XGFX_API xgfx_widget *xgfx_grid_create(xgfx_widget *parent, int columns, const xgfx_layout_desc *desc);

/* A padded column of controls under a heading that folds it. Its value is 1 while it is open. */
XGFX_API xgfx_widget *xgfx_group_create(xgfx_widget *parent, const char *label, bool open);

/* A panel with a column that scrolls when it does not fit. Its value is the pixels scrolled. */
XGFX_API xgfx_widget *xgfx_scroll_create(xgfx_widget *parent, const xgfx_layout_desc *desc);

/* Shows one of its children, under a tab for each of "First|Second". Its value is the position of that child. */
XGFX_API xgfx_widget *xgfx_tabs_create(xgfx_widget *parent, const char *titles);

/* Stands between two children of a row or column, and resizes the one that does not stretch. Its value is that child's
 * length in layout units. */
XGFX_API xgfx_widget *xgfx_splitter_create(xgfx_widget *parent);

#endif
