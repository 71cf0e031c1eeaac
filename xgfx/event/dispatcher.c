#include "xgfx/event/dispatcher.h"

#include <stdlib.h>

#include "xgfx/event/match.h"

#define DOUBLE_CLICK_SECONDS 0.4
enum { DOUBLE_CLICK_PIXELS = 4 };

/* A callback in progress. They nest, and removing a node clears it here, so that nobody touches it afterwards. */
struct xgfx_offer {
    xgfx_node *node;
    struct xgfx_offer *outer;
};

/* ---- The tree ---- */

void xgfx_node_append(xgfx_node *parent, xgfx_node *child)
{
    child->parent = parent;
    child->previous = parent->last;
    child->next = NULL;
    *(parent->last ? &parent->last->next : &parent->first) = child;
    parent->last = child;
}

/* Whether `node` is `ancestor` or lies below it. False for NULL. */
static bool is_within(const xgfx_node *node, const xgfx_node *ancestor)
{
    while (node && node != ancestor)
        node = node->parent;
    return node != NULL;
}

bool xgfx_node_is_active(const xgfx_node *node)
{
    while (node && !node->hidden && !node->disabled)
        node = node->parent;
    return !node;
}

xgfx_node *xgfx_node_after(const xgfx_node *node, const xgfx_node *root)
{
    if (node->first)
        return node->first;
    while (node != root && !node->next)
        node = node->parent;
    return node == root ? NULL : node->next;
}

xgfx_node *xgfx_node_at(xgfx_node *root, int x, int y)
{
    if (root->hidden || root->transparent || !xgfx_rect_contains(root->area, x, y))
        return NULL;
    for (xgfx_node *child = root->last; child; child = child->previous) {
        xgfx_node *found = xgfx_node_at(child, x, y);
        if (found)
            return found;
    }
    return root;
}

static void forget(xgfx_node **reference, const xgfx_node *removed)
{
    if (is_within(*reference, removed))
        *reference = NULL;
}

void xgfx_dispatcher_remove(xgfx_dispatcher *dispatcher, xgfx_node *node)
{
    forget(&dispatcher->hover, node);
    forget(&dispatcher->grab, node);
    forget(&dispatcher->focus, node);
    for (struct xgfx_offer *offer = dispatcher->offers; offer; offer = offer->outer)
        forget(&offer->node, node);
    if (!node->parent)
        return;
    *(node->previous ? &node->previous->next : &node->parent->first) = node->next;
    *(node->next ? &node->next->previous : &node->parent->last) = node->previous;
    node->parent = node->previous = node->next = NULL;
}

/* ---- Delivery ---- */

/* Offers the event to one node. If the node is removed meanwhile, that uses the event up and `*node` becomes NULL. */
static bool offer(xgfx_dispatcher *dispatcher, xgfx_node **node, const xgfx_event *event, xgfx_route route)
{
    const bool farewell = event->type & (XGFX_EVENT_LEAVE | XGFX_EVENT_BLUR | XGFX_EVENT_CANCEL);
    xgfx_outcome outcome = XGFX_OUTCOME_MASKED;
    if (((*node)->mask & event->type) && (*node)->callback && (farewell || xgfx_node_is_active(*node))) {
        struct xgfx_offer current = {*node, dispatcher->offers};
        dispatcher->offers = &current;
        outcome = (*node)->callback(*node, event) ? XGFX_OUTCOME_USED : XGFX_OUTCOME_PASSED;
        dispatcher->offers = current.outer;
        *node = current.node;
    }
    if (*node && dispatcher->observer)
        dispatcher->observer(*node, event, route, outcome, dispatcher->user);
    return !*node || outcome == XGFX_OUTCOME_USED;
}

/* Offers the event to `*node` and then to its parents, leaving there the one that used it. */
static bool bubble(xgfx_dispatcher *dispatcher, xgfx_node **node, const xgfx_event *event, xgfx_route route)
{
    for (; *node; *node = (*node)->modal ? NULL : (*node)->parent, route = XGFX_ROUTE_BUBBLE)
        if (offer(dispatcher, node, event, route))
            return true;
    return false;
}

/* Tells one node of an event that the dispatcher makes itself. */
static void notify(xgfx_dispatcher *dispatcher, xgfx_node *node, xgfx_event_type type, xgfx_route route)
{
    xgfx_event event = dispatcher->pointer;
    event.type = type;
    if (node)
        offer(dispatcher, &node, &event, route);
}

/* Passes the hover or the focus on. A callback may pass it on again, or remove the new holder. */
static void hand_over(xgfx_dispatcher *dispatcher, xgfx_node **role, xgfx_node *node, xgfx_event_type lose,
                      xgfx_event_type gain, xgfx_route route)
{
    xgfx_node *before = *role;
    if (before == node)
        return;
    *role = node;
    notify(dispatcher, before, lose, route);
    if (*role == node)
        notify(dispatcher, node, gain, route);
}

/* ---- Keys ---- */

void xgfx_dispatcher_focus(xgfx_dispatcher *dispatcher, xgfx_node *node)
{
    hand_over(dispatcher, &dispatcher->focus, node, XGFX_EVENT_BLUR, XGFX_EVENT_FOCUS, XGFX_ROUTE_FOCUS);
}

static xgfx_node *key_scope(const xgfx_dispatcher *dispatcher)
{
    for (xgfx_node *child = dispatcher->root->last; child; child = child->previous)
        if (child->modal && !child->hidden)
            return child;
    return dispatcher->root;
}

/* Moves the focus on, or back, and from the end round to the start. */
static void move_focus(xgfx_dispatcher *dispatcher, bool backwards)
{
    xgfx_node *scope = key_scope(dispatcher), *first = NULL, *last = NULL, *before = NULL, *after = NULL;
    bool passed = false;
    for (xgfx_node *node = scope; node; node = xgfx_node_after(node, scope)) {
        if (node == dispatcher->focus) {
            passed = true;
            before = last;
        } else if (node->focusable && xgfx_node_is_active(node)) {
            first = first ? first : node;
            after = passed && !after ? node : after;
            last = node;
        }
    }
    xgfx_node *neighbour = backwards ? before : after, *far_end = backwards ? last : first;
    dispatcher->tabbed = true;
    if (far_end)
        xgfx_dispatcher_focus(dispatcher, neighbour ? neighbour : far_end);
}

static bool dispatch_key(xgfx_dispatcher *dispatcher, const xgfx_event *event)
{
    if (event->type == XGFX_EVENT_KEY_DOWN && event->key == XGFX_KEY_ESCAPE && dispatcher->grab) {
        xgfx_dispatcher_cancel(dispatcher);
        return true;
    }
    xgfx_node *scope = key_scope(dispatcher);
    xgfx_node *node = is_within(dispatcher->focus, scope) ? dispatcher->focus : scope;
    if (bubble(dispatcher, &node, event, XGFX_ROUTE_FOCUS))
        return true;
    if (xgfx_plain_key(event) != XGFX_KEY_TAB)
        return false;
    move_focus(dispatcher, event->modifiers & XGFX_MODIFIER_SHIFT);
    return true;
}

/* ---- The pointer ---- */

static xgfx_node *under_pointer(const xgfx_dispatcher *dispatcher)
{
    return dispatcher->inside ? xgfx_node_at(dispatcher->root, dispatcher->pointer.x, dispatcher->pointer.y) : NULL;
}

static void update_hover(xgfx_dispatcher *dispatcher)
{
    xgfx_node *node = under_pointer(dispatcher);
    if (dispatcher->grab)
        node = is_within(node, dispatcher->grab) ? dispatcher->grab : NULL;
    hand_over(dispatcher, &dispatcher->hover, node, XGFX_EVENT_LEAVE, XGFX_EVENT_ENTER, XGFX_ROUTE_POINTER);
}

/* The last release ends the drag once its callback returns, or sooner if that opens a dialog or runs the loop. */
static void complete_release(xgfx_dispatcher *dispatcher)
{
    if (dispatcher->releasing)
        dispatcher->grab = NULL;
    dispatcher->releasing = false;
}

void xgfx_dispatcher_cancel(xgfx_dispatcher *dispatcher)
{
    complete_release(dispatcher);
    xgfx_node *holder = dispatcher->grab;
    dispatcher->grab = NULL;
    notify(dispatcher, holder, XGFX_EVENT_CANCEL, XGFX_ROUTE_GRAB);
}

void xgfx_dispatcher_refresh(xgfx_dispatcher *dispatcher)
{
    if (!xgfx_node_is_active(dispatcher->grab))
        xgfx_dispatcher_cancel(dispatcher);
    if (!xgfx_node_is_active(dispatcher->focus))
        xgfx_dispatcher_focus(dispatcher, NULL);
    update_hover(dispatcher);
}

/* A press counts on from the one before if it is soon, near and with the same button. */
static void begin_press(xgfx_dispatcher *dispatcher, xgfx_event *event)
{
    const xgfx_event *before = &dispatcher->press;
    const double pause = event->time - before->time;
    const bool again = event->button == before->button && pause >= 0 && pause <= DOUBLE_CLICK_SECONDS &&
                       abs(event->x - before->x) <= DOUBLE_CLICK_PIXELS &&
                       abs(event->y - before->y) <= DOUBLE_CLICK_PIXELS;
    event->clicks = again ? before->clicks + 1 : 1;
    dispatcher->press = *event;
}

static void focus_by_click(xgfx_dispatcher *dispatcher)
{
    xgfx_node *node = under_pointer(dispatcher);
    while (node && !node->modal && !(node->focusable && xgfx_node_is_active(node)))
        node = node->parent;
    dispatcher->tabbed = false;
    if (!node || !node->modal)
        xgfx_dispatcher_focus(dispatcher, node);
}

static bool offer_to_holder(xgfx_dispatcher *dispatcher, const xgfx_event *event)
{
    xgfx_node *node = dispatcher->grab;
    dispatcher->releasing = xgfx_ends_drag(event);
    const bool used = offer(dispatcher, &node, event, XGFX_ROUTE_GRAB);
    complete_release(dispatcher);
    update_hover(dispatcher);
    return used;
}

static bool offer_under_pointer(xgfx_dispatcher *dispatcher, const xgfx_event *event)
{
    if (event->type == XGFX_EVENT_PRESS)
        focus_by_click(dispatcher);
    xgfx_node *node = under_pointer(dispatcher);
    if (!bubble(dispatcher, &node, event, XGFX_ROUTE_POINTER))
        return false;
    if (event->type == XGFX_EVENT_PRESS) {
        dispatcher->grab = node;
        if (!is_within(node, key_scope(dispatcher))) /* the press has opened a menu or a dialog */
            xgfx_dispatcher_cancel(dispatcher);
    }
    return true;
}

static bool dispatch_pointer(xgfx_dispatcher *dispatcher, xgfx_event event)
{
    const bool pressing = event.type == XGFX_EVENT_PRESS;
    if (pressing && dispatcher->grab && event.button == dispatcher->press.button)
        xgfx_dispatcher_cancel(dispatcher); /* its release was lost */
    event.clicks = pressing;
    if (pressing && !dispatcher->grab)
        begin_press(dispatcher, &event);
    event.press_x = dispatcher->press.x;
    event.press_y = dispatcher->press.y;
    event.text = NULL;
    dispatcher->pointer = event;
    dispatcher->inside = event.type != XGFX_EVENT_LEAVE;
    update_hover(dispatcher);
    if (event.type & (XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE))
        return false;
    return dispatcher->grab ? offer_to_holder(dispatcher, &event) : offer_under_pointer(dispatcher, &event);
}

bool xgfx_dispatch(xgfx_dispatcher *dispatcher, const xgfx_event *event)
{
    complete_release(dispatcher);
    if (event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE | XGFX_EVENT_WHEEL | XGFX_EVENT_ENTER |
                       XGFX_EVENT_LEAVE))
        return dispatch_pointer(dispatcher, *event);
    if (event->type & (XGFX_EVENT_KEY_DOWN | XGFX_EVENT_KEY_UP | XGFX_EVENT_TEXT | XGFX_EVENT_PASTE))
        return dispatch_key(dispatcher, event);
    if (event->type & (XGFX_EVENT_BLUR | XGFX_EVENT_CANCEL))
        xgfx_dispatcher_cancel(dispatcher);
    xgfx_node *root = dispatcher->root;
    return offer(dispatcher, &root, event, XGFX_ROUTE_WINDOW);
}
