/* A small tree of nodes, and an observer that writes down what the dispatcher does with it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "demos/labs/events/events.h"
#include "widgets/menu.h"
#include "xgfx/base/number.h"

#include "xgfx/base/utf8.h"

enum { DRAG_DISTANCE = 4 };

const char *const node_names[NODE_COUNT] = {"Window", "Panel", "Button A", "Button B", "Field", "Pad"};

const char *replay_name(const struct replay *replay, const xgfx_node *node)
{
    return node ? node_names[node - replay->nodes] : "none";
}

/* ---- The tree ---- */

static const xgfx_event_mask clicks = XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE | XGFX_EVENT_CANCEL;
static const xgfx_event_mask keys = XGFX_EVENT_KEY_DOWN | XGFX_EVENT_TEXT;

/* Whatever else a node hears, it passes on. */
static bool use_clicks(xgfx_node *node, const xgfx_event *event)
{
    const xgfx_event_mask notices = XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE | XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR;
    (void)node;
    return event->type & (clicks | notices | XGFX_EVENT_MOTION);
}

static bool run_button(xgfx_node *node, const xgfx_event *event)
{
    return use_clicks(node, event) || event->key == XGFX_KEY_ENTER || event->key == ' ';
}

static bool run_field(xgfx_node *node, const xgfx_event *event)
{
    return use_clicks(node, event) ||
           ((event->type & keys) && !(event->modifiers & XGFX_MODIFIER_CONTROL) && event->key != XGFX_KEY_TAB);
}

static bool run_panel(xgfx_node *node, const xgfx_event *event)
{
    return use_clicks(node, event) || event->type == XGFX_EVENT_WHEEL;
}

static bool run_window(xgfx_node *node, const xgfx_event *event)
{
    (void)node;
    return event->type == XGFX_EVENT_BLUR || (event->modifiers & XGFX_MODIFIER_CONTROL);
}

static void plant(struct replay *replay)
{
    const struct events *values = replay->values;
    const xgfx_event_mask crossing = XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE, focus = XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR;
    const xgfx_event_mask chosen = (values->motion ? XGFX_EVENT_MOTION : 0) | (values->buttons ? clicks : 0) |
                                   (values->keys ? keys | focus : 0) | (values->crossing ? crossing : 0);
    xgfx_node *nodes = replay->nodes;
    nodes[WINDOW] =
        (xgfx_node){.area = {0, 0, STAGE_WIDTH, STAGE_HEIGHT}, .mask = keys | XGFX_EVENT_BLUR, .callback = run_window};
    nodes[PANEL] = (xgfx_node){.area = {12, 32, 152, 188}, .mask = clicks | XGFX_EVENT_WHEEL, .callback = run_panel};
    nodes[BUTTON_A] = (xgfx_node){.area = {24, 64, 128, 40}, .mask = chosen, .callback = run_button};
    nodes[BUTTON_B] =
        (xgfx_node){.area = {24, 116, 128, 40}, .mask = clicks | keys | focus | crossing, .callback = run_button};
    nodes[FIELD] = (xgfx_node){.area = {24, 168, 128, 40}, .mask = clicks | keys | focus, .callback = run_field};
    nodes[PAD] = (xgfx_node){.area = {176, 32, 212, 188}, .mask = clicks | XGFX_EVENT_MOTION, .callback = use_clicks};
    for (int i = PANEL; i < NODE_COUNT; i++) {
        nodes[i].focusable = i != PANEL && i != PAD;
        xgfx_node_append(&nodes[nodes[i].focusable ? PANEL : WINDOW], &nodes[i]);
    }
}

/* ---- The log ---- */

static void describe_event(char text[WORDS_SIZE], const xgfx_event *event)
{
    static const char *const names[] = {"motion", "press", "release", "wheel", "enter", "leave",
                                        "cancel", "key",   "key up",  "text",  "focus", "blur"};
    const char *name = names[__builtin_ctz(event->type)];
    char key[XGFX_KEY_NAME_SIZE];
    if (event->type == XGFX_EVENT_MOTION)
        snprintf(text, WORDS_SIZE, "%s %d, %d", name, event->x, event->y);
    else if (event->type & (XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE))
        snprintf(text, WORDS_SIZE, "%s %s", name,
                 event->button == XGFX_BUTTON_LEFT    ? "left"
                 : event->button == XGFX_BUTTON_RIGHT ? "right"
                                                      : "middle");
    else if (event->type == XGFX_EVENT_WHEEL)
        snprintf(text, WORDS_SIZE, "%s %+d", name, event->wheel_y);
    else if (event->type & keys)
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

/* What the user meant by an event that a node used, or GESTURE_COUNT if nothing more than it says. */
static enum gesture recognize(struct replay *replay, const xgfx_event *event, xgfx_route route)
{
    const bool held = route == XGFX_ROUTE_GRAB;
    if (event->type == XGFX_EVENT_PRESS) {
        replay->chorded = held;
        replay->dragged = replay->dragged && held;
        return held ? CHORD : event->clicks == 2 ? DOUBLE_CLICK : GESTURE_COUNT;
    }
    if (event->type == XGFX_EVENT_KEY_DOWN && (event->modifiers & ~(uint32_t)XGFX_MODIFIER_SHIFT))
        return CHORD;
    if (!held || !(event->type & (XGFX_EVENT_MOTION | XGFX_EVENT_RELEASE)))
        return GESTURE_COUNT;
    if (!replay->dragged && abs(event->x - event->press_x) + abs(event->y - event->press_y) > DRAG_DISTANCE) {
        replay->dragged = true;
        return DRAG;
    }
    const bool single = !replay->dragged && !replay->chorded && replay->dispatcher.press.clicks != 2;
    return event->type == XGFX_EVENT_RELEASE && single ? CLICK : GESTURE_COUNT;
}

static void observe(const xgfx_node *node, const xgfx_event *event, xgfx_route route, xgfx_outcome outcome, void *user)
{
    static const char *const routes[] = {"pointer", "grab", "focus", "bubbled", "window"};
    static const char *const outcomes[] = {"masked", "passed on", "used"};
    static const char *const gestures[] = {"click", "double click", "drag begins", "chord"};
    struct replay *replay = user;
    const enum gesture gesture = outcome == XGFX_OUTCOME_USED ? recognize(replay, event, route) : GESTURE_COUNT;
    if (outcome == XGFX_OUTCOME_MASKED && !replay->values->masked)
        return;
    struct log_row *row = add_row(replay);
    row->node = replay_name(replay, node);
    row->route = routes[route];
    row->outcome = outcomes[outcome];
    row->used = outcome == XGFX_OUTCOME_USED;
    row->gesture = gesture != GESTURE_COUNT;
    describe_event(row->event, event);
    if (gesture != GESTURE_COUNT) {
        replay->gestures[gesture]++;
        stpcpy(row->event, gestures[gesture]);
    }
}

/* ---- The logical device ---- */

void describe_measure(char *text, size_t size, const xgfx_measure *measure)
{
    char number[XGFX_NUMBER_SIZE];
    if (measure->device == XGFX_DEVICE_LOCATOR)
        snprintf(text, size, "%d,%d", measure->x, measure->y);
    else if (measure->device == XGFX_DEVICE_STROKE)
        snprintf(text, size, "%d point%s", measure->point_count, measure->point_count == 1 ? "" : "s");
    else if (measure->device == XGFX_DEVICE_PICK)
        snprintf(text, size, "%s", measure->number ? node_names[measure->number] : "none");
    else if (measure->device == XGFX_DEVICE_VALUATOR)
        snprintf(text, size, "%s", xgfx_format_number(number, measure->value, 4));
    else if (measure->device == XGFX_DEVICE_STRING)
        snprintf(text, size, "\"%s\"", measure->text);
    else
        snprintf(text, size, "%d", measure->number);
    xgfx_make_printable(text); /* it may have been cut inside a character */
}

static int pick(int x, int y, void *user)
{
    struct replay *replay = user;
    const xgfx_node *node = xgfx_node_at(replay->nodes, x, y);
    return node ? (int)(node - replay->nodes) : 0;
}

/* ---- The replay ---- */

static void take_from_queue(const xgfx_event *event, void *user)
{
    struct replay *replay = user;
    replay->taken_count++;
    describe_event(replay->raw, event);
    xgfx_dispatch(&replay->dispatcher, event);
    if (*replay->raw)
        add_row(replay)->node = "nobody";
    xgfx_devices_feed(replay->devices,
                      event->type == XGFX_EVENT_BLUR ? &(xgfx_event){.type = XGFX_EVENT_CANCEL} : event);
    while (xgfx_devices_next(replay->devices, &replay->measure))
        describe_measure(replay->reports[replay->report_count++ % REPORTS], sizeof *replay->reports, &replay->measure);
}

/* A program that lags comes back to its queue only after several events, and finds the motions merged. */
static bool play(struct replay *replay, xgfx_loop *loop, xgfx_error *error)
{
    const struct events *values = replay->values;
    script_reader reader = {.at = values->script};
    xgfx_devices_set_mode(replay->devices, values->device, values->mode);
    if (values->mode == XGFX_DEVICE_MODE_REQUEST)
        xgfx_devices_prompt(replay->devices, values->device);
    while (script_read(&reader)) {
        if (!xgfx_loop_post(loop, &reader.event, take_from_queue, replay))
            return XGFX_FAIL_MEMORY(error);
        replay->raw_count++;
        if (++replay->waiting >= values->lag) {
            xgfx_loop_step(loop, 0);
            replay->waiting = 0;
        }
    }
    replay->measure = *xgfx_devices_sample(replay->devices, values->device);
    return !*reader.at ||
           XGFX_FAIL(
               error, XGFX_ERROR_USAGE,
               "script: \"%.*s\" is none of move:X,Y, press:1, release:1, wheel:1, key:Tab, text:97, blur and wait",
               (int)strcspn(reader.at, " "), reader.at);
}

bool replay_run(struct replay *replay, const struct events *values, xgfx_error *error)
{
    *replay =
        (struct replay){.values = values, .dispatcher = {.root = replay->nodes, .observer = observe, .user = replay}};
    plant(replay);
    xgfx_loop *loop = xgfx_loop_create(error);
    replay->devices = xgfx_devices_create(&(xgfx_devices_desc){.pick = pick, .user = replay}, error);
    const bool played = loop && replay->devices && play(replay, loop, error);
    xgfx_devices_destroy(replay->devices);
    replay->devices = NULL;
    xgfx_loop_destroy(loop);
    return played;
}
