/* Decides what goes over the wire, and when. It knows nothing of Xlib: a sink makes the requests, and the time is an
 * argument, so a test can run it against a simulated server and link.
 *
 * Each turn sends, in this order: what changed outside the picture, always exactly; the picture, exactly if that fits
 * into a frame's time and otherwise as a draft; or, once the picture has come to rest, a piece of what is still a
 * draft. Changes that come while the link is busy only add to the damage, so frames are dropped and never queued. */
#ifndef XGFX_X11_PRESENT_PRESENTER_H
#define XGFX_X11_PRESENT_PRESENTER_H

#include "xgfx/x11/present/draft.h"
#include "xgfx/x11/present/link.h"

/* Draws into the server's copy of the window. */
typedef struct xgfx_sink {
    void (*paint)(void *context, const xgfx_image *image, const xgfx_plan *plan);
    void (*draft)(void *context, const xgfx_draft *draft);
    void (*move)(void *context, xgfx_rect from, int distance); /* downwards */
    void (*finish)(void *context);                             /* shows what was drawn, and sends the marker */
    void *context;

    int pixel_bytes, draft_pixel_bytes;
    bool scales;  /* see xgfx_draft_desc */
    bool dithers; /* pixels cannot be copied to just any other row */
} xgfx_sink;

/* Rows that are sent from the top down, a budget at a time. New damage waits for the next sweep, so that a top that
 * keeps changing cannot starve the bottom. */
typedef struct xgfx_sweep {
    xgfx_rect current, next;
} xgfx_sweep;

typedef struct xgfx_presenter {
    xgfx_sink sink;
    xgfx_link *link;
    const xgfx_image *image;
    xgfx_image sent; /* what the server has; see XGFX_SENT_EXACT */
    xgfx_rect picture, sharp;

    xgfx_sweep still;  /* damage outside the picture */
    xgfx_rect moving;  /* damage inside it */
    xgfx_sweep rough;  /* what may be a draft, or out of date */
    double rest_time;  /* when refining may begin */
    size_t batch_size; /* bytes since the last marker */
    int factor;        /* of the last picture; 1 if it was exact */
    double ready_time; /* when the last picture should have passed */

    xgfx_plan plan;
    xgfx_draft draft;
} xgfx_presenter;

/* Takes on the image's size, at the start and after it changed. The server has kept its pixels where the old and the
 * new size overlap, and has `background` elsewhere. False if memory ran out. */
bool xgfx_presenter_fit(xgfx_presenter *presenter, xgfx_pixel background);
void xgfx_presenter_release(xgfx_presenter *presenter);

/* These follow their namesakes in window.h. The caller scrolls the image itself. */
void xgfx_presenter_damage(xgfx_presenter *presenter, xgfx_rect area);
void xgfx_presenter_scroll(xgfx_presenter *presenter, xgfx_rect area, int distance);
void xgfx_presenter_set_picture(xgfx_presenter *presenter, xgfx_rect area, xgfx_rect sharp);

/* When there is something to send, and when a new picture is welcome. INFINITY means not before the next damage or
 * acknowledgement. */
double xgfx_presenter_sends_at(const xgfx_presenter *presenter);
double xgfx_presenter_ready_at(const xgfx_presenter *presenter);

/* Takes a turn, once the time for it has come. False if memory ran out. */
bool xgfx_presenter_send(xgfx_presenter *presenter, double now);

/* Moves the pixels inside `area` down by `distance`, and returns where those that stay inside came from. */
xgfx_rect xgfx_scroll_pixels(const xgfx_image *image, xgfx_rect area, int distance);

#endif
