/* The behaviour that widgets share: hover, focus, reset, clicks and stepping. */
#ifndef XGFX_WIDGETS_INPUT_H
#define XGFX_WIDGETS_INPUT_H

#include "widgets/tree.h"
#include "xgfx/event/match.h"

/* Every widget's callback: hover, focus and reset, then the kind's own input. */
bool xgfx_widget_handle(xgfx_node *node, const xgfx_event *event);

/* A left click, or Space, or Enter after Tab. `*used` says whether the event was part of one. */
bool xgfx_is_activation(const xgfx_widget *widget, const xgfx_event *event, bool *used);

/* For a widget that is dragged: whether the event moves or ends its drag, and the change that it then makes. */
bool xgfx_continues_drag(const xgfx_widget *widget, const xgfx_event *event);

static inline xgfx_change xgfx_drag_change(const xgfx_event *event)
{
    return xgfx_ends_drag(event) ? XGFX_CHANGE_DONE : XGFX_CHANGE_LIVE;
}

/* Whether the event calls off a drag that has changed something. */
bool xgfx_cancels_drag(const xgfx_widget *widget, const xgfx_event *event);

/* The right button, the Menu key or Shift+F10. If so, it opens that menu. */
bool xgfx_offer_context_menu(xgfx_widget *widget, const xgfx_event *event, const xgfx_menu_desc *desc);

/* Moves the value among `count` choices by the arrows, Home and End. True if the key was one of them. */
bool xgfx_step_choice(xgfx_widget *widget, const xgfx_event *event, int count);

/* Whether the wheel should change this control, rather than scroll the panel that passes under the pointer. */
bool xgfx_takes_wheel(const xgfx_widget *widget, const xgfx_event *event);

#endif
