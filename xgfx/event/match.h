/* The questions that most receivers ask of an event. */
#ifndef XGFX_EVENT_MATCH_H
#define XGFX_EVENT_MATCH_H

#include "xgfx/event/event.h"

static inline bool xgfx_is_left_press(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_LEFT;
}

static inline bool xgfx_is_left_release(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_RELEASE && event->button == XGFX_BUTTON_LEFT;
}

/* The release of the last button that was held. */
static inline bool xgfx_ends_drag(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_RELEASE && !event->buttons;
}

/* The key that went down with no modifier but perhaps Shift, or 0. */
static inline uint32_t xgfx_plain_key(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_KEY_DOWN && !(event->modifiers & ~(uint32_t)XGFX_MODIFIER_SHIFT) ? event->key : 0;
}

#endif
