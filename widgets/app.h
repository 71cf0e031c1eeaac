/* A whole program from a parameter table and a draw function: the window with its canvas, panel and menus, the
 * command line, presets, undo, and pictures written without a display.
 *
 * `load` runs on a thread of its own. So may `draw` and `export_file`, one at a time; all else runs on the thread that
 * called xgfx_run. So `resolve`, `input` and `animate` may be reading the subject while a frame is drawn. The functions
 * that get a frame may change the subject, but only in parts that those leave alone, such as a renderer or a cache. */
#ifndef XGFX_WIDGETS_APP_H
#define XGFX_WIDGETS_APP_H

#include "xgfx/draw/font.h"
#include "xgfx/event/event.h"
#include "xgfx/param/param.h"
#include "xgfx/render/renderer.h"

enum { XGFX_MEMO_SIZE = 32768 };

/* One picture to draw. The library makes it, and may add members at the end. */
typedef struct xgfx_frame {
    xgfx_image image; /* draw every pixel: it holds an older picture */
    void *subject;    /* what `load` returned */
    float scale;      /* pixels to a layout unit, for text and marks; smaller in a draft */
    bool live;        /* it is for a window, so xgfx_frame_show has an effect */
    bool moving;      /* the user is dragging; a frame without this follows at rest */
    bool bare;        /* --bare */
    float turn;       /* --benchmark: degrees to turn the eye about the target */
    xgfx_font *font;  /* at this scale, for this thread; it opens when first used */

    /* --threads, --simd, --pipeline and --region, ready for xgfx_render into `image`. Slow drawing reports to their
     * monitor, and stops when that cancels it. */
    xgfx_render_options options;

    char status[128]; /* may be set, for the status line: "69,451 triangles" */
    xgfx_error error; /* set it to fail */

    /* XGFX_MEMO_SIZE zeroed bytes, in which `draw` may note where it put things, for `input` to find. They are aligned
     * for any type. */
    void *memo;
} xgfx_frame;

/* From a slow `draw`: puts the image as it is now on the canvas, while drawing goes on. It takes the frame that
 * `draw` was given, not a copy. */
XGFX_API void xgfx_frame_show(const xgfx_frame *frame);

/* What an input handler or a command needs to know of the canvas. The library makes it, and may add members. */
typedef struct xgfx_view {
    int width, height;
    const void *subject;
    const void *shown;    /* the parameters after `resolve` */
    const void *at_press; /* the same, when the drag began */
    const void *memo;     /* of the picture on the canvas, or in a drag the one that it began on; zeros if none */
} xgfx_view;

/* An entry of the View menu. A list of them ends with a zero row. */
typedef struct xgfx_command {
    const char *label; /* "-" is a separator */
    uint32_t key;      /* works unless a text field has the focus; may be 0 */
    uint32_t modifiers;
    void (*run)(const xgfx_view *view, int argument, void *user);
    int argument;
    XGFX_ROOM(2);
} xgfx_command;

/* Collects the lines of --report. Numbers are written the same way in every locale. */
typedef struct xgfx_report xgfx_report;
XGFX_API void xgfx_report_numbers(xgfx_report *report, const char *name, const double *values, size_t count);
XGFX_API void xgfx_report_text(xgfx_report *report, const char *name, const char *text);

/* Only `draw` is required. The descriptor and all that it points to are borrowed until xgfx_run returns. */
typedef struct xgfx_app_desc {
    const char *name; /* one word, for the command line and for presets */
    const char *title;
    const char *help;  /* a sentence or two on what to try */
    const char *hints; /* more rows for the list of keys: "Left drag\tOrbit\n" */

    const xgfx_param *params;
    void *user; /* the struct that `params` describes; if NULL, the library allocates user_size bytes */

    /* With the size of that struct given, `draw` runs on a thread of its own, one frame at a time, with a copy of the
     * struct, so input never waits for it. Without, it runs on the event thread with the struct itself. */
    size_t user_size;
    void (*draw)(xgfx_frame *frame, void *user);

    /* Makes the subject from FILE, or the built-in one if `path` is NULL, on any thread. NULL on failure. */
    void *(*load)(const char *path, const xgfx_monitor *monitor, xgfx_error *error);
    void (*release)(void *subject);
    const char *(*extensions)(void); /* of the files that `load` reads: "obj|stl" */

    /* Replaces what is automatic, in a copy of the parameters, by the values in effect. The panel shows that copy, and
     * `draw` and `report` get it. Needs user_size. Automatic parameters return to auto when another file opens.
     * Until the subject has loaded, the panel, and so `visible`, sees the copy unresolved. */
    void (*resolve)(void *shown, const void *subject, int width, int height);

    /* Pointer and key events on the canvas, in its coordinates, and keys that nothing else used; true if used. Like a
     * command, it may only change the parameters in `user`. The library notices, redraws, and makes one undo step of a
     * whole drag. What changes while the pointer merely hovers is neither printed nor undone. */
    bool (*input)(const xgfx_event *event, const xgfx_view *view, void *user);
    const xgfx_command *commands;

    /* Called before each frame in a window, with the seconds since the last. Returns true for as long as it keeps
     * changing `user`. What it changes is neither printed nor undone. */
    bool (*animate)(double seconds, const xgfx_view *view, void *user);

    /* For --report. The frame's image has the size of the canvas, but no pixels. If the
     * frame fails, nothing is printed. */
    void (*report)(xgfx_report *report, xgfx_frame *frame, const void *shown);

    /* For a lab that works on an image: its size, which a --bare picture has unless --size is given. */
    void (*bare_size)(const void *subject, int *width, int *height);

    /* Writes something other than pixels, for -o and File > Export, if the name has one of these extensions: "svg|obj".
     * Its frame is like that of `report`. */
    const char *export_extensions;
    void (*export_file)(const char *path, xgfx_frame *frame, const void *shown);
    XGFX_ROOM(16);
} xgfx_app_desc;

/* Runs the program and returns its exit status: 0 done, 1 a file or the display failed, 2 wrong usage. This is the one
 * part of the library that prints. While it runs, SIGPIPE and SIGXFSZ are ignored, so that they become errors. */
XGFX_API int xgfx_run(const xgfx_app_desc *desc, int argc, char **argv);

/* The same for a program with several labs, listed up to a NULL. The first is the default. */
XGFX_API int xgfx_run_labs(const xgfx_app_desc *const *labs, int argc, char **argv);

#endif
