/* The events lab. What the user does on the stage is recorded as a script, which is a parameter like any other. Each
 * picture replays it through the real queue, dispatcher and logical devices, and shows what they report. */
#ifndef XGFX_DEMOS_LABS_EVENTS_H
#define XGFX_DEMOS_LABS_EVENTS_H

#include "demos/kit/kit.h"
#include "xgfx/event/device.h"
#include "xgfx/event/dispatcher.h"

enum { SCRIPT_SIZE = 2048, WORDS_SIZE = 48 };

struct events {
    int lag;
    bool motion, buttons, keys, crossing;
    bool masked;
    xgfx_device device;
    xgfx_device_mode mode;
    char script[SCRIPT_SIZE];
};

extern const xgfx_app_desc events_lab;

/* ---- script.c ---- */

struct script_reader {
    const char *at;
    xgfx_event event; /* the one last read */
    char text[8];
};

/* False at the end, and at a word that it does not know, where `at` then stays. */
bool script_read(struct script_reader *reader);
bool script_check(const char *script, xgfx_error *error);

/* Appends an event in the stage's coordinates, and forgets the oldest if need be. False if it is of no interest. */
bool script_record(char script[SCRIPT_SIZE], const xgfx_event *event);

/* ---- nodes.c ---- */

enum { STAGE_WIDTH = 400, STAGE_HEIGHT = 232 };
enum node { WINDOW, PANEL, BUTTON_A, BUTTON_B, FIELD, PAD, NODE_COUNT };

void events_plant(xgfx_node nodes[NODE_COUNT], const struct events *shown);

/* "none" for NULL. */
const char *events_node_name(const xgfx_node nodes[NODE_COUNT], const xgfx_node *node);

/* ---- replay.c ---- */

enum { LOG_ROWS = 64, KEPT_DELIVERIES = 4, MEASURE_SIZE = XGFX_STRING_SIZE + 2 };
enum gesture { NO_GESTURE, CLICK, DOUBLE_CLICK, DRAG, CHORD, GESTURE_COUNT };

/* One offer of an event to a node, or a raw event that reached none. */
struct log_row {
    char raw[WORDS_SIZE]; /* empty if it continues the row above */
    char event[WORDS_SIZE];
    const xgfx_node *node;
    xgfx_route route;
    xgfx_outcome outcome;
    enum gesture gesture;
};

struct replay {
    const struct events *shown;
    xgfx_node nodes[NODE_COUNT];
    xgfx_dispatcher dispatcher;
    xgfx_devices *devices; /* while it runs */

    int posted, dispatched, waiting; /* events; the queue merged the rest away */
    int gestures[GESTURE_COUNT];
    bool dragged, chorded;        /* since the press */
    char raw[WORDS_SIZE];         /* being dispatched, and not yet in the log */
    struct log_row log[LOG_ROWS]; /* a ring */
    int log_count;

    xgfx_measure measure; /* the device's, at the end */
    char measure_text[MEASURE_SIZE];
    char deliveries[KEPT_DELIVERIES][MEASURE_SIZE]; /* a ring of the measures that its triggers sent */
    int delivery_count;
};

bool events_replay(struct replay *replay, const struct events *shown, xgfx_error *error);

/* ---- stage.c, tables.c and notes.c ---- */

/* For the nodes that the dispatcher has singled out. */
#define INK_HOVER INK_TEXT
#define INK_GRAB INK_AMBER
#define INK_FOCUS INK_BLUE

/* The stage becomes the page's scene, whose input this takes. */
void events_draw_stage(const struct page *page, xgfx_rect area, const struct replay *replay);
bool events_stage_input(const xgfx_event *event, const xgfx_view *view, void *user);

void events_draw_tree(const struct page *page, xgfx_rect area, const struct replay *replay);
void events_draw_log(const struct page *page, xgfx_rect area, const struct replay *replay);
void events_write_notes(struct page *page, const struct replay *replay);

#endif
