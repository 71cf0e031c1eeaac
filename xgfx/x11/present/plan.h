/* The cheapest way that the core protocol offers to turn what a server has into what it should have. */
#ifndef XGFX_X11_PRESENT_PLAN_H
#define XGFX_X11_PRESENT_PLAN_H

#include "xgfx/image/image.h"
#include "xgfx/x11/present/zone.h"

/* Sizes in the X protocol, in bytes. */
enum {
    XGFX_WIRE_RECTANGLE = 8,
    XGFX_WIRE_COLOR = 28, /* ChangeGC, and the head of a new PolyFillRectangle */
    XGFX_WIRE_IMAGE = 24, /* the head of PutImage */
    XGFX_WIRE_COPY = 28,
    XGFX_WIRE_ROW_UNIT = 4, /* rows of an image are padded to this */
};

/* The client's record of the server's pixels keeps a state in place of the alpha. A drafted pixel holds the colour
 * that its draft was made from. */
#define XGFX_SENT_EXACT 0xff000000U
#define XGFX_SENT_DRAFTED 0xfe000000U
#define XGFX_COLOR_BITS 0x00ffffffU

typedef struct xgfx_patch {
    enum {
        XGFX_PATCH_PUT,    /* the pixels themselves */
        XGFX_PATCH_REPEAT, /* copies of the row above */
        XGFX_PATCH_FILL,
    } kind;
    xgfx_rect area;
    xgfx_pixel color; /* FILL */
} xgfx_patch;

/* Zero is an empty plan. Making a plan reuses the memory of the last. */
typedef struct xgfx_plan {
    xgfx_patch *patches; /* in the order of their kinds, and the fills by colour */
    size_t count, capacity;
    size_t bytes;
    xgfx_rect bounds;
    int end_row; /* the first that the budget left out, or the one below the zone */

    size_t *latest; /* for each x, the last patch that began there */
    size_t latest_capacity;
} xgfx_plan;

typedef struct xgfx_plan_desc {
    const xgfx_image *wanted, *sent;
    xgfx_zone zone;
    int pixel_bytes;
    bool repeats;      /* may use XGFX_PATCH_REPEAT */
    bool keeps_drafts; /* a drafted pixel of the right colour is good enough */
    int widest;        /* leaves out wider rows of pixels, but no fills; 0 for no limit */
    size_t budget;     /* stops after the row that reaches this many bytes; 0 for no limit */
} xgfx_plan_desc;

/* False if memory ran out. */
bool xgfx_plan_make(xgfx_plan *plan, const xgfx_plan_desc *desc);
void xgfx_plan_release(xgfx_plan *plan);

/* Notes in `sent` that `area` of `wanted` went out in that state. */
void xgfx_record_sent(const xgfx_image *sent, const xgfx_image *wanted, xgfx_rect area, uint32_t state);

#endif
