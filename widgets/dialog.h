/* What other widgets need of dialogs. */
#ifndef XGFX_WIDGETS_DIALOG_H
#define XGFX_WIDGETS_DIALOG_H

#include "widgets/tree.h"

/* Whether the widget is a dialog, or lies in one. */
bool xgfx_is_in_dialog(const xgfx_widget *widget);

/* From now on its buttons and Esc only call `on_answer`, which destroys the dialog if it sees fit. */
void xgfx_dialog_take_over(xgfx_widget *dialog, void on_answer(int button, void *user), void *user);

#endif
