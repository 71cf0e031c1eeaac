/* The tree of widgets, and the interface that holds it, as the toolkit's own files see them. Begin reading here.
 *
 * An event goes from xgfx_ui_send (ui.c) through the dispatcher to xgfx_widget_handle (input.c) and the kind's `input`.
 * That changes a value, which tells the listener and leaves damage behind (widget.c). Before the loop sleeps, the tree
 * is laid out and the damage is painted (repaint.c). */
#ifndef XGFX_WIDGETS_TREE_H
#define XGFX_WIDGETS_TREE_H

#include "widgets/controls.h"
#include "widgets/layout.h"
#include "widgets/menu.h"
#include "widgets/rects.h"
#include "widgets/ui_window.h"
#include "xgfx/event/dispatcher.h"
#include "xgfx/image/region.h"

struct xgfx_widget {
    xgfx_node node; /* first, so that a node is its widget */
    const xgfx_widget_kind *kind;
    void *state; /* the kind's; it lies in `storage` */
    xgfx_ui *ui;
    xgfx_widget *inner; /* the descendant that takes new children, if not itself */
    xgfx_rect shown;    /* the part of its area that its ancestors leave visible */
    char *label, *help;
    double value;
    double initial; /* what a reset returns to; NaN if only the listener knows */
    bool changing;  /* its last change was LIVE, so it owes a DONE or a CANCEL */
    xgfx_origin origin;
    xgfx_listener *listener;
    void *user;
    float width, height;
    int stretch;
    xgfx_cursor cursor;
    int hot; /* the part under the pointer, as the widget numbers its parts, or XGFX_PART_NONE */

    xgfx_widget *owner;        /* of a layer, which goes when the owner does */
    xgfx_widget *return_focus; /* from a layer, when it goes */
    bool destroyed;
    xgfx_widget *next_destroyed;
    max_align_t storage[];
};

enum { XGFX_PART_NONE = -1, XGFX_PART_RESET = -2 };

struct xgfx_ui {
    xgfx_loop *loop;
    xgfx_source before_sleep;
    xgfx_window *window;
    xgfx_image bare;     /* the picture, without a window */
    char *selections[2]; /* the clipboard and the primary selection, without a window */
    xgfx_event_callback *on_event;
    void *user;

    float scale;
    xgfx_font *font;
    xgfx_theme theme, faded;

    xgfx_dispatcher dispatcher;
    xgfx_widget *top; /* its children are the root and then the layers */
    xgfx_widget *root, *menu_bar, *canvas, *tooltip;
    xgfx_widget *explained; /* whose tooltip is due, showing or dismissed */
    xgfx_source tooltip_timer;
    double scroll_time; /* of the last turn of the wheel that scrolled */

    xgfx_region damage;
    bool layout_due, reveal_due;
    xgfx_cursor cursor;
    xgfx_rect picture, covered; /* as last told to the window */

    /* Nothing is freed while the toolkit is on the stack, so code may go on using a widget after a callback. */
    int depth;
    bool destroyed;
    xgfx_widget *destroyed_widgets;
};

static inline xgfx_widget *xgfx_widget_of(xgfx_node *node)
{
    return (xgfx_widget *)node;
}

static inline xgfx_widget *xgfx_widget_parent(const xgfx_widget *widget)
{
    return xgfx_widget_of(widget->node.parent);
}

/* ---- widget.c ---- */

/* One that has no parent yet; NULL if memory ran out. */
xgfx_widget *xgfx_widget_allocate(xgfx_ui *ui, const xgfx_widget_kind *kind);

/* The first child that is not hidden, and the next one: for (c = first(w); c; c = next(c)). */
xgfx_widget *xgfx_widget_first(const xgfx_widget *parent);
xgfx_widget *xgfx_widget_next(const xgfx_widget *child);

/* The last step of a constructor: returns the widget, or destroys it and returns NULL if a part could not be made. */
xgfx_widget *xgfx_widget_finish(xgfx_widget *widget, bool complete);
xgfx_size xgfx_widget_measure(xgfx_widget *widget, int width);

/* Gives a child its area, repaints it if that changed, and has it arrange its own children. */
void xgfx_widget_place(xgfx_widget *widget, xgfx_rect area);
void xgfx_widget_damage(xgfx_widget *widget, xgfx_rect part);
void xgfx_widget_set_hot(xgfx_widget *widget, int part);

/* The origin that was set, or else the one that follows from the initial value. */
xgfx_origin xgfx_widget_origin(const xgfx_widget *widget);

/* Replaces a string that a widget owns. False if it is the same, or memory ran out. */
bool xgfx_replace_text(char **owned, const char *text);

/* ---- box.c ---- */

bool xgfx_is_row(const xgfx_widget *widget);

/* ---- ui.c ---- */

/* Around any public call that calls back and then goes on. A callback may destroy the interface; the last to leave then
 * frees it, and gets false. */
void xgfx_ui_enter(xgfx_ui *ui);
bool xgfx_ui_leave(xgfx_ui *ui);

const xgfx_image *xgfx_ui_image(const xgfx_ui *ui);
void xgfx_ui_offer(xgfx_ui *ui, xgfx_selection selection, const char *text);
void xgfx_ui_paste(xgfx_ui *ui, xgfx_selection selection);

/* ---- repaint.c ---- */

void xgfx_ui_lay_out(xgfx_ui *ui);
void xgfx_ui_repaint(xgfx_ui *ui);

/* Moves the pixels of a part of a widget, whose background must be flat, and repaints what that uncovers. */
void xgfx_widget_scroll(xgfx_widget *widget, xgfx_rect part, int distance);

#endif
