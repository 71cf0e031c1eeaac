/* What the toolkit's own files know of widgets and interfaces. */
#ifndef XGFX_WIDGETS_INTERNAL_H
#define XGFX_WIDGETS_INTERNAL_H

#include "widgets/controls.h"
#include "widgets/layout.h"
#include "widgets/menu.h"
#include "widgets/window.h"
#include "xgfx/event/dispatcher.h"
#include "xgfx/image/region.h"
#include "xgfx/math/scalar.h"

struct xgfx_widget {
    xgfx_node node; /* first, so that a node is its widget */
    const xgfx_widget_kind *kind;
    xgfx_ui *ui;
    xgfx_widget *inner; /* the descendant that takes new children, if not itself */
    xgfx_rect shown;    /* the part of its area that its ancestors leave visible */
    char *label, *help;
    double value;
    double initial; /* what a reset returns to; NaN if only the listener knows */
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
    max_align_t state[];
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

static inline xgfx_widget *xgfx_widget_of(const xgfx_node *node)
{
    return (xgfx_widget *)node;
}

/* The state of a widget that is known to be of the right kind. */
static inline void *xgfx_state(const xgfx_widget *widget)
{
    return (void *)widget->state;
}

static inline bool xgfx_rect_equals(xgfx_rect a, xgfx_rect b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

/* Cuts up to `width` pixels off the left or the right of `rect`, and returns them. */
static inline xgfx_rect xgfx_cut_left(xgfx_rect *rect, int width)
{
    const xgfx_rect piece = {rect->x, rect->y, xgfx_max_int(xgfx_min_int(width, rect->width), 0), rect->height};
    rect->x += piece.width;
    rect->width -= piece.width;
    return piece;
}

static inline xgfx_rect xgfx_cut_right(xgfx_rect *rect, int width)
{
    width = xgfx_max_int(xgfx_min_int(width, rect->width), 0);
    rect->width -= width;
    return (xgfx_rect){rect->x + rect->width, rect->y, width, rect->height};
}

static inline xgfx_rect xgfx_rect_centered(xgfx_rect around, int width, int height)
{
    return (xgfx_rect){around.x + (around.width - width) / 2, around.y + (around.height - height) / 2, width, height};
}

static inline xgfx_vec2 xgfx_rect_center(xgfx_rect rect)
{
    return (xgfx_vec2){(float)rect.x + (float)rect.width / 2, (float)rect.y + (float)rect.height / 2};
}

static inline bool xgfx_is_left_press(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_PRESS && event->button == XGFX_BUTTON_LEFT;
}

/* The key that went down with no modifier but perhaps Shift, or 0. */
static inline uint32_t xgfx_plain_key(const xgfx_event *event)
{
    return event->type == XGFX_EVENT_KEY_DOWN && !(event->modifiers & ~(uint32_t)XGFX_MODIFIER_SHIFT) ? event->key : 0;
}

/* ---- widget.c ---- */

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

/* Replaces a string that a widget owns. False if it is the same, or memory ran out. */
bool xgfx_replace_text(char **owned, const char *text);

/* ---- input.c ---- */

/* Every widget's callback: hover, focus and reset, then the kind's own input. */
bool xgfx_widget_handle(xgfx_node *node, const xgfx_event *event);
xgfx_origin xgfx_widget_origin(const xgfx_widget *widget);

/* A left click, or Space, or Enter after Tab. `*used` says whether the event was part of one. */
bool xgfx_is_activation(const xgfx_widget *widget, const xgfx_event *event, bool *used);

/* The right button, the Menu key or Shift+F10. If so, it opens that menu. */
bool xgfx_offer_context_menu(xgfx_widget *widget, const xgfx_event *event, const xgfx_menu_desc *desc);

/* Moves the value among `count` choices by the arrows, Home and End. True if the key was one of them. */
bool xgfx_step_choice(xgfx_widget *widget, const xgfx_event *event, int count);

/* Whether the wheel should change this control, rather than scroll the panel that passes under the pointer. */
bool xgfx_takes_wheel(const xgfx_widget *widget, const xgfx_event *event);

/* ---- ui.c and repaint.c ---- */

const xgfx_image *xgfx_ui_image(xgfx_ui *ui);
void xgfx_ui_offer(xgfx_ui *ui, xgfx_selection selection, const char *text);
void xgfx_ui_paste(xgfx_ui *ui, xgfx_selection selection);
void xgfx_ui_lay_out(xgfx_ui *ui);
void xgfx_ui_repaint(xgfx_ui *ui);

/* Moves the pixels of a part of a widget, whose background must be flat, and repaints what that uncovers. */
void xgfx_widget_scroll(xgfx_widget *widget, xgfx_rect part, int distance);

/* ---- layer.c and tooltip.c ---- */

/* A layer covers the window, above all else. It draws nothing, and places its children as it likes. */
xgfx_widget *xgfx_layer_create(xgfx_ui *ui, const xgfx_widget_kind *kind, xgfx_widget *owner);

/* Around what the layers above `widget` show of `area`. */
xgfx_rect xgfx_layers_cover(const xgfx_widget *widget, xgfx_rect area);

/* Room for `size` inside the window, below the anchor or else above it; or else to its right or left. */
xgfx_rect xgfx_layer_fit(const xgfx_widget *layer, xgfx_size size, xgfx_rect anchor, bool beside);

/* Closes the layers whose owner is hidden, disabled or destroyed, or with `all` every menu and tooltip. */
void xgfx_layers_close(xgfx_ui *ui, bool all);

/* Before each event, and after each motion. */
void xgfx_tooltip_dismiss(xgfx_ui *ui, const xgfx_event *event);
void xgfx_tooltip_follow(xgfx_ui *ui);
void xgfx_tooltip_show(xgfx_widget *owner, const char *text);

/* ---- Between widgets ---- */

/* Whether a scrolling panel around the widget has anywhere to go. */
bool xgfx_scroll_can_move(const xgfx_widget *widget);
void xgfx_scroll_reveal(const xgfx_widget *widget);

/* How far the wheel or a key would scroll down, in pixels; 0 for any other event. */
int xgfx_scroll_distance(const xgfx_widget *widget, const xgfx_event *event, int page, int total);

bool xgfx_is_row(const xgfx_widget *widget);
bool xgfx_is_in_dialog(const xgfx_widget *widget);

/* From now on its buttons and Esc only call `on_answer`, which destroys the dialog if it sees fit. */
void xgfx_dialog_take_over(xgfx_widget *dialog, void on_answer(int button, void *user), void *user);

/* For the keys that open a menu, and accelerators. */
bool xgfx_menu_bar_key(xgfx_widget *bar, const xgfx_event *event);

#endif
