#include "demos/labs/events/events.h"

#include <math.h>

#define EXAMPLE \
    "move:88,136 press:1 release:1 press:1 release:1 wait key:Tab key:H text:104 key:Ctrl+K " \
    "wait move:208,180 press:1 move:240,96 move:288,80 move:320,152 move:364,112 release:1 " \
    "wait move:96,84 press:1 release:1 wheel:1"

static const xgfx_param params[] = {
    XGFX_GROUP(.label = "Queue"),
    XGFX_INT(struct events, lag, .initial = "1", .min = 1, .max = 16,
             .help = "Events that arrive before the program returns to its queue; motions in a row merge"),
    XGFX_GROUP(.label = "Mask of Button A"),
    XGFX_BOOL(struct events, motion, .initial = "off", .help = "Button A hears the pointer move"),
    XGFX_BOOL(struct events, buttons, .initial = "on",
              .help = "Button A hears presses; if not, they bubble to the panel"),
    XGFX_BOOL(struct events, keys, .initial = "on", .help = "Button A hears keys, and of the focus"),
    XGFX_BOOL(struct events, crossing, .initial = "on", .help = "Button A hears the pointer enter and leave"),
    XGFX_GROUP(.label = "Logical device"),
    XGFX_CHOICE(struct events, device, .initial = "stroke", .choices = "locator|stroke|pick|valuator|string|choice",
                .help = "The kind of value that the program asks for"),
    XGFX_CHOICE(struct events, mode, .initial = "event", .choices = "request|sample|event",
                .help = "Wait for one trigger, read the measure at any time, or queue every trigger"),
    XGFX_GROUP(.label = "Log"),
    XGFX_BOOL(struct events, masked, .initial = "off", .label = "Show masked",
              .help = "Also list the offers that a mask turns away"),
    XGFX_TEXT(struct events, script, .initial = EXAMPLE,
              .help = "The raw input: move:X,Y press:1 release:1 wheel:1 key:Tab text:97 blur wait"),
    {0},
};

static void draw(xgfx_frame *frame, void *user)
{
    struct replay replay;
    if (replay_run(&replay, user, &frame->error))
        draw_replay(frame, &replay);
}

/* The stage hears what happens while the pointer is on it, so that elsewhere Tab and the shortcuts work as ever. */
static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    const struct stage stage = stage_in(view->width, view->height);
    xgfx_event local = *event;
    local.x = (int)floorf(((float)event->x - stage.x) / stage.unit);
    local.y = (int)floorf(((float)event->y - stage.y) / stage.unit);
    const bool dragging = event->type == XGFX_EVENT_RELEASE || (event->buttons & ~(uint32_t)event->button);
    const bool shortcut = event->type == XGFX_EVENT_KEY_DOWN &&
                          (event->key >= XGFX_KEY_F1 || (event->modifiers & ~(uint32_t)XGFX_MODIFIER_SHIFT));
    if (!dragging && !xgfx_rect_contains((xgfx_rect){0, 0, STAGE_WIDTH, STAGE_HEIGHT}, local.x, local.y))
        return false;
    return !(shortcut && (event->key == 'z' || event->key >= XGFX_KEY_F1)) &&
           script_record(((struct events *)user)->script, &local) && !shortcut;
}

static void clear(const xgfx_view *view, int argument, void *user)
{
    (void)view;
    (void)argument;
    ((struct events *)user)->script[0] = '\0';
}

static void report(xgfx_report *lines, xgfx_frame *frame, const void *shown)
{
    (void)frame;
    struct replay replay;
    xgfx_error error;
    if (!replay_run(&replay, shown, &error)) {
        xgfx_report_fail(lines, &error);
        return;
    }
    const struct {
        const char *name;
        double value;
    } counts[] = {
        {"posted", replay.raw_count},       {"dispatched", replay.taken_count},
        {"clicks", replay.gestures[CLICK]}, {"double-clicks", replay.gestures[DOUBLE_CLICK]},
        {"drags", replay.gestures[DRAG]},   {"chords", replay.gestures[CHORD]},
        {"triggers", replay.report_count},
    };
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        xgfx_report_numbers(lines, counts[i].name, &counts[i].value, 1);
    char measure[XGFX_STRING_SIZE + 2];
    describe_measure(measure, sizeof measure, &replay.measure);
    xgfx_report_text(lines, "measure", measure);
    xgfx_report_text(lines, "hover", replay_name(&replay, replay.dispatcher.hover));
    xgfx_report_text(lines, "grab", replay_name(&replay, replay.dispatcher.grab));
    xgfx_report_text(lines, "focus", replay_name(&replay, replay.dispatcher.focus));
}

static const xgfx_command commands[] = {
    {.label = "Clear the log", .key = 'l', .modifiers = XGFX_MODIFIER_CONTROL, .run = clear}, {0}};

const xgfx_app_desc events_lab = {
    .name = "events",
    .title = "Events",
    .help = "Point, click, drag and type on the stage, and see who gets each event and why. Then switch off Buttons, "
            "and a press on Button A bubbles up to the panel.",
    .params = params,
    .user_size = sizeof(struct events),
    .draw = draw,
    .input = input,
    .commands = commands,
    .report = report,
};
