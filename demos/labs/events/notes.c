/* The read-outs: the dispatcher, the logical device, the queue and the gestures. */
#include "demos/labs/events/events.h"
#include "xgfx/math/scalar.h"

static const struct {
    const char *name, *trigger;
} devices[] = {
    [XGFX_DEVICE_LOCATOR] = {"Locator", "a left press"},
    [XGFX_DEVICE_STROKE] = {"Stroke", "the release that ends a drag"},
    [XGFX_DEVICE_PICK] = {"Pick", "a left press on a node"},
    [XGFX_DEVICE_VALUATOR] = {"Valuator", "Enter, after the wheel or Up and Down"},
    [XGFX_DEVICE_STRING] = {"String", "Enter, after typing"},
    [XGFX_DEVICE_CHOICE] = {"Choice", "a key from 1 to 9"},
};

static void write_dispatcher(struct page *page, const struct replay *replay)
{
    const xgfx_dispatcher *dispatcher = &replay->dispatcher;
    note_heading(page, "Dispatcher");
    note_key(page, INK_HOVER, "under the pointer", "%s", events_node_name(replay->nodes, dispatcher->hover));
    note_key(page, INK_GRAB, "holds the grab", "%s", events_node_name(replay->nodes, dispatcher->grab));
    note_key(page, INK_FOCUS, "has the focus", "%s", events_node_name(replay->nodes, dispatcher->focus));
}

static void write_device(struct page *page, const struct replay *replay)
{
    static const char *const modes[] = {"request", "sample", "event"};
    const struct events *shown = replay->shown;
    const char *trigger = devices[shown->device].trigger;
    const int count = replay->delivery_count;
    note_heading(page, "%s in %s mode", devices[shown->device].name, modes[shown->mode]);
    note_key(page, INK_GREEN, "measure", "%s", replay->measure_text);
    if (shown->mode == XGFX_DEVICE_MODE_SAMPLE)
        note_text(page, INK_MUTED, "No trigger: the program looks whenever it likes.");
    else if (shown->mode == XGFX_DEVICE_MODE_EVENT)
        note_text(page, INK_MUTED, "Each trigger queues it: %s.", trigger);
    else if (count == 0)
        note_text(page, INK_MUTED, "The program waits for %s.", trigger);
    else
        note_text(page, INK_MUTED, "Answered, so the device is off. Ctrl+L clears the log and asks again.");
    for (int i = xgfx_max_int(count - KEPT_DELIVERIES, 0); i < count; i++)
        note_row(page, i == count - 1 ? INK_TEXT : INK_MUTED, "trigger %d\t%s", i + 1,
                 replay->deliveries[i % KEPT_DELIVERIES]);
}

void events_write_notes(struct page *page, const struct replay *replay)
{
    write_dispatcher(page, replay);
    write_device(page, replay);
    note_heading(page, "Queue");
    note_value(page, "posted", "%d", replay->posted);
    note_value(page, "merged away", "%d", replay->posted - replay->dispatched - replay->waiting);
    note_value(page, "waiting", "%d", replay->waiting);
    note_heading(page, "Made from raw input");
    note_value(page, "clicks", "%d", replay->gestures[CLICK]);
    note_value(page, "double clicks", "%d", replay->gestures[DOUBLE_CLICK]);
    note_value(page, "drags", "%d", replay->gestures[DRAG]);
    note_value(page, "chords", "%d", replay->gestures[CHORD]);
}
