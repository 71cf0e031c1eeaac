/* A lab at work without a window: its parameters, its subject, its picture, and a pointer to drag with. */
#ifndef XGFX_TESTS_LABS_SESSION_H
#define XGFX_TESTS_LABS_SESSION_H

#include "tests/support/test.h"
#include "widgets/app.h"

struct session {
    const xgfx_app_desc *lab;
    void *values, *shown, *subject;
    struct xgfx_font *font;
    xgfx_frame frame;  /* the last one; its scale, bare, moving and monitor go on to the next */
    xgfx_image paper;  /* the picture, with a border */
    int width, height; /* of the canvas */
    int draft;         /* how many times smaller the picture is */
    void *memo;
};

struct session session_open(const xgfx_app_desc *lab, int width, int height);
void session_close(struct session *session);

/* Fails the test if the value is refused. */
void session_set(struct session *session, const char *name, const char *text);

/* Valid until the next call. */
const char *session_get(const struct session *session, const char *name);

/* Brings `shown` up to date, and returns what input gets. */
xgfx_view session_view(struct session *session);

/* Fails the test if the lab draws outside its image, or succeeds without drawing all of it. */
xgfx_status session_draw(struct session *session);

/* `press` has the place, and any modifiers and clicks. If the lab takes it, the pointer moves to (x, y), is
 * released, and the picture is drawn again. */
bool session_drag(struct session *session, xgfx_event press, int x, int y);
bool session_send(struct session *session, xgfx_event event);

/* Runs the program with these arguments, up to a NULL, and returns its status. What it prints on both streams is valid
 * until the next call; without `output`, errors go where they always do. */
int run_command(char **arguments, const char **output);

/* The same, and fails the test on any other status. */
const char *output_of(int status, char **arguments);
#define REPORT_WITH(status, ...) output_of(status, (char *[]){"xgfx", "--report", __VA_ARGS__, NULL})
#define REPORT(...) REPORT_WITH(0, __VA_ARGS__)
#define REFUSAL(...) REPORT_WITH(2, __VA_ARGS__)

#endif
