/* Layers carry menus, tooltips and dialogs. A layer covers the window, above all else. It draws nothing, and places its
 * children, the panes, as it likes. */
#ifndef XGFX_WIDGETS_LAYER_H
#define XGFX_WIDGETS_LAYER_H

#include "widgets/tree.h"

/* It closes when its owner, which may be NULL, is hidden, disabled or destroyed. */
xgfx_widget *xgfx_layer_create(xgfx_ui *ui, const xgfx_widget_kind *kind, xgfx_widget *owner);
void xgfx_layers_close_orphans(xgfx_ui *ui);

/* Closes every menu and tooltip. */
void xgfx_layers_dismiss(xgfx_ui *ui);

/* Around what the layers above `widget` show of `area`. */
xgfx_rect xgfx_layers_cover(const xgfx_widget *widget, xgfx_rect area);

/* Room for `size` inside the window: below the anchor or else above it, or with `beside` to its right or else left. */
xgfx_rect xgfx_layer_fit(const xgfx_widget *layer, xgfx_size size, xgfx_rect anchor, bool beside);

#endif
