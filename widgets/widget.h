/* What all widgets share, and how to write a new kind.
 *
 * A parent owns its children. Text is copied, unless a comment says that it is borrowed. A constructor returns NULL if
 * memory ran out or its parent is NULL, and every function that only changes a widget ignores NULL, so a tree can be
 * built without checks. A setter never calls that widget's listener, and those of this header cost nothing when nothing
 * changes. Moving the focus, hiding, disabling, or opening a menu or a dialog does end any typing or drag, whose widget
 * then tells its listener.
 *
 * Areas and events are in pixels of the window. Sizes that you choose are in layout units, which follow the scale. */
#ifndef XGFX_WIDGETS_WIDGET_H
#define XGFX_WIDGETS_WIDGET_H

#include "widgets/ui.h"

typedef enum xgfx_change {
    XGFX_CHANGE_LIVE,   /* during a drag; DONE or CANCEL follows */
    XGFX_CHANGE_DONE,   /* a click, a key, typed text, or the end of a drag */
    XGFX_CHANGE_CANCEL, /* the drag was called off, and the earlier value is back */
    XGFX_CHANGE_RESET,  /* the user asks for the default; see xgfx_widget_set_origin */
} xgfx_change;

/* Told what the user did. It may destroy any widget, this one included. */
typedef void xgfx_listener(xgfx_widget *widget, xgfx_change change, void *user);

/* Where a control's value comes from, shown beside its label. */
typedef enum xgfx_origin {
    XGFX_ORIGIN_UNKNOWN,
    XGFX_ORIGIN_DEFAULT,
    XGFX_ORIGIN_AUTO, /* worked out by the program: a badge */
    XGFX_ORIGIN_USER, /* a reset button; it, Delete and the context menu send XGFX_CHANGE_RESET */
} xgfx_origin;

XGFX_API void xgfx_widget_destroy(xgfx_widget *widget);
XGFX_API void xgfx_widget_listen(xgfx_widget *widget, xgfx_listener *listener, void *user);

/* The number that a widget stands for: a slider's value, 1 for a ticked box, the position of a choice. */
XGFX_API double xgfx_widget_value(const xgfx_widget *widget);
XGFX_API void xgfx_widget_set_value(xgfx_widget *widget, double value);

XGFX_API const char *xgfx_widget_label(const xgfx_widget *widget);
XGFX_API void xgfx_widget_set_label(xgfx_widget *widget, const char *label);
XGFX_API void xgfx_widget_set_help(xgfx_widget *widget, const char *help); /* the tooltip */
XGFX_API void xgfx_widget_set_origin(xgfx_widget *widget, xgfx_origin origin);
XGFX_API void xgfx_widget_set_visible(xgfx_widget *widget, bool visible);
XGFX_API void xgfx_widget_set_enabled(xgfx_widget *widget, bool enabled);
XGFX_API void xgfx_widget_focus(xgfx_widget *widget);

/* In layout units; 0 keeps the natural width or height. */
XGFX_API void xgfx_widget_set_size(xgfx_widget *widget, float width, float height);

/* Its share of the room left over in a row or column. With 0 it keeps its size. */
XGFX_API void xgfx_widget_set_stretch(xgfx_widget *widget, int shares);

XGFX_API xgfx_ui *xgfx_widget_ui(const xgfx_widget *widget);
XGFX_API xgfx_rect xgfx_widget_area(const xgfx_widget *widget);

/* ---- A widget of your own ---- */

typedef struct xgfx_size {
    int width, height;
} xgfx_size;

/* A kind of widget. It is borrowed, and any function may be NULL. */
typedef struct xgfx_widget_kind {
    const char *name;
    size_t state_size; /* bytes of xgfx_widget_state, zero at first */
    bool focusable;
    bool labelled; /* the toolkit draws the label on the left; the rest is xgfx_widget_field */
    bool passive;  /* it asks for its own repaints; others get one when hover, press, focus or value changes */

    xgfx_size (*measure)(xgfx_widget *widget, int width); /* the pixels that it wants, if offered that width */
    void (*arrange)(xgfx_widget *widget);                 /* after it got its area */
    void (*draw)(xgfx_widget *widget, const xgfx_painter *painter);
    bool (*input)(xgfx_widget *widget, const xgfx_event *event); /* true if used; else the parent gets it */
    double (*accept)(xgfx_widget *widget, double value);         /* sees each new value, and returns the one to keep */
    void (*release)(xgfx_widget *widget);                        /* frees what the state owns, once no callback runs */
    XGFX_ROOM(8);
} xgfx_widget_kind;

/* All that drawing needs to know. */
typedef struct xgfx_look {
    const xgfx_theme *theme; /* faded if the widget is disabled */
    xgfx_font *font;
    float scale;
    bool hovered, pressed;
    bool focused; /* it gets the keys */
    bool ringed;  /* and the keyboard brought it there, so it should show that */
    XGFX_ROOM(2);
} xgfx_look;

XGFX_API xgfx_widget *xgfx_widget_create(xgfx_widget *parent, const xgfx_widget_kind *kind, const char *label);

/* NULL if the widget is NULL or of another kind. */
XGFX_API void *xgfx_widget_state(const xgfx_widget *widget, const xgfx_widget_kind *kind);

/* These three need a widget. */
XGFX_API xgfx_look xgfx_widget_look(const xgfx_widget *widget);
XGFX_API xgfx_rect xgfx_widget_field(const xgfx_widget *widget);
XGFX_API int xgfx_widget_pixels(const xgfx_widget *widget, float units);

XGFX_API void xgfx_widget_repaint(xgfx_widget *widget);

/* Sets the value on the user's behalf, and tells the listener. */
XGFX_API void xgfx_widget_change(xgfx_widget *widget, double value, xgfx_change change);

#endif
