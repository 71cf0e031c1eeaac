/* The dispatcher decides who gets each event, in a tree of rectangles.
 *
 * Pointer events go to the topmost node under the pointer, and keys to the node with the focus. From there they bubble
 * up through the parents until one uses them. The node that uses a PRESS holds the pointer until the last button is
 * released, or until Esc or a BLUR cancels the drag. Callbacks may change the tree in any way. */
#ifndef XGFX_EVENT_DISPATCHER_H
#define XGFX_EVENT_DISPATCHER_H

#include "xgfx/event/event.h"

typedef struct xgfx_node xgfx_node;

/* True if the event was used. */
typedef bool xgfx_node_callback(xgfx_node *node, const xgfx_event *event);

struct xgfx_node {
    xgfx_node *parent, *first, *last, *previous, *next; /* later children lie on top */
    xgfx_rect area;                                     /* a child counts only inside its parent */
    xgfx_event_mask mask;                               /* the events for its callback */
    xgfx_node_callback *callback;
    bool hidden, disabled; /* for its children too */
    bool focusable;
    bool modal;       /* a child of the root that keeps the keys and Tab to itself; nothing bubbles out of it */
    bool transparent; /* the pointer passes through */
};

/* Why a node was offered an event. */
typedef enum xgfx_route {
    XGFX_ROUTE_POINTER,
    XGFX_ROUTE_GRAB,
    XGFX_ROUTE_FOCUS,
    XGFX_ROUTE_BUBBLE,
    XGFX_ROUTE_WINDOW, /* it concerns the whole window, so it goes to the root */
} xgfx_route;

typedef enum xgfx_outcome { XGFX_OUTCOME_MASKED, XGFX_OUTCOME_PASSED, XGFX_OUTCOME_USED } xgfx_outcome;

/* Hears of each offer once it was answered, unless the node was removed meanwhile. */
typedef void xgfx_dispatch_observer(const xgfx_node *node, const xgfx_event *event, xgfx_route route,
                                    xgfx_outcome outcome, void *user);

/* Set `root`, and perhaps the observer; the rest starts as zero and is only to be read. */
typedef struct xgfx_dispatcher {
    xgfx_node *root;
    xgfx_dispatch_observer *observer;
    void *user;

    xgfx_node *hover, *grab, *focus;
    bool tabbed;        /* the keyboard, not the pointer, last moved the focus */
    bool releasing;     /* the holder of the grab is hearing of its last release */
    bool inside;        /* the pointer is in the window */
    xgfx_event pointer; /* the latest pointer event */
    xgfx_event press;   /* the one that began the latest drag */
    struct xgfx_offer *offers;
} xgfx_dispatcher;

void xgfx_node_append(xgfx_node *parent, xgfx_node *child);

/* Neither it nor any ancestor is hidden or disabled. */
bool xgfx_node_is_active(const xgfx_node *node);

/* The node after this one in a walk of `root`'s tree, parents first; NULL at the end. */
xgfx_node *xgfx_node_after(const xgfx_node *node, const xgfx_node *root);

/* The topmost visible node at that pixel, or NULL. */
xgfx_node *xgfx_node_at(xgfx_node *root, int x, int y);

/* True if a node used the event, or it moved the focus or cancelled a drag. */
bool xgfx_dispatch(xgfx_dispatcher *dispatcher, const xgfx_event *event);

/* Sends BLUR and FOCUS. NULL leaves no node with the focus. */
void xgfx_dispatcher_focus(xgfx_dispatcher *dispatcher, xgfx_node *node);

/* Ends a drag with a CANCEL, if one is going on. */
void xgfx_dispatcher_cancel(xgfx_dispatcher *dispatcher);

/* Catches up with changes to the tree: a node that was hidden or disabled loses the drag and the focus, and the hover
 * goes to what now lies under the pointer. */
void xgfx_dispatcher_refresh(xgfx_dispatcher *dispatcher);

/* Takes the node out of its parent. It and those below it are not called again, and may be freed at once, even during
 * their own callbacks. */
void xgfx_dispatcher_remove(xgfx_dispatcher *dispatcher, xgfx_node *node);

#endif
