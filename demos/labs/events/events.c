#include "demos/labs/events/events.h"

#include <math.h>

#include "xgfx/math/scalar.h"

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
    XGFX_TEXT(struct events, script, .initial = EXAMPLE, .check = script_check,
              .help = "The raw input: move:X,Y press:1 release:1 wheel:1 key:Tab text:97 blur wait"),
    {0},
};

/* The stage above the log, and beside it the tree if there is room. The upper part is no taller than the stage. */
static void draw_main(const struct page *page, const struct replay *replay)
{
    const bool has_tree = page->main.width >= page_pixels(page, 560);
    const float aspect = (float)STAGE_WIDTH / STAGE_HEIGHT;
    const float width = (float)xgfx_max_int(page->main.width, 1), height = (float)xgfx_max_int(page->main.height, 1);
    const float stage_height = fminf(0.46F * height, (has_tree ? 0.5F : 1) * width / aspect);
    xgfx_rect log = page->main, top = page_cut(page, &log, SIDE_TOP, stage_height / height);
    if (has_tree) {
        events_draw_stage(page, page_cut(page, &top, SIDE_LEFT, stage_height * aspect / width), replay);
        events_draw_tree(page, top, replay);
    } else {
        events_draw_stage(page, top, replay);
    }
    events_draw_log(page, log, replay);
}

static void draw(xgfx_frame *frame, void *values)
{
    const struct events *shown = values;
    struct replay replay;
    if (!events_replay(&replay, shown, &frame->error))
        return;
    struct page page = page_begin(
        frame, shown,
        &(struct page_desc){.title = "Who gets an event, and why",
                            .hint = "Click, drag and type on the stage. Then switch off Buttons, and press Button A."});
    if (page.bare) {
        events_draw_stage(&page, page.main, &replay);
        return;
    }
    draw_main(&page, &replay);
    events_write_notes(&page, &replay);
}

static bool input(const xgfx_event *event, const xgfx_view *view, void *user)
{
    return page_input_then(event, view, user, events_stage_input);
}

static void clear_log(const xgfx_view *view, int argument, void *user)
{
    (void)view, (void)argument;
    struct events *events = user;
    events->script[0] = '\0';
}

static const xgfx_command commands[] = {
    {.label = "Clear the log", .key = 'l', .modifiers = XGFX_MODIFIER_CONTROL, .run = clear_log},
    {0},
};

static void report(xgfx_report *report, xgfx_frame *frame, const void *shown)
{
    struct replay replay;
    if (!events_replay(&replay, shown, &frame->error))
        return;
    report_number(report, "posted", replay.posted);
    report_number(report, "dispatched", replay.dispatched);
    report_number(report, "clicks", replay.gestures[CLICK]);
    report_number(report, "double-clicks", replay.gestures[DOUBLE_CLICK]);
    report_number(report, "drags", replay.gestures[DRAG]);
    report_number(report, "chords", replay.gestures[CHORD]);
    report_number(report, "triggers", replay.delivery_count);
    xgfx_report_text(report, "measure", replay.measure_text);
    xgfx_report_text(report, "hover", events_node_name(replay.nodes, replay.dispatcher.hover));
    xgfx_report_text(report, "grab", events_node_name(replay.nodes, replay.dispatcher.grab));
    xgfx_report_text(report, "focus", events_node_name(replay.nodes, replay.dispatcher.focus));
}

const xgfx_app_desc events_lab = {
    .name = "events",
    .title = "Events",
    .help = "Point, click, drag and type on the stage, and see who gets each event and why. Then switch off Buttons, "
            "and a press on Button A bubbles up to the panel.",
    .hints = "Tab on the stage\tMove its focus\n",
    .params = params,
    .user_size = sizeof(struct events),
    .draw = draw,
    .input = input,
    .commands = commands,
    .report = report,
};
