/* The events lab. What the user does on the stage is recorded as a script, which is a parameter like any other. Each
 * picture replays it through the real queue, dispatcher and logical devices, and shows what they report. */
#ifndef XGFX_DEMOS_LABS_EVENTS_H
#define XGFX_DEMOS_LABS_EVENTS_H

#include "widgets/app.h"
#include "xgfx/event/device.h"
#include "xgfx/event/dispatcher.h"

extern const xgfx_app_desc events_lab;

enum { SCRIPT_SIZE = 2048, STAGE_WIDTH = 400, STAGE_HEIGHT = 232, LOG_ROWS = 64, REPORTS = 4, WORDS_SIZE = 48 };

struct events {
    int lag;
    bool motion, buttons, keys, crossing;
    bool masked;
    xgfx_device device;
    xgfx_device_mode mode;
    char script[SCRIPT_SIZE];
};

/* ---- script.c ---- */

typedef struct script_reader {
    const char *at;
    xgfx_event event; /* the one last read */
    char text[8];
} script_reader;

/* False at the end, and at a word that it does not know, where `at` then stays. */
bool script_read(script_reader *reader);

/* Appends an event in the stage's coordinates, and forgets the oldest if need be. False if it is of no interest. */
bool script_record(char script[SCRIPT_SIZE], const xgfx_event *event);

/* ---- replay.c ---- */

enum node { WINDOW, PANEL, BUTTON_A, BUTTON_B, FIELD, PAD, NODE_COUNT };
enum gesture { CLICK, DOUBLE_CLICK, DRAG, CHORD, GESTURE_COUNT };

extern const char *const node_names[NODE_COUNT];

/* One offer of an event to a node, or a raw event that reached none. */
struct log_row {
    char raw[WORDS_SIZE]; /* empty if it continues the row above */
    char event[WORDS_SIZE];
    const char *node, *route, *outcome;
    bool used, gesture;
};

struct replay {
    const struct events *values;
    xgfx_node nodes[NODE_COUNT];
    xgfx_dispatcher dispatcher;
    xgfx_devices *devices;

    int raw_count, taken_count, waiting;
    int gestures[GESTURE_COUNT];
    bool dragged, chorded;        /* since the press */
    char raw[WORDS_SIZE];         /* being dispatched, and not yet in the log */
    struct log_row log[LOG_ROWS]; /* a ring */
    int log_count;

    xgfx_measure measure;                  /* at the end */
    char reports[REPORTS][2 * WORDS_SIZE]; /* a ring */
    int report_count;
};

bool replay_run(struct replay *replay, const struct events *values, xgfx_error *error);
const char *replay_name(const struct replay *replay, const xgfx_node *node);
void describe_measure(char *text, size_t size, const xgfx_measure *measure);

/* ---- picture.c ---- */

/* Where the stage lies in a canvas: its corner in pixels, and the pixels to one of its units. */
struct stage {
    float x, y, unit;
};

struct stage stage_in(int width, int height);
void draw_replay(const xgfx_frame *frame, const struct replay *replay);

#endif
