/* Events. Nothing here knows of X: a window system, or a test, fills them in. */
#ifndef XGFX_EVENT_EVENT_H
#define XGFX_EVENT_EVENT_H

#include "xgfx/base/api.h"
#include "xgfx/image/rect.h"

/* Each type is one bit, so that a mask is types joined with |. */
typedef enum xgfx_event_type {
    XGFX_EVENT_MOTION = 1 << 0,
    XGFX_EVENT_PRESS = 1 << 1,
    XGFX_EVENT_RELEASE = 1 << 2,
    XGFX_EVENT_WHEEL = 1 << 3,
    XGFX_EVENT_ENTER = 1 << 4,
    XGFX_EVENT_LEAVE = 1 << 5,
    XGFX_EVENT_CANCEL = 1 << 6, /* a drag ends with no release: Esc, or the window lost the focus */
    XGFX_EVENT_KEY_DOWN = 1 << 7,
    XGFX_EVENT_KEY_UP = 1 << 8,
    XGFX_EVENT_TEXT = 1 << 9, /* typed or composed characters; follows the KEY_DOWN that made them, if any */
    XGFX_EVENT_FOCUS = 1 << 10,
    XGFX_EVENT_BLUR = 1 << 11, /* the focus went elsewhere, or the window was unmapped */
    XGFX_EVENT_RESIZE = 1 << 12,
    XGFX_EVENT_CLOSE = 1 << 13,
    XGFX_EVENT_PASTE = 1 << 14, /* the text of a selection that was asked for */
    XGFX_EVENT_DROP = 1 << 15,  /* the path of a dropped file */
    XGFX_EVENT_READY = 1 << 16, /* the window can take another frame */
} xgfx_event_type;

typedef uint32_t xgfx_event_mask;

typedef enum xgfx_button { XGFX_BUTTON_LEFT = 1, XGFX_BUTTON_MIDDLE = 2, XGFX_BUTTON_RIGHT = 4 } xgfx_button;

/* Caps Lock and Num Lock never show here. */
typedef enum xgfx_modifier {
    XGFX_MODIFIER_SHIFT = 1,
    XGFX_MODIFIER_CONTROL = 2,
    XGFX_MODIFIER_ALT = 4,
    XGFX_MODIFIER_SUPER = 8
} xgfx_modifier;

/* A key is its character in lower case ('s', '5', ' '), or one of these. The keypad gives the same keys. */
typedef enum xgfx_key {
    XGFX_KEY_ESCAPE = 0x110000, /* past the end of Unicode */
    XGFX_KEY_ENTER,
    XGFX_KEY_TAB,
    XGFX_KEY_BACKSPACE,
    XGFX_KEY_DELETE,
    XGFX_KEY_INSERT,
    XGFX_KEY_LEFT,
    XGFX_KEY_RIGHT,
    XGFX_KEY_UP,
    XGFX_KEY_DOWN,
    XGFX_KEY_HOME,
    XGFX_KEY_END,
    XGFX_KEY_PAGE_UP,
    XGFX_KEY_PAGE_DOWN,
    XGFX_KEY_MENU,
    XGFX_KEY_F1 = 0x110100,
} xgfx_key;

/* XGFX_KEY_F(12) is F12. */
#define XGFX_KEY_F(number) ((uint32_t)XGFX_KEY_F1 + (number)-1)

typedef struct xgfx_event {
    xgfx_event_type type;
    double time;          /* seconds on the source's clock */
    int x, y;             /* the pointer, in pixels from the top left */
    xgfx_button button;   /* PRESS and RELEASE */
    uint32_t buttons;     /* those held after this event */
    uint32_t modifiers;   /* xgfx_modifier bits */
    int clicks;           /* PRESS: 2 for a double click, and so on; set by the dispatcher */
    int press_x, press_y; /* where the drag began; set by the dispatcher */
    int wheel_x, wheel_y; /* notches to the right, and away from the user */
    uint32_t key;
    bool repeat;      /* KEY_DOWN: the key is being held */
    xgfx_rect area;   /* RESIZE: the new size */
    const char *text; /* TEXT, PASTE and DROP; valid during the callback */
    XGFX_ROOM(4);
} xgfx_event;

#endif
