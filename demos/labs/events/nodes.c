/* The small tree of nodes on the stage: where they lie, what they hear and what they use. */
#include "demos/labs/events/events.h"

static const xgfx_event_mask clicks = XGFX_EVENT_PRESS | XGFX_EVENT_RELEASE | XGFX_EVENT_CANCEL;
static const xgfx_event_mask keys = XGFX_EVENT_KEY_DOWN | XGFX_EVENT_TEXT;

/* A node passes on what it does not use. All but the window use what the pad does, if they hear of it. */
static bool run_pad(xgfx_node *node, const xgfx_event *event)
{
    const xgfx_event_mask notices = XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE | XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR;
    (void)node;
    return event->type & (clicks | notices | XGFX_EVENT_MOTION);
}

static bool run_button(xgfx_node *node, const xgfx_event *event)
{
    return run_pad(node, event) || event->key == XGFX_KEY_ENTER || event->key == ' ';
}

static bool run_field(xgfx_node *node, const xgfx_event *event)
{
    return run_pad(node, event) ||
           ((event->type & keys) && !(event->modifiers & XGFX_MODIFIER_CONTROL) && event->key != XGFX_KEY_TAB);
}

static bool run_panel(xgfx_node *node, const xgfx_event *event)
{
    return run_pad(node, event) || event->type == XGFX_EVENT_WHEEL;
}

static bool run_window(xgfx_node *node, const xgfx_event *event)
{
    (void)node;
    return event->type == XGFX_EVENT_BLUR || (event->modifiers & XGFX_MODIFIER_CONTROL);
}

void events_plant(xgfx_node nodes[NODE_COUNT], const struct events *shown)
{
    const xgfx_event_mask crossing = XGFX_EVENT_ENTER | XGFX_EVENT_LEAVE, focus = XGFX_EVENT_FOCUS | XGFX_EVENT_BLUR;
    const xgfx_event_mask chosen = (shown->motion ? XGFX_EVENT_MOTION : 0) | (shown->buttons ? clicks : 0) |
                                   (shown->keys ? keys | focus : 0) | (shown->crossing ? crossing : 0);
    nodes[WINDOW] =
        (xgfx_node){.area = {0, 0, STAGE_WIDTH, STAGE_HEIGHT}, .mask = keys | XGFX_EVENT_BLUR, .callback = run_window};
    nodes[PANEL] = (xgfx_node){.area = {12, 32, 152, 188}, .mask = clicks | XGFX_EVENT_WHEEL, .callback = run_panel};
    nodes[BUTTON_A] = (xgfx_node){.area = {24, 64, 128, 40}, .mask = chosen, .callback = run_button};
    nodes[BUTTON_B] =
        (xgfx_node){.area = {24, 116, 128, 40}, .mask = clicks | keys | focus | crossing, .callback = run_button};
    nodes[FIELD] = (xgfx_node){.area = {24, 168, 128, 40}, .mask = clicks | keys | focus, .callback = run_field};
    nodes[PAD] = (xgfx_node){.area = {176, 32, 212, 188}, .mask = clicks | XGFX_EVENT_MOTION, .callback = run_pad};
    for (int i = PANEL; i < NODE_COUNT; i++) {
        nodes[i].focusable = i != PANEL && i != PAD;
        xgfx_node_append(&nodes[nodes[i].focusable ? PANEL : WINDOW], &nodes[i]);
    }
}

const char *events_node_name(const xgfx_node nodes[NODE_COUNT], const xgfx_node *node)
{
    static const char *const names[NODE_COUNT] = {"Window", "Panel", "Button A", "Button B", "Field", "Pad"};
    return node ? names[node - nodes] : "none";
}
