/* The program's window. Each part below has its state here and its code in the file of its name:
 *
 *     panel, canvas, menus --> edit --> picture --> the canvas widget
 *                                          '------> save
 *     menus, watch, drop --> open --> loader --> edit
 */
#ifndef XGFX_WIDGETS_APP_WINDOW_H
#define XGFX_WIDGETS_APP_WINDOW_H

#include <sys/stat.h>

#include "widgets/app/job.h"
#include "widgets/app/options.h"
#include "widgets/controls.h"
#include "widgets/layout.h"
#include "widgets/menu.h"
#include "xgfx/param/history.h"

typedef struct xgfx_app xgfx_app;

typedef struct xgfx_memo {
    _Alignas(max_align_t) char bytes[XGFX_MEMO_SIZE];
    const xgfx_app_desc *lab; /* that wrote it */
} xgfx_memo;

/* Copies of the lab's struct, beside the stored values that the document holds. */
typedef struct xgfx_edit {
    void *defaults;
    void *shown;    /* resolved */
    void *at_press; /* `shown` when the drag on the canvas began */
    void *settled;  /* stored values after the last undo step */
    void *printed;  /* stored values that --print-changes has told */
    void *scratch;
    xgfx_memo memo_at_press;
    xgfx_history history;
    bool dragging; /* on the canvas or on a control */
} xgfx_edit;

typedef struct xgfx_picture {
    int width, height; /* of the canvas */
    bool stale;        /* something has changed since the last frame began */
    bool moving, animating;
    bool failed;       /* the last frame did */
    int frames;        /* shown so far */
    double began, due; /* the last frame, and the earliest for the next */
    xgfx_source rest_timer, pace_timer;

    /* The frame in hand. While the job runs, its thread owns these. */
    xgfx_job job;
    xgfx_frame frame;
    const xgfx_app_desc *lab;
    void *values, *copy; /* what `draw` gets, and the memory for it unless that is the program's own */
    int factor;
    double seconds;
    bool last_user; /* of its subject, which it then releases */
    xgfx_font *font;

    /* Buffers: on the canvas, being drawn, and on its way from xgfx_frame_show. */
    xgfx_image front, back, preview;
    xgfx_memo front_memo, back_memo, preview_memo;
    atomic_bool preview_waits;
} xgfx_picture;

typedef enum xgfx_load_purpose {
    XGFX_LOAD_FIRST,    /* for the command line: a failure ends the program */
    XGFX_LOAD_AGAIN,    /* the same file: all parameters stay */
    XGFX_LOAD_FILE,     /* another file: automatic parameters return to their defaults */
    XGFX_LOAD_DOCUMENT, /* a preset or a lab: all parameters are replaced */
} xgfx_load_purpose;

typedef struct xgfx_loader {
    struct xgfx_load *loads;     /* cancelled ones too, until their threads end */
    struct xgfx_load *wanted;    /* or NULL */
    bool ready;                  /* there is a subject to draw */
    char tried[XGFX_VALUE_SIZE]; /* the last file asked for, where Left and Right go on from */
} xgfx_loader;

typedef struct xgfx_watch {
    xgfx_source timer;
    struct stat loaded, seen;
} xgfx_watch;

typedef struct xgfx_panel {
    xgfx_widget *splitter, *scroll, *content;
    struct xgfx_panel_row *rows;
    size_t count;
    bool hidden;
    char browsing[XGFX_NAME_SIZE]; /* the parameter that the file dialog is for */
} xgfx_panel;

typedef struct xgfx_menus {
    xgfx_widget *bar;
    xgfx_menu_item *items; /* the titles, and then each one's menu */
    size_t count;
} xgfx_menus;

typedef struct xgfx_status_bar {
    xgfx_widget *line, *loading, *name, *progress;
    char message[1024], frame[192];
    bool is_error;
    double updated;
} xgfx_status_bar;

typedef struct xgfx_saver {
    char wanted[XGFX_VALUE_SIZE]; /* a picture or an export whose writing has not begun */
    bool then_quit;

    /* While `writing`, the picture's job owns the rest. */
    bool writing;
    char path[XGFX_VALUE_SIZE];
    char *preset; /* for a picture to carry; NULL for an export */
    xgfx_error error;
} xgfx_saver;

struct xgfx_app {
    xgfx_options *options;
    xgfx_document *document;
    void *subject;

    xgfx_loop *loop;
    xgfx_source hook;
    xgfx_display *display;
    xgfx_ui *ui;
    xgfx_widget *canvas;
    float scale;

    xgfx_edit edit;
    xgfx_picture picture;
    xgfx_loader loader;
    xgfx_watch watch;
    xgfx_panel panel;
    xgfx_menus menus;
    xgfx_status_bar status;
    xgfx_saver saver;
};

/* window.c. Creating starts to load, which goes on while the window opens. Without `connect` it is a bare image. */
xgfx_app *xgfx_app_create(xgfx_loop *loop, xgfx_options *options, xgfx_document *document, bool connect,
                          xgfx_error *error);
void xgfx_app_destroy(xgfx_app *app);
bool xgfx_app_present_lab(xgfx_app *app, xgfx_error *error); /* after the document's lab has changed */
void xgfx_app_set_theme(xgfx_app *app, int theme);
void xgfx_app_quit(xgfx_app *app);

/* edit.c. Whoever writes to the document's values calls xgfx_edit_changed. */
bool xgfx_edit_start(xgfx_app *app, xgfx_error *error);
void xgfx_edit_release(xgfx_app *app);
void xgfx_edit_changed(xgfx_app *app, xgfx_change change);
void xgfx_edit_settle(xgfx_app *app);  /* ends the undo step, unless a drag goes on */
void xgfx_edit_refresh(xgfx_app *app); /* resolves again, for the panel and the picture */
void xgfx_edit_undo(xgfx_app *app);
void xgfx_edit_redo(xgfx_app *app);
void xgfx_edit_reset_all(xgfx_app *app);
bool xgfx_edit_animate(xgfx_app *app, double seconds);

/* What changes between these two is neither printed nor undone. The second tells whether any parameter did. */
void xgfx_edit_begin_unrecorded(xgfx_app *app);
bool xgfx_edit_end_unrecorded(xgfx_app *app);

/* canvas.c */
xgfx_canvas_input xgfx_app_canvas_input;
bool xgfx_app_offer_to_lab(xgfx_app *app, const xgfx_event *event);
xgfx_view xgfx_app_view(const xgfx_app *app);
void xgfx_app_run_command(xgfx_app *app, const xgfx_command *command);

/* picture.c */
void xgfx_picture_start(xgfx_app *app);
void xgfx_picture_release(xgfx_app *app);
void xgfx_picture_invalidate(xgfx_app *app);
void xgfx_picture_move(xgfx_app *app); /* frames are drafts until xgfx_picture_rest, or a pause */
void xgfx_picture_rest(xgfx_app *app);
void xgfx_picture_drop_subject(xgfx_app *app); /* releases it as soon as no frame uses it */
bool xgfx_picture_is_final(const xgfx_app *app);

/* open.c. A failure goes to the status line. */
void xgfx_open_file(xgfx_app *app, const char *path); /* or a preset, by its extension */
void xgfx_open_preset(xgfx_app *app, const char *path);
void xgfx_open_neighbour(xgfx_app *app, int direction);
void xgfx_open_again(xgfx_app *app);
void xgfx_open_lab(xgfx_app *app, const xgfx_app_desc *lab);

/* loader.c. What is open stays until what was asked for has loaded. A document's values are taken over, also on
 * failure. */
bool xgfx_loader_begin(xgfx_app *app, xgfx_load_purpose purpose, xgfx_document *document, xgfx_error *error);
bool xgfx_loader_begin_file(xgfx_app *app, xgfx_load_purpose purpose, const char *path, xgfx_error *error);
void xgfx_loader_apply(xgfx_app *app, xgfx_document *document); /* one for the lab and the subject that are open */
void xgfx_loader_cancel(xgfx_app *app);

/* Waits for the threads. Sets the error if the wanted file had failed on its own. */
void xgfx_loader_release(xgfx_app *app, xgfx_error *error);

/* watch.c */
void xgfx_watch_enable(xgfx_app *app, bool on);

/* save.c */
void xgfx_save(xgfx_app *app, const char *path); /* a picture, a preset or an export, by its extension */
void xgfx_save_snapshot(xgfx_app *app);
void xgfx_save_when_final(xgfx_app *app);
void xgfx_save_write(xgfx_app *app);   /* on the thread of the picture's job */
void xgfx_save_written(xgfx_app *app); /* when that is done */
void xgfx_save_suggest(const xgfx_app *app, const char *extensions, char path[XGFX_VALUE_SIZE]);
void xgfx_save_command_line(xgfx_app *app);

/* panel.c */
bool xgfx_panel_build(xgfx_app *app, xgfx_error *error);
void xgfx_panel_fit_tracks(xgfx_app *app); /* to a new subject */
void xgfx_panel_update(xgfx_app *app);

/* menus.c and help_dialogs.c */
bool xgfx_menus_build(xgfx_app *app, xgfx_error *error);
void xgfx_menus_create_bar(xgfx_app *app, xgfx_widget *parent);
void xgfx_menus_press_key(xgfx_app *app, const xgfx_event *event);
void xgfx_show_keys(xgfx_app *app);
void xgfx_show_about(xgfx_app *app);

/* status.c. A message stays until the next one, or the next edit. */
void xgfx_status_create(xgfx_app *app, xgfx_widget *parent);
void xgfx_status_say(xgfx_app *app, const char *format, ...) XGFX_PRINTF(2, 3);
void xgfx_status_show_error(xgfx_app *app, const xgfx_error *error);
void xgfx_status_fail(xgfx_app *app, const xgfx_error *error); /* prints it too */
void xgfx_status_clear(xgfx_app *app);
void xgfx_status_show_frame(xgfx_app *app);
void xgfx_status_show_drawing(xgfx_app *app, float fraction);
void xgfx_status_show_loading(xgfx_app *app, const char *path, float fraction); /* NULL when it is over */

#endif
