/* Plays the script through the queue, the dispatcher and the device, with an observer that writes down what they do. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/labs/events/events.h"
#include "widgets/menu.h"
#include "xgfx/base/number.h"
#include "xgfx/base/utf8.h"
#include "xgfx/event/match.h"

enum { DRAG_DISTANCE = 4 };

/* ---- The log ---- */

static const char *button_name(xgfx_button button)
{
    if (button == XGFX_BUTTON_LEFT)
        return "left";
    return button == XGFX_BUTTON_RIGHT ? "right" : "middle";
}

static void describe_event(char text[WORDS_SIZE], const xgfx_event *event)
{
    static const char *const names[] = {"motion", "press", "release", "wheel", "enter", "leave",
                                        "cancel", "key",   "key up",  "text",  "focus", "blur"};
    const char *name = names[__builtin_ctz(event->type)]; /* each type is one bit */
    char key[XGFX_KEY_NAME_SIZE];
    if (event->type == XGFX_EVENT_MOTION)
        snprintf(text, WORDS_SIZE, "%s %d,%d", name, event->x, event->y);
    else if (event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE))
        snprintf(text, WORDS_SIZE, "%s %s", name, button_name(event->button));
    else if (event->type == XGFX_EVENT_WHEEL)
        snprintf(text, WORDS_SIZE, "%s %+d", name, event->wheel_y);
    else if (event->type & (XGFX_EVENT_KEY_DOWN | XGFX_EVENT_TEXT))
        snprintf(text, WORDS_SIZE, "%s %.36s", name,
                 event->text ? event->text : xgfx_key_name(key, event->key, event->modifiers));
    else
        snprintf(text, WORDS_SIZE, "%s", name);
}

static struct log_row *add_row(struct replay *replay)
{
    struct log_row *row = &replay->log[replay->log_count++ % LOG_ROWS];
    *row = (struct log_row){0};
    stpcpy(row->raw, replay->raw);
    replay->raw[0] = '\0';
    return row;
}

/* What the user meant by an event that a node used, beyond what it says. */
static enum gesture recognize(struct replay *replay, const xgfx_event *event, xgfx_route route)
{
    const bool held = route == XGFX_ROUTE_GRAB;
    if (event->type == XGFX_EVENT_PRESS) {
        replay->chorded = held;
        replay->dragged = replay->dragged && held;
        if (held)
            return CHORD;
        return event->clicks == 2 ? DOUBLE_CLICK : NO_GESTURE;
    }
    if (event->type == XGFX_EVENT_KEY_DOWN && !xgfx_plain_key(event))
        return CHORD;
    if (!held || !(event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_RELEASE)))
        return NO_GESTURE;
    if (!replay->dragged && abs(event->x - event->press_x) + abs(event->y - event->press_y) > DRAG_DISTANCE) {
        replay->dragged = true;
        return DRAG;
    }
    const bool single = !replay->dragged && !replay->chorded && replay->dispatcher.press.clicks != 2;
    return event->type == XGFX_EVENT_RELEASE && single ? CLICK : NO_GESTURE;
}

static void observe(const xgfx_node *node, const xgfx_event *event, xgfx_route route, xgfx_outcome outcome, void *user)
{
    struct replay *replay = user;
    if (outcome == XGFX_OUTCOME_MASKED && !replay->shown->masked)
        return;
    struct log_row *row = add_row(replay);
    describe_event(row->event, event);
    row->node = node;
    row->route = route;
    row->outcome = outcome;
    row->gesture = outcome == XGFX_OUTCOME_USED ? recognize(replay, event, route) : NO_GESTURE;
    replay->gestures[row->gesture]++;
}

/* ---- The logical device ---- */

/* An object is the position of its node, so the window counts as none. */
static int pick(int x, int y, void *user)
{
    struct replay *replay = user;
    const xgfx_node *node = xgfx_node_at(replay->nodes, x, y);
    return node ? (int)(node - replay->nodes) : 0;
}

static void describe_measure(char text[MEASURE_SIZE], const xgfx_measure *measure, const xgfx_node *nodes)
{
    if (measure->device == XGFX_DEVICE_LOCATOR)
        snprintf(text, MEASURE_SIZE, "%d,%d", measure->x, measure->y);
    else if (measure->device == XGFX_DEVICE_STROKE)
        snprintf(text, MEASURE_SIZE, "%d point%s", measure->point_count, measure->point_count == 1 ? "" : "s");
    else if (measure->device == XGFX_DEVICE_PICK)
        stpcpy(text, events_node_name(nodes, measure->number ? &nodes[measure->number] : NULL));
    else if (measure->device == XGFX_DEVICE_VALUATOR)
        xgfx_format_number(text, measure->value, 4);
    else if (measure->device == XGFX_DEVICE_STRING)
        snprintf(text, MEASURE_SIZE, "\"%s\"", measure->text);
    else
        snprintf(text, MEASURE_SIZE, "%d", measure->number);
    xgfx_make_printable(text); /* a script may type anything */
}

/* The device hears every raw event, and of a BLUR as a canvas would: its drag is cancelled. */
static void feed_device(struct replay *replay, const xgfx_event *event)
{
    xgfx_devices_feed(replay->devices,
                      event->type == XGFX_EVENT_BLUR ? &(xgfx_event){.type = XGFX_EVENT_CANCEL} : event);
    for (xgfx_measure sent; xgfx_devices_next(replay->devices, &sent);)
        describe_measure(replay->deliveries[replay->delivery_count++ % KEPT_DELIVERIES], &sent, replay->nodes);
}

/* ---- The replay ---- */

static void take_from_queue(const xgfx_event *event, void *user)
{
    struct replay *replay = user;
    replay->dispatched++;
    describe_event(replay->raw, event);
    xgfx_dispatch(&replay->dispatcher, event);
    if (*replay->raw) /* nobody heard it */
        add_row(replay);
    feed_device(replay, event);
}

/* A program that lags comes back to its queue only after several events, and finds the motions merged. */
static bool play(struct replay *replay, xgfx_loop *loop, xgfx_error *error)
{
    const struct events *shown = replay->shown;
    xgfx_devices_set_mode(replay->devices, shown->device, shown->mode);
    if (shown->mode == XGFX_DEVICE_MODE_REQUEST)
        xgfx_devices_prompt(replay->devices, shown->device);
    for (struct script_reader reader = {.at = shown->script}; script_read(&reader);) {
        if (!xgfx_loop_post(loop, &reader.event, take_from_queue, replay))
            return XGFX_FAIL_MEMORY(error);
        replay->posted++;
        if (++replay->waiting >= shown->lag) {
            xgfx_loop_step(loop, 0);
            replay->waiting = 0;
        }
    }
    replay->measure = *xgfx_devices_sample(replay->devices, shown->device);
    describe_measure(replay->measure_text, &replay->measure, replay->nodes);
    return true;
}

bool events_replay(struct replay *replay, const struct events *shown, xgfx_error *error)
{
    *replay =
        (struct replay){.shown = shown, .dispatcher = {.root = replay->nodes, .observer = observe, .user = replay}};
    events_plant(replay->nodes, shown);
    xgfx_loop *loop = xgfx_loop_create(error);
    replay->devices = xgfx_devices_create(&(xgfx_devices_desc){.pick = pick, .user = replay}, error);
    const bool played = loop && replay->devices && play(replay, loop, error);
    xgfx_devices_destroy(replay->devices);
    replay->devices = NULL;
    xgfx_loop_destroy(loop);
    return played;
}
