/* The open menu behind the menu bar, context menus and drop-downs. */
#ifndef XGFX_WIDGETS_POPUP_H
#define XGFX_WIDGETS_POPUP_H

#include "widgets/style.h"

typedef struct xgfx_popup_desc {
    xgfx_menu_desc menu;
    xgfx_rect anchor; /* it opens below this, and at least as wide */
    int current;      /* the row that starts out lit, or -1 */

    /* Gets the pointer outside the menu, and Left and Right with no submenu to go to. True if it used them. */
    bool (*on_stray)(xgfx_widget *owner, const xgfx_event *event);
} xgfx_popup_desc;

/* Replaces any other. */
void xgfx_popup_open(xgfx_widget *owner, const xgfx_popup_desc *desc);

/* The layer of the owner's open menu, or NULL. Destroy it to close the menu. */
xgfx_widget *xgfx_popup_of(const xgfx_widget *owner);

/* Gives a menu bar the keys that open its menus, and its accelerators. True if it used the key. */
bool xgfx_menu_bar_key(xgfx_widget *bar, const xgfx_event *event);

/* One level of a menu. Its value is the lit row, or -1. */
xgfx_widget *xgfx_menu_pane_create(xgfx_widget *layer, const xgfx_menu_item *items);
int xgfx_menu_pane_count(const xgfx_widget *pane);
xgfx_rect xgfx_menu_pane_row(const xgfx_widget *pane, int row);

/* NULL for a row that cannot be chosen, or that does not exist. */
const xgfx_menu_item *xgfx_menu_pane_item(const xgfx_widget *pane, int row);

/* For a menu that is taller than the window. */
void xgfx_menu_pane_scroll(xgfx_widget *pane, int distance);

/* Whether the key, which is in lower case, is the first letter of the label. */
bool xgfx_is_initial(const char *label, uint32_t key);

#endif
