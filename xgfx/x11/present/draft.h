/* A draft: the changed part of the picture, made small by averaging cells of factor x factor pixels, for the server to
 * enlarge. It stands alone, and needs nothing that an earlier draft left on the server. */
#ifndef XGFX_X11_PRESENT_DRAFT_H
#define XGFX_X11_PRESENT_DRAFT_H

#include "xgfx/x11/present/plan.h"

enum { XGFX_DRAFT_COARSEST = 16 };

/* Zero is an empty draft. Making a draft reuses the memory of the last. */
typedef struct xgfx_draft {
    xgfx_rect picture; /* the first cell is at its top left */
    int factor;
    xgfx_image cells;
    xgfx_plan plan;   /* brings the server the cells that show, and their neighbours for interpolation */
    xgfx_rect *shown; /* the parts of the window to cover; they do not overlap */
    size_t shown_count, shown_capacity;
    xgfx_rect bounds; /* around them */
    size_t bytes;
    bool helps; /* it is nearer to the picture than what the server shows already */

    xgfx_image known; /* what the plan is made against: the cells, but for those that the server needs */
    uint8_t *nearness;
} xgfx_draft;

typedef struct xgfx_draft_desc {
    const xgfx_image *wanted, *sent;
    xgfx_rect picture, sharp;
    xgfx_rect changed; /* nothing outside it has */
    int factor;
    int pixel_bytes;
    bool scales; /* the server can scale; if not, it needs a copy for each row and column */
} xgfx_draft_desc;

/* False if memory ran out. */
bool xgfx_draft_make(xgfx_draft *draft, const xgfx_draft_desc *desc);
void xgfx_draft_release(xgfx_draft *draft);

#endif
